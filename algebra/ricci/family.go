package ricci

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"

	"alg/algebra/number"
	"alg/algebra/riemann"
	"alg/algebra/steps"
)

// kind is a factor apart from its indices.
type kind struct {
	Symbol
	derivatives int
}

func (k kind) seats() int { return int(k.Rank) + k.derivatives }

func (k kind) compare(l kind) int { return cmp.Or(k.derivatives-l.derivatives, int(k.ID)-int(l.ID)) }

// family is the monomials with the same kinds of factors, apart from metrics, and as many free indices. Each pairs off the
// points: the seats of the factors, and then the free indices.
type family struct {
	kinds []kind // sorted
	free  int
}

func familyOf(m Monomial) (f family) {
	for _, factor := range m.Factors() {
		if factor.Symbol != Metric {
			f.kinds = append(f.kinds, kind{factor.Symbol, factor.derivatives()})
		}
		for _, l := range factor.Indices {
			if l < FirstDummy {
				f.free++
			}
		}
	}
	slices.SortFunc(f.kinds, kind.compare)
	return f
}

func (f family) key() string { return fmt.Sprint(f) }

func (f family) points() int {
	n := f.free
	for _, k := range f.kinds {
		n += k.seats()
	}
	return n
}

// pair is two points that share an index.
type pair [2]int

func (f family) pairsOf(m Monomial) (pairs []pair) {
	factors, seats := m.Factors(), f.points()-f.free
	for _, g := range factors {
		if g.Symbol == Metric {
			pairs = append(pairs, pair{seats + g.Indices[0], seats + g.Indices[1]})
		}
	}
	factors = slices.DeleteFunc(factors, func(g Factor) bool { return g.Symbol == Metric })
	slices.SortStableFunc(factors, compareKinds)
	for s, other := range edgesOf(factors) {
		if other < 0 {
			pairs = append(pairs, pair{s, seats + ^other})
		} else if other > s {
			pairs = append(pairs, pair{s, other})
		}
	}
	return pairs
}

func (f family) monomial(pairs []pair) Monomial {
	labels := make([]int, 2*len(pairs)-f.free)
	var factors []Factor
	for i, p := range pairs {
		switch a, b := min(p[0], p[1]), max(p[0], p[1]); {
		case a >= len(labels):
			factors = append(factors, Factor{Metric, []int{a - len(labels), b - len(labels)}})
		case b >= len(labels):
			labels[a] = b - len(labels)
		default:
			labels[a], labels[b] = FirstDummy+i, FirstDummy+i
		}
	}
	for _, k := range f.kinds {
		factors, labels = append(factors, Factor{k.Symbol, labels[:k.seats()]}), labels[k.seats():]
	}
	return monomial(factors)
}

// The limits of a family that must be listed.
const (
	maxPoints  = 48
	maxMembers = 30_000
)

var errFamily = fmt.Errorf("this needs all monomials with these factors, which are over the limit of %d, or of %d indices", maxMembers, maxPoints)

// counts returns how many monomials are independent, up to terms with more factors: in every dimension, and in dimension n.
func (f family) counts(run *steps.Run, n int) (generic, special int, err error) {
	points := f.points()
	if points > maxPoints {
		return 0, 0, errFamily
	} else if points%2 == 1 {
		return 0, 0, nil
	}
	product, estimate := character{ones(f.free): unit}, unit // the identity's share of the count
	for i := 1; i < points; i += 2 {
		estimate = estimate.Mul(number.Int(int64(i)))
	}
	copies := map[kind]int{}
	for _, k := range f.kinds {
		if copies[k]++; k.seats() > 0 {
			estimate = estimate.Mul(k.character(run)[ones(k.seats())]).Quo(number.Int(int64(copies[k])))
		}
	}
	if estimate.Cmp(number.Int(2*maxMembers)) > 0 {
		return 0, 0, errFamily
	}
	for k, times := range copies {
		if k.seats() > 0 && run.Err() == nil {
			product = product.times(k.character(run).power(run, times, false))
		}
	}
	count := func(rows int) int {
		c, _ := evenShapes(points/2, rows).inner(run, product).Int64()
		return int(c)
	}
	if generic = count(points); generic > maxMembers {
		return 0, 0, cmp.Or(run.Err(), errFamily)
	} else if n >= points/2 {
		return generic, generic, run.Err()
	}
	return generic, count(n), run.Err()
}

// members returns the basic monomials of a family, from the highest. It goes from each to those with two indices exchanged, and
// where that leads no further starts again by chance, until it has as many as the characters say.
func (b *basics) members(run *steps.Run, f family, count int) ([]Monomial, error) {
	if f.free == 0 && !slices.ContainsFunc(f.kinds, func(k kind) bool { return k != kind{Curvature, 0} }) {
		return algebraicScalars(run, len(f.kinds))
	}
	random, found := rand.New(rand.NewPCG(1, 1)), map[Monomial]bool{}
	var queue []Monomial
	for len(found) < count {
		run.Report(fmt.Sprintf("monomials with %d factors: %d of %d", len(f.kinds), len(found), count))
		var trials [][]pair
		if len(queue) > 0 {
			trials, queue = switched(f.pairsOf(queue[0])), queue[1:]
		} else {
			trials = [][]pair{nil}
			for two := range slices.Chunk(random.Perm(f.points()), 2) {
				trials[0] = append(trials[0], pair(two))
			}
		}
		for _, pairs := range trials {
			p, err := b.leading(run, one(f.monomial(pairs)))
			if err != nil {
				return nil, err
			}
			for _, t := range p.Terms() {
				if !found[t.Mono] {
					found[t.Mono], queue = true, append(queue, t.Mono)
				}
			}
		}
	}
	return slices.SortedFunc(maps.Keys(found), func(m, n Monomial) int { return n.Compare(m) }), nil
}

// switched returns the pairings in which two pairs have changed partners.
func switched(pairs []pair) (all [][]pair) {
	for i := range pairs {
		for j := range i {
			for end := range 2 {
				other := slices.Clone(pairs)
				other[i][0], other[j][end] = other[j][end], other[i][0]
				all = append(all, other)
			}
		}
	}
	return all
}

func algebraicScalars(run *steps.Run, degree int) ([]Monomial, error) {
	scalars, err := riemann.Invariants(run, degree, riemann.Selection{})
	all := make([]Monomial, len(scalars))
	for i, m := range scalars {
		all[i] = join(fromRiemann(m).components())
	}
	return all, err
}

// families returns those with the given tensors, any number of curvatures, and so many derivatives of the metric, of which each
// curvature holds two.
func families(run *steps.Run, symbols []Symbol, order, free int) (all []family) {
	var spread func(kinds []kind, symbols []Symbol, left int)
	spread = func(kinds []kind, symbols []Symbol, left int) {
		if len(symbols) == 0 {
			if left == 0 {
				all = append(all, family{slices.SortedFunc(slices.Values(kinds), kind.compare), free})
			}
			return
		}
		most := left
		if last := len(kinds) - 1; last >= 0 && kinds[last].Symbol == symbols[0] {
			most = min(most, kinds[last].derivatives)
		}
		for k := most; k >= 0 && run.Err() == nil; k-- {
			spread(append(kinds, kind{symbols[0], k}), symbols[1:], left-k)
		}
	}
	for curvatures := 0; 2*curvatures <= order; curvatures++ {
		spread(nil, append(slices.Clip(symbols), slices.Repeat([]Symbol{Curvature}, curvatures)...), order-2*curvatures)
	}
	return all
}
