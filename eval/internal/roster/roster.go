// Package roster holds the names of the points or vectors of a space, and reads and writes rows of them.
package roster

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/lang"
)

// Roster holds the names of the points or vectors of a space.
type Roster struct {
	noun     string
	Known    map[string]KnownPoint
	Declared bool // there has been a declaration, so unknown names are errors
	longest  int  // the length of the longest declared name
}

// New returns an empty roster of points or of vectors.
func New(noun string) Roster { return Roster{noun: noun, Known: map[string]KnownPoint{}} }

// KnownPoint is a point that has been declared, or has introduced itself.
type KnownPoint struct {
	bracket.Point
	Declared bool
}

func (s *Roster) Names() []string {
	return slices.DeleteFunc(slices.Collect(maps.Keys(s.Known)), lang.IsNumeral)
}

func (s *Roster) HowToDeclare(name string) string {
	return "bind it with " + name + " = ..., or declare it with " + s.noun + "s " + name
}

func (s *Roster) Declare(t *core.Thread, keyword, name string) error {
	if keyword != s.noun+"s" {
		return &core.Hinted{Message: "this space has " + s.noun + "s, not " + keyword, Hint: "vectors belong to use orthogonal, and points to use plane and its like"}
	}
	if s.Known[name].Declared {
		return &core.Hinted{Message: "the " + s.noun + " " + name + " is already declared", Hint: "a use statement starts afresh"}
	}
	p, err := bracket.NewPoint(name)
	if err = cmp.Or(err, t.Free(name, "a "+s.noun)); err != nil {
		return err
	}
	core.Store(t, s.Known, name, KnownPoint{p, true})
	core.Assign(t, &s.Declared, true)
	core.Assign(t, &s.longest, max(s.longest, len(name)))
	return nil
}

// Named returns the point of that name, which introduces itself until there is a declaration.
func (s *Roster) Named(t *core.Thread, name string) (bracket.Point, error) {
	if p, found := s.Known[name]; found {
		return p.Point, nil
	}
	if err := t.Free(name, "a "+s.noun); err != nil {
		return bracket.Point{}, err
	}
	if twin, found := s.Known[core.Respelt(name)]; found && s.Declared {
		return twin.Point, nil
	} else if found {
		t.Note(t.Pos, "%s and %v are two %ss, though they look the same when typeset", name, twin.Point, s.noun)
	}
	if s.Declared {
		names := slices.SortedFunc(maps.Values(s.Known), func(p, q KnownPoint) int { return p.Compare(q.Point) })
		hint := strings.Trim(fmt.Sprint(names[:min(len(names), 20)]), "[]")
		if len(names) > 20 {
			hint += " ..."
		}
		return bracket.Point{}, &core.Hinted{Message: "unknown " + s.noun + " " + core.Shortened(name), Hint: "the " + s.noun + "s are " + hint}
	}
	p, err := bracket.NewPoint(name)
	if err == nil {
		core.Store(t, s.Known, name, KnownPoint{Point: p})
	}
	return p, err
}

// Pieces cuts a word into characters with their primes, and a letter with _1. Declared points and variables that hold points match first.
func (s *Roster) Pieces(t *core.Thread, word string, env *core.Scope) []string {
	return s.AppendPieces(make([]string, 0, len(word)), t, word, env)
}

// AppendPieces appends those of [Roster.Pieces].
func (s *Roster) AppendPieces(pieces []string, t *core.Thread, word string, env *core.Scope) []string {
	for word != "" {
		piece := lang.FirstCharacter(word)
		if rest := word[len(piece):]; len(rest) > 1 && rest[0] == '_' && lang.IsNumeral(rest[1:2]) && core.LeadingDigits(piece) == "" {
			piece += "_" + lang.FirstCharacter(rest[1:])
		}
		longest := s.longest
		if core.LeadingDigits(piece) == "" {
			longest = max(longest, 16)
		}
		for n := min(longest, len(word)); n > len(piece); n-- {
			if n < len(word) && word[n] == '\'' {
				continue
			}
			v := t.Variable(word[:n], env)
			if _, index := v.(core.Rational); n <= s.longest && s.Known[word[:n]].Declared || StandsForPoints(v) && (!index || n == len(word)) {
				piece = word[:n]
			}
		}
		pieces, word = append(pieces, piece), word[len(piece):]
	}
	return pieces
}

// NoteReading says how a word was cut, where that is likely to surprise.
func (s *Roster) NoteReading(t *core.Thread, w *lang.Word, pieces []string) {
	if len(pieces) > 100 {
		return
	}
	repeats := false
	for i, piece := range pieces {
		repeats = repeats || slices.Contains(pieces[:i], piece)
	}
	if !s.Declared && repeats {
		t.Doubt(w.Pos, "%s is read as the points %s, one of which repeats; spaces separate longer names", w.Text, strings.Join(pieces, " "))
	}
	if s.Declared && lang.IsNumeral(w.Text) && len(pieces) > 1 && len(pieces) < len(w.Text) && !strings.Contains(w.Text, "0") {
		t.Doubt(w.Pos, "%s is read as the points %s, since declared longer names match first", w.Text, strings.Join(pieces, " "))
	}
}

// DoubtName gives a note where a name is taken for a point although it is bound, or for its value although it is a point.
func (s *Roster) DoubtName(t *core.Thread, w *lang.Word, env *core.Scope) {
	v := t.Variable(w.Text, env)
	if v == nil || t.IsParameter(w.Text) {
		return
	}
	_, known := s.Known[w.Text]
	switch local := env.Find(w.Text) != nil; {
	case StandsForPoints(v) && known && !local:
		t.Doubt(w.Pos, "%s stands for the value that it is bound to; the %s of that name is @%[1]s", w.Text, s.noun)
	case StandsForPoints(v):
	case core.IsList(v):
		t.Doubt(w.Pos, "%s is bound to a list, so here it only names a %s, as @%[1]s would say; the elements are %[1]s[1] and so on, and at(x, %[1]s -> ...) puts in coordinates", w.Text, s.noun)
	case local || core.IsNumber(v):
		t.Doubt(w.Pos, "%s is bound to %s, which is no %s, so here it only names one, as @%[1]s would say", w.Text, core.Describe(v), s.noun)
	}
}

// Unbound returns a word that is bound to something else than points as the name after @, and anything else as it is.
func (s *Roster) Unbound(t *core.Thread, e lang.Expr, env *core.Scope) lang.Expr {
	if w, ok := e.(*lang.Word); ok {
		_, known := s.Known[w.Text]
		if v := t.Variable(w.Text, env); v != nil && !StandsForPoints(v) && known {
			return &lang.Point{Pos: w.Pos, Name: w.Text}
		}
	}
	return e
}

// RowOf returns the entries of a bracket, in which an element of a list, as L[1], is one.
func RowOf(t *core.Thread, written []lang.Expr, commas bool, env *core.Scope) ([]lang.Expr, error) {
	if !commas {
		return t.Selections(written, env)
	}
	row := slices.Clone(written)
	for i, e := range row {
		if side, ok := e.(*lang.Juxtaposition); ok {
			factors, err := t.Selections(side.Factors, env)
			if err != nil {
				return nil, err
			}
			row[i] = lang.Juxtaposed(factors...)
		}
	}
	return row, nil
}

// pointlike is a value that may take the place of a variable in a bracket.
type pointlike interface {
	StandsForPoints() bool
}

// StandsForPoints reports whether the value of a variable takes the variable's place in a bracket. Any other variable,
// such as p in [pqr] after p = [12][34], leaves its name to a point.
func StandsForPoints(v core.Value) bool {
	switch v := v.(type) {
	case pointlike:
		return v.StandsForPoints()
	case core.Unknown:
		return true
	case core.Rational:
		return v.IsInt() && v.Sign() >= 0
	}
	return false
}

// Coefficient parts a word such as 2λA into the product of its digits and parameters, and the rest. The product is nil if the word
// starts with no parameter.
func (s *Roster) Coefficient(t *core.Thread, word string, env *core.Scope) (product core.Value, rest string) {
	digits := core.LeadingDigits(word)
	c, rest := number.Int(1), word[len(digits):]
	for n := min(len(rest), bracket.MaxName); n > 0; n-- {
		if _, known := s.Known[rest[:n]]; known {
			break
		}
		if r, ok := t.Variable(rest[:n], env).(core.Rational); ok && r.HasParameters() && (n == len(rest) || rest[n] != '\'') {
			c, rest = c.Mul(r.Rat), rest[n:]
			n = min(len(rest), bracket.MaxName) + 1
		}
	}
	if len(digits)+len(rest) == len(word) {
		return nil, word
	} else if k, ok := number.Parse(digits); ok {
		c = c.Mul(k)
	}
	return core.Rational{Rat: c}, rest
}
