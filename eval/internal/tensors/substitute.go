package tensors

import (
	"slices"

	"alg/algebra/ricci"
	"alg/eval/internal/core"
	"alg/lang"
)

func (x tensor) Substitute(c *core.Call, pairs []core.Pair) (core.Value, error) {
	return current(c.Thread).substitute(c, x, pairs)
}

func (x field) Substitute(c *core.Call, pairs []core.Pair) (core.Value, error) {
	return x.space.substitute(c, x, pairs)
}

var errAt = &core.Hinted{Message: "a tensor has no coordinates", Hint: "substitute replaces a tensor or a parameter"}

func (tensor) At(*core.Call, []core.Pair) (core.Value, error) { return nil, errAt }

func (field) At(*core.Call, []core.Pair) (core.Value, error) { return nil, errAt }

func (s *space) substitute(c *core.Call, v core.Value, pairs []core.Pair) (core.Value, error) {
	replacements := make([]ricci.Replacement, len(pairs))
	var replaced []ricci.Tensor
	for i, p := range pairs {
		var sides [2]ricci.Tensor
		for k, e := range [2]lang.Expr{p.From, p.To} {
			side, err := c.Eval(e, c.Env)
			if err == nil {
				sides[k], err = s.lift(c.Thread, side)
			}
			if err != nil {
				return nil, c.At(e.Position(), err)
			}
		}
		if slices.ContainsFunc(replaced, func(x ricci.Tensor) bool { return x.Poly.Equal(sides[0].Poly) }) {
			return nil, lang.Errorf(p.From.Position(), "this tensor is given twice")
		}
		var err error
		if replacements[i], err = s.calculus.NewReplacement(c.Run, sides[0], sides[1]); err != nil {
			return nil, c.At(p.From.Position(), err)
		}
		replaced = append(replaced, sides[0])
	}
	x, err := s.lift(c.Thread, v)
	if err == nil {
		x, err = s.calculus.Substitute(c.Run, x, replacements)
	}
	style, _ := notes(v)
	return s.value(x, style, nil), err
}
