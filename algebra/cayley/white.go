package cayley

import (
	"math/rand/v2"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// White's algorithm (1991, "Multilinear Cayley factorization") factors a multilinear polynomial, or shows that it cannot
// be done. Points in which the polynomial alternates form an atomic extensor, and are joined. An extensor of full grade
// is a factor. If the polynomial depends on two extensors only through their meet, that meet takes their place. If
// neither happens, there is no factorization.
//
// Here the polynomial is a black box, evaluated modulo a prime, and so it does not matter how it is written. A test that
// fails at some coordinates has failed for certain, and the caller verifies the result exactly.

type vector = []number.Residue

// block is a variable of the polynomial: an extensor, and how vectors that span it give those of its points.
type block struct {
	tree *Node
	// assign sets the coordinates of the tree's points so that the tree has the value of the join of the vectors.
	assign func(at map[bracket.Point]vector, vectors []vector)
}

type white struct {
	space  Space
	run    *steps.Run
	poly   bracket.Poly
	random *rand.Rand
	at     map[bracket.Point]vector
}

func (w *white) vectors(count int) []vector {
	vectors := make([]vector, count)
	for i := range vectors {
		for range w.space.Size {
			vectors[i] = append(vectors[i], number.Residue(w.random.Uint64N(number.Prime)))
		}
	}
	return vectors
}

func (w *white) value() number.Residue {
	v, _ := bracket.Evaluate(w.run, w.poly, number.Reduce, func(p bracket.Point, _ int) (vector, error) { return w.at[p], nil })
	return v // if the run has stopped, the caller learns it from there
}

// alternates reports whether the polynomial vanishes once the two blocks have a vector in common.
func (w *white) alternates(a, b block) bool {
	u, v := w.vectors(a.tree.Grade), w.vectors(b.tree.Grade)
	a.assign(w.at, u)
	b.assign(w.at, append(v[1:], u[0]))
	zero := w.value() == 0
	b.assign(w.at, v)
	return zero
}

func (w *white) join(a, b block) block {
	return block{w.space.combine(OpJoin, a.tree, b.tree), func(at map[bracket.Point]vector, vectors []vector) {
		a.assign(at, vectors[:a.tree.Grade])
		b.assign(at, vectors[a.tree.Grade:])
	}}
}

// meet spans both blocks by the vectors and by new random ones, scaled so that the meet is their join, up to a fixed sign.
func (w *white) meet(a, b block) block {
	tree := w.space.combine(OpMeet, a.tree, b.tree)
	return block{tree, func(at map[bracket.Point]vector, vectors []vector) {
		u, v := w.vectors(a.tree.Grade-tree.Grade), w.vectors(b.tree.Grade-tree.Grade)
		matrix := slices.Concat(vectors, u, v)
		for i := range matrix {
			matrix[i] = slices.Clone(matrix[i])
		}
		det, _ := linear.Determinant(nil, matrix) // a nil run never fails
		inverse := number.Residue(1).Quo(det)
		for j := range u[0] {
			u[0][j] = u[0][j].Mul(inverse)
		}
		a.assign(at, slices.Concat(vectors, u))
		b.assign(at, slices.Concat(vectors, v))
	}}
}

// dependsOnlyOn reports whether two different assignments of the same value to a meet give the polynomial one value.
func (w *white) dependsOnlyOn(meet block) bool {
	vectors := w.vectors(meet.tree.Grade)
	meet.assign(w.at, vectors)
	first := w.value()
	meet.assign(w.at, vectors)
	return w.value() == first
}

// factorMultilinear returns scalar trees whose product is a multiple of p, or nil. The coefficients of p are integers.
func (s Space) factorMultilinear(run *steps.Run, p bracket.Poly) []*Node {
	w := &white{s, run, p, rand.New(rand.NewPCG(1, 1)), map[bracket.Point]vector{}}
	var blocks []block
	for _, x := range bracket.PointsOf(bracket.Brackets(p)) {
		blocks = append(blocks, block{leaf(x), func(at map[bracket.Point]vector, vectors []vector) { at[x] = vectors[0] }})
		w.at[x] = w.vectors(1)[0]
	}
	var factors []*Node
	for len(blocks) > 0 && run.Err() == nil {
		i, j, merged := w.nextPair(blocks)
		if i < 0 {
			return nil
		}
		blocks[i], blocks = merged, slices.Delete(blocks, j, j+1)
		if merged.tree.Grade == s.Size {
			factors, blocks = append(factors, s.tidy(merged.tree)), slices.Delete(blocks, i, i+1)
		}
	}
	return factors
}

func (w *white) nextPair(blocks []block) (i, j int, merged block) {
	for pair := range number.Subsets(len(blocks), 2) {
		if a, b := blocks[pair[0]], blocks[pair[1]]; a.tree.Grade+b.tree.Grade <= w.space.Size && w.alternates(a, b) {
			return pair[0], pair[1], w.join(a, b)
		}
	}
	for pair := range number.Subsets(len(blocks), 2) {
		if a, b := blocks[pair[0]], blocks[pair[1]]; a.tree.Grade+b.tree.Grade > w.space.Size {
			if meet := w.meet(a, b); w.dependsOnlyOn(meet) {
				return pair[0], pair[1], meet
			}
		}
	}
	return -1, -1, block{}
}

// tidy returns the bracket of a join of full grade, up to sign. With a single meet in it, it is written as a meet.
func (s Space) tidy(join *Node) *Node {
	isMeet := func(n *Node) bool { return n.Op == OpMeet }
	others := slices.DeleteFunc(slices.Clone(join.Parts), isMeet)
	switch len(join.Parts) - len(others) {
	case 1:
		return s.combine(OpMeet, join.Parts[slices.IndexFunc(join.Parts, isMeet)], s.combine(OpJoin, others...))
	case 2:
		if len(others) == 0 {
			return s.combine(OpMeet, join.Parts...)
		}
	}
	return newNode(OpBracket, 0, join.Parts...)
}
