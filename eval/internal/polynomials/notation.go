package polynomials

import (
	"errors"
	"slices"
	"strings"

	"alg/algebra/groebner"
	"alg/eval/internal/core"
	"alg/lang"
)

func (a *Algebra) Read(t *core.Thread, e lang.Expr, env *core.Scope) (core.Value, error) {
	switch e := e.(type) {
	case *lang.Chain:
		if a.Ring.Blades() > 0 {
			return a.wedge(t, e, env)
		}
	case *lang.Point: // as x_{1} is read in square brackets
		return t.Eval(&lang.Word{Pos: e.Pos, Text: e.Name}, env)
	case *lang.Bracket:
		if e.Tableau {
			return nil, &core.Hinted{Message: "a tableau has no meaning in " + a.title, Hint: "a list of lists is written {{a, b}, {c, d}}"}
		}
		if first := e.Rows[0][0]; !e.Commas && (e.Spaced || core.IsNumeral(first) && len(e.Rows[0]) == 1 && len(lang.Text(first)) > 1) {
			t.Doubt(e.Pos, "in %s this is a list of one element; commas separate more, and brackets of points belong to use brackets", a.title)
		}
		return t.Eval(core.AsList(e), env)
	}
	return nil, nil
}

// wedge takes outer and regressive products from the left, so that numbers take part in them too. Generators alone
// name a blade, which every quotient has.
func (a *Algebra) wedge(t *core.Thread, chain *lang.Chain, env *core.Scope) (core.Value, error) {
	var blade []int
	for _, e := range chain.Operands() {
		if w, ok := e.(*lang.Word); ok && chain.Op() == lang.Meet && t.Variable(w.Text, env) == nil && 0 <= a.number(w.Text) && a.number(w.Text) < a.Ring.Blades() {
			blade = append(blade, a.number(w.Text))
		}
	}
	if len(blade) > len(chain.Links) {
		p, err := a.Ring.Blade(t.Run, blade...)
		return a.Wrap(p), err
	}
	product, err := t.Eval(chain.First, env)
	for i := 0; i < len(chain.Links) && err == nil; i++ {
		var next core.Value
		if next, err = t.Eval(chain.Links[i].Operand, env); err == nil {
			product, err = t.Binary(chain.Op(), a.promoted(product), next)
			err = t.At(chain.Links[i].Pos, err)
		}
	}
	return product, err
}

// Element knows the generators, and if the anticommuting ones are e and a digit their blades, as in e124.
func (a *Algebra) Element(name string) core.Value {
	if v, known := a.cache[name]; known {
		return v
	}
	var p groebner.Poly
	i := slices.Index(a.Ring.Names(), name)
	if i >= 0 {
		p, _ = a.Ring.Canonical(nil, a.Ring.Generator(i)) // a nil run never fails
	} else if blade := a.bladeNamed(name); blade != nil {
		p, _ = a.Ring.Blade(nil, blade...)
	} else {
		return nil
	}
	v := a.Wrap(p)
	if e, ok := v.(Element); ok && i >= 0 {
		e.name = name
		v = e
	}
	a.cache[name] = v
	return v
}

// bladeNamed returns the numbers of the generators in a name such as e124, or nil.
func (a *Algebra) bladeNamed(name string) (blade []int) {
	digits, isBlade := strings.CutPrefix(name, "e")
	for _, d := range digits {
		i := strings.IndexRune(a.Ring.BladeDigits(), d)
		if i < 0 || !isBlade {
			return nil
		}
		blade = append(blade, i)
	}
	return blade
}

// Abbreviation reads x2 as x^2, as Singular prints it.
func (a *Algebra) Abbreviation(piece string, pos lang.Pos) lang.Expr {
	stem, digits, primes := core.CutName(piece)
	if digits == "" || digits == "1" || digits[0] == '0' || primes != "" || !slices.Contains(a.Ring.Names(), stem) || a.number(piece) >= 0 {
		return nil
	}
	return &lang.Power{Base: &lang.Word{Pos: pos, Text: stem}, Exponent: &lang.Word{Pos: pos, Text: digits}}
}

func (a *Algebra) Subscripted(t *core.Thread, w *lang.Word, b *lang.Bracket, env *core.Scope) (*lang.Word, error) {
	if b.Commas {
		return nil, nil
	}
	name, err := withSubscript(t, w, b, env)
	if err != nil {
		return nil, err
	}
	for at := range w.Text {
		if stem := name.Text[at:]; a.Element(stem) != nil || a.number(stem) >= 0 {
			return name, nil
		}
	}
	return nil, lang.Errorf(w.Pos, "%s is no list, and there is no generator %s", w.Text, name.Text).WithHint(a.HowToDeclare(""))
}

// withSubscript returns x[i] as the word x1, x2 and so on.
func withSubscript(t *core.Thread, w *lang.Word, b *lang.Bracket, env *core.Scope) (*lang.Word, error) {
	v, err := t.Eval(lang.Juxtaposed(b.Rows[0]...), env)
	if n, ok := v.(core.Rational); err == nil && (!ok || !n.IsInt() || n.Sign() < 0 || n.BitLen() > 64) {
		err = lang.Errorf(b.Pos, "the number of a generator must be a natural number, not %s", core.Describe(v)).WithHint("factors are grouped by ( and )")
	}
	if err != nil {
		return nil, err
	}
	return &lang.Word{Pos: w.Pos, Text: w.Text + core.Describe(v), Tilde: w.Tilde}, nil
}

// asName returns x[i] as a word, and anything else as it is.
func asName(t *core.Thread, e lang.Expr, env *core.Scope) (lang.Expr, error) {
	if side, ok := e.(*lang.Juxtaposition); ok && len(side.Factors) == 2 {
		w, isWord := side.Factors[0].(*lang.Word)
		if b, isBracket := side.Factors[1].(*lang.Bracket); isWord && isBracket && b.Attached && !core.IsList(t.Variable(w.Text, env)) {
			return withSubscript(t, w, b, env)
		}
	}
	return e, nil
}

// generator returns the number of the generator that e names. A name counts even if it is bound, unless to a generator.
func (a *Algebra) generator(t *core.Thread, e lang.Expr, env *core.Scope) (int, error) {
	name, err := asName(t, e, env)
	if err != nil {
		return 0, err
	}
	if i := a.number(strings.TrimPrefix(lang.Text(name), "@")); i >= 0 {
		return i, nil
	}
	v, _ := t.Eval(e, env) // any fault says that this is no generator
	return a.generatorOf(t, v, e.Position())
}

// generatorOf returns the number of the generator that v is. In a quotient, where several may be equal, it must come from a name.
func (a *Algebra) generatorOf(t *core.Thread, v core.Value, pos lang.Pos) (int, error) {
	if e, ok := v.(Element); ok && e.space == a {
		if !a.Ring.IsQuotient() {
			e.name = t.Spell(e)
		}
		if i := a.number(e.name); i >= 0 {
			return i, nil
		}
	}
	return 0, lang.Errorf(pos, "expected a generator").WithHint(a.HowToDeclare(""))
}

// generators reads one generator, a range of them, or a list.
func (a *Algebra) generators(c *core.Call, e lang.Expr) (all []int, err error) {
	e = core.AsList(e)
	written := []lang.Expr{e}
	if l, ok := e.(*lang.List); ok {
		written = l.Elements
	}
	for _, e := range written {
		var more []int
		if chain, ok := e.(*lang.Chain); ok && chain.Op() == lang.Through {
			names, err := GeneratorNames(c, []lang.Expr{e})
			for i := 0; i < len(names) && err == nil; i++ {
				more = append(more, 0)
				more[i], err = a.generator(c.Thread, &lang.Word{Pos: e.Position(), Text: names[i]}, c.Env)
			}
			if err != nil {
				return nil, err
			}
		} else if more, err = a.generatorsOf(c, e); err != nil {
			return nil, err
		}
		all = append(all, more...)
	}
	return all, nil
}

func (a *Algebra) generatorsOf(c *core.Call, e lang.Expr) (all []int, err error) {
	name, err := asName(c.Thread, e, c.Env)
	if err != nil {
		return nil, err
	}
	if w, ok := name.(*lang.Word); ok && c.Variable(w.Text, c.Env) == nil && a.number(w.Text) >= 0 {
		return []int{a.number(w.Text)}, nil
	}
	v, err := c.Within(a.promoted(core.Integer(0)), func() (core.Value, error) { return c.Eval(e, c.Env) })
	if err != nil {
		return nil, err
	}
	_, err = core.Elementwise(c.Thread, v, func(x core.Value) (core.Value, error) {
		i, err := a.generatorOf(c.Thread, x, e.Position())
		all = append(all, i)
		return x, err
	})
	return all, err
}

// DoubtNumbers warns of e11, which is 0.
func (a *Algebra) DoubtNumbers(t *core.Thread, e lang.Expr) {
	if w, ok := e.(*lang.Word); ok && a.bladeNamed(w.Text) != nil && a.number(w.Text) < 0 {
		digits := []byte(w.Text)
		if slices.Sort(digits); len(slices.Compact(digits)) < len(digits) {
			t.Doubt(w.Pos, `%s is the outer product of the generators with these digits, which is 0; their Clifford product is written with "*"`, w.Text)
		}
	}
}

// isInParameters reports whether e is arithmetic on numbers and parameters.
func isInParameters(t *core.Thread, e lang.Expr, env *core.Scope) bool {
	switch e := e.(type) {
	case *lang.Word:
		v, _ := t.Eval(e, env) // a fault comes up again
		r, ok := v.(core.Rational)
		return ok && r.HasParameters() || core.IsLiteral(e)
	case *lang.Chain, *lang.Number, *lang.Group, *lang.Prefix, *lang.Juxtaposition, *lang.Power:
		return !slices.ContainsFunc(lang.Parts(e), func(e lang.Expr) bool { return !isInParameters(t, e, env) })
	}
	return false
}

// DoubtStatement warns of a comparison of plain numbers that would come out otherwise modulo the prime.
func (a *Algebra) DoubtStatement(t *core.Thread, s lang.Statement, env *core.Scope) {
	var e lang.Expr
	switch s := s.(type) {
	case *lang.Show:
		e = s.Value
	case *lang.Assert:
		e = s.Condition
	}
	chain, ok := e.(*lang.Chain)
	if !ok || a.Modulus().IsZero() || chain.Op() != lang.Equal && chain.Op() != lang.NotEqual || !core.IsLiteral(chain) && !isInParameters(t, chain, env) {
		return
	}
	v, _ := t.Eval(lang.Joined(lang.Minus, chain.First, chain.Links[0].Operand), env) // a fault comes up again
	if d, ok := v.(core.Rational); ok && !d.IsZero() {
		if r, ok := d.Mod(a.Modulus()); ok && r.IsZero() {
			t.Doubt(chain.Links[0].Pos, "plain numbers are compared as rationals; normal(...) takes one modulo %v", a.Modulus())
		}
	}
}

// GeneratorNames reads names, and ranges such as x1..x9.
func GeneratorNames(c *core.Call, written []lang.Expr) ([]string, error) {
	var names []string
	for _, e := range written {
		var span lang.Names
		if chain, ok := e.(*lang.Chain); ok && chain.Op() == lang.Through {
			e, span.Last = chain.First, chain.Links[0].Operand
		}
		e, err := asName(c.Thread, e, c.Env)
		if err == nil {
			span.Last, err = asName(c.Thread, span.Last, c.Env)
		}
		if err != nil {
			return nil, err
		}
		span.First, _ = e.(*lang.Word)
		if span.First == nil || core.LeadingDigits(span.First.Text) != "" || core.Bindable(span.First.Text) != nil {
			return nil, lang.Errorf(e.Position(), "expected the name of a generator")
		}
		more, err := c.NamesOf(span, c.Env)
		if err != nil {
			return nil, c.At(e.Position(), err)
		}
		names = append(names, more...)
	}
	return names, nil
}

func (e Element) Substitute(c *core.Call, pairs []core.Pair) (core.Value, error) {
	a := e.space
	values, err := a.images(c, pairs)
	if err != nil {
		return nil, err
	}
	images := map[int]groebner.Poly{}
	for i, v := range values {
		var whole bool
		if images[i], whole = a.Lift(v); !whole {
			return a.field(c.Thread).substitute(e, values)
		}
	}
	image, err := a.Ring.Homomorphism(c.Run, e.Sum, images)
	switch {
	case errors.Is(err, groebner.ErrIdeal), errors.Is(err, groebner.ErrRelations) && a.Ring.IsQuotient():
		return nil, &core.Hinted{Message: err.Error() + ", so equal elements would get different values", Hint: "substitute before use quotient"}
	case errors.Is(err, groebner.ErrRelations):
		c.Doubt(c.Node.Pos, "%v, so they replace the generators in the terms as these are printed, and products are not kept", err)
		image, err = a.Ring.Substitute(c.Run, e.Sum, images)
	}
	return e.Result(image, err)
}

func (e Element) At(c *core.Call, pairs []core.Pair) (core.Value, error) {
	return e.Substitute(c, pairs)
}
