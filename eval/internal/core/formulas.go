package core

import (
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/lang"
)

// Formula returns the tree of a formula in a step.
func (p *Printing) Formula(f steps.Formula) lang.Expr {
	p.spent = 0
	return p.formula(f)
}

func (p *Printing) formula(f steps.Formula) lang.Expr {
	switch f := f.(type) {
	case nil:
		return nil
	case number.Rat:
		return Rational{Rat: f}.Tree(p)
	case steps.Word:
		return &lang.Word{Text: string(f)}
	case steps.Deferred:
		return p.formula(f())
	case steps.Apply:
		call := &lang.Call{Name: f.Operator, Args: make([]lang.Arg, len(f.Args))}
		for i, arg := range f.Args {
			if option, ok := arg.(steps.Option); ok {
				call.Args[i].Name, arg = option.Name, option.Value
			}
			call.Args[i].Value = p.formula(arg)
		}
		return call
	case steps.Pair:
		return lang.Joined(lang.To, p.formula(f.From), p.formula(f.To))
	case steps.List:
		return &lang.List{Elements: p.formulas(f)}
	case steps.Sum:
		return sumOf(p.formulas(f))
	case steps.Product:
		return productOf(p.formulas(f))
	case steps.Marked:
		tree := p.formula(f.Tableau)
		if b, ok := tree.(*lang.Bracket); ok {
			b.Marks = f.Marks
		}
		return tree
	}
	for _, s := range p.table.subjects {
		if s.Formula != nil {
			if tree := s.Formula(p, f); tree != nil {
				return tree
			}
		}
	}
	return &lang.String{Text: f.String()}
}

func (p *Printing) formulas(formulas []steps.Formula) (trees []lang.Expr) {
	for i := range p.Shown(len(formulas)) {
		if i < 0 {
			trees = append(trees, &lang.Ellipsis{})
		} else {
			trees = append(trees, p.formula(formulas[i]))
		}
	}
	return trees
}

// unsigned returns a tree without the minus sign before all of it, and reports whether there was one.
func unsigned(e lang.Expr) (lang.Expr, bool) {
	if signed, ok := e.(*lang.Prefix); ok && signed.Op == lang.Minus {
		return signed.Operand, true
	}
	return e, false
}

// sumOf sets sums one after the other, as one.
func sumOf(trees []lang.Expr) lang.Expr {
	var links []lang.Link
	for _, e := range trees {
		var rest []lang.Link
		if chain, ok := e.(*lang.Chain); ok && (chain.Op() == lang.Plus || chain.Op() == lang.Minus) {
			e, rest = chain.First, chain.Links
		}
		link := lang.Link{Op: lang.Plus, Operand: e}
		if bare, negative := unsigned(e); negative && links != nil {
			link = lang.Link{Op: lang.Minus, Operand: bare}
		}
		links = append(append(links, link), rest...)
	}
	switch len(links) {
	case 0:
		return &lang.Word{Text: "0"}
	case 1:
		return links[0].Operand
	}
	return &lang.Chain{First: links[0].Operand, Links: links[1:]}
}

// productOf puts the sign first, and leaves out factors 1. It needs no "*" before a parenthesis or square brackets, unless after a word.
func productOf(trees []lang.Expr) lang.Expr {
	var runs [][]lang.Expr
	negative := false
	for _, e := range trees {
		e, minus := unsigned(e)
		factors := []lang.Expr{e}
		if side, ok := e.(*lang.Juxtaposition); ok {
			factors = side.Factors
		}
		first := factors[0]
		if power, ok := first.(*lang.Power); ok {
			first = power.Base
		}
		chain, _ := first.(*lang.Chain)
		_, square := first.(*lang.Bracket)
		switch negative = negative != minus; {
		case IsNumeral(e) && lang.Text(e) == "1":
		case runs != nil && (square || chain != nil && chain.Op() != lang.Times) && !endsInName(runs[len(runs)-1]):
			runs[len(runs)-1] = append(runs[len(runs)-1], factors...)
		default:
			runs = append(runs, slices.Clone(factors))
		}
	}
	parts := []lang.Expr{&lang.Word{Text: "1"}}
	for i, run := range runs {
		if chain, ok := run[0].(*lang.Chain); ok && len(run) == 1 && chain.Op() == lang.Times {
			parts = append(parts[:min(i, 1)*len(parts)], chain.Operands()...)
		} else {
			parts = append(parts[:min(i, 1)*len(parts)], lang.Juxtaposed(run...))
		}
	}
	if negative {
		return &lang.Prefix{Op: lang.Minus, Operand: lang.Joined(lang.Times, parts...)}
	}
	return lang.Joined(lang.Times, parts...)
}

func endsInName(factors []lang.Expr) bool {
	switch last := factors[len(factors)-1].(type) {
	case *lang.Bracket, *lang.Number, *lang.Power:
		return false
	case *lang.Chain:
		return last.Op() == lang.Times
	default:
		return !IsNumeral(last)
	}
}

// steps turns the formulas of steps into trees. It drops an identity that only says the step again.
func (p *Printing) steps(recorded []steps.Step) []Step {
	var out []Step
	for _, s := range recorded {
		if p.Run.Err() != nil {
			break
		}
		step := Step{Rule: s.Rule, Note: s.Note, Before: p.Formula(s.Before), Steps: p.steps(s.Steps), After: p.Formula(s.After)}
		said := map[string]bool{}
		if s.Before != nil && s.Using != nil {
			said[lang.Text(lang.Joined(lang.Equal, step.Before, step.After))] = true
		}
		for _, identity := range s.Using {
			e := lang.Joined(lang.Equal, p.Formula(identity.Left), p.Formula(identity.Right))
			if text := lang.Text(e); !said[text] {
				step.Using, said[text] = append(step.Using, e), true
			}
		}
		for _, named := range s.State {
			step.State = append(step.State, Named{named.Name, p.Formula(named.Formula)})
		}
		out = append(out, step)
	}
	return out
}
