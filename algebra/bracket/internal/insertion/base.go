package insertion

import "slices"

// The last few rows of a product are met most often, in the shortest lists. But their straight form depends only on how their
// letters interleave, and there are few ways. So it is looked up, and like terms meet in a short array.
//
// The letters of those rows are numbered in order as cells, and a row is a set of cells. Copies of a letter get adjacent cells:
// an identity in different letters stays true when some become equal, and a straight tableau stays straight or vanishes.
const (
	mostCells    = 12
	mostDegree   = 4
	mostTableaux = 1 << 9 // there are 462 on 12 cells
	noCell       = 15
	mostRepeats  = 2 // beyond which too many tableaux would vanish or coincide
)

// base holds the straight forms that one thread has needed of products of so many rows on different cells.
type base struct {
	rulebook // of the rows of cells
	degree   int
	ranks    [1 << mostCells]uint16 // by set

	places   []basePlace // open addressing
	known    int
	terms    []baseTerm
	tableaux [mostTableaux]baseTableau
	straight int // so many of those have been met
}

// baseTableau is a straight one.
type baseTableau struct {
	cells [mostCells]byte // row by row, each with 16 times its column
	close uint64          // see [closeCells]
}

// closeCells returns the cells of a set that directly follow another, and from bit 16 on those that come two after one. With
// [mostRepeats], no two copies of a letter are further apart.
func closeCells(set uint64) uint64 {
	return set&(set<<1) | set&(set<<2)<<16
}

// basePlace says where the straight form of a product is among the terms. The key has the sets of its rows.
type basePlace struct {
	key        uint64
	start, end uint32
}

// baseTerm has a coefficient below 1 << 8.
type baseTerm struct {
	tableau uint16
	coef    int16
}

// baseDegree returns the number of rows that a base takes, or 0 if it would gain nothing.
func (t *Table) baseDegree() int {
	if degree := min(mostCells/t.width, mostDegree, 64/int(t.bits)); degree >= 3 {
		return degree
	}
	return 0
}

func newBase(t *Table) *base {
	degree := t.baseDegree()
	cells := NewTable(degree*t.width, t.width)
	cells.patterns = t.patterns
	b := &base{rulebook: newRulebook(cells), degree: degree, places: make([]basePlace, 1<<8)}
	for r := range Row(cells.Len()) {
		b.ranks[b.set(r)] = uint16(r)
	}
	return b
}

func (b *base) set(r Row) (set uint64) {
	for j := range b.width {
		set |= 1 << byte(b.lanes[r]>>(8*j))
	}
	return set
}

func (b *base) place(key uint64) *basePlace {
	for i := key * 0x9e3779b97f4a7c15 >> 40; ; i++ {
		if p := &b.places[i&uint64(len(b.places)-1)]; p.key == key || p.key == 0 {
			return p
		}
	}
}

// form returns the straight form of a product.
func (b *base) form(key uint64) basePlace {
	if p := b.place(key); p.key != 0 {
		return *p
	}
	p := b.derive(key)
	if b.known++; 2*b.known > len(b.places) {
		old := b.places
		b.places = make([]basePlace, 4*len(old))
		for _, p := range old {
			*b.place(p.key) = p
		}
	}
	p.key = key
	*b.place(key) = p
	return p
}

// derive rewrites two rows of a product. Its own key has the rows in increasing order, from the highest bits.
func (b *base) derive(key uint64) basePlace {
	var room [mostDegree]Row
	rows := room[:b.degree]
	for i := range rows {
		rows[i] = Row(b.ranks[key>>(mostCells*i)%(1<<mostCells)])
	}
	if sorted := b.sortedKey(rows); sorted != key {
		return b.form(sorted)
	}
	i := 0
	for i+1 < len(rows) && above(b.lanes[rows[i]], b.lanes[rows[i+1]]) {
		i++
	}
	if i+1 == len(rows) {
		return b.addTableau(rows)
	}
	rules := slices.Clone(b.of(rows[i], rows[i+1]))
	parts := make([]basePlace, len(rules))
	for k, r := range rules {
		next := room
		next[i], next[i+1] = r.upper, r.lower
		parts[k] = b.form(b.sortedKey(next[:b.degree]))
	}
	var sums [mostTableaux]int16
	for k, part := range parts {
		for _, t := range b.terms[part.start:part.end] {
			sums[t.tableau] += int16(rules[k].coef) * t.coef
		}
	}
	start := len(b.terms)
	for _, part := range parts {
		for _, t := range b.terms[part.start:part.end] {
			if c := sums[t.tableau]; c != 0 {
				b.terms, sums[t.tableau] = append(b.terms, baseTerm{t.tableau, c}), 0
			}
		}
	}
	return basePlace{start: uint32(start), end: uint32(len(b.terms))}
}

// sortedKey sorts the rows too.
func (b *base) sortedKey(rows []Row) (key uint64) {
	slices.Sort(rows)
	for _, r := range rows {
		key = key<<mostCells | b.set(r)
	}
	return key
}

func (b *base) addTableau(rows []Row) basePlace {
	t := &b.tableaux[b.straight]
	for i, r := range rows {
		for j := range b.width {
			t.cells[i*b.width+j] = byte(16*j) + byte(b.lanes[r]>>(8*j))
		}
		t.close |= closeCells(b.set(r))
	}
	for k := b.degree * b.width; k < mostCells; k++ {
		t.cells[k] = noCell
	}
	b.terms, b.straight = append(b.terms, baseTerm{uint16(b.straight), 1}), b.straight+1
	return basePlace{start: uint32(len(b.terms) - 1), end: uint32(len(b.terms))}
}
