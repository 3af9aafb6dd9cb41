package incidence

import (
	"cmp"
	"errors"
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
	space := c.Space()
	e, err := space.Expand(run, e)
	for _, x := range slices.Backward(c.points) {
		if err == nil && x.Kind != On && slices.Contains(cayley.PointsOf(e), x.Point) {
			before := e
			if e, err = space.Substitute(run, e, map[bracket.Point]cayley.Expr{x.Point: x.expanded}); err == nil {
				e, err = space.Expand(run.Quiet(), e)
			}
			run.Record(steps.Step{Rule: "elimination", Note: "of " + x.Point.String(), Before: before, After: e})
		}
	}
	if err != nil {
		return e, err
	}
	parts := map[string][]linear.Term[cayley.Monomial]{}
	for _, t := range e.Terms() {
		content, shape := weightOf(t.Mono)
		key := fmt.Sprint(content, shape)
		parts[key] = append(parts[key], t)
	}
	var sum linear.Builder[cayley.Monomial]
	for _, key := range slices.Sorted(maps.Keys(parts)) {
		part, err := c.normalPart(run, linear.FromSorted(parts[key]))
		if err != nil {
			return e, err
		}
		sum.AddScaled(number.Int(1), part)
	}
	return sum.Sum(run)
}

// weightOf returns the points of an expanded term with their repetitions, and the decreasing lengths of its brackets.
func weightOf(m cayley.Monomial) (content []bracket.Point, shape []int) {
	for p, k := range m.Content() {
		content = append(content, slices.Repeat([]bracket.Point{p}, k)...)
	}
	for _, r := range m.Brackets().Rows() {
		shape = append(shape, r.Len())
	}
	slices.SortFunc(content, bracket.Point.Compare)
	slices.SortFunc(shape, func(a, b int) int { return b - a })
	return content, shape
}

func (c *Construction) normalPart(run *steps.Run, e cayley.Expr) (cayley.Expr, error) {
	content, shape := weightOf(e.Lead().Mono)
	grade := cayley.Grade(e)
	if !c.Constrains(content...) && (grade == 0 || len(shape) == 0 || shape[len(shape)-1] == c.size) {
		return c.Space().Straighten(run, e)
	}
	quiet := run.Quiet()
	if zero, err := c.Vanishes(quiet, e); zero || err != nil {
		return cayley.Expr{}, err
	}
	basis, err := spanningTerms(quiet, content, shape, grade)
	if err != nil {
		return e, err
	}
	normal, err := c.solve(quiet, basis, e)
	if err != nil {
		return e, err
	}
	if zero, err := c.Vanishes(quiet, normal.Sub(e)); err != nil || !zero {
		return e, cmp.Or(err, errors.New("the normal form could not be verified"))
	}
	run.Record(steps.Step{Rule: "reduction to independent straight terms", Before: e, After: normal})
	return normal, nil
}

// spanningTerms returns the straight products of that shape times an extensor, with that content, the lowest first.
func spanningTerms(run *steps.Run, content []bracket.Point, shape []int, grade int) ([]cayley.Monomial, error) {
	points := slices.Compact(slices.Clone(content))
	var terms []cayley.Monomial
	for places := range number.Subsets(len(points), grade) {
		var extensor []bracket.Point
		rest := slices.Clone(content)
		for _, i := range places {
			at := slices.Index(rest, points[i])
			extensor, rest = append(extensor, points[i]), slices.Delete(rest, at, at+1)
		}
		tableaux, err := bracket.StraightTableaux(run, rest, shape)
		if err != nil {
			return nil, err
		}
		for _, t := range tableaux {
			terms = append(terms, cayley.Term(bracket.Product(t.Rows()...), extensor...))
		}
	}
	slices.SortFunc(terms, cayley.Monomial.Compare)
	return terms, nil
}

// solve writes each term of e in the first independent ones of the basis, by their values at as many samples as are needed.
func (c *Construction) solve(run *steps.Run, basis []cayley.Monomial, e cayley.Expr) (cayley.Expr, error) {
	columns := slices.Clone(basis)
	for _, t := range e.Terms() {
		columns = append(columns, t.Mono)
	}
	closed := make([]bracket.Poly, len(columns))
	for j, m := range columns {
		var err error
		if closed[j], err = c.Space().Close(run, linear.Single(number.Int(1), m), nil); err != nil {
			return e, err
		}
	}
	var echelon linear.Echelon[number.Residue]
	for seed, idle := uint64(1), 0; idle < 2; seed++ {
		run.Report(fmt.Sprintf("normal form: rank %d among %d straight terms", len(echelon.Rows), len(basis)))
		s, row := seededSample(c, seed), make([]number.Residue, len(columns))
		for j, p := range closed {
			var err error
			if row[j], err = bracket.Evaluate(run, p, number.Reduce, s.at); err != nil {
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
			x, _ := row[len(basis)+k].Reconstruct() // a wrong one fails the verification
			sum.Add(x.Mul(t.Coef), columns[echelon.Pivots[i]])
		}
	}
	return sum.Sum(run)
}
