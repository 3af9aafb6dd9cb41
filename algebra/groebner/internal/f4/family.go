package f4

import "slices"

// A family may have zeros for a fifth of its entries. Its rows then share their monomials, which saves far more than that.
const paddedEntries, trueEntries = 5, 4

// pad returns the monomials of some polynomials, given by decreasing leading monomial, with more in their tails: those of a
// family are all ends of one list. The columns hold all the monomials, in decreasing order, and their numbers are below a bound.
func (e *Engine) pad(supports [][]uint32, columns []uint32, bound int) [][]uint32 {
	if e.Times != nil || len(supports) < minBundle {
		return supports
	}
	e.columnOf = roomy(e.columnOf[:0], bound)[:bound]
	for c, id := range columns {
		e.columnOf[id] = uint32(c)
	}
	place, used := e.columnOf, make([]bool, len(columns))
	for from, to := 0, 0; from < len(supports); from = to {
		at, below, padded, entries := place[supports[from][0]], 0, 0, 0 // so many columns are used below that place
		for ; to < len(supports); to++ {
			tail, added := supports[to][1:], 0
			for at < place[supports[to][0]] {
				if at++; used[at] {
					below--
				}
			}
			for _, id := range tail {
				if !used[place[id]] {
					added++
				}
			}
			below, padded, entries = below+added, padded+below+added*(to-from+1), entries+len(tail)
			if to > from && (len(tail) < bundleLength || trueEntries*padded > paddedEntries*entries || below > 2*len(tail)) {
				break
			}
			for _, id := range tail {
				used[place[id]] = true
			}
		}
		if to-from < minBundle {
			for _, id := range slices.Concat(supports[from:to]...) {
				used[place[id]] = false
			}
			continue
		}
		var union []uint32
		for c := int(place[supports[from][0]]); c < len(columns); c++ {
			if used[c] {
				union, used[c] = append(union, columns[c]), false
			}
		}
		for i := from; i < to; i++ {
			for len(union) > 0 && place[union[0]] <= place[supports[i][0]] {
				union = union[1:]
			}
			if len(union) >= len(supports[i]) {
				supports[i] = slices.Concat(supports[i][:1], union)
			}
		}
	}
	return supports
}

// describe completes element k. It looks for a family among the nearest of the elements in a range beside it.
func (e *Engine) describe(k, from, to int) {
	own := &e.elements[k]
	tail := own.monos[1:]
	for i := range min(to-from, 16) {
		if i += from; to == k {
			i = to - 1 - (i - from)
		}
		family := e.elements[i].family
		if other := e.elements[family].monos[1:]; len(other) >= len(tail) && slices.Equal(other[len(other)-len(tail):], tail) {
			own.family = family
			break
		}
	}
	if e.module {
		own.mixed = slices.ContainsFunc(tail, func(id uint32) bool { return !e.sameComponent(e.of(id), e.of(own.monos[0])) })
	}
}
