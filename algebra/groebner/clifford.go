package groebner

import (
	"errors"
	"maps"
	"math/bits"
	"slices"
	"strconv"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// ErrBlades is the error of a Grassmann or Clifford algebra that is too large.
var ErrBlades = errors.New("the number of anticommuting generators is over the limit of 64")

// Clifford returns the algebra on e1, e2, ... with ei*ej = ei ∧ ej + form[i][j], and on commuting generators after them.
// The form need not be symmetric; if it is zero, this is the Grassmann algebra.
func Clifford(form [][]number.Rat, commuting []string, order Order, modulus number.Rat) (*Ring, error) {
	var names []string
	for i := range form {
		names = append(names, "e"+strconv.Itoa(i+1))
	}
	return NamedClifford(form, append(names, commuting...), order, modulus)
}

// NamedClifford is [Clifford] with the names of all generators: one for each row of the form, and then those that commute.
func NamedClifford(form [][]number.Rat, names []string, order Order, modulus number.Rat) (*Ring, error) {
	if len(form) > MaxBlades {
		return nil, ErrBlades
	} else if len(names) < len(form) {
		return nil, errors.New("the form has more rows than there are generators")
	}
	r, err := Polynomials(names, order, modulus)
	if err != nil {
		return nil, err
	}
	r.form, r.diagonal = form, true
	for i, row := range form {
		if len(row) != len(form) {
			return nil, errors.New("the form must be a square matrix")
		}
		for j, x := range row {
			if _, err := r.Canonical(nil, r.Constant(x)); err != nil {
				return nil, err
			}
			r.diagonal = r.diagonal && (i == j || x.IsZero())
		}
	}
	return r, nil
}

// BladeDigits returns the digit of each anticommuting generator, if all are named e and one digit, so that a blade can be written
// as e124. Otherwise it returns "".
func (r *Ring) BladeDigits() string {
	digits := make([]byte, r.Blades())
	for i, name := range r.names[:len(digits)] {
		if len(name) != 2 || name[0] != 'e' || name[1] < '0' || name[1] > '9' {
			return ""
		}
		digits[i] = name[1]
	}
	return string(digits)
}

func (r *Ring) bladeOf(e exponents) (blade uint64) {
	for i := range r.form {
		blade |= uint64(e[i]) << i
	}
	return blade
}

// withBlade returns e with another blade.
func (r *Ring) withBlade(e exponents, blade uint64) Monomial {
	e = slices.Clone(e)
	for i := range r.form {
		e[i] = uint32(blade >> i & 1)
	}
	return r.monomial(e)
}

// swaps counts the exchanges that merge the generators of a with those of b after them.
func swaps(a, b uint64) (count int) {
	for ; b != 0; b &= b - 1 {
		count += bits.OnesCount64(a >> bits.TrailingZeros64(b) >> 1)
	}
	return count
}

// contract visits the terms of the left contraction of a blade by generator i.
func (r *Ring) contract(i int, blade uint64, visit func(number.Rat, uint64)) {
	for k, rest := 0, blade; rest != 0; k, rest = k+1, rest&(rest-1) {
		if c := r.form[i][bits.TrailingZeros64(rest)]; !c.IsZero() {
			visit(c.Mul(number.Parity(k)), blade&^(rest&-rest))
		}
	}
}

// bladeProduct visits the terms of c*a*b, by Chevalley's recursion: (e ∧ A)B = e(AB) - (e ⌋ A)B and eB = e ∧ B + e ⌋ B.
func (r *Ring) bladeProduct(run *steps.Run, c number.Rat, a, b uint64, visit func(number.Rat, uint64)) {
	if r.diagonal || a == 0 {
		for common := a & b; common != 0; common &= common - 1 {
			c = c.Mul(r.form[bits.TrailingZeros64(common)][bits.TrailingZeros64(common)])
		}
		if !c.IsZero() {
			visit(c.Mul(number.Parity(swaps(a, b))), a^b)
		}
		return
	}
	if run.Err() != nil {
		return
	}
	i, rest := bits.TrailingZeros64(a), a&(a-1)
	r.bladeProduct(run, c, rest, b, func(c number.Rat, blade uint64) {
		if run.Err() != nil {
			return
		}
		if blade>>i&1 == 0 {
			visit(c.Mul(number.Parity(swaps(1<<i, blade))), blade|1<<i)
		}
		r.contract(i, blade, func(d number.Rat, blade uint64) { visit(c.Mul(d), blade) })
	})
	r.contract(i, rest, func(d number.Rat, blade uint64) { r.bladeProduct(run, c.Mul(d).Neg(), blade, b, visit) })
}

func (r *Ring) addBladeProduct(run *steps.Run, out *linear.Builder[Monomial], c number.Rat, a, b exponents) {
	sum := plus(a, b)
	r.bladeProduct(run, c, r.bladeOf(a), r.bladeOf(b), func(c number.Rat, blade uint64) { out.Add(c, r.withBlade(sum, blade)) })
}

// onBlades extends a product of blades, which gives a sign and a blade, to polynomials.
func (r *Ring) onBlades(run *steps.Run, p, q Poly, product func(a, b uint64) (sign int, blade uint64, nonzero bool)) (Poly, error) {
	sum, err := linear.Map(run, p, func(out *linear.Builder[Monomial], s linear.Term[Monomial]) error {
		a := s.Mono.exponents()
		for _, t := range q.Terms() {
			b := t.Mono.exponents()
			if degree(a)+degree(b) > MaxDegree {
				return ErrDegree
			}
			if sign, blade, nonzero := product(r.bladeOf(a), r.bladeOf(b)); nonzero {
				out.Add(s.Coef.Mul(t.Coef).Mul(number.Parity(sign)), r.withBlade(plus(a, b), blade))
			}
		}
		return nil
	})
	if err != nil {
		return sum, err
	}
	return r.Canonical(run, sum)
}

// Outer returns p ∧ q.
func (r *Ring) Outer(run *steps.Run, p, q Poly) (Poly, error) {
	return r.onBlades(run, p, q, func(a, b uint64) (int, uint64, bool) { return swaps(a, b), a | b, a&b == 0 })
}

// Regressive returns p ∨ q, of which the blade of all generators is the unit.
func (r *Ring) Regressive(run *steps.Run, p, q Poly) (Poly, error) {
	return r.onBlades(run, p, q, func(a, b uint64) (int, uint64, bool) {
		return swaps(a&^b, a&b) + swaps(a&^b, b), a & b, bits.OnesCount64(a|b) == len(r.form)
	})
}

// Inner returns an inner product. Of blades of grades j and k it is the part of their product of grade k - j if the side is [Left],
// and j - k if it is [Right]: the contractions. For [Both] it is Hestenes's: that of grade |j - k|, and 0 if j or k is.
func (r *Ring) Inner(run *steps.Run, p, q Poly, side Side) (Poly, error) {
	sum, err := linear.Map(run, p, func(out *linear.Builder[Monomial], s linear.Term[Monomial]) error {
		a := s.Mono.exponents()
		j := bits.OnesCount64(r.bladeOf(a))
		for _, t := range q.Terms() {
			b := t.Mono.exponents()
			if degree(a)+degree(b) > MaxDegree {
				return ErrDegree
			}
			k := bits.OnesCount64(r.bladeOf(b))
			if side == Left && j > k || side == Right && j < k || side == Both && min(j, k) == 0 {
				continue
			}
			r.bladeProduct(run, s.Coef.Mul(t.Coef), r.bladeOf(a), r.bladeOf(b), func(c number.Rat, blade uint64) {
				if bits.OnesCount64(blade) == max(j-k, k-j) {
					out.Add(c, r.withBlade(plus(a, b), blade))
				}
			})
		}
		return run.Err()
	})
	if err != nil {
		return sum, err
	}
	return r.Canonical(run, sum)
}

// Grade returns the terms of p whose blades have k generators.
func (r *Ring) Grade(p Poly, k int) Poly {
	return p.Filter(func(m Monomial) bool { return bits.OnesCount64(r.bladeOf(m.exponents())) == k })
}

// Involute negates each anticommuting generator.
func (r *Ring) Involute(p Poly) Poly {
	odd := p.Filter(func(m Monomial) bool { return bits.OnesCount64(r.bladeOf(m.exponents()))%2 == 1 })
	return r.residues(p.AddScaled(number.Int(-2), odd))
}

// Reverse is the map that keeps the generators and reverses products. For a symmetric form it only changes signs.
func (r *Ring) Reverse(run *steps.Run, p Poly) (Poly, error) {
	sum, err := linear.Map(run, p, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
		e := t.Mono.exponents()
		r.reverseBlade(run, t.Coef, r.bladeOf(e), func(c number.Rat, blade uint64) { out.Add(c, r.withBlade(e, blade)) })
		return nil
	})
	if err != nil {
		return sum, err
	}
	return r.Canonical(run, sum)
}

func (r *Ring) reverseBlade(run *steps.Run, c number.Rat, a uint64, visit func(number.Rat, uint64)) {
	if r.diagonal || a == 0 || run.Err() != nil {
		visit(c.Mul(number.Parity(swaps(a, a))), a)
		return
	}
	i, rest := bits.TrailingZeros64(a), a&(a-1)
	r.reverseBlade(run, c, rest, func(c number.Rat, blade uint64) { r.bladeProduct(run, c, blade, 1<<i, visit) })
	r.contract(i, rest, func(d number.Rat, blade uint64) { r.reverseBlade(run, c.Mul(d).Neg(), blade, visit) })
}

// Coefficients returns the nonzero coefficients of the blades, from the lowest blade, as polynomials in the commuting generators.
func (r *Ring) Coefficients(p Poly) []Poly {
	byBlade := map[Monomial]Poly{}
	for _, t := range p.Terms() {
		e := t.Mono.exponents()
		blade := r.withBlade(r.zero(), r.bladeOf(e))
		byBlade[blade] = byBlade[blade].Add(linear.Single(t.Coef, r.withBlade(e, 0)))
	}
	var all []Poly
	for _, blade := range slices.SortedFunc(maps.Keys(byBlade), Monomial.Compare) {
		all = append(all, byBlade[blade])
	}
	return all
}

// Cofactor returns the sum of the terms of p that have the blade of m, and its exponents for the generators that occur in it,
// each without m.
func (r *Ring) Cofactor(p Poly, m Monomial) Poly {
	own := m.exponents()
	return r.convert(p.Filter(func(n Monomial) bool {
		for i, k := range n.exponents() {
			if k != own[i] && (i < r.Blades() || own[i] > 0) {
				return false
			}
		}
		return true
	}), func(e exponents) exponents { return minus(e, own) })
}
