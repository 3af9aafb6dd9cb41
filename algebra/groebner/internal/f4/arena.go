package f4

// arena hands out short lists from long ones, which is quicker than allocating each.
type arena struct {
	free  []uint32
	taken int
}

func (a *arena) take(n int) (room []uint32) {
	if a.taken += n; len(a.free) < n {
		a.free = make([]uint32, max(n, min(a.taken, 1<<16)))
	}
	room, a.free = a.free[:n:n], a.free[n:]
	return room
}
