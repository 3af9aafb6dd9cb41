package geometry

import (
	"slices"
	"strings"

	"alg/algebra/planar"
	"alg/lang"
)

// This file holds the words of a proof by coordinates.

var frames = map[planar.Frame]string{
	planar.NoFrame:    "The free points get general ones.",
	planar.Motion:     "A motion of the plane brings the free points to these places.",
	planar.FourPoints: "A projective map brings the free points to these places.",
	planar.Parabola:   "A projective map brings the free points to these places, and the conic to xz = y^2.",
}

var rules = map[planar.Op]string{
	planar.Join:              "the line through two points",
	planar.Meet:              "both equations hold",
	planar.Conjugate:         "the conjugate of sA + tB is sA - tB",
	planar.Midpoint:          "the mean of the coordinates",
	planar.Between:           "division in a ratio",
	planar.Foot:              "along the normal to the line",
	planar.MirrorInLine:      "along the normal, twice as far as the line",
	planar.MirrorInPoint:     "twice as far as the center",
	planar.Center:            "completing the squares",
	planar.Second:            "the other root, by Vieta",
	planar.Pole:              "the point with that polar",
	planar.ParallelLine:      "the same slope",
	planar.PerpendicularLine: "the slopes multiply to -1",
	planar.Bisector:          "equal distances from both",
	planar.Tangent:           "the gradient at the point",
	planar.Polar:             "the gradient at the point",
	planar.CircleAbout:       "a constant distance from the center",
	planar.CircleThrough:     "all three points satisfy it",
	planar.ConicThrough:      "all five points satisfy it",
	planar.Distance2:         "the squares of the differences",
	planar.Area:              "half the determinant",
	planar.Ratio:             "the quotient of the differences",
	planar.AngleOf:           "from the slopes",
	planar.Parallel:          "the slopes are equal",
	planar.Perpendicular:     "the slopes multiply to -1",
	planar.Concyclic:         "the circle through three holds the fourth",
	planar.OnLine:            "the point satisfies the equation",
	planar.OnConic:           "the point satisfies the equation",
	planar.Collinear:         "the determinant of the points",
	planar.Concurrent:        "the determinant of the lines",
}

// rule says how the coordinates of a term follow from those of its parts.
func rule(t *planar.Term, metric bool) string {
	switch {
	case t.Op == planar.Exact && t.Kind == planar.Scalar && t.Expr.Len() == 1 && t.Expr.Lead().Mono.Brackets().Degree()+len(t.Expr.Lead().Mono.Trees()) == 1:
		return "a determinant"
	case t.Kind == planar.Angle && t.Op != planar.AngleOf:
		return "the addition formula"
	case !metric && (t.Op == planar.Join || t.Op == planar.Meet):
		return "cross product"
	}
	return rules[t.Op]
}

// given says in words what the objects need in order to exist.
func given(w termTrees, scene *planar.Scene) (conditions []string) {
	add := func(parts []*planar.Term, what string) {
		names := make([]string, len(parts))
		for i, part := range parts {
			names[i] = lang.Text(w.of(part))
		}
		if slices.Sort(names); len(names) > 1 {
			names = append(names[:len(names)-2], strings.Join(names[len(names)-2:], " and "))
		}
		if condition := strings.Join(names, ", ") + " " + what; !slices.Contains(conditions, condition) {
			conditions = append(conditions, condition)
		}
	}
	scene.Walk(func(t *planar.Term) {
		switch t.Op {
		case planar.Join, planar.Bisector, planar.CircleAbout:
			add(t.Args, "differ")
		case planar.Meet:
			add(t.Args, map[bool]string{true: "are not parallel", false: "differ"}[scene.Metric])
		case planar.Second, planar.Conjugate:
			add(t.Args[1:], "differ")
		case planar.Ratio:
			add(t.Args[2:], "differ")
		case planar.CircleThrough:
			add(t.Args, "are not collinear")
		case planar.Concyclic:
			add(t.Args, "are not all on one line")
		case planar.ConicThrough:
			add(t.Args, "differ, and no four of them are collinear")
		case planar.Pole, planar.Center, planar.Polar, planar.Tangent:
			if t.Args[0].Op == planar.ConicThrough {
				add(t.Args[:1], "is no pair of lines")
			}
			if scene.Metric && (t.Op == planar.Pole || t.Op == planar.Polar || t.Op == planar.Center && t.Args[0].Op == planar.ConicThrough) {
				add([]*planar.Term{t}, "is not at infinity")
			}
		case planar.Quotient:
			add(t.Args[1:], "is not 0")
		case planar.Power:
			if t.Number.Sign() < 0 {
				add(t.Args, "is not 0")
			}
		}
	})
	return conditions
}
