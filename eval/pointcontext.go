package eval

import (
	"slices"

	"alg/algebra/cayley"
	"alg/lang"
)

// points evaluates e where only points, lines and so on make sense. Digit words are points there, and unknown names
// introduce themselves, except where they are coefficients: before a bracket or a scalar, and beside * or /.
func (s *projective) points(t *thread, e lang.Expr, env *scope) (v value, err error) {
	t.frames++
	defer func() { t.frames, err = t.frames-1, t.at(e.Position(), err) }()
	switch e := e.(type) {
	case *lang.Word:
		return s.wordOfPoints(t, e, env)
	case *lang.Group:
		return s.points(t, e.Inner, env)
	case *lang.Prefix:
		if e.Op == lang.Not {
			break
		}
		if v, err = s.points(t, e.Operand, env); err != nil || e.Op == lang.Plus {
			return v, err
		}
		return t.negate(v)
	case *lang.Chain:
		if op := e.Op(); op == lang.Plus || op == lang.Minus || op == lang.Meet || op == lang.Join || op == lang.Times || op == lang.Over {
			return t.reading(e, env, func(e lang.Expr, env *scope) (value, error) { return s.points(t, e, env) },
				func(e *lang.Chain, env *scope) (value, error) { return s.chainOfPoints(t, e, env) })
		}
	case *lang.Call:
		if t.function(e.Name, env) == nil && len(e.Args) == 1 && e.Args[0].Name == "" {
			return s.factorsOfPoints(t, []lang.Expr{e}, env)
		}
	case *lang.Juxtaposition:
		return s.factorsOfPoints(t, e.Factors, env)
	}
	if v, err = t.effect(e, env); err != nil {
		return nil, err
	}
	if r, ok := v.(rational); ok && r.word != "" { // a digit word from a list or a function
		return s.wordOfPoints(t, &lang.Word{Pos: e.Position(), Text: r.word}, nil)
	}
	return v, nil
}

func (s *projective) wordOfPoints(t *thread, w *lang.Word, env *scope) (value, error) {
	if v := t.variable(w.Text, env); v != nil && !standsForPoints(v) && !s.known[w.Text].declared && s.element(w.Text) == nil {
		return v, nil
	}
	entries, err := s.appendWord(t, nil, w, env, true)
	if err != nil {
		return nil, err
	}
	return s.join(t, entries)
}

func (s *projective) chainOfPoints(t *thread, e *lang.Chain, env *scope) (value, error) {
	e = t.fractionsApart(e, env)
	operands := e.Operands()
	values := make([]value, len(operands))
	subject := -1 // in a product of numerals, the one that is points
	if e.Op() == lang.Times || e.Op() == lang.Over {
		if !slices.ContainsFunc(operands, func(o lang.Expr) bool { return !t.isNumber(o, env) && !isBracket(o) }) {
			for i, o := range operands {
				if t.isNumber(o, env) && !t.isCoefficient(o, env) && (i == 0 || e.Links[i-1].Op == lang.Times) {
					subject = i
				}
			}
		}
	}
	for i, operand := range operands {
		var err error
		if product := e.Op() == lang.Times || e.Op() == lang.Over; product && i != subject && t.isNumber(operand, env) {
			values[i], err = t.eval(operand, env)
		} else {
			values[i], err = s.points(t, operand, env)
		}
		if err != nil {
			return nil, err
		}
	}
	return t.arithmetic(e, values)
}

func (s *projective) factorsOfPoints(t *thread, written []lang.Expr, env *scope) (value, error) {
	written, err := t.attach(written, env, t.selected)
	if err != nil {
		return nil, err
	}
	var factors []lang.Expr
	for _, f := range written {
		if call, ok := f.(*lang.Call); ok && t.function(call.Name, env) == nil && len(call.Args) == 1 && call.Args[0].Name == "" {
			factors = append(factors, &lang.Word{Pos: call.Pos, Text: call.Name}, &lang.Group{Pos: call.Args[0].Pos, Inner: call.Args[0].Value})
		} else {
			factors = append(factors, f)
		}
	}
	values := make([]value, len(factors))
	for i, f := range slices.Backward(factors) {
		evaluate := func(e lang.Expr, env *scope) (value, error) { return s.points(t, e, env) }
		if i+1 < len(factors) && t.isNumber(f, env) {
			if next, _ := values[i+1].(geometric); next.grade == 0 || t.isCoefficient(f, env) || i == 0 && isNumeral(f) && s.declared && s.pointWord(t, f.(*lang.Word), env) == nil {
				evaluate = t.eval
			}
		}
		var err error
		if values[i], err = evaluate(f, env); err != nil {
			return nil, err
		}
	}
	return t.fold(lang.Times, values, func(i int) lang.Pos { return factors[i].Position() })
}

// expression evaluates e as a Cayley expression, and returns it with its grade.
func (s *projective) expression(t *thread, e lang.Expr, env *scope) (cayley.Expr, int, error) {
	v, err := s.points(t, dividedPoints(e), env)
	if err != nil {
		return cayley.Expr{}, 0, err
	}
	g, ok := s.asGeometric(v)
	if !ok {
		return g.sum, 0, lang.Errorf(e.Position(), "expected points, lines or the like, not %s", describe(v))
	}
	return g.sum, g.grade, t.at(e.Position(), belongs(v, s))
}
