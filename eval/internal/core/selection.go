package core

import (
	"fmt"
	"slices"

	"alg/lang"
)

// This file reads square brackets that stand directly after a factor.

// attachment returns what a factor and the delimiters after it stand for, and whether that takes them in. Otherwise it may
// still return a replacement for the factor.
type attachment func(factor lang.Expr, next lang.Expr, env *Scope) (_ lang.Expr, taken bool, _ error)

// attach merges factors with the indices and arguments that belong to them, also in exponents and under powers.
func (t *Thread) attach(factors []lang.Expr, env *Scope, merge attachment) ([]lang.Expr, error) {
	var kept []lang.Expr // nil until something is merged
	for i := 1; i < len(factors); i++ {
		last, next := factors[i-1], factors[i]
		if kept != nil {
			last, kept = kept[len(kept)-1], append(kept, next)
		}
		if _, product := last.(*lang.Bracket); product && IsDeclarable(t.Space) || IsNumeral(last) || AttachedBracket(next) == nil && !isParenthesized(next) {
			continue
		}
		merged, taken, err := attachTo(last, next, env, merge)
		if err != nil {
			return nil, t.At(next.Position(), err)
		} else if merged == nil {
			continue
		} else if kept == nil {
			kept = slices.Clone(factors[:i+1])
		}
		if kept[len(kept)-2] = merged; taken {
			kept = kept[:len(kept)-1]
		}
	}
	if kept == nil {
		return factors, nil
	}
	return kept, nil
}

func attachTo(factor, next lang.Expr, env *Scope, merge attachment) (lang.Expr, bool, error) {
	if power, ok := factor.(*lang.Power); ok {
		exponent, taken, err := attachTo(power.Exponent, next, env, merge)
		if exponent == nil {
			return nil, false, err
		}
		return &lang.Power{Base: power.Base, Exponent: exponent}, taken, err
	}
	power, ok := next.(*lang.Power)
	if !ok {
		return merge(factor, next, env)
	}
	base, taken, err := attachTo(factor, power.Base, env, merge)
	if !taken {
		return base, false, err
	}
	return &lang.Power{Base: base, Exponent: power.Exponent}, true, err
}

// subscripted reads x[1] as the name of an element of the space, and f[a, b] as f(a, b) if that is a subject's notation.
func (t *Thread) subscripted(factor, next lang.Expr, env *Scope) (lang.Expr, bool, error) {
	w, ok := factor.(*lang.Word)
	b, square := next.(*lang.Bracket)
	if !ok || !square || lang.IsNumeral(w.Text) {
		return nil, false, nil
	}
	if b.Commas {
		call := &lang.Call{Pos: w.Pos, Name: w.Text[len(LeadingDigits(w.Text)):]}
		for _, entry := range b.Rows[0] {
			call.Args = append(call.Args, lang.Arg{Pos: entry.Position(), Value: entry})
		}
		if factor, err := t.subjectsFactor(call, env); factor != nil || err != nil {
			call.Name = w.Text
			return call, true, err
		}
	}
	s, ok := t.Space.(subscripting)
	if !ok {
		return nil, false, nil
	}
	if pieces, err := t.Split(w, env, false); err == nil && t.MayBeList(pieces[len(pieces)-1], env) {
		return nil, false, nil
	}
	name, err := s.Subscripted(t, w, b, env)
	if name == nil {
		return nil, false, err
	}
	return name, true, err
}

// MayBeList reports whether e can give a list, without evaluating it.
func (t *Thread) MayBeList(e lang.Expr, env *Scope) bool {
	switch e := e.(type) {
	case *lang.List, *lang.Comprehension, *lang.If, *lang.Block:
		return true
	case *Evaluated:
		return IsList(e.Value)
	case *lang.Word:
		return IsList(t.Variable(e.Text[len(LeadingDigits(e.Text)):], env))
	case *lang.Call:
		return t.Callee(e, env) != nil
	case *lang.Bracket:
		return !IsDeclarable(t.Space)
	case *lang.Chain:
		if op := e.Op(); op == lang.Through || op == lang.Meet || op == lang.Join {
			return op == lang.Through
		}
	}
	return AnyPart(e, func(e lang.Expr) bool { return t.MayBeList(e, env) })
}

// selected reads L[i] as an element of a list, and L[i..j] as a part of it.
func (t *Thread) selected(factor, next lang.Expr, env *Scope) (lang.Expr, bool, error) {
	b, square := next.(*lang.Bracket)
	if !square {
		return t.applied(factor, next, env)
	} else if !t.MayBeList(factor, env) {
		return nil, false, nil
	}
	v, err := t.Eval(factor, env)
	l, ok := v.(*List)
	if _, grouped := factor.(*lang.Group); !ok && grouped { // among elements it may have another meaning
		return nil, false, nil
	} else if !ok {
		return &Evaluated{factor, v}, false, err
	}
	element, err := t.selection(l, b, env)
	if element != nil || err != nil {
		return &Evaluated{factor, element}, true, err
	}
	t.Doubt(b.Pos, `this multiplies a list of %d by a bracket, as "*" would say; an element is L[1] up to L[%[1]d], and one of a list of lists L[1][2]`, len(l.Elements))
	return &Evaluated{factor, l}, false, nil
}

// selection returns what b selects from l, or nil if it is a value of the space.
func (t *Thread) selection(l *List, b *lang.Bracket, env *Scope) (Value, error) {
	row, own := b.Rows[0], IsDeclarable(t.Space)
	index := lang.Juxtaposed(row...)
	w, _ := index.(*lang.Word)
	several := w != nil && lang.FirstCharacter(w.Text) != w.Text && t.Variable(w.Text, env) == nil // as elements
	switch {
	case own && (b.Spaced || several && LeadingDigits(w.Text) == ""):
		return nil, nil
	case b.Commas:
		return nil, &Hinted{"a list takes one index", "an element of a list of lists is M[1][2]"}
	}
	if span, ok := index.(*lang.Chain); ok && span.Op() == lang.Through {
		return t.slice(l, span, env)
	}
	v, err := t.Eval(index, env)
	if err != nil && (!own || len(row) == 1 && !several) {
		return nil, err
	} else if own && !IsNumber(v) && !IsList(v) {
		return nil, nil
	}
	if i, err := l.place(v); err == nil {
		return l.Elements[i], nil
	}
	element, err := Elementwise(t, v, func(v Value) (Value, error) {
		i, err := l.place(v)
		if err != nil {
			return nil, err
		}
		return l.Elements[i], nil
	})
	if err != nil && own && several {
		return nil, nil
	}
	return element, err
}

// place returns the place from 0 of an index, which counts from 1, or from -1 at the end.
func (l *List) place(index Value) (int, error) {
	r, ok := index.(Rational)
	if !ok || !r.IsInt() {
		return 0, fmt.Errorf("an index must be an integer, not %s", Describe(index))
	}
	n, small := r.Small()
	if n < 0 {
		n += len(l.Elements) + 1
	}
	if !small || n < 1 || n > len(l.Elements) {
		return 0, &Hinted{fmt.Sprintf("a list of %d has no element %s", len(l.Elements), Describe(r)), "elements are counted from 1, or from -1 at the end"}
	}
	return n - 1, nil
}

// slice returns the elements from one place to another. It is empty if the second lies before the first.
func (t *Thread) slice(l *List, span *lang.Chain, env *Scope) (Value, error) {
	var ends [2]int
	for k, e := range span.Operands() {
		v, err := t.Eval(e, env)
		if err != nil {
			return nil, err
		}
		if ends[k], err = l.place(v); err == nil {
			continue
		}
		r, ok := v.(Rational)
		outside := [2]int{len(l.Elements) + 1, 0}[k] // so L[2..1] of one element is empty
		if ends[k] = outside - 1; !ok || !r.Equal(Integer(outside).Rat) {
			return nil, t.At(e.Position(), err)
		}
	}
	return &List{Elements: slices.Clip(l.Elements[ends[0]:max(ends[0], ends[1]+1)]), Depth: l.Depth}, nil
}

// Selections merges lists with their indices, and functions with their arguments.
func (t *Thread) Selections(factors []lang.Expr, env *Scope) ([]lang.Expr, error) {
	return t.attach(factors, env, t.selected)
}

// applied reads parentheses after a factor that is a function, as in f(1)(2), L[1](2) and (x => x^2)(3).
func (t *Thread) applied(factor, next lang.Expr, env *Scope) (_ lang.Expr, taken bool, _ error) {
	var args []lang.Arg
	switch next := next.(type) {
	case *lang.Group:
		args = []lang.Arg{{Pos: next.Inner.Position(), Value: next.Inner}}
	case *lang.Arguments:
		args = next.Args
	}
	if !t.mayBeFunction(factor, env) {
		return nil, false, nil
	}
	v, err := t.Eval(factor, env)
	f, ok := v.(Callable)
	if ok {
		v, err = t.applyTo(f, next.Position(), args, env)
	}
	return &Evaluated{factor, v}, ok, err
}

// mayBeFunction reports whether e can give one, without evaluating it.
func (t *Thread) mayBeFunction(e lang.Expr, env *Scope) bool {
	switch e := Ungrouped(e).(type) {
	case *lang.Lambda, *lang.If, *lang.Block, *Evaluated:
		return true
	case *lang.Word:
		return t.function(e.Text, env) != nil
	case *lang.Call:
		return t.Callee(e, env) != nil
	case *lang.Juxtaposition:
		return t.mayBeFunction(e.Factors[0], env) || t.MayBeList(e.Factors[0], env)
	}
	return false
}
