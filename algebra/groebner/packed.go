package groebner

import (
	"encoding/binary"
	"slices"

	"alg/algebra/groebner/internal/f4"
	"alg/algebra/internal/packed"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// minPacked is the number of products of terms from which it pays to pack the monomials into words.
const minPacked = 32

// field returns the value of a criterion.
func (m Monomial) field(k int) uint32 {
	x := m.key[4*k:][:4]
	return uint32(x[0])<<24 | uint32(x[1])<<16 | uint32(x[2])<<8 | uint32(x[3])
}

// degreeCriterion returns the place of the total degree if each generator follows it alone, and otherwise -1.
func (r *Ring) degreeCriterion() int {
	k := len(r.criteria) - len(r.names) - 1
	if k < 1 || len(r.criteria[k].Entries) != len(r.names) || slices.ContainsFunc(r.criteria[k+1:], func(c f4.Criterion) bool { return len(c.Entries) > 1 }) {
		return -1
	}
	return k
}

// termProduct is [Ring.multiply] for two commuting terms.
func (r *Ring) termProduct(s, t linear.Term[Monomial]) (Poly, error) {
	if s.Mono.Degree()+t.Mono.Degree() > MaxDegree {
		return Poly{}, ErrDegree
	}
	key := make([]byte, 0, 128)
	for k := range r.criteria {
		x := s.Mono.field(k)
		key = binary.BigEndian.AppendUint32(key, x+t.Mono.field(k)+x>>31) // the complement of x is -x - 1
	}
	return r.residues(linear.Single(s.Coef.Mul(t.Coef), Monomial{r, string(key)})), nil
}

// MonomialPower returns a monomial of commuting generators to a power that is not negative, not yet reduced in a quotient.
func (r *Ring) MonomialPower(m Monomial, n int) (Poly, error) {
	if float64(m.Degree())*float64(n) > MaxDegree {
		return Poly{}, ErrDegree
	}
	key := make([]byte, 0, 128)
	for k := range r.criteria {
		x := m.field(k)
		key = binary.BigEndian.AppendUint32(key, (x+x>>31)*uint32(n)-x>>31)
	}
	return linear.Single(number.Int(1), Monomial{r, string(key)}), nil
}

// packedProduct is [Ring.multiply] for commuting polynomials with numbers as coefficients. It reports false for others. The values of
// the criteria add in a product, and the last follows from the others in a graded order.
func (r *Ring) packedProduct(run *steps.Run, p, q Poly) (Poly, bool) {
	if !r.IsCommutative() || p.Len()*q.Len() < minPacked {
		return p, false
	}
	ring := packed.Ring{Width: len(r.criteria), Modulus: r.modulus, Err: run.Err}
	if total := r.degreeCriterion(); total >= 0 {
		ring.Signs = make([]int32, ring.Width)
		for k := total; k < ring.Width; k++ {
			if ring.Signs[k] = -1; k == total || r.criteria[k].Negated {
				ring.Signs[k] = 1
			}
		}
	}
	var factors [2]packed.Terms
	for k, f := range [2]Poly{p, q} {
		rows, coefs := make([]uint32, 0, f.Len()*ring.Width), make([]number.Rat, 0, f.Len())
		for _, t := range f.Terms() {
			for k := range ring.Width {
				rows = append(rows, t.Mono.field(k))
			}
			if coefs = append(coefs, t.Coef); t.Mono.ring != r || !r.modulus.IsZero() && !t.Coef.IsInt() {
				return p, false
			}
		}
		if slices.ContainsFunc(rows, func(x uint32) bool { return min(x, ^x) > MaxDegree/2/MaxGenerators }) {
			return p, false
		}
		factors[k] = packed.Terms{Rows: rows, Coefs: coefs}
	}
	product, ok := ring.Product(factors[0], factors[1])
	if !ok {
		return p, false
	}
	keys := make([]byte, 0, 4*len(product.Rows))
	for _, x := range product.Rows {
		keys = binary.BigEndian.AppendUint32(keys, x+x>>31)
	}
	terms, all := make([]linear.Term[Monomial], len(product.Coefs)), string(keys)
	for i, c := range product.Coefs {
		terms[i] = linear.Term[Monomial]{Coef: c, Mono: Monomial{r, all[4*ring.Width*i:][:4*ring.Width]}}
	}
	return linear.FromSorted(terms), true
}
