package bracket

import (
	"fmt"
	"slices"

	"alg/algebra/steps"
)

// straightenBySros is the Sros algorithm. Sros is well defined on bracket polynomials, and Sros of a straight tableau
// leads with that tableau. So the leading term of Sros(f) is the leading term of the straight form of f, and
// subtracting its Sros leaves the same problem with a lower leading term.
func straightenBySros(run *steps.Run, a *alphabet, terms []term, trace *solving) ([]term, error) {
	var remainder queue
	for _, t := range terms {
		rolled, err := roll(run.Quiet(), nil, t, true)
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
			State: []steps.Named{{Name: "remainder", Formula: a.shownFormally(remainder.pending()...)}},
		})
	}
	var result []term
	for {
		lead, found := remainder.pop()
		if !found {
			trace.finish("the remainder is 0, and only what vanishes has that Sros")
			return result, nil
		}
		result = append(result, lead)
		run.Report(fmt.Sprintf("Sros: %d terms found, %d in the remainder", len(result), len(remainder.keys)))
		image, err := roll(run.Quiet(), nil, lead, true)
		if err != nil {
			return nil, err
		}
		for _, s := range image {
			if !slices.EqualFunc(s.rows, lead.rows, slices.Equal) {
				remainder.add(s.rows.columnKey(), s.coef.Neg(), s.rows)
			}
		}
		if run.Tracing() {
			trace.record(steps.Step{
				Rule:  "leading term",
				Note:  "that of the remainder goes to the result, and its Sros is subtracted from the remainder",
				Using: srosIdentity(a, []term{lead}, image),
				State: []steps.Named{{Name: "remainder", Formula: a.shownFormally(remainder.pending()...)}},
			}, a.shown(lead))
		}
	}
}

// srosIdentity is nil in an order of the points for which there is no operator to name.
func srosIdentity(a *alphabet, terms, image []term) []steps.Identity {
	if !a.natural {
		return nil
	}
	return []steps.Identity{{
		Left:  steps.Apply{Operator: "sros", Args: []steps.Formula{a.shownFormally(terms...)}},
		Right: a.shownFormally(image...),
	}}
}
