package binomial

import (
	"cmp"
	"math/big"
	"math/rand/v2"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/polynomial"
)

// Configuration has integer coordinates for some points.
type Configuration map[bracket.Point][]number.Rat

type values map[string]number.Rat

func (a values) of(p polynomial.Poly) (sum number.Rat) {
	for c, exponents := range p.Terms() {
		for i, name := range p.Names() {
			c = c.Mul(a[name].Pow(int(exponents[i])))
		}
		sum = sum.Add(c)
	}
	return sum
}

// witness looks for rational points of v until it has enough, and returns the configuration with the smallest
// coordinates, or nil.
func (v variety) witness(tries, enough int) (best Configuration) {
	random, least := rand.New(rand.NewPCG(1, 3)), 0
	for try := 0; try < tries && enough > 0 && v.err == nil; try++ {
		v.err = v.ring.Run.Err()
		a := v.draw(random, int64(3+try/8+try*try/2000))
		nonzero := func(p polynomial.Poly) bool { return !a.of(p).IsZero() }
		if slices.ContainsFunc(v.equations, nonzero) || slices.ContainsFunc(v.conditions, func(c condition) bool { return !slices.ContainsFunc(c, nonzero) }) {
			continue
		}
		found, size := Configuration{}, 0
		for x, coordinates := range v.at {
			var divisor number.Rat
			for _, p := range coordinates {
				divisor = number.GCD(divisor, a.of(p))
			}
			for _, p := range coordinates {
				entry := a.of(p).Quo(divisor)
				found[x], size = append(found[x], entry), size+entry.BitLen()*entry.BitLen()
			}
		}
		if enough--; best == nil || size < least {
			best, least = found, size
		}
	}
	return best
}

// draw gives the variables small values in a random order, but solves each equation for the last of its own.
func (v variety) draw(random *rand.Rand, reach int64) values {
	a, open := values{}, slices.Clone(v.variables)
	random.Shuffle(len(open), func(i, j int) { open[i], open[j] = open[j], open[i] })
	for len(open) > 0 {
		name, value := open[0], number.Int(random.Int64N(2*reach+1)-reach)
		if len(v.equations) > 0 && random.IntN(3) == 0 {
			value = value.Quo(number.Int(1 + random.Int64N(3)))
		}
		for _, p := range v.equations {
			unknown := slices.DeleteFunc(slices.Clone(p.Names()), func(name string) bool { return !slices.Contains(open, name) })
			if len(unknown) != 1 {
				continue
			}
			if roots := a.roots(p, unknown[0]); len(roots) > 0 {
				name, value = unknown[0], roots[random.IntN(len(roots))]
				break
			}
		}
		a[name], open = value, slices.DeleteFunc(open, func(other string) bool { return other == name })
	}
	return a
}

// roots returns rational roots of p in the one variable that has no value: all if its degree is at most 2, and otherwise
// the small ones.
func (a values) roots(p polynomial.Poly, name string) (roots []number.Rat) {
	c, degree := map[int]number.Rat{}, 0
	for _, part := range p.Collect(name) {
		k := int(part.Exponents[0])
		if c[k] = a.of(part.Coefficient); !c[k].IsZero() {
			degree = cmp.Or(degree, k)
		}
	}
	switch degree {
	case 0:
	case 1:
		roots = append(roots, c[0].Quo(c[1]).Neg())
	case 2:
		if d := c[1].Mul(c[1]).Sub(number.Int(4).Mul(c[0]).Mul(c[2])); d.Sign() >= 0 {
			if r := number.FromBig(new(big.Int).Sqrt(d.Num().Mul(d.Den()).Big().Num())).Quo(d.Den()); r.Mul(r).Equal(d) {
				roots = append(roots, r.Sub(c[1]).Quo(c[2].Add(c[2])), r.Neg().Sub(c[1]).Quo(c[2].Add(c[2])))
			}
		}
	default:
		for i := range int64(17 * 4) {
			x, sum := number.Int(i/4-8).Quo(number.Int(1+i%4)), number.Rat{}
			for k := degree; k >= 0; k-- {
				sum = sum.Mul(x).Add(c[k])
			}
			if sum.IsZero() {
				roots = append(roots, x)
			}
		}
	}
	return roots
}
