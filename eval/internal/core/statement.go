package core

import (
	"errors"
	"fmt"
	"runtime"

	"alg/algebra/steps"
	"alg/lang"
)

func (t *Thread) statement(s lang.Statement, env *Scope) error {
	if w, ok := t.Space.(wary); ok {
		w.DoubtStatement(t, s, env)
	}
	switch s := s.(type) {
	case *lang.Show:
		t.doubtContinuation(s)
		return t.traced(s.Trace, func() (Value, error) {
			v, err := t.Effect(s.Value, env)
			if _, grouped := s.Value.(*lang.Group); grouped && s.Trace && isSquare(v) {
				t.Doubt(s.Value.Position(), "trace shows steps, and needs no parentheses; the trace of a matrix is sum({M[i][i] for i in 1..len(M)})")
			}
			if t.bulky == s {
				release(s, len(s.Source.Text))
			}
			return v, err
		})
	case *lang.Bind:
		if !t.Options.Trace {
			return t.assignment(s, env)
		}
		return t.traced(false, func() (Value, error) { return Nothing{}, t.assignment(s, env) })
	case *lang.Assert:
		return t.traced(false, func() (Value, error) { return Nothing{}, t.assert(s, env) })
	case *lang.Define:
		if err := Bindable(s.Name); err != nil {
			return err
		}
		return t.set(s.Name, t.closure(s, env), env)
	case *lang.Use:
		return t.use(s, env)
	case *lang.Declare:
		return t.declare(s, env)
	case *lang.Assume:
		if a, ok := t.Space.(assuming); ok {
			return t.At(s.Condition.Position(), a.Assume(t, s.Condition, env))
		}
	case *lang.While:
		return t.repeat(s, env)
	case *lang.Import:
		return t.load(s)
	case *lang.For:
		return t.loop(s, env)
	}
	for _, subject := range t.table.subjects {
		if subject.Execute != nil {
			if own, err := subject.Execute(t, s, env); own {
				return err
			}
		}
	}
	return errors.New("no subject knows this statement")
}

// bulkySource is the length of a statement whose tokens or tree take megabytes.
const bulkySource = 1 << 19

// release drops the tree of a bulky statement, so that the tree of its result can take the same memory. Go would otherwise let the heap
// grow to some times the size of both. A heap that is large for other reasons is not worth a collection.
func release(s *lang.Show, sourceSize int) {
	if call, ok := s.Value.(*lang.Call); ok {
		s.Value = &lang.Call{Pos: call.Pos, Name: call.Name} // the log asks for the name
	} else {
		s.Value = &lang.Ellipsis{Pos: s.Pos}
	}
	if heapBytes() < 500*int64(sourceSize) {
		runtime.GC()
	}
}

// isSquare reports whether v starts like a square matrix.
func isSquare(v Value) bool {
	rows, ok := v.(*List)
	if !ok || len(rows.Elements) == 0 {
		return false
	}
	first, ok := rows.Elements[0].(*List)
	return ok && len(first.Elements) == len(rows.Elements)
}

// traced shows the value of f, after its steps if they are asked for. Inside a statement that is traced, they are that one's.
func (t *Thread) traced(asked bool, f func() (Value, error)) error {
	outer := t.Run
	if asked || t.Options.Trace && !outer.Tracing() {
		t.Run = outer.Traced()
	}
	v, err := f()
	var recorded []steps.Step
	if t.Run != outer {
		recorded, t.Run = t.Run.Steps(), outer
	}
	if err != nil {
		if t.Run.Err() == nil {
			_ = t.Show(recorded, Nothing{}) // the steps up to the fault; that fault is the one to report
		}
		return err
	}
	if _, none := v.(Nothing); none && len(recorded) == 0 {
		return nil
	} else if !none && len(t.stack) == 0 {
		t.bind("_", binding{value: v})
	}
	return t.Show(recorded, v)
}

// Bindable returns an error for a name that cannot be given a value.
func Bindable(name string) error {
	if name == "true" || name == "false" {
		return fmt.Errorf("%s cannot be given another value", name)
	}
	return nil
}

func (t *Thread) assignment(s *lang.Bind, env *Scope) error {
	if err := Bindable(s.Name); err != nil {
		return err
	}
	v, err := t.Eval(s.Value, env)
	if err != nil {
		return err
	}
	return t.set(s.Name, v, env)
}

// Bind gives a name a value, as "=" does.
func (t *Thread) Bind(name string, v Value, env *Scope) error { return t.set(name, v, env) }

func (t *Thread) loop(s *lang.For, env *Scope) error {
	elements, err := t.Iterable(s.List, env)
	if err != nil {
		return err
	}
	t.repeats()
	for i := 0; i < len(elements) && err == nil; i++ {
		err = t.executeAll(s.Body, &Scope{Name: s.Variable.Text, Value: elements[i], Outer: env})
	}
	return err
}

func (t *Thread) repeat(s *lang.While, env *Scope) error {
	for t.repeats(); ; {
		holds, err := t.condition(s.Condition, env)
		if err == nil && holds {
			err = t.executeAll(s.Body, env)
		}
		if err != nil || !holds {
			return err
		}
	}
}

func (t *Thread) executeAll(statements []lang.Statement, env *Scope) error {
	t.Frames++
	defer func() { t.Frames-- }()
	for _, s := range statements {
		if err := t.statement(s, env); err != nil {
			return t.At(s.Position(), err)
		}
	}
	return nil
}

// block runs statements, and returns the value of the last if that is an expression.
func (t *Thread) block(e *lang.Block, env *Scope) (Value, error) {
	if n := len(e.Body) - 1; n >= 0 {
		if last, ok := e.Body[n].(*lang.Show); ok && !last.Trace {
			if err := t.executeAll(e.Body[:n], env); err != nil {
				return nil, err
			}
			if n > 0 {
				t.doubtContinuation(last)
			}
			v, err := t.Effect(last.Value, env)
			return closed(v), err
		}
	}
	return Nothing{}, t.executeAll(e.Body, env)
}

func (t *Thread) doubtContinuation(s *lang.Show) {
	if s.LooksContinued() {
		t.Doubt(s.Pos, "this line is a statement of its own; to go on with the one above, end that with the sign, or in a file indent this further")
	}
}

func (t *Thread) assert(s *lang.Assert, env *Scope) error {
	failed := lang.Errorf(s.Pos, "the assertion fails")
	chain, ok := Ungrouped(s.Condition).(*lang.Chain)
	if !ok || !isComparison(chain.Op()) {
		holds, err := t.condition(s.Condition, env)
		if err == nil && !holds {
			return failed
		}
		return err
	}
	broken, err := t.comparison(chain, env)
	if err != nil || broken == nil {
		return err
	}
	failed.Pos = broken.link.Pos
	failed.Details = []string{"left:       " + t.Spell(broken.left), "right:      " + t.Spell(broken.right)}
	if difference := t.difference(broken.left, broken.right); difference != nil {
		failed.Details = append(failed.Details, "difference: "+t.Spell(difference))
	}
	return failed
}

// difference returns the normal form of x - y, or nil if there is none.
func (t *Thread) difference(x, y Value) Value {
	defer func(run *steps.Run) { t.Run = run }(t.Run)
	t.Run = t.Run.Quiet()
	d, err := t.Subtract(x, y)
	if err != nil {
		return nil
	}
	if normal, err := t.Normal(d); err == nil {
		return normal
	}
	return nil
}
