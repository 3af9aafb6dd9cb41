package orthogonal

import (
	"fmt"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/internal/heap"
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

func (a alphabet) decode(w word) []Vector {
	vectors := make([]Vector, len(w))
	for i, x := range w {
		vectors[i] = a[x]
	}
	return vectors
}

func (a alphabet) poly(run *steps.Run, terms []term) (Poly, error) {
	var out linear.Builder[Monomial]
	for i := 0; i < len(terms) && run.Err() == nil; i++ {
		t := terms[i]
		var rows []bracket.Row
		for _, b := range t.brackets {
			rows, t.coef = append(rows, bracket.NewRow(a.decode(b)...)), t.coef.Add(t.coef)
		}
		for _, x := range t.squares {
			rows = append(rows, bracket.NewRow(a[x], a[x]))
		}
		out.Add(t.coef, newMonomial(bracket.Product(rows...), a.decode(t.word)))
	}
	return out.Sum(run)
}

// record adds a step that replaces one term.
func (a alphabet) record(run *steps.Run, rule string, t term, replacement []term, inner []steps.Step) {
	if run.Tracing() {
		left, _ := a.poly(nil, []term{t}) // a nil run never fails
		right, _ := a.poly(nil, replacement)
		run.Record(steps.Step{Rule: rule, Using: []steps.Identity{{Left: left, Right: right}}, Steps: inner})
	}
}

// descending appends a word so that the higher gives the smaller key.
func descending(key word, w word) word {
	for _, x := range w {
		key = append(key, MaxDegree+1-x)
	}
	return key
}

// worklist rewrites terms until none can be. Terms with equal keys are merged, and the least key goes first.
type worklist struct {
	keys  heap.Min[string]
	terms map[string]*term
}

func (w *worklist) add(key word, t term) {
	k := string(key)
	if old := w.terms[k]; old != nil {
		old.coef = old.coef.Add(t.coef)
		return
	}
	if w.terms == nil {
		w.terms = map[string]*term{}
	}
	w.terms[k] = &t
	w.keys.Push(k)
}

// drain offers each term to rewrite, which either adds its replacement or reports that it is finished.
func (w *worklist) drain(run *steps.Run, rewrite func(term) (finished bool)) (done []term) {
	for count := 1; len(w.keys) > 0 && run.Err() == nil; count++ {
		key := w.keys.Pop()
		t := *w.terms[key]
		if delete(w.terms, key); !t.coef.IsZero() && rewrite(t) {
			done = append(done, t)
		}
		if count%4096 == 0 {
			run.Report(fmt.Sprintf("reducing: %d terms done, %d waiting", len(done), len(w.keys)))
		}
	}
	return done
}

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
