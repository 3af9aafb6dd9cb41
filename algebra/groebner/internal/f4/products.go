package f4

import (
	"slices"

	"alg/algebra/number"
)

// products remembers those of monomials with generators, in an algebra that is not commutative.
type products struct {
	spans [][]span // by twice the generator, plus one for the right side, and then by monomial
	monos []uint32
	coefs []number.Rat
}

// span is the place of one product in the lists.
type span struct {
	from, to uint32
	known    bool
}

func (ps *products) has(side int, id uint32) bool {
	return int(id) < len(ps.spans[side]) && ps.spans[side][id].known
}

// productWork is the work of one term of an exact product.
const productWork = 50

func (e *Engine) learnProduct(side int, id uint32) {
	ps := &e.products
	if e.failure() != nil {
		return
	}
	var terms []Term
	terms, e.err = e.Times(side/2, e.exponents(id), side%2 == 1)
	e.charge(productWork * len(terms))
	from := len(ps.monos)
	for _, t := range terms {
		ps.monos, ps.coefs = append(ps.monos, e.fromExponents(t.Exponents)), append(ps.coefs, t.Coef)
	}
	if missing := int(id) + 1 - len(ps.spans[side]); missing > 0 {
		ps.spans[side] = append(ps.spans[side], make([]span, missing)...)
	}
	ps.spans[side][id] = span{uint32(from), uint32(len(ps.monos)), true}
}

// rest returns a monomial without one of its first generator.
func (e *Engine) rest(id uint32) uint32 {
	if e.facts[id].rest == 0 {
		rest := e.quotient(id, e.singles[e.first(id)])
		e.facts[id].rest = rest + 1
	}
	return e.facts[id].rest - 1
}

// sideOf returns the generator that comes last in building a row, with its side.
func (e *Engine) sideOf(s source) int {
	if s.opposite != e.Right {
		return 2*e.first(s.multiplier) + 1
	}
	return 2 * e.first(s.multiplier)
}

// build multiplies by the generators of the multiplier in some order, which gives a multiple with the right leading monomial.
func (im *image) build(s source) poly {
	e := im.engine
	q, known := im.built[s]
	switch {
	case known:
		return q
	case s.multiplier == e.one:
		q = poly{e.elements[s.element].monos, slices.Concat([]uint32{1}, im.tails[s.element])}
	default:
		q = im.times(e.sideOf(s), im.build(source{s.element, e.rest(s.multiplier), s.opposite}))
	}
	im.built[s], im.builtSize = q, im.builtSize+len(q.monos)
	if im.learning {
		e.charge(2 * len(q.monos))
	}
	return q
}

// times multiplies by a generator from one side.
func (im *image) times(side int, q poly) poly {
	e, ps := im.engine, &im.engine.products
	for _, id := range q.monos {
		if ps.has(side, id) {
			continue
		}
		if im.learning {
			e.learnProduct(side, id)
		}
		if !im.learning || e.failure() != nil {
			im.strayed = true
			return poly{}
		}
	}
	im.constants = residues(im.Field, im.constants, ps.coefs[len(im.constants):])
	if len(im.sums) < len(e.facts) {
		im.sums = make([]uint64, 2*len(e.facts))
	}
	// A sum is kept below twice the square of the prime, and above 0, which means absent.
	sums, met, spans, square := im.sums, im.scratch[:0], ps.spans[side], uint64(im.P)*uint64(im.P)
	for k, id := range q.monos {
		c, at := uint64(q.coefs[k]), spans[id]
		constants := im.constants[at.from:at.to]
		for j, n := range ps.monos[at.from:at.to] {
			sum := sums[n]
			if sum == 0 {
				met = append(met, n)
			}
			sums[n] = min(sum, sum-square) + c*uint64(constants[j])
			if sums[n] == 0 {
				sums[n] = square
			}
		}
	}
	room := make([]uint32, 2*len(met))
	out := poly{room[:0:len(met)], room[len(met):len(met)]}
	for _, n := range met {
		if c := im.Reduce(sums[n]); c != 0 {
			out.monos, out.coefs = append(out.monos, n), append(out.coefs, c)
		}
		sums[n] = 0
	}
	im.scratch = met
	return out
}
