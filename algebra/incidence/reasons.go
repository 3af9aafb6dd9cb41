package incidence

import (
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Passage is a part of a step of a proof, small enough to check with a pencil.
type Passage struct {
	Rule    string // that of the step, or one of those below
	Reasons []Reason
	Value   steps.Formula // equal to the step's Factor times its Result, which the last passage has instead
}

// The rules of the passages that follow the first of a step.
const (
	RuleVanishing  = "vanishing"
	RuleCollection = "collection"
)

const relationName = "Grassmann-Plücker"

// Reason is a chain of equations, in small.
type Reason struct {
	Start  steps.Formula
	Links  []Link
	Causes []Definition // if it says that a bracket vanishes
}

// Link is the next side of a chain of equations.
type Link struct {
	Name  string // of what leads to it, or ""
	Value steps.Formula
}

func reasonOf(name string, i steps.Identity) Reason {
	return Reason{Start: i.Left, Links: []Link{{name, i.Right}}}
}

// Passages sets out step i of the proof, from what the search did there. There is at least one.
func (p *Proof) Passages(run *steps.Run, i int) []Passage {
	c, s := p.Construction, p.Steps[i]
	var passages []Passage
	switch {
	case s.elimination != nil:
		passages = c.eliminationPassages(run, s)
	case s.rewriting != nil:
		for _, use := range c.Space().Uses(s.rewriting.from, s.rewriting.Rewriting) {
			passages = append(passages, c.relationPassages(run, s.Rule, use)...)
		}
	default:
		passages = []Passage{{Rule: s.Rule}}
		for _, lemma := range s.Using {
			passages[0].Reasons = append(passages[0].Reasons, reasonOf(conicLemma, lemma))
		}
	}
	passages[len(passages)-1].Value = nil
	return passages
}

func (c *Construction) vanishing(run *steps.Run, rows []bracket.Row) (reasons []Reason) {
	for _, r := range rows {
		reason := reasonOf("", cayley.Vanishing(r))
		reason.Causes = c.Causes(run, r)
		reasons = append(reasons, reason)
	}
	return reasons
}

// relationPassages puts in one side of a relation for the other, drops the terms that vanish, and collects the rest.
func (c *Construction) relationPassages(run *steps.Run, rule string, use cayley.Use) []Passage {
	first := Passage{Rule: rule, Reasons: []Reason{reasonOf(relationName, use.Identities()[0])}}
	kept, put := cayley.FromBrackets(use.Kept), c.Space().Prune(use.Put)
	if put.Len() == use.Put.Len() {
		first.Reasons = append(first.Reasons, c.vanishing(run, use.Vanishing)...)
		return collected(first, kept, cayley.FromBrackets(put))
	}
	whole := steps.Sum{cayley.Verbatim{Expr: cayley.FromBrackets(use.Put)}}
	if !kept.IsZero() {
		whole = slices.Insert(whole, 0, steps.Formula(kept))
	}
	first.Value = whole
	return append([]Passage{first}, collected(Passage{Rule: RuleVanishing, Reasons: c.vanishing(run, use.Vanishing)}, kept, cayley.FromBrackets(put))...)
}

// collected ends a passage in the sum of the parts. If they have like terms, another passage collects these.
func collected(p Passage, parts ...cayley.Expr) []Passage {
	var alike bool
	if p.Value, alike = cayley.Uncollected(parts...); !alike {
		return []Passage{p}
	}
	var builder linear.Builder[cayley.Monomial]
	var monomials []cayley.Monomial
	like := map[cayley.Monomial]steps.Sum{}
	for _, part := range parts {
		builder.AddScaled(number.Int(1), part)
		for _, t := range part.Terms() {
			if like[t.Mono] = append(like[t.Mono], linear.Single(t.Coef, t.Mono)); len(like[t.Mono]) == 2 {
				monomials = append(monomials, t.Mono)
			}
		}
	}
	sum, _ := builder.Sum(nil) // a nil run never fails
	last := Passage{Rule: RuleCollection, Value: sum}
	for i := 0; i < len(monomials) && len(like) > 1; i++ {
		own := linear.Single(sum.Coefficient(monomials[i]), monomials[i])
		last.Reasons = append(last.Reasons, reasonOf("", steps.Identity{Left: like[monomials[i]], Right: own}))
	}
	return []Passage{p, last}
}

// eliminationPassages has a reason for each form of a point, each factor that changes, and each bracket that vanishes on the way.
func (c *Construction) eliminationPassages(run *steps.Run, s Step) []Passage {
	var forms, rules []Reason
	var rows []bracket.Row
	for i, im := range s.elimination.images {
		if sides := s.Using[i]; sides.Left.(cayley.Expr).Equal(cayley.FromBrackets(im.Poly)) {
			continue
		}
		for _, x := range im.points {
			form, said := c.formOf(x, im.form)
			if said && !slices.ContainsFunc(forms, func(r Reason) bool { return r.Links[0].Value.String() == form.Links[0].Value.String() }) {
				forms = append(forms, form)
			}
		}
		rule, vanishing := c.ruleOf(run, s.Using[i].Left.(cayley.Expr), im)
		rules = append(rules, rule)
		for _, r := range vanishing {
			if !slices.Contains(rows, r) {
				rows = append(rows, r)
			}
		}
	}
	return collected(Passage{Rule: s.Rule, Reasons: slices.Concat(forms, rules, c.vanishing(run, rows))}, c.multipliedOut(run, s.elimination)...)
}

// maxApart is the most terms of one product that are kept apart while it is multiplied out.
const maxApart = 64

// multipliedOut returns the terms of the result of an elimination before like ones are collected.
func (c *Construction) multipliedOut(run *steps.Run, e *elimination) (parts []cayley.Expr) {
	for _, t := range e.terms {
		factors := slices.Repeat([]bracket.Poly{e.scale}, e.most-t.degree)
		for _, i := range t.factors {
			factors = append(factors, e.images[i].Poly)
		}
		products := []bracket.Poly{t.kept.Poly().Scale(t.coef)}
		for _, f := range factors {
			var next []bracket.Poly
			for _, p := range products {
				if len(products)*f.Len() > maxApart {
					p, _ = bracket.Mul(run, p, f) // if the run has stopped, the caller learns it from there
					next = append(next, p)
					continue
				}
				for _, u := range f.Terms() {
					next = append(next, bracket.Scale(p, u.Coef, u.Mono))
				}
			}
			products = next
		}
		for _, p := range products {
			parts = append(parts, cayley.FromBrackets(c.Space().Prune(p)))
		}
	}
	return parts
}

// formOf returns what is put in for a point. It reports false for a meet, which is seen where it is put in.
func (c *Construction) formOf(x *constructed, form int) (Reason, bool) {
	e, name := x.forms[form], [...]string{On: "Cramer's rule", At: "by construction", Conjugate: "harmonic conjugate"}[x.Kind]
	if x.coplanar {
		name = "meet of coplanar lines"
	} else if _, meet := cayley.AsTree(e); meet && x.Kind == At {
		return Reason{}, false
	}
	scaled, _ := c.Space().Join(nil, x.written, cayley.Flat(x.Point)) // the grades fit, and a nil run never fails
	return reasonOf(name, steps.Identity{Left: scaled, Right: e}), true
}

// ruleOf leads from a factor to its image: the forms are put in, and then each link is one round of moves.
func (c *Construction) ruleOf(run *steps.Run, start cayley.Expr, im image) (rule Reason, vanishing []bracket.Row) {
	rule.Start = start
	last := start.String()
	link := func(name string, value steps.Formula) {
		if text := value.String(); text != last {
			rule.Links, last = append(rule.Links, Link{name, value}), text
		}
	}
	if put, err := (cayley.Space{Size: c.size}).Substitute(run, im.factor, formsOf(im.points, im.form)); err == nil {
		vanishing = c.Space().DependentIn(put)
		link("", cayley.Verbatim{Expr: put})
	}
	var names []string
	stages := im.way.Stages(run)
	for i, stage := range stages {
		if vanishing = append(vanishing, stage.Vanishing...); !slices.Contains(names, stage.Name) {
			names = append(names, stage.Name)
		}
		if i+1 == len(stages) || stages[i+1].Round != stage.Round {
			link(strings.Join(names, ", "), stage.Value)
			names = nil
		}
	}
	name := ""
	if len(stages) > 0 {
		name = "collection of like terms"
	}
	link(name, cayley.FromBrackets(im.way.Poly))
	if im.contracted != nil {
		for _, use := range c.Space().Uses(im.way.Poly, *im.contracted) {
			link(relationName, cayley.FromBrackets(use.Kept.Add(c.Space().Prune(use.Put))))
			vanishing = append(vanishing, use.Vanishing...)
		}
	}
	return rule, vanishing
}
