package f4

// arena lends the room of one matrix to the next, unless it is nil. Fresh memory costs more than filling it.
type arena struct {
	chunks [][]uint32
	next   int
	free   []uint32
}

func (a *arena) restart() {
	if a != nil {
		a.next, a.free = 0, nil
	}
}

func (a *arena) take(n int) (room []uint32) {
	if a == nil {
		return make([]uint32, n)
	}
	for ; len(a.free) < n; a.next++ {
		if a.next == len(a.chunks) {
			a.chunks = append(a.chunks, make([]uint32, max(n, 1024<<min(a.next, 10))))
		}
		a.free = a.chunks[a.next]
	}
	room, a.free = a.free[:n:n], a.free[n:]
	return room
}
