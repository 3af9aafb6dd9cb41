package ricci

import (
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Space is a dimension with field equations. It keeps what it has worked out, and is not safe for concurrent use.
type Space struct{ *system }

// NewSpace returns the space without equations. If n has parameters, only the identities of every dimension hold; otherwise it
// must be a positive integer.
func NewSpace(n number.Rat) *Space {
	d := &dimension{n: n, tables: map[string]*table{}}
	if fixed, ok := n.Int64(); ok {
		d.fixed = int(min(fixed, maxSeats))
	}
	return &Space{newSystem(d, nil)}
}

// Dimension returns the trace of the metric.
func (s *Space) Dimension() number.Rat { return s.n }

// IsGeneric reports whether only the identities of every metric hold.
func (s *Space) IsGeneric() bool { return s.fixed == 0 && s.equations == nil }

// Decides reports whether every consequence of the equations is known to have the normal form 0. Otherwise those are missed that
// follow only from higher derivatives than the tensor has, through terms that cancel.
func (s *Space) Decides() bool { return s.decides() }

// special returns the normal form under the identities of the dimension.
func (d *dimension) special(dv *derivation, p Poly) (Poly, error) {
	p, err := d.writeOut(dv, p)
	if err == nil {
		p, err = linear.OverRationals(dv.run, p, func(p Poly) (Poly, error) { return d.reduce(dv, p) })
	}
	if err != nil {
		return p, err
	}
	return d.specialize(dv, p)
}

func (s *Space) normal(d *derivation, p Poly) (Poly, error) {
	s.trim()
	p, err := s.special(d, p)
	if err != nil {
		return p, err
	}
	return s.modulo(d, p)
}

// Normal returns the one form that all equal tensors have. It is linear. It prefers traces of the curvature to divergences, and
// products to connected graphs.
func (s *Space) Normal(run *steps.Run, t Tensor) (Tensor, error) {
	p, err := s.normal(newDerivation(run, t), t.Poly)
	return t.with(p), err
}

// Invariants returns the scalars in the curvature that are their own normal forms, and have so many derivatives of the metric:
// two for each curvature, and one for each of its own. If algebraic is set it has none of its own.
func (s *Space) Invariants(run *steps.Run, order int, algebraic bool) (all []Monomial, err error) {
	if s.trim(); order > maxPoints/2 {
		return nil, errFamily
	}
	for _, f := range slices.Backward(families(run, nil, order, 0)) {
		if algebraic && 2*len(f.kinds) < order {
			continue
		}
		t, err := s.tableOf(run.Quiet(), f, true)
		if err != nil {
			return nil, err
		}
		all = append(slices.DeleteFunc(slices.Clone(t.members), t.leading.solves), all...)
	}
	piece, err := s.piece(run.Quiet(), grade{order: order}, 0)
	return slices.DeleteFunc(all, piece.solves), err
}

// IsConnected reports whether m is no product of smaller monomials, and not 1.
func (m Monomial) IsConnected() bool { return len(m.components()) == 1 }
