package synthetic

import (
	"slices"

	"alg/algebra/planar"
)

// writer sets out the lemmas that a chase needs.
type writer struct {
	*Angles
	numbers map[*lemma]int
}

// sameName reports whether two sides are written alike, but for the order of their points.
func (s side) sameName(t side) bool {
	if s.ends == nil || t.ends == nil {
		return s.term.String() == t.term.String()
	}
	return slices.Contains(s.ends, t.ends[0]) && slices.Contains(s.ends, t.ends[1])
}

// balance is a sum of directions, in which the names of one line are kept apart.
type balance []turn

func (b *balance) add(times int, turns ...turn) {
	for _, t := range turns {
		if i := slices.IndexFunc(*b, func(u turn) bool { return u.sameName(t.side) }); i >= 0 {
			(*b)[i].times += times * t.times
		} else {
			*b = append(*b, turn{t.side, times * t.times})
		}
	}
}

// opposite returns a turn on the same line that has the other sign.
func (b balance) opposite(t turn) (turn, bool) {
	i := slices.IndexFunc(b, func(u turn) bool { return u.line == t.line && u.times*t.times < 0 })
	if i < 0 {
		return t, false
	}
	return b[i], true
}

// reversed returns the equation times -1.
func (e equation) reversed() equation {
	t := e.turns
	if len(t) == 2 {
		e.turns = angle("", t[1].side, t[0].side, false).turns
	} else {
		e.turns = equalAngles("", t[2].side, t[3].side, t[0].side, t[1].side).turns
	}
	return e
}

// part writes a lemma after those on which it rests, and returns its number. The search takes a line for one unknown,
// whatever points name it, so what is left between its names becomes further steps.
func (w *writer) part(l *lemma) int {
	if l == nil || w.numbers[l] > 0 {
		return w.numbers[l]
	}
	var left balance
	left.add(-1, l.goal.turns...)
	equations, times := slices.Clone(l.steps), slices.Clone(l.times)
	for _, loose := range []bool{false, true} {
		for i, e := range equations {
			if e.loose != loose {
				continue
			} else if times[i] < 0 {
				e, times[i] = e.reversed(), -times[i]
			}
			e.turns = slices.Clone(e.turns)
			for k := 0; k < len(e.turns) && loose; k++ {
				name, _ := left.opposite(e.turns[k])
				e.turns[k].side = name.side
			}
			equations[i] = e
			left.add(times[i], e.turns...)
		}
	}
	for i := range left {
		for other, found := left.opposite(left[i]); found && left[i].times > 0; other, found = left.opposite(left[i]) {
			e, n := angle(SameLine, left[i].side, other.side, false), min(left[i].times, -other.times)
			equations, times = append(equations, e), append(times, n)
			left.add(n, e.turns...)
		}
	}
	p := Part{Claim: l.claim, Sum: Step{Claim: l.claim}}
	for i := 0; i < len(equations); i++ {
		e := equations[i]
		for j := i + 1; j < len(equations) && e.rule == RightAngle; j++ { // two of them are equal angles
			if other := equations[j]; other.rule == RightAngle && times[i] == times[j] {
				e = equalAngles(RightAngles, e.turns[0].side, e.turns[1].side, other.turns[1].side, other.turns[0].side)
				equations, times = slices.Delete(equations, j, j+1), slices.Delete(times, j, j+1)
			}
		}
		p.Steps = append(p.Steps, Step{w.claim(e), e.rule, times[i], w.part(e.lemma)})
	}
	if l.goal.rule != "" {
		p.Sum = Step{Claim: w.claim(l.goal), Rule: l.goal.rule}
	}
	w.Parts = append(w.Parts, p)
	w.numbers[l] = len(w.Parts)
	return len(w.Parts)
}

// claim returns an equation as a term, and notes the points that it needs apart.
func (w *writer) claim(e equation) *planar.Term {
	var lines []*planar.Term
	for _, t := range e.turns {
		lines = append(lines, t.term)
		if t.ends == nil {
			continue
		}
		if a, b := t.ends[0].term, t.ends[1].term; !slices.Contains(w.Apart, [2]*planar.Term{a, b}) && !slices.Contains(w.Apart, [2]*planar.Term{b, a}) {
			w.Apart = append(w.Apart, [2]*planar.Term{a, b})
		}
	}
	first := build(planar.AngleOf, planar.Angle, lines[:2]...)
	switch {
	case e.right:
		return build(planar.Perpendicular, planar.Condition, lines...)
	case len(lines) == 2:
		return first
	}
	return build(planar.Equal, planar.Condition, first, build(planar.AngleOf, planar.Angle, lines[2:]...))
}
