package eval

import (
	"fmt"
	"slices"

	"alg/lang"
)

// This file reads square brackets that stand directly after a factor.

// evaluated is a factor whose value had to be known in order to read what follows it.
type evaluated struct {
	lang.Expr
	value value
}

// attachment returns what a factor and the bracket after it stand for, and whether that takes the bracket in. Otherwise it may
// still return a replacement for the factor.
type attachment func(factor lang.Expr, b *lang.Bracket, env *scope) (_ lang.Expr, taken bool, _ error)

// attach merges factors with the brackets that belong to them, also in exponents and under powers.
func (t *thread) attach(factors []lang.Expr, env *scope, merge attachment) ([]lang.Expr, error) {
	for i := 1; i < len(factors); i++ {
		if _, product := factors[i-1].(*lang.Bracket); attachedBracket(factors[i]) == nil || product && isDeclarable(t.space) || isNumeral(factors[i-1]) {
			continue
		}
		merged, taken, err := attachTo(factors[i-1], factors[i], env, merge)
		switch {
		case err != nil:
			return nil, t.at(factors[i].Position(), err)
		case taken:
			factors = slices.Concat(factors[:i-1], []lang.Expr{merged}, factors[i+1:])
			i--
		case merged != nil:
			factors = slices.Concat(factors[:i-1], []lang.Expr{merged}, factors[i:])
		}
	}
	return factors, nil
}

func isDeclarable(s space) bool {
	_, ok := s.(declarable)
	return ok
}

// attachedBracket returns the bracket that e is, or is a power of, if no space stands before it.
func attachedBracket(e lang.Expr) *lang.Bracket {
	switch e := e.(type) {
	case *lang.Power:
		return attachedBracket(e.Base)
	case *lang.Bracket:
		if e.Attached && !e.Tableau {
			return e
		}
	}
	return nil
}

func attachTo(factor, next lang.Expr, env *scope, merge attachment) (lang.Expr, bool, error) {
	if power, ok := factor.(*lang.Power); ok {
		exponent, taken, err := attachTo(power.Exponent, next, env, merge)
		if exponent == nil {
			return nil, false, err
		}
		return &lang.Power{Base: power.Base, Exponent: exponent}, taken, err
	}
	power, ok := next.(*lang.Power)
	if !ok {
		return merge(factor, next.(*lang.Bracket), env)
	}
	base, taken, err := attachTo(factor, power.Base, env, merge)
	if !taken {
		return base, false, err
	}
	return &lang.Power{Base: base, Exponent: power.Exponent}, true, err
}

// subscripted reads x[1] as the name of an element of the space, and R[a, b] as R(a, b).
func (t *thread) subscripted(factor lang.Expr, b *lang.Bracket, env *scope) (lang.Expr, bool, error) {
	w, ok := factor.(*lang.Word)
	if !ok || lang.IsNumeral(w.Text) {
		return nil, false, nil
	}
	if b.Commas && w.Text[len(leadingDigits(w.Text)):] == "R" && t.known("R", env) == nil {
		call := &lang.Call{Pos: w.Pos, Name: w.Text}
		for _, entry := range b.Rows[0] {
			call.Args = append(call.Args, lang.Arg{Pos: entry.Position(), Value: entry})
		}
		return call, true, nil
	}
	s, ok := t.space.(subscripting)
	if !ok {
		return nil, false, nil
	}
	if pieces, err := t.split(w, env, false); err == nil && t.mayBeList(pieces[len(pieces)-1], env) {
		return nil, false, nil
	}
	name, err := s.subscripted(t, w, b, env)
	if name == nil {
		return nil, false, err
	}
	return name, true, err
}

// mayBeList reports whether e can give a list, without evaluating it.
func (t *thread) mayBeList(e lang.Expr, env *scope) bool {
	switch e := e.(type) {
	case *lang.List, *lang.Comprehension, *lang.If:
		return true
	case *evaluated:
		return isList(e.value)
	case *lang.Word:
		return isList(t.variable(e.Text[len(leadingDigits(e.Text)):], env))
	case *lang.Call:
		return t.function(e.Name, env) != nil
	case *lang.Bracket:
		return !isDeclarable(t.space)
	case *lang.Chain:
		if op := e.Op(); op == lang.Through || op == lang.Meet || op == lang.Join {
			return op == lang.Through
		}
	}
	return slices.ContainsFunc(lang.Parts(e), func(e lang.Expr) bool { return t.mayBeList(e, env) })
}

func isList(v value) bool {
	_, ok := v.(*list)
	return ok
}

// selected reads L[i] as an element of a list, and L[i..j] as a part of it.
func (t *thread) selected(factor lang.Expr, b *lang.Bracket, env *scope) (lang.Expr, bool, error) {
	if !t.mayBeList(factor, env) {
		return nil, false, nil
	}
	v, err := t.eval(factor, env)
	l, ok := v.(*list)
	if _, grouped := factor.(*lang.Group); !ok && grouped { // among points it has another meaning
		return nil, false, nil
	} else if !ok {
		return &evaluated{factor, v}, false, err
	}
	element, err := t.selection(l, b, env)
	if element != nil || err != nil {
		return &evaluated{factor, element}, true, err
	}
	t.doubt(b.Pos, `this multiplies a list of %d by a bracket, as "*" would say; an element is L[1] up to L[%[1]d], and one of a list of lists L[1][2]`, len(l.elements))
	return &evaluated{factor, l}, false, nil
}

// selection returns what b selects from l, or nil if it is a bracket of points.
func (t *thread) selection(l *list, b *lang.Bracket, env *scope) (value, error) {
	row, brackets := b.Rows[0], isDeclarable(t.space)
	index := lang.Juxtaposed(row...)
	w, _ := index.(*lang.Word)
	several := w != nil && lang.FirstCharacter(w.Text) != w.Text && t.variable(w.Text, env) == nil // as points
	switch {
	case brackets && (b.Spaced || several && leadingDigits(w.Text) == ""):
		return nil, nil
	case b.Commas:
		return nil, &hinted{"a list takes one index", "an element of a list of lists is M[1][2]"}
	}
	if span, ok := index.(*lang.Chain); ok && span.Op() == lang.Through {
		return t.slice(l, span, env)
	}
	v, err := t.eval(index, env)
	if err != nil && (!brackets || len(row) == 1 && !several) {
		return nil, err
	} else if brackets && !isNumber(v) && !isList(v) {
		return nil, nil
	}
	element, err := elementwise(t, v, func(v value) (value, error) {
		i, err := l.place(v)
		if err != nil {
			return nil, err
		}
		return l.elements[i], nil
	})
	if err != nil && brackets && several {
		return nil, nil
	}
	return element, err
}

// place returns the place from 0 of an index, which counts from 1, or from -1 at the end.
func (l *list) place(index value) (int, error) {
	r, ok := index.(rational)
	if !ok || !r.IsInt() {
		return 0, fmt.Errorf("an index must be an integer, not %s", describe(index))
	}
	n, small := r.small()
	if n < 0 {
		n += len(l.elements) + 1
	}
	if !small || n < 1 || n > len(l.elements) {
		return 0, &hinted{fmt.Sprintf("a list of %d has no element %s", len(l.elements), describe(r)), "elements are counted from 1, or from -1 at the end"}
	}
	return n - 1, nil
}

// slice returns the elements from one place to another. It is empty if the second lies before the first.
func (t *thread) slice(l *list, span *lang.Chain, env *scope) (value, error) {
	var ends [2]int
	for k, e := range span.Operands() {
		v, err := t.eval(e, env)
		if err != nil {
			return nil, err
		}
		if ends[k], err = l.place(v); err == nil {
			continue
		}
		r, ok := v.(rational)
		outside := [2]int{len(l.elements) + 1, 0}[k] // so L[2..1] of one element is empty
		if ends[k] = outside - 1; !ok || !r.Equal(integer(outside).Rat) {
			return nil, t.at(e.Position(), err)
		}
	}
	return newList(l.elements[ends[0]:max(ends[0], ends[1]+1):max(ends[0], ends[1]+1)])
}
