package core

import (
	"errors"

	"alg/lang"
)

// expression returns what e gives, with its tilde.
func (t *Thread) expression(e lang.Expr, env *Scope) (Value, error) {
	v, err := t.plain(e, env)
	if tilde := lang.TildeOf(e); tilde != lang.NoTilde && err == nil && !t.isCut(e, env) {
		return t.tilde(v, tilde, e.Position())
	}
	return v, err
}

func (t *Thread) plain(e lang.Expr, env *Scope) (Value, error) {
	switch e := e.(type) {
	case *lang.Word:
		if e.Points {
			if g, ok := t.Space.(digitNaming); ok {
				return g.AmongElements(t, e, env)
			}
			if v, err := t.Space.Read(t, e, env); v != nil || err != nil {
				return v, err
			}
		}
		if v, err := t.name(e, env); err != nil {
			return nil, err
		} else if v != nil {
			return t.proved(closed(v))
		}
		return t.juxtaposition([]lang.Expr{e}, env)
	case *Evaluated:
		return e.Value, nil
	case *lang.Number:
		return t.number(e)
	case *lang.String:
		return Text(e.Text), nil
	case *lang.Group:
		v, err := t.Effect(e.Inner, env)
		return closed(v), err
	case *lang.Block:
		return t.block(e, env)
	case *lang.Lambda:
		return t.closure(&lang.Define{Pos: e.Pos, Parameters: e.Parameters, Body: e.Body}, env), nil
	case *lang.Arguments:
		return nil, &Hinted{"these parentheses hold no single expression, but follow no function", "a list is written {a, b, c}"}
	case *lang.List:
		return ListOf(t, e.Elements, func(e lang.Expr) (Value, error) { return t.Eval(e, env) })
	case *lang.Comprehension:
		return t.comprehension(e, env)
	case *lang.If:
		holds, err := t.condition(e.Condition, env)
		if err != nil {
			return nil, err
		} else if holds {
			return t.Effect(e.Then, env)
		}
		return t.Effect(e.Else, env)
	case *lang.Prefix:
		return t.prefix(e, env)
	case *lang.Chain:
		if e.Other == nil {
			return t.chain(e, env)
		}
		return t.Reading(e, env, t.Eval, t.chain)
	case *lang.Call:
		if f := t.Callee(e, env); f != nil {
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
func (t *Thread) notation(e lang.Expr, env *Scope) (Value, error) {
	if v, err := t.Space.Read(t, e, env); v != nil || err != nil {
		return v, err
	}
	for _, s := range t.table.subjects {
		if s.Read != nil {
			if v, err := s.Read(t, e, env); v != nil || err != nil {
				return v, err
			}
		}
	}
	return nil, errors.New("this notation has no meaning in " + t.Space.Describe())
}

func (t *Thread) comprehension(e *lang.Comprehension, env *Scope) (Value, error) {
	var elements []Value
	var expand func(clauses []lang.Clause, env *Scope) error
	expand = func(clauses []lang.Clause, env *Scope) error {
		t.Frames++
		defer func() { t.Frames-- }()
		if len(clauses) == 0 {
			v, err := t.Eval(e.Element, env)
			elements = append(elements, v)
			return err
		}
		if clauses[0].Variable == nil {
			if holds, err := t.condition(clauses[0].Value, env); !holds {
				return err
			}
			return expand(clauses[1:], env)
		}
		choices, err := t.Iterable(clauses[0].Value, env)
		for i := 0; i < len(choices) && err == nil; i++ {
			err = expand(clauses[1:], &Scope{Name: clauses[0].Variable.Text, Value: choices[i], Outer: env})
		}
		return err
	}
	if err := expand(e.Clauses, env); err != nil {
		return nil, err
	}
	return NewList(elements)
}

func (t *Thread) prefix(e *lang.Prefix, env *Scope) (Value, error) {
	if e.Op == lang.Not {
		holds, err := t.condition(e.Operand, env)
		return Truth(!holds), err
	}
	v, err := t.Eval(e.Operand, env)
	if err != nil || e.Op == lang.Plus {
		return v, err
	}
	return t.Negate(v)
}

func (t *Thread) chain(e *lang.Chain, env *Scope) (Value, error) {
	switch op := e.Op(); {
	case op == lang.And || op == lang.Or:
		for _, operand := range e.Operands() {
			if holds, err := t.condition(operand, env); err != nil || holds == (op == lang.Or) {
				return Truth(holds), err
			}
		}
		return Truth(op == lang.And), nil
	case isComparison(op):
		broken, err := t.comparison(e, env)
		return Truth(broken == nil), err
	case op == lang.To:
		return t.pair(e, env)
	case op == lang.Times || op == lang.Over:
		return t.product(e, env)
	case op == lang.LeftContraction || op == lang.RightContraction || op == lang.InnerProduct:
		return t.contraction(e, env)
	case op == lang.Meet || op == lang.Join:
		if v, err := t.Space.Read(t, e, env); v != nil || err != nil {
			return v, err
		}
	}
	if c := t.collectorFor(e); c != nil {
		v, values, err := t.sum(e, c, env)
		if v != nil || err != nil {
			return v, err
		}
		return t.combined(e, e.Signs(), values)
	} else if e.Deferred() != nil {
		signs, values, err := t.deferredSum(e, env)
		if err != nil {
			return nil, err
		}
		return t.combined(e, signs, values)
	}
	values, err := t.operands(e, env)
	if err != nil {
		return nil, err
	} else if e.Op() == lang.Through {
		return t.rangeOf(values[0], values[1])
	}
	return t.combined(e, e, values)
}

// combined applies the signs of e to the values of its operands, and notices arithmetic on numbers that are written out.
func (t *Thread) combined(e, signs *lang.Chain, values []Value) (Value, error) {
	v, err := t.Arithmetic(signs, values)
	if r, ok := v.(Rational); ok && IsLiteral(e) {
		if w, ok := t.Space.(wary); ok {
			w.DoubtNumbers(t, e)
		}
		r.Literal = true
		return r, err
	}
	return v, err
}

func (t *Thread) operands(e *lang.Chain, env *Scope) (values []Value, err error) {
	values = make([]Value, len(e.Links)+1)
	values[0], err = t.Eval(e.First, env)
	for i := 0; i < len(e.Links) && err == nil; i++ {
		values[i+1], err = t.Eval(e.Links[i].Operand, env)
	}
	return values, err
}

// Reading evaluates a chain by first, or its second reading by other if the names leave only that.
func (t *Thread) Reading(e *lang.Chain, env *Scope, other func(lang.Expr, *Scope) (Value, error), first func(*lang.Chain, *Scope) (Value, error)) (Value, error) {
	r := e.Other
	if r == nil || r.If != "" && t.Known(r.If, env) == nil && t.Known(lang.FirstCharacter(r.If), env) == nil {
		return first(e, env)
	}
	switch {
	case t.Known(r.Unless, env) == nil:
		return other(r.Expr, env)
	case r.If == "":
		t.Doubt(r.Pos, "%s is a name here, so this is a sum and no number such as 2e-1; for that write 2*10^-1, and for a sum spaces around the sign", r.Unless)
	default:
		t.Doubt(r.Pos, `this is ∧ before %s; to divide by %s, write a space after the stroke`, r.Unless, r.If)
	}
	return first(e, env)
}

// Arithmetic applies the operators of a sum, a product, a meet or a join to the values of its operands.
func (t *Thread) Arithmetic(e *lang.Chain, values []Value) (Value, error) {
	op, start := e.Op(), 0
	if len(values) == 2 && op != lang.Minus {
		v, err := t.Binary(op, values[0], values[1])
		if err != nil {
			return nil, t.At(e.Links[0].Pos, err)
		}
		return v, nil
	}
	switch op {
	case lang.Minus:
		op = lang.Plus
	case lang.Over:
		op = lang.Times
	}
	foldTo := func(end int) (Value, error) {
		return t.Fold(op, values[start:end], func(i int) lang.Pos { return e.Links[start+i-1].Pos })
	}
	for i, l := range e.Links {
		var err error
		switch l.Op {
		case lang.Minus:
			values[i+1], err = t.Negate(values[i+1])
		case lang.Over:
			var dividend Value
			if dividend, err = foldTo(i + 1); err == nil {
				values[i+1], err = t.Binary(lang.Over, dividend, values[i+1])
			}
			start = i + 1
		}
		if err != nil {
			return nil, t.At(l.Pos, err)
		}
	}
	return foldTo(len(values))
}

// failure is the link of a comparison that does not hold, with its sides.
type failure struct {
	link        lang.Link
	left, right Value
}

// comparison reads a < b < c as a < b and b < c. It returns nil if all links hold.
func (t *Thread) comparison(e *lang.Chain, env *Scope) (*failure, error) {
	left, err := t.Eval(e.First, env)
	if err != nil {
		return nil, err
	}
	for _, l := range e.Links {
		right, err := t.Eval(l.Operand, env)
		if err != nil {
			return nil, err
		}
		if holds, err := t.compare(l.Op, left, right); err != nil {
			return nil, t.At(l.Pos, err)
		} else if !holds {
			return &failure{l, left, right}, nil
		}
		left = right
	}
	return nil, nil
}
