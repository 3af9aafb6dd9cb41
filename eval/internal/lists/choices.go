package lists

import (
	"cmp"

	"alg/algebra/number"
	"alg/eval/internal/core"
)

// pick returns the list of the elements at the places.
func pick(elements []core.Value, places []int) (*core.List, error) {
	picked := make([]core.Value, len(places))
	for i, place := range places {
		picked[i] = elements[place]
	}
	return core.NewList(picked)
}

func subsets(c *core.Call) (core.Value, error) {
	l, err := c.List(0)
	if err != nil {
		return nil, err
	}
	least, most := 0, len(l)
	if len(c.Args) > 1 {
		if least, err = c.Count(1); err != nil {
			return nil, err
		}
		most = min(least, most)
	}
	for k := least; k <= most; k++ {
		if err := c.Run.Reserve(number.EstimateBinomial(len(l), k), core.ValueSize+16*k); err != nil {
			return nil, err
		}
	}
	var all []core.Value
	for k := least; k <= most; k++ {
		for places := range number.Subsets(len(l), k) {
			subset, err := pick(l, places)
			if err = cmp.Or(err, c.Run.Err()); err != nil {
				return nil, err
			}
			all = append(all, subset)
		}
	}
	return core.NewList(all)
}

func permutations(c *core.Call) (core.Value, error) {
	l, err := c.List(0)
	if err != nil {
		return nil, err
	}
	count := 1.0
	for i := range l {
		count *= float64(i + 1)
	}
	if err := c.Run.Reserve(count, core.ValueSize+16*len(l)); err != nil {
		return nil, err
	}
	var all []core.Value
	for places := range number.Permutations(len(l)) {
		permutation, err := pick(l, places)
		if err = cmp.Or(err, c.Run.Err()); err != nil {
			return nil, err
		}
		all = append(all, permutation)
	}
	return core.NewList(all)
}
