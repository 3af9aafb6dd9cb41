package binomial

import (
	"cmp"
	"fmt"
	"slices"

	"alg/algebra/groebner"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/polynomial"
)

// variety is the set of complex values of a chart's variables at which all equations vanish, and no condition does.
type variety struct {
	*chart
	equations  []polynomial.Poly
	conditions []condition
}

// condition is a list of polynomials that must not all vanish.
type condition []polynomial.Poly

func (c condition) size() (n int) {
	for _, p := range c {
		n += p.Len() * p.Degree()
	}
	return n
}

// outside returns the part of v where one of the polynomials is not zero.
func (v variety) outside(polys []polynomial.Poly) variety {
	var c condition
	for _, p := range polys {
		if p.IsZero() {
			continue
		} else if p.IsConstant() {
			return v
		}
		lead, _ := p.Term(0)
		c = append(c, v.ring.Scale(lead.Pow(-1), p))
	}
	if !slices.ContainsFunc(v.conditions, func(d condition) bool { return slices.EqualFunc(c, d, polynomial.Poly.Equal) }) {
		v.conditions = append(slices.Clip(v.conditions), c)
	}
	return v
}

// stripped returns the same set, without those factors of the equations on which a condition vanishes. For one equation
// that is the saturation.
func (v variety) stripped() variety {
	v.conditions = slices.SortedStableFunc(slices.Values(v.conditions), func(c, d condition) int { return c.size() - d.size() })
	var equations []polynomial.Poly
	for _, p := range v.equations {
		for _, c := range v.conditions {
			for len(c) > 0 && !p.IsConstant() {
				g := v.gcd(append(condition{p}, c...)...)
				if g.IsConstant() {
					break
				}
				p = v.quotient(p, g)
			}
		}
		if !p.IsZero() {
			first, _ := p.Term(0)
			if p = v.ring.Scale(first.Pow(-1), p); !slices.ContainsFunc(equations, p.Equal) {
				equations = append(equations, p)
			}
		}
	}
	v.equations = equations
	return v
}

// inhabited reports whether v has a point, and returns it with simpler equations.
func (v variety) inhabited() (variety, bool, error) {
	if slices.ContainsFunc(v.conditions, func(c condition) bool { return len(c) == 0 }) {
		return v, false, v.err
	}
	if v = v.stripped(); slices.ContainsFunc(v.equations, polynomial.Poly.IsConstant) || v.err != nil {
		return v, false, v.err
	}
	if len(v.equations) <= 1 || v.witness(40, 1) != nil {
		return v, true, v.err
	}
	// The ideal is saturated by one condition after another (Rabinowitsch): the sum of its polynomials, each times a new
	// variable, is made 1.
	for _, c := range v.conditions {
		v.ring.Run.Report(fmt.Sprintf("saturating %d equations by %d conditions", len(v.equations), len(v.conditions)))
		var err error
		if v.equations, err = v.saturated(c); err != nil || slices.ContainsFunc(v.equations, polynomial.Poly.IsConstant) {
			return v, false, cmp.Or(err, v.err)
		}
	}
	v.equations, v.err = v.saturated(condition{one}) // there may have been no condition
	return v, !slices.ContainsFunc(v.equations, polynomial.Poly.IsConstant), v.err
}

func (v variety) saturated(c condition) (equations []polynomial.Poly, err error) {
	names, unit := slices.Clone(v.variables), one
	var added []int
	for i, p := range c {
		added, names = append(added, len(names)), append(names, fmt.Sprint("t", i))
		unit = v.ring.Add(unit, v.mul(p, polynomial.Variable(names[len(names)-1])))
	}
	ring, err := groebner.Polynomials(names, groebner.DegRevLex, number.Rat{})
	if err = cmp.Or(err, v.err); err != nil {
		return nil, err
	}
	var generators []groebner.Poly
	for _, p := range append(slices.Clip(v.equations), unit) {
		g, err := v.within(ring, p)
		if err != nil {
			return nil, err
		}
		generators = append(generators, g)
	}
	basis, err := ring.Eliminate(v.ring.Run, generators, added)
	for _, g := range basis {
		equations = append(equations, polynomial.FromTerms(names, func(yield func(number.Rat, []uint32) bool) {
			for _, t := range g.Terms() {
				exponents := make([]uint32, len(names))
				for i, e := range t.Mono.Exponents() {
					exponents[i] = uint32(e)
				}
				if !yield(t.Coef, exponents) {
					return
				}
			}
		}))
	}
	return equations, err
}

// within returns p as an element of a ring that has its variables.
func (v variety) within(ring *groebner.Ring, p polynomial.Poly) (_ groebner.Poly, err error) {
	var sum linear.Builder[groebner.Monomial]
	for c, exponents := range p.Terms() {
		term := ring.Constant(c)
		for i, name := range p.Names() {
			for range exponents[i] {
				if term, err = ring.Mul(v.ring.Run, term, ring.Generator(slices.Index(ring.Names(), name))); err != nil {
					return term, err
				}
			}
		}
		sum.AddScaled(number.Int(1), term)
	}
	return sum.Sum(v.ring.Run)
}
