package lists

import (
	"cmp"
	"slices"

	"alg/eval/internal/core"
	"alg/lang"
)

func lengthOf(c *core.Call) (core.Value, error) {
	l, err := c.List(0)
	return core.Integer(len(l)), err
}

func nth(c *core.Call) (core.Value, error) {
	l, err := c.List(0)
	if err != nil {
		return nil, err
	}
	n, err := c.Count(1)
	if err != nil {
		return nil, err
	}
	if n < 1 || n > len(l) {
		return nil, c.Errorf(1, "a list of %d has no element %d", len(l), n).WithHint("elements are counted from 1")
	}
	return l[n-1], nil
}

func foldList(c *core.Call, op lang.Op, empty int) (core.Value, error) {
	l, err := c.List(0)
	if err != nil || len(l) == 0 {
		return core.Integer(empty), err
	}
	return c.Fold(op, l, func(int) lang.Pos { return c.Args[0].Pos })
}

// images returns the values of a function on the elements.
func images(c *core.Call, function lang.Expr, elements []core.Value) ([]core.Value, error) {
	v, err := c.Eval(function, c.Env)
	f, ok := v.(core.Callable)
	if err == nil && !ok {
		err = lang.Errorf(function.Position(), "%s needs a function here, not %s", c.Node.Name, core.Describe(v)).WithHint("one is written x => x^2")
	}
	values := make([]core.Value, len(elements))
	for i := 0; i < len(elements) && err == nil; i++ {
		values[i], err = c.Apply(f, function.Position(), elements[i])
		err = cmp.Or(err, c.Run.Err())
	}
	return values, err
}

// withImages returns the list that is the second argument, and its values under the first.
func withImages(c *core.Call) (elements, values []core.Value, err error) {
	if elements, err = c.List(1); err == nil {
		values, err = images(c, c.Args[0].Value, elements)
	}
	return elements, values, err
}

func mapList(c *core.Call) (core.Value, error) {
	_, values, err := withImages(c)
	if err != nil {
		return nil, err
	}
	return core.NewList(values)
}

func filter(c *core.Call) (core.Value, error) {
	elements, verdicts, err := withImages(c)
	if err != nil {
		return nil, err
	}
	var kept []core.Value
	for i, v := range verdicts {
		if keep, ok := v.(core.Truth); !ok {
			return nil, c.Errorf(0, "this function must give true or false, not %s", core.Describe(v))
		} else if keep {
			kept = append(kept, elements[i])
		}
	}
	return core.NewList(kept)
}

// hasReversion reports whether a list holds values that reverse is taken of one by one.
func hasReversion(v core.Value) bool {
	if l, ok := v.(*core.List); ok {
		return slices.ContainsFunc(l.Elements, hasReversion)
	}
	r, ok := v.(core.Reversible)
	return ok && r.HasReversion()
}

func reverseList(c *core.Call) (core.Value, error) {
	elements, err := c.List(0)
	if err != nil {
		return nil, err
	}
	if hasReversion(c.Values[0]) {
		c.Doubt(c.Node.Pos, "this is the reversion of each element, as ~L would say; the list from its end is {L[-i] for i in 1..len(L)}")
		return c.Reversion(c.Values[0], true)
	}
	elements = slices.Clone(elements)
	slices.Reverse(elements)
	return core.NewList(elements)
}

func concat(c *core.Call) (core.Value, error) {
	all := &core.List{}
	for i := range c.Args {
		l, err := core.Typed[*core.List](c, i, "a list")
		if i > 0 && err == nil {
			l, err = all.Extended(c.Thread, l.Elements)
		}
		if all = l; err != nil {
			return nil, err
		}
	}
	return all, nil
}

func appendTo(c *core.Call) (core.Value, error) {
	l, err := core.Typed[*core.List](c, 0, "a list")
	if err != nil {
		return nil, err
	}
	x, err := c.Value(1)
	if err != nil {
		return nil, err
	}
	return l.Extended(c.Thread, []core.Value{x})
}

func flatten(c *core.Call) (core.Value, error) {
	var flat []core.Value
	var walk func(elements []core.Value) error
	walk = func(elements []core.Value) (err error) {
		for i := 0; i < len(elements) && err == nil; i++ {
			if l, ok := elements[i].(*core.List); ok {
				if err = cmp.Or(c.Run.Err(), c.Run.Reserve(float64(len(flat)+len(l.Elements)), 32)); err == nil {
					err = walk(l.Elements)
				}
			} else {
				flat = append(flat, elements[i])
			}
		}
		return err
	}
	elements, err := c.List(0)
	if err = cmp.Or(err, walk(elements)); err != nil {
		return nil, err
	}
	return core.NewList(flat)
}

func zip(c *core.Call) (core.Value, error) {
	lists := make([][]core.Value, len(c.Args))
	for i := range lists {
		var err error
		if lists[i], err = c.List(i); err != nil {
			return nil, err
		} else if len(lists[i]) != len(lists[0]) {
			return nil, c.Errorf(i, "this list has %s, and the first %d", core.Counted(len(lists[i]), "element"), len(lists[0]))
		}
	}
	k := -1
	return core.ListOf(c.Thread, lists[0], func(core.Value) (core.Value, error) {
		k++
		return core.ListOf(c.Thread, lists, func(l []core.Value) (core.Value, error) { return l[k], nil })
	})
}

// quantifier makes all, which is true of the empty list, or any.
func quantifier(ofEmpty core.Truth) func(*core.Call) (core.Value, error) {
	return func(c *core.Call) (core.Value, error) {
		elements, err := c.List(0)
		for _, e := range elements {
			if _, ok := e.(core.Truth); !ok {
				return nil, c.Errorf(0, "%s needs a list of true and false, and this holds %s", c.Node.Name, core.Describe(e))
			}
		}
		return core.Truth(bool(ofEmpty) != slices.Contains(elements, core.Value(!ofEmpty))), err
	}
}
