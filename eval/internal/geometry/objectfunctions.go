package geometry

import (
	"errors"
	"slices"
	"strings"

	"alg/algebra/planar"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

func objectFunctions() []core.Builtin {
	const (
		five     = "use plane; points A B C D E P; K = conic(A, B, C, D, E)\n"
		triangle = "use euclidean; points A B C\n"
		grid     = "use euclidean; point A = {0, 0}; point B = {4, 0}; point C = {1, 3}\n"
	)
	all := []core.Builtin{
		{Name: "conic", Params: "A, B, C, D, E", Summary: "the conic through five points", Example: five + "incident(E, K) == 0", Gives: "true"},
		{Name: "incident", Params: "P, l", Summary: "vanishes when a point is on a line, a conic or a circle", Example: five + "incident(P, K) == 0", Gives: "false"},
		{Name: "second", Params: "K, A, P", Summary: "the other point of a conic on the line from its point A through P", Example: five + "second(K, A, B) == B", Gives: "true"},
		{Name: "tangent", Params: "K, A", Summary: "the tangent of a conic at one of its points", Example: five + "tangent(K, A) == polar(K, A)", Gives: "true"},
		{Name: "polar", Params: "K, P", Summary: "the polar line of a point", Example: five + "pole(K, polar(K, P)) == P", Gives: "true"},
		{Name: "pole", Params: "K, l", Summary: "the pole of a line", Example: five + "pole(K, AB) == tangent(K, A) ∧ tangent(K, B)", Gives: "true"},
		{Name: "midpoint", Params: "A, B", Summary: "the midpoint", Example: grid + "at(midpoint(A, B))", Gives: "{2, 0}"},
		{Name: "between", Params: "A, B, t", Summary: "the point A + t(B - A)", Example: grid + "at(between(A, C, 1/3))", Gives: "{1/3, 1}"},
		{Name: "foot", Params: "P, l", Summary: "the foot of the perpendicular from a point to a line", Example: grid + "at(foot(C, AB))", Gives: "{1, 0}"},
		{Name: "reflection", Params: "P, l", Summary: "the mirror image in a line, or in a point", Example: grid + "at(reflection(C, AB))", Gives: "{1, -3}"},
		{Name: "center", Params: "K", Summary: "the center of a circle or conic", Example: grid + "at(center(circle(A, B, C)))", Gives: "{2, 1}"},
		{Name: "parallel", Params: "P, l", Summary: "the parallel through a point; of two lines, vanishes when they are parallel", Example: triangle + "parallel(parallel(C, AB), AB) == 0", Gives: "true"},
		{Name: "perpendicular", Params: "P, l", Summary: "the perpendicular through a point; of two lines, vanishes when they are perpendicular", Example: triangle + "perpendicular(bisector(A, B), AB) == 0", Gives: "true"},
		{Name: "bisector", Params: "A, B", Summary: "the perpendicular bisector", Example: triangle + "bisector(A, B) ∧ AB == midpoint(A, B)", Gives: "true"},
		{Name: "circle", Params: "O, A, B?", Summary: "the circle about O through A, or that through three points", Example: triangle + "center(circle(A, B)) == A", Gives: "true"},
		{Name: "concyclic", Params: "A, B, C, D", Summary: "vanishes when four points lie on a circle", Example: triangle + "concyclic(A, B, foot(A, BC), foot(B, AC)) == 0", Gives: "true"},
		{Name: "distance2", Params: "A, B", Summary: "the square of the distance", Example: grid + "normal(distance2(A, C))", Gives: "10"},
		{Name: "area", Params: "A, B, C", Summary: "the signed area of a triangle", Example: grid + "normal(area(A, B, C))", Gives: "6"},
		{Name: "ratio", Params: "A, B, C, D", Summary: "the signed ratio AB/CD of parallel segments", Example: triangle + "normal(ratio(A, midpoint(A, B), A, B))", Gives: "1/2"},
		{Name: "angle", Params: "l, m", Summary: "the directed angle from one line to another, modulo a straight angle", Example: triangle + "angle(AB, BC) + angle(BC, CA) == angle(AB, CA)", Gives: "true"},
	}
	for i := range all {
		all[i].Yields, all[i].Run = all[i].Name != "conic", applyFunction
	}
	return all
}

// mayBeObject returns argument i if it is one. Otherwise it leaves the argument to be read, without evaluating anything twice.
func mayBeObject(c *core.Call, s *brackets.Space, i int) (o object, is bool, err error) {
	var v core.Value
	switch e := core.Ungrouped(c.Args[i].Value).(type) {
	case *lang.Word:
		v = c.Variable(e.Text, c.Env)
	case *core.Evaluated:
		v = e.Value
	case *lang.Call, *lang.Juxtaposition, *lang.Chain:
		if chain, ok := e.(*lang.Chain); ok && chain.Op() != lang.Meet && chain.Op() != lang.Join {
			break
		}
		if v, err = s.Locus(c.Thread, e, c.Env); err == nil {
			c.Args = slices.Clone(c.Args)
			c.Args[i].Value = core.Given(e.Position(), v)
		}
	}
	if o, is = v.(object); is {
		err = c.At(c.Args[i].Pos, core.Belongs(o, s))
	}
	return o, is, err
}

// hasObject reports whether one of the arguments is one.
func hasObject(c *core.Call, s *brackets.Space) (found bool, err error) {
	for i := 0; i < len(c.Args) && !found && err == nil && s.Cayley().Size == 3; i++ {
		_, found, err = mayBeObject(c, s, i)
	}
	return found, err
}

// argument reads argument i as a term of one of the kinds.
func argument(c *core.Call, s *brackets.Space, i int, kinds []planar.Kind) (*planar.Term, error) {
	var v core.Value
	var err error
	if kinds[0] == planar.Scalar {
		v, err = c.Value(i)
	} else if o, is, fault := mayBeObject(c, s, i); is || fault != nil {
		v, err = o, fault
	} else if slices.Equal(kinds, []planar.Kind{planar.Point}) {
		v, err = brackets.Flat(c, s, i, 1)
	} else {
		v, err = s.Locus(c.Thread, c.Args[i].Value, c.Env)
	}
	if err != nil {
		return nil, err
	}
	if term := termOf(s, v); term != nil && slices.Contains(kinds, term.Kind) {
		return term, c.At(c.Args[i].Pos, core.Belongs(v, s))
	}
	names := make([]string, len(kinds))
	for k, kind := range kinds {
		names[k] = "a " + strings.Replace(kind.String(), "quantity", "number", 1)
	}
	return nil, c.Expected(i, strings.Join(names, " or "), v)
}

// applyFunction chooses among the operations of one name by the kinds of the arguments.
func applyFunction(c *core.Call) (core.Value, error) {
	s, err := brackets.SpaceOf(c, nil)
	fitting := slices.DeleteFunc(planar.Functions(), func(f planar.Function) bool { return f.Name != c.Node.Name || len(f.Takes) != len(c.Args) })
	switch {
	case len(fitting) == 0:
		return nil, errors.New(c.Node.Name + " takes other arguments in the plane")
	case fitting[0].Metric && (err != nil || !s.Metric):
		return nil, &core.Hinted{Message: c.Node.Name + " needs a metric, and there is none in " + c.Space.Describe(), Hint: "start with use euclidean"}
	case err != nil || s.Cayley().Size != 3:
		return nil, &core.Hinted{Message: c.Node.Name + " has no meaning in " + c.Space.Describe(), Hint: "start with use plane"}
	}
	args := make([]*planar.Term, len(c.Args))
	for i := range args {
		var kinds []planar.Kind
		for _, f := range fitting {
			kinds = append(kinds, f.Takes[i])
		}
		if args[i], err = argument(c, s, i, slices.Compact(kinds)); err != nil {
			return nil, err
		}
		fitting = slices.DeleteFunc(fitting, func(f planar.Function) bool { return f.Takes[i] != args[i].Kind })
	}
	if f := fitting[0]; f.Op == planar.OnLine && !s.Metric && isCayley(args[0]) && isCayley(args[1]) { // the prover of incidences takes it
		return dependent(c, 0, 3)
	}
	return newObject(c.Thread, s, fitting[0].Op, fitting[0].Gives, args...)
}

func isCayley(t *planar.Term) bool { return t.Op == planar.Named || !t.Expr.IsZero() }
