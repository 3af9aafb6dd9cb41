package binomial

import (
	"cmp"
	"errors"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
)

// ErrContradiction is the error of hypotheses that have no configuration.
var ErrContradiction = errors.New("the hypotheses contradict each other: no configuration keeps the points apart and each assumed line or plane clear of the other points")

// Proof shows that a conclusion vanishes in every configuration of some hypotheses, or that it does not.
type Proof struct {
	Hypotheses *Hypotheses
	Conclusion bracket.Poly
	Fact       Fact // what it says
	Holds      bool

	// One of these three tells how the verdict was reached.
	Immediate bool      // each term has a bracket of points that are assumed dependent
	Table     *Table    // a binomial proof
	Decision  *Decision // by coordinates

	// Counterexample is set if the conclusion fails and a rational configuration was found. There it has Value.
	Counterexample Configuration
	Value          number.Rat
}

// Decision is the size of a decision by coordinates.
type Decision struct {
	Frame                []bracket.Point
	Variables, Equations int           // what the hypotheses leave of the coordinates
	Terms                int           // the most in a coordinate, in an equation or in the conclusion
	Clear                []bracket.Row // the brackets that keep the assumed flats clear of the other points
}

// Check returns [ErrContradiction] if there is no configuration.
func (h *Hypotheses) Check(run *steps.Run) (err error) {
	if !h.consistent {
		if _, h.consistent, err = h.newChart(run.Quiet(), h.points).variety().inhabited(); err != nil || !h.consistent {
			h.consistent = false
			return cmp.Or(err, ErrContradiction)
		}
	}
	return nil
}

// Vanishes reports whether e is zero in every configuration. It is an error if there is none.
func (h *Hypotheses) Vanishes(run *steps.Run, e cayley.Expr) (bool, error) {
	p, _, err := h.decide(run.Quiet(), e, false)
	return err == nil && p.Holds, err
}

// Prove decides whether e is zero in every configuration, by a binomial proof if it finds one. It is an error if there is
// no configuration.
func (h *Hypotheses) Prove(run *steps.Run, e cayley.Expr) (*Proof, error) {
	p, failing, err := h.decide(run.Quiet(), e, true)
	if err != nil || p.Holds {
		return p, err
	}
	if p.Counterexample = failing.witness(600, 20); p.Counterexample != nil {
		if p.Value, err = bracket.At(run, p.Conclusion, p.Counterexample); p.Value.IsZero() {
			p.Counterexample = nil // the parts of a conclusion that is not homogeneous cancel at this scale
		}
	}
	return p, cmp.Or(err, failing.err)
}

// decide also returns the configurations in which the conclusion fails, if there are any. Unless the proof is to be
// readable, it takes the quickest way.
func (h *Hypotheses) decide(run *steps.Run, e cayley.Expr, readable bool) (p *Proof, failing variety, err error) {
	p = &Proof{Hypotheses: h, Holds: true}
	if p.Conclusion, err = h.scalar(run, e); err == nil {
		err = h.Check(run)
	}
	if err == nil {
		p.Fact, err = FactOf(run, p.Conclusion)
	}
	if err != nil {
		return nil, failing, err
	}
	rest := cayley.Space{Size: h.size, Dependent: func(r bracket.Row) bool { return h.dependent(r.Points()) }}.Prune(p.Conclusion)
	if p.Immediate = rest.IsZero(); p.Immediate {
		return p, failing, nil
	}
	points := union(h.points, p.Fact.Points)
	c := h.newChart(run, points)
	all := c.variety()
	search := func() bool {
		p.Table, err = Search(run, h.problem(points), p.Fact)
		return p.Table != nil || err != nil
	}
	// Without Gröbner bases the decision is quicker than the search, which a false conclusion is then spared.
	quick := len(all.equations) <= 1
	if !quick && search() {
		return p, failing, err
	}
	var parts []polynomial.Poly
	for _, part := range components(rest) {
		parts = append(parts, c.value(part))
	}
	failing, fails, err := all.outside(parts).inhabited()
	if p.Holds = !fails; err == nil && (fails || !quick || !readable || !search()) {
		p.Decision = all.summary(parts)
	}
	return p, failing, err
}

func (v variety) summary(conclusion []polynomial.Poly) *Decision {
	d := &Decision{Frame: v.frame, Variables: len(v.variables), Equations: len(v.equations)}
	polys := slices.Concat(conclusion, v.equations)
	for _, x := range v.order {
		polys = append(polys, v.at[x]...)
	}
	for _, p := range polys {
		d.Terms = max(d.Terms, p.Len())
	}
	var rows []bracket.Poly
	for _, f := range v.flats {
		if basis := v.basis(f.points, v.size-1); basis != nil {
			for _, x := range without(v.order, f.points...) {
				rows = append(rows, product(with(basis, x)))
			}
		}
	}
	d.Clear = bracket.Brackets(rows...)
	return d
}

// Conditions returns the brackets that the proof needs to be nonzero. They are so in every configuration.
func (p *Proof) Conditions() []bracket.Row {
	switch {
	case p.Table != nil:
		return p.Table.Conditions()
	case p.Holds && p.Decision != nil:
		return p.Decision.Clear
	}
	return nil
}

// Width returns the most terms in an equation of the proof, or in a polynomial of its decision.
func (p *Proof) Width() int {
	switch {
	case p.Table != nil:
		return max(2, p.Conclusion.Len())
	case p.Holds && p.Decision != nil:
		return max(p.Decision.Terms, p.Conclusion.Len())
	}
	return p.Conclusion.Len()
}
