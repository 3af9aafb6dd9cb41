package matrices

import (
	"cmp"
	"errors"
	"slices"

	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/eval/internal/scalars"
)

// zeroDividing is a value whose space may have zero divisors.
type zeroDividing interface {
	HasZeroDivisors() bool
}

func (m matrix) hasZeroDivisors() bool {
	return slices.ContainsFunc(slices.Concat(m...), func(v core.Value) bool { z, ok := v.(zeroDividing); return ok && z.HasZeroDivisors() })
}

// holdsPolynomials reports whether v is a matrix with an entry that is no constant.
func holdsPolynomials(v core.Value) bool {
	m, err := matrixOf(v)
	return err == nil && isRows(v) && slices.ContainsFunc(slices.Concat(m...), func(v core.Value) bool {
		_, commuting := v.(scalars.Commuting)
		p, sum := v.(core.Polynomial)
		return commuting && (!sum || p.Degree() > 0)
	})
}

// rank is the size of the greatest minor that does not vanish.
func rank(c *core.Call, m matrix) (core.Value, error) {
	x, numbers, err := m.numbers(c.Thread)
	if err == nil && m.hasZeroDivisors() {
		err = &core.Hinted{Message: "over a quotient, which may have zero divisors, a matrix need not have a rank", Hint: "minors(M, k) lists the minors"}
	}
	var rows, columns []int
	for j := 0; j < m.columns() && err == nil; j++ {
		var i int
		if i, err = bordering(x, numbers, rows, append(columns, j)); i >= 0 {
			rows, columns = append(rows, i), append(columns, j)
		}
	}
	return core.Integer(len(rows)), err
}

// bordering returns a further row whose minor with these does not vanish, or -1.
func bordering(x *scalars.Indeterminates, m [][]number.Rat, rows, columns []int) (int, error) {
	for i := range m {
		if slices.Contains(rows, i) {
			continue
		}
		det, err := minor(x, m, append(slices.Clone(rows), i), columns)
		zero := true
		if err == nil {
			zero, err = vanishes(x, det)
		}
		if err != nil {
			return -1, err
		} else if !zero {
			return i, assumeOf(x, det)
		}
	}
	return -1, nil
}

// kernel returns a basis without denominators, with one vector for each column that depends on those before it.
func (m matrix) kernel(t *core.Thread) (core.Value, error) {
	x, rows, err := m.numbers(t)
	if err != nil {
		return nil, err
	}
	var basis [][]number.Rat
	if x.IsEmpty() {
		basis, err = m.relationsOfColumns(t)
	} else if m.hasZeroDivisors() {
		err = &core.Hinted{Message: "over a quotient, which may have zero divisors, a kernel need not have a basis", Hint: "syzygies(transpose(M)) generates it"}
	} else {
		basis, err = byCramer(x, rows)
	}
	if err != nil {
		return nil, err
	}
	return core.ListOf(t, basis, x.List)
}

func (m matrix) relationsOfColumns(t *core.Thread) ([][]number.Rat, error) {
	transposed, err := m.transposed(t)
	if err != nil || len(transposed) == 0 {
		return nil, err
	}
	columns := make([]core.Value, len(transposed))
	for j, column := range transposed {
		columns[j] = &core.List{Elements: column}
	}
	d, err := scalars.DependenceOfRows(t, columns, false)
	if d == nil {
		return nil, cmp.Or(err, errors.New("the entries of this matrix lie in no common field"))
	}
	return d.Relations, err
}

// byCramer borders a minor that does not vanish with one column after another. Where no row fits, the minors beside it are a
// vector of the kernel. It asks only whether a value vanishes, so it serves values with relations.
func byCramer(x *scalars.Indeterminates, m [][]number.Rat) (basis [][]number.Rat, err error) {
	var rows, columns []int
	for j := range m[0] {
		wider := append(slices.Clone(columns), j)
		i, err := bordering(x, m, rows, wider)
		if err != nil {
			return nil, err
		} else if i >= 0 {
			rows, columns = append(rows, i), wider
			continue
		}
		vector, content := make([]number.Rat, len(m[0])), number.Rat{}
		for k, column := range wider {
			if vector[column], err = minor(x, m, rows, slices.Delete(slices.Clone(wider), k, k+1)); err != nil {
				return nil, err
			}
			vector[column] = vector[column].Mul(number.Parity(k + len(columns)))
			content = number.GCD(content, vector[column])
		}
		for k := range vector {
			vector[k] = vector[k].Quo(content)
		}
		basis = append(basis, vector)
	}
	return basis, nil
}

// assumeOf keeps a value from vanishing, by the first coefficient of its normal form.
func assumeOf(x *scalars.Indeterminates, c number.Rat) error {
	if !slices.ContainsFunc(polynomial.Names(c), x.IsParameter) {
		return nil
	}
	v, err := x.Value(c)
	if err == nil {
		v, err = x.Normal(v)
	}
	if p, ok := v.(core.Polynomial); ok && err == nil {
		c, _ = p.Term(0)
	}
	polynomial.Assume(x.Run, c)
	return err
}
