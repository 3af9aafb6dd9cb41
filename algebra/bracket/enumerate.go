package bracket

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"alg/algebra/steps"
)

// StraightTableaux returns the straight tableaux with that content whose rows have the lengths in shape, highest first.
func StraightTableaux(run *steps.Run, content []Point, shape []int) ([]Tableau, error) {
	cells := 0
	for i, n := range shape {
		if n < 1 || i > 0 && n > shape[i-1] {
			return nil, errors.New("the lengths of the rows must be positive and must not increase")
		}
		cells += min(n, maxCells+1)
	}
	if cells != len(content) {
		return nil, fmt.Errorf("the shape does not have the %d places that the content needs", len(content))
	}
	a := newAlphabet([]Row{NewRow(content...)}, nil)
	if len(a.points) == cells && cells <= maxCells {
		if err := run.Reserve(standardTableaux(shape), 16+cells); err != nil {
			return nil, err
		}
	}
	var tableaux []Tableau
	err := eachStraight(run, array{a.encode(content)}.content(), shape, func(t array) error {
		tableaux = append(tableaux, NewTableau(a.rows(t)...))
		return nil
	})
	return tableaux, err
}

// standardTableaux estimates the number of straight tableaux without a repeated point, by the hook length formula.
func standardTableaux(shape []int) float64 {
	var log, cells float64
	var below []int // for each column, the cells under the current row
	for _, n := range slices.Backward(shape) {
		below = append(below, make([]int, n-len(below))...)
		for j := range n {
			cells++
			log += math.Log(cells / float64(n-j+below[j]))
			below[j]++
		}
	}
	return math.Exp(log)
}

// eachStraight visits the straight arrays of a sorted content and a shape, highest first. It fills one array by
// columns, trying the least letter first, and the visitor must copy what it keeps.
func eachStraight(run *steps.Run, content []letter, shape []int, visit func(array) error) error {
	if len(content) > maxCells {
		return errCells
	}
	f := filler{run: run, visit: visit, t: make(array, len(shape))}
	for i, n := range shape {
		f.t[i] = make([]letter, n)
	}
	for i, x := range content {
		if i == 0 || x != content[i-1] {
			f.letters, f.left = append(f.letters, x), append(f.left, 0)
		}
		f.left[len(f.left)-1]++
	}
	if len(content) == 0 {
		return visit(f.t)
	}
	return f.fill(0, 0, 0, 0)
}

type filler struct {
	run     *steps.Run
	visit   func(array) error
	t       array
	letters []letter // the different letters, increasing
	left    []int    // how many of each are still to place
}

// fill chooses the entry in row i of column j from letters[k:]. The unplaced letters before k can only go to the
// right of column j and above row i, where room cells are still unclaimed.
func (f *filler) fill(i, j, k, room int) error {
	if i == len(f.t) || j >= len(f.t[i]) {
		if i, j, k, room = 0, j+1, 0, 0; j == len(f.t[0]) {
			return f.visit(f.t)
		}
	}
	if err := f.run.Err(); err != nil {
		return err
	}
	for ; k < len(f.letters) && room >= 0; k++ {
		if x := f.letters[k]; f.left[k] > 0 && (j == 0 || x > f.t[i][j-1]) {
			f.t[i][j] = x
			f.left[k]--
			if err := f.fill(i+1, j, k, room+len(f.t[i])-j-1); err != nil {
				return err
			}
			f.left[k]++
		}
		if room -= f.left[k]; f.left[k] > i {
			break // a letter stands at most once in a row
		}
	}
	return nil
}

func (t array) clone() array {
	out := make(array, len(t))
	for i, row := range t {
		out[i] = slices.Clone(row)
	}
	return out
}
