package scalars

import (
	"cmp"
	"errors"
	"slices"
	"sort"

	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/lang"
)

// Evaluate returns c in the field of a modulus, with any values in the place of some of its parameters.
func Evaluate(t *core.Thread, c, modulus number.Rat, images map[string]core.Value) (core.Value, error) {
	names := slices.DeleteFunc(slices.Clone(polynomial.Names(c)), func(name string) bool { return images[name] == nil })
	if len(names) == 0 {
		return InField(c, modulus)
	}
	ring := polynomial.RingOf(t.Run, c)
	var horner func(parts []polynomial.Part, j int) (core.Value, error)
	horner = func(parts []polynomial.Part, j int) (core.Value, error) {
		if j == len(names) {
			return InField(ring.Number(parts[0].Coefficient), modulus)
		}
		var terms []core.Value
		for len(parts) > 0 {
			k := parts[0].Exponents[j]
			n := sort.Search(len(parts), func(i int) bool { return parts[i].Exponents[j] != k })
			term, err := horner(parts[:n], j+1)
			if power := images[names[j]]; err == nil && k > 0 {
				if k > 1 {
					power, err = t.Binary(lang.Raise, power, core.Integer(int(k)))
				}
				if err == nil {
					term, err = t.Binary(lang.Times, term, power)
				}
			}
			if err = cmp.Or(err, t.Run.Err()); err != nil {
				return nil, err
			}
			terms, parts = append(terms, term), parts[n:]
		}
		return t.Fold(lang.Plus, terms, func(int) lang.Pos { return t.Pos })
	}
	num, den := polynomial.Parts(c)
	above, err := horner(num.Collect(names...), 0)
	if err != nil || c.Den().IsOne() {
		return above, err
	}
	below, err := horner(den.Collect(names...), 0)
	if err == nil {
		above, err = t.Binary(lang.Over, above, below)
	}
	if errors.Is(err, core.ErrZeroDivisor) {
		err = polynomial.ErrPole
	}
	return above, err
}
