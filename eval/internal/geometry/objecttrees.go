package geometry

import (
	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/planar"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

// termTrees writes terms so that they read back.
type termTrees struct {
	*core.Printing
	space *brackets.Space
	names map[*planar.Term]string // that stand for terms
}

func (w termTrees) point(p bracket.Point) lang.Expr { return w.space.CayleyTrees(w.Printing).Name(p) }

func (w termTrees) number(c number.Rat) lang.Expr { return core.Rational{Rat: c}.Tree(w.Printing) }

func (w termTrees) of(t *planar.Term) lang.Expr {
	if name, named := w.names[t]; named {
		return &lang.Word{Text: name}
	}
	return w.spelt(t)
}

// spelt writes t out, even if it has a name.
func (w termTrees) spelt(t *planar.Term) lang.Expr {
	switch {
	case t.Op == planar.Named:
		return w.point(t.Point)
	case t.Op == planar.Number:
		return w.number(t.Number)
	case t.Op == planar.Exact || !t.Expr.IsZero():
		return w.space.CayleyTrees(w.Printing, t.Expr).Sum(t.Expr)
	case t.Op == planar.Sum:
		return core.SumOfLinks(w.terms(nil, t))
	case t.Op == planar.Product && t.Args[0].Op == planar.Number && t.Args[0].Number.Equal(number.Int(-1)):
		return &lang.Prefix{Op: lang.Minus, Operand: w.of(t.Args[1])}
	}
	parts, args := make([]lang.Expr, len(t.Args)), make([]lang.Arg, len(t.Args))
	for i, arg := range t.Args {
		parts[i] = w.of(arg)
		args[i].Value = parts[i]
	}
	switch t.Op {
	case planar.Coordinates:
		return &lang.List{Elements: parts}
	case planar.Power:
		return &lang.Power{Base: parts[0], Exponent: w.number(t.Number)}
	case planar.Conjugate:
		return &lang.Call{Name: "conjugate", Args: []lang.Arg{args[0], {Value: lang.Joined(lang.Join, parts[1:]...)}}}
	case planar.Product:
		if chain, ok := parts[0].(*lang.Chain); ok && chain.Op() == lang.Times && t.Args[0].Op == planar.Product {
			parts = append(chain.Operands(), parts[1])
		}
		return lang.Joined(lang.Times, parts...)
	case planar.Join, planar.Meet, planar.Quotient, planar.Equal:
		return lang.Joined(map[planar.Op]lang.Op{planar.Join: lang.Join, planar.Meet: lang.Meet, planar.Quotient: lang.Over, planar.Equal: lang.Equal}[t.Op], parts...)
	}
	return &lang.Call{Name: t.Op.Function().Name, Args: args}
}

func (w termTrees) terms(links []lang.Link, t *planar.Term) []lang.Link {
	if t.Op == planar.Sum {
		return w.terms(w.terms(links, t.Args[0]), t.Args[1])
	}
	link := lang.Link{Op: lang.Plus, Operand: w.of(t)}
	if negative, ok := link.Operand.(*lang.Prefix); ok {
		link = lang.Link{Op: lang.Minus, Operand: negative.Operand}
	}
	return append(links, link)
}
