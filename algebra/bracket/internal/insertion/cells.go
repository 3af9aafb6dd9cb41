package insertion

import "math/bits"

// cellSum adds products through a [base], for which it takes their letters to cells and back.
type cellSum struct {
	*base
	table  *Table
	shifts [mostCells]uint8 // of the row of each cell of a tableau

	cells [256]uint16 // by letter: the set of its cells
	parts [64]uint64  // by 16 times a column plus a cell: what it adds to a rank
	equal uint64      // see [closeCells]
	sums  [mostTableaux]int64
	used  [mostTableaux]uint16
}

func newCellSum(t *Table) *cellSum {
	c := &cellSum{base: newBase(t), table: t}
	for k := range c.degree * t.width {
		c.shifts[k] = uint8(k / t.width * int(t.bits))
	}
	return c
}

// start numbers the letters of a row and a tableau. It reports false if too many are equal.
func (c *cellSum) start(r Row, rest Tableau) bool {
	var some [mostLetters / 64]uint64
	t := c.table
	clear(c.cells[:mostLetters])
	for range c.degree {
		for j, lanes := 0, t.lanes[r]; j < t.width; j, lanes = j+1, lanes>>8 {
			x := lanes % mostLetters
			some[x/64], c.cells[x] = some[x/64]|1<<(x%64), c.cells[x]<<1|1
		}
		r, rest = t.Pop(rest)
	}
	if c.degree*t.width-bits.OnesCount64(some[0])-bits.OnesCount64(some[1]) > mostRepeats {
		return false
	}
	cell := 0
	c.equal = 0
	for i, word := range some {
		for ; word != 0; word &= word - 1 {
			x := byte(64*i + bits.TrailingZeros64(word))
			c.cells[x] <<= cell
			for c.equal |= closeCells(uint64(c.cells[x])); c.cells[x]>>cell != 0; cell++ {
				for j := range 4 {
					c.parts[16*j+cell%16] = uint64(t.binomial[j][x])
				}
			}
		}
	}
	return true
}

// first returns, for each letter of a row, the first of its cells that is free.
func (c *cellSum) first(free, lanes uint64) uint64 {
	own := free & uint64(c.cells[byte(lanes)]|c.cells[byte(lanes>>8)]|c.cells[byte(lanes>>16)]|c.cells[byte(lanes>>24)])
	return own &^ (own << 1 & c.equal)
}

// add adds the straight form of a pending chain to the sum of its level. It reports false, and does nothing, if the terms differ
// in their letters, or have too many equal ones.
func (c *cellSum) add(l *level, chain int32, scratch *[]Term) bool {
	if s := &l.segments[chain]; !c.start(s.row, s.terms[0].Tableau) {
		return false
	}
	lanes, bits, degree := c.table.lanes, c.table.bits&63, c.degree
	all, beyond := uint64(1)<<(degree*c.width)-1, ^uint64(0)<<(8*c.width)
	var mass, seen uint64 // the sum of the magnitudes, and the bits that it has had
	for ; chain != 0; chain = l.segments[chain].next {
		s := &l.segments[chain]
		top := c.first(all, lanes[s.row]|beyond)
		for k := range s.terms {
			key, free, rows := top, all^top, s.terms[k].low
			for i := 1; i < degree; i++ {
				set := c.first(free, lanes[rows&(1<<bits-1)]|beyond)
				key, free, rows = key<<mostCells|set, free^set, rows>>bits
			}
			if free != 0 {
				clear(c.sums[:])
				return false
			}
			p := *c.place(key)
			if p.key == 0 {
				p = c.form(key)
			}
			coef := s.terms[k].Coef * int64(s.coef)
			mass += uint64(max(coef, -coef))
			seen |= mass
			for _, t := range c.terms[p.start:p.end] {
				c.sums[t.tableau%mostTableaux] += coef * int64(t.coef)
			}
		}
	}
	l.sum.seen |= seen >> 7 // below twice the bound, no sum has reached 1 << 62
	*scratch = c.collect((*scratch)[:0])
	l.sum.add(*scratch, 1)
	return true
}

// collect moves the sums into terms.
func (c *cellSum) collect(terms []Term) []Term {
	n := 0
	for i, coef := range c.sums[:c.straight] {
		c.used[n%mostTableaux] = uint16(i)
		n += int(uint64(coef|-coef) >> 63)
	}
	for _, i := range c.used[:n] {
		t, sum := &c.tableaux[i%mostTableaux], &c.sums[i%mostTableaux]
		if t.close&c.equal == 0 {
			part := func(k int) uint64 { return c.parts[t.cells[k]%64] << (c.shifts[k] & 63) }
			low := part(0) + part(1) + part(2) + part(3) + part(4) + part(5) + part(6) + part(7) + part(8) + part(9) + part(10) + part(11)
			terms = append(terms, Term{Tableau{low: low}, *sum})
		}
		*sum = 0
	}
	return terms
}
