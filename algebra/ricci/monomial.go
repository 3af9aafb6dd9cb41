package ricci

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"alg/algebra/internal/canon"
)

// Symmetry is what a tensor does under a permutation of its own indices.
type Symmetry uint8

// The symmetries. Riemann's are the algebraic ones of the curvature, with the cyclic identity.
const (
	NoSymmetry Symmetry = iota
	Symmetric
	Antisymmetric
	Riemann
)

// Symbol is a tensor apart from its indices.
type Symbol struct {
	ID, Rank uint8
	Symmetry Symmetry
}

// The IDs that are left for other tensors.
const (
	FirstID = 4
	LastID  = 254
)

// The tensors of every space.
var (
	Metric    = Symbol{0, 2, Symmetric}
	Curvature = Symbol{1, 4, Riemann}
	Weyl      = Symbol{2, 4, Riemann}
	Einstein  = Symbol{3, 2, Symmetric}
)

// FirstDummy is the least label of a dummy index. Lower labels are places in [Tensor.Free].
const FirstDummy = 1 << 14

// The limits of a monomial.
const (
	maxSeats       = 2 * FirstDummy
	maxFactors     = FirstDummy / 2
	maxDerivatives = 255
)

// Factor is a tensor with the labels of its indices: its own, and then those of its derivatives, as after a semicolon.
// The curvature always has four of its own, of which the Ricci tensor contracts the first and the third.
type Factor struct {
	Symbol
	Indices []int
}

func (f Factor) derivatives() int { return len(f.Indices) - int(f.Rank) }

// with returns f with other labels in some seats, given as seat, label, seat, label.
func (f Factor) with(changes ...int) Factor {
	f.Indices = slices.Clone(f.Indices)
	for pair := range slices.Chunk(changes, 2) {
		f.Indices[pair[0]] = pair[1]
	}
	return f
}

func compareKinds(f, g Factor) int {
	return cmp.Or(f.derivatives()-g.derivatives(), int(f.ID)-int(g.ID))
}

// Monomial is a product of factors, with its dummy indices numbered as they are met. A metric in it has two free indices.
// The zero value is 1.
type Monomial struct{ code string }

// header is the bytes before the labels of a factor: its number of derivatives, and its symbol.
const header = 4

// monomial numbers the dummy indices afresh.
func monomial(factors []Factor) Monomial {
	size := 0
	for _, f := range factors {
		size += header + 2*len(f.Indices)
	}
	code, fresh, next := make([]byte, 0, size), make([]uint16, unused(factors)-FirstDummy), uint16(FirstDummy)
	for _, f := range factors {
		code = append(code, byte(f.derivatives()), f.ID, f.Rank, byte(f.Symmetry))
		for _, l := range f.Indices {
			if k := l - FirstDummy; k >= 0 {
				if fresh[k] == 0 {
					fresh[k], next = next, next+1
				}
				l = int(fresh[k])
			}
			code = append(code, byte(l>>8), byte(l))
		}
	}
	return Monomial{string(code)}
}

// unused returns a label from which on all are free to be new dummy indices.
func unused(factors []Factor) int {
	label := FirstDummy
	for _, f := range factors {
		for _, l := range f.Indices {
			label = max(label, l+1)
		}
	}
	return label
}

// Factors returns them in a new slice.
func (m Monomial) Factors() []Factor {
	n := 0
	for code := m.code; code != ""; code = code[header+2*(int(code[0])+int(code[2])):] {
		n++
	}
	factors, labels := make([]Factor, 0, n), make([]int, 0, (len(m.code)-n*header)/2)
	for code := m.code; code != ""; {
		first, seats := len(labels), int(code[0])+int(code[2])
		for i := range seats {
			labels = append(labels, int(code[header+2*i])<<8|int(code[header+2*i+1]))
		}
		factors = append(factors, Factor{Symbol{code[1], code[2], Symmetry(code[3])}, labels[first:len(labels):len(labels)]})
		code = code[header+2*seats:]
	}
	return factors
}

// Degree returns the number of factors other than the metric.
func (m Monomial) Degree() (n int) {
	for code := m.code; code != ""; code = code[header+2*(int(code[0])+int(code[2])):] {
		if code[1] != Metric.ID {
			n++
		}
	}
	return n
}

// Compare ranks higher those with fewer metrics, then those with more derivatives, the longer, and the earlier index sequence.
func (m Monomial) Compare(n Monomial) int {
	return cmp.Or(m.precedence()-n.precedence(), len(m.code)-len(n.code), strings.Compare(n.code, m.code))
}

func (m Monomial) precedence() (n int) {
	for code := m.code; code != ""; code = code[header+2*(int(code[0])+int(code[2])):] {
		if n += int(code[0]); code[1] == Metric.ID {
			n -= maxSeats
		}
	}
	return n
}

// String writes a symbol as T with its ID, free indices as f1, f2, ... and dummies as d1, d2, ...
func (m Monomial) String() string {
	var b strings.Builder
	for _, f := range m.Factors() {
		fmt.Fprintf(&b, "T%d(", f.ID)
		for i, l := range f.Indices {
			if i == int(f.Rank) {
				b.WriteByte(';')
			}
			fmt.Fprintf(&b, "%c%d", "fd"[l/FirstDummy], l%FirstDummy+1)
		}
		b.WriteByte(')')
	}
	return cmp.Or(b.String(), "1")
}

// components returns the connected parts of a product.
func components(factors []Factor) []Monomial {
	vertices, first := canon.NewPartition(len(factors)), make([]int, unused(factors)-FirstDummy)
	for v, f := range factors {
		for _, l := range f.Indices {
			if k := l - FirstDummy; k >= 0 && first[k] == 0 {
				first[k] = v + 1
			} else if k >= 0 {
				vertices.Unite(v, first[k]-1)
			}
		}
	}
	connected := len(factors) > 0
	for v := range factors {
		connected = connected && vertices.Find(v) == vertices.Find(0)
	}
	if connected {
		return []Monomial{monomial(factors)}
	}
	groups := make([][]Factor, len(factors))
	for v, f := range factors {
		root := vertices.Find(v)
		groups[root] = append(groups[root], f)
	}
	var parts []Monomial
	for _, group := range groups {
		if group != nil {
			parts = append(parts, monomial(group))
		}
	}
	return parts
}

func (m Monomial) components() []Monomial { return components(m.Factors()) }

// join multiplies monomials that share no index, in a fixed order.
func join(parts []Monomial) Monomial {
	if len(parts) == 1 {
		return parts[0]
	}
	var factors []Factor
	offset := 0
	for _, m := range slices.SortedFunc(slices.Values(parts), func(m, n Monomial) int {
		return cmp.Or(len(m.code)-len(n.code), strings.Compare(m.code, n.code))
	}) {
		more := m.Factors()
		dummies := unused(more) - FirstDummy
		factors, offset = append(factors, relabelled(more, nil, FirstDummy+offset)...), offset+dummies
	}
	return monomial(factors)
}

// scalars parts the scalar curvature and the other scalars without derivatives from the rest of a monomial.
func (m Monomial) scalars() (scalars, rest Monomial) {
	var parts [2][]Monomial
	for _, part := range m.components() {
		if len(part.code) == header || part == scalarCurvature {
			parts[0] = append(parts[0], part)
		} else {
			parts[1] = append(parts[1], part)
		}
	}
	if parts[0] == nil {
		return Monomial{}, m
	}
	return join(parts[0]), join(parts[1])
}

var scalarCurvature = monomial([]Factor{{Curvature, []int{FirstDummy, FirstDummy + 1, FirstDummy, FirstDummy + 1}}})

// relabelled gives the free indices of factors their images, if there are any, and numbers the dummies from a label on, in place.
func relabelled(factors []Factor, images []int, dummies int) []Factor {
	for _, f := range factors {
		for i, l := range f.Indices {
			if l >= FirstDummy {
				f.Indices[i] = l - FirstDummy + dummies
			} else if images != nil {
				f.Indices[i] = images[l]
			}
		}
	}
	return factors
}

// replaced returns a copy of factors with others in the place of one.
func replaced(factors []Factor, at int, by ...Factor) []Factor {
	return slices.Concat(factors[:at], by, factors[at+1:])
}

// derivatives applies Leibniz's rule for one index after the other. The metric is constant.
func derivatives(factors []Factor, labels []int) [][]Factor {
	products := [][]Factor{factors}
	for _, l := range labels {
		var next [][]Factor
		for _, product := range products {
			for i, f := range product {
				if f.Symbol != Metric {
					next = append(next, replaced(product, i, Factor{f.Symbol, append(slices.Clip(f.Indices), l)}))
				}
			}
		}
		products = next
	}
	return products
}
