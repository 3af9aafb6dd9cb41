package polynomials

import (
	"cmp"
	"slices"

	"alg/algebra/groebner"
	"alg/eval/internal/core"
	"alg/lang"
)

// Irrational is a number that can stand for a generator, but is no coefficient.
type Irrational interface {
	core.Value
	// ValueOf returns that of p, where the generators have these images, among which it is.
	ValueOf(t *core.Thread, a *Algebra, p groebner.Poly, images map[int]core.Value) (core.Value, error)
}

// Equations are those of a call of solve.
type Equations struct {
	*Algebra
	Zero, Nonzero []groebner.Poly // the second are the denominators
	Unknowns      []int           // nil stands for all generators
}

// ReadSystem reads an equation or a list of them, which may have rational functions, and then any unknowns.
func ReadSystem(c *core.Call) (e Equations, err error) {
	members, places, err := membersOf(c, 0, false)
	if err == nil && core.IsList(members[0]) {
		members, places, err = membersOf(c, 0, true)
	}
	if err != nil {
		return e, err
	}
	members = slices.Clone(members)
	for i, v := range members {
		if f, ok := core.Multiplied(v).(Fraction); ok {
			members[i], e.Nonzero = f.space.Wrap(f.num), append(e.Nonzero, f.den)
			members, places = append(members, f.space.Wrap(f.den)), append(places, places[i]) // to be found in the same algebra
		}
	}
	s, err := newSystem(c, members, places)
	if err == nil && s.vectors {
		err = c.Errorf(0, "%s takes a list of polynomials, not of lists", c.Node.Name).WithHint("flatten(list) has all their entries")
	}
	if e.Algebra, e.Zero = s.Algebra, s.polys[:max(len(s.polys)-len(e.Nonzero), 0)]; err == nil && len(c.Args) > 1 {
		if e.Unknowns, err = s.generators(c, c.Args[1].Value); err == nil && len(e.Unknowns) == 0 {
			err = c.Errorf(1, "there is no unknown in this list")
		}
	}
	return e, err
}

// coordinatewise reads {x, y} -> point as a pair for each coordinate.
func coordinatewise(c *core.Call, pairs []core.Pair) (single []core.Pair, err error) {
	for _, p := range pairs {
		var names []lang.Expr
		if written, ok := core.AsList(p.From).(*lang.List); ok && !slices.ContainsFunc(written.Elements, isRange) {
			names = written.Elements
		} else if names = elementsOf(c, p.From); names == nil {
			single = append(single, p)
			continue
		}
		v, err := c.Eval(p.To, c.Env)
		point, ok := v.(*core.List)
		if err != nil || !ok || len(point.Elements) != len(names) {
			return nil, cmp.Or[error](err, lang.Errorf(p.To.Position(), "expected a list of %s, one for each generator before the arrow", core.Counted(len(names), "value")))
		}
		for i, name := range names {
			single = append(single, core.Pair{From: name, To: core.Given(p.To.Position(), point.Elements[i])})
		}
	}
	return single, nil
}

func isRange(e lang.Expr) bool {
	chain, ok := e.(*lang.Chain)
	return ok && chain.Op() == lang.Through
}

// elementsOf returns those of a list that e names or has computed, or nil.
func elementsOf(c *core.Call, e lang.Expr) (elements []lang.Expr) {
	var v core.Value
	switch e := e.(type) {
	case *lang.Word:
		v = c.Variable(e.Text, c.Env)
	case *core.Evaluated:
		v = e.Value
	case *lang.List, *lang.Comprehension:
		v, _ = c.Eval(e, c.Env) // a fault comes up again
	}
	if l, ok := v.(*core.List); ok {
		for _, element := range l.Elements {
			elements = append(elements, core.Given(e.Position(), element))
		}
	}
	return elements
}

// atIrrational returns the value of an element or a fraction if some image is irrational, and otherwise nil.
func (f field) atIrrational(v core.Value, images map[int]core.Value) (core.Value, error) {
	for i := range f.space.Ring.Names() {
		x, ok := images[i].(Irrational)
		if !ok {
			continue
		}
		fraction, ok := v.(Fraction)
		if !ok {
			p, _ := f.space.Lift(v)
			return x.ValueOf(f.Thread, f.space, p, images)
		}
		num, errNum := x.ValueOf(f.Thread, f.space, fraction.num, images)
		den, errDen := x.ValueOf(f.Thread, f.space, fraction.den, images)
		if err := cmp.Or(errNum, errDen); err != nil {
			return nil, err
		} else if r, ok := den.(core.Rational); ok && r.IsZero() {
			return nil, &core.Hinted{Message: "this is a pole: the denominator " + f.Spell(f.space.Wrap(fraction.den)) + " becomes zero"}
		}
		return f.Binary(lang.Over, num, den)
	}
	return nil, nil
}
