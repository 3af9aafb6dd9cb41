package orthogonal

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/internal/parallel"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// word is a sequence of places in an alphabet, from 1, so that it converts to a string of the same order.
type word = []rune

// term is a monomial under rewriting. Its brackets stand for twice their value, which keeps all rules integral.
type term struct {
	coef     number.Rat
	brackets []word
	squares  word // sorted
	word     word
}

// alphabet names the letters; its first entry is not used.
type alphabet []Vector

func newAlphabet(vectors []Vector) (alphabet, error) {
	if len(vectors) > MaxDegree {
		return nil, ErrDegree
	}
	return append(alphabet{{}}, vectors...), nil
}

func (a alphabet) encode(vectors []Vector) word {
	w := make(word, len(vectors))
	for i, v := range vectors {
		place, _ := slices.BinarySearchFunc(a[1:], v, Vector.Compare)
		w[i] = rune(place + 1)
	}
	return w
}

func (a alphabet) appendDecoded(vectors []Vector, w word) []Vector {
	for _, x := range w {
		vectors = append(vectors, a[x])
	}
	return vectors
}

func (a alphabet) poly(run *steps.Run, terms []term) (Poly, error) {
	const batch = 1024
	out := make([]linear.Term[Monomial], len(terms))
	err := parallel.For(parallel.Workers(), (len(terms)+batch-1)/batch, func(_, i int) error {
		var room []Vector
		var rows []bracket.Row
		for k := i * batch; k < min((i+1)*batch, len(terms)) && run.Err() == nil; k++ {
			t := terms[k]
			rows = rows[:0]
			add := func(w word) {
				room = a.appendDecoded(room[:0], w)
				rows = append(rows, bracket.NewRow(room...))
			}
			for _, b := range t.brackets {
				add(b)
				t.coef = t.coef.Add(t.coef)
			}
			for _, x := range t.squares {
				add(word{x, x})
			}
			room = a.appendDecoded(room[:0], t.word)
			out[k] = linear.Term[Monomial]{Coef: t.coef, Mono: newMonomial(bracket.Product(rows...), room)}
		}
		return run.Err()
	})
	if err != nil {
		return Poly{}, err
	}
	return linear.Collect(run, out)
}

// byTerms joins the forms of the terms of p, which form gives for doubled brackets and without the coefficient. It runs on
// several threads.
func byTerms(run *steps.Run, p Poly, form func(worker int, m Monomial) []term) []term {
	forms := make([][]term, p.Len())
	_ = parallel.For(parallel.Workers(), p.Len(), func(worker, i int) error { // the caller asks the run
		t := p.Terms()[i]
		forms[i] = form(worker, t.Mono)
		scale := t.Coef.Mul(number.Int(2).Pow(-t.Mono.brackets.Degree()))
		for k := range forms[i] {
			forms[i][k].coef = forms[i][k].coef.Mul(scale)
		}
		return run.Err()
	})
	if len(forms) == 1 {
		return forms[0]
	}
	return slices.Concat(forms...)
}

// pattern replaces the letters of some words by 1, 2, ... in their order, equal ones from the left. It also returns the letter
// that each stands for, from place 1.
func pattern(words ...word) (parts []word, letters word) {
	flat := slices.Concat(words...)
	order := make([]int, len(flat))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return int(flat[i] - flat[j]) })
	ranks, letters := make(word, len(flat)), make(word, len(flat)+1)
	for rank, i := range order {
		ranks[i], letters[rank+1] = rune(rank+1), flat[i]
	}
	for _, w := range words {
		parts, ranks = append(parts, ranks[:len(w)]), ranks[len(w):]
	}
	return parts, letters
}

// respell puts the letters of a pattern back, in place.
func respell(w, letters word) word {
	for i, x := range w {
		w[i] = letters[x]
	}
	return w
}

func respellAll(terms []term, letters word) []term {
	for _, t := range terms {
		for _, b := range t.brackets {
			respell(b, letters)
		}
		respell(t.word, letters)
	}
	return terms
}

// repeats counts the sorted letters that equal the one before.
func repeats(letters word) int { return len(letters) - len(slices.Compact(slices.Clone(letters))) }

// shown returns terms for a step. A bracket of one vector is 0, and an empty one 1.
func (a alphabet) shown(terms ...term) Poly {
	var kept []term
	for _, t := range terms {
		if !slices.ContainsFunc(t.brackets, func(w word) bool { return len(w) == 1 }) {
			n := len(t.brackets)
			t.brackets = slices.DeleteFunc(slices.Clone(t.brackets), func(w word) bool { return len(w) == 0 })
			t.coef = t.coef.Mul(number.Int(2).Pow(n - len(t.brackets)))
			kept = append(kept, t)
		}
	}
	p, _ := a.poly(nil, kept) // a nil run never fails
	return p
}

// plain returns the product of the brackets, not doubled.
func (a alphabet) plain(brackets ...word) Poly {
	return a.shown(term{coef: number.Int(2).Pow(-len(brackets)), brackets: brackets})
}

// spelled returns a word for a note.
func (a alphabet) spelled(w word) string { return bracket.NewRow(a.appendDecoded(nil, w)...).String() }

// withoutSquares takes adjacent equal letters out of w, and adds them to the squares.
func withoutSquares(w, squares word) (rest, more word) {
	for _, x := range w {
		if last := len(rest) - 1; last >= 0 && rest[last] == x {
			at, _ := slices.BinarySearch(squares, x)
			rest, squares = rest[:last], slices.Insert(slices.Clip(squares), at, x)
		} else {
			rest = append(rest, x)
		}
	}
	return rest, squares
}

const squaresAreScalars = "a vector times itself is a scalar, and leaves its bracket"

// squaresOf returns the identity that takes the squares out of a bracket, if it has any.
func (a alphabet) squaresOf(w word) []steps.Identity {
	rest, squares := withoutSquares(w, nil)
	if len(squares) == 0 {
		return nil
	}
	return equation(a.plain(w), a.shown(inBracket(term{coef: number.Int(1), squares: squares, word: rest})))
}

// inBracket returns the scalar part of a term without brackets.
func inBracket(t term) term {
	if len(t.word) > 0 {
		t.coef, t.brackets, t.word = t.coef.Quo(number.Int(2)), []word{t.word}, nil
	}
	return t
}

// obstruction finds the first leading word of the Gröbner base in w (Theorems 2 and 3), as w[i:j+1]; j is 0 if there is none.
func obstruction(w word) (i, j int) {
	for i := 0; i+2 < len(w); i++ {
		u, l := w[i], w[i+1]
		if l <= u && w[i+2] < u {
			return i, i + 2
		}
		j := i + 2
		for l < u && j+1 < len(w) && w[j+1] >= w[j] {
			j++
		}
		if l < u && j+1 < len(w) && w[j+1] < l && w[j-1] < w[j] {
			return i, j + 1
		}
	}
	return 0, 0
}

// blocks cuts w after each descent. It reports whether all of w is cut, into blocks whose last letter is the least.
func blocks(w word) (parts []word, straight bool) {
	straight = true
	for start, i := 0, 1; start < len(w); i++ {
		if i >= len(w) {
			return parts, false
		}
		if w[i] < w[i-1] {
			parts, straight = append(parts, w[start:i+1]), straight && w[i] < w[start]
			start, i = i+1, i+1
		}
	}
	return parts, straight
}
