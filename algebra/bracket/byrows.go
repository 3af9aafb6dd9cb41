package bracket

import (
	"alg/algebra/bracket/internal/rewrite"
	"alg/algebra/internal/parallel"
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
	for k := range result.Len() {
		coef, ids := result.Term(k)
		t := term{coef, make(array, len(ids))}
		for i, id := range ids {
			t.rows[i] = result.Rows[id]
		}
		terms = append(terms, t)
	}
	return a.poly(run, terms)
}

// sortedPoly relies on the order of the result's terms and rows, and writes a batch of monomials into one string.
func (a *alphabet) sortedPoly(run *steps.Run, result *rewrite.Result) (Poly, error) {
	const batch = 1024
	rows := a.rows(result.Rows)
	terms := make([]linear.Term[Monomial], result.Len())
	codes := make([][]byte, parallel.Workers())
	err := parallel.For(len(codes), (len(terms)+batch-1)/batch, func(worker, b int) error {
		part, code := terms[b*batch:min((b+1)*batch, len(terms))], codes[worker][:0]
		ends := make([]int, 0, batch)
		for n := range part {
			coef, ids := result.Term(b*batch + n)
			for i, k := 0, 0; i < len(ids); i += k {
				for k = 1; i+k < len(ids) && ids[i+k] == ids[i]; {
					k++
				}
				code = appendFactor(code, rows[ids[i]], k)
			}
			part[n].Coef, ends = coef, append(ends, len(code))
		}
		all, start := string(code), 0
		for n, end := range ends {
			part[n].Mono, start = Monomial{all[start:end]}, end
		}
		codes[worker] = code
		return run.Err()
	})
	if err != nil {
		return Poly{}, err
	}
	return linear.FromSorted(terms), nil
}

func toRewrite(terms []term) []rewrite.Term {
	out := make([]rewrite.Term, len(terms))
	for i, t := range terms {
		out[i] = rewrite.Term{Coef: t.coef, Rows: t.rows}
	}
	return out
}
