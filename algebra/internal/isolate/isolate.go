// Package isolate finds the real roots of a polynomial over the integers, and evaluates others at them to any precision.
//
// Polynomials are those of package dense. All arithmetic is on integers with bounded errors, so every sign and digit is certain.
// A poll must not be nil.
package isolate

import (
	"math"
	"math/big"
	"slices"

	"alg/algebra/internal/dense"
)

// Roots returns the real roots of a squarefree polynomial, from the smallest. It reports how many it has, as it finds them.
func Roots(poll dense.Poll, f []big.Int, report func(found int)) []*Root {
	var roots []*Root
	zero := f[0].Sign() == 0
	if zero {
		f = f[1:]
	}
	mirrored := slices.Clone(f)
	for k := 1; k < len(f); k += 2 {
		mirrored[k] = *new(big.Int).Neg(&f[k])
	}
	add := func(low *big.Int, exp int, exact bool) {
		found := interval{low, exp, exact}
		roots = append(roots, &Root{poly: f, interval: found, first: found, gain: 2})
		report(len(roots))
	}
	positive(poll, mirrored, func(low *big.Int, exp int, exact bool) {
		if exact {
			add(new(big.Int).Neg(low), exp, true)
		} else {
			add(new(big.Int).Not(low), exp, false)
		}
	})
	if slices.Reverse(roots); zero {
		add(new(big.Int), 0, true)
	}
	positive(poll, f, add)
	return roots
}

func variations(f []big.Int) (count int) {
	last := 0
	for k := range f {
		if sign := f[k].Sign(); sign != 0 {
			if sign == -last {
				count++
			}
			last = sign
		}
	}
	return count
}

// bound returns the exponent of a power of two above every positive root (Kioustelidis 1986). Some coefficients must differ in sign.
func bound(f []big.Int) int {
	n, most := len(f)-1, math.Inf(-1)
	for k := range n {
		if f[k].Sign() == -f[n].Sign() {
			most = max(most, float64(f[k].BitLen()-f[n].BitLen()+1)/float64(n-k))
		}
	}
	return int(math.Ceil(most)) + 1
}

// span is the interval from low*2^exp to (low + 1)*2^exp, with a multiple of the polynomial in its Bernstein basis.
type span struct {
	low   *big.Int
	exp   int
	coefs []big.Int
	slack int // the coefficients are off by less than 2^slack, or exact if it is 0
	guard int // the bits that are kept of the shortest coefficient
}

// positive yields the positive roots of f, which does not vanish at 0, in order. It halves an interval until the Bernstein
// coefficients change their sign at most once: by Descartes's rule they then count its roots. They are rounded as long as their
// signs are certain, and are otherwise computed afresh (Rouillier and Zimmermann 2004).
func positive(poll dense.Poll, f []big.Int, yield func(low *big.Int, exp int, exact bool)) {
	if v := variations(f); v < 2 {
		if v == 1 {
			yield(new(big.Int), bound(f), false)
		}
		return
	}
	whole := span{low: new(big.Int), exp: bound(f), guard: len(f)/2 + 64}
	whole.expand(poll, f)
	for stack := []span{whole}; len(stack) > 0; {
		s := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if s.slack > 0 && s.shortest() <= s.slack {
			s.guard *= 2
			s.expand(poll, f)
		}
		starts, ends := s.coefs[0].Sign() == 0, s.coefs[len(f)-1].Sign() == 0
		switch v := variations(s.coefs); {
		case v == 0 && starts:
			yield(s.low, s.exp, true)
		case v == 1 && !starts && !ends:
			yield(s.low, s.exp, false)
		case v > 0:
			left, right := s.halves(poll)
			stack = append(stack, right, left)
		}
	}
}

func (s *span) shortest() int {
	least := math.MaxInt
	for k := range s.coefs {
		least = min(least, s.coefs[k].BitLen())
	}
	return least
}

// translate replaces f(x) by f(x + c).
func translate(poll dense.Poll, f []big.Int, c *big.Int) {
	var term big.Int
	for i := 0; i < len(f) && c.Sign() != 0; i++ {
		poll()
		for k := len(f) - 2; k >= i; k-- {
			if c == one {
				f[k].Add(&f[k], &f[k+1])
			} else {
				f[k].Add(&f[k], term.Mul(&f[k+1], c))
			}
		}
	}
}

// expand sets the exact coefficients. For g on the unit interval, those of (x + 1)^n g(1/(x + 1)) are they times binomials.
func (s *span) expand(poll dense.Poll, f []big.Int) {
	n, g := len(f)-1, make([]big.Int, len(f))
	for k := range f {
		poll()
		shift(&g[k], &f[k], s.exp*k-min(s.exp*n, 0))
	}
	translate(poll, g, s.low)
	slices.Reverse(g)
	translate(poll, g, one)
	slices.Reverse(g)
	weight, common := big.NewInt(1), new(big.Int)
	for k := 2; k <= n+1; k++ { // every binomial divides lcm(1, ..., n + 1)
		factor := big.NewInt(int64(k))
		weight.Mul(weight, factor.Quo(factor, common.GCD(nil, nil, weight, factor)))
	}
	for k := 0; k <= n; k++ {
		poll()
		if g[k].Mul(&g[k], weight); k < n {
			weight.Quo(weight.Mul(weight, big.NewInt(int64(k+1))), big.NewInt(int64(n-k)))
		}
	}
	s.coefs, s.slack = g, 0
}

// halves takes over the coefficients for de Casteljau's algorithm, with sums in the place of means.
func (s *span) halves(poll dense.Poll) (left, right span) {
	n, sums := len(s.coefs)-1, s.coefs
	if dropped := max(s.shortest()-s.guard, s.slack-4); dropped > 0 {
		for k := range sums {
			shift(&sums[k], &sums[k], -dropped)
		}
		s.slack = max(s.slack-dropped, 0) + 1
	}
	if s.slack > 0 {
		s.slack += n
	}
	left = span{shift(new(big.Int), s.low, 1), s.exp - 1, make([]big.Int, n+1), s.slack, s.guard}
	right = span{new(big.Int).Add(left.low, one), s.exp - 1, sums, s.slack, s.guard}
	for level := 0; level <= n; level++ {
		poll()
		shift(&left.coefs[level], &sums[0], n-level)
		for k := range n - level {
			sums[k].Add(&sums[k], &sums[k+1])
		}
		shift(&sums[n-level], &sums[n-level], n-level)
	}
	return left, right
}
