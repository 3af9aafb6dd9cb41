package incidence

import (
	"maps"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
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
		return straightens(run, p, bracket.Monomial{})
	}
	return c.decide(run, c.Space().NewExpander(run.Quiet(), 0), p)
}

// contractionLimit is the number of terms up to which a polynomial is contracted between eliminations.
const contractionLimit = 300

// times is p with the factors that have been set aside, as a step shows it.
func times(aside bracket.Monomial, p bracket.Poly) steps.Formula {
	if aside.IsOne() || p.Len() <= 1 {
		return bracket.Scale(p, number.Int(1), aside)
	}
	return steps.Product{aside.Poly(), p}
}

// concluding makes one step of a decision that has a chain of its own. The step leads from before to 0, if that is the verdict.
func concluding(run *steps.Run, step steps.Step, before steps.Formula, decide func(inner *steps.Run) (bool, error)) (bool, error) {
	inner := run.Nested()
	zero, err := decide(inner)
	if step.Steps = inner.Steps(); zero {
		step.Before, step.After = before, bracket.Poly{}
	}
	if zero || step.Steps != nil {
		run.Record(step)
	}
	return zero, err
}

// straightens decides a polynomial in free points.
func straightens(run *steps.Run, p bracket.Poly, aside bracket.Monomial) (bool, error) {
	if !run.Tracing() || p.IsZero() || len(run.Steps()) == 0 {
		return bracket.Vanishes(run, p)
	}
	return concluding(run, steps.Step{Rule: "straightening"}, times(aside, p), func(inner *steps.Run) (bool, error) { return bracket.Vanishes(inner, p) })
}

func (c *Construction) decide(run *steps.Run, expander *cayley.Expander, p bracket.Poly) (bool, error) {
	var aside bracket.Monomial // kept only for the steps
	whole := func(p bracket.Poly) steps.Formula { return times(aside, p) }
	for {
		if p = c.Space().Prune(p); p.IsZero() || c.refutes(run, p) {
			if !p.IsZero() && run.Tracing() {
				run.Record(steps.Step{Rule: "evaluation", Note: "it is not 0 at sample coordinates", State: []steps.Named{{Name: "difference", Formula: whole(p)}}})
			}
			return p.IsZero(), run.Err()
		}
		if p.Len() <= contractionLimit {
			inner := run.Nested()
			var err error
			p, err = c.Space().Shorten(inner, p, cayley.Contraction)
			if cayley.RecordWithin(run, inner.Steps(), whole); err != nil || p.IsZero() {
				return err == nil, err
			}
		}
		factor, rest, err := c.essential(run, p)
		if err != nil {
			return false, err
		}
		switch {
		case bracket.Degree(factor) == 0:
			rest = p
		case rest.Len() == 1 && bracket.Degree(rest) > 0: // the sample may mislead, so both count
			zero, err := concluding(run, steps.Step{Rule: "vanishing factor", Using: []steps.Identity{{Left: rest, Right: bracket.Poly{}}}}, whole(p),
				func(inner *steps.Run) (bool, error) { return c.decide(inner, expander, rest) })
			if zero || err != nil {
				return zero, err
			}
			if p = factor; run.Tracing() {
				aside = aside.Mul(rest.Lead().Mono)
			}
			continue
		case run.Tracing():
			before := whole(p)
			if aside = aside.Mul(factor.Lead().Mono); p.Len() > 1 {
				run.Record(steps.Step{Rule: "common factor", Before: before, After: whole(rest)})
			}
		}
		x := c.nextEnd(rest)
		if x == nil {
			return straightens(run, rest, aside)
		}
		step := steps.Step{Rule: "elimination", Note: "of " + x.Point.String()}
		if p, step.Using, err = c.substitute(run, expander, rest, x); err != nil {
			return false, err
		}
		if x.Kind == On {
			step.Note += "; up to a factor, the result is a sum of parts that must each vanish"
			return concluding(run, step, whole(rest), func(inner *steps.Run) (bool, error) { return c.decideEach(inner, expander, p, x.Point) })
		}
		if run.Tracing() {
			step.Before, step.After = whole(rest), whole(p)
			run.Record(step)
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
		inner := run.Nested()
		zero, err := c.decide(inner, expander, part)
		if run.Tracing() {
			run.Record(steps.Step{Rule: "coefficient", Note: "of " + mute.Poly().String(), Steps: inner.Steps()})
		}
		if !zero || err != nil {
			return false, err
		}
	}
	return true, nil
}

// ends returns the constructed points among these from which no other of them descends, the last first.
func (c *Construction) ends(points []bracket.Point) []*constructed {
	present := c.among(points)
	if len(present) < 2 {
		return present
	}
	var parents []bracket.Point
	for _, x := range present {
		parents = append(parents, x.parents...)
	}
	ancestors := c.ancestry(parents, present[0].index)
	slices.Reverse(present)
	return slices.DeleteFunc(present, func(x *constructed) bool { return ancestors[x.Point] })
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

// substitute puts a form of x into p, and expands each bracket in its shortest way. In a trace it returns the identities too.
func (c *Construction) substitute(run *steps.Run, expander *cayley.Expander, p bracket.Poly, x *constructed) (result bracket.Poly, using []steps.Identity, err error) {
	result, err = bracket.Replace(run, p, func(r bracket.Row) (bracket.Poly, error) {
		own := bracket.Product(r).Poly()
		if !r.Contains(x.Point) {
			return own, nil
		}
		options, err := c.images(run, expander, cayley.FromBrackets(own), []*constructed{x}, false)
		if err != nil {
			return own, err
		}
		if run.Tracing() {
			if scaled := bracket.Scale(x.scale, own.Lead().Coef, own.Lead().Mono); !scaled.Equal(options[0].Poly) {
				using = append(using, steps.Identity{Left: scaled, Right: options[0].Poly})
			}
		}
		return options[0].Poly, nil
	})
	return result, using, err
}
