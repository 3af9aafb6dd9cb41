package bracket

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Row is an immutable sequence of points: a bracket, or a row of a tableau.
type Row struct {
	code string // the keys of the points, then endOfRow
}

// NewRow returns the row of these points, in this order.
func NewRow(points ...Point) Row {
	code := make([]byte, 0, 128)
	for _, p := range points {
		code = append(code, p.key...)
	}
	return Row{string(append(code, endOfRow))}
}

// SortedRow returns the points in increasing order and the sign of the permutation, which is 0 if a point repeats.
func SortedRow(points ...Point) (Row, int) {
	var room [8]Point
	sorted := append(room[:0], points...)
	sign := sortSigned(sorted, Point.Compare)
	return NewRow(sorted...), sign
}

// sortSigned sorts s and returns the sign of the permutation, or 0 if two elements are equal.
func sortSigned[E any](s []E, compare func(E, E) int) int {
	if len(s) > 256 {
		return sortLongSigned(s, compare)
	}
	sign := 1
	for i := 1; i < len(s); i++ {
		e := s[i]
		if compare(s[i-1], e) < 0 {
			continue
		}
		at, repeated := slices.BinarySearchFunc(s[:i], e, compare)
		copy(s[at+1:i+1], s[at:i])
		s[at] = e
		if repeated {
			sign = 0
		} else if (i-at)%2 == 1 {
			sign = -sign
		}
	}
	return sign
}

// sortLongSigned is sortSigned in less than quadratic time.
func sortLongSigned[E any](s []E, compare func(E, E) int) int {
	old, from, sign := slices.Clone(s), make([]int, len(s)), 1
	for i := range from {
		from[i] = i
	}
	slices.SortFunc(from, func(i, j int) int { return compare(old[i], old[j]) })
	for i, j := range from {
		if s[i] = old[j]; i > 0 && compare(s[i-1], s[i]) == 0 {
			sign = 0
		}
	}
	for i := range from {
		for j := from[i]; j != i; j = from[i] {
			from[i], from[j], sign = from[j], j, -sign
		}
	}
	return sign
}

// Points returns the points of r, in a new slice.
func (r Row) Points() []Point { return r.AppendPoints(make([]Point, 0, r.Len())) }

// AppendPoints appends the points of r.
func (r Row) AppendPoints(points []Point) []Point {
	for s := r.code; len(s) > 1; {
		n := keyLen(s)
		points, s = append(points, Point{s[:n]}), s[n:]
	}
	return points
}

// Len returns the number of points.
func (r Row) Len() int {
	n := 0
	for s := r.code; len(s) > 1; s = s[keyLen(s):] {
		n++
	}
	return n
}

// Contains reports whether p is in r.
func (r Row) Contains(p Point) bool {
	for s := r.code; len(s) > 1; s = s[keyLen(s):] {
		if strings.HasPrefix(s, p.key) {
			return true
		}
	}
	return false
}

// Compare orders rows lexicographically, a shorter one as if padded with a greatest point.
func (r Row) Compare(s Row) int { return strings.Compare(r.code, s.code) }

// String returns the names of the points, with spaces if one is longer than a character and its primes.
func (r Row) String() string {
	var names []string
	gap := ""
	for _, p := range r.Points() {
		names = append(names, p.String())
		if utf8.RuneCountInString(strings.TrimRight(p.String(), "'")) > 1 {
			gap = " "
		}
	}
	return strings.Join(names, gap)
}

// cutRow returns the row with which s starts, and the rest.
func cutRow(s string) (Row, string) {
	n := strings.IndexByte(s, endOfRow) + 1
	return Row{s[:n]}, s[n:]
}

// stripe is a row that is repeated, or what is left of it to read.
type stripe struct {
	code  string
	count int
}

// compareColumns compares two arrays of equal height in negative column order: the one whose columns, read downwards
// from left to right, are lexicographically smaller is the higher. It consumes a and b.
func compareColumns(a, b []stripe) int {
	for {
		more := false
		i, j, m, n := 0, 0, 0, 0 // m rows of a[i] and n of b[j] are read
		for i < len(a) {
			x, y := a[i].code, b[j].code
			if c := strings.Compare(y[:keyLen(y)], x[:keyLen(x)]); c != 0 {
				return c
			}
			more = more || len(x) > 1
			k := min(a[i].count-m, b[j].count-n)
			if m += k; m == a[i].count {
				a[i].advance()
				i, m = i+1, 0
			}
			if n += k; n == b[j].count {
				b[j].advance()
				j, n = j+1, 0
			}
		}
		if !more {
			return 0
		}
	}
}

func (r *stripe) advance() {
	if len(r.code) > 1 {
		r.code = r.code[keyLen(r.code):]
	}
}
