package orthogonal

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// The rules that several algorithms apply. The numbers are those of the paper's formulas.
const (
	symmetry   = "shift and reversal"
	squaresOut = "squares"
	definition = "definition of the bracket (2.5)"
)

// ledger keeps the whole value of a traced computation, and records its changes as a chain.
type ledger struct {
	run   *steps.Run
	chain *linear.Chain[Monomial]
}

func newLedger(run *steps.Run, start Poly) *ledger { return &ledger{run, linear.NewChain(start)} }

// replace records a step that replaces a part of the value, unless that changes nothing.
func (l *ledger) replace(step steps.Step, part, by Poly) {
	if !part.Equal(by) {
		step.Before, step.After = l.chain.Replace(part, by)
		l.run.Record(step)
	}
}

// equation returns that two polynomials are equal, or nothing if they are written alike.
func equation(left, right Poly) []steps.Identity {
	if left.Equal(right) {
		return nil
	}
	return []steps.Identity{{Left: left, Right: right}}
}

// inOneBracket returns the bracket of at least two vectors.
func inOneBracket(vectors []Vector) Poly {
	return linear.Single(number.Int(1), newMonomial(bracket.Product(bracket.NewRow(vectors...)), nil))
}

// eachBracket replaces the different brackets of p one after another, wherever they stand. The images must need no replacing.
func (l *ledger) eachBracket(p Poly, rule func([]Vector) string, image func([]Vector) (Poly, error)) (Poly, error) {
	seen := map[bracket.Row]bool{}
	for _, t := range p.Terms() {
		for _, row := range t.Mono.Brackets() {
			if seen[row] {
				continue
			}
			seen[row] = true
			vectors := row.Points()
			own, err := image(vectors)
			if err != nil {
				return p, err
			}
			part := p.Filter(func(m Monomial) bool { return slices.Contains(m.brackets.Rows(), row) })
			by, err := replace(l.run, part, func(other []Vector) (Poly, error) {
				if slices.Equal(other, vectors) {
					return own, nil
				}
				return inOneBracket(other), nil
			}, unchanged)
			if err != nil {
				return p, err
			}
			l.replace(steps.Step{Rule: rule(vectors), Using: equation(inOneBracket(vectors), own)}, part, by)
			p = p.Sub(part).Add(by)
		}
	}
	return p, nil
}
