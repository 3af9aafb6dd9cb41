package orthogonal

import (
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// Write a vector as the matrix hH + eE + fF = [[h, e], [f, -h]], so that a doubled bracket is a trace. A monomial in the
// coordinates of different vectors is then a path, which goes up for e, level for h and down for f. A straight product
// leads, in the order up, level, down, with the path that goes up at the first vector of each bracket and down at the
// last. These are the paths that stay above the ground and are never level on it, each once, and so the straight form is
// the solution of a triangular system on their coefficients.

// The numbers of vectors for which solving is quicker than rewriting, and its table is still small.
const (
	fewestToSolve = 8
	mostToSolve   = 18
)

type solver struct {
	n         int
	paths     [][]int // paths[i][h] counts the ways from height h before letter i to the end
	remainder []int64 // by the rank of a path

	// The product that is being subtracted: for each letter its bracket and its place there, and for each bracket the
	// rows of the matrices at which its trace starts and now stands.
	owner, role []int
	start, row  []int
}

const (
	up = iota
	level
	down
)

// offset returns how many paths from this place come before those that make the move, and whether it can be made.
func (s *solver) offset(i, height, move int) (int, bool) {
	next, before := s.paths[i+1], 0
	if move > up {
		before = next[height+1]
	}
	if move > level {
		before += next[height]
	}
	return before, (move == up || height > 0) && next[height+1-move] > 0
}

func (s *solver) path(rank int) []int {
	moves := make([]int, s.n)
	for i, height := 0, 0; i < s.n; i++ {
		for move := down; ; move-- {
			if before, possible := s.offset(i, height, move); possible && before <= rank {
				moves[i], rank, height = move, rank-before, height+1-move
				break
			}
		}
	}
	return moves
}

// trace returns the coefficient of a path in a product of brackets.
func trace(brackets []word, moves []int) int64 {
	product := int64(1)
	for _, b := range brackets {
		var sum int64
		for start := range 2 {
			row, sign := start, int64(1)
			for _, x := range b {
				if move := moves[x-1]; move == level {
					sign *= int64(1 - 2*row)
				} else if row = 1 - row; row != 1-move/2 {
					sign = 0
				}
			}
			if row == start {
				sum += sign
			}
		}
		product *= sum
	}
	return product
}

// subtract takes c times the current product from the remainder, along all paths that go on from this place.
func (s *solver) subtract(i, height, rank int, c int64) {
	if i == s.n {
		s.remainder[rank] -= c
		return
	}
	b, role := s.owner[i], s.role[i]
	from, to := s.row[b], s.row[b]
	if role == up {
		from, to = 0, 1
	}
	saved := s.row[b]
	for row := from; row <= to; row++ {
		if role == up {
			s.start[b] = row
		}
		for next := range 2 {
			move, sign := 2*row, c
			if next == row {
				move, sign = level, c*int64(1-2*row)
			}
			if before, possible := s.offset(i, height, move); possible && (role != down || next == s.start[b]) {
				s.row[b] = next
				s.subtract(i+1, height+1-move, rank+before, sign)
			}
		}
	}
	s.row[b] = saved
}

// solveDistinct is straightenDistinct without steps, for brackets on the letters 1 to n. It reports false if a coefficient
// comes near the size of a word.
func solveDistinct(run *steps.Run, brackets []word) ([]term, bool) {
	n := len(slices.Concat(brackets...))
	s := &solver{n: n, paths: make([][]int, n+1), owner: make([]int, n), start: make([]int, n), row: make([]int, n)}
	for i := n; i >= 0; i-- {
		s.paths[i] = make([]int, n+2)
		if i == n {
			s.paths[i][0] = 1
		}
		for h := 0; h <= n && i < n; h++ {
			if s.paths[i][h] = s.paths[i+1][h+1]; h > 0 {
				s.paths[i][h] += s.paths[i+1][h] + s.paths[i+1][h-1]
			}
		}
	}
	s.remainder = make([]int64, s.paths[0][0])
	for rank := 0; rank < len(s.remainder) && run.Err() == nil; rank++ {
		s.remainder[rank] = trace(brackets, s.path(rank))
	}
	var terms []term
	for rank := 0; rank < len(s.remainder) && run.Err() == nil; rank++ {
		c := s.remainder[rank]
		if c == 0 {
			continue
		} else if max(c, -c) > 1<<30 {
			return nil, false
		}
		var straight []word
		s.role = s.path(rank)
		for i, closed := 0, 0; i < n; i++ {
			if s.owner[i] = closed; s.role[i] == up {
				s.owner[i], straight = len(straight), append(straight, nil)
			}
			straight[s.owner[i]], closed = append(straight[s.owner[i]], rune(i+1)), closed+s.role[i]/2
		}
		c *= trace(straight, s.role)
		s.subtract(0, 0, 0, c)
		terms = append(terms, term{coef: number.Int(c), brackets: straight})
	}
	return terms, true
}
