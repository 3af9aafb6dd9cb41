package ricci

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
)

// equation is a tensor that vanishes, in normal form apart from the equations.
type equation struct {
	Poly
	symbol Symbol // stands for it among the factors of its multiples
	grades []grade
}

// system is field equations. Their consequences are the contractions of their derivatives with anything, of which only finitely
// many are within a given weight. If each equation is homogeneous, heavier ones cannot add to them.
type system struct {
	*dimension
	equations []equation
	weights   weights
	pieces    map[string]solution // by grade, and number of free indices
}

func newSystem(d *dimension, equations []equation) *system {
	return &system{d, equations, weigh(equations), map[string]solution{}}
}

// equationOf finds the symmetries of a tensor in normal form, which spare most of its multiples.
func (s *Space) equationOf(run *steps.Run, p Poly, rank int) (equation, error) {
	e := equation{p, Symbol{LastID + 1, uint8(rank), NoSymmetry}, gradesOf(p)}
	var fault error
	vanishes := func(sum Poly, orders ...[]int) bool {
		for _, order := range orders {
			q, err := s.placed(run, p, order, FirstDummy)
			sum, fault = sum.Add(q), errors.Join(fault, err)
		}
		sum, err := s.special(quietly(run), sum)
		fault = errors.Join(fault, err)
		return sum.IsZero()
	}
	swaps := Factor{Symbol: Symbol{Rank: uint8(rank), Symmetry: Symmetric}}.generators()
	switch {
	case rank < 2:
	case !slices.ContainsFunc(swaps, func(order []int) bool { return !vanishes(p.Neg(), order) }):
		e.symbol.Symmetry = Symmetric
	case !slices.ContainsFunc(swaps, func(order []int) bool { return !vanishes(p, order) }):
		e.symbol.Symmetry = Antisymmetric
	case rank == 4 && vanishes(p, riemannOrders[1]) && vanishes(p, riemannOrders[2]) && vanishes(p, []int{0, 2, 3, 1}, []int{0, 3, 1, 2}):
		e.symbol.Symmetry = Riemann
	}
	if err := run.Err(); err != nil {
		return e, err
	}
	return e, fault
}

// piece solves the consequences that are linked to a grade, and weigh no more.
func (s *system) piece(run *steps.Run, start grade, free int) (solution, error) {
	key := func(g grade) string { return fmt.Sprint(g.key(), free) }
	if piece, known := s.pieces[key(start)]; known {
		return piece, nil
	}
	bound, queue, met, used := s.weights.of(start), []grade{start}, map[string]bool{start.key(): true}, map[string]bool{}
	var relations []Poly
	for i := 0; i < len(queue); i++ {
		for n, e := range s.equations {
			for _, term := range e.grades {
				cofactor, ok := queue[i].over(term)
				if !ok || used[fmt.Sprint(n, cofactor)] || s.weights.of(cofactor.times(s.weights.top(e.grades))) > bound {
					continue
				}
				used[fmt.Sprint(n, cofactor)] = true
				for _, other := range e.grades {
					if g := cofactor.times(other); !met[g.key()] {
						met[g.key()], queue = true, append(queue, g)
					}
				}
				more, err := s.multiples(run, e, cofactor, free)
				if err != nil {
					return solution{}, err
				}
				relations = append(relations, more...)
			}
		}
	}
	piece, err := solve(run, relations, s.weights.ofMonomial)
	for _, g := range queue {
		if err == nil && s.weights.of(g) == bound {
			s.pieces[key(g)] = piece
		}
	}
	return piece, err
}

// multiples returns the normal forms of the contractions of an equation's derivatives with other factors.
func (s *system) multiples(run *steps.Run, e equation, cofactor grade, free int) (all []Poly, err error) {
	for _, f := range families(run, append(slices.Clip(cofactor.symbols), e.symbol), cofactor.order, free) {
		count, _, err := f.counts(run, f.points())
		if err != nil {
			return nil, err
		}
		members, err := s.members(run, f, count)
		if err != nil {
			return nil, err
		}
		for i, m := range members {
			run.Report(fmt.Sprintf("consequences of the equations with %d factors: %d of %d", len(f.kinds), i+1, len(members)))
			p, err := s.replace(run, one(m), func(f Factor) (image, bool) {
				return image{e.Poly, f.Indices[:f.Rank], f.Indices[f.Rank:]}, f.Symbol == e.symbol
			})
			if err == nil {
				p, err = s.special(quietly(run), p)
			}
			if err != nil {
				return nil, err
			}
			all = append(all, p)
		}
	}
	return all, run.Err()
}

// modulo applies the equations to a polynomial that is normal without them, from its heaviest terms.
func (s *system) modulo(d *derivation, p Poly) (Poly, error) {
	for done := map[string]bool{}; len(s.equations) > 0; {
		grades := slices.DeleteFunc(gradesOf(p), func(g grade) bool { return done[g.key()] })
		if len(grades) == 0 {
			break
		}
		g := s.weights.top(grades)
		piece, err := s.piece(d.run.Quiet(), g, familyOf(p.Lead().Mono).free)
		if err != nil {
			return p, err
		}
		if slices.ContainsFunc(p.Terms(), func(t linear.Term[Monomial]) bool { return piece.solves(t.Mono) }) {
			for _, c := range piece.divisors {
				polynomial.Assume(d.run, c)
			}
		}
		if p, err = piece.apply(d, p, "assumption", "by the assumed equations and their derivatives"); err != nil {
			return p, err
		}
		done[g.key()] = true
	}
	return p, nil
}

// decides reports whether heavier consequences are known to add nothing to lighter ones. Beside homogeneous equations, that holds
// of those that are linear in the curvature with constant terms, such as Einstein's, which are formally integrable.
func (s *system) decides() bool {
	return s.weights.lighter(s.equations) == 0 || !slices.ContainsFunc(s.equations, func(e equation) bool {
		return slices.ContainsFunc(e.grades, func(g grade) bool { return g.symbols != nil || g.order > 2 })
	})
}

// hidden returns a consequence of an equation in which the heaviest terms have cancelled, and which the system does not yet find
// within its own weight, as the Lorenz condition follows from Proca's equation. It looks at one derivative.
func (s *system) hidden(run *steps.Run, e equation) (p Poly, free int, err error) {
	for order := range 2 {
		g := s.weights.top(e.grades).times(grade{order: order})
		for free := (int(e.symbol.Rank) + order) % 2; free <= int(e.symbol.Rank)+order; free += 2 {
			piece, err := s.piece(run, g, free)
			if err != nil {
				return p, 0, err
			}
			for _, m := range slices.SortedFunc(maps.Keys(piece.values), Monomial.Compare) {
				if s.weights.ofMonomial(m) < s.weights.of(g) {
					if p, err = s.modulo(quietly(run), one(m).Sub(piece.values[m])); err != nil || !p.IsZero() {
						return p, free, err
					}
				}
			}
		}
	}
	return Poly{}, 0, nil
}

// The limits of field equations.
const (
	maxEquationRank = 8
	mostHidden      = 4 // consequences that one equation adds
)

// Assuming returns the space in which t and its derivatives vanish as well.
func (s *Space) Assuming(run *steps.Run, t Tensor) (*Space, error) {
	s.trim()
	p, err := s.special(quietly(run), t.Poly)
	if err != nil || p.IsZero() {
		return s, err
	} else if len(t.Free) > maxEquationRank {
		return nil, fmt.Errorf("an equation is over the limit of %d free indices", maxEquationRank)
	}
	for added, free := 0, len(t.Free); !p.IsZero() && added <= mostHidden; added++ {
		e, err := s.equationOf(run, p, free)
		if err != nil {
			return nil, err
		}
		s, p = &Space{newSystem(s.dimension, append(slices.Clip(s.equations), e))}, Poly{}
		for i := 0; i < len(s.equations) && p.IsZero() && s.weights.lighter(s.equations) > 0; i++ {
			if p, free, err = s.hidden(run, s.equations[i]); err != nil {
				return nil, err
			}
		}
	}
	if p, err = s.modulo(quietly(run), one(Monomial{})); err == nil && p.IsZero() {
		err = errors.New("the equations contradict each other: they give 1 == 0")
	}
	return s, err
}
