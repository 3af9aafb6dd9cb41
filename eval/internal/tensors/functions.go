// Package tensors is the subject of polynomials in the Riemann tensor.
package tensors

import (
	"math"
	"strconv"

	"alg/algebra/riemann"
	"alg/eval/internal/core"
	"alg/eval/internal/scalars"
	"alg/lang"
	"alg/lang/figure"
)

// Subject returns this part of the language.
func Subject() core.Subject {
	return core.Subject{
		Name: "tensors", Title: "R-tensors", Read: read, Factor: asFactor,
		Synonyms: `canonicalise canonicalize canon_bp tocanonical sort_product rename_dummies collect_terms: prenormal(t)
meld riemann_cyclic young_project_tensor riemannsimplify: normal(t)
ricci riccicd: R_{ab}
riemanncd: R_{abcd}
distribute: nothing, since products are always multiplied out`,
		Formula: formula,
		Functions: []core.Builtin{
			{
				Name: "prenormal", Params: "t", Options: []string{"method = paper"}, Summary: "the canonical form under the monoterm symmetries and the renaming of dummy indices",
				Example: "prenormal(R_{dcba} - R_{bacd})", Gives: "2 R_{abcd}", Run: prenormal,
				Takes: tensorial,
			},
			{
				Name: "normal", Params: "t", Options: []string{"method = paper"}, Summary: "the canonical form of an R-tensor, under the cyclic identity as well",
				Example: "normal(R_{abcd} R^{acbd}, method = paper)", Gives: "1/2 R_{abcd} R^{abcd}", Run: normal, Takes: tensorial,
			},
			{
				Name: "riemann", Params: "a, b, c, d", Summary: "the Riemann tensor with computed indices, which are integers from 0 to 99",
				Example: "product({riemann(1, 2, k, k + 1) for k in {3, 5}})", Gives: "R_{a b 3 4} R^{a b}{}_{5 6}", Run: computedTensor,
			},
			{
				Name: "invariants", Params: "n", Options: []string{"connected = true", "bianchi = false"}, Summary: "a basis of the scalars of degree n in the Riemann tensor",
				Example: "len(invariants(4, connected = true))", Gives: "15", Run: invariants,
			},
		},
	}
}

// tensorial admits numbers, which tensors become when their terms cancel.
func tensorial(v core.Value) bool {
	_, number := v.(core.Rational)
	return number || core.Holding[tensor](v)
}

func prenormal(c *core.Call) (core.Value, error) {
	return forms(c, riemann.Prenormal, riemann.PaperPrenormal, func(v core.Value) (core.Value, error) {
		if _, ok := v.(core.Rational); ok {
			return v, nil
		}
		return nil, c.Expected(0, "an R-tensor", v)
	})
}

func normal(c *core.Call) (core.Value, error) {
	return forms(c, riemann.Normal, riemann.PaperNormal, func(v core.Value) (core.Value, error) {
		if r, ok := v.(core.Rational); ok {
			if modulus := scalars.ModulusOf(c.Space); !modulus.IsZero() {
				return scalars.InField(r.Rat, modulus)
			}
		}
		return c.Normal(v)
	})
}

// forms applies the chosen method to each tensor of the argument, and other to what else it holds.
func forms(c *core.Call, fast, paper algorithm, other func(core.Value) (core.Value, error)) (core.Value, error) {
	method, err := c.Choice("method", "fast", "paper")
	if err != nil {
		return nil, err
	}
	find := []algorithm{fast, paper}[method]
	if v, err := c.Value(0); err != nil {
		return nil, err
	} else if core.IsList(v) {
		find = apart("element", find)
	}
	return c.Each(func(v core.Value) (core.Value, error) {
		if x, ok := v.(tensor); ok {
			return x.Result(x.form(c.Thread, find, x.Sum))
		}
		return other(v)
	})
}

func computedTensor(c *core.Call) (core.Value, error) {
	e := &lang.Tensor{Pos: c.Node.Pos, Name: "R"}
	for i := range c.Args {
		n, err := c.Count(i)
		if err != nil {
			return nil, err
		} else if n > 99 {
			return nil, c.Errorf(i, "an index is at most 99, not %d", n)
		}
		e.Indices = append(e.Indices, lang.Index{Name: strconv.Itoa(n)})
	}
	v, err := tensorOf(e)
	if x, ok := v.(tensor); ok { // dummy indices become letters
		return withWritten(frame{free: x.free}.Wrap(x.Sum), x.written), err
	}
	return v, err
}

func invariants(c *core.Call) (core.Value, error) {
	degree, err := c.Count(0)
	if err != nil {
		return nil, err
	}
	connected, err := c.Flag("connected", false)
	if err != nil {
		return nil, err
	}
	bianchi, err := c.Flag("bianchi", true)
	if err != nil {
		return nil, err
	}
	basis, err := riemann.Invariants(c.Run, degree, riemann.Selection{Connected: connected, Monoterm: !bianchi})
	if err != nil {
		return nil, err
	}
	return core.ListOf(c.Thread, basis, func(m riemann.Monomial) (core.Value, error) { return frame{}.monomial(m), nil })
}

// Figure puts the factors on a circle. Each has its four seats around it, and those of an antisymmetric pair are joined.
func (x tensor) Figure(*core.Thread) (*figure.Figure, error) {
	if x.Len() != 1 {
		return nil, &core.Hinted{Message: "only a monomial has a graph", Hint: "lead(t) is the first term of t"}
	}
	edges, f := x.Sum.Lead().Mono.Edges(), &figure.Figure{}
	n := float64(len(edges) / 4)
	polar := func(radius, place float64) figure.XY {
		sin, cos := math.Sincos(2 * math.Pi * place / n)
		return figure.XY{radius * sin, radius * cos}
	}
	place := func(s int) float64 { return float64(s/4) + [4]float64{-0.33, -0.13, 0.13, 0.33}[s%4] }
	for s, other := range edges {
		seat := figure.Dot{At: polar(1, place(s)), Hollow: other < 0}
		if other < 0 {
			seat.Label = x.free[^other]
		}
		f.Dots = append(f.Dots, seat)
		if s%4 == 0 {
			f.Dots = append(f.Dots, figure.Dot{At: polar(1.25, float64(s/4)), Label: "R" + strconv.Itoa(s/4+1), Highlight: true})
		}
		if s%2 == 0 {
			f.Paths = append(f.Paths, figure.Path{Through: []figure.XY{polar(1.25, float64(s/4)), seat.At, polar(1, place(s+1))}, Filled: true, Highlight: true})
		}
		if other > s {
			var arc figure.Path // a parabola that bends towards the centre
			from, to := seat.At, polar(1, place(other))
			for k := range 17 {
				t := float64(k) / 16
				a, b := (1-t)*(1-t)+0.4*t*(1-t), t*t+0.4*t*(1-t)
				arc.Through = append(arc.Through, figure.XY{a*from[0] + b*to[0], a*from[1] + b*to[1]})
			}
			f.Paths = append(f.Paths, arc)
		}
	}
	return f, nil
}
