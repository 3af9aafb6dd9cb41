package orthogonal

import (
	"math"
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// reducer reduces words by the Gröbner base of the syzygy ideal.
type reducer struct {
	run      *steps.Run
	alphabet alphabet
	scalar   bool // only the scalar part counts, and squares are taken out (Theorem 12)
	list     worklist
	ledger   *ledger // nil without a trace
}

// shown returns terms for a step, in a bracket if only their scalar part counts.
func (r *reducer) shown(terms ...term) Poly {
	if r.scalar {
		terms = slices.Clone(terms)
		for i, t := range terms {
			terms[i] = inBracket(t)
		}
	}
	return r.alphabet.shown(terms...)
}

// record adds a step that replaces a part of the value by terms, as they are pushed.
func (r *reducer) record(step steps.Step, part Poly, by []term) {
	if r.scalar {
		by = slices.Clone(by)
		for i, t := range by {
			step.Using = append(step.Using, r.alphabet.squaresOf(t.word)...)
			by[i].word, by[i].squares = withoutSquares(t.word, t.squares)
		}
	}
	r.ledger.replace(step, part, r.shown(by...))
}

func (r *reducer) push(t term) {
	if r.scalar {
		t.word, t.squares = withoutSquares(t.word, t.squares)
	}
	r.list.add(append(descending(word{rune(MaxDegree + 1 - len(t.word))}, t.word), t.squares...), t)
}

// fundamental is (4.5), uDv = 2uv[D] + 2v[uD] - Duv, with the brackets written out; its terms are all lower.
func fundamental(w word) []term {
	u, d, v := w[:1], w[1:len(w)-1], w[len(w)-1:]
	one := number.Int(1)
	switch {
	case len(w) == 3 && w[0] == w[1]:
		return []term{{coef: one, word: slices.Concat(v, u, d)}}
	case len(w) == 3 && w[1] == w[2]:
		return []term{{coef: one, word: slices.Concat(d, v, u)}}
	}
	terms := []term{
		{coef: one, word: slices.Concat(v, u, d)},
		{coef: number.Parity(len(d) + 1), word: slices.Concat(v, reversed(d), u)},
		{coef: one.Neg(), word: slices.Concat(d, u, v)},
	}
	if len(d) > 1 {
		terms = append(terms, term{coef: one, word: slices.Concat(u, v, d)}, term{coef: number.Parity(len(d)), word: slices.Concat(u, v, reversed(d))})
	}
	return terms
}

// reduction returns the step that replaces a leading word of the base.
func (r *reducer) reduction(w word, replacement []term) steps.Step {
	using := equation(r.alphabet.shown(term{coef: number.Int(1), word: w}), r.alphabet.shown(replacement...))
	if len(replacement) == 1 {
		return steps.Step{Rule: squaresOut, Note: "a vector times itself is a scalar, and commutes", Using: using}
	}
	return steps.Step{Rule: fundamentalReduction.name, Note: fundamentalReduction.matched(r.alphabet, w[:1], w[1:len(w)-1], w[len(w)-1:]), Using: using}
}

func (r *reducer) rewrite(t term) (finished bool) {
	i, j := obstruction(t.word)
	if j == 0 {
		return true
	}
	replacement := fundamental(t.word[i : j+1])
	var step steps.Step
	if r.ledger != nil {
		step = r.reduction(t.word[i:j+1], replacement)
	}
	for k, s := range replacement {
		replacement[k] = term{coef: t.coef.Mul(s.coef), squares: t.squares, word: slices.Concat(t.word[:i], s.word, t.word[j+1:])}
		r.push(replacement[k])
	}
	if r.ledger != nil {
		r.record(step, r.shown(t), replacement)
	}
	return false
}

// times returns the reduced product of terms with a sum of words.
func (r *reducer) times(terms []term, factor ...term) []term {
	for _, t := range terms {
		for _, f := range factor {
			r.push(term{coef: t.coef.Mul(f.coef), squares: t.squares, word: slices.Concat(t.word, f.word)})
		}
	}
	return r.list.drain(r.run, r.rewrite)
}

// timesWord multiplies in a few letters at a time, so that like terms are merged early, or all if the word is normal.
func (r *reducer) timesWord(terms []term, w word) []term {
	size := 1
	if _, j := obstruction(w); j == 0 && len(terms) == 1 {
		size = max(len(w), 1)
	}
	for part := range slices.Chunk(w, size) {
		terms = r.times(terms, term{coef: number.Int(1), word: part})
	}
	return terms
}

// word returns the normal form of one word. It is solved for if rewriting takes more than a small part of the time for that.
func (r *reducer) word(w word) []term {
	one := term{coef: number.Int(1)}
	if r.scalar || !canSolve(r.run, len(w)) {
		return r.timesWord([]term{one}, w)
	}
	brief := reducer{run: r.run, alphabet: r.alphabet}
	brief.list.limit = 50 + int(math.Pow(3, float64(len(w))))/5000
	if terms := brief.timesWord([]term{one}, w); !brief.list.gaveUp() {
		return terms
	}
	parts, letters := pattern(w)
	terms, solved := solve(r.run, term{word: parts[0]})
	if !solved {
		return r.timesWord([]term{one}, w)
	}
	if terms = respellAll(terms, letters); repeats(letters) > 0 {
		return r.times(terms, one)
	}
	return terms
}

// words returns p in reduced words, not yet merged.
func (r *reducer) words(p Poly) []term {
	return byTerms(r.run, p, func(_ int, m Monomial) []term {
		own := &reducer{run: r.run, alphabet: r.alphabet, scalar: r.scalar}
		if m.brackets.IsOne() {
			return own.word(r.alphabet.encode(m.Word()))
		}
		terms := []term{{coef: number.Int(1)}}
		for _, row := range m.Brackets() {
			w := r.alphabet.encode(row.Points())
			forwards, backwards := own.timesWord(terms, w), own.timesWord(terms, reversed(w))
			for i := range backwards {
				backwards[i].coef = backwards[i].coef.Mul(number.Parity(len(w)))
			}
			terms = own.times(append(forwards, backwards...), term{coef: number.Int(1)})
		}
		return own.timesWord(terms, r.alphabet.encode(m.Word()))
	})
}

// rewriteBracket applies to a normal word the two kinds of syzygy that hold only inside a bracket: a shift of the least
// vector to the front, and the vanishing of that vector times straight brackets.
func (r *reducer) rewriteBracket(t term) (finished bool) {
	if len(t.word) == 0 {
		return true
	}
	first := slices.Index(t.word, slices.Min(t.word))
	rule, replacement := "shift (Theorem 12)", []term{{coef: t.coef, squares: t.squares, word: slices.Concat(t.word[first:], t.word[:first])}}
	var parts []word
	if first == 0 {
		var straight bool
		parts, straight = blocks(t.word[1:])
		if !straight {
			return true
		}
		rule, replacement = "vector times brackets (Theorem 12)", []term{{coef: t.coef.Neg(), squares: t.squares, word: t.word[:1]}}
		for _, part := range parts {
			var next []term
			for i := 0; i < len(replacement) && r.run.Err() == nil; i++ {
				s := replacement[i]
				next = append(next, term{coef: s.coef, squares: s.squares, word: slices.Concat(s.word, part)},
					term{coef: s.coef.Mul(number.Parity(len(part))), squares: s.squares, word: slices.Concat(s.word, reversed(part))})
			}
			replacement = next
		}
		replacement = replacement[min(1, len(replacement)):]
	}
	for _, s := range replacement {
		r.push(s)
	}
	if r.ledger != nil && len(t.word) > 1 && r.run.Err() == nil {
		bare := slices.Clone(replacement)
		for i, s := range bare {
			bare[i] = term{coef: s.coef.Quo(t.coef), word: s.word}
		}
		step := steps.Step{Rule: rule, Note: "the least vector goes first", Using: equation(r.alphabet.plain(t.word), r.shown(bare...))}
		if first == 0 {
			step.Note = r.alphabet.spelled(t.word[:1])
			for _, part := range parts {
				step.Note += "[" + r.alphabet.spelled(part) + "]"
			}
			step.Note += " is a vector, so its bracket is 0; write out the inner brackets"
		}
		r.record(step, r.shown(t), replacement)
	}
	return false
}
