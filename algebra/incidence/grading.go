package incidence

import (
	"maps"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Scaling a point that is free, or on a flat, usually gives the same figure, so terms of different degrees in it are
// independent. A construction such as A + B breaks this for the points on flats through it. This file keeps track of which
// degrees still tell terms apart.

// weight is the degrees of a term once its points at meets and its conjugates are written out.
type weight struct {
	points map[bracket.Point]int
	rows   map[int]int // the number of brackets of each length
}

// ties are the degrees that do not tell terms apart.
type ties struct {
	points     pointSet
	rows, pads bool // the number of full brackets; the numbers of shorter ones
}

func (t *ties) add(other ties) {
	for p := range other.points {
		t.tie(p)
	}
	t.rows, t.pads = t.rows || other.rows, t.pads || other.pads
}

func (t *ties) tie(p bracket.Point) {
	if t.points == nil {
		t.points = pointSet{}
	}
	t.points[p] = true
}

func (c *Construction) weigh(m cayley.Monomial) weight {
	w := weight{map[bracket.Point]int{}, map[int]int{}}
	for r, k := range m.Brackets().Factors() {
		w.rows[r.Len()] += k
	}
	for p, k := range m.Content() {
		x := c.find(p)
		if x == nil || x.Kind == On {
			w.points[p] += k
			continue
		}
		for q, n := range c.grade(x).weight.points {
			w.points[q] += k * n
		}
		for length, n := range c.grade(x).weight.rows {
			w.rows[length] += k * n
		}
	}
	return w
}

// grading is what a constructed point brings to the degrees of a term.
type grading struct {
	weight weight // of its first term, unless it is on a flat
	ties   ties
}

// grade gives x the ties of its parents and those between its own terms. Only differences of weights count, so it does no harm
// that weights wrap around in a very deep construction.
func (c *Construction) grade(x *constructed) *grading {
	if x.grading != nil {
		return x.grading
	}
	g := &grading{}
	for _, y := range c.among(x.parents) {
		g.ties.add(c.grade(y).ties)
	}
	for i := 0; i < x.expanded.Len() && x.Kind != On; i++ {
		w := c.weigh(x.expanded.Terms()[i].Mono)
		if i == 0 {
			g.weight = w
		}
		for _, p := range differences(w.points, g.weight.points) {
			g.ties.tie(p)
		}
		for _, length := range differences(w.rows, g.weight.rows) {
			g.ties.rows, g.ties.pads = true, g.ties.pads || length < c.size
		}
	}
	x.grading = g
	return g
}

func differences[K comparable](a, b map[K]int) (keys []K) {
	for _, m := range [2]map[K]int{a, b} {
		for key := range m {
			if a[key] != b[key] {
				keys = append(keys, key)
			}
		}
	}
	return keys
}

// class is a set of terms, in free points and points on flats, that is independent of all other terms.
type class struct {
	content []bracket.Point // outside the ties, with repetitions
	shape   []int           // the decreasing lengths of those brackets whose number is fixed
	tied    []bracket.Point
	ties    ties
}

func (c *Construction) classOf(m cayley.Monomial) (k class) {
	content := m.Content()
	for p := range content {
		if x := c.find(p); x != nil {
			k.ties.add(c.grade(x).ties)
		}
	}
	for _, p := range slices.SortedFunc(maps.Keys(content), bracket.Point.Compare) {
		if !k.ties.points[p] {
			k.content = append(k.content, slices.Repeat([]bracket.Point{p}, content[p])...)
		}
	}
	for _, r := range m.Brackets().Rows() {
		if !k.ties.pads && (!k.ties.rows || r.Len() < c.size) {
			k.shape = append(k.shape, r.Len())
		}
	}
	slices.SortFunc(k.shape, func(a, b int) int { return b - a })
	k.tied, k.ties.points = k.ties.points.sorted(), nil
	return k
}

// shapes returns those of the class with at most so many rows.
func (k class) shapes(size, rows int) [][]int {
	var all [][]int
	var extend func(free []int)
	extend = func(free []int) {
		all = append(all, slices.Concat(free, k.shape))
		longest := size
		if len(free) > 0 {
			longest = free[len(free)-1]
		}
		for n := longest; n > 0 && len(free)+len(k.shape) < rows && (k.ties.pads || k.ties.rows && n == size); n-- {
			extend(append(slices.Clip(free), n))
		}
	}
	extend(nil)
	return all
}

// spanningTerms returns the straight products of at most so many brackets, times an extensor, that are in the class, the lowest first.
func (k class) spanningTerms(run *steps.Run, size, rows, grade int) ([]cayley.Monomial, error) {
	var terms []cayley.Monomial
	for _, shape := range k.shapes(size, rows) {
		missing := grade - len(k.content)
		for _, n := range shape {
			missing += n
		}
		if missing < 0 || missing > 0 && len(k.tied) == 0 {
			continue
		}
		for places := range number.Subsets(max(len(k.tied)+missing-1, 0), missing) { // choices with repetition
			content := slices.Clone(k.content)
			for i, place := range places {
				content = append(content, k.tied[place-i])
			}
			slices.SortFunc(content, bracket.Point.Compare)
			var err error
			if terms, err = appendStraight(run, terms, content, shape, grade); err != nil {
				return nil, err
			}
		}
	}
	slices.SortFunc(terms, cayley.Monomial.Compare)
	return terms, nil
}

// appendStraight appends the straight products of that shape times an extensor, with that content.
func appendStraight(run *steps.Run, terms []cayley.Monomial, content []bracket.Point, shape []int, grade int) ([]cayley.Monomial, error) {
	points := slices.Compact(slices.Clone(content))
	for places := range number.Subsets(len(points), grade) {
		var extensor []bracket.Point
		rest := slices.Clone(content)
		for _, i := range places {
			at := slices.Index(rest, points[i])
			extensor, rest = append(extensor, points[i]), slices.Delete(rest, at, at+1)
		}
		tableaux, err := bracket.StraightTableaux(run, rest, shape)
		if err != nil {
			return nil, err
		}
		for _, t := range tableaux {
			terms = append(terms, cayley.Term(bracket.Product(t.Rows()...), extensor...))
		}
	}
	return terms, run.Err()
}
