package eval

import (
	"cmp"
	"errors"

	"alg/algebra/orthogonal"
	"alg/lang"
)

// euclidean is the space of "use orthogonal". It is also the ring of its values.
type euclidean struct{ roster }

func (*euclidean) describe() string { return "orthogonal 3-space" }

func (s *euclidean) element(name string) value {
	if v, found := s.known[name]; found && !lang.IsNumeral(name) {
		return s.wrap(orthogonal.Word(v.Point))
	}
	return nil
}

func (s *euclidean) read(t *thread, e lang.Expr, env *scope) (value, error) {
	switch e := e.(type) {
	case *lang.Point:
		v, err := s.named(t, e.Name)
		return s.wrap(orthogonal.Word(v)), err
	case *lang.Word: // bold digits
		factors, err := s.entry(t, e, env, true)
		if err != nil {
			return nil, err
		}
		return t.fold(lang.Times, factors, func(int) lang.Pos { return e.Pos })
	case *lang.Bracket:
		if e.Tableau {
			return nil, nil
		}
		row, err := t.rowOf(e.Rows[0], e.Commas, env)
		if err != nil {
			return nil, err
		}
		var factors []value
		for _, entry := range row {
			more, err := s.entry(t, entry, env, !e.Spaced)
			if err != nil {
				return nil, t.at(entry.Position(), err)
			}
			factors = append(factors, more...)
		}
		product, err := t.fold(lang.Times, factors, func(int) lang.Pos { return e.Pos })
		if err != nil {
			return nil, err
		}
		p, ok := s.lift(product)
		if err := belongs(product, s); err != nil || !ok {
			return nil, cmp.Or(err, errors.New("a bracket holds vectors, not "+article(product)))
		}
		p, err = orthogonal.Bracket(t.run, p)
		return s.wrap(p), err
	}
	return nil, nil
}

// entry returns the factors of an entry of a bracket. Words are read as for points, and may introduce vectors.
func (s *euclidean) entry(t *thread, e lang.Expr, env *scope, split bool) ([]value, error) {
	if x, ok := e.(*evaluated); ok {
		if u, ok := x.value.(rational); ok && standsForPoints(u) && u.BitLen() < 64 {
			return s.entry(t, &lang.Word{Pos: e.Position(), Text: u.String()}, nil, false)
		}
	}
	w, ok := e.(*lang.Word)
	if !ok {
		s.introduce(t, e, env)
		v, err := t.eval(e, env)
		return []value{v}, err
	}
	name := w.Text
	switch v := t.variable(name, env).(type) {
	case vectorial:
		return []value{v}, nil
	case unknown:
		return s.entry(t, v.Word, nil, false)
	case rational:
		if standsForPoints(v) && v.BitLen() < 64 {
			name, split = v.String(), false
		}
	}
	if _, known := s.known[name]; len(s.pieces(t, name, env)) == 1 || !split && (known || !s.declared) || s.known[name].declared {
		s.doubtName(t, w, env)
		v, err := s.named(t, name)
		return []value{s.wrap(orthogonal.Word(v))}, err
	}
	var factors []value
	for _, piece := range s.pieces(t, name, env) {
		more, err := s.entry(t, &lang.Word{Pos: w.Pos, Text: piece}, env, false)
		if err != nil {
			return nil, err
		}
		factors = append(factors, more...)
	}
	return factors, nil
}

// introduce makes vectors of the unknown letters in a compound entry, until there is a declaration.
func (s *euclidean) introduce(t *thread, e lang.Expr, env *scope) {
	var parts []lang.Expr
	switch e := e.(type) {
	case *lang.Word:
		if _, err := t.split(e, env, false); err != nil && !s.declared {
			_, _ = s.entry(t, &lang.Word{Pos: e.Pos, Text: e.Text[len(leadingDigits(e.Text)):]}, env, true) // a fault comes up again in the evaluation
		}
	case *lang.Group:
		parts = []lang.Expr{e.Inner}
	case *lang.Prefix:
		parts = []lang.Expr{e.Operand}
	case *lang.Power:
		parts = []lang.Expr{e.Base}
	case *lang.Chain:
		parts = e.Operands()
	case *lang.Juxtaposition:
		parts = e.Factors
	case *lang.Call:
		if t.function(e.Name, env) == nil {
			parts = []lang.Expr{&lang.Word{Pos: e.Pos, Text: e.Name}}
		}
		for _, arg := range e.Args {
			parts = append(parts, arg.Value)
		}
	}
	for _, part := range parts {
		s.introduce(t, part, env)
	}
}

// vector reads an expression that names a single vector.
func (s *euclidean) vector(c *call, e lang.Expr) (orthogonal.Vector, error) {
	factors, err := s.entry(c.thread, s.unbound(c.thread, e, c.env), c.env, false)
	if err != nil {
		return orthogonal.Vector{}, c.at(e.Position(), err)
	}
	return s.single(factors[0], len(factors) == 1, e.Position())
}

func (s *euclidean) single(v value, alone bool, pos lang.Pos) (orthogonal.Vector, error) {
	p, _ := s.lift(v)
	if names := orthogonal.VectorsOf(p); alone && len(names) == 1 && p.Equal(orthogonal.Word(names[0])) {
		return names[0], nil
	}
	return orthogonal.Vector{}, lang.Errorf(pos, "expected the name of one vector")
}

// pure evaluates e, which must have no scalar part.
func (s *euclidean) pure(c *call, e lang.Expr) (orthogonal.Poly, error) {
	s.introduce(c.thread, e, c.env)
	if w, ok := e.(*lang.Word); ok {
		if u, ok := c.variable(w.Text, c.env).(unknown); ok {
			s.introduce(c.thread, u.Word, nil)
		}
	}
	v, err := c.eval(e, c.env)
	if err != nil {
		return orthogonal.Poly{}, err
	}
	p, ok := s.lift(v)
	if ok {
		ok, err = hasNoScalarPart(c.thread, p)
	}
	if err = cmp.Or(err, belongs(v, s)); err == nil && !ok {
		err = &hinted{c.node.Name + " needs a vector here, and this has a scalar part or is no vector polynomial", "axis(q) is the vector part of q"}
	}
	return p, c.at(e.Position(), err)
}

func hasNoScalarPart(t *thread, p orthogonal.Poly) (bool, error) {
	scalar, err := orthogonal.Bracket(t.run, p)
	if err != nil {
		return false, err
	}
	return orthogonal.Vanishes(t.run.Quiet(), scalar)
}
