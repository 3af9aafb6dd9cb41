package matrices

import (
	"cmp"
	"errors"
	"fmt"

	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
	"alg/eval/internal/core"
	"alg/eval/internal/scalars"
	"alg/lang"
)

// matrix is the rows of a list of lists of one length.
type matrix [][]core.Value

func isRows(v core.Value) bool {
	l, ok := v.(*core.List)
	return ok && len(l.Elements) > 0 && core.IsList(l.Elements[0])
}

func matrixOf(v core.Value) (m matrix, err error) {
	l, ok := v.(*core.List)
	if !ok {
		return nil, &core.Hinted{Message: "expected a matrix, not " + core.Describe(v), Hint: "a matrix is a list of rows: {{1, 2}, {3, 4}}"}
	}
	for i, e := range l.Elements {
		row, ok := e.(*core.List)
		switch {
		case !ok:
			return nil, &core.Hinted{Message: fmt.Sprintf("row %d of this matrix is %s, and no list", i+1, core.Describe(e)), Hint: "a matrix is a list of rows: {{1, 2}, {3, 4}}"}
		case i > 0 && len(row.Elements) != len(m[0]):
			return nil, fmt.Errorf("this matrix is ragged: row %d has %s, and the first %d", i+1, core.Counted(len(row.Elements), "element"), len(m[0]))
		}
		m = append(m, row.Elements)
	}
	return m, nil
}

func (m matrix) columns() int {
	if len(m) == 0 {
		return 0
	}
	return len(m[0])
}

func (m matrix) square() error {
	if len(m) != m.columns() {
		return fmt.Errorf("this matrix is not square: it has %s and %s", core.Counted(len(m), "row"), core.Counted(m.columns(), "column"))
	}
	return nil
}

func (m matrix) value(t *core.Thread) (core.Value, error) {
	return core.ListOf(t, m, func(row []core.Value) (core.Value, error) { return core.NewList(row) })
}

// build returns the matrix with these entries.
func build(t *core.Thread, rows, columns int, entry func(i, j int) (core.Value, error)) (matrix, error) {
	if err := t.Run.Reserve(float64(rows)*float64(columns), core.ValueSize); err != nil {
		return nil, err
	}
	m := make(matrix, rows)
	for i := range m {
		m[i] = make([]core.Value, columns)
		for j := range m[i] {
			var err error
			if m[i][j], err = entry(i, j); cmp.Or(err, t.Run.Err()) != nil {
				return nil, cmp.Or(err, t.Run.Err())
			}
		}
	}
	return m, nil
}

func (m matrix) transposed(t *core.Thread) (matrix, error) {
	return build(t, m.columns(), len(m), func(i, j int) (core.Value, error) { return m[j][i], nil })
}

// times keeps the order of the factors, so the entries need not commute.
func (m matrix) times(t *core.Thread, n matrix) (matrix, error) {
	if m.columns() != len(n) {
		return nil, fmt.Errorf("cannot multiply a matrix of %s by one of %s", core.Counted(m.columns(), "column"), core.Counted(len(n), "row"))
	}
	return build(t, len(m), n.columns(), func(i, j int) (sum core.Value, err error) {
		for k := 0; k < len(n) && err == nil; k++ {
			var term core.Value
			if term, err = t.Binary(lang.Times, m[i][k], n[k][j]); err == nil && k > 0 {
				term, err = t.Binary(lang.Plus, sum, term)
			}
			sum = term
		}
		return sum, err
	})
}

// numbers returns the entries as such, by way of a table.
func (m matrix) numbers(t *core.Thread) (*scalars.Indeterminates, [][]number.Rat, error) {
	x, rows := scalars.NewIndeterminates(t), make([][]number.Rat, len(m))
	for i, row := range m {
		rows[i] = make([]number.Rat, len(row))
		for j, entry := range row {
			var err error
			if rows[i][j], err = x.Number(entry); err != nil {
				return nil, nil, fmt.Errorf("in row %d and column %d: %w", i+1, j+1, err)
			}
		}
	}
	return x, rows, nil
}

func minor(x *scalars.Indeterminates, m [][]number.Rat, rows, columns []int) (number.Rat, error) {
	part := make([][]number.Rat, len(rows))
	for i, row := range rows {
		for _, column := range columns {
			part[i] = append(part[i], m[row][column])
		}
	}
	return x.Ring().Determinant(part)
}

// vanishes reports whether a number is 0 by the relations of the space.
func vanishes(x *scalars.Indeterminates, c number.Rat) (bool, error) {
	v, err := x.Value(c)
	if err != nil {
		return false, err
	}
	defer func(run *steps.Run) { x.Run = run }(x.Run)
	x.Run = x.Run.Quiet()
	return v.(core.Algebraic).Vanishes(x.Thread)
}

func (m matrix) inverse(t *core.Thread) (matrix, error) {
	x, rows, err := m.numbers(t)
	if err = cmp.Or(m.square(), err); err != nil {
		return nil, err
	}
	numerators, denominator, err := x.Ring().Inverse(rows)
	if err != nil {
		return nil, err
	}
	if singular, err := vanishes(x, denominator); singular || err != nil {
		return nil, cmp.Or(err, errors.New("this matrix is singular: its determinant is 0"))
	}
	polynomial.Assume(t.Run, denominator)
	det, err := x.Value(denominator)
	if err == nil && !core.IsNumber(det) {
		if _, refused := t.Binary(lang.Over, core.Integer(1), det); refused != nil {
			err = &core.Hinted{Message: "the inverse needs a division by " + t.Spell(det) + ", which its space does not have", Hint: "parameters can be divided by, and so can the generators of use polynomials"}
		}
	}
	if err != nil {
		return nil, err
	}
	return build(t, len(m), len(m), func(i, j int) (core.Value, error) {
		entry, err := x.Value(numerators[i][j])
		if err != nil {
			return nil, err
		}
		return t.Binary(lang.Over, entry, det)
	})
}

func (m matrix) power(t *core.Thread, k int) (matrix, error) {
	switch {
	case k < 0:
		inverse, err := m.inverse(t)
		if err != nil {
			return nil, err
		}
		return inverse.power(t, -k)
	case k == 0:
		return build(t, len(m), len(m), func(i, j int) (core.Value, error) {
			return scalars.InField(number.Int(int64(1-min(max(i-j, j-i), 1))), scalars.ModulusOf(m[i]...))
		})
	case k == 1:
		return m, nil
	}
	power, err := m.power(t, k/2)
	if err == nil {
		power, err = power.times(t, power)
	}
	if err == nil && k%2 == 1 {
		return power.times(t, m)
	}
	return power, err
}
