package solving

import (
	"errors"
	"fmt"
	"strings"

	"alg/algebra/groebner"
	"alg/algebra/groebner/solve"
	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/eval/internal/polynomials"
	"alg/eval/internal/scalars"
	"alg/lang"
)

// read returns the system of a call. Outside any algebra, its unknowns are the generators of a ring of its own.
func read(c *core.Call) (polynomials.Equations, error) {
	if _, inside := c.Space.(*polynomials.Algebra); inside {
		return polynomials.ReadSystem(c)
	} else if len(c.Args) == 1 {
		e, err := polynomials.ReadSystem(c)
		if fault, ok := errors.AsType[*lang.Error](err); ok && strings.HasPrefix(fault.Message, "unknown name") {
			err = fault.WithHint("list the unknowns, as in solve(x^2 == 2, x), or start with use polynomials(x, y)")
		}
		return e, err
	}
	written := []lang.Expr{c.Args[1].Value}
	if l, ok := core.AsList(written[0]).(*lang.List); ok {
		written = l.Elements
	}
	if names, err := polynomials.GeneratorNames(c, written); err == nil && len(names) > 0 {
		ring, err := groebner.Polynomials(names, groebner.DegRevLex, number.Rat{})
		if err != nil {
			return polynomials.Equations{}, err
		}
		defer enter(c, ring)()
	}
	return polynomials.ReadSystem(c)
}

func solutions(c *core.Call) (core.Value, error) {
	e, err := read(c)
	if err != nil {
		return nil, err
	}
	run, system := c.Run.Nested(), solve.System{Ring: e.Ring, Zero: e.Zero, Nonzero: e.Nonzero, Unknowns: e.Unknowns}
	rows, err := core.Abandonable(c.Thread, func() ([][]solve.Number, error) { return system.Solutions(run) })
	if err != nil {
		return nil, advised(system, err)
	}
	for _, step := range run.Steps() {
		c.Run.Record(step)
	}
	names := system.Names()
	return core.ListOf(c.Thread, rows, func(row []solve.Number) (core.Value, error) {
		values := make([]core.Value, len(row))
		for i, x := range row {
			if r, rational := x.Rat(); !rational {
				values[i] = algebraic{x, names[i]}
			} else if values[i], err = scalars.InField(r, e.Modulus()); err != nil {
				return nil, err
			}
		}
		return core.NewList(values)
	})
}

// advised adds to an error what can be done about it.
func advised(system solve.System, err error) error {
	infinite, many := errors.AsType[*solve.InfiniteError](err)
	switch p := system.Ring.Modulus(); {
	case errors.Is(err, solve.ErrParameters):
		return &core.Hinted{Message: err.Error(), Hint: "substitute values for them; groebner in the order lex gives the generic triangular form"}
	case errors.Is(err, groebner.ErrOtherGenerator):
		return &core.Hinted{Message: err.Error(), Hint: "substitute a value for it, eliminate it, or solve for it too"}
	case !many:
		return err
	case !p.IsZero():
		return &core.Hinted{
			Message: fmt.Sprintf("there are infinitely many solutions in the algebraic closure: they have dimension %d", infinite.Dimension),
			Hint:    fmt.Sprintf("the equation %[1]s^%[2]v == %[1]s keeps a generator in the field", system.Names()[0], p),
		}
	}
	hint := "add equations, or describe the solutions by groebner or eliminate"
	if system.Unknowns == nil {
		hint = "every generator is an unknown, unless they are listed as in solve(list, {x, y}); " + hint
	}
	return &core.Hinted{Message: fmt.Sprintf("there are infinitely many complex solutions: they have dimension %d", infinite.Dimension), Hint: hint}
}
