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
		if row.Lead != supports[i][0] {
			return nil, ErrUnlucky
		} else if tails[i] = row.Coefs; slices.Equal(row.Cols, supports[i][1:]) {
			continue
		}
		k := 0
		tails[i] = make([]uint32, len(supports[i])-1)
		for j, c := range supports[i][1:] {
			if k < len(row.Cols) && row.Cols[k] == c {
				tails[i][j], k = row.Coefs[k], k+1
			}
		}
		if k < len(row.Cols) {
			return nil, ErrUnlucky
		}
	}
	return tails, nil
}

// ErrUnlucky is the error of a prime at which a computation takes another course than at the first.
var ErrUnlucky = errors.New("an unlucky prime")
