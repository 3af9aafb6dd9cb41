package groebner

import (
	"fmt"
	"maps"
	"math/big"
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// Staircase is the leading monomials of an ideal or submodule. Those that none of them divides are the standard monomials, a basis of
// the quotient.
type Staircase struct {
	ring    *Ring
	corners [][]exponents // for each component
}

// Staircase returns that of the polynomials, with the relations of a quotient and the squares of anticommuting generators.
func (m Module) Staircase(run *steps.Run, polys []Poly, side Side) (Staircase, error) {
	r := m.Ring
	basis, err := m.Basis(run, polys, textbook(run, side))
	s, always := Staircase{r, make([][]exponents, max(m.Rank, 1))}, leads(r.ideal)
	for i := range r.Blades() {
		always = append(always, plus(r.single(i), r.single(i)))
	}
	for c := range s.corners {
		s.corners[c] = slices.Clone(always)
	}
	for _, e := range leads(basis) {
		c := e[len(r.names)]
		e[len(r.names)] = 0
		s.corners[c] = append(s.corners[c], e)
	}
	return s, err
}

// Dimension returns that of the quotient, or -1 if it is zero: Krull's, and where generators do not commute that of Gelfand and Kirillov.
func (m Module) Dimension(run *steps.Run, polys []Poly, side Side) (int, error) {
	if r := m.Ring; r.IsCommutative() && r.order != DegRevLex && !run.Tracing() { // every order gives the same, and this one is the quickest
		graded := r.reordered(DegRevLex, nil)
		graded.ideal, polys = nil, slices.Clone(polys)
		for c := range max(m.Rank, 1) {
			for _, p := range r.ideal {
				polys = append(polys, r.inComponent(p, c))
			}
		}
		for i, p := range polys {
			polys[i] = graded.Import(p)
		}
		m.Ring = graded
	}
	s, err := m.Staircase(run, polys, side)
	if err != nil {
		return 0, err
	}
	return s.dimension(run), run.Err()
}

// dimension is the greatest number of generators in which no corner lies wholly.
func (s Staircase) dimension(run *steps.Run) int {
	least := len(s.ring.names) + 1
	for _, corners := range s.corners {
		supports := make([][]int, len(corners))
		for k, e := range corners {
			for i, x := range e {
				if x > 0 {
					supports[k] = append(supports[k], i)
				}
			}
		}
		least = cover(run, supports, least)
	}
	return len(s.ring.names) - least
}

// cover returns the least number of generators that meet every set, or the limit if that is no greater.
func cover(run *steps.Run, sets [][]int, limit int) int {
	if len(sets) == 0 {
		return min(0, limit)
	}
	slices.SortStableFunc(sets, func(a, b []int) int { return len(a) - len(b) })
	disjoint, used, counts := 0, map[int]bool{}, map[int]int{}
	for _, set := range sets {
		free := !slices.ContainsFunc(set, func(i int) bool { return used[i] })
		for _, i := range set {
			used[i] = used[i] || free
			counts[i]++
		}
		if free {
			disjoint++
		}
	}
	if len(sets[0]) == 0 || disjoint >= limit || run.Err() != nil {
		return limit
	}
	chosen := slices.MaxFunc(sets[0], func(i, j int) int { return counts[i] - counts[j] })
	var unmet, without [][]int
	for _, set := range sets {
		if at := slices.Index(set, chosen); at < 0 {
			unmet, without = append(unmet, set), append(without, set)
		} else {
			without = append(without, slices.Delete(slices.Clone(set), at, at+1))
		}
	}
	return cover(run, without, 1+cover(run, unmet, limit-1))
}

// series is a polynomial in one variable, by its exponents.
type series map[int]number.Rat

func (a series) add(sign int64, shift int, b series) {
	for d, c := range b {
		if a[d+shift] = a[d+shift].Add(c.Mul(number.Int(sign))); a[d+shift].IsZero() {
			delete(a, d+shift)
		}
	}
}

// numerator returns the Hilbert series of the standard monomials times (1 - t)^n. It parts them into the multiples of a power of the most
// frequent generator, and the others (Bigatti 1997).
func numerator(run *steps.Run, corners []exponents) series {
	slices.SortStableFunc(corners, func(a, b exponents) int { return degree(a) - degree(b) })
	var minimal []exponents
	counts := map[int]int{}
	for _, e := range corners {
		if run.Err() == nil && !slices.ContainsFunc(minimal, func(m exponents) bool { return divides(m, e) }) {
			minimal = append(minimal, e)
			for i, x := range e {
				counts[i] += int(min(x, 1))
			}
		}
	}
	pivot := 0
	for i := range len(counts) {
		if counts[i] > counts[pivot] {
			pivot = i
		}
	}
	if counts[pivot] <= 1 {
		product := series{0: number.Int(1)}
		for _, e := range minimal {
			if run.Err() == nil {
				product.add(-1, degree(e), maps.Clone(product))
			}
		}
		return product
	}
	var heights []uint32
	for _, e := range minimal {
		if e[pivot] > 0 && int(e[pivot]) < degree(e) {
			heights = append(heights, e[pivot])
		}
	}
	slices.Sort(heights)
	power := make(exponents, len(minimal[0]))
	power[pivot] = heights[len(heights)/2]
	quotients := make([]exponents, len(minimal))
	for k, e := range minimal {
		quotients[k] = minus(lcm(e, power), power)
	}
	sum := numerator(run, append(minimal, power))
	sum.add(1, degree(power), numerator(run, quotients))
	return sum
}

// expand returns the sum over the terms c*t^d of the numerators of c times the weight of d.
func (s Staircase) expand(run *steps.Run, weight func(d int) *big.Int) (sum number.Rat, err error) {
	for _, corners := range s.corners {
		for d, c := range numerator(run, slices.Clone(corners)) {
			if run.Err() == nil {
				sum = sum.Add(c.Mul(number.FromBig(weight(d))))
			}
		}
	}
	return sum, run.Err()
}

// Hilbert returns the number of standard monomials of a degree.
func (s Staircase) Hilbert(run *steps.Run, k int) (number.Rat, error) {
	n := int64(len(s.ring.names))
	return s.expand(run, func(d int) *big.Int {
		if d == k {
			return big.NewInt(1)
		} else if d > k {
			return new(big.Int)
		}
		return new(big.Int).Binomial(int64(k-d)+n-1, int64(k-d))
	})
}

// Standard returns the standard monomials from the highest. It is an error if they are infinitely many.
func (s Staircase) Standard(run *steps.Run) ([]Poly, error) {
	r, n := s.ring, len(s.ring.names)
	if d := s.dimension(run); d > 0 && run.Err() == nil {
		return nil, fmt.Errorf("there are infinitely many standard monomials: the quotient has dimension %d", d)
	}
	count, err := s.expand(run, func(d int) *big.Int { return new(big.Int).Binomial(int64(d), int64(n)) })
	if size, _ := count.Abs().Big().Float64(); err == nil {
		err = run.Reserve(size, 200+4*n)
	}
	if err != nil {
		return nil, err
	}
	var all []Poly
	var visit func(e exponents, i int, corners []exponents) // these corners are those that divide e in the generators before i
	visit = func(e exponents, i int, corners []exponents) {
		if i == n {
			all = append(all, r.term(e))
			return
		}
		for e[i] = 0; run.Err() == nil; e[i]++ {
			reached := slices.DeleteFunc(slices.Clone(corners), func(c exponents) bool { return c[i] > e[i] })
			if slices.ContainsFunc(reached, func(c exponents) bool { return slices.Max(c[i+1:]) == 0 }) {
				return
			}
			visit(e, i+1, reached)
		}
	}
	for c, corners := range s.corners {
		if e := r.zero(); n > 0 || len(corners) == 0 {
			e[n] = uint32(c)
			visit(e, 0, corners)
		}
	}
	slices.SortFunc(all, func(a, b Poly) int { return b.Lead().Mono.Compare(a.Lead().Mono) })
	return all, run.Err()
}
