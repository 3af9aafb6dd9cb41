package polynomial

import (
	"math/rand/v2"
	"slices"

	"alg/algebra/internal/dense"
	"alg/algebra/number"
)

// images evaluates polynomials in a finite field, at random points.
type images[E any] struct {
	dense.Ring[E]
	random *rand.Rand
}

func imagesIn[E any](r Ring, f dense.Field[E], random *rand.Rand) images[E] {
	return images[E]{dense.Ring[E]{Field: f, Poll: r.check}, random}
}

// randomFor returns a sequence that depends on the input alone.
func randomFor(p Poly) *rand.Rand { return rand.New(rand.NewPCG(hashOf(p.row(0)), uint64(p.Len()))) }

// isWide reports whether the modulus is too long for [Ring.field], so that [Ring.wideField] serves.
func (r Ring) isWide() bool { return r.Modulus.BitLen() > dense.WordBits }

func (r Ring) wideField() dense.Big { return dense.Big{P: r.Modulus.Big().Num()} }

// field returns that for the images of one attempt. Over the rationals each has its own prime. A small prime field has too few
// points, and is extended the further the more attempts have failed, since the larger fields are the slower.
func (r Ring) field(attempt int) dense.Field[uint64] {
	p, _ := r.Modulus.Int64()
	if p == 0 {
		return dense.LargePrime(attempt)
	}
	sizes := [...]int{9, 13, 13, 14, 17, 17, 19, 28, 28, 28, 40, 40, 60}
	return dense.Extend(dense.NewWord(uint64(p)), sizes[min(attempt, len(sizes)-1)])
}

// narrowField is the quickest in which to find the monomials of a gcd over the rationals: hundreds of its products fit a word.
var narrowField = dense.NewWord(1<<28 - 57)

// draw returns an element that is not 0.
func (m images[E]) draw() E {
	for {
		if x := m.Field.Random(m.random); !m.Field.IsZero(x) {
			return x
		}
	}
}

func (m images[E]) point(n int) []E {
	point := make([]E, n)
	for j := range point {
		point[j] = m.draw()
	}
	return point
}

func (m images[E]) reduced(coefs []number.Rat) []E {
	all := make([]E, len(coefs))
	for i, c := range coefs {
		all[i] = m.Field.Of(c)
	}
	return all
}

// powers returns those of x from 0 to the top.
func (m images[E]) powers(x E, top uint32) []E {
	powers := make([]E, top+1)
	powers[0] = m.Int(1)
	for e := range top {
		powers[e+1] = m.Field.Mul(powers[e], x)
	}
	return powers
}

// values returns that of each term of p at a point.
func (m images[E]) values(p Poly, point []E) []E {
	const tabulated = 1023
	values, tops := m.reduced(p.coefs), p.degrees()
	for j, x := range point {
		powers := m.powers(x, min(tops[j+1], tabulated))
		for i := range values {
			if e := p.rows[i*(len(point)+1)+j+1]; e > tabulated {
				values[i] = m.Field.Mul(values[i], m.Pow(x, int(e)))
			} else if e > 0 {
				values[i] = m.Field.Mul(values[i], powers[e])
			}
		}
	}
	return values
}

// along adds the values of the terms by their exponents in a column. That is p in this variable alone, scaled by its coordinate.
func (m images[E]) along(p Poly, values []E, column int, degree uint32) []E {
	sums := make([]E, degree+1)
	for i, v := range values {
		e := p.rows[i*(len(p.names)+1)+column]
		sums[e] = m.Field.Add(sums[e], v)
	}
	return m.Trim(sums)
}

// numbers returns elements as integers, or nil if one lies outside the prime field.
func (m images[E]) numbers(all []E) []number.Rat {
	coefs := make([]number.Rat, len(all))
	for i, x := range all {
		var ok bool
		if coefs[i], ok = m.Field.Number(x); !ok {
			return nil
		}
	}
	return coefs
}

// joined returns the polynomial that is g modulo a product of primes, and the image modulo one more (Garner). It reports whether that
// changed so little that the result is likely the one over the integers.
func joined(g Poly, product number.Rat, image Poly, prime number.Rat) (_ Poly, settled bool) {
	field, inverse := Ring{Modulus: prime}, product.Pow(-1)
	digits := field.Scale(inverse, field.combine(number.Int(1), image, number.Int(-1), g))
	return Ring{}.combine(number.Int(1), g, product, digits), !slices.ContainsFunc(digits.coefs, func(c number.Rat) bool { return c.BitLen() > 52 })
}

// vandermonde finds the c for which sums[i] is the sum of c[k]*nodes[k]^(i + 1), for many lists of sums.
type vandermonde[E any] struct {
	images[E]
	nodes, scales []E
	master        []E   // has the nodes as its roots
	rows          [][]E // of the inverse matrix, without their scales, as far as they are kept
}

// maxKept is the greatest number of entries that are kept of one inverse matrix.
const maxKept = 1 << 20

// vandermonde returns nil if two nodes are the same.
func (m images[E]) vandermonde(nodes []E) *vandermonde[E] {
	linear, unit := make([][]E, len(nodes)), m.Int(1)
	for k, x := range nodes {
		linear[k] = []E{m.Neg(x), unit}
	}
	v := &vandermonde[E]{images: m, nodes: nodes, master: m.ProductOf(linear)}
	for k, x := range nodes {
		m.Poll()
		row := v.row(k)
		slope := m.At(row, x)
		if m.Field.IsZero(slope) {
			return nil
		}
		if v.scales = append(v.scales, m.Field.Inverse(m.Field.Mul(x, slope))); k*len(row) < maxKept {
			v.rows = append(v.rows, row)
		}
	}
	return v
}

// row returns the master polynomial without the factor of one node.
func (v *vandermonde[E]) row(k int) []E {
	if k < len(v.rows) {
		return v.rows[k]
	}
	row := slices.Clone(v.master[1:])
	for i := len(row) - 2; i >= 0; i-- {
		row[i] = v.Field.Add(row[i], v.Field.Mul(v.nodes[k], row[i+1]))
	}
	return row
}

// solve returns the solution for each list. It reports false if a further sum does not fit the recurrence of the master polynomial.
func (v *vandermonde[E]) solve(lists ...[]E) ([][]E, bool) {
	solutions := make([][]E, len(lists))
	for l, sums := range lists {
		if solutions[l] = make([]E, len(v.nodes)); len(sums) > len(v.nodes) && !v.Field.IsZero(v.Field.Dot(v.master, sums)) {
			return nil, false
		}
	}
	for k, scale := range v.scales {
		v.Poll()
		for l, row := 0, v.row(k); l < len(lists); l++ {
			solutions[l][k] = v.Field.Mul(scale, v.Field.Dot(row, lists[l]))
		}
	}
	return solutions, true
}
