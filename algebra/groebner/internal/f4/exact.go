package f4

import (
	"errors"
	"math/big"
	"slices"

	"alg/algebra/internal/dense"
	"alg/algebra/internal/modp"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// exact holds the true numbers of an engine's elements, so that its matrices can be reduced without chance.
type exact struct {
	*Engine
	numbers [][]*big.Int // of the elements, without denominators
	built   map[source]exactPoly
}

// integers returns the least positive multiple of some fractions that has no denominator.
func integers(coefs []number.Rat) []*big.Int {
	all, whole := make([]*big.Int, len(coefs)), dense.Integral(nil, coefs)
	for k := range all {
		all[k] = &whole[k]
	}
	return all
}

// newExact takes the coefficients of the inputs, in the order in which the engine was given their terms.
func newExact(run *steps.Run, e *Engine, inputs [][]number.Rat) *exact {
	x := &exact{Engine: e, built: map[source]exactPoly{}}
	e.run = run
	for i := 0; i < len(inputs) && run.Err() == nil; i++ {
		x.numbers = append(x.numbers, pick(integers(inputs[i]), e.places[i]))
	}
	return x
}

// build is [image.build] in exact arithmetic.
func (x *exact) build(s source) exactPoly {
	q, known := x.built[s]
	switch {
	case known:
		return q
	case s.multiplier == x.one:
		q.monos = x.elements[s.element].monos
		for _, c := range x.numbers[s.element] {
			q.coefs = append(q.coefs, number.FromBig(c))
		}
	default:
		q = x.exactTimes(x.sideOf(s), x.build(source{s.element, x.rest(s.multiplier), s.opposite}))
	}
	x.built[s] = q
	return q
}

func (x *exact) support(s source) []uint32 { return x.build(s).monos }

// rows puts the numbers into some patterns, and adds those that it builds to a division. It fails with [modp.ErrUnlucky] if the
// patterns were learnt at a prime that lost a term.
func (x *exact) rows(d *modp.Division, patterns []pattern) ([]modp.IntegerRow, error) {
	rows, places := make([]modp.IntegerRow, len(patterns)), make([]int, d.Size)
	for i, p := range patterns {
		if rows[i] = (modp.IntegerRow{Lead: p.lead, Cols: p.cols, Numbers: int(p.element)}); !x.isBuilt(p.source) {
			continue
		}
		q := x.build(p.source)
		if err := x.failure(); err != nil {
			return nil, err
		} else if len(q.monos) != 1+len(p.cols) { // a prime can only lose terms
			return nil, modp.ErrUnlucky
		}
		places[p.lead] = 0
		for k, id := range p.cols {
			places[id] = k + 1
		}
		coefs := make([]number.Rat, len(q.coefs))
		for k, id := range q.monos {
			coefs[places[id]] = q.coefs[k]
		}
		rows[i].Numbers, d.Numbers = len(d.Numbers), append(d.Numbers, integers(coefs))
	}
	return rows, nil
}

// vanishes reports whether the rows of a matrix reduce to zero, by its pivots and then some further ones.
func (x *exact) vanishes(m *matrix, further []pattern) (_ bool, err error) {
	d := &modp.Division{Frame: m.Frame, Numbers: slices.Clip(x.numbers)}
	if d.Pivots, err = x.rows(d, slices.Concat(m.pivots, further)); err != nil {
		return false, err
	} else if d.Rows, err = x.rows(d, m.rows); err != nil {
		return false, err
	}
	clear(x.built)
	return d.IsExact(x.run, x.Field)
}

// reduces reports whether some multiples reduce to zero by the active elements.
func (x *exact) reduces(pivots []pattern, rows []source) (bool, error) {
	m := x.newMatrix(false)
	if err := x.preprocess(m, x.support, pivots, rows); err != nil || len(m.rows) == 0 {
		return err == nil, err
	}
	return x.vanishes(m, nil)
}

// examine runs a check on an engine whose first elements are the divisors, with exponents as wide as it needs.
func examine(run *steps.Run, stage Stage, divisors, others [][]Term, check func(x *exact) (bool, error)) (holds bool, err error) {
	r := NewRoute(slices.Concat(divisors, others))
	for bits := 8; bits == 8 || bits <= 32 && errors.Is(err, ErrOverflow); bits *= 2 {
		x := newExact(run, newEngine(stage, bits, r.monos), r.exact)
		if err = x.failure(); err != nil {
			continue
		}
		x.padDivisors(len(divisors))
		for i := len(divisors) - 1; i >= 0; i-- { // by increasing leading monomial, the longer tails come later
			x.describe(i, i+1, len(divisors))
		}
		holds, err = check(x)
	}
	return holds, err
}

// padDivisors lets the first elements form families, if they come by increasing leading monomial.
func (x *exact) padDivisors(count int) {
	leads, tails, columns, zero := make([]uint32, count), make([][]uint32, count), make([]uint32, len(x.facts)), new(big.Int)
	for i := range count {
		leads[count-1-i], tails[count-1-i] = x.lead(i), x.elements[i].monos[1:]
	}
	for id := range columns {
		columns[id] = uint32(id)
	}
	if x.sort(columns); !slices.IsSortedFunc(leads, func(a, b uint32) int { return x.compare(b, a) }) {
		return
	}
	x.pad(leads, tails, columns, len(columns))
	for k, tail := range tails {
		i, n, monos := count-1-k, 0, slices.Concat(leads[k:k+1], tail)
		numbers := slices.Repeat([]*big.Int{zero}, len(monos))
		for j, id := range monos {
			if n < len(x.numbers[i]) && id == x.elements[i].monos[n] {
				numbers[j], n = x.numbers[i][n], n+1
			}
		}
		x.elements[i].monos, x.numbers[i] = monos, numbers
	}
}

// Reduces reports whether some polynomials reduce to zero by others. None may be zero.
// Like [IsBasis], it leaves nothing to chance.
func Reduces(run *steps.Run, stage Stage, polys, divisors [][]Term) (bool, error) {
	return examine(run, stage, divisors, polys, func(x *exact) (bool, error) {
		var rows []source
		for i := range x.elements {
			if i < len(divisors) {
				x.activate(i)
			} else {
				rows = append(rows, source{int32(i), x.one, false})
			}
		}
		return x.reduces(nil, rows)
	})
}

// IsBasis reports whether some polynomials are a Gröbner basis: whether each pair that F4 would take reduces to zero.
func IsBasis(run *steps.Run, stage Stage, polys [][]Term) (bool, error) {
	return examine(run, stage, polys, nil, func(x *exact) (bool, error) {
		for i := 0; i < len(polys) && x.failure() == nil; i++ {
			x.update(i)
		}
		for len(x.pairs) > 0 {
			_, pivots, rows := x.selectRows()
			if holds, err := x.reduces(pivots, rows); !holds {
				return false, err
			}
		}
		return x.failure() == nil, x.failure()
	})
}

// Members returns polynomials that are proved to lie in the ideal of the inputs, over the rationals, and that are a basis of it
// unless the first prime was unlucky. The route must have one plain stage, and have learnt its run at that prime.
//
// It reconstructs every element that the run needs. The pivots and the useful rows of a matrix are independent, since they are at
// the first prime. So if those rows reduce to zero by the pivots and as many new elements, all of these lie in their span.
func (r *Route) Members(run *steps.Run, first *modp.Field, next func() *modp.Field) ([][]Term, error) {
	e := r.last()
	tails := func(f *modp.Field, reducer *modp.Reducer) ([][]uint32, error) {
		image, err := e.replayRounds(run, f, r.inputs(f), reducer, nil)
		if err != nil {
			return nil, err
		}
		return image.tails[len(e.inputs):], nil
	}
	model, err := tails(first, &r.reducer)
	if err != nil {
		return nil, err
	}
	lifting, err := modp.Lift(run, first, model, next, tails)
	if err != nil {
		return nil, err
	} else if !lifting.Agrees(first, model) {
		return nil, modp.ErrUnlucky
	}
	x := newExact(run, e, r.exact)
	for _, round := range e.rounds[:len(e.rounds)-1] {
		var fresh []pattern
		for _, monos := range round.fresh {
			fresh = append(fresh, pattern{source: source{int32(len(x.numbers)), e.one, false}, lead: monos[0], cols: monos[1:]})
			x.numbers = append(x.numbers, lifting.Integers(len(x.numbers)-len(e.inputs)))
		}
		if round.idle {
			continue
		} else if holds, err := x.vanishes(round.matrix, fresh); err != nil {
			return nil, err
		} else if !holds {
			return nil, modp.ErrUnlucky
		}
	}
	var members [][]Term
	for _, s := range e.wanted() {
		var terms []Term
		for k, id := range e.elements[s.element].monos {
			if c := x.numbers[s.element][k]; c.Sign() != 0 {
				terms = append(terms, Term{number.FromBig(c), e.exponents(id)})
			}
		}
		members = append(members, terms)
	}
	return members, nil
}
