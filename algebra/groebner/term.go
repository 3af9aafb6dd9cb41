package groebner

import (
	"encoding/binary"

	"alg/algebra/linear"
	"alg/algebra/number"
)

// Term returns c times a product of monomials of r, with its coefficient reduced. It reports false where [Ring.Mul] and
// [Ring.Canonical] might give another polynomial, or an error.
func (r *Ring) Term(c number.Rat, factors []Monomial) (t linear.Term[Monomial], ok bool) {
	if t.Coef, ok = c, !r.IsQuotient() && (len(factors) < 2 || r.IsCommutative()); ok && !r.modulus.IsZero() {
		if ok = c.IsInt(); ok {
			t.Coef, _ = c.Mod(r.modulus)
		}
	}
	if !ok {
		return t, false
	}
	total := 0
	for _, m := range factors {
		if total += m.Degree(); total > MaxDegree || m.ring != r {
			return t, false
		}
	}
	key := make([]byte, 0, 128)
	for k := range r.criteria {
		var sum uint32
		for _, m := range factors {
			x := m.field(k)
			sum += x + x>>31 // the complement of x is -x - 1
		}
		if r.criteria[k].Negated {
			sum--
		}
		key = binary.BigEndian.AppendUint32(key, sum)
	}
	t.Mono = Monomial{r, string(key)}
	return t, true
}

// AppendExponents appends those of [Monomial.Exponents].
func (m Monomial) AppendExponents(out []int) []int {
	var room [32]uint32
	for _, x := range m.decode(append(room[:0], make(exponents, len(m.ring.names)+1)...))[:len(m.ring.names)] {
		out = append(out, int(x))
	}
	return out
}
