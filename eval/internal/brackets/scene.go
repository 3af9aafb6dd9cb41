package brackets

import (
	"cmp"
	"errors"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/algebra/number"
	"alg/algebra/planar"
	"alg/eval/internal/core"
	"alg/eval/internal/scalars"
	"alg/lang"
)

// This file holds the points that an incidence construction cannot: those of the Euclidean plane, and those that rest on a conic.
// The construction takes them as free, so all that it finds to vanish does. Whatever else is asked about them goes to a scene.

// Placement is how a point is constructed.
type Placement struct {
	planar.Definition                       // without a locus outside the plane
	Plain             *incidence.Definition // nil unless the locus is a Cayley expression
	InScene           bool                  // the construction does not hold it
	Order             int
	Pruned            bool // its formula may have lost terms that vanished when it was made
}

func useEuclidean(*core.Call) (core.Value, error) {
	s := newProjective(3)
	s.Metric = true
	return core.SpaceValue{Space: s}, nil
}

// InScene reports whether the construction does not know all about one of the points.
func (s *Space) InScene(points ...bracket.Point) bool {
	return s.Metric && len(points) > 0 || s.HasScene && slices.ContainsFunc(points, func(p bracket.Point) bool { return s.Placed[p.String()].InScene })
}

func (s *Space) needsScene(e cayley.Expr) bool {
	return (s.Metric || s.HasScene) && s.InScene(cayley.PointsOf(e)...)
}

// Scene returns a claim with the present definitions.
func (s *Space) Scene(claim *planar.Term, more ...bracket.Point) (*planar.Scene, error) {
	if s.Hypotheses != nil && s.Hypotheses.Constrains(claim.Points()...) {
		return nil, errNoScene
	}
	return planar.NewScene(s.Metric, func(p bracket.Point) (planar.Definition, bool) {
		d := s.Placed[p.String()].Definition
		return d, d.Locus != nil
	}, claim, more...)
}

// OrderedScene is Scene with the free points first, by name, and the others in the order of their construction.
func (s *Space) OrderedScene(claim *planar.Term, more ...bracket.Point) (*planar.Scene, error) {
	scene, err := s.Scene(claim, more...)
	if err != nil {
		return nil, err
	}
	order := func(p bracket.Point) int {
		if x, constructed := s.Placed[p.String()]; constructed {
			return x.Order
		}
		return -1
	}
	return s.Scene(claim, slices.SortedFunc(slices.Values(scene.Points), func(p, q bracket.Point) int { return cmp.Or(order(p)-order(q), p.Compare(q)) })...)
}

// Ask puts a question to the scene of a claim, so that it can be abandoned.
func Ask[T any](t *core.Thread, s *Space, claim *planar.Term, question func(*planar.Scene) (T, error)) (answer T, err error) {
	scene, err := s.Scene(claim)
	if err != nil {
		return answer, err
	}
	return core.Abandonable(t, func() (T, error) { return question(scene) })
}

// Decide reports whether a claim vanishes.
func (s *Space) Decide(t *core.Thread, claim *planar.Term) (bool, error) {
	run := t.Run
	if run.Tracing() {
		t.Note(t.Pos, "this is decided by coordinates, which prove shows")
	}
	return Ask(t, s, claim, func(scene *planar.Scene) (bool, error) { return scene.Vanishes(run) })
}

// Constant returns the value of a scalar that is the same wherever the free points are.
func (s *Space) Constant(t *core.Thread, claim *planar.Term) (number.Rat, error) {
	run := t.Run
	return Ask(t, s, claim, func(scene *planar.Scene) (number.Rat, error) {
		value, constant, err := scene.Constant(run)
		if err == nil && (!constant || claim.Kind != planar.Scalar) {
			err = &core.Hinted{Message: "beside conics and in the Euclidean plane, only a constant has a normal form", Hint: "== and prove decide all the same"}
		}
		return value, err
	})
}

// Term returns a Cayley expression, a quotient or a number as a term of the plane, or nil. The scale of a single point or line is lost.
func (s *Space) Term(v core.Value) *planar.Term {
	switch v := core.Unwrapped(v).(type) {
	case core.Rational:
		return planar.Constant(v.Rat)
	case Quotient:
		num, den := v.Parts()
		quotient, _ := planar.New(planar.Quotient, planar.Scalar, s.Term(num), s.Term(den)) // it is short
		return quotient
	}
	if g, ok := s.AsGeometric(v); ok {
		return planar.FromCayley(g.Sum, g.Grade)
	}
	return nil
}

// Coincidence returns the claim that two single points or lines of a scene are the same, or nil if x and y are no such.
func (s *Space) Coincidence(x, y core.Value) *planar.Term {
	a, okA := x.(Geometric)
	b, okB := y.(Geometric)
	if !okA || !okB || a.Space != s || b.Space != s || a.Grade != b.Grade || !s.needsScene(a.Sum) && !s.needsScene(b.Sum) {
		return nil
	}
	sides := []*planar.Term{s.Term(a), s.Term(b)}
	if sides[0].Op == planar.Exact || sides[1].Op == planar.Exact {
		return nil
	}
	claim, _ := planar.New(planar.Equal, planar.Condition, sides...) // it is as short as they are
	return claim
}

// Compare leaves out the scale where that has no meaning.
func (g Geometric) Compare(t *core.Thread, x, y core.Value) (equal, decided bool, err error) {
	claim := g.Space.Coincidence(x, y)
	if claim != nil {
		equal, err = g.Space.Decide(t, claim)
	}
	return equal, claim != nil, err
}

// TermAt is the built-in at, for a term. A Euclidean point has two coordinates.
func (s *Space) TermAt(c *core.Call, claim *planar.Term, pairs []core.Pair) (core.Value, error) {
	x, run := scalars.NewIndeterminates(c.Thread), c.Run
	given, err := byPoint(s, c, pairs, func(e lang.Expr) ([]number.Rat, error) {
		defer func(own core.Space) { c.Space = own }(c.Space)
		if c.Space = cmp.Or(c.Caller, c.Space); !s.Metric {
			return x.Coordinates(e, c.Env, 3)
		}
		row, err := x.Coordinates(e, c.Env, 2)
		return append(row, number.Int(1)), err
	})
	if err != nil {
		return nil, err
	}
	v, err := Ask(c.Thread, s, claim, func(scene *planar.Scene) ([]number.Rat, error) { return scene.At(run, given) })
	switch {
	case err != nil:
		return nil, err
	case len(v) == 1:
		return x.Value(v[0])
	case s.Metric && claim.Kind == planar.Point && !v[2].IsZero():
		v = []number.Rat{v[0].Quo(v[2]), v[1].Quo(v[2])}
	case s.Metric && claim.Kind == planar.Point:
		v = v[:2] // a difference of points
	case !s.Metric && claim.Kind == planar.Line: // in the order of Plücker coordinates
		v = []number.Rat{v[2], v[1].Neg(), v[0]}
	}
	return x.List(v)
}

// nameless is a point or a line that is no Cayley expression.
type nameless interface{ IsFlat() bool }

func checkNamed(v core.Value, pos lang.Pos) error {
	if n, ok := v.(nameless); ok && n.IsFlat() {
		return lang.Errorf(pos, "this %s cannot stand in a bracket or a word", v.Kind()).WithHint("construct points by name, as in point M = midpoint(A, B); ∧, ∨ and incident take any")
	}
	return nil
}

// ErrInScene is the error of what needs an incidence construction.
var ErrInScene = errors.New("this is only for points that are constructed from lines, in a projective space")
