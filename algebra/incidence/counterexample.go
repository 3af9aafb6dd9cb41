package incidence

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// refute draws integer coordinates from ever wider ranges, and keeps the smallest of those that break the conclusion
// with all points apart that can be.
func (p *Proof) refute(run *steps.Run, conclusion bracket.Poly) error {
	c, random := p.Construction, rand.New(rand.NewPCG(1, 3))
	points, definitions := p.Relevant()
	for _, d := range definitions {
		points = append(points, d.Point)
	}
	smallest := math.MaxInt
	for try, found := 0, 0; found < 30; try++ {
		if err := run.Err(); err != nil {
			return err
		}
		reach := int64(2 + try/40*(1+try/400))
		s := newSample(c, exact, func(bracket.Point) ([]number.Rat, error) {
			v := make([]number.Rat, c.size)
			for i := range v {
				v[i] = number.Int(random.Int64N(2*reach+1) - reach)
			}
			return v, nil
		})
		s.tidy = makePrimitive
		placed, size := place(s, points)
		value, err := bracket.Evaluate(run, conclusion, exact, s.at)
		if err != nil {
			return fmt.Errorf("looking for a counterexample: %w", err)
		}
		if value.IsZero() || !c.apart(placed) {
			continue
		}
		if found++; size < smallest {
			p.Counterexample, p.Value, smallest = placed, value, size
		}
	}
	return nil
}

// place returns the points with their coordinates, and a measure of how large those are.
func place(s *sample[number.Rat], points []bracket.Point) (placed []Placed, size int) {
	placed = []Placed{}
	for _, x := range points {
		v, _ := s.at(x, 0) // drawing cannot fail
		for _, entry := range v {
			size += entry.BitLen() * entry.BitLen()
		}
		placed = append(placed, Placed{x, v})
	}
	return placed, size
}

func makePrimitive(v []number.Rat) {
	var divisor number.Rat
	for _, x := range v {
		divisor = number.GCD(divisor, x)
	}
	for i := 0; i < len(v) && !divisor.IsZero(); i++ {
		v[i] = v[i].Quo(divisor)
	}
}

// apart reports whether no point is zero, and no two coincide unless they always do.
func (c *Construction) apart(placed []Placed) bool {
	seen := map[string]bracket.Point{}
	for _, x := range placed {
		i := slices.IndexFunc(x.Coordinates, func(r number.Rat) bool { return !r.IsZero() })
		if i < 0 {
			return false
		}
		var key string
		for _, r := range x.Coordinates {
			key += r.Quo(x.Coordinates[i]).String() + " "
		}
		if y, found := seen[key]; found && c.rank([]bracket.Point{x.Point, y}) == 2 {
			return false
		}
		seen[key] = x.Point
	}
	return true
}
