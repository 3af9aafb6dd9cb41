// Package lists has the functions of lists.
package lists

import (
	"alg/eval/internal/core"
	"alg/lang"
)

const listSynonyms = `length size nops numelems: len(list), or terms(x)
range seq table: 1..n, or {f(i) for i in 1..n}
add total: sum(list)
prod mul: product(list)
combinations powerset choose: subsets(list, k)
permute perms: permutations(list)
op part first last: L[1], or L[-1]
apply: map(f, list)
select remove: filter(f, list)
sorted: sort(list)
push: append(list, x)
extend cat union: concat(A, B)
deleteduplicates distinct set: unique(list)
contains memberq: x in list`

// Subject returns this part of the language.
func Subject() core.Subject {
	return core.Subject{Name: "lists", Title: "Lists", Synonyms: listSynonyms, Functions: []core.Builtin{
		{Name: "len", Params: "list", Summary: "the number of elements", Example: "len({4, 5, 6})", Gives: "3", Run: lengthOf},
		{Name: "nth", Params: "list, n", Summary: "element n, counted from 1", Example: "nth({4, 5, 6}, 2)", Gives: "5", Run: nth},
		{
			Name: "sum", Params: "list", Summary: "the sum of the elements", Example: "sum(1..100)", Gives: "5050",
			Run: func(c *core.Call) (core.Value, error) { return foldList(c, lang.Plus, 0) },
		},
		{
			Name: "product", Params: "list", Summary: "the product of the elements, in order",
			Example: "product({[1 i] for i in 2..4})", Gives: "[12][13][14]",
			Run: func(c *core.Call) (core.Value, error) { return foldList(c, lang.Times, 1) },
		},
		{
			Name: "subsets", Params: "list, k?", Summary: "the choices of k elements, or of any number",
			Example: "subsets(1..3, 2)", Gives: "{{1, 2}, {1, 3}, {2, 3}}", Run: subsets,
		},
		{
			Name: "permutations", Params: "list", Summary: "the n! orders of the n elements",
			Example: "permutations({1, 2})", Gives: "{{1, 2}, {2, 1}}", Run: permutations,
		},
		{Name: "sign", Params: "x", Summary: "that of a number, or of the permutation that sorts a list; 0 if an element repeats", Example: "sign({2, 1, 3})", Gives: "-1", Run: sign, Yields: true},
		{Name: "map", Params: "f, list", Summary: "f of each element", Example: "map(x => x^2, 1..3)", Gives: "{1, 4, 9}", Run: mapList, Yields: true},
		{Name: "filter", Params: "f, list", Summary: "the elements of which f is true", Example: "filter(x => x > 1, 1..3)", Gives: "{2, 3}", Run: filter, Yields: true},
		{
			Name: "sort", Params: "list", Options: []string{"by = f"}, Summary: "the elements in rising order, or in that of their values under f; equal ones keep theirs",
			Example: "sort({5, 3, 8}, by = x => -x)", Gives: "{8, 5, 3}", Run: sortList, Yields: true,
		},
		{
			Name: "reverse", Params: "list", Summary: "the elements from the last to the first; of multivectors or vector polynomials, the reversion of each",
			Example: "reverse(1..3)", Gives: "{3, 2, 1}", Run: reverseList, Takes: core.IsList,
		},
		{Name: "unique", Params: "list", Summary: "the first of the elements that are == to each other", Example: "unique({2, 1, 4/2})", Gives: "{2, 1}", Run: unique, Yields: true},
		{Name: "concat", Params: "lists...", Summary: "the elements of all", Example: "concat({1}, {2, 3})", Gives: "{1, 2, 3}", Run: concat, Yields: true},
		{Name: "append", Params: "list, x", Summary: "the list with x at its end", Example: "append({1}, 2)", Gives: "{1, 2}", Run: appendTo, Yields: true},
		{Name: "flatten", Params: "list", Summary: "what is no list in it, at any depth", Example: "flatten({{1, {2}}, 3})", Gives: "{1, 2, 3}", Run: flatten, Yields: true},
		{
			Name: "zip", Params: "A, B, more...", Summary: "the first elements, the second and so on, of lists of one length",
			Example: "zip({1, 2}, {3, 4})", Gives: "{{1, 3}, {2, 4}}", Run: zip, Yields: true,
		},
		{Name: "all", Params: "list", Summary: "whether every element is true", Example: "all({k > 0 for k in 1..3})", Gives: "true", Run: quantifier(true), Yields: true},
		{Name: "any", Params: "list", Summary: "whether some element is true", Example: "any({k > 3 for k in 1..3})", Gives: "false", Run: quantifier(false), Yields: true},
		{Name: "min", Params: "x, more...", Summary: "the least of a list, or of several", Example: "min({5, 3, 8})", Gives: "3", Run: extreme(-1), Yields: true},
		{Name: "max", Params: "x, more...", Summary: "the greatest of a list, or of several", Example: "max(2, 7)", Gives: "7", Run: extreme(1), Yields: true},
	}}
}
