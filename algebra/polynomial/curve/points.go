package curve

import (
	"math/big"
	"slices"

	"alg/algebra/polynomial"
)

// plane holds what the curves of one picture share.
type plane struct {
	ring  polynomial.Ring
	names [2]string
	bits  int                     // to which coordinates of special points are known
	known map[string][]*big.Float // the roots of polynomials in one variable
}

// place is a point whose coordinates are right to the bits of the plane.
type place [2]*big.Float

func (p place) rounded() (at Point) {
	at[0], _ = p[0].Float64()
	at[1], _ = p[1].Float64()
	return at
}

// term is one of a polynomial with integer coefficients.
type term struct {
	coefficient *big.Int
	exponents   [2]int
}

// terms returns those of a multiple of f that has integer coefficients.
func (pl *plane) terms(f polynomial.Poly) (all []term) {
	f, _ = polynomial.Parts(pl.ring.Number(f))
	for c, exponents := range f.Terms() {
		t := term{coefficient: c.Big().Num()}
		for j, name := range f.Names() {
			t.exponents[slices.Index(pl.names[:], name)] = int(exponents[j])
		}
		all = append(all, t)
	}
	return all
}

// roots returns the real roots of a polynomial in one of the variables, in order. It gives 0 none.
func (pl *plane) roots(f polynomial.Poly) ([]*big.Float, error) {
	if f.IsConstant() {
		return nil, nil
	}
	factors, err := pl.ring.Factor(f)
	if err != nil {
		return nil, err
	}
	var all []*big.Float
	for _, factor := range factors {
		key := factor.Base.String()
		if _, found := pl.known[key]; !found {
			dense := make([]big.Int, factor.Base.Degree()+1)
			for _, t := range pl.terms(factor.Base) {
				dense[t.exponents[0]+t.exponents[1]].Set(t.coefficient)
			}
			if pl.known[key], err = realRoots(pl.ring.Run, dense, pl.bits); err != nil {
				return nil, err
			}
		}
		all = append(all, pl.known[key]...)
	}
	slices.SortFunc(all, (*big.Float).Cmp)
	return all, nil
}

// passes reports whether a polynomial is no further from 0 at a place than the error of its coordinates explains.
func (pl *plane) passes(f []term, at place) bool {
	precision := uint(pl.bits + 64)
	sum, size := new(big.Float).SetPrec(precision), new(big.Float).SetPrec(precision)
	for _, t := range f {
		x := new(big.Float).SetPrec(precision).SetInt(t.coefficient)
		for axis, k := range t.exponents {
			for range k {
				x.Mul(x, at[axis])
			}
		}
		sum.Add(sum, x)
		size.Add(size, x.Abs(x))
	}
	return sum.Abs(sum).Cmp(size.SetMantExp(size, 24-pl.bits)) <= 0
}

// meet returns the real common points of two polynomials without a common factor, and none if one is 0. Their coordinates are
// among the roots of the two resultants, of which it also returns those for the first coordinate.
func (pl *plane) meet(f, g polynomial.Poly) (common []place, abscissas []*big.Float, err error) {
	var roots [2][]*big.Float
	for axis := range roots {
		resultant, err := pl.ring.Resultant(f, g, pl.names[1-axis])
		if err == nil {
			roots[axis], err = pl.roots(resultant)
		}
		if err != nil {
			return nil, nil, err
		}
	}
	first, second := pl.terms(f), pl.terms(g)
	for _, x := range roots[0] {
		for _, y := range roots[1] {
			if at := (place{x, y}); pl.passes(first, at) && pl.passes(second, at) {
				common = append(common, at)
			}
		}
		if err := pl.ring.Run.Err(); err != nil {
			return nil, nil, err
		}
	}
	return common, roots[0], nil
}

// common returns the points that lie on all curves, other than by a component that all share, and reports whether there is such a one.
func (pl *plane) common(curves [][]*component) (points []Point, shared bool, err error) {
	for _, c := range curves[0] {
		other := slices.IndexFunc(curves, func(curve []*component) bool { return !slices.Contains(curve, c) })
		if other < 0 {
			shared = true
			continue
		}
		for _, d := range curves[other] {
			places, _, err := pl.meet(c.poly, d.poly)
			if err != nil {
				return nil, false, err
			}
			points = append(points, pl.onAll(curves, places)...)
		}
	}
	return distinct(points), shared, nil
}

func (pl *plane) onAll(curves [][]*component, places []place) (points []Point) {
	for _, at := range places {
		misses := func(curve []*component) bool {
			return !slices.ContainsFunc(curve, func(c *component) bool { return pl.passes(c.terms, at) })
		}
		if !slices.ContainsFunc(curves, misses) {
			points = append(points, at.rounded())
		}
	}
	return points
}

func distinct(points []Point) []Point {
	slices.SortFunc(points, func(a, b Point) int { return slices.Compare(a[:], b[:]) })
	return slices.Compact(points)
}
