package orthogonal

import (
	"errors"
	"slices"

	"alg/algebra/internal/parallel"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// A straight product is [Y1 z1][Y2 z2]..., and a normal word is Y1 z1 Y2 z2 ... Y, where the vectors z ascend, and so do the
// words Y end to end. In coordinates it leads, in the order up, level, down, with the path that goes up at each z and down
// at the end of its Y; for a word, take the last entry of its matrix. These are all paths that stay above the ground, each
// once, except that for brackets none is level on it. So the normal form solves a triangular system on their coefficients.
//
// The system is solved in blocks, one for each first half of a path. All that a first half passes on to the second is a
// state, so the second halves of a block are summed once for each state, and then subtracted from many later blocks.

// canSolve reports whether a product of so many vectors goes to the solver, which has no steps to show.
func canSolve(run *steps.Run, vectors int) bool {
	return !run.Tracing() && fewestToSolve <= vectors && vectors <= mostToSolve
}

var errLargeCoefficient = errors.New("a coefficient comes near the size of a word")

type solver struct {
	paths
	middle    int
	remainder []int64    // by the rank of a path
	seconds   [][][]move // by the height at the middle, in order
	expanded  map[state][][]entry
}

// state is where the expansion of a product stands, after the letters up to some place have each been given a move.
type state struct {
	queue   uint32 // the moves of those z whose Y is not finished, two bits each
	waiting uint8  // their number
	chain   unit   // the product of the current Y so far, and for a word of all before it
	height  int16  // of the path of the moves
}

type entry struct{ rank, coef int32 }

// expand visits the paths in a part of the product that leads with the given roles, which start at letter i.
func (s *solver) expand(roles []move, i int, at state, rank int, c int32, visit func(state, entry)) {
	if len(roles) == 0 {
		visit(at, entry{int32(rank), c})
		return
	}
	for m := up; m <= down; m++ {
		before, possible := s.offset(i, int(at.height), m)
		if !possible {
			continue
		}
		next, sign := at, int32(1)
		if next.height += int16(1 - m); roles[0] == up {
			next.queue, next.waiting = at.queue|uint32(m)<<(2*at.waiting), at.waiting+1
		} else {
			next.chain, sign = at.chain.times(m, sign)
		}
		if roles[0] == down {
			next.chain, sign = next.chain.times(move(at.queue&3), sign)
			if next.queue, next.waiting = at.queue>>2, at.waiting-1; !s.word {
				next.chain, sign = identity, sign*next.chain.trace()
			}
		}
		if sign != 0 {
			s.expand(roles[1:], i+1, next, rank+before, c*sign, visit)
		}
	}
}

// second returns the expansion of the second half with a place in its block, after a state whose list has been made.
func (s *solver) second(lists [][]entry, at state, place int) []entry {
	if lists[place] == nil {
		lists[place] = []entry{}
		s.expand(s.seconds[at.waiting][place], s.middle, at, 0, 1, func(_ state, e entry) { lists[place] = append(lists[place], e) })
	}
	return lists[place]
}

// blocks visits the first halves in order, each with the remainders of its paths.
func (s *solver) blocks(visit func(first []move, seconds [][]move, rank int) error) error {
	for rank := 0; rank < len(s.remainder); {
		first, height := s.path(0, 0, rank, s.middle)
		if err := visit(first, s.seconds[height], rank); err != nil {
			return err
		}
		rank += len(s.seconds[height])
	}
	return nil
}

// solveBlock replaces the remainders of a block by the coefficients of its products, and subtracts those from later blocks.
func (s *solver) solveBlock(first []move, seconds [][]move, rank int, sums [][]int64) error {
	block := s.remainder[rank:][:len(seconds)]
	if !slices.ContainsFunc(block, func(c int64) bool { return c != 0 }) {
		return nil
	}
	var states []state
	var own entry
	var ownState state
	later := map[state][]entry{}
	s.expand(first, 0, state{chain: s.start()}, 0, 1, func(at state, e entry) {
		if s.expanded[at] == nil {
			s.expanded[at] = make([][]entry, len(seconds))
		}
		if int(e.rank) == rank {
			own, ownState = e, at
		} else if later[at] = append(later[at], e); len(later[at]) == 1 {
			states = append(states, at)
		}
	})
	for place, lists := 0, s.expanded[ownState]; place < len(block); place++ {
		if c := block[place]; max(c, -c) > 1<<30 {
			return errLargeCoefficient
		} else if c != 0 {
			entries := s.second(lists, ownState, place)
			c *= int64(entries[0].coef) // the product leads with 1 or -1
			for _, e := range entries[1:] {
				block[e.rank] -= c * int64(e.coef)
			}
			block[place] = c * int64(own.coef)
		}
	}
	return parallel.For(min(len(sums), len(states)*len(block)/2048), len(states), func(worker, i int) error {
		at, lists := states[i], s.expanded[states[i]]
		sum := append(sums[worker][:0], make([]int64, s.counts[s.middle][at.height])...)
		for place, c := range block {
			if c != 0 {
				for _, e := range s.second(lists, at, place) {
					sum[e.rank] += c * int64(e.coef)
				}
			}
		}
		for _, e := range later[at] {
			other, c := s.remainder[e.rank:][:len(sum)], int64(e.coef)
			for k, x := range sum {
				other[k] -= c * x
			}
		}
		sums[worker] = sum
		return nil
	})
}

// solve returns the normal form of a product on the letters 1 to n, each once: of some brackets, or else of a word. It reports
// false if the coefficients are too large.
func solve(run *steps.Run, t term) ([]term, bool) {
	n := len(slices.Concat(t.brackets...)) + len(t.word)
	s := &solver{paths: newPaths(n, len(t.word) > 0), middle: n / 2, expanded: map[state][][]entry{}}
	s.remainder, s.seconds = make([]int64, s.counts[0][0]), make([][][]move, s.middle+1)
	for height := range s.seconds {
		for rank := range s.counts[s.middle][height] {
			second, _ := s.path(s.middle, height, rank, n)
			s.seconds[height] = append(s.seconds[height], second)
		}
	}
	moves, sums := make([]move, n), make([][]int64, parallel.Workers())
	err := s.blocks(func(first []move, seconds [][]move, rank int) error {
		for place, second := range seconds {
			s.remainder[rank+place] = coefficient(t, append(append(moves[:0], first...), second...))
		}
		return run.Err()
	})
	count := 0
	if err == nil {
		err = s.blocks(func(first []move, seconds [][]move, rank int) error {
			return errors.Join(s.solveBlock(first, seconds, rank, sums), run.Err())
		})
	}
	for _, c := range s.remainder {
		count += int(min(max(c, -c), 1))
	}
	if err != nil || run.Reserve(float64(count), 400) != nil {
		return nil, run.Err() != nil
	}
	terms, room := make([]term, 0, count), make(word, n*count)
	err = s.blocks(func(first []move, seconds [][]move, rank int) error {
		for place, c := range s.remainder[rank:][:len(seconds)] {
			if c != 0 {
				u := s.product(append(append(moves[:0], first...), seconds[place]...), room[n*len(terms):][:0:n])
				u.coef = number.Int(c)
				terms = append(terms, u)
			}
		}
		return run.Err()
	})
	return terms, err == nil || run.Err() != nil
}
