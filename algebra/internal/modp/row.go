package modp

import (
	"errors"
	"slices"
)

// Row is a sparse row with a 1 in column Lead, and a tail in any order. In a pivot, the tail is in later columns.
type Row struct {
	Lead        uint32
	keep        uint32 // all ones in the early part of a pivot in a bundle, after which its column must stay
	Cols, Coefs []uint32
}

// Support returns the columns of a row, that of the lead first.
func (r *Row) Support() []uint32 { return slices.Concat([]uint32{r.Lead}, r.Cols) }

// Spread returns the sorted tails of rows on the supports that they have at another prime, with zeros for the entries that
// this prime has lost. It fails with [ErrUnlucky] if they do not fit.
func Spread(rows []*Row, supports [][]uint32) ([][]uint32, error) {
	if len(rows) != len(supports) {
		return nil, ErrUnlucky
	}
	tails := make([][]uint32, len(rows))
	for i, row := range rows {
		var fits bool
		if tails[i], fits = row.On(supports[i][1:]); !fits || row.Lead != supports[i][0] {
			return nil, ErrUnlucky
		}
	}
	return tails, nil
}

// On returns a copy of the coefficients of a sorted tail, spread over some columns, and reports whether those hold all of its own.
func (r *Row) On(columns []uint32) (coefs []uint32, fits bool) {
	if slices.Equal(r.Cols, columns) {
		return append([]uint32{}, r.Coefs...), true
	}
	coefs, j := make([]uint32, len(columns)), 0
	for k, c := range r.Cols {
		for j < len(columns) && columns[j] != c {
			j++
		}
		if j == len(columns) {
			return nil, false
		}
		coefs[j], j = r.Coefs[k], j+1
	}
	return coefs, true
}

// ErrUnlucky is the error of a prime at which a computation takes another course than at the first.
var ErrUnlucky = errors.New("an unlucky prime")
