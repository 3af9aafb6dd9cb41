package solve

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"alg/algebra/groebner"
	"alg/algebra/groebner/internal/f4"
	"alg/algebra/groebner/internal/rur"
	"alg/algebra/internal/dense"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// byElimination extends solutions by one generator at a time, from the last. Of the elements of a lexicographic basis that lead with
// that generator, the first whose leading coefficient does not vanish has just the values that extend (Gianni 1987; Kalkbrener 1987).
func (c calculator) byElimination(ring *groebner.Ring, polys []groebner.Poly) [][]Number {
	m, basis := c.lexicographic(ring, polys)
	if len(basis) > 0 && basis[0].Lead().Mono.Degree() == 0 {
		c.run.Record(steps.Step{Rule: "no solution", Note: "the basis holds 1, which vanishes nowhere"})
		return nil
	}
	names := ring.Names()
	rows := [][]Number{make([]Number, len(names))}
	for x := range slices.Backward(names) {
		leading := slices.DeleteFunc(slices.Clone(basis), func(p groebner.Poly) bool {
			return slices.IndexFunc(p.Lead().Mono.Exponents(), func(k int) bool { return k > 0 }) != x
		})
		var longer [][]Number
		for i, row := range rows {
			c.run.Report(fmt.Sprintf("back substitution: %s, for partial solution %d of %d", names[x], i+1, len(rows)))
			extend := c.extendInField
			if ring.Modulus().IsZero() {
				extend = c.extendReal
			}
			for _, g := range leading {
				if more, decides := extend(m.Ring, g, x, row); decides {
					c.recordExtension(ring, g, x, row, more)
					longer = append(longer, more...)
					break
				}
			}
		}
		rows = longer
	}
	return rows
}

// lexicographic returns the basis in that order. The dimension comes first, from the order that is quickest.
func (c calculator) lexicographic(ring *groebner.Ring, polys []groebner.Poly) (groebner.Module, []groebner.Poly) {
	graded, generators := ring.Cover(groebner.DegRevLex, polys)
	generators = must(graded.Basis(c.run.Quiet(), generators, groebner.Options{}))
	leads := make([]groebner.Poly, len(generators))
	for i, p := range generators {
		leads[i] = linear.Single(number.Int(1), p.Lead().Mono)
	}
	if d := must(graded.Dimension(c.run.Quiet(), leads, groebner.Left)); d > 0 {
		panic(fault{&InfiniteError{d}})
	}
	step := steps.Step{Rule: "elimination", Note: "a basis in the order lex has the same solutions, and brings in one unknown at a time, from the last"}
	m, basis := graded.Ring.Cover(groebner.Lex, generators)
	if inner := c.run.Nested(); c.run.Tracing() && len(must(must(graded.Staircase(c.run.Quiet(), leads, groebner.Left)).Standard(c.run))) <= byHand {
		m, basis = ring.Cover(groebner.Lex, polys)
		basis = must(m.Basis(inner, basis, groebner.Options{Method: groebner.Buchberger}))
		step.Steps = inner.Steps()
	} else {
		basis = must(m.Basis(c.run.Quiet(), basis, groebner.Options{}))
		step.Note += "; for so many solutions it is found by a change of order"
	}
	step.State = []steps.Named{{Name: "basis", Formula: m.List(basis)}}
	c.run.Record(step)
	return m, basis
}

// byHand is the number of complex solutions, with multiplicity, up to which a trace shows Buchberger's algorithm. Beyond, its
// coefficients soon have thousands of digits.
const byHand = 12

// extendReal returns the solutions of g for generator x, given those after it, unless its leading coefficient vanishes. The given
// values are functions of one root, which becomes a further unknown, so that the same holds of each result.
func (c calculator) extendReal(_ *groebner.Ring, g groebner.Poly, x int, row []Number) (rows [][]Number, decides bool) {
	degree, probe := g.Lead().Mono.Exponents()[x], slices.Clone(row)
	probe[x] = Rational(number.Int(1))
	if lead := c.evaluate(g.Filter(func(m groebner.Monomial) bool { return m.Exponents()[x] == degree }), probe); c.compare(lead, Number{}) == 0 {
		return nil, false
	}
	var at *point
	n := len(row) - x + 1
	equations := system{termsOf(g.Primitive(), x, n), terms(identity().num, n, n-1)}
	for i, y := range row[x+1:] {
		if y.irrational != nil {
			at, equations[1] = y.at, terms(c.fieldOf(y.at).poly, n, n-1)
		}
		multiple := terms(functionOf(y).den, n, n-1)
		for _, t := range multiple {
			t.Exponents[i+1] = 1
		}
		equations = append(equations, append(multiple, terms(c.Sub(nil, functionOf(y).num), n, n-1)...))
	}
	r := must(rur.Find(c.run, n, equations, nil))
	for _, values := range c.values(&family{poly: r.Poly}, r.Nums, r.Den) {
		if at == nil || c.isValue(at, values[n-1].irrational) {
			rows = append(rows, slices.Concat(row[:x], values[:n-1]))
		}
	}
	slices.SortFunc(rows, func(a, b []Number) int { return c.compare(a[x], b[x]) })
	return rows, true
}

// extendInField is [calculator.extendReal] modulo a prime.
func (c calculator) extendInField(ring *groebner.Ring, g groebner.Poly, x int, row []Number) (rows [][]Number, decides bool) {
	var roots []number.Rat
	if p := ring.Modulus().Big().Num(); p.BitLen() <= dense.WordBits {
		roots, decides = rootsInField(c, dense.NewWord(p.Uint64()), termsOf(g, x, len(row)-x), row[x:])
	} else {
		roots, decides = rootsInField[big.Int](c, dense.Big{P: p}, termsOf(g, x, len(row)-x), row[x:])
	}
	slices.SortFunc(roots, number.Rat.Cmp)
	for _, root := range roots {
		rows = append(rows, slices.Concat(row[:x], []Number{Rational(root)}, row[x+1:]))
	}
	return rows, decides
}

func rootsInField[E any](c calculator, field dense.Field[E], g []f4.Term, values []Number) (roots []number.Rat, decides bool) {
	ring, degree := dense.Ring[E]{Field: field, Poll: c.Poll}, int(g[0].Exponents[0])
	f := make([]E, must(degree+1, c.run.Reserve(float64(degree), 200)))
	for _, t := range g {
		c.Poll()
		product := field.Of(t.Coef)
		for i := 1; i < len(values); i++ {
			product = field.Mul(product, ring.Pow(field.Of(values[i].rat), int(t.Exponents[i])))
		}
		f[t.Exponents[0]] = field.Add(f[t.Exponents[0]], product)
	}
	if field.IsZero(f[degree]) {
		return nil, false
	}
	for _, root := range ring.Roots(f) {
		r, _ := field.Number(root)
		roots = append(roots, r)
	}
	return roots, true
}

// formula returns a value of a generator as the language writes it.
func (c calculator) formula(ring *groebner.Ring, generator int, x Number) steps.Formula {
	if x.irrational == nil {
		return x.rat
	}
	own := c.canonical(x.irrational)
	var f groebner.Poly
	for _, t := range terms(own.family.poly, 1, 0) {
		f = f.AddScaled(t.Coef, must(ring.MonomialPower(ring.Generator(generator).Lead().Mono, int(t.Exponents[0]))))
	}
	return steps.Apply{Operator: "root", Args: []steps.Formula{f, number.Int(int64(own.index + 1))}}
}

func (c calculator) table(ring *groebner.Ring, rows [][]Number) steps.List {
	table := make(steps.List, len(rows))
	for k, row := range rows {
		list := make(steps.List, len(row))
		for i, x := range row {
			list[i] = c.formula(ring, i, x)
		}
		table[k] = list
	}
	return table
}

func (c calculator) recordExtension(ring *groebner.Ring, g groebner.Poly, x int, row []Number, longer [][]Number) {
	if !c.run.Tracing() {
		return
	}
	names, known, values := ring.Names(), steps.List{}, steps.List{}
	for i := x + 1; i < len(row); i++ {
		known = append(known, steps.Pair{From: steps.Word(names[i]), To: c.formula(ring, i, row[i])})
	}
	var decimals []string
	for _, next := range longer {
		near := new(big.Float).SetInt(c.approximate(next[x], firstBits))
		values, decimals = append(values, c.formula(ring, x, next[x])), append(decimals, near.SetMantExp(near, -firstBits).Text('f', 4))
	}
	step := steps.Step{Rule: "roots", Note: "the first element has " + names[x] + " alone", State: []steps.Named{{Name: "polynomial", Formula: g}}}
	if len(known) > 0 {
		step.Rule, step.Note = "back substitution", "the first element that leads with "+names[x]+" and keeps its degree in it"
		step.State = append(step.State, steps.Named{Name: "at", Formula: known})
	}
	if slices.ContainsFunc(longer, func(next []Number) bool { return next[x].irrational != nil }) {
		step.Note += "; the values are about " + strings.Join(decimals, ", ")
	}
	step.State = append(step.State, steps.Named{Name: "values of " + names[x], Formula: values})
	c.run.Record(step)
}
