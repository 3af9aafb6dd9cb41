package core

import (
	"alg/lang"
)

// Known returns the value of a variable or of an element of the space, or nil.
func (t *Thread) Known(name string, env *Scope) Value {
	if v := t.Variable(name, env); v != nil {
		return v
	}
	if v := t.Space.Element(name); v != nil {
		return v
	}
	if other := Respelt(name); t.parameters && t.IsParameter(other) {
		return t.globals[other].value
	} else if other != "" && !namesByDigits(t.Space) {
		return t.Space.Element(other)
	}
	return nil
}

func namesByDigits(s Space) bool {
	_, ok := s.(digitNaming)
	return ok
}

// function returns what a name means before parentheses, if that can be called.
func (t *Thread) function(name string, env *Scope) Callable {
	if v := t.Known(name, env); v != nil {
		f, _ := v.(Callable)
		return f
	}
	if f := t.table.functions[name]; f != nil && (!f.yields() || !t.isProduct(name, env)) {
		return f
	}
	return nil
}

// Callee returns the function of a call, or nil. A built-in does not yield to a product that the arguments rule out.
func (t *Thread) Callee(e *lang.Call, env *Scope) Callable {
	if f := t.table.functions[e.Name]; f != nil && (len(e.Args) != 1 || e.Args[0].Name != "") && t.Known(e.Name, env) == nil {
		return f
	}
	return t.function(e.Name, env)
}

// isProduct reports whether a word can be cut into names, of which the last may be a function.
func (t *Thread) isProduct(word string, env *Scope) bool {
	starts := false
	for n := 1; n < len(word) && !starts; n++ {
		starts = t.Known(word[:n], env) != nil
	}
	return starts && len(segmentations(word, func(piece string, last bool) bool {
		v := t.Known(piece, env)
		_, isFunction := v.(Callable)
		return v != nil && (last || !isFunction) || last && t.IsReserved(piece)
	})) > 0
}

// IsReserved reports whether a word is the name of a built-in that wins over a product of names.
func (t *Thread) IsReserved(word string) bool {
	f := t.table.functions[word]
	return f != nil && !f.yields()
}

// segmentations returns up to two ways to cut a word into pieces that are known.
func segmentations(word string, known func(piece string, last bool) bool) [][]string {
	type way struct {
		piece string
		rest  *way
	}
	ways := make([][]*way, len(word)+1) // of word[i:]
	ways[len(word)] = []*way{nil}
	for i := len(word) - 1; i >= 0; i-- {
		for j := min(i+longestName, len(word)); j > i && len(ways[i]) < 2; j-- {
			if len(ways[j]) > 0 && known(word[i:j], j == len(word)) {
				for _, rest := range ways[j] {
					ways[i] = append(ways[i], &way{word[i:j], rest})
				}
			}
		}
	}
	all := make([][]string, min(len(ways[0]), 2))
	for k := range all {
		for w := ways[0][k]; w != nil; w = w.rest {
			all[k] = append(all[k], w.piece)
		}
	}
	return all
}
