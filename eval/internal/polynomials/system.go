package polynomials

import (
	"slices"

	"alg/algebra/groebner"
	"alg/eval/internal/core"
	"alg/lang"
)

// system is some polynomials, or vectors of one length, in an algebra.
type system struct {
	*Algebra
	polys   []groebner.Poly
	rank    int
	vectors bool
}

// FindAlgebra returns that of v or of its first element that has one, or nil.
func FindAlgebra(v core.Value) *Algebra {
	if l, ok := v.(*core.List); ok {
		for _, e := range l.Elements {
			if a := FindAlgebra(e); a != nil {
				return a
			}
		}
	}
	if f, ok := core.Multiplied(v).(Fraction); ok {
		return f.space
	}
	e, _ := core.Multiplied(v).(Element)
	return e.space
}

// systemOf reads the arguments before last as single elements, and that one as a list of more. If last is past the arguments,
// there is no list.
func systemOf(c *core.Call, last int) (system, error) {
	var members []core.Value
	var places []lang.Pos
	for i := range min(last+1, len(c.Args)) {
		more, at, err := membersOf(c, i, i == last)
		if err != nil {
			return system{}, err
		}
		members, places = append(members, more...), append(places, at...)
	}
	return newSystem(c, members, places)
}

// membersOf returns argument i, or the elements of that list, with their places.
func membersOf(c *core.Call, i int, list bool) (members []core.Value, places []lang.Pos, err error) {
	if ReadEquations(c, i); list {
		members, err = c.List(i)
		if l, _ := c.Values[i].(*core.List); err == nil && l.Summed && l.Depth == 0 {
			c.Doubt(c.Args[i].Pos, "this is no sum of ideals: %s", core.HowToConcatenate)
		}
	} else {
		members = make([]core.Value, 1)
		members[0], err = c.Value(i)
	}
	if err == nil && core.Holding[core.Truth](c.Values[i]) {
		err = c.Errorf(i, "expected a polynomial, not a truth value").WithHint("f == g is an equation only where it is written in the call; a stored list holds f - g")
	}
	return members, slices.Repeat([]lang.Pos{c.Args[i].Pos}, len(members)), err
}

func newSystem(c *core.Call, members []core.Value, places []lang.Pos) (s system, err error) {
	if s.Algebra = FindAlgebra(&core.List{Elements: members}); s.Algebra == nil {
		if s.Algebra, _ = c.Space.(*Algebra); s.Algebra == nil {
			return s, &core.Hinted{Message: c.Node.Name + " has no meaning in " + c.Space.Describe(), Hint: "start with use polynomials(x, y), or another algebra"}
		}
	}
	s.rank = 1
	for i, v := range members {
		entries, isVector := v.(*core.List)
		if !isVector {
			entries = &core.List{Elements: []core.Value{v}}
		}
		if i > 0 && (isVector != s.vectors || len(entries.Elements) != s.rank) {
			return s, lang.Errorf(places[i], "all must be polynomials, or all lists of one length")
		}
		polys := make([]groebner.Poly, len(entries.Elements))
		for k, entry := range entries.Elements {
			if polys[k], err = s.Polynomial(c.Thread, entry, places[i]); err != nil {
				return s, err
			}
		}
		s.polys, s.rank, s.vectors = append(s.polys, s.Ring.Vector(polys...)), len(polys), isVector
	}
	return s, nil
}

// module returns where the members of s lie.
func (s system) module() groebner.Module {
	if s.vectors {
		return groebner.Module{Ring: s.Ring, Rank: s.rank}
	}
	return s.scalars()
}

func (s system) scalars() groebner.Module { return groebner.Module{Ring: s.Ring} }

// Scalars returns polynomials as a list.
func (a *Algebra) Scalars(t *core.Thread, polys []groebner.Poly) (core.Value, error) {
	return core.ListOf(t, polys, func(p groebner.Poly) (core.Value, error) { return a.Wrap(p), nil })
}

func (s system) one(t *core.Thread, p groebner.Poly) (core.Value, error) {
	if s.vectors {
		return s.Scalars(t, s.Ring.Entries(p, 0, s.rank))
	}
	return s.Wrap(p), nil
}

func (s system) many(t *core.Thread, polys []groebner.Poly, err error) (core.Value, error) {
	if err != nil {
		return nil, err
	}
	return core.ListOf(t, polys, func(p groebner.Poly) (core.Value, error) { return s.one(t, p) })
}
