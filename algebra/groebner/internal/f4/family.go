package f4

import "slices"

// A family may have zeros for a fifth of its entries. Its rows then share their monomials, which saves far more than that.
const paddedEntries, trueEntries = 5, 4

// pad adds monomials to the tails of some polynomials, given by decreasing leading monomial, so that those of a family are all ends
// of one list. The columns hold all the monomials, in decreasing order, and their numbers are below a bound.
func (e *Engine) pad(leads []uint32, tails [][]uint32, columns []uint32, bound int) {
	if e.Times != nil || len(tails) < minBundle {
		return
	}
	e.columnOf = roomy(e.columnOf[:0], bound)[:bound]
	for c, id := range columns {
		e.columnOf[id] = uint32(c)
	}
	place, used := e.columnOf, make([]bool, len(columns))
	var added []uint32 // the places that a tail would add
	for from, to := 0, 0; from < len(tails); from = to {
		at, below, padded, entries := place[leads[from]], 0, 0, 0 // so many columns are used below that place
		for ; to < len(tails) && (to == from || len(tails[to]) >= bundleLength); to++ {
			for at < place[leads[to]] {
				if at++; used[at] {
					below--
				}
			}
			added = added[:0]
			for _, id := range tails[to] {
				if !used[place[id]] {
					added = append(added, place[id])
				}
			}
			below, padded, entries = below+len(added), padded+below+len(added)*(to-from+1), entries+len(tails[to])
			if to > from && (trueEntries*padded > paddedEntries*entries || below > 2*len(tails[to])) {
				break
			}
			for _, c := range added {
				used[c] = true
			}
		}
		if to-from < minBundle {
			for _, id := range tails[from] {
				used[place[id]] = false
			}
			continue
		}
		var union []uint32
		for c := int(place[leads[from]]); c < len(columns); c++ {
			if used[c] {
				union, used[c] = append(union, columns[c]), false
			}
		}
		for i := from; i < to; i++ {
			for len(union) > 0 && place[union[0]] <= place[leads[i]] {
				union = union[1:]
			}
			tails[i] = union
		}
	}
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
