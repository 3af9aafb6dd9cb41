package brackets

import (
	"cmp"
	"maps"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/planar"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
	"alg/eval/internal/core"
	"alg/lang"
)

// This file gives points coordinates. The independent ones form a frame, and the others are constructed from that. A linear map takes any
// frame to this one, so all that remains of the coordinates is the value of the frame's bracket.

// HasFixedPoints reports whether any have coordinates.
func (s *Space) HasFixedPoints() bool { return len(s.frame) > 0 }

// Depend notes that the space holds the parameters of these numbers.
func (s *Space) Depend(t *core.Thread, numbers ...number.Rat) {
	for _, c := range numbers {
		for _, name := range polynomial.Names(c) {
			core.Store(t, s.parameters, name, true)
		}
	}
}

// Fix gives a new point its coordinates. It returns the combination of earlier points that this is, or zero if there is none.
func (s *Space) Fix(t *core.Thread, p bracket.Point, coordinates core.Value, pos lang.Pos) (locus cayley.Expr, err error) {
	row, err := core.NumberRow(coordinates, s.Cayley().Size, pos)
	if err != nil {
		return locus, err
	} else if !slices.ContainsFunc(row, func(x number.Rat) bool { return !x.IsZero() }) {
		return locus, lang.Errorf(pos, "the coordinates of a point cannot all be 0")
	}
	fixed := maps.Clone(s.fixed)
	fixed[p] = row
	frame, vectors := append(slices.Clone(s.frame), p), make([]linear.Sum[linear.Axis], len(s.frame)+1)
	for i, q := range frame {
		for j, x := range fixed[q] {
			vectors[i] = vectors[i].Add(linear.Single(x, linear.Axis(j)))
		}
	}
	relations, err := linear.Relations(t.Run.Quiet(), vectors)
	if t.Run.TakeAssumed(); err != nil {
		return locus, err
	}
	core.Assign(t, &s.fixed, fixed)
	if s.Depend(t, row...); len(relations) == 0 {
		core.Assign(t, &s.frame, frame)
		return locus, nil
	}
	for i, q := range s.frame {
		locus = locus.AddScaled(relations[0][i].Quo(relations[0][len(s.frame)]).Neg(), cayley.Flat(q))
	}
	return locus, nil
}

func (s *Space) isNumber(r bracket.Row) bool {
	return !slices.ContainsFunc(r.Points(), func(p bracket.Point) bool { return !s.IsFixed(p) })
}

// evaluated returns p with each bracket of fixed points as its value.
func (s *Space) evaluated(p bracket.Poly) bracket.Poly {
	if len(s.frame) == 0 || !slices.ContainsFunc(bracket.Brackets(p), s.isNumber) {
		return p
	}
	p, _ = bracket.Replace(nil, p, func(r bracket.Row) (bracket.Poly, error) { // a nil run never fails
		own := bracket.Product(r).Poly()
		if !s.isNumber(r) {
			return own, nil
		}
		value, err := bracket.At(nil, own, s.fixed)
		if err != nil { // it is longer than the coordinates
			return own, nil
		}
		return bracket.Constant(value), nil
	})
	return p
}

// evaluatedIn is evaluated for the brackets that are factors of the terms.
func (s *Space) evaluatedIn(e cayley.Expr) cayley.Expr {
	if len(s.frame) == 0 {
		return e
	}
	e, _ = linear.Map(nil, e, func(out *linear.Builder[cayley.Monomial], term linear.Term[cayley.Monomial]) error { // a nil run never fails
		product := cayley.FromBrackets(s.evaluated(term.Mono.Brackets().Poly()))
		for _, tree := range term.Mono.Trees() {
			product, _ = s.Cayley().Join(nil, product, tree.Expr())
		}
		out.AddScaled(term.Coef, product)
		return nil
	})
	return e
}

// homogeneous writes out the constructed points, and gives all terms equally many brackets, by that of the frame over its value.
// Then what holds between the expressions at these coordinates holds at all.
func (s *Space) homogeneous(t *core.Thread, exprs ...cayley.Expr) (_ []cayley.Expr, err error) {
	exprs, most, mixed, short := slices.Clone(exprs), 0, false, false
	for i := range exprs {
		if s.needsScene(exprs[i]) {
			return nil, ErrInScene
		}
		if exprs[i], err = s.Construction.Normal(t.Run.Quiet(), exprs[i]); err != nil {
			return nil, err
		}
		exprs[i] = s.evaluatedIn(exprs[i])
		mixed = mixed || slices.ContainsFunc(cayley.PointsOf(exprs[i]), func(p bracket.Point) bool { return s.IsFixed(p) || s.Construction.Constrains(p) })
		for _, term := range exprs[i].Terms() {
			most = max(most, term.Mono.Brackets().Degree())
			short = short || slices.ContainsFunc(bracket.Brackets(term.Mono.Brackets().Poly()), func(r bracket.Row) bool { return r.Len() != s.Cayley().Size })
		}
	}
	if mixed && short {
		return nil, &core.Hinted{Message: "beside points with coordinates, only full brackets of other points can be compared", Hint: "at(p, X -> {x, y, z}) with parameters gives all points coordinates"}
	} else if len(s.frame) < s.Cayley().Size || !mixed {
		return exprs, nil
	}
	unit := bracket.Of(s.frame...)
	unit = unit.Scale(s.evaluated(unit).Lead().Coef.Pow(-1))
	for i := 0; i < len(exprs) && err == nil; i++ {
		exprs[i], err = linear.Map(t.Run, exprs[i], func(out *linear.Builder[cayley.Monomial], term linear.Term[cayley.Monomial]) error {
			power, err := bracket.Pow(t.Run, unit, most-term.Mono.Brackets().Degree())
			product, errJoin := s.Cayley().Join(t.Run, cayley.FromBrackets(power), linear.Single(term.Coef, term.Mono))
			out.AddScaled(number.Int(1), product)
			return cmp.Or(err, errJoin)
		})
	}
	return exprs, err
}

// vanishes reports whether e is 0 on the construction, and at the coordinates.
func (s *Space) vanishes(t *core.Thread, run *steps.Run, e cayley.Expr) (bool, error) {
	if s.assumes(e) {
		return s.Hypotheses.Vanishes(run, e)
	} else if s.needsScene(e) {
		return s.Decide(t, planar.Exactly(e, cayley.Grade(e)))
	} else if len(s.frame) > 0 {
		exprs, err := s.homogeneous(t, e)
		if err != nil {
			return false, err
		}
		e, run = exprs[0], run.Quiet()
	}
	return s.Construction.Vanishes(run, e)
}

// normal returns the form that is the same for equal expressions. With the frame first in the order of the points, its bracket
// times a straight term is straight, so the straight terms without it are a basis.
func (s *Space) normal(t *core.Thread, e cayley.Expr) (cayley.Expr, error) {
	if s.assumes(e) {
		return e, errNoNormalForm
	} else if s.needsScene(e) {
		value, err := s.Constant(t, planar.Exactly(e, cayley.Grade(e)))
		return cayley.FromBrackets(bracket.Constant(value)), err
	} else if len(s.frame) == 0 {
		return s.Construction.Normal(t.Run, e)
	}
	exprs, err := s.homogeneous(t, e)
	if err != nil {
		return e, err
	}
	points := cayley.PointsOf(exprs[0])
	p, scalar := cayley.AsBrackets(exprs[0])
	switch {
	case len(s.frame) < s.Cayley().Size || !slices.ContainsFunc(points, func(p bracket.Point) bool { return !s.IsFixed(p) }):
		return s.evaluatedIn(exprs[0]), nil
	case scalar && !s.Construction.Constrains(points...):
		p, err = bracket.Straighten(t.Run.Quiet(), p, bracket.Options{Order: s.frame})
		return cayley.FromBrackets(s.evaluated(p)), err
	}
	return e, &core.Hinted{Message: "beside points with coordinates, only a scalar in free points has a normal form", Hint: "==, rank and relations decide all the same"}
}
