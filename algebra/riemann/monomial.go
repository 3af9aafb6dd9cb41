package riemann

import (
	"cmp"
	"fmt"
	"strings"

	"alg/algebra/internal/canon"
)

// MaxDegree is the most factors that a monomial may have.
const MaxDegree = 10000

// firstDummy is the least label of a dummy index. Lower labels are places in [Tensor.Free].
const firstDummy = 4 * MaxDegree

// Monomial is a product of factors R(ab,cd), with its dummy indices numbered as they are met. The zero value is 1.
type Monomial struct{ code string }

// monomial numbers the dummy indices among the labels afresh.
func monomial(labels []int) Monomial {
	top := firstDummy
	for _, l := range labels {
		top = max(top, l)
	}
	var room [64]int
	code, fresh, next := make([]byte, 0, 128), append(room[:0], make([]int, top+1-firstDummy)...), firstDummy
	for _, l := range labels {
		if k := l - firstDummy; k >= 0 {
			if fresh[k] == 0 {
				fresh[k], next = next, next+1
			}
			l = fresh[k]
		}
		code = append(code, byte(l>>8), byte(l))
	}
	return Monomial{string(code)}
}

func (m Monomial) label(seat int) int { return int(m.code[2*seat])<<8 | int(m.code[2*seat+1]) }

// Degree returns the number of factors.
func (m Monomial) Degree() int { return len(m.code) / 8 }

// Index returns what sits in a seat, four to a factor: a place in [Tensor.Free], or the number of a dummy index.
func (m Monomial) Index(seat int) (n int, dummy bool) {
	l := m.label(seat)
	return l % firstDummy, l >= firstDummy
}

// Compare ranks higher degrees higher, and then the earlier index sequence.
func (m Monomial) Compare(n Monomial) int {
	return cmp.Or(len(m.code)-len(n.code), strings.Compare(n.code, m.code))
}

// String writes free indices as f1, f2, ... and dummies as d1, d2, ...
func (m Monomial) String() string { return m.text(canon.NewPartition(4 * m.Degree())) }

func (m Monomial) text(seats []int) string {
	var b strings.Builder
	for i, seat := range seats {
		n, dummy := m.Index(seat)
		fmt.Fprintf(&b, [4]string{"R(%s%d,", "%s%d,", "%s%d,", "%s%d)"}[i%4], map[bool]string{false: "f", true: "d"}[dummy], n+1)
	}
	return cmp.Or(b.String(), "1")
}
