package groebner

import (
	"fmt"

	"alg/algebra/linear"
	"alg/algebra/steps"
)

// longDivision records a division as a chain of equal values: the quotients so far times their divisors, plus what is left.
type longDivision struct {
	Module
	run      *steps.Run
	divisors []Poly
	name     func(divisor int) string
	side     Side
	left     *linear.Chain[Monomial]
	moves    []move
}

// move is a term of the quotient by one divisor.
type move struct {
	divisor int
	term    linear.Term[Monomial]
}

// longDivision returns nil unless the run is traced.
func (m Module) longDivision(run *steps.Run, p Poly, divisors []Poly, side Side, name func(int) string) *longDivision {
	if !run.Tracing() {
		return nil
	}
	return &longDivision{Module: m, run: run, divisors: divisors, name: name, side: side, left: linear.NewChain(p)}
}

// subtract records that the term q times divisor i is taken away, which changes what is left by that much.
func (d *longDivision) subtract(i int, q, product, change Poly) {
	before, after := d.left.Add(change)
	d.moves = append(d.moves, move{i, q.Lead()})
	d.run.Record(steps.Step{
		Rule:   "division",
		Note:   fmt.Sprintf("%s is divisible by %s, which leads %s", d.spelled(product.Lead().Mono), spelled(d.divisors[i].Lead().Mono), d.name(i)),
		Using:  []steps.Identity{{Left: Multiple{d.Module, q, d.divisors[i], d.side}, Right: d.Formula(product)}},
		Before: d.value(len(d.moves)-1, before), After: d.value(len(d.moves), after),
	})
}

// value returns the whole value after n moves.
func (d *longDivision) value(n int, left steps.Formula) steps.Deferred {
	return func() steps.Formula {
		quotients := make([][]linear.Term[Monomial], len(d.divisors))
		for _, m := range d.moves[:n] {
			quotients[m.divisor] = append(quotients[m.divisor], m.term)
		}
		var sum steps.Sum
		for i, terms := range quotients {
			if terms != nil {
				sum = append(sum, Multiple{d.Module, linear.FromSorted(terms), d.divisors[i], d.side})
			}
		}
		if rest := left.(steps.Deferred)().(Poly); !rest.IsZero() {
			sum = append(sum, d.Formula(rest))
		}
		return sum
	}
}
