// Package bracket implements the bracket algebra: polynomials in determinants of points, and their straightening.
//
// A [Row] is a sequence of points. A [Monomial] is a product of brackets, each an increasing row, and a [Poly] is a
// sum of those. The brackets satisfy the van der Waerden syzygies, so different polynomials can be equal; the
// straight ones, whose rows stack into columns that never decrease, are a basis, and [Straighten] finds that form.
// A [Tableau] is a formal array to which no sign rule applies; [Ros], [Sros], [Polarize] and [Capelli] act on those.
//
// Brackets of different lengths may be mixed. A bracket of k points is then the minor of their first k coordinates.
package bracket

import (
	"errors"
	"strconv"
	"strings"
)

// Point is a named point. Points are ordered by name: fewer primes first; then numerals by value; then other names
// by their characters, with a numeric suffix by value.
type Point struct {
	// key is the name in a self-delimiting code whose byte order is the order of the points, so that rows and
	// monomials are plain strings. A numeral below shortNumerals is one byte. Any other name is longKey, the number
	// of primes + 1, the stem, 1, the length of the numeric suffix + 1, that suffix, 0.
	key string
}

const (
	shortNumerals = 0xf0
	longKey       = 0xf0
	endOfRow      = 0xff // above every point

	// MaxName is the greatest length of a point's name, in bytes.
	MaxName = 200
)

// NewPoint returns the point with that name, such as 7, a12 or B'.
func NewPoint(name string) (Point, error) {
	bare := strings.TrimRight(name, "'")
	switch {
	case len(name) > MaxName:
		return Point{}, errors.New("the name of a point is over the limit of " + strconv.Itoa(MaxName) + " bytes")
	case bare == "" || strings.ContainsFunc(bare, func(r rune) bool { return r <= ' ' || r == '\'' }):
		return Point{}, errors.New(name + " is not the name of a point")
	}
	primes := len(name) - len(bare)
	stem := strings.TrimRight(bare, "0123456789")
	suffix := bare[len(stem):]
	if primes == 0 && stem == "" && len(suffix) <= 3 && (suffix[0] != '0' || suffix == "0") {
		if n, _ := strconv.Atoi(suffix); n < shortNumerals {
			return Point{string([]byte{byte(n)})}, nil
		}
	}
	return Point{string([]byte{longKey, byte(primes + 1)}) + stem + string([]byte{1, byte(len(suffix) + 1)}) + suffix + "\x00"}, nil
}

// Numbered returns the point whose name is the numeral for n, which must not be negative.
func Numbered(n int) Point {
	p, _ := NewPoint(strconv.Itoa(n))
	return p
}

// String returns the name of p.
func (p Point) String() string {
	if p.key == "" {
		return ""
	}
	if p.key[0] != longKey {
		return strconv.Itoa(int(p.key[0]))
	}
	stem, suffix, _ := strings.Cut(p.key[2:len(p.key)-1], "\x01")
	return stem + suffix[1:] + strings.Repeat("'", int(p.key[1])-1)
}

// Compare returns -1, 0 or 1 as p comes before, is, or comes after q.
func (p Point) Compare(q Point) int { return strings.Compare(p.key, q.key) }

// keyLen returns the length of the point's key, or of the end of a row, with which s starts.
func keyLen(s string) int {
	if s[0] != longKey {
		return 1
	}
	return strings.IndexByte(s, 0) + 1
}
