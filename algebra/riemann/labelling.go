package riemann

import (
	"alg/algebra/internal/canon"
	"alg/algebra/steps"
)

// labelling finds the canonical index sequence of a connected graph, and generators of its automorphisms. Where indices
// are interchangeable it branches as the paper does.
type labelling struct {
	*canon.Labelling
	g      graph
	paired bool // keep the pairing of each vertex; otherwise only the multigraph counts
}

func label(run *steps.Run, g graph, paired bool) (l *labelling, err error) {
	l = &labelling{g: g, paired: paired}
	colours := make([]uint64, len(g))
	for s, other := range g {
		if other < 0 {
			colours[s] = canon.Mix(uint64(^other) << 32)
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
		colours[s] = canon.Mix(uint64(kind))
	}
	if paired {
		for s, n := range g.circuits() {
			colours[s] = canon.Mix(colours[s] + uint64(n))
		}
	}
	l.Labelling, err = canon.Label(run, l, colours)
	return l, err
}

func (l *labelling) form() Monomial { return Monomial{l.Form} }

func (l *labelling) Spread(colours, next []uint64) {
	for s, c := range colours {
		around := colours[s^1]
		if l.paired {
			around = canon.Mix(^around) // unlike the seat's own colour, so that it and its partner stay apart
		}
		if c = canon.Mix(canon.Mix(c) + around + colours[s^2] + colours[s^3]); l.g[s] >= 0 {
			c = canon.Mix(c + colours[l.g[s]])
		}
		next[s] = c
	}
}

func (l *labelling) Read(colours []uint64) (seats []int, form string) {
	seats = l.walk(colours)
	return seats, l.g.read(seats).code
}

func (l *labelling) IsOdd(to []int) bool { return l.paired && signOf(to) < 0 }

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
