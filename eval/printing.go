package eval

import (
	"iter"
	"slices"
	"strings"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/lang"
)

// printing is the conversion of values to trees. If the statement must stop, the trees are cut short, and whoever
// asked for them learns it from the run.
type printing struct {
	*thread
	limit    int // if positive, about the most terms or elements to show
	spent    int
	abridged bool
	neutral  bool // ignore how the user spelled a value
}

func (t *thread) printing(limit int) *printing { return &printing{thread: t, limit: limit} }

// spell returns v as text for a message, abridged.
func (t *thread) spell(v value) string { return lang.Text(v.tree(t.printing(12))) }

// shown yields the places among n that are to be shown, with -1 for a gap.
func (p *printing) shown(n int) iter.Seq[int] {
	const tail = 2
	return func(yield func(int) bool) {
		for i := 0; i < n && p.run.Err() == nil; i++ {
			if p.spent++; p.limit > 0 && p.spent > p.limit && i > 0 && i < n-tail-2 {
				if i, p.abridged = n-tail, true; !yield(-1) {
					return
				}
			}
			if !yield(i) {
				return
			}
		}
	}
}

// magnitude returns the tree of the absolute value of c.
func (p *printing) magnitude(c number.Rat) lang.Expr {
	digits, err := detached(p.thread, c.BitLen(), func() (string, error) { return c.Abs().String(), nil })
	if err != nil {
		return &lang.Ellipsis{}
	}
	num, den, fraction := strings.Cut(digits, "/")
	if keep := 20 * p.limit; p.limit > 0 && len(digits) > 4*keep {
		p.abridged = true
		return lang.Juxtaposed(&lang.Word{Text: digits[:keep]}, &lang.Ellipsis{}, &lang.Word{Text: digits[len(digits)-keep:]})
	}
	if fraction {
		return &lang.Number{Numerator: num, Denominator: den}
	}
	return &lang.Word{Text: num}
}

// sumTree returns the tree of a sum. The function term returns the tree of a term with a positive coefficient, which is
// nil if it is 1.
func sumTree[M linear.Monomial[M]](p *printing, sum linear.Sum[M], term func(coefficient lang.Expr, m M) lang.Expr) lang.Expr {
	chain := &lang.Chain{First: &lang.Word{Text: "0"}}
	for i := range p.shown(sum.Len()) {
		link := lang.Link{Op: lang.Plus, Operand: &lang.Ellipsis{}}
		if i >= 0 {
			t := sum.Terms()[i]
			var coefficient lang.Expr
			if !t.Coef.Abs().IsOne() {
				coefficient = p.magnitude(t.Coef)
			}
			if link.Operand = term(coefficient, t.Mono); t.Coef.Sign() < 0 {
				link.Op = lang.Minus
			}
		}
		switch {
		case i != 0:
			chain.Links = append(chain.Links, link)
		case link.Op == lang.Minus:
			chain.First = &lang.Prefix{Op: lang.Minus, Operand: link.Operand}
		default:
			chain.First = link.Operand
		}
	}
	if len(chain.Links) == 0 {
		return chain.First
	}
	return chain
}

// withCoefficient puts a coefficient, which may be nil, before factors, and supplies 1 if there is nothing at all.
func withCoefficient(coefficient lang.Expr, factors []lang.Expr) []lang.Expr {
	if coefficient != nil {
		return append([]lang.Expr{coefficient}, factors...)
	}
	if len(factors) == 0 {
		return []lang.Expr{&lang.Word{Text: "1"}}
	}
	return factors
}

func raised(base lang.Expr, exponent int) lang.Expr {
	if exponent == 1 {
		return base
	}
	return &lang.Power{Base: base, Exponent: &lang.Word{Text: integer(exponent).String()}}
}

// formula returns the tree of a formula in a step.
func (p *printing) formula(f steps.Formula) lang.Expr {
	p.spent = 0
	switch f := f.(type) {
	case nil:
		return nil
	case number.Rat:
		return rational{Rat: f}.tree(p)
	case steps.Apply:
		call := &lang.Call{Name: f.Operator}
		for _, arg := range f.Args {
			call.Args = append(call.Args, lang.Arg{Value: p.formula(arg)})
		}
		return call
	}
	for _, s := range p.table.subjects {
		if s.formula != nil {
			if tree := s.formula(p, f); tree != nil {
				return tree
			}
		}
	}
	return &lang.String{Text: f.String()}
}

func (p *printing) steps(recorded []steps.Step) []Step {
	var out []Step
	for _, s := range recorded {
		if p.run.Err() != nil {
			break
		}
		step := Step{Rule: s.Rule, Note: s.Note, Before: p.formula(s.Before), After: p.formula(s.After), Steps: p.steps(s.Steps)}
		for _, identity := range s.Using {
			step.Using = append(step.Using, lang.Joined(lang.Equal, p.formula(identity.Left), p.formula(identity.Right)))
		}
		step.Using = slices.CompactFunc(step.Using, func(a, b lang.Expr) bool { return lang.Text(a) == lang.Text(b) })
		for _, named := range s.State {
			step.State = append(step.State, Named{named.Name, p.formula(named.Formula)})
		}
		out = append(out, step)
	}
	return out
}

// annotated has more to show than its tree: it fills in the lines or the aside of its result.
type annotated interface {
	annotate(p *printing, r *Result)
}

// show hands the steps and the value, if there is one, to the output.
func (t *thread) show(recorded []steps.Step, v value) error {
	p := t.printing(t.Options.Abridge)
	r := Result{Kind: "steps", Steps: p.steps(recorded)}
	if _, none := v.(nothing); none {
		if len(recorded) == 0 {
			return nil
		}
	} else {
		p.spent, p.abridged = 0, false
		r.Kind, r.Value = v.kind(), v.tree(p)
		r.Abridged = p.abridged
	}
	if a, ok := v.(annotated); ok {
		a.annotate(p, &r)
	}
	if sum, ok := v.(polynomial); ok {
		r.Terms = func() []Term { return t.printing(0).terms(sum) }
	}
	if err := t.run.Err(); err != nil {
		return err
	}
	return t.out.Show(t.ctx, r)
}

func (p *printing) terms(sum polynomial) []Term {
	terms := make([]Term, 0, sum.len())
	for i := range p.shown(sum.len()) {
		c, m := sum.term(i)
		terms = append(terms, Term{rational{Rat: c}.tree(p), m.tree(p)})
	}
	return terms
}

// runs yields each element with the number of its repetitions in a row.
func runs[E comparable](s []E) iter.Seq2[E, int] {
	return func(yield func(E, int) bool) {
		for len(s) > 0 {
			k := 1
			for k < len(s) && s[k] == s[0] {
				k++
			}
			if !yield(s[0], k) {
				return
			}
			s = s[k:]
		}
	}
}
