package cayley

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// A scalar tree can be read from any of its edges, as the pairing of a join with a meet. If the join is of points,
// they can be shared out between one part of the meet and the others: this is the shuffle formula (2.5), and gives
// the paper's hybrid expansions. Dually, the hyperplanes of a meet can be shared out between the parts of the join,
// which gives its distributive expansions. Every formula of the paper's section 3 is a sequence of these moves.

// product is a term under expansion.
type product struct {
	coef     number.Rat
	brackets bracket.Monomial
	trees    []*Node // scalars, with their paddings and holes written out
}

// move rewrites one tree as a sum of simpler products.
type move struct {
	shared *Node // the join or meet whose parts are shared out
	terms  []product
	// The other arguments of [Space.shuffle].
	target, rest  *Node
	chosen, swaps int
}

// holeMark ends the row of a bracket that holds the hole: the points before it are the extensor.
var holeMark, _ = bracket.NewPoint("∗")

// times multiplies t by the pairing of two trees of complementary grades. It reports false if that puts the hole and a
// padding into one bracket, which no expression can stand for.
func (s Space) times(t *product, p, q *Node) bool {
	if p.Op == OpMeet && q.Op == OpMeet {
		t.trees = append(t.trees, s.combine(OpMeet, p, q))
		return true
	}
	return s.timesBracket(t, flatten(OpJoin, []*Node{p, q}))
}

func (s Space) timesBracket(t *product, parts []*Node) bool {
	if slices.ContainsFunc(parts, func(n *Node) bool { return n.Op == OpMeet }) {
		t.trees = append(t.trees, newNode(OpBracket, 0, parts...))
		return true
	}
	var points []bracket.Point
	pads, holes, passed, swaps := 0, 0, 0, 0
	for _, n := range parts {
		switch n.Op {
		case OpPoint:
			points, swaps = append(points, n.Point), swaps+passed
		case opPad:
			pads, passed = pads+1, passed+n.Grade
		default:
			holes, passed = holes+1, passed+n.Grade
		}
	}
	row, sign := bracket.SortedRow(points...)
	if sign == 0 || pads > 1 || s.Dependent != nil && s.Dependent(row) {
		t.coef = number.Rat{}
		return true
	}
	if holes > 0 {
		row = bracket.NewRow(append(row.Points(), holeMark)...)
	}
	t.coef, t.brackets = t.coef.Mul(number.Parity(swaps+(1-sign)/2)), t.brackets.Mul(bracket.Product(row))
	return pads == 0 || holes == 0
}

// start returns a term of an expression with its paddings and its hole.
func (s Space) start(coef number.Rat, m Monomial) product {
	t := product{coef: coef, brackets: m.brackets}
	for _, n := range m.Trees() {
		parts, filler := flatten(OpJoin, []*Node{n}), opHole
		switch {
		case n.Op == OpBracket:
			parts, filler = slices.Clip(n.Parts), opPad
		case n.Grade == 0 && len(n.Parts) > 2:
			t.trees = append(t.trees, n)
			continue
		case n.Grade == 0:
			s.times(&t, n.Parts[0], s.combine(OpMeet, n.Parts[1:]...))
			continue
		}
		if missing := s.Size - s.size(OpJoin, parts...); missing > 0 || filler == opHole {
			parts = append(parts, newNode(filler, missing))
		}
		s.timesBracket(&t, parts)
	}
	return t
}

// pull takes part i of a join or meet to the front. It returns the others, and the number of sign changes.
func (s Space) pull(op Op, parts []*Node, i int) (others []*Node, swaps int) {
	return slices.Concat(parts[:i], parts[i+1:]), s.size(op, parts[i]) * s.size(op, parts[:i]...)
}

// moves returns all ways to rewrite a scalar tree, or some if the run is stopped.
func (s Space) moves(run *steps.Run, tree *Node) []move {
	var moves []move
	var descend func(op Op, parts, beyond []*Node, swaps int)
	descend = func(op Op, parts, beyond []*Node, swaps int) {
		for i, p := range parts {
			if len(p.Parts) == 0 {
				continue
			}
			others, more := s.pull(op, parts, i)
			q := s.combine(op, append(others, beyond...)...)
			moves = s.appendShuffles(run, moves, p, q, swaps+more)
			moves = s.appendShuffles(run, moves, q, p, swaps+more+p.Grade*q.Grade)
			descend(p.Op, p.Parts, []*Node{q}, swaps+more)
		}
	}
	op := tree.Op
	if op == OpBracket {
		op = OpJoin
	}
	descend(op, tree.Parts, nil, 0)
	return moves
}

// appendShuffles appends the ways to share out the parts of p, if each is a point or a hyperplane, in the pairing with q.
func (s Space) appendShuffles(run *steps.Run, moves []move, p, q *Node, swaps int) []move {
	if len(p.Parts) < 2 || len(q.Parts) < 2 || p.Op == q.Op || s.size(p.Op, p) != len(p.Parts) {
		return moves
	}
	if p.Op == OpMeet && s.size(q.Op, q) == len(q.Parts) && len(q.Parts) == 2 {
		return moves // two hyperplanes against two points: sharing out the points gives the same
	}
	for j, target := range q.Parts {
		if j == 1 && len(q.Parts) == 2 {
			break
		}
		others, more := s.pull(q.Op, q.Parts, j)
		rest, k := s.combine(q.Op, others...), s.size(q.Op, target)
		if terms, valid := s.shuffle(run, p, target, rest, k, swaps+more); valid {
			moves = append(moves, move{p, terms, target, rest, k, swaps + more})
		}
	}
	return moves
}

// shuffle is the sum over the choices of k parts of p, paired with target, times the other parts paired with rest.
func (s Space) shuffle(run *steps.Run, p, target, rest *Node, k, swaps int) (terms []product, valid bool) {
	for chosen := range number.Subsets(len(p.Parts), k) {
		if run.Err() != nil {
			return nil, false
		}
		var first, second []*Node
		inversions := 0
		for i, part := range p.Parts {
			if slices.Contains(chosen, i) {
				first, inversions = append(first, part), inversions+len(second)
			} else {
				second = append(second, part)
			}
		}
		t := product{coef: number.Parity(swaps + inversions)}
		okFirst, okSecond := s.times(&t, s.combine(p.Op, first...), target), s.times(&t, s.combine(p.Op, second...), rest)
		if t.coef.IsZero() {
			continue
		}
		if !okFirst || !okSecond {
			return nil, false
		}
		terms = append(terms, t)
	}
	return terms, true
}

// meets counts the meets in some trees, as a measure of the work of expanding them.
func meets(trees []*Node) int {
	count := 0
	for _, tree := range trees {
		tree.walk(func(n *Node) {
			if n.Op == OpMeet {
				count += max(len(n.Parts)-1, 1)
			}
		})
		if tree.Op == OpMeet {
			count--
		}
	}
	return count
}
