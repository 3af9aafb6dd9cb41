package brackets

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/eval/internal/scalars"
	"alg/eval/internal/sums"
	"alg/lang"
)

// renaming reads the pairs of substitute.
func (s *Space) renaming(c *core.Call, pairs []core.Pair) (map[bracket.Point]bracket.Point, error) {
	return byPoint(s, c, pairs, func(e lang.Expr) (bracket.Point, error) { return s.OnePoint(c.Thread, e, c.Env) })
}

// byPoint reads pairs whose left sides are different points.
func byPoint[T any](s *Space, c *core.Call, pairs []core.Pair, read func(lang.Expr) (T, error)) (map[bracket.Point]T, error) {
	return core.ByName(c, pairs, func(e lang.Expr) (bracket.Point, error) { return s.OnePoint(c.Thread, e, c.Env) }, read)
}

func (b brackets) Substitute(c *core.Call, pairs []core.Pair) (core.Value, error) {
	images, err := b.space.images(c, pairs)
	if err != nil {
		return nil, err
	}
	names := map[bracket.Point]bracket.Point{}
	for p, image := range images {
		tree, ok := cayley.AsTree(image)
		if !ok || tree.Op != cayley.OpPoint {
			return b.asGeometric().Substitute(c, pairs)
		}
		names[p] = tree.Point
	}
	return b.Result(bracket.Replace(c.Run, b.Sum, func(r bracket.Row) (bracket.Poly, error) {
		return bracket.Of(r.Rename(names).Points()...), nil
	}))
}

// coordinates reads the pairs of at, which give all points equally many, and adds those of the frame. It also estimates the bits of
// a bracket.
func (s *Space) coordinates(c *core.Call, x *scalars.Indeterminates, pairs []core.Pair) (map[bracket.Point][]number.Rat, int, error) {
	size, bits := s.size, 0
	coordinates, err := byPoint(s, c, pairs, func(e lang.Expr) (row []number.Rat, err error) {
		defer func(own core.Space) { c.Space = own }(c.Space)
		c.Space = cmp.Or(c.Caller, c.Space)
		row, err = x.Coordinates(e, c.Env, size)
		size = len(row)
		for _, x := range row {
			bits = max(bits, x.BitLen())
		}
		return row, err
	})
	for _, p := range slices.SortedFunc(maps.Keys(coordinates), bracket.Point.Compare) {
		if s.IsFixed(p) && !slices.EqualFunc(coordinates[p], s.fixed[p], number.Rat.Equal) {
			err = cmp.Or(err, fmt.Errorf("the point %v has other coordinates already", p))
		}
	}
	for i := 0; i < len(s.frame) && err == nil; i++ {
		coordinates[s.frame[i]] = s.fixed[s.frame[i]]
	}
	return coordinates, size * bits, err
}

func (b brackets) At(c *core.Call, pairs []core.Pair) (core.Value, error) {
	if b.space.Constrains(b.Sum) {
		return b.asGeometric().At(c, pairs)
	}
	x := scalars.NewIndeterminates(c.Thread)
	coordinates, bits, err := b.space.coordinates(c, x, pairs)
	if err != nil {
		return nil, err
	}
	if float64(bits)*float64(b.Degree()) > 4*core.MaxBits {
		return nil, core.ErrDigits
	}
	run := c.Run
	if !x.IsEmpty() || c.HasParameters() {
		bits = math.MaxInt32 // a product of short polynomials may be long
	}
	r, err := core.Detached(c.Thread, bits*b.Degree(), func() (number.Rat, error) {
		r, err := bracket.At(run, b.Sum, coordinates)
		if r.BitLen() > core.MaxBits {
			err = core.ErrDigits
		}
		return r, err
	})
	if err != nil {
		return nil, err
	}
	return x.Value(r)
}

// images reads the pairs of substitute.
func (s *Space) images(c *core.Call, pairs []core.Pair) (map[bracket.Point]cayley.Expr, error) {
	return byPoint(s, c, pairs, func(e lang.Expr) (cayley.Expr, error) {
		entries, err := s.appendEntry(c.Thread, nil, e, c.Env, false)
		if err != nil {
			return cayley.Expr{}, err
		}
		image, err := s.Join(c.Thread, entries)
		if err != nil {
			return cayley.Expr{}, err
		}
		if g := image.(Geometric); g.Grade == 1 {
			return g.Sum, nil
		}
		return cayley.Expr{}, lang.Errorf(e.Position(), "a point cannot be replaced by %s", core.Article(image))
	})
}

func (g Geometric) Substitute(c *core.Call, pairs []core.Pair) (core.Value, error) {
	images, err := g.Space.images(c, pairs)
	if err != nil {
		return nil, err
	}
	return g.Result(g.Space.Cayley().Substitute(c.Run, g.Sum, images))
}

func (g Geometric) At(c *core.Call, pairs []core.Pair) (core.Value, error) {
	if g.Space.needsScene(g.Sum) {
		return g.Space.TermAt(c, g.Space.Term(g), pairs)
	}
	x := scalars.NewIndeterminates(c.Thread)
	coordinates, _, err := g.Space.coordinates(c, x, pairs)
	if err != nil {
		return nil, err
	}
	size := g.Space.Cayley().Size
	for p, v := range coordinates {
		if len(v) != size {
			return nil, fmt.Errorf("the points need %d coordinates each, not %d", size, len(coordinates[p]))
		}
	}
	row, err := g.Space.Construction.At(c.Run, g.Sum, coordinates)
	if c.Run.TakeAssumed(); err != nil { // points that stay on a flat in general do so at all values
		return nil, err
	}
	if len(row) == 0 {
		row = make([]number.Rat, int(number.EstimateBinomial(size, g.Grade)+0.5))
	}
	if g.Grade%size == 0 {
		return x.Value(row[0])
	}
	return x.List(row)
}

func (f tableaux) Substitute(c *core.Call, pairs []core.Pair) (core.Value, error) {
	names, err := f.space.renaming(c, pairs)
	if err != nil {
		return nil, err
	}
	return f.Result(linear.Map(c.Run, f.Sum, func(out *linear.Builder[bracket.Tableau], t linear.Term[bracket.Tableau]) error {
		rows := t.Mono.Rows()
		for i, r := range rows {
			rows[i] = r.Rename(names)
		}
		out.Add(t.Coef, bracket.NewTableau(rows...))
		return nil
	}))
}

func (f tableaux) At(c *core.Call, pairs []core.Pair) (core.Value, error) {
	p, err := bracket.FromTableaux(c.Run, f.Sum)
	if err != nil {
		return nil, err
	}
	return brackets{sums.Combination[bracket.Monomial]{Family: BracketRing{f.space}, Sum: p}, f.space}.At(c, pairs)
}

// fromCoordinates takes parameters or generators for coordinates. In a ring, the result belongs to a space of its own.
func fromCoordinates(c *core.Call) (core.Value, error) {
	x := scalars.NewIndeterminates(c.Thread)
	v, err := c.Value(0)
	pairs, errPairs := c.Pairs(1)
	if err = cmp.Or(err, errPairs); err != nil {
		return nil, err
	}
	s, ok := c.Space.(*Space)
	if !ok {
		s = newProjective(0)
	}
	size := s.size
	names, err := byPoint(s, c, pairs, func(e lang.Expr) (names []string, err error) {
		row, err := x.Coordinates(e, c.Env, size)
		for _, coordinate := range row {
			own := polynomial.Names(coordinate)
			if len(own) != 1 || !coordinate.Equal(polynomial.Parameter(own[0])) {
				return nil, lang.Errorf(e.Position(), "each coordinate must be a parameter or a generator")
			}
			names = append(names, own[0])
		}
		if size = len(row); size == 0 && err == nil {
			err = lang.Errorf(e.Position(), "a point needs coordinates")
		}
		return names, err
	})
	if err != nil {
		return nil, err
	}
	return core.Elementwise(c.Thread, v, func(v core.Value) (core.Value, error) {
		f, err := x.Number(v)
		if z, ok := v.(interface{ HasZeroDivisors() bool }); err == nil && (!x.Modulus.IsZero() || ok && z.HasZeroDivisors()) {
			err = errors.New("brackets are found over the rationals, and in no quotient")
		}
		if err != nil {
			return nil, c.At(c.Args[0].Pos, err)
		}
		parts := []number.Rat{f}
		if holdsAny(f.Den(), names) { // in lowest terms, both parts of an invariant are invariants
			parts = []number.Rat{f.Num(), f.Den()}
		}
		values := make([]core.Value, len(parts))
		for i, part := range parts {
			if values[i], err = s.invariant(c, part, names); values[i] == nil {
				return core.Truth(false), err
			}
		}
		if len(values) == 1 {
			return values[0], nil
		}
		return c.Binary(lang.Over, values[0], values[1])
	})
}

func holdsAny(f number.Rat, coordinates map[bracket.Point][]string) bool {
	for _, names := range coordinates {
		if slices.ContainsFunc(polynomial.Names(f), func(name string) bool { return slices.Contains(names, name) }) {
			return true
		}
	}
	return false
}

// invariant returns a polynomial in the coordinates as one in brackets, or nil if it is none.
func (s *Space) invariant(c *core.Call, f number.Rat, coordinates map[bracket.Point][]string) (core.Value, error) {
	var p bracket.Poly
	found, err := core.Abandonable(c.Thread, func() (found bool, err error) {
		p, found, err = bracket.FromCoordinates(c.Run, f, coordinates)
		return found, err
	})
	if !found {
		return nil, err
	}
	for _, t := range p.Terms() {
		if slices.ContainsFunc(polynomial.Names(t.Coef), func(name string) bool { return strings.HasPrefix(name, core.Hidden) }) {
			return nil, c.Errorf(0, "this has a generator that is no coordinate").WithHint("only parameters can stand in the coefficients of brackets")
		}
	}
	return BracketRing{s}.Wrap(p), nil
}
