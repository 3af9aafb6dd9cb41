package eval

import (
	"fmt"
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/lang"
)

// standsForPoints reports whether the value of a variable takes the variable's place in a bracket. Any other variable,
// such as p in [pqr] after p = [12][34], leaves its name to a point.
func standsForPoints(v value) bool {
	switch v := v.(type) {
	case point, unknown:
		return true
	case rational:
		return v.IsInt() && v.Sign() >= 0
	}
	return false
}

// pieces cuts a word into characters with their primes. Declared points and variables that hold points match first.
func (s *projective) pieces(t *thread, word string, env *scope) []string {
	pieces := make([]string, 0, len(word))
	for word != "" {
		piece := lang.FirstCharacter(word)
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

func (s *projective) pointWord(t *thread, w *lang.Word, env *scope) []lang.Expr {
	var pieces []lang.Expr
	for _, piece := range s.pieces(t, w.Text, env) {
		v := t.variable(piece, env)
		_, isNumber := v.(rational)
		if _, known := s.known[piece]; v == nil && known {
			pieces = append(pieces, &lang.Point{Pos: w.Pos, Name: piece})
		} else if standsForPoints(v) && !isNumber {
			pieces = append(pieces, &lang.Word{Pos: w.Pos, Text: piece})
		} else {
			return nil
		}
	}
	return pieces
}

// appendWord appends the points of a word. Unless split is set, the word is one point if it can be.
func (s *projective) appendWord(t *thread, entries []value, w *lang.Word, env *scope, split bool) ([]value, error) {
	_, known := s.known[w.Text]
	if v := t.variable(w.Text, env); standsForPoints(v) {
		return s.appendValue(t, entries, v, w.Pos, split)
	}
	if lang.FirstCharacter(w.Text) == w.Text || !split && (known || !s.declared) {
		p, err := s.named(t, w.Text)
		return append(entries, p), t.at(w.Pos, err)
	}
	pieces := s.pieces(t, w.Text, env)
	s.noteReading(t, w, pieces)
	for _, piece := range pieces {
		_, known := s.known[piece]
		if !split && !known && !standsForPoints(t.variable(piece, env)) {
			_, err := s.named(t, w.Text)
			return nil, t.at(w.Pos, err)
		}
		var err error
		if entries, err = s.appendWord(t, entries, &lang.Word{Pos: w.Pos, Text: piece}, env, false); err != nil {
			return nil, err
		}
	}
	return entries, nil
}

// noteReading says how a word was cut, where that is likely to surprise.
func (s *projective) noteReading(t *thread, w *lang.Word, pieces []string) {
	if len(pieces) > 100 {
		return
	}
	repeats := false
	for i, piece := range pieces {
		repeats = repeats || slices.Contains(pieces[:i], piece)
	}
	if !s.declared && repeats {
		t.note(w.Pos, "%s is read as the points %s, one of which repeats; spaces separate longer names", w.Text, strings.Join(pieces, " "))
	}
	if s.declared && lang.IsNumeral(w.Text) && len(pieces) > 1 && len(pieces) < len(w.Text) && !strings.Contains(w.Text, "0") {
		t.note(w.Pos, "%s is read as the points %s, since declared longer names match first", w.Text, strings.Join(pieces, " "))
	}
}

// appendValue appends the points for which a value stands. A digit word is read as if it were written in this place,
// and a computed integer is one point.
func (s *projective) appendValue(t *thread, entries []value, v value, pos lang.Pos, split bool) ([]value, error) {
	if !standsForPoints(v) {
		return nil, lang.Errorf(pos, "expected a point, not %s", describe(v))
	}
	switch v := v.(type) {
	case unknown:
		return s.appendWord(t, entries, v.Word, nil, split)
	case rational:
		if v.word != "" {
			return s.appendWord(t, entries, &lang.Word{Pos: pos, Text: v.word}, nil, split)
		}
		if v.BitLen() > 4*bracket.MaxName {
			return nil, lang.Errorf(pos, "this number is too long for the name of a point")
		}
		p, err := s.named(t, v.String())
		return append(entries, p), t.at(pos, err)
	}
	return append(entries, v), t.at(pos, sameSpace(v, point{space: s}))
}

// appendEntry appends the points of one entry of a bracket or of a list of points.
func (s *projective) appendEntry(t *thread, entries []value, e lang.Expr, env *scope, split bool) ([]value, error) {
	if w, ok := e.(*lang.Word); ok {
		if v := t.variable(w.Text, env); standsForPoints(v) {
			split = false
		}
		return s.appendWord(t, entries, w, env, split)
	}
	v, err := t.eval(e, env)
	if err != nil {
		return nil, err
	}
	return s.appendValue(t, entries, v, e.Position(), false)
}

func (s *projective) row(t *thread, written []lang.Expr, env *scope, split bool) ([]bracket.Point, error) {
	entries := make([]value, 0, len(written))
	for _, e := range written {
		var err error
		if entries, err = s.appendEntry(t, entries, e, env, split); err != nil {
			return nil, err
		}
	}
	return plainPoints(entries), nil
}

func plainPoints(entries []value) []bracket.Point {
	points := make([]bracket.Point, len(entries))
	for i, e := range entries {
		points[i] = e.(point).Point
	}
	return points
}

func (s *projective) bracket(t *thread, e *lang.Bracket, env *scope) (value, error) {
	var rows []bracket.Row
	for _, written := range e.Rows {
		points, err := s.row(t, written, env, !e.Spaced)
		if err != nil {
			return nil, err
		}
		if err := s.fits(len(points)); err != nil {
			return nil, err
		}
		if !e.Tableau {
			return bracketRing{s}.wrap(bracket.Of(points...)), nil
		}
		rows = append(rows, bracket.NewRow(points...))
	}
	return tableauRing{s}.wrap(linear.Single(number.Int(1), bracket.NewTableau(rows...))), nil
}

func (s *projective) fits(points int) error {
	if s.size > 0 && points > s.size {
		return fmt.Errorf("a bracket in %s has at most %d points, not %d", s.describe(), s.size, points)
	}
	return nil
}

// pointList reads an argument for several points: a word as in a bracket, words with spaces, or a list.
func (s *projective) pointList(t *thread, e lang.Expr, env *scope) ([]bracket.Point, error) {
	switch e := e.(type) {
	case *lang.List:
		return s.row(t, e.Elements, env, false)
	case *lang.Juxtaposition:
		return s.row(t, e.Factors, env, false)
	case *lang.Word:
		if _, isList := t.variable(e.Text, env).(*list); !isList {
			entries, err := s.appendWord(t, nil, e, env, true)
			if err != nil {
				return nil, err
			}
			return plainPoints(entries), nil
		}
	}
	v, err := t.eval(e, env)
	if err != nil {
		return nil, err
	}
	elements := []value{v}
	if l, ok := v.(*list); ok {
		elements = l.elements
	}
	var entries []value
	for _, element := range elements {
		if entries, err = s.appendValue(t, entries, element, e.Position(), false); err != nil {
			return nil, err
		}
	}
	return plainPoints(entries), nil
}

// onePoint reads an argument for a single point.
func (s *projective) onePoint(t *thread, e lang.Expr, env *scope) (bracket.Point, error) {
	points, err := s.row(t, []lang.Expr{e}, env, false)
	if err != nil {
		return bracket.Point{}, err
	}
	if len(points) != 1 {
		return bracket.Point{}, lang.Errorf(e.Position(), "expected one point, not %d", len(points))
	}
	return points[0], nil
}
