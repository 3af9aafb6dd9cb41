package curve

import (
	"math/big"
	"slices"

	"alg/algebra/steps"
)

// accuracy says when a root is known well enough: to so many bits of itself, or to within 2^absolute.
type accuracy struct{ bits, absolute int }

// isolator finds the positive roots of a polynomial by Descartes's rule and bisection (Collins and Akritas 1976).
type isolator struct {
	run *steps.Run
	accuracy
	roots []*big.Float
}

// realRoots returns, in order, those of a polynomial without repeated factors, whose coefficients start with the constant.
func realRoots(run *steps.Run, p []*big.Int, within accuracy) ([]*big.Float, error) {
	var roots []*big.Float
	for len(p) > 0 && p[len(p)-1].Sign() == 0 {
		p = p[:len(p)-1]
	}
	if len(p) > 1 && p[0].Sign() == 0 {
		roots, p = append(roots, new(big.Float)), p[1:]
	}
	if len(p) < 2 {
		return roots, nil
	}
	n, bound := len(p)-1, 0 // all roots are below 2^bound, by Fujiwara's bound
	for i, c := range p[:n] {
		bound = max(bound, (c.BitLen()-p[n].BitLen()+1)/(n-i)+2)
	}
	for _, negative := range []bool{false, true} {
		q := make([]*big.Int, n+1)
		for i, c := range p {
			if q[i] = new(big.Int).Lsh(c, uint(bound*i)); negative && i%2 == 1 {
				q[i].Neg(q[i])
			}
		}
		s := isolator{run: run, accuracy: within}
		s.isolate(q, new(big.Int), bound)
		for _, x := range s.roots {
			if roots = append(roots, x); negative {
				x.Neg(x)
			}
		}
	}
	slices.SortFunc(roots, (*big.Float).Cmp)
	return roots, run.Err()
}

// shifted returns q(x + 1).
func (s *isolator) shifted(q []*big.Int) []*big.Int {
	out := make([]*big.Int, len(q))
	for i, c := range q {
		out[i] = new(big.Int).Set(c)
	}
	for i := 0; i < len(out) && s.run.Err() == nil; i++ {
		for j := len(out) - 2; j >= i; j-- {
			out[j].Add(out[j], out[j+1])
		}
	}
	return out
}

func (s *isolator) add(mantissa *big.Int, exponent int) {
	x := new(big.Float).SetInt(mantissa)
	s.roots = append(s.roots, x.SetMantExp(x, exponent))
}

// isolate finds the roots from c*2^e up to, but without, (c + 1)*2^e. They are those of q from 0 to 1.
func (s *isolator) isolate(q []*big.Int, c *big.Int, e int) {
	if q[0].Sign() == 0 {
		s.add(c, e)
		q = q[1:]
	}
	reversed := slices.Clone(q)
	slices.Reverse(reversed)
	changes, last := 0, 0
	for _, a := range s.shifted(reversed) {
		if a.Sign()*last < 0 {
			changes++
		}
		if a.Sign() != 0 {
			last = a.Sign()
		}
	}
	if changes == 0 || s.run.Err() != nil {
		return
	} else if changes == 1 {
		s.refine(q, c, e)
		return
	}
	half := make([]*big.Int, len(q))
	for i, a := range q {
		half[i] = new(big.Int).Lsh(a, uint(len(q)-1-i))
	}
	left := new(big.Int).Lsh(c, 1)
	s.isolate(half, left, e-1)
	s.isolate(s.shifted(half), new(big.Int).SetBit(left, 0, 1), e-1)
}

// refine bisects towards the one root of q between 0 and 1, which is kept between m/2^k and (m + 1)/2^k.
func (s *isolator) refine(q []*big.Int, c *big.Int, e int) {
	var m, value, term, product big.Int
	c = new(big.Int).Set(c)
	for k := 1; c.BitLen() <= s.bits && e > s.absolute && s.run.Err() == nil; k++ {
		m.SetBit(m.Lsh(&m, 1), 0, 1)
		c.SetBit(c.Lsh(c, 1), 0, 1)
		e--
		value.SetInt64(0)
		for i, a := range slices.Backward(q) {
			value.Add(product.Mul(&value, &m), term.Lsh(a, uint(k*(len(q)-1-i))))
		}
		if value.Sign() == 0 {
			break
		} else if value.Sign() != q[0].Sign() {
			m.SetBit(&m, 0, 0)
			c.SetBit(c, 0, 0)
		}
	}
	s.add(c, e)
}
