package brackets

import (
	"cmp"
	"fmt"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/eval/internal/core"
	"alg/eval/internal/roster"
)

// Space is a space of points, and the space in which a session starts.
type Space struct {
	size int // of a full bracket; 0 if brackets may have any length
	roster.Roster

	Construction *incidence.Construction // in the plane, if brackets may have any length
	LastProof    *incidence.Proof
}

func newProjective(size int) *Space {
	return &Space{size: size, Roster: roster.New("point"), Construction: incidence.New(cmp.Or(size, 3))}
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

// Constrains reports whether a constructed point occurs in one of the polynomials.
func (s *Space) Constrains(polys ...bracket.Poly) bool {
	return s.Construction.Len() > 0 && s.Construction.Constrains(bracket.PointsOf(bracket.Brackets(polys...))...)
}
