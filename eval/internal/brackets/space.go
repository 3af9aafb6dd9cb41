package brackets

import (
	"cmp"
	"fmt"
	"slices"

	"alg/algebra/binomial"
	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/algebra/number"
	"alg/algebra/planar"
	"alg/eval/internal/core"
	"alg/eval/internal/roster"
)

// Space is a space of points, and the space in which a session starts.
type Space struct {
	size int // of a full bracket; 0 if brackets may have any length
	roster.Roster

	Construction *incidence.Construction        // in the plane, if brackets may have any length
	fixed        map[bracket.Point][]number.Rat // the coordinates of the points that have them
	frame        []bracket.Point                // those that are independent of the earlier ones; the rest are constructed from these
	Anchors      map[string]string              // the points that were made to hold a line, with its name
	parameters   map[string]bool                // that occur in the construction or in coordinates
	LastProof    *incidence.Proof
	Hypotheses   *binomial.Hypotheses // nil until one is assumed; then no point is constructed

	Metric    bool                 // it is the Euclidean plane
	Placed    map[string]Placement // all points that are not free
	HasScene  bool                 // one of them has been left to scenes
	LastClaim *planar.Term         // of the last proof, if LastProof is nil
}

func newProjective(size int) *Space {
	return &Space{size: size, Anchors: map[string]string{}, Placed: map[string]Placement{}, Roster: roster.New("point"), fixed: map[bracket.Point][]number.Rat{}, parameters: map[string]bool{}, Construction: incidence.New(cmp.Or(size, 3))}
}

func useProjective(c *core.Call) (core.Value, error) {
	n, err := c.Count(0)
	if err == nil && (n < 1 || n > 1000) {
		err = c.Errorf(0, "the dimension must be from 1 to 1000")
	}
	return core.SpaceValue{Space: newProjective(n + 1)}, err
}

func (s *Space) Describe() string {
	switch s.size {
	case 0:
		return "the algebra of brackets"
	case 3:
		if s.Metric {
			return "the Euclidean plane"
		}
		return "the plane"
	}
	return fmt.Sprintf("projective %d-space", s.size-1)
}

func (s *Space) Cayley() cayley.Space { return s.Construction.Space() }

// SpaceOf returns the space of v, or for a number or nil the current one.
func SpaceOf(c *core.Call, v core.Value) (*Space, error) {
	home := c.Space
	if r, ok := v.(core.Resident); ok {
		home = cmp.Or(r.Home(), home)
	}
	s, ok := home.(*Space)
	if !ok {
		return nil, &core.Hinted{Message: c.Node.Name + " has no meaning in " + home.Describe(), Hint: "use brackets starts a space of points"}
	}
	return s, nil
}

// Constrains reports whether a point that is constructed, or has coordinates, occurs in one of the polynomials.
func (s *Space) Constrains(polys ...bracket.Poly) bool {
	if s.Construction.Len() == 0 && len(s.frame) == 0 && !s.Metric && !s.HasScene && s.Hypotheses == nil {
		return false
	}
	points := bracket.PointsOf(bracket.Brackets(polys...))
	return s.Construction.Constrains(points...) || slices.ContainsFunc(points, s.IsFixed) || s.InScene(points...) || s.Hypotheses.Constrains(points...)
}

// IsFixed reports whether a point has homogeneous coordinates.
func (s *Space) IsFixed(p bracket.Point) bool { return s.fixed[p] != nil }
