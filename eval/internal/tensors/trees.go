package tensors

import (
	"slices"
	"strconv"
	"unicode"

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

func (x tensor) Tree(p *core.Printing) lang.Expr {
	f, taken := x.frame, p.Known("R", nil) != nil
	if p.Neutral {
		f.style = spelling{}
	}
	long := slices.ContainsFunc(f.free, func(name string) bool { return len(lang.SplitIndices(name)) > 1 && !lang.IsGreekName(name) })
	called := (f.style.called || long) && !taken
	var dummies []string
	if !x.Sum.IsZero() { // the leading term has the most; in a step it may be a component, with only some of the free indices
		dummies = f.dummies(len(slices.DeleteFunc(x.Sum.Lead().Mono.Edges(), func(other int) bool { return other < 0 })) / 2)
	}
	return sums.SumTree(p, x.Sum, func(c lang.Expr, m riemann.Monomial) lang.Expr {
		var factors []lang.Expr
		edges, scalars, names := m.Edges(), 0, map[int]string{}
		for at := 0; at < len(edges); at += 4 {
			seats := []int{at, at + 1, at + 2, at + 3}
			if edges[at] == at+2 && !called {
				if seats = []int{at + 1, at + 3}; edges[at+1] == at+3 && !taken {
					scalars++
					continue
				}
			}
			e := &lang.Tensor{Name: "R", Called: called}
			for _, s := range seats {
				n, dummy := m.Index(s)
				if !dummy {
					e.Indices = append(e.Indices, lang.Index{Name: f.free[n], Upper: slices.Contains(f.style.upper, f.free[n])})
					continue
				}
				if names[n] == "" {
					names[n] = dummies[len(names)]
				}
				e.Indices = append(e.Indices, lang.Index{Name: names[n], Upper: edges[s] < s})
			}
			factors = append(factors, e)
		}
		if scalars > 0 {
			factors = slices.Insert(factors, 0, sums.RaisedTo(&lang.Word{Text: "R"}, scalars))
		}
		return lang.Juxtaposed(sums.WithCoefficient(c, factors)...)
	})
}
