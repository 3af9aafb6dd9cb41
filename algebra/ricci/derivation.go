package ricci

import (
	"alg/algebra/linear"
	"alg/algebra/steps"
)

// derivation records how a value changes, if its run is traced.
type derivation struct {
	run   *steps.Run
	value Tensor
	chain *linear.Chain[Monomial]
}

func newDerivation(run *steps.Run, t Tensor) *derivation {
	d := &derivation{run: run, value: t}
	if run.Tracing() {
		d.chain = linear.NewChain(t.Poly)
	}
	return d
}

// quietly returns a derivation that records nothing.
func quietly(run *steps.Run) *derivation { return &derivation{run: run.Quiet()} }

// equality is an identity between polynomials that have some of the free indices.
type equality struct{ left, right Poly }

// shortValue is the most terms that a step holds itself. Longer values are made from the chain when they are shown.
const shortValue = 32

// step replaces some terms of the value by others. It leaves out an identity that only repeats the step.
func (d *derivation) step(rule, note string, old, by Poly, using ...equality) {
	if d.chain == nil {
		return
	}
	var identities []steps.Identity
	for _, e := range using {
		if !e.left.Equal(d.value.Poly) || !e.right.Equal(e.left.Sub(old).Add(by)) {
			identities = append(identities, steps.Identity{Left: d.value.with(e.left), Right: d.value.with(e.right)})
		}
	}
	d.stepBy(rule, note, old, by, identities...)
}

func (d *derivation) stepBy(rule, note string, old, by Poly, using ...steps.Identity) {
	if old.Equal(by) {
		return
	}
	free, before := d.value.Free, d.value
	d.value.Poly = before.Poly.Sub(old).Add(by)
	step := steps.Step{Rule: rule, Note: note, Using: using, Before: before, After: d.value}
	if from, to := d.chain.Replace(old, by); before.Poly.Len() > shortValue || d.value.Poly.Len() > shortValue {
		whole := func(value steps.Formula) steps.Deferred {
			return func() steps.Formula { return Tensor{free, value.(steps.Deferred)().(Poly)} }
		}
		step.Before, step.After = whole(from), whole(to)
	}
	d.run.Record(step)
}

func (d *derivation) prenormal(p Poly) (Poly, error) {
	form, err := prenormal(d.run, p)
	if err == nil {
		d.step("monoterm symmetries", "each term gets its canonical order of indices and names of dummies", p, form)
	}
	return form, err
}
