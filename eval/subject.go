package eval

import (
	"alg/algebra/steps"
	"alg/lang"
)

// subject is one part of the language.
type subject struct {
	name      string // the topic for help
	title     string
	functions []builtin
	spaces    []builtin // what can follow "use"; each gives a spaceValue
	// synonyms has a line for each thing that other systems have words for: those words, a colon, and how it is written here.
	synonyms string
	// formula returns the tree of a formula of the subject's algebra package, or nil for any other.
	formula func(p *printing, f steps.Formula) lang.Expr
}

// table is the one table of built-ins. Dispatch, help, completion and the reference page all come from it.
type table struct {
	subjects  []subject
	functions map[string]*overloads
	spaces    map[string]*overloads
}

func newTable() *table {
	t := &table{functions: map[string]*overloads{}, spaces: map[string]*overloads{}, subjects: []subject{
		{name: "values", title: "Values of every kind", functions: valueBuiltins(), synonyms: valueSynonyms},
		{name: "lists", title: "Lists", functions: listBuiltins(), synonyms: listSynonyms},
		{name: "output", title: "Output and help", functions: outputBuiltins(), synonyms: outputSynonyms},
		bracketSubject(),
		cayleySubject(),
		proofSubject(),
		orthogonalSubject(),
		groebnerSubject(),
		tensorSubject(),
	}}
	enter := func(names map[string]*overloads, entries []builtin) {
		for i := range entries {
			b := &entries[i]
			if names[b.name] == nil {
				names[b.name] = &overloads{}
			}
			*names[b.name] = append(*names[b.name], b)
		}
	}
	for _, s := range t.subjects {
		enter(t.functions, s.functions)
		enter(t.spaces, s.spaces)
	}
	return t
}
