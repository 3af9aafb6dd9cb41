package extensors

import (
	"alg/algebra/number"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
)

// expanded is a bracket polynomial that shows its factors. Unlike what factor gives, it has the terms of its value.
type expanded struct{ factored }

func (e expanded) Kind() string { return e.value.Kind() }

func (e expanded) Multiplied() core.Value { return e.value }

func (expanded) Annotate(*core.Printing, *core.Result) {}

func (e expanded) Len() int { return e.value.(core.Polynomial).Len() }

func (e expanded) Term(i int) (number.Rat, core.Value) { return e.value.(core.Polynomial).Term(i) }

func expand(c *core.Call, v core.Value) (core.Value, error) {
	g, ok := core.Unwrapped(v).(brackets.Geometric)
	if !ok {
		if a, ok := core.Unwrapped(v).(core.Algebraic); ok {
			return a, nil
		}
		return nil, c.Expected(0, "a Cayley expression", core.Unwrapped(v))
	}
	g, err := g.Scalar(c.Thread)
	if err != nil {
		return nil, err
	}
	if g.Grade > 0 {
		return g.Result(g.Space.Cayley().Expand(c.Run, g.Sum))
	}
	p, shown, err := g.Space.Cayley().ExpandFactored(c.Run, g.Sum)
	value := brackets.BracketRing{Space: g.Space}.Wrap(p)
	if err != nil || p.Len() < 2 || !shown.IsProduct() {
		return value, err
	}
	return expanded{factored{value.(core.Algebraic), g.Space, shown}}, nil
}
