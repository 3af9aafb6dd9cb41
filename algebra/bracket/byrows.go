package bracket

import (
	"alg/algebra/bracket/internal/rewrite"
	"alg/algebra/linear"
	"alg/algebra/steps"
)

// straightenByRows is the default method. Package rewrite does the work; this file translates to and from it.
func straightenByRows(run *steps.Run, a *alphabet, terms []term) (Poly, error) {
	config := rewrite.Config{
		Letters: len(a.points),
		TwoRows: func(x, y []letter) ([]rewrite.Term, error) {
			straight, err := twoRows(run, x, y)
			return toRewrite(straight), err
		},
	}
	result, err := rewrite.Straighten(run, config, toRewrite(terms))
	if err != nil {
		return Poly{}, err
	}
	if a.natural {
		return a.sortedPoly(run, result)
	}
	terms = nil
	for coef, ids := range result.Terms() {
		t := term{coef, make(array, len(ids))}
		for i, id := range ids {
			t.rows[i] = result.Rows[id]
		}
		terms = append(terms, t)
	}
	return a.poly(run, terms)
}

// sortedPoly relies on the order of the result's terms and rows, and writes many monomials into one string.
func (a *alphabet) sortedPoly(run *steps.Run, result *rewrite.Result) (Poly, error) {
	const batch = 1024
	rows := a.rows(result.Rows)
	terms := make([]linear.Term[Monomial], 0, result.Len())
	var code []byte
	var ends []int
	flush := func() {
		all, start := string(code), 0
		for i, end := range ends {
			terms[len(terms)-len(ends)+i].Mono, start = Monomial{all[start:end]}, end
		}
		code, ends = code[:0], ends[:0]
	}
	for coef, ids := range result.Terms() {
		for i, k := 0, 0; i < len(ids); i += k {
			for k = 1; i+k < len(ids) && ids[i+k] == ids[i]; {
				k++
			}
			code = appendFactor(code, rows[ids[i]], k)
		}
		terms, ends = append(terms, linear.Term[Monomial]{Coef: coef}), append(ends, len(code))
		if len(ends) == batch {
			if err := run.Err(); err != nil {
				return Poly{}, err
			}
			flush()
		}
	}
	flush()
	return linear.FromSorted(terms), nil
}

func toRewrite(terms []term) []rewrite.Term {
	out := make([]rewrite.Term, len(terms))
	for i, t := range terms {
		out[i] = rewrite.Term{Coef: t.coef, Rows: t.rows}
	}
	return out
}
