package f4

import (
	"slices"

	"alg/algebra/internal/modp"
)

// source names a row: an element times a monomial.
type source struct {
	element    int32
	multiplier uint32
	opposite   bool // from the other side than usual
}

// pattern is a row without its numbers. A column has the number of its monomial.
type pattern struct {
	source
	lead uint32
	cols []uint32 // of the tail
}

// matrix is the pattern of some rows with reducers for them. No tail holds the lead of an earlier pivot.
type matrix struct {
	modp.Frame
	pivots, rows []pattern
	vanished     []source // rows that turned out to be zero as they were built
}

// minBundle is the number of pivots, and bundleLength that of their entries, from which it pays to subtract them together.
const minBundle, bundleLength = 2, 32

func byLast(a, b []int32) int { return int(a[len(a)-1] - b[len(b)-1]) }

// part returns the matrix of the first rows, with the pivots and the columns that those reach.
func (m *matrix) part(rows int) *matrix {
	if rows == len(m.rows) {
		return m
	}
	reached, part := make([]bool, m.Size), &matrix{Frame: modp.Frame{Size: m.Size}, rows: m.rows[:rows]}
	reach := func(row *pattern) {
		reached[row.lead] = true
		for _, c := range row.cols {
			reached[c] = true
		}
	}
	for i := range part.rows {
		reach(&part.rows[i])
	}
	count := 0
	for i := range m.pivots {
		if reached[m.pivots[i].lead] {
			reach(&m.pivots[i])
			count++
		}
	}
	part.pivots = make([]pattern, 0, count)
	places := make([]int32, len(m.pivots)) // in the part, + 1
	for i, pivot := range m.pivots {
		if reached[pivot.lead] {
			part.pivots, places[i] = append(part.pivots, pivot), int32(len(part.pivots)+1)
		}
	}
	part.Free = slices.DeleteFunc(slices.Clone(m.Free), func(c uint32) bool { return !reached[c] })
	for _, bundle := range m.Bundles {
		var kept []int32
		for _, i := range bundle {
			if places[i] > 0 {
				kept = append(kept, places[i]-1)
			}
		}
		if len(kept) >= minBundle {
			part.Bundles = append(part.Bundles, kept)
		}
	}
	slices.SortFunc(part.Bundles, byLast)
	return part
}

// putFirst moves the rows at some increasing places to the front.
func (m *matrix) putFirst(places []int) {
	for k, i := range places {
		m.rows[k], m.rows[i] = m.rows[i], m.rows[k]
	}
}
