package orthogonal

import (
	"errors"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// straightener multiplies in one bracket at a time. It straightens each bracket by itself, and then any two that cannot
// stand together, by the paper's rules on the pattern of their vectors, in which repeated vectors are told apart.
type straightener struct {
	run      *steps.Run
	alphabet alphabet
	patterns map[string][]term
	list     worklist
}

const twoBrackets = "two brackets"

// canSolve reports whether a product of so many vectors goes to the solver, which has no steps to show.
func (s *straightener) canSolve(vectors int) bool {
	return !s.run.Tracing() && fewestToSolve <= vectors && vectors <= mostToSolve
}

// form returns the straight form of some brackets, but for the effect of repeated vectors.
func (s *straightener) form(rule string, brackets ...word) []term {
	flat := slices.Concat(brackets...)
	order := make([]int, len(flat))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return int(flat[i] - flat[j]) })
	pattern, letters := make(word, len(flat)), make(word, len(flat)+1)
	for rank, i := range order {
		pattern[i], letters[rank+1] = rune(rank+1), flat[i]
	}
	var parts []word
	var key word
	for _, b := range brackets {
		parts, key, pattern = append(parts, pattern[:len(b)]), append(append(key, pattern[:len(b)]...), 0), pattern[len(b):]
	}
	inner := s.run.Nested()
	straight, known := s.patterns[string(key)]
	if !known && rule != twoBrackets && s.canSolve(len(flat)) && (len(brackets) > 1 || !slices.IsSorted(flat)) {
		straight, known = solveDistinct(s.run, parts)
	}
	if !known || s.run.Tracing() {
		straight = straightenDistinct(inner, s.alphabet.decode(letters), parts)
	}
	s.patterns[string(key)] = straight
	terms := make([]term, 0, len(straight))
	for _, p := range straight {
		t := term{coef: p.coef}
		for _, b := range p.brackets {
			w := make(word, len(b))
			for i, x := range b {
				w[i] = letters[x]
			}
			if w, t.squares = withoutSquares(w, t.squares); len(w) > 1 {
				t.brackets = append(t.brackets, w)
			} else {
				t.coef = t.coef.Mul(number.Int(int64(2 - 2*len(w))))
			}
		}
		if !t.coef.IsZero() {
			terms = append(terms, t)
		}
	}
	if s.run.Tracing() && (len(brackets) > 1 || !slices.IsSorted(flat)) {
		half, shown := number.Int(2).Pow(-len(brackets)), slices.Clone(terms)
		for i := range shown {
			shown[i].coef = shown[i].coef.Mul(half)
		}
		s.alphabet.record(s.run, rule, term{coef: half, brackets: brackets}, shown, inner.Steps())
	}
	return terms
}

// push adds a product. Terms go in the order of their leading monomials in coordinates, which no rewriting raises: it is
// given by the vectors that start a bracket, and those in its middle.
func (s *straightener) push(t, u term) {
	t = term{coef: t.coef.Mul(u.coef), brackets: slices.Concat(t.brackets, u.brackets), squares: slices.Concat(t.squares, u.squares)}
	slices.Sort(t.squares)
	slices.SortFunc(t.brackets, slices.Compare)
	var roles []int32
	for _, b := range t.brackets {
		for i, x := range b {
			roles = append(roles, 4*x+int32(min(i, 1)+i/(len(b)-1)))
		}
	}
	slices.Sort(roles)
	key := append(append(make(word, 0, 3*len(roles)+8), rune(len(t.squares))), t.squares...)
	for _, role := range roles {
		key = append(key, role&3)
	}
	for _, b := range t.brackets {
		key = append(descending(key, b), 0)
	}
	s.list.add(key, t)
}

// rewrite straightens the last two neighbours whose tails overlap.
func (s *straightener) rewrite(t term) (finished bool) {
	for k := len(t.brackets) - 1; k > 0; k-- {
		if a, b := t.brackets[k-1], t.brackets[k]; a[len(a)-1] > b[1] {
			t.brackets = slices.Concat(t.brackets[:k-1], t.brackets[k+1:])
			for _, u := range s.form(twoBrackets, a, b) {
				s.push(t, u)
			}
			return false
		}
	}
	return true
}

// Straighten returns the straight form of a polynomial in brackets: apart from squares, each bracket [zY] ascends, the
// vectors z do not descend, and neither do the words Y when they are put end to end.
func Straighten(run *steps.Run, p Poly) (Poly, error) {
	if !IsScalar(p) {
		return p, errors.New("only a polynomial in brackets can be straightened")
	}
	a, err := newAlphabet(VectorsOf(p))
	if err != nil {
		return p, err
	}
	s := &straightener{run: run, alphabet: a, patterns: map[string][]term{}}
	var all []term
	for _, t := range p.Terms() {
		var factors [][]word
		for _, row := range t.Mono.Brackets() {
			factors = append(factors, []word{a.encode(row.Points())})
		}
		terms, scale := []term{{coef: number.Int(1)}}, t.Coef.Mul(number.Int(2).Pow(-len(factors)))
		// A long sum is likely to be nearly straight, and rewriting is then quicker than a table for each term.
		if n := t.Mono.degree; p.Len() <= n && s.canSolve(n) && len(VectorsOf(linear.Single(t.Coef, t.Mono))) == n {
			factors = [][]word{slices.Concat(factors...)}
		}
		for _, factor := range factors {
			for _, u := range s.form("one bracket", factor...) {
				for i := 0; i < len(terms) && run.Err() == nil; i++ {
					s.push(terms[i], u)
				}
			}
			terms = s.list.drain(run, s.rewrite)
		}
		for _, u := range terms {
			u.coef = u.coef.Mul(scale)
			all = append(all, u)
		}
	}
	return a.poly(run, all)
}
