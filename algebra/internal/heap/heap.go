// Package heap provides a priority queue of ordered values, without the boxing of container/heap.
package heap

import "cmp"

// Min is a binary heap with the least element first. The zero value is empty.
type Min[E cmp.Ordered] []E

// Push adds e.
func (h *Min[E]) Push(e E) {
	s := append(*h, e)
	i := len(s) - 1
	for ; i > 0 && e < s[(i-1)/2]; i = (i - 1) / 2 {
		s[i] = s[(i-1)/2]
	}
	s[i], *h = e, s
}

// Pop removes the least element of a heap that is not empty.
func (h *Min[E]) Pop() E {
	s, last := *h, len(*h)-1
	least, e, i := s[0], s[last], 0
	for child := 1; child < last; child = 2*i + 1 {
		if child+1 < last && s[child+1] < s[child] {
			child++
		}
		if e <= s[child] {
			break
		}
		s[i], i = s[child], child
	}
	s[i], *h = e, s[:last]
	return least
}
