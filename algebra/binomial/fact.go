package binomial

import (
	"math/rand/v2"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Kind is what a fact says of its points.
type Kind int

// The kinds of fact.
const (
	Dependent  Kind = iota // they are collinear or coplanar
	Concurrent             // the lines through the first two, the next two and the last two have a point in common
	Conic                  // the six lie on a conic
	Vanishing              // the polynomial is zero
)

// Fact is a hypothesis or a conclusion.
type Fact struct {
	Kind   Kind
	Points []bracket.Point
	Poly   bracket.Poly // only for the kind Vanishing
}

// form is an equation between two products of brackets, whose points are in any order.
type form struct {
	left, right [][]bracket.Point
	scale       number.Rat      // if it is not 0, left == scale*right
	cofactor    []bracket.Point // for dependent points: the sides differ by their bracket times this one
}

func product(rows ...[]bracket.Point) bracket.Poly {
	sign, sorted := 1, make([]bracket.Row, len(rows))
	for i, points := range rows {
		r, s := bracket.SortedRow(points...)
		if sorted[i], sign = r, sign*s; s == 0 {
			return bracket.Poly{}
		}
	}
	return bracket.Product(sorted...).Poly().Scale(number.Int(int64(sign)))
}

func (f form) sides() (left, right bracket.Poly) {
	if !f.scale.IsZero() {
		return product(f.left...), product(f.right...).Scale(f.scale)
	}
	return product(f.left...), product(f.right...)
}

// Value returns the polynomial that vanishes when the fact holds. It is that of collinear, coplanar, concurrent or conic.
func (f Fact) Value() bracket.Poly {
	switch f.Kind {
	case Dependent:
		return bracket.Of(f.Points...)
	case Vanishing:
		return f.Poly
	}
	left, right := f.forms(nil)[0].sides()
	return left.Sub(right)
}

// forms returns the binomials of a fact. Those of dependent points, which fill a bracket, take two of the others.
func (f Fact) forms(others []bracket.Point) (forms []form) {
	rows := func(places ...[3]int) (rows [][]bracket.Point) {
		for _, r := range places {
			rows = append(rows, []bracket.Point{f.Points[r[0]], f.Points[r[1]], f.Points[r[2]]})
		}
		return rows
	}
	switch f.Kind {
	case Dependent:
		return f.pluckerForms(others)
	case Concurrent:
		for i := 0; i < 6; i += 2 {
			a, c, e := i, (i+2)%6, (i+4)%6
			forms = append(forms, form{left: rows([3]int{a, c, c + 1}, [3]int{a + 1, e, e + 1}), right: rows([3]int{a + 1, c, c + 1}, [3]int{a, e, e + 1})})
		}
	case Conic: // one for each way to pair the points: each side has four faces of that octahedron
		for _, m := range pairings {
			a, b, c, d, e, f := m[0], m[2], m[4], m[5], m[3], m[1]
			forms = append(forms, form{
				left:  rows([3]int{a, b, c}, [3]int{a, d, e}, [3]int{b, d, f}, [3]int{c, e, f}),
				right: rows([3]int{d, e, f}, [3]int{b, c, f}, [3]int{a, c, e}, [3]int{a, b, d}),
			})
		}
	case Vanishing:
		if terms := f.Poly.Terms(); len(terms) == 2 {
			forms = []form{{left: pointsOfRows(terms[0].Mono), right: pointsOfRows(terms[1].Mono), scale: terms[1].Coef.Quo(terms[0].Coef).Neg()}}
		}
	}
	return forms
}

func pointsOfRows(m bracket.Monomial) (rows [][]bracket.Point) {
	for _, r := range m.Rows() {
		rows = append(rows, r.Points())
	}
	return rows
}

// pluckerForms returns what [Sab] = 0 leaves of the relations [Sac][Sbd] - [Sad][Sbc] = [Sab][Scd].
func (f Fact) pluckerForms(others []bracket.Point) (forms []form) {
	others = without(others, f.Points...)
	for _, ab := range subsets(f.Points, 2) {
		shared := without(f.Points, ab...)
		row := func(x, y bracket.Point) []bracket.Point { return with(shared, x, y) }
		for _, cd := range subsets(others, 2) {
			a, b, c, d := ab[0], ab[1], cd[0], cd[1]
			forms = append(forms, form{left: [][]bracket.Point{row(a, c), row(b, d)}, right: [][]bracket.Point{row(a, d), row(b, c)}, cofactor: row(c, d)})
		}
	}
	return forms
}

// pairings are the 15 ways to part six places into pairs. The first gives the conic's usual form.
var pairings = [15][6]int{
	{0, 5, 1, 4, 2, 3}, {0, 5, 1, 3, 2, 4}, {0, 5, 1, 2, 3, 4}, {0, 4, 1, 5, 2, 3}, {0, 4, 1, 3, 2, 5},
	{0, 4, 1, 2, 3, 5}, {0, 3, 1, 5, 2, 4}, {0, 3, 1, 4, 2, 5}, {0, 3, 1, 2, 4, 5}, {0, 2, 1, 5, 3, 4},
	{0, 2, 1, 4, 3, 5}, {0, 2, 1, 3, 4, 5}, {0, 1, 2, 5, 3, 4}, {0, 1, 2, 4, 3, 5}, {0, 1, 2, 3, 4, 5},
}

// FactOf says what the vanishing of a polynomial in full brackets means, however that is written.
func FactOf(run *steps.Run, p bracket.Poly) (Fact, error) {
	rows := bracket.Brackets(p)
	points := bracket.PointsOf(rows)
	var candidates []Fact
	switch degree := bracket.Degree(p); {
	case degree == 1 && p.Len() == 1:
		return Fact{Kind: Dependent, Points: points}, nil
	case len(points) != 6 || rows[0].Len() != 3:
	case degree == 4:
		candidates = []Fact{{Kind: Conic, Points: points}}
	case degree == 2:
		for _, m := range pairings {
			candidates = append(candidates, Fact{Kind: Concurrent, Points: at(points, m[:])})
		}
	}
	for _, f := range candidates {
		if c, err := ratio(run, p, f.Value()); err != nil || !c.IsZero() {
			return f, err
		}
	}
	return Fact{Kind: Vanishing, Points: points, Poly: p}, nil
}

// ratio returns the number c for which p is c*q by the syzygies, or 0 if it finds none. A sample proposes it.
func ratio(run *steps.Run, p, q bracket.Poly) (c number.Rat, err error) {
	random, sample := rand.New(rand.NewPCG(5, 8)), map[bracket.Point][]number.Rat{}
	for _, x := range bracket.PointsOf(bracket.Brackets(p, q)) {
		for range maxSize {
			sample[x] = append(sample[x], number.Int(random.Int64N(1<<30)))
		}
	}
	den, err := bracket.At(run, q, sample)
	if err != nil || den.IsZero() {
		return c, err
	}
	num, err := bracket.At(run, p, sample)
	if err != nil {
		return c, err
	}
	if equal, err := bracket.Vanishes(run.Quiet(), p.Sub(q.Scale(num.Quo(den)))); !equal {
		return c, err
	}
	return num.Quo(den), nil
}

func at[T any](all []T, places []int) []T {
	chosen := make([]T, len(places))
	for i, k := range places {
		chosen[i] = all[k]
	}
	return chosen
}

func subsets(points []bracket.Point, k int) (all [][]bracket.Point) {
	if k > len(points) {
		return nil
	}
	for places := range number.Subsets(len(points), k) {
		all = append(all, at(points, places))
	}
	return all
}

func with(points []bracket.Point, more ...bracket.Point) []bracket.Point {
	return slices.Concat(points, more)
}

func without(points []bracket.Point, fewer ...bracket.Point) []bracket.Point {
	return slices.DeleteFunc(slices.Clone(points), func(p bracket.Point) bool { return slices.Contains(fewer, p) })
}

func common(points, others []bracket.Point) []bracket.Point {
	return without(points, without(points, others...)...)
}

func union(points, more []bracket.Point) []bracket.Point {
	return slices.Compact(slices.SortedFunc(slices.Values(with(points, more...)), bracket.Point.Compare))
}
