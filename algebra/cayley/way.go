package cayley

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Way is an expansion together with the moves by which the search reached it.
type Way struct {
	Poly  bracket.Poly
	space Space
	from  Expr
	end   *expansion
}

// Stage is one move of a [Way].
type Stage struct {
	Name      string // of the pattern in Li and Wu's section 3
	Round     int    // in a round, each term that is not yet expanded makes one move
	Vanishing []bracket.Row
	Value     steps.Formula // the whole, after the move
	note      string
	using     steps.Identity
}

// branch is a term on the way, with what is still to be done to it.
type branch struct {
	product
	shown Expr
	rest  *expansion
	round int
}

// writable reports whether the notation can say where the way starts. It has no sign for the padding of [Space.MeetInPlane].
func (w Way) writable() bool {
	return !slices.ContainsFunc(w.from.Terms(), func(t linear.Term[Monomial]) bool { return slices.ContainsFunc(t.Mono.Trees(), hasFiller) })
}

// Stages returns the moves, round by round. Like terms are not collected. It returns none for a way that starts from [Space.MeetInPlane].
func (w Way) Stages(run *steps.Run) []Stage {
	stages, _ := w.replay(run)
	return stages
}

// replay also returns the terms in which the moves end.
func (w Way) replay(run *steps.Run) (stages []Stage, done []Expr) {
	if !w.writable() {
		return nil, nil
	}
	s := w.space
	var queue []branch
	parts := w.end.parts
	for _, t := range w.from.Terms() {
		b := branch{product: s.start(t.Coef, t.Mono), shown: linear.Single(t.Coef, t.Mono)}
		if !b.coef.IsZero() && s.survives(t.Mono.brackets) {
			b.rest, parts = parts[0], parts[1:]
		}
		if b.rest != nil && b.rest.move == nil && b.shown.Equal(s.shown(b.product)) {
			done = append(done, b.shown)
		} else {
			queue = append(queue, b)
		}
	}
	for len(queue) > 0 && run.Err() == nil {
		b := queue[0]
		stage, next := s.advance(b)
		queue = queue[1:]
		for _, n := range next {
			if n.rest.move == nil {
				done = append(done, n.shown)
			} else {
				queue = append(queue, n)
			}
		}
		if len(next) != 1 || !next[0].shown.Equal(b.shown) {
			stage.Round, stage.Value = b.round, valueOf(done, queue)
			stages = append(stages, stage)
		}
	}
	return stages, done
}

// valueOf shares both lists, which only grow at their ends.
func valueOf(done []Expr, queue []branch) steps.Deferred {
	return func() steps.Formula {
		parts := slices.Clone(done)
		for _, b := range queue {
			parts = append(parts, b.shown)
		}
		sum, _ := Uncollected(parts...)
		return sum
	}
}

// advance makes the next move of a term. One without a move is written with brackets and increasing points.
func (s Space) advance(b branch) (stage Stage, next []branch) {
	free := Space{Size: s.Size}
	if b.rest == nil {
		t := b.shown.Lead()
		return Stage{Name: "zero", Vanishing: s.DependentIn(free.shown(free.start(t.Coef, t.Mono)))}, nil
	}
	e := b.rest
	if e.move == nil {
		b.shown = s.shown(b.product)
		return Stage{Name: "sorting"}, []branch{b}
	}
	for i, t := range e.move.terms {
		p := product{b.coef.Mul(t.coef), b.brackets.Mul(t.brackets), slices.Concat(t.trees, e.others)}
		next = append(next, branch{p, s.shown(p), e.parts[i], b.round + 1})
	}
	m := e.move
	all, valid := free.shuffle(nil, m.shared, m.target, m.rest, m.chosen, m.swaps)
	if !valid {
		all = m.terms
	}
	full := free.shown(all...)
	stage = Stage{Name: s.pattern(b.trees, e), Vanishing: s.DependentIn(full)}
	stage.using = steps.Identity{Left: s.shown(product{coef: number.Int(1), trees: []*Node{e.tree}}), Right: Verbatim{full}}
	if !slices.ContainsFunc(m.shared.Parts, hasFiller) {
		stage.note = "separate the parts of " + m.shared.String()
	}
	return stage, next
}

// record writes the way as a chain of steps.
func (w Way) record(run *steps.Run, result Expr) {
	stages, done := w.replay(run)
	var before steps.Formula = w.from
	for _, stage := range stages {
		step := steps.Step{Rule: stage.Name, Note: stage.note, Before: before, After: stage.Value}
		if stage.using.Left != nil {
			step.Using = []steps.Identity{stage.using}
		}
		for _, r := range stage.Vanishing {
			step.Using = append(step.Using, Vanishing(r))
		}
		run.Record(step)
		before = stage.Value
	}
	if _, alike := Uncollected(done...); alike {
		run.Record(steps.Step{Rule: "collection of like terms", Before: before, After: result})
	}
}
