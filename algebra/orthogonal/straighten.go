package orthogonal

import (
	"math"
	"slices"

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

const (
	oneBracket  = "one bracket"
	twoBrackets = "two brackets"
)

// form returns the straight form of some brackets, but for the effect of repeated vectors. It records in the run how it is found.
func (s *straightener) form(run *steps.Run, rule string, brackets ...word) []term {
	flat := slices.Concat(brackets...)
	parts, letters := pattern(brackets...)
	var key word
	for _, part := range parts {
		key = append(append(key, part...), 0)
	}
	straight, known := s.patterns[string(key)]
	if !known && rule != twoBrackets && canSolve(s.run, len(flat)) && (len(brackets) > 1 || !slices.IsSorted(flat)) {
		straight, known = solve(s.run, term{brackets: parts})
	}
	if !known || run.Tracing() {
		if straight, known = straightenDistinct(run, s.alphabet.appendDecoded(nil, letters), parts, s.list.limit); !known {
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
	if run.Tracing() {
		half := number.Int(2).Pow(-len(brackets))
		distinct := alphabet(s.alphabet.appendDecoded(nil, letters))
		before, using := distinct.shown(straight...).Scale(half), []steps.Identity(nil)
		for _, p := range straight {
			for _, b := range p.brackets {
				using = append(using, s.alphabet.squaresOf(respell(slices.Clone(b), letters))...)
			}
		}
		newLedger(run, before).replace(steps.Step{Rule: squaresOut, Note: squaresAreScalars, Using: using}, before, s.alphabet.shown(terms...).Scale(half))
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

// overlap returns the place of the first of the last two neighbours whose tails overlap, or -1.
func overlap(brackets []word) int {
	for k := len(brackets) - 1; k > 0; k-- {
		if a, b := brackets[k-1], brackets[k]; a[len(a)-1] > b[1] {
			return k - 1
		}
	}
	return -1
}

// rewrite straightens two neighbours.
func (s *straightener) rewrite(t term) (finished bool) {
	k := overlap(t.brackets)
	if k < 0 {
		return true
	}
	pair := t.brackets[k : k+2]
	t.brackets = slices.Concat(t.brackets[:k], t.brackets[k+2:])
	for _, u := range s.form(s.run, twoBrackets, pair...) {
		s.push(t, u)
	}
	return false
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
		for _, u := range s.form(s.run, oneBracket, factor...) {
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
