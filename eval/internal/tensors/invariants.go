package tensors

import (
	"errors"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/ricci"
	"alg/algebra/riemann"
	"alg/eval/internal/core"
	"alg/lang"
)

func invariants(c *core.Call) (core.Value, error) {
	order, err := orderOf(c)
	if err != nil {
		return nil, err
	}
	connected, err := c.Flag("connected", false)
	if err != nil {
		return nil, err
	}
	bianchi, err := c.Flag("bianchi", true)
	if err != nil {
		return nil, err
	}
	s, algebraic := current(c.Thread), len(c.Args) == 1
	switch {
	case algebraic && s.calculus.IsGeneric():
		basis, err := riemann.Invariants(c.Run, order/2, riemann.Selection{Connected: connected, Monoterm: !bianchi})
		if err != nil {
			return nil, err
		}
		return core.ListOf(c.Thread, basis, func(m riemann.Monomial) (core.Value, error) { return frame{}.monomial(m), nil })
	case !s.isInUse():
		return nil, needsSpace(c.Node.Pos, "a derivative")
	case !bianchi:
		return nil, errors.New("Bianchi's identities can be left out only without derivatives, a numeric dimension and assumed equations") //nolint:staticcheck // a name
	}
	basis, err := s.calculus.Invariants(c.Run, order, algebraic)
	if err != nil {
		return nil, err
	}
	basis = slices.DeleteFunc(basis, func(m ricci.Monomial) bool { return connected && !m.IsConnected() })
	return core.ListOf(c.Thread, basis, func(m ricci.Monomial) (core.Value, error) {
		return bundle{space: s}.Wrap(linear.Single(number.Int(1), m)), nil
	})
}

// orderOf returns the number of derivatives of the metric: the option, or twice the degree.
func orderOf(c *core.Call) (int, error) {
	e := c.Option("order")
	switch {
	case (e == nil) == (len(c.Args) == 0):
		return 0, &core.Hinted{Message: "invariants takes either a degree or an order", Hint: "write invariants(3), or invariants(order = 6)"}
	case e == nil:
		degree, err := c.Count(0)
		return 2 * degree, err
	}
	option := *c
	option.Args, option.Values = []lang.Arg{{Pos: e.Position(), Value: e}}, make([]core.Value, 1)
	return option.Count(0)
}
