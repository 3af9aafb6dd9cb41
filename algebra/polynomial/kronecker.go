package polynomial

import (
	"math/rand/v2"
	"slices"

	"alg/algebra/number"
)

// maxKronecker is the greatest degree of an image under Kronecker's substitution.
const maxKronecker = 60_000

// kronecker looks for the gcd over a field with too few points to interpolate, by putting multiples of powers of one variable for all.
// The inputs have the same variables and no monomial factor. Within the bounds the substitution keeps terms apart, so the gcd is the
// first common divisor that is read off the gcd of the images. It fails where those share more than it and a few linear factors.
func (r Ring) kronecker(p, q Poly, bounds []uint32, random *rand.Rand) (g Poly, found bool) {
	modulus, _ := r.Modulus.Int64()
	f, weights, scales := field(modulus), make([]int, len(p.names)), make([]uint64, len(p.names))
	for j, weight := 0, 1; j < len(weights); j++ {
		if weight > maxKronecker || bounds[j+1] > maxKronecker {
			return g, false
		}
		weights[j], scales[j] = weight, 1+random.Uint64N(uint64(f)-1)
		weight *= 2*int(bounds[j+1]) + 1 + random.IntN(4) // room for differences of exponents, of either sign
	}
	a, b := f.packed(p, weights, scales), f.packed(q, weights, scales)
	if r.check(); len(a) == 0 || len(b) == 0 {
		return g, false
	}
	for _, image := range f.withoutRoots(f.gcd(a, b)) {
		r.check()
		_, g = r.primitive(f.unpacked(image, p.names, weights, scales))
		if _, found = r.divide(p, g, true); found {
			if _, found = r.divide(q, g, true); found {
				break
			}
		}
	}
	return g, found
}

// withoutRoots returns the first quotients of a by products of its linear factors, each after all its multiples. Two coprime polynomials
// can vanish together at every point of a small field, and then all their images share such factors.
func (f field) withoutRoots(a []uint64) [][]uint64 {
	const most = 64
	quotients := [][]uint64{a}
	for root := uint64(1); root < uint64(f); root++ {
		for i := 0; i < len(quotients) && len(quotients) < most; i++ {
			b := slices.Clone(quotients[i])
			for k := len(b) - 2; k >= 0; k-- {
				b[k] = f.add(b[k], f.mul(root, b[k+1]))
			}
			if b[0] == 0 {
				quotients = append(quotients, b[1:])
			}
		}
	}
	return quotients
}

// packed returns the image of p without its power of the variable, or nothing if that is zero or too long.
func (f field) packed(p Poly, weights []int, scales []uint64) []uint64 {
	var dense []uint64
	for i, value := range f.values(p, scales, f.coefficients(p)) {
		at := 0
		for j, e := range p.row(i)[1:] {
			if at += int(e) * weights[j]; at > maxKronecker {
				return nil
			}
		}
		dense = append(dense, make([]uint64, max(at+1-len(dense), 0))...)
		dense[at] = f.add(dense[at], value)
	}
	for len(dense) > 0 && dense[len(dense)-1] == 0 {
		dense = dense[:len(dense)-1]
	}
	return dense[max(slices.IndexFunc(dense, func(c uint64) bool { return c != 0 }), 0):]
}

// unpacked inverts packed up to a constant. The balanced digits of a degree are the exponents less those of the lowest term.
func (f field) unpacked(dense []uint64, names []string, weights []int, scales []uint64) Poly {
	digits, least := map[int][]int{}, make([]int, len(names))
	for at, c := range dense {
		if c == 0 {
			continue
		}
		row, rest := make([]int, len(names)), at
		for j := range row {
			if row[j] = rest; j+1 < len(row) {
				radix := weights[j+1] / weights[j]
				row[j] = (rest+radix/2)%radix - radix/2
				rest = (rest - row[j]) / radix
			}
			least[j] = min(least[j], row[j])
		}
		digits[at] = row
	}
	return FromTerms(names, func(yield func(number.Rat, []uint32) bool) {
		for at, row := range digits {
			scale, exponents := uint64(1), make([]uint32, len(row))
			for j, digit := range row {
				exponents[j] = uint32(digit - least[j])
				scale = f.mul(scale, f.pow(scales[j], exponents[j]))
			}
			if !yield(f.symmetric(f.mul(dense[at], f.inverse(scale))), exponents) {
				return
			}
		}
	}).trimmed()
}
