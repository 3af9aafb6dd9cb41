package incidence

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// errFalse is how the last resort reports that the conclusion does not vanish after all.
var errFalse = errors.New("the conclusion is false")

// attempts lists the widths that are tried in turn, each with the number of goals that it may look at. The budget is
// counted in goals and not in time, so that a proof is the same on every machine.
var attempts = []struct{ width, goals int }{{2, 600}, {3, 100}, {4, 800}, {6, 200}, {8, 60}, {16, 40}}

// collectionCost makes the search prefer proofs in which no terms cancel before the end.
const collectionCost = 2

// state is a goal with the steps that led to it.
type state struct {
	goal
	step      Step
	previous  *state
	cost      int
	collected int // in all those steps
}

func (s *state) steps() []Step {
	var all []Step
	for ; s != nil && s.previous != nil; s = s.previous {
		all = append(all, s.step)
	}
	slices.Reverse(all)
	return all
}

// search returns the steps of a proof that a scalar vanishes.
func (c *Construction) search(run *steps.Run, conclusion cayley.Expr) ([]Step, error) {
	start := &state{goal: goal{expr: conclusion}}
	contractor := c.Space().NewContractor(run)
	for _, attempt := range attempts {
		if attempt.width < conclusion.Len() {
			continue
		}
		run.Report(fmt.Sprintf("looking for a proof of width %d", attempt.width))
		p := prover{c.newEliminator(run, attempt.width, true), contractor}
		if end, err := p.bestFirst(start, attempt.goals); end != nil || err != nil {
			return end.steps(), err
		}
	}
	end, err := prover{c.newEliminator(run, 0, false), contractor}.greedy(start)
	return end.steps(), err
}

type prover struct {
	*eliminator
	contractor *cayley.Contractor
}

// bestFirst always goes on from the simplest goal that it has not yet looked at. It returns nil if the budget runs out.
func (p prover) bestFirst(start *state, budget int) (*state, error) {
	var seen linear.Set[cayley.Monomial]
	open := []*state{start}
	for ; budget > 0 && len(open) > 0; budget-- {
		s := open[len(open)-1]
		if open = open[:len(open)-1]; s.expr.IsZero() {
			return s, nil
		}
		moves, err := p.moves(s.goal)
		if err != nil {
			return nil, err
		}
		slices.SortStableFunc(moves, func(a, b Step) int { return a.collected - b.collected }) // the first way to a goal is kept
		for _, step := range moves {
			next, err := p.after(s, step)
			if err != nil {
				return nil, err
			}
			if next.step.width() <= p.width && seen.Add(next.expr.Primitive()) {
				at, _ := slices.BinarySearchFunc(open, next.cost, func(o *state, cost int) int { return cost - o.cost })
				open = slices.Insert(open, at, next)
			}
		}
	}
	return nil, p.run.Err()
}

// after returns the state that a step leads to, once the common factors are removed.
func (p prover) after(s *state, step Step) (*state, error) {
	var err error
	if step.Multiplier.IsZero() {
		step.Multiplier = unit()
	}
	if step.Factor, step.Result, err = p.essential(p.run, step.Result); err != nil {
		return nil, err
	}
	next := &state{goal: goal{cayley.FromBrackets(step.Result), s.mute}, step: step, previous: s, collected: s.collected + step.collected}
	for _, x := range step.Eliminated {
		if y := p.find(x); y == nil || y.Kind == On {
			next.mute = append(slices.Clip(next.mute), x)
		}
	}
	if !step.Result.IsZero() {
		remaining := 0
		for x := range p.withAncestors(next.points()) {
			if p.Constrains(x) {
				remaining++
			}
		}
		next.cost = 1 + 2*remaining + step.Result.Len()*(1+bracket.Degree(step.Result)) + collectionCost*next.collected
	}
	return next, nil
}

// batches returns the sets of points to try to eliminate: all the ends that are at meets, then each two, then each end.
func batches(ends []*constructed) [][]*constructed {
	var all [][]*constructed
	fixed := slices.DeleteFunc(slices.Clone(ends), func(x *constructed) bool { return x.Kind == On })
	if len(fixed) > 2 {
		all = append(all, fixed)
	}
	for pair := range number.Subsets(min(len(fixed), 4), 2) {
		all = append(all, []*constructed{fixed[pair[0]], fixed[pair[1]]})
	}
	for i := range ends {
		all = append(all, ends[i:i+1])
	}
	return all
}

func (p prover) moves(g goal) ([]Step, error) {
	var moves []Step
	ends := p.ends(g.points())
	sets := batches(ends)
	if poly, plain := cayley.AsBrackets(g.expr); plain {
		p.contractor.Mute = g.isMute
		contraction, found := p.shorten(poly, cayley.Contraction)
		if !found && len(ends) == 0 && poly.Len() > 2 {
			contraction, found = p.shorten(poly, cayley.StrongContraction, cayley.LevelContraction)
		}
		if found {
			if moves = append(moves, contraction); contraction.Result.IsZero() {
				return moves, nil
			}
		}
		for _, r := range p.contractor.Transformations(poly) {
			moves = append(moves, rewritten("transformation", poly, r))
		}
	} else {
		sets = append(sets, nil)
	}
	for _, set := range sets {
		eliminations, err := p.eliminations(g, set, 100)
		if err != nil {
			return nil, err
		}
		moves = append(moves, eliminations...)
	}
	return moves, nil
}

func rewritten(rule string, from bracket.Poly, r cayley.Rewriting) Step {
	return Step{Rule: rule, Using: r.Using, Result: r.Poly, rewriting: &rewriting{r, from}}
}

// shorten applies the first of the techniques that helps.
func (p prover) shorten(poly bracket.Poly, techniques ...cayley.Technique) (Step, bool) {
	for _, technique := range techniques {
		if r := p.contractor.Apply(technique, poly); r.Poly.Len() < poly.Len() {
			return rewritten(technique.String(), poly, r), true
		}
	}
	return Step{}, false
}

// greedy is Li and Wu's algorithm without search. It always ends: each step shortens the goal or removes a point.
func (p prover) greedy(s *state) (*state, error) {
	for !s.expr.IsZero() {
		p.run.Report(fmt.Sprintf("eliminating: %d terms", s.expr.Len()))
		step, err := p.greedyStep(s.goal)
		if err == nil {
			s, err = p.after(s, step)
		}
		if err != nil {
			return nil, err
		}
		if x := s.step.Eliminated; len(x) == 1 && !p.Constrains(x[0]) {
			s.step.Conditions = s.step.Multiplier.Lead().Mono.Brackets().Without(bracket.CommonFactor(s.step.Factor))
		}
	}
	return s, nil
}

func (p prover) greedyStep(g goal) (Step, error) {
	const searchLimit = 12
	poly, plain := cayley.AsBrackets(g.expr)
	points := g.points()
	ends := p.ends(points)
	if p.contractor.Mute = g.isMute; plain && poly.Len() <= contractionLimit {
		techniques := []cayley.Technique{cayley.Contraction}
		if len(ends) == 0 && poly.Len() <= searchLimit {
			techniques = append(techniques, cayley.LevelContraction, cayley.StrongContraction)
		}
		if step, found := p.shorten(poly, techniques...); found {
			return step, nil
		}
	}
	if len(ends) == 0 && plain && len(points) > 0 {
		x, err := p.free(p.run, g, points[len(points)-1])
		if err != nil {
			return Step{}, err
		}
		if x != nil {
			ends = []*constructed{x}
		}
	}
	if len(ends) == 0 && plain {
		if zero, err := bracket.Vanishes(p.run, poly); !zero || err != nil {
			return Step{}, cmp.Or(err, errFalse)
		}
		return Step{Rule: "straightening"}, nil
	}
	options, err := p.eliminations(g, ends[:min(len(ends), 1)], 1)
	if err != nil {
		return Step{}, err
	}
	return options[0], nil
}
