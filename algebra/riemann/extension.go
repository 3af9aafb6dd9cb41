package riemann

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

	"alg/algebra/internal/parallel"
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
	lock          sync.Mutex // for what follows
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
	e := &extension{g: l.form().graph()}
	e.forget()
	place := places(l.Seats)
	for _, to := range l.Automorphisms {
		relabelled := make([]int, len(to))
		for s, image := range to {
			relabelled[place[s]] = place[image]
		}
		e.automorphisms = append(e.automorphisms, relabelled)
	}
	e.clusters = clustersOf(e.g, e.automorphisms)
	return e
}

// forget drops the relations and forms that have been found.
func (e *extension) forget() {
	e.explored, e.relations, e.forms = map[pattern]bool{}, map[pattern]vector{}, map[pattern]Poly{}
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
	var found []vector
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
			relation, err := e.rewrite(run, same.Sub(linear.Single(number.Int(1), p)), func(vector) {})
			if err != nil {
				return err
			} else if !relation.IsZero() {
				found = append(found, relation)
			}
		}
	}
	if len(found) == 0 {
		return run.Err()
	}
	basis, err := linear.Basis(run.Quiet(), found)
	for _, relation := range basis {
		e.relations[relation.Lead().Mono] = relation
	}
	return err
}

// rewrite removes the leading patterns of the known relations from v, and tells which relations it uses.
func (e *extension) rewrite(run *steps.Run, v vector, using func(relation vector)) (_ vector, err error) {
	leads := func(t linear.Term[pattern]) bool { return !e.relations[t.Mono].IsZero() }
	for err == nil && slices.ContainsFunc(v.Terms(), leads) {
		v, err = linear.Map(run, v, func(out *linear.Builder[pattern], t linear.Term[pattern]) error {
			if out.Add(t.Coef, t.Mono); leads(t) {
				using(e.relations[t.Mono])
				out.AddScaled(t.Coef.Neg(), e.relations[t.Mono])
			}
			return nil
		})
	}
	return v, err
}

// reduce is rewrite with all relations that bear on v.
func (e *extension) reduce(run *steps.Run, v vector, using func(relation vector)) (vector, error) {
	if err := e.explore(run, v); err != nil {
		return v, err
	}
	return e.rewrite(run, v, using)
}

// written returns v as a sum of pre-normal forms.
func (e *extension) written(run *steps.Run, v vector) (Poly, error) {
	missing := v.Filter(func(p pattern) bool { _, known := e.forms[p]; return !known }).Terms()
	forms, err := parallel.Map(missing, 256, func(t linear.Term[pattern]) (Poly, error) {
		return prenormal(run.Quiet(), part{Monomial: e.monomial(e.pairingsOf(t.Mono))})
	})
	if err != nil {
		return Poly{}, err
	}
	for i, t := range missing {
		e.forms[t.Mono] = forms[i]
	}
	return linear.Map(run, v, func(out *linear.Builder[Monomial], t linear.Term[pattern]) error {
		out.AddScaled(t.Coef, e.forms[t.Mono])
		return nil
	})
}
