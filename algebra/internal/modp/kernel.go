package modp

// Width is the number of rows that are reduced together.
const Width = 32

// Line is one column of those rows, or a stretch of a dense vector.
type Line = [Width]uint32

// kernels are the inner loops, for one instruction set. Each takes first the constants of a field.
type kernels struct {
	// The two subtract a sparse row, times a factor for each lane, from dense rows, whose entries stay below the bound.
	subtractNarrow, subtractWide func(field *[4]uint32, dense *Line, columns, coefs []uint32, factors *Line)
	// seek reduces lines until one is not zero, and returns its place, or the length.
	seek func(field *[4]uint32, dense []Line) int
	// addScaled adds a multiple of one dense vector to another.
	addScaled func(field *[4]uint32, sum, term []Line, factor, scaled uint32)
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

func (f *Field) seek(dense []Line) int {
	if vector != nil {
		return vector.seek(&f.constants, dense)
	}
	for k := range dense {
		if line := &dense[k]; *line != (Line{}) {
			for lane := 0; lane < Width && f.narrow(); lane++ {
				line[lane] = f.Reduce(uint64(line[lane]))
			}
			if *line != (Line{}) {
				return k
			}
		}
	}
	return len(dense)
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
