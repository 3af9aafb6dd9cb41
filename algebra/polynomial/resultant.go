package polynomial

import (
	"math"
	"slices"

	"alg/algebra/internal/dense"
	"alg/algebra/number"
)

// Derivative returns that of a rational function by one of its variables.
func (r Ring) Derivative(x number.Rat, name string) (number.Rat, error) {
	return caught(func() number.Rat {
		f := r.fractionOf(x)
		scale, slope := r.primitive(r.derivative(f.den, name))
		_, den, slope := r.gcd(f.den, slope)
		num := r.combine(number.Int(1), r.mul(r.derivative(f.num, name), den), scale.Neg(), r.mul(f.num, slope))
		if num.IsZero() {
			return number.Rat{}
		}
		return r.quotient(f.scale, num, r.mul(f.den, den))
	})
}

// Resultant returns Sylvester's determinant of two polynomials in a variable, or 0 if one of them is.
func (r Ring) Resultant(p, q Poly, name string) (Poly, error) {
	return caught(func() Poly { return r.resultant(p, q, name) })
}

func (r Ring) resultant(p, q Poly, name string) Poly {
	m, n := p.degreeIn(name), q.degreeIn(name)
	switch {
	case p.IsZero() || q.IsZero():
		return Poly{}
	case m < n:
		return r.Scale(number.Parity(m&n), r.resultant(q, p, name))
	case n == 0:
		return r.pow(q, m)
	}
	scaleP, p := r.primitive(p)
	scaleQ, q := r.primitive(q)
	scale := r.mul(r.pow(Constant(scaleP), n), r.pow(Constant(scaleQ), m))
	r.reserve(float64(m))
	if e := newElimination(r, p, q, name); e != nil {
		return r.mul(scale, e.result())
	} else if m <= 12 {
		return r.mul(scale, r.byMinors(r.bezout(p.coefficientsIn(name), q.coefficientsIn(name))))
	}
	return r.mul(scale, r.bySubresultants(p.coefficientsIn(name), q.coefficientsIn(name)))
}

// coefficientsIn returns those of the powers of a variable, from the highest.
func (p Poly) coefficientsIn(name string) []Poly {
	all := make([]Poly, p.degreeIn(name)+1)
	for _, part := range p.Collect(name) {
		all[len(all)-1-int(part.Exponents[0])] = part.Coefficient
	}
	return all
}

// bezout returns a matrix with Sylvester's determinant, of the size of the higher degree, which is that of a.
func (r Ring) bezout(a, b []Poly) [][]Poly {
	m, n := len(a)-1, len(b)-1
	rows, padded, previous := make([][]Poly, m), append(slices.Clone(b), make([]Poly, m-n)...), make([]Poly, m)
	for k := range n {
		row := append(slices.Clone(previous[1:]), Poly{})
		for j := range row {
			row[j] = r.Add(row[j], r.combine(number.Int(1), r.mul(a[k], padded[j+1]), number.Int(-1), r.mul(b[k], a[j+1])))
		}
		rows[n-1-k], previous = row, row
	}
	for k := range m - n {
		rows[n+k] = make([]Poly, m)
		copy(rows[n+k][k:], b)
	}
	return rows
}

// bySubresultants takes pseudo-remainders, and divides out the factors that are known beforehand (Collins 1967).
func (r Ring) bySubresultants(a, b []Poly) Poly {
	lead, h, sign := one, one, 0
	for len(b) > 1 {
		gap, rest := len(a)-len(b), slices.Clone(a)
		sign += (len(a) - 1) & (len(b) - 1)
		for power := one; len(rest) >= len(b); rest, power = rest[1:], r.mul(power, b[0]) {
			rest[len(b)-1] = r.mul(rest[len(b)-1], power)
			for j := 1; j < len(b); j++ {
				r.check()
				rest[j] = r.combine(number.Int(1), r.mul(b[0], rest[j]), number.Int(-1), r.mul(rest[0], b[j]))
			}
		}
		first := slices.IndexFunc(rest, func(p Poly) bool { return !p.IsZero() })
		if first < 0 {
			return Poly{}
		}
		known := r.mul(lead, r.pow(h, gap))
		for j := range rest {
			rest[j] = r.quo(rest[j], known)
		}
		if a, b, lead = b, rest[first:], b[0]; gap > 0 {
			h = r.quo(r.pow(lead, gap), r.pow(h, gap-1))
		}
	}
	return r.Scale(number.Parity(sign), r.quo(r.pow(b[0], len(a)-1), r.pow(h, len(a)-2)))
}

// elimination finds a resultant in few variables from its values on a grid (Collins 1971).
type elimination struct {
	ring    Ring
	inputs  [2]layered
	columns []int
	bounds  []int // on its degrees, by the level
}

// newElimination returns nil where the grid would be far larger than a sparse result.
func newElimination(r Ring, p, q Poly, name string) *elimination {
	p, q = aligned(p, q)
	e := &elimination{ring: r, columns: p.mainFirst(slices.Index(p.names, name) + 1), bounds: []int{0}}
	topsP, topsQ, points := p.degrees(), q.degrees(), 1.0
	m, n := float64(topsP[e.columns[0]]), float64(topsQ[e.columns[0]])
	for _, j := range e.columns[1:] {
		bound := min(n*float64(topsP[j])+m*float64(topsQ[j]), float64(p.Degree())*float64(q.Degree()))
		e.bounds, points = append(e.bounds, int(min(bound, maxDense))), points*(bound+1)
	}
	if terms := float64(p.Len() + q.Len()); len(p.names) > 3 || n == 1 || slices.Max(e.bounds) == maxDense || points > math.Pow(terms, 4) || m > 20*terms {
		return nil
	}
	e.inputs = [2]layered{p.layered(e.columns), q.layered(e.columns)}
	return e
}

// result takes primes until their product is past the bound from the sums of the rows of Sylvester's matrix.
func (e *elimination) result() (g Poly) {
	r, random := e.ring, randomFor(e.inputs[0].Poly)
	for attempt := 0; !r.Modulus.IsZero(); attempt++ {
		found := false
		if r.isWide() {
			g, found = eliminate(e, imagesIn(r, r.wideField(), random))
		} else {
			g, found = eliminate(e, imagesIn(r, r.field(attempt), random))
		}
		if found {
			return g
		}
	}
	height := 2
	for k, input := range e.inputs {
		var sum number.Rat
		for _, c := range input.coefs {
			sum = sum.Add(c.Abs())
		}
		height += sum.BitLen() * int(e.inputs[1-k].trie[0].top)
	}
	for k, product := 0, number.Int(1); product.BitLen() <= height; k++ {
		f := dense.LargePrime(k)
		if image, found := eliminate(e, imagesIn[uint64](r, f, random)); found {
			g, _ = joined(g, product, image, number.Int(int64(f.P)))
			product = product.Mul(number.Int(int64(f.P)))
		}
	}
	return g
}

// eliminate reports false if the field has too few points that keep the degrees.
func eliminate[E any](e *elimination, m images[E]) (Poly, bool) {
	values := interpolated(e, m, len(e.columns)-1, [2][]E{m.reduced(e.inputs[0].coefs), m.reduced(e.inputs[1].coefs)})
	g, row := Poly{names: e.inputs[0].names}, make([]uint32, len(e.columns)+1)
	for at, c := range m.numbers(values) {
		row[0] = 0
		for k := 1; k < len(e.columns); k, at = k+1, at/(e.bounds[k]+1) {
			row[e.columns[k]] = uint32(at % (e.bounds[k] + 1))
			row[0] += row[e.columns[k]]
		}
		g.push(c, row)
	}
	return g.sorted(), values != nil
}

// interpolated returns all coefficients of the resultant of the inputs at a level, or nil. Those of one power of its variable stand together.
func interpolated[E any](e *elimination, m images[E], k int, coefs [2][]E) (result []E) {
	if k == 0 {
		a, b := m.univariate(e.inputs[0].trie, coefs[0]), m.univariate(e.inputs[1].trie, coefs[1])
		if m.Field.IsZero(a[len(a)-1]) || m.Field.IsZero(b[len(b)-1]) {
			return nil
		}
		return []E{m.Resultant(a, b)}
	}
	var polys dense.Bivariate[E]
	for basis, misses := []E{m.Int(1)}, 0; len(basis) <= e.bounds[k]+1; {
		x := m.draw()
		powers := m.powers(x, uint32(len(basis)))
		scale, values := m.Field.Dot(basis, powers), interpolated(e, m, k-1, [2][]E{m.collapsed(e.inputs[0].trie, k, coefs[0], x), m.collapsed(e.inputs[1].trie, k, coefs[1], x)})
		if values == nil || m.Field.IsZero(scale) {
			if misses++; misses > 3+len(basis) {
				return nil
			}
			continue
		}
		for scale = m.Field.Inverse(scale); len(polys) < len(values); {
			polys = append(polys, make([]E, e.bounds[k]+1))
		}
		for i, c := range values {
			m.Field.AddScaled(polys[i], m.Field.Mul(scale, m.Field.Sub(c, m.Field.Dot(polys[i][:len(basis)], powers))), basis)
		}
		next := append(make([]E, 1, len(basis)+1), basis...)
		m.Field.AddScaled(next, m.Neg(x), basis)
		basis = next
	}
	for d := range e.bounds[k] + 1 {
		result = append(result, polys.Coefficient(d)...)
	}
	return result
}
