package orthogonal

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Expand applies the Caianiello expansion (2.9), after which all brackets have two or three vectors, in order.
func Expand(run *steps.Run, p Poly) (Poly, error) {
	image := func(word []Vector) (Poly, error) { return caianiello(run, word) }
	if !run.Tracing() {
		return replace(run, p, image, unchanged)
	}
	return newLedger(run, p).eachBracket(p, func(word []Vector) string {
		if len(word) > 3 {
			return "Caianiello expansion (2.9)"
		}
		return symmetry
	}, image)
}

// caianiello returns the expansion of one bracket.
func caianiello(run *steps.Run, word []Vector) (Poly, error) {
	var out linear.Builder[Monomial]
	var expand func(sign number.Rat, done []bracket.Row, rest []Vector)
	expand = func(sign number.Rat, done []bracket.Row, rest []Vector) {
		if len(rest) == 0 {
			out.Add(sign, newMonomial(bracket.Product(done...), nil))
		}
		size := 2 + len(rest)%2
		for places := range number.Subsets(len(rest), size) {
			if size == 2 && places[0] > 0 || run.Err() != nil {
				return
			}
			others, swaps := slices.Clone(rest), 0
			var chosen []Vector
			for i, place := range places {
				chosen, others, swaps = append(chosen, rest[place]), slices.Delete(others, place-i, place-i+1), swaps+place-i
			}
			row, order := bracket.SortedRow(chosen...)
			if size == 2 {
				order = 1
			}
			if order != 0 {
				expand(sign.Mul(number.Parity(swaps+(1-order)/2)), append(slices.Clip(done), row), others)
			}
		}
	}
	expand(number.Int(1), nil, word)
	return out.Sum(run)
}
