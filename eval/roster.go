package eval

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/lang"
)

// roster holds the names of the points or vectors of a space.
type roster struct {
	noun     string
	known    map[string]knownPoint
	declared bool // there has been a declaration, so unknown names are errors
	longest  int  // the length of the longest declared name
}

func newRoster(noun string) roster { return roster{noun: noun, known: map[string]knownPoint{}} }

type knownPoint struct {
	bracket.Point
	declared bool
}

func (s *roster) names() []string {
	return slices.DeleteFunc(slices.Collect(maps.Keys(s.known)), lang.IsNumeral)
}

func (s *roster) howToDeclare(name string) string {
	return "bind it with " + name + " = ..., or declare it with " + s.noun + "s " + name
}

func (s *roster) declare(t *thread, keyword, name string) error {
	if keyword != s.noun+"s" {
		return &hinted{"this space has " + s.noun + "s, not " + keyword, "vectors belong to use orthogonal, and points to use plane and its like"}
	}
	if s.known[name].declared {
		return &hinted{"the " + s.noun + " " + name + " is already declared", "a use statement starts afresh"}
	}
	p, err := bracket.NewPoint(name)
	if err != nil {
		return err
	}
	store(t, s.known, name, knownPoint{p, true})
	assign(t, &s.declared, true)
	assign(t, &s.longest, max(s.longest, len(name)))
	return nil
}

// named returns the point of that name, which introduces itself until there is a declaration.
func (s *roster) named(t *thread, name string) (bracket.Point, error) {
	if p, found := s.known[name]; found {
		return p.Point, nil
	}
	if twin, found := s.known[respelt(name)]; found && s.declared {
		return twin.Point, nil
	} else if found {
		t.note(t.pos, "%s and %v are two %ss, though they look the same when typeset", name, twin.Point, s.noun)
	}
	if s.declared {
		names := slices.SortedFunc(maps.Values(s.known), func(p, q knownPoint) int { return p.Compare(q.Point) })
		hint := strings.Trim(fmt.Sprint(names[:min(len(names), 20)]), "[]")
		if len(names) > 20 {
			hint += " ..."
		}
		return bracket.Point{}, &hinted{"unknown " + s.noun + " " + shortened(name), "the " + s.noun + "s are " + hint}
	}
	p, err := bracket.NewPoint(name)
	if err == nil {
		store(t, s.known, name, knownPoint{Point: p})
	}
	return p, err
}

// pieces cuts a word into characters with their primes, and a letter with _1. Declared points and variables that hold points match first.
func (s *roster) pieces(t *thread, word string, env *scope) []string {
	pieces := make([]string, 0, len(word))
	for word != "" {
		piece := lang.FirstCharacter(word)
		if rest := word[len(piece):]; len(rest) > 1 && rest[0] == '_' && lang.IsNumeral(rest[1:2]) && leadingDigits(piece) == "" {
			piece += "_" + lang.FirstCharacter(rest[1:])
		}
		longest := s.longest
		if leadingDigits(piece) == "" {
			longest = max(longest, 16)
		}
		for n := min(longest, len(word)); n > len(piece); n-- {
			if n < len(word) && word[n] == '\'' {
				continue
			}
			v := t.variable(word[:n], env)
			if _, index := v.(rational); s.known[word[:n]].declared || standsForPoints(v) && (!index || n == len(word)) {
				piece = word[:n]
			}
		}
		pieces, word = append(pieces, piece), word[len(piece):]
	}
	return pieces
}

// noteReading says how a word was cut, where that is likely to surprise.
func (s *roster) noteReading(t *thread, w *lang.Word, pieces []string) {
	if len(pieces) > 100 {
		return
	}
	repeats := false
	for i, piece := range pieces {
		repeats = repeats || slices.Contains(pieces[:i], piece)
	}
	if !s.declared && repeats {
		t.doubt(w.Pos, "%s is read as the points %s, one of which repeats; spaces separate longer names", w.Text, strings.Join(pieces, " "))
	}
	if s.declared && lang.IsNumeral(w.Text) && len(pieces) > 1 && len(pieces) < len(w.Text) && !strings.Contains(w.Text, "0") {
		t.doubt(w.Pos, "%s is read as the points %s, since declared longer names match first", w.Text, strings.Join(pieces, " "))
	}
}

// doubtName gives a note where a name is taken for a point although it is bound, or for its value although it is a point.
func (s *roster) doubtName(t *thread, w *lang.Word, env *scope) {
	v := t.variable(w.Text, env)
	if v == nil {
		return
	}
	_, known := s.known[w.Text]
	switch local := env.find(w.Text) != nil; {
	case standsForPoints(v) && known && !local:
		t.doubt(w.Pos, "%s stands for the value that it is bound to; the %s of that name is @%[1]s", w.Text, s.noun)
	case standsForPoints(v):
	case isList(v):
		t.doubt(w.Pos, "%s is bound to a list, so here it only names a %s, as @%[1]s would say; the elements are %[1]s[1] and so on, and at(x, %[1]s -> ...) puts in coordinates", w.Text, s.noun)
	case local || isNumber(v):
		t.doubt(w.Pos, "%s is bound to %s, which is no %s, so here it only names one, as @%[1]s would say", w.Text, describe(v), s.noun)
	}
}

// unbound returns a word that is bound to something else than points as the name after @, and anything else as it is.
func (s *roster) unbound(t *thread, e lang.Expr, env *scope) lang.Expr {
	if w, ok := e.(*lang.Word); ok {
		_, known := s.known[w.Text]
		if v := t.variable(w.Text, env); v != nil && !standsForPoints(v) && known {
			return &lang.Point{Pos: w.Pos, Name: w.Text}
		}
	}
	return e
}

// rowOf returns the entries of a bracket, in which an element of a list, as L[1], is one.
func (t *thread) rowOf(written []lang.Expr, commas bool, env *scope) ([]lang.Expr, error) {
	if !commas {
		return t.attach(written, env, t.selected)
	}
	row := slices.Clone(written)
	for i, e := range row {
		if side, ok := e.(*lang.Juxtaposition); ok {
			factors, err := t.attach(side.Factors, env, t.selected)
			if err != nil {
				return nil, err
			}
			row[i] = lang.Juxtaposed(factors...)
		}
	}
	return row, nil
}
