package rewrite

import (
	"errors"
	"fmt"
	"math"
	"math/bits"
	"slices"

	"alg/algebra/internal/parallel"
)

// pairSystem straightens products of brackets of two, all of one content, where rewriting would meet far more terms than
// there are straight ones.
//
// With [a b] = x_a - x_b a product is a polynomial, and a straight one leads with the product over its first column. So the
// coefficients of those monomials that are first columns give a triangular system. They are numbered from the highest, as
// paths that say how many copies of each letter in turn the column takes.
type pairSystem struct {
	terms   []Term
	degree  int
	letters []int32
	counts  []int     // of each letter
	skipped [][][]int // by letter, the entries so far and the copies taken: the higher paths, or -1 if there is no path
	size    int
}

// pairSum is a thread's share of the values of a system.
type pairSum struct {
	*pairSystem
	values         []int64               // by path
	opening, ended [2 * mostPairs]uint64 // by letter: the rows of the product at hand that start with it, and that end with it
	limit          int                   // the paths from here on are left out
	visited        int
	change         float64 // a bound on the magnitude of the values
	_              parallel.Gap
}

// pairRows is a product, with the numbers of its letters in the system.
type pairRows [mostPairs][2]uint8

// Fewer brackets are always rewritten; more, or more paths, are beyond this method.
const fewestPairs, mostPairs, mostPaths = 8, 24, 1 << 26

var errOverflow = errors.New("a coefficient does not fit a word")

// pairSystems groups terms by content, by decreasing degree, and estimates the monomials that solving visits. It returns nil if
// they are not for this method.
func pairSystems(terms []Term) (systems []*pairSystem, cost float64) {
	if !slices.ContainsFunc(terms, func(t Term) bool { return len(t.Rows) >= fewestPairs }) {
		return nil, 0
	}
	byContent := map[string]*pairSystem{}
	for _, t := range terms {
		if len(t.Rows) > mostPairs || slices.ContainsFunc(t.Rows, func(row []int32) bool { return len(row) != 2 }) {
			return nil, 0
		}
		content := slices.Concat(t.Rows...)
		slices.Sort(content)
		key := fmt.Sprint(content)
		if byContent[key] == nil {
			s := newPairSystem(content)
			if byContent[key], systems = s, append(systems, s); s.size > mostPaths || len(systems) > 1000 {
				return nil, 0
			}
		}
		byContent[key].terms = append(byContent[key].terms, t)
	}
	for _, s := range systems {
		cost += float64(s.size+len(s.terms)) * math.Ldexp(1, s.degree) / float64(s.degree+1)
	}
	if cost > 1e15 {
		return nil, 0
	}
	slices.SortStableFunc(systems, func(a, b *pairSystem) int { return b.degree - a.degree })
	return systems, cost
}

func newPairSystem(content []int32) *pairSystem {
	s := &pairSystem{degree: len(content) / 2, letters: slices.Compact(slices.Clone(content))}
	s.counts, s.skipped = make([]int, len(s.letters)), make([][][]int, len(s.letters))
	paths, end := make([]int, s.degree+1), len(content) // those that go on from each number of entries
	paths[s.degree] = 1
	for l, letter := range slices.Backward(s.letters) {
		s.counts[l] = end - slices.Index(content, letter)
		before := make([]int, s.degree+1)
		for taken := range before {
			skipped := slices.Repeat([]int{-1}, s.counts[l]+1)
			for k := min(s.counts[l], s.degree-taken); k >= 0; k-- {
				if second := end - taken - k; second <= taken && paths[taken+k] > 0 { // each row increases
					skipped[k], before[taken] = before[taken], min(before[taken]+paths[taken+k], mostPaths+1)
				}
			}
			s.skipped[l] = append(s.skipped[l], skipped)
		}
		paths, end = before, end-s.counts[l]
	}
	s.size = paths[0]
	return s
}

// expand adds c times those monomials of the product at hand that are paths. The rows in firsts have given their first letter.
func (s *pairSum) expand(l, taken, path int, firsts uint64, c int64) {
	for ; l < len(s.skipped); l++ {
		if path >= s.limit {
			return
		}
		skipped, k := s.skipped[l][taken], bits.OnesCount64(s.ended[l]&^firsts)
		if k%2 == 1 {
			c = -c
		}
		for some := s.opening[l]; some != 0; some = (some - 1) & s.opening[l] {
			if more := k + bits.OnesCount64(some); skipped[more] >= 0 {
				s.expand(l+1, taken+more, path+skipped[more], firsts|some, c)
			}
		}
		if skipped[k] < 0 {
			return
		}
		taken, path = taken+k, path+skipped[k]
	}
	if path < s.limit {
		s.values[path] += c
		s.visited++
	}
}

// add adds c times a product, at the paths before a limit.
func (s *pairSum) add(c int64, rows *pairRows, limit int) {
	clear(s.opening[:len(s.letters)])
	clear(s.ended[:len(s.letters)])
	for i, row := range rows[:s.degree] {
		s.opening[row[0]] |= 1 << i
		s.ended[row[1]] |= 1 << i
	}
	s.limit, s.visited = limit, 0
	s.expand(0, 0, 0, 0, c)
	s.change += math.Abs(float64(c)) * float64(s.visited)
}

// tableau returns the straight tableau of a path.
func (s *pairSystem) tableau(path int) (rows pairRows) {
	firsts, seconds := 0, 0
	for l := range s.letters {
		skipped := s.skipped[l][firsts]
		k := slices.IndexFunc(skipped, func(n int) bool { return 0 <= n && n <= path })
		path -= skipped[k]
		for i := range s.counts[l] {
			if i < k {
				rows[firsts][0], firsts = uint8(l), firsts+1
			} else {
				rows[seconds][1], seconds = uint8(l), seconds+1
			}
		}
	}
	return rows
}

// pairBlock is the number of paths that are solved for on one thread, before all threads take them out of the later ones.
const pairBlock = 256

// solveSystem appends the straight form of the terms of a system to out.
func (e *engine) solveSystem(s *pairSystem, out *poly) error {
	sums := make([]pairSum, max(min(e.threads, s.size/pairBlock, mostPaths/s.size), 1))
	if e.run.Reserve(float64(s.size*len(sums)), 16) != nil {
		return errOverflow // rewriting may need less
	}
	for i := range sums {
		sums[i] = pairSum{pairSystem: s, values: make([]int64, s.size)}
	}
	err := parallel.For(len(sums), len(s.terms), func(worker, k int) error {
		c, small := s.terms[k].Coef.Quo(e.scale).Int64()
		if !small {
			return errOverflow
		}
		var rows pairRows
		for i, row := range s.terms[k].Rows {
			rows[i] = [2]uint8{uint8(slices.Index(s.letters, row[0])), uint8(slices.Index(s.letters, row[1]))}
		}
		sums[worker].add(c, &rows, s.size)
		return e.run.Err()
	})
	var ids [2 * mostPairs][2 * mostPairs]id // plus 1
	block := make([]pairRows, 0, pairBlock)
	for from := 0; from < s.size && err == nil; from += pairBlock {
		first, to, change := len(out.coefs), min(from+pairBlock, s.size), 0.0
		block = block[:0]
		for path := from; path < to; path++ {
			var c int64
			for i := range sums {
				c += sums[i].values[path]
			}
			if c == 0 {
				continue
			}
			block, out.coefs = append(block, s.tableau(path)), append(out.coefs, coef(c))
			rows, limit := &block[len(block)-1], to
			if len(sums) == 1 {
				limit = s.size
			}
			sums[0].add(-c, rows, limit)
			for _, row := range rows[:s.degree] {
				known := &ids[row[0]][row[1]]
				if *known == 0 {
					*known = e.rows.intern([]int32{s.letters[row[0]], s.letters[row[1]]}) + 1
				}
				out.ids = append(out.ids, *known-1)
			}
			if err := e.run.Err(); err != nil {
				return err
			}
		}
		if len(sums) > 1 {
			err = parallel.For(len(sums), len(block), func(worker, k int) error {
				sums[worker].add(-int64(out.coefs[first+k]), &block[k], s.size)
				return e.run.Err()
			})
		}
		for i := range sums {
			change += sums[i].change
		}
		if change >= bound {
			return errOverflow
		} else if from%(64*pairBlock) == 0 {
			e.run.Report(fmt.Sprintf("straightening %d brackets: %d of %d tableaux", s.degree, from, s.size))
		}
	}
	return err
}

func (e *engine) solve(systems []*pairSystem) (*Result, error) {
	var parts []poly
	for i, s := range systems {
		if i == 0 || s.degree != systems[i-1].degree {
			parts = append(parts, poly{degree: s.degree})
		}
		if err := e.solveSystem(s, &parts[len(parts)-1]); err != nil {
			return nil, err
		}
	}
	return e.result(parts)
}
