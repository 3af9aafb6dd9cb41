package riemann

import (
	"alg/algebra/internal/canon"
	"alg/algebra/number"
)

// cluster is a set of vertices that multiple edges join. Modulo the cyclic identity and the swaps of parallel edges and
// of the ends of loops, its pairings span only a line or a plane, however many vertices it has.
type cluster struct {
	vertices []int
	shape    shape
	axis     []int // a pairing for each vertex; the shapes say what it is
	match    [3]int
}

type shape int

const (
	// single is one vertex without a loop. The axis is the pairing that is no basic one.
	single shape = iota
	// chain is a path or ring of double edges, which the axes keep together. With A for the axis and S for the
	// difference of the other two pairings, a swap changes the sign of A at both ends, so only A...A and S...S remain.
	chain
	// looped is a chain, perhaps of one vertex, with a loop. Only S...S remains.
	looped
	// triple is two vertices with three or four edges between them, which match their pairings.
	triple
)

func clustersOf(g graph, automorphisms [][]int) []cluster {
	n := len(g) / 4
	joined, axis, orbits := canon.NewPartition(n), make([]int, n), canon.NewPartition(3*n)
	for s := range g {
		for t := s &^ 3; t < s; t++ {
			if g[s] >= 0 && g.neighbour(s) == g.neighbour(t) && (g.multiplicity(s/4, s/4) < 4 || g[s] == t) {
				joined.Unite(s/4, g.neighbour(s))
				axis[s/4] = pairingOf(s, t)
			}
		}
	}
	for _, to := range automorphisms {
		for i := range orbits {
			v := i / 3
			orbits.Unite(i, 3*(to[4*v]/4)+pairingOf(to[4*v], to[4*v+i%3+1]))
		}
	}
	var clusters []cluster
	at := make([]int, n)
	for v := range n {
		if joined.Find(v) == v {
			at[v], clusters = len(clusters), append(clusters, cluster{})
		}
		c := &clusters[at[joined.Find(v)]]
		c.vertices, c.axis = append(c.vertices, v), append(c.axis, axis[v])
		if g.multiplicity(v, v) > 0 {
			c.shape = looped
		}
	}
	for i := range clusters {
		switch c, v := &clusters[i], clusters[i].vertices[0]; {
		case c.shape == looped:
		case len(c.vertices) == 1:
			c.axis[0] = invariantPairing(orbits, v)
		case g.multiplicity(v, c.vertices[1]) < 3:
			c.shape = chain
		default:
			c.shape = triple
			for s := 4 * v; s < 4*v+4; s++ {
				for t := 4 * v; t < s; t++ {
					if g.neighbour(s) == c.vertices[1] && g.neighbour(t) == c.vertices[1] {
						c.match[pairingOf(s, t)] = pairingOf(g[s], g[t])
					}
				}
			}
		}
	}
	return clusters
}

// invariantPairing chooses a pairing of v that the automorphisms map to the choices at other vertices, so that they only
// permute the basic monomials. It returns 3 if there is none; as an axis that counts as 0.
func invariantPairing(orbits canon.Partition, v int) int {
	best, roots := 3, [3]int{orbits.Find(3 * v), orbits.Find(3*v + 1), orbits.Find(3*v + 2)}
	for j, root := range roots {
		if root != roots[(j+1)%3] && root != roots[(j+2)%3] && (best == 3 || root > roots[best]) {
			best = j
		}
	}
	return best
}

// mixes reports whether automorphisms move each pairing of a single vertex to each other.
func (c *cluster) mixes() bool { return c.shape == single && c.axis[0] == 3 }

func (c *cluster) isPlane() bool { return c.shape == single || c.shape == chain }

// set writes the pairings of basic element 0 or 1.
func (c *cluster) set(paired []int, element byte) {
	for i, v := range c.vertices {
		switch c.shape {
		case single:
			paired[v] = (c.axis[i] + 1 + int(element)) % 3
		case chain:
			paired[v] = (c.axis[i] + int(element)) % 3
		case looped:
			paired[v] = (c.axis[i] + 1) % 3
		case triple:
			paired[v] = i * c.match[0]
		}
	}
}

var minusHalf = number.Int(-1).Quo(number.Int(2))

// coordinates expresses the given pairings in the basic elements.
func (c *cluster) coordinates(paired []int) (x [2]number.Rat) {
	var turns [3]int
	for i, v := range c.vertices {
		turns[(paired[v]+3-c.axis[i])%3]++
	}
	if c.shape == triple {
		if x[0] = minusHalf; c.match[paired[c.vertices[0]]] == paired[c.vertices[1]] {
			x[0] = number.Int(1)
		}
		return x
	}
	if c.shape == single {
		return [2]number.Rat{number.Int(int64(turns[1] - turns[0])), number.Int(int64(turns[2] - turns[0]))}
	}
	// The pairings after the axis are (S - A)/2 and (-S - A)/2.
	var symmetric number.Rat
	if turns[0] == 0 {
		symmetric = number.Parity(turns[2])
	}
	if c.shape == looped {
		return [2]number.Rat{symmetric}
	}
	return [2]number.Rat{minusHalf.Pow(turns[1] + turns[2]).Mul(number.Int(1).Sub(symmetric)), symmetric}
}
