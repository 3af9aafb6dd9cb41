package core

import (
	"slices"
	"strings"

	"alg/lang"
)

// likeness is how closely an attempt must match the model answer.
type likeness int

const (
	natural likeness = iota // up to a scalar for what is projective, and otherwise exactly
	exactly
	upToSign
	upToScalar
)

// likenessOf reads the comment at the end of a model answer.
func likenessOf(model *lang.Source) (l likeness) {
	for class, piece := range lang.Highlight(model.Text) {
		if class != lang.ClassComment {
			continue
		}
		words := slices.DeleteFunc(strings.Fields(strings.ToLower(strings.Trim(piece, "#. \t\n"))), func(word string) bool {
			return slices.Contains([]string{"a", "the", "nonzero", "non-zero"}, word)
		})
		switch strings.Join(words, " ") {
		case "exactly", "exact":
			l = exactly
		case "up to sign":
			l = upToSign
		case "up to scalar", "up to scalars", "up to scale", "up to scaling", "up to factor", "up to multiple", "up to scalar multiple", "up to constant":
			l = upToScalar
		}
	}
	return l
}

// projective is a value that may stand for a point, a line or the like, which its nonzero multiples stand for as well.
type projective interface {
	Algebraic
	IsProjective() bool
	Proportional(t *Thread, other Value) (bool, error)
}

func asProjective(v Value) (projective, bool) {
	p, ok := Unwrapped(v).(projective)
	return p, ok && p.IsProjective()
}

func holdsProjective(v Value) bool {
	if l, ok := v.(*List); ok {
		return slices.ContainsFunc(l.Elements, holdsProjective)
	}
	_, ok := asProjective(v)
	return ok
}

// matches reports whether an attempt is like the model. The error is that of ==.
func (t *Thread) matches(attempt, model Value, l likeness) (bool, error) {
	equal, err := t.equal(attempt, model)
	if equal || l == exactly || t.Run.Err() != nil {
		return equal, err
	}
	a, okA := attempt.(*List)
	b, okB := model.(*List)
	switch p, flat := asProjective(model); {
	case l == upToSign:
		if negative, failed := t.Negate(attempt); failed == nil && err == nil {
			return t.equal(negative, model)
		}
	case flat && attempt.Kind() == model.Kind() && SameSpace(attempt, model) == nil:
		for _, v := range []Value{attempt, model} {
			if zero, err := t.vanishes(v); zero || err != nil {
				return false, err
			}
		}
		if _, both := asProjective(attempt); both {
			return p.Proportional(t, attempt)
		}
	case okA && okB && len(a.Elements) == len(b.Elements) && holdsProjective(b): // each has a scalar of its own
		for i, e := range a.Elements {
			if same, err := t.matches(e, b.Elements[i], l); !same {
				return false, err
			}
		}
		return true, nil
	case l == upToScalar && err == nil && okA && okB:
		return t.proportionalLists(a, b)
	case l == upToScalar && err == nil:
		return t.isMultiple(attempt, model)
	}
	return false, err
}

// vanishes is false for what has no zero, such as a point that is fixed only up to scale.
func (t *Thread) vanishes(v Value) (bool, error) {
	if _, own := v.(equatable); own {
		return false, nil
	} else if a, ok := Unwrapped(v).(Algebraic); ok {
		return a.Vanishes(t)
	}
	return false, nil
}

// entries returns those of a list or a matrix, and nil if the other list has another shape.
func entries(a, b *List) (pairs [][2]Value) {
	if len(a.Elements) != len(b.Elements) {
		return nil
	}
	for i, x := range a.Elements {
		row, okA := x.(*List)
		other, okB := b.Elements[i].(*List)
		inner := [][2]Value{{x, b.Elements[i]}}
		if okA && okB {
			inner = entries(row, other)
		}
		if okA != okB || inner == nil {
			return nil
		}
		pairs = append(pairs, inner...)
	}
	return pairs
}

// proportionalLists takes the lists as homogeneous coordinates, whose common factor may have parameters.
func (t *Thread) proportionalLists(attempt, model *List) (bool, error) {
	pairs := entries(attempt, model)
	if len(pairs) == 1 {
		return t.isMultiple(pairs[0][0], pairs[0][1])
	}
	for _, pivot := range pairs {
		if zero, err := t.vanishes(pivot[1]); err != nil {
			return false, err
		} else if zero {
			continue
		}
		if zero, err := t.vanishes(pivot[0]); zero || err != nil {
			return false, err
		}
		return t.crossEqual(attempt, pivot[1], model, pivot[0])
	}
	return false, nil
}

// crossEqual reports whether a x == b y.
func (t *Thread) crossEqual(x, a, y, b Value) (bool, error) {
	left, err := t.Binary(lang.Times, a, x)
	if err != nil {
		return false, err
	}
	right, err := t.Binary(lang.Times, b, y)
	if err != nil {
		return false, err
	}
	return t.equal(left, right)
}

// isMultiple reports whether the attempt is the model times a nonzero number. Among rational functions that number must be a
// constant, since each is a multiple of any other.
func (t *Thread) isMultiple(attempt, model Value) (bool, error) {
	var leads [2]Value
	for i, v := range []Value{attempt, model} {
		if zero, err := t.vanishes(v); zero || err != nil {
			return false, err
		}
		if _, number := Multiplied(v).(Rational); number {
			continue
		}
		normal, err := t.Normal(v)
		if sum, ok := Multiplied(normal).(Polynomial); ok && err == nil && sum.Len() > 0 {
			c, _ := sum.Term(0)
			leads[i] = Rational{Rat: c}
		}
	}
	if leads[0] != nil && leads[1] != nil {
		if same, err := t.crossEqual(attempt, leads[1], model, leads[0]); err == nil {
			return same, nil
		}
	}
	ratio, err := t.Binary(lang.Over, attempt, model)
	if err == nil {
		ratio, err = t.Normal(ratio)
	}
	if sum, ok := Multiplied(ratio).(Polynomial); ok && err == nil && sum.Len() == 1 && sum.Degree() == 0 {
		c, _ := sum.Term(0)
		return !c.HasParameters(), nil
	}
	r, ok := Multiplied(ratio).(Rational)
	return ok && err == nil && !r.HasParameters(), t.Run.Err()
}
