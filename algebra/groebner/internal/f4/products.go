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
	place []int32 // by monomial: room for [Engine.collect]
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

// exactPoly is a polynomial with its terms in any order.
type exactPoly struct {
	monos []uint32
	coefs []number.Rat
}

// productOf returns that of a monomial with a generator, or 0 after a failure.
func (e *Engine) productOf(side int, id uint32) exactPoly {
	ps := &e.products
	if !ps.has(side, id) {
		if e.learnProduct(side, id); !ps.has(side, id) {
			return exactPoly{}
		}
	}
	at := ps.spans[side][id]
	return exactPoly{ps.monos[at.from:at.to], ps.coefs[at.from:at.to]}
}

func (e *Engine) learnProduct(side int, id uint32) {
	ps := &e.products
	if e.failure() != nil {
		return
	}
	q, derived := e.deriveProduct(side, id)
	if !derived {
		var terms []Term
		terms, e.err = e.Times(side/2, e.exponents(id), side%2 == 1)
		for _, t := range terms {
			q.monos, q.coefs = append(q.monos, e.fromExponents(t.Exponents)), append(q.coefs, t.Coef)
		}
	}
	e.charge(productWork * len(q.monos))
	from := len(ps.monos)
	ps.monos, ps.coefs = append(roomy(ps.monos, len(q.monos)), q.monos...), append(roomy(ps.coefs, len(q.monos)), q.coefs...)
	if missing := int(id) + 1 - len(ps.spans[side]); missing > 0 {
		ps.spans[side] = roomy(ps.spans[side], missing)[:id+1]
	}
	ps.spans[side][id] = span{uint32(from), uint32(len(ps.monos)), true}
}

// deriveProduct takes a product in a G-algebra from shorter ones: if m is y times r, then x m is (x y) r. It leaves to [Stage.Times]
// the relations themselves, and exponents so high that the recursion would be deep.
func (e *Engine) deriveProduct(side int, id uint32) (sum exactPoly, derived bool) {
	if e.Blades > 0 || e.bits > 8 {
		return sum, false
	}
	x, right := side/2, side%2
	y := e.outermost(id, right == 1)
	if y < 0 || right == 0 && x <= y || right == 1 && x >= y {
		return exactPoly{[]uint32{e.product(id, e.singles[x])}, []number.Rat{number.Int(1)}}, true
	} else if id == e.singles[y] {
		return sum, false
	}
	rest, relation := []uint32{e.quotient(id, e.singles[y])}, e.productOf(side, e.singles[y])
	for k, factor := range relation.monos {
		part := exactPoly{rest, relation.coefs[k : k+1]}
		for factor != e.one && e.failure() == nil {
			z := e.outermost(factor, right == 0)
			part, factor = e.exactTimes(2*z+right, part), e.quotient(factor, e.singles[z])
		}
		sum.monos, sum.coefs = append(sum.monos, part.monos...), append(sum.coefs, part.coefs...)
	}
	return e.collect(sum), true
}

// outermost returns the first generator of a monomial, or the last, or -1.
func (e *Engine) outermost(id uint32, last bool) int {
	found := -1
	for x, exponent := range e.unpack(e.unpacked, e.of(id))[:e.Generators] {
		if exponent > 0 && (last || found < 0) {
			found = x
		}
	}
	return found
}

// exactTimes multiplies by a generator from one side.
func (e *Engine) exactTimes(side int, q exactPoly) exactPoly {
	count := 0
	for _, id := range q.monos {
		count += len(e.productOf(side, id).monos)
	}
	sum := exactPoly{make([]uint32, 0, count), make([]number.Rat, 0, count)}
	for k, id := range q.monos {
		product := e.productOf(side, id)
		for _, c := range product.coefs {
			sum.coefs = append(sum.coefs, c.Mul(q.coefs[k]))
		}
		sum.monos = append(sum.monos, product.monos...)
	}
	return e.collect(sum)
}

// collect merges like terms in place.
func (e *Engine) collect(q exactPoly) exactPoly {
	place, n, kept := roomy(e.products.place, len(e.facts)-len(e.products.place))[:len(e.facts)], 0, 0
	for k, id := range q.monos {
		if at := place[id]; at > 0 {
			q.coefs[at-1] = q.coefs[at-1].Add(q.coefs[k])
		} else {
			q.monos[n], q.coefs[n], place[id], n = id, q.coefs[k], int32(n+1), n+1
		}
	}
	for k, id := range q.monos[:n] {
		c := q.coefs[k]
		if place[id] = 0; e.Field != nil {
			c = number.Int(int64(e.Field.Of(c)))
		}
		if !c.IsZero() {
			q.monos[kept], q.coefs[kept], kept = id, c, kept+1
		}
	}
	e.products.place = place
	return exactPoly{q.monos[:kept], q.coefs[:kept]}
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
	room := im.room.take(2 * len(met))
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
