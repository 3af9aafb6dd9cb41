package brackets

import (
	"cmp"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/eval/internal/core"
	"alg/eval/internal/roster"
	"alg/lang"
)

// Entry is what stands in one place of a bracket: a point, or any other element of positive grade.
type Entry struct {
	point    bracket.Point
	Compound *Geometric
}

func (s *Space) ElementsOf(t *core.Thread, w *lang.Word, env *core.Scope) []lang.Expr {
	var pieces []lang.Expr
	for _, piece := range s.Pieces(t, w.Text, env) {
		v := t.Variable(piece, env)
		_, isNumber := v.(core.Rational)
		if _, known := s.Known[piece]; v == nil && known {
			pieces = append(pieces, &lang.Point{Pos: w.Pos, Name: piece})
		} else if roster.StandsForPoints(v) && !isNumber {
			pieces = append(pieces, &lang.Word{Pos: w.Pos, Text: piece})
		} else {
			return nil
		}
	}
	return pieces
}

// appendWord appends the points of a word. Unless split is set, the word is one point if it can be.
func (s *Space) appendWord(t *core.Thread, entries []Entry, w *lang.Word, env *core.Scope, split bool) ([]Entry, error) {
	_, known := s.Known[w.Text]
	if err := checkNamed(t.Variable(w.Text, env), w.Pos); err != nil && !known && core.Belongs(t.Variable(w.Text, env), s) == nil {
		return nil, err
	}
	if v := t.Variable(w.Text, env); v != nil && (roster.StandsForPoints(v) || !split || len(s.Pieces(t, w.Text, env)) == 1 || core.IsList(v)) {
		s.DoubtName(t, w, env)
	}
	if v := t.Variable(w.Text, env); roster.StandsForPoints(v) {
		return s.appendValue(t, entries, v, w.Pos, split)
	}
	if lang.FirstCharacter(w.Text) == w.Text || !split && (known || !s.Declared) {
		p, err := s.Named(t, w.Text)
		return append(entries, Entry{point: p}), t.At(w.Pos, err)
	}
	pieces := s.Pieces(t, w.Text, env)
	if len(pieces) == 1 {
		p, err := s.Named(t, w.Text)
		return append(entries, Entry{point: p}), t.At(w.Pos, err)
	}
	s.NoteReading(t, w, pieces)
	for _, piece := range pieces {
		_, known := s.Known[piece]
		if !split && !known && core.Respelt(piece) == "" && !roster.StandsForPoints(t.Variable(piece, env)) {
			_, err := s.Named(t, w.Text)
			return nil, t.At(w.Pos, err)
		}
		var err error
		if entries, err = s.appendWord(t, entries, &lang.Word{Pos: w.Pos, Text: piece}, env, false); err != nil || t.Run.Err() != nil {
			return nil, cmp.Or(err, t.Run.Err())
		}
	}
	return entries, nil
}

// appendValue appends the points for which a value stands. A digit word is read as if it were written in this place,
// and a computed integer is one point.
func (s *Space) appendValue(t *core.Thread, entries []Entry, v core.Value, pos lang.Pos, split bool) ([]Entry, error) {
	if !roster.StandsForPoints(v) {
		return nil, cmp.Or(checkNamed(v, pos), error(lang.Errorf(pos, "expected a point, not %s", core.Describe(v))))
	}
	switch v := v.(type) {
	case core.Unknown:
		return s.appendWord(t, entries, v.Word, nil, split)
	case core.Rational:
		if v.Word != "" {
			return s.appendWord(t, entries, &lang.Word{Pos: pos, Text: v.Word}, nil, split)
		}
		if v.BitLen() > 4*bracket.MaxName {
			return nil, lang.Errorf(pos, "this number is too long for the name of a point")
		}
		if v.Literal {
			t.Doubt(pos, "this is the point %v, by arithmetic on numbers; a sum of points is written as @4 + @6", v.Rat)
		}
		p, err := s.Named(t, v.String())
		return append(entries, Entry{point: p}), t.At(pos, err)
	}
	g, ok := v.(Geometric)
	if !ok {
		return nil, t.At(pos, core.Belongs(v, s))
	}
	e := Entry{Compound: &g}
	if tree, ok := cayley.AsTree(g.Sum); ok && tree.Op == cayley.OpPoint {
		e = Entry{point: tree.Point}
	}
	return append(entries, e), t.At(pos, core.Belongs(g, s))
}

// Order is that of the names of two points, of which one may be given by its number.
func (g Geometric) Order(t *core.Thread, x, y core.Value) (sign int, ok bool, err error) {
	var entries []Entry
	for _, v := range [2]core.Value{x, y} {
		if !roster.StandsForPoints(v) {
			return 0, false, nil
		}
		if entries, err = g.Space.appendValue(t, entries, v, t.Pos, false); err != nil {
			return 0, false, err
		}
	}
	return entries[0].point.Compare(entries[1].point), len(entries) == 2 && entries[0].Compound == nil && entries[1].Compound == nil, nil
}

// Join returns the join of one or more entries.
func (s *Space) Join(t *core.Thread, entries []Entry) (join core.Value, err error) {
	for _, e := range entries {
		var next core.Value
		if e.Compound == nil {
			next = s.point(e.point)
		} else {
			next = *e.Compound
		}
		if join == nil {
			join = next
		} else if join, err = t.Binary(lang.Join, join, next); err != nil {
			return nil, err
		}
	}
	return join, nil
}
