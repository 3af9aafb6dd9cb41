package tensors

import (
	"slices"

	"alg/algebra/ricci"
	"alg/eval/internal/core"
	"alg/eval/internal/sums"
	"alg/lang"
)

// dummyNames hands out the names of the dummy indices of a term. The first of each pair stands in the lower row.
type dummyNames struct {
	all   []string
	given map[int]string
}

func (b bundle) index(label int, d *dummyNames) lang.Index {
	if label < ricci.FirstDummy {
		return lang.Index{Name: b.free[label], Upper: slices.Contains(b.style.upper, b.free[label])}
	}
	name, second := d.given[label]
	if !second {
		name = d.all[len(d.given)]
		d.given[label] = name
	}
	return lang.Index{Name: name, Upper: second}
}

// factorTrees writes the derivatives of a factor, from the outermost, and then the factor.
func (b bundle) factorTrees(p *core.Printing, f ricci.Factor, d *dummyNames) (trees []lang.Expr) {
	own := f.Indices[:f.Rank]
	for _, label := range slices.Backward(f.Indices[f.Rank:]) {
		trees = append(trees, &lang.Tensor{Name: lang.Nabla, Indices: []lang.Index{b.index(label, d)}})
	}
	if f.Symbol == ricci.Curvature && own[0] == own[2] {
		if own = []int{own[1], own[3]}; own[0] == own[1] && p.Known("R", nil) == nil {
			own = nil
		}
	}
	e := &lang.Tensor{Name: b.space.names[f.ID]}
	if len(own) == 0 {
		return append(trees, &lang.Word{Text: e.Name})
	}
	e.Indices = make([]lang.Index, 0, len(own))
	for _, label := range own {
		e.Indices = append(e.Indices, b.index(label, d))
	}
	if f.Symbol == ricci.Metric && e.Indices[0].Upper != e.Indices[1].Upper {
		if e.Name = delta; e.Indices[1].Upper {
			slices.Reverse(e.Indices)
		}
	}
	return append(trees, e)
}

// termTrees writes the plain scalars first, with their powers, and the factors with derivatives last.
func (b bundle) termTrees(p *core.Printing, m ricci.Monomial, names func(int) []string) []lang.Expr {
	factors, labels := m.Factors(), 0
	for _, f := range factors {
		labels += len(f.Indices)
	}
	slices.SortStableFunc(factors, func(f, g ricci.Factor) int {
		return min(len(f.Indices)-int(f.Rank), 1) - min(len(g.Indices)-int(g.Rank), 1)
	})
	d := &dummyNames{names(labels / 2), map[int]string{}}
	var scalars []string
	var first, rest []lang.Expr
	for _, f := range factors {
		trees := b.factorTrees(p, f, d)
		if w, ok := trees[0].(*lang.Word); ok {
			scalars = append(scalars, w.Text)
		} else {
			rest = append(rest, trees...)
		}
	}
	slices.Sort(scalars)
	for name, exponent := range sums.Runs(scalars) {
		first = append(first, sums.RaisedTo(&lang.Word{Text: name}, exponent))
	}
	return append(first, rest...)
}

func (x field) Tree(p *core.Printing) lang.Expr {
	if p.Neutral {
		x.style = spelling{}
	}
	known := map[int][]string{}
	names := func(n int) []string {
		if known[n] == nil {
			known[n] = frame{x.free, x.style}.dummies(n)
		}
		return known[n]
	}
	return sums.SumTree(p, x.shown(p), func(c lang.Expr, m ricci.Monomial) lang.Expr {
		return lang.Juxtaposed(sums.WithCoefficient(c, x.termTrees(p, m, names))...)
	})
}

// shown returns the terms, with the Weyl and Einstein tensors written out if their names have since been given to others.
func (x field) shown(p *core.Printing) ricci.Poly {
	if x.space.entries["C"].symbol == ricci.Weyl && x.space.entries["G"].symbol == ricci.Einstein {
		return x.Sum
	}
	y, _ := x.space.calculus.WrittenOut(p.Run, x.plain()) // the run tells of a stop
	return y.Poly
}
