package incidence

import (
	"fmt"
	"maps"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Normal returns the normal form of e on the construction. It is linear, and zero exactly when e vanishes.
//
// Points at meets and conjugates are written out. A homogeneous part in free points is then straightened. Any other is
// written in the lowest straight terms that are independent on the construction: the coefficients are found from values
// at samples, and the result is verified by [Construction.Vanishes].
func (c *Construction) Normal(run *steps.Run, e cayley.Expr) (cayley.Expr, error) {
	if err := c.checkFits(e); err != nil {
		return e, err
	}
	space := c.Space()
	e, err := space.Expand(run, e)
	for _, x := range slices.Backward(c.points) {
		if err == nil && x.Kind != On && slices.Contains(cayley.PointsOf(e), x.Point) {
			before := e
			if e, err = space.Substitute(run, e, map[bracket.Point]cayley.Expr{x.Point: x.expanded}); err == nil {
				e, err = space.Expand(run.Quiet(), e)
			}
			if run.Tracing() {
				using := []steps.Identity{{Left: cayley.Flat(x.Point), Right: x.expanded}}
				run.Record(steps.Step{Rule: "elimination", Note: "of " + x.Point.String(), Using: using, Before: before, After: e})
			}
		}
	}
	if err != nil {
		return e, err
	}
	parts := map[string][]linear.Term[cayley.Monomial]{}
	for _, t := range e.Terms() {
		key := fmt.Sprint(c.classOf(t.Mono))
		parts[key] = append(parts[key], t)
	}
	var sum linear.Builder[cayley.Monomial]
	for _, key := range slices.Sorted(maps.Keys(parts)) {
		part, inner := linear.FromSorted(parts[key]), run.Nested()
		normal, rule, err := c.normalPart(inner, part)
		if err != nil {
			return e, err
		}
		if sum.AddScaled(number.Int(1), normal); run.Tracing() && !normal.Equal(part) {
			before := e
			e = e.Sub(part).Add(normal)
			run.Record(steps.Step{Rule: rule, Using: []steps.Identity{{Left: part, Right: normal}}, Before: before, After: e, Steps: inner.Steps()})
		}
	}
	return sum.Sum(run)
}

// normalPart takes terms of one class. It also names what it did.
func (c *Construction) normalPart(run *steps.Run, e cayley.Expr) (normal cayley.Expr, rule string, err error) {
	k, grade := c.classOf(e.Lead().Mono), cayley.Grade(e)
	if !c.Constrains(k.content...) && (grade == 0 || len(k.shape) == 0 || k.shape[len(k.shape)-1] == c.size) {
		normal, err = c.Space().Straighten(run, e)
		return normal, "straightening", err
	}
	if zero, err := c.Vanishes(run.Quiet(), e); zero || err != nil {
		return normal, "vanishing on the construction", err
	}
	normal, err = c.reduce(run.Quiet(), e)
	return normal, "reduction to independent straight terms", err
}

// reduce writes terms of one class in the lowest straight terms that are independent on the construction.
func (c *Construction) reduce(quiet *steps.Run, e cayley.Expr) (cayley.Expr, error) {
	k, grade := c.classOf(e.Lead().Mono), cayley.Grade(e)
	basis, err := k.spanningTerms(quiet, c.size, e.Lead().Mono.Brackets().Degree(), grade)
	if err != nil {
		return e, err
	}
	// A fraction too long for one prime, or a misleading sample, fails the verification, and exact samples follow.
	for round := uint64(0); ; round++ {
		var normal cayley.Expr
		if round == 0 {
			normal, err = solve(quiet, basis, e, func(seed uint64) *sample[number.Residue] { return seededSample(c, seed, number.Reduce) }, func(x number.Residue) number.Rat {
				fraction, _ := x.Reconstruct()
				return fraction
			})
		} else {
			normal, err = solve(quiet, basis, e, func(seed uint64) *sample[number.Rat] { return seededSample(c, round<<32+seed, exact) }, exact)
		}
		if err != nil {
			return e, err
		}
		if zero, err := c.Vanishes(quiet, normal.Sub(e)); zero || err != nil {
			return normal, err
		}
	}
}

// solve writes each term of e in the first independent ones of the basis, by their values at as many samples as are needed.
func solve[F number.Field[F]](run *steps.Run, basis []cayley.Monomial, e cayley.Expr, draw func(seed uint64) *sample[F], lift func(F) number.Rat) (cayley.Expr, error) {
	columns := slices.Clone(basis)
	for _, t := range e.Terms() {
		columns = append(columns, t.Mono)
	}
	space, closed := draw(0).construction.Space(), make([]bracket.Poly, len(columns))
	for j, m := range columns {
		var err error
		if closed[j], err = space.Close(run, linear.Single(number.Int(1), m), nil); err != nil {
			return e, err
		}
	}
	var echelon linear.Echelon[F]
	for seed, idle := uint64(1), 0; idle < 2; seed++ {
		run.Report(fmt.Sprintf("normal form: rank %d among %d straight terms", len(echelon.Rows), len(basis)))
		s, row := draw(seed), make([]F, len(columns))
		for j, p := range closed {
			var err error
			if row[j], err = bracket.Evaluate(run, p, s.embed, s.at); err != nil {
				return e, err
			}
		}
		if !echelon.Add(row) {
			idle++
		}
	}
	var sum linear.Builder[cayley.Monomial]
	for i, row := range echelon.Rows {
		for k, t := range e.Terms() {
			sum.Add(lift(row[len(basis)+k]).Mul(t.Coef), columns[echelon.Pivots[i]])
		}
	}
	return sum.Sum(run)
}
