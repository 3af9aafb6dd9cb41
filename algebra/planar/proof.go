package planar

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
)

// Step is an object with its coordinates: one for a scalar, three for a point or a line, a multiple of the cosine and sine for an
// angle, and for a conic the coefficients of x², xy, y², xz, yz and z².
type Step struct {
	Term        *Term
	Coordinates []number.Rat
}

// Proof is the calculation that shows a claim, or the points at which it fails.
type Proof struct {
	*Scene
	Frame Frame
	// Start has the free points, and Steps each further object once, after its parts. The last is the claim.
	Start, Steps []Step
	// Counterexample is nil if the claim holds. Otherwise it has all points, and Value is a coordinate of the claim that is not 0.
	Counterexample []Step
	Value          number.Rat
}

// Holds reports whether the claim vanishes.
func (p *Proof) Holds() bool { return p.Counterexample == nil }

// Width returns the most terms in a numerator or denominator of a coordinate.
func (p *Proof) Width() (width int) {
	for _, s := range p.Steps {
		for _, c := range s.Coordinates {
			num, den := polynomial.Parts(c)
			width = max(width, num.Len(), den.Len())
		}
	}
	return width
}

// Prove decides the claim, in coordinates with these names.
func (s *Scene) Prove(run *steps.Run, name Namer) (*Proof, error) {
	if err := s.checkScales(); err != nil {
		return nil, err
	}
	if v, err := s.sample(run); err == nil && !isZero(s.Claim, v) {
		return s.refute(run)
	}
	p, seen := &Proof{Scene: s}, map[string]bool{}
	e, frame := s.generic(run, name)
	e.record = func(t *Term, v vector[number.Rat]) {
		if key := t.String(); !seen[key] {
			p.Steps, seen[key] = append(p.Steps, Step{t, v}), true
		}
	}
	v, err := e.claim()
	if err != nil {
		return nil, err
	} else if !isZero(s.Claim, v) {
		return s.refute(run)
	}
	for _, x := range slices.SortedFunc(slices.Values(s.Free()), bracket.Point.Compare) {
		p.Start = append(p.Start, Step{Name(x), e.points[x]})
	}
	p.Frame = frame
	return p, nil
}

// refute draws small numbers from ever wider ranges, and keeps the smallest points that break the claim while as many as can
// be are apart, and off the lines through the others.
func (s *Scene) refute(run *steps.Run) (*Proof, error) {
	p, random := &Proof{Scene: s}, rand.New(rand.NewPCG(1, 3))
	least := [3]int{math.MaxInt}
	for try, found := 0, 0; found < max(3, 1000/(10+len(s.Points))); try++ {
		reach := int64(3 + (try-found)/20*(1+try/400))
		e := s.rational(run, func(bracket.Point, int) number.Rat { return number.Int(random.Int64N(2*reach+1) - reach) })
		v, err := e.claim()
		if _, unlucky := errors.AsType[*Degenerate](err); err != nil && !unlucky || run.Err() != nil {
			return nil, errors.Join(run.Err(), err)
		} else if err != nil || isZero(s.Claim, v) {
			continue
		}
		placed, size := []Step{}, [3]int{}
		for i, x := range s.Points {
			own := e.points[x]
			if slices.ContainsFunc(placed[max(i-50, 0):], func(other Step) bool { return own.apart(other.Coordinates).isZero() }) {
				size[0]++
			}
			for j := 0; j < i && i < 8; j++ { // three on a line may suggest a special case
				for _, other := range placed[:j] {
					if own.cross(placed[j].Coordinates).dot(other.Coordinates).IsZero() {
						size[1]++
					}
				}
			}
			for _, c := range own {
				size[2] += c.BitLen() * c.BitLen()
			}
			placed = append(placed, Step{Name(x), own})
		}
		if found++; slices.Compare(size[:], least[:]) < 0 {
			if s.Claim.Kind == Angle {
				v = v[1:]
			}
			p.Counterexample, p.Value, least = placed, v[slices.IndexFunc(v, func(c number.Rat) bool { return !c.IsZero() })], size
		}
	}
	return p, nil
}
