package eval

import (
	"cmp"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/lang"
)

// entry is what stands in one place of a bracket: a point, or any other element of positive grade.
type entry struct {
	point    bracket.Point
	compound *geometric
}

// standsForPoints reports whether the value of a variable takes the variable's place in a bracket. Any other variable,
// such as p in [pqr] after p = [12][34], leaves its name to a point.
func standsForPoints(v value) bool {
	switch v := v.(type) {
	case geometric:
		return v.grade > 0
	case unknown, vectorial:
		return true
	case rational:
		return v.IsInt() && v.Sign() >= 0
	}
	return false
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
func (s *projective) appendWord(t *thread, entries []entry, w *lang.Word, env *scope, split bool) ([]entry, error) {
	_, known := s.known[w.Text]
	if v := t.variable(w.Text, env); v != nil && (standsForPoints(v) || !split || len(s.pieces(t, w.Text, env)) == 1 || isList(v)) {
		s.doubtName(t, w, env)
	}
	if v := t.variable(w.Text, env); standsForPoints(v) {
		return s.appendValue(t, entries, v, w.Pos, split)
	}
	if lang.FirstCharacter(w.Text) == w.Text || !split && (known || !s.declared) {
		p, err := s.named(t, w.Text)
		return append(entries, entry{point: p}), t.at(w.Pos, err)
	}
	pieces := s.pieces(t, w.Text, env)
	if len(pieces) == 1 {
		p, err := s.named(t, w.Text)
		return append(entries, entry{point: p}), t.at(w.Pos, err)
	}
	s.noteReading(t, w, pieces)
	for _, piece := range pieces {
		_, known := s.known[piece]
		if !split && !known && respelt(piece) == "" && !standsForPoints(t.variable(piece, env)) {
			_, err := s.named(t, w.Text)
			return nil, t.at(w.Pos, err)
		}
		var err error
		if entries, err = s.appendWord(t, entries, &lang.Word{Pos: w.Pos, Text: piece}, env, false); err != nil || t.run.Err() != nil {
			return nil, cmp.Or(err, t.run.Err())
		}
	}
	return entries, nil
}

// appendValue appends the points for which a value stands. A digit word is read as if it were written in this place,
// and a computed integer is one point.
func (s *projective) appendValue(t *thread, entries []entry, v value, pos lang.Pos, split bool) ([]entry, error) {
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
		if v.literal {
			t.doubt(pos, "this is the point %v, by arithmetic on numbers; a sum of points is written as @4 + @6", v.Rat)
		}
		p, err := s.named(t, v.String())
		return append(entries, entry{point: p}), t.at(pos, err)
	}
	g, ok := v.(geometric)
	if !ok {
		return nil, t.at(pos, belongs(v, s))
	}
	e := entry{compound: &g}
	if tree, ok := cayley.AsTree(g.sum); ok && tree.Op == cayley.OpPoint {
		e = entry{point: tree.Point}
	}
	return append(entries, e), t.at(pos, belongs(g, s))
}

// appendEntry appends the points of one entry of a bracket or of a list of points.
func (s *projective) appendEntry(t *thread, entries []entry, e lang.Expr, env *scope, split bool) ([]entry, error) {
	if w, ok := e.(*lang.Word); ok {
		if v := t.variable(w.Text, env); standsForPoints(v) {
			split = false
		}
		return s.appendWord(t, entries, w, env, split)
	}
	evaluate := t.eval
	if _, element := e.(*evaluated); !element && !t.isIndex(e, env) {
		evaluate = func(e lang.Expr, env *scope) (value, error) { return s.points(t, dividedPoints(e), env) }
	}
	v, err := evaluate(e, env)
	if err != nil {
		return nil, err
	}
	return s.appendValue(t, entries, v, e.Position(), false)
}
