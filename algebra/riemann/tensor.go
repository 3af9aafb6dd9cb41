// Package riemann computes canonical forms of polynomials in the Riemann tensor, after Li, Li and Li, "Riemann tensor
// polynomial canonicalization by graph algebra extension". No identity of a particular dimension is used.
package riemann

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Poly is a sum of monomials.
type Poly = linear.Sum[Monomial]

// Tensor is a polynomial with the names of the free indices that all its terms have.
type Tensor struct {
	Free []string // sorted
	Poly Poly
}

func (t Tensor) String() string { return t.Poly.String() }

// Constant returns a number as a tensor.
func Constant(c number.Rat) Tensor { return Tensor{Poly: linear.Single(c, Monomial{})} }

// Factor returns the Riemann tensor for four indices, the Ricci tensor for two and the scalar curvature for none.
func Factor(indices ...string) (Tensor, error) {
	count := map[string]int{}
	for _, name := range indices {
		if count[name]++; count[name] > 2 {
			return Tensor{}, fmt.Errorf("the index %s occurs more than twice", name)
		}
	}
	maps.DeleteFunc(count, func(_ string, n int) bool { return n > 1 })
	free, labels := slices.Sorted(maps.Keys(count)), make([]int, len(indices))
	for i, name := range indices {
		if labels[i] = slices.Index(free, name); labels[i] < 0 {
			labels[i] = firstDummy + 1 + slices.Index(indices, name)
		}
	}
	switch len(labels) {
	case 0:
		labels = []int{firstDummy, firstDummy + 1, firstDummy, firstDummy + 1}
	case 2:
		labels = []int{firstDummy, labels[0], firstDummy, labels[1]}
	case 4:
	default:
		return Tensor{}, fmt.Errorf("a factor R takes four indices, two or none, not %d", len(labels))
	}
	return Tensor{free, linear.Single(number.Int(1), monomial(labels))}, nil
}

// Term returns c times the product of a few factors, whose indices end at the given places among the names. It reports false where
// [Factor] would fail, or an index occurs a third time.
func Term(c number.Rat, names []string, ends []int) (Tensor, bool) {
	var free []string
	for i, name := range names {
		if first := slices.Index(names, name); first == i && !slices.Contains(names[i+1:], name) {
			free = append(free, name)
		} else if first < i && slices.Contains(names[i+1:], name) {
			return Tensor{}, false
		}
	}
	slices.Sort(free)
	label := func(i int) int {
		if at := slices.Index(free, names[i]); at >= 0 {
			return at
		}
		return firstDummy + slices.Index(names, names[i])
	}
	labels, i := make([]int, 0, 32), 0
	for _, end := range ends {
		switch own := firstDummy + len(names) + i; end - i {
		case 2:
			labels = append(labels, own, label(i), own, label(i+1))
		case 4:
			labels = append(labels, label(i), label(i+1), label(i+2), label(i+3))
		default:
			return Tensor{}, false
		}
		i = end
	}
	return Tensor{free, linear.Single(c, monomial(labels))}, true
}

// Add returns the sum of tensors that have the same free indices.
func Add(t, u Tensor) (Tensor, error) {
	switch {
	case t.Poly.IsZero():
		return u, nil
	case !u.Poly.IsZero() && !slices.Equal(t.Free, u.Free):
		return t, fmt.Errorf("the terms have different free indices: %s and %s", cmp.Or(strings.Join(t.Free, " "), "none"), cmp.Or(strings.Join(u.Free, " "), "none"))
	}
	return Tensor{t.Free, t.Poly.Add(u.Poly)}, nil
}

// Mul contracts the free indices that t and u share, and keeps their dummy indices apart.
func Mul(run *steps.Run, t, u Tensor) (Tensor, error) {
	if t.Poly.IsZero() || u.Poly.IsZero() {
		return Tensor{}, nil
	}
	degree := t.Poly.Lead().Mono.Degree() + u.Poly.Lead().Mono.Degree()
	if degree > MaxDegree {
		return t, fmt.Errorf("a product of R-tensors is over the limit of %d factors", MaxDegree)
	}
	var free []string
	images, shared := map[string]int{}, 0
	all := slices.Sorted(slices.Values(slices.Concat(t.Free, u.Free)))
	for i := 0; i < len(all); i++ {
		if i+1 < len(all) && all[i] == all[i+1] {
			images[all[i]], shared, i = firstDummy+shared, shared+1, i+1
		} else {
			images[all[i]], free = len(free), append(free, all[i])
		}
	}
	relabel := func(labels []int, m Monomial, names []string) []int {
		offset := shared + len(labels)/2
		for seat := range 4 * m.Degree() {
			if n, dummy := m.Index(seat); dummy {
				labels = append(labels, firstDummy+offset+n)
			} else {
				labels = append(labels, images[names[n]])
			}
		}
		return labels
	}
	product, err := linear.Product(run, t.Poly, u.Poly, func(m, n Monomial) Monomial {
		both := monomial(relabel(relabel(make([]int, 0, 4*degree), m, t.Free), n, u.Free))
		if t.Poly.Len()+u.Poly.Len() == 2 {
			return both
		}
		return join(both.components()) // so that the terms of a power of a sum collect
	})
	return Tensor{free, product}, err
}

// join multiplies monomials that share no index, in a fixed order.
func join(parts []Monomial) Monomial {
	if len(parts) == 1 {
		return parts[0]
	}
	var labels []int
	for _, m := range slices.SortedFunc(slices.Values(parts), func(m, n Monomial) int {
		return cmp.Or(m.Degree()-n.Degree(), n.Compare(m))
	}) {
		offset := len(labels) / 2
		for seat := range 4 * m.Degree() {
			if l := m.label(seat); l < firstDummy {
				labels = append(labels, l)
			} else {
				labels = append(labels, l+offset)
			}
		}
	}
	return monomial(labels)
}
