package rewrite

import (
	"math"
	"slices"
)

// id numbers a row that has been met.
type id = uint32

// rowTable gives each padded row an id.
type rowTable struct {
	width   int
	pad     int32   // the first padding letter
	letters []int32 // width for each row
	facts   []rowFacts
	slots   []id     // open addressing: an id + 1, or 0
	crosses []rowSet // by row: those that it crosses, as far as both fit such a set
	packed  bool     // the rows fit the lanes of a word
}

// rowSet has a bit for each of the first ids.
type rowSet [4]uint64

const rowsInSet = 256

func (s *rowSet) add(r id) { s[r/64%4] |= 1 << (r % 64) }

type rowFacts struct {
	lanes  uint64 // the letters, 16 bits each, if packed
	sum    int64
	weight int64
	hash   uint32
}

const (
	laneTops = 0x8000_8000_8000_8000
	laneOnes = 0x0001_0001_0001_0001
)

func (t *rowTable) init(width, letters int) {
	*t = rowTable{width: width, pad: int32(letters), slots: make([]id, 64), packed: width <= 4 && letters+width < 1<<13}
}

func (t *rowTable) padded(r id) []int32 { return t.letters[int(r)*t.width:][:t.width] }

// row returns r without its padding.
func (t *rowTable) row(r id) []int32 {
	row := t.padded(r)
	n, _ := slices.BinarySearch(row, t.pad)
	return row[:n:n]
}

// intern returns the id of an increasing row. It may append the padding in the spare capacity of row.
func (t *rowTable) intern(row []int32) id {
	for j := len(row); j < t.width; j++ {
		row = append(row, t.pad+int32(j))
	}
	var h uint64
	for _, x := range row {
		h = (h + uint64(x) + 1) * 0x9e3779b97f4a7c15
		h ^= h >> 29
	}
	hash := uint32(h * 0xbf58476d1ce4e5b9 >> 32)
	slot := t.find(hash, row)
	if *slot == 0 {
		return t.insert(slot, hash, row)
	}
	return *slot - 1
}

func (t *rowTable) find(hash uint32, row []int32) *id {
	for i := hash; ; i++ {
		slot := &t.slots[i&uint32(len(t.slots)-1)]
		if *slot == 0 || t.facts[*slot-1].hash == hash && slices.Equal(t.padded(*slot-1), row) {
			return slot
		}
	}
}

func (t *rowTable) insert(slot *id, hash uint32, row []int32) id {
	f := rowFacts{hash: hash}
	for _, x := range row {
		f.lanes, f.sum = f.lanes<<16|uint64(x), f.sum+int64(x)
	}
	f.weight = f.sum * f.sum
	t.letters, t.facts = append(t.letters, row...), append(t.facts, f)
	*slot = id(len(t.facts))
	if 2*len(t.facts) > len(t.slots) {
		t.slots = make([]id, 4*len(t.slots))
		for r, f := range t.facts {
			*t.find(f.hash, t.padded(id(r))) = id(r + 1)
		}
	}
	r := id(len(t.facts) - 1)
	if r < rowsInSet {
		t.crosses = append(t.crosses, rowSet{})
	}
	for other := id(0); other < r && r < rowsInSet; other++ {
		if t.crossing(r, other) > 0 {
			t.crosses[r].add(other)
			t.crosses[other].add(r)
		}
	}
	return r
}

// excess is that of row a over row b, summed over the columns in which a is greater.
func (t *rowTable) excess(a, b id) int64 {
	var over int64
	y := t.padded(b)
	for j, x := range t.padded(a) {
		over += int64(max(x-y[j], 0))
	}
	return over
}

// laneExcess is the excess of one packed row over another.
func laneExcess(a, b uint64) int64 {
	d := (a | laneTops) - b // the top bit of a lane survives where a >= b
	tops := d & laneTops
	return int64(d & (tops - tops>>15) * laneOnes >> 48)
}

// crossing is the excess of row a over row b, times that of b over a. It is 0 exactly when the two can stand in one
// straight tableau.
func (t *rowTable) crossing(a, b id) float64 {
	over := t.excess(a, b)
	return float64(over) * float64(over-t.facts[a].sum+t.facts[b].sum)
}

// urgency ranks two rows with the sums a and b, of which the first exceeds the second by over. It is 0 unless they cross.
//
// Any crossing pair would do, but the choice decides how many terms are met. In a crowded term, with more than two entries
// to a letter, it is best to take the pair that crosses most. Otherwise the pair with the least minimum, column by column,
// gives about a quarter fewer, as all terms then settle their upper rows first.
func urgency(over, a, b int64, crowded bool) int64 {
	const top = 1 << 40 // above every sum
	under := over - a + b
	if crowded {
		return over * under
	}
	return (top - a + over) & (-min(over, under) >> 63)
}

// worstPair returns the places of the two rows of a term that are most urgent. It reports false if the term is straight.
func (t *rowTable) worstPair(term []id) (i, j int, found bool) {
	const most = 32
	var room [most]int
	places, crowded := t.suspects(room[:0], term), len(term)*t.width > 2*int(t.pad)
	var best int64
	if !t.packed || len(places) > most {
		for n, k := range places {
			for _, l := range places[:n] {
				if score := urgency(t.excess(term[k], term[l]), t.facts[term[k]].sum, t.facts[term[l]].sum, crowded); score > best {
					i, j, best = l, k, score
				}
			}
		}
		return i, j, best > 0
	}
	var lanes [most]uint64
	var sums [most]int64
	for k, place := range places {
		f := &t.facts[term[place]]
		lanes[k], sums[k] = f.lanes, f.sum
		for l := range k {
			best = max(best, urgency(laneExcess(f.lanes, lanes[l]), f.sum, sums[l], crowded)<<10|int64(l<<5|k))
		}
	}
	if best>>10 == 0 {
		return 0, 0, false
	}
	return places[best>>5&31], places[best&31], true
}

// suspects lists the places of the rows of a term. It leaves out one that repeats the last, and one that is known to cross none.
func (t *rowTable) suspects(room []int, term []id) []int {
	var a, b, c, d uint64
	for _, r := range term {
		if r >= rowsInSet {
			a, b, c, d = math.MaxUint64, math.MaxUint64, math.MaxUint64, math.MaxUint64
			break
		}
		s := &t.crosses[r]
		a, b, c, d = a|s[0], b|s[1], c|s[2], d|s[3]
	}
	crossed := rowSet{a, b, c, d}
	places, n, last := slices.Grow(room, len(term))[:len(term)], 0, ^id(0)
	for k, r := range term {
		places[n] = k
		n, last = n+int(crossed[r/64%4]>>(r%64)&min(uint64(r^last), 1)), r
	}
	return places[:n]
}
