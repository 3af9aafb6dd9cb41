// Package matrices has products, determinants, inverses and kernels of lists of rows.
package matrices

import (
	"cmp"
	"slices"

	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/lang"
)

const synonyms = `determinant: det(M), or a bracket such as [ABC]
inv: inverse(M)
nullspace ker: kernel(M)
matrix: a list of rows, {{1, 2}, {3, 4}}
identity identitymatrix eye: M^0, for a square matrix M
charpoly characteristicpolynomial eigenvalues: det(t*M^0 - M), after parameters t
tr trace: sum({M[i][i] for i in 1..len(M)})
linsolve linearsolve: inverse(M) * v`

// Subject returns this part of the language.
func Subject() core.Subject {
	return core.Subject{
		Name: "matrices", Title: "Matrices", Binary: binary,
		Synonyms: synonyms,
		Functions: []core.Builtin{
			{Name: "det", Params: "M", Summary: "the determinant", Example: "parameters a b\ndet({{a, b}, {b, a}})", Gives: "a^2 - b^2", Run: ofMatrix(det), Yields: true},
			{Name: "transpose", Params: "M", Summary: "the columns as rows", Example: "transpose({{1, 2, 3}})", Gives: "{{1}, {2}, {3}}", Run: toMatrix(matrix.transposed), Yields: true},
			{
				Name: "inverse", Params: "M", Summary: "the inverse matrix, which is also M^-1", Example: "inverse({{1, 2}, {3, 4}})", Gives: "{{-2, 1}, {3/2, -1/2}}",
				Run: toMatrix(matrix.inverse), Yields: true,
			},
			{
				Name: "kernel", Params: "M", Summary: "a basis of the v for which M * v is zero, without denominators", Example: "kernel({{1, 2}, {2, 4}})", Gives: "{{2, -1}}",
				Run: ofMatrix(func(c *core.Call, m matrix) (core.Value, error) { return m.kernel(c.Thread) }), Yields: true,
			},
			{
				Name: "rank", Params: "M", Summary: "that of a matrix of polynomials, over their fractions", Takes: holdsPolynomials,
				Example: "use polynomials(x, y)\nrank({{x, y}, {x^2, x*y}})", Gives: "1", Run: ofMatrix(rank),
			},
			{
				Name: "minors", Params: "M, k", Summary: "the determinants of all choices of k rows and k columns", Example: "minors({{1, 2, 3}, {4, 5, 6}}, 2)", Gives: "{-3, -6, -3}",
				Run: ofMatrix(minors), Yields: true,
			},
		},
	}
}

// binary multiplies matrices with each other and with vectors, and raises them.
func binary(t *core.Thread, op lang.Op, x, y core.Value) (core.Value, error) {
	a, okA := x.(*core.List)
	b, okB := y.(*core.List)
	if op == lang.Raise && isRows(x) {
		m, err := matrixOf(x)
		k, errK := core.ExponentOf(y)
		if err = cmp.Or(err, errK, m.square()); err == nil {
			m, err = m.power(t, k)
		}
		if err != nil {
			return nil, err
		}
		return m.value(t)
	} else if op == lang.Over && isRows(y) {
		return nil, &core.Hinted{Message: "cannot divide by a matrix", Hint: "multiply by inverse(M), on the side that you mean"}
	} else if op == lang.Plus && (isRows(x) && core.IsNumber(y) || core.IsNumber(x) && isRows(y)) {
		return nil, &core.Hinted{Message: "cannot add or subtract a matrix and a scalar", Hint: "M^0 is the identity matrix: M - 2*M^0"}
	} else if op != lang.Times || !okA || !okB || !isRows(x) && !isRows(y) {
		return nil, nil
	}
	m, errM := matrixOf(x)
	n, errN := matrixOf(y)
	if !isRows(x) {
		m, errM = matrix{a.Elements}, nil
	} else if !isRows(y) {
		n, errN = matrix{b.Elements}.transposed(t)
	}
	err := cmp.Or(errM, errN)
	if err == nil {
		m, err = m.times(t, n)
	}
	switch {
	case err != nil:
		return nil, err
	case !isRows(x) || !isRows(y):
		return core.NewList(slices.Concat(m...))
	}
	return m.value(t)
}

func ofMatrix(f func(*core.Call, matrix) (core.Value, error)) func(*core.Call) (core.Value, error) {
	return func(c *core.Call) (core.Value, error) {
		v, err := c.Value(0)
		var m matrix
		if err == nil {
			m, err = matrixOf(v)
		}
		if err == nil {
			v, err = f(c, m)
		}
		return v, c.At(c.Args[0].Pos, err)
	}
}

func toMatrix(f func(matrix, *core.Thread) (matrix, error)) func(*core.Call) (core.Value, error) {
	return ofMatrix(func(c *core.Call, m matrix) (core.Value, error) {
		m, err := f(m, c.Thread)
		if err != nil {
			return nil, err
		}
		return m.value(c.Thread)
	})
}

func det(c *core.Call, m matrix) (core.Value, error) {
	x, rows, err := m.numbers(c.Thread)
	if err = cmp.Or(m.square(), err); err != nil {
		return nil, err
	}
	d, err := x.Ring().Determinant(rows)
	if err != nil {
		return nil, err
	}
	return x.Value(d)
}

func minors(c *core.Call, m matrix) (core.Value, error) {
	x, numbers, err := m.numbers(c.Thread)
	k, errK := c.Count(1)
	if err = cmp.Or(err, errK, c.Run.Reserve(number.EstimateBinomial(len(m), k)*number.EstimateBinomial(m.columns(), k), core.ValueSize)); err != nil {
		return nil, err
	}
	var all []number.Rat
	for rows := range number.Subsets(len(m), k) {
		for columns := range number.Subsets(m.columns(), k) {
			d, err := minor(x, numbers, rows, columns)
			if err != nil {
				return nil, err
			}
			all = append(all, d)
		}
	}
	return x.List(all)
}
