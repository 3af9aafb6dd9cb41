package dense

import "slices"

// halving is the length from which Euclid's algorithm is quicker by halves, for each byte of a prime that fits a word.
const halving = 400

// transition takes two remainders of Euclid's algorithm to two later ones.
type transition[E any] [2][2][]E

func (r Ring[E]) apply(m transition[E], a, b []E) (_, _ []E) {
	return r.Add(r.Mul(m[0][0], a), r.Mul(m[0][1], b)), r.Add(r.Mul(m[1][0], a), r.Mul(m[1][1], b))
}

// halfGCD returns the steps up to the first remainder below half the degree of a, which is higher than b. Those depend on the upper
// coefficients only (Thull and Yap 1990).
func (r Ring[E]) halfGCD(a, b []E) (m transition[E]) {
	half := len(a) / 2
	if len(a) < halving/2 || len(b) <= half {
		return r.steps(a, b, half)
	}
	m = r.halfGCD(a[half:], b[half:])
	if a, b = r.apply(m, a, b); len(b) <= half {
		return m
	}
	q, rest := r.QuoRem(a, b)
	m = transition[E]{m[1], {r.Sub(m[0][0], r.Mul(q, m[1][0])), r.Sub(m[0][1], r.Mul(q, m[1][1]))}}
	if len(rest) <= half {
		return m
	}
	low := 2*half - len(b) + 1
	next := r.halfGCD(b[low:], rest[low:])
	for j := range 2 {
		m[0][j], m[1][j] = r.apply(next, m[0][j], m[1][j])
	}
	return m
}

// steps divides until a remainder has at most that length.
func (r Ring[E]) steps(a, b []E, length int) (m transition[E]) {
	m[0][0], m[1][1] = []E{r.Int(1)}, []E{r.Int(1)}
	for a, b = slices.Clone(a), slices.Clone(b); len(b) > length; a, b, m[0], m[1] = b, a, m[1], m[0] {
		for inverse := r.Neg(r.Field.Inverse(b[len(b)-1])); len(a) >= len(b); a = r.Trim(a) {
			c, at := r.Field.Mul(a[len(a)-1], inverse), len(a)-len(b)
			r.Field.AddScaled(a[at:], c, b)
			for j, term := range m[1] {
				sum := append(m[0][j], make([]E, max(at+len(term)-len(m[0][j]), 0))...)
				r.Field.AddScaled(sum[at:], c, term)
				m[0][j] = r.Trim(sum)
			}
		}
	}
	return m
}
