package incidence

import (
	"errors"
	"slices"
	"strconv"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/steps"
)

// Prove decides whether e vanishes. It returns the narrowest proof that it finds, or a counterexample.
func (c *Construction) Prove(run *steps.Run, e cayley.Expr) (*Proof, error) {
	run = run.Quiet()
	if err := c.CheckHomogeneous(e); err != nil {
		return nil, err
	}
	proof := &Proof{Construction: c}
	if err := proof.setConclusion(run, e); err != nil {
		return nil, err
	}
	expanded, err := c.Space().Brackets(run, proof.Conclusion)
	if err != nil {
		return nil, err
	}
	if !c.refutes(run, expanded) {
		proof.Steps, err = c.search(run, proof.Conclusion)
		if !errors.Is(err, errFalse) {
			return proof, err
		}
	}
	return proof, proof.refute(run, expanded)
}

// setConclusion makes a scalar of e. An extensor vanishes when its Mourrain bracket does, unless it has such brackets of
// its own, which share their padding; then it is joined with new points.
func (p *Proof) setConclusion(run *steps.Run, e cayley.Expr) (err error) {
	c, grade := p.Construction, cayley.Grade(e)
	if p.Conclusion = e; grade == 0 {
		return nil
	}
	expanded, err := c.Space().Expand(run, e)
	if err != nil {
		return err
	}
	if slices.ContainsFunc(expanded.Terms(), func(t linear.Term[cayley.Monomial]) bool {
		return slices.ContainsFunc(t.Mono.Brackets().Rows(), func(r bracket.Row) bool { return r.Len() < c.size })
	}) {
		taken := c.withAncestors(cayley.PointsOf(e))
		for i := 1; len(p.Auxiliary) < c.size-grade && err == nil; i++ {
			if u, _ := bracket.NewPoint("U" + strconv.Itoa(i)); !taken[u] && !c.Constrains(u) {
				p.Auxiliary = append(p.Auxiliary, u)
				e, err = c.Space().Join(run, e, cayley.Flat(u))
			}
		}
	}
	if err == nil {
		p.Conclusion, err = c.Space().Bracket(run, e)
	}
	return err
}
