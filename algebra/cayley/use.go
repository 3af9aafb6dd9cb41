package cayley

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// plucker is a multiple of the Grassmann-Plücker polynomial that moves each point of the pool to the head.
type plucker struct {
	bracket.Poly // without the terms that vanish at once
	head, pool   flat
	scale        number.Rat
}

func (r plucker) scaled(c number.Rat) plucker {
	return plucker{r.Scale(c), r.head, r.pool, r.scale.Mul(c)}
}

// used is a relation as it was applied: so many times it, with other brackets, was taken from the polynomial.
type used struct {
	plucker
	left  bracket.Poly // its terms that cancelled
	times linear.Term[bracket.Monomial]
}

// Use is one application of a Grassmann-Plücker relation, as a reader needs it.
type Use struct {
	// The relation is Left == Right. Right keeps the terms that vanish, unless no Mourrain brackets can stand for them.
	Left, Right bracket.Poly
	Vanishing   []bracket.Row
	// The polynomial was Kept plus a multiple of Left. Put is that multiple of Right.
	Kept, Put bracket.Poly
}

// Identities returns the relation, and that each of the brackets vanishes.
func (u Use) Identities() []steps.Identity {
	identities := []steps.Identity{{Left: u.Left, Right: Verbatim{FromBrackets(u.Right)}}}
	for _, r := range u.Vanishing {
		identities = append(identities, Vanishing(r))
	}
	return identities
}

// Uses returns the relations of a rewriting of p, in turn.
func (s Space) Uses(p bracket.Poly, r Rewriting) []Use {
	uses := make([]Use, len(r.used))
	for i, u := range r.used {
		dropped, vanishing := s.dropped(u.head, u.pool)
		// A relation that cancels all its terms says more if some are seen to become the others.
		left, full := u.left, u.Add(dropped.Scale(u.scale))
		if n := min(2, full.Len()-1); left.Len() > n && left.Len() == u.Len() {
			left = linear.FromSorted(left.Terms()[:n])
		}
		use := Use{Left: left, Right: left.Sub(full), Vanishing: vanishing}
		use.Kept, use.Put = p.Sub(bracket.Scale(left, u.times.Coef, u.times.Mono)), bracket.Scale(use.Right, u.times.Coef, u.times.Mono)
		if u.times.Coef.Sign() < 0 { // as it stands in p
			use.Left, use.Right = use.Left.Neg(), use.Right.Neg()
		}
		uses[i], p = use, use.Kept.Add(s.Prune(use.Put))
	}
	return uses
}

// dropped returns the terms of a relation that have a bracket of dependent points, and those brackets.
func (s Space) dropped(head, pool flat) (terms bracket.Poly, vanishing []bracket.Row) {
	pads := dummies("∗", s.Size)
	for i, p := range pool {
		first, okFirst := unpadded(pads, append(slices.Clip(head), p))
		second, okSecond := unpadded(pads, slices.Concat(pool[:i], pool[i+1:]))
		if first.IsZero() || second.IsZero() {
			continue
		}
		term := bracket.Scale(first, second.Lead().Coef.Mul(number.Parity(i)), second.Lead().Mono)
		if vanishing = s.appendDependent(vanishing, term.Lead().Mono.Rows()...); okFirst && okSecond && !s.survives(term.Lead().Mono) {
			terms = terms.Add(term)
		}
	}
	return terms, vanishing
}

// unpadded returns the bracket of the points without the pads, and whether these are those of a Mourrain bracket.
func unpadded(pads, points flat) (p bracket.Poly, valid bool) {
	real := slices.DeleteFunc(slices.Clone(points), func(p bracket.Point) bool { return slices.Contains(pads, p) })
	given, sign := bracket.SortedRow(points...)
	standard, other := bracket.SortedRow(append(slices.Clip(real), pads[len(real):]...)...)
	return bracket.Of(real...).Scale(number.Int(int64(sign * other))), given == standard && len(real) > 0
}

// recordUses writes a rewriting of p as a step, which has an inner one for each relation if there are several.
func (s Space) recordUses(run *steps.Run, rule string, p bracket.Poly, r Rewriting) {
	step, uses := steps.Step{Rule: rule, Before: p, After: r.Poly}, s.Uses(p, r)
	if len(uses) == 1 {
		step.Note, step.Using, uses = "by a Grassmann-Plücker relation", uses[0].Identities(), nil
	}
	for _, u := range uses {
		next := u.Kept.Add(s.Prune(u.Put))
		step.Steps, p = append(step.Steps, steps.Step{Rule: "Grassmann-Plücker relation", Using: u.Identities(), Before: p, After: next}), next
	}
	run.Record(step)
}
