// Package canon labels graphs canonically, as McKay's nauty does. The seats of a graph are told apart by colours that do not
// depend on how it was written. Where some stay alike the search branches, and it leaves out the branches that an automorphism
// maps to earlier ones.
package canon

import (
	"math"
	"math/bits"
	"slices"

	"alg/algebra/steps"
)

// Graph is what the search needs to know of one.
type Graph interface {
	// Spread mixes into the colour of each seat those around it.
	Spread(colours, next []uint64)
	// Read orders the seats by their distinct colours, and spells the graph in that order.
	Read(colours []uint64) (seats []int, form string)
	// IsOdd reports whether an automorphism changes the sign, which ends the search.
	IsOdd(to []int) bool
}

// Leaf is an order of the seats, with the spelling of the graph in it.
type Leaf struct {
	Seats []int
	Form  string
	path  []int
}

// Labelling is the canonical order, with generators of the automorphisms.
type Labelling struct {
	Leaf
	Automorphisms [][]int // permutations of the seats
	Odd           []int   // one that changes the sign. If there is one, the rest is unfinished.
	Branches      int

	g     Graph
	run   *steps.Run
	first Leaf
	table []int32 // open addressing by colour: a seat + 1, or 0
	err   error
}

// Label starts from the given colours, which it overwrites.
func Label(run *steps.Run, g Graph, colours []uint64) (*Labelling, error) {
	l := &Labelling{g: g, run: run, table: make([]int32, 4<<bits.Len(uint(len(colours))))}
	l.search(colours, nil)
	return l, l.err
}

// Mix scatters the bits of a colour.
func Mix(x uint64) uint64 {
	x = (x ^ x>>31 + 1) * 0x9e3779b97f4a7c15
	return x ^ x>>29
}

// distinct counts the colours, and returns the least that is not unique.
func (l *Labelling) distinct(colours []uint64) (n int, tied uint64) {
	clear(l.table)
	tied = math.MaxUint64
	for s, c := range colours {
		i := int(c>>32) & (len(l.table) - 1)
		for l.table[i] != 0 && colours[l.table[i]-1] != c {
			i = (i + 1) & (len(l.table) - 1)
		}
		if l.table[i] == 0 {
			l.table[i], n = int32(s+1), n+1
		} else {
			tied = min(tied, c)
		}
	}
	return n, tied
}

// refine spreads the colours until that tells no more seats apart. A collision of colours can cost a branch, but not change a result.
func (l *Labelling) refine(colours []uint64) (refined []uint64, count int, tied uint64) {
	next := make([]uint64, len(colours))
	for count, tied = l.distinct(colours); count < len(colours) && l.run.Err() == nil; {
		l.g.Spread(colours, next)
		finer, least := l.distinct(next)
		if finer <= count {
			break
		}
		colours, next, count, tied = next, colours, finer, least
	}
	return colours, count, tied
}

// search tries each seat of the least colour that is not unique. It returns the depth at which to go on.
func (l *Labelling) search(colours []uint64, path []int) int {
	colours, count, tied := l.refine(colours)
	if l.err = l.run.Err(); l.err != nil {
		return -1
	}
	if count == len(colours) {
		seats, form := l.g.Read(colours)
		return l.reach(Leaf{seats, form, slices.Clone(path)})
	}
	orbits, known := NewPartition(len(colours)), 0
	for s, c := range colours {
		if c != tied {
			continue
		}
		for _, to := range l.Automorphisms[known:] {
			if !slices.ContainsFunc(path, func(fixed int) bool { return to[fixed] != fixed }) {
				for from, image := range to {
					orbits.Unite(from, image)
				}
			}
		}
		if known = len(l.Automorphisms); orbits.Find(s) != s {
			continue
		}
		chosen := slices.Clone(colours)
		chosen[s] = Mix(c + uint64(len(path)))
		if depth := l.search(chosen, append(path, s)); depth < len(path) {
			return depth
		}
	}
	return len(path)
}

func (l *Labelling) reach(f Leaf) int {
	if l.Branches++; l.Branches == 1 {
		l.first, l.Leaf = f, f
		return len(f.path)
	}
	for _, earlier := range [2]Leaf{l.first, l.Leaf} {
		if earlier.Form != f.Form {
			continue
		}
		to := Taking(earlier.Seats, f.Seats)
		if l.g.IsOdd(to) {
			l.Odd = to
			return -1
		}
		l.Automorphisms = append(l.Automorphisms, to)
		for depth, s := range earlier.path[:min(len(earlier.path), len(f.path))] {
			if to[s] != f.path[depth] {
				break
			} else if s != f.path[depth] {
				return depth // this branch is the image of one that is done
			}
		}
		return len(f.path)
	}
	if f.Form < l.Form {
		l.Leaf = f
	}
	return len(f.path)
}

// Taking returns the permutation that takes one order of the seats to another.
func Taking(from, to []int) []int {
	image := make([]int, len(from))
	for i, s := range from {
		image[s] = to[i]
	}
	return image
}
