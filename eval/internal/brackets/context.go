package brackets

import (
	"slices"

	"alg/algebra/cayley"
	"alg/eval/internal/core"
	"alg/eval/internal/roster"
	"alg/lang"
)

// AmongElements evaluates e where only points, lines and so on make sense. Digit words are points there, and unknown names
// introduce themselves, except where they are coefficients: before a bracket or a scalar, and beside * or /.
func (s *Space) AmongElements(t *core.Thread, e lang.Expr, env *core.Scope) (v core.Value, err error) {
	t.Frames++
	defer func() { t.Frames, err = t.Frames-1, t.At(e.Position(), err) }()
	switch e := e.(type) {
	case *lang.Word:
		return s.wordOfPoints(t, e, env)
	case *lang.Group:
		return s.AmongElements(t, e.Inner, env)
	case *lang.Prefix:
		if e.Op == lang.Not {
			break
		}
		if v, err = s.AmongElements(t, e.Operand, env); err != nil || e.Op == lang.Plus {
			return v, err
		}
		return t.Negate(v)
	case *lang.Chain:
		if op := e.Op(); op == lang.Plus || op == lang.Minus || op == lang.Meet || op == lang.Join || op == lang.Times || op == lang.Over {
			return t.Reading(e, env, func(e lang.Expr, env *core.Scope) (core.Value, error) { return s.AmongElements(t, e, env) },
				func(e *lang.Chain, env *core.Scope) (core.Value, error) { return s.chainOfPoints(t, e, env) })
		}
	case *lang.Call:
		if t.Callee(e, env) == nil && len(e.Args) == 1 && e.Args[0].Name == "" {
			return s.factorsOfPoints(t, []lang.Expr{e}, env)
		}
	case *lang.Juxtaposition:
		return s.factorsOfPoints(t, e.Factors, env)
	}
	if v, err = t.Effect(e, env); err != nil {
		return nil, err
	}
	if r, ok := v.(core.Rational); ok && r.Word != "" { // a digit word from a list or a function
		return s.wordOfPoints(t, &lang.Word{Pos: e.Position(), Text: r.Word}, nil)
	}
	return v, nil
}

func (s *Space) wordOfPoints(t *core.Thread, w *lang.Word, env *core.Scope) (core.Value, error) {
	if v := t.Variable(w.Text, env); v != nil && !roster.StandsForPoints(v) && !s.Known[w.Text].Declared && s.Element(w.Text) == nil {
		return v, nil
	}
	if c, rest := s.Coefficient(t, w.Text, env); c != nil && rest == "" {
		return c, nil
	} else if c != nil {
		v, err := s.wordOfPoints(t, &lang.Word{Pos: w.Pos, Text: rest}, env)
		if err != nil {
			return nil, err
		}
		return t.Binary(lang.Times, c, v)
	}
	if digits := core.LeadingDigits(w.Text); digits != "" && digits != w.Text && w.Text[len(digits)] != '\'' && s.hasOnlyLetters(digits[:1]) {
		return s.factorsOfPoints(t, []lang.Expr{&lang.Word{Pos: w.Pos, Text: digits}, &lang.Word{Pos: w.Pos, Text: w.Text[len(digits):]}}, env)
	}
	entries, err := s.appendWord(t, nil, w, env, true)
	if err != nil {
		return nil, err
	}
	return s.Join(t, entries)
}

// hasOnlyLetters reports whether the points are declared, and none starts with a digit, such as this one.
func (s *Space) hasOnlyLetters(digit string) bool {
	if _, known := s.Known[digit]; known || !s.Declared {
		return false
	}
	for name := range s.Known {
		if core.LeadingDigits(name) != "" {
			return false
		}
	}
	return true
}

func (s *Space) chainOfPoints(t *core.Thread, e *lang.Chain, env *core.Scope) (core.Value, error) {
	e = fractionsApart(t, e, env)
	operands := e.Operands()
	values := make([]core.Value, len(operands))
	subject := -1 // in a product of numerals, the one that is points
	if e.Op() == lang.Times || e.Op() == lang.Over {
		if !slices.ContainsFunc(operands, func(o lang.Expr) bool { return !isNumber(t, o, env) && !isBracket(o) }) {
			for i, o := range operands {
				if isNumber(t, o, env) && !isCoefficient(t, o, env) && (i == 0 || e.Links[i-1].Op == lang.Times) {
					subject = i
				}
			}
		}
	}
	for i, operand := range operands {
		var err error
		if product := e.Op() == lang.Times || e.Op() == lang.Over; product && i != subject && isNumber(t, operand, env) {
			values[i], err = t.Eval(operand, env)
		} else {
			values[i], err = s.AmongElements(t, operand, env)
		}
		if err != nil {
			return nil, err
		}
	}
	return t.Arithmetic(e, values)
}

func (s *Space) factorsOfPoints(t *core.Thread, written []lang.Expr, env *core.Scope) (core.Value, error) {
	written, err := t.Selections(written, env)
	if err != nil {
		return nil, err
	}
	var factors []lang.Expr
	for _, f := range written {
		if call, ok := f.(*lang.Call); ok && t.Callee(call, env) == nil && len(call.Args) == 1 && call.Args[0].Name == "" {
			factors = append(factors, &lang.Word{Pos: call.Pos, Text: call.Name}, &lang.Group{Pos: call.Args[0].Pos, Inner: call.Args[0].Value})
		} else {
			factors = append(factors, f)
		}
	}
	values := make([]core.Value, len(factors))
	for i, f := range slices.Backward(factors) {
		evaluate := func(e lang.Expr, env *core.Scope) (core.Value, error) { return s.AmongElements(t, e, env) }
		if i+1 < len(factors) && isNumber(t, f, env) {
			if next, _ := values[i+1].(Geometric); next.Grade == 0 || isCoefficient(t, f, env) || i == 0 && core.IsNumeral(f) && s.Declared && s.ElementsOf(t, f.(*lang.Word), env) == nil {
				evaluate = t.Eval
			}
		}
		var err error
		if values[i], err = evaluate(f, env); err != nil {
			return nil, err
		}
	}
	return t.Fold(lang.Times, values, func(i int) lang.Pos { return factors[i].Position() })
}

// Locus evaluates what a construction puts a point at or on.
func (s *Space) Locus(t *core.Thread, e lang.Expr, env *core.Scope) (core.Value, error) {
	return s.AmongElements(t, dividedPoints(e), env)
}

// Expression evaluates e as a Cayley expression, and returns it with its grade.
func (s *Space) Expression(t *core.Thread, e lang.Expr, env *core.Scope) (cayley.Expr, int, error) {
	v, err := s.Locus(t, e, env)
	if err != nil {
		return cayley.Expr{}, 0, err
	}
	g, ok := s.AsGeometric(v)
	if !ok {
		return g.Sum, 0, lang.Errorf(e.Position(), "expected points, lines or the like, not %s", core.Describe(v))
	}
	return g.Sum, g.Grade, t.At(e.Position(), core.Belongs(v, s))
}

func (s *Space) Read(t *core.Thread, e lang.Expr, env *core.Scope) (core.Value, error) {
	switch e := e.(type) {
	case *lang.Point:
		p, err := s.Named(t, e.Name)
		if err != nil {
			return nil, err
		}
		return s.point(p), nil
	case *lang.Bracket:
		return s.bracket(t, e, env)
	case *lang.Chain:
		return s.AmongElements(t, e, env)
	}
	return nil, nil
}
