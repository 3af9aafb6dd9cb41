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
}

type orderField struct {
	Criterion
	word, shift int
	mask        uint64
}

func newOrdering(criteria []Criterion, laneBits int) (o ordering) {
	free := 0
	for _, c := range criteria {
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
	o.keys = append(o.keys, make([]uint64, o.keyWords)...)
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

func (o *ordering) compare(a, b uint32) int {
	return slices.Compare(o.keys[int(a)*o.keyWords:][:o.keyWords], o.keys[int(b)*o.keyWords:][:o.keyWords])
}

// sortDown puts monomials in decreasing order.
func (o *ordering) sortDown(ids []uint32) {
	type keyed struct {
		first uint64
		id    uint32
	}
	all := make([]keyed, len(ids))
	for i, id := range ids {
		all[i] = keyed{o.keys[int(id)*o.keyWords], id}
	}
	slices.SortFunc(all, func(a, b keyed) int {
		if a.first != b.first {
			return cmp.Compare(b.first, a.first)
		}
		return o.compare(b.id, a.id)
	})
	for i, k := range all {
		ids[i] = k.id
	}
}
