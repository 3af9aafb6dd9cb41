package incidence

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/number"
	"alg/algebra/steps"
)

func (c *Construction) mustExist(run *steps.Run, e cayley.Expr, what string) error {
	zero, err := c.Vanishes(run, e)
	if err == nil && zero {
		err = errors.New("this construction is always degenerate: " + what + " is identically zero")
	}
	return err
}

// plainParts returns the points of the tree, or of each part of its meet, that is a join of points.
func plainParts(tree *cayley.Node) [][]bracket.Point {
	parts := []*cayley.Node{tree}
	if tree.Op == cayley.OpMeet {
		parts = tree.Parts
	}
	var spans [][]bracket.Point
	for _, part := range parts {
		if points := part.Points(); points != nil {
			spans = append(spans, points)
		}
	}
	return spans
}

// placeOn applies Cramer's rule on the locus L = A ∧ B, for each join of points A among its parts: up to sign, [L]X is the
// sum over the choices S of grade(L) - 1 points of A of ±[SX] (the other points of A) ∧ B. These are (6.1), (6.3) and (6.6).
func (c *Construction) placeOn(run *steps.Run, x *constructed) ([][]bracket.Point, error) {
	space, grade := c.Space(), cayley.Grade(x.Locus)
	if err := c.mustExist(run, x.Locus, "the flat"); err != nil {
		return nil, err
	}
	if grade < 2 || grade >= c.size {
		return nil, fmt.Errorf("a point can be put on a line or on another flat smaller than the space, and this has grade %d", grade)
	}
	tree, ok := cayley.AsTree(x.Locus)
	if !ok || plainParts(tree) == nil {
		return nil, errors.New("a point can be put on a join of points or on a meet of such joins; construct the other points first")
	}
	parts := []*cayley.Node{tree}
	if tree.Op == cayley.OpMeet {
		parts = tree.Parts
	}
	for i, part := range parts {
		if part.Points() == nil {
			continue
		}
		form, err := cramer(run, space, x.Point, grade, part.Points(), slices.Concat(parts[:i], parts[i+1:]))
		if err != nil {
			return nil, err
		}
		x.forms = append(x.forms, form)
	}
	var err error
	if x.written, err = space.Bracket(run, x.Locus); err == nil {
		x.scale, err = space.Brackets(run, x.written)
	}
	if err == nil { // only a point that is made of Mourrain brackets can put the flat through their padding
		err = c.mustExist(run, x.written, "the Mourrain bracket of the flat")
	}
	return plainParts(tree), err
}

func cramer(run *steps.Run, space cayley.Space, x bracket.Point, grade int, span []bracket.Point, others []*cayley.Node) (form cayley.Expr, err error) {
	for places := range number.Subsets(len(span), grade-1) {
		var chosen, rest []bracket.Point
		sign := number.Int(1)
		for i, p := range span {
			if !slices.Contains(places, i) {
				rest = append(rest, p)
			} else if chosen = append(chosen, p); len(rest)%2 == 1 {
				sign = sign.Neg()
			}
		}
		term := cayley.Flat(rest...)
		for i := 0; i < len(others) && err == nil; i++ {
			term, err = space.Meet(run, term, others[i].Expr())
		}
		if err == nil {
			term, err = space.Join(run, cayley.FromBrackets(bracket.Of(append(chosen, x)...)), term)
		}
		if err != nil {
			return form, err
		}
		form = form.AddScaled(sign, term)
	}
	return form, nil
}

// fixSigns negates each form of a point on a flat that is minus the point times its scale. One of the two holds, and a
// sample refutes the other.
func (c *Construction) fixSigns(run *steps.Run, x *constructed) error {
	if x.Kind != On {
		return nil
	}
	want, err := c.Space().Join(run, cayley.FromBrackets(x.scale), cayley.Flat(x.Point))
	for i := 0; i < len(x.forms) && err == nil; i++ {
		var difference bracket.Poly
		if difference, err = c.Space().Close(run, x.forms[i].Sub(want), nil); err == nil && c.refutes(run, difference) {
			if x.forms[i] = x.forms[i].Neg(); i == 0 {
				x.expanded = x.expanded.Neg()
			}
		}
	}
	return err
}

func (c *Construction) placeAt(run *steps.Run, x *constructed) (spans [][]bracket.Point, err error) {
	space, form := c.Space(), x.Locus
	tree, single := cayley.AsTree(x.Locus)
	if single && c.size == 4 && tree.Op == cayley.OpMeet && len(tree.Parts) == 2 && tree.Parts[0].Grade == 2 && tree.Grade == 0 {
		if coplanar, err := c.Vanishes(run, x.Locus); err != nil || !coplanar {
			return nil, cmp.Or(err, errors.New(cayley.Enumerate(tree.Parts)+" do not meet: the construction does not make them coplanar"))
		}
		form, x.coplanar = space.MeetInPlane(tree.Parts[0], tree.Parts[1]), true
	} else if grade := cayley.Grade(form); grade != 1 && !form.IsZero() {
		return nil, fmt.Errorf("this is a %s, not a point", cayley.Name(grade))
	}
	if err := c.mustExist(run, form, "the point"); err != nil {
		return nil, err
	}
	if err := c.CheckHomogeneous(form); err != nil {
		return nil, err
	}
	if _, ok := form.Content().Residue(); !ok {
		return nil, errors.New("a point cannot have a denominator that is a multiple of 2^61 - 1; multiply it out")
	}
	if x.coplanar { // the notation cannot say a meet in a plane, and so no proof could show how it is expanded
		if form, err = space.Expand(run, form); err != nil {
			return nil, err
		}
	}
	x.forms = []cayley.Expr{form}
	if single {
		return plainParts(tree), nil
	}
	var span []bracket.Point
	for _, t := range form.Terms() {
		span = append(span, t.Mono.Extensor().Leaves()...)
	}
	span = bracket.PointsOf([]bracket.Row{bracket.NewRow(span...)})
	if len(span) >= c.size {
		return nil, nil
	}
	return [][]bracket.Point{span}, nil
}

// placeConjugate uses (3.46): the conjugate of C on AB is [AC]B + [BC]A.
func (c *Construction) placeConjugate(run *steps.Run, x *constructed) ([][]bracket.Point, error) {
	if err := c.mustExist(run, x.Locus, "the line"); err != nil {
		return nil, err
	}
	tree, ok := cayley.AsTree(x.Locus)
	if !ok || len(tree.Points()) != 2 {
		return nil, errors.New("a conjugate is taken with respect to two points")
	}
	a, b := tree.Points()[0], tree.Points()[1]
	if c.size > 2 {
		if collinear, err := c.Vanishes(run, cayley.Flat(a, b, x.Of)); err != nil || !collinear {
			return nil, cmp.Or(err, fmt.Errorf("the construction does not put %v on the line %v", x.Of, tree))
		}
	}
	form, err := HarmonicConjugate(run, c.Space(), cayley.Flat(x.Of), a, b)
	x.forms = []cayley.Expr{form}
	return [][]bracket.Point{{a, b}}, err
}

// HarmonicConjugate returns [AC]B + [BC]A.
func HarmonicConjugate(run *steps.Run, space cayley.Space, c cayley.Expr, a, b bracket.Point) (sum cayley.Expr, err error) {
	for _, ends := range [2][2]bracket.Point{{a, b}, {b, a}} {
		term, err := space.Join(run, cayley.Flat(ends[0]), c)
		if err == nil {
			term, err = space.Bracket(run, term)
		}
		if err == nil {
			term, err = space.Join(run, term, cayley.Flat(ends[1]))
		}
		if err != nil {
			return sum, err
		}
		sum = sum.Add(term)
	}
	return sum, nil
}
