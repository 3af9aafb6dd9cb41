package incidence

import (
	"maps"
	"math"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
)

type pointSet map[bracket.Point]bool

func (s pointSet) sorted() []bracket.Point {
	return slices.SortedFunc(maps.Keys(s), bracket.Point.Compare)
}

// flat is a set of points whose rank is at most rank.
type flat struct {
	rank   int
	points pointSet
}

// registry lists the flats on which a construction has put more points than span them. It draws only conclusions of linear
// algebra from them, and never uses a theorem: that points are independent, it sees in a sample, and that they are dependent, only
// from the flats. Each flat is closed: it has all points of any other that it spans with points they have in common.
//
// Nothing is ever removed. Each fact has the time at which it came, which is the number of points constructed by then, and so
// one registry serves a construction and all its beginnings.
type registry struct {
	through map[bracket.Point][]*entry // of rank 2 or more
	twins   map[bracket.Point][]*entry // of rank 1
	named   map[bracket.Row]*entry     // by points that span it
	log     []mention
}

// entry is a flat with its history.
type entry struct {
	rank     int
	basis    []bracket.Point
	points   []bracket.Point // in the order of their times
	since    map[bracket.Point]int
	mergedAt int               // into another of its rank
	within   []*entry          // the flats that are known to hold it
	meets    map[*entry]*entry // what it has in common with others
}

// mention says that a definition has named a flat.
type mention struct {
	*entry
	time int
}

func newRegistry() *registry {
	return &registry{through: map[bracket.Point][]*entry{}, twins: map[bracket.Point][]*entry{}, named: map[bracket.Row]*entry{}}
}

// incidences is a registry at one time, with a sample.
type incidences struct {
	*registry
	time    int
	size    int
	generic func(bracket.Point, int) ([]number.Residue, error)
}

// independent returns the first of the points that are a basis of all in the sample.
func (v incidences) independent(points []bracket.Point) (basis []bracket.Point) {
	var echelon linear.Echelon[number.Residue]
	for i := 0; i < len(points) && len(basis) < v.size; i++ {
		if at, _ := v.generic(points[i], v.size); echelon.Add(slices.Clone(at)) { // it has no run, and cannot fail
			basis = append(basis, points[i])
		}
	}
	return basis
}

// rank returns the rank of the points in the sample, which is at most their true rank.
func (v incidences) rank(points []bracket.Point) int { return len(v.independent(points)) }

func (v incidences) has(f *entry, p bracket.Point) bool {
	since, found := f.since[p]
	return found && since <= v.time && v.time < f.mergedAt
}

func (v incidences) members(f *entry) []bracket.Point {
	n, _ := slices.BinarySearchFunc(f.points, v.time+1, func(p bracket.Point, time int) int { return f.since[p] - time })
	return f.points[:n:n]
}

// flats returns them in the order in which they were last named.
func (v incidences) flats() (all []flat) {
	seen := map[*entry]bool{}
	for _, m := range slices.Backward(v.log) {
		if m.time <= v.time && v.time < m.mergedAt && !seen[m.entry] {
			f := flat{m.rank, pointSet{}}
			for _, p := range v.members(m.entry) {
				f.points[p] = true
			}
			all, seen[m.entry] = append(all, f), true
		}
	}
	slices.Reverse(all)
	return all
}

// at returns the flats through a point.
func (v incidences) at(p bracket.Point) []*entry {
	return slices.DeleteFunc(slices.Concat(v.twins[p], v.through[p]), func(f *entry) bool { return !v.has(f, p) })
}

func (v incidences) byFlats(p, q bracket.Point) int { return len(v.through[p]) - len(v.through[q]) }

// near returns, among others, the flats that have two of the points, or one if their rank is 1. It passes over the busiest point,
// which may be the centre of a pencil of thousands.
func (v incidences) near(points []bracket.Point) (flats []*entry) {
	busiest, seen := slices.MaxFunc(points, v.byFlats), map[*entry]bool{}
	for _, p := range points {
		candidates := v.twins[p]
		if p != busiest {
			candidates = v.at(p)
		}
		for _, f := range candidates {
			if v.has(f, p) && !seen[f] {
				flats, seen[f] = append(flats, f), true
			}
		}
	}
	return flats
}

// holder returns a flat of at most that rank with all the points, or nil.
func (v incidences) holder(points []bracket.Point, rank int) *entry {
	for _, f := range v.at(slices.MinFunc(points, v.byFlats)) {
		if f.rank <= rank && !slices.ContainsFunc(points, func(p bracket.Point) bool { return !v.has(f, p) }) {
			return f
		}
	}
	return nil
}

func (v incidences) shared(f, g *entry) []bracket.Point {
	if len(g.points) < len(f.points) {
		f, g = g, f
	}
	return slices.DeleteFunc(slices.Clone(v.members(f)), func(p bracket.Point) bool { return !v.has(g, p) })
}

// closure returns the points that are known to lie in the span of the given ones.
func (v incidences) closure(points []bracket.Point) pointSet {
	span := pointSet{}
	for _, p := range points {
		span[p] = true
	}
	for size := 0; size < len(span); {
		size = len(span)
		for _, f := range v.near(slices.Collect(maps.Keys(span))) {
			members := v.members(f)
			common := slices.DeleteFunc(slices.Clone(members), func(p bracket.Point) bool { return !span[p] })
			if len(common) >= f.rank && len(common) < len(members) && v.rank(common) == f.rank {
				for _, p := range members {
					span[p] = true
				}
			}
		}
	}
	return span
}

func (v incidences) dependent(points []bracket.Point) bool {
	if v.rank(points) == len(points) { // independent in the sample
		return false
	}
	if v.holder(points, v.rank(points)) != nil {
		return true
	}
	for i, p := range points {
		if v.closure(slices.Concat(points[:i], points[i+1:]))[p] {
			return true
		}
	}
	return false
}

// register puts x on the flat that each of the spans has. The time must be the registry's latest.
func (v incidences) register(x bracket.Point, spans [][]bracket.Point) {
	for _, span := range spans {
		if len(span) >= v.size {
			continue
		}
		v.put(v.flatOf(span, len(span)), x)
		through := v.at(x)
		for i, f := range through {
			for _, g := range through[:i] {
				v.intersect(f, g, x)
			}
		}
	}
}

// intersect notes that two flats through x, which together span more than either, have a smaller one in common.
func (v incidences) intersect(f, g *entry, x bracket.Point) {
	if known := f.meets[g]; known != nil && v.time < known.mergedAt {
		v.put(known, x)
		return
	}
	if rank := f.rank + g.rank - v.rank(slices.Concat(f.basis, g.basis)); rank < min(f.rank, g.rank) {
		if common := v.shared(f, g); len(common) > max(2, rank) {
			if f.meets == nil {
				f.meets = map[*entry]*entry{}
			}
			f.meets[g] = v.flatOf(common, rank)
		}
	}
}

// flatOf returns the flat of points that have at most that rank, which it adds if it is new.
func (v incidences) flatOf(points []bracket.Point, rank int) (f *entry) {
	basis, name := v.independent(points), bracket.NewRow(points...)
	if len(basis) == rank {
		if f = v.named[name]; f == nil || f.mergedAt <= v.time {
			f = v.holder(points, rank)
		}
	}
	if f == nil {
		f = &entry{rank: rank, basis: basis, since: map[bracket.Point]int{}, mergedAt: math.MaxInt}
		near := v.near(points)
		if rank == 1 { // one point in common is enough
			near = append(near, v.at(slices.MaxFunc(points, v.byFlats))...)
		}
		for _, p := range points {
			v.enter(f, p)
		}
		for _, g := range near {
			v.absorb(f, g)
			v.absorb(g, f)
		}
		if f.mergedAt <= v.time {
			f = v.holder(points, rank)
		}
	}
	v.named[name], v.log = f, append(v.log, mention{f, v.time})
	return f
}

func (v incidences) enter(f *entry, p bracket.Point) {
	index := v.through
	if f.rank == 1 {
		index = v.twins
	}
	f.points, f.since[p], index[p] = append(f.points, p), v.time, append(index[p], f)
}

// put adds points to a flat, and closes the flats again. Only those through a new point can have more in common with it than before.
func (v incidences) put(f *entry, points ...bracket.Point) {
	var added []bracket.Point
	for _, p := range points {
		if _, found := f.since[p]; !found {
			v.enter(f, p)
			added = append(added, p)
		}
	}
	for _, g := range f.within {
		if len(added) > 0 && v.time < g.mergedAt {
			v.put(g, added...)
		}
	}
	for _, p := range added {
		for _, g := range v.at(p) {
			v.absorb(f, g)
			v.absorb(g, f)
		}
	}
}

// absorb gives f the points of g, if those that they have in common span g.
func (v incidences) absorb(f, g *entry) {
	if f == g || g.rank > f.rank || min(f.mergedAt, g.mergedAt) <= v.time || slices.Contains(g.within, f) ||
		v.rank(slices.Concat(f.basis, g.basis)) > f.rank || v.rank(v.shared(f, g)) < g.rank {
		return
	}
	if g.rank < f.rank {
		g.within = append(g.within, f)
	} else {
		if len(g.points) > len(f.points) { // so that a point moves only a logarithmic number of times
			f, g = g, f
		}
		g.mergedAt = v.time
	}
	v.put(f, g.points...)
}
