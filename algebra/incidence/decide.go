package incidence

import (
	"maps"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/steps"
)

// Vanishes reports whether e is zero on the construction. A sample can only refute. Otherwise the constructed points are
// eliminated one by one, without any search, and what remains is straightened.
func (c *Construction) Vanishes(run *steps.Run, e cayley.Expr) (bool, error) {
	if err := c.checkFits(e); err != nil {
		return false, err
	}
	p, err := c.Space().Close(run, e, nil)
	if err != nil {
		return false, err
	}
	if cayley.Grade(e) > 0 {
		run = run.Quiet() // its steps would show the points that close e
	}
	if !c.Constrains(bracket.PointsOf(bracket.Brackets(p))...) {
		return bracket.Vanishes(run, p)
	}
	return c.decide(run, c.Space().NewExpander(run.Quiet(), 0), p)
}

// contractionLimit is the number of terms up to which a polynomial is contracted between eliminations.
const contractionLimit = 300

func (c *Construction) decide(run *steps.Run, expander *cayley.Expander, p bracket.Poly) (bool, error) {
	for {
		if p = c.Space().Prune(p); p.IsZero() || c.refutes(run, p) {
			return p.IsZero(), run.Err()
		}
		if p.Len() <= contractionLimit {
			var err error
			if p, err = c.Space().Shorten(run, p, cayley.Contraction); err != nil || p.IsZero() {
				return err == nil, err
			}
		}
		factor, rest, err := c.essential(run, p)
		if err != nil {
			return false, err
		}
		if rest.Len() == 1 && bracket.Degree(factor) > 0 && bracket.Degree(rest) > 0 { // the sample may mislead, so both count
			if zero, err := c.decide(run, expander, rest); zero || err != nil {
				return zero, err
			}
			p = factor
			continue
		}
		x := c.nextEnd(rest)
		if x == nil {
			return bracket.Vanishes(run, rest)
		}
		if p, err = c.substitute(run, expander, rest, x); err != nil {
			return false, err
		}
		if x.Kind == On {
			return c.decideEach(run, expander, p, x.Point)
		}
	}
}

// essential parts p into a factor and the part on which its vanishing rests: p without its common brackets, or one of
// those if that is zero in the sample.
func (c *Construction) essential(run *steps.Run, p bracket.Poly) (factor, rest bracket.Poly, err error) {
	common := bracket.CommonFactor(p)
	for r := range common.Factors() {
		if own := bracket.Product(r); !c.refutes(run, own.Poly()) {
			factor, err = bracket.Without(run, p, own)
			return factor, own.Poly(), err
		}
	}
	rest, err = bracket.Without(run, p, common)
	return common.Poly(), rest, err
}

// decideEach takes the mute brackets of x as independent parameters, so that each coefficient must vanish.
func (c *Construction) decideEach(run *steps.Run, expander *cayley.Expander, p bracket.Poly, x bracket.Point) (bool, error) {
	parts := map[bracket.Monomial]*linear.Builder[bracket.Monomial]{}
	for _, t := range p.Terms() {
		var mute bracket.Monomial
		for r, k := range t.Mono.Factors() {
			if r.Contains(x) {
				mute = mute.Mul(bracket.Product(r).Pow(k))
			}
		}
		if parts[mute] == nil {
			parts[mute] = &linear.Builder[bracket.Monomial]{}
		}
		parts[mute].Add(t.Coef, t.Mono.Without(mute))
	}
	for _, mute := range slices.SortedFunc(maps.Keys(parts), bracket.Monomial.Compare) {
		part, err := parts[mute].Sum(run)
		if err != nil {
			return false, err
		}
		if zero, err := c.decide(run, expander, part); !zero || err != nil {
			return false, err
		}
	}
	return true, nil
}

// ends returns the constructed points among these from which no other of them descends, the last first.
func (c *Construction) ends(points []bracket.Point) []*constructed {
	var present []*constructed
	for _, p := range points {
		if x := c.byPoint[p]; x != nil {
			present = append(present, x)
		}
	}
	slices.SortFunc(present, func(x, y *constructed) int { return y.index - x.index })
	return slices.DeleteFunc(slices.Clone(present), func(x *constructed) bool {
		return slices.ContainsFunc(present, func(y *constructed) bool { return y.ancestors[x.Point] })
	})
}

// nextEnd returns the point to eliminate from p, or nil. Where the terms differ in their degree in a point at a meet,
// some have it written out already, and doing the same to the others is likely to cancel much.
func (c *Construction) nextEnd(p bracket.Poly) *constructed {
	points := bracket.PointsOf(bracket.Brackets(p))
	ends := c.ends(points)
	if len(ends) == 0 {
		return nil
	}
	first := p.Lead().Mono.Content()
	last := p.Terms()[p.Len()-1].Mono.Content()
	for _, x := range ends {
		if first[x.Point] != last[x.Point] {
			return x
		}
	}
	return ends[0]
}

// substitute puts a form of x into p, and expands each bracket in its shortest way.
func (c *Construction) substitute(run *steps.Run, expander *cayley.Expander, p bracket.Poly, x *constructed) (bracket.Poly, error) {
	step := steps.Step{Rule: "elimination", Note: "of " + x.Point.String()}
	result, err := bracket.Replace(run, p, func(r bracket.Row) (bracket.Poly, error) {
		own := bracket.Product(r).Poly()
		if !r.Contains(x.Point) {
			return own, nil
		}
		options, err := c.images(run, expander, cayley.FromBrackets(own), []*constructed{x}, false)
		if err != nil {
			return own, err
		}
		if run.Tracing() {
			step.Using = append(step.Using, steps.Identity{Left: bracket.Scale(x.scale, own.Lead().Coef, own.Lead().Mono), Right: options[0]})
		}
		return options[0], nil
	})
	if x.Kind == On {
		step.State = []steps.Named{{Name: "up to a factor", Formula: result}}
	} else {
		step.Before, step.After = p, result
	}
	run.Record(step)
	return result, err
}

// images returns the short expansions of a scalar with the forms of the points put in, the shortest first. Only with mixed set
// does it try each form of a point. The mute brackets of different forms depend on one another, so a result that mixes them
// may vanish although their coefficients do not: it serves a search, but cannot decide.
func (c *Construction) images(run *steps.Run, expander *cayley.Expander, e cayley.Expr, points []*constructed, mixed bool) ([]bracket.Poly, error) {
	var all []bracket.Poly
	var seen linear.Set[bracket.Monomial]
	for form := 0; form == 0 || mixed && len(points) == 1 && form < len(points[0].forms); form++ {
		images := map[bracket.Point]cayley.Expr{}
		for _, x := range points {
			images[x.Point] = x.forms[form]
		}
		substituted, err := c.Space().Substitute(run, e, images)
		if err != nil {
			return nil, err
		}
		options, err := expander.Short(substituted)
		if err != nil {
			return nil, err
		}
		all = append(all, slices.DeleteFunc(options, func(p bracket.Poly) bool { return !seen.Add(p) })...)
	}
	slices.SortStableFunc(all, func(p, q bracket.Poly) int { return p.Len() - q.Len() })
	return all, nil
}
