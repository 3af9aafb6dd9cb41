package riemann

import (
	"math"
	"math/bits"
	"slices"

	"alg/algebra/steps"
)

// labelling finds the canonical index sequence of a connected graph, and generators of its automorphisms. Where indices
// are interchangeable it branches as the paper does. As in nauty, seats are first told apart by colours that do not
// depend on how the monomial was written, and branches that an automorphism maps to earlier ones are left out.
type labelling struct {
	g             graph
	run           *steps.Run
	paired        bool // keep the pairing of each vertex; otherwise only the multigraph counts
	first, best   leaf
	automorphisms [][]int // permutations of the seats
	odd           []int   // an automorphism that keeps the pairings and changes the sign, if there is one
	branches      int
	table         []int32 // open addressing by colour: a seat + 1, or 0
	err           error
}

type leaf struct {
	path, seats []int
	form        Monomial
}

func label(run *steps.Run, g graph, paired bool) (*labelling, error) {
	l := &labelling{g: g, run: run, paired: paired, table: make([]int32, 4<<bits.Len(uint(len(g))))}
	colours := make([]uint64, len(g))
	for s, other := range g {
		if other < 0 {
			colours[s] = mix(uint64(^other) << 32)
			continue
		}
		kind := 1 + g.multiplicity(s/4, other/4)
		if other/4 == s/4 {
			kind += 8
		}
		if paired && g[s^1] == other^1 {
			kind += 16
		}
		for k := 1; k < 4; k++ { // triangles
			if w := g.neighbour(s ^ k); w >= 0 {
				kind += 32 * g.multiplicity(other/4, w)
			}
		}
		colours[s] = mix(uint64(kind))
	}
	if paired {
		for s, n := range g.circuits() {
			colours[s] = mix(colours[s] + uint64(n))
		}
	}
	l.search(colours, nil)
	return l, l.err
}

func mix(x uint64) uint64 {
	x = (x ^ x>>31 + 1) * 0x9e3779b97f4a7c15
	return x ^ x>>29
}

// distinct counts the colours, and returns the least that is not unique.
func (l *labelling) distinct(colours []uint64) (n int, tied uint64) {
	clear(l.table)
	tied = math.MaxUint64
	for s, c := range colours {
		i := int(c>>32) & (len(l.table) - 1)
		for l.table[i] != 0 && colours[l.table[i]-1] != c {
			i = (i + 1) & (len(l.table) - 1)
		}
		if l.table[i] == 0 {
			l.table[i], n = int32(s+1), n+1
		} else {
			tied = min(tied, c)
		}
	}
	return n, tied
}

// refine mixes into each colour those around it, until that tells no more seats apart. A collision of colours can cost
// a branch, but not change a result.
func (l *labelling) refine(colours []uint64) (refined []uint64, count int, tied uint64) {
	next := make([]uint64, len(colours))
	for count, tied = l.distinct(colours); count < len(colours) && l.run.Err() == nil; {
		for s, c := range colours {
			around := colours[s^1]
			if l.paired {
				around = mix(^around) // unlike mix(c), so that a seat and its partner stay apart
			}
			if c = mix(mix(c) + around + colours[s^2] + colours[s^3]); l.g[s] >= 0 {
				c = mix(c + colours[l.g[s]])
			}
			next[s] = c
		}
		finer, least := l.distinct(next)
		if finer <= count {
			break
		}
		colours, next, count, tied = next, colours, finer, least
	}
	return colours, count, tied
}

// search tries each seat of the least colour that is not unique. It returns the depth at which to go on.
func (l *labelling) search(colours []uint64, path []int) int {
	colours, count, tied := l.refine(colours)
	if l.err = l.run.Err(); l.err != nil {
		return -1
	}
	if count == len(colours) {
		seats := l.walk(colours)
		return l.reach(leaf{slices.Clone(path), seats, l.g.read(seats)})
	}
	orbits, known := newPartition(len(colours)), 0
	for s, c := range colours {
		if c != tied {
			continue
		}
		for _, to := range l.automorphisms[known:] {
			if !slices.ContainsFunc(path, func(fixed int) bool { return to[fixed] != fixed }) {
				for from, image := range to {
					orbits.unite(from, image)
				}
			}
		}
		if known = len(l.automorphisms); orbits.find(s) != s {
			continue
		}
		chosen := slices.Clone(colours)
		chosen[s] = mix(c + uint64(len(path)))
		if depth := l.search(chosen, append(path, s)); depth < len(path) {
			return depth
		}
	}
	return len(path)
}

func (l *labelling) reach(f leaf) int {
	if l.branches++; l.branches == 1 {
		l.first, l.best = f, f
		return len(f.path)
	}
	for _, earlier := range [2]leaf{l.first, l.best} {
		if earlier.form != f.form {
			continue
		}
		to := taking(earlier.seats, f.seats)
		if l.paired && signOf(to) < 0 {
			l.odd = to
			return -1
		}
		l.automorphisms = append(l.automorphisms, to)
		for depth, s := range earlier.path[:min(len(earlier.path), len(f.path))] {
			if to[s] != f.path[depth] {
				break
			} else if s != f.path[depth] {
				return depth // this branch is the image of one that is done
			}
		}
		return len(f.path)
	}
	if f.form.code < l.best.form.code {
		l.best = f
	}
	return len(f.path)
}

// walk orders the seats as the paper does: it starts at the first free index, appends the factors as they are reached,
// and in each puts free indices before known dummies and those before new ones. Distinct colours decide what is left.
func (l *labelling) walk(colours []uint64) []int {
	g, place := l.g, make([]int, len(l.g)) // from 1
	rank := func(s int) int {
		switch {
		case g[s] < 0:
			return ^g[s]
		case place[g[s]] > 0:
			return firstDummy + place[g[s]]
		}
		return 3 * firstDummy
	}
	before := func(s, t int) bool { return rank(s) < rank(t) || rank(s) == rank(t) && colours[s] < colours[t] }
	least := func(from, to int) int {
		s := from
		for t := from + 1; t < to; t++ {
			if before(t, s) {
				s = t
			}
		}
		return s
	}
	seats := make([]int, 0, len(g))
	enter := func(v int) {
		a := least(4*v, 4*v+4)
		order := [4]int{a, a ^ 1, a ^ 2, a ^ 3}
		switch {
		case !l.paired:
			for _, i := range [3]int{1, 2, 1} {
				if before(order[i+1], order[i]) {
					order[i], order[i+1] = order[i+1], order[i]
				}
			}
		case g[a^1] == a^2 || g[a^1] == a^3: // a Ricci factor is R(ca,cb)
			order = [4]int{a ^ 1, a, g[a^1], g[a^1] ^ 1}
		case g[a] == a^2 || g[a] == a^3:
			order = [4]int{a, a ^ 1, g[a], g[a] ^ 1}
		case before(a^3, a^2):
			order[2], order[3] = a^3, a^2
		}
		for _, s := range order {
			seats = append(seats, s)
			place[s] = len(seats)
		}
	}
	enter(least(0, len(g)) / 4)
	for i := 0; i < len(seats); i++ { //nolint:intrange // enter appends
		if other := g[seats[i]]; other >= 0 && place[other] == 0 {
			enter(other / 4)
		}
	}
	return seats
}
