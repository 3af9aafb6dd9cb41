package groebner

import (
	"errors"
	"math/rand/v2"
	"slices"

	"alg/algebra/groebner/internal/f4"
	"alg/algebra/internal/modp"
	"alg/algebra/linear"
	"alg/algebra/steps"
)

// Before a change of order, the direct route is given a share of its work, up to a limit.
const tryShare, mostTried = 16, 1 << 24

var errOvertaken = errors.New("the direct route has ended first")

// solve returns the basis modulo a prime, and notes the route by which it came.
//
// F4 takes its pairs by degree, which suits an order that compares degrees first. In any other, a reduction can raise the degree
// without bound. There a finite quotient allows a change of order by linear algebra; otherwise the direct route, which is the
// better for an input that is nearly a basis, races a detour through a homogeneous ideal.
func (m *modular) solve(f *modp.Field, random *rand.Rand) (basis f4.Basis, err error) {
	r, inputs := m.ring, m.toEngine(m.polys)
	module := rankOf(m.polys) > 1
	graded := r.isGraded() && !module || len(r.names) == 0
	direct := f4.NewRoute(inputs, m.stage(r.criteria, m.part.wanted))
	err = f4.ErrLargeQuotient
	if !graded && !module && r.IsCommutative() && len(m.polys) >= len(r.names) {
		change := m.stage(DegRevLex.criteria(len(r.names), nil), m.part.wanted)
		change.Target = func(e exponents) string { return r.monomial(e).key }
		var early f4.Basis
		change.BeforeChange = func(work int) error {
			if found, solved := direct.Try(m.run, f, random, min(work/tryShare, mostTried)); solved {
				m.route, early = direct, found
				return errOvertaken
			}
			return nil
		}
		m.route = f4.NewRoute(inputs, change)
		if basis, err = m.route.Solve(m.run, f, random); errors.Is(err, errOvertaken) {
			return early, nil
		}
	}
	if errors.Is(err, f4.ErrLargeQuotient) {
		if m.route = direct; graded || !r.keepsDegrees() {
			basis, err = m.route.Solve(m.run, f, random)
		} else {
			m.route, basis, err = f4.Race(m.run, m.route, f4.NewRoute(inputs, m.detour()...), f, random)
		}
	}
	if errors.Is(err, f4.ErrOverflow) {
		err = ErrDegree
	}
	return basis, err
}

// detour first finds a basis in a graded order. Made homogeneous, that generates all of the homogeneous ideal, with nothing
// spurious at infinity, and the basis of this in the ring's order is found degree by degree.
func (m *modular) detour() []f4.Stage {
	r, n := m.ring, len(m.ring.names)
	var order []f4.Criterion
	var blocks func(exponents) bool
	if m.part.cuts != nil {
		order, blocks = []f4.Criterion{{Entries: []int{n}, Negated: true, Cuts: m.part.cuts}}, m.part.needed
	}
	revlex := DegRevLex.criteria(n, nil)
	if len(r.relations) == 0 || r.reordered(DegRevLex, nil).checkOrdering() == nil {
		order = slices.Concat(order, revlex[1:], revlex[:1])
	} else {
		order = slices.Concat(order, revlex[1:2], r.criteria)
	}
	homogeneous, reduction := m.stage(r.criteria, m.part.needed), m.stage(r.criteria, m.part.wanted)
	homogeneous.Homogeneous, reduction.Minimal = true, true
	return []f4.Stage{m.stage(order, blocks), homogeneous, reduction}
}

func (m *modular) stage(order []f4.Criterion, keep func(exponents) bool) f4.Stage {
	r := m.ring
	stage := f4.Stage{Generators: len(r.names), Blades: r.Blades(), Right: m.side == Right, Both: m.side == Both, Order: order, Keep: keep, Field: m.field}
	if !r.IsCommutative() {
		stage.Times = func(x int, e exponents, right bool) ([]f4.Term, error) {
			side := Left
			if right {
				side = Right
			}
			p, err := r.multiple(m.run, r.single(x), r.term(e), side)
			return toEngine(p), err
		}
	}
	return stage
}

// rankOf returns the number of components that the vectors reach.
func rankOf(polys []Poly) int {
	rank := 1
	for _, p := range polys {
		if !p.IsZero() {
			rank = max(rank, p.Terms()[p.Len()-1].Mono.Component()+1)
		}
	}
	return rank
}

// isGraded reports whether the order compares the degrees of two monomials of one component first.
func (r *Ring) isGraded() bool {
	return len(r.criteria) > 1 && len(r.criteria[1].Entries) == len(r.names)
}

// keepsDegrees reports whether no product has a higher degree than its factors together.
func (r *Ring) keepsDegrees() bool {
	for _, p := range r.relations {
		if slices.ContainsFunc(p.Terms(), func(t linear.Term[Monomial]) bool { return t.Mono.Degree() > 2 }) {
			return false
		}
	}
	return true
}

// modular is one problem for the F4 engine, which may be solved modulo many primes.
type modular struct {
	ring   *Ring
	run    *steps.Run
	polys  []Poly
	side   Side
	part   part
	field  *modp.Field // nil for the rationals
	route  *f4.Route   // the one that reached the basis first
	random *rand.Rand
	primes *modp.Primes
}

// toEngine shares the exponents of equal monomials.
func (m *modular) toEngine(polys []Poly) [][]f4.Term {
	all, known := make([][]f4.Term, len(polys)), map[string]exponents{}
	for i, p := range polys {
		all[i] = make([]f4.Term, p.Len())
		for k, t := range p.Terms() {
			e := known[t.Mono.key]
			if e == nil {
				e = t.Mono.exponents()
				known[t.Mono.key] = e
			}
			all[i][k] = f4.Term{Coef: t.Coef, Exponents: e}
		}
	}
	return all
}

func toEngine(p Poly) []f4.Term {
	terms := make([]f4.Term, p.Len())
	for i, t := range p.Terms() {
		terms[i] = f4.Term{Coef: t.Coef, Exponents: t.Mono.exponents()}
	}
	return terms
}
