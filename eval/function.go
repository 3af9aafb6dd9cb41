package eval

import (
	"errors"
	"fmt"

	"alg/lang"
)

// function is a function defined in the language.
type function struct {
	*lang.Define
	env *scope
}

func (*function) kind() string { return "function" }

func (f *function) tree(*printing) lang.Expr { return &lang.Word{Text: f.Name} }

func (f *function) signature() string {
	call := &lang.Call{Name: f.Name}
	for _, name := range f.Parameters {
		call.Args = append(call.Args, lang.Arg{Value: &lang.Word{Text: name}})
	}
	return lang.Text(call)
}

func (f *function) call(t *thread, e *lang.Call, env *scope) (value, error) {
	if len(e.Args) != len(f.Parameters) {
		return nil, lang.Errorf(e.Pos, "%s takes %s, not %d", f.signature(), counted(len(f.Parameters), "argument"), len(e.Args))
	}
	inner := f.env
	for i, arg := range e.Args {
		if arg.Name != "" && arg.Name != f.Parameters[i] {
			return nil, lang.Errorf(arg.Pos, "argument %d of %s is %s, not %s", i+1, f.signature(), f.Parameters[i], arg.Name)
		}
		v, err := t.argument(arg.Value, env)
		if err != nil {
			return nil, err
		}
		inner = &scope{f.Parameters[i], v, inner, f.Define, writtenAs(arg.Value, env)}
	}
	if t.calls++; t.calls > maxCalls {
		return nil, errors.New("the depth of calls is over the limit of 10,000")
	}
	v, err := t.effect(f.Body, inner)
	t.calls--
	if failed, ok := errors.AsType[*lang.Error](err); ok && t.calls == 0 {
		failed.Details = append(failed.Details, fmt.Sprintf("in the call of %s at %v", f.Name, e.Pos))
	}
	return v, err
}

// writtenAs returns the word that an argument is, also through the parameters of other functions, or "".
func writtenAs(e lang.Expr, env *scope) string {
	w, ok := e.(*lang.Word)
	if !ok {
		return ""
	}
	if local := env.find(w.Text); local != nil {
		return local.written
	}
	return w.Text
}

// argument is eval, except that an unknown name is passed on: the function may use it as a point or an index.
func (t *thread) argument(e lang.Expr, env *scope) (value, error) {
	w, ok := e.(*lang.Word)
	if !ok {
		return t.eval(e, env)
	}
	if u, ok := t.variable(w.Text, env).(unknown); ok {
		return u, nil
	}
	if _, err := t.split(w, env, false); err != nil && !lang.IsNumeral(w.Text) {
		return unknown{w}, nil
	}
	return t.eval(w, env)
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
