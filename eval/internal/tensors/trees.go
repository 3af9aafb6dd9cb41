package tensors

import (
	"slices"
	"strconv"
	"unicode"

	"alg/algebra/linear"
	"alg/algebra/riemann"
	"alg/eval/internal/core"
	"alg/eval/internal/sums"
	"alg/lang"
)

const latinLetters, greekLetters = "abcdefghijklmnopqrstuvwxyz", "αβγδεζηθικλμνξπρστυφχψω"

// dummies returns n names that are not free: single characters like the user's if there are enough, or else i1, i2, ...
func (f frame) dummies(n int) (names []string) {
	sample, alphabet := []rune(f.style.sample+" "), latinLetters
	switch {
	case unicode.IsDigit(sample[0]):
		alphabet = "123456789"
	case len(sample) > 2:
		alphabet = ""
	case unicode.Is(unicode.Greek, sample[0]):
		alphabet = greekLetters
	}
	offer := func(name string) {
		if _, taken := slices.BinarySearch(f.free, name); !taken && len(names) < n {
			names = append(names, name)
		}
	}
	for _, letter := range alphabet {
		offer(string(letter))
	}
	if len(names) == n {
		return names
	}
	// A suffix has two digits at most, so further letters follow, in the end from a script that has enough of them.
	letters := []rune(latinLetters[8:] + latinLetters[:8] + greekLetters)
	if at := slices.Index(letters, sample[0]); at > 0 && len(sample) > 2 {
		letters[0], letters[at] = letters[at], letters[0]
	}
	names = nil
	for k := 0; len(names) < n; k++ {
		letter := '一' + rune(k/99)
		if k/99 < len(letters) {
			letter = letters[k/99]
		}
		offer(string(letter) + strconv.Itoa(k%99+1))
	}
	return names
}

// writer makes the trees of monomials that have at most the dummy indices of a given one.
type writer struct {
	frame
	called, taken bool // factors are R(ab,cd); R names something else
	dummies       []string
}

func (f frame) writer(p *core.Printing, most riemann.Monomial) writer {
	if p.Neutral {
		f.style = spelling{}
	}
	taken := p.Known("R", nil) != nil
	long := slices.ContainsFunc(f.free, func(name string) bool { return len(lang.SplitIndices(name)) > 1 && !lang.IsGreekName(name) })
	// In a step the monomial may be a component, with only some of the free indices.
	dummies := f.dummies(len(slices.DeleteFunc(most.Edges(), func(other int) bool { return other < 0 })) / 2)
	return writer{f, (f.style.called || long) && !taken, taken, dummies}
}

// factors writes those of m that have the given seats. It adds to the names of the dummy indices as it meets new ones.
func (w writer) factors(m riemann.Monomial, order []int, names map[int]string) (factors []lang.Expr) {
	edges, scalars := m.Edges(), 0
	factors = make([]lang.Expr, 0, len(order)/4+1)
	for seats := range slices.Chunk(order, 4) {
		if edges[seats[0]] == seats[2] && !w.called {
			if seats = []int{seats[1], seats[3]}; edges[seats[0]] == seats[1] && !w.taken {
				scalars++
				continue
			}
		}
		e := &lang.Tensor{Name: "R", Called: w.called, Indices: make([]lang.Index, 0, len(seats))}
		for _, s := range seats {
			n, dummy := m.Index(s)
			if !dummy {
				e.Indices = append(e.Indices, lang.Index{Name: w.free[n], Upper: slices.Contains(w.style.upper, w.free[n])})
				continue
			}
			if names[n] == "" {
				names[n] = w.dummies[len(names)]
			}
			e.Indices = append(e.Indices, lang.Index{Name: names[n], Upper: edges[s] < s})
		}
		factors = append(factors, e)
	}
	if scalars > 0 {
		factors = slices.Insert(factors, 0, sums.RaisedTo(&lang.Word{Text: "R"}, scalars))
	}
	return factors
}

func seatsOf(m riemann.Monomial) []int {
	seats := make([]int, 4*m.Degree())
	for s := range seats {
		seats[s] = s
	}
	return seats
}

func (x tensor) Tree(p *core.Printing) lang.Expr {
	w := x.writer(p, x.Sum.Lead().Mono) // the leading term has the most dummies
	return sums.SumTree(p, x.Sum, func(c lang.Expr, m riemann.Monomial) lang.Expr {
		return lang.Juxtaposed(sums.WithCoefficient(c, w.factors(m, seatsOf(m), map[int]string{}))...)
	})
}

// arrangementTree names the dummy indices as the tree of the whole monomial does.
func (f frame) arrangementTree(p *core.Printing, a riemann.Arrangement) lang.Expr {
	w, names := f.writer(p, a.Of), map[int]string{}
	w.factors(a.Of, seatsOf(a.Of), names)
	return sums.SumTree(p, linear.Single(a.Coef, a.Of), func(c lang.Expr, m riemann.Monomial) lang.Expr {
		return lang.Juxtaposed(sums.WithCoefficient(c, w.factors(m, a.Seats, names))...)
	})
}
