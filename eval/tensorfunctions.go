package eval

import (
	"math"
	"strconv"

	"alg/algebra/riemann"
	"alg/algebra/steps"
	"alg/lang"
	"alg/lang/figure"
)

func tensorSubject() subject {
	return subject{
		name: "tensors", title: "R-tensors",
		synonyms: `canonicalise canonicalize canon_bp tocanonical sort_product rename_dummies collect_terms: prenormal(t)
meld riemann_cyclic young_project_tensor riemannsimplify: normal(t)
ricci riccicd: R_{ab}
riemanncd: R_{abcd}
distribute: nothing, since products are always multiplied out`,
		formula: func(p *printing, f steps.Formula) lang.Expr {
			if x, ok := f.(riemann.Tensor); ok {
				return frame{free: x.Free}.wrap(x.Poly).tree(p)
			}
			return nil
		},
		functions: []builtin{
			{
				name: "prenormal", params: "t", summary: "the canonical form under the monoterm symmetries and the renaming of dummy indices",
				example: "prenormal(R_{dcba} - R_{bacd})", gives: "2 R_{abcd}", run: eachOf(prenormal),
				takes: func(v value) bool { _, number := v.(rational); return number || holding[tensor](v) },
			},
			{
				name: "riemann", params: "a, b, c, d", summary: "the Riemann tensor with computed indices, which are integers from 0 to 99",
				example: "product({riemann(1, 2, k, k + 1) for k in {3, 5}})", gives: "R_{a b 3 4} R^{a b}{}_{5 6}", run: computedTensor,
			},
			{
				name: "invariants", params: "n", options: []string{"connected = true", "bianchi = false"}, summary: "a basis of the scalars of degree n in the Riemann tensor",
				example: "len(invariants(4, connected = true))", gives: "15", run: invariants,
			},
		},
	}
}

func prenormal(c *call, v value) (value, error) {
	if _, ok := v.(rational); ok {
		return v, nil
	}
	x, ok := v.(tensor)
	if !ok {
		return nil, c.expected(0, "an R-tensor", v)
	}
	form, err := riemann.Prenormal(c.run, x.plain())
	return x.result(form.Poly, err)
}

func computedTensor(c *call) (value, error) {
	e := &lang.Tensor{Pos: c.node.Pos, Name: "R"}
	for i := range c.args {
		n, err := c.count(i)
		if err != nil {
			return nil, err
		} else if n > 99 {
			return nil, c.errorf(i, "an index is at most 99, not %d", n)
		}
		e.Indices = append(e.Indices, lang.Index{Name: strconv.Itoa(n)})
	}
	v, err := tensorOf(e)
	if x, ok := v.(tensor); ok { // dummy indices become letters
		return withWritten(frame{free: x.free}.wrap(x.sum), x.written), err
	}
	return v, err
}

func invariants(c *call) (value, error) {
	degree, err := c.count(0)
	if err != nil {
		return nil, err
	}
	connected, err := c.flag("connected", false)
	if err != nil {
		return nil, err
	}
	bianchi, err := c.flag("bianchi", true)
	if err != nil {
		return nil, err
	}
	basis, err := riemann.Invariants(c.run, degree, riemann.Selection{Connected: connected, Monoterm: !bianchi})
	if err != nil {
		return nil, err
	}
	return listOf(c.thread, basis, func(m riemann.Monomial) (value, error) { return frame{}.monomial(m), nil })
}

// figure puts the factors on a circle. Each has its four seats around it, and those of an antisymmetric pair are joined.
func (x tensor) figure(*thread) (*figure.Figure, error) {
	if x.len() != 1 {
		return nil, &hinted{"only a monomial has a graph", "lead(t) is the first term of t"}
	}
	edges, f := x.sum.Lead().Mono.Edges(), &figure.Figure{}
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
