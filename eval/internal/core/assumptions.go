package core

import (
	"slices"
	"strings"

	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
	"alg/lang"
)

// Hidden starts the name of a variable that stands for a value for a while, and is no parameter.
const Hidden = "\x00"

// noteAssumed lists the polynomials that a result needs not to vanish, and goes back to those of the call around it.
func (t *Thread) noteAssumed(pos lang.Pos, outer []steps.Formula) error {
	assumed := t.Run.TakeAssumed()
	for _, f := range outer {
		t.Run.Assume(f)
	}
	ring, polys := polynomial.Ring{Run: t.Run}, make([]polynomial.Poly, len(assumed))
	for i, f := range assumed {
		if own := polynomial.RingOf(t.Run, f.(number.Rat)); !own.Modulus.IsZero() {
			ring = own
		}
		p, _ := polynomial.Parts(f.(number.Rat))
		hidden := slices.DeleteFunc(slices.Clone(p.Names()), func(name string) bool { return !strings.HasPrefix(name, Hidden) })
		polys[i] = slices.MinFunc(p.Collect(hidden...), func(a, b polynomial.Part) int { return a.Coefficient.Degree() - b.Coefficient.Degree() }).Coefficient
	}
	for i, p := range polys {
		polys[i] = ring.Add(p, polynomial.Poly{})
	}
	factors, err := ring.Coprime(polys...)
	if len(factors) > 0 && err == nil {
		texts := make([]string, len(factors))
		for i, p := range factors {
			texts[i] = lang.Text(t.Printing(t.Options.Abridge).polynomial(p, number.Int(1)))
		}
		t.Out.Note(pos, "assumed not to vanish: "+strings.Join(texts, ", "))
	}
	return err
}
