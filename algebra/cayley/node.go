// Package cayley implements the Grassmann-Cayley algebra: joins and meets of points, their expansion into brackets,
// the contraction of bracket polynomials, and the way back, Cayley factorization.
//
// An [Expr] is a sum of terms, each a product of brackets, of scalar trees of joins and meets, and of at most one tree
// of positive grade. Trees stay as they were built until they are expanded. A [Space] gives the dimension, and may
// know brackets that vanish. Conventions and names follow Li and Wu (2003), "Automated short proof generation for
// projective geometric theorems with Cayley and bracket algebras I": the meet is their (2.5), so that
// 12 ∧ 34 = [134]2 - [234]1.
//
// A bracket shorter than the space is a Mourrain bracket: it is padded with the last vectors of a generic basis.
package cayley

import (
	"slices"
	"strconv"
	"strings"

	"alg/algebra/bracket"
)

// Op is the kind of a [Node].
type Op byte

// The kinds of node.
const (
	OpPoint   Op = 'p'
	OpJoin    Op = 'j'
	OpMeet    Op = 'm'
	OpBracket Op = 'b' // the bracket of the join of the parts
	opPad     Op = 'u' // the padding of a Mourrain bracket; two paddings have a vector in common
	opHole    Op = 'h' // a generic flat, which makes a scalar of an extensor while that is expanded
)

// Node is an immutable tree of joins and meets. No part of a join is a join, and no part of a meet a meet.
type Node struct {
	Op    Op
	Grade int // 0 for a scalar
	Point bracket.Point
	Parts []*Node
	key   string
}

func leaf(p bracket.Point) *Node {
	return &Node{Op: OpPoint, Grade: 1, Point: p, key: "p" + p.String() + " "}
}

func newNode(op Op, grade int, parts ...*Node) *Node {
	var b strings.Builder
	b.Grow(8 * (len(parts) + 1))
	b.WriteByte(byte(op))
	b.WriteString(strconv.Itoa(grade))
	b.WriteByte(' ')
	for _, part := range parts {
		b.WriteString(part.key)
	}
	b.WriteByte('.')
	return &Node{Op: op, Grade: grade, Parts: parts, key: b.String()}
}

// decode reads the node with which a key starts.
func decode(key string) (n *Node, rest string) {
	head, rest, _ := strings.Cut(key[1:], " ")
	n = &Node{Op: Op(key[0]), Grade: 1}
	if n.Op == OpPoint {
		n.Point, _ = bracket.NewPoint(head) // it was the name of a point
	} else {
		n.Grade, _ = strconv.Atoi(head)
		for rest[0] != '.' {
			var part *Node
			part, rest = decode(rest)
			n.Parts = append(n.Parts, part)
		}
		rest = rest[1:]
	}
	n.key = key[:len(key)-len(rest)]
	return n, rest
}

// flatten returns the parts, with those of kind op replaced by their own.
func flatten(op Op, parts []*Node) []*Node {
	flat := make([]*Node, 0, len(parts)+2)
	for _, part := range parts {
		if part.Op == op {
			flat = append(flat, part.Parts...)
		} else {
			flat = append(flat, part)
		}
	}
	return flat
}

// size is what a join adds up, the grade, or what a meet adds up, the cograde.
func (s Space) size(op Op, parts ...*Node) int {
	total := 0
	for _, part := range parts {
		if op == OpMeet {
			total += s.Size - part.Grade
		} else {
			total += part.Grade
		}
	}
	return total
}

// combine returns the join or the meet of one or more parts.
func (s Space) combine(op Op, parts ...*Node) *Node {
	if len(parts) == 1 {
		return parts[0]
	}
	grade := s.size(op, parts...)
	if op == OpMeet {
		grade = s.Size - grade
	}
	return newNode(op, grade, flatten(op, parts)...)
}

func joinOf(points []bracket.Point) *Node {
	parts := make([]*Node, len(points))
	for i, p := range points {
		parts[i] = leaf(p)
	}
	return Space{}.combine(OpJoin, parts...)
}

// Points returns the points of a node that is a point or a join of points, and otherwise nil.
func (n *Node) Points() []bracket.Point {
	if n.Op == OpPoint {
		return []bracket.Point{n.Point}
	}
	if n.Op == OpMeet || slices.ContainsFunc(n.Parts, func(part *Node) bool { return part.Op != OpPoint }) {
		return nil
	}
	return n.Leaves()
}

// Leaves returns all points of the tree, from left to right, with repetitions.
func (n *Node) Leaves() []bracket.Point {
	var points []bracket.Point
	n.walk(func(n *Node) {
		if n.Op == OpPoint {
			points = append(points, n.Point)
		}
	})
	return points
}

func (n *Node) walk(visit func(*Node)) {
	visit(n)
	for _, part := range n.Parts {
		part.walk(visit)
	}
}

func (n *Node) depth() int {
	d := 0
	for _, part := range n.Parts {
		d = max(d, part.depth())
	}
	return d + 1
}

// String returns the tree in the notation of the papers, with U for a padding.
func (n *Node) String() string {
	parts := make([]string, len(n.Parts))
	for i, part := range n.Parts {
		if parts[i] = part.String(); part.Op == OpMeet {
			parts[i] = "(" + parts[i] + ")"
		}
	}
	switch {
	case n.Op == OpPoint:
		return n.Point.String()
	case n.Op == opPad:
		return "U"
	case n.Op == OpMeet:
		return strings.Join(parts, " ∧ ")
	case n.Op == OpBracket:
		return "[" + strings.Join(parts, "") + "]"
	case n.Points() != nil:
		return bracket.NewRow(n.Points()...).String()
	}
	return strings.Join(parts, "")
}

// Space is a projective space.
type Space struct {
	Size int // the number of points in a full bracket: 3 for the plane
	// Dependent, if it is set, reports that increasing points are known to be dependent. Their bracket is dropped
	// wherever it arises.
	Dependent func(bracket.Row) bool
}
