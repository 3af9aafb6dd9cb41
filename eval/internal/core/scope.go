package core

import (
	"maps"
	"slices"
)

func (s *Scope) Find(name string) *Scope {
	for s != nil && (s.Name != name || s.Value == nil) {
		s = s.Outer
	}
	return s
}

// set gives a name a value: a local one if there is one, bound yet or not, and otherwise the global.
func (t *Thread) set(name string, v Value, env *Scope) {
	for ; env != nil; env = env.Outer {
		if env.Name == name {
			env.Value, env.Of, env.Written = v, nil, ""
			return
		}
	}
	t.bind(name, binding{value: v})
}

// Variable returns the local or global value of a name, or nil.
func (t *Thread) Variable(name string, env *Scope) Value {
	if local := env.Find(name); local != nil {
		return local.Value
	}
	if b := t.globals[name]; b.hiddenIn != t.Space {
		return b.value
	}
	return nil
}

// Names returns, in order, every name that has a meaning now.
func (s *Session) Names() []string {
	names := slices.Concat(slices.Collect(maps.Keys(s.globals)), slices.Collect(maps.Keys(s.table.functions)), s.Space.Names())
	names = append(names, "true", "false")
	slices.Sort(names)
	return slices.Compact(names)
}
