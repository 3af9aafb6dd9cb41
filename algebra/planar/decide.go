package planar

import (
	"errors"
	"fmt"
	"hash/fnv"
	"maps"
	"math/rand/v2"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
)

// sample evaluates the claim modulo a prime, at points that depend only on their names.
func (s *Scene) sample(run *steps.Run) (v vector[number.Residue], err error) {
	return s.modular(run).claim()
}

func (s *Scene) modular(run *steps.Run) *evaluator[number.Residue] {
	e := &evaluator[number.Residue]{Scene: s, run: run, choose: func(p bracket.Point, i int) number.Residue {
		h := fnv.New64a()
		_, _ = h.Write([]byte(p.String())) // a hash takes all it is given
		return number.Residue(rand.New(rand.NewPCG(h.Sum64(), uint64(i+2))).Uint64N(number.Prime))
	}}
	e.embed = func(c number.Rat) number.Residue {
		residue, defined := c.Residue()
		if !defined {
			panic(failure{errors.New("a denominator is a multiple of the prime")})
		}
		return residue
	}
	return e
}

func (s *Scene) rational(run *steps.Run, choose func(bracket.Point, int) number.Rat) *evaluator[number.Rat] {
	return &evaluator[number.Rat]{Scene: s, run: run, choose: choose, tidy: primitive, embed: func(c number.Rat) number.Rat { return c }}
}

// Frame is a choice of coordinates that loses no generality.
type Frame int

// The frames.
const (
	NoFrame    Frame = iota // some points have coordinates of their own
	Motion                  // the first free point is the origin, and the second lies on the x axis
	FourPoints              // the first four free points are the unit points
	Parabola                // five free points make the conic xz = y²
)

// Namer names coordinate i of a point, as [Scene.Prove] takes it; i = -1 is its place on a line or conic.
type Namer func(p bracket.Point, i int) string

// hidden gives names that no parameter of a user can have.
func hidden(p bracket.Point, i int) string { return fmt.Sprintf("?%v?%d", p, i+1) }

// generic returns an evaluator in rational functions.
func (s *Scene) generic(run *steps.Run, name Namer) (*evaluator[number.Rat], Frame) {
	e := s.rational(run, func(p bracket.Point, i int) number.Rat { return polynomial.Parameter(name(p, i)) })
	e.given = map[bracket.Point]vector[number.Rat]{}
	if s.find(func(t *Term) bool { return t.Op == Coordinates }) != nil {
		return e, NoFrame
	}
	var zero number.Rat
	one, free, frame := number.Int(1), s.Free(), FourPoints
	places := []vector[number.Rat]{{one, zero, zero}, {zero, one, zero}, {zero, zero, one}, {one, one, one}}
	conic := s.find(func(t *Term) bool {
		return t.Op == ConicThrough && len(t.Points()) == 5 && !slices.ContainsFunc(t.Args, func(p *Term) bool { return p.Op != Named || !slices.Contains(free, p.Point) })
	})
	if s.Metric {
		if about := s.find(func(t *Term) bool { return t.Op == CircleAbout }); about != nil && about.Args[0].Op == Named && slices.Contains(free, about.Args[0].Point) {
			center := about.Args[0].Point
			free = slices.Insert(slices.DeleteFunc(free, func(p bracket.Point) bool { return p == center }), 0, center)
		}
		if frame, places = Motion, []vector[number.Rat]{{zero, zero, one}}; len(free) > 1 {
			places = append(places, vector[number.Rat]{e.choose(free[1], 0), zero, one})
		}
	} else if conic != nil {
		frame, free, places = Parabola, conic.Points(), []vector[number.Rat]{places[0], places[2], places[3]}
		for _, p := range free[3:] {
			t := e.choose(p, -1)
			places = append(places, vector[number.Rat]{one, t, t.Mul(t)})
		}
	}
	for i := range min(len(free), len(places)) {
		e.given[free[i]] = places[i]
	}
	return e, frame
}

// Check returns an error unless all objects exist in general. It takes for granted what the parts of the claim need, such as that
// the point of a tangent is on its conic, unless thorough is set.
func (s *Scene) Check(run *steps.Run, thorough bool) error {
	if err := s.checkScales(); err != nil {
		return err
	}
	needs := func(t *Term) bool { return t.Op == Second || t.Op == Tangent || t.Op == Ratio || t.Op == Conjugate }
	if _, err := s.sample(run); err == nil && !needs(s.Claim) && (!thorough || s.find(needs) == nil) {
		return nil
	}
	e, _ := s.generic(run, hidden)
	_, err := e.claim()
	return err
}

// isZero reports whether coordinates say that a claim holds.
func isZero[F number.Field[F]](claim *Term, v vector[F]) bool {
	return v.isZero() || claim.Kind == Angle && v[1].IsZero()
}

// Vanishes reports whether the claim is zero wherever its objects exist.
func (s *Scene) Vanishes(run *steps.Run) (bool, error) {
	if err := s.checkScales(); err != nil {
		return false, err
	}
	if v, err := s.sample(run); err == nil && !isZero(s.Claim, v) {
		return false, nil
	}
	e, _ := s.generic(run, hidden)
	v, err := e.claim()
	return err == nil && isZero(s.Claim, v), err
}

// Constant returns the value of a scalar, if that is the same wherever the points are.
func (s *Scene) Constant(run *steps.Run) (value number.Rat, constant bool, err error) {
	if err := s.checkScales(); err != nil {
		return value, false, err
	}
	e, _ := s.generic(run, hidden)
	v, err := e.claim()
	if err != nil {
		return value, false, err
	}
	return v[0], (s.Metric || v.isZero()) && !slices.ContainsFunc(polynomial.Names(v[0]), func(name string) bool { return name[0] == '?' }), nil
}

// At returns the coordinates of the claim at those of its points, in threes. It is an error if a point that is free, also on a
// line or a conic, has none, or if those of a constructed point do not fit its definition.
func (s *Scene) At(run *steps.Run, given map[bracket.Point][]number.Rat) ([]number.Rat, error) {
	e := s.rational(run, func(p bracket.Point, _ int) number.Rat {
		panic(failure{fmt.Errorf("the point %v has no coordinates", p)})
	})
	e.given = map[bracket.Point]vector[number.Rat]{}
	for _, p := range slices.SortedFunc(maps.Keys(given), bracket.Point.Compare) {
		if e.given[p] = given[p]; e.given[p].isZero() {
			return nil, fmt.Errorf("the coordinates of %v cannot all be 0", p)
		}
	}
	return e.claim()
}
