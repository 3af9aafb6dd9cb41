package binomial

import (
	"cmp"
	"fmt"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
)

// chart gives the points polynomial coordinates that reach every configuration, up to a projective map and the scale of
// each point. A point is put on the flats that earlier ones span, as far as the hypotheses make that safe. What this does
// not use is left to equations.
type chart struct {
	*Hypotheses
	ring      polynomial.Ring
	frame     []bracket.Point // the first unit vectors; further axes are taken in general position
	scales    []int           // the axes of one class can only be scaled together
	at        map[bracket.Point][]polynomial.Poly
	order     []bracket.Point
	variables []string
	err       error // the first of the arithmetic, after which all values are void
}

var one = polynomial.Constant(number.Int(1))

func (h *Hypotheses) newChart(run *steps.Run, points []bracket.Point) *chart {
	c := &chart{Hypotheses: h, ring: polynomial.Ring{Run: run}, at: map[bracket.Point][]polynomial.Poly{}, scales: []int{0, 1, 2, 3}}
	c.frame, c.order = h.plan(run, points)
	for i, x := range c.order {
		if i < len(c.frame) {
			c.at[x] = make([]polynomial.Poly, h.size)
			c.at[x][i] = one
		} else {
			c.at[x] = c.primitive(c.place(x, c.order[:i]))
		}
	}
	return c
}

// plan tries some frames, goes on from each with the point that is most bound, and keeps the order that leaves the fewest
// equations. Only the speed depends on it.
func (h *Hypotheses) plan(run *steps.Run, points []bracket.Point) (frame, order []bracket.Point) {
	frames := [][]bracket.Point{points[:min(2, len(points))]}
	for _, f := range h.flats {
		if basis := h.basis(f.points, f.rank); basis != nil {
			for _, x := range without(points, f.points...) {
				frames = append(frames, with(basis, x))
			}
		}
	}
	longest := len(slices.MaxFunc(frames, func(a, b []bracket.Point) int { return len(a) - len(b) }))
	frames = slices.DeleteFunc(frames, func(f []bracket.Point) bool { return len(f) < longest })
	tries, least := 1+20_000/(1+len(points)*len(points)), 0
	for i := 0; i < len(frames) && (i == 0 || run.Err() == nil); i += 1 + len(frames)/tries {
		if own, cost := h.greedy(run, frames[i], points); i == 0 || cost < least {
			frame, order, least = frames[i], own, cost
		}
	}
	return frame, order
}

func (h *Hypotheses) greedy(run *steps.Run, frame, points []bracket.Point) (order []bracket.Point, cost int) {
	order, rest := slices.Clone(frame), without(points, frame...)
	for len(rest) > 0 && run.Err() == nil {
		bound, touched := map[bracket.Point]int{}, map[bracket.Point]int{}
		for _, f := range h.flats {
			known := len(common(f.points, order))
			for _, x := range f.points {
				if touched[x] += min(known, 1); known >= f.rank {
					bound[x] += h.size - f.rank
				}
			}
		}
		x := slices.MaxFunc(rest, func(x, y bracket.Point) int { return cmp.Or(bound[x]-bound[y], touched[x]-touched[y]) })
		if freedom := h.size - 1 - bound[x]; freedom < 0 {
			cost -= 1000 * freedom
		} else {
			cost += freedom * len(order) // a late variable stands beside high degrees
		}
		order, rest = append(order, x), without(rest, x)
	}
	return with(order, rest...), cost
}

func (c *chart) variable() polynomial.Poly {
	c.variables = append(c.variables, fmt.Sprint("x", len(c.variables)+1))
	return polynomial.Variable(c.variables[len(c.variables)-1])
}

func (c *chart) must(p polynomial.Poly, err error) polynomial.Poly {
	if c.err = cmp.Or(c.err, err, c.ring.Run.Err()); c.err != nil {
		return polynomial.Poly{}
	}
	return p
}

func (c *chart) mul(p, q polynomial.Poly) polynomial.Poly { return c.must(c.ring.Mul(p, q)) }

func (c *chart) combination(points []bracket.Point, weights ...polynomial.Poly) []polynomial.Poly {
	v := make([]polynomial.Poly, c.size)
	for i, p := range points {
		for j := range v {
			v[j] = c.ring.Add(v[j], c.mul(weights[i], c.at[p][j]))
		}
	}
	return v
}

// place returns coordinates for x, given those of the known points.
func (c *chart) place(x bracket.Point, known []bracket.Point) []polynomial.Poly {
	var spans [][]bracket.Point // independent known points, on whose flat x lies
	for _, f := range c.flats {
		if f.has(x) {
			if basis := c.basis(common(known, f.points), f.rank); basis != nil {
				spans = append(spans, basis)
			}
		}
	}
	for _, line := range spans {
		for _, cut := range spans {
			if len(line) == 2 && len(cut) == c.size-1 && slices.ContainsFunc(line, func(p bracket.Point) bool { return !slices.Contains(cut, p) && c.independent(with(cut, p)) }) {
				return c.combination(line, c.minors(with(cut, line[1]))[0], c.ring.Scale(number.Int(-1), c.minors(with(cut, line[0]))[0]))
			}
		}
	}
	for _, span := range spans {
		for _, p := range span {
			if rest := without(span, p); len(without(span, c.frame...)) > 0 && c.independent(with(rest, x)) { // so the weight of p is not 0
				weights := []polynomial.Poly{one}
				for range rest {
					weights = append(weights, c.variable())
				}
				return c.combination(slices.Insert(rest, 0, p), weights...)
			}
		}
	}
	return c.coordinates(x)
}

// coordinates places x by Cramer's rule in the frame. Of the coordinates that cannot vanish, the first is 1 by the scale of
// x, and others are by that of the axes.
func (c *chart) coordinates(x bracket.Point) []polynomial.Poly {
	v, first := make([]polynomial.Poly, c.size), -1
	for i := range v {
		points := with(c.frame, x)
		if i < len(c.frame) {
			points = without(points, c.frame[i])
		}
		switch nonzero := i < len(c.frame) && c.independent(points); {
		case c.dependent(points):
		case nonzero && first < 0:
			v[i], first = one, i
		case nonzero && c.scales[i] != c.scales[first]:
			v[i] = one
			for j, class := range slices.Clone(c.scales) {
				if j != i && class == c.scales[i] {
					c.scales[j] = c.scales[first]
				}
			}
			c.scales[i] = c.scales[first]
		default:
			v[i] = c.variable()
		}
	}
	return v
}

func (c *chart) gcd(polys ...polynomial.Poly) (g polynomial.Poly) {
	for _, p := range polys {
		if g.IsZero() {
			g = p
		} else if !p.IsZero() && !g.IsConstant() {
			g = c.must(c.ring.GCD(g, p))
		}
	}
	return g
}

func (c *chart) quotient(p, q polynomial.Poly) polynomial.Poly {
	p, _, err := c.ring.Divide(p, q)
	return c.must(p, err)
}

// primitive divides by the common factor, which is not zero in any configuration.
func (c *chart) primitive(v []polynomial.Poly) []polynomial.Poly {
	if g := c.gcd(v...); !g.IsConstant() {
		for i := range v {
			v[i] = c.quotient(v[i], g)
		}
	}
	return v
}

// minors returns the Plücker coordinates of the join of the points.
func (c *chart) minors(points []bracket.Point) (all []polynomial.Poly) {
	for axes := range number.Subsets(c.size, len(points)) {
		all = append(all, c.minor(points, axes))
	}
	return all
}

func (c *chart) minor(points []bracket.Point, axes []int) (sum polynomial.Poly) {
	last := len(points) - 1
	if last < 0 {
		return one
	}
	for i, axis := range axes {
		if entry := c.at[points[last]][axis]; !entry.IsZero() {
			term := c.mul(entry, c.minor(points[:last], slices.Delete(slices.Clone(axes), i, i+1)))
			sum = c.ring.Add(sum, c.ring.Scale(number.Parity(i+last), term))
		}
	}
	return sum
}

func (c *chart) value(p bracket.Poly) (sum polynomial.Poly) {
	for _, t := range p.Terms() {
		term := polynomial.Constant(t.Coef)
		for r, k := range t.Mono.Factors() {
			for factor := c.minors(r.Points())[0]; k > 0 && c.err == nil; k-- {
				term = c.mul(term, factor)
			}
		}
		sum = c.ring.Add(sum, term)
	}
	return sum
}

// spanning returns sets of points of a flat, one of which spans it in each configuration.
func (h *Hypotheses) spanning(f flat, order []bracket.Point) [][]bracket.Point {
	if basis := h.basis(common(order, f.points), f.rank); basis != nil {
		return [][]bracket.Point{basis}
	}
	return subsets(f.points, f.rank)
}

// variety returns the configurations, in the variables of the chart.
func (c *chart) variety() variety {
	v := variety{chart: c}
	require := func(sets [][]bracket.Point, more ...bracket.Point) { // one of the sets is independent
		var minors []polynomial.Poly
		for _, points := range sets {
			minors = append(minors, c.minors(with(points, more...))...)
		}
		v = v.outside(minors)
	}
	for _, f := range c.flats {
		spanning := c.spanning(f, c.order)
		require(spanning)
		for _, x := range c.order {
			if !f.has(x) {
				require(spanning, x)
				continue
			}
			for _, basis := range spanning {
				v.equations = append(v.equations, c.minors(with(basis, x))...)
			}
		}
	}
	for i, x := range c.order {
		v = v.outside(c.at[x])
		for _, y := range c.order[:i] {
			if !slices.ContainsFunc(c.flats, func(f flat) bool { return f.has(x) != f.has(y) }) {
				require([][]bracket.Point{{x, y}})
			}
		}
	}
	for _, f := range c.facts {
		if f.Kind != Dependent {
			v.equations = append(v.equations, c.value(f.Value()))
		}
		for i := 0; i < 6 && f.Kind == Concurrent; i += 2 {
			if two := without(f.Points, f.Points[i:i+2]...); !c.onLine(two) {
				require(subsets(two, 3))
			}
		}
	}
	v.equations = slices.DeleteFunc(v.equations, polynomial.Poly.IsZero)
	return v
}
