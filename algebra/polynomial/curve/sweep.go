package curve

import (
	"math"
	"math/big"
	"slices"

	"alg/algebra/polynomial"
)

// step is the longest chord of a branch, as a part of the window.
const step = 1.0 / 400

// component is an irreducible curve. Over the strip between two neighbouring cuts its branches are graphs of monotone functions
// that do not meet, so the kth root over one abscissa joins the kth over the next.
type component struct {
	poly    polynomial.Poly
	terms   []term
	cuts    []*big.Float
	turning []Point // where it is singular, or has a tangent parallel to an axis
	upright bool    // it consists of the vertical lines at its cuts
}

func (pl *plane) component(f polynomial.Poly) (c *component, err error) {
	c = &component{poly: f, terms: pl.terms(f), upright: !slices.Contains(f.Names(), pl.names[1])}
	if c.upright {
		c.cuts, err = pl.roots(f)
		return c, err
	}
	for _, name := range f.Names() {
		derivative, err := pl.ring.Derivative(pl.ring.Number(f), name)
		if err != nil {
			return nil, err
		}
		slope, _ := polynomial.Parts(derivative)
		places, cuts, err := pl.meet(f, slope)
		if err != nil {
			return nil, err
		}
		c.cuts = append(c.cuts, cuts...)
		for _, at := range places {
			c.turning = append(c.turning, at.rounded())
		}
	}
	slices.SortFunc(c.cuts, (*big.Float).Cmp)
	c.cuts, c.turning = slices.Compact(c.cuts), distinct(c.turning)
	return c, nil
}

// fibre is the heights of the branches over an abscissa, as parts of the window, and -1 or 2 for those below or above it.
type fibre struct {
	x       *big.Float
	across  float64 // x as a part of the window
	heights []float64
}

// sweep traces one component in a window.
type sweep struct {
	*plane
	*component
	window Window
}

func (s sweep) number() *big.Float { return new(big.Float).SetPrec(uint(s.bits + 64)) }

func (s sweep) part(x *big.Float, axis int) float64 {
	offset, _ := s.number().Sub(x, big.NewFloat(s.window[axis][0])).Float64()
	return offset / s.window.size(axis)
}

// fibre finds the roots over x, which is no cut, in exact arithmetic.
func (s sweep) fibre(x *big.Float) (fibre, error) {
	exact, _ := x.Rat(nil)
	degree, shift := s.poly.Degree(), exact.Denom().BitLen()-1
	powers := []*big.Int{big.NewInt(1)}
	for i := range degree {
		powers = append(powers, new(big.Int).Mul(powers[i], exact.Num()))
	}
	p := make([]big.Int, degree+1)
	var product big.Int
	for _, t := range s.component.terms {
		product.Mul(t.coefficient, powers[t.exponents[0]])
		p[t.exponents[1]].Add(&p[t.exponents[1]], product.Lsh(&product, uint(shift*(degree-t.exponents[0]))))
	}
	roots, err := realRoots(s.ring.Run, p, 60)
	f := fibre{x: x, across: s.part(x, 0)}
	for _, y := range roots {
		height := s.part(y, 1)
		if height < -step/8 {
			height = -1
		} else if height > 1+step/8 {
			height = 2
		}
		f.heights = append(f.heights, height)
	}
	return f, err
}

func inside(height float64) float64 { return min(max(height, 0), 1) }

// hidden reports whether a monotone branch between two heights misses the window.
func hidden(a, b float64) bool { return a == b && (a == -1 || a == 2) }

// between appends the fibres after a and up to b, so close that no visible chord is longer than a step.
func (s sweep) between(fibres []fibre, a, b fibre) ([]fibre, error) {
	far := false
	for k := range min(len(a.heights), len(b.heights)) {
		p, q := a.heights[k], b.heights[k]
		far = far || !hidden(p, q) && math.Hypot(b.across-a.across, inside(q)-inside(p)) > step
	}
	x := s.number().Add(a.x, b.x)
	if x.SetMantExp(x, -1); !far || x.Cmp(a.x) == 0 || x.Cmp(b.x) == 0 {
		return append(fibres, b), nil
	}
	middle, err := s.fibre(x)
	if err == nil {
		fibres, err = s.between(fibres, a, middle)
	}
	if err != nil {
		return nil, err
	}
	return s.between(fibres, middle, b)
}

// beside returns the abscissa just to one side of a cut, beyond the error of that.
func (s sweep) beside(cut *big.Float, side float64) *big.Float {
	x, _ := cut.Float64()
	gap := big.NewFloat(side * max(math.Abs(x), s.window.size(0)))
	return s.number().Add(cut, gap.SetMantExp(gap, 8-s.bits))
}

// paths returns the visible arcs, in parts of the window.
func (s sweep) paths() (paths [][]Point, err error) {
	left, right := big.NewFloat(s.window[0][0]), big.NewFloat(s.window[0][1])
	cuts := slices.DeleteFunc(slices.Clone(s.cuts), func(x *big.Float) bool { return x.Cmp(left) < 0 || x.Cmp(right) > 0 })
	if s.upright {
		for _, x := range cuts {
			paths = append(paths, []Point{{s.part(x, 0), 0}, {s.part(x, 0), 1}})
		}
		return paths, nil
	}
	cuts = slices.Concat([]*big.Float{left}, cuts, []*big.Float{right})
	for i := 1; i < len(cuts); i++ {
		if from, to := s.beside(cuts[i-1], 1), s.beside(cuts[i], -1); from.Cmp(to) < 0 {
			arcs, err := s.strip(from, to)
			if err != nil {
				return nil, err
			}
			paths = append(paths, arcs...)
		}
	}
	return paths, nil
}

// strip returns the visible part of each branch, which is in one piece since the branch is monotone.
func (s sweep) strip(from, to *big.Float) (arcs [][]Point, err error) {
	first, err := s.fibre(from)
	if err != nil {
		return nil, err
	}
	last, err := s.fibre(to)
	if err != nil {
		return nil, err
	}
	fibres, err := s.between([]fibre{first}, first, last)
	if err != nil {
		return nil, err
	} else if slices.ContainsFunc(fibres, func(f fibre) bool { return len(f.heights) != len(first.heights) }) {
		return nil, errScale
	}
	for k := range first.heights {
		var arc []Point
		for i := 1; i < len(fibres); i++ {
			a, b := fibres[i-1], fibres[i]
			if hidden(a.heights[k], b.heights[k]) {
				continue
			} else if arc == nil {
				arc = []Point{{a.across, inside(a.heights[k])}}
			}
			arc = append(arc, Point{b.across, inside(b.heights[k])})
		}
		if arc != nil {
			arcs = append(arcs, thinned(arc))
		}
	}
	return arcs, nil
}

// thinned drops the points that no eye would miss (Douglas and Peucker 1973).
func thinned(arc []Point) []Point {
	farthest, most := 0, step/16
	for i, at := range arc {
		if d := at.distance(arc[0], arc[len(arc)-1]); d > most {
			farthest, most = i, d
		}
	}
	if farthest == 0 {
		return []Point{arc[0], arc[len(arc)-1]}
	}
	return append(thinned(arc[:farthest+1]), thinned(arc[farthest:])[1:]...)
}

// distance returns how far p is from the segment ab.
func (p Point) distance(a, b Point) float64 {
	dx, dy, ex, ey := b[0]-a[0], b[1]-a[1], p[0]-a[0], p[1]-a[1]
	t := inside((ex*dx + ey*dy) / max(dx*dx+dy*dy, 1e-30))
	return math.Hypot(ex-t*dx, ey-t*dy)
}

// isSeen reports whether a point lies on or beside an arc that is long enough to be seen.
func isSeen(at Point, paths [][]Point) bool {
	return slices.ContainsFunc(paths, func(arc []Point) bool {
		near := false
		for i := 1; i < len(arc); i++ {
			near = near || at.distance(arc[i-1], arc[i]) < 1.5*step
		}
		return near && arc[0].distance(arc[len(arc)-1], arc[len(arc)-1]) > step
	})
}
