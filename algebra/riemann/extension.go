package riemann

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// extension is the span of all monomials on one multigraph: the tensor product of the spans of its clusters, modulo the
// automorphisms. Relations are found only for the part that is asked for.
//
// The forms do not depend on that part. An automorphism never raises the weight of a pattern, and within a weight it
// permutes patterns up to sign, except at vertices that it mixes; and the part is closed under automorphisms and under
// every change at such vertices.
type extension struct {
	g             graph
	automorphisms [][]int
	clusters      []cluster
	explored      map[pattern]bool
	relations     map[pattern]vector // by their leading patterns, which have the coefficient 1
	forms         map[pattern]Poly
}

// pattern is a basic monomial of an extension: an element, 0 or 1, for each cluster.
type pattern struct {
	weight   int // the number of chains with element 1
	elements string
}

type vector = linear.Sum[pattern]

func (p pattern) Compare(q pattern) int {
	return cmp.Or(p.weight-q.weight, strings.Compare(p.elements, q.elements))
}

func (p pattern) String() string { return fmt.Sprintf("%x", p.elements) }

// places inverts an order of the seats.
func places(seats []int) []int {
	place := make([]int, len(seats))
	for i, s := range seats {
		place[s] = i
	}
	return place
}

func newExtension(l *labelling) *extension {
	e := &extension{g: l.best.form.graph(), explored: map[pattern]bool{}, relations: map[pattern]vector{}, forms: map[pattern]Poly{}}
	place := places(l.best.seats)
	for _, to := range l.automorphisms {
		relabelled := make([]int, len(to))
		for s, image := range to {
			relabelled[place[s]] = place[image]
		}
		e.automorphisms = append(e.automorphisms, relabelled)
	}
	e.clusters = clustersOf(e.g, e.automorphisms)
	return e
}

func (e *extension) pairingsOf(p pattern) []int {
	paired := make([]int, len(e.g)/4)
	for i := range e.clusters {
		e.clusters[i].set(paired, p.elements[i])
	}
	return paired
}

func (e *extension) monomial(paired []int) Monomial { return e.g.read(seatsOf(paired)) }

// product multiplies out an element of each cluster's span.
func (e *extension) product(run *steps.Run, sign int64, factor func(c *cluster) [2]number.Rat) (vector, error) {
	factors, count := make([][2]number.Rat, len(e.clusters)), 1.0
	for i := range factors {
		switch factors[i] = factor(&e.clusters[i]); {
		case factors[i][0].IsZero() && factors[i][1].IsZero():
			return vector{}, nil
		case !factors[i][0].IsZero() && !factors[i][1].IsZero():
			count *= 2
		}
	}
	if err := run.Reserve(count, 100+10*len(e.g)); err != nil {
		return vector{}, err
	}
	var out linear.Builder[pattern]
	elements := make([]byte, len(factors))
	var fill func(i, weight int, c number.Rat)
	fill = func(i, weight int, c number.Rat) {
		if i == len(factors) {
			out.Add(c, pattern{weight, string(elements)})
			return
		}
		for k, x := range factors[i] {
			if !x.IsZero() && run.Err() == nil {
				if elements[i] = byte(k); e.clusters[i].shape == chain {
					weight += k
				}
				fill(i+1, weight, c.Mul(x))
			}
		}
	}
	fill(0, 0, number.Int(sign))
	v, err := out.Sum(run)
	return v, cmp.Or(err, run.Err())
}

// expand writes a monomial in the basic ones, by the cyclic identity.
func (e *extension) expand(run *steps.Run, paired []int, sign int64) (vector, error) {
	return e.product(run, sign, func(c *cluster) [2]number.Rat { return c.coordinates(paired) })
}

// explore enters the relations of all patterns that those of v lead to.
func (e *extension) explore(run *steps.Run, v vector) error {
	var queue []pattern
	meet := func(p pattern) {
		if !e.explored[p] {
			e.explored[p], queue = true, append(queue, p)
		}
	}
	for _, t := range v.Terms() {
		meet(t.Mono)
	}
	for done := 0; done < len(queue); done++ { //nolint:intrange // the queue grows
		p := queue[done]
		if done%256 == 255 {
			run.Report(fmt.Sprintf("symmetries of a graph: %d of %d monomials", done, len(queue)))
		}
		for i := range e.clusters {
			if e.clusters[i].mixes() {
				other := []byte(p.elements)
				other[i] ^= 1
				meet(pattern{p.weight, string(other)})
			}
		}
		paired := e.pairingsOf(p)
		for _, to := range e.automorphisms {
			image, sign := moved(paired, to)
			same, err := e.expand(run, image, sign)
			if err != nil {
				return err
			}
			for _, t := range same.Terms() {
				meet(t.Mono)
			}
			relation := same.Sub(linear.Single(number.Int(1), p))
			for !relation.IsZero() && run.Err() == nil {
				lead := relation.Lead()
				if _, known := e.relations[lead.Mono]; !known {
					e.relations[lead.Mono] = relation.Scale(lead.Coef.Pow(-1))
					break
				}
				relation = relation.AddScaled(lead.Coef.Neg(), e.relations[lead.Mono])
			}
		}
	}
	return run.Err()
}

// reduce rewrites each leading pattern of a relation, and tells which relations it uses.
func (e *extension) reduce(run *steps.Run, v vector, using func(relation vector)) (vector, error) {
	err := e.explore(run, v)
	for i := 0; i < v.Len() && err == nil; err = run.Err() {
		t := v.Terms()[i]
		if relation, found := e.relations[t.Mono]; found {
			using(relation)
			v = v.AddScaled(t.Coef.Neg(), relation)
		} else {
			i++
		}
	}
	return v, err
}

// written returns v as a sum of pre-normal forms.
func (e *extension) written(run *steps.Run, v vector) (Poly, error) {
	return linear.Map(run, v, func(out *linear.Builder[Monomial], t linear.Term[pattern]) (err error) {
		form, known := e.forms[t.Mono]
		if !known {
			form, _, err = prenormal(run, e.monomial(e.pairingsOf(t.Mono)))
			e.forms[t.Mono] = form
		}
		out.AddScaled(t.Coef, form)
		return err
	})
}

// literal returns v with the monomials as they stand on the graph.
func (e *extension) literal(v vector) Poly {
	var out linear.Builder[Monomial]
	for _, t := range v.Terms() {
		out.Add(t.Coef, e.monomial(e.pairingsOf(t.Mono)))
	}
	p, _ := out.Sum(nil) // only a run can make it fail
	return p
}

// cyclicIdentities returns those at the vertices that are not in a basic pairing.
func (e *extension) cyclicIdentities(paired []int) (sums []Poly) {
	for _, c := range e.clusters {
		if c.isBasic(paired) {
			continue
		}
		for _, v := range c.vertices {
			var sum Poly
			turned := slices.Clone(paired)
			for j := range pairings {
				turned[v] = j
				sum = sum.Add(one(e.monomial(turned)))
			}
			sums = append(sums, sum)
		}
	}
	return sums
}
