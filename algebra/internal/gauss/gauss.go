// Package gauss is the textbook elimination, one row at a time.
//
// It knows neither the field nor how a row is stored. The caller keeps its pivots, which are monic rows with distinct
// leading columns, and makes a new one from each remainder that is not zero.
package gauss

import "alg/algebra/steps"

// Row is a row over some field, whose columns are named by K.
type Row[R, K any] interface {
	// Lead returns the first column whose entry is not zero, if there is one.
	Lead() (K, bool)
	// Cancel subtracts the multiple of a pivot that has the same leading term. It may overwrite the receiver.
	Cancel(pivot R) R
}

// Reduce cancels the leading terms of a row until it is zero, or leads in a column that has no pivot.
func Reduce[R Row[R, K], K any](run *steps.Run, row R, pivotAt func(K) (R, bool)) (R, error) {
	for {
		column, nonzero := row.Lead()
		if !nonzero {
			return row, nil
		}
		if err := run.Err(); err != nil {
			return row, err
		}
		pivot, found := pivotAt(column)
		if !found {
			return row, nil
		}
		row = row.Cancel(pivot)
	}
}
