package tensors

import (
	"cmp"
	"errors"
	"slices"

	"alg/algebra/polynomial"
	"alg/algebra/ricci"
	"alg/algebra/steps"
	"alg/eval/internal/core"
	"alg/eval/internal/sums"
	"alg/lang"
	"alg/lang/figure"
)

// field is a tensor of a space that is no number.
type field struct {
	sums.Combination[ricci.Monomial]
	bundle
	written []string // as of a [tensor]
}

var _ core.Polynomial = field{}

// bundle is what the terms of a field share.
type bundle struct {
	free  []string
	style spelling
	space *space
}

func (b bundle) Home() core.Space { return b.space }

func (b bundle) Wrap(p ricci.Poly) core.Value { return b.wrapped(p, nil) }

func (b bundle) wrapped(p ricci.Poly, written []string) core.Value {
	if p.IsZero() || p.Lead().Mono == (ricci.Monomial{}) {
		return core.Rational{Rat: p.Coefficient(ricci.Monomial{})}
	}
	return field{Combination: sums.Combination[ricci.Monomial]{Family: b, Sum: p}, bundle: b, written: written}
}

// value returns x as the kind of value that the space has.
func (s *space) value(x ricci.Tensor, style spelling, written []string) core.Value {
	style.upper = slices.DeleteFunc(slices.Clone(style.upper), func(name string) bool { return !slices.Contains(x.Free, name) })
	if !s.isInUse() {
		plain, _ := x.Algebraic() // nothing else can be made here
		return frame{x.Free, style}.wrapped(plain.Poly, written)
	}
	return bundle{x.Free, style, s}.wrapped(x.Poly, written)
}

// lift returns a number or a tensor as one of the space.
func (s *space) lift(t *core.Thread, v core.Value) (ricci.Tensor, error) {
	switch x := v.(type) {
	case core.Rational:
		return ricci.Constant(x.Rat), nil
	case tensor:
		return s.calculus.FromRiemann(t.Run, x.plain())
	case field:
		if x.space != s {
			return ricci.Tensor{}, core.Belongs(v, t.Space)
		}
		return x.plain(), nil
	}
	return ricci.Tensor{}, errors.New("expected a tensor, not " + core.Describe(v))
}

// notes returns how a value is spelt, and the dummy indices of the product that it is.
func notes(v core.Value) (spelling, []string) {
	switch x := v.(type) {
	case tensor:
		return x.style, x.written
	case field:
		return x.style, x.written
	}
	return spelling{}, nil
}

// adopted returns a number or a tensor as a value of the space.
func (s *space) adopted(t *core.Thread, v core.Value) (core.Value, error) {
	old, ok := v.(tensor)
	if !ok || !s.isInUse() {
		return v, nil
	}
	x, err := s.lift(t, old)
	return s.value(x, old.style, old.written), err
}

func (x field) Home() core.Space { return x.space }

func (x field) Commutes() bool { return len(x.free) == 0 }

func (field) Kind() string { return "tensor" }

func (field) FollowsFraction(bool) bool { return true }

func (x field) Closed() core.Value { return withWritten(x, nil) }

func (x field) plain() ricci.Tensor { return ricci.Tensor{Free: x.free, Poly: x.Sum} }

func (b bundle) Lift(v core.Value) (ricci.Poly, bool) {
	if !tensorial(v) || core.IsList(v) || core.Belongs(v, b.space) != nil {
		return ricci.Poly{}, false
	}
	x, err := b.space.lift(&core.Thread{}, v)
	return x.Poly, err == nil && (x.Poly.IsZero() || slices.Equal(x.Free, b.free))
}

// Mul serves the powers of scalars.
func (b bundle) Mul(t *core.Thread, p, q ricci.Poly) (ricci.Poly, error) {
	product, err := b.space.calculus.Mul(t.Run, ricci.Tensor{Poly: p}, ricci.Tensor{Poly: q})
	return product.Poly, err
}

func (bundle) DegreeOf(m ricci.Monomial) int { return m.Degree() }

func (b bundle) NormalForm(t *core.Thread, p ricci.Poly) (ricci.Poly, error) {
	return b.form(t, b.space.calculus.Normal, p)
}

func (x field) Vanishes(t *core.Thread) (bool, error) {
	vanishes, err := x.Combination.Vanishes(t)
	if err == nil && !vanishes {
		x.space.doubtIndependence(t)
	}
	return vanishes, err
}

// doubtIndependence gives a note where it is not certain that what has a normal form other than 0 does not vanish.
func (s *space) doubtIndependence(t *core.Thread) {
	if !s.calculus.Decides() {
		t.Note(t.Pos, "the assumed equations mix orders, so a relation that follows only from higher derivatives than these may be missed")
	}
}

// form runs an algorithm, and gives its steps the spelling of the bundle.
func (b bundle) form(t *core.Thread, find func(*steps.Run, ricci.Tensor) (ricci.Tensor, error), p ricci.Poly) (ricci.Poly, error) {
	run := t.Run.Nested()
	form, err := find(run, ricci.Tensor{Free: b.free, Poly: p})
	if err == nil {
		b.speller().record(t, run)
	}
	return form.Poly, err
}

func (b bundle) speller() speller { return speller{frame{b.free, b.style}, b.space} }

func (x field) Dependence(t *core.Thread, elements []core.Value, rankOnly bool) (*core.Dependence, error) {
	if slices.ContainsFunc(elements, func(v core.Value) bool { return !tensorial(v) || core.IsList(v) }) {
		return nil, nil
	}
	vectors := make([]ricci.Poly, len(elements))
	for i, e := range elements {
		y, err := x.space.lift(t, e)
		if err == nil {
			_, err = ricci.Add(x.plain(), y)
		}
		if err == nil {
			vectors[i], err = apartIn(t, x.bundle, y.Poly)
		}
		if err != nil {
			return nil, err
		}
	}
	run := t.Run.Nested()
	d, err := sums.DependenceOf(t, run, vectors, rankOnly)
	if err == nil {
		x.space.doubtIndependence(t)
		x.speller().record(t, run)
	}
	return d, err
}

// apartIn returns the normal form of one of several tensors, with its steps under one of their own.
func apartIn(t *core.Thread, b bundle, p ricci.Poly) (ricci.Poly, error) {
	outer := t.Run
	t.Run = outer.Nested()
	form, err := b.NormalForm(t, p)
	if inner := t.Run.Steps(); inner != nil && err == nil {
		outer.Record(steps.Step{Rule: "element", Using: []steps.Identity{{Left: b.speller().spell(p), Right: b.speller().spell(form)}}, Steps: inner})
	}
	t.Run = outer
	return form, err
}

func (x field) Binary(t *core.Thread, op lang.Op, left, right core.Value) (core.Value, error) {
	if !tensorial(left) || !tensorial(right) || core.IsList(left) || core.IsList(right) {
		return nil, nil
	}
	switch numbers := core.IsNumber(left) || core.IsNumber(right); {
	case op == lang.Plus:
		a, errA := x.space.lift(t, left)
		b, errB := x.space.lift(t, right)
		sum, err := ricci.Add(a, b)
		style := x.style
		if other, _ := notes(right); style.sample == "" {
			style.sample = other.sample
		}
		return x.space.value(sum, style, nil), cmp.Or(errA, errB, err)
	case op == lang.Times && !numbers:
		return x.space.times(t, left, right)
	case op == lang.Raise && len(x.free) > 0 && !core.IsNumber(left):
		if square, err := isSquare(right); err != nil {
			return nil, err
		} else if square {
			v, err := x.space.times(t, x.Closed(), x.Closed())
			return withWritten(v, nil), err
		}
	}
	v, err := x.Combination.Binary(t, op, left, right)
	if op != lang.Raise {
		v = withWritten(v, x.written)
	}
	return v, err
}

func (s *space) times(t *core.Thread, left, right core.Value) (core.Value, error) {
	x, errX := s.lift(t, left)
	y, errY := s.lift(t, right)
	styleX, writtenX := notes(left)
	styleY, writtenY := notes(right)
	written, err := dummiesOfProduct(x.Free, writtenX, y.Free, writtenY)
	if err = cmp.Or(errX, errY, err); err != nil {
		return nil, err
	} else if x.Poly.BitLen()+y.Poly.BitLen() > core.MaxBits+1 {
		return nil, core.ErrDigits
	}
	product, err := s.calculus.Mul(t.Run, x, y)
	return s.value(product, styleX.merged(styleY, product.Free), written), err
}

// derivative differentiates a value. Its index counts as a factor of the product that is being read.
func (s *space) derivative(t *core.Thread, v core.Value, index lang.Index) (core.Value, error) {
	return core.Elementwise(t, v, func(v core.Value) (core.Value, error) {
		x, err := s.lift(t, v)
		if err != nil {
			return nil, err
		}
		style, written := notes(v)
		if written, err = dummiesOfProduct(x.Free, written, []string{index.Name}, nil); err != nil {
			return nil, err
		}
		x, err = s.calculus.Derivative(t.Run, x, index.Name)
		return s.value(x, style.merged(spellingOf(&lang.Tensor{Indices: []lang.Index{index}}), x.Free), written), err
	})
}

// Freed writes out the Weyl tensor before the dimension is given a value.
func (x field) Freed(t *core.Thread, names []string) (core.Value, error) {
	if !slices.ContainsFunc(polynomial.Names(x.space.calculus.Dimension()), func(name string) bool { return slices.Contains(names, name) }) {
		return x, nil
	}
	t.Note(t.Pos, "only the coefficients change: the result is still one of %s, without the identities of another dimension", x.space.Describe())
	y, err := x.space.calculus.WrittenOut(t.Run, x.plain())
	return x.Wrap(y.Poly), err
}

// algebraic returns a field as an R-tensor, for what only those can do.
func (x field) algebraic(what string) (tensor, error) {
	plain, ok := x.plain().Algebraic()
	if !ok {
		return tensor{}, errors.New(what + " is for polynomials in R alone, without derivatives or other tensors")
	}
	return frame{x.free, x.style}.Wrap(plain.Poly).(tensor), nil
}

func (x field) Figure(t *core.Thread) (*figure.Figure, error) {
	plain, err := x.algebraic("a graph")
	if err != nil {
		return nil, err
	}
	return plain.Figure(t)
}
