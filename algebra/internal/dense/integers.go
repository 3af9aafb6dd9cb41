package dense

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
)

// Integers does the arithmetic of polynomials over the integers. Results may share digits with arguments, so neither is to be changed.
type Integers struct{ Poll Poll }

func trimmed(a []big.Int) []big.Int { return Ring[big.Int]{Field: Big{}}.Trim(a) }

// Image returns a modulo the prime.
func (f *Word) Image(a []big.Int) []uint64 {
	image, reduce := make([]uint64, len(a)), f.reducer(Height(a))
	for i := range a {
		image[i] = reduce(&a[i])
	}
	return Ring[uint64]{Field: f}.Trim(image)
}

// Image returns a modulo P.
func (f Big) Image(a []big.Int) []big.Int {
	image := make([]big.Int, len(a))
	for i := range a {
		image[i] = f.reduced(&a[i])
	}
	return trimmed(image)
}

// balanced returns the polynomial with coefficients between -P/2 and P/2.
func (f Big) balanced(a []big.Int) []big.Int {
	b := make([]big.Int, len(a))
	for i, c := range a {
		b[i] = f.symmetric(c)
	}
	return b
}

// Sub returns a - b.
func (Integers) Sub(a, b []big.Int) []big.Int {
	difference := padded(a, max(len(a), len(b)))
	for i := range b {
		difference[i] = *new(big.Int).Sub(&difference[i], &b[i])
	}
	return trimmed(difference)
}

// Mul returns a*b.
func (z Integers) Mul(a, b []big.Int) []big.Int {
	if len(a) == 0 || len(b) == 0 {
		return nil
	}
	if z.Poll.check(); len(a) == 1 {
		product := make([]big.Int, len(b))
		for i := range b {
			product[i].Mul(&a[0], &b[i])
		}
		return product
	}
	width := (Height(a)+Height(b)+bits.Len(uint(min(len(a), len(b))))+1)/bits.UintSize + 1
	if length := len(a) + len(b) - 1; ProductTime(length, width*bits.UintSize-32) < kroneckerTime(len(a), len(b), width) {
		return z.Product(spaced(a), spaced(b)).integers()
	}
	return unpack(new(big.Int).Mul(pack(a, width), pack(b, width)), width, len(a)+len(b)-1)
}

// IntegerTime estimates the nanoseconds of a product of two integers of so many words.
func IntegerTime(words float64) float64 {
	return min(0.7*words*words, 3.5*math.Pow(words, math.Log2(3)))
}

// kroneckerTime is that of polynomials of these lengths, with so many words for each coefficient.
func kroneckerTime(m, n, width int) float64 {
	return IntegerTime(float64(min(m, n)*width)) * float64(max(m, n)) / float64(min(m, n))
}

// pack returns the value at the power of two that has so many words (Kronecker).
func pack(a []big.Int, width int) *big.Int {
	signs := [2][]big.Word{make([]big.Word, len(a)*width), make([]big.Word, len(a)*width)}
	for i := range a {
		copy(signs[(1-a[i].Sign())/2][i*width:], a[i].Bits())
	}
	n := new(big.Int).SetBits(signs[0])
	return n.Sub(n, new(big.Int).SetBits(signs[1]))
}

// unpack returns the first balanced digits of n.
func unpack(n *big.Int, width, count int) []big.Int {
	a, words, one := make([]big.Int, count), padded(n.Bits(), count*width), big.NewInt(1)
	base, carry := new(big.Int).Lsh(one, uint(width*bits.UintSize)), false
	for i := range a {
		c := a[i].SetBits(words[i*width : (i+1)*width : (i+1)*width])
		if carry {
			c.Add(c, one)
		}
		if carry = c.BitLen() >= width*bits.UintSize; carry {
			c.Sub(c, base)
		}
		if n.Sign() < 0 {
			c.Neg(c)
		}
	}
	return a
}

// DividePacked is [Integers.Divide] by one division of integers, for an a that is no shorter than b. Its last result is false if the
// quotient has coefficients too long for that to decide.
func DividePacked(a, b []big.Int) (q []big.Int, exact, decided bool) {
	spare := Height(b) + bits.Len(uint(len(b))) + 2
	width := (max(Height(a), Height(b))+bits.Len(uint(len(b)))+12)/bits.UintSize + 1
	n, rest := new(big.Int).QuoRem(pack(a, width), pack(b, width), new(big.Int))
	if rest.Sign() != 0 {
		return nil, false, true
	}
	q = trimmed(unpack(n, width, len(a)-len(b)+3))
	return q, true, Height(q)+spare <= width*bits.UintSize
}

// Derivative returns that of a.
func (Integers) Derivative(a []big.Int) []big.Int {
	d := make([]big.Int, max(len(a)-1, 0))
	for i := range d {
		d[i].Mul(&a[i+1], big.NewInt(int64(i+1)))
	}
	return d
}

// Primitive divides a by its content, and makes its leading coefficient positive.
func (z Integers) Primitive(a []big.Int) []big.Int {
	var content big.Int
	for i := len(a) - 1; i >= 0 && content.BitLen() != 1; i-- {
		z.Poll.check()
		content.GCD(nil, nil, &content, &a[i])
	}
	if len(a) > 0 && a[len(a)-1].Sign() < 0 {
		content.Neg(&content)
	} else if content.BitLen() == 1 {
		return a
	}
	b := make([]big.Int, len(a))
	for i := range a {
		b[i].Quo(&a[i], &content)
	}
	return b
}

// factorHeight bounds the bits of the coefficients of a divisor of a that has this degree (Mignotte 1974).
func factorHeight(a []big.Int, degree int) int { return Height(a) + degree + bits.Len(uint(len(a))) }

// Divide returns a/b, and reports whether that is a polynomial over the integers. b must not be 0.
func (z Integers) Divide(a, b []big.Int) ([]big.Int, bool) {
	if len(a) < len(b) {
		return nil, len(a) == 0
	}
	if width := Height(a)/bits.UintSize + 1; ProductTime(len(a), Height(a)+16) < 2*kroneckerTime(len(b), len(a)-len(b)+1, width) && min(len(b), len(a)-len(b)) > 32 {
		if q, exact, decided := z.Quotient(spaced(a), spaced(b)); decided && exact {
			return q.integers(), true
		} else if decided {
			return nil, false
		}
	} else if size := len(a) * Height(a); min(len(b), len(a)-len(b)) > 32 && size < 1<<24 {
		if q, exact, decided := DividePacked(a, b); decided {
			return q, exact
		}
	}
	q, most := make([]big.Int, len(a)-len(b)+1), factorHeight(a, len(a)-len(b))
	var used []int
	for j := range len(b) - 1 {
		if b[j].Sign() != 0 {
			used = append(used, j)
		}
	}
	var sum, term big.Int
	for k := len(a) - 1; k >= 0; k-- {
		z.Poll.check()
		sum.Set(&a[k])
		from, _ := slices.BinarySearch(used, k-len(q)+1)
		for _, j := range used[from:] {
			if j > k {
				break
			}
			sum.Sub(&sum, term.Mul(&b[j], &q[k-j]))
		}
		if term.Set(&sum); k >= len(b)-1 && q[k-len(b)+1].Quo(&sum, &b[len(b)-1]).BitLen() <= most {
			term.Rem(&sum, &b[len(b)-1])
		}
		if term.Sign() != 0 {
			return nil, false
		}
	}
	return q, true
}

// GCD returns the primitive greatest common divisor. It joins images modulo primes until they settle and divide both (Brown 1971).
func (z Integers) GCD(a, b []big.Int) []big.Int {
	if a, b = z.Primitive(a), z.Primitive(b); len(a) == 0 {
		return b
	} else if len(b) == 0 {
		return a
	}
	lead := new(big.Int).GCD(nil, nil, &a[len(a)-1], &b[len(b)-1])
	var g []big.Int
	var modulus, term big.Int
	for i := 0; ; i++ {
		f := LargePrime(i)
		r, scale := Ring[uint64]{f, z.Poll}, f.OfInt(lead)
		if scale == 0 {
			continue
		}
		image := r.Scale(scale, r.GCD(f.Image(a), f.Image(b)))
		if len(image) == 1 {
			return []big.Int{*big.NewInt(1)}
		} else if g == nil || len(image) < len(g) {
			g = make([]big.Int, len(image))
			modulus.SetInt64(1)
		} else if len(image) > len(g) {
			continue
		}
		inverse, settled := f.Inverse(f.OfInt(&modulus)), true
		for k := range g {
			digit := f.Symmetric(f.Mul(f.Sub(image[k], f.OfInt(&g[k])), inverse))
			g[k].Add(&g[k], term.Mul(term.SetInt64(digit), &modulus))
			settled = settled && max(digit, -digit) < 1<<50
		}
		if modulus.Mul(&modulus, f.Size()); settled {
			candidate := z.Primitive(g)
			if _, ok := z.Divide(a, candidate); ok {
				if _, ok = z.Divide(b, candidate); ok {
					return candidate
				}
			}
		}
	}
}

// SquareFree writes a polynomial that is not 0 as a constant times powers of primitive, squarefree and coprime ones (Yun 1976).
func (z Integers) SquareFree(a []big.Int) (powers []Power[big.Int]) {
	a = z.Primitive(a)
	d := z.Derivative(a)
	for k := 0; len(a) > 1; k++ {
		g := z.GCD(a, d)
		if k > 0 && len(g) > 1 {
			powers = append(powers, Power[big.Int]{g, k})
		}
		a, _ = z.Divide(a, g)
		d, _ = z.Divide(d, g)
		d = z.Sub(d, z.Derivative(a))
	}
	return powers
}

// Factor returns the irreducible factors of a polynomial that is not 0. They are primitive, and the constant is left out.
func (z Integers) Factor(a []big.Int) (powers []Power[big.Int]) {
	for _, part := range z.SquareFree(a) {
		for _, factor := range z.Split(part.Base) {
			powers = append(powers, Power[big.Int]{factor, part.Exponent})
		}
	}
	return powers
}

// Split returns the irreducible factors of a primitive squarefree polynomial that is no constant.
func (z Integers) Split(a []big.Int) [][]big.Int {
	if len(a) == 2 {
		return [][]big.Int{a}
	} else if a[0].Sign() == 0 {
		return append(z.Split(a[1:]), []big.Int{{}, *big.NewInt(1)})
	}
	stride := 0
	for i := range a {
		for k := i; a[i].Sign() != 0 && k != 0; {
			stride, k = k, stride%k
		}
	}
	if stride == 1 {
		return z.split(a)
	}
	// The factors of a polynomial in a power of the variable give factors of it, which are shorter to split further.
	prime := 2
	for stride%prime != 0 {
		prime++
	}
	var deflated []big.Int
	for i := 0; i < len(a); i += prime {
		deflated = append(deflated, a[i])
	}
	var factors [][]big.Int
	for _, factor := range z.Split(deflated) {
		inflated := make([]big.Int, (len(factor)-1)*prime+1)
		for i, c := range factor {
			inflated[i*prime] = c
		}
		factors = append(factors, z.split(inflated)...)
	}
	return factors
}

// split factors modulo several small primes. Their degrees may leave no room for a factor; otherwise the shortest list is lifted.
func (z Integers) split(a []big.Int) [][]big.Int {
	var best []Power[uint64]
	var field *Word
	fewest, possible := len(a), new(big.Int).Lsh(big.NewInt(1), uint(len(a)))
	possible.Sub(possible, big.NewInt(1))
	for p, idle := uint64(3), 0; idle < 2 || idle < 4 && fewest > 24; p += 2 {
		if z.Poll.check(); !big.NewInt(int64(p)).ProbablyPrime(0) {
			continue
		}
		f := NewWord(p)
		r, image := Ring[uint64]{f, z.Poll}, f.Image(a)
		if len(image) < len(a) || image[0] == 0 || !r.IsSquareFree(image) {
			continue
		}
		parts, count, sums := r.distinctDegrees(r.Monic(image)), 0, big.NewInt(1)
		for _, part := range parts {
			for range (len(part.Base) - 1) / part.Exponent {
				sums.Or(sums, new(big.Int).Lsh(sums, uint(part.Exponent)))
				count++
			}
		}
		if count < fewest {
			best, field, fewest = parts, f, count
		}
		before := ones(possible)
		if possible.And(possible, sums); ones(possible) == 2 {
			return [][]big.Int{a}
		} else if idle++; 3*ones(possible) <= 2*before { // another prime pays while the degrees thin out
			idle = 1
		}
	}
	return z.recombine(a, newHensel(z.Poll, a, field, Ring[uint64]{field, z.Poll}.splitParts(best)))
}

func ones(n *big.Int) (count int) {
	for _, w := range n.Bits() {
		count += bits.OnesCount(uint(w))
	}
	return count
}
