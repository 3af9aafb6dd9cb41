package cayley

import (
	"maps"
	"math/big"
	"math/rand/v2"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/polynomial"
)

func (f *factoring) currentProbe() *probe {
	for seed := uint64(0); f.probe == nil || f.probe.value.Sign() == 0 && f.err == nil; seed++ {
		random := rand.New(rand.NewPCG(seed, 2))
		f.probe = &probe{at: map[bracket.Point][]number.Rat{}, minors: map[bracket.Row]number.Rat{}}
		for _, x := range bracket.PointsOf(bracket.Brackets(f.Rest)) {
			for range f.space.Size {
				f.probe.at[x] = append(f.probe.at[x], number.Int(random.Int64N(1000)-500))
			}
		}
		var v number.Rat
		v, f.err = bracket.At(f.quiet, f.Rest.Primitive(), f.probe.at)
		var content number.Rat // a factor without parameters divides each coefficient of the value
		value, _ := polynomial.Parts(v)
		for c := range value.Terms() {
			content = number.GCD(content, c)
		}
		f.probe.value = content.Big().Num()
	}
	return f.probe
}

// minor returns the value of the bracket of the points, and 0 if one of them is no longer in the polynomial.
func (p *probe) minor(points ...flat) number.Rat {
	row := bracket.NewRow(slices.Concat(points...)...)
	v, found := p.minors[row]
	if !found {
		v, _ = bracket.At(nil, bracket.Of(row.Points()...), p.at)
		p.minors[row] = v
	}
	return v
}

func (p *probe) admits(v number.Rat) bool {
	return !v.IsZero() && new(big.Int).Rem(p.value, v.Big().Num()).Sign() == 0
}

// candidateBudget bounds the candidates of one kind that are tried.
const candidateBudget = 2_000_000

func choose(points flat, places []int) flat {
	chosen := make(flat, len(places))
	for i, place := range places {
		chosen[i] = points[place]
	}
	return chosen
}

// flats returns the choices of k among the points that stand in every term of the rest, as those of a factor must.
func (f *factoring) flats(k int) []flat {
	points := bracket.PointsOf(bracket.Brackets(f.Rest))
	for _, t := range f.Rest.Terms() {
		content := t.Mono.Content()
		points = slices.DeleteFunc(points, func(p bracket.Point) bool { return content[p] == 0 })
	}
	var flats []flat
	for places := range number.Subsets(len(points), k) {
		if flats = append(flats, choose(points, places)); len(flats) == candidateBudget || f.run.Err() != nil {
			break
		}
	}
	return flats
}

func (f *factoring) searching() bool {
	return f.err == nil && f.run.Err() == nil && bracket.Degree(f.Rest) > 0
}

func (f *factoring) brackets() {
	lengths := map[int]bool{}
	for _, r := range bracket.Brackets(f.Rest) {
		lengths[r.Len()] = true
	}
	for _, k := range slices.Sorted(maps.Keys(lengths)) {
		for _, points := range f.flats(k) {
			if f.searching() && f.currentProbe().admits(f.probe.minor(points)) {
				f.divide("bracket factor", FromBrackets(bracket.Of(points...)))
			}
		}
	}
}

// threeFlats tries A ∧ B ∧ C. By (4.8) it is enough to let B and C have points in common.
func (f *factoring) threeFlats() {
	n, budget := f.space.Size, candidateBudget
	for a := 2; a < n && !f.Decided; a++ {
		for b := n - a + 1; b < n; b++ {
			c := 2*n - a - b
			if c < b {
				continue
			}
			firsts, seconds, thirds := f.flats(a), f.flats(b), f.flats(c)
			for _, first := range firsts {
				for j, second := range seconds {
					if len(without(second, first)) < b {
						continue
					}
					for k, third := range thirds {
						if b == c && k <= j || len(without(third, first)) < c || n == 3 && (first[0].Compare(second[0]) > 0 || len(without(third, second)) < c) {
							continue
						}
						if budget--; budget < 0 || !f.searching() {
							return
						}
						if f.currentProbe().admits(f.probe.meet(n, first, second, third)) {
							f.divide("meet of three flats", f.space.combine(OpMeet, joinOf(first), joinOf(second), joinOf(third)).Expr())
						}
					}
				}
			}
		}
	}
}

// meet returns the value of a ∧ b ∧ c, by (4.6).
func (p *probe) meet(n int, a, b, c flat) number.Rat {
	var sum number.Rat
	for places := range number.Subsets(len(a), n-len(b)) {
		inversions := 0
		for i, place := range places {
			inversions += place - i
		}
		chosen := choose(a, places)
		sum = sum.Add(number.Parity(inversions).Mul(p.minor(chosen, b)).Mul(p.minor(without(a, chosen), c)))
	}
	return sum
}

// bracketsOfMeets tries [a(bc ∧ de)(fg ∧ hi)] and the bracket of three meets, with exactly the points of the rest.
func (f *factoring) bracketsOfMeets() {
	content, degree := f.content(), bracket.Degree(f.Rest)
	if f.space.Size != 3 || f.Decided || content == nil || degree < 3 || degree > 4 {
		return
	}
	points, p := slices.SortedFunc(maps.Keys(content), bracket.Point.Compare), f.currentProbe()
	var chosen flat
	var place func()
	place = func() {
		if len(chosen) == 3*degree {
			f.tryMeets(p, chosen)
			return
		}
		for _, x := range points {
			if content[x] > 0 && f.searching() && inStandardOrder(append(chosen, x), degree) {
				content[x], chosen = content[x]-1, append(chosen, x)
				place()
				content[x], chosen = content[x]+1, chosen[:len(chosen)-1]
			}
		}
	}
	place()
}

// inStandardOrder checks the last of a sequence of points, in which each four are a meet, against those that it could be
// exchanged with.
func inStandardOrder(points flat, degree int) bool {
	i := len(points) - 1
	switch {
	case i == 0 || degree == 3 && i == 8:
		return true
	case i%2 == 1:
		return points[i-1].Compare(points[i]) < 0
	case i%4 == 2:
		return points[i-2].Compare(points[i]) <= 0
	}
	return points[i-4].Compare(points[i]) <= 0
}

func (f *factoring) tryMeets(p *probe, points flat) {
	var matrix [][]number.Rat
	for q := range slices.Chunk(points, 4) {
		if len(q) == 1 {
			matrix = append(matrix, p.at[q[0]])
			continue
		}
		a, b := p.minor(q[:1], q[2:]), p.minor(q[1:2], q[2:])
		v := make([]number.Rat, 3)
		for j := range v {
			v[j] = a.Mul(p.at[q[1]][j]).Sub(b.Mul(p.at[q[0]][j]))
		}
		matrix = append(matrix, v)
	}
	if det, _ := linear.Determinant(nil, matrix); det.IsZero() || det.Quo(number.FromBig(p.value)).BitLen() > 3 {
		return
	}
	var parts []*Node
	for q := range slices.Chunk(points, 4) {
		if len(q) == 1 {
			parts = append([]*Node{leaf(q[0])}, parts...)
		} else {
			parts = append(parts, f.space.combine(OpMeet, joinOf(q[:2]), joinOf(q[2:])))
		}
	}
	f.divide("bracket of meets", newNode(OpBracket, 0, parts...).Expr())
}
