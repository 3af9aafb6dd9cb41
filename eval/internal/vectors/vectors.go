package vectors

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/orthogonal"
	"alg/eval/internal/core"
	"alg/eval/internal/roster"
	"alg/eval/internal/sums"
	"alg/lang"
)

// vectorial is a polynomial in vectors and long brackets that is no number.
type vectorial struct {
	sums.Combination[orthogonal.Monomial]
	space *euclidean
}

func (s *euclidean) Home() core.Space { return s }

func (s *euclidean) Wrap(p orthogonal.Poly) core.Value {
	if p.IsZero() || p.Lead().Mono.Degree() == 0 {
		return core.Rational{Rat: p.Coefficient(orthogonal.Monomial{})}
	}
	return vectorial{sums.Combination[orthogonal.Monomial]{Family: s, Sum: p}, s}
}

func (*euclidean) Lift(v core.Value) (orthogonal.Poly, bool) {
	switch v := v.(type) {
	case core.Rational:
		return orthogonal.Constant(v.Rat), true
	case vectorial:
		return v.Sum, true
	}
	return orthogonal.Poly{}, false
}

func (s *euclidean) Collector(t *core.Thread, terms int) core.Collector {
	return sums.NewCollector(t, s, terms)
}

func (s *euclidean) Own(v core.Value) (orthogonal.Poly, bool) {
	x, ok := v.(vectorial)
	return x.Sum, ok && x.space == s
}

func (*euclidean) TermOf(c number.Rat, factors []orthogonal.Monomial) (linear.Term[orthogonal.Monomial], bool) {
	m, ok := orthogonal.Multiply(factors)
	return linear.Term[orthogonal.Monomial]{Coef: c, Mono: m}, ok
}

func (*euclidean) Total(t *core.Thread, terms []linear.Term[orthogonal.Monomial]) (orthogonal.Poly, error) {
	return linear.Collect(t.Run, terms)
}

func (*euclidean) Mul(t *core.Thread, p, q orthogonal.Poly) (orthogonal.Poly, error) {
	return orthogonal.Mul(t.Run, p, q)
}

func (*euclidean) NormalForm(t *core.Thread, p orthogonal.Poly) (orthogonal.Poly, error) {
	return orthogonal.Normal(t.Run, p)
}

func (*euclidean) DegreeOf(m orthogonal.Monomial) int { return m.Degree() }

// inWords is the ring in which brackets are written out as well, so that they can be compared with words.
type inWords struct{ *euclidean }

func (inWords) NormalForm(t *core.Thread, p orthogonal.Poly) (orthogonal.Poly, error) {
	return orthogonal.Reduce(t.Run, p)
}

func (v vectorial) Dependence(t *core.Thread, elements []core.Value, rankOnly bool) (*core.Dependence, error) {
	if slices.ContainsFunc(elements, func(e core.Value) bool { p, _ := v.space.Lift(e); return !orthogonal.IsScalar(p) }) {
		v.Family = inWords{v.space}
	}
	return v.Combination.Dependence(t, elements, rankOnly)
}

func (v vectorial) Kind() string {
	if orthogonal.IsScalar(v.Sum) {
		return "polynomial in long brackets"
	}
	return "vector polynomial"
}

func (v vectorial) Vanishes(t *core.Thread) (bool, error) { return orthogonal.Vanishes(t.Run, v.Sum) }

func (v vectorial) Tree(p *core.Printing) lang.Expr {
	all := make([]bracket.Row, 0, 2*v.Sum.Len())
	for _, t := range v.Sum.Terms() {
		all = t.Mono.AppendBrackets(all)
	}
	rows := v.space.RowTrees(p, all)
	return sums.SumTree(p, v.Sum, func(c lang.Expr, m orthogonal.Monomial) lang.Expr {
		all = m.AppendBrackets(all[:0])
		scalars, factors := make([]lang.Expr, 0, len(all)+1), make([]lang.Expr, 0, 8)
		for r, k := range sums.Runs(all) {
			scalars = append(scalars, sums.RaisedTo(rows.Bracket(r), k))
		}
		word := m.Word()
		if c != nil || len(scalars) > 0 || len(word) == 0 {
			factors = append(factors, lang.Juxtaposed(sums.WithCoefficient(c, scalars)...))
		}
		for x, k := range sums.Runs(word) {
			factors = append(factors, sums.RaisedTo(nameOf(p, x), k))
		}
		return lang.Joined(lang.Times, factors...)
	})
}

// nameOf writes a vector that stands alone.
func nameOf(p *core.Printing, x bracket.Point) lang.Expr {
	name := x.String()
	if core.LeadingDigits(name) != "" || p.Variable(name, nil) != nil || lang.IsReserved(name) {
		return &lang.Point{Name: name}
	}
	return &lang.Word{Text: name}
}

func (v vectorial) FollowsFraction(afterNumber bool) bool { return afterNumber }

func (vectorial) HasReversion() bool { return true }

func (v vectorial) Reversion(t *core.Thread) (core.Value, error) {
	return v.Result(orthogonal.Reverse(t.Run, v.Sum))
}

func (vectorial) Advice(other core.Value) string {
	if _, ok := other.(vectorial); ok {
		return "the products of vectors are a*b, a·b and a × b"
	}
	return ""
}

func (v vectorial) Shape(t *core.Thread) (core.Shape, error) {
	axis, err := orthogonal.Axis(t.Run, v.Sum)
	if err != nil {
		return 0, err
	}
	if scalar, err := orthogonal.Vanishes(t.Run.Quiet(), axis); scalar || err != nil {
		return core.ScalarShape, err
	}
	if pure, err := hasNoScalarPart(t, v.Sum); pure || err != nil {
		return core.VectorShape, err
	}
	return core.MixedShape, nil
}

func (v vectorial) VectorProduct(t *core.Thread, sign lang.Op, other core.Value) (core.Value, error) {
	w, _ := v.space.Lift(other)
	return v.space.vectorProduct(t, v.Sum, w, sign == lang.Dot)
}

func (v vectorial) Exactly() (core.Value, bool) {
	was := v.Exact
	v.Exact = true
	return v, was
}

// Cofactor takes the brackets as the factors of a product of vectors.
func (v vectorial) Cofactor(t *core.Thread, monomial core.Value) (core.Value, bool, error) {
	m, _ := v.space.Lift(monomial)
	if len(m.Lead().Mono.Brackets()) > 0 || orthogonal.IsScalar(v.Sum) {
		return nil, false, nil
	}
	word := m.Lead().Mono.Word()
	sum, err := linear.Map(t.Run, v.Sum, func(out *linear.Builder[orthogonal.Monomial], term linear.Term[orthogonal.Monomial]) (err error) {
		if !slices.Equal(term.Mono.Word(), word) {
			return nil
		}
		product := orthogonal.Constant(term.Coef)
		for _, row := range term.Mono.Brackets() {
			var factor orthogonal.Poly
			if factor, err = orthogonal.Bracket(t.Run, orthogonal.Word(row.Points()...)); err == nil {
				product, err = orthogonal.Mul(t.Run, product, factor)
			}
			if err != nil {
				return err
			}
		}
		out.AddScaled(m.Lead().Coef.Pow(-1), product)
		return nil
	})
	return v.space.Wrap(sum), true, err
}

func (vectorial) StandsForPoints() bool { return true }

func (s *euclidean) vectorProduct(t *core.Thread, a, b orthogonal.Poly, inner bool) (core.Value, error) {
	ab, err := orthogonal.Mul(t.Run, a, b)
	if err != nil {
		return nil, err
	}
	if inner {
		ab, err = orthogonal.Bracket(t.Run, ab.Neg())
		return s.Wrap(ab), err
	}
	ba, err := orthogonal.Mul(t.Run, b, a)
	return s.Wrap(ab.Sub(ba).Scale(number.Int(2).Pow(-1))), err
}

// euclidean is the space of "use orthogonal". It is also the ring of its values.
type euclidean struct{ roster.Roster }

func (*euclidean) Describe() string { return "orthogonal 3-space" }

func hasNoScalarPart(t *core.Thread, p orthogonal.Poly) (bool, error) {
	scalar, err := orthogonal.Bracket(t.Run, p)
	if err != nil {
		return false, err
	}
	return orthogonal.Vanishes(t.Run.Quiet(), scalar)
}
