// Package binomial proves theorems from hypotheses that need no order of construction (Richter-Gebert 1995, "Mechanical
// theorem proving in projective geometry").
//
// Where a bracket vanishes, a Grassmann-Plücker relation leaves an equation between two products of brackets; concurrent
// lines and six points of a conic give such equations too. Among those whose brackets are all nonzero, [Search] looks for
// a few that multiply to an equation of the conclusion. That is linear algebra over the integers on the exponents, which
// [Combine] does. The method is not complete, so [Hypotheses] decides by coordinates what it leaves open.
package binomial

import (
	"cmp"
	"errors"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Equation is a binomial of a fact: Left - Right is Factor times the value of the fact, by the syzygies alone.
type Equation struct {
	Left, Right, Factor bracket.Poly // each has one term
	Fact                Fact
	Times               int // how often it enters the product
}

// Table is a binomial proof. The product of its rows is the equation of the conclusion, once brackets are cancelled.
type Table struct {
	Rows       []Equation
	Conclusion Equation
}

// Conditions returns the brackets that must not vanish: those that are cancelled, and the factor of the conclusion.
func (t *Table) Conditions() []bracket.Row {
	var product bracket.Monomial
	for _, e := range t.Rows {
		product = product.Mul(e.Left.Lead().Mono.Pow(e.Times))
	}
	left, right := t.Conclusion.Left.Lead().Mono, t.Conclusion.Right.Lead().Mono
	return bracket.Brackets(product.Without(left.Without(right)).Poly(), t.Conclusion.Factor)
}

// Problem is what a binomial proof may use.
type Problem struct {
	Points  []bracket.Point
	Facts   []Fact // dependent points fill a bracket
	Nonzero func(bracket.Row) bool
	Budget  int // see [Combine]
}

// catalogue numbers the nonzero brackets, and lists equations in them.
type catalogue struct {
	Problem
	numbers   map[bracket.Row]int // -1 for a bracket that may vanish
	constants []number.Rat        // they have the negative numbers
}

type entry struct {
	form
	fact Fact
}

func (c *catalogue) number(points []bracket.Point) (n, sign int) {
	r, sign := bracket.SortedRow(points...)
	if sign == 0 {
		return -1, 0
	}
	n, known := c.numbers[r]
	if !known {
		if n = -1; c.Nonzero(r) {
			n = len(c.numbers)
		}
		c.numbers[r] = n
	}
	return n, sign
}

func (c *catalogue) relation(f form) (r Relation, usable bool) {
	r.Negative = f.scale.Sign() < 0
	for side, k := range [2]number.Rat{f.scale.Den(), f.scale.Num().Abs()} {
		if !k.IsZero() && !k.IsOne() { // a number cancels only against itself
			if !slices.ContainsFunc(c.constants, k.Equal) {
				c.constants = append(c.constants, k)
			}
			r.Powers = append(r.Powers, Power{-1 - slices.IndexFunc(c.constants, k.Equal), 1 - 2*side})
		}
	}
	for side, rows := range [2][][]bracket.Point{f.left, f.right} {
		for _, points := range rows {
			n, sign := c.number(points)
			if n < 0 {
				return r, false
			}
			r.Powers, r.Negative = append(r.Powers, Power{n, 1 - 2*side}), r.Negative != (sign < 0)
		}
	}
	return r, true
}

// list returns the usable equations of the facts, as far as the budget goes. That of a conclusion must also imply it.
func (c *catalogue) list(run *steps.Run, facts []Fact, concluded bool) (entries []entry, relations []Relation) {
	const cost = 100 // of one equation
	for i, spent := 0, 0; i < len(facts) && spent < c.Budget && run.Err() == nil; i++ {
		for _, f := range facts[i].forms(c.Points) {
			spent += cost
			r, usable := c.relation(f)
			if usable && concluded && f.cofactor != nil {
				n, _ := c.number(f.cofactor)
				usable = n >= 0
			}
			if usable {
				entries, relations = append(entries, entry{f, facts[i]}), append(relations, r)
			}
		}
	}
	return entries, relations
}

// equation writes out an entry with a positive left side. If times is negative, the sides change places.
func (e entry) equation(run *steps.Run, times int) (Equation, error) {
	left, right := e.sides()
	if den := e.scale.Den(); !e.scale.IsZero() {
		left, right = left.Scale(den), right.Scale(den)
	}
	if times < 0 {
		left, right = right, left
	}
	if left.Lead().Coef.Sign() < 0 {
		left, right = left.Neg(), right.Neg()
	}
	factor := bracket.Constant(number.Int(1))
	if e.cofactor != nil {
		factor = product(e.cofactor)
	}
	c, err := ratio(run, left.Sub(right), bracket.Scale(e.fact.Value(), factor.Lead().Coef, factor.Lead().Mono))
	if c.IsZero() {
		err = cmp.Or(err, errors.New("a binomial does not follow from its hypothesis"))
	}
	return Equation{left, right, factor.Scale(c), e.fact, abs(times)}, err
}

// Search returns a short binomial proof of the conclusion, or nil if it finds none.
func Search(run *steps.Run, p Problem, conclusion Fact) (*Table, error) {
	c := &catalogue{Problem: p, numbers: map[bracket.Row]int{}}
	goals, targets := c.list(run, []Fact{conclusion}, true)
	if len(goals) == 0 {
		return nil, run.Err()
	}
	entries, relations := c.list(run, p.Facts, false)
	best, err := tabulate(run, entries, relations, goals, targets, p.Budget)
	if best == nil || len(best.Rows) <= shortEnough || err != nil {
		return best, err
	}
	// A search among many equations loses its way, so a long proof is sought again without the points that can be spared.
	all, spare := len(entries), without(p.Points, conclusion.Points...)
	for _, x := range slices.Backward(spare) {
		var kept []int
		for k, e := range entries {
			if !e.mentions(x) {
				kept = append(kept, k)
			}
		}
		if still, _ := eliminate(run, at(relations, kept), targets, 2*p.Budget/len(spare)); still.target >= 0 {
			entries, relations = at(entries, kept), at(relations, kept)
		}
	}
	if len(entries) < all {
		if t, err := tabulate(run, entries, relations, goals, targets, p.Budget); err != nil || t != nil && len(t.Rows) < len(best.Rows) {
			return t, err
		}
	}
	return best, run.Err()
}

const shortEnough = 7 // equations

func (f form) mentions(x bracket.Point) bool {
	return slices.ContainsFunc(f.left, func(row []bracket.Point) bool { return slices.Contains(row, x) })
}

func tabulate(run *steps.Run, entries []entry, relations []Relation, goals []entry, targets []Relation, budget int) (*Table, error) {
	target, uses, err := Combine(run, relations, targets, budget)
	if err != nil || len(uses) == 0 {
		return nil, err
	}
	t := &Table{Rows: make([]Equation, len(uses))}
	for i, use := range uses {
		if t.Rows[i], err = entries[use.Relation].equation(run, use.Times); err != nil {
			return nil, err
		}
	}
	t.Conclusion, err = goals[target].equation(run, 1)
	return t, err
}
