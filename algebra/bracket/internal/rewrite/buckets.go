package rewrite

import (
	"math/bits"

	"alg/algebra/internal/heap"
)

// worklist holds the waiting terms of one degree, in buckets by weight.
//
// A term is a record of words: the two halves of its coefficient, its hash, and its rows. A bucket is a chain of small
// blocks of records. Blocks are reused, so that writing a term rarely misses the cache and never allocates.
type worklist struct {
	stride  int // words in a record
	size    int // words in a block
	buckets []bucket
	used    int
	weights heap.Min[int64] // of the buckets that are in use
	spare   *block
	slab    []uint32
	waiting int

	merged []uint32 // the records of the bucket that is being rewritten
	slots  []uint32 // open addressing: the number of a record in merged, from 1, or 0
}

const header = 3

// bucket is a slot of an open-addressing table by weight.
type bucket struct {
	weight int64
	last   *block // nil in an empty slot
	room   []uint32
	count  int
}

type block struct {
	words    []uint32
	previous *block
}

func coefOf(record []uint32) coef { return coef(uint64(record[0]) | uint64(record[1])<<32) }

func setCoef(record []uint32, c coef) { record[0], record[1] = uint32(c), uint32(c>>32) }

func (w *worklist) reset(degree, blockSize int) {
	w.stride = header + degree
	if w.buckets == nil {
		w.buckets = make([]bucket, 16)
	}
	if w.size != blockSize {
		w.size, w.spare = blockSize, nil
	}
}

func (w *worklist) home(weight int64) int {
	return int(uint64(weight)*0x9e3779b97f4a7c15>>33) & (len(w.buckets) - 1)
}

func (w *worklist) find(weight int64) int {
	i := w.home(weight)
	for w.buckets[i].weight != weight && w.buckets[i].last != nil {
		i = (i + 1) & (len(w.buckets) - 1)
	}
	return i
}

// record returns the room for one more term of that weight.
func (w *worklist) record(weight int64) []uint32 {
	b := &w.buckets[w.find(weight)]
	if len(b.room) < w.stride {
		b = w.extend(b, weight)
	}
	record := b.room[:w.stride]
	b.room = b.room[w.stride:]
	b.count++
	w.waiting++
	return record
}

// extend gives a bucket a new block, opening the bucket if need be.
func (w *worklist) extend(b *bucket, weight int64) *bucket {
	if b.last == nil {
		if w.used++; 4*w.used > len(w.buckets) {
			old := w.buckets
			w.buckets = make([]bucket, 4*len(old))
			for _, o := range old {
				if o.last != nil {
					w.buckets[w.find(o.weight)] = o
				}
			}
			b = &w.buckets[w.find(weight)]
		}
		b.weight = weight
		w.weights.Push(weight)
	}
	next := w.spare
	if next != nil {
		w.spare = next.previous
	} else {
		if len(w.slab) < w.size {
			w.slab = make([]uint32, w.size*min(w.used+w.waiting/16, 256))
		}
		next, w.slab = &block{words: w.slab[:w.size]}, w.slab[w.size:]
	}
	next.previous, b.last, b.room = b.last, next, next.words
	return b
}

// remove empties slot i, and moves back the buckets that had to pass it.
func (w *worklist) remove(i int) {
	mask := len(w.buckets) - 1
	for j := (i + 1) & mask; w.buckets[j].last != nil; j = (j + 1) & mask {
		if (j-w.home(w.buckets[j].weight))&mask >= (j-i)&mask {
			w.buckets[i], i = w.buckets[j], j
		}
	}
	w.buckets[i] = bucket{}
	w.used--
}

// filled returns the records in one block of b.
func (w *worklist) filled(b *bucket, k *block) []uint32 {
	if k == b.last {
		return k.words[:w.size-len(b.room)]
	}
	return k.words[:w.size-w.size%w.stride]
}

// lightest removes the lightest bucket.
func (w *worklist) lightest() bucket {
	i := w.find(w.weights.Pop())
	b := w.buckets[i]
	w.remove(i)
	w.waiting -= b.count
	return b
}

// merge takes over some buckets and returns their records, with like terms merged. They are valid until the next call.
func (w *worklist) merge(buckets []bucket, coefs *coefTable) []uint32 {
	count := 0
	for _, b := range buckets {
		count += b.count
	}
	size := 1 << bits.Len(uint(count+count/2))
	if len(w.slots) < size {
		w.slots = make([]uint32, size)
	}
	if len(w.merged) < count*w.stride {
		w.merged = make([]uint32, 2*count*w.stride)
	}
	slots, end := w.slots[:size], 0
	clear(slots)
	for _, b := range buckets {
		for k := b.last; k != nil; {
			end = mergeRecords(w.merged, end, slots, w.filled(&b, k), w.stride, coefs)
			k, k.previous, w.spare = k.previous, w.spare, k
		}
	}
	return w.merged[:end*w.stride]
}

// mergeRecords adds records to the first count records of merged, which slots indexes, and returns the new count.
func mergeRecords(merged []uint32, count int, slots, records []uint32, stride int, coefs *coefTable) int {
	mask := uint32(len(slots) - 1)
	for ; len(records) > 0; records = records[stride:] {
		record := records[:stride]
		for i := record[2]; ; i++ {
			at := int(slots[i&mask])
			if at == 0 {
				copy(merged[count*stride:], record)
				count++
				slots[i&mask] = uint32(count)
				break
			}
			if old := merged[(at-1)*stride:][:stride]; old[2] == record[2] && sameRows(old, record) {
				setCoef(old, coefs.add(coefOf(old), coefOf(record)))
				break
			}
		}
	}
	return count
}

func sameRows(a, b []uint32) bool {
	var difference uint32
	b = b[:len(a)]
	for i := header; i < len(a); i++ {
		difference |= a[i] ^ b[i]
	}
	return difference == 0
}
