package cayley

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/steps"
)

// Contractor shortens bracket polynomials (Li and Wu 2003, section 5).
type Contractor struct {
	space     Space
	run       *steps.Run
	pads      []bracket.Point
	known     map[[2]bracket.Row]bracket.Poly
	exchanged map[[2]bracket.Row][]used
	draft     draft
	budget    int // of a level contraction
	// Mute, if it is set, names brackets that are to take part in no relation.
	Mute func(bracket.Row) bool
}

// NewContractor returns a contractor, which remembers the relations that it has met.
func (s Space) NewContractor(run *steps.Run) *Contractor {
	return &Contractor{space: s, run: run, pads: dummies("∗", s.Size), known: map[[2]bracket.Row]bracket.Poly{}, budget: levelBudget}
}

func (c *Contractor) usable(rows ...bracket.Row) bool {
	return c.Mute == nil || !slices.ContainsFunc(rows, c.Mute)
}

// levelBudget bounds the combinations of transformations that one level contraction tries.
const levelBudget = 2000
