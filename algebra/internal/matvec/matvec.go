// Package matvec multiplies one dense matrix by many vectors in turn, modulo a prime below 2^31. It reduces once for each row.
package matvec

const (
	lanes = 16
	group = 4 // so many products fit a word
)

// line is one column of some rows.
type line = [lanes]uint32

// totals has, for the even and the odd lanes, the sums of the groups modulo 2^64, and then those of their high halves.
type totals = [2][2][lanes / 2]uint64

// kernels are those that the processor can run, the best last. Each adds some groups of lines, times their values, to the totals.
var kernels = []func(sums *totals, lines []line, values []uint32){accumulate}

func accumulate(sums *totals, lines []line, values []uint32) {
	for ; len(lines) >= group; lines, values = lines[group:], values[group:] {
		l, a, b, c, d := (*[group]line)(lines), uint64(values[0]), uint64(values[1]), uint64(values[2]), uint64(values[3])
		for i := range uint(lanes) {
			sum := uint64(l[0][i])*a + uint64(l[1][i])*b + uint64(l[2][i])*c + uint64(l[3][i])*d
			sums[0][i%2][i/2] += sum
			sums[1][i%2][i/2] += sum >> 32
		}
	}
}

// Matrix has entries below 2^31. It is not for use by several goroutines at once.
type Matrix struct {
	rows   int
	lines  []line
	values []uint32 // padded to whole groups
	sums   totals
}

// New returns a zero matrix with at least one column.
func New(rows, columns int) *Matrix {
	columns = (columns + group - 1) / group * group
	return &Matrix{rows: rows, lines: make([]line, (rows+lanes-1)/lanes*columns), values: make([]uint32, columns)}
}

// Set sets an entry.
func (m *Matrix) Set(row, column int, x uint32) {
	m.lines[row/lanes*len(m.values)+column][uint(row)%lanes] = x
}

// Apply sets out to the product with a column of values below 2^31, given how to reduce a word.
func (m *Matrix) Apply(out, values []uint32, reduce func(uint64) uint32) {
	copy(m.values, values)
	for row, n := 0, len(m.values); row < m.rows; row += lanes {
		m.sums = totals{}
		kernels[len(kernels)-1](&m.sums, m.lines[row/lanes*n:][:n], m.values)
		for i := range min(lanes, m.rows-row) {
			whole, high := m.sums[0][i%2][i/2], m.sums[1][i%2][i/2]
			out[row+i] = reduce(uint64(reduce(high))<<32 + (whole - high<<32))
		}
	}
}
