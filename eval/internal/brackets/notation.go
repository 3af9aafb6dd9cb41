package brackets

import (
	"cmp"
	"errors"
	"fmt"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/eval/internal/roster"
	"alg/lang"
)

func (s *Space) entries(t *core.Thread, written []lang.Expr, env *core.Scope, split bool) ([]Entry, error) {
	entries := make([]Entry, 0, 4)
	for _, e := range written {
		var err error
		if entries, err = s.appendEntry(t, entries, e, env, split); err != nil {
			return nil, err
		}
	}
	return entries, nil
}

// row reads entries that must be points, or joins of points.
func (s *Space) row(t *core.Thread, written []lang.Expr, env *core.Scope, split bool) ([]bracket.Point, error) {
	entries, err := s.entries(t, written, env, split)
	if err != nil || len(written) == 0 {
		return nil, err
	}
	points, err := plainPoints(entries)
	return points, t.At(written[0].Position(), err)
}

func plainPoints(entries []Entry) ([]bracket.Point, error) {
	points := make([]bracket.Point, 0, len(entries))
	for _, e := range entries {
		if e.Compound == nil {
			points = append(points, e.point)
		} else if tree, ok := cayley.AsTree(e.Compound.Sum); ok && tree.Points() != nil {
			points = append(points, tree.Points()...)
		} else {
			return nil, errors.New("only named points can stand here")
		}
	}
	return points, nil
}

func (s *Space) bracket(t *core.Thread, e *lang.Bracket, env *core.Scope) (core.Value, error) {
	if !e.Tableau {
		if e.Commas {
			s.doubtCoordinates(t, e, false)
		}
		row, err := roster.RowOf(t, e.Rows[0], e.Commas, env)
		if err != nil {
			return nil, err
		}
		entries, err := s.entries(t, row, env, !e.Spaced)
		if err != nil {
			return nil, err
		}
		return s.BracketOf(t, entries)
	}
	var rows []bracket.Row
	for _, written := range e.Rows {
		written, err := roster.RowOf(t, written, e.Commas, env)
		if err != nil {
			return nil, err
		}
		points, err := s.row(t, written, env, !e.Spaced)
		if err = cmp.Or(err, s.fits(len(points))); err != nil {
			return nil, err
		}
		rows = append(rows, bracket.NewRow(points...))
	}
	return tableauRing{s}.Wrap(linear.Single(number.Int(1), bracket.NewTableau(rows...))), nil
}

func (s *Space) BracketOf(t *core.Thread, entries []Entry) (core.Value, error) {
	grade := 0
	for _, e := range entries {
		if grade++; e.Compound != nil {
			grade += e.Compound.Grade - 1
		}
	}
	if err := s.fits(grade); err != nil {
		return nil, err
	}
	if points, err := plainPoints(entries); err == nil {
		return BracketRing{s}.Wrap(bracket.Of(points...)), nil
	}
	join, err := s.Join(t, entries)
	if err != nil {
		return nil, err
	}
	e, err := s.Cayley().Bracket(t.Run, join.(Geometric).Sum)
	return CayleyRing{s, 0}.Wrap(e), err
}

func (s *Space) fits(points int) error {
	if s.size > 0 && points > s.size {
		return fmt.Errorf("a bracket in %s has at most %d points, not %d", s.Describe(), s.size, points)
	}
	return nil
}

// PointList reads an argument for several points: a word as in a bracket, words with spaces, or a list.
func (s *Space) PointList(t *core.Thread, e lang.Expr, env *core.Scope) ([]bracket.Point, error) {
	switch e := e.(type) {
	case *lang.List:
		return s.row(t, e.Elements, env, false)
	case *lang.Juxtaposition:
		row, err := roster.RowOf(t, e.Factors, false, env)
		if err != nil {
			return nil, err
		}
		if x, ok := row[0].(*core.Evaluated); ok && len(row) == 1 {
			return s.PointList(t, x, env)
		}
		return s.row(t, row, env, false)
	case *lang.Word:
		if _, isList := t.Variable(e.Text, env).(*core.List); !isList {
			entries, err := s.appendWord(t, nil, e, env, true)
			if err != nil {
				return nil, err
			}
			points, err := plainPoints(entries)
			return points, t.At(e.Pos, err)
		}
	}
	v, err := t.Eval(e, env)
	if err != nil {
		return nil, err
	}
	elements := []core.Value{v}
	if l, ok := v.(*core.List); ok {
		elements = l.Elements
	}
	var entries []Entry
	for _, element := range elements {
		if entries, err = s.appendValue(t, entries, element, e.Position(), false); err != nil {
			return nil, err
		}
	}
	points, err := plainPoints(entries)
	return points, t.At(e.Position(), err)
}

// OnePoint reads an argument for a single point.
func (s *Space) OnePoint(t *core.Thread, e lang.Expr, env *core.Scope) (bracket.Point, error) {
	points, err := s.row(t, []lang.Expr{s.Unbound(t, e, env)}, env, false)
	if err != nil {
		return bracket.Point{}, err
	}
	if len(points) != 1 {
		return bracket.Point{}, lang.Errorf(e.Position(), "expected one point, not %d", len(points))
	}
	return points[0], nil
}

// appendEntry appends the points of one entry of a bracket or of a list of points.
func (s *Space) appendEntry(t *core.Thread, entries []Entry, e lang.Expr, env *core.Scope, split bool) ([]Entry, error) {
	w, ok := e.(*lang.Word)
	if ok && !split {
		c, rest := s.Coefficient(t, w.Text, env)
		ok = c == nil || rest == ""
	}
	if ok {
		if v := t.Variable(w.Text, env); roster.StandsForPoints(v) {
			split = false
		}
		return s.appendWord(t, entries, w, env, split)
	}
	evaluate := t.Eval
	if _, element := e.(*core.Evaluated); !element && !isIndex(t, e, env) {
		evaluate = func(e lang.Expr, env *core.Scope) (core.Value, error) {
			return s.AmongElements(t, dividedPoints(e), env)
		}
	}
	v, err := evaluate(e, env)
	if err != nil {
		return nil, err
	}
	return s.appendValue(t, entries, v, e.Position(), false)
}
