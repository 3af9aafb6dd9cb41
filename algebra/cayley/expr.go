package cayley

import (
	"cmp"
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Expr is a Cayley expression. All its terms have one grade.
type Expr = linear.Sum[Monomial]

// Monomial is an immutable product of brackets, scalar trees, and at most one extensor. The zero value is 1.
type Monomial struct {
	brackets bracket.Monomial
	scalars  string // the keys of the trees, sorted
	extensor string
}

func newMonomial(brackets bracket.Monomial, scalars []*Node, extensor *Node) Monomial {
	keys := make([]string, len(scalars))
	for i, n := range scalars {
		keys[i] = n.key
	}
	slices.Sort(keys)
	m := Monomial{brackets: brackets, scalars: strings.Join(keys, "")}
	if extensor != nil {
		m.extensor = extensor.key
	}
	return m
}

// Brackets returns the product of the plain brackets of m.
func (m Monomial) Brackets() bracket.Monomial { return m.brackets }

// Scalars returns the scalar trees of m, each as often as it occurs.
func (m Monomial) Scalars() []*Node {
	var nodes []*Node
	for rest := m.scalars; rest != ""; {
		var n *Node
		n, rest = decode(rest)
		nodes = append(nodes, n)
	}
	return nodes
}

// Extensor returns the factor of positive grade, or nil.
func (m Monomial) Extensor() *Node {
	if m.extensor == "" {
		return nil
	}
	n, _ := decode(m.extensor)
	return n
}

// Trees returns the scalar trees and then the extensor, if there is one.
func (m Monomial) Trees() []*Node {
	if m.extensor == "" {
		return m.Scalars()
	}
	return append(m.Scalars(), m.Extensor())
}

// Content returns how often each point occurs in m.
func (m Monomial) Content() map[bracket.Point]int {
	content := m.brackets.Content()
	for _, n := range m.Trees() {
		for _, p := range n.Leaves() {
			content[p]++
		}
	}
	return content
}

// Compare orders monomials by their brackets, and then by their trees. It is positive if m is the higher.
func (m Monomial) Compare(n Monomial) int {
	return cmp.Or(m.brackets.Compare(n.brackets), strings.Compare(n.scalars, m.scalars), strings.Compare(n.extensor, m.extensor))
}

func (m Monomial) String() string {
	text := m.brackets.String()
	for _, n := range m.Trees() {
		if n.Op == OpBracket {
			text += n.String()
		} else {
			text += "(" + n.String() + ")"
		}
	}
	return text
}

// Expr returns the tree as an expression.
func (n *Node) Expr() Expr {
	if n.Grade > 0 {
		return linear.Single(number.Int(1), Monomial{extensor: n.key})
	}
	return linear.Single(number.Int(1), Monomial{scalars: n.key})
}

// Flat returns the join of one or more points, as they are given.
func Flat(points ...bracket.Point) Expr {
	if _, sign := bracket.SortedRow(points...); sign == 0 {
		return Expr{}
	}
	return joinOf(points).Expr()
}

// FromBrackets returns a bracket polynomial as an expression.
func FromBrackets(p bracket.Poly) Expr {
	terms := make([]linear.Term[Monomial], p.Len())
	for i, t := range p.Terms() {
		terms[i] = linear.Term[Monomial]{Coef: t.Coef, Mono: Monomial{brackets: t.Mono}}
	}
	return linear.FromSorted(terms)
}

// AsBrackets returns e as a bracket polynomial, if it has no trees.
func AsBrackets(e Expr) (bracket.Poly, bool) {
	terms := make([]linear.Term[bracket.Monomial], e.Len())
	for i, t := range e.Terms() {
		if t.Mono.scalars != "" || t.Mono.extensor != "" {
			return bracket.Poly{}, false
		}
		terms[i] = linear.Term[bracket.Monomial]{Coef: t.Coef, Mono: t.Mono.brackets}
	}
	return linear.FromSorted(terms), true
}

// AsTree returns the tree that e is, if it is one without a coefficient.
func AsTree(e Expr) (*Node, bool) {
	if e.Len() != 1 || !e.Lead().Coef.IsOne() || !e.Lead().Mono.brackets.IsOne() {
		return nil, false
	}
	trees := e.Lead().Mono.Trees()
	if len(trees) != 1 {
		return nil, false
	}
	return trees[0], true
}

// Grade returns the grade of e, and 0 if e has no term.
func Grade(e Expr) int {
	if e.IsZero() || e.Lead().Mono.extensor == "" {
		return 0
	}
	return e.Lead().Mono.Extensor().Grade
}

// PointsOf returns the different points of e, in order.
func PointsOf(e Expr) []bracket.Point {
	var rows []bracket.Row
	for _, t := range e.Terms() {
		for r := range t.Mono.brackets.Factors() {
			rows = append(rows, r)
		}
		for _, n := range t.Mono.Trees() {
			rows = append(rows, bracket.NewRow(n.Leaves()...))
		}
	}
	return bracket.PointsOf(rows)
}

// Components returns the coefficient of each extensor in an expression without scalar trees. For a scalar, the only
// key is the empty row.
func Components(run *steps.Run, e Expr) (map[bracket.Row]bracket.Poly, error) {
	builders := map[bracket.Row]*linear.Builder[bracket.Monomial]{}
	for _, t := range e.Terms() {
		row := bracket.NewRow()
		if n := t.Mono.Extensor(); n != nil {
			row = bracket.NewRow(n.Leaves()...)
		}
		if builders[row] == nil {
			builders[row] = &linear.Builder[bracket.Monomial]{}
		}
		builders[row].Add(t.Coef, t.Mono.brackets)
	}
	components := map[bracket.Row]bracket.Poly{}
	for row, b := range builders {
		var err error
		if components[row], err = b.Sum(run); err != nil {
			return nil, err
		}
	}
	return components, nil
}

// Term returns the product of brackets with the join of the points, which may be none.
func Term(brackets bracket.Monomial, points ...bracket.Point) Monomial {
	if len(points) == 0 {
		return Monomial{brackets: brackets}
	}
	return Monomial{brackets: brackets, extensor: joinOf(points).key}
}
