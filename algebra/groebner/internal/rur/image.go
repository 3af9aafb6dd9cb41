package rur

import (
	"math/rand/v2"
	"slices"

	"alg/algebra/internal/dense"
	"alg/algebra/internal/modp"
	"alg/algebra/steps"
)

// image is a representation modulo a prime.
type image struct {
	ring     dense.Ring[uint64]
	minimal  []uint64   // of the last generator
	reduced  []uint64   // its squarefree part
	position [][]uint64 // each coordinate as a polynomial in the last generator, if that separates the solutions
}

// newImage takes the forms of the products of the last generator t with the stairs, followed by those of the coordinates.
//
// For a random linear form l, the series of the l(v t^k) is a fraction over the minimal polynomial of t. The numerator for a
// coordinate v, over that for 1, is its value at each root (Bostan, Salvy and Schost 2003; Faugère and Mou 2017).
func newImage(poll dense.Poll, m forms) image {
	f, random := m.field, rand.New(rand.NewPCG(uint64(m.field.P), 8))
	ring := dense.Ring[uint64]{Field: dense.NewWord(uint64(f.P)), Poll: poll}
	values, next, step := make([]uint32, len(m.places)), make([]uint32, len(m.places)), m.pullBack()
	for j := range values {
		values[j] = random.Uint32N(f.P)
	}
	powers, mixed := make([]uint64, 2*m.size), make([][]uint64, len(m.places)-m.size)
	for k := range powers {
		poll()
		step(next, values)
		for i := 0; i < len(mixed) && k < m.size; i++ {
			mixed[i] = append(mixed[i], uint64(next[m.size+i]))
		}
		powers[k], values, next = uint64(values[0]), next, values
	}
	connection := recurrence(ring, powers)
	im := image{ring: ring, minimal: slices.Clone(connection)}
	slices.Reverse(im.minimal)
	if im.reduced = ring.Quo(im.minimal, ring.GCD(im.minimal, ring.Derivative(im.minimal))); len(im.reduced) < 2 {
		return im
	}
	numerator := func(series []uint64) []uint64 {
		product := ring.MulSeries(connection, series, len(connection)-1)
		slices.Reverse(product)
		return ring.Rem(ring.Trim(product), im.reduced)
	}
	residues, inverse := ring.Modulo(im.reduced), ring.InverseMod(numerator(powers), im.reduced)
	for _, series := range mixed {
		im.position = append(im.position, residues.Mul(numerator(series), inverse))
	}
	return im
}

// recurrence returns the shortest linear one of a sequence, starting with 1 (Berlekamp and Massey).
func recurrence(ring dense.Ring[uint64], sequence []uint64) []uint64 {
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
	return current
}

// row returns the coefficients of the polynomial and of the numerators, each from the highest, where the fractions are shortest.
func (im image) row() (row []uint32) {
	d := len(im.reduced) - 1
	add := func(f []uint64) {
		row = append(row, make([]uint32, d)...)
		for k, c := range f[:min(d, len(f))] {
			row[len(row)-1-k] = uint32(c)
		}
	}
	add(im.reduced)
	residues, derivative := im.ring.Modulo(im.reduced), im.ring.Derivative(im.reduced)
	for _, f := range im.position {
		add(residues.Mul(f, derivative))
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
	for x, position := range im.position {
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

// imageOf returns the image for the tails of a basis.
func (r *reduction) imageOf(run *steps.Run, f *modp.Field, tails [][]uint32, reducer *modp.Reducer, poll dense.Poll) (image, forms, error) {
	m, err := r.at(run, f, tails, reducer)
	if err != nil {
		return image{}, m, err
	}
	return newImage(poll, m), m, nil
}
