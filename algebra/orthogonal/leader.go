package orthogonal

import (
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// leaderReduction is the algorithm of Theorem 13, for brackets in which no vector repeats. Each bracket is represented by
// a word that starts higher than it ends, and the leader of a term is these words in order. Each rule lowers the leader,
// or cuts a bracket in two and keeps it.
type leaderReduction struct {
	run      *steps.Run
	alphabet alphabet
	list     worklist
}

// representative returns the lowest word for the same bracket, by shifts and reversal, and whether its sign differs.
func representative(w word) (best word, negated bool) {
	n, start, step := len(w), -1, 0
	for i, x := range w {
		for _, direction := range [2]int{1, n - 1} {
			if w[(i+n-direction)%n] < x && (start < 0 || x < w[start] || i == start && w[(i+direction)%n] < w[(i+step)%n]) {
				start, step = i, direction
			}
		}
	}
	best = make(word, n)
	for i := range best {
		best[i] = w[(start+i*step)%n]
	}
	return best, step != 1 && n%2 == 1
}

// push adds c times the kept brackets, which are represented already, and the new ones.
func (r *leaderReduction) push(c number.Rat, kept []word, fresh ...word) {
	brackets := append(make([]word, 0, len(kept)+len(fresh)), kept...)
	for _, w := range fresh {
		switch len(w) {
		case 0:
			c = c.Add(c)
		case 1:
			return
		default:
			w, negated := representative(w)
			if brackets = append(brackets, w); negated {
				c = c.Neg()
			}
		}
	}
	slices.SortFunc(brackets, func(a, b word) int { return int(a[0] - b[0]) })
	key := make(word, 0, 40)
	for _, b := range brackets {
		key = descending(key, b)
	}
	key = append(key, rune(len(brackets)))
	for _, b := range brackets {
		key = append(key, rune(len(b)))
	}
	r.list.add(key, term{coef: c, brackets: brackets})
}

// apply replaces the brackets from i to j of t.
func (r *leaderReduction) apply(rule string, t term, i, j int, replacement ...term) bool {
	kept := slices.Concat(t.brackets[:i], t.brackets[j+1:])
	for _, s := range replacement {
		r.push(t.coef.Mul(s.coef), kept, s.brackets...)
	}
	if r.run.Tracing() {
		half := number.Int(2).Pow(i - j - 1)
		replacement = slices.DeleteFunc(replacement, func(s term) bool { return slices.ContainsFunc(s.brackets, func(w word) bool { return len(w) == 1 }) })
		for k := range replacement {
			replacement[k].coef = replacement[k].coef.Mul(half)
		}
		r.alphabet.record(r.run, rule, term{coef: half, brackets: t.brackets[i : j+1]}, replacement, nil)
	}
	return false
}

func signed(exponent int, brackets ...word) term {
	return term{coef: number.Parity(exponent), brackets: brackets}
}

func (r *leaderReduction) rewrite(t term) (finished bool) {
	cat := slices.Concat[word]
	for k, w := range t.brackets {
		if i, j := obstruction(w); j > 0 {
			c, u, d, v, e := w[:i], w[i:i+1], w[i+1:j], w[j:j+1], w[j+1:]
			return r.apply("interior reduction (4.6)", t, k, k,
				signed(0, cat(c, u, v, e), d), signed(0, cat(c, v, e), cat(u, d)), signed(1, cat(c, d, u, v, e)))
		}
	}
	for k, w := range t.brackets {
		if parts, _ := blocks(w); len(parts) > 1 {
			b := parts[len(parts)-1]
			a := w[:len(w)-len(b)]
			return r.apply("segmentation (4.11)", t, k, k, signed(0, a, b), signed(len(b)+1, cat(reversed(b), a)))
		}
	}
	for k := 1; k < len(t.brackets); k++ {
		first, second := t.brackets[k-1], t.brackets[k]
		n, m := len(first), len(second)
		b, u, v, y, w := first[:n-2], first[n-2:n-1], first[n-1:], second[:m-1], second[m-1:]
		if u[0] > y[0] {
			return r.apply("absorption (4.9)", t, k-1, k, signed(0, cat(b, second, u, v)), signed(m, cat(b, reversed(second), u, v)))
		}
		if v[0] > w[0] {
			last := signed(m, cat(b, u, w, reversed(y), v))
			last.coef = last.coef.Add(last.coef)
			return r.apply("lifting (4.10)", t, k-1, k, signed(0, cat(v, y, w), cat(b, u)), signed(m, cat(w, v), cat(b, u, reversed(y))),
				signed(1, cat(b, u, w), cat(v, y)), signed(0, cat(b, u, w, v), y), last)
		}
	}
	return true
}

// straightenDistinct returns the straight form of a product of brackets on different letters, each bracket ascending.
// It reports false if that takes more steps than a positive limit.
func straightenDistinct(run *steps.Run, a alphabet, brackets []word, limit int) ([]term, bool) {
	r := &leaderReduction{run: run, alphabet: a, list: worklist{limit: limit}}
	r.push(number.Int(1), nil, brackets...)
	terms := r.list.drain(run, r.rewrite)
	for _, t := range terms {
		for i, w := range t.brackets {
			t.brackets[i] = slices.Concat(w[len(w)-1:], w[:len(w)-1])
		}
	}
	return terms, !r.list.gaveUp()
}
