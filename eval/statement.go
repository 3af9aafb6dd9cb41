package eval

import (
	"fmt"

	"alg/algebra/steps"
	"alg/lang"
)

// scope is a chain of local names: parameters, and the variables of loops and comprehensions.
type scope struct {
	name  string
	value value
	outer *scope
	// A parameter also knows its function, and the word that was passed for it, if it was one.
	of      *lang.Define
	written string
}

func (s *scope) find(name string) *scope {
	for s != nil && s.name != name {
		s = s.outer
	}
	return s
}

// variable returns the local or global value of a name, or nil.
func (t *thread) variable(name string, env *scope) value {
	if local := env.find(name); local != nil {
		return local.value
	}
	if b := t.globals[name]; b.hiddenIn != t.space {
		return b.value
	}
	return nil
}

func (t *thread) execute(s lang.Statement, env *scope) error {
	if w, ok := t.space.(wary); ok {
		w.doubtStatement(t, s, env)
	}
	switch s := s.(type) {
	case *lang.Show:
		if s.LooksContinued() {
			t.doubt(s.Pos, "this line is a statement of its own; to go on with the one above, end that with the sign, or in a file indent this further")
		}
		return t.traced(s.Trace, func() (value, error) { return t.effect(s.Value, env) })
	case *lang.Bind:
		return t.traced(false, func() (value, error) { return nothing{}, t.assignment(s, env) })
	case *lang.Assert:
		return t.traced(false, func() (value, error) { return nothing{}, t.assert(s, env) })
	case *lang.Define:
		if err := bindable(s.Name); err != nil {
			return err
		}
		t.bind(s.Name, binding{value: &function{s, env}})
	case *lang.Use:
		return t.use(s, env)
	case *lang.Declare:
		return t.declare(s, env)
	case *lang.Construct:
		if c, ok := t.space.(constructible); ok {
			return c.construct(t, s, env)
		}
		return &hinted{"points cannot be constructed in " + t.space.describe(), "start with use plane"}
	case *lang.Import:
		return t.load(s)
	case *lang.For:
		return t.loop(s, env)
	}
	return nil
}

// traced shows the value of f, after its steps if they are asked for.
func (t *thread) traced(asked bool, f func() (value, error)) error {
	outer := t.run
	if asked || t.Options.Trace {
		t.run = outer.Traced()
	}
	v, err := f()
	recorded := t.run.Steps()
	t.run = outer
	if err != nil {
		if t.run.Err() == nil {
			_ = t.show(recorded, nothing{}) // the steps up to the fault; that fault is the one to report
		}
		return err
	}
	if _, none := v.(nothing); !none {
		t.bind("_", binding{value: v})
	}
	return t.show(recorded, v)
}

func bindable(name string) error {
	if name == "true" || name == "false" {
		return fmt.Errorf("%s cannot be given another value", name)
	}
	return nil
}

func (t *thread) assignment(s *lang.Bind, env *scope) error {
	if err := bindable(s.Name); err != nil {
		return err
	}
	v, err := t.eval(s.Value, env)
	if err != nil {
		return err
	}
	if local := env.find(s.Name); local != nil {
		local.value = v
	} else {
		t.bind(s.Name, binding{value: v})
	}
	return nil
}

func (t *thread) loop(s *lang.For, env *scope) error {
	elements, err := t.iterable(s.List, env)
	if err != nil {
		return err
	}
	for _, e := range elements {
		inner := &scope{name: s.Variable.Text, value: e, outer: env}
		for _, statement := range s.Body {
			if err := t.execute(statement, inner); err != nil {
				return t.at(statement.Position(), err)
			}
		}
	}
	return nil
}

func (t *thread) assert(s *lang.Assert, env *scope) error {
	failed := lang.Errorf(s.Pos, "the assertion fails")
	chain, ok := ungrouped(s.Condition).(*lang.Chain)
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
	failed.Details = []string{"left:       " + t.spell(broken.left), "right:      " + t.spell(broken.right)}
	if difference := t.difference(broken.left, broken.right); difference != nil {
		failed.Details = append(failed.Details, "difference: "+t.spell(difference))
	}
	return failed
}

// difference returns the normal form of x - y, or nil if there is none.
func (t *thread) difference(x, y value) value {
	defer func(run *steps.Run) { t.run = run }(t.run)
	t.run = t.run.Quiet()
	d, err := t.subtract(x, y)
	if err != nil {
		return nil
	}
	if normal, err := t.normal(d); err == nil {
		return normal
	}
	return nil
}

func ungrouped(e lang.Expr) lang.Expr {
	for {
		g, ok := e.(*lang.Group)
		if !ok || g.Tilde == lang.TildeBefore {
			return e
		}
		e = g.Inner
	}
}
