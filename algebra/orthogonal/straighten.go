package orthogonal

import (
	"errors"
	"math"
	"slices"

	"alg/algebra/internal/parallel"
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

// form returns the straight form of some brackets, but for the effect of repeated vectors.
func (s *straightener) form(rule string, brackets ...word) []term {
	flat := slices.Concat(brackets...)
	parts, letters := pattern(brackets...)
	var key word
	for _, part := range parts {
		key = append(append(key, part...), 0)
	}
	inner := s.run.Nested()
	straight, known := s.patterns[string(key)]
	if !known && rule != twoBrackets && canSolve(s.run, len(flat)) && (len(brackets) > 1 || !slices.IsSorted(flat)) {
		straight, known = solve(s.run, term{brackets: parts})
	}
	if !known || s.run.Tracing() {
		if straight, known = straightenDistinct(inner, s.alphabet.appendDecoded(nil, letters), parts, s.list.limit); !known {
			s.list.count = s.list.limit
			return nil
		}
	}
	s.patterns[string(key)] = straight
	terms := make([]term, 0, len(straight))
	for _, p := range straight {
		t := term{coef: p.coef}
		for _, b := range p.brackets {
			var w word
			if w, t.squares = withoutSquares(respell(slices.Clone(b), letters), t.squares); len(w) > 1 {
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
	workers := make([]*straightener, parallel.Workers())
	return a.poly(run, byTerms(run, p, func(worker int, m Monomial) []term {
		if workers[worker] == nil {
			workers[worker] = &straightener{run: run, alphabet: a, patterns: map[string][]term{}}
		}
		if p.Len() > m.Degree() && canSolve(run, m.Degree()) { // a long sum is often nearly straight
			if terms, done := workers[worker].briefly(m); done {
				return terms
			}
		}
		return workers[worker].product(m, true)
	}))
}

// briefly straightens m by rewriting, and gives up after a small part of the time that solving would take.
func (s *straightener) briefly(m Monomial) (terms []term, done bool) {
	brief := *s
	brief.list = worklist{limit: 50 + int(math.Pow(3, float64(m.Degree())))/1000}
	terms = brief.product(m, false)
	return terms, !brief.list.gaveUp()
}

// product returns the straight form of the doubled brackets of m, if it may by solving for it at once.
func (s *straightener) product(m Monomial, maySolve bool) []term {
	var brackets []word
	for _, row := range m.Brackets() {
		brackets = append(brackets, s.alphabet.encode(row.Points()))
	}
	factors := slices.Collect(slices.Chunk(brackets, 1))
	parts, letters := pattern(brackets...)
	switch maySolve = maySolve && canSolve(s.run, m.Degree()); {
	case maySolve && repeats(letters) == 0:
		if terms, solved := solve(s.run, term{brackets: parts}); solved {
			return respellAll(terms, letters)
		}
	case maySolve && 2*repeats(letters) <= m.Degree():
		factors = [][]word{brackets}
	}
	terms := []term{{coef: number.Int(1)}}
	for _, factor := range factors {
		for _, u := range s.form("one bracket", factor...) {
			for i := 0; i < len(terms) && s.run.Err() == nil; i++ {
				s.push(terms[i], u)
			}
		}
		if terms = s.list.drain(s.run, s.rewrite); len(terms) == 0 {
			break
		}
	}
	return terms
}
