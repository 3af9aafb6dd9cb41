package ricci

import (
	"maps"
	"math/bits"
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// This file counts the independent monomials of a family by characters, as Fulling, King, Wybourne and Cummins (1992) did. The
// contractions of 2m indices hold each representation of the symmetric group whose shape has even rows once, and in dimension n
// those with at most n rows survive (Weyl 1939).

// character is a symmetric function in power sums. A key has a byte for each part, in rising order.
type character map[string]number.Rat

var powerSum = character{"\x01": unit}

func (f character) addProduct(c number.Rat, g, h character) {
	for a, x := range g {
		for b, y := range h {
			parts := []byte(a + b)
			slices.Sort(parts)
			f[string(parts)] = f[string(parts)].Add(c.Mul(x).Mul(y))
		}
	}
}

func (f character) times(g character) character {
	product := character{}
	product.addProduct(unit, f, g)
	return product
}

// power returns the k-th symmetric power of f, or the exterior one, by Newton's identities.
func (f character) power(run *steps.Run, k int, exterior bool) character {
	powers := []character{{"": unit}}
	for n := 1; n <= k && run.Err() == nil; n++ {
		sum := character{}
		for i := 1; i <= n; i++ {
			stretched := character{}
			for key, c := range f {
				parts := []byte(key)
				for j := range parts {
					parts[j] *= byte(i)
				}
				stretched[string(parts)] = c
			}
			c := number.Int(int64(n)).Pow(-1)
			if exterior {
				c = c.Mul(number.Parity(i - 1))
			}
			sum.addProduct(c, stretched, powers[n-i])
		}
		powers = append(powers, sum)
	}
	return powers[len(powers)-1]
}

// character returns the symmetry of a factor, up to terms with more factors. With k derivatives the curvature has the shape (k + 2, 2).
func (k kind) character(run *steps.Run) character {
	symmetric := func(n int) character { return powerSum.power(run, n, false) }
	twoRows := func(long int) character {
		f := symmetric(long).times(symmetric(2))
		f.addProduct(unit.Neg(), symmetric(long+1), powerSum)
		return f
	}
	var own character
	switch {
	case k.Symbol == Curvature:
		return twoRows(k.derivatives + 2)
	case k.Symmetry == Riemann:
		own = twoRows(2)
	case k.Symmetry == NoSymmetry:
		own = character{ones(int(k.Rank)): unit}
	default:
		own = powerSum.power(run, int(k.Rank), k.Symmetry == Antisymmetric)
	}
	return own.times(symmetric(k.derivatives))
}

func ones(n int) string { return string(slices.Repeat([]byte{1}, n)) }

// shapes is a sum of Schur functions. A shape is an abacus: each row is a bit, with as many zeros below it as it has cells.
type shapes map[uint64]number.Rat

// evenShapes returns the sum of the shapes of 2m cells with even rows, of which there are at most so many.
func evenShapes(m, rows int) shapes {
	all := shapes{}
	var extend func(beads uint64, left, least int)
	extend = func(beads uint64, left, least int) {
		used := bits.OnesCount64(beads)
		if left == 0 {
			all[beads] = unit
		}
		for part := least; part <= left && used < rows; part++ {
			extend(beads|1<<(2*part+used), left-part, part)
		}
	}
	extend(0, m, 1)
	return all
}

// without removes a rim hook of k cells in all ways, by the rule of Murnaghan and Nakayama.
func (s shapes) without(k int) shapes {
	smaller := shapes{}
	for beads, c := range s {
		for movable := beads >> k &^ beads; movable != 0; movable &= movable - 1 {
			to := bits.TrailingZeros64(movable)
			moved := beads ^ 1<<to ^ 1<<(to+k)
			moved >>= bits.TrailingZeros64(^moved) // empty rows
			smaller[moved] = smaller[moved].Add(c.Mul(number.Parity(bits.OnesCount64(beads >> to & (1<<k - 1)))))
		}
	}
	maps.DeleteFunc(smaller, func(_ uint64, c number.Rat) bool { return c.IsZero() })
	return smaller
}

// inner returns the inner product with a character. It takes the greatest parts first.
func (s shapes) inner(run *steps.Run, f character) number.Rat {
	sum, byPart := s[0].Mul(f[""]), map[byte]character{}
	for key, c := range f {
		if last := len(key) - 1; last >= 0 && !c.IsZero() {
			if byPart[key[last]] == nil {
				byPart[key[last]] = character{}
			}
			byPart[key[last]][key[:last]] = c
		}
	}
	for part, rest := range byPart {
		if smaller := s.without(int(part)); len(smaller) > 0 && run.Err() == nil {
			sum = sum.Add(smaller.inner(run, rest))
		}
	}
	return sum
}
