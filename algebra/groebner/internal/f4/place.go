package f4

import (
	"alg/algebra/internal/modp"
	"alg/algebra/internal/parallel"
)

// bundle counts the pivots with one shared tail, as long as they get no longer.
type bundle struct {
	count, length int32
	start, end    int32 // of its places so far, in the list of all
}

// member is what [preprocessor.bundle] needs of a pivot.
type member struct{ tail, length int32 }

// place sorts the columns, and gives the matrix its pivots.
func (p *preprocessor) place() {
	m, entries, free := p.matrix, 0, 0
	p.grow()
	for _, s := range p.scouts {
		for _, id := range s.free {
			p.marks[id] |= isFree
		}
		entries, free = entries+s.entries, free+len(s.free)
	}
	p.largest, m.Size = max(p.largest, entries), len(p.facts)
	p.sortDown(p.monos, p.marks)
	leads, n := p.monos[:len(p.monos)-free], 0
	m.Free = roomy(m.Free, free+1)[:free+1]
	for k, id := range p.monos {
		p.monos[n], m.Free[k-n] = id, id
		n += int(^p.marks[id] / isFree & 1)
		p.marks[id] = 0
	}
	m.Free, m.pivots, p.members = m.Free[:free], roomy(m.pivots, n)[:n], roomy(p.members[:0], n)[:n]
	parallel.Pieces(len(p.scouts), n, modp.Piece, func(from, to int) {
		for i := from; i < to; i++ {
			r := &p.reducers[leads[i]]
			m.pivots[i], p.members[i] = pattern{source{r.element - 1, r.multiplier, false}, leads[i], r.cols}, member{r.shared, int32(len(r.cols))}
		}
	})
	p.bundle()
	for _, s := range p.scouts {
		if s != p.scout {
			clear(s.marks)
		}
		s.monos, s.free, s.told, s.entries, s.done = s.monos[:0], s.free[:0], 0, 0, 0
	}
}

// bundle lists the bundles of the matrix.
func (p *preprocessor) bundle() {
	total := 0
	for i := range p.members {
		m := &p.members[i]
		if b := &p.tails[m.tail].bundle; m.tail != 0 && (b.count == 0 || m.length <= b.length) {
			b.count, b.length, total = b.count+1, m.length, total+1
		} else {
			m.tail = 0
		}
	}
	places, used := make([]int32, total), int32(0)
	for i, m := range p.members {
		b := &p.tails[m.tail].bundle
		if b.count < minBundle {
			continue
		} else if b.end == 0 {
			b.start, b.end, used = used, used, used+b.count
		}
		if places[b.end], b.end = int32(i), b.end+1; b.end-b.start == b.count {
			p.Bundles = append(p.Bundles, places[b.start:b.end:b.end])
		}
	}
}
