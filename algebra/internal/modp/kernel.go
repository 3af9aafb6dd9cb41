package modp

import "unsafe"

// Width is the number of rows that are reduced together.
const Width = 16

// Line is one column of those rows, or a stretch of a dense vector.
type Line = [Width]uint32

// kernels are the inner loops, for one instruction set. Each takes first the constants of a field.
type kernels struct {
	// The two subtract a sparse row, times a factor for each lane, from dense rows, whose entries stay below the bound.
	subtractNarrow, subtractWide func(field *[5]uint32, dense *Line, columns, coefs []uint32, factors *Line)
	// The two do that for each of some *Row in turn, with the line of its lead as the factors, and count the entries.
	eliminateNarrow, eliminateWide func(field *[5]uint32, dense *Line, pivots **uint32, count int) int
	// The two subtract four rows on the same columns. The factors are negated, for a wide field times 2^32, and a spare line follows.
	fourNarrow, fourWide func(field *[5]uint32, dense *Line, columns []uint32, coefs *[4]*uint32, factors *[5]Line)
	// settle reduces some lines, and gives for each a bit for each lane that is not zero.
	settle func(field *[5]uint32, dense *Line, columns []uint32, lanes *uint16)
	// addScaled adds a multiple of one dense vector to another.
	addScaled func(field *[5]uint32, sum, term []Line, factor, scaled uint32)
}

var (
	available = []*kernels{nil} // those that the processor can run, the best last; nil stands for the Go twins
	vector    *kernels          // those in use
)

// scaled returns c * 2^32 / P, less at most 1.5. With it a product needs no division (Shoup's method): see times.
func (f *Field) scaled(c uint32) uint32 { return uint32(uint64(c) * f.reciprocal >> 32) }

func times(x, c, scaled, p uint32) uint32 {
	return below(x*c-uint32(uint64(x)*uint64(scaled)>>32)*p, p)
}

// subtract takes a sparse row, times a reduced factor for each lane, from the dense rows. The factors may be a line of
// dense that the row does not touch.
func (f *Field) subtract(dense []Line, columns, coefs []uint32, factors *Line) {
	switch coefs = coefs[:len(columns)]; {
	case vector == nil:
		f.subtractGo(dense, columns, coefs, factors)
	case f.narrow():
		vector.subtractNarrow(&f.constants, &dense[0], columns, coefs, factors)
	default:
		vector.subtractWide(&f.constants, &dense[0], columns, coefs, factors)
	}
}

func (f *Field) subtractGo(dense []Line, columns, coefs []uint32, factors *Line) {
	var negated Line
	n, p, bound, narrow := 0, f.P, f.constants[1], f.narrow()
	for lane, x := range factors {
		if negated[lane] = f.Neg(x); x != 0 {
			n = lane + 1
		}
	}
	for k, column := range columns {
		line, c := dense[column][:n], coefs[k]
		if narrow {
			for lane, x := range negated[:n] {
				line[lane] = below(line[lane]+x*c, bound)
			}
			continue
		}
		scaled := f.scaled(c)
		for lane, x := range negated[:n] {
			line[lane] = below(line[lane]+times(x, c, scaled, p), p)
		}
	}
}

// eliminate clears the columns of some pivots, in turn, and returns the number of entries that it has read.
func (f *Field) eliminate(dense []Line, pivots []*Row) (work int) {
	if vector != nil && len(pivots) > 0 {
		kernel := vector.eliminateWide
		if f.narrow() {
			kernel = vector.eliminateNarrow
		}
		return kernel(&f.constants, &dense[0], (**uint32)(unsafe.Pointer(&pivots[0])), len(pivots)) // a row begins with its lead
	}
	for _, pivot := range pivots {
		if line := &dense[pivot.Lead]; f.settleGo(line) != 0 {
			f.subtractGo(dense, pivot.Cols, pivot.Coefs, line)
			if work += len(pivot.Cols); pivot.keep == 0 {
				*line = Line{}
			}
		}
	}
	return work
}

// four is the arguments of a kernel for up to four rows on the same columns.
type four struct {
	factors [5]Line
	coefs   [4]*uint32
}

// set gives row n its factors and its coefficients. The first clears the others.
func (q *four) set(f *Field, n int, factors *Line, coefs *uint32) {
	if n == 0 {
		q.factors, q.coefs = [5]Line{}, [4]*uint32{coefs, coefs, coefs, coefs}
	}
	q.coefs[n] = coefs
	vector.addScaled(&f.constants, q.factors[n:], unsafe.Slice(factors, 1), f.fourShift, f.scaled(f.fourShift)) // it reduces them too
}

func (q *four) subtractFrom(f *Field, dense []Line, columns []uint32) {
	if f.narrow() {
		vector.fourNarrow(&f.constants, &dense[0], columns, &q.coefs, &q.factors)
	} else {
		vector.fourWide(&f.constants, &dense[0], columns, &q.coefs, &q.factors)
	}
}

// eliminateBundle is [Field.eliminate] for pivots with the same columns. It takes them four at a time, so that a line is read,
// reduced and written once for four products.
func (f *Field) eliminateBundle(dense []Line, pivots []*Row, room *four) (work int) {
	if vector == nil {
		return f.eliminate(dense, pivots)
	}
	var taken [4]int
	n := 0
	flush := func() {
		for k, i := range taken[:n] {
			line := &dense[pivots[i].Lead]
			room.set(f, k, line, &pivots[i].Coefs[0])
			*line = Line{}
		}
		room.subtractFrom(f, dense, pivots[0].Cols)
		n, work = 0, work+n*len(pivots[0].Cols)
	}
	for i, pivot := range pivots {
		if line := &dense[pivot.Lead]; line[0] == 0 && *line == (Line{}) {
			continue
		} else if taken[n], n = i, n+1; n == len(taken) {
			flush()
		}
	}
	if n == 1 {
		return work + f.eliminate(dense, pivots[taken[0]:][:1])
	} else if n > 1 {
		flush()
	}
	return work
}

// settle reduces the lines of some columns, and notes the lanes of each that are not zero.
func (f *Field) settle(dense []Line, columns []uint32, lanes []uint16) {
	if vector != nil && len(columns) > 0 {
		vector.settle(&f.constants, &dense[0], columns, &lanes[:len(columns)][0])
		return
	}
	for k, c := range columns {
		lanes[k] = f.settleGo(&dense[c])
	}
}

func (f *Field) settleGo(line *Line) (lanes uint16) {
	if *line == (Line{}) {
		return 0
	}
	for lane, x := range line {
		if f.narrow() {
			line[lane] = f.Reduce(uint64(x))
		}
		if line[lane] != 0 {
			lanes |= 1 << lane
		}
	}
	return lanes
}

// Vector is a dense vector with reduced entries.
type Vector []Line

// NewVector returns a zero vector with room for n entries.
func NewVector(n int) Vector { return make(Vector, (n+Width-1)/Width) }

// At returns the place of entry i.
func (v Vector) At(i int) *uint32 { return &v[uint(i)/Width][uint(i)%Width] }

// First returns the place of the first entry that is not zero, or one past the end.
func (v Vector) First() (i int) {
	for i < len(v)*Width && *v.At(i) == 0 {
		i++
	}
	return i
}

// AddScaled adds c times term to the first entries of sum.
func (f *Field) AddScaled(sum Vector, c uint32, term Vector) {
	sum, scaled := sum[:len(term)], f.scaled(c)
	if vector != nil {
		vector.addScaled(&f.constants, sum, term, c, scaled)
		return
	}
	for k := range term {
		for lane, x := range &term[k] {
			sum[k][lane] = below(sum[k][lane]+times(x, c, scaled, f.P), f.P)
		}
	}
}
