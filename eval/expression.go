package eval

import (
	"errors"
	"fmt"

	"alg/lang"
)

// eval returns the value of e.
func (t *thread) eval(e lang.Expr, env *scope) (value, error) {
	v, err := t.effect(e, env)
	if _, none := v.(nothing); none && err == nil {
		return nil, lang.Errorf(e.Position(), "this gives no value")
	}
	return v, err
}

// effect is eval for a place where e need not have a value.
func (t *thread) effect(e lang.Expr, env *scope) (value, error) {
	err := t.run.Err()
	if t.frames++; t.frames > maxFrames {
		err = fmt.Errorf("calls and their expressions are nested over the limit of %d", maxFrames)
	}
	var v value
	if err == nil {
		v, err = t.dispatch(e, env)
	}
	if tilde := lang.TildeOf(e); tilde != lang.NoTilde && err == nil && !t.isCut(e, env) {
		v, err = t.tilde(v, tilde, e.Position())
	}
	if t.frames--; err != nil {
		return nil, t.at(e.Position(), err)
	}
	return v, nil
}

func (t *thread) dispatch(e lang.Expr, env *scope) (value, error) {
	switch e := e.(type) {
	case *lang.Word:
		if g, ok := t.space.(pointed); ok && e.Points {
			return g.points(t, e, env)
		} else if e.Points {
			if v, err := t.space.read(t, e, env); v != nil || err != nil {
				return v, err
			}
		}
		if v, err := t.name(e, env); v != nil || err != nil {
			return closed(v), err
		}
		return t.juxtaposition([]lang.Expr{e}, env)
	case *evaluated:
		return e.value, nil
	case *lang.Number:
		return t.number(e)
	case *lang.String:
		return text(e.Text), nil
	case *lang.Group:
		v, err := t.effect(e.Inner, env)
		return closed(v), err
	case *lang.Tensor:
		return t.tensor(e, env)
	case *lang.List:
		return listOf(t, e.Elements, func(e lang.Expr) (value, error) { return t.eval(e, env) })
	case *lang.Comprehension:
		return t.comprehension(e, env)
	case *lang.If:
		holds, err := t.condition(e.Condition, env)
		if err != nil {
			return nil, err
		} else if holds {
			return t.effect(e.Then, env)
		}
		return t.effect(e.Else, env)
	case *lang.Prefix:
		return t.prefix(e, env)
	case *lang.Chain:
		return t.reading(e, env, t.eval, t.chain)
	case *lang.Call:
		if f := t.function(e.Name, env); f != nil {
			v, err := f.call(t, e, env)
			return closed(v), err
		}
		return t.juxtaposition([]lang.Expr{e}, env)
	case *lang.Power:
		return t.juxtaposition([]lang.Expr{e}, env)
	case *lang.Juxtaposition:
		return t.juxtaposition(e.Factors, env)
	}
	return t.notation(e, env)
}

// notation evaluates what has its meaning from the space or from a subject.
func (t *thread) notation(e lang.Expr, env *scope) (value, error) {
	if v, err := t.space.read(t, e, env); v != nil || err != nil {
		return v, err
	}
	return nil, errors.New("this notation has no meaning in " + t.space.describe())
}

func (t *thread) condition(e lang.Expr, env *scope) (bool, error) {
	v, err := t.eval(e, env)
	b, ok := v.(truth)
	if err == nil && !ok {
		return false, lang.Errorf(e.Position(), "expected true or false, not %s", describe(v))
	}
	return bool(b), err
}

func (t *thread) iterable(e lang.Expr, env *scope) ([]value, error) {
	v, err := t.eval(e, env)
	if err != nil {
		return nil, err
	}
	l, ok := v.(*list)
	if !ok {
		return nil, lang.Errorf(e.Position(), "expected a list, not %s", describe(v)).WithHint("a range is written 1..n")
	}
	return l.elements, nil
}

func (t *thread) comprehension(e *lang.Comprehension, env *scope) (value, error) {
	var elements []value
	var expand func(clauses []lang.Clause, env *scope) error
	expand = func(clauses []lang.Clause, env *scope) error {
		t.frames++
		defer func() { t.frames-- }()
		if len(clauses) == 0 {
			v, err := t.eval(e.Element, env)
			elements = append(elements, v)
			return err
		}
		if clauses[0].Variable == nil {
			if holds, err := t.condition(clauses[0].Value, env); !holds {
				return err
			}
			return expand(clauses[1:], env)
		}
		choices, err := t.iterable(clauses[0].Value, env)
		for i := 0; i < len(choices) && err == nil; i++ {
			err = expand(clauses[1:], &scope{name: clauses[0].Variable.Text, value: choices[i], outer: env})
		}
		return err
	}
	if err := expand(e.Clauses, env); err != nil {
		return nil, err
	}
	return newList(elements)
}

func (t *thread) prefix(e *lang.Prefix, env *scope) (value, error) {
	if e.Op == lang.Not {
		holds, err := t.condition(e.Operand, env)
		return truth(!holds), err
	}
	v, err := t.eval(e.Operand, env)
	if err != nil || e.Op == lang.Plus {
		return v, err
	}
	return t.negate(v)
}

func isComparison(op lang.Op) bool {
	switch op {
	case lang.Equal, lang.NotEqual, lang.Less, lang.AtMost, lang.Greater, lang.AtLeast:
		return true
	}
	return false
}

func (t *thread) chain(e *lang.Chain, env *scope) (value, error) {
	switch op := e.Op(); {
	case op == lang.And || op == lang.Or:
		for _, operand := range e.Operands() {
			if holds, err := t.condition(operand, env); err != nil || holds == (op == lang.Or) {
				return truth(holds), err
			}
		}
		return truth(op == lang.And), nil
	case isComparison(op):
		broken, err := t.comparison(e, env)
		return truth(broken == nil), err
	case op == lang.To:
		return nil, lang.Errorf(e.Links[0].Pos, `"->" belongs in the arguments of a function such as substitute`)
	case op == lang.Times || op == lang.Over:
		return t.product(e, env)
	case op == lang.Meet || op == lang.Join:
		if v, err := t.space.read(t, e, env); v != nil || err != nil {
			return v, err
		}
	}
	values := make([]value, len(e.Links)+1)
	for i, operand := range e.Operands() {
		var err error
		if values[i], err = t.eval(operand, env); err != nil {
			return nil, err
		}
	}
	if e.Op() == lang.Through {
		return t.rangeOf(values[0], values[1])
	}
	v, err := t.arithmetic(e, values)
	if r, ok := v.(rational); ok && isLiteral(e) {
		if w, ok := t.space.(wary); ok {
			w.doubtNumbers(t, e)
		}
		r.literal = true
		return r, err
	}
	return v, err
}

// isLiteral reports whether e is arithmetic on numbers that are written out.
func isLiteral(e lang.Expr) bool {
	return !lang.Contains(e, func(e lang.Expr) bool {
		switch e.(type) {
		case *lang.Number, *lang.Chain, *lang.Group, *lang.Prefix, *lang.Juxtaposition, *lang.Power:
			return false
		}
		return !isNumeral(e)
	})
}

// reading evaluates a chain by first, or its second reading by other if the names leave only that.
func (t *thread) reading(e *lang.Chain, env *scope, other func(lang.Expr, *scope) (value, error), first func(*lang.Chain, *scope) (value, error)) (value, error) {
	r := e.Other
	if r == nil || r.If != "" && t.known(r.If, env) == nil && t.known(lang.FirstCharacter(r.If), env) == nil {
		return first(e, env)
	}
	switch {
	case t.known(r.Unless, env) == nil:
		return other(r.Expr, env)
	case r.If == "":
		t.doubt(r.Pos, "%s is a name here, so this is a sum and no number such as 2e-1; for that write 2*10^-1, and for a sum spaces around the sign", r.Unless)
	default:
		t.doubt(r.Pos, `this is ∧ before %s; to divide by %s, write a space after the stroke`, r.Unless, r.If)
	}
	return first(e, env)
}

// arithmetic applies the operators of a sum, a product, a meet or a join to the values of its operands.
func (t *thread) arithmetic(e *lang.Chain, values []value) (value, error) {
	op, start := e.Op(), 0
	switch op {
	case lang.Minus:
		op = lang.Plus
	case lang.Over:
		op = lang.Times
	}
	foldTo := func(end int) (value, error) {
		return t.fold(op, values[start:end], func(i int) lang.Pos { return e.Links[start+i-1].Pos })
	}
	for i, l := range e.Links {
		var err error
		switch l.Op {
		case lang.Minus:
			values[i+1], err = t.negate(values[i+1])
		case lang.Over:
			var dividend value
			if dividend, err = foldTo(i + 1); err == nil {
				values[i+1], err = t.binary(lang.Over, dividend, values[i+1])
			}
			start = i + 1
		}
		if err != nil {
			return nil, t.at(l.Pos, err)
		}
	}
	return foldTo(len(values))
}

// failure is the link of a comparison that does not hold, with its sides.
type failure struct {
	link        lang.Link
	left, right value
}

// comparison reads a < b < c as a < b and b < c. It returns nil if all links hold.
func (t *thread) comparison(e *lang.Chain, env *scope) (*failure, error) {
	left, err := t.eval(e.First, env)
	if err != nil {
		return nil, err
	}
	for _, l := range e.Links {
		right, err := t.eval(l.Operand, env)
		if err != nil {
			return nil, err
		}
		if holds, err := t.compare(l.Op, left, right); err != nil {
			return nil, t.at(l.Pos, err)
		} else if !holds {
			return &failure{l, left, right}, nil
		}
		left = right
	}
	return nil, nil
}
