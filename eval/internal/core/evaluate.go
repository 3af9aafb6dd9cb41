package core

import (
	"fmt"

	"alg/lang"
)

// Eval returns the value of e.
func (t *Thread) Eval(e lang.Expr, env *Scope) (Value, error) {
	v, err := t.Effect(e, env)
	if _, none := v.(Nothing); none && err == nil {
		return nil, lang.Errorf(e.Position(), "this gives no value")
	}
	return v, err
}

// Effect is eval for a place where e need not have a value.
func (t *Thread) Effect(e lang.Expr, env *Scope) (Value, error) {
	err := t.Run.Err()
	if t.Frames++; t.Frames > maxFrames {
		err = fmt.Errorf("calls and their expressions are nested over the limit of %d", maxFrames)
	}
	var v Value
	if err == nil {
		v, err = t.dispatch(t, e, env)
	}
	if t.Frames--; err != nil {
		return nil, t.At(e.Position(), err)
	}
	return v, nil
}

func (t *Thread) condition(e lang.Expr, env *Scope) (bool, error) {
	v, err := t.Eval(e, env)
	b, ok := v.(Truth)
	if err == nil && !ok {
		return false, lang.Errorf(e.Position(), "expected true or false, not %s", Describe(v))
	}
	return bool(b), err
}

func (t *Thread) Iterable(e lang.Expr, env *Scope) ([]Value, error) {
	v, err := t.Eval(e, env)
	if err != nil {
		return nil, err
	}
	l, ok := v.(*List)
	if !ok {
		return nil, lang.Errorf(e.Position(), "expected a list, not %s", Describe(v)).WithHint("a range is written 1..n")
	}
	return l.Elements, nil
}
