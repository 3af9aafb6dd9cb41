package dense

import (
	"math/rand/v2"
	"slices"
)

// Bivariate is a polynomial in x whose coefficients are polynomials or truncated series in y.
type Bivariate[E any] [][]E

// Degree returns that in y, if no coefficient ends in zeros.
func (f Bivariate[E]) Degree() (degree int) {
	for _, row := range f {
		degree = max(degree, len(row)-1)
	}
	return degree
}

// Coefficient returns that of a power of y. It may end in zeros.
func (f Bivariate[E]) Coefficient(k int) []E {
	a := make([]E, len(f))
	for e, row := range f {
		if k < len(row) {
			a[e] = row[k]
		}
	}
	return a
}

// maxShiftTable is the greatest number of binomial terms that [Ring.Shift] keeps. Beyond it, Horner's scheme serves.
const maxShiftTable = 1 << 20

// Shift returns the map from a(y), of up to that length, to the first n coefficients of a(y + c).
func (r Ring[E]) Shift(c E, length, n int) func(a []E) []E {
	if length*n > maxShiftTable {
		return func(a []E) []E {
			b, next := make([]E, n+1), make([]E, n+1)
			for i, x := range slices.Backward(a) {
				r.Poll.check()
				next[0] = x
				copy(next[1:], b)
				r.Field.AddScaled(next, c, b[:min(n, len(a)-i)])
				b, next = next, b
			}
			return b[:n]
		}
	}
	table := make([]E, length*n) // row k has coefficient k of each power of y + c
	table[0] = r.Int(1)
	for k := range min(n, length) {
		r.Poll.check()
		for j := max(k, 1); j < length; j++ {
			if table[k*length+j] = r.Field.Mul(c, table[k*length+j-1]); k > 0 {
				table[k*length+j] = r.Field.Add(table[k*length+j], table[(k-1)*length+j-1])
			}
		}
	}
	return func(a []E) []E {
		r.Poll.check()
		b := make([]E, n)
		for k := range min(n, len(a)) {
			b[k] = r.Field.Dot(a[k:], table[k*length+k:])
		}
		return b
	}
}

// link is one factor in a chain of products. Both tables leave out the leading 1, and hold a series for each power of x.
type link[E any] struct {
	part, before []E // at y = 0: the factor, and the product of the earlier ones
	inverse      []E // of the product of all others, modulo the factor
	residues     Residues[E]
	own          []E // the factor, with the whole table reversed
	earlier      []E // the product of the earlier ones
}

// cross returns coefficient k of the product of the two tables, of which the entries from k on are still 0.
func (r Ring[E]) cross(l *link[E], k, n int) []E {
	left, right := len(l.before)-1, len(l.part)-1
	sums := make([]E, left+right)
	for m := 0; m < len(sums)-1 && k > 1; m++ {
		from, to := max(0, m-right+1), min(m, left-1)
		a, b := l.earlier[from*n+1:to*n+k], l.own[len(l.own)-(m-from)*n-k:]
		if n-k < 16 { // the zeros between the series cost less than a call for each
			sums[m] = r.Field.Dot(a, b)
			continue
		}
		for at := 0; at < len(a); at += n {
			sums[m] = r.Field.Add(sums[m], r.Field.Dot(a[at:at+k-1], b[at:]))
		}
	}
	return sums
}

// Lift returns the monic factors of f as series to n terms, given those at y = 0, where f keeps its degree. It returns nil unless
// they are coprime.
func (r Ring[E]) Lift(f Bivariate[E], parts [][]E, n int) []Bivariate[E] {
	monic, scale := make(Bivariate[E], len(f)-1), r.Trim(r.DivSeries([]E{r.Int(1)}, r.Trim(f[len(f)-1]), n))
	for e := range monic {
		monic[e] = r.MulSeries(f[e], scale, n)
	}
	links, before := make([]link[E], len(parts)), []E{r.Int(1)}
	whole := append(monic.Coefficient(0), before[0])
	for i, part := range parts {
		links[i] = link[E]{part, before, r.InverseMod(r.Quo(whole, part), part), r.Modulo(part), make([]E, (len(part)-1)*n), make([]E, (len(before)-1)*n)}
		if before = r.Mul(before, part); links[i].inverse == nil {
			return nil
		}
	}
	crosses := make([][]E, len(links))
	for k := 1; k < n; k++ {
		var known []E
		for i := 1; i < len(links); i++ {
			crosses[i] = r.cross(&links[i], k, n)
			known = r.Add(crosses[i], r.Mul(known, links[i].part))
		}
		excess := r.Sub(monic.Coefficient(k), known)
		known = nil
		for i, l := range links {
			step := l.residues.Mul(l.residues.Reduce(excess), l.inverse)
			for e, c := range step {
				l.own[len(l.own)-1-e*n-k] = c
			}
			for e, c := range known {
				l.earlier[e*n+k] = c
			}
			if i == 0 {
				known = step
			} else if i < len(links)-1 {
				known = r.Add(r.Add(crosses[i], r.Mul(known, l.part)), r.Mul(l.before, step))
			}
		}
	}
	factors := make([]Bivariate[E], len(links))
	for i, l := range links {
		slices.Reverse(l.own)
		factors[i] = append(slices.Collect(slices.Chunk(l.own, n)), make([]E, n))
		for e, c := range l.part {
			factors[i][e][0] = c
		}
	}
	return factors
}

// Shape describes a true factor of a polynomial in two variables.
type Shape[E any] struct {
	Parts  []int // the given factors at y = 0 of which it consists
	Image  []E   // their product
	Lead   []E   // its leading coefficient in x
	Degree int   // in y
}

// FewPoints is the bits up to which a field may be too small for [Ring.Recombine].
const FewPoints = 9

// Recombine finds which of the monic, coprime factors at y = 0 belong together: no true factor has only some of the parts of a shape.
// It returns nil if f has a factor without x, or the field proves too small.
func (r Ring[E]) Recombine(f Bivariate[E], parts [][]E, random *rand.Rand) []Shape[E] {
	if len(r.content(f)) > 1 {
		return nil
	}
	shapes := make([]Shape[E], len(parts))
	for i, part := range parts {
		shapes[i] = Shape[E]{Parts: []int{i}, Image: part}
	}
	most := 8 * len(f) * (f.Degree() + 1)
	if r.Field.Size().BitLen() <= FewPoints { // there may be too few values of x for any precision
		most = 9
	}
	for extra := 3; extra <= most; {
		if len(shapes) == 1 {
			shapes[0].Lead, shapes[0].Degree = f[len(f)-1], f.Degree()
			return shapes
		}
		lifted := r.Lift(f, parts, f.Degree()+1+extra)
		if r.measure(f, lifted, shapes) {
			return shapes
		}
		classes := r.classes(f, lifted, random)
		if len(classes) == len(shapes) {
			extra *= 3
			continue
		}
		merged := make([]Shape[E], len(classes))
		parts = make([][]E, len(classes))
		for i, class := range classes {
			parts[i] = []E{r.Int(1)}
			for _, j := range class {
				merged[i].Parts, parts[i] = append(merged[i].Parts, shapes[j].Parts...), r.Mul(parts[i], shapes[j].Image)
			}
			merged[i].Image = parts[i]
		}
		shapes = merged
	}
	return nil
}

func (r Ring[E]) content(f Bivariate[E]) (g []E) {
	for e := len(f) - 1; e >= 0 && len(g) != 1; e-- {
		g = r.GCD(f[e], g)
	}
	return g
}

// measure fills in the shapes, and reports whether the series are true factors, by their degrees.
func (r Ring[E]) measure(f Bivariate[E], lifted []Bivariate[E], shapes []Shape[E]) bool {
	lead, top := f[len(f)-1], f.Degree()
	degree, leadDegree := top, len(lead)-1
	for i, series := range lifted {
		multiple := make(Bivariate[E], len(series))
		for e, row := range series {
			if multiple[e] = r.Trim(r.MulSeries(row, lead, len(row))); len(multiple[e]) > top+1 {
				return false
			}
		}
		content := r.content(multiple)
		shapes[i].Lead, shapes[i].Degree = r.Quo(lead, content), multiple.Degree()+1-len(content)
		degree, leadDegree = degree-shapes[i].Degree, leadDegree+1-len(shapes[i].Lead)
	}
	return degree == 0 && leadDegree == 0
}

// classes groups the series that no true factor tells apart. For one, f*g'/g has no higher degree in y than f, and that is linear in
// the set of its series (Belabas, van Hoeij, Klüners and Steel 2009). The equations are taken at random values of x.
func (r Ring[E]) classes(f Bivariate[E], lifted []Bivariate[E], random *rand.Rand) (classes [][]int) {
	n, kernel := len(lifted[0][0]), make([][]E, len(lifted))
	for i := range kernel {
		kernel[i] = make([]E, len(lifted))
		kernel[i][i] = r.Int(1)
	}
	for idle := 0; idle < 3 && len(kernel) > 1; idle++ {
		x, quotients := r.Field.Random(random), make(Bivariate[E], len(lifted))
		whole, _ := r.slope(f, x, n)
		if r.Field.IsZero(whole[0]) {
			continue
		}
		for i, g := range lifted {
			value, slope := r.slope(g, x, n)
			quotients[i] = r.DivSeries(r.MulSeries(whole, slope, n), value, n)
		}
		for k := f.Degree() + 1; k < n; k++ {
			before := len(kernel)
			if kernel = r.orthogonal(kernel, quotients.Coefficient(k)); len(kernel) < before {
				idle = -1
			}
		}
	}
	for j := range lifted {
		at := slices.IndexFunc(classes, func(class []int) bool {
			return !slices.ContainsFunc(kernel, func(v []E) bool { return !r.Field.IsZero(r.Field.Sub(v[j], v[class[0]])) })
		})
		if at < 0 {
			at, classes = len(classes), append(classes, nil)
		}
		classes[at] = append(classes[at], j)
	}
	return classes
}

// slope returns the value of f at x, and that of its derivative by x.
func (r Ring[E]) slope(f Bivariate[E], x E, n int) (value, slope []E) {
	value, slope = make([]E, n), make([]E, n)
	power := r.Int(1)
	for e, row := range f {
		if r.Field.AddScaled(value, power, row); e+1 < len(f) {
			r.Field.AddScaled(slope, r.Field.Mul(power, r.Int(e+1)), f[e+1])
		}
		power = r.Field.Mul(power, x)
	}
	return value, slope
}

// orthogonal cuts a basis down to the vectors that satisfy an equation, in place.
func (r Ring[E]) orthogonal(basis [][]E, equation []E) [][]E {
	var pivot []E
	return slices.DeleteFunc(basis, func(v []E) bool {
		c := r.Field.Dot(v, equation)
		if pivot == nil && !r.Field.IsZero(c) {
			pivot = r.Scale(r.Neg(r.Field.Inverse(c)), v)
			return true
		}
		r.Field.AddScaled(v, c, pivot)
		return false
	})
}
