package cayley

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/internal/property"
)

// scrambledSum returns the straight forms of random products of brackets on some points, cut off at a number of terms.
func scrambledSum(random *rand.Rand, size, degree, terms int, mourrain bool) (p bracket.Poly) {
	points := dummies("p", size*2+random.IntN(4))
	for tries := 0; p.Len() < terms && tries < 10*terms; tries++ {
		var deck []bracket.Point
		for k := range size * degree {
			deck = append(deck, points[k%len(points)])
		}
		random.Shuffle(len(deck), func(i, j int) { deck[i], deck[j] = deck[j], deck[i] })
		product := bracket.Constant(number.Int(1 + random.Int64N(4)/3))
		for row := range slices.Chunk(deck, size) {
			if mourrain && random.IntN(3) == 0 {
				row = row[1:]
			}
			product = property.Must(bracket.Mul(nil, product, bracket.Of(row...)))
		}
		p = p.Add(property.Must(bracket.Straighten(nil, product, bracket.Options{})))
	}
	return linear.FromSorted(p.Terms()[:min(terms, p.Len())])
}

func TestTheIndexChangesNoContraction(t *testing.T) {
	shortened := map[Technique]int{}
	property.Check(t, 40, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		space := Space{Size: 2 + random.IntN(3)}
		p := scrambledSum(random, space.Size, 2+random.IntN(2), 3+random.IntN(4), random.IntN(4) == 0)
		rows := bracket.Brackets(p)
		if len(rows) == 0 {
			return
		}
		c := space.NewContractor(nil)
		c.budget = 40
		switch row := rows[random.IntN(len(rows))]; random.IntN(5) {
		case 0:
			c.Mute = func(r bracket.Row) bool { return r == row }
		case 1:
			c.space.Dependent = func(r bracket.Row) bool { return r == row }
			p = c.space.Prune(p)
		case 2:
			p = bracket.Scale(p, number.Int(1), bracket.Product(row).Pow(maxIndexed))
		}
		slow := pairwise{c}
		spell := func(p bracket.Poly, using []steps.Identity) string { return fmt.Sprint(p, using) }
		for i := Contraction; i <= StrongContraction; i++ {
			var ours, theirs []string
			for _, r := range c.Transformations(p) {
				ours = append(ours, spell(r.Poly, r.Using))
			}
			for _, r := range slow.Transformations(p) {
				theirs = append(theirs, spell(r.Poly, r.Using))
			}
			require.Equal(t, theirs, ours)
			got, want := c.Apply(i, p), [...]func(bracket.Poly) attempt{slow.Contract, slow.Level, slow.Strong}[i](p)
			require.Equal(t, spell(want.Poly, want.Using), spell(got.Poly, got.Using))
			if got.Poly.Len() < p.Len() {
				shortened[i]++
				p, i = got.Poly, -1
			}
		}
	})
	if !testing.Short() { // few cases miss some techniques
		require.Len(t, shortened, 3)
	}
}

// BenchmarkShorten takes a hundred terms through all three techniques.
func BenchmarkShorten(b *testing.B) {
	for degree := 3; degree <= 5; degree++ {
		p := scrambledSum(rand.New(rand.NewPCG(4, 0)), 3, degree, 100, false)
		b.Run(fmt.Sprint("degree ", degree), func(b *testing.B) {
			for b.Loop() {
				property.Must(Space{Size: 3}.Shorten(nil, p, Contraction, LevelContraction, StrongContraction))
			}
		})
	}
}

// pairwise is the search without an index: it tries every pair of terms, and writes out every polynomial.
type pairwise struct{ *Contractor }

type attempt struct {
	Poly     bracket.Poly
	Using    []steps.Identity
	fresh    []bracket.Monomial
	exploded *bracket.Monomial
}

func (c pairwise) apply(r attempt, t linear.Term[bracket.Monomial], pair bracket.Monomial, relation bracket.Poly) (attempt, bool) {
	own := relation.Coefficient(pair)
	if own.IsZero() {
		return r, false
	}
	relation = relation.Scale(own.Pow(-1))
	rest := t.Mono.Without(pair)
	next := attempt{Poly: r.Poly.Sub(bracket.Scale(relation, t.Coef, rest)), fresh: slices.Clip(r.fresh), exploded: r.exploded}
	var left, right bracket.Poly
	for _, u := range relation.Terms() {
		if m := u.Mono.Mul(rest); !r.Poly.Coefficient(m).IsZero() && next.Poly.Coefficient(m).IsZero() {
			left = left.Add(linear.Single(u.Coef, u.Mono))
		} else {
			right, next.fresh = right.Sub(linear.Single(u.Coef, u.Mono)), append(next.fresh, m)
		}
	}
	next.Using = append(slices.Clip(r.Using), steps.Identity{Left: left, Right: right})
	return next, true
}

func (c pairwise) transform(r attempt, s, t linear.Term[bracket.Monomial]) []attempt {
	pair := s.Mono.Without(t.Mono)
	if pair.Degree() != 2 {
		return nil
	}
	first, second := pair.Rows(), t.Mono.Without(s.Mono).Rows()
	if len(second) != 2 || !c.usable(slices.Concat(first, second)...) {
		return nil
	}
	var out []attempt
	for _, relation := range c.exchanges(first, second) {
		next, ok := c.apply(r, s, pair, relation.Poly)
		if ok && !slices.ContainsFunc(out, func(o attempt) bool { return o.Poly.Equal(next.Poly) }) {
			out = append(out, next)
		}
	}
	return out
}

func (c pairwise) contract(r attempt) attempt {
	for len(r.fresh) > 0 && c.run.Err() == nil {
		s := linear.Term[bracket.Monomial]{Coef: r.Poly.Coefficient(r.fresh[0]), Mono: r.fresh[0]}
		if r.fresh = r.fresh[1:]; s.Coef.IsZero() {
			continue
		}
		best := r
		for _, t := range r.Poly.Terms() {
			for _, next := range c.transform(r, s, t) {
				if next.Poly.Len() < best.Poly.Len() && (r.exploded == nil || next.Poly.Coefficient(*r.exploded).IsZero()) {
					best = next
				}
			}
		}
		r = best
	}
	return r
}

func (c pairwise) Contract(p bracket.Poly) attempt {
	r := attempt{Poly: p}
	for _, t := range p.Terms() {
		r.fresh = append(r.fresh, t.Mono)
	}
	return c.contract(r)
}

func (c pairwise) Transformations(p bracket.Poly) []attempt {
	return slices.DeleteFunc(c.transformations(attempt{Poly: p}), func(r attempt) bool { return r.Poly.Len() > p.Len() })
}

func (c pairwise) transformations(r attempt) []attempt {
	var out []attempt
	terms := r.Poly.Terms()
	for i := 0; i < len(terms) && c.run.Err() == nil; i++ {
		for _, t := range terms[i+1:] {
			for _, next := range c.transform(r, terms[i], t) {
				if next.Poly.Coefficient(t.Mono).IsZero() {
					out = append(out, next)
				}
			}
		}
	}
	return out
}

func (c pairwise) Level(p bracket.Poly) attempt {
	var seen linear.Set[bracket.Monomial]
	seen.Add(p)
	queue := []attempt{{Poly: p}}
	for i := 0; i < len(queue) && len(queue) < c.budget && c.run.Err() == nil; i++ {
		for _, next := range c.transformations(queue[i]) {
			if !seen.Add(next.Poly) {
				continue
			}
			if shorter := c.contract(next); shorter.Poly.Len() < p.Len() {
				return shorter
			}
			queue = append(queue, next)
		}
	}
	return queue[0]
}

func (c pairwise) Strong(p bracket.Poly) attempt {
	start := attempt{Poly: p}
	for _, t := range p.Terms() {
		rows := bracket.Brackets(t.Mono.Poly())
		for _, a := range rows {
			for _, b := range rows {
				if a == b || !c.usable(a, b) || c.run.Err() != nil {
					continue
				}
				head, pool := c.padded(a), c.padded(b)
				for _, moved := range without(head, pool) {
					next, ok := c.apply(start, t, bracket.Product(a, b), c.relation(without(head, flat{moved}), append(slices.Clip(pool), moved)).Poly)
					next.exploded = &t.Mono
					if next = c.contract(next); ok && next.Poly.Len() < p.Len() {
						return next
					}
				}
			}
		}
	}
	return start
}
