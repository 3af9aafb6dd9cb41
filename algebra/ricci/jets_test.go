package ricci

import (
	"math/rand/v2"
	"slices"

	"alg/algebra/number"
)

// This file evaluates tensors at the origin of a manifold whose metric is a truncated power series modulo a prime, by the
// formulas of a textbook: Christoffel symbols, their curvature, and derivatives with a correction for each index.

type residue = number.Residue

// series has a coefficient for each monomial in the coordinates, by rising degree, as far as they are known.
type series []residue

// array has those with lower indices, of which the last changes fastest.
type array []series

type manifold struct {
	n        int
	random   *rand.Rand
	upTo     []int   // how many monomials have at most a degree
	products [][]int // the place of the product of two monomials, while it is kept
	powers   [][]int
	gamma    array // with the first index raised
	fields   map[kind]array
	vectors  [][]residue // with which the free indices are contracted
	values   map[Monomial]residue
}

// newManifold has a metric for so many derivatives of the curvature. It is conformally flat if that is asked for.
func newManifold(n, derivatives int, conformal bool, seed uint64) *manifold {
	m := &manifold{n: n, random: rand.New(rand.NewPCG(seed, 0)), fields: map[kind]array{}, values: map[Monomial]residue{}}
	m.listMonomials(derivatives + 2)
	for range 16 {
		m.vectors = append(m.vectors, m.noise()[:n+1][1:])
	}
	g, scale := make(array, n*n), m.noise()
	for i := range n {
		for j := range i + 1 {
			if g[i*n+j] = m.noise(); conformal && i == j {
				copy(g[i*n+j], scale)
			} else if conformal {
				clear(g[i*n+j])
			}
			if g[i*n+j][0], g[j*n+i] = 0, g[i*n+j]; i == j {
				g[i*n+j][0] = 1
			}
		}
	}
	m.curve(g)
	return m
}

func (m *manifold) listMonomials(degree int) {
	m.powers, m.upTo = [][]int{make([]int, m.n)}, []int{1}
	find := func(p []int) int { return slices.IndexFunc(m.powers, func(q []int) bool { return slices.Equal(p, q) }) }
	for range degree {
		for _, p := range m.powers {
			for i := range m.n {
				q := slices.Clone(p)
				if q[i]++; find(q) < 0 {
					m.powers = append(m.powers, q)
				}
			}
		}
		m.upTo = append(m.upTo, len(m.powers))
	}
	for _, p := range m.powers {
		var row []int
		for _, q := range m.powers {
			sum := slices.Clone(p)
			for i := range sum {
				sum[i] += q[i]
			}
			if find(sum) < 0 {
				break
			}
			row = append(row, find(sum))
		}
		m.products = append(m.products, row)
	}
}

func (m *manifold) noise() series {
	s := make(series, len(m.powers))
	for i := range s {
		s[i] = residue(m.random.Uint64N(number.Prime))
	}
	return s
}

var minusOne = residue(1).Neg()

// addProduct adds c a b to sum, as far as that is known.
func (m *manifold) addProduct(sum series, c residue, a, b series) {
	for i := range sum {
		for j, k := range m.products[i] {
			if k >= len(sum) && j > 0 && slices.Contains(m.upTo, j) {
				break
			} else if k < len(sum) {
				sum[k] = sum[k].Add(c.Mul(a[i]).Mul(b[j]))
			}
		}
	}
}

func (m *manifold) partial(s series, x int) series {
	d := make(series, m.upTo[slices.Index(m.upTo, len(s))-1])
	for i := range d {
		d[i] = s[m.products[i][1+x]].Mul(residue(m.powers[i][x] + 1))
	}
	return d
}

func (s series) plus(c residue, t series) series {
	sum := slices.Clone(s)
	for i := range sum {
		sum[i] = sum[i].Add(c.Mul(t[i]))
	}
	return sum
}

// curve finds the connection and the curvature of a metric.
func (m *manifold) curve(g array) {
	n, half := m.n, residue(1).Quo(2)
	lowered := make(array, n*n*n)
	for i := range lowered {
		a, b, c := i/n/n, i/n%n, i%n
		sum := m.partial(g[a*n+b], c).plus(1, m.partial(g[a*n+c], b)).plus(minusOne, m.partial(g[b*n+c], a))
		lowered[i] = make(series, len(sum)).plus(half, sum)
	}
	m.gamma = lowered
	for range m.upTo { // each round of Γ = Γ + lowered - g Γ gains a degree
		next := make(array, len(lowered))
		for i := range next {
			next[i] = m.gamma[i].plus(1, lowered[i])
			for h := range n {
				m.addProduct(next[i], minusOne, g[i/n/n*n+h], m.gamma[h*n*n+i%(n*n)])
			}
		}
		m.gamma = next
	}
	gamma := func(a, b, c int) series { return m.gamma[(a*n+b)*n+c] }
	raised, curvature := make(array, n*n*n*n), make(array, n*n*n*n)
	for i := range raised {
		a, b, c, d := i/n/n/n, i/n/n%n, i/n%n, i%n
		raised[i] = m.partial(gamma(a, b, d), c).plus(minusOne, m.partial(gamma(a, b, c), d))
		for h := range n {
			m.addProduct(raised[i], 1, gamma(a, h, c), gamma(h, b, d))
			m.addProduct(raised[i], minusOne, gamma(a, h, d), gamma(h, b, c))
		}
	}
	for i := range curvature {
		curvature[i] = make(series, len(raised[0]))
		for h := range n {
			m.addProduct(curvature[i], 1, g[i/n/n/n*n+h], raised[h*n*n*n+i%(n*n*n)])
		}
	}
	m.fields[kind{Metric, 0}], m.fields[kind{Curvature, 0}] = g, curvature
}

func (m *manifold) size(rank int) int {
	size := 1
	for range rank {
		size *= m.n
	}
	return size
}

// field returns the components of a factor.
func (m *manifold) field(k kind) array {
	if m.fields[k] != nil {
		return m.fields[k]
	} else if k.derivatives == 0 {
		m.fields[k] = m.randomField(k.Symbol)
		return m.fields[k]
	}
	inner, n := m.field(kind{k.Symbol, k.derivatives - 1}), m.n
	outer := make(array, n*len(inner))
	for i := range outer {
		at, x := i/n, i%n
		outer[i] = m.partial(inner[at], x)
		for stride := 1; stride < len(inner); stride *= n {
			a := at / stride % n
			for h := range n {
				m.addProduct(outer[i], minusOne, m.gamma[(h*n+a)*n+x], inner[at+(h-a)*stride])
			}
		}
	}
	m.fields[k] = outer
	return outer
}

// randomField applies a symmetrizer to random components.
func (m *manifold) randomField(x Symbol) array {
	rank := int(x.Rank)
	field := make(array, m.size(rank))
	for i := range field {
		field[i] = m.noise()[:m.upTo[len(m.upTo)-3]]
	}
	addPermuted := func(sum, from array, c residue, order []int) array {
		out := make(array, len(sum))
		for i := range out {
			at := 0
			for _, seat := range order {
				at = at*m.n + i/m.size(rank-1-seat)%m.n
			}
			out[i] = sum[i].plus(c, from[at])
		}
		return out
	}
	switch x.Symmetry {
	case Riemann:
		field = addPermuted(field, field, 1, []int{2, 1, 0, 3})
		field = addPermuted(field, field, 1, []int{0, 3, 2, 1})
		field = addPermuted(field, field, minusOne, []int{1, 0, 2, 3})
		return addPermuted(field, field, minusOne, []int{0, 1, 3, 2})
	case Symmetric, Antisymmetric:
		sum := addPermuted(field, field, minusOne, identityOrder(rank))
		for order, sign := range number.Permutations(rank) {
			c := residue(1)
			if sign < 0 && x.Symmetry == Antisymmetric {
				c = minusOne
			}
			sum = addPermuted(sum, field, c, order)
		}
		return sum
	case NoSymmetry:
	}
	return field
}

// contracted sums over all values of the indices. At the origin the metric is the unit matrix.
func (m *manifold) contracted(part Monomial) residue {
	if v, known := m.values[part]; known {
		return v
	}
	factors, values := part.Factors(), map[int]int{}
	var extend func(v, seat, at int) residue
	extend = func(v, seat, at int) (sum residue) {
		if v == len(factors) {
			return 1
		} else if f := factors[v]; seat == len(f.Indices) {
			if c := m.field(kind{f.Symbol, f.derivatives()})[at][0]; c != 0 {
				sum = c.Mul(extend(v+1, 0, 0))
			}
			return sum
		}
		label := factors[v].Indices[seat]
		if i, chosen := values[label]; chosen {
			return extend(v, seat+1, at*m.n+i)
		}
		defer delete(values, label)
		for i := range m.n {
			values[label] = i
			term := extend(v, seat+1, at*m.n+i)
			if label < FirstDummy {
				term = term.Mul(m.vectors[label][i])
			}
			sum = sum.Add(term)
		}
		return sum
	}
	m.values[part] = extend(0, 0, 0)
	return m.values[part]
}

func (m *manifold) value(p Poly) (sum residue) {
	for _, t := range p.Terms() {
		product := number.Reduce(t.Coef)
		for _, part := range t.Mono.components() {
			product = product.Mul(m.contracted(part))
		}
		sum = sum.Add(product)
	}
	return sum
}
