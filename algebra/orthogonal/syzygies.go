package orthogonal

import (
	"cmp"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/steps"
)

// extensions visits the normal words of a multiset that the filter lets grow, and each word that is normal but for its last letter.
func extensions(run *steps.Run, left []int, w word, grows func(word) bool, visit func(w word, normal bool)) {
	for x := 1; x < len(left) && run.Err() == nil; x++ {
		if left[x] == 0 {
			continue
		}
		next := append(slices.Clip(w), rune(x))
		_, j := obstruction(next)
		if visit(next, j == 0); j == 0 && grows(next) {
			left[x]--
			extensions(run, left, next, grows, visit)
			left[x]++
		}
	}
}

func multiset(vectors []Vector) (a alphabet, counts []int, err error) {
	if len(vectors) > MaxDegree {
		return nil, nil, ErrDegree
	}
	a, err = newAlphabet(VectorsOf(Word(vectors...)))
	counts = make([]int, len(a))
	for _, x := range a.encode(vectors) {
		counts[x]++
	}
	return a, counts, err
}

// NormalWords returns the normal words that use all of a multiset, the lowest first.
func NormalWords(run *steps.Run, vectors []Vector) ([]Poly, error) {
	a, counts, err := multiset(vectors)
	var words []Poly
	extensions(run, counts, nil, func(word) bool { return true }, func(w word, normal bool) {
		if normal && len(w) == len(vectors) {
			words = append(words, Word(a.appendDecoded(nil, w)...))
		}
	})
	return words, cmp.Or(err, run.Err())
}

// Syzygies returns the reduced Gröbner base of the syzygy ideal over a multiset, by increasing leading word. With
// unibracket, the words that use the whole multiset stand for their brackets.
func Syzygies(run *steps.Run, vectors []Vector, unibracket bool) ([]Poly, error) {
	run = run.Quiet()
	a, counts, err := multiset(vectors)
	if err != nil {
		return nil, err
	}
	var base, full []Poly
	grows := func(w word) bool { return len(w) < 2 || w[1] <= w[0] && slices.IsSorted(w[2:]) }
	extensions(run, counts, nil, grows, func(w word, normal bool) {
		if _, j := obstruction(w[1:]); normal || j > 0 {
			return
		}
		lead := Word(a.appendDecoded(nil, w)...)
		if unibracket && len(w) == len(vectors) {
			full = append(full, lead)
		} else if tail, failed := Reduce(run, lead); failed == nil {
			base = append(base, lead.Sub(tail))
		}
	})
	if unibracket {
		more, err := bracketRelations(run, vectors, full)
		if err != nil {
			return nil, err
		}
		base = append(base, more...)
	}
	slices.SortFunc(base, func(p, q Poly) int { return p.Lead().Mono.Compare(q.Lead().Mono) })
	return base, run.Err()
}

// bracketRelations writes each of the normal words and of the others whose bracket depends on lower ones in terms of those.
func bracketRelations(run *steps.Run, vectors []Vector, others []Poly) ([]Poly, error) {
	words, err := NormalWords(run, vectors)
	words = append(words, others...)
	forms := make([]Poly, len(words))
	for i := 0; i < len(words) && err == nil; i++ {
		forms[i], err = Unibracket(run, words[i])
	}
	if err != nil {
		return nil, err
	}
	relations, err := linear.Relations(run, forms)
	polys := make([]Poly, len(relations))
	for k, relation := range relations {
		for i, c := range relation {
			polys[k] = polys[k].AddScaled(c, words[i])
		}
		polys[k] = polys[k].Scale(polys[k].Lead().Coef.Pow(-1))
	}
	return polys, err
}
