package f4

import (
	"cmp"
	"math/bits"
	"slices"
)

// ordering packs the values of the criteria into words, which then compare as the monomials do.
type ordering struct {
	fields   []orderField
	keyWords int
	keys     []uint64 // of each monomial
	sorting  []uint64 // room for [ordering.sort]
	sorted   []uint32 // the first monomials, from the lowest
}

type orderField struct {
	Criterion
	word, shift int
	mask        uint64
}

// newOrdering leaves out what compares only lanes that are not in use.
func newOrdering(criteria []Criterion, laneBits, used int) (o ordering) {
	free := 64
	o.keyWords = 1
	for _, c := range criteria {
		if !slices.ContainsFunc(c.Entries, func(x int) bool { return x < used }) {
			continue
		}
		width := laneBits - 1 + bits.Len(uint(max(len(c.Entries)-1, 0)))
		if width > free {
			o.keyWords, free = o.keyWords+1, 64
		}
		free -= width
		o.fields = append(o.fields, orderField{c, o.keyWords - 1, free, 1<<width - 1})
	}
	return o
}

func (o *ordering) addKey(exponents []uint32) {
	o.keys = append(roomy(o.keys, o.keyWords), make([]uint64, o.keyWords)...)
	key := o.keys[len(o.keys)-o.keyWords:]
	for i := range o.fields {
		f, sum := &o.fields[i], uint64(0)
		for _, x := range f.Entries {
			sum += uint64(exponents[x])
		}
		if f.Cuts != nil {
			reached, _ := slices.BinarySearch(f.Cuts, uint32(sum)+1)
			sum = uint64(reached)
		}
		if f.Negated {
			sum = ^sum
		}
		key[f.word] |= sum & f.mask << f.shift
	}
}

// deriveKey adds the key of a times b over c, where c has the component of a or of b. Keys are affine in the other exponents.
func (o *ordering) deriveKey(a, b, c uint32) {
	n := o.keyWords
	o.keys = roomy(o.keys, n)
	for k := range n {
		o.keys = append(o.keys, o.keys[int(a)*n+k]+o.keys[int(b)*n+k]-o.keys[int(c)*n+k])
	}
}

func (o *ordering) compare(a, b uint32) int {
	x, y := o.keys[int(a)*o.keyWords:][:o.keyWords], o.keys[int(b)*o.keyWords:][:o.keyWords]
	for k := range x {
		if x[k] != y[k] {
			return cmp.Compare(x[k], y[k])
		}
	}
	return 0
}

// sortDown puts the marked monomials in decreasing order. If they are a good part of all, it picks them from the list of all, to
// which it adds the new ones.
func (o *ordering) sortDown(ids []uint32, marks []uint8) {
	old, all := len(o.sorted), len(o.keys)/o.keyWords
	if 16*len(ids) < all {
		o.sort(ids)
		return
	}
	added := make([]uint32, all-old)
	for i := range added {
		added[i] = uint32(old + i)
	}
	o.sort(added)
	sorted := roomy(o.sorted, len(added))[:all]
	for k, id := range added {
		at, step := old, 1 // the old ones from there on are higher
		for ; at >= step && o.compare(sorted[at-step], id) > 0; step *= 2 {
			at -= step
		}
		for step /= 2; step > 0; step /= 2 {
			if at >= step && o.compare(sorted[at-step], id) > 0 {
				at -= step
			}
		}
		shift := len(added) - k
		copy(sorted[at+shift:], sorted[at:old])
		sorted[at+shift-1], old = id, at
	}
	o.sorted = sorted
	for k, n := all-1, 0; n < len(ids); k-- {
		ids[n] = sorted[k]
		n += int(min(marks[ids[n]], 1))
	}
}

// sort is decreasing. A long list is sorted by the digits of the keys, from the last.
func (o *ordering) sort(ids []uint32) {
	const mask = 1<<10 - 1
	if len(ids) < 200*o.keyWords {
		slices.SortFunc(ids, func(a, b uint32) int { return o.compare(b, a) })
		return
	}
	o.sorting = roomy(o.sorting[:0], 2*len(ids))[:2*len(ids)]
	from, to := o.sorting[:len(ids)], o.sorting[len(ids):]
	for half := 2*o.keyWords - 1; half >= 0; half-- { // each half of a word is sorted with the ids below it
		keys, n, shift, varying := o.keys[half/2:], o.keyWords, half%2*32, uint64(0)
		for k, id := range ids {
			from[k] = ^keys[int(id)*n]<<shift&^(1<<32-1) | uint64(id)
			varying |= from[k] ^ from[0]
		}
		for varying &^= 1<<32 - 1; varying != 0; {
			var starts [mask + 1]int32
			shift, sum := bits.TrailingZeros64(varying)&63, int32(0)
			for _, x := range from {
				starts[x>>shift&mask]++
			}
			for d, count := range starts {
				starts[d], sum = sum, sum+count
			}
			for _, x := range from {
				start := &starts[x>>shift&mask]
				to[*start] = x
				*start++
			}
			from, to, varying = to, from, varying&^(mask<<shift)
		}
		for k, x := range from {
			ids[k] = uint32(x)
		}
	}
}
