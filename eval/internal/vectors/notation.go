package vectors

import (
	"cmp"
	"errors"

	"alg/algebra/number"
	"alg/algebra/orthogonal"
	"alg/eval/internal/core"
	"alg/eval/internal/roster"
	"alg/eval/internal/scalars"
	"alg/lang"
)

func (s *euclidean) Element(name string) core.Value {
	if v, found := s.Known[name]; found && !lang.IsNumeral(name) {
		return s.Wrap(orthogonal.Word(v.Point))
	}
	return nil
}

func (s *euclidean) Read(t *core.Thread, e lang.Expr, env *core.Scope) (core.Value, error) {
	switch e := e.(type) {
	case *lang.Point:
		v, err := s.Named(t, e.Name)
		return s.Wrap(orthogonal.Word(v)), err
	case *lang.Word: // bold digits
		factors, err := s.entry(t, e, env, true)
		if err != nil {
			return nil, err
		}
		return t.Fold(lang.Times, factors, func(int) lang.Pos { return e.Pos })
	case *lang.Bracket:
		if e.Tableau {
			return nil, nil
		}
		if vectors := s.plainVectors(make([]orthogonal.Vector, 0, 16), t, e, env); len(vectors) > 1 && len(vectors) <= orthogonal.MaxDegree {
			return s.Wrap(orthogonal.BracketOf(vectors)), nil
		}
		row, err := roster.RowOf(t, e.Rows[0], e.Commas, env)
		if err != nil {
			return nil, err
		}
		var factors []core.Value
		for _, entry := range row {
			more, err := s.entry(t, entry, env, !e.Spaced)
			if err != nil {
				return nil, t.At(entry.Position(), err)
			}
			factors = append(factors, more...)
		}
		product, err := t.Fold(lang.Times, factors, func(int) lang.Pos { return e.Pos })
		if err != nil {
			return nil, err
		}
		p, ok := s.Lift(product)
		if err := core.Belongs(product, s); err != nil || !ok {
			return nil, cmp.Or(err, errors.New("a bracket holds vectors, not "+core.Article(product)))
		}
		p, err = orthogonal.Bracket(t.Run, p)
		return s.Wrap(p), err
	}
	return nil, nil
}

// plainVectors appends the entries of a bracket if they are known vectors, and no variable has a say in how it is read. Otherwise it returns nil.
func (s *euclidean) plainVectors(vectors []orthogonal.Vector, t *core.Thread, e *lang.Bracket, env *core.Scope) []orthogonal.Vector {
	for _, entry := range e.Rows[0] {
		w, ok := entry.(*lang.Word)
		if !ok || t.Variable(w.Text, env) != nil {
			return nil
		}
		names := append(make([]string, 0, 16), w.Text)
		if !e.Spaced && !s.Known[w.Text].Declared {
			names = s.AppendPieces(names[:0], t, w.Text, env)
		}
		for _, name := range names {
			v, known := s.Known[name]
			if !known || t.Variable(name, env) != nil || len(name) > 1 && !s.hasNoCoefficient(t, &lang.Word{Text: name}, env) {
				return nil
			}
			vectors = append(vectors, v.Point)
		}
	}
	return vectors
}

func (s *euclidean) hasNoCoefficient(t *core.Thread, w *lang.Word, env *core.Scope) bool {
	c, rest := s.Coefficient(t, w.Text, env)
	return c == nil || rest == ""
}

// entry returns the factors of an entry of a bracket. Words are read as for points, and may introduce vectors.
func (s *euclidean) entry(t *core.Thread, e lang.Expr, env *core.Scope, split bool) ([]core.Value, error) {
	if x, ok := e.(*core.Evaluated); ok {
		if u, ok := x.Value.(core.Rational); ok && roster.StandsForPoints(u) && u.BitLen() < 64 {
			return s.entry(t, &lang.Word{Pos: e.Position(), Text: u.String()}, nil, false)
		}
	}
	w, ok := e.(*lang.Word)
	if ok && !split {
		ok = s.hasNoCoefficient(t, w, env)
	}
	if !ok {
		s.introduce(t, e, env)
		v, err := t.Eval(e, env)
		return []core.Value{v}, err
	}
	name := w.Text
	switch v := t.Variable(name, env).(type) {
	case vectorial:
		return []core.Value{v}, nil
	case core.Unknown:
		return s.entry(t, v.Word, nil, false)
	case core.Rational:
		if roster.StandsForPoints(v) && v.BitLen() < 64 {
			name, split = v.String(), false
		}
	}
	if _, known := s.Known[name]; len(s.Pieces(t, name, env)) == 1 || !split && (known || !s.Declared) || s.Known[name].Declared {
		s.DoubtName(t, w, env)
		v, err := s.Named(t, name)
		return []core.Value{s.Wrap(orthogonal.Word(v))}, err
	}
	var factors []core.Value
	for _, piece := range s.Pieces(t, name, env) {
		more, err := s.entry(t, &lang.Word{Pos: w.Pos, Text: piece}, env, false)
		if err != nil {
			return nil, err
		}
		factors = append(factors, more...)
	}
	return factors, nil
}

// introduce makes vectors of the unknown letters in a compound entry, until there is a declaration.
func (s *euclidean) introduce(t *core.Thread, e lang.Expr, env *core.Scope) {
	var parts []lang.Expr
	switch e := e.(type) {
	case *lang.Word:
		if _, err := t.Split(e, env, false); err != nil && !s.Declared {
			_, rest := s.Coefficient(t, e.Text, env)
			_, _ = s.entry(t, &lang.Word{Pos: e.Pos, Text: rest[len(core.LeadingDigits(rest)):]}, env, true) // a fault comes up again in the evaluation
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
		if t.Callee(e, env) == nil {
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
func (s *euclidean) vector(c *core.Call, e lang.Expr) (orthogonal.Vector, error) {
	factors, err := s.entry(c.Thread, s.Unbound(c.Thread, e, c.Env), c.Env, false)
	if err != nil {
		return orthogonal.Vector{}, c.At(e.Position(), err)
	}
	return s.single(factors[0], len(factors) == 1, e.Position())
}

func (s *euclidean) single(v core.Value, alone bool, pos lang.Pos) (orthogonal.Vector, error) {
	p, _ := s.Lift(v)
	if names := orthogonal.VectorsOf(p); alone && len(names) == 1 && p.Equal(orthogonal.Word(names[0])) {
		return names[0], nil
	}
	return orthogonal.Vector{}, lang.Errorf(pos, "expected the name of one vector")
}

// pure evaluates e, which must have no scalar part.
func (s *euclidean) pure(c *core.Call, e lang.Expr) (orthogonal.Poly, error) {
	s.introduce(c.Thread, e, c.Env)
	if w, ok := e.(*lang.Word); ok {
		if u, ok := c.Variable(w.Text, c.Env).(core.Unknown); ok {
			s.introduce(c.Thread, u.Word, nil)
		}
	}
	v, err := c.Eval(e, c.Env)
	if err != nil {
		return orthogonal.Poly{}, err
	}
	p, ok := s.Lift(v)
	if ok {
		ok, err = hasNoScalarPart(c.Thread, p)
	}
	if err = cmp.Or(err, core.Belongs(v, s)); err == nil && !ok {
		err = &core.Hinted{Message: c.Node.Name + " needs a vector here, and this has a scalar part or is no vector polynomial", Hint: "axis(q) is the vector part of q"}
	}
	return p, c.At(e.Position(), err)
}

func (v vectorial) Substitute(c *core.Call, pairs []core.Pair) (core.Value, error) {
	images, err := core.ByName(c, pairs, func(e lang.Expr) (orthogonal.Vector, error) { return v.space.vector(c, e) },
		func(e lang.Expr) (orthogonal.Poly, error) { return v.space.pure(c, e) })
	if err != nil {
		return nil, err
	}
	return v.Result(orthogonal.Substitute(c.Run, v.Sum, images))
}

// At gives a scalar as a number, a vector as its coordinates, and anything else as the list of both parts.
func (v vectorial) At(c *core.Call, pairs []core.Pair) (core.Value, error) {
	x := scalars.NewIndeterminates(c.Thread)
	coordinates, err := core.ByName(c, pairs, func(e lang.Expr) (orthogonal.Vector, error) { return v.space.vector(c, e) },
		func(e lang.Expr) (xyz [3]number.Rat, err error) {
			defer func(own core.Space) { c.Space = own }(c.Space)
			c.Space = cmp.Or(c.Caller, c.Space)
			row, err := x.Coordinates(e, c.Env, 3)
			copy(xyz[:], row)
			return xyz, err
		})
	if err != nil {
		return nil, err
	}
	q, err := orthogonal.At(c.Run, v.Sum, coordinates)
	if err != nil {
		return nil, err
	}
	scalar, err := x.Value(q[0])
	if err != nil || orthogonal.IsScalar(v.Sum) {
		return scalar, err
	}
	part, err := x.List(q[1:])
	if err != nil {
		return nil, err
	}
	if pure, err := hasNoScalarPart(c.Thread, v.Sum); pure || err != nil {
		return part, err
	}
	return core.NewList([]core.Value{scalar, part})
}

func (v vectorial) Commutes() bool { return orthogonal.IsScalar(v.Sum) }
