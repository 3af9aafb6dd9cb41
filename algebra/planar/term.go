// Package planar decides statements about points, lines, conics and Euclidean quantities of the plane, by coordinates.
//
// A [Term] says how an object is made from named points, and a [Scene] how those are constructed. Every construction is
// rational, so each object has coordinates that are rational functions of those of the free points. A statement holds when
// its own are identically zero. A value modulo a prime can only refute.
package planar

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
)

// Kind is what a term stands for.
type Kind int

// The kinds. The first three are their grades.
const (
	Scalar Kind = iota
	Point
	Line
	Conic
	Angle     // directed, modulo a straight angle
	Condition // it vanishes or not, and has no scale
)

func (k Kind) String() string {
	return [...]string{"quantity", "point", "line", "conic", "angle", "condition"}[k]
}

// Op is what a term does with its arguments.
type Op int

// The operations. Those from Midpoint on are functions of the language, in [Functions].
const (
	Named       Op = iota // Point
	Exact                 // Expr, with its scale
	Number                // Number
	Coordinates           // the point that has the arguments as such
	Join
	Meet
	Sum
	Product // of two scalars, or of an integer and an angle
	Quotient
	Power // with the exponent Number
	Equal
	Conjugate // of the first argument, with respect to the others

	Midpoint
	Between
	Foot
	MirrorInLine
	MirrorInPoint
	Center
	Second
	Pole
	ParallelLine
	PerpendicularLine
	Bisector
	Tangent
	Polar
	CircleAbout
	CircleThrough
	ConicThrough
	Distance2
	Area
	Ratio
	AngleOf
	Parallel
	Perpendicular
	Concyclic
	OnLine
	OnConic
	Collinear
	Concurrent
)

// Function is an operation with a name.
type Function struct {
	Op     Op
	Name   string
	Takes  []Kind
	Gives  Kind
	Metric bool
}

// Functions lists them. Several may share a name.
func Functions() []Function {
	const p, l, k = Point, Line, Conic
	return []Function{
		{Midpoint, "midpoint", []Kind{p, p}, p, true},
		{Between, "between", []Kind{p, p, Scalar}, p, true},
		{Foot, "foot", []Kind{p, l}, p, true},
		{MirrorInLine, "reflection", []Kind{p, l}, p, true},
		{MirrorInPoint, "reflection", []Kind{p, p}, p, true},
		{Center, "center", []Kind{k}, p, true},
		{Second, "second", []Kind{k, p, p}, p, false},
		{Pole, "pole", []Kind{k, l}, p, false},
		{ParallelLine, "parallel", []Kind{p, l}, l, true},
		{PerpendicularLine, "perpendicular", []Kind{p, l}, l, true},
		{Bisector, "bisector", []Kind{p, p}, l, true},
		{Tangent, "tangent", []Kind{k, p}, l, false},
		{Polar, "polar", []Kind{k, p}, l, false},
		{CircleAbout, "circle", []Kind{p, p}, k, true},
		{CircleThrough, "circle", []Kind{p, p, p}, k, true},
		{ConicThrough, "conic", []Kind{p, p, p, p, p}, k, false},
		{Distance2, "distance2", []Kind{p, p}, Scalar, true},
		{Area, "area", []Kind{p, p, p}, Scalar, true},
		{Ratio, "ratio", []Kind{p, p, p, p}, Scalar, true},
		{AngleOf, "angle", []Kind{l, l}, Angle, true},
		{Parallel, "parallel", []Kind{l, l}, Condition, true},
		{Perpendicular, "perpendicular", []Kind{l, l}, Condition, true},
		{Concyclic, "concyclic", []Kind{p, p, p, p}, Condition, true},
		{OnLine, "incident", []Kind{p, l}, Condition, false},
		{OnConic, "incident", []Kind{p, k}, Condition, false},
		{Collinear, "collinear", []Kind{p, p, p}, Condition, false},
		{Concurrent, "concurrent", []Kind{l, l, l}, Condition, false},
	}
}

// Function returns that of an operation from Midpoint on.
func (op Op) Function() Function { return Functions()[op-Midpoint] }

// Term is an immutable formula in named points. A point, a line or a conic is fixed only up to scale, unless its Op is Exact.
type Term struct {
	Op     Op
	Kind   Kind
	Args   []*Term
	Point  bracket.Point
	Number number.Rat
	Expr   cayley.Expr // of an exact term, and of a join or meet that came from one
	size   int
}

// maxSize bounds the operations of a term, written out.
const maxSize = 20_000

// New returns an operation on terms of the kinds that it takes.
func New(op Op, kind Kind, args ...*Term) (*Term, error) {
	t := &Term{Op: op, Kind: kind, Args: args}
	for _, arg := range args {
		t.size += arg.size + 1
	}
	if t.size > maxSize {
		return nil, errors.New("this formula is over the limit of 20,000 operations; construct some of its points by name")
	}
	return t, nil
}

// Name returns the point of that name.
func Name(p bracket.Point) *Term { return &Term{Op: Named, Kind: Point, Point: p} }

// Constant returns a number.
func Constant(c number.Rat) *Term { return &Term{Op: Number, Number: c} }

// Exactly returns a Cayley expression of the plane, with its scale.
func Exactly(e cayley.Expr, grade int) *Term { return &Term{Op: Exact, Kind: Kind(grade % 3), Expr: e} }

// FromCayley is [Exactly] for a scalar or a sum. It takes a point or a line apart into its joins and meets.
func FromCayley(e cayley.Expr, grade int) *Term {
	if e.Len() == 1 {
		if tree, single := cayley.AsTree(linear.Single(e.Lead().Coef.Abs(), e.Lead().Mono)); single {
			if t := fromTree(tree); t != nil {
				return t
			}
		}
	}
	return Exactly(e, grade)
}

// ClaimOf returns the claim that a Cayley expression vanishes. One that says three points are collinear, or three lines concurrent,
// becomes that condition.
func ClaimOf(e cayley.Expr, grade int) *Term {
	var parts []*Term
	if e.Len() == 1 && grade%3 == 0 {
		m := e.Lead().Mono
		if rows, trees := m.Brackets().Rows(), m.Trees(); m.Brackets().Degree() == 1 && len(trees) == 0 {
			for _, p := range rows[0].Points() {
				parts = append(parts, Name(p))
			}
		} else if len(rows) == 0 && len(trees) == 1 {
			for _, part := range trees[0].Parts {
				parts = append(parts, fromTree(part))
			}
		}
	}
	if len(parts) != 3 || slices.ContainsFunc(parts, func(t *Term) bool { return t == nil || t.Kind != parts[0].Kind }) {
		return Exactly(e, grade)
	}
	return &Term{Op: map[Kind]Op{Point: Collinear, Line: Concurrent}[parts[0].Kind], Kind: Condition, Args: parts}
}

// fromTree returns nil if a scalar occurs.
func fromTree(n *cayley.Node) *Term {
	if n.Op == cayley.OpPoint {
		return Name(n.Point)
	} else if n.Grade%3 == 0 || len(n.Parts) != 2 {
		return nil
	}
	t := &Term{Op: Join, Kind: Kind(n.Grade), Args: []*Term{fromTree(n.Parts[0]), fromTree(n.Parts[1])}, Expr: n.Expr()}
	if n.Op == cayley.OpMeet {
		t.Op = Meet
	}
	if slices.Contains(t.Args, nil) {
		return nil
	}
	return t
}

// Walk visits the parts of t, and then t.
func (t *Term) Walk(visit func(*Term)) {
	for _, arg := range t.Args {
		arg.Walk(visit)
	}
	visit(t)
}

// Points returns the named points of t, in the order in which they are written.
func (t *Term) Points() (points []bracket.Point) {
	seen := map[bracket.Point]bool{}
	t.Walk(func(part *Term) {
		var own []bracket.Point
		switch part.Op {
		case Named:
			own = append(own, part.Point)
		case Exact:
			own = cayley.PointsOf(part.Expr)
		}
		for _, p := range own {
			if !seen[p] {
				points, seen[p] = append(points, p), true
			}
		}
	})
	return points
}

// String is the same for two terms only if they are.
func (t *Term) String() string {
	switch t.Op {
	case Named:
		return t.Point.String()
	case Exact:
		return "<" + t.Expr.String() + ">"
	case Number:
		return "#" + t.Number.String()
	}
	parts := make([]string, len(t.Args))
	for i, arg := range t.Args {
		parts[i] = arg.String()
	}
	return fmt.Sprintf("%d:%v(%s)", t.Op, t.Number, strings.Join(parts, ", "))
}
