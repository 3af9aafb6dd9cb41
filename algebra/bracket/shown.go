package bracket

import (
	"fmt"

	"alg/algebra/linear"
	"alg/algebra/steps"
)

// wholeLimit is the number of terms up to which a step shows the whole polynomial. Beyond it, a step shows only the
// term that it changes, so that a trace stays proportional to the work.
const wholeLimit = 60

// beforeAndAfter gives the two sides of the step that replaced t: if small is set, the polynomial, which now is whole.
func (a *alphabet) beforeAndAfter(t term, replacement, whole []term, small bool) (before, after Poly) {
	before, after = a.shown(t), a.shown(replacement...)
	if !small {
		return before, after
	}
	now := a.shown(whole...)
	return now.Sub(after).Add(before), now
}

func (a *alphabet) describeViolation(x, y []letter, k int) string {
	return fmt.Sprintf("in column %d, %v of [%v] stands above %v of [%v]", k+1, a.points[x[k]], a.row(x), a.points[y[k]], a.row(y))
}

func (a *alphabet) tableaux(run *steps.Run, terms []term) (Tableaux, error) {
	var out linear.Builder[Tableau]
	for _, t := range terms {
		if run.Err() != nil {
			break
		}
		out.Add(t.coef, NewTableau(a.rows(t.rows)...))
	}
	return out.Sum(run)
}

// shown and shownFormally give the formulas of a trace.
func (a *alphabet) shown(terms ...term) Poly {
	p, _ := a.poly(nil, terms) // a nil run never fails
	return p
}

func (a *alphabet) shownFormally(terms ...term) Tableaux {
	f, _ := a.tableaux(nil, terms)
	return f
}
