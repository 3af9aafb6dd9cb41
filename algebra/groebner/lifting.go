package groebner

import (
	"math/big"
	"math/bits"
	"slices"

	"alg/algebra/groebner/internal/f4"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// lifting joins the images of a basis modulo several primes by the Chinese remainder theorem.
type lifting struct {
	shape     []f4.Poly
	residues  [][]big.Int
	modulus   *big.Int
	primes    int
	nextTry   int
	fractions [][]number.Rat // of the elements that are done
}

func newLifting(shape []f4.Poly, p uint32) *lifting {
	l := &lifting{shape: shape, modulus: big.NewInt(1), fractions: make([][]number.Rat, len(shape))}
	for _, q := range shape {
		l.residues = append(l.residues, make([]big.Int, len(q.Monos)))
	}
	l.add(shape, p)
	return l
}

func (l *lifting) fits(image []f4.Poly) bool {
	return slices.EqualFunc(l.shape, image, func(a, b f4.Poly) bool { return slices.Equal(a.Monos, b.Monos) })
}

func remainder(x *big.Int, p uint32) uint64 {
	var r uint
	for _, w := range slices.Backward(x.Bits()) {
		r = bits.Rem(r, uint(w), uint(p))
	}
	if x.Sign() < 0 && r > 0 {
		r = uint(p) - r
	}
	return uint64(r)
}

// add takes in an image, unless it has other monomials. An element whose fractions it contradicts is no longer done.
func (l *lifting) add(image []f4.Poly, p uint32) bool {
	if !l.fits(image) {
		return false
	}
	inverse, step := uint64(f4.Inverse(uint32(remainder(l.modulus, p)), p)), new(big.Int)
	for i, q := range image {
		if l.fractions[i] != nil && !matches(l.fractions[i], q, p) {
			l.fractions[i] = nil
		}
		for k, c := range q.Coefs {
			x := &l.residues[i][k]
			x.Add(x, step.Mul(step.SetUint64((uint64(c)+uint64(p)-remainder(x, p))*inverse%uint64(p)), l.modulus))
		}
	}
	l.modulus.Mul(l.modulus, big.NewInt(int64(p)))
	l.primes++
	return true
}

func matches(fractions []number.Rat, image f4.Poly, p uint32) bool {
	for k, c := range fractions {
		if r := c.Big(); remainder(r.Num(), p) != remainder(r.Denom(), p)*uint64(image.Coefs[k])%uint64(p) {
			return false
		}
	}
	return true
}

// agrees reports whether all elements are done and have that image.
func (l *lifting) agrees(image []f4.Poly, p uint32) bool {
	ok := l.fits(image)
	for i := 0; ok && i < len(image); i++ {
		ok = l.fractions[i] != nil && matches(l.fractions[i], image[i], p)
	}
	return ok
}

// reconstruct tries, after every few primes, to find the fractions, and reports whether all are found. The coefficients of
// an element share most of their denominator, so most need only a multiplication. A fraction counts only if it leaves
// 20 bits of the modulus unused.
func (l *lifting) reconstruct(run *steps.Run) bool {
	if l.primes < l.nextTry {
		return false
	}
	l.nextTry = l.primes + 1 + l.primes/10
	bound := new(big.Int).Sqrt(new(big.Int).Rsh(l.modulus, 20))
	half := new(big.Int).Rsh(l.modulus, 1)
	for i, residues := range slices.Backward(l.residues) {
		if l.fractions[i] != nil {
			continue
		}
		den, nums, dens := big.NewInt(1), make([]*big.Int, len(residues)), make([]*big.Int, len(residues))
		for k := range slices.Backward(residues) {
			x := new(big.Int).Mul(&residues[k], den)
			if x.Mod(x, l.modulus).Cmp(half) > 0 {
				x.Sub(x, l.modulus)
			}
			if x.BitLen()+den.BitLen()+20 > l.modulus.BitLen() {
				var more *big.Int
				if x, more = wang(run, x, l.modulus, bound); more == nil {
					return false
				}
				den = new(big.Int).Mul(den, more)
			}
			nums[k], dens[k] = x, den
		}
		for k := 0; k < len(nums) && run.Err() == nil; k++ {
			l.fractions[i] = append(l.fractions[i], number.FromBig(nums[k]).Quo(number.FromBig(dens[k])))
		}
	}
	return true
}

// wang returns the fraction with both parts within the bound that is x modulo m, or nil.
func wang(run *steps.Run, x, m, bound *big.Int) (num, den *big.Int) {
	r, num, t, den, q := new(big.Int).Set(m), new(big.Int).Mod(x, m), new(big.Int), big.NewInt(1), new(big.Int)
	for num.Cmp(bound) > 0 && run.Err() == nil {
		q.QuoRem(r, num, r)
		r, num, t, den = num, r, den, t.Sub(t, q.Mul(q, den))
	}
	if den.CmpAbs(bound) > 0 || run.Err() != nil {
		return nil, nil
	}
	if den.Sign() < 0 {
		num.Neg(num)
	}
	return num, den.Abs(den)
}
