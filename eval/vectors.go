package eval

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/orthogonal"
	"alg/lang"
)

// vectorial is a polynomial in vectors and long brackets that is no number.
type vectorial struct {
	combination[orthogonal.Monomial]
	space *euclidean
}

func (s *euclidean) home() space { return s }

func (s *euclidean) wrap(p orthogonal.Poly) value {
	if p.IsZero() || p.Lead().Mono.Degree() == 0 {
		return rational{Rat: p.Coefficient(orthogonal.Monomial{})}
	}
	return vectorial{combination[orthogonal.Monomial]{ring: s, sum: p}, s}
}

func (*euclidean) lift(v value) (orthogonal.Poly, bool) {
	switch v := v.(type) {
	case rational:
		return orthogonal.Constant(v.Rat), true
	case vectorial:
		return v.sum, true
	}
	return orthogonal.Poly{}, false
}

func (*euclidean) Mul(t *thread, p, q orthogonal.Poly) (orthogonal.Poly, error) {
	return orthogonal.Mul(t.run, p, q)
}

func (*euclidean) NormalForm(t *thread, p orthogonal.Poly) (orthogonal.Poly, error) {
	return orthogonal.Normal(t.run, p)
}

func (*euclidean) Degree(m orthogonal.Monomial) int { return m.Degree() }

// inWords is the ring in which brackets are written out as well, so that they can be compared with words.
type inWords struct{ *euclidean }

func (inWords) NormalForm(t *thread, p orthogonal.Poly) (orthogonal.Poly, error) {
	return orthogonal.Reduce(t.run, p)
}

func (v vectorial) dependence(t *thread, elements []value, rankOnly bool) (*dependence, error) {
	if slices.ContainsFunc(elements, func(e value) bool { p, _ := v.space.lift(e); return !orthogonal.IsScalar(p) }) {
		v.ring = inWords{v.space}
	}
	return v.combination.dependence(t, elements, rankOnly)
}

func (v vectorial) kind() string {
	if orthogonal.IsScalar(v.sum) {
		return "polynomial in long brackets"
	}
	return "vector polynomial"
}

func (v vectorial) vanishes(t *thread) (bool, error) { return orthogonal.Vanishes(t.run, v.sum) }

func (v vectorial) tree(p *printing) lang.Expr {
	var all []bracket.Row
	for _, t := range v.sum.Terms() {
		all = append(all, t.Mono.Brackets()...)
	}
	rows := v.space.rowTrees(p, all)
	return sumTree(p, v.sum, func(c lang.Expr, m orthogonal.Monomial) lang.Expr {
		var scalars, factors []lang.Expr
		for r, k := range runs(m.Brackets()) {
			scalars = append(scalars, raised(rows.bracket(r), k))
		}
		word := m.Word()
		if c != nil || len(scalars) > 0 || len(word) == 0 {
			factors = append(factors, lang.Juxtaposed(withCoefficient(c, scalars)...))
		}
		for x, k := range runs(word) {
			factors = append(factors, raised(p.nameOf(x), k))
		}
		return lang.Joined(lang.Times, factors...)
	})
}

// nameOf writes a vector that stands alone.
func (p *printing) nameOf(x bracket.Point) lang.Expr {
	name := x.String()
	if leadingDigits(name) != "" || p.variable(name, nil) != nil || lang.IsReserved(name) {
		return &lang.Point{Name: name}
	}
	return &lang.Word{Text: name}
}

func (v vectorial) substitute(c *call, pairs []pair) (value, error) {
	images, err := byName(pairs, func(e lang.Expr) (orthogonal.Vector, error) { return v.space.vector(c, e) },
		func(e lang.Expr) (orthogonal.Poly, error) { return v.space.pure(c, e) })
	if err != nil {
		return nil, err
	}
	return v.result(orthogonal.Substitute(c.run, v.sum, images))
}

// at gives a scalar as a number, a vector as its coordinates, and anything else as the list of both parts.
func (v vectorial) at(c *call, pairs []pair) (value, error) {
	coordinates, err := byName(pairs, func(e lang.Expr) (orthogonal.Vector, error) { return v.space.vector(c, e) },
		func(e lang.Expr) (xyz [3]number.Rat, err error) {
			row, err := c.coordinates(e, 3)
			copy(xyz[:], row)
			return xyz, err
		})
	if err != nil {
		return nil, err
	}
	q, err := orthogonal.At(c.run, v.sum, coordinates)
	if err != nil || orthogonal.IsScalar(v.sum) {
		return rational{Rat: q[0]}, err
	}
	part, err := numbers(c.thread, q[1:])
	if err != nil {
		return nil, err
	}
	if pure, err := hasNoScalarPart(c.thread, v.sum); pure || err != nil {
		return part, err
	}
	return newList([]value{rational{Rat: q[0]}, part})
}

func (v vectorial) followsFraction(afterNumber bool) bool { return afterNumber }

func (v vectorial) reversion(t *thread) (value, error) {
	return v.result(orthogonal.Reverse(t.run, v.sum))
}

func (vectorial) advice(other value) string {
	if _, ok := other.(vectorial); ok {
		return "the products of vectors are a*b, a·b and a × b"
	}
	return ""
}

func (v vectorial) shape(t *thread) (shape, error) {
	axis, err := orthogonal.Axis(t.run, v.sum)
	if err != nil {
		return 0, err
	}
	if scalar, err := orthogonal.Vanishes(t.run.Quiet(), axis); scalar || err != nil {
		return scalarShape, err
	}
	if pure, err := hasNoScalarPart(t, v.sum); pure || err != nil {
		return vectorShape, err
	}
	return mixedShape, nil
}

func (v vectorial) vectorProduct(t *thread, sign lang.Op, other value) (value, error) {
	w, _ := v.space.lift(other)
	return v.space.vectorProduct(t, v.sum, w, sign == lang.Dot)
}

func (v vectorial) exactly() (value, bool) {
	was := v.exact
	v.exact = true
	return v, was
}

// cofactor takes the brackets as the factors of a product of vectors.
func (v vectorial) cofactor(t *thread, monomial value) (value, bool, error) {
	m, _ := v.space.lift(monomial)
	if len(m.Lead().Mono.Brackets()) > 0 || orthogonal.IsScalar(v.sum) {
		return nil, false, nil
	}
	word := m.Lead().Mono.Word()
	sum, err := linear.Map(t.run, v.sum, func(out *linear.Builder[orthogonal.Monomial], term linear.Term[orthogonal.Monomial]) (err error) {
		if !slices.Equal(term.Mono.Word(), word) {
			return nil
		}
		product := orthogonal.Constant(term.Coef)
		for _, row := range term.Mono.Brackets() {
			var factor orthogonal.Poly
			if factor, err = orthogonal.Bracket(t.run, orthogonal.Word(row.Points()...)); err == nil {
				product, err = orthogonal.Mul(t.run, product, factor)
			}
			if err != nil {
				return err
			}
		}
		out.AddScaled(m.Lead().Coef.Pow(-1), product)
		return nil
	})
	return v.space.wrap(sum), true, err
}
