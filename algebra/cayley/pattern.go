package cayley

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/number"
)

// flat is the points of a join.
type flat = []bracket.Point

// pattern names the case of Li and Wu's section 3 into which a product of trees falls. It only describes: the expansion
// was found by search.
func (s Space) pattern(trees []*Node, e *expansion) string {
	name := ""
	switch {
	case len(e.move.terms) == 0:
		return "zero"
	case e.poly.IsZero():
	case len(trees) == 2 && e.poly.Len() == 2 && len(e.move.terms) == 2 && e.parts[0].poly.Len() == 2 && e.parts[1].poly.Len() == 2:
		return "like terms"
	case hasFiller(e.tree):
	case s.Size == 3:
		name = s.planePattern(e.tree)
	default:
		name = s.spacePattern(e.tree)
	}
	switch {
	case name != "" && e.factored:
		return name
	case e.move.shared.Points() == nil && !hasFiller(e.move.shared):
		return "distributive expansion"
	}
	return "hybrid expansion"
}

// on reports whether a point is known to lie on a flat.
func (s Space) on(p bracket.Point, f flat) bool {
	row, sign := bracket.SortedRow(append(slices.Clip(f), p)...)
	return sign == 0 || s.Dependent != nil && s.Dependent(row)
}

// common counts the points of f that lie on g.
func (s Space) common(f, g flat) int {
	return len(f) - len(slices.DeleteFunc(slices.Clone(f), func(p bracket.Point) bool { return s.on(p, g) }))
}

// meetsAndPoints returns the flats of each meet of a tree, and the points of its bracket. It returns no meets for a deeper tree.
func meetsAndPoints(tree *Node) (meets [][]flat, points flat) {
	parts := tree.Parts
	if tree.Op == OpMeet {
		parts = []*Node{tree}
	}
	for _, part := range parts {
		if part.Op == OpPoint {
			points = append(points, part.Point)
			continue
		}
		var flats []flat
		for _, f := range part.Parts {
			if flats = append(flats, f.Points()); f.Points() == nil {
				return nil, nil
			}
		}
		meets = append(meets, flats)
	}
	if len(meets) == 1 && len(points) > 0 {
		meets[0], points = append(meets[0], points), nil
	}
	return meets, points
}

func (s Space) planePattern(tree *Node) string {
	meets, points := meetsAndPoints(tree)
	if len(meets) < 2 {
		return map[int]string{1: "point on two lines"}[len(meets)]
	}
	lines := slices.Concat(meets...) // lines 2i and 2i+1 meet
	found := func(test func(i, j int) bool) bool {
		for i := range lines {
			for j := range lines {
				if test(i, j) {
					return true
				}
			}
		}
		return false
	}
	switch {
	case found(func(i, j int) bool { return i^1 == j && s.common(lines[i], lines[j]) > 0 }):
		return "inner intersection"
	case found(func(i, j int) bool { return i/2 != j/2 && s.common(lines[i], lines[j]) == 2 }):
		return "double line"
	case found(func(i, _ int) bool { return s.common(points, lines[i]) > 0 }):
		return "recursion"
	case found(func(i, j int) bool {
		return i/2 != j/2 && slices.ContainsFunc(lines[i], func(p bracket.Point) bool { return s.on(p, lines[j]) && s.on(p, lines[j^1]) })
	}):
		return "outer intersection"
	case len(meets) == 2:
		return s.diagonalPattern(lines, points[0])
	}
	return s.trianglePattern(lines)
}

func (s Space) diagonalPattern(lines []flat, p bracket.Point) string {
	diagonals := 0
	for _, pair := range [2]int{0, 2} {
		count := 0
		for _, a := range lines[pair] {
			for _, b := range lines[pair+1] {
				if s.on(p, flat{a, b}) {
					count++
				}
			}
		}
		diagonals = max(diagonals, count)
	}
	switch {
	case diagonals >= 2 && len(bracket.PointsOf([]bracket.Row{bracket.NewRow(slices.Concat(lines...)...)})) == 4:
		return "complete quadrilateral"
	case diagonals >= 2:
		return "quadrilateral"
	case diagonals == 1:
		return "diagonal"
	}
	return ""
}

// trianglePattern counts the triangles that take one side from each of three meets. A vertex is named if both its sides are
// written with it. In the generalized and perspective patterns, some vertices only lie on a side.
func (s Space) trianglePattern(lines []flat) string {
	var triangles, named []int
	touch := func(f, g flat) bool { return s.common(f, g)+s.common(g, f) > 0 }
	shared := func(f, g flat) int { return len(f) - len(without(f, g)) }
	for choice := range 8 {
		a, b, c := lines[choice&1], lines[2+choice>>1&1], lines[4+choice>>2]
		concurrent := slices.ContainsFunc(slices.Concat(a, b, c), func(p bracket.Point) bool { return s.on(p, a) && s.on(p, b) && s.on(p, c) })
		if touch(a, b) && touch(b, c) && touch(a, c) && !concurrent {
			triangles, named = append(triangles, choice), append(named, shared(a, b)+shared(b, c)+shared(a, c))
		}
	}
	slices.Sort(named)
	name := "quadrilateral"
	switch {
	case len(triangles) == 0 && s.doublyPerspective(lines):
		return "double perspective pattern"
	case len(triangles) == 0:
		return ""
	case slices.Equal(named, []int{2}):
		return "perspective pattern"
	case slices.Equal(named, []int{2, 3}):
		return "perspective triangle"
	case len(triangles) == 1:
		name = "triangle"
	case len(triangles) >= 4:
		name = "complete quadrilateral"
	case triangles[0]^triangles[1] == 7:
		name = "triangle pair"
	}
	if named[0] < 3 {
		return "generalized " + name
	}
	return name
}

// doublyPerspective looks for lines 12, 13 and AB in three meets, with A on 23 and B on 12, as in (3.44).
func (s Space) doublyPerspective(lines []flat) bool {
	for k := range 6 * 6 * 6 {
		i, j, l := k%6, k/6%6, k/36
		base := slices.Concat(without(lines[i], lines[j]), without(lines[j], lines[i]))
		if i/2 != j/2 && i/2+j/2+l/2 == 3 && len(base) == 2 && len(without(lines[l], slices.Concat(lines[i], lines[j]))) == 2 &&
			s.common(lines[l], base) > 0 && s.common(lines[l], lines[i]) > 0 {
			return true
		}
	}
	return false
}

func (s Space) spacePattern(tree *Node) string {
	meets, _ := meetsAndPoints(tree)
	if len(meets) != 1 {
		return ""
	}
	flats := meets[0]
	for pair := range number.Subsets(len(flats), 2) {
		f, g := flats[pair[0]], flats[pair[1]]
		if common := max(s.common(f, g), s.common(g, f)); common >= 2 {
			return "double line"
		} else if common == 1 && len(f) != len(g) {
			return "recursion"
		}
	}
	return map[int]string{4: "triple point"}[len(flats)]
}
