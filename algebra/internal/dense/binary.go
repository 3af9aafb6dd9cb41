package dense

import (
	"math/bits"
	"slices"
)

// binary is a polynomial over the field of two elements, with 64 coefficients in a word.
type binary []uint64

func packBits(a []uint64) binary {
	b := make(binary, len(a)/64+1)
	for i, c := range a {
		b[i/64] |= c << (i % 64)
	}
	return b
}

func (a binary) bit(i int) uint64 { return a[uint(i)/64] >> (uint(i) % 64) & 1 }

func (a binary) unpacked() []uint64 {
	b := make([]uint64, a.length())
	for i := range b {
		b[i] = a.bit(i)
	}
	return b
}

// length returns the degree plus 1.
func (a binary) length() int {
	for i, w := range slices.Backward(a) {
		if w != 0 {
			return 64*i + bits.Len64(w)
		}
	}
	return 0
}

func (a binary) add(b binary) {
	for a = a[:len(b)]; len(a) >= 4 && len(b) >= 4; a, b = a[4:], b[4:] {
		a[0], a[1], a[2], a[3] = a[0]^b[0], a[1]^b[1], a[2]^b[2], a[3]^b[3]
	}
	for i, w := range b {
		a[i] ^= w
	}
}

// reduce replaces a by its remainder, and sets the bits of the quotient unless that is nil.
func (a binary) reduce(b, quotient binary) binary {
	n := b.length()
	b = b[:(n+63)/64]
	for m := a.length(); m >= n; m = a.length() {
		a = a[:(m+63)/64]
		at, s, carry := (m-n)/64, uint(m-n)%64, uint64(0)
		for i, w := range b {
			a[at+i], carry = a[at+i]^w<<s^carry, w>>1>>(63-s)
		}
		if carry != 0 {
			a[at+len(b)] ^= carry
		}
		if quotient != nil {
			quotient[at] |= 1 << s
		}
	}
	return a
}

// gcd overwrites both.
func (a binary) gcd(b binary, poll Poll) binary {
	for b.length() > 0 {
		poll.check()
		a, b = b, a.reduce(b, nil)
	}
	return a
}

// maxBerlekamp is the greatest degree at which its matrix, of n^2 bits, is the quicker way.
const maxBerlekamp = 1 << 15

// split returns the irreducible factors of a squarefree polynomial. The residues that are their own squares are 0 or 1 modulo each
// factor, and a basis of them tells all factors apart (Berlekamp 1967).
func (a binary) split(poll Poll) (factors [][]uint64) {
	basis, parts := a.idempotents(poll), []binary{a}
	for _, v := range basis {
		for i, n := 0, len(parts); i < n && len(parts) < len(basis); i++ {
			g := slices.Clone(v).gcd(slices.Clone(parts[i]), poll)
			if size := g.length(); 1 < size && size < parts[i].length() {
				rest := make(binary, len(parts[i]))
				slices.Clone(parts[i]).reduce(g, rest)
				parts = append(parts, rest)
				parts[i] = g
			}
		}
	}
	for _, part := range parts {
		factors = append(factors, part.unpacked())
	}
	return factors
}

// idempotents returns a basis of them. Column i of the matrix is the remainder of x^2i - x^i.
func (a binary) idempotents(poll Poll) (basis []binary) {
	n := a.length() - 1
	width := n/64 + 1
	rows, cells, power := make([]binary, 64*width), make(binary, 64*width*width), make(binary, width)
	for i := range rows {
		rows[i] = cells[i*width:][:width]
	}
	power[0] = 1
	for i, row := range rows[:n] {
		copy(row, power)
		row[i/64] ^= 1 << (i % 64)
		for range 2 {
			var carry uint64
			for j, w := range power {
				power[j], carry = w<<1|carry, w>>63
			}
			if power.bit(n) == 1 {
				power.add(a[:width])
			}
		}
	}
	transpose(rows)
	pivots := echelon(rows[:n], n, poll)
	for free := range n {
		if _, bound := slices.BinarySearch(pivots, free); bound {
			continue
		}
		poll.check()
		v := make(binary, width)
		v[free/64] = 1 << (free % 64)
		for i, column := range slices.Backward(pivots) {
			var sum uint64
			for j := column / 64; j <= free/64; j++ {
				sum ^= v[j] & rows[i][j]
			}
			v[column/64] |= uint64(bits.OnesCount64(sum)%2) << (column % 64)
		}
		basis = append(basis, v)
	}
	return basis
}

// transpose takes a square matrix of whole words. It exchanges the corners of ever smaller blocks.
func transpose(rows []binary) {
	for i := range rows {
		for j := range i / 64 {
			rows[i][j], rows[64*j+i%64][i/64] = rows[64*j+i%64][i/64], rows[i][j]
		}
	}
	for s, mask := 32, uint64(1<<32-1); s > 0; s, mask = s/2, mask^mask<<(s/2) {
		for i, row := range rows {
			for j := 0; j < len(row) && i&s == 0; j++ {
				t := (row[j]>>s ^ rows[i+s][j]) & mask
				row[j], rows[i+s][j] = row[j]^t<<s, rows[i+s][j]^t
			}
		}
	}
}

// echelon brings rows to that form, and returns the columns of the pivots. It clears eight columns at a time, by a table of the sums
// of their pivot rows (Arlazarov, Dinic, Kronrod and Faradzev 1970).
func echelon(rows []binary, columns int, poll Poll) (pivots []int) {
	table := make(binary, 256*len(rows[0]))
	for from := 0; from < columns; from += 8 {
		poll.check()
		word, first := from/64, len(pivots)
		width := len(rows[0]) - word
		clearAbove := func(row binary) {
			for k, column := range pivots[first:] {
				if row.bit(column) == 1 {
					row[word:].add(rows[first+k][word:])
				}
			}
		}
		for column := from; column < min(from+8, columns); column++ {
			for i := len(pivots); i < len(rows); i++ {
				if clearAbove(rows[i]); rows[i].bit(column) == 1 {
					rows[i], rows[len(pivots)] = rows[len(pivots)], rows[i]
					pivots = append(pivots, column)
					break
				}
			}
		}
		var sums [256]binary // by their entries in the eight columns
		sums[0] = table[:width]
		clear(sums[0])
		found := append(make([]binary, 0, 256), sums[0])
		for _, pivot := range rows[first:len(pivots)] {
			for _, earlier := range found {
				sum := table[len(found)*width:][:width]
				copy(sum, earlier)
				sum.add(pivot[word:])
				sums[byte(sum[0]>>(from%64))], found = sum, append(found, sum)
			}
		}
		for _, row := range rows[len(pivots):] {
			if entries := byte(row[word] >> (from % 64)); entries != 0 {
				row[word:].add(sums[entries])
			}
		}
	}
	return pivots
}
