package eval

import (
	"cmp"
	"fmt"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/lang"
)

type list struct {
	elements []value
	depth    int  // of the lists within
	summed   bool // it is the sum of two lists
}

// valueSize is about the memory that a small element of a list takes.
const valueSize = 48

func newList(elements []value) (*list, error) {
	l := &list{elements: elements}
	for _, e := range elements {
		if inner, ok := e.(*list); ok {
			l.depth = max(l.depth, inner.depth+1)
		}
	}
	if l.depth >= lang.MaxNesting {
		return nil, fmt.Errorf("the nesting of lists is over the limit of %d", lang.MaxNesting)
	}
	return l, nil
}

// listOf returns the list of the images of some things.
func listOf[T any](t *thread, things []T, image func(T) (value, error)) (value, error) {
	elements := make([]value, len(things))
	for i, thing := range things {
		err := t.run.Err()
		if err == nil {
			elements[i], err = image(thing)
		}
		if err != nil {
			return nil, err
		}
	}
	return newList(elements)
}

func numbers(t *thread, row []number.Rat) (value, error) {
	return listOf(t, row, func(c number.Rat) (value, error) { return rational{Rat: c}, nil })
}

// elementwise applies f to v, or if v is a list to what it holds, at any depth.
func elementwise(t *thread, v value, f func(value) (value, error)) (value, error) {
	if l, ok := v.(*list); ok {
		return listOf(t, l.elements, func(e value) (value, error) { return elementwise(t, e, f) })
	}
	return f(v)
}

func (*list) kind() string { return "list" }

func (l *list) tree(p *printing) lang.Expr {
	tree := &lang.List{}
	for i := range p.shown(len(l.elements)) {
		if i < 0 {
			tree.Elements = append(tree.Elements, &lang.Ellipsis{})
		} else {
			tree.Elements = append(tree.Elements, l.elements[i].tree(p))
		}
	}
	return tree
}

const howToConcatenate = "lists add element by element; the elements of both are {x for L in {A, B} for x in L}"

func (*list) howToApply(name string) string { return "an element is " + name + "[1]" }

// binary treats lists as vectors: they are added, and multiplied or divided by what is no list.
func (*list) binary(t *thread, op lang.Op, x, y value) (value, error) {
	a, okA := x.(*list)
	b, okB := y.(*list)
	switch {
	case okA && okB && op == lang.Plus:
		if len(a.elements) != len(b.elements) {
			return nil, &hinted{fmt.Sprintf("cannot add or subtract lists of %d and %d elements", len(a.elements), len(b.elements)), howToConcatenate}
		}
		i := -1
		sum, err := listOf(t, a.elements, func(e value) (value, error) { i++; return t.binary(op, e, b.elements[i]) })
		if l, ok := sum.(*list); ok && err == nil {
			l.summed = true
		}
		return sum, err
	case !okB && (op == lang.Times || op == lang.Over):
		return listOf(t, a.elements, func(e value) (value, error) { return t.binary(op, e, y) })
	case !okA && op == lang.Times:
		return listOf(t, b.elements, func(e value) (value, error) { return t.binary(op, x, e) })
	}
	return nil, nil
}

func (*list) equal(t *thread, x, y value) (bool, error) {
	a, okA := x.(*list)
	b, okB := y.(*list)
	if !okA || !okB {
		return false, incomparable(x, y)
	}
	if len(a.elements) != len(b.elements) {
		return false, nil
	}
	for i, e := range a.elements {
		if equal, err := t.equal(e, b.elements[i]); !equal || err != nil || t.run.Err() != nil {
			return false, cmp.Or(err, t.run.Err())
		}
	}
	return true, nil
}

// dependence takes lists of numbers as the rows of a matrix.
func (*list) dependence(t *thread, elements []value, rankOnly bool) (*dependence, error) {
	var field residue
	for _, e := range elements {
		row, ok := e.(*list)
		if !ok {
			return nil, nil
		}
		if first := elements[0].(*list); len(row.elements) != len(first.elements) {
			return nil, fmt.Errorf("the lists have different lengths, %d and %d", len(first.elements), len(row.elements))
		}
		if field.modulus.IsZero() {
			field.modulus = modulusOf(row.elements...)
		}
	}
	if !field.modulus.IsZero() {
		return field.dependenceOfRows(t, elements)
	}
	rows := make([]linear.Sum[linear.Axis], len(elements))
	for i, e := range elements {
		row := e.(*list)
		var terms []linear.Term[linear.Axis]
		for j, entry := range slices.Backward(row.elements) {
			c, ok := entry.(rational)
			if !ok {
				return nil, nil
			}
			if !c.IsZero() {
				terms = append(terms, linear.Term[linear.Axis]{Coef: c.Rat, Mono: linear.Axis(j)})
			}
		}
		rows[i] = linear.FromSorted(terms)
	}
	return dependenceOf(t, t.run.Quiet(), rows, rankOnly)
}

func (t *thread) rangeOf(from, to value) (value, error) {
	a, okA := from.(rational)
	b, okB := to.(rational)
	if !okA || !okB || !a.IsInt() || !b.IsInt() {
		return nil, fmt.Errorf("a range runs between integers, not from %s to %s", describe(from), describe(to))
	}
	if b.Cmp(a.Rat) < 0 {
		return &list{}, nil
	}
	size, _ := b.Sub(a.Rat).Big().Float64()
	if err := t.run.Reserve(size+1, valueSize+a.BitLen()/8); err != nil {
		return nil, err
	}
	var elements []value
	for n := a.Rat; n.Cmp(b.Rat) <= 0 && t.run.Err() == nil; n = n.Add(number.Int(1)) {
		elements = append(elements, rational{Rat: n})
	}
	return &list{elements: elements}, t.run.Err()
}
