package riemann

import (
	"fmt"
	"slices"

	"alg/algebra/internal/canon"
	"alg/algebra/steps"
)

// PaperPrenormal returns the pre-normal form as Li, Li and Li define it: each connected part has the least index sequence
// that the monoterm symmetries allow, with free indices before dummies. It may take exponential time.
func PaperPrenormal(run *steps.Run, t Tensor) (Tensor, error) {
	return byComponents(run, t, "pre-normal form", leastForm)
}

// orientations are the orders of a factor's seats that the monoterm symmetries allow.
var orientations = [8][4]int{{0, 1, 2, 3}, {0, 1, 3, 2}, {1, 0, 2, 3}, {1, 0, 3, 2}, {2, 3, 0, 1}, {2, 3, 1, 0}, {3, 2, 0, 1}, {3, 2, 1, 0}}

// unnumbered is the label of a dummy index that a branch has not met. It is above all others.
const unnumbered = 2 * firstDummy

// branching is the depth-first search of the paper's procedures pnom, SerIdx and Branch (section 4).
type branching struct {
	part
	run             *steps.Run
	g               graph
	labels          []int  // by seat
	placed          []bool // by factor
	seats, sequence []int  // of the present branch
	best, least     []int  // likewise of the best
	odd             []int  // an automorphism that changes the sign
	branches, ties  int
}

func leastForm(run *steps.Run, p part) (Poly, error) {
	b := &branching{part: p, run: run, g: p.graph(), placed: make([]bool, p.Degree()), labels: make([]int, 4*p.Degree())}
	for s, other := range b.g {
		if b.labels[s] = ^other; other >= 0 {
			b.labels[s] = unnumbered
		}
		if other == s^1 {
			if run.Tracing() {
				factor := p.equal([]int{s &^ 3, s&^3 + 1, s&^3 + 2, s&^3 + 3})
				p.derive(run).step("zero", "an antisymmetric pair holds one index twice", Tensor{}, steps.Identity{Left: factor, Right: Tensor{}})
			}
			return Poly{}, nil
		}
	}
	if b.extend(firstDummy); run.Err() != nil {
		return Poly{}, run.Err()
	}
	if b.odd != nil {
		if run.Tracing() {
			p.derive(run).vanish(b.odd)
		}
		return Poly{}, nil
	}
	form := b.g.signed(b.best)
	if run.Tracing() {
		least := part{form.Lead().Mono, p.free}
		run.Record(steps.Step{Rule: "least sequence", Note: fmt.Sprintf("%s, from %d of %d branches", least.sequence(), b.ties, b.branches)})
		if d := p.derive(run); least.Monomial != p.Monomial {
			d.rearrange(b.best, "to the order of the least sequence")
			d.rename(b.best)
		}
	}
	return form, nil
}

// candidates returns the factors that may come next: the one with the least fixed index, or all if none is fixed yet.
func (b *branching) candidates() []int {
	next, least := 0, unnumbered
	for s, l := range b.labels {
		if l < least && !b.placed[s/4] {
			next, least = s/4, l
		}
	}
	if least == unnumbered {
		return canon.NewPartition(len(b.placed))
	}
	return []int{next}
}

// number gives the next labels to the new dummy indices in these seats, and returns the label after them.
func (b *branching) number(seats [4]int, next int) (labels [4]int, _ int) {
	for i, s := range seats {
		if b.labels[s] == unnumbered {
			b.labels[s], b.labels[b.g[s]], next = next, next, next+1
		}
		labels[i] = b.labels[s]
	}
	return labels, next
}

// unnumber undoes number.
func (b *branching) unnumber(seats [4]int, next int) {
	for _, s := range seats {
		if b.labels[s] >= next {
			b.labels[s], b.labels[b.g[s]] = unnumbered, unnumbered
		}
	}
}

// options returns the ways to go on that have the least four labels. So a Ricci factor leads if no index is free.
func (b *branching) options(next int) (options [][4]int, least [4]int) {
	least[0] = unnumbered
	for _, v := range b.candidates() {
		for _, o := range orientations {
			seats := [4]int{4*v + o[0], 4*v + o[1], 4*v + o[2], 4*v + o[3]}
			labels, _ := b.number(seats, next)
			b.unnumber(seats, next)
			if order := slices.Compare(labels[:], least[:]); order < 0 {
				options, least = append(options[:0], seats), labels
			} else if order == 0 {
				options = append(options, seats)
			}
		}
	}
	return options, least
}

// extend follows all branches from the present one, in which next is the first unused label.
func (b *branching) extend(next int) {
	n := len(b.seats)
	if n == len(b.g) {
		b.reach()
		return
	}
	options, labels := b.options(next)
	if b.sequence = append(b.sequence[:n], labels[:]...); b.best != nil && slices.Compare(b.sequence, b.least[:n+4]) > 0 {
		b.branches++
		return
	}
	for _, seats := range options {
		if b.odd != nil || b.run.Err() != nil {
			return
		}
		_, after := b.number(seats, next)
		b.seats, b.placed[seats[0]/4] = append(b.seats[:n], seats[:]...), true
		b.extend(after)
		b.placed[seats[0]/4] = false
		b.unnumber(seats, next)
	}
}

// reach ends a branch whose sequence is not above the least so far.
func (b *branching) reach() {
	b.branches++
	remark := "the least so far"
	switch {
	case !slices.Equal(b.sequence, b.least):
		b.best, b.least, b.ties = slices.Clone(b.seats), slices.Clone(b.sequence), 1
	case signOf(b.seats) == signOf(b.best):
		b.ties++
		return
	default:
		b.odd, remark = canon.Taking(b.best, b.seats), "the same with the other sign"
	}
	if b.run.Tracing() {
		b.run.Record(steps.Step{
			Rule: "branch", Note: fmt.Sprintf("number %d has the sequence %s, %s", b.branches, part{b.g.read(b.seats), b.free}.sequence(), remark),
			State: []steps.Named{{Name: "order", Formula: b.equal(slices.Clone(b.seats))}},
		})
	}
}
