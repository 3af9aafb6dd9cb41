package modp

// A witness is a block of combinations of all the rows that is set aside, and reduced by each new pivot. While many pivots are
// missing its lanes are independent. When enough of them are not, it gives the last pivots and the evidence that there are no more.
// So no block is spent on finding out that the rows have run dry, and no thread waits for a last one.

// setAside makes a reduced block the witness, unless it is ready to give its pivots.
func (x *extension) setAside(b *block) bool {
	if x.isReady(b) {
		return false
	}
	w := &x.witness
	w.Field, b.Field, w.dense, b.dense = b.Field, w.Field, b.dense, w.dense
	w.dirty, b.dirty, x.witnessing = true, w.dirty, true
	return true
}

// consult reduces the witness by some new pivots. If it is then ready, it takes its own.
func (x *extension) consult(pivots []*Row, found func(lane int, pivot *Row)) {
	w := &x.witness
	if w.eliminate(w.dense, pivots); x.isReady(w) {
		x.zeros = 0
		x.takePivots(w, found)
		w.dirty, x.witnessing = false, false
	}
}

// isReady reports whether enough lanes depend on the others, as far as some of the columns tell. Only speed depends on the answer.
func (x *extension) isReady(b *block) bool {
	const samples = 48
	b.gather(x.frame.Free)
	var basis [Width]Line // by their first lane, which is 1
	for k, rank := 0, 0; k < len(b.left); k += 1 + len(b.left)/samples {
		line := Vector{b.dense[b.left[k]]}
		for lane := range Width {
			if c := line[0][lane]; c != 0 && basis[lane][lane] != 0 {
				b.AddScaled(line, b.Neg(c), basis[lane:][:1])
			} else if c != 0 {
				b.AddScaled(basis[lane:], b.Inverse(c), line)
				if rank++; rank > Width-x.enough {
					return false
				}
				break
			}
		}
	}
	return true
}
