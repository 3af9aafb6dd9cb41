package core

import (
	"cmp"
	"fmt"
	"slices"

	"alg/algebra/number"
	"alg/lang"
)

// List is a list of values.
type List struct {
	Elements []Value
	Depth    int  // of the lists within
	Summed   bool // it is the sum of two lists
	// longest is shared by lists that were made from each other by appending, and holds the elements of the last.
	longest *[]Value
}

// ValueSize is about the memory that a small element of a list takes.
const ValueSize = 48

// NewList returns the list of the elements, unless that is nested too deeply.
func NewList(elements []Value) (*List, error) {
	l := &List{Elements: elements}
	for _, e := range elements {
		if inner, ok := e.(*List); ok {
			l.Depth = max(l.Depth, inner.Depth+1)
		}
	}
	if l.Depth >= lang.MaxNesting {
		return nil, fmt.Errorf("the nesting of lists is over the limit of %d", lang.MaxNesting)
	}
	return l, nil
}

// Extended returns the list with more elements. If nothing else has been appended to l, that takes no time for its own.
func (l *List) Extended(t *Thread, more []Value) (*List, error) {
	next, err := NewList(more)
	if err = cmp.Or(err, t.Run.Reserve(float64(len(l.Elements)+len(more)), 16)); err != nil {
		return nil, err
	}
	if next.longest = l.longest; l.longest == nil || len(*l.longest) != len(l.Elements) {
		own := slices.Clip(l.Elements)
		next.longest = &own
	}
	*next.longest = append(*next.longest, more...)
	next.Elements, next.Depth = slices.Clip(*next.longest), max(l.Depth, next.Depth)
	return next, nil
}

// ListOf returns the list of the images of some things.
func ListOf[T any](t *Thread, things []T, image func(T) (Value, error)) (Value, error) {
	elements := make([]Value, len(things))
	for i, thing := range things {
		err := t.Run.Err()
		if err == nil {
			elements[i], err = image(thing)
		}
		if err != nil {
			return nil, err
		}
	}
	return NewList(elements)
}

// Numbers returns them as a list.
func Numbers(t *Thread, row []number.Rat) (Value, error) {
	return ListOf(t, row, func(c number.Rat) (Value, error) { return Rational{Rat: c}, nil })
}

// Elementwise applies f to v, or if v is a list to what it holds, at any depth.
func Elementwise(t *Thread, v Value, f func(Value) (Value, error)) (Value, error) {
	if l, ok := v.(*List); ok {
		return ListOf(t, l.Elements, func(e Value) (Value, error) { return Elementwise(t, e, f) })
	}
	return f(v)
}

func (*List) Kind() string { return "list" }

func (l *List) Tree(p *Printing) lang.Expr {
	tree := &lang.List{}
	for i := range p.Shown(len(l.Elements)) {
		if i < 0 {
			tree.Elements = append(tree.Elements, &lang.Ellipsis{})
		} else {
			tree.Elements = append(tree.Elements, l.Elements[i].Tree(p))
		}
	}
	return tree
}

// HowToConcatenate is the hint for a sum of lists that was meant otherwise.
const HowToConcatenate = "lists add element by element; the elements of both are concat(A, B)"

func (*List) HowToApply(name string) string { return "an element is " + name + "[1]" }

func (t *Thread) rangeOf(from, to Value) (Value, error) {
	a, okA := from.(Rational)
	b, okB := to.(Rational)
	if !okA || !okB || !a.IsInt() || !b.IsInt() {
		return nil, fmt.Errorf("a range runs between integers, not from %s to %s", Describe(from), Describe(to))
	}
	if b.Cmp(a.Rat) < 0 {
		return &List{}, nil
	}
	size, _ := b.Sub(a.Rat).Big().Float64()
	if err := t.Run.Reserve(size+1, ValueSize+a.BitLen()/8); err != nil {
		return nil, err
	}
	var elements []Value
	for n := a.Rat; n.Cmp(b.Rat) <= 0 && t.Run.Err() == nil; n = n.Add(number.Int(1)) {
		elements = append(elements, Rational{Rat: n})
	}
	return &List{Elements: elements}, t.Run.Err()
}

// Holding reports whether v is a T, or a list that holds one.
func Holding[T any](v Value) bool {
	if l, ok := v.(*List); ok {
		return slices.ContainsFunc(l.Elements, Holding[T])
	}
	_, ok := v.(T)
	return ok
}

// IsList reports whether v is one.
func IsList(v Value) bool {
	_, ok := v.(*List)
	return ok
}
