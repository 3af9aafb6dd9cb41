package bracket

import (
	"slices"

	"alg/algebra/linear"
	"alg/algebra/steps"
)

// Divide returns the straight q and r with p = q*d + r in which no term of r can lead a multiple of d. So r is zero
// exactly when d divides p by the syzygies. The divisor must not vanish.
//
// The straight form of a product of straight tableaux leads with the tableau that merges their columns, which lets
// the division go term by term like that of polynomials.
func Divide(run *steps.Run, p, d Poly) (q, r Poly, err error) {
	run = run.Quiet()
	if p, err = Straighten(run, p, Options{}); err != nil {
		return q, r, err
	}
	if d, err = Straighten(run, d, Options{}); err != nil {
		return q, r, err
	}
	if err := reserveRows(run, p); err != nil {
		return q, r, err
	}
	a := newAlphabet(Brackets(p, d), nil)
	lead := a.term(d.Lead())
	var quotient, remainder []linear.Term[Monomial]
	for !p.IsZero() {
		t := p.Lead()
		rows, divisible := a.term(t).rows.withoutColumns(lead.rows)
		if !divisible {
			remainder, p = append(remainder, t), linear.FromSorted(p.Terms()[1:])
			continue
		}
		t = linear.Term[Monomial]{Coef: t.Coef.Quo(lead.coef), Mono: Product(a.rows(rows)...)}
		multiple, err := straightProduct(run, linear.Single(t.Coef, t.Mono), d)
		if err != nil {
			return q, r, err
		}
		quotient, p = append(quotient, t), p.Sub(multiple)
	}
	return linear.FromSorted(quotient), linear.FromSorted(remainder), nil
}

func straightProduct(run *steps.Run, p, q Poly) (Poly, error) {
	product, err := Mul(run, p, q)
	if err != nil {
		return Poly{}, err
	}
	return Straighten(run, product, Options{})
}

// withoutColumns takes each column of u out of that of t, and reports whether a straight array remains.
func (t array) withoutColumns(u array) (array, bool) {
	if len(u) == 0 {
		return t, true
	}
	if len(t) < len(u) || len(t[0]) < len(u[0]) {
		return nil, false
	}
	rest := make(array, len(t)-len(u))
	for j := range t[0] {
		var column []letter
		taken := 0
		for _, row := range t[:t.height(j)] {
			if taken < len(u) && j < len(u[taken]) && u[taken][j] == row[j] {
				taken++
			} else {
				column = append(column, row[j])
			}
		}
		if taken < u.height(j) || len(column) > len(rest) || len(column) > 0 && len(rest[len(column)-1]) < j {
			return nil, false
		}
		for i, x := range column {
			rest[i] = append(rest[i], x)
		}
	}
	return rest, rest.isStraight() && !slices.ContainsFunc(rest, func(row []letter) bool { return len(row) == 0 })
}
