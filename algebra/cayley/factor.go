package cayley

import (
	"cmp"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Factor finds the factors of p that are brackets or Cayley expressions, however p is written. Exchanges bring out
// brackets that are factors because points are dependent; after those it treats the points as free.
//
// Every factor is divided out exactly. The candidates are all brackets; the result of White's algorithm, where that
// applies; all meets of three flats, which covers Li and Wu's factorizations (4.1), (4.3), (4.4) and (4.7) and their
// Cayley combination; and in the plane the brackets of two or three meets.
func (s Space) Factor(run *steps.Run, p bracket.Poly) (Factorization, error) {
	if zero, err := bracket.Vanishes(run.Quiet(), p); zero || err != nil {
		if zero && !p.IsZero() {
			run.Record(steps.Step{Rule: "straightening", Before: p, After: bracket.Poly{}})
		}
		return Factorization{Rest: bracket.Constant(number.Int(1))}, err
	}
	if p = s.exchanged(run, p); p.IsZero() {
		return Factorization{Rest: bracket.Constant(number.Int(1))}, run.Err()
	}
	f := &factoring{space: Space{Size: s.Size}, run: run, quiet: run.Quiet(), shown: p, shownRest: p}
	f.Factors, f.Rest = one(), p
	if common := bracket.CommonFactor(p); !common.IsOne() {
		rest, err := bracket.Without(run, p, common)
		if err != nil {
			return f.Factorization, err
		}
		f.take("common factor", FromBrackets(common.Poly()), rest)
	}
	written := f.Rest
	for _, search := range []func(){f.brackets, f.multilinear, f.threeFlats, f.multilinear, f.bracketsOfMeets} {
		if f.err == nil && bracket.Degree(f.Rest) > 0 {
			search()
		}
	}
	if f.err == nil && bracket.Degree(f.Rest) > 0 {
		f.finish(written)
		f.record("shortening", steps.Identity{Left: Verbatim{FromBrackets(f.shownRest)}, Right: Verbatim{FromBrackets(f.Rest)}})
	}
	if c := f.Rest.Content(); !c.IsZero() {
		f.Factors, f.Rest = f.Factors.Scale(c), f.Rest.Primitive()
	}
	return f.Factorization, cmp.Or(f.err, run.Err())
}

func (f *factoring) multilinear() {
	if f.content() == nil { // parts that vanish may hide that it is homogeneous
		if f.Rest, f.err = bracket.Straighten(f.quiet, f.Rest, bracket.Options{}); f.err != nil {
			return
		}
	}
	content := f.content()
	if f.Decided || content == nil || len(content) != f.space.Size*bracket.Degree(f.Rest) {
		return
	}
	trees := f.space.factorMultilinear(f.quiet, f.Rest.Primitive())
	f.Decided = trees == nil
	for _, tree := range trees {
		if f.err == nil && tree.Op == OpBracket {
			f.divide("White's algorithm", f.space.bracketOf(f.space.combine(OpJoin, tree.Parts...)))
		} else if f.err == nil {
			f.divide("White's algorithm", tree.Expr())
		}
	}
}

// finish gives the rest its shortest known form, and looks for a multiple of it that factors.
func (f *factoring) finish(written bracket.Poly) {
	const small = 40
	forms := []bracket.Poly{f.Rest}
	if bracket.Degree(written) == bracket.Degree(f.Rest) {
		forms = []bracket.Poly{written, f.Rest}
		f.Rest = written
	}
	for _, form := range forms {
		if form.Len() <= small && f.err == nil {
			form, f.err = f.space.Shorten(f.quiet, form, Contraction, StrongContraction)
		}
		if form.Len() == 2 && f.space.Size == 3 && f.Multiple.IsZero() && f.err == nil {
			f.cycle(form.Scale(f.Rest.Content().Pow(-1)))
		}
		if !f.Rest.Equal(written) && form.Len() < f.Rest.Len() {
			f.Multiple, f.Rest = f.Multiple.Scale(f.Rest.Content().Quo(form.Content())), form
		}
	}
}
