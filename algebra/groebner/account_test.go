package groebner_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/internal/property"
)

// The steps are made when they are shown, after the relations of a quotient have left the result.
func TestAnInterreductionKeepsItsDivisors(t *testing.T) {
	free := property.Must(groebner.Polynomials([]string{"w", "x", "y", "z"}, groebner.Lex, number.Rat{}))
	z := free.Generator(3)
	square := times(free, z, z)
	r := property.Must(free.Quotient(nil, []groebner.Poly{square.Sub(z)}))
	w, x, y := r.Generator(0), r.Generator(1), r.Generator(2)
	run := (*steps.Run)(nil).Traced()
	basis := property.Must(r.Basis(run, []groebner.Poly{w.Add(r.Import(square)), x, y}, groebner.Options{Method: groebner.Buchberger}))
	require.Equal(t, steps.List{y, x, w.Add(r.Generator(3))}.String(), groebner.Module{Ring: r}.List(basis).String())

	last := run.Steps()[len(run.Steps())-2]
	require.Equal(t, "interreduction", last.Rule)
	require.Contains(t, last.Steps[0].After.String(), last.Steps[0].Using[0].Left.String())
}
