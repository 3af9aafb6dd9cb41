package eval

import (
	"cmp"
	"fmt"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/lang"
)

// geometric is a Cayley expression that is no bracket polynomial. Zero keeps a positive grade, so that it is never taken
// for the number 0, or for the point of that name.
type geometric struct {
	combination[cayley.Monomial]
	space *projective
	grade int
}

type cayleyRing struct {
	space *projective
	grade int
}

func (r cayleyRing) home() space { return r.space }

func (r cayleyRing) value(e cayley.Expr) geometric {
	return geometric{combination[cayley.Monomial]{ring: r, sum: e}, r.space, r.grade}
}

func (r cayleyRing) wrap(e cayley.Expr) value {
	if p, plain := cayley.AsBrackets(e); plain && (r.grade == 0 || !e.IsZero()) {
		return bracketRing{r.space}.wrap(p)
	}
	return r.value(e)
}

//nolint:unused // called through the generic interface ring, which the linter does not follow
func (r cayleyRing) lift(v value) (cayley.Expr, bool) {
	g, ok := r.space.asGeometric(v)
	return g.sum, ok && (g.grade == r.grade || g.sum.IsZero())
}

func (r cayleyRing) Mul(t *thread, e, f cayley.Expr) (cayley.Expr, error) {
	return r.space.cayley().Join(t.run, e, f)
}

func (r cayleyRing) NormalForm(t *thread, e cayley.Expr) (cayley.Expr, error) {
	if r.grade == r.space.cayley().Size {
		var err error
		if e, err = r.space.cayley().Bracket(t.run, e); err != nil {
			return e, err
		}
	}
	return r.space.construction.Normal(t.run, e)
}

// Degree counts the brackets that a term has once it is expanded.
func (r cayleyRing) Degree(m cayley.Monomial) int {
	d := m.Brackets().Degree()
	for _, tree := range m.Trees() {
		size := r.space.cayley().Size
		d += (len(tree.Leaves()) - tree.Grade + size - 1) / size
	}
	return d
}

func (s *projective) point(p bracket.Point) geometric { return cayleyRing{s, 1}.value(cayley.Flat(p)) }

func (s *projective) asGeometric(v value) (geometric, bool) {
	if f, ok := v.(factored); ok {
		v = f.value
	}
	if g, ok := v.(geometric); ok {
		return g, true
	}
	p, ok := bracketRing{s}.lift(v)
	return cayleyRing{s, 0}.value(cayley.FromBrackets(p)), ok
}

func (g geometric) kind() string {
	if g.grade == 0 {
		return "Cayley expression"
	}
	return cayley.Name(g.grade)
}

func (g geometric) vanishes(t *thread) (bool, error) {
	return g.space.construction.Vanishes(t.run, g.sum)
}

// scalar returns an element of full grade as its bracket, and any other as it is.
func (g geometric) scalar(t *thread) (geometric, error) {
	if g.grade != g.space.cayley().Size {
		return g, nil
	}
	e, err := g.space.cayley().Bracket(t.run, g.sum)
	return cayleyRing{g.space, 0}.value(e), err
}

// asBrackets expands a scalar.
func (g geometric) asBrackets(t *thread) (value, error) {
	g, err := g.scalar(t)
	if err != nil {
		return nil, err
	}
	p, err := g.space.cayley().Brackets(t.run, g.sum)
	return bracketRing{g.space}.wrap(p), err
}

// fitsPlane keeps longer brackets and joins out of the space in which a session starts, where meets are taken in the plane.
func (s *projective) fitsPlane(op lang.Op, a, b geometric) error {
	tooLong := func(t linear.Term[cayley.Monomial]) bool {
		for r := range t.Mono.Brackets().Factors() {
			if r.Len() > 3 {
				return true
			}
		}
		return false
	}
	if s.size == 0 && (op == lang.Meet && max(a.grade, b.grade) > 2 || op != lang.Meet && op != lang.Plus && a.grade+b.grade > 3 ||
		slices.ContainsFunc(a.sum.Terms(), tooLong) || slices.ContainsFunc(b.sum.Terms(), tooLong)) {
		return &hinted{"this does not fit the plane, in which joins and meets are taken unless a space is chosen", "start with use projective(3), or another dimension"}
	}
	return nil
}

func (g geometric) binary(t *thread, op lang.Op, x, y value) (value, error) {
	s := g.space
	a, okA := s.asGeometric(x)
	b, okB := s.asGeometric(y)
	n, byNumber := y.(rational)
	if _, ofNumber := x.(rational); ofNumber && op == lang.Times || byNumber && (op == lang.Times || op == lang.Over || op == lang.Raise && g.grade == 0 && n.Sign() >= 0) {
		return g.combination.binary(t, op, x, y)
	}
	if !okA || !okB || op == lang.Over || op == lang.Raise {
		return g.amongQuotients(t, op, x, y)
	}
	if err := s.fitsPlane(op, a, b); err != nil {
		return nil, err
	}
	space := s.cayley()
	switch op {
	case lang.Plus:
		return s.add(t, a, b)
	case lang.Meet:
		if err := space.CheckMeet(a.grade, b.grade); err != nil {
			return nil, err
		}
		e, err := space.Meet(t.run, a.sum, b.sum)
		return cayleyRing{s, a.grade + b.grade - space.Size}.wrap(e), err
	}
	if err := space.CheckJoin(a.grade, b.grade); err != nil {
		return nil, err
	}
	e, err := space.Join(t.run, a.sum, b.sum)
	return cayleyRing{s, a.grade + b.grade}.wrap(e), err
}

// amongQuotients expands scalars, since only bracket polynomials are divided.
func (g geometric) amongQuotients(t *thread, op lang.Op, x, y value) (value, error) {
	sides := [2]value{x, y}
	for i, side := range sides {
		var err error
		if h, ok := side.(geometric); ok && h.grade%h.space.cayley().Size == 0 {
			sides[i], err = h.asBrackets(t)
		} else if _, ok := g.space.asFraction(side); !ok {
			return nil, nil
		}
		if err != nil {
			return nil, err
		}
	}
	return t.binary(op, sides[0], sides[1])
}

func (s *projective) add(t *thread, a, b geometric) (value, error) {
	switch {
	case a.grade == 0 && a.sum.IsZero():
		return b, nil
	case b.grade == 0 && b.sum.IsZero():
		return a, nil
	case a.grade != b.grade:
		if a.grade+b.grade != s.cayley().Size || a.grade*b.grade != 0 {
			return nil, fmt.Errorf("a %s and a %s cannot be added or compared: their grades are %d and %d", cayley.Name(a.grade), cayley.Name(b.grade), a.grade, b.grade)
		}
		var errA, errB error
		a, errA = a.scalar(t)
		if b, errB = b.scalar(t); errA != nil || errB != nil {
			return nil, cmp.Or(errA, errB)
		}
	}
	return a.ring.wrap(a.sum.Add(b.sum)), nil
}

// images reads the pairs of substitute.
func (s *projective) images(c *call, pairs []pair) (map[bracket.Point]cayley.Expr, error) {
	return byPoint(s, c, pairs, func(e lang.Expr) (cayley.Expr, error) {
		entries, err := s.appendEntry(c.thread, nil, e, c.env, false)
		if err != nil {
			return cayley.Expr{}, err
		}
		image, err := s.join(c.thread, entries)
		if err != nil {
			return cayley.Expr{}, err
		}
		if g := image.(geometric); g.grade == 1 {
			return g.sum, nil
		}
		return cayley.Expr{}, lang.Errorf(e.Position(), "a point cannot be replaced by %s", article(image))
	})
}

func (g geometric) substitute(c *call, pairs []pair) (value, error) {
	images, err := g.space.images(c, pairs)
	if err != nil {
		return nil, err
	}
	return g.result(g.space.cayley().Substitute(c.run, g.sum, images))
}

func (g geometric) at(c *call, pairs []pair) (value, error) {
	coordinates, _, err := g.space.coordinates(c, pairs)
	if err != nil {
		return nil, err
	}
	size := g.space.cayley().Size
	for p, v := range coordinates {
		if len(v) != size {
			return nil, fmt.Errorf("the points need %d coordinates each, not %d", size, len(coordinates[p]))
		}
	}
	row, err := g.space.construction.At(c.run, g.sum, coordinates)
	if err != nil {
		return nil, err
	}
	if len(row) == 0 {
		row = make([]number.Rat, int(number.EstimateBinomial(size, g.grade)+0.5))
	}
	if g.grade%size == 0 {
		return rational{Rat: row[0]}, nil
	}
	return numbers(c.thread, row)
}

// annotate shows the expansion below an expression, if that is quick to find.
func (g geometric) annotate(p *printing, r *Result) {
	trees, points := 0, 0
	for _, t := range g.sum.Terms() {
		for _, tree := range t.Mono.Trees() {
			if tree.Points() == nil {
				trees, points = trees+1, points+len(tree.Leaves())
			}
		}
	}
	if p.limit > 0 && trees > 0 && points <= 24 {
		if e, err := g.space.cayley().Expand(p.run.Quiet(), g.sum); err == nil {
			r.Aside = Line{{Prose: "= "}, {Formula: g.ring.wrap(e).tree(p)}}
		}
	}
}

func (g geometric) followsFraction(afterNumber bool) bool {
	return afterNumber && g.grade%g.space.cayley().Size != 0
}

func (geometric) advice(other value) string {
	if _, ok := other.(geometric); ok {
		return `the meet is written ∧ or /\, and the join ∨ or \/`
	}
	return ""
}

func (g geometric) exactly() (value, bool) {
	was := g.exact
	g.exact = true
	return g, was
}

// cofactor takes the scalars as the factors of a point, a line and so on.
func (g geometric) cofactor(t *thread, monomial value) (value, bool, error) {
	m, _ := g.space.asGeometric(monomial)
	lead := m.sum.Lead()
	if lead.Mono.Extensor() == nil || len(lead.Mono.Trees()) > 1 || !lead.Mono.Brackets().IsOne() {
		return nil, false, nil
	}
	sum, err := linear.Map(t.run, g.sum, func(out *linear.Builder[cayley.Monomial], term linear.Term[cayley.Monomial]) (err error) {
		if x := term.Mono.Extensor(); x == nil || !x.Expr().Equal(lead.Mono.Extensor().Expr()) {
			return nil
		}
		product := cayley.FromBrackets(term.Mono.Brackets().Poly())
		for _, scalar := range term.Mono.Scalars() {
			if product, err = g.space.cayley().Join(t.run, product, scalar.Expr()); err != nil {
				return err
			}
		}
		out.AddScaled(term.Coef.Quo(lead.Coef), product)
		return nil
	})
	return cayleyRing{g.space, 0}.wrap(sum), true, err
}
