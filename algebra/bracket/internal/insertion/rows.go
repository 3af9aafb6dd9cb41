package insertion

import (
	"math"
	"math/bits"

	"alg/algebra/number"
)

// Row is the rank of an increasing row among those of its width, in colexicographic order. So a row that may stand above
// another has no greater rank.
type Row = uint32

const (
	mostWidth   = 8
	mostLetters = 128
	mostRows    = 1 << 20

	laneTops = 0x8080_8080_8080_8080
)

// Table holds all rows of one width, and the memory of the threads that multiply by them.
type Table struct {
	width    int
	bits     uint     // of a rank
	lanes    []uint64 // by rank: the letters, a byte each, the first in the lowest
	binomial [mostWidth][256]Row

	// The numbers of terms that a thread meets before it starts a base, and that a multiplication needs to be shared.
	baseFrom, sharedFrom int

	patterns *patterns
	workers  []*worker
}

// Rows returns the number of rows in the table of that width, or 0 if a product of so many of them is beyond this package.
func Rows(letters, width, degree int) int {
	if width < 2 || width > min(mostWidth, letters) || letters > mostLetters || number.EstimateBinomial(letters, width) > mostRows {
		return 0
	}
	rows := 1
	for j := range width {
		rows = rows * (letters - j) / (j + 1)
	}
	if degree < 3 || degree*bits.Len(uint(rows)) > 128 {
		return 0
	}
	return rows
}

// NewTable returns the table of the rows of so many letters, for which [Rows] must be positive.
func NewTable(letters, width int) *Table {
	t := &Table{width: width, patterns: newPatterns(), lanes: make([]uint64, 0, Rows(letters, width, 3))}
	for x := 1; x < letters; x++ { // an entry that overflows belongs to no row
		t.binomial[0][x] = Row(x)
		for j := 1; j < width; j++ {
			t.binomial[j][x] = t.binomial[j][x-1] + t.binomial[j-1][x-1]
		}
	}
	t.list(width, letters, 0)
	t.bits, t.baseFrom, t.sharedFrom = uint(bits.Len(uint(len(t.lanes)))), 1<<14, 1<<10
	if width == 2 { // the top rows of one content are a chain
		t.sharedFrom = math.MaxInt
	}
	if t.baseDegree() == 0 {
		t.baseFrom = math.MaxInt
	}
	return t
}

// list appends the rows that have the given lanes from column j on, and smaller letters than the limit before it.
func (t *Table) list(j, limit int, lanes uint64) {
	if j == 0 {
		t.lanes = append(t.lanes, lanes)
		return
	}
	for x := j - 1; x < limit; x++ {
		t.list(j-1, x, lanes|uint64(x)<<(8*(j-1)))
	}
}

// Len returns the number of rows.
func (t *Table) Len() int { return len(t.lanes) }

// Rank returns the row of these increasing letters.
func (t *Table) Rank(letters []int32) (r Row) {
	for j, x := range letters {
		r += t.binomial[j][x]
	}
	return r
}

// AppendLetters appends the letters of a row.
func (t *Table) AppendLetters(letters []int32, r Row) []int32 {
	for j := range t.width {
		letters = append(letters, int32(byte(t.lanes[r]>>(8*j))))
	}
	return letters
}

// above reports whether no lane of a exceeds that of b.
func above(a, b uint64) bool { return ((b|laneTops)-a)&laneTops == laneTops }

// Tableau is a straight tableau as a stack of ranks, with the top row in the lowest bits. It does not know its height.
type Tableau struct{ low, high uint64 }

// Push returns s with one more row on top.
func (t *Table) Push(s Tableau, r Row) Tableau { return s.push(r, t.bits) }

// Pop returns the top row of s, and the others.
func (t *Table) Pop(s Tableau) (Row, Tableau) { return s.top(t.bits), s.rest(t.bits) }

func (s Tableau) push(r Row, bits uint) Tableau {
	return Tableau{s.low<<(bits&63) | uint64(r), s.high<<(bits&63) | s.low>>(-bits&63)}
}

func (s Tableau) top(bits uint) Row { return Row(s.low) & (1<<(bits&31) - 1) }

func (s Tableau) rest(bits uint) Tableau {
	return Tableau{s.low>>(bits&63) | s.high<<(-bits&63), s.high >> (bits & 63)}
}
