package brackets

import (
	"alg/algebra/cayley"
	"alg/eval/internal/core"
)

var (
	errNoNormalForm = &core.Hinted{Message: "points with hypotheses have no normal form", Hint: "== and prove decide with the hypotheses; straighten treats the points as free"}
	errNoScene      = &core.Hinted{Message: "points with hypotheses cannot make a conic", Hint: "conic(A, B, C, D, E, F) is the condition that six lie on one"}
)

// assumes reports whether a hypothesis bears on a point of e.
func (s *Space) assumes(e cayley.Expr) bool {
	return s.Hypotheses != nil && s.Hypotheses.Constrains(cayley.PointsOf(e)...)
}
