package bracket

import (
	"cmp"
	"encoding/binary"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// letter is the position of a point in an alphabet. The straightening algorithms work on letters, which makes them
// independent of how the points are named and ordered.
type letter = int32

// array is a tableau of letters.
type array [][]letter

// term is an array with a coefficient.
type term struct {
	coef number.Rat
	rows array
}

// alphabet numbers points from 0.
type alphabet struct {
	points  []Point
	letters map[Point]letter
	natural bool // the points are in the order of their names
}

// newAlphabet numbers the points in first, in that order, and then the other points of the rows.
func newAlphabet(rows []Row, first []Point) *alphabet {
	a := &alphabet{letters: map[Point]letter{}}
	for _, p := range slices.Concat(first, PointsOf(rows)) {
		if _, seen := a.letters[p]; !seen {
			a.letters[p] = letter(len(a.points))
			a.points = append(a.points, p)
		}
	}
	a.natural = slices.IsSortedFunc(a.points, Point.Compare)
	return a
}

func (a *alphabet) encode(points []Point) []letter {
	letters := make([]letter, len(points))
	for i, p := range points {
		letters[i] = a.letters[p]
	}
	return letters
}

func (a *alphabet) array(rows []Row) array {
	t := make(array, len(rows))
	for i, r := range rows {
		t[i] = a.encode(r.Points())
	}
	return t
}

func (a *alphabet) row(letters []letter) Row {
	points := make([]Point, len(letters))
	for i, x := range letters {
		points[i] = a.points[x]
	}
	return NewRow(points...)
}

func (a *alphabet) rows(t array) []Row {
	rows := make([]Row, len(t))
	for i, r := range t {
		rows[i] = a.row(r)
	}
	return rows
}

// term returns t in pre-normal form.
func (a *alphabet) term(t linear.Term[Monomial]) term {
	out := term{coef: t.Coef}
	for r, k := range t.Mono.Factors() {
		letters := a.encode(r.Points())
		if sortSigned(letters, cmp.Compare) < 0 && k%2 == 1 {
			out.coef = out.coef.Neg()
		}
		for range k {
			out.rows = append(out.rows, letters)
		}
	}
	slices.SortFunc(out.rows, lexicographic)
	return out
}

func (a *alphabet) terms(run *steps.Run, p Poly) ([]term, error) {
	terms := make([]term, p.Len())
	for i, t := range p.Terms() {
		if err := run.Err(); err != nil {
			return nil, err
		}
		terms[i] = a.term(t)
	}
	return terms, nil
}

func (a *alphabet) poly(run *steps.Run, terms []term) (Poly, error) {
	var out linear.Builder[Monomial]
	for _, t := range terms {
		if run.Err() != nil {
			break
		}
		sign, m := product(a.rows(t.rows))
		out.Add(t.coef.Mul(sign), m)
	}
	return out.Sum(run)
}

func unit(rows ...[]letter) term { return term{number.Int(1), rows} }

// lexicographic puts longer rows first, and compares rows of one length from the left.
func lexicographic(x, y []letter) int {
	if len(x) != len(y) {
		return len(y) - len(x)
	}
	return slices.Compare(x, y)
}

// violation returns the first column in which row x, which is not the shorter, exceeds the row y below it, or -1.
func violation(x, y []letter) int {
	for k := range y {
		if x[k] > y[k] {
			return k
		}
	}
	return -1
}

func (t array) isStraight() bool {
	for i, row := range t {
		for j := 1; j < len(row); j++ {
			if row[j-1] >= row[j] {
				return false
			}
		}
		if i > 0 && (len(row) > len(t[i-1]) || violation(t[i-1], row) >= 0) {
			return false
		}
	}
	return true
}

// shape returns the lengths of the rows.
func (t array) shape() []int {
	shape := make([]int, len(t))
	for i, row := range t {
		shape[i] = len(row)
	}
	return shape
}

// content returns all entries, in increasing order.
func (t array) content() []letter {
	content := slices.Concat(t...)
	slices.Sort(content)
	return content
}

// height returns the number of rows that reach column j, for rows that get no longer.
func (t array) height(j int) int {
	h := len(t)
	for h > 0 && len(t[h-1]) <= j {
		h--
	}
	return h
}

// appendKey appends a code of the letters in which byte order is lexicographic order, followed by a separator.
func appendKey(key []byte, letters []letter) []byte {
	for _, x := range letters {
		key = binary.BigEndian.AppendUint32(key, uint32(x))
	}
	return append(key, 0xff)
}

// columnKey reads t by columns. Of two arrays of one shape, that with the smaller key is the higher.
func (t array) columnKey() string {
	var key []byte
	for j := 0; t.height(j) > 0; j++ {
		for _, row := range t[:t.height(j)] {
			key = binary.BigEndian.AppendUint32(key, uint32(row[j]))
		}
		key = append(key, 0xff)
	}
	return string(key)
}

// product returns the product of the brackets of the rows, as a sign and a monomial.
func product(rows []Row) (number.Rat, Monomial) {
	sign := 1
	for i, r := range rows {
		sorted, s := SortedRow(r.Points()...)
		rows[i], sign = sorted, sign*s
	}
	return number.Int(int64(sign)), Product(rows...)
}
