package eval

import (
	"cmp"

	"alg/algebra/number"
	"alg/lang"
)

const listSynonyms = `length size nops numelems: len(list), or terms(x)
range seq table: 1..n, or {f(i) for i in 1..n}
add total: sum(list)
prod mul: product(list)
combinations powerset choose: subsets(list, k)
permute perms: permutations(list)
op part first last: L[1], or L[-1]`

func listBuiltins() []builtin {
	return []builtin{
		{name: "len", params: "list", summary: "the number of elements", example: "len({4, 5, 6})", gives: "3", run: lengthOf},
		{name: "nth", params: "list, n", summary: "element n, counted from 1", example: "nth({4, 5, 6}, 2)", gives: "5", run: nth},
		{
			name: "sum", params: "list", summary: "the sum of the elements", example: "sum(1..100)", gives: "5050",
			run: func(c *call) (value, error) { return foldList(c, lang.Plus, 0) },
		},
		{
			name: "product", params: "list", summary: "the product of the elements, in order",
			example: "product({[1 i] for i in 2..4})", gives: "[12][13][14]",
			run: func(c *call) (value, error) { return foldList(c, lang.Times, 1) },
		},
		{
			name: "subsets", params: "list, k?", summary: "the choices of k elements, or of any number",
			example: "subsets(1..3, 2)", gives: "{{1, 2}, {1, 3}, {2, 3}}", run: subsets,
		},
		{
			name: "permutations", params: "list", summary: "the n! orders of the n elements",
			example: "permutations({1, 2})", gives: "{{1, 2}, {2, 1}}", run: permutations,
		},
	}
}

func lengthOf(c *call) (value, error) {
	l, err := c.list(0)
	return integer(len(l)), err
}

func nth(c *call) (value, error) {
	l, err := c.list(0)
	if err != nil {
		return nil, err
	}
	n, err := c.count(1)
	if err != nil {
		return nil, err
	}
	if n < 1 || n > len(l) {
		return nil, c.errorf(1, "a list of %d has no element %d", len(l), n).WithHint("elements are counted from 1")
	}
	return l[n-1], nil
}

func foldList(c *call, op lang.Op, empty int) (value, error) {
	l, err := c.list(0)
	if err != nil || len(l) == 0 {
		return integer(empty), err
	}
	return c.fold(op, l, func(int) lang.Pos { return c.args[0].Pos })
}

// pick returns the list of the elements at the places.
func pick(elements []value, places []int) (*list, error) {
	picked := make([]value, len(places))
	for i, place := range places {
		picked[i] = elements[place]
	}
	return newList(picked)
}

func subsets(c *call) (value, error) {
	l, err := c.list(0)
	if err != nil {
		return nil, err
	}
	least, most := 0, len(l)
	if len(c.args) > 1 {
		if least, err = c.count(1); err != nil {
			return nil, err
		}
		most = min(least, most)
	}
	for k := least; k <= most; k++ {
		if err := c.run.Reserve(number.EstimateBinomial(len(l), k), valueSize+16*k); err != nil {
			return nil, err
		}
	}
	var all []value
	for k := least; k <= most; k++ {
		for places := range number.Subsets(len(l), k) {
			subset, err := pick(l, places)
			if err = cmp.Or(err, c.run.Err()); err != nil {
				return nil, err
			}
			all = append(all, subset)
		}
	}
	return newList(all)
}

func permutations(c *call) (value, error) {
	l, err := c.list(0)
	if err != nil {
		return nil, err
	}
	count := 1.0
	for i := range l {
		count *= float64(i + 1)
	}
	if err := c.run.Reserve(count, valueSize+16*len(l)); err != nil {
		return nil, err
	}
	var all []value
	for places := range number.Permutations(len(l)) {
		permutation, err := pick(l, places)
		if err = cmp.Or(err, c.run.Err()); err != nil {
			return nil, err
		}
		all = append(all, permutation)
	}
	return newList(all)
}
