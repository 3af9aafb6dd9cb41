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
	ledger   *ledger    // nil without a trace; its value is for brackets that are not doubled
	scale    number.Rat // turns a term into that value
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

// push adds c times the kept brackets, which are represented already, and the new ones. It returns what it added.
func (r *leaderReduction) push(c number.Rat, kept []word, fresh ...word) term {
	brackets := append(make([]word, 0, len(kept)+len(fresh)), kept...)
	for _, w := range fresh {
		switch len(w) {
		case 0:
			c = c.Add(c)
		case 1:
			return term{}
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
	t := term{coef: c, brackets: brackets}
	r.list.add(key, t)
	return t
}

// record adds a step that replaces t by some terms.
func (r *leaderReduction) record(step steps.Step, t term, by ...term) {
	r.ledger.replace(step, r.alphabet.shown(t).Scale(r.scale), r.alphabet.shown(by...).Scale(r.scale))
}

// symmetries returns the identities that take brackets to their representatives.
func (r *leaderReduction) symmetries(brackets []word) (using []steps.Identity) {
	if slices.ContainsFunc(brackets, func(w word) bool { return len(w) == 1 }) {
		return nil
	}
	for _, w := range brackets {
		if len(w) > 0 {
			best, negated := representative(w)
			image := r.alphabet.plain(best)
			if negated {
				image = image.Neg()
			}
			using = append(using, equation(r.alphabet.plain(w), image)...)
		}
	}
	return using
}

// apply replaces the brackets from i to j of t. The parts are the subwords that the rule's formula names.
func (r *leaderReduction) apply(rule formula, parts []word, t term, i, j int, replacement ...term) bool {
	kept := slices.Concat(t.brackets[:i], t.brackets[j+1:])
	var pushed []term
	for _, s := range replacement {
		if u := r.push(t.coef.Mul(s.coef), kept, s.brackets...); r.ledger != nil {
			pushed = append(pushed, u)
		}
	}
	if r.ledger != nil {
		using := equation(r.alphabet.plain(t.brackets[i:j+1]...), r.alphabet.shown(replacement...).Scale(number.Int(2).Pow(i-j-1)))
		for _, s := range replacement {
			using = append(using, r.symmetries(s.brackets)...)
		}
		r.record(steps.Step{Rule: rule.name, Note: rule.matched(r.alphabet, parts...), Using: using}, t, pushed...)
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
			return r.apply(interior, []word{c, u, d, v, e}, t, k, k,
				signed(0, cat(c, u, v, e), d), signed(0, cat(c, v, e), cat(u, d)), signed(1, cat(c, d, u, v, e)))
		}
	}
	for k, w := range t.brackets {
		if parts, _ := blocks(w); len(parts) > 1 {
			b := parts[len(parts)-1]
			a := w[:len(w)-len(b)]
			return r.apply(segmentation, []word{a, b}, t, k, k, signed(0, a, b), signed(len(b)+1, cat(reversed(b), a)))
		}
	}
	for k := 1; k < len(t.brackets); k++ {
		first, second := t.brackets[k-1], t.brackets[k]
		n, m := len(first), len(second)
		b, u, v, y, w := first[:n-2], first[n-2:n-1], first[n-1:], second[:m-1], second[m-1:]
		if u[0] > y[0] {
			return r.apply(absorption, []word{b, u, v, second}, t, k-1, k, signed(0, cat(b, second, u, v)), signed(m, cat(b, reversed(second), u, v)))
		}
		if v[0] > w[0] {
			last := signed(m, cat(b, u, w, reversed(y), v))
			last.coef = last.coef.Add(last.coef)
			return r.apply(lifting, []word{b, u, v, y, w}, t, k-1, k, signed(0, cat(v, y, w), cat(b, u)), signed(m, cat(w, v), cat(b, u, reversed(y))),
				signed(1, cat(b, u, w), cat(v, y)), signed(0, cat(b, u, w, v), y), last)
		}
	}
	return true
}

// straightenDistinct returns the straight form of a product of brackets on different letters, each bracket ascending.
// It reports false if that takes more steps than a positive limit.
func straightenDistinct(run *steps.Run, a alphabet, brackets []word, limit int) ([]term, bool) {
	r := &leaderReduction{run: run, alphabet: a, list: worklist{limit: limit}}
	start := r.push(number.Int(1), nil, brackets...)
	if run.Tracing() {
		r.ledger, r.scale = newLedger(run, a.plain(brackets...)), number.Int(2).Pow(-len(brackets))
		r.record(steps.Step{Rule: symmetry, Note: "each bracket is written as its leader, the lowest word that starts higher than it ends", Using: r.symmetries(brackets)},
			term{coef: number.Int(1), brackets: brackets}, start)
	}
	terms := r.list.drain(run, r.rewrite)
	var leaders Poly
	var using []steps.Identity
	if r.ledger != nil {
		leaders = a.shown(terms...)
	}
	for _, t := range terms {
		for i, w := range t.brackets {
			if t.brackets[i] = slices.Concat(w[len(w)-1:], w[:len(w)-1]); r.ledger != nil {
				using = append(using, equation(a.plain(w), a.plain(t.brackets[i]))...)
			}
		}
	}
	if r.ledger != nil {
		r.ledger.replace(steps.Step{Rule: symmetry, Note: "all terms are straight, and each bracket is written with its least vector first", Using: using},
			leaders.Scale(r.scale), a.shown(terms...).Scale(r.scale))
	}
	return terms, !r.list.gaveUp()
}
