package cayley

import (
	"slices"
	"strings"

	"alg/algebra/bracket"
)

// Meaning says in words what it means for a single term to vanish.
func (s Space) Meaning(m Monomial) string {
	var cases []string
	for r := range m.brackets.Factors() {
		cases = append(cases, s.dependence(flatten(OpJoin, []*Node{joinOf(r.Points())})))
	}
	for _, n := range m.Trees() {
		switch {
		case n.Op != OpMeet:
			cases = append(cases, s.dependence(flatten(OpJoin, flatten(OpBracket, []*Node{n}))))
		case len(n.Parts) == 2 && n.Grade == 0:
			cases = append(cases, s.dependence(flatten(OpJoin, n.Parts)))
		case n.Grade > 0:
			cases = append(cases, Enumerate(n.Parts)+" have more than a "+Name(n.Grade)+" in common")
		case s.Size == 3:
			cases = append(cases, Enumerate(n.Parts)+" are concurrent")
		default:
			cases = append(cases, Enumerate(n.Parts)+" have a point in common")
		}
	}
	return strings.Join(slices.Compact(cases), ", or ")
}

func (s Space) dependence(parts []*Node) string {
	grade := s.size(OpJoin, parts...)
	if len(parts) == 1 {
		return Enumerate(parts) + " does not exist"
	}
	if grade <= 4 {
		return Enumerate(parts) + [...]string{" coincide", " are collinear", " are coplanar"}[grade-2]
	}
	return Enumerate(parts) + " are dependent"
}

// Enumerate names some flats, as in "the lines 12, 34 and 56".
func Enumerate(parts []*Node) string {
	alike := !slices.ContainsFunc(parts, func(n *Node) bool { return n.Grade != parts[0].Grade || n.Grade > 3 })
	names := make([]string, len(parts))
	for i, n := range parts {
		if names[i] = n.String(); !alike || len(parts) == 1 {
			names[i] = "the " + Name(n.Grade) + " " + names[i]
		}
	}
	if len(parts) == 1 {
		return names[0]
	}
	text := strings.Join(names[:len(names)-1], ", ") + " and " + names[len(names)-1]
	if alike {
		return "the " + Name(parts[0].Grade) + "s " + text
	}
	return text
}

// EnumeratePoints names some points, as in "the points 1, 2 and 3".
func EnumeratePoints(points ...bracket.Point) string {
	return Enumerate(flatten(OpJoin, []*Node{joinOf(points)}))
}
