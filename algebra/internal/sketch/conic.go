package sketch

import "math"

// Conic has the coefficients of x², xy, y², x, y and 1.
type Conic [6]float64

// Through returns the conic through five places, from the pencil of two pairs of lines through the first four.
func Through(p [5]XY) (k Conic) {
	pair := func(a, b, c, d XY) Conic {
		l, m := [3]float64{a[1] - b[1], b[0] - a[0], Turn(XY{}, a, b)}, [3]float64{c[1] - d[1], d[0] - c[0], Turn(XY{}, c, d)}
		return Conic{l[0] * m[0], l[0]*m[1] + l[1]*m[0], l[1] * m[1], l[0]*m[2] + l[2]*m[0], l[1]*m[2] + l[2]*m[1], l[2] * m[2]}
	}
	first, second := pair(p[0], p[1], p[2], p[3]), pair(p[0], p[3], p[1], p[2])
	s, _ := second.at(p[4])
	t, _ := first.at(p[4])
	for i := range k {
		k[i] = s*first[i] - t*second[i]
	}
	return k
}

func (k Conic) at(p XY) (value float64, gradient XY) {
	x, y := p[0], p[1]
	return k[0]*x*x + k[1]*x*y + k[2]*y*y + k[3]*x + k[4]*y + k[5], XY{2*k[0]*x + k[1]*y + k[3], k[1]*x + 2*k[2]*y + k[4]}
}

// Distance estimates that of a place from the conic, and does so well if it is small.
func (k Conic) Distance(p XY) float64 {
	value, gradient := k.at(p)
	return math.Abs(value) / Distance(gradient, XY{})
}

// Nearest returns a place on the conic, by Newton's method from p. If p is close, that is the nearest.
func (k Conic) Nearest(p XY) XY {
	for range 40 {
		value, g := k.at(p)
		step := value / (g[0]*g[0] + g[1]*g[1])
		p = XY{p[0] - step*g[0], p[1] - step*g[1]}
	}
	return p
}

// upright returns the conic in coordinates about an origin and along its axes, where it has no term xy, and the way back.
func (k Conic) upright(origin XY) (square, linear XY, constant float64, back func(XY) XY) {
	sin, cos := math.Sincos(math.Atan2(k[1], k[0]-k[2]) / 2)
	constant, g := k.at(origin)
	first := k[0]*cos*cos + k[1]*cos*sin + k[2]*sin*sin
	return XY{first, k[0] + k[2] - first}, XY{g[0]*cos + g[1]*sin, g[1]*cos - g[0]*sin}, constant,
		func(p XY) XY { return XY{origin[0] + p[0]*cos - p[1]*sin, origin[1] + p[0]*sin + p[1]*cos} }
}

// Ellipse returns n + 1 places around an ellipse, the last at the first, and the ratio of its axes, which is at least 1.
// For any other conic it returns nil. It is most exact near the origin that it is given.
func (k Conic) Ellipse(origin XY, n int) (around []XY, ratio float64) {
	square, linear, constant, back := k.upright(origin)
	centre := XY{-linear[0] / square[0] / 2, -linear[1] / square[1] / 2}
	level := square[0]*centre[0]*centre[0] + square[1]*centre[1]*centre[1] - constant
	a, b := math.Sqrt(level/square[0]), math.Sqrt(level/square[1])
	if ratio = max(a/b, b/a); math.IsNaN(ratio) || ratio > 1e3 {
		return nil, 0
	}
	for i := range n + 1 {
		sin, cos := math.Sincos(2 * math.Pi * float64(i%n) / float64(n))
		around = append(around, back(XY{centre[0] + a*cos, centre[1] + b*sin}))
	}
	return around, ratio
}

// Frame returns n + 1 places around the conic if it is an ellipse not much larger than a view of that centre and extent. The penalty
// is 1 for such a circle, and grows as the conic is less round, or does not fit.
func (k Conic) Frame(centre XY, extent float64, n int) (around []XY, penalty float64) {
	around, ratio := k.Ellipse(centre, n)
	if _, size := Bounds(around); around == nil || size > 3*extent {
		return nil, 1000
	}
	return around, 1 + (ratio-1)*(ratio-1)
}

// Arcs traces the conic as far as a view of that centre and extent can show it.
func (k Conic) Arcs(centre XY, extent float64) (arcs [][]XY) {
	branches := k.branches(centre, extent)
	if around, _ := k.Ellipse(centre, 8); around != nil {
		_, size := Bounds(around)
		around, _ = k.Ellipse(centre, int(min(180*max(1, math.Sqrt(size/extent)), 1e4)))
		branches = [][]XY{around}
	}
	for _, branch := range branches {
		start := 0
		for i := range len(branch) + 1 {
			if i < len(branch) && Distance(branch[i], centre) < 2*extent {
				continue
			}
			if i > start+1 {
				arcs = append(arcs, branch[start:i])
			}
			start = i + 1
		}
	}
	return arcs
}

// branches traces a hyperbola, a parabola or a pair of lines. Each branch is the graph of a function over one of the axes.
func (k Conic) branches(centre XY, extent float64) (best [][]XY) {
	square, linear, constant, back := k.upright(centre)
	for x := range 2 {
		y, branches := 1-x, make([][]XY, 2)
		for i := -400; i <= 400; i++ {
			var p XY
			p[x] = extent * float64(i) / 200
			c := square[x]*p[x]*p[x] + linear[x]*p[x] + constant
			discriminant := float64(Real(linear[y] * linear[y]).Sub(Real(4 * square[y] * c)))
			if discriminant < 0 {
				continue
			}
			q := -(linear[y] + math.Copysign(math.Sqrt(discriminant), linear[y])) / 2
			for j, root := range []float64{q / square[y], c / q} {
				p[y] = root
				branches[j] = append(branches[j], back(p))
			}
		}
		if best == nil || len(branches[0]) > len(best[0]) {
			best = branches
		}
	}
	return best
}
