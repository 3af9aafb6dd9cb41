// Package synthetic finds short proofs for the claims of a scene, from what its construction states: [Chase] by directed
// angles, and [Tabulate] by binomials in brackets. Both are integer combinations of equations, and neither is complete.
//
// Every equation follows from the construction by a named rule. A sample modulo a prime only shows that what must not
// vanish does not, and proposes lemmas, which are then proved.
package synthetic

import (
	"slices"

	"alg/algebra/cayley"
	"alg/algebra/number"
	"alg/algebra/planar"
	"alg/algebra/steps"
)

// maxPoints bounds a figure, since the search is over its quadruples.
const maxPoints = 24

type point struct {
	term *planar.Term
	at   []number.Residue
}

// curve is a line, or a conic, with the points that the construction puts on it.
type curve struct {
	term   *planar.Term // nil for a circle that is only known by its center
	points []*point
	same   *curve // that has taken its place
	center *point
	circle bool
}

func (c *curve) root() *curve {
	for c.same != nil {
		c = c.same
	}
	return c
}

func (c *curve) has(points ...*point) bool {
	return !slices.ContainsFunc(points, func(p *point) bool { return !slices.Contains(c.root().points, p) })
}

func (c *curve) add(points ...*point) {
	for _, p := range points {
		if c = c.root(); !c.has(p) {
			c.points = append(c.points, p)
		}
	}
}

// bearing says that two lines are parallel, or perpendicular.
type bearing struct {
	first, second *curve
	right         bool
}

type tangency struct {
	line, conic *curve
	at          *point
}

// mirror is a line whose points are equally far from two others.
type mirror struct {
	line *curve
	ends [2]*point
}

// figure is what a construction states.
type figure struct {
	*planar.Scene
	sample        func(*planar.Term) []number.Residue
	points        []*point
	lines, conics []*curve
	bearings      []bearing
	tangents      []tangency
	mirrors       []mirror
	midpoints     [][3]*point // the middle one first
	poles         map[*point][2]*curve
	byTerm        map[string]*point
	curves        map[string]*curve
	unfit         bool // it is too large, or an object has no sample
}

// newFigure returns nil if the scene is unfit for a search.
func newFigure(run *steps.Run, s *planar.Scene) *figure {
	size := 0
	if s.Walk(func(*planar.Term) { size++ }); len(s.Points) > maxPoints || size > 20*maxPoints {
		return nil
	}
	f := &figure{Scene: s, sample: s.Sampler(run), byTerm: map[string]*point{}, curves: map[string]*curve{}, poles: map[*point][2]*curve{}}
	for _, p := range s.Points {
		f.point(planar.Name(p))
	}
	s.Claim.Walk(func(t *planar.Term) {
		switch t.Kind {
		case planar.Point:
			f.point(t)
		case planar.Line, planar.Conic:
			f.curve(t)
		}
	})
	if f.unfit {
		return nil
	}
	f.close()
	return f
}

// build is [planar.New] for terms that are known to be short.
func build(op planar.Op, kind planar.Kind, args ...*planar.Term) *planar.Term {
	t, _ := planar.New(op, kind, args...)
	return t
}

func join(p, q *point) *planar.Term {
	if p.term.Op == planar.Named && q.term.Op == planar.Named {
		return planar.FromCayley(cayley.Flat(p.term.Point, q.term.Point), 2)
	}
	return build(planar.Join, planar.Line, p.term, q.term)
}

func (f *figure) point(t *planar.Term) *point {
	p := f.byTerm[t.String()]
	if p != nil {
		return p
	}
	p = &point{t, f.sample(t)}
	f.byTerm[t.String()], f.points = p, append(f.points, p)
	if f.unfit = f.unfit || p.at == nil || len(f.points) > maxPoints; f.unfit {
		return p
	}
	if d, constructed := f.Definition(t.Point); t.Op != planar.Named {
		f.place(p, t)
	} else if constructed && d.On {
		f.curve(d.Locus).add(p)
	} else if constructed {
		if f.byTerm[d.Locus.String()] == nil {
			f.byTerm[d.Locus.String()] = p
		}
		f.place(p, d.Locus)
	}
	return p
}

// through returns the line of two different points.
func (f *figure) through(p, q *point) *curve {
	if i := slices.IndexFunc(f.lines, func(l *curve) bool { return l.has(p, q) }); i >= 0 {
		return f.lines[i].root()
	}
	f.lines = append(f.lines, &curve{term: join(p, q), points: []*point{p, q}})
	return f.lines[len(f.lines)-1]
}

func (f *figure) equidistant(center *point, points ...*point) {
	f.conics = append(f.conics, &curve{center: center, points: points, circle: true})
}

// place notes what it means that p is at t.
func (f *figure) place(p *point, t *planar.Term) {
	points, curves := f.parts(t)
	if f.unfit {
		return
	}
	onLine := func(a, b *point) {
		if apart(a, b) {
			f.through(a, b).add(p)
		}
	}
	switch t.Op {
	case planar.Meet:
		curves[0].add(p)
		curves[1].add(p)
	case planar.Between:
		onLine(points[0], points[1])
	case planar.Conjugate:
		onLine(points[1], points[2])
	case planar.Midpoint, planar.MirrorInPoint:
		three := [3]*point{p, points[0], points[1]}
		if onLine(points[0], points[1]); t.Op == planar.MirrorInPoint {
			three = [3]*point{points[1], points[0], p}
		}
		f.midpoints = append(f.midpoints, three)
		f.equidistant(three[0], three[1], three[2])
	case planar.Foot, planar.MirrorInLine:
		if apart(p, points[0]) {
			f.bearings = append(f.bearings, bearing{f.through(points[0], p), curves[0], true})
		}
		if t.Op == planar.Foot {
			curves[0].add(p)
		} else {
			f.mirrors = append(f.mirrors, mirror{curves[0], [2]*point{points[0], p}})
		}
	case planar.Center:
		if curves[0].center == nil {
			curves[0].center = p
		}
	case planar.Second:
		curves[0].add(points[0], p)
		onLine(points[0], points[1])
	case planar.Pole:
		f.poles[p] = [2]*curve{curves[0], curves[1]}
	}
}

// parts returns the arguments of t that are points, and those that are curves.
func (f *figure) parts(t *planar.Term) (points []*point, curves []*curve) {
	for _, arg := range t.Args {
		if arg.Kind == planar.Point {
			points = append(points, f.point(arg))
		} else if arg.Kind != planar.Scalar {
			curves = append(curves, f.curve(arg))
		}
	}
	return points, curves
}

func (f *figure) curve(t *planar.Term) *curve {
	if c := f.curves[t.String()]; c != nil {
		return c.root()
	}
	points, curves := f.parts(t)
	c := &curve{term: t, circle: t.Op == planar.CircleAbout || t.Op == planar.CircleThrough}
	switch t.Op {
	case planar.Join, planar.CircleThrough, planar.ConicThrough:
		c.add(points...)
	case planar.CircleAbout:
		c.center, c.points = points[0], points[1:]
	case planar.ParallelLine, planar.PerpendicularLine:
		c.points, f.bearings = points, append(f.bearings, bearing{c, curves[0], t.Op == planar.PerpendicularLine})
	case planar.Bisector:
		f.bearings = append(f.bearings, bearing{c, f.through(points[0], points[1]), true})
		f.mirrors = append(f.mirrors, mirror{c, [2]*point(points)})
	case planar.Tangent:
		curves[0].add(points[0])
		c.points, f.tangents = points, append(f.tangents, tangency{c, curves[0], points[0]})
	}
	if f.curves[t.String()] = c; t.Kind == planar.Line {
		f.lines = append(f.lines, c)
	} else {
		f.conics = append(f.conics, c)
	}
	return c
}

// close draws what follows at once: which curves are one, and which points are on a tangent or a circle.
func (f *figure) close() {
	f.lines = merged(f.lines, func(l, m *curve) bool { return len(shared(l, m)) >= 2 })
	for _, p := range f.points {
		if pole, is := f.poles[p]; is && pole[0].term != nil {
			for _, touching := range shared(pole[0].root(), pole[1].root()) {
				f.curve(build(planar.Tangent, planar.Line, pole[0].term, touching.term)).add(p)
			}
		}
	}
	f.lines = merged(f.lines, func(l, m *curve) bool { return len(shared(l, m)) >= 2 })
	for _, m := range f.mirrors {
		for _, p := range m.line.root().points {
			f.equidistant(p, m.ends[0], m.ends[1])
		}
	}
	f.conics = merged(f.conics, func(k, l *curve) bool {
		return k.circle && l.circle && (len(shared(k, l)) >= 3 || k.center != nil && k.center == l.center && len(shared(k, l)) > 0)
	})
}

// shared returns different points that are on both curves.
func shared(c, d *curve) (points []*point) {
	for _, p := range c.points {
		if d.has(p) && !slices.ContainsFunc(points, func(q *point) bool { return !apart(p, q) }) {
			points = append(points, p)
		}
	}
	return points
}

func merged(curves []*curve, same func(c, d *curve) bool) []*curve {
	for i := 0; i < len(curves); i++ {
		c := curves[i]
		if j := slices.IndexFunc(curves[:i], func(d *curve) bool { return same(c, d) }); j >= 0 {
			first := curves[j]
			if first.add(c.points...); first.center == nil {
				first.center = c.center
			}
			if first.term == nil {
				first.term = c.term
			}
			c.same, curves, i = first, slices.Delete(curves, i, i+1), j-1
		}
	}
	return curves
}

func cross(v, w []number.Residue) []number.Residue {
	minor := func(i, j int) number.Residue { return v[i].Mul(w[j]).Sub(v[j].Mul(w[i])) }
	return []number.Residue{minor(1, 2), minor(2, 0), minor(0, 1)}
}

// apart reports that two points differ in general.
func apart(p, q *point) bool {
	return p.at != nil && q.at != nil && slices.ContainsFunc(cross(p.at, q.at), func(x number.Residue) bool { return !x.IsZero() })
}

// triangle reports that three points are not collinear in general.
func triangle(p, q, r *point) bool {
	l := cross(p.at, q.at)
	return !l[0].Mul(r.at[0]).Add(l[1].Mul(r.at[1])).Add(l[2].Mul(r.at[2])).IsZero()
}

// choices returns the ways to choose k points, all different in general.
func choices(points []*point, k int) (all [][]*point) {
	if k > len(points) {
		return nil
	}
	for places := range number.Subsets(len(points), k) {
		var chosen []*point
		for _, i := range places {
			if !slices.ContainsFunc(chosen, func(q *point) bool { return !apart(points[i], q) }) {
				chosen = append(chosen, points[i])
			}
		}
		if len(chosen) == k {
			all = append(all, chosen)
		}
	}
	return all
}

// others returns the points of c that differ from p in general.
func (c *curve) others(p *point) []*point {
	return slices.DeleteFunc(slices.Clone(c.root().points), func(q *point) bool { return !apart(p, q) })
}

// incidence reads a claim as "p is on c". For concurrent lines, p is where two of them meet. It returns nil for any other.
func (f *figure) incidence(claim *planar.Term) (p *point, c *curve) {
	if claim.Op != planar.OnLine && claim.Op != planar.OnConic && claim.Op != planar.Concurrent {
		return nil, nil
	}
	points, curves := f.parts(claim)
	if claim.Op != planar.Concurrent {
		return points[0], curves[0]
	}
	for i, l := range curves {
		if meet := shared(curves[(i+1)%3], curves[(i+2)%3]); len(meet) == 1 {
			return meet[0], l
		}
	}
	if meet := build(planar.Meet, planar.Point, claim.Args[:2]...); f.sample(meet) != nil && len(f.points) < maxPoints {
		return f.point(meet), curves[2]
	}
	return nil, nil
}
