package core

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"alg/lang"
)

// function is a function defined in the language.
type function struct {
	*lang.Define // without a name for x => ...
	env          *Scope
	locals       []string // what its blocks bind
}

func (t *Thread) closure(d *lang.Define, env *Scope) *function {
	f := &function{Define: d, env: env}
	f.collect(d.Body)
	return f
}

// collect finds the names that e binds, outside the functions within it.
func (f *function) collect(e lang.Expr) {
	block, ok := e.(*lang.Block)
	if _, inner := e.(*lang.Lambda); !ok && !inner {
		for _, part := range lang.Parts(e) {
			f.collect(part)
		}
	}
	for i := 0; ok && i < len(block.Body); i++ {
		name := ""
		switch s := block.Body[i].(type) {
		case *lang.Bind:
			name = s.Name
		case *lang.Define:
			f.locals = append(f.locals, s.Name)
			continue
		}
		if name != "" && !slices.Contains(f.locals, name) && !slices.Contains(f.Parameters, name) {
			f.locals = append(f.locals, name)
		}
		for _, part := range lang.Parts(&lang.Block{Body: block.Body[i : i+1]}) {
			f.collect(part)
		}
	}
}

func (*function) Kind() string { return "function" }

// Tree gives a function that has outlived its local names their values, as in (n => x => n*x)(2).
func (f *function) Tree(p *Printing) lang.Expr {
	if f.Name != "" && p.Variable(f.Name, nil) == Value(f) || slices.Contains(p.functions, Value(f)) {
		return &lang.Word{Text: cmp.Or(f.Name, "...")}
	}
	p.functions = append(p.functions, f)
	defer func() { p.functions = p.functions[:len(p.functions)-1] }()
	var e lang.Expr = &lang.Lambda{Parameters: f.Parameters, Body: f.Body}
	if f.mentions(f.Name) {
		e = &lang.Block{Body: []lang.Statement{f.Define, &lang.Show{Value: &lang.Word{Text: f.Name}}}}
	}
	outer, values := &lang.Lambda{Body: e}, &lang.Arguments{}
	for s := f.env; s != nil; s = s.Outer {
		if f.env.Find(s.Name) == s && s.Name != f.Name && f.mentions(s.Name) {
			outer.Parameters, values.Args = append(outer.Parameters, s.Name), append(values.Args, lang.Arg{Value: s.Value.Tree(p)})
		}
	}
	if _, block := e.(*lang.Block); values.Args == nil && !block {
		return e
	}
	return lang.Juxtaposed(outer, values)
}

// mentions reports whether a name from outside may occur in the body, also within a word.
func (f *function) mentions(name string) bool {
	if name == "" || slices.Contains(f.Parameters, name) {
		return false
	}
	for _, piece := range lang.Highlight(lang.Text(f.Body)) {
		if strings.Contains(piece, name) && !lang.IsReserved(piece) {
			return true
		}
	}
	return false
}

func (f *function) signature() string {
	call := &lang.Call{Name: cmp.Or(f.Name, "the function ")}
	for _, name := range f.Parameters {
		call.Args = append(call.Args, lang.Arg{Value: &lang.Word{Text: name}})
	}
	return lang.Text(call)
}

func (f *function) call(t *Thread, e *lang.Call, env *Scope) (Value, error) {
	if len(e.Args) != len(f.Parameters) {
		return nil, lang.Errorf(e.Pos, "%s takes %s, not %d", f.signature(), Counted(len(f.Parameters), "argument"), len(e.Args))
	}
	inner := f.env
	for _, name := range f.locals {
		inner = &Scope{Name: name, Outer: inner}
	}
	for i, arg := range e.Args {
		if arg.Name != "" && arg.Name != f.Parameters[i] {
			return nil, lang.Errorf(arg.Pos, "argument %d of %s is %s, not %s", i+1, f.signature(), f.Parameters[i], arg.Name)
		}
		v, err := t.argument(arg.Value, env)
		if err != nil {
			return nil, err
		}
		inner = &Scope{f.Parameters[i], v, inner, f.Define, t.writtenAs(arg.Value, env)}
	}
	if len(t.stack) == maxCalls {
		return nil, errors.New("the depth of calls is over the limit of 10,000")
	}
	t.repeats()
	t.stack = append(t.stack, e)
	v, err := t.Effect(f.Body, inner)
	if failed, ok := errors.AsType[*lang.Error](err); ok && failed != t.fault {
		t.fault, failed.Details = failed, append(failed.Details, describeCalls(t.stack)...)
	}
	t.stack = t.stack[:len(t.stack)-1]
	return v, err
}

// describeCalls lists them from the innermost. A recursion takes one line, and a long list loses its middle.
func describeCalls(stack []*lang.Call) (lines []string) {
	const inner, outer = 6, 3
	var starts []int
	for i := range slices.Backward(stack) {
		if i == 0 || stack[i-1].Pos != stack[i].Pos {
			starts = append(starts, i)
		}
	}
	for k, end := 0, len(stack); k < len(starts); k, end = k+1, starts[k] {
		if k == inner && len(starts) > inner+outer+1 {
			k = len(starts) - outer - 1
			lines = append(lines, fmt.Sprintf("in %d more calls", end-starts[k]))
			continue
		}
		line := fmt.Sprintf("in the call of %s at %v", cmp.Or(stack[starts[k]].Name, "a function"), stack[starts[k]].Pos)
		if end-starts[k] > 1 {
			line += fmt.Sprintf(", %d times", end-starts[k])
		}
		lines = append(lines, line)
	}
	return lines
}

// Apply calls a function on values.
func (t *Thread) Apply(f Callable, pos lang.Pos, values ...Value) (Value, error) {
	args := make([]lang.Arg, len(values))
	for i, v := range values {
		args[i] = lang.Arg{Pos: pos, Value: Given(pos, v)}
	}
	return t.applyTo(f, pos, args, nil)
}

func (t *Thread) applyTo(f Callable, pos lang.Pos, args []lang.Arg, env *Scope) (Value, error) {
	e := &lang.Call{Pos: pos, Args: args}
	switch f := f.(type) {
	case *function:
		e.Name = f.Name
	case *overloads:
		e.Name = (*f)[0].Name
	}
	v, err := f.call(t, e, env)
	if _, none := v.(Nothing); none && err == nil {
		err = errors.New("this function gives no value")
	}
	return closed(v), t.At(pos, err)
}

// writtenAs returns the word that an argument is, also through the parameters of other functions, or "".
func (t *Thread) writtenAs(e lang.Expr, env *Scope) string {
	w, ok := e.(*lang.Word)
	if !ok {
		return ""
	}
	if local := env.Find(w.Text); local != nil {
		return local.Written
	}
	for s := env; s != nil; s = s.Outer {
		if s.Written == w.Text {
			return t.renamed(w.Text, env)
		}
	}
	return w.Text
}

func (t *Thread) renamed(word string, env *Scope) string {
	for _, s := range t.table.subjects {
		if s.Rename != nil {
			word = s.Rename(word, env)
		}
	}
	return word
}
