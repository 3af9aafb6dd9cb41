package groebner

import (
	"encoding/binary"
	"slices"
	"strconv"
	"strings"

	"alg/algebra/groebner/internal/f4"
)

// Order is a monomial order. The first generator is the greatest, or in the two inverse orders the last.
type Order int

// The orders.
const (
	DegRevLex Order = iota
	Lex
	InvLex
	DegLex
	DegInvLex
)

// exponents has an entry for each generator, and then the component, which is 0 outside a module.
type exponents = []uint32

// criteria lists the comparisons for n generators: the component, the degree in those to eliminate, and the order.
func (o Order) criteria(n int, eliminated []int) []f4.Criterion {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	criteria := []f4.Criterion{{Entries: []int{n}, Negated: true}}
	if eliminated != nil {
		criteria = append(criteria, f4.Criterion{Entries: eliminated})
	}
	if o != Lex && o != InvLex {
		criteria = append(criteria, f4.Criterion{Entries: all})
	}
	for i := range all {
		if o != Lex && o != DegLex {
			i = n - 1 - i
		}
		criteria = append(criteria, f4.Criterion{Entries: all[i : i+1], Negated: o == DegRevLex})
	}
	return criteria
}

// Monomial is an ordered product of generators, in which the anticommuting ones are a blade. In a module it also has a
// component.
type Monomial struct {
	ring *Ring
	key  string // the value of each criterion in four bytes, so that byte order is the monomial order
}

func (r *Ring) monomial(e exponents) Monomial {
	key := make([]byte, 0, 128)
	for _, c := range r.criteria {
		var sum uint32
		for _, i := range c.Entries {
			sum += e[i]
		}
		if c.Negated {
			sum = ^sum
		}
		key = binary.BigEndian.AppendUint32(key, sum)
	}
	return Monomial{r, string(key)}
}

func (m Monomial) exponents() exponents {
	return m.decode(make(exponents, len(m.ring.names)+1))
}

// decode writes the exponents into e.
func (m Monomial) decode(e exponents) exponents {
	for k, c := range m.ring.criteria {
		if x := m.key[4*k:]; len(c.Entries) == 1 {
			if e[c.Entries[0]] = uint32(x[0])<<24 | uint32(x[1])<<16 | uint32(x[2])<<8 | uint32(x[3]); c.Negated {
				e[c.Entries[0]] = ^e[c.Entries[0]]
			}
		}
	}
	return e
}

// Ring returns the ring of m.
func (m Monomial) Ring() *Ring { return m.ring }

// Exponents returns the exponent of each generator.
func (m Monomial) Exponents() []int {
	out := make([]int, len(m.ring.names))
	for i, x := range m.exponents()[:len(out)] {
		out[i] = int(x)
	}
	return out
}

// Component returns the place of m in a vector, from 0.
func (m Monomial) Component() int { return int(m.exponents()[len(m.ring.names)]) }

// Degree returns the sum of the exponents.
func (m Monomial) Degree() int {
	for k, c := range m.ring.criteria {
		if x := m.field(k); k > 0 && len(c.Entries) == len(m.ring.names) {
			return int(min(x, ^x))
		}
	}
	return degree(m.exponents())
}

func degree(e exponents) (d int) {
	for _, x := range e[:len(e)-1] {
		d += int(x)
	}
	return d
}

// Compare is positive if m is the higher.
func (m Monomial) Compare(n Monomial) int { return strings.Compare(m.key, n.key) }

func (m Monomial) String() string {
	var factors []string
	for i, k := range m.Exponents() {
		if k == 1 {
			factors = append(factors, m.ring.names[i])
		} else if k > 1 {
			factors = append(factors, m.ring.names[i]+"^"+strconv.Itoa(k))
		}
	}
	if c := m.Component(); c > 0 {
		factors = append(factors, "<"+strconv.Itoa(c)+">")
	}
	return strings.Join(factors, "*")
}

func divides(a, b exponents) bool {
	for i, x := range a {
		if x > b[i] {
			return false
		}
	}
	return a[len(a)-1] == b[len(a)-1]
}

func combine(a, b exponents, f func(x, y uint32) uint32) exponents {
	out := slices.Clone(a)
	for i, y := range b {
		out[i] = f(out[i], y)
	}
	return out
}

func plus(a, b exponents) exponents  { return combine(a, b, func(x, y uint32) uint32 { return x + y }) }
func minus(a, b exponents) exponents { return combine(a, b, func(x, y uint32) uint32 { return x - y }) }
func lcm(a, b exponents) exponents {
	return combine(a, b, func(x, y uint32) uint32 { return max(x, y) })
}
