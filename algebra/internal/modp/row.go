package modp

import "errors"

// Row is a sparse row with a 1 in column Lead, and a tail in any order. In a pivot, the tail is in later columns.
type Row struct {
	Lead        uint32
	Cols, Coefs []uint32
}

// Support returns the names of the columns of a row, that of the lead first.
func (r *Row) Support(names []uint32) []uint32 {
	support := make([]uint32, 1+len(r.Cols))
	support[0] = names[r.Lead]
	for k, c := range r.Cols {
		support[1+k] = names[c]
	}
	return support
}

// Spread returns the sorted tails of rows on the supports that they have at another prime, with zeros for the entries that
// this prime has lost. It fails with [ErrUnlucky] if they do not fit.
func Spread(rows []*Row, names []uint32, supports [][]uint32) ([][]uint32, error) {
	if len(rows) != len(supports) {
		return nil, ErrUnlucky
	}
	tails := make([][]uint32, len(rows))
	for i, row := range rows {
		k := 0
		tails[i] = make([]uint32, len(supports[i])-1)
		for j, name := range supports[i][1:] {
			if k < len(row.Cols) && names[row.Cols[k]] == name {
				tails[i][j], k = row.Coefs[k], k+1
			}
		}
		if k < len(row.Cols) || names[row.Lead] != supports[i][0] {
			return nil, ErrUnlucky
		}
	}
	return tails, nil
}

// ErrUnlucky is the error of a prime at which a computation takes another course than at the first.
var ErrUnlucky = errors.New("an unlucky prime")
