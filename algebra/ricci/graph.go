package ricci

import (
	"cmp"
	"slices"

	"alg/algebra/internal/canon"
	"alg/algebra/steps"
)

// graph has a vertex for each factor of a connected monomial, and a seat for each place of an index.
type graph struct {
	factors []Factor
	start   []int // the first seat of each vertex, and the number of seats
	vertex  []int
	edge    []int // the other seat of a dummy index, or the complement of the label of a free one
	// commuting says that the derivatives of a factor are taken to be symmetric, as they are up to terms with more factors.
	commuting bool
}

// edgesOf returns for each seat the other seat of its dummy index, or the complement of the label of its free one.
func edgesOf(factors []Factor) (edges []int) {
	first := make([]int, unused(factors)-FirstDummy)
	edges = make([]int, 0, 2*len(first)+4)
	for _, f := range factors {
		for _, l := range f.Indices {
			switch k := l - FirstDummy; {
			case k < 0:
				edges = append(edges, ^l)
			case first[k] == 0:
				edges = append(edges, 0)
				first[k] = len(edges)
			default:
				edges[first[k]-1] = len(edges)
				edges = append(edges, first[k]-1)
			}
		}
	}
	return edges
}

func newGraph(m Monomial, commuting bool) *graph {
	g := &graph{factors: m.Factors(), commuting: commuting}
	g.edge, g.start = edgesOf(g.factors), make([]int, 1, len(g.factors)+1)
	g.vertex = make([]int, 0, len(g.edge))
	for v, f := range g.factors {
		for range f.Indices {
			g.vertex = append(g.vertex, v)
		}
		g.start = append(g.start, len(g.vertex))
	}
	return g
}

// role is the same for two seats exactly if a symmetry of their factors exchanges them.
func (g *graph) role(seat int) uint64 {
	f, i := g.factors[g.vertex[seat]], seat-g.start[g.vertex[seat]]
	if own := i < int(f.Rank); own && f.Symmetry != NoSymmetry {
		i = 0
	} else if !own && g.commuting {
		i = int(f.Rank)
	}
	return uint64(f.ID)<<24 | uint64(f.derivatives())<<16 | uint64(i)
}

func (g *graph) label(run *steps.Run) (*canon.Labelling, error) {
	colours := make([]uint64, len(g.edge))
	for s, other := range g.edge {
		switch colours[s] = g.role(s); {
		case other < 0:
			colours[s] += uint64(-other) << 33
		case g.vertex[other] == g.vertex[s]:
			colours[s] += 1 << 32
		}
		colours[s] = canon.Mix(colours[s])
	}
	return canon.Label(run, g, colours)
}

func (g *graph) Spread(colours, next []uint64) {
	for v, f := range g.factors {
		first, around := g.start[v], uint64(0)
		for _, c := range colours[first:g.start[v+1]] {
			around += c
		}
		for i := range f.Indices {
			c := canon.Mix(colours[first+i]) + around
			if i < 4 && f.Symmetry == Riemann {
				c += canon.Mix(^colours[first+(i^1)])
			}
			if c = canon.Mix(c); g.edge[first+i] >= 0 {
				c = canon.Mix(c + colours[g.edge[first+i]])
			}
			next[first+i] = c
		}
	}
}

func (g *graph) IsOdd(to []int) bool { return g.sign(to) < 0 }

// sign returns that of an order of the seats, which comes factor by factor.
func (g *graph) sign(seats []int) int64 {
	sign := int64(1)
	for len(seats) > 0 {
		f := g.factors[g.vertex[seats[0]]]
		if f.Symmetry == Antisymmetric || f.Symmetry == Riemann {
			sign *= signOf(seats[:f.Rank])
		}
		seats = seats[len(f.Indices):]
	}
	return sign
}

// signOf returns the sign of the permutation that sorts distinct numbers.
func signOf(numbers []int) int64 {
	sign := int64(1)
	for i, s := range numbers {
		for _, t := range numbers[:i] {
			if t > s {
				sign = -sign
			}
		}
	}
	return sign
}

func (g *graph) Read(colours []uint64) (seats []int, form string) {
	w := walk{graph: g, colours: colours, place: make([]int, len(colours)), seats: make([]int, 0, len(colours))}
	first := 0
	for s := range colours {
		if cmp.Or(compareKinds(g.factors[g.vertex[s]], g.factors[g.vertex[first]]), w.compare(s, first)) < 0 {
			first = s
		}
	}
	w.enter(g.vertex[first])
	for i := 0; i < len(w.seats); i++ { //nolint:intrange // enter appends
		if other := g.edge[w.seats[i]]; other >= 0 && w.place[other] == 0 {
			w.enter(g.vertex[other])
		}
	}
	factors, labels := make([]Factor, 0, len(g.factors)), make([]int, len(w.seats))
	for i, s := range w.seats {
		labels[i] = g.labelAt(s)
	}
	for i := 0; i < len(labels); i += len(factors[len(factors)-1].Indices) {
		f := g.factors[g.vertex[w.seats[i]]]
		factors = append(factors, Factor{f.Symbol, labels[i : i+len(f.Indices)]})
	}
	return w.seats, monomial(factors).code
}

func (g *graph) labelAt(seat int) int {
	v := g.vertex[seat]
	return g.factors[v].Indices[seat-g.start[v]]
}

// walk orders the seats. It appends the factors as they are reached, and in each puts free indices before known dummies, and
// those before new ones. Distinct colours decide what is left.
type walk struct {
	*graph
	colours      []uint64
	place, seats []int // places count from 1
}

func (w *walk) compare(s, t int) int {
	rank := func(s int) int {
		switch {
		case w.edge[s] < 0:
			return ^w.edge[s]
		case w.place[w.edge[s]] > 0:
			return FirstDummy + w.place[w.edge[s]]
		}
		return FirstDummy + maxSeats + 1
	}
	pair := func(s int) uint64 { // keeps the ends of a loop together
		if other := w.edge[s]; other >= 0 && w.vertex[other] == w.vertex[s] {
			return min(w.colours[s], w.colours[other])
		}
		return w.colours[s]
	}
	return cmp.Or(rank(s)-rank(t), cmp.Compare(pair(s), pair(t)), cmp.Compare(w.colours[s], w.colours[t]))
}

func (w *walk) enter(v int) {
	f, first, at := w.factors[v], w.start[v], len(w.seats)
	for s := first; s < w.start[v+1]; s++ {
		w.seats = append(w.seats, s)
	}
	own, derived := w.seats[at:][:f.Rank], w.seats[at+int(f.Rank):]
	switch f.Symmetry {
	case Symmetric, Antisymmetric:
		slices.SortFunc(own, w.compare)
	case Riemann:
		w.pairs(own)
	case NoSymmetry:
	}
	for i, s := range own {
		w.place[s] = at + i + 1
	}
	if w.commuting { // divergences are innermost, then Laplacians; the rest is written from the outermost
		depth := func(s int) int {
			if other := w.edge[s]; other < first || other >= w.start[v+1] {
				return 2
			} else if other >= first+len(own) {
				return 1
			}
			return 0
		}
		slices.SortFunc(derived, func(s, t int) int { return cmp.Or(depth(s)-depth(t), w.compare(t, s)) })
	}
	for i, s := range derived {
		w.place[s] = at + len(own) + i + 1
	}
}

// pairs orders the four seats of a factor with Riemann's symmetries. A trace joins the first and the third.
func (w *walk) pairs(own []int) {
	first := own[0]
	a := slices.MinFunc(own, w.compare) - first
	other := func(i int) int { return w.edge[first+i] - first }
	order := [4]int{a, a ^ 1, a ^ 2, a ^ 3}
	switch {
	case other(a^1) == a^2 || other(a^1) == a^3:
		order = [4]int{a ^ 1, a, other(a ^ 1), other(a^1) ^ 1}
	case other(a) == a^2 || other(a) == a^3:
		order = [4]int{a, a ^ 1, other(a), other(a) ^ 1}
	case w.compare(first+(a^3), first+(a^2)) < 0:
		order[2], order[3] = a^3, a^2
	}
	for i, k := range order {
		own[i] = first + k
	}
}
