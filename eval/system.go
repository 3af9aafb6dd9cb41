package eval

import (
	"slices"

	"alg/algebra/groebner"
	"alg/lang"
)

// system is some polynomials, or vectors of one length, in an algebra.
type system struct {
	*algebra
	polys   []groebner.Poly
	rank    int
	vectors bool
}

func findAlgebra(v value) *algebra {
	if l, ok := v.(*list); ok {
		for _, e := range l.elements {
			if a := findAlgebra(e); a != nil {
				return a
			}
		}
	}
	e, _ := v.(element)
	return e.space
}

// system reads the arguments before last as single elements, and that one as a list of more. If last is past the arguments,
// there is no list.
func (c *call) system(last int) (s system, err error) {
	var members []value
	var places []lang.Pos
	for i := range min(last+1, len(c.args)) {
		more := make([]value, 1)
		if i == last {
			more, err = c.list(i)
			if l, _ := c.values[i].(*list); err == nil && l.summed && l.depth == 0 {
				c.doubt(c.args[i].Pos, "this is no sum of ideals: %s", howToConcatenate)
			}
		} else {
			more[0], err = c.value(i)
		}
		if err != nil {
			return s, err
		}
		members, places = append(members, more...), append(places, slices.Repeat([]lang.Pos{c.args[i].Pos}, len(more))...)
	}
	if s.algebra = findAlgebra(&list{elements: members}); s.algebra == nil {
		if s.algebra, _ = c.space.(*algebra); s.algebra == nil {
			return s, &hinted{c.node.Name + " has no meaning in " + c.space.describe(), "start with use polynomials(x, y), or another algebra"}
		}
	}
	s.rank = 1
	for i, v := range members {
		entries, isVector := v.(*list)
		if !isVector {
			entries = &list{elements: []value{v}}
		}
		if i > 0 && (isVector != s.vectors || len(entries.elements) != s.rank) {
			return s, lang.Errorf(places[i], "all must be polynomials, or all lists of one length")
		}
		polys := make([]groebner.Poly, len(entries.elements))
		for k, entry := range entries.elements {
			if polys[k], err = s.polynomial(c.thread, entry, places[i]); err != nil {
				return s, err
			}
		}
		s.polys, s.rank, s.vectors = append(s.polys, s.ring.Vector(polys...)), len(polys), isVector
	}
	return s, nil
}

// scalars returns polynomials as a list.
func (a *algebra) scalars(t *thread, polys []groebner.Poly) (value, error) {
	return listOf(t, polys, func(p groebner.Poly) (value, error) { return a.wrap(p), nil })
}

func (s system) one(t *thread, p groebner.Poly) (value, error) {
	if s.vectors {
		return s.scalars(t, s.ring.Entries(p, 0, s.rank))
	}
	return s.wrap(p), nil
}

func (s system) many(t *thread, polys []groebner.Poly, err error) (value, error) {
	if err != nil {
		return nil, err
	}
	return listOf(t, polys, func(p groebner.Poly) (value, error) { return s.one(t, p) })
}
