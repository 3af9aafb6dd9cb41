package riemann

import (
	"fmt"
	"strings"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// Arrangement is a formula of steps: a multiple of some factors of a monomial, with their seats in any order. Unlike a
// [Tensor] it does not rename the dummy indices, so that they can be followed from step to step.
type Arrangement struct {
	Of    Monomial
	Free  []string
	Coef  number.Rat
	Seats []int // of the monomial, four to a factor
}

func (a Arrangement) String() string {
	if a.Coef.IsOne() {
		return a.Of.text(a.Seats)
	}
	return a.Coef.String() + a.Of.text(a.Seats)
}

// part is a connected monomial, with the names of the free indices of its tensor.
type part struct {
	Monomial
	free []string
}

func (p part) tensor(sum Poly) Tensor { return Tensor{p.free, sum} }

func (p part) arranged(c number.Rat, seats []int) Arrangement {
	return Arrangement{p.Monomial, p.free, c, seats}
}

// equal returns the arrangement with the sign that the monoterm symmetries give it.
func (p part) equal(seats []int) Arrangement { return p.arranged(number.Int(signOf(seats)), seats) }

// sequence writes the indices with numbers for the dummies. A free index that is a number stands in parentheses.
func (p part) sequence() string {
	var b strings.Builder
	for seat := range 4 * p.Degree() {
		if seat > 0 {
			b.WriteString([4]string{" | ", " ", ", ", " "}[seat%4])
		}
		switch n, dummy := p.Index(seat); {
		case dummy:
			fmt.Fprint(&b, n+1)
		case strings.Trim(p.free[n], "0123456789") == "":
			b.WriteString("(" + p.free[n] + ")")
		default:
			b.WriteString(p.free[n])
		}
	}
	return b.String()
}

// derivation records a chain of steps from a part to its form.
type derivation struct {
	part
	run   *steps.Run
	value steps.Formula
}

func (p part) derive(run *steps.Run) *derivation {
	return &derivation{p, run, p.tensor(one(p.Monomial))}
}

func (d *derivation) step(rule, note string, after steps.Formula, using ...steps.Identity) {
	d.run.Record(steps.Step{Rule: rule, Note: note, Using: using, Before: d.value, After: after})
	d.value = after
}

// rearrange is the first step, to an order of the seats that keeps the pairing of each factor.
func (d *derivation) rearrange(seats []int, note string) {
	var using []steps.Identity
	moves := false
	for at := 0; at < len(seats); at += 4 {
		first := seats[at] &^ 3
		if moves = moves || seats[at] != at; seats[at] != first || seats[at+2] != first+2 {
			using = append(using, steps.Identity{Left: d.equal([]int{first, first + 1, first + 2, first + 3}), Right: d.equal(seats[at : at+4])})
		}
	}
	if moves || using != nil {
		d.step("monoterm symmetries", note, d.equal(seats), using...)
	}
}

// rename goes on from the arrangement of these seats to its monomial.
func (d *derivation) rename(seats []int) {
	d.step("renaming", "the dummy indices are named in the order in which they are met", d.tensor(d.graph().signed(seats)))
}

// vanish shows that the part is 0, given an automorphism that changes its sign.
func (d *derivation) vanish(odd []int) {
	d.rearrange(odd, "two branches give one index sequence with opposite signs")
	d.rename(odd)
	d.step("zero", "the monomial equals its own negative", Tensor{})
}
