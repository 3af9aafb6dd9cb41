package bracket

import (
	"cmp"
	"encoding/binary"
	"iter"
	"slices"
	"strconv"
	"strings"
)

// Monomial is an immutable product of brackets, each with increasing points. The zero value is 1.
type Monomial struct {
	code string // for each different bracket in increasing order, its row and then its exponent as a varint
}

// Product returns the product of the brackets, whose points must increase.
func Product(rows ...Row) Monomial {
	var room [16]Row
	sorted := append(room[:0], rows...)
	slices.SortFunc(sorted, Row.Compare)
	return Monomial{string(appendRows(make([]byte, 0, 128), sorted))}
}

func appendRows(code []byte, sorted []Row) []byte {
	for i := 0; i < len(sorted); {
		k := 1
		for i+k < len(sorted) && sorted[i+k] == sorted[i] {
			k++
		}
		code, i = appendFactor(code, sorted[i], k), i+k
	}
	return code
}

func appendFactor(code []byte, r Row, exponent int) []byte {
	if exponent == 0 {
		return code
	}
	return binary.AppendUvarint(append(code, r.code...), uint64(exponent))
}

func cutFactor(s string) (r Row, exponent int, rest string) {
	r, s = cutRow(s)
	for i := 0; ; i++ {
		if exponent |= int(s[i]&0x7f) << (7 * i); s[i] < 0x80 {
			return r, exponent, s[i+1:]
		}
	}
}

// Factors yields the different brackets of m in increasing order, each with its exponent.
func (m Monomial) Factors() iter.Seq2[Row, int] {
	return func(yield func(Row, int) bool) {
		for s := m.code; s != ""; {
			r, k, rest := cutFactor(s)
			if !yield(r, k) {
				return
			}
			s = rest
		}
	}
}

// Rows returns the brackets of m in increasing order, each as often as its exponent says.
func (m Monomial) Rows() []Row {
	rows := make([]Row, 0, m.Degree())
	for r, k := range m.Factors() {
		for range k {
			rows = append(rows, r)
		}
	}
	return rows
}

// Degree returns the number of brackets.
func (m Monomial) Degree() int {
	d := 0
	for _, k := range m.Factors() {
		d += k
	}
	return d
}

// IsOne reports whether m has no bracket.
func (m Monomial) IsOne() bool { return m.code == "" }

// combine gives each bracket the exponent f(its exponent in m, its exponent in n).
func (m Monomial) combine(n Monomial, f func(i, j int) int) Monomial {
	code, rest := make([]byte, 0, 128), n.code
	for r, i := range m.Factors() {
		j := 0
		for rest != "" {
			s, k, after := cutFactor(rest)
			c := s.Compare(r)
			if c > 0 {
				break
			}
			if rest = after; c == 0 {
				j = k
				break
			}
			code = appendFactor(code, s, f(0, k))
		}
		code = appendFactor(code, r, f(i, j))
	}
	for s, k := range (Monomial{rest}).Factors() {
		code = appendFactor(code, s, f(0, k))
	}
	return Monomial{string(code)}
}

// Mul returns m*n.
func (m Monomial) Mul(n Monomial) Monomial {
	return m.combine(n, func(i, j int) int { return i + j })
}

// Without returns m with the brackets of n taken out, as far as it has them.
func (m Monomial) Without(n Monomial) Monomial {
	return m.combine(n, func(i, j int) int { return max(i-j, 0) })
}

// GCD returns the product of the brackets that m and n share.
func (m Monomial) GCD(n Monomial) Monomial {
	return m.combine(n, func(i, j int) int { return min(i, j) })
}

// Pow returns m to the power k, for k >= 0.
func (m Monomial) Pow(k int) Monomial {
	return m.combine(Monomial{}, func(i, _ int) int { return i * k })
}

func (m Monomial) stripes(room []stripe) (stripes []stripe, degree int) {
	for s := m.code; s != ""; {
		r, k, rest := cutFactor(s)
		room, degree, s = append(room, stripe{r.code, k}), degree+k, rest
	}
	return room, degree
}

// Compare orders monomials by degree, then in negative column order. It is positive if m is the higher.
func (m Monomial) Compare(n Monomial) int {
	var x, y [10]stripe
	a, d := m.stripes(x[:0])
	b, e := n.stripes(y[:0])
	if d != e {
		return cmp.Compare(d, e)
	}
	return compareColumns(a, b)
}

// String returns m as [123][145]^2, and 1 as "".
func (m Monomial) String() string {
	var b strings.Builder
	for r, k := range m.Factors() {
		b.WriteString("[" + r.String() + "]")
		if k > 1 {
			b.WriteString("^" + strconv.Itoa(k))
		}
	}
	return b.String()
}
