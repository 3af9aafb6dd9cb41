package eval

import (
	"cmp"
	"errors"
	"fmt"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/lang"
)

func (s *projective) entries(t *thread, written []lang.Expr, env *scope, split bool) ([]entry, error) {
	entries := make([]entry, 0, 4)
	for _, e := range written {
		var err error
		if entries, err = s.appendEntry(t, entries, e, env, split); err != nil {
			return nil, err
		}
	}
	return entries, nil
}

// row reads entries that must be points, or joins of points.
func (s *projective) row(t *thread, written []lang.Expr, env *scope, split bool) ([]bracket.Point, error) {
	entries, err := s.entries(t, written, env, split)
	if err != nil || len(written) == 0 {
		return nil, err
	}
	points, err := plainPoints(entries)
	return points, t.at(written[0].Position(), err)
}

func plainPoints(entries []entry) ([]bracket.Point, error) {
	points := make([]bracket.Point, 0, len(entries))
	for _, e := range entries {
		if e.compound == nil {
			points = append(points, e.point)
		} else if tree, ok := cayley.AsTree(e.compound.sum); ok && tree.Points() != nil {
			points = append(points, tree.Points()...)
		} else {
			return nil, errors.New("only named points can stand here")
		}
	}
	return points, nil
}

func (s *projective) bracket(t *thread, e *lang.Bracket, env *scope) (value, error) {
	if !e.Tableau {
		if e.Commas {
			s.doubtCoordinates(t, e, false)
		}
		row, err := t.rowOf(e.Rows[0], e.Commas, env)
		if err != nil {
			return nil, err
		}
		entries, err := s.entries(t, row, env, !e.Spaced)
		if err != nil {
			return nil, err
		}
		return s.bracketOf(t, entries)
	}
	var rows []bracket.Row
	for _, written := range e.Rows {
		written, err := t.rowOf(written, e.Commas, env)
		if err != nil {
			return nil, err
		}
		points, err := s.row(t, written, env, !e.Spaced)
		if err = cmp.Or(err, s.fits(len(points))); err != nil {
			return nil, err
		}
		rows = append(rows, bracket.NewRow(points...))
	}
	return tableauRing{s}.wrap(linear.Single(number.Int(1), bracket.NewTableau(rows...))), nil
}

func (s *projective) bracketOf(t *thread, entries []entry) (value, error) {
	grade := 0
	for _, e := range entries {
		if grade++; e.compound != nil {
			grade += e.compound.grade - 1
		}
	}
	if err := s.fits(grade); err != nil {
		return nil, err
	}
	if points, err := plainPoints(entries); err == nil {
		return bracketRing{s}.wrap(bracket.Of(points...)), nil
	}
	join, err := s.join(t, entries)
	if err != nil {
		return nil, err
	}
	e, err := s.cayley().Bracket(t.run, join.(geometric).sum)
	return cayleyRing{s, 0}.wrap(e), err
}

// join returns the join of one or more entries.
func (s *projective) join(t *thread, entries []entry) (join value, err error) {
	for _, e := range entries {
		var next value
		if e.compound == nil {
			next = s.point(e.point)
		} else {
			next = *e.compound
		}
		if join == nil {
			join = next
		} else if join, err = t.binary(lang.Join, join, next); err != nil {
			return nil, err
		}
	}
	return join, nil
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
		row, err := t.rowOf(e.Factors, false, env)
		if err != nil {
			return nil, err
		}
		if x, ok := row[0].(*evaluated); ok && len(row) == 1 {
			return s.pointList(t, x, env)
		}
		return s.row(t, row, env, false)
	case *lang.Word:
		if _, isList := t.variable(e.Text, env).(*list); !isList {
			entries, err := s.appendWord(t, nil, e, env, true)
			if err != nil {
				return nil, err
			}
			points, err := plainPoints(entries)
			return points, t.at(e.Pos, err)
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
	var entries []entry
	for _, element := range elements {
		if entries, err = s.appendValue(t, entries, element, e.Position(), false); err != nil {
			return nil, err
		}
	}
	points, err := plainPoints(entries)
	return points, t.at(e.Position(), err)
}

// onePoint reads an argument for a single point.
func (s *projective) onePoint(t *thread, e lang.Expr, env *scope) (bracket.Point, error) {
	points, err := s.row(t, []lang.Expr{s.unbound(t, e, env)}, env, false)
	if err != nil {
		return bracket.Point{}, err
	}
	if len(points) != 1 {
		return bracket.Point{}, lang.Errorf(e.Position(), "expected one point, not %d", len(points))
	}
	return points[0], nil
}
