package eval

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"alg/lang"
)

// space is what "use" starts: it gives names and notation their meaning. Spaces are compared by identity.
type space interface {
	// describe names the space in a message.
	describe() string
	// element returns the point or generator of that name, or nil.
	element(name string) value
	// names lists the elements, for completion and hints.
	names() []string
	// howToDeclare is the hint for an unknown name.
	howToDeclare(name string) string
	// read evaluates a bracket, a tensor, a name after @, a meet or a join. It returns nil, nil to leave that to others.
	read(t *thread, e lang.Expr, env *scope) (value, error)
}

// What a space can also do.
type (
	// declarable takes "points" or "vectors" statements.
	declarable interface {
		declare(t *thread, keyword, name string) error
	}

	// constructible takes "point" statements.
	constructible interface {
		construct(t *thread, s *lang.Construct, env *scope) error
	}

	// wary gives a note where a statement, or arithmetic on plain numbers, may have been meant in the space's own sense.
	wary interface {
		doubtNumbers(t *thread, e lang.Expr)
		doubtStatement(t *thread, s lang.Statement, env *scope)
	}
	// subscripting has elements that are named by a word and a number in square brackets, as x[1].
	subscripting interface {
		// subscripted returns the word with the number written into it.
		subscripted(t *thread, w *lang.Word, b *lang.Bracket, env *scope) (*lang.Word, error)
	}
	// abbreviating reads more in a word than the names of its elements.
	abbreviating interface {
		// abbreviation returns what a piece of a word stands for, or nil.
		abbreviation(piece string, pos lang.Pos) lang.Expr
	}
	// pointed reads digits as points where only points make sense.
	pointed interface {
		// pointWord returns the pieces of a word if they are all known points, and otherwise nil.
		pointWord(t *thread, w *lang.Word, env *scope) []lang.Expr
		// points evaluates e where only points, lines and so on make sense.
		points(t *thread, e lang.Expr, env *scope) (value, error)
	}
)

// spaceValue is what the built-ins after "use" give.
type spaceValue struct{ space }

func (spaceValue) kind() string { return "space" }

func (s spaceValue) tree(*printing) lang.Expr { return &lang.String{Text: s.describe()} }

func (t *thread) use(s *lang.Use, env *scope) error {
	entry := t.table.spaces[s.Space.Name]
	if entry == nil {
		return lang.Errorf(s.Space.Pos, "unknown space %s", s.Space.Name).WithHint(oneOf(s.Space.Name, slices.Sorted(maps.Keys(t.table.spaces))))
	}
	v, err := entry.call(t, s.Space, env)
	if err != nil {
		return t.at(s.Space.Pos, err)
	}
	assign(t, &t.space, v.(spaceValue).space)
	for _, name := range t.space.names() {
		t.hide(name)
	}
	return nil
}

// hide lets a new element of the space take its name from an older global.
func (t *thread) hide(name string) {
	if b, bound := t.globals[name]; bound {
		t.bind(name, binding{b.value, t.space})
	}
}

func (t *thread) declare(s *lang.Declare, env *scope) error {
	d, ok := t.space.(declarable)
	if !ok {
		return fmt.Errorf("%s cannot be declared in %s", s.Keyword, t.space.describe())
	}
	for k, written := range s.Names {
		if written.First.Text == "on" && 0 < k && k < len(s.Names)-1 {
			t.doubt(written.First.Pos, `this declares the name "on"; a point on a line is constructed by "point", without an s`)
		}
		names, err := t.namesOf(written, env)
		for i := 0; i < len(names) && err == nil; i++ {
			if err = t.run.Err(); err == nil {
				err = d.declare(t, s.Keyword, names[i])
			}
			t.hide(names[i])
		}
		if err != nil {
			return t.at(written.First.Pos, err)
		}
	}
	return nil
}

// namesOf spells out 1..6, a1..a9, 1'..4', A..F, and with a numeric expression at the end 1..n or a1..(2n).
func (t *thread) namesOf(written lang.Names, env *scope) ([]string, error) {
	if written.Last == nil {
		return []string{written.First.Text}, nil
	}
	stem, from, primes := cutName(written.First.Text)
	var lastStem, to, lastPrimes string
	if w, ok := written.Last.(*lang.Word); ok {
		lastStem, to, lastPrimes = cutName(w.Text)
	}
	if a, b := []rune(stem), []rune(lastStem); from == "" && to == "" && len(a) == 1 && len(b) == 1 && primes == lastPrimes {
		return letterRange(a[0], b[0], primes)
	}
	if from != "" && (to == "" || stem != lastStem || primes != lastPrimes) {
		v, err := t.eval(written.Last, env)
		if err != nil {
			return nil, err
		}
		to = describe(v)
	}
	first, errFirst := strconv.Atoi(from)
	last, errLast := strconv.Atoi(to)
	if errFirst != nil || errLast != nil || last < first {
		return nil, &hinted{"these names make no range", "write 1..6, a1..a9 or A..F"}
	}
	if err := t.run.Reserve(float64(last-first), 256); err != nil {
		return nil, err
	}
	var names []string
	for n := first; n <= last && t.run.Err() == nil; n++ {
		names = append(names, stem+strconv.Itoa(n)+primes)
	}
	return names, t.run.Err()
}

func letterRange(from, to rune, primes string) ([]string, error) {
	var names []string
	for r := from; r <= to; r++ {
		if !unicode.IsLetter(r) {
			break
		}
		if r != 'ς' {
			names = append(names, string(r)+primes)
		}
		if r == to {
			return names, nil
		}
	}
	return nil, &hinted{"these letters make no range", "write A..F"}
}

func cutName(name string) (stem, digits, primes string) {
	bare := strings.TrimRight(name, "'")
	stem = strings.TrimRight(bare, "0123456789")
	return stem, bare[len(stem):], name[len(bare):]
}
