package bracket

import (
	"fmt"

	"alg/algebra/bracket/internal/rewrite"
	"alg/algebra/linear"
	"alg/algebra/steps"
)

// straightenByRows is the default method. Package rewrite does the work; this file translates to and from it.
func straightenByRows(run *steps.Run, a *alphabet, terms []term) (Poly, error) {
	config := rewrite.Config{
		Letters: len(a.points),
		TwoRows: func(x, y []letter) ([]rewrite.Term, error) {
			straight, err := (&reduction{run: run.Quiet(), white: true}).reduce([]term{unit(x, y)})
			return toRewrite(straight), err
		},
	}
	if run.Tracing() {
		config.Observer = &rowTrace{alphabet: a, outer: run, inner: run.Nested()}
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

func fromRewrite(terms []rewrite.Term) []term {
	out := make([]term, len(terms))
	for i, t := range terms {
		out[i] = term{t.Coef, t.Rows}
	}
	return out
}

// rowTrace records the rewritings of each stage as the inner steps of that stage.
type rowTrace struct {
	alphabet     *alphabet
	outer, inner *steps.Run
}

func (r *rowTrace) WholeLimit() int { return wholeLimit }

func (r *rowTrace) Rewrote(m rewrite.Move) {
	a, x, y := r.alphabet, m.Upper, m.Lower
	if lexicographic(x, y) > 0 {
		x, y = y, x
	}
	t := term{m.Term.Coef, m.Term.Rows}
	before, after := a.beforeAndAfter(t, fromRewrite(m.Replacement), fromRewrite(m.Whole), m.HasWhole)
	r.inner.Record(steps.Step{
		Rule:   "two-row syzygy",
		Note:   a.describeViolation(x, y, violation(x, y)),
		Using:  []steps.Identity{{Left: a.shown(unit(x, y)), Right: a.shown(fromRewrite(m.Syzygy)...)}},
		Before: before,
		After:  after,
	})
}

func (r *rowTrace) Finished(input, output []rewrite.Term) {
	inner := r.inner.Steps()
	r.inner = r.outer.Nested()
	if len(inner) == 1 {
		r.outer.Record(inner[0])
		return
	}
	before := r.alphabet.shown(fromRewrite(input)...)
	r.outer.Record(steps.Step{
		Rule:   "multiply in a bracket",
		Note:   fmt.Sprintf("the product of %d brackets is straightened", Degree(before)),
		Before: before,
		After:  r.alphabet.shown(fromRewrite(output)...),
		Steps:  inner,
	})
}
