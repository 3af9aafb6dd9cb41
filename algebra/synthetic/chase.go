package synthetic

import (
	"slices"

	"alg/algebra/binomial"
	"alg/algebra/planar"
	"alg/algebra/steps"
)

// The budgets of a chase: operations for one sum, and sums that are tried.
const (
	sumBudget = 150_000
	maxSums   = 150
)

// Step is a claim that holds by a rule.
type Step struct {
	Claim *planar.Term
	Rule  string
	Times int // how often it is added
	Lemma int // the part on which the rule rests, counted from 1, or 0
}

// Part proves one claim: its steps add up to Sum, which by its rule, if it has one, means Claim.
type Part struct {
	Steps []Step
	Sum   Step
	Claim *planar.Term
}

// Angles is a proof by directed angles. Its last part is the scene's claim, and the others are lemmas.
type Angles struct {
	Parts []Part
	Apart [][2]*planar.Term // the points that must differ, for its lines to exist
}

// lemma is a claim, any one of whose goals proves it.
type lemma struct {
	claim *planar.Term
	goals []equation
	gives []equation

	goal  equation // the one that is proved
	steps []equation
	times []int
}

type chaser struct {
	*figure
	run       *steps.Run
	known     []equation
	relations []binomial.Relation
	numbers   map[*curve]int
	sums      int
}

// Chase returns a proof of a Euclidean claim by directed angles, or nil if it finds none. If the construction does not
// give it at once, it proves, round by round, that further points are concyclic, collinear or equally far from a midpoint.
func Chase(run *steps.Run, s *planar.Scene) (*Angles, error) {
	if !s.Metric {
		return nil, nil
	}
	f := newFigure(run, s)
	if f == nil {
		return nil, run.Err()
	}
	goal := &lemma{claim: s.Claim, goals: f.goals(s.Claim)}
	if len(goal.goals) == 0 {
		return nil, run.Err()
	}
	c := &chaser{figure: f, run: run, numbers: map[*curve]int{}}
	c.learn(f.stated(), nil)
	for open := f.conjectures(); !c.prove(goal); {
		var proved []*lemma
		open = slices.DeleteFunc(open, func(l *lemma) bool {
			if c.sums < maxSums && c.prove(l) {
				proved = append(proved, l)
			}
			return l.steps != nil
		})
		if proved == nil {
			return nil, run.Err()
		}
		for _, l := range proved {
			c.learn(l.gives, l)
		}
	}
	w := &writer{Angles: &Angles{}, numbers: map[*lemma]int{}}
	w.part(goal)
	return w.Angles, run.Err()
}

func (c *chaser) relation(e equation) binomial.Relation {
	r := binomial.Relation{Negative: e.right}
	for _, t := range e.turns {
		if _, known := c.numbers[t.line]; !known {
			c.numbers[t.line] = len(c.numbers)
		}
		r.Powers = append(r.Powers, binomial.Power{Base: c.numbers[t.line], Exponent: t.times})
	}
	return r
}

func (c *chaser) learn(equations []equation, from *lemma) {
	for _, e := range equations {
		e.lemma = from
		c.known, c.relations = append(c.known, e), append(c.relations, c.relation(e))
	}
}

func (c *chaser) prove(l *lemma) bool {
	var targets []binomial.Relation
	for _, e := range l.goals {
		targets = append(targets, c.relation(e))
	}
	c.sums++
	target, uses, err := binomial.Combine(c.run, c.relations, targets, sumBudget)
	if err != nil || len(uses) == 0 {
		return false
	}
	l.goal = l.goals[target]
	for _, use := range uses {
		l.steps, l.times = append(l.steps, c.known[use.Relation]), append(l.times, use.Times)
	}
	return true
}

// goals returns equations of which each implies the claim.
func (f *figure) goals(claim *planar.Term) (goals []equation) {
	written := func(t *planar.Term) side {
		s := side{line: f.curve(t), term: t}
		if t.Op == planar.Join {
			s.ends, _ = f.parts(t)
		}
		return s
	}
	switch p, c := f.incidence(claim); {
	case p != nil && c.circle:
		for _, three := range choices(c.others(p), 3) {
			goals = append(goals, f.inscribed(append(three, p))...)
		}
	case p != nil && claim.Op != planar.OnConic:
		for _, q := range c.others(p) {
			goals = append(goals, angle(SameLine, f.side(q, p), f.whole(c), false))
		}
	case claim.Op == planar.Collinear || claim.Op == planar.Concyclic:
		points, _ := f.parts(claim)
		if len(choices(points, len(points))) == 1 && claim.Op == planar.Collinear {
			return f.aligned(points)
		} else if len(choices(points, 4)) == 1 && triangle(points[0], points[1], points[2]) {
			return f.inscribed(points)
		}
	case claim.Op == planar.Parallel || claim.Op == planar.Perpendicular:
		return []equation{angle("", written(claim.Args[0]), written(claim.Args[1]), claim.Op == planar.Perpendicular)}
	case claim.Kind == planar.Angle || claim.Op == planar.Equal && claim.Args[0].Kind == planar.Angle:
		var goal equation
		var add func(t *planar.Term, times int) bool
		add = func(t *planar.Term, times int) bool {
			switch t.Op {
			case planar.AngleOf:
				goal.turns = append(goal.turns, turn{written(t.Args[0]), -times}, turn{written(t.Args[1]), times})
				return max(times, -times) <= 12
			case planar.Product:
				n, _ := t.Args[0].Number.Int64()
				return max(n, -n) <= 12 && max(times, -times) <= 12 && add(t.Args[1], times*int(n))
			case planar.Equal:
				return add(t.Args[0], times) && add(t.Args[1], -times)
			}
			return t.Op == planar.Sum && add(t.Args[0], times) && add(t.Args[1], times)
		}
		if add(claim, 1) {
			return []equation{goal}
		}
	}
	return goals
}

// conjectures returns the lemmas that hold in the sample, and that the construction does not state.
func (f *figure) conjectures() (all []*lemma) {
	terms := func(points ...*point) (terms []*planar.Term) {
		for _, p := range points {
			terms = append(terms, p.term)
		}
		return terms
	}
	seems := func(claim *planar.Term) bool { v := f.sample(claim); return v != nil && v[0].IsZero() }
	for _, p := range choices(f.points, 3) {
		if !triangle(p[0], p[1], p[2]) && !f.through(p[0], p[1]).has(p[2]) {
			all = append(all, &lemma{claim: build(planar.Collinear, planar.Condition, terms(p...)...), goals: f.aligned(p), gives: f.aligned(p)})
		}
	}
	for _, p := range choices(f.points, 4) {
		claim := build(planar.Concyclic, planar.Condition, terms(p...)...)
		if triangle(p[0], p[1], p[2]) && seems(claim) && !slices.ContainsFunc(f.conics, func(k *curve) bool { return k.circle && k.has(p...) }) {
			all = append(all, &lemma{claim: claim, goals: f.inscribed(p), gives: f.inscribed(p)})
		}
	}
	for _, m := range f.midpoints {
		for _, c := range f.points {
			radius := func(p *point) *planar.Term { return build(planar.Distance2, planar.Scalar, m[0].term, p.term) }
			claim := build(planar.Equal, planar.Condition, radius(c), radius(m[1]))
			if triangle(c, m[1], m[2]) && seems(claim) && !slices.ContainsFunc(f.conics, func(k *curve) bool { return k.center == m[0] && k.has(c, m[1]) }) {
				all = append(all, &lemma{
					claim: claim, goals: []equation{angle(Thales, f.side(c, m[1]), f.side(c, m[2]), true)},
					gives: []equation{f.isosceles(m[0], m[1], c), f.isosceles(m[0], m[2], c)},
				})
			}
		}
	}
	return all
}
