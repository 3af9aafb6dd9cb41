package f4

import "slices"

// step names the product of a monomial with a generator.
type step struct {
	generator int
	mono      uint32
	right     bool
}

// row returns the polynomial of a source. In a commutative ring it shares its coefficients; otherwise its terms are in no order.
func (e *Engine) row(s source) Poly {
	q := e.polys[s.poly]
	if s.multiplier == e.one {
		return Poly{slices.Clone(q.Monos), q.Coefs}
	}
	if e.Times != nil {
		q = e.build(s)
		return Poly{slices.Clone(q.Monos), q.Coefs}
	}
	monos := make([]uint32, len(q.Monos))
	for k, m := range q.Monos {
		monos[k] = e.product(s.multiplier, m)
	}
	return Poly{monos, q.Coefs}
}

// build multiplies by the generators of the multiplier in some order, which gives a multiple with the right leading monomial.
func (e *Engine) build(s source) Poly {
	if s.multiplier == e.one {
		return e.polys[s.poly]
	}
	if q, known := e.built[s]; known {
		return q
	}
	x := e.first(s.multiplier)
	inner := e.build(source{s.poly, e.quotient(s.multiplier, e.singles[x]), s.opposite})
	var out Poly
	for k, m := range inner.Monos {
		factor := e.times(step{x, m, s.opposite != e.Right})
		if len(e.sums) < len(e.facts) {
			e.sums = append(e.sums, make([]uint32, len(e.facts))...)
		}
		for j, n := range factor.Monos {
			if e.sums[n] == 0 { // a sum is kept plus p, so that 0 means absent
				out.Monos = append(out.Monos, n)
			}
			e.sums[n] = e.p + uint32((uint64(e.sums[n])+uint64(inner.Coefs[k])*uint64(factor.Coefs[j]))%uint64(e.p))
		}
	}
	out.Monos = slices.DeleteFunc(out.Monos, func(n uint32) bool {
		c := e.sums[n] - e.p
		if e.sums[n] = 0; c != 0 {
			out.Coefs = append(out.Coefs, c)
		}
		return c == 0
	})
	e.built[s] = out
	return out
}

func (e *Engine) times(s step) Poly {
	q, known := e.residues[s]
	if known {
		return q
	}
	product, known := e.products[s]
	if !known && e.failure() == nil {
		var terms []Term
		terms, e.err = e.Times(s.generator, e.exponents(s.mono), s.right)
		product = e.exactOf(terms)
		e.products[s] = product
	}
	e.residues[s] = e.reduceExact(product)
	return e.residues[s]
}
