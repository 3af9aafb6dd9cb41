package bracket

import (
	"cmp"
	"fmt"
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// appendPair appends sign*[x][y] with both rows sorted, unless it vanishes. It takes over x and y.
func appendPair(terms []term, sign int, x, y []letter) []term {
	if sign *= sortSigned(x, cmp.Compare) * sortSigned(y, cmp.Compare); sign == 0 {
		return terms
	}
	return append(terms, term{number.Int(int64(sign)), array{x, y}})
}

// shuffle returns the sum of ±[head, k of the pool][the rest of the pool, tail], which vanishes if the pool is longer
// than both rows. The term that leaves the pool in order is the first, unless it is zero.
func shuffle(run *steps.Run, head, pool, tail []letter, k int) ([]term, error) {
	// A letter of the pool that is also in the head has to go down, and one that is in the tail has to go up.
	// Leaving these out of the choice keeps long rows with many common points cheap.
	var free, up []int
	for i, x := range pool {
		switch {
		case slices.Contains(tail, x):
			up = append(up, i)
		case !slices.Contains(head, x):
			free = append(free, i)
		}
	}
	if len(up) > k {
		return nil, nil
	}
	var terms []term
	goesUp := make([]bool, len(pool))
	for chosen := range number.Subsets(len(free), k-len(up)) {
		if err := run.Err(); err != nil {
			return nil, err
		}
		clear(goesUp)
		for _, i := range up {
			goesUp[i] = true
		}
		for _, i := range chosen {
			goesUp[free[i]] = true
		}
		x := append(make([]letter, 0, len(head)+k), head...)
		y := make([]letter, 0, len(pool)-k+len(tail))
		inversions := 0
		for i, p := range pool {
			if goesUp[i] {
				x, inversions = append(x, p), inversions+len(y)
			} else {
				y = append(y, p)
			}
		}
		terms = appendPair(terms, 1-inversions%2*2, x, append(y, tail...))
	}
	return terms, nil
}

// solveShuffle returns [x][y] as the negated other terms of the van der Waerden syzygy that shuffles x from column k on
// with y up to column k. As x[k] > y[k], each of them has a smaller letter in the place of a greater one in x.
func solveShuffle(run *steps.Run, x, y []letter, k int) ([]term, error) {
	terms, err := shuffle(run, x[:k], slices.Concat(x[k:], y[:k+1]), y[k+1:], len(x)-k)
	if err != nil {
		return nil, err
	}
	for i := range terms {
		terms[i].coef = terms[i].coef.Neg()
	}
	return terms[1:], nil
}

// exchange returns [x][y] as the sum over all ways to exchange y up to column k with as many entries of x, each in
// order (Sylvester's identity). As x[k] > y[k], the greatest letter that x loses exceeds all that it gains.
func exchange(run *steps.Run, x, y []letter, k int) ([]term, error) {
	// A common letter must be exchanged if it moves up, and cannot be if it stays below.
	var free, forced []int
	for i, p := range x {
		if j, common := slices.BinarySearch(y, p); !common {
			free = append(free, i)
		} else if j <= k {
			forced = append(forced, i)
		}
	}
	var terms []term
	for chosen := range number.Subsets(len(free), k+1-len(forced)) {
		if err := run.Err(); err != nil {
			return nil, err
		}
		places := slices.Clone(forced)
		for _, i := range chosen {
			places = append(places, free[i])
		}
		slices.Sort(places)
		u, v := slices.Clone(x), slices.Clone(y)
		for j, i := range places {
			u[i], v[j] = v[j], u[i]
		}
		terms = appendPair(terms, 1, u, v)
	}
	return terms, nil
}

// VanDerWaerden returns the syzygy that shuffles the pool between two brackets, the first starting with head and the
// second ending with tail. For brackets of n points the pool has n + 1 points, and head and tail together n - 1.
func VanDerWaerden(run *steps.Run, head, pool, tail []Point) (Poly, error) {
	if want := len(head) + len(tail) + 2; len(pool) != want {
		return Poly{}, fmt.Errorf("with %d fixed points the syzygy shuffles %d points, not %d", want-2, want, len(pool))
	}
	a := newAlphabet([]Row{NewRow(slices.Concat(head, pool, tail)...)}, nil)
	terms, err := shuffle(run, a.encode(head), a.encode(pool), a.encode(tail), len(tail)+1)
	if err != nil {
		return Poly{}, err
	}
	return a.poly(run, terms)
}

// Plucker returns the Grassmann-Plücker relation that moves each of the n + 1 points of the pool in turn into a
// bracket with the n - 1 points of head.
func Plucker(run *steps.Run, head, pool []Point) (Poly, error) {
	return VanDerWaerden(run, head, pool, nil)
}
