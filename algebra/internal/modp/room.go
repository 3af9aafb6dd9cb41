package modp

// room is where the rows of a block come from.
type room struct {
	lent   bool // they are needed only for one matrix, and so are cut from chunks that serve the next too
	chunks [][]uint32
	used   int // of the chunks
	free   []uint32
}

// renew starts a matrix.
func (r *room) renew(lent bool) { r.lent, r.used, r.free = lent, 0, nil }

func (r *room) take(n int) (list []uint32) {
	if !r.lent {
		return make([]uint32, n)
	}
	for ; len(r.free) < n; r.used++ {
		if r.used == len(r.chunks) {
			r.chunks = append(r.chunks, make([]uint32, max(n, 64<<min(r.used, 10))))
		}
		r.free = r.chunks[r.used]
	}
	list, r.free = r.free[:n:n], r.free[n:]
	return list
}
