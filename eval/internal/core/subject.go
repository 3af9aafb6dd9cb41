package core

import (
	"slices"

	"alg/lang"
)

func newTable(subjects []Subject) *table {
	t := &table{functions: map[string]*overloads{}, spaces: map[string]*overloads{}, subjects: subjects}
	enter := func(names map[string]*overloads, entries []Builtin) {
		for i := range entries {
			b := &entries[i]
			if names[b.Name] == nil {
				names[b.Name] = &overloads{}
			}
			*names[b.Name] = append(*names[b.Name], b)
		}
	}
	for _, s := range t.subjects {
		enter(t.functions, s.Functions)
		enter(t.spaces, s.Spaces)
	}
	return t
}

func (o *overloads) yields() bool {
	return !slices.ContainsFunc(*o, func(b *Builtin) bool { return !b.Yields })
}

func (*overloads) Kind() string { return "function" }

func (o *overloads) Tree(*Printing) lang.Expr { return &lang.Word{Text: (*o)[0].Name} }
