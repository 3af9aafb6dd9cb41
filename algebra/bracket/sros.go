package bracket

import (
	"fmt"
	"slices"

	"alg/algebra/steps"
)

// straightenBySros is the Sros algorithm. Sros is well defined on bracket polynomials, and Sros of a straight tableau
// leads with that tableau. So the leading term of Sros(f) is the leading term of the straight form of f, and
// subtracting its Sros leaves the same problem with a lower leading term.
func straightenBySros(run *steps.Run, a *alphabet, terms []term) ([]term, error) {
	var remainder queue
	for _, t := range terms {
		rolled, err := roll(run, t, true)
		if err != nil {
			return nil, err
		}
		for _, s := range rolled {
			remainder.add(s.rows.columnKey(), s.coef, s.rows)
		}
	}
	if run.Tracing() {
		run.Record(steps.Step{
			Rule:  "straight roll-and-sort",
			Note:  "the remainder starts as Sros of the input",
			Using: srosIdentity(a, terms, remainder.pending()),
		})
	}
	var result []term
	for {
		lead, found := remainder.pop()
		if !found {
			return result, nil
		}
		result = append(result, lead)
		run.Report(fmt.Sprintf("Sros: %d terms found, %d in the remainder", len(result), len(remainder.keys)))
		image, err := roll(run, lead, true)
		if err != nil {
			return nil, err
		}
		for _, s := range image {
			if !slices.EqualFunc(s.rows, lead.rows, slices.Equal) {
				remainder.add(s.rows.columnKey(), s.coef.Neg(), s.rows)
			}
		}
		if run.Tracing() {
			step := steps.Step{
				Rule:  "leading term",
				Note:  "it goes to the result, and its Sros is subtracted from the remainder",
				Using: srosIdentity(a, []term{lead}, image),
				State: []steps.Named{{Name: "new term", Formula: a.shown(lead)}},
			}
			if len(remainder.keys) <= wholeLimit {
				step.State = append(step.State, steps.Named{Name: "remainder", Formula: a.shownFormally(remainder.pending()...)})
			}
			run.Record(step)
		}
	}
}

func srosIdentity(a *alphabet, terms, image []term) []steps.Identity {
	return []steps.Identity{{
		Left:  steps.Apply{Operator: "sros", Args: []steps.Formula{a.shownFormally(terms...)}},
		Right: a.shownFormally(image...),
	}}
}
