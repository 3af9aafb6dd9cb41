package solve

import (
	"fmt"
	"math/big"
	"slices"

	"alg/algebra/internal/dense"
	"alg/algebra/number"
)

// This file decides which values of a function are rational.

// guess returns a fraction within 2 of m, both over 2^bits, if there is one too short for that to be likely, and otherwise nil.
func (c calculator) guess(m *big.Int, bits int) *big.Rat {
	a, b := new(big.Int).Set(m), new(big.Int).Lsh(big.NewInt(1), uint(bits))
	num, den, lastNum, lastDen := big.NewInt(1), new(big.Int), new(big.Int), big.NewInt(1)
	var q, term big.Int
	for {
		c.Poll()
		q.DivMod(a, b, a)
		a, b = b, a
		num, lastNum = lastNum.Add(lastNum, term.Mul(&q, num)), num
		if den, lastDen = lastDen.Add(lastDen, term.Mul(&q, den)), den; 2*den.BitLen()+20 > bits {
			return nil
		} else if b.Cmp(term.Lsh(den, 1)) <= 0 {
			return new(big.Rat).SetFrac(num, den)
		}
	}
}

// less returns a polynomial that vanishes where f is r.
func (c calculator) less(f *function, r *big.Rat) []big.Int {
	return c.Sub(c.scaled(r.Denom(), f.num), c.scaled(r.Num(), f.den))
}

func fraction(r *big.Rat) Number {
	return Number{rat: number.FromBig(r.Num()).Quo(number.FromBig(r.Denom()))}
}

// value returns that of f at a point. If it is rational, f is constant on the whole field, also modulo any prime. So either some
// prime shows that it is not, or some precision gives a guess that proves right.
func (c calculator) value(p *point, f *function) Number {
	x, poly := Number{irrational: &irrational{at: p, f: f}}, c.fieldOf(p).poly
	for i, bits := 0, 96; ; i, bits = i+1, 2*bits {
		field := dense.LargePrime(i)
		if ring, modulus := (dense.Ring[uint64]{Field: field, Poll: c.Poll}), field.Image(poly); len(modulus) == len(poly) {
			num, den := ring.Rem(field.Image(f.num), modulus), ring.Rem(field.Image(f.den), modulus)
			if len(num) > 0 && len(den) > 0 && !slices.Equal(ring.Monic(num), ring.Monic(den)) {
				return x
			}
		}
		if len(poly) == 2 || max(len(f.num), len(f.den)) < len(poly) {
			power := max(len(f.num), len(f.den)) - len(poly) + 1
			num, den := c.remainder(f.num, poly, max(power, 0)), c.remainder(f.den, poly, max(power, 0))
			r := new(big.Rat)
			if len(num) > 0 {
				r.SetFrac(&num[len(num)-1], &den[len(den)-1])
			}
			if len(c.less(&function{num: num, den: den}, r)) > 0 {
				return x
			}
			return fraction(r)
		} else if r := c.guess(c.approximate(x, bits), bits); r != nil {
			if _, divides := c.Divide(c.less(f, r), poly); divides {
				return fraction(r)
			}
		}
	}
}

// firstBits is the precision that every coordinate gets at once.
const firstBits = 96

// values returns those of several quotients at each real root. It spares the factors of the polynomial, which may take much longer
// than all the rest: short fractions are guessed and split off, and small primes mostly show that no others are left.
func (c calculator) values(f *family, nums [][]big.Int, den []big.Int) [][]Number {
	roots, functions := c.rootsOf(f), make([]*function, len(nums))
	for i, num := range nums {
		functions[i] = &function{num: num, den: den}
	}
	rows := make([][]Number, len(roots))
	for k, p := range roots {
		c.run.Report(fmt.Sprintf("solving: the coordinates of real solution %d of %d", k+1, len(roots)))
		for i, m := range p.Quotients(c.Poll, nums, den, firstBits) {
			rows[k] = append(rows[k], Number{irrational: &irrational{at: p, f: functions[i], near: m, bits: firstBits}})
		}
	}
	for i, g := range functions {
		rest, open := f.poly, slices.Clone(roots)
		for k := range roots {
			if rows[k][i].irrational == nil {
				continue
			} else if r := c.guess(rows[k][i].near, firstBits); r != nil {
				var part []big.Int
				part, rest = c.splitOff(rest, c.less(g, r))
				open = slices.DeleteFunc(open, func(p *point) bool {
					same := new(big.Int).Sub(rows[p.index][i].near, c.approximate(fraction(r), firstBits)).BitLen() <= 2
					if same = same && p.Solves(c.Poll, part); same {
						rows[p.index][i] = fraction(r)
					}
					return same
				})
			}
		}
		if len(open) > 0 && (f.factors != nil || !c.avoidsRationals(g, rest)) {
			for _, p := range open {
				if x := c.value(p, g); x.irrational == nil {
					rows[p.index][i] = x
				}
			}
		}
	}
	return rows
}

// avoidsRationals reports whether a small prime p proves that f is rational at no root. Such a root would, modulo p, be one of
// num^p den - num den^p, the product of all combinations of the two.
func (c calculator) avoidsRationals(f *function, poly []big.Int) bool {
	for p, tries := int64(17), min(len(poly), 100); tries > 0; p += 2 {
		exponent := big.NewInt(p)
		if c.Poll(); !exponent.ProbablyPrime(0) {
			continue
		}
		field := dense.NewWord(uint64(p))
		if field.OfInt(&poly[len(poly)-1]) == 0 {
			continue
		}
		ring, modulus := dense.Ring[uint64]{Field: field, Poll: c.Poll}, field.Image(poly)
		residues, num, den := ring.Modulo(modulus), field.Image(f.num), field.Image(f.den)
		if tries--; len(ring.GCD(modulus, ring.Sub(residues.Mul(residues.Pow(num, exponent), den), residues.Mul(num, residues.Pow(den, exponent))))) == 1 {
			return true
		}
	}
	return false
}
