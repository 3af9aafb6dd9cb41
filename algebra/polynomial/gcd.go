package polynomial

import (
	"cmp"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"

	"alg/algebra/number"
)

// GCD returns the greatest common divisor: monic, or over the rationals with coprime integer coefficients and a positive first.
// Chance only decides how long it takes, since the result is checked by division.
func (r Ring) GCD(p, q Poly) (Poly, error) {
	return caught(func() Poly {
		_, p = r.primitive(p)
		_, q = r.primitive(q)
		if areDenseInOne(p, q) {
			return r.gcdInOne(p, q)
		}
		g, _, _ := r.gcd(p, q)
		return g
	})
}

// maxDense is the greatest degree at which images in one variable are taken.
const maxDense = 20_000

// gcd returns that of two primitive polynomials, and what it leaves of each.
func (r Ring) gcd(p, q Poly) (g, restP, restQ Poly) {
	switch {
	case p.IsZero():
		return q, p, one
	case q.IsZero():
		return p, one, q
	case p.IsConstant() || q.IsConstant():
		return one, p, q
	case p.Equal(q):
		return p, one, one
	}
	r.check()
	if areDenseInOne(p, q) {
		return r.withCofactors(r.gcdInOne(p, q), p, q)
	}
	a, b := aligned(p, q)
	if m, n := a.lowest(), b.lowest(); m[0]+n[0] > 0 {
		g, _, _ = r.gcd(a.without(m), b.without(n))
		m[0] = 0
		for j := 1; j < len(m); j++ {
			m[j] = min(m[j], n[j])
			m[0] += m[j]
		}
		return r.withCofactors(r.mul(g, Poly{a.names, m, one.coefs}.trimmed()), p, q)
	}
	random := randomFor(a)
	var bounds []uint32
	if r.isWide() {
		bounds = imagesIn(r, r.wideField(), random).bounds(a, b)
	} else {
		bounds = imagesIn(r, r.field(0), random).bounds(a, b)
	}
	var absent []string
	for j, name := range a.names {
		if bounds[j+1] == 0 {
			absent = append(absent, name)
		}
	}
	if len(absent) == len(a.names) {
		return one, p, q
	} else if absent != nil {
		return r.withCofactors(r.gcdOfParts(append(p.Collect(absent...), q.Collect(absent...)...)), p, q)
	}
	if slices.Equal(bounds[1:], a.degrees()[1:]) {
		if rest, ok := r.divide(q, p, true); ok {
			return p, one, rest
		}
	} else if slices.Equal(bounds[1:], b.degrees()[1:]) {
		if rest, ok := r.divide(p, q, true); ok {
			return q, rest, one
		}
	}
	return r.gcdInAll(p, q, bounds, random)
}

func (r Ring) withCofactors(g, p, q Poly) (_, restP, restQ Poly) { return g, r.quo(p, g), r.quo(q, g) }

// lowest returns the row of the greatest monomial that divides p.
func (p Poly) lowest() []uint32 {
	least := slices.Clone(p.row(p.Len() - 1))
	for i := p.Len() - 1; i >= 0 && least[0] > 0; i-- {
		least[0] = 0
		for j, e := range p.row(i)[1:] {
			least[j+1] = min(least[j+1], e)
			least[0] += least[j+1]
		}
	}
	return least
}

func (p Poly) without(monomial []uint32) Poly {
	p.rows = slices.Clone(p.rows)
	for at := range p.rows {
		p.rows[at] -= monomial[at%len(monomial)]
	}
	return p.trimmed()
}

// bounds returns for each column a degree that the gcd cannot exceed: that of the gcd of two images which keep their degrees.
func (m images[E]) bounds(a, b Poly) []uint32 {
	topsA, topsB, point := a.degrees(), b.degrees(), m.point(len(a.names))
	bounds, valuesA, valuesB := make([]uint32, len(topsA)), m.values(a, point), m.values(b, point)
	for j := range bounds {
		if bounds[j] = min(topsA[j], topsB[j]); j > 0 && bounds[j] > 0 && max(topsA[j], topsB[j]) <= maxDense {
			if x, y := m.along(a, valuesA, j, topsA[j]), m.along(b, valuesB, j, topsB[j]); len(x) > int(topsA[j]) && len(y) > int(topsB[j]) {
				bounds[j] = uint32(len(m.GCD(x, y)) - 1)
			}
		}
	}
	return bounds
}

// gcdOfParts returns the primitive gcd of their coefficients, taking the shortest first.
func (r Ring) gcdOfParts(parts []Part) (g Poly) {
	for _, part := range slices.SortedStableFunc(slices.Values(parts), func(a, b Part) int { return a.Coefficient.Len() - b.Coefficient.Len() }) {
		_, p := r.primitive(part.Coefficient)
		if g, _, _ = r.gcd(g, p); g.IsConstant() {
			break
		}
	}
	return g
}

// primitiveIn parts p into its content as a polynomial in one variable, and a primitive rest.
func (r Ring) primitiveIn(p Poly, name string) (content, rest Poly) {
	if column := slices.Index(p.names, name) + 1; column > 0 && p.lowest()[0] == 0 {
		counts := map[uint32]int{}
		for at := column; at < len(p.rows); at += len(p.names) + 1 {
			counts[p.rows[at]]++
		}
		if slices.Contains(slices.Collect(maps.Values(counts)), 1) { // the content divides a monomial
			_, rest = r.primitive(p)
			return one, rest
		}
	}
	content = r.gcdOfParts(p.Collect(name))
	_, rest = r.primitive(r.quo(p, content))
	return content, rest
}

// gcdInAll is gcd for polynomials that have the same variables, each of which may be in the result.
func (r Ring) gcdInAll(p, q Poly, bounds []uint32, random *rand.Rand) (g, restP, restQ Poly) {
	main, fewest, topsP, topsQ := 0, 0, p.degrees(), q.degrees()
	for j := 1; j < len(bounds); j++ { // short leading coefficients leave little to interpolate
		n := min(p.count(j, topsP[j]), q.count(j, topsQ[j]))
		if main == 0 || n < fewest || n == fewest && bounds[j] > bounds[main] {
			main, fewest = j, n
		}
	}
	name := p.names[main-1]
	contentP, a := r.primitiveIn(p, name)
	contentQ, b := r.primitiveIn(q, name)
	if !contentP.IsConstant() || !contentQ.IsConstant() {
		content, _, _ := r.gcd(contentP, contentQ)
		g, _, _ = r.gcd(a, b)
		return r.withCofactors(r.mul(content, g), p, q)
	}
	if max(slices.Max(topsP[1:]), slices.Max(topsQ[1:])) > maxDense {
		return r.withCofactors(r.euclid(p, q, name), p, q)
	} else if topsP[main] > topsQ[main] {
		g, restQ, restP = r.interpolatedGCD(q, p, main, int(bounds[main]), random)
		return g, restP, restQ
	}
	return r.interpolatedGCD(p, q, main, int(bounds[main]), random)
}

// interpolatedGCD tries until a divisor of both has the degree of an image, which makes it the greatest.
func (r Ring) interpolatedGCD(p, q Poly, main, degree int, random *rand.Rand) (g, restP, restQ Poly) {
	scaleP, leadP := r.primitive(p.coefficient(main, p.degrees()[main]))
	scaleQ, leadQ := r.primitive(q.coefficient(main, q.degrees()[main]))
	lead, _, _ := r.gcd(leadP, leadQ)
	z, name := &commonDivisor{ring: r, columns: p.mainFirst(main), degree: degree}, p.names[main-1]
	for k, input := range [3]Poly{p, q, r.Scale(number.GCD(scaleP, scaleQ), lead).over(p.names)} {
		z.inputs[k] = input.layered(z.columns)
	}
	for attempt := 0; z.degree > 0; attempt++ {
		cofactor, found := z.seeksCofactor(), false
		if r.isWide() {
			g, found = interpolationIn(z, imagesIn(r, r.wideField(), random)).candidate(attempt)
		} else if r.Modulus.IsZero() && attempt == 0 {
			g, found = interpolationIn(z, imagesIn[uint64](r, narrowField, random)).candidate(attempt)
		} else {
			g, found = interpolationIn(z, imagesIn(r, r.field(attempt), random)).candidate(attempt)
		}
		if !found || g.IsZero() {
			continue
		}
		_, g = r.primitiveIn(g, name)
		if restP, found = r.divide(p, g, true); cofactor {
			g, restP = restP, g
		}
		if found && g.degreeIn(name) == z.degree {
			if restQ, found = r.divide(q, g, true); found {
				return g, restP, restQ
			}
		}
	}
	return one, p, q
}

// degreeIn returns that in one variable.
func (p Poly) degreeIn(name string) int {
	if j := slices.Index(p.names, name); j >= 0 {
		return int(p.degrees()[j+1])
	}
	return 0
}

// coefficient returns that of one power of the variable of a column.
func (p Poly) coefficient(column int, exponent uint32) Poly {
	part := Poly{names: p.names}
	for i, c := range p.coefs {
		if p.row(i)[column] == exponent {
			part.push(c, p.row(i))
			row := part.row(part.Len() - 1)
			row[0], row[column] = row[0]-exponent, 0
		}
	}
	return part.trimmed()
}

// count returns how many terms have that exponent in a column.
func (p Poly) count(column int, exponent uint32) (n int) {
	for at := column; at < len(p.rows); at += len(p.names) + 1 {
		if p.rows[at] == exponent {
			n++
		}
	}
	return n
}

// euclid is the primitive remainder sequence of two polynomials without content in a variable. It keeps them sparse, so it serves
// the degrees that are too high for images.
func (r Ring) euclid(p, q Poly, name string) Poly {
	for slices.Contains(q.names, name) {
		divisor := q.Collect(name)[0]
		for !p.IsZero() {
			r.check()
			top := p.Collect(name)[0]
			if top.Exponents[0] < divisor.Exponents[0] {
				break
			}
			shift := r.mul(top.Coefficient, r.pow(Variable(name), int(top.Exponents[0]-divisor.Exponents[0])))
			p = r.combine(number.Int(1), r.mul(divisor.Coefficient, p), number.Int(-1), r.mul(shift, q))
		}
		if p.IsZero() {
			return q
		}
		_, rest := r.primitiveIn(p, name)
		p, q = q, rest
	}
	return one
}

// derivative returns that by a variable.
func (r Ring) derivative(p Poly, name string) Poly {
	d, j, row := Poly{names: p.names}, slices.Index(p.names, name)+1, make([]uint32, len(p.names)+1)
	for i, c := range p.coefs {
		if copy(row, p.row(i)); j > 0 && row[j] > 0 {
			row[0], row[j] = row[0]-1, row[j]-1
			d.push(r.reduce(c.Mul(number.Int(int64(row[j]+1)))), row)
		}
	}
	return d.trimmed()
}

// Coprime returns polynomials without common factors that vanish where the given ones do. They are as far apart as gcds, contents
// and derivatives take them, and the simplest come first.
func (r Ring) Coprime(polys ...Poly) ([]Poly, error) {
	return caught(func() (basis []Poly) {
		for waiting := slices.Clone(polys); len(waiting) > 0; {
			_, p := r.primitive(waiting[len(waiting)-1])
			if waiting = waiting[:len(waiting)-1]; p.IsConstant() {
				continue
			}
			if factor := r.properFactor(p); !factor.IsConstant() {
				waiting = append(waiting, factor, r.quo(p, factor))
				continue
			}
			for i := 0; i < len(basis) && !p.IsConstant(); i++ {
				var g, rest Poly
				if g, p, rest = r.gcd(p, basis[i]); !g.IsConstant() && !rest.IsConstant() {
					basis[i], waiting = g, append(waiting, rest)
				}
			}
			if !p.IsConstant() {
				basis = append(basis, p)
			}
		}
		slices.SortFunc(basis, func(p, q Poly) int {
			return cmp.Or(p.Degree()-q.Degree(), p.Len()-q.Len(), strings.Compare(p.String(), q.String()))
		})
		return basis
	})
}

// properFactor returns a variable, a content or a repeated part that divides p, or else 1.
func (r Ring) properFactor(p Poly) Poly {
	if low := p.lowest(); low[0] > 0 && p.Degree() > 1 {
		return Variable(p.names[slices.IndexFunc(low[1:], func(e uint32) bool { return e > 0 })])
	}
	for _, name := range p.names {
		if _, d := r.primitive(r.derivative(p, name)); !d.IsZero() {
			if g, _, _ := r.gcd(p, d); !g.IsConstant() {
				return g
			}
		}
	}
	return one
}
