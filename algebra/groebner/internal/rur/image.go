package rur

import (
	"math/rand/v2"
	"slices"

	"alg/algebra/internal/dense"
	"alg/algebra/internal/modp"
	"alg/algebra/steps"
)

// image is a representation modulo a prime.
//
// For a random linear form l and the last generator t, the series of the l(v t^k) is a fraction over the minimal polynomial of t.
// The numerator for a coordinate v, over that for 1, is its value at each root (Bostan, Salvy and Schost 2003; Faugère and Mou 2017).
type image struct {
	field   *modp.Field
	ring    dense.Ring[uint64]
	minimal []uint64
	reduced []uint64   // its squarefree part
	inverse []uint64   // of the numerator for 1
	series  [][]uint32 // for each coordinate
}

// newImage takes the forms of the products of the last generator with the stairs, followed by those of the coordinates. It can be
// told that the minimal polynomial over the rationals is squarefree.
func newImage(poll dense.Poll, m forms, squareFree bool) image {
	f, random := m.field, rand.New(rand.NewPCG(uint64(m.field.P), 8))
	ring := dense.Ring[uint64]{Field: dense.NewWord(uint64(f.P)), Poll: poll}
	im := image{field: f, ring: ring, series: make([][]uint32, len(m.places)-m.size)}
	values, next, step := make([]uint32, len(m.places)), make([]uint32, len(m.places)), m.pullBack()
	for j := range values {
		values[j] = random.Uint32N(f.P)
	}
	powers := make([]uint64, 2*m.size)
	for k := range powers {
		poll()
		step(next, values)
		for i := 0; i < len(im.series) && k < m.size; i++ {
			im.series[i] = append(im.series[i], next[m.size+i])
		}
		powers[k], values, next = uint64(values[0]), next, values
	}
	im.minimal, im.inverse = recurrence(ring, powers)
	if im.reduced = im.minimal; !squareFree {
		im.reduced = ring.Quo(im.minimal, ring.GCD(im.minimal, ring.Derivative(im.minimal)))
	}
	return im
}

// positions returns each coordinate times a factor, as a polynomial in the last generator, if that separates the solutions. Term k
// of a series brings into its numerator the quotient of the minimal polynomial by t^(k + 1), and these follow by Horner's rule.
func (im image) positions(factor []uint64) []modp.Vector {
	f, d := im.field, len(im.reduced)-1
	vector := func(poly []uint64) modp.Vector {
		v := modp.NewVector(d + 1)
		for k, c := range poly {
			*v.At(k) = uint32(c)
		}
		return v
	}
	scale, modulus, quotient := vector(im.ring.Rem(im.ring.Mul(im.inverse, factor), im.reduced)), vector(im.reduced), vector(nil)
	positions := make([]modp.Vector, len(im.series))
	for i := range positions {
		positions[i] = vector(nil)
	}
	for k, c := range slices.Backward(im.minimal[1:]) {
		im.ring.Poll()
		for j, carry := 0, uint32(0); j < len(quotient); j++ {
			line := quotient[j]
			copy(quotient[j][1:], line[:])
			quotient[j][0], carry = carry, line[modp.Width-1]
		}
		f.AddScaled(quotient, f.Neg(*quotient.At(d)), modulus)
		f.AddScaled(quotient, uint32(c), scale)
		for i, series := range im.series {
			f.AddScaled(positions[i], series[k], quotient)
		}
	}
	return positions
}

// recurrence returns the minimal polynomial of a sequence (Berlekamp and Massey), and modulo that the inverse of the numerator of its
// series. That is the previous minimal polynomial over its first miss, as the two are neighbouring convergents.
func recurrence(ring dense.Ring[uint64], sequence []uint64) (minimal, reciprocal []uint64) {
	f, n := ring.Field, len(sequence)
	back := slices.Clone(sequence)
	slices.Reverse(back)
	current, last, spare := append(make([]uint64, 0, n+1), 1), append(make([]uint64, 0, n+1), 1), make([]uint64, 0, n+1)
	gap, inverse := 1, uint64(1)
	for k := range n {
		ring.Poll()
		miss := f.Dot(current, back[n-1-k:])
		if miss == 0 {
			gap++
			continue
		}
		length, factor := len(current)-1, ring.Neg(f.Mul(miss, inverse))
		if 2*length > k {
			f.AddScaled(current[gap:], factor, last)
			gap++
			continue
		}
		longer := append(append(spare[:0], current...), make([]uint64, k+1-2*length)...)
		f.AddScaled(longer[gap:], factor, last)
		current, last, spare, gap, inverse = longer, current, last, 1, f.Inverse(miss)
	}
	slices.Reverse(current)
	slices.Reverse(last)
	return current, ring.Scale(inverse, last)
}

// row returns the coefficients of the polynomial and of the numerators, each from the highest, where the fractions are shortest.
func (im image) row() []uint32 {
	d := len(im.reduced) - 1
	row := make([]uint32, 0, d*(1+len(im.series)))
	for _, c := range slices.Backward(im.reduced[:d]) {
		row = append(row, uint32(c))
	}
	for _, numerator := range im.positions(im.ring.Derivative(im.reduced)) {
		for k := d - 1; k >= 0; k-- {
			row = append(row, *numerator.At(k))
		}
	}
	return row
}

// isComplete reports whether the image has every solution modulo its prime, given the forms that it came from.
//
// If the minimal polynomial has the degree of the quotient, the powers of t are a basis, and all is proved. Otherwise a random linear
// form must vanish on the ideals of that polynomial, and of a power of each coordinate less its position. The power is a bound
// on the multiplicities, which for a generic t also bounds the order of every nilpotent.
func (im image) isComplete(run *steps.Run, q *quotient, last forms, reduce func([]monomial) (forms, error)) (bool, error) {
	if len(im.minimal)-1 == last.size || len(im.reduced) < 2 {
		return len(im.reduced) > 1, nil
	}
	f, random, byLast := last.field, rand.New(rand.NewPCG(uint64(last.field.P), 9)), last.pullBack()
	apply := func(poly []uint64, values []uint32) []uint32 {
		sum, next := make([]uint32, len(last.places)), make([]uint32, len(last.places))
		for _, c := range slices.Backward(poly) {
			im.ring.Poll()
			byLast(next, sum)
			for j := range last.size {
				sum[j] = f.Reduce(uint64(next[j]) + c*uint64(values[j]))
			}
		}
		return sum[:last.size]
	}
	form := make([]uint32, last.size)
	for j := range form {
		form[j] = random.Uint32N(f.P)
	}
	if slices.Max(apply(im.minimal, form)) > 0 {
		return false, nil
	}
	order := 0
	for _, power := range im.ring.SquareFree(im.minimal) {
		order = max(order, power.Exponent)
	}
	for x, v := range im.positions([]uint64{1}) {
		position := make([]uint64, len(im.reduced)-1)
		for k := range position {
			position[k] = uint64(*v.At(k))
		}
		m, err := reduce(q.products(x))
		if err != nil {
			return false, err
		}
		values, byCoordinate := form, m.pullBack()
		for k := 0; slices.Max(values) > 0; k++ {
			if k == order || run.Err() != nil {
				return false, run.Err()
			}
			next := make([]uint32, last.size)
			byCoordinate(next, values)
			for j, c := range apply(position, values) {
				next[j] = f.Reduce(uint64(next[j]) + uint64(f.Neg(c)))
			}
			values = next
		}
	}
	return true, nil
}
