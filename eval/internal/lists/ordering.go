package lists

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"alg/algebra/steps"
	"alg/eval/internal/core"
	"alg/lang"
)

// compare orders numbers, strings and whatever else has an order, and lists of them by their first difference.
func compare(c *core.Call, x, y core.Value) (int, error) {
	if a, ok := x.(core.Text); ok {
		if b, ok := y.(core.Text); ok {
			return cmp.Compare(a, b), nil
		}
	}
	a, okA := x.(*core.List)
	b, okB := y.(*core.List)
	if okA && okB {
		for i := range min(len(a.Elements), len(b.Elements)) {
			if sign, err := compare(c, a.Elements[i], b.Elements[i]); sign != 0 || err != nil {
				return sign, err
			}
		}
		return len(a.Elements) - len(b.Elements), c.Run.Err()
	}
	sign, ok, err := c.Order(x, y)
	if !ok && err == nil {
		err = &core.Hinted{Message: core.Describe(x) + " and " + core.Describe(y) + " have no order", Hint: "sort(list, by = f) orders by the values of a function"}
	}
	return sign, cmp.Or(err, c.Run.Err())
}

// sorting returns the places of the keys in rising order.
func sorting(c *core.Call, keys []core.Value) (places []int, err error) {
	for i := range keys {
		places = append(places, i)
	}
	slices.SortFunc(places, func(i, j int) (sign int) {
		if err == nil {
			sign, err = compare(c, keys[i], keys[j])
		}
		return cmp.Or(sign, i-j)
	})
	return places, err
}

func sortList(c *core.Call) (core.Value, error) {
	elements, err := c.List(0)
	keys := elements
	if by := c.Option("by"); by != nil && err == nil {
		keys, err = images(c, by, elements)
	}
	if err != nil {
		return nil, err
	}
	places, err := sorting(c, keys)
	if err != nil {
		return nil, err
	}
	return pick(elements, places)
}

func sign(c *core.Call) (core.Value, error) {
	v, err := c.Value(0)
	l, ok := v.(*core.List)
	if err != nil {
		return nil, err
	} else if !ok {
		s, err := compare(c, v, core.Integer(0))
		if !core.IsNumber(v) {
			err = c.Expected(0, "a number or a list", v)
		}
		return core.Integer(s), err
	}
	places, err := sorting(c, l.Elements)
	for i := 1; i < len(places) && err == nil; i++ {
		var s int
		if s, err = compare(c, l.Elements[places[i-1]], l.Elements[places[i]]); s == 0 {
			return core.Integer(0), err
		}
	}
	parity := 1
	for i := range places {
		for ; places[i] != i; parity = -parity {
			places[places[i]], places[i] = places[i], places[places[i]]
		}
	}
	return core.Integer(parity), err
}

func extreme(direction int) func(*core.Call) (core.Value, error) {
	return func(c *core.Call) (core.Value, error) {
		all, err := core.ListOf(c.Thread, c.Positional(), func(e lang.Expr) (core.Value, error) { return c.Eval(e, c.Env) })
		if err != nil {
			return nil, err
		}
		elements := all.(*core.List).Elements
		if l, ok := elements[0].(*core.List); ok && len(elements) == 1 {
			if elements = l.Elements; len(elements) == 0 {
				return nil, c.Errorf(0, "an empty list has no %s", c.Node.Name)
			}
		}
		best := elements[0]
		for _, e := range elements {
			if sign, err := compare(c, e, best); err != nil {
				return nil, err
			} else if sign*direction > 0 {
				best = e
			}
		}
		return best, nil
	}
}

// unique compares each element with the earlier ones that have its fingerprint.
func unique(c *core.Call) (core.Value, error) {
	elements, err := c.List(0)
	if err != nil {
		return nil, err
	}
	var kept []core.Value
	seen, prints := map[string][]core.Value{}, fingerprints(c.Thread, elements)
	for i, e := range elements {
		if known, err := c.Contains(seen[prints[i]], e); err != nil {
			return nil, err
		} else if !known {
			kept, seen[prints[i]] = append(kept, e), append(seen[prints[i]], e)
		}
	}
	return core.NewList(kept)
}

// fingerprints returns texts that are the same for equal elements: their normal forms, if they are alike enough for those to
// decide, and otherwise "" for all.
func fingerprints(t *core.Thread, elements []core.Value) []string {
	prints, kinds := make([]string, len(elements)), map[string]core.Value{}
	defer func(run *steps.Run) { t.Run = run }(t.Run)
	t.Run = t.Run.Quiet()
	for i, e := range elements {
		normal, err := core.Elementwise(t, e, func(v core.Value) (core.Value, error) {
			kind := fmt.Sprintf("%T %s", v, v.Kind())
			if _, ok := v.(core.Text); ok {
				return v, nil
			} else if _, ok := v.(core.Polynomial); !ok || len(kinds) > 0 && (kinds[kind] == nil || core.SameSpace(kinds[kind], v) != nil) {
				return nil, errors.ErrUnsupported
			}
			kinds[kind] = v
			return t.Normal(v)
		})
		if err != nil {
			return make([]string, len(elements))
		}
		prints[i] = t.NeutralText(normal)
	}
	return prints
}
