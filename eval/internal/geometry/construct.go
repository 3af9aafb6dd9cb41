package geometry

import (
	"cmp"
	"errors"
	"fmt"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/algebra/planar"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

// execute runs the statements that construct points and lines.
func execute(t *core.Thread, statement lang.Statement, env *core.Scope) (bool, error) {
	if done, err := assume(t, statement, env); done {
		return true, err
	}
	s, inSpace := t.Space.(*brackets.Space)
	switch statement := statement.(type) {
	case *lang.Construct:
		if inSpace && statement.Line {
			return true, constructLine(s, t, statement, env)
		} else if inSpace {
			return true, construct(s, t, statement, env)
		}
	case *lang.DeclareLines:
		if inSpace {
			return true, declareLines(s, t, statement, env)
		}
	default:
		return false, nil
	}
	return true, &core.Hinted{Message: "points cannot be constructed in " + t.Space.Describe(), Hint: "start with use plane"}
}

func construct(s *brackets.Space, t *core.Thread, c *lang.Construct, env *core.Scope) error {
	name := c.Name.Text
	_, taken := s.Known[name]
	if taken && c.Value == nil {
		return lang.Errorf(c.Name.Pos, "the point %s exists already", name).WithHint("choose another name, or start afresh with a use statement")
	}
	if c.Value != nil {
		p, err := bracket.NewPoint(name)
		if err = cmp.Or(err, t.Free(name, "a point")); err != nil {
			return t.At(c.Name.Pos, err)
		}
		placement, err := placementOf(s, t, p, c, env)
		if err == nil && taken {
			err = move(s, t, placement, c.Name.Pos)
		} else if err == nil {
			err = place(s, t, placement)
		}
		if err != nil {
			return t.At(c.Value.Position(), err)
		}
	}
	if !t.IsParameter(name) {
		t.Hide(name)
	}
	if s.Known[name].Declared {
		return nil
	}
	return s.Declare(t, "points", name)
}

// placementOf reads the right side of a point statement.
func placementOf(s *brackets.Space, t *core.Thread, p bracket.Point, c *lang.Construct, env *core.Scope) (x brackets.Placement, err error) {
	d, locus := incidence.Definition{Point: p}, c.Value
	x = brackets.Placement{Definition: planar.Definition{Point: p, On: c.On}, Order: len(s.Placed)}
	if call, ok := locus.(*lang.Call); ok && call.Name == "conjugate" && len(call.Args) == 2 && !c.On && t.Variable(call.Name, env) == nil {
		if d.Of, err = s.OnePoint(t, call.Args[0].Value, env); err != nil {
			return x, err
		}
		d.Kind, locus = incidence.Conjugate, call.Args[1].Value
	} else if !c.On {
		d.Kind = incidence.At
	}
	v, err := s.Locus(t, locus, env)
	if err != nil {
		return x, err
	}
	if o, ok := v.(object); ok && d.Kind != incidence.Conjugate {
		x.Locus = o.Term
		return x, core.Belongs(o, s)
	} else if core.IsList(v) && d.Kind == incidence.At {
		return fixed(s, t, x, v, locus.Position())
	}
	var grade int
	if d.Locus, grade, err = s.Expression(t, core.Given(locus.Position(), v), env); err != nil {
		return x, err
	}
	for _, term := range d.Locus.Terms() {
		s.Depend(t, term.Coef)
	}
	x.Plain, x.Pruned = &d, s.Construction.Len() > 0 && lang.Contains(locus, func(e lang.Expr) bool { _, ok := e.(*lang.Bracket); return ok })
	if s.Cayley().Size != 3 {
		return x, nil
	}
	x.Locus, err = planarLocus(d, grade)
	return x, t.At(locus.Position(), err)
}

// planarLocus returns the term for a definition in the plane, whose locus has that grade.
func planarLocus(d incidence.Definition, grade int) (*planar.Term, error) {
	locus := planar.FromCayley(d.Locus, grade)
	if d.Kind != incidence.Conjugate {
		return locus, nil
	} else if locus.Op != planar.Join {
		return nil, errors.New("a conjugate is taken with respect to two points")
	}
	return planar.New(planar.Conjugate, planar.Point, planar.Name(d.Of), locus.Args[0], locus.Args[1])
}

// fixed gives a point coordinates.
func fixed(s *brackets.Space, t *core.Thread, x brackets.Placement, v core.Value, pos lang.Pos) (_ brackets.Placement, err error) {
	size := s.Cayley().Size
	if s.Metric {
		size = 2
	}
	row, err := core.NumberRow(v, size, pos)
	if err != nil {
		return x, err
	}
	args := make([]*planar.Term, size)
	for i, c := range row {
		args[i] = planar.Constant(c)
	}
	if s.Cayley().Size == 3 {
		x.Locus, err = planar.New(planar.Coordinates, planar.Point, args...)
	}
	if _, taken := s.Known[x.Point.String()]; s.Metric || err != nil {
		return x, err
	} else if taken {
		return x, errFixedMove
	}
	x.Plain = &incidence.Definition{Point: x.Point, Kind: incidence.At}
	x.Plain.Locus, err = s.Fix(t, x.Point, v, pos)
	return x, err
}

var errFixedMove = &core.Hinted{Message: "beside homogeneous coordinates, no point can be moved", Hint: "start afresh with a use statement"}

func parents(x brackets.Placement) []bracket.Point {
	switch {
	case x.Locus != nil:
		return x.Locus.Points()
	case x.Plain == nil:
		return nil
	case x.Plain.Kind == incidence.Conjugate:
		return append(cayley.PointsOf(x.Plain.Locus), x.Plain.Of)
	}
	return cayley.PointsOf(x.Plain.Locus)
}

// place gives a point to the incidence construction if that can hold it, and otherwise leaves it to scenes.
func place(s *brackets.Space, t *core.Thread, x brackets.Placement) error {
	x.InScene = s.Metric || x.Plain == nil || s.InScene(parents(x)...) || x.On && x.Locus != nil && x.Locus.Kind == planar.Line && !joinsPoints(x.Plain.Locus)
	core.Store(t, s.Placed, x.Point.String(), x)
	switch kind := cmp.Or(x.Locus, &planar.Term{}).Kind; {
	case !x.InScene && x.Plain.Locus.IsZero() && x.Plain.Kind == incidence.At && s.IsFixed(x.Point):
		return nil
	case !x.InScene:
		next, err := s.Construction.Add(t.Run, *x.Plain)
		if err == nil {
			core.Assign(t, &s.Construction, next)
		}
		return err
	case x.On && kind != planar.Line && kind != planar.Conic:
		return fmt.Errorf("a point can be put on a line or a conic, and this is %s", core.Article(object{x.Locus, s}))
	case !x.On && kind != planar.Point:
		return &core.Hinted{Message: "this is " + core.Article(object{x.Locus, s}) + ", not a point", Hint: `"point X on ..." puts one anywhere on a line or a conic`}
	}
	core.Assign(t, &s.HasScene, true)
	return check(t, s, planar.Name(x.Point), x.Locus.Op == planar.Conjugate)
}

func joinsPoints(e cayley.Expr) bool {
	tree, single := cayley.AsTree(e)
	return single && tree.Points() != nil
}
