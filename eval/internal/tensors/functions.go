// Package tensors is the subject of polynomials in the Riemann tensor, and of the tensors and covariant derivatives of a metric.
package tensors

import (
	"errors"
	"math"
	"strconv"

	"alg/algebra/ricci"
	"alg/algebra/riemann"
	"alg/eval/internal/core"
	"alg/eval/internal/scalars"
	"alg/lang"
	"alg/lang/figure"
)

// Subject returns this part of the language.
func Subject() core.Subject {
	return core.Subject{
		Name: "tensors", Title: "Tensors", Read: read, Factor: asFactor, Gather: gather, Product: plainProduct, Rename: uncaptured, Execute: execute, Topics: topics,
		Spaces: []core.Builtin{{
			Name: "tensors", Params: "n", Summary: "a metric g, its Weyl and Einstein tensors C and G, ∇ and your own tensors; the dimension is a number, or a parameter that this declares",
			Example: "use tensors(n); normal(∇^a R_{ab} + g^c_c ∇_b R)", Gives: "(n + 1/2) ∇_{b} R", Run: useTensors,
		}},
		Synonyms: `canonicalise canonicalize canon_bp tocanonical sort_product rename_dummies collect_terms: prenormal(t)
meld riemann_cyclic young_project_tensor riemannsimplify: normal(t)
deftensor: tensor T_{ab}
defmanifold defmetric: use tensors(n)
covd nabla: ∇_a X
sortcovds commutecovds riemanntoweyl weyltoriemann contractmetric eliminate_metric eliminate_kronecker fullsimplification: normal(t)
antisymmetrize symmetrize: T_{[ab]} and T_{(ab)}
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
				Name: "normal", Params: "t", Options: []string{"method = paper"}, Summary: "the canonical form of a tensor under all identities: those of Bianchi, of commutation, of the dimension, and what is assumed",
				Example: "normal(R_{abcd} R^{acbd}, method = paper)", Gives: "1/2 R_{abcd} R^{abcd}", Run: normal, Takes: tensorial,
			},
			{
				Name: "riemann", Params: "a, b, c, d", Summary: "the Riemann tensor with computed indices, which are integers from 0 to 99",
				Example: "product({riemann(1, 2, k, k + 1) for k in {3, 5}})", Gives: "R_{a b 3 4} R^{a b}{}_{5 6}", Run: computedTensor,
			},
			{
				Name: "invariants", Params: "n?", Options: []string{"order = k", "connected = true", "bianchi = false"},
				Summary: "a basis of the scalars of degree n in the Riemann tensor, or of those with k derivatives of the metric",
				Example: "len(invariants(4, connected = true))", Gives: "15", Run: invariants,
			},
		},
	}
}

// tensorial admits numbers, which tensors become when their terms cancel.
func tensorial(v core.Value) bool {
	_, number := v.(core.Rational)
	return number || core.Holding[tensor](v) || core.Holding[field](v)
}

func prenormal(c *core.Call) (core.Value, error) {
	return forms(c, riemann.Prenormal, riemann.PaperPrenormal, func(v core.Value) (core.Value, error) {
		if x, ok := v.(field); ok {
			return x.Result(x.form(c.Thread, ricci.Prenormal, x.Sum))
		}
		if _, ok := v.(core.Rational); ok {
			return v, nil
		}
		return nil, c.Expected(0, "a tensor", v)
	})
}

func normal(c *core.Call) (core.Value, error) {
	return forms(c, riemann.Normal, riemann.PaperNormal, func(v core.Value) (core.Value, error) {
		if r, ok := v.(core.Rational); ok {
			if modulus := scalars.ModulusOf(c.Space); !modulus.IsZero() {
				return scalars.InField(r.Rat, modulus)
			}
		}
		if x, ok := v.(field); ok && core.IsList(c.Values[0]) {
			return x.Result(apartIn(c.Thread, x.bundle, x.Sum))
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
		v, err := current(c.Thread).adopted(c.Thread, v)
		if x, ok := v.(field); ok && method == 1 && err == nil {
			if !x.space.calculus.IsGeneric() {
				return nil, errors.New("the paper's method knows no dimension and no assumed equation")
			}
			v, err = x.algebraic("the paper's method")
		}
		if err != nil {
			return nil, err
		} else if x, ok := v.(tensor); ok {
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
