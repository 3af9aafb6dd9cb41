package polynomial

import (
	"slices"

	"alg/algebra/internal/dense"
)

// plan is what the images in two variables tell of the factors.
type plan struct {
	*splitting
	groups  [][]int   // the factors of the first image that make up each
	degrees [][]int   // a bound for each, by the level
	leads   []layered // a multiple of the leading coefficient of each
	omitted int       // the one that is left to the final division, or -1 until it is chosen
}

// plane returns the image in the main variable and that of one column, from the values of the terms at a point. The point is at 0.
func (m images[E]) plane(p Poly, values []E, main, column int) dense.Bivariate[E] {
	tops := p.degrees()
	plane := make(dense.Bivariate[E], tops[main]+1)
	for e := range plane {
		plane[e] = make([]E, tops[column]+1)
	}
	for i, v := range values {
		sum := &plane[p.row(i)[main]][p.row(i)[column]]
		*sum = m.Field.Add(*sum, v)
	}
	shift := m.Shift(m.Int(1), len(plane[0]), len(plane[0]))
	for e := range plane {
		plane[e] = m.Trim(shift(plane[e]))
	}
	return plane
}

// planFor multiplies those factors of the image at a point that belong together in some plane through it, and returns the products.
// The plan is nil if the point is unlucky.
func planFor[E any](s *splitting, m images[E], point []E, parts [][]E) (*plan, [][]E) {
	p := &plan{splitting: s, omitted: -1}
	for i := range parts {
		p.groups = append(p.groups, []int{i})
	}
	if len(parts) == 1 {
		return p, parts
	}
	coordinates := make([]E, len(point))
	for k, j := range s.columns {
		coordinates[j-1] = point[k]
	}
	coordinates[s.columns[0]-1] = m.Int(1)
	values, shapes := m.values(s.whole, coordinates), make([][]dense.Shape[E], len(point))
	for k := 1; k < len(point); k++ {
		plane := m.plane(s.whole, values, s.columns[0], s.columns[k])
		if plane.Degree() < int(s.input.trie[k].top) {
			return nil, nil
		}
		if shapes[k] = m.Recombine(plane, parts, m.random); shapes[k] == nil {
			return nil, nil
		} else if len(shapes[k]) == len(parts) {
			continue
		}
		groups, products := make([][]int, len(shapes[k])), make([][]E, len(shapes[k]))
		for i, shape := range shapes[k] {
			products[i] = shape.Image
			for _, j := range shape.Parts {
				groups[i] = append(groups[i], p.groups[j]...)
			}
		}
		if p.groups, parts = groups, products; len(parts) == 1 {
			return p, parts
		} else if k > 1 { // the earlier planes have factors that are too fine
			k = 0
		}
	}
	leads, shared := distributed(s, m, coordinates, shapes)
	for i, lead := range leads {
		degrees := make([]int, len(point))
		for k := 1; k < len(point); k++ {
			degrees[k] = shapes[k][i].Degree + shared.degreeIn(s.whole.names[s.columns[k]-1])
		}
		p.degrees, p.leads = append(p.degrees, degrees), append(p.leads, s.ring.mul(lead, shared).over(s.whole.names).layered(s.columns))
	}
	return p, parts
}

// distributed gives each irreducible factor of the leading coefficient to the factors in whose planes it shows (Kaltofen 1985). What
// cannot be placed, and the constant, are shared by all.
func distributed[E any](s *splitting, m images[E], coordinates []E, shapes [][]dense.Shape[E]) (leads []Poly, shared Poly) {
	r := s.ring
	if s.leadFactors == nil {
		s.leadFactors = r.factor(s.lead)
	}
	constant, _ := r.primitive(s.lead)
	leads, shared = slices.Repeat([]Poly{one}, len(shapes[1])), Constant(constant)
	lines := make([][][]E, len(shapes)) // by the level and the factor
	for _, f := range s.leadFactors {
		base := f.Base.over(s.whole.names)
		for k, values := 1, m.values(base, coordinates); k < len(shapes); k++ {
			lines[k] = append(lines[k], m.plane(base, values, s.columns[0], s.columns[k])[0])
		}
	}
	for j, f := range s.leadFactors {
		var exponents []int
		for k := 1; k < len(shapes) && exponents == nil; k++ {
			exponents = m.multiplicities(lines[k], j, f.Exponent, shapes[k])
		}
		if exponents == nil {
			shared = r.mul(shared, r.pow(f.Base, f.Exponent))
		}
		for i, e := range exponents {
			leads[i] = r.mul(leads[i], r.pow(f.Base, e))
		}
	}
	return leads, shared
}

// multiplicities returns how often one of the lines divides each leading coefficient, or nil if that does not account for the total.
func (m images[E]) multiplicities(lines [][]E, j, total int, shapes []dense.Shape[E]) []int {
	for i, other := range lines {
		if len(lines[j]) < 2 || i != j && len(m.GCD(lines[j], other)) > 1 {
			return nil
		}
	}
	exponents := make([]int, len(shapes))
	for i, shape := range shapes {
		for q, rest := m.QuoRem(shape.Lead, lines[j]); len(rest) == 0; q, rest = m.QuoRem(q, lines[j]) {
			exponents[i]++
			total--
		}
	}
	if total != 0 {
		return nil
	}
	return exponents
}

// lifting frees one variable after another. For each it lifts images in two variables, and interpolates their coefficients on the
// monomials that are known so far (Chen and Monagan 2020).
type lifting[E any] struct {
	*plan
	images[E]
}

// factors returns all but the omitted one, with the leading coefficients of the plan, or nil if a point is unlucky.
func (l lifting[E]) factors(point []E, parts [][]E) []skeleton[E] {
	input, leads, factors := l.partials(l.input, point), make([][][]E, len(parts)), make([]skeleton[E], len(parts))
	for i, part := range parts {
		leads[i] = l.partials(l.leads[i], point)
		factors[i] = l.skeletonOf(l.Scale(leads[i][0][0], part))
	}
	for k := 1; k < len(point); k++ {
		l.omit(factors, k)
		var next []skeleton[E]
		for try := 0; next == nil; try++ {
			if try == 3 {
				return nil
			}
			next = l.extend(k, point[k], input[k], leads, factors)
		}
		factors = next
	}
	return slices.Delete(factors, l.omitted, l.omitted+1)
}

// omit chooses the longest factor, as soon as one stands out or the last variable is reached.
func (l lifting[E]) omit(factors []skeleton[E], k int) {
	if l.omitted >= 0 {
		return
	}
	costs := make([]int, len(factors))
	for i, f := range factors {
		costs[i] = f.imagesNeeded() * (l.degrees[i][k] + 1)
	}
	if sorted := slices.Sorted(slices.Values(costs)); k == len(l.columns)-1 || k > 2 && sorted[len(costs)-1] > 2*sorted[len(costs)-2] {
		l.omitted = slices.Index(costs, sorted[len(costs)-1])
	}
}

// series is [images.planes] with the variable of the level moved by its value, and taken to so many powers.
func (l lifting[E]) series(t trie, k int, coefs, point []E, value E, precision int) func() dense.Bivariate[E] {
	width := int(t[k].top) + 1
	next, shift := l.planes(t, k, coefs, l.nodes(t[:k], point)), l.Shift(value, width, precision)
	return func() (plane dense.Bivariate[E]) {
		for row := range slices.Chunk(next(), width) {
			plane = append(plane, shift(l.Trim(row)))
		}
		return plane
	}
}

// growth is one factor during the freeing of a variable.
type growth[E any] struct {
	systems []*vandermonde[E]
	image   func([]E)                 // adds the next one in the main variable
	lead    func() dense.Bivariate[E] // gives the next leading coefficient
	back    func([]E) []E             // undoes the move of the variable
	sums    [][][]E                   // by the two exponents and the power of the point
}

// extend returns the factors with the variable of level k, or nil if a point is unlucky.
func (l lifting[E]) extend(k int, value E, input []E, leads [][][]E, factors []skeleton[E]) []skeleton[E] {
	point, growths, count, precision := l.point(k), make([]*growth[E], len(factors)), 0, 0
	for i, f := range factors {
		if i == l.omitted {
			continue
		}
		nodes, width := l.nodes(f.trie, point), l.degrees[i][k]+1
		g := &growth[E]{
			systems: l.systems(f.trie, nodes), image: l.Field.Progression(slices.Clone(f.coefs), nodes, f.trie[k-1].mains),
			lead: l.series(l.leads[i].trie, k, leads[i][k], point, value, width), back: l.Shift(l.Neg(value), width, width),
		}
		if g.systems == nil {
			return nil
		}
		for range g.systems {
			g.sums = append(g.sums, make([][]E, width))
		}
		growths[i], count, precision = g, max(count, f.imagesNeeded()), max(precision, width)
	}
	next := l.series(l.input.trie, k, input, point, value, precision)
	for range count {
		if !l.sample(next(), growths, precision) {
			return nil
		}
	}
	extended := make([]skeleton[E], len(factors))
	for i, g := range growths {
		if g == nil {
			continue
		}
		var polys [][]E
		for e, system := range g.systems {
			solutions, fits := system.solve(g.sums[e]...)
			if !fits {
				return nil
			}
			for node := range system.nodes {
				poly := make([]E, len(solutions))
				for d := range poly {
					poly[d] = solutions[d][node]
				}
				polys = append(polys, poly)
			}
		}
		extended[i] = l.extended(factors[i], polys)
	}
	return extended
}

// sample lifts the next images of the factors into a plane, and notes their coefficients. It reports false if they are not coprime.
func (l lifting[E]) sample(plane dense.Bivariate[E], growths []*growth[E], precision int) bool {
	parts, rest := make([][]E, len(growths)), plane.Coefficient(0)
	if l.Field.IsZero(rest[len(rest)-1]) {
		return false
	}
	for i, g := range growths {
		if g != nil {
			parts[i] = make([]E, len(g.systems))
			if g.image(parts[i]); l.Field.IsZero(parts[i][len(parts[i])-1]) {
				return false
			}
			parts[i] = l.Monic(parts[i])
			rest = l.Quo(rest, parts[i])
		}
	}
	if l.omitted >= 0 {
		parts[l.omitted] = l.Monic(rest)
	}
	lifted := l.Lift(plane, parts, precision)
	for i := range lifted {
		if g := growths[i]; g != nil {
			lead := l.Trim(g.lead()[0])
			for e, series := range lifted[i] {
				for d, c := range g.back(l.MulSeries(series, lead, len(g.sums[e]))) {
					g.sums[e][d] = append(g.sums[e][d], c)
				}
			}
		}
	}
	return lifted != nil
}
