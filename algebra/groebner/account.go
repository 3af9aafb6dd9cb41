package groebner

import (
	"fmt"
	"slices"
	"strconv"

	"alg/algebra/steps"
)

// account records Buchberger's algorithm. Its chain is a call, such as groebner({...}), on a list that changes while its ideal does
// not. The elements keep the names g1, g2, ... in the order in which they came.
type account struct {
	Module
	run     *steps.Run
	call    func(list steps.Formula) steps.Formula
	chained bool  // the call keeps its value as the list changes
	numbers []int // of the elements in the list
	list    []Poly
	last    steps.Formula
}

// account returns nil unless the run is traced.
func (m Module) account(run *steps.Run, polys []Poly, call func(list steps.Formula) steps.Formula) *account {
	if !run.Tracing() {
		return nil
	}
	a := &account{Module: m, run: run, call: call, chained: !m.auxiliary, list: polys}
	a.last = a.value()
	return a
}

func element(i int) string { return "g" + strconv.Itoa(i+1) }

func (a *account) value() steps.Deferred {
	list := a.list
	return func() steps.Formula { return a.call(a.List(list)) }
}

// change records a step that leads to another list. That must not be overwritten afterwards.
func (a *account) change(step steps.Step, list []Poly) {
	if a.list = list; a.chained {
		step.Before, step.After = a.last, a.value()
		a.last = step.After
	}
	a.run.Record(step)
}

func (a *account) named(i int, p Poly) steps.Named {
	return steps.Named{Name: element(i), Formula: a.Formula(p)}
}

// start names the generators.
func (a *account) start(basis []Poly) {
	step := steps.Step{Rule: "generators"}
	for i, p := range basis {
		a.numbers, step.State = append(a.numbers, i), append(step.State, a.named(i, p))
	}
	if slices.EqualFunc(a.list, basis, Poly.Equal) {
		a.list = slices.Clone(basis)
		a.run.Record(step)
		return
	}
	step.Note = "each is made monic"
	if slices.ContainsFunc(a.list, Poly.IsZero) {
		step.Note += ", and 0 is left out"
	}
	if len(basis) > len(slices.DeleteFunc(slices.Clone(a.list), Poly.IsZero)) {
		step.Note += "; the relations of the quotient join them"
	}
	a.change(step, slices.Clone(basis))
}

// remainder completes the step of a candidate. The element is its remainder made monic.
func (a *account) remainder(step steps.Step, remainder, monic Poly) {
	if remainder.IsZero() {
		step.Note += "; the remainder is 0"
		a.run.Record(step)
		return
	}
	k := len(a.list)
	if remainder.Equal(monic) {
		step.Note += "; the remainder is " + element(k)
	} else {
		step.Note += "; the remainder, made monic, is " + element(k)
		step.State = append(step.State, steps.Named{Name: "remainder", Formula: a.Formula(remainder)})
	}
	a.numbers, step.State = append(a.numbers, k), append(step.State, a.named(k, monic))
	a.change(step, append(a.list, monic))
}

// drop takes out element i, whose leading monomial is a multiple of that of element by.
func (a *account) drop(i, by int) {
	at := slices.Index(a.numbers, i)
	lead, divisor := a.list[at].Lead().Mono, a.list[slices.Index(a.numbers, by)].Lead().Mono
	a.numbers = slices.Delete(a.numbers, at, at+1)
	a.change(steps.Step{
		Rule: "redundant element",
		Note: fmt.Sprintf("%s leads with %s, a multiple of %s, which leads %s", element(i), a.spelled(lead), spelled(divisor), element(by)),
	}, slices.Concat(a.list[:at], a.list[at+1:]))
}

// replace puts the remainder of element i in its place.
func (a *account) replace(i int, remainder Poly, division []steps.Step) {
	list := slices.Clone(a.list)
	list[slices.Index(a.numbers, i)] = remainder
	a.change(steps.Step{
		Rule: "interreduction", Note: element(i) + " is replaced by its remainder on division by the others",
		Steps: division, State: []steps.Named{a.named(i, remainder)},
	}, list)
}

// finish ends the chain in the result.
func (a *account) finish(rule, note string, result []Poly) {
	step := steps.Step{Rule: rule, Note: note, Before: a.last, After: a.List(result)}
	if a.auxiliary {
		step = steps.Step{Rule: rule, Note: note, State: []steps.Named{{Name: "basis", Formula: step.After}}}
	}
	a.run.Record(step)
}
