package synthetic

import (
	"slices"

	"alg/algebra/binomial"
	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/number"
	"alg/algebra/planar"
	"alg/algebra/steps"
)

const (
	tableBudget = 6_000_000
	maxRows     = 20 // a longer table is no easier to read than coordinates
	maxOnConic  = 8  // the points of a conic whose equations are listed
)

// Binomials is a binomial proof of a scene's claim.
type Binomials struct {
	*binomial.Table
	Named  []planar.Definition // the points that had no name, in order
	causes map[string][]*planar.Term
}

// Causes returns the claims of the construction from which a fact about tangents follows, and nil for any other.
func (b *Binomials) Causes(f binomial.Fact) []*planar.Term { return b.causes[f.Poly.String()] }

// Tabulate returns a binomial proof from the lines, conics and tangents of the construction, or nil if it finds none.
// The function fresh gives names that are not in use.
func Tabulate(run *steps.Run, s *planar.Scene, fresh func() bracket.Point) (*Binomials, error) {
	f := newFigure(run, s)
	if f == nil {
		return nil, run.Err()
	}
	t := &tabulator{figure: f, fresh: fresh, names: map[*point]bracket.Point{}, named: map[bracket.Point]*point{}, causes: map[string][]*planar.Term{}}
	conclusion, found, err := t.conclusion(run)
	if !found || err != nil {
		return nil, err
	}
	problem := binomial.Problem{Points: t.name(f.points...), Facts: t.facts(), Budget: tableBudget, Nonzero: func(r bracket.Row) bool {
		p := r.Points()
		return len(p) == 3 && triangle(t.named[p[0]], t.named[p[1]], t.named[p[2]])
	}}
	table, err := binomial.Search(run, problem, conclusion)
	if table == nil || len(table.Rows) > maxRows || err != nil {
		return nil, err
	}
	b := &Binomials{Table: table, causes: t.causes}
	for _, p := range f.points {
		mentions := func(e binomial.Equation) bool {
			return slices.Contains(slices.Concat(e.Fact.Points, bracket.PointsOf(bracket.Brackets(e.Left))), t.names[p])
		}
		if p.term.Op != planar.Named && (mentions(table.Conclusion) || slices.ContainsFunc(table.Rows, mentions)) {
			b.Named = append(b.Named, planar.Definition{Point: t.names[p], Locus: p.term})
		}
	}
	return b, nil
}

type tabulator struct {
	*figure
	fresh  func() bracket.Point
	names  map[*point]bracket.Point
	named  map[bracket.Point]*point
	causes map[string][]*planar.Term // by the polynomial of a fact
}

func (t *tabulator) name(points ...*point) (names []bracket.Point) {
	for _, p := range points {
		if _, known := t.names[p]; !known && p.term.Op == planar.Named {
			t.names[p] = p.term.Point
		} else if !known {
			t.names[p] = t.fresh()
		}
		names, t.named[t.names[p]] = append(names, t.names[p]), p
	}
	return names
}

func (t *tabulator) fact(kind binomial.Kind, points ...*point) binomial.Fact {
	return binomial.Fact{Kind: kind, Points: t.name(points...)}
}

// conclusion returns a fact that implies the claim.
func (t *tabulator) conclusion(run *steps.Run) (f binomial.Fact, found bool, err error) {
	switch claim := t.Claim; {
	case claim.Op == planar.Exact && claim.Kind == planar.Scalar:
		p, err := cayley.Space{Size: 3}.Brackets(run.Quiet(), claim.Expr)
		if err != nil || p.HasParameters() || p.Len() != 2 {
			return f, false, err
		}
		f, err = binomial.FactOf(run, p)
		return f, true, err
	case claim.Op == planar.Collinear:
		points, _ := t.parts(claim)
		return t.fact(binomial.Dependent, points...), len(choices(points, 3)) == 1, nil
	case claim.Op == planar.Concurrent:
		var ends []*point
		for _, line := range claim.Args {
			if two := choices(t.curve(line).points, 2); len(two) > 0 {
				ends = append(ends, two[0]...)
			}
		}
		if len(choices(ends, 6)) == 1 {
			return t.fact(binomial.Concurrent, ends...), true, nil
		}
	}
	p, c := t.incidence(t.Claim)
	if p == nil {
		return f, false, nil
	} else if t.Claim.Op != planar.OnConic {
		if two := choices(c.others(p), 2); len(two) > 0 {
			return t.fact(binomial.Dependent, append(two[0], p)...), true, nil
		}
	} else if c.term.Op == planar.ConicThrough {
		five, _ := t.parts(c.term)
		return t.fact(binomial.Conic, append(five, p)...), !slices.Contains(five, p), nil
	}
	return f, false, nil
}

func (t *tabulator) facts() (facts []binomial.Fact) {
	for _, k := range t.conics {
		for _, six := range choices(k.points[:min(len(k.points), maxOnConic)], 6) {
			facts = append(facts, t.fact(binomial.Conic, six...))
		}
	}
	for _, touch := range t.tangents {
		for _, x := range touch.line.others(touch.at) {
			facts = append(facts, t.limits(touch, x)...)
		}
		for _, two := range choices(touch.line.root().points, 2) {
			facts = append(facts, t.harmonics(touch, two[0], two[1])...)
		}
	}
	for _, l := range t.lines {
		for _, three := range choices(l.points, 3) {
			facts = append(facts, t.fact(binomial.Dependent, three...))
		}
	}
	return facts
}

// binomial returns the fact that one product of brackets is k times another.
func (t *tabulator) binomial(left [][3]*point, k int64, right [][3]*point, causes ...*planar.Term) binomial.Fact {
	sides := [2]bracket.Poly{bracket.Constant(number.Int(1)), bracket.Constant(number.Int(k))}
	for i, rows := range [2][][3]*point{left, right} {
		for _, r := range rows {
			sides[i], _ = bracket.Mul(nil, sides[i], bracket.Of(t.name(r[:]...)...)) // a nil run never fails
		}
	}
	p := sides[0].Sub(sides[1])
	t.causes[p.String()] = causes
	return binomial.Fact{Kind: binomial.Vanishing, Points: bracket.PointsOf(bracket.Brackets(p)), Poly: p}
}

func (t *tabulator) term(p *point) *planar.Term { return planar.Name(t.name(p)[0]) }

func (t *tabulator) onTangent(touch tangency, x *point) *planar.Term {
	return build(planar.OnLine, planar.Condition, t.term(x), touch.line.term)
}

// limits returns the conic's binomials in which a sixth point has come to the point of contact, from the direction of x.
func (t *tabulator) limits(touch tangency, x *point) (facts []binomial.Fact) {
	a, others := touch.at, touch.conic.others(touch.at)
	for _, p := range choices(others[:min(len(others), 5)], 4) {
		for _, i := range [6][4]int{{0, 1, 2, 3}, {0, 2, 1, 3}, {0, 1, 3, 2}, {1, 0, 2, 3}, {1, 0, 3, 2}, {2, 0, 3, 1}} {
			b, c, d, e := p[i[0]], p[i[1]], p[i[2]], p[i[3]]
			facts = append(facts, t.binomial([][3]*point{{a, b, x}, {a, c, d}, {a, d, e}, {b, c, e}}, 1, [][3]*point{{a, d, x}, {a, b, c}, {a, b, e}, {c, d, e}}, t.onTangent(touch, x)))
		}
	}
	return facts
}

// harmonics says that at a point A of a conic, the tangent XY and the line to the pole of BC part AB and AC harmonically.
func (t *tabulator) harmonics(touch tangency, x, y *point) (facts []binomial.Fact) {
	for _, second := range t.tangents {
		for _, third := range t.tangents {
			a, b, c := touch.at, second.at, third.at
			if k := touch.conic.root(); second.conic.root() != k || third.conic.root() != k || !triangle(a, b, c) {
				continue
			}
			for _, pole := range shared(second.line.root(), third.line.root()) {
				chord := planar.FromCayley(cayley.Flat(t.name(b, c)...), 2)
				isPole := build(planar.Equal, planar.Condition, t.term(pole), build(planar.Pole, planar.Point, second.line.term.Args[0], chord))
				isTangent := build(planar.Equal, planar.Condition, planar.FromCayley(cayley.Flat(t.name(x, y)...), 2), touch.line.term)
				facts = append(facts, t.binomial([][3]*point{{x, y, pole}, {a, b, c}}, 2, [][3]*point{{x, y, c}, {a, b, pole}}, isTangent, isPole))
			}
		}
	}
	return facts
}
