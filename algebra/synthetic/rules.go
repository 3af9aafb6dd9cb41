package synthetic

import (
	"slices"

	"alg/algebra/planar"
)

// The rules of a chase.
const (
	SameLine        = "same line"
	Parallels       = "parallels"
	Midline         = "midline"
	RightAngle      = "right angle"
	RightAngles     = "right angles"
	Thales          = "Thales"
	InscribedAngle  = "inscribed angle"
	TangentAndChord = "tangent and chord"
	TangentRadius   = "tangent and radius"
	BaseAngles      = "base angles"
)

// side is a line as it is written.
type side struct {
	line *curve
	term *planar.Term
	ends []*point // if it is named by two points
}

// turn is a multiple of the direction of a line.
type turn struct {
	side
	times int
}

// equation says that a sum of directions is zero, or a right angle. Its first two turns make one angle, and the next two
// another.
type equation struct {
	turns []turn
	right bool
	rule  string
	lemma *lemma // on which it rests
	loose bool   // any name of its lines will do
}

func (f *figure) side(p, q *point) side { return side{f.through(p, q), join(p, q), []*point{p, q}} }

// whole names a line by two of its points, if it has them.
func (f *figure) whole(l *curve) side {
	if two := choices(l.root().points, 2); len(two) > 0 && (l.term.Op == planar.Join || two[0][0].term.Op == planar.Named && two[0][1].term.Op == planar.Named) {
		return f.side(two[0][0], two[0][1])
	}
	return side{line: l.root(), term: l.term}
}

// angle is that from l to m.
func angle(rule string, l, m side, right bool) equation {
	return equation{turns: []turn{{l, -1}, {m, 1}}, right: right, rule: rule}
}

// equalAngles says that the angle from k to l is that from m to n.
func equalAngles(rule string, k, l, m, n side) equation {
	return equation{turns: []turn{{k, -1}, {l, 1}, {m, 1}, {n, -1}}, rule: rule}
}

// inscribed returns the equations of four points of a circle: two of them see the others under one angle.
func (f *figure) inscribed(p []*point) (all []equation) {
	for _, i := range [3][4]int{{0, 1, 2, 3}, {0, 2, 1, 3}, {0, 3, 1, 2}} {
		a, b, c, d := p[i[0]], p[i[1]], p[i[2]], p[i[3]]
		all = append(all, equalAngles(InscribedAngle, f.side(c, a), f.side(c, b), f.side(d, a), f.side(d, b)))
	}
	return all
}

// aligned returns the equations of three points of a line.
func (f *figure) aligned(p []*point) (all []equation) {
	for i, vertex := range p {
		all = append(all, angle(SameLine, f.side(vertex, p[(i+1)%3]), f.side(vertex, p[(i+2)%3]), false))
	}
	return all
}

func (f *figure) isosceles(apex, a, b *point) equation {
	return equalAngles(BaseAngles, f.side(a, apex), f.side(a, b), f.side(b, a), f.side(b, apex))
}

// stated returns the equations that the construction gives at once, the plainest first.
func (f *figure) stated() (all []equation) {
	for _, b := range f.bearings {
		e := angle(map[bool]string{true: RightAngle, false: Parallels}[b.right], f.whole(b.first), f.whole(b.second), b.right)
		e.loose = true
		all = append(all, e)
	}
	for i, m := range f.midpoints {
		for _, n := range f.midpoints[:i] {
			for k := range 4 {
				if a, b := m[2-k/2], n[2-k%2]; m[1+k/2] == n[1+k%2] && apart(a, b) {
					all = append(all, angle(Midline, f.side(n[0], m[0]), f.side(b, a), false))
				}
			}
		}
	}
	for _, k := range f.conics {
		if k.circle {
			all = append(all, f.ofCircle(k)...)
		}
	}
	return all
}

func (f *figure) ofCircle(k *curve) (all []equation) {
	for _, four := range choices(k.points, 4) {
		all = append(all, f.inscribed(four)...)
	}
	for _, chord := range choices(k.points, 2) {
		switch a, b := chord[0], chord[1]; {
		case k.center == nil:
		case !f.through(a, b).has(k.center):
			all = append(all, f.isosceles(k.center, a, b))
		default:
			for _, c := range k.others(a) {
				if apart(b, c) {
					all = append(all, angle(Thales, f.side(c, a), f.side(c, b), true))
				}
			}
		}
	}
	for _, a := range k.points {
		var tangent side
		if i := slices.IndexFunc(f.tangents, func(t tangency) bool { return t.at == a && t.conic.root() == k }); i >= 0 {
			tangent = f.whole(f.tangents[i].line)
		} else if k.center != nil && k.term != nil && len(k.points) > 2 { // it is drawn for the proof
			tangent = side{line: &curve{}, term: build(planar.Tangent, planar.Line, k.term, a.term)}
		} else {
			continue
		}
		if k.center != nil {
			all = append(all, angle(TangentRadius, tangent, f.side(a, k.center), true))
		}
		for _, two := range choices(k.others(a), 2) {
			for i, b := range two {
				all = append(all, equalAngles(TangentAndChord, tangent, f.side(a, b), f.side(two[1-i], a), f.side(two[1-i], b)))
			}
		}
	}
	return all
}
