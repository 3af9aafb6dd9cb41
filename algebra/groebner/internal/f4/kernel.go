package f4

// width is the number of rows that are reduced together, so that a pivot is read once for all.
const width = 8

// lanes is one column of those rows.
type lanes = [width]uint64

// addMultipleGo adds a sparse row, times a factor for each lane, to the dense rows. Entries stay below bound, a multiple of
// the prime of at most 2^62, and are reduced only when they are read.
func addMultipleGo(dense []lanes, columns, coefs []uint32, factors *lanes, bound uint64) {
	f := *factors
	coefs = coefs[:len(columns)]
	for k, c := range columns {
		d, x := &dense[c], uint64(coefs[k])
		d[0], d[1] = below(d[0]+x*f[0], bound), below(d[1]+x*f[1], bound)
		d[2], d[3] = below(d[2]+x*f[2], bound), below(d[3]+x*f[3], bound)
		d[4], d[5] = below(d[4]+x*f[4], bound), below(d[5]+x*f[5], bound)
		d[6], d[7] = below(d[6]+x*f[6], bound), below(d[7]+x*f[7], bound)
	}
}

func below(x, bound uint64) uint64 { return min(x, x-bound) }
