package ricci

import (
	"fmt"
	"maps"
	"slices"
)

// grade is what the identities of a metric and a dimension keep: the number of derivatives, with two for each curvature, and the other
// tensors.
type grade struct {
	order   int
	symbols []Symbol // sorted
}

func compareSymbols(x, y Symbol) int { return int(x.ID) - int(y.ID) }

func gradeOf(m Monomial) (g grade) {
	for _, f := range m.Factors() {
		if g.order += f.derivatives(); f.Symbol == Curvature {
			g.order += 2
		} else if f.Symbol != Metric {
			g.symbols = append(g.symbols, f.Symbol)
		}
	}
	slices.SortFunc(g.symbols, compareSymbols)
	return g
}

// gradesOf returns the different ones in p.
func gradesOf(p Poly) (all []grade) {
	seen := map[string]bool{}
	for _, t := range p.Terms() {
		if g := gradeOf(t.Mono); !seen[g.key()] {
			seen[g.key()], all = true, append(all, g)
		}
	}
	return all
}

func (g grade) key() string { return fmt.Sprint(g) }

func (g grade) times(h grade) grade {
	return grade{g.order + h.order, slices.SortedFunc(slices.Values(slices.Concat(g.symbols, h.symbols)), compareSymbols)}
}

// over returns what g has more than h, if it has all that h has.
func (g grade) over(h grade) (grade, bool) {
	rest := grade{g.order - h.order, slices.Clone(g.symbols)}
	for _, x := range h.symbols {
		at := slices.Index(rest.symbols, x)
		if at < 0 {
			return rest, false
		}
		rest.symbols = slices.Delete(rest.symbols, at, at+1)
	}
	return rest, rest.order >= 0
}

// weights gives each tensor a positive weight, beside which a derivative has 2. One that is not listed has 1.
type weights map[Symbol]int

func (w weights) of(g grade) int {
	sum := 2 * g.order
	for _, x := range g.symbols {
		sum += max(w[x], 1)
	}
	return sum
}

func (w weights) ofMonomial(m Monomial) int { return w.of(gradeOf(m)) }

// top returns the heaviest of some grades.
func (w weights) top(grades []grade) grade {
	return slices.MaxFunc(grades, func(g, h grade) int { return w.of(g) - w.of(h) })
}

// lighter counts the grades that weigh less than another of their equation.
func (w weights) lighter(equations []equation) (n int) {
	for _, e := range equations {
		top := w.of(w.top(e.grades))
		for _, g := range e.grades {
			if w.of(g) < top {
				n++
			}
		}
	}
	return n
}

// The search for weights goes up to heaviest, for so many tensors.
const (
	heaviest    = 8
	mostWeighed = 5
)

// weigh returns the weights under which the equations are nearest to homogeneous.
func weigh(equations []equation) weights {
	var symbols []Symbol
	for _, e := range equations {
		for _, g := range e.grades {
			if len(e.grades) > 1 {
				symbols = append(symbols, g.symbols...)
			}
		}
	}
	slices.SortFunc(symbols, compareSymbols)
	symbols = slices.Compact(symbols)
	best, trial := weights{}, weights{}
	var search func(symbols []Symbol)
	search = func(symbols []Symbol) {
		if len(symbols) == 0 && trial.lighter(equations) < best.lighter(equations) {
			best = maps.Clone(trial)
		}
		for w := 1; len(symbols) > 0 && w <= heaviest; w++ {
			trial[symbols[0]] = w
			search(symbols[1:])
		}
	}
	search(symbols[:min(len(symbols), mostWeighed)])
	return best
}
