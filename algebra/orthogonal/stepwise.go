package orthogonal

import (
	"fmt"
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// Under a trace all terms wait in one list, where like terms merge at once. So the term that a step rewrites is one that is seen.

// straightenInSteps makes each bracket ascend, and then straightens neighbours.
func straightenInSteps(run *steps.Run, a alphabet, p Poly) (Poly, error) {
	s, whole := &straightener{run: run, alphabet: a, patterns: map[string][]term{}}, newLedger(run, p)
	// apply replaces n brackets of t, from place k.
	apply := func(step steps.Step, t term, k, n int) (products []term) {
		inner, chosen := run.Nested(), t.brackets[k:k+n]
		form := s.form(inner, step.Rule, chosen...)
		for _, u := range form {
			squares := slices.Sorted(slices.Values(slices.Concat(t.squares, u.squares)))
			products = append(products, term{coef: t.coef.Mul(u.coef), squares: squares, brackets: slices.Concat(t.brackets[:k], u.brackets, t.brackets[k+n:])})
		}
		step.Using, step.Steps = equation(a.plain(chosen...), a.shown(form...).Scale(number.Int(2).Pow(-n))), inner.Steps()
		if !slices.ContainsFunc(step.Steps, func(s steps.Step) bool { return s.Rule != symmetry }) {
			step.Rule, step.Steps = symmetry, nil
		}
		whole.replace(step, a.shown(t), a.shown(products...))
		return products
	}
	var crooked worklist
	sort := func(t term) {
		slices.SortFunc(t.brackets, slices.Compare)
		key, count := slices.Concat(word{0}, t.squares), rune(0)
		for _, b := range t.brackets {
			if key = descending(append(key, 0), b); descends(b) {
				count++
			}
		}
		if key[0] = MaxDegree - count; count > 0 {
			crooked.add(key, t)
		} else {
			s.push(t, term{coef: number.Int(1)})
		}
	}
	for _, t := range p.Terms() {
		sort(a.term(t.Coef, t.Mono))
	}
	crooked.drain(run, func(t term) bool {
		k := slices.IndexFunc(t.brackets, descends)
		for _, u := range apply(steps.Step{Rule: oneBracket, Note: "[" + a.spelled(t.brackets[k]) + "] does not ascend"}, t, k, 1) {
			sort(u)
		}
		return false
	})
	terms := s.list.drain(run, func(t term) bool {
		k := overlap(t.brackets)
		if k < 0 {
			return true
		}
		x, y := t.brackets[k], t.brackets[k+1]
		note := fmt.Sprintf("the tails descend, from %s in [%s] to %s in [%s]", a.spelled(x[len(x)-1:]), a.spelled(x), a.spelled(y[1:2]), a.spelled(y))
		for _, u := range apply(steps.Step{Rule: twoBrackets, Note: note}, t, k, 2) {
			s.push(u, term{coef: number.Int(1)})
		}
		return false
	})
	if err := run.Err(); err != nil {
		return p, err
	}
	return a.poly(run, terms)
}

// descends reports whether some letter is not above the one before.
func descends(w word) bool { return !slices.IsSorted(w) || repeats(w) > 0 }

// term returns a term of a polynomial, with its squares apart.
func (a alphabet) term(c number.Rat, m Monomial) term {
	t := term{word: a.encode(m.Word())}
	for _, row := range m.Brackets() {
		if w := a.encode(row.Points()); len(w) == 2 && w[0] == w[1] {
			t.squares = append(t.squares, w[0])
		} else {
			t.brackets = append(t.brackets, w)
		}
	}
	t.coef = c.Mul(number.Int(2).Pow(-len(t.brackets)))
	return t
}

// reduceInSteps writes out the brackets, and then reduces the highest word that it can.
func reduceInSteps(run *steps.Run, a alphabet, p Poly) (Poly, error) {
	r := &reducer{run: run, alphabet: a, ledger: newLedger(run, p)}
	p, err := r.ledger.eachBracket(p, func([]Vector) string { return definition }, writtenOut)
	if err != nil {
		return p, err
	}
	for _, t := range p.Terms() {
		r.push(a.term(t.Coef, t.Mono))
	}
	terms := r.list.drain(run, r.rewrite)
	if err := run.Err(); err != nil {
		return p, err
	}
	return a.poly(run, terms)
}

// mergeInSteps pushes the scalar part of p. In each term all brackets but the first are written out, inside that one.
func (r *reducer) mergeInSteps(p Poly) error {
	p, err := Bracket(r.run, p)
	if err != nil {
		return err
	}
	r.ledger = newLedger(r.run, p)
	for _, given := range p.Terms() {
		t, step := r.alphabet.term(given.Coef, given.Mono), steps.Step{Rule: squaresOut, Note: squaresAreScalars}
		words := []term{t}
		for k, b := range t.brackets {
			if k == 0 {
				words = []term{{coef: t.coef.Add(t.coef), squares: t.squares, word: b}}
				continue
			}
			if err := r.run.Reserve(2*float64(len(words)), 100+4*given.Mono.Degree()); err != nil {
				return err
			}
			var next []term
			for _, w := range words {
				next = append(next, term{coef: w.coef, squares: w.squares, word: slices.Concat(w.word, b)},
					term{coef: w.coef.Mul(number.Parity(len(b))), squares: w.squares, word: slices.Concat(w.word, reversed(b))})
			}
			out, _ := writtenOut(r.alphabet.appendDecoded(nil, b)) // it never fails
			words, step.Using = next, append(step.Using, equation(r.alphabet.plain(b), out)...)
			step.Rule, step.Note = definition, "the other brackets are scalars, and are written out inside ["+r.alphabet.spelled(t.brackets[0])+"]"
		}
		for _, w := range words {
			r.push(w)
		}
		r.record(step, r.alphabet.shown(t), words)
	}
	return r.run.Err()
}
