package dense

import (
	"math/big"
	"slices"

	"alg/algebra/number"
)

// Ring does the arithmetic of polynomials over a field.
type Ring[E any] struct {
	Field Field[E]
	Poll  Poll
}

// Int returns n in the field.
func (r Ring[E]) Int(n int) E { return r.Field.Of(number.Int(int64(n))) }

// Neg returns -c.
func (r Ring[E]) Neg(c E) E {
	var zero E
	return r.Field.Sub(zero, c)
}

// Pow returns c to a power that is not negative.
func (r Ring[E]) Pow(c E, n int) E {
	power := r.Int(1)
	for ; n > 0; n, c = n/2, r.Field.Mul(c, c) {
		if n%2 == 1 {
			power = r.Field.Mul(power, c)
		}
	}
	return power
}

// Trim drops the zeros at the end.
func (r Ring[E]) Trim(a []E) []E {
	for len(a) > 0 && r.Field.IsZero(a[len(a)-1]) {
		a = a[:len(a)-1]
	}
	return a
}

func padded[E any](a []E, n int) []E {
	b := make([]E, n)
	copy(b, a)
	return b
}

func reversed[E any](a []E) []E {
	b := slices.Clone(a)
	slices.Reverse(b)
	return b
}

func head[E any](a []E, n int) []E { return a[:min(n, len(a))] }

// Add returns a + b.
func (r Ring[E]) Add(a, b []E) []E {
	sum := padded(a, max(len(a), len(b)))
	for i, x := range b {
		sum[i] = r.Field.Add(sum[i], x)
	}
	return r.Trim(sum)
}

// Sub returns a - b.
func (r Ring[E]) Sub(a, b []E) []E {
	sum := padded(a, max(len(a), len(b)))
	for i, x := range b {
		sum[i] = r.Field.Sub(sum[i], x)
	}
	return r.Trim(sum)
}

// Scale returns c*a, with the length of a.
func (r Ring[E]) Scale(c E, a []E) []E {
	b := make([]E, len(a))
	r.Field.AddScaled(b, c, a)
	return b
}

// Monic divides a polynomial that is not 0 by its leading coefficient.
func (r Ring[E]) Monic(a []E) []E { return r.Scale(r.Field.Inverse(a[len(a)-1]), a) }

// At returns the value at x.
func (r Ring[E]) At(a []E, x E) (value E) {
	for _, c := range slices.Backward(a) {
		value = r.Field.Add(r.Field.Mul(value, x), c)
	}
	return value
}

// Derivative returns that of a.
func (r Ring[E]) Derivative(a []E) (d []E) {
	for i := 1; i < len(a); i++ {
		d = append(d, r.Field.Mul(r.Int(i), a[i]))
	}
	return r.Trim(d)
}

// Mul returns a*b.
func (r Ring[E]) Mul(a, b []E) []E { return r.Trim(r.MulSeries(a, b, max(len(a)+len(b)-1, 0))) }

// MulSeries returns the first n coefficients of a*b. Here all three may end in zeros.
func (r Ring[E]) MulSeries(a, b []E, n int) []E {
	if a, b = head(a, n), head(b, n); len(a) == 0 || len(b) == 0 {
		return make([]E, n)
	}
	r.Poll.check()
	if product := r.Field.Product(a, b); len(product) >= n {
		return product[:n]
	} else if product != nil {
		return padded(product, n)
	}
	product, back := make([]E, n), reversed(b)
	for k := range min(n, len(a)+len(b)-1) {
		from := max(0, k-len(b)+1)
		product[k] = r.Field.Dot(a[from:min(k+1, len(a))], back[len(b)-1-k+from:])
	}
	return product
}

// newton returns the length from which a division by products is the quicker.
func (r Ring[E]) newton() int {
	if _, long := any(r.Field).(Big); long {
		return 48
	} else if f, ok := any(r.Field).(*Word); ok && isVector && f.P < 1<<26 {
		return 2000
	}
	return 320
}

// DivSeries returns the first n coefficients of a/b, where b starts with a unit.
func (r Ring[E]) DivSeries(a, b []E, n int) []E {
	if b = head(b, n); len(b) > r.newton() {
		half := (n + 1) / 2
		inverse := r.DivSeries([]E{r.Int(1)}, b, half)
		low := r.MulSeries(a, inverse, half)
		rest := padded(r.Sub(head(a, n), r.MulSeries(b, low, n)), n)
		return append(low[:half:half], r.MulSeries(rest[half:], inverse, n-half)...)
	} else if n == 0 {
		return nil
	}
	q, back, inverse := padded(a, n), reversed(b[1:]), r.Field.Inverse(b[0])
	for k := range q {
		m := min(k, len(back))
		q[k] = r.Field.Mul(inverse, r.Field.Sub(q[k], r.Field.Dot(q[k-m:k], back[len(back)-m:])))
	}
	return q
}

// Quo returns the quotient on division by b, which is not 0.
func (r Ring[E]) Quo(a, b []E) []E {
	n := len(a) - len(b) + 1
	if n <= 0 {
		return nil
	}
	q := r.DivSeries(reversed(a[len(a)-n:]), reversed(b[max(len(b)-n, 0):]), n)
	slices.Reverse(q)
	return q
}

// QuoRem returns the quotient and the remainder.
func (r Ring[E]) QuoRem(a, b []E) (q, rest []E) {
	q = r.Quo(a, b)
	return q, r.Sub(head(a, len(b)-1), r.MulSeries(q, b, len(b)-1))
}

// Rem returns the remainder.
func (r Ring[E]) Rem(a, b []E) []E {
	_, rest := r.QuoRem(a, b)
	return rest
}

// GCD returns the monic greatest common divisor, or 0 for two zeros.
func (r Ring[E]) GCD(a, b []E) []E {
	if f, ok := any(r.Field).(*Word); ok {
		g := euclid{Ring[uint64]{f, r.Poll}, f}.gcd(any(a).([]uint64), any(b).([]uint64))
		a, b = any(g).([]E), nil
	}
	for a, b = slices.Clone(a), slices.Clone(b); len(b) > 0; a, b = b, a {
		if r.Poll.check(); len(a) > len(b)+8 {
			a = r.Rem(a, b)
		}
		for inverse := r.Neg(r.Field.Inverse(b[len(b)-1])); len(a) >= len(b); a = r.Trim(a) {
			r.Field.AddScaled(a[len(a)-len(b):], r.Field.Mul(a[len(a)-1], inverse), b)
		}
	}
	if len(a) == 0 {
		return nil
	}
	return r.Monic(a)
}

// InverseMod returns the inverse of a modulo m, which is no constant, or nil if they have a common factor.
func (r Ring[E]) InverseMod(a, m []E) []E {
	a, b := slices.Clone(m), r.Rem(a, m)
	s, t := make([]E, len(m)), padded([]E{r.Int(1)}, len(m))
	for ; len(b) > 1; a, b, s, t = b, a, t, s {
		r.Poll.check()
		for inverse, used := r.Neg(r.Field.Inverse(b[len(b)-1])), r.Trim(t); len(a) >= len(b); a = r.Trim(a) {
			c, at := r.Field.Mul(a[len(a)-1], inverse), len(a)-len(b)
			r.Field.AddScaled(a[at:], c, b)
			r.Field.AddScaled(s[at:], c, used)
		}
	}
	if len(b) == 0 {
		return nil
	}
	return r.Scale(r.Field.Inverse(b[0]), r.Trim(t))
}

// Resultant returns Sylvester's determinant of two polynomials that are not 0.
func (r Ring[E]) Resultant(a, b []E) (zero E) {
	result := r.Int(1)
	for len(b) > 1 {
		rest := r.Rem(a, b)
		if len(rest) == 0 {
			return zero
		} else if len(a)%2 == 0 && len(b)%2 == 0 {
			result = r.Neg(result)
		}
		result, a, b = r.Field.Mul(result, r.Pow(b[len(b)-1], len(a)-len(rest))), b, rest
	}
	return r.Field.Mul(result, r.Pow(b[0], len(a)-1))
}

// ProductOf multiplies polynomials in a balanced tree.
func (r Ring[E]) ProductOf(factors [][]E) []E {
	switch len(factors) {
	case 0:
		return []E{r.Int(1)}
	case 1:
		return factors[0]
	}
	return r.Mul(r.ProductOf(factors[:len(factors)/2]), r.ProductOf(factors[len(factors)/2:]))
}

// Residues does arithmetic modulo a polynomial. It is not safe for concurrent use.
type Residues[E any] struct {
	ring             Ring[E]
	modulus, inverse []E                // the second is that of the reversed modulus, as a series
	product          func(a, b []E) []E // or nil; it is quicker than Mul for two long residues
}

// Modulo returns the residues of a polynomial that is no constant.
func (r Ring[E]) Modulo(m []E) Residues[E] {
	residues := Residues[E]{ring: r, modulus: m, inverse: r.DivSeries([]E{r.Int(1)}, reversed(m), len(m))}
	if words, ok := any(residues).(Residues[uint64]); ok {
		residues.product = any(productModulo(words)).(func(a, b []E) []E)
	}
	return residues
}

// Reduce returns the remainder of a.
func (m Residues[E]) Reduce(a []E) []E {
	r, n := m.ring, len(a)-len(m.modulus)+1
	if n <= 0 {
		return a
	} else if n > len(m.inverse) {
		return r.Rem(a, m.modulus)
	}
	q := r.MulSeries(reversed(a[len(a)-n:]), m.inverse, n)
	slices.Reverse(q)
	return r.Sub(a[:len(a)-n], r.MulSeries(q, m.modulus, len(a)-n))
}

// Mul returns the remainder of a*b.
func (m Residues[E]) Mul(a, b []E) []E {
	if n := len(m.modulus); m.product != nil && max(len(a), len(b)) < n && 2*min(len(a), len(b)) > n {
		return m.product(a, b)
	}
	return m.Reduce(m.ring.Mul(a, b))
}

// Pow returns the remainder of a to a positive power.
func (m Residues[E]) Pow(a []E, n *big.Int) []E {
	a = m.Reduce(a)
	power := a
	for i := n.BitLen() - 2; i >= 0; i-- {
		if power = m.Mul(power, power); n.Bit(i) == 1 {
			power = m.Mul(power, a)
		}
	}
	return power
}

// substitution returns the map that puts a for the variable in a residue, with tables for so many uses (Brent and Kung 1978).
func (m Residues[E]) substitution(a []E, uses int) func([]E) []E {
	r, n, width := m.ring, len(m.modulus)-1, 1
	for width*width < n*uses && width < n && width*n < 1<<23 {
		width++
	}
	table, power := make([]E, n*width), []E{r.Int(1)}
	for k := range width {
		for i, c := range power {
			table[i*width+k] = c
		}
		power = m.Mul(power, a)
	}
	return func(b []E) (image []E) {
		for from := (len(b) - 1) / width * width; from >= 0; from -= width {
			part, sum := b[from:min(from+width, len(b))], make([]E, n)
			for i := range sum {
				sum[i] = r.Field.Dot(part, table[i*width:])
			}
			image = r.Add(m.Mul(image, power), sum)
		}
		return image
	}
}
