package polynomial

import (
	"math/big"
	"math/bits"
	"sync"

	"alg/algebra/number"
)

// field is a prime below 2^62, modulo which polynomials are evaluated. Dense polynomials in one variable over it are slices
// from the lowest coefficient, without zeros at the end.
type field uint64

var largePrimes struct {
	sync.Mutex
	found []field
}

// largePrime returns the one with so many others between it and 2^62.
func largePrime(i int) field {
	largePrimes.Lock()
	defer largePrimes.Unlock()
	for n := len(largePrimes.found); n <= i; n++ {
		p := field(1<<62 - 1)
		if n > 0 {
			p = largePrimes.found[n-1] - 2
		}
		for !big.NewInt(int64(p)).ProbablyPrime(0) {
			p -= 2
		}
		largePrimes.found = append(largePrimes.found, p)
	}
	return largePrimes.found[i]
}

func (f field) add(a, b uint64) uint64 { return min(a+b, a+b-uint64(f)) }

func (f field) sub(a, b uint64) uint64 { return min(a-b, a-b+uint64(f)) }

func (f field) mul(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	_, rest := bits.Div64(high, low, uint64(f))
	return rest
}

// multiplier is a factor with its quotient by the prime, in 64 binary places. A product with it needs no division (Shoup).
type multiplier struct{ value, quotient uint64 }

func (f field) multiplier(a uint64) multiplier {
	quotient, _ := bits.Div64(a, 0, uint64(f))
	return multiplier{a, quotient}
}

func (f field) times(m multiplier, a uint64) uint64 {
	q, _ := bits.Mul64(m.quotient, a)
	rest := m.value*a - q*uint64(f)
	return min(rest, rest-uint64(f))
}

func (f field) pow(a uint64, n uint32) uint64 {
	power := uint64(1)
	for ; n > 0; n /= 2 {
		if n%2 == 1 {
			power = f.mul(power, a)
		}
		if n > 1 {
			a = f.mul(a, a)
		}
	}
	return power
}

func (f field) inverse(a uint64) uint64 {
	x, y := int64(1), int64(0)
	for b := uint64(f); b != 0; {
		a, b, x, y = b, a%b, y, x-int64(a/b)*y
	}
	return f.of(number.Int(x))
}

// of reduces an integer.
func (f field) of(c number.Rat) uint64 {
	if n, ok := c.Int64(); ok {
		return uint64(n%int64(f)+int64(f)) % uint64(f)
	}
	n := c.Big().Num()
	return n.Mod(n, big.NewInt(int64(f))).Uint64()
}

// symmetric returns the integer between -p/2 and p/2.
func (f field) symmetric(a uint64) number.Rat {
	if a > uint64(f)/2 {
		return number.Int(int64(a) - int64(f))
	}
	return number.Int(int64(a))
}

// values returns that of each term of p at a point, or without coefficients that of each monomial.
func (f field) values(p Poly, point []uint64, coefficients []uint64) []uint64 {
	values := make([]uint64, p.Len())
	if copy(values, coefficients) == 0 {
		for i := range values {
			values[i] = 1
		}
	}
	for j, x := range point {
		powers := []multiplier{{value: 1}}
		for i := 0; i < len(values) && x != 1; i++ {
			e := p.rows[i*(len(point)+1)+j+1]
			for len(powers) <= int(min(e, 255)) {
				powers = append(powers, f.multiplier(f.mul(powers[len(powers)-1].value, x)))
			}
			if e > 255 {
				values[i] = f.mul(values[i], f.pow(x, e))
			} else if e > 0 {
				values[i] = f.times(powers[e], values[i])
			}
		}
	}
	return values
}

func (f field) coefficients(p Poly) []uint64 {
	all := make([]uint64, p.Len())
	for i, c := range p.coefs {
		all[i] = f.of(c)
	}
	return all
}

// along adds the values of the terms by their exponents in a column. It returns nil if the highest of them cancel.
func (f field) along(p Poly, values []uint64, column int, degree uint32) []uint64 {
	dense := make([]uint64, degree+1)
	for i, v := range values {
		e := p.rows[i*(len(p.names)+1)+column]
		dense[e] = f.add(dense[e], v)
	}
	if dense[degree] == 0 {
		return nil
	}
	return dense
}

// gcd returns the monic one, and overwrites both.
func (f field) gcd(a, b []uint64) []uint64 {
	for len(b) > 0 {
		for inverse := f.inverse(b[len(b)-1]); len(a) >= len(b); {
			c, top := f.multiplier(f.mul(a[len(a)-1], inverse)), a[len(a)-len(b):][:len(b)]
			for i, x := range b {
				top[i] = f.sub(top[i], f.times(c, x))
			}
			for len(a) > 0 && a[len(a)-1] == 0 {
				a = a[:len(a)-1]
			}
		}
		a, b = b, a
	}
	return f.scale(a, f.inverse(a[len(a)-1]))
}

func (f field) scale(a []uint64, c uint64) []uint64 {
	for i, x := range a {
		a[i] = f.mul(x, c)
	}
	return a
}

// withRoot returns a*(x - root).
func (f field) withRoot(a []uint64, root uint64) []uint64 {
	product, by := append([]uint64{0}, a...), f.multiplier(root)
	for i, x := range a {
		product[i] = f.sub(product[i], f.times(by, x))
	}
	return product
}

func (f field) at(a []uint64, x uint64) (value uint64) {
	for i, by := len(a)-1, f.multiplier(x); i >= 0; i-- {
		value = f.add(f.times(by, value), a[i])
	}
	return value
}

// vandermonde finds the c for which sums[i] is the sum of c[k]*nodes[k]^(i + 1), for many lists of sums.
type vandermonde struct {
	field
	nodes, scales []multiplier
	master        []uint64 // has the nodes as its roots
}

// vandermonde reports false if two nodes are the same.
func (f field) vandermonde(nodes []uint64) (vandermonde, bool) {
	v := vandermonde{field: f, master: []uint64{1}}
	for _, x := range nodes {
		v.master, v.nodes = f.withRoot(v.master, x), append(v.nodes, f.multiplier(x))
	}
	for _, x := range v.nodes {
		var quotient, slope uint64
		for i := len(nodes); i > 0; i-- {
			quotient = f.add(f.times(x, quotient), v.master[i])
			slope = f.add(f.times(x, slope), quotient)
		}
		if slope == 0 {
			return v, false
		}
		v.scales = append(v.scales, f.multiplier(f.inverse(f.times(x, slope))))
	}
	return v, true
}

// solve appends the solution to c. It returns nil if a further sum does not fit.
func (v vandermonde) solve(c, sums []uint64) []uint64 {
	n, by := len(v.nodes), make([]multiplier, len(sums))
	for i, sum := range sums {
		by[i] = v.multiplier(sum)
	}
	for extra := 0; extra+n < len(sums); extra++ { // the sums satisfy the recurrence of the master polynomial
		var total uint64
		for i, m := range v.master {
			total = v.add(total, v.times(by[extra+i], m))
		}
		if total != 0 {
			return nil
		}
	}
	for k, x := range v.nodes {
		var quotient, top uint64
		for i := n - 1; i >= 0; i-- {
			quotient = v.add(v.times(x, quotient), v.master[i+1])
			top = v.add(top, v.times(by[i], quotient))
		}
		c = append(c, v.times(v.scales[k], top))
	}
	return c
}
