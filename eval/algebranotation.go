package eval

import (
	"slices"
	"strings"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/lang"
)

// algebra is the space of a polynomial ring, a G-algebra, a quotient, or a Grassmann or Clifford algebra.
type algebra struct {
	ring    *groebner.Ring
	title   string
	ordered bool // the right side of a relation is being read, in which products must be written in order
	cache   map[string]value
	keeps   map[string]bool // which operations are known to pass to a quotient, or not to
}

func newAlgebra(ring *groebner.Ring, title string) *algebra {
	return &algebra{ring: ring, title: title, cache: map[string]value{}, keeps: map[string]bool{}}
}

func (a *algebra) describe() string { return a.title }

func (a *algebra) names() []string { return slices.Clone(a.ring.Names()) }

func (a *algebra) howToDeclare(string) string {
	return "the generators are " + shortened(strings.Join(a.ring.Names(), ", "))
}

func (a *algebra) modulus() number.Rat { return a.ring.Modulus() }

func (a *algebra) read(t *thread, e lang.Expr, env *scope) (value, error) {
	switch e := e.(type) {
	case *lang.Chain:
		if a.ring.Blades() > 0 {
			return a.wedge(t, e, env)
		}
	case *lang.Point: // as x_{1} is read in square brackets
		return t.eval(&lang.Word{Pos: e.Pos, Text: e.Name}, env)
	case *lang.Bracket:
		if e.Tableau {
			return nil, &hinted{"a tableau has no meaning in " + a.title, "a list of lists is written {{a, b}, {c, d}}"}
		}
		if first := e.Rows[0][0]; !e.Commas && (e.Spaced || isNumeral(first) && len(e.Rows[0]) == 1 && len(lang.Text(first)) > 1) {
			t.doubt(e.Pos, "in %s this is a list of one element; commas separate more, and brackets of points belong to use brackets", a.title)
		}
		return t.eval(asList(e), env)
	}
	return nil, nil
}

// asList returns [a, b] as {a, b}, also in the elements, and anything else as it is.
func asList(e lang.Expr) lang.Expr {
	b, ok := e.(*lang.Bracket)
	if !ok || b.Tableau {
		return e
	}
	l := &lang.List{Pos: b.Pos, Elements: []lang.Expr{asList(lang.Juxtaposed(b.Rows[0]...))}}
	if b.Commas {
		l.Elements = nil
		for _, entry := range b.Rows[0] {
			l.Elements = append(l.Elements, asList(entry))
		}
	}
	return l
}

// wedge takes outer and regressive products from the left, so that numbers take part in them too. Generators alone
// name a blade, which every quotient has.
func (a *algebra) wedge(t *thread, chain *lang.Chain, env *scope) (value, error) {
	var blade []int
	for _, e := range chain.Operands() {
		if w, ok := e.(*lang.Word); ok && chain.Op() == lang.Meet && t.variable(w.Text, env) == nil && 0 <= a.number(w.Text) && a.number(w.Text) < a.ring.Blades() {
			blade = append(blade, a.number(w.Text))
		}
	}
	if len(blade) > len(chain.Links) {
		p, err := a.ring.Blade(t.run, blade...)
		return a.wrap(p), err
	}
	product, err := t.eval(chain.First, env)
	for i := 0; i < len(chain.Links) && err == nil; i++ {
		var next value
		if next, err = t.eval(chain.Links[i].Operand, env); err == nil {
			product, err = t.binary(chain.Op(), a.promoted(product), next)
			err = t.at(chain.Links[i].Pos, err)
		}
	}
	return product, err
}

// number returns that of the generator with the name, in either spelling, or -1.
func (a *algebra) number(name string) int {
	if i := slices.Index(a.ring.Names(), name); i >= 0 {
		return i
	}
	return slices.Index(a.ring.Names(), respelt(name))
}

// element knows the generators, and with at most nine anticommuting ones their blades, as in e124.
func (a *algebra) element(name string) value {
	if v, known := a.cache[name]; known {
		return v
	}
	var p groebner.Poly
	digits, isBlade := strings.CutPrefix(name, "e")
	i := slices.Index(a.ring.Names(), name)
	if i >= 0 {
		p, _ = a.ring.Canonical(nil, a.ring.Generator(i)) // a nil run never fails
	} else if isBlade && lang.IsNumeral(digits) && a.ring.Blades() <= 9 && !strings.ContainsFunc(digits, func(d rune) bool { return d == '0' || int(d-'0') > a.ring.Blades() }) {
		var blade []int
		for _, d := range digits {
			blade = append(blade, int(d-'1'))
		}
		p, _ = a.ring.Blade(nil, blade...)
	} else {
		return nil
	}
	v := a.wrap(p)
	if e, ok := v.(element); ok && i >= 0 {
		e.name = name
		v = e
	}
	a.cache[name] = v
	return v
}

// abbreviation reads x2 as x^2, as Singular prints it.
func (a *algebra) abbreviation(piece string, pos lang.Pos) lang.Expr {
	stem, digits, primes := cutName(piece)
	if digits == "" || digits == "1" || digits[0] == '0' || primes != "" || !slices.Contains(a.ring.Names(), stem) || a.number(piece) >= 0 {
		return nil
	}
	return &lang.Power{Base: &lang.Word{Pos: pos, Text: stem}, Exponent: &lang.Word{Pos: pos, Text: digits}}
}

func (a *algebra) subscripted(t *thread, w *lang.Word, b *lang.Bracket, env *scope) (*lang.Word, error) {
	if b.Commas {
		return nil, nil
	}
	name, err := t.withSubscript(w, b, env)
	if err != nil {
		return nil, err
	}
	for at := range w.Text {
		if stem := name.Text[at:]; a.element(stem) != nil || a.number(stem) >= 0 {
			return name, nil
		}
	}
	return nil, lang.Errorf(w.Pos, "%s is no list, and there is no generator %s", w.Text, name.Text).WithHint(a.howToDeclare(""))
}

// withSubscript returns x[i] as the word x1, x2 and so on.
func (t *thread) withSubscript(w *lang.Word, b *lang.Bracket, env *scope) (*lang.Word, error) {
	v, err := t.eval(lang.Juxtaposed(b.Rows[0]...), env)
	if n, ok := v.(rational); err == nil && (!ok || !n.IsInt() || n.Sign() < 0 || n.BitLen() > 64) {
		err = lang.Errorf(b.Pos, "the number of a generator must be a natural number, not %s", describe(v)).WithHint("factors are grouped by ( and )")
	}
	if err != nil {
		return nil, err
	}
	return &lang.Word{Pos: w.Pos, Text: w.Text + describe(v), Tilde: w.Tilde}, nil
}

// asName returns x[i] as a word, and anything else as it is.
func (t *thread) asName(e lang.Expr, env *scope) (lang.Expr, error) {
	if side, ok := e.(*lang.Juxtaposition); ok && len(side.Factors) == 2 {
		w, isWord := side.Factors[0].(*lang.Word)
		if b, isBracket := side.Factors[1].(*lang.Bracket); isWord && isBracket && b.Attached && !isList(t.variable(w.Text, env)) {
			return t.withSubscript(w, b, env)
		}
	}
	return e, nil
}

// generator returns the number of the generator that e names. A name counts even if it is bound, unless to a generator.
func (a *algebra) generator(t *thread, e lang.Expr, env *scope) (int, error) {
	name, err := t.asName(e, env)
	if err != nil {
		return 0, err
	}
	if i := a.number(strings.TrimPrefix(lang.Text(name), "@")); i >= 0 {
		return i, nil
	}
	v, _ := t.eval(e, env) // any fault says that this is no generator
	return a.generatorOf(t, v, e.Position())
}

// generatorOf returns the number of the generator that v is. In a quotient, where several may be equal, it must come from a name.
func (a *algebra) generatorOf(t *thread, v value, pos lang.Pos) (int, error) {
	if e, ok := v.(element); ok && e.space == a {
		if !a.ring.IsQuotient() {
			e.name = t.spell(e)
		}
		if i := a.number(e.name); i >= 0 {
			return i, nil
		}
	}
	return 0, lang.Errorf(pos, "expected a generator").WithHint(a.howToDeclare(""))
}

// generators reads one generator, a range of them, or a list.
func (a *algebra) generators(c *call, e lang.Expr) (all []int, err error) {
	e = asList(e)
	written := []lang.Expr{e}
	if l, ok := e.(*lang.List); ok {
		written = l.Elements
	}
	for _, e := range written {
		var more []int
		if chain, ok := e.(*lang.Chain); ok && chain.Op() == lang.Through {
			names, err := c.generatorNames([]lang.Expr{e})
			for i := 0; i < len(names) && err == nil; i++ {
				more = append(more, 0)
				more[i], err = a.generator(c.thread, &lang.Word{Pos: e.Position(), Text: names[i]}, c.env)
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

func (a *algebra) generatorsOf(c *call, e lang.Expr) (all []int, err error) {
	name, err := c.asName(e, c.env)
	if err != nil {
		return nil, err
	}
	if w, ok := name.(*lang.Word); ok && c.variable(w.Text, c.env) == nil && a.number(w.Text) >= 0 {
		return []int{a.number(w.Text)}, nil
	}
	v, err := c.within(a.promoted(integer(0)), func() (value, error) { return c.eval(e, c.env) })
	if err != nil {
		return nil, err
	}
	_, err = elementwise(c.thread, v, func(x value) (value, error) {
		i, err := a.generatorOf(c.thread, x, e.Position())
		all = append(all, i)
		return x, err
	})
	return all, err
}

// doubtNumbers warns of e11, which is 0.
func (a *algebra) doubtNumbers(t *thread, e lang.Expr) {
	if w, ok := e.(*lang.Word); ok && a.ring.Blades() > 0 && a.number(w.Text) < 0 {
		digits := []byte(w.Text)
		if slices.Sort(digits); len(slices.Compact(digits)) < len(digits) {
			t.doubt(w.Pos, `%s is the outer product of the generators with these digits, which is 0; their Clifford product is written with "*"`, w.Text)
		}
	}
}

// doubtStatement warns of a comparison of plain numbers that would come out otherwise modulo the prime.
func (a *algebra) doubtStatement(t *thread, s lang.Statement, env *scope) {
	var e lang.Expr
	switch s := s.(type) {
	case *lang.Show:
		e = s.Value
	case *lang.Assert:
		e = s.Condition
	}
	chain, ok := e.(*lang.Chain)
	if !ok || a.modulus().IsZero() || chain.Op() != lang.Equal && chain.Op() != lang.NotEqual || !isLiteral(chain) {
		return
	}
	v, _ := t.eval(lang.Joined(lang.Minus, chain.First, chain.Links[0].Operand), env) // a fault comes up again
	if d, ok := v.(rational); ok && !d.IsZero() {
		if r, ok := d.Mod(a.modulus()); ok && r.IsZero() {
			t.doubt(chain.Links[0].Pos, "plain numbers are compared as rationals; normal(...) takes one modulo %v", a.modulus())
		}
	}
}
