package polynomials

import (
	"slices"
	"strings"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/lang"
)

// Algebra is the space of a polynomial ring, a G-algebra, a quotient, or a Grassmann or Clifford algebra.
type Algebra struct {
	Ring    *groebner.Ring
	title   string
	ordered bool // the right side of a relation is being read, in which products must be written in order
	cache   map[string]core.Value
	keeps   map[string]bool // which operations are known to pass to a quotient, or not to
}

// NewAlgebra returns the space of a ring.
func NewAlgebra(ring *groebner.Ring, title string) *Algebra {
	return &Algebra{Ring: ring, title: title, cache: map[string]core.Value{}, keeps: map[string]bool{}}
}

func (a *Algebra) Describe() string { return a.title }

func (a *Algebra) Names() []string { return slices.Clone(a.Ring.Names()) }

func (a *Algebra) HowToDeclare(string) string {
	return "the generators are " + core.Shortened(strings.Join(a.Ring.Names(), ", "))
}

func (a *Algebra) Modulus() number.Rat { return a.Ring.Modulus() }

// number returns that of the generator with the name, in either spelling, or -1.
func (a *Algebra) number(name string) int {
	if i := slices.Index(a.Ring.Names(), name); i >= 0 {
		return i
	}
	return slices.Index(a.Ring.Names(), core.Respelt(name))
}

// requires returns an error unless the test finds that an operation passes to the quotient. It remembers the answer.
func (a *Algebra) requires(operation string, test func() (bool, error)) error {
	if !a.Ring.IsQuotient() {
		return nil
	}
	keeps, known := a.keeps[operation]
	if !known {
		var err error
		if keeps, err = test(); err != nil {
			return err
		}
		a.keeps[operation] = keeps
	}
	if !keeps {
		return &core.Hinted{Message: "this quotient has no " + operation + ": that does not preserve its ideal, so equal elements would get different values", Hint: "take it before use quotient"}
	}
	return nil
}

// exterior returns p ∧ q or p ∨ q.
func (a *Algebra) exterior(t *core.Thread, op lang.Op, p, q groebner.Poly) (groebner.Poly, error) {
	if op == lang.Join {
		if err := a.requires("regressive product", func() (bool, error) { return a.Ring.HasRegressive(), nil }); err != nil {
			return p, err
		}
		return a.Ring.Regressive(t.Run, p, q)
	}
	if err := a.requires("outer product", func() (bool, error) { return a.Ring.HasOuter(t.Run) }); err != nil {
		return p, err
	}
	return a.Ring.Outer(t.Run, p, q)
}
