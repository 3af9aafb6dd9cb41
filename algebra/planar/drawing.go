package planar

import (
	"slices"

	"alg/algebra/bracket"
)

// shape is a point, a line or a conic of a picture.
type shape struct {
	term      *Term
	name      string
	renamed   *string
	concluded bool
	// An implied shape is one that a formula suggests, as a midpoint does its segment. It need not exist.
	implied bool
	through *Term // if set, an implied conic is drawn only if it has this point
	on      []int // the points that lie on a line or conic
}

func (s shape) label() string {
	if s.renamed != nil {
		return *s.renamed
	}
	return s.name
}

// corner is a right angle, and halving a point halfway between two others.
type (
	corner struct {
		at, first, second *Term
		concluded         bool
	}
	halving [2]*Term
)

// drawing lists what the picture of a scene shows. It holds an object as often as it is written, until [canvas.merge].
type drawing struct {
	*Scene
	options  LayoutOptions
	shapes   [Conic + 1][]shape // by kind
	corners  []corner
	halvings []halving
	seen     map[*Term]bool
}

func (d *drawing) isHidden(t *Term) bool {
	return t.Op == Named && d.options.Anchors[t.Point.String()] != "" && d.definitions[t.Point].Locus == nil
}

func (d *drawing) add(s shape) *Term {
	if kind := s.term.Kind; Point <= kind && kind <= Conic && !d.isHidden(s.term) {
		d.shapes[kind] = append(d.shapes[kind], s)
	}
	return s.term
}

func (d *drawing) imply(concluded bool, op Op, kind Kind, args ...*Term) *Term {
	return d.add(shape{term: &Term{Op: op, Kind: kind, Args: args}, implied: true, concluded: concluded})
}

// collect adds a term and its parts. Those that a claim speaks of are concluded, but not what they are made from.
func (d *drawing) collect(t *Term, concluded bool) {
	if d.seen[t] && !concluded {
		return
	}
	d.seen[t] = true
	s, a := shape{term: t, concluded: concluded}, t.Args
	for _, arg := range a {
		if d.collect(arg, concluded && (t.Kind == Scalar || t.Kind > Conic)); t.Op == Join && d.isHidden(arg) {
			s.name = d.options.Anchors[arg.Point.String()]
		}
	}
	d.add(s)
	concluded = concluded && (t.Kind == Scalar || t.Kind > Conic)
	join := func(p, q *Term) *Term { return d.imply(concluded, Join, Line, p, q) }
	square := func(l, m *Term) {
		d.corners = append(d.corners, corner{d.imply(false, Meet, Point, l, m), l, m, concluded})
	}
	switch t.Op {
	case Exact:
		d.collectExact(t, concluded)
	case Midpoint:
		join(a[0], a[1])
		d.halvings = append(d.halvings, halving(a))
	case Bisector:
		square(join(a[0], a[1]), t)
		d.halvings = append(d.halvings, halving(a))
	case Foot, MirrorInLine:
		square(a[1], d.imply(false, PerpendicularLine, Line, a...))
	case PerpendicularLine:
		square(a[1], t)
	case Perpendicular:
		square(a[0], a[1])
	case Between, Distance2, MirrorInPoint:
		join(a[0], a[1])
	case Second, Conjugate:
		join(a[1], a[2])
	case Pole: // that of a chord is where the tangents at its ends meet
		for i := 0; a[1].Op == Join && i < 2; i++ {
			d.imply(false, Tangent, Line, a[0], a[1].Args[i])
		}
	case Ratio:
		join(a[0], a[1])
		join(a[2], a[3])
	case Area, Collinear:
		for i := range a {
			if p, q := a[i], a[(i+1)%3]; d.isHidden(p) == d.isHidden(q) {
				join(p, q)
			}
		}
	case Concurrent:
		d.imply(false, Meet, Point, a[0], a[1])
	case Concyclic:
		d.imply(concluded, CircleThrough, Conic, a[:3]...)
	}
	if t.Op == MirrorInLine || t.Op == MirrorInPoint {
		d.halvings = append(d.halvings, halving{a[0], t})
	}
}

// collectExact adds the points and lines of a Cayley expression, and the conic through its points if a claim says that there is one.
func (d *drawing) collectExact(t *Term, concluded bool) {
	var points []*Term
	for _, p := range t.Points() {
		points = append(points, d.add(shape{term: Name(p), concluded: concluded}))
	}
	for _, term := range t.Expr.Terms() {
		for _, tree := range term.Mono.Trees() {
			for _, part := range tree.Parts {
				if flat := fromTree(part); flat != nil {
					d.collect(flat, concluded && t.Kind == Scalar)
				}
			}
		}
	}
	if concluded && len(points) == 6 && t.Expr.Len() > 1 {
		d.add(shape{term: &Term{Op: ConicThrough, Kind: Conic, Args: points[:5]}, implied: true, concluded: true, through: points[5]})
	}
}

func newDrawing(s *Scene, options LayoutOptions) *drawing {
	d := &drawing{Scene: s, options: options, seen: map[*Term]bool{}}
	for _, p := range s.Points {
		d.add(shape{term: Name(p), name: p.String()})
	}
	for _, p := range s.Points {
		if definition, constructed := s.definitions[p]; constructed {
			d.collect(definition.Locus, false)
		}
	}
	d.collect(s.Claim, true)
	for _, label := range options.Labels {
		if label.Wanted && d.has(label.Term) {
			d.collect(label.Term, false)
			d.add(shape{term: label.Term, name: label.Name})
		}
	}
	for _, w := range options.Wishes {
		if w.Show && d.has(w.Object) && !w.Object.HasParameters() {
			d.collect(w.Object, false)
		}
	}
	return d
}

// has reports whether the scene has all points of a term.
func (d *drawing) has(t *Term) bool {
	return !slices.ContainsFunc(t.Points(), func(p bracket.Point) bool { return !slices.Contains(d.Points, p) })
}

// HasParameters reports whether one occurs in a number of the term.
func (t *Term) HasParameters() (found bool) {
	t.Walk(func(part *Term) { found = found || part.Number.HasParameters() || part.Expr.HasParameters() })
	return found
}
