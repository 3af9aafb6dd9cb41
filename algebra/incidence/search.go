package incidence

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/bits"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// errFalse is how the last resort reports that the conclusion does not vanish after all.
var errFalse = errors.New("the conclusion is false")

// attempt is a search for a proof of some width. Its budget is counted in goals and not in time, so that a proof is the same on
// every machine.
type attempt struct {
	width, goals int
	// An attempt in order eliminates only points on which no other of the goal depends. One in any order eliminates any points at
	// meets, which are their formulas whatever is built on them. It also respells terms by exchanges, and uses lemmas.
	anyOrder bool
}

// attempts are made in turn.
var attempts = []attempt{
	{2, 600, false}, {2, 900, true}, {3, 100, false}, {3, 1600, true}, {4, 800, false}, {4, 200, true},
	{6, 200, false}, {8, 60, false}, {16, 40, false},
}

// The limits of a search in any order, and its costs, which were tuned on random theorems.
const (
	shortcutGoals    = 300 // for each proof that is shorter than the last
	shortcutStepCost = 4
	spellingCost     = 2  // for each doubling of the spellings of a goal
	anyOrderChoices  = 16 // of expansions, in one elimination
	movesPerGoal     = 16 // so many moves from a goal count as another goal
	maxRespelt       = 8  // brackets in a term
)

// collectionCost makes the search prefer proofs in which no terms cancel before the end.
const collectionCost = 2

// state is a goal with the steps that led to it.
type state struct {
	goal
	step      Step
	previous  *state
	cost      int
	depth     int
	collected int  // in all those steps
	spellings *int // how many states are this one but for steps that made it no simpler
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
		p := prover{c.newEliminator(run, attempt.width, true), contractor, attempt.anyOrder}
		end, err := p.bestFirst(start, attempt.goals, nil)
		if end != nil && p.anyOrder {
			end, err = p.shortcut(start, end)
		}
		if end != nil || err != nil {
			return end.steps(), err
		}
	}
	end, err := prover{c.newEliminator(run, 0, false), contractor, false}.greedy(start)
	return end.steps(), err
}

type prover struct {
	*eliminator
	contractor *cayley.Contractor
	anyOrder   bool
}

// shortcut looks for ever shorter proofs than the one that ends there. A search in any order wanders.
func (p prover) shortcut(start, end *state) (*state, error) {
	for {
		shorter, err := p.bestFirst(start, shortcutGoals, end)
		if shorter == nil {
			return end, err
		}
		end = shorter
	}
}

// frontier is the state of one search.
type frontier struct {
	open     []*state // the cheapest last
	seen     linear.Set[cayley.Monomial]
	stepCost int
	limit    int           // of the steps in a proof, not included
	rival    []*state      // for each goal of the proof to beat, the shortest known way to it
	goals    []cayley.Expr // those goals, up to a number
}

func (f *frontier) push(s *state, cost int) {
	s.cost = cost
	at, _ := slices.BinarySearchFunc(f.open, cost, func(o *state, cost int) int { return cost - o.cost })
	f.open = slices.Insert(f.open, at, s)
}

// offer adds a state, if it is new or a shorter way to a goal of the rival, from which the end is near.
func (p prover) offer(f *frontier, s *state) {
	if s.step.width() > p.width || s.depth+min(s.expr.Len(), 1) >= f.limit {
		return
	}
	goal := s.expr.Primitive()
	if i := slices.IndexFunc(f.goals, goal.Equal); i < 0 && f.seen.Add(goal) {
		f.push(s, p.cost(s, f.stepCost))
	} else if i >= 0 && s.depth < f.rival[i].depth {
		f.rival[i] = s
		f.push(s, -s.depth)
	}
}

// bestFirst always goes on from the simplest goal that it has not yet looked at. It returns nil if the budget runs out.
// Given the end of a proof, it looks for a shorter one, from each of that one's goals.
func (p prover) bestFirst(start *state, budget int, rival *state) (*state, error) {
	f := &frontier{open: []*state{start}, stepCost: p.width - 1, limit: math.MaxInt}
	if rival != nil {
		f.limit, f.stepCost = rival.depth, shortcutStepCost
		for s := rival.previous; s != nil && s.depth > 0; s = s.previous {
			f.rival, f.goals, s.spellings = append(f.rival, s), append(f.goals, s.expr.Primitive()), nil
			f.push(s, 0)
		}
	}
	for ; budget > 0 && len(f.open) > 0; budget-- {
		s := f.open[len(f.open)-1]
		if f.open = f.open[:len(f.open)-1]; s.expr.IsZero() {
			return s, nil
		}
		moves, err := p.moves(s.goal)
		if err != nil {
			return nil, err
		}
		if p.anyOrder {
			budget -= len(moves) / movesPerGoal
		}
		slices.SortStableFunc(moves, func(a, b Step) int { return a.collected - b.collected }) // the first way to a goal is kept
		for _, step := range moves {
			next, err := p.after(s, step)
			if err != nil {
				return nil, err
			}
			p.offer(f, next)
		}
		f.open = f.open[max(len(f.open)-max(budget, 0), 0):] // the budget will not reach the others
	}
	return nil, p.run.Err()
}

// cost says how far a state seems to be from the end.
func (p prover) cost(s *state, stepCost int) int {
	if s.expr.IsZero() {
		return math.MinInt32
	}
	remaining := 0
	for x := range p.withAncestors(s.points()) {
		if p.Constrains(x) {
			remaining++
		}
	}
	cost := 1 + 2*remaining + s.expr.Len()*(1+bracket.Degree(s.step.Result))
	if !p.anyOrder {
		return cost + collectionCost*s.collected
	}
	// A goal may have thousands of spellings, which must not use up the budget.
	if s.spellings = s.previous.spellings; s.spellings == nil || s.step.Eliminated != nil || bracket.Degree(s.step.Factor) > 0 || s.expr.Len() < s.previous.expr.Len() {
		s.spellings = new(int)
	}
	*s.spellings++
	return cost + stepCost*s.depth + spellingCost*bits.Len(uint(*s.spellings-1))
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
	next := &state{goal: goal{cayley.FromBrackets(step.Result), s.mute}, step: step, previous: s, depth: s.depth + 1, collected: s.collected + step.collected}
	for _, x := range step.Eliminated {
		if y := p.find(x); y == nil || y.Kind == On {
			next.mute = append(slices.Clip(next.mute), x)
		}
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

// withInner adds the batches that have points at meets on which others of the goal depend.
func (p prover) withInner(sets [][]*constructed, g goal, ends []*constructed) [][]*constructed {
	movable := slices.DeleteFunc(p.among(g.points()), func(x *constructed) bool { return x.Kind == On && !slices.Contains(ends, x) })
	slices.Reverse(movable)
	for _, set := range batches(movable) {
		if !slices.ContainsFunc(sets, func(other []*constructed) bool { return slices.Equal(set, other) }) {
			sets = append(sets, set)
		}
	}
	return sets
}

func (p prover) moves(g goal) ([]Step, error) {
	var moves []Step
	ends := p.ends(g.points())
	sets, choices := batches(ends), 100
	if p.anyOrder {
		sets, choices = p.withInner(sets, g, ends), anyOrderChoices
	}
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
		if p.anyOrder && bracket.Degree(poly) <= maxRespelt {
			for _, r := range p.contractor.Exchanges(poly) {
				moves = append(moves, rewritten("exchange", poly, r))
			}
			moves = append(moves, p.conicForms(poly)...)
		}
	} else {
		sets = append(sets, nil)
	}
	for _, set := range sets {
		eliminations, err := p.eliminations(g, set, choices)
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
