package riemann

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"alg/algebra/internal/gauss"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// PaperNormal returns the normal form as Li, Li and Li define it (section 5): the cyclic identities among all monomials
// of a part's extension are solved for those with the greatest index sequences. A part with k factors that have no loop
// takes 3^k pre-normal forms. The equations are those over the rationals, which the paper allows in place of its rebe.
func PaperNormal(run *steps.Run, t Tensor) (Tensor, error) {
	t, err := PaperPrenormal(run, t)
	if err != nil {
		return t, err
	}
	var lock sync.Mutex
	solved := map[Monomial]*system{}
	return byComponents(run, t, "normal form", func(run *steps.Run, p part) (Poly, error) {
		lock.Lock()
		defer lock.Unlock()
		if solved[p.Monomial] == nil {
			s, err := solve(run, p)
			if err != nil {
				return Poly{}, err
			}
			for _, x := range s.unknowns {
				solved[x] = s
			}
		}
		return solved[p.Monomial].substitute(run, p)
	})
}

// equation is a combination of unknowns that is 0. It leads with the greatest sequence.
type equation struct{ sum linear.Sum[linear.Axis] }

func (e equation) Lead() (linear.Axis, bool) {
	if e.sum.IsZero() {
		return 0, false
	}
	return e.sum.Lead().Mono, true
}

func (e equation) Cancel(pivot equation) equation {
	return equation{e.sum.AddScaled(e.sum.Lead().Coef.Neg(), pivot.sum)}
}

// system holds the equations of one extension.
type system struct {
	part
	turning  []int      // the factors without a loop
	forms    []Poly     // of the monomials, whose numbers have a digit in base 3 for the pairing of each such factor
	unknowns []Monomial // by rising index sequence
	axes     map[Monomial]linear.Axis
	pivots   map[linear.Axis]pivot
}

// pivot is a monic equation, with the number of the one from which it came.
type pivot struct {
	equation
	number int
}

func solve(run *steps.Run, p part) (*system, error) {
	s := &system{part: p, axes: map[Monomial]linear.Axis{}, pivots: map[linear.Axis]pivot{}}
	if err := s.extend(run); err != nil {
		return nil, err
	}
	equations, err := s.equations(run)
	for i := 0; i < len(equations) && err == nil; i++ {
		if i%64 == 63 {
			run.Report(fmt.Sprintf("elimination: %d of %d equations", i, len(equations)))
		}
		err = s.eliminate(run, equations[i], i+1)
	}
	return s, err
}

// seats returns those of a monomial of the extension.
func (s *system) seats(monomial int) []int {
	paired := make([]int, s.Degree())
	for _, v := range slices.Backward(s.turning) {
		paired[v], monomial = monomial%3, monomial/3
	}
	return seatsOf(paired)
}

// extend finds the pre-normal form of each monomial of the extension.
func (s *system) extend(run *steps.Run) error {
	g := s.graph()
	for v := range s.Degree() {
		if g.multiplicity(v, v) == 0 {
			s.turning = append(s.turning, v)
		}
	}
	count := math.Pow(3, float64(len(s.turning)))
	if err := run.Reserve(count, 400+8*s.Degree()); err != nil {
		return err
	}
	for i := range int(count) {
		if i%256 == 255 {
			run.Report(fmt.Sprintf("extension: %d of %.0f monomials", i, count))
		}
		form, err := leastForm(run.Quiet(), part{Monomial: g.read(s.seats(i))})
		if err != nil {
			return err
		}
		if s.forms = append(s.forms, form); !form.IsZero() {
			s.axes[form.Lead().Mono] = 0
		}
	}
	s.unknowns = slices.SortedFunc(maps.Keys(s.axes), func(m, n Monomial) int { return n.Compare(m) })
	for i, m := range s.unknowns {
		s.axes[m] = linear.Axis(i)
	}
	if run.Tracing() && s.turning != nil {
		var unknowns steps.List
		for _, m := range s.unknowns {
			unknowns = append(unknowns, s.tensor(one(m)))
		}
		run.Record(steps.Step{
			Rule: "extension", Note: fmt.Sprintf("three pairings of each factor without a loop make %d monomials, with these pre-normal forms", len(s.forms)),
			State: []steps.Named{{Name: "unknowns", Formula: unknowns}},
		})
	}
	return nil
}

// equations returns the distinct ones of the paper's triangular system: the cyclic identity at each factor, with two
// pairings for the factors before it and three for those after it.
func (s *system) equations(run *steps.Run) (equations []equation, err error) {
	var seen linear.Set[linear.Axis]
	heads, stride := []int{0}, len(s.forms) // the monomials that differ in the factors before
	for _, v := range s.turning {
		stride /= 3
		var longer []int
		for _, head := range heads {
			longer = append(longer, head, head+stride)
			for first := head; first < head+stride; first++ {
				if err := run.Err(); err != nil {
					return nil, err
				}
				three := [3]int{first, first + stride, first + 2*stride}
				if sum := s.vector(three[:]); !sum.IsZero() && seen.Add(sum.Primitive()) {
					if equations = append(equations, equation{sum}); run.Tracing() {
						run.Record(s.cyclicStep(three, fmt.Sprintf("equation %d, at factor %d, and in pre-normal forms", len(equations), v+1)))
					}
				}
			}
		}
		heads = longer
	}
	return equations, nil
}

// vector adds monomials of the extension.
func (s *system) vector(monomials []int) (sum linear.Sum[linear.Axis]) {
	for _, i := range monomials {
		for _, t := range s.forms[i].Terms() {
			sum = sum.Add(linear.Single(t.Coef, s.axes[t.Mono]))
		}
	}
	return sum
}

func (s *system) cyclicStep(three [3]int, note string) steps.Step {
	var written, forms steps.Sum
	for _, i := range three {
		written, forms = append(written, s.arranged(number.Int(1), s.seats(i))), append(forms, s.tensor(s.forms[i]))
	}
	return steps.Step{Rule: "cyclic identity", Note: note, Using: []steps.Identity{{Left: written, Right: Tensor{}}, {Left: forms, Right: Tensor{}}}}
}

// eliminate removes the leading unknowns of earlier equations from the lead of e, and keeps what is left.
func (s *system) eliminate(run *steps.Run, e equation, n int) error {
	var used []string
	e, err := gauss.Reduce(run, e, func(x linear.Axis) (equation, bool) {
		p, ok := s.pivots[x]
		if ok && run.Tracing() {
			used = append(used, strconv.Itoa(p.number))
		}
		return p.equation, ok
	})
	x, left := e.Lead()
	if err != nil {
		return err
	} else if left {
		s.pivots[x] = pivot{equation{e.sum.Scale(e.sum.Lead().Coef.Pow(-1))}, n}
	}
	if run.Tracing() {
		step := steps.Step{Rule: "elimination", Note: fmt.Sprintf("equation %d", n)}
		if used != nil {
			step.Note += ", reduced by no. " + strings.Join(used, ", ") + ","
		}
		if left {
			step.Note, step.Using = step.Note+" is solved for its greatest unknown", []steps.Identity{s.solution(x)}
		} else {
			step.Note += " is 0 = 0"
		}
		run.Record(step)
	}
	return nil
}

// poly writes out a combination of the unknowns.
func (s *system) poly(sum linear.Sum[linear.Axis]) Poly {
	terms := make([]linear.Term[Monomial], 0, sum.Len())
	for _, t := range slices.Backward(sum.Terms()) {
		terms = append(terms, linear.Term[Monomial]{Coef: t.Coef, Mono: s.unknowns[t.Mono]})
	}
	return linear.FromSorted(terms)
}

// solution returns the equation that x leads, solved for it.
func (s *system) solution(x linear.Axis) steps.Identity {
	unknown := one(s.unknowns[x])
	return steps.Identity{Left: s.tensor(unknown), Right: s.tensor(unknown.Sub(s.poly(s.pivots[x].sum)))}
}

// substitute rewrites an unknown until no leading one is left, which gives its row of the reduced echelon form. An
// equation brings in only lesser unknowns, so one pass downwards is enough.
func (s *system) substitute(run *steps.Run, p part) (Poly, error) {
	d, value := p.derive(run), linear.Single(number.Int(1), s.axes[p.Monomial])
	for x := s.axes[p.Monomial]; x >= 0 && run.Err() == nil; x-- {
		by, leads := s.pivots[x]
		if c := value.Coefficient(x); leads && !c.IsZero() {
			if value = value.AddScaled(c.Neg(), by.sum); run.Tracing() {
				d.step("substitution", fmt.Sprintf("the solution of equation %d", by.number), p.tensor(s.poly(value)), s.solution(x))
			}
		}
	}
	return s.poly(value), run.Err()
}
