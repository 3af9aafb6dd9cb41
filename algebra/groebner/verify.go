package groebner

import (
	"cmp"
	"errors"
	"slices"

	"alg/algebra/groebner/internal/f4"
	"alg/algebra/internal/modp"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// The faults that [Ring.Verify] finds.
var (
	ErrPairRemains  = errors.New("the basis is wrong: an S-polynomial or a multiple does not reduce to zero")
	ErrInputRemains = errors.New("the basis is wrong: a generator does not reduce to zero")
	ErrOutsideIdeal = errors.New("the basis is wrong: an element does not lie in the ideal")
)

// Verify proves that a list is a Gröbner basis, reduced or not, of the ideal or submodule of the polys, or returns the first fault:
// the S-polynomials must reduce to zero, the polys must, and the list must lie in the ideal. Nothing is left to chance.
func (r *Ring) Verify(run *steps.Run, polys, basis []Poly, side Side) error {
	if run = run.Quiet(); r.IsCommutative() {
		side = Left
	}
	ideal := r.idealFor(slices.Concat(polys, basis)...)
	polys, basis = slices.Concat(polys, ideal), slices.Concat(basis, ideal)
	polys, basis = slices.DeleteFunc(polys, Poly.IsZero), slices.DeleteFunc(basis, Poly.IsZero)
	slices.SortStableFunc(basis, byLead)
	if !r.takesF4(run, Options{}, nil) || slices.ContainsFunc(slices.Concat(polys, basis), Poly.HasParameters) {
		return r.verifyByDivision(run, polys, basis, side)
	}
	err := r.newModular(run, polys, side, part{}).verify(basis)
	if errors.Is(err, f4.ErrOverflow) {
		return ErrDegree
	}
	return err
}

// unless returns the fault of a check that has failed.
func unless(fault error) func(holds bool, err error) error {
	return func(holds bool, err error) error {
		if err == nil && !holds {
			return fault
		}
		return err
	}
}

// verify takes its matrices from F4.
func (m *modular) verify(basis []Poly) error {
	r, given := m.ring, m.toEngine(basis)
	if err := m.generatesAll(m.stage(r.criteria, nil), given); err != nil || len(basis) == 0 {
		return err
	} else if len(m.polys) == 0 {
		return ErrOutsideIdeal
	}
	for {
		members, stage, err := m.members()
		if errors.Is(err, modp.ErrUnlucky) {
			continue
		} else if err != nil {
			return err
		} else if inside, err := f4.Reduces(m.run, stage, given, members); inside || err != nil {
			return err
		}
		// A remainder refutes membership only if it is by a basis of the whole ideal.
		if err := m.generatesAll(stage, members); !errors.Is(err, ErrPairRemains) && !errors.Is(err, ErrInputRemains) {
			return cmp.Or(err, ErrOutsideIdeal)
		}
	}
}

// generatesAll checks that a list is a basis of an ideal that holds the polys.
func (m *modular) generatesAll(stage f4.Stage, basis [][]f4.Term) error {
	if err := unless(ErrPairRemains)(f4.IsBasis(m.run, stage, basis)); err != nil {
		return err
	}
	return unless(ErrInputRemains)(f4.Reduces(m.run, stage, m.toEngine(m.polys), basis))
}

// members returns what is most likely a basis, and certainly lies in the ideal: modulo a prime, all that F4 finds does. Any order
// serves to show membership, so one that is not graded races one that is.
func (m *modular) members() (members [][]f4.Term, stage f4.Stage, err error) {
	r, inputs, f, random := m.ring, m.toEngine(m.polys), m.field, m.random
	if f == nil {
		f, random = m.prime(), nil
	}
	var image f4.Basis
	stage = m.stage(r.criteria, nil)
	if m.route = f4.NewRoute(inputs, stage); r.isGraded() && rankOf(m.polys) == 1 || len(r.names) == 0 || !r.keepsDegrees() {
		image, err = m.route.Solve(m.run, f, random)
	} else {
		graded := m.detour()[0]
		detour := f4.NewRoute(inputs, graded)
		if m.route, image, err = f4.Race(m.run, m.route, detour, f, random); m.route == detour {
			stage = graded
		}
	}
	if err == nil && m.field == nil {
		members, err = m.route.Members(m.run, f, m.prime)
		return members, stage, err
	}
	members, known := make([][]f4.Term, len(image.Monos)), map[uint32]exponents{}
	for i, ids := range image.Monos {
		members[i] = make([]f4.Term, 0, len(ids))
		for k, c := range slices.Concat([]uint32{1}, image.Tails[i]) {
			if known[ids[k]] == nil {
				known[ids[k]] = m.route.Exponents(ids[k])
			}
			members[i] = append(members[i], f4.Term{Coef: number.Int(int64(c)), Exponents: known[ids[k]]})
		}
	}
	return members, stage, err
}

// verifyByDivision serves the fields that F4 does not: those of parameters, and of large primes.
func (r *Ring) verifyByDivision(run *steps.Run, polys, basis []Poly, side Side) error {
	defer func(assumed []steps.Formula) { // it holds over the field, and adds no condition to the result
		run.TakeAssumed()
		for _, nonzero := range assumed {
			run.Assume(nonzero)
		}
	}(run.TakeAssumed())
	reduces := func(polys, divisors []Poly) (bool, error) {
		for _, p := range polys {
			if _, rest, err := r.divide(run, p, divisors, side, nil); err != nil || !rest.IsZero() {
				return false, err
			}
		}
		return true, nil
	}
	b := &buchberger{Ring: r, run: run, side: side, pending: map[[2]int]bool{}}
	for _, p := range basis {
		b.add(p)
	}
	slices.SortStableFunc(b.pairs, func(p, q pair) int { return p.lcm.Compare(q.lcm) })
	for _, p := range b.pairs {
		if err := cmp.Or(run.Err(), b.treat(p)); err != nil {
			return err
		} else if len(b.basis) > len(basis) {
			return ErrPairRemains
		}
		delete(b.pending, [2]int{p.i, p.j})
	}
	if err := unless(ErrInputRemains)(reduces(polys, basis)); err != nil {
		return err
	}
	members, err := r.byBuchberger(run, polys, side, false, nil)
	if err != nil {
		return err
	}
	return unless(ErrOutsideIdeal)(reduces(basis, members))
}
