package cayley

import (
	"errors"
	"fmt"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// maxDepth bounds the recursion over a tree.
const maxDepth = 400

var errDepth = errors.New("the nesting of joins and meets is over the limit of 400")

// Name returns what an element of that grade is called: a scalar, a point, a line and so on.
func Name(grade int) string {
	if grade < 4 {
		return [...]string{"scalar", "point", "line", "plane"}[grade]
	}
	return fmt.Sprintf("flat of %d points", grade)
}

// Prune drops the terms of p that have a bracket of dependent points.
func (s Space) Prune(p bracket.Poly) bracket.Poly {
	if s.Dependent == nil {
		return p
	}
	return p.Filter(s.survives)
}

func (s Space) survives(m bracket.Monomial) bool {
	if s.Dependent != nil {
		for r := range m.Factors() {
			if s.Dependent(r) {
				return false
			}
		}
	}
	return true
}

// CheckJoin returns an error unless elements of these grades have a join.
func (s Space) CheckJoin(a, b int) error {
	if a+b > s.Size {
		return fmt.Errorf("the join of a %s and a %s has grade %d, but the greatest grade here is %d", Name(a), Name(b), a+b, s.Size)
	}
	return nil
}

// CheckMeet returns an error unless elements of these grades have a meet.
func (s Space) CheckMeet(a, b int) error {
	if a+b < s.Size || a == 0 || b == 0 {
		return fmt.Errorf("a %s and a %s have no meet here: their grades must be positive and add up to at least %d", Name(a), Name(b), s.Size)
	}
	return nil
}

// bilinear extends a product of extensors, which may be nil, to sums. The product may add scalars.
func bilinear(run *steps.Run, e, f Expr, product func(a, b *Node) (Expr, error)) (Expr, error) {
	return linear.Map(run, e, func(out *linear.Builder[Monomial], s linear.Term[Monomial]) error {
		a, scalars := s.Mono.Extensor(), s.Mono.Scalars()
		for _, t := range f.Terms() {
			if s.Mono.brackets.Degree()+t.Mono.brackets.Degree() > bracket.MaxDegree {
				return bracket.ErrDegree
			}
			if err := run.Reserve(float64(len(s.Mono.scalars)+len(t.Mono.scalars)+len(s.Mono.extensor)+len(t.Mono.extensor)), 256); err != nil {
				return err
			}
			factor, err := product(a, t.Mono.Extensor())
			if err != nil {
				return err
			}
			for _, u := range factor.Terms() {
				m := newMonomial(s.Mono.brackets.Mul(t.Mono.brackets).Mul(u.Mono.brackets), slices.Concat(scalars, t.Mono.Scalars(), u.Mono.Scalars()), nil)
				m.extensor = u.Mono.extensor
				out.Add(s.Coef.Mul(t.Coef).Mul(u.Coef), m)
			}
		}
		return nil
	})
}

func one() Expr { return linear.Single(number.Int(1), Monomial{}) }

// Join returns e ∨ f, which for a scalar is the ordinary product.
func (s Space) Join(run *steps.Run, e, f Expr) (Expr, error) {
	return bilinear(run, e, f, func(a, b *Node) (Expr, error) {
		switch {
		case a == nil && b == nil:
			return one(), nil
		case a == nil:
			return b.Expr(), nil
		case b == nil:
			return a.Expr(), nil
		}
		join := s.combine(OpJoin, a, b)
		if points := join.Points(); points != nil {
			return Flat(points...), s.CheckJoin(a.Grade, b.Grade)
		}
		return join.Expr(), s.CheckJoin(a.Grade, b.Grade)
	})
}

// Meet returns e ∧ f. A meet of grade 0 is a scalar, and a factor of full grade acts as its bracket.
func (s Space) Meet(run *steps.Run, e, f Expr) (Expr, error) {
	if !e.IsZero() && !f.IsZero() {
		if err := s.CheckMeet(Grade(e), Grade(f)); err != nil {
			return Expr{}, err
		}
	}
	return bilinear(run, e, f, func(a, b *Node) (Expr, error) {
		if b.Grade == s.Size {
			a, b = b, a
		}
		if a.Grade == s.Size {
			return s.Join(run, s.bracketOf(a), b.Expr())
		}
		meet := s.combine(OpMeet, a, b)
		if meet.depth() > maxDepth {
			return Expr{}, errDepth
		}
		return meet.Expr(), nil
	})
}

// MeetInPlane returns the point in which two lines of 3-space meet if they are coplanar, with Mourrain brackets for
// those of their plane: 12 ∧ 34 = [134]2 - [234]1. The result is only meant to be expanded.
func (s Space) MeetInPlane(a, b *Node) Expr {
	return s.combine(OpMeet, a, s.combine(OpJoin, b, newNode(opPad, s.Size-3))).Expr()
}

// Bracket returns the bracket of an extensor, which is a Mourrain bracket if its grade is not full.
func (s Space) Bracket(run *steps.Run, e Expr) (Expr, error) {
	return bilinear(run, e, one(), func(a, _ *Node) (Expr, error) {
		if a == nil {
			return Expr{}, errors.New("a scalar has no bracket")
		}
		return s.bracketOf(a), nil
	})
}

func (s Space) bracketOf(a *Node) Expr {
	if points := a.Points(); points != nil {
		return FromBrackets(s.Prune(bracket.Of(points...)))
	}
	return newNode(OpBracket, 0, flatten(OpJoin, []*Node{a})...).Expr()
}

// Substitute replaces points by expressions of grade 1, all at once.
func (s Space) Substitute(run *steps.Run, e Expr, images map[bracket.Point]Expr) (Expr, error) {
	var image func(n *Node) (Expr, error)
	image = func(n *Node) (Expr, error) {
		if f, replaced := images[n.Point]; replaced {
			return f, nil
		}
		if len(n.Parts) == 0 {
			return n.Expr(), nil
		}
		apply := s.Join
		if n.Op == OpMeet {
			apply = s.Meet
		}
		result, err := image(n.Parts[0])
		for i := 1; i < len(n.Parts) && err == nil; i++ {
			var part Expr
			if part, err = image(n.Parts[i]); err == nil {
				result, err = apply(run, result, part)
			}
		}
		if err == nil && n.Op == OpBracket {
			return s.Bracket(run, result)
		}
		return result, err
	}
	return linear.Map(run, e, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
		var kept bracket.Monomial
		var nodes []*Node
		for r, k := range t.Mono.brackets.Factors() {
			if points := r.Points(); !slices.ContainsFunc(points, func(p bracket.Point) bool { _, found := images[p]; return found }) {
				kept = kept.Mul(bracket.Product(r).Pow(k))
			} else if err := run.Reserve(float64(k), 256); err == nil {
				nodes = append(nodes, slices.Repeat([]*Node{newNode(OpBracket, 0, flatten(OpJoin, []*Node{joinOf(points)})...)}, k)...)
			} else {
				return err
			}
		}
		product := linear.Single(t.Coef, Monomial{brackets: kept})
		for _, n := range append(nodes, t.Mono.Trees()...) {
			factor, err := image(n)
			if err == nil {
				product, err = s.Join(run, product, factor)
			}
			if err != nil {
				return err
			}
		}
		out.AddScaled(number.Int(1), product)
		return nil
	})
}
