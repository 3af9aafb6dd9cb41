package polynomials

import (
	"slices"

	"alg/eval/internal/core"
	"alg/lang"
)

// ReadEquations makes each f == g that is written in argument i stand for f - g. It may be the argument itself, or stand in a list, a
// comprehension or a call of concat or append.
func ReadEquations(c *core.Call, i int) {
	if e, changed := differences(c, c.Args[i].Value); changed {
		c.Args = slices.Clone(c.Args)
		c.Args[i].Value, c.Values[i] = e, nil
	}
}

func differences(c *core.Call, e lang.Expr) (_ lang.Expr, changed bool) {
	visit := func(part *lang.Expr) {
		if next, ok := differences(c, *part); ok {
			*part, changed = next, true
		}
	}
	switch e := core.AsList(core.Ungrouped(e)).(type) {
	case *lang.Chain:
		if e.Op() == lang.Equal && len(e.Links) == 1 {
			link := e.Links[0]
			link.Op = lang.Minus
			return &lang.Chain{First: e.First, Links: []lang.Link{link}}, true
		}
	case *lang.List:
		list := *e
		list.Elements = slices.Clone(e.Elements)
		for i := range list.Elements {
			visit(&list.Elements[i])
		}
		return &list, changed
	case *lang.Comprehension:
		comprehension := *e
		visit(&comprehension.Element)
		return &comprehension, changed
	case *lang.Call:
		call := *e
		call.Args = slices.Clone(e.Args)
		for i := 0; i < len(call.Args) && (e.Name == "concat" || e.Name == "append") && c.Variable(e.Name, c.Env) == nil; i++ {
			visit(&call.Args[i].Value)
		}
		return &call, changed
	}
	return e, false
}
