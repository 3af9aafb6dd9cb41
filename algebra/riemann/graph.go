package riemann

import (
	"fmt"
	"strings"

	"alg/algebra/internal/canon"
	"alg/algebra/linear"
	"alg/algebra/number"
)

// graph has a vertex with the seats 4v to 4v+3 for each factor. A seat holds the seat at the other end of its edge, or
// the complement of the label of a free index.
type graph []int

// Edges returns for each seat the other seat of its dummy index, or a negative number if its index is free.
func (m Monomial) Edges() []int { return m.graph() }

// FromEdges is the inverse of [Monomial.Edges]. A free index is the complement of its place in [Tensor.Free].
func FromEdges(edges []int) Monomial { return graph(edges).read(canon.NewPartition(len(edges))) }

func (m Monomial) graph() graph {
	g, first := make(graph, 4*m.Degree()), make([]int, 0, 2*m.Degree())
	for seat := range g {
		switch n, dummy := m.Index(seat); {
		case !dummy:
			g[seat] = ^n
		case n == len(first):
			first = append(first, seat)
		default:
			g[seat], g[first[n]] = first[n], seat
		}
	}
	return g
}

// read returns the monomial that has the given seats, in this order.
func (g graph) read(seats []int) Monomial {
	labels := make([]int, len(seats))
	for i, s := range seats {
		if labels[i] = ^g[s]; g[s] >= 0 {
			labels[i] = firstDummy + min(s, g[s])
		}
	}
	return monomial(labels)
}

// signed returns the monomial that has the given seats, times the sign of their order.
func (g graph) signed(seats []int) Poly {
	return linear.Single(number.Int(signOf(seats)), g.read(seats))
}

// neighbour returns the vertex that a seat leads to, or a negative number.
func (g graph) neighbour(seat int) int { return g[seat] >> 2 }

// multiplicity counts the seats of a vertex that lead to vertex w.
func (g graph) multiplicity(v, w int) (n int) {
	for s := 4 * v; s < 4*v+4; s++ {
		if g.neighbour(s) == w {
			n++
		}
	}
	return n
}

// circuits returns for each seat the length of the closed walk that follows its edge, crosses to the partner of the seat
// it reaches, and so on; or 0 if that walk ends at a free index.
func (g graph) circuits() []int {
	lengths, seen := make([]int, len(g)), make([]bool, len(g))
	var walk []int
	for start := range g {
		s := start
		for walk = walk[:0]; s >= 0 && !seen[s]; s = g[s] ^ 1 {
			seen[s], walk = true, append(walk, s)
		}
		for i := 0; i < len(walk) && s == start; i++ {
			lengths[walk[i]] = len(walk)
		}
	}
	return lengths
}

// components returns the connected parts of m, each with its factors in their order.
func (m Monomial) components() []Monomial {
	g, vertices := m.graph(), canon.NewPartition(m.Degree())
	for s, other := range g {
		if other > s {
			vertices.Unite(s/4, other/4)
		}
	}
	seats := make([][]int, m.Degree())
	for s := range g {
		root := vertices.Find(s / 4)
		seats[root] = append(seats[root], s)
	}
	var parts []Monomial
	for _, part := range seats {
		if len(part) > 0 {
			parts = append(parts, g.read(part))
		}
	}
	return parts
}

func (g graph) describe(free []string) string {
	var edges []string
	for s, other := range g {
		if other < 0 {
			edges = append(edges, fmt.Sprintf("%d-(%s)", s/4+1, free[^other]))
		} else if other > s {
			edges = append(edges, fmt.Sprintf("%d-%d", s/4+1, other/4+1))
		}
	}
	return "a vertex for each factor, with the edges " + strings.Join(edges, " ")
}

// pairings are the orders Q0, Q1, Q2 of a vertex's seats for which the cyclic identity is Q0 + Q1 + Q2 = 0. Any order
// of the seats gives one of them, times the sign of the permutation.
var pairings = [3][4]int{{0, 1, 2, 3}, {0, 2, 3, 1}, {0, 3, 1, 2}}

// pairingOf returns the pairing in which two seats of a vertex are partners.
func pairingOf(s, t int) int { return (s^t)&3 - 1 }

// signOf returns the product of the signs of the permutations by which seats are ordered within each vertex.
func signOf(seats []int) int64 {
	sign := int64(1)
	for i, s := range seats {
		for _, t := range seats[i&^3 : i] {
			if t > s {
				sign = -sign
			}
		}
	}
	return sign
}

// seatsOf returns all seats in order, given the pairing at each vertex.
func seatsOf(paired []int) []int {
	seats := make([]int, 4*len(paired))
	for s := range seats {
		seats[s] = s&^3 + pairings[paired[s/4]][s&3]
	}
	return seats
}

// moved returns the pairings and the sign of a monomial after a permutation of the seats.
func moved(paired, to []int) ([]int, int64) {
	image := make([]int, len(paired))
	for v, j := range paired {
		image[to[4*v]/4] = pairingOf(to[4*v], to[4*v+j+1])
	}
	return image, signOf(to)
}
