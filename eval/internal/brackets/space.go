package brackets

import (
	"cmp"
	"fmt"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/algebra/number"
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
	parameters   map[string]bool                // that occur in the construction or in coordinates
	LastProof    *incidence.Proof
}

func newProjective(size int) *Space {
	return &Space{size: size, Roster: roster.New("point"), fixed: map[bracket.Point][]number.Rat{}, parameters: map[string]bool{}, Construction: incidence.New(cmp.Or(size, 3))}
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
	if s.Construction.Len() == 0 && len(s.frame) == 0 {
		return false
	}
	points := bracket.PointsOf(bracket.Brackets(polys...))
	return s.Construction.Constrains(points...) || slices.ContainsFunc(points, s.isFixed)
}

func (s *Space) isFixed(p bracket.Point) bool { return s.fixed[p] != nil }
