package brackets

import (
	"cmp"
	"fmt"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/eval/internal/sums"
	"alg/lang"
)

// Geometric is a Cayley expression that is no bracket polynomial. Zero keeps a positive grade, so that it is never taken
// for the number 0, or for the point of that name.
type Geometric struct {
	sums.Combination[cayley.Monomial]
	Space *Space
	Grade int
}

// CayleyRing is the family of the Cayley expressions of one grade in a space.
type CayleyRing struct {
	Space *Space
	Grade int
}

func (r CayleyRing) Home() core.Space { return r.Space }

func (r CayleyRing) value(e cayley.Expr) Geometric {
	return Geometric{sums.Combination[cayley.Monomial]{Family: r, Sum: e}, r.Space, r.Grade}
}

func (r CayleyRing) Wrap(e cayley.Expr) core.Value {
	e = r.Space.evaluatedIn(e)
	if p, plain := cayley.AsBrackets(e); plain && (r.Grade == 0 || !e.IsZero()) {
		return BracketRing{r.Space}.Wrap(p)
	}
	return r.value(e)
}

func (r CayleyRing) Lift(v core.Value) (cayley.Expr, bool) {
	g, ok := r.Space.AsGeometric(v)
	return g.Sum, ok && (g.Grade == r.Grade || g.Sum.IsZero())
}

func (r CayleyRing) Mul(t *core.Thread, e, f cayley.Expr) (cayley.Expr, error) {
	return r.Space.Cayley().Join(t.Run, e, f)
}

func (r CayleyRing) NormalForm(t *core.Thread, e cayley.Expr) (cayley.Expr, error) {
	if r.Grade == r.Space.Cayley().Size {
		var err error
		if e, err = r.Space.Cayley().Bracket(t.Run, e); err != nil {
			return e, err
		}
	}
	return r.Space.normal(t, e)
}

// DegreeOf counts the brackets that a term has once it is expanded.
func (r CayleyRing) DegreeOf(m cayley.Monomial) int {
	d := m.Brackets().Degree()
	for _, tree := range m.Trees() {
		size := r.Space.Cayley().Size
		d += (len(tree.Leaves()) - tree.Grade + size - 1) / size
	}
	return d
}

func (s *Space) point(p bracket.Point) Geometric { return CayleyRing{s, 1}.value(cayley.Flat(p)) }

func (s *Space) AsGeometric(v core.Value) (Geometric, bool) {
	v = core.Unwrapped(v)
	if g, ok := v.(Geometric); ok {
		return g, true
	}
	p, ok := BracketRing{s}.Lift(v)
	return CayleyRing{s, 0}.value(cayley.FromBrackets(p)), ok
}

func (g Geometric) Kind() string {
	if g.Grade == 0 {
		return "Cayley expression"
	}
	return cayley.Name(g.Grade)
}

func (g Geometric) Vanishes(t *core.Thread) (bool, error) {
	return g.Space.vanishes(t, t.Run, g.Sum)
}

// Scalar returns an element of full grade as its bracket, and any other as it is.
func (g Geometric) Scalar(t *core.Thread) (Geometric, error) {
	if g.Grade != g.Space.Cayley().Size {
		return g, nil
	}
	e, err := g.Space.Cayley().Bracket(t.Run, g.Sum)
	return CayleyRing{g.Space, 0}.value(e), err
}

// asBrackets expands a scalar.
func (g Geometric) asBrackets(t *core.Thread) (core.Value, error) {
	g, err := g.Scalar(t)
	if err != nil {
		return nil, err
	}
	p, err := g.Space.Cayley().Brackets(t.Run, g.Sum)
	return BracketRing{g.Space}.Wrap(p), err
}

// FitsPlane keeps longer brackets and joins out of the space in which a session starts, where meets are taken in the plane.
func (s *Space) FitsPlane(op lang.Op, a, b Geometric) error {
	tooLong := func(t linear.Term[cayley.Monomial]) bool {
		for r := range t.Mono.Brackets().Factors() {
			if r.Len() > 3 {
				return true
			}
		}
		return false
	}
	if s.size == 0 && (op == lang.Meet && max(a.Grade, b.Grade) > 2 || op != lang.Meet && op != lang.Plus && a.Grade+b.Grade > 3 ||
		slices.ContainsFunc(a.Sum.Terms(), tooLong) || slices.ContainsFunc(b.Sum.Terms(), tooLong)) {
		return &core.Hinted{Message: "this does not fit the plane, in which joins and meets are taken unless a space is chosen", Hint: "start with use projective(3), or another dimension"}
	}
	return nil
}

func (g Geometric) Binary(t *core.Thread, op lang.Op, x, y core.Value) (core.Value, error) {
	s := g.Space
	a, okA := s.AsGeometric(x)
	b, okB := s.AsGeometric(y)
	n, byNumber := y.(core.Rational)
	if _, ofNumber := x.(core.Rational); ofNumber && op == lang.Times || byNumber && (op == lang.Times || op == lang.Over || op == lang.Raise && g.Grade == 0 && n.Sign() >= 0) {
		return g.Combination.Binary(t, op, x, y)
	}
	if !okA || !okB || op == lang.Over || op == lang.Raise {
		return g.amongQuotients(t, op, x, y)
	}
	if err := s.FitsPlane(op, a, b); err != nil {
		return nil, err
	}
	space := s.Cayley()
	switch op {
	case lang.Plus:
		return s.add(t, a, b)
	case lang.Meet:
		if err := space.CheckMeet(a.Grade, b.Grade); err != nil {
			return nil, err
		}
		e, err := space.Meet(t.Run, a.Sum, b.Sum)
		return CayleyRing{s, a.Grade + b.Grade - space.Size}.Wrap(e), err
	}
	if err := space.CheckJoin(a.Grade, b.Grade); err != nil {
		return nil, err
	}
	e, err := space.Join(t.Run, a.Sum, b.Sum)
	return CayleyRing{s, a.Grade + b.Grade}.Wrap(e), err
}

// amongQuotients expands scalars, since only bracket polynomials are divided.
func (g Geometric) amongQuotients(t *core.Thread, op lang.Op, x, y core.Value) (core.Value, error) {
	sides := [2]core.Value{x, y}
	for i, side := range sides {
		var err error
		if h, ok := side.(Geometric); ok && h.Grade%h.Space.Cayley().Size == 0 {
			sides[i], err = h.asBrackets(t)
		} else if _, ok := g.Space.asFraction(side); !ok {
			return nil, nil
		}
		if err != nil {
			return nil, err
		}
	}
	return t.Binary(op, sides[0], sides[1])
}

func (s *Space) add(t *core.Thread, a, b Geometric) (core.Value, error) {
	switch {
	case a.Grade == 0 && a.Sum.IsZero():
		return b, nil
	case b.Grade == 0 && b.Sum.IsZero():
		return a, nil
	case a.Grade != b.Grade:
		if a.Grade+b.Grade != s.Cayley().Size || a.Grade*b.Grade != 0 {
			return nil, fmt.Errorf("a %s and a %s cannot be added or compared: their grades are %d and %d", cayley.Name(a.Grade), cayley.Name(b.Grade), a.Grade, b.Grade)
		}
		var errA, errB error
		a, errA = a.Scalar(t)
		if b, errB = b.Scalar(t); errA != nil || errB != nil {
			return nil, cmp.Or(errA, errB)
		}
	}
	return a.Family.Wrap(a.Sum.Add(b.Sum)), nil
}

// Annotate shows the expansion below an expression, if that is quick to find.
func (g Geometric) Annotate(p *core.Printing, r *core.Result) {
	trees, points := 0, 0
	for _, t := range g.Sum.Terms() {
		for _, tree := range t.Mono.Trees() {
			if tree.Points() == nil {
				trees, points = trees+1, points+len(tree.Leaves())
			}
		}
	}
	if p.Limit > 0 && trees > 0 && points <= 24 {
		if e, err := g.Space.Cayley().Expand(p.Run.Quiet(), g.Sum); err == nil {
			r.Aside = core.Line{{Prose: "= "}, {Formula: g.Family.Wrap(e).Tree(p)}}
		}
	}
}

func (g Geometric) FollowsFraction(afterNumber bool) bool {
	return afterNumber && g.Grade%g.Space.Cayley().Size != 0
}

func (Geometric) Advice(other core.Value) string {
	if _, ok := other.(Geometric); ok {
		return `the meet is written ∧ or /\, and the join ∨ or \/`
	}
	return ""
}

func (g Geometric) Exactly() (core.Value, bool) {
	was := g.Exact
	g.Exact = true
	return g, was
}

// Cofactor takes the scalars as the factors of a point, a line and so on.
func (g Geometric) Cofactor(t *core.Thread, monomial core.Value) (core.Value, bool, error) {
	m, _ := g.Space.AsGeometric(monomial)
	lead := m.Sum.Lead()
	if lead.Mono.Extensor() == nil || len(lead.Mono.Trees()) > 1 || !lead.Mono.Brackets().IsOne() {
		return nil, false, nil
	}
	sum, err := linear.Map(t.Run, g.Sum, func(out *linear.Builder[cayley.Monomial], term linear.Term[cayley.Monomial]) (err error) {
		if x := term.Mono.Extensor(); x == nil || !x.Expr().Equal(lead.Mono.Extensor().Expr()) {
			return nil
		}
		product := cayley.FromBrackets(term.Mono.Brackets().Poly())
		for _, scalar := range term.Mono.Scalars() {
			if product, err = g.Space.Cayley().Join(t.Run, product, scalar.Expr()); err != nil {
				return err
			}
		}
		out.AddScaled(term.Coef.Quo(lead.Coef), product)
		return nil
	})
	return CayleyRing{g.Space, 0}.Wrap(sum), true, err
}

func (g Geometric) StandsForPoints() bool { return g.Grade > 0 }

func (s *Space) Element(name string) core.Value {
	if p, found := s.Known[name]; found && !lang.IsNumeral(name) {
		return s.point(p.Point)
	}
	return nil
}

// dependence is that of values in a space with fixed points. It returns nil, nil if one is no expression of the grade.
func (r CayleyRing) dependence(t *core.Thread, elements []core.Value, rankOnly bool) (*core.Dependence, error) {
	exprs := make([]cayley.Expr, len(elements))
	for i, v := range elements {
		var ok bool
		if exprs[i], ok = r.Lift(v); !ok {
			return nil, nil
		}
	}
	exprs, err := r.Space.homogeneous(t, exprs...)
	for i := 0; i < len(exprs) && err == nil; i++ {
		exprs[i], err = r.Space.Construction.Normal(t.Run.Quiet(), exprs[i])
	}
	if err != nil {
		return nil, err
	}
	return sums.DependenceOf(t, t.Run.Quiet(), exprs, rankOnly)
}

// freed writes out the points that may depend on one of the parameters.
func (s *Space) freed(t *core.Thread, v core.Value, names []string) (core.Value, error) {
	bound := func(v core.Value) bool {
		g, _ := s.AsGeometric(v)
		points := cayley.PointsOf(g.Sum)
		return s.Construction.Constrains(points...) || s.InScene(points...) || slices.ContainsFunc(points, func(p bracket.Point) bool {
			return slices.ContainsFunc(s.fixed[p], func(x number.Rat) bool {
				return slices.ContainsFunc(polynomial.Names(x), func(name string) bool { return slices.Contains(names, name) })
			})
		})
	}
	at := slices.IndexFunc(names, func(name string) bool { return s.parameters[name] || s.HasScene })
	if at < 0 || !bound(v) {
		return v, nil
	}
	v, err := t.Normal(v)
	if err == nil && bound(v) {
		err = &core.Hinted{Message: "a point of this value may depend on " + names[at] + ", and cannot be written out", Hint: "construct the points anew with the special value, or take at(...) first"}
	}
	return v, err
}

func (g Geometric) Dependence(t *core.Thread, elements []core.Value, rankOnly bool) (*core.Dependence, error) {
	if g.Space.HasFixedPoints() {
		return CayleyRing{g.Space, g.Grade}.dependence(t, elements, rankOnly)
	}
	return g.Combination.Dependence(t, elements, rankOnly)
}

func (g Geometric) Commutes() bool { return g.Grade == 0 }

func (g Geometric) Freed(t *core.Thread, names []string) (core.Value, error) {
	return g.Space.freed(t, g, names)
}
