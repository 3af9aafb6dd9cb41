package groebner

import (
	"encoding/binary"
	"slices"

	"alg/algebra/internal/packed"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// minPacked is the number of products of terms from which it pays to pack the monomials into words.
const minPacked = 32

// packedProduct is [Ring.multiply] for commuting polynomials with numbers as coefficients. It reports false for others. The values of
// the criteria add in a product, and the last follows from the others in a graded order.
func (r *Ring) packedProduct(run *steps.Run, p, q Poly) (Poly, bool) {
	if !r.IsCommutative() || p.Len()*q.Len() < minPacked {
		return p, false
	}
	ring := packed.Ring{Width: len(r.criteria), Columns: len(r.criteria), Modulus: r.modulus, Err: run.Err}
	if r.order != Lex && r.order != InvLex {
		ring.Columns--
	}
	var factors [2]packed.Terms
	for k, f := range [2]Poly{p, q} {
		rows, coefs := make([]uint32, 0, f.Len()*ring.Width), make([]number.Rat, 0, f.Len())
		for _, t := range f.Terms() {
			for at := 0; at < len(t.Mono.key); at += 4 {
				x := t.Mono.key[at:]
				rows = append(rows, uint32(x[0])<<24|uint32(x[1])<<16|uint32(x[2])<<8|uint32(x[3]))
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
	origins, coefs, ok := ring.Product(factors[0], factors[1])
	keys := make([]byte, 0, 4*ring.Width*len(origins))
	for _, from := range origins {
		a, b := factors[0].Rows[int(from.Left)*ring.Width:], factors[1].Rows[int(from.Right)*ring.Width:]
		for j := range r.criteria {
			keys = binary.BigEndian.AppendUint32(keys, a[j]+b[j]+a[j]>>31) // the complement of x is -x - 1
		}
	}
	terms, all := make([]linear.Term[Monomial], len(coefs)), string(keys)
	for i, c := range coefs {
		terms[i] = linear.Term[Monomial]{Coef: c, Mono: Monomial{r, all[4*ring.Width*i:][:4*ring.Width]}}
	}
	return linear.FromSorted(terms), ok
}
