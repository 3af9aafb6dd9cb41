package core

import (
	"maps"
	"slices"

	"alg/lang"
)

func (s *Scope) Find(name string) *Scope {
	for s != nil && (s.Name != name || s.Value == nil) {
		s = s.Outer
	}
	return s
}

// set gives a name a value: a local one if there is one, bound yet or not, and otherwise the global.
func (t *Thread) set(name string, v Value, env *Scope) error {
	for ; env != nil; env = env.Outer {
		if env.Name == name {
			env.Value, env.Of, env.Written = v, nil, ""
			return nil
		}
	}
	if t.parameters && t.IsParameter(name) {
		return t.Free(name, "bound")
	}
	t.bind(name, binding{value: v})
	return nil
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

func (s *Session) parser(source *lang.Source) *lang.Parser {
	isName := func(word string) bool { return s.globals[word].value != nil || s.Space.Element(word) != nil }
	return lang.NewParser(source).Deferring(s.KeptLinks).Knowing(isName).KnowingTensors(func(name string) (int, bool) {
		if space, ok := s.Space.(indexing); ok {
			return space.Rank(name)
		}
		return 0, false
	})
}

// IsParameter reports whether a name has been declared as one.
func (s *Session) IsParameter(name string) bool { return s.globals[name].parameter }

// Free returns an error if a name is that of a parameter, and so cannot be what is said.
func (s *Session) Free(name, what string) error {
	if !s.IsParameter(name) {
		return nil
	}
	return &Hinted{name + " is a parameter, and so cannot be " + what, "choose another name; substitute(x, " + name + " -> 2) gives a parameter a value"}
}

// HasParameters reports whether any have been declared.
func (s *Session) HasParameters() bool { return s.parameters }
