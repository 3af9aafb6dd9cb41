package polynomial

import "slices"

// trie holds monomials by one variable after another, so that level k has those that remain when all later variables get values.
// The first variable is the main one. Sparse interpolation reads its inputs from tries, and grows one for each result.
type trie []level

// level has its nodes in lexicographic order.
type level struct {
	parents   []int32
	exponents []uint32
	mains     []int32 // the exponent of the main variable
	top       uint32
}

func (l *level) push(parent int32, exponent uint32, main int32) {
	l.parents, l.exponents, l.mains, l.top = append(l.parents, parent), append(l.exponents, exponent), append(l.mains, main), max(l.top, exponent)
}

// layered is a polynomial whose terms are the last level of a trie.
type layered struct {
	Poly
	trie
}

// mainFirst returns the columns of p with that one first.
func (p Poly) mainFirst(main int) []int {
	columns := []int{main}
	for j := 1; j <= len(p.names); j++ {
		if j != main {
			columns = append(columns, j)
		}
	}
	return columns
}

// layered sorts the terms of p by counting, in one column after another. So the result is no Poly for arithmetic.
func (p Poly) layered(columns []int) layered {
	order, next, tops, width := make([]int32, p.Len()), make([]int32, p.Len()), p.degrees(), len(p.names)+1
	for i := range order {
		order[i] = int32(i)
	}
	for _, j := range slices.Backward(columns) {
		starts := make([]int32, tops[j]+2)
		for at := j; at < len(p.rows); at += width {
			starts[p.rows[at]+1]++
		}
		for e := range tops[j] {
			starts[e+1] += starts[e]
		}
		for _, i := range order {
			e := p.rows[int(i)*width+j]
			next[starts[e]] = i
			starts[e]++
		}
		order, next = next, order
	}
	l := layered{Poly{p.names, make([]uint32, 0, len(p.rows)), slices.Grow(p.coefs[:0:0], p.Len())}, make(trie, len(columns))}
	for k := range l.trie {
		l.trie[k] = level{parents: make([]int32, 0, p.Len()), exponents: make([]uint32, 0, p.Len()), mains: make([]int32, 0, p.Len())}
	}
	for n, i := range order {
		row, k := p.row(int(i)), 0
		for n > 0 && row[columns[k]] == l.rows[(n-1)*width+columns[k]] {
			k++
		}
		for l.push(p.coefs[i], row); k < len(columns); k++ {
			l.trie[k].push(int32(len(l.trie[max(k-1, 0)].parents)-1), row[columns[k]], int32(row[columns[0]]))
		}
	}
	return l
}

// monomials returns the last level as the rows of a polynomial without coefficients.
func (t trie) monomials(names []string, columns []int) Poly {
	width, count := len(names)+1, len(t[len(t)-1].parents)
	rows := make([]uint32, count*width)
	for i := range count {
		for k, node := len(t)-1, int32(i); k >= 0; k, node = k-1, t[k].parents[node] {
			rows[i*width+columns[k]] = t[k].exponents[node]
			rows[i*width] += t[k].exponents[node]
		}
	}
	return Poly{names: names, rows: rows}
}

// collapsed returns the coefficients of the level before k, with x for the variable of k.
func (m images[E]) collapsed(t trie, k int, coefs []E, x E) []E {
	sums, powers := make([]E, len(t[k-1].parents)), m.powers(x, t[k].top)
	parents, exponents, chosen := t[k].parents[:len(coefs)], t[k].exponents, make([]E, len(powers))
	for from, to := 0, 0; from < len(coefs); from = to {
		for to++; to < len(parents) && parents[to] == parents[from]; {
			to++
		}
		factors := powers[exponents[from]:]
		if int(exponents[to-1]-exponents[from]) >= to-from { // there are gaps
			factors = chosen
			for i, e := range exponents[from:to] {
				chosen[i] = powers[e]
			}
		}
		sums[parents[from]] = m.Field.Dot(coefs[from:to], factors)
	}
	return sums
}

// partials returns the coefficients of each level, with the later variables at a point. Points are indexed by the level.
func (m images[E]) partials(l layered, point []E) [][]E {
	all := make([][]E, len(l.trie))
	all[len(all)-1] = m.reduced(l.coefs)
	for k := len(all) - 1; k > 0; k-- {
		all[k-1] = m.collapsed(l.trie, k, all[k], point[k])
	}
	return all
}

// nodes returns the values at a point of the monomials of the last level, without the main variable.
func (m images[E]) nodes(t trie, point []E) []E {
	values := slices.Repeat([]E{m.Int(1)}, len(t[0].parents))
	for k := 1; k < len(t); k++ {
		next, powers := make([]E, len(t[k].parents)), m.powers(point[k], t[k].top)
		for i, e := range t[k].exponents {
			if next[i] = values[t[k].parents[i]]; e > 0 {
				next[i] = m.Field.Mul(next[i], powers[e])
			}
		}
		values = next
	}
	return values
}

// planes returns a function that gives a polynomial in the main variable and that of level k, row by row, with those between at the
// next power of a point. The nodes are those of the level before.
func (m images[E]) planes(t trie, k int, coefs, nodes []E) func() []E {
	width := int(t[k].top) + 1
	ratios, places := make([]E, len(coefs)), make([]int32, len(coefs))
	for i, parent := range t[k].parents {
		ratios[i], places[i] = nodes[parent], t[k].mains[i]*int32(width)+int32(t[k].exponents[i])
	}
	next := m.Field.Progression(slices.Clone(coefs), ratios, places)
	return func() []E {
		m.Poll()
		sums := make([]E, (int(t[0].top)+1)*width)
		next(sums)
		return sums
	}
}

// skeleton is a polynomial over a field of which some variables are known, and the others still stand at a point.
type skeleton[E any] struct {
	trie
	coefs []E
}

// skeletonOf starts with a polynomial in the main variable.
func (m images[E]) skeletonOf(a []E) skeleton[E] {
	s := skeleton[E]{trie: make(trie, 1)}
	for e, c := range a {
		if !m.Field.IsZero(c) {
			s.trie[0].push(0, uint32(e), int32(e))
			s.coefs = append(s.coefs, c)
		}
	}
	return s
}

// extended returns s with one more variable, in which each of its coefficients is now a polynomial.
func (m images[E]) extended(s skeleton[E], polys [][]E) skeleton[E] {
	var next level
	var coefs []E
	for i, poly := range polys {
		for e, c := range poly {
			if !m.Field.IsZero(c) {
				next.push(int32(i), uint32(e), s.trie[len(s.trie)-1].mains[i])
				coefs = append(coefs, c)
			}
		}
	}
	return skeleton[E]{append(s.trie, next), coefs}
}

// counts returns the number of monomials for each exponent of the main variable.
func (t trie) counts() []int {
	counts := make([]int, t[0].top+1)
	for _, e := range t[len(t)-1].mains {
		counts[e]++
	}
	return counts
}

// imagesNeeded returns how many determine the coefficients, with one more that checks the monomials if they are not trivial.
func (t trie) imagesNeeded() int { return slices.Max(t.counts()) + min(len(t)-1, 1) }

// systems returns one for each exponent of the main variable, or nil if the nodes do not tell the monomials apart.
func (m images[E]) systems(t trie, nodes []E) (all []*vandermonde[E]) {
	for _, count := range t.counts() {
		system := m.vandermonde(nodes[:count])
		if system == nil {
			return nil
		}
		all, nodes = append(all, system), nodes[count:]
	}
	return all
}
