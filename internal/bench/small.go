//go:build unix

package bench

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// smallSystem is a few short polynomials with random terms.
type smallSystem struct {
	*groebner.Ring
	order groebner.Order
	polys []groebner.Poly
}

// newSmallSystem draws 2 to 4 polynomials of up to 5 terms, in 2 to 4 variables. They are quadrics, or in up to 3 variables
// also cubics. A fifth of the systems are 3 dense quadrics in 3 variables. In a Weyl algebra there are 2 quadrics of up to
// 3 terms, in 1 or 2 variables with their derivations.
func newSmallSystem(seed int, weyl bool) (s smallSystem, err error) {
	random, modulus := seeded(seed), number.Int([]int64{0, 32003}[seed%2])
	s.order = groebner.Order(seed / 2 % 5)
	names, count, terms := []string{"x", "y", "z", "w"}[:2+random.IntN(3)], 2+random.IntN(3), 5
	dense := !weyl && seed/10%5 == 4
	if dense {
		names, count, terms = []string{"x", "y", "z"}, 3, 40
	}
	if weyl {
		count, terms = 2, 3
		s.Ring, err = groebner.Weyl(names[:len(names)/2], s.order, modulus)
	} else {
		s.Ring, err = groebner.Polynomials(names, s.order, modulus)
	}
	for err == nil && len(s.polys) < count {
		degree := 2
		if !weyl && !dense && len(names) < 4 {
			degree += random.IntN(2)
		}
		var p groebner.Poly
		if p, err = s.randomPoly(random, degree, terms); p.Len() > 1 {
			s.polys = append(s.polys, p)
		}
	}
	return s, err
}

func (s smallSystem) randomPoly(random *rand.Rand, degree, terms int) (p groebner.Poly, err error) {
	for k := range terms {
		term, factors := s.Constant(number.Int((1+random.Int64N(5))*(1-2*random.Int64N(2)))), degree
		if k >= 2 {
			factors = random.IntN(degree + 1)
		}
		for range factors {
			if term, err = s.Mul(nil, term, s.Generator(random.IntN(len(s.Names())))); err != nil {
				return p, err
			}
		}
		p = p.Add(term)
	}
	return p, nil
}

func spellPolys(polys ...groebner.Poly) string {
	return joined(len(polys), ", ", func(i int) string {
		return "0" + joined(polys[i].Len(), "", func(k int) string {
			t := polys[i].Terms()[k]
			return strings.TrimSuffix(fmt.Sprintf(" + (%v)*%v", t.Coef, t.Mono), "*")
		})
	})
}

// inSingular declares the ring and the ideal I.
func (s smallSystem) inSingular() string {
	order := [...]string{"dp", "lp", "rp", "Dp", "a(" + joined(len(s.Names()), ",", func(int) string { return "1" }) + "), rp"}[s.order]
	text := fmt.Sprintf("ring r = %v, (%s), (c, %s);", s.Modulus(), strings.Join(s.Names(), ","), order)
	if n := len(s.Names()); !s.IsCommutative() {
		text += fmt.Sprintf("matrix D[%d][%[1]d];", n) + joined(n/2, "", func(i int) string { return fmt.Sprintf("D[%d,%d] = 1;", i+1, n/2+i+1) }) + "def W = nc_algebra(1, D); setring W;"
	}
	return text + "ideal I = " + spellPolys(s.polys...) + ";\n"
}

// smallJob is one question about a system. Its answer is a list of vectors, which in Singular is the module M.
type smallJob struct {
	solve  func(run *steps.Run) ([][]groebner.Poly, error)
	setup  string
	rivals []string // statements, of which the quickest counts
	monic  bool     // Singular's answer is still to be made so
}

func columns(polys []groebner.Poly, err error) ([][]groebner.Poly, error) {
	return slices.Collect(slices.Chunk(polys, 1)), err
}

var smallTasks = []struct {
	name string
	weyl bool
	job  func(ctx context.Context, s smallSystem) (smallJob, error)
}{
	{"`groebner`", false, basisJob}, {"`eliminate`", false, eliminationJob}, {"`syzygies`", false, syzygyJob}, {"`lift`", false, liftJob},
	{"`member`", false, memberJob}, {"`express`", false, expressJob}, {"`groebner` in a Weyl algebra", true, basisJob},
}

func basisJob(_ context.Context, s smallSystem) (smallJob, error) {
	return smallJob{
		func(run *steps.Run) ([][]groebner.Poly, error) {
			return columns(s.Basis(run, s.polys, groebner.Options{}))
		},
		s.inSingular(), []string{"module M = std(I);", "module M = groebner(I);"}, true,
	}, nil
}

func eliminationJob(_ context.Context, s smallSystem) (smallJob, error) {
	generators := []int{0, 1}[:min(len(s.polys), len(s.Names()), 3)-1]
	return smallJob{
		func(run *steps.Run) ([][]groebner.Poly, error) { return columns(s.Eliminate(run, s.polys, generators)) },
		s.inSingular(), []string{"module M = std(eliminate(I, " + strings.Join(s.Names()[:len(generators)], "*") + "));"}, true,
	}, nil
}

func syzygyJob(_ context.Context, s smallSystem) (smallJob, error) {
	return smallJob{
		func(run *steps.Run) ([][]groebner.Poly, error) { return s.Syzygies(run, s.polys, 1) },
		s.inSingular(), []string{"module M = std(syz(I));"}, true,
	}, nil
}

// liftJob writes the first element of the basis by the generators.
func liftJob(ctx context.Context, s smallSystem) (smallJob, error) {
	basis, err := s.Basis(steps.New(ctx, 0), s.polys, groebner.Options{})
	if err != nil {
		return smallJob{}, err
	}
	return smallJob{
		func(run *steps.Run) ([][]groebner.Poly, error) {
			cofactors, _, err := s.Lift(run, basis[0], s.polys, 1)
			return [][]groebner.Poly{cofactors}, err
		},
		s.inSingular() + "ideal f = " + spellPolys(basis[0]) + ";", []string{"module M = reduce(module(lift(I, f)), std(syz(I)));"}, false,
	}, nil
}

// memberJob asks about a multiple of one generator plus another, to which for an odd number of generators a variable is added.
func memberJob(_ context.Context, s smallSystem) (smallJob, error) {
	p, err := s.Mul(nil, s.Generator(0), s.polys[0])
	p = p.Add(s.polys[1]).AddScaled(number.Int(int64(len(s.polys)%2)), s.Generator(1))
	return smallJob{
		func(run *steps.Run) ([][]groebner.Poly, error) {
			if is, err := s.Member(run, p, s.polys, groebner.Left); !is {
				return nil, err
			}
			return [][]groebner.Poly{{s.Constant(number.Int(1))}}, nil
		},
		s.inSingular() + "poly f = " + spellPolys(p) + ";", []string{"module M = ideal(reduce(f, std(I)) == 0);", "module M = ideal(reduce(f, groebner(I)) == 0);"}, false,
	}, err
}

// expressJob finds a product of two of the polynomials again, from no more of them than there are variables.
func expressJob(_ context.Context, s smallSystem) (smallJob, error) {
	polys := s.polys[:min(len(s.polys), len(s.Names()))]
	p, err := s.Mul(nil, polys[0], polys[1])
	names := strings.Split(variables("u", len(polys)), ",")
	setup := fmt.Sprintf("ring r = %v, (%s, %s), (c, a(%s), dp); ideal I = %s; poly f = %s;", s.Modulus(), strings.Join(s.Names(), ","), strings.Join(names, ","),
		joined(len(s.Names()), ",", func(int) string { return "1" }), joined(len(polys), ", ", func(i int) string { return spellPolys(polys[i]) + " - " + names[i] }), spellPolys(p))
	return smallJob{
		func(run *steps.Run) ([][]groebner.Poly, error) {
			_, q, _, err := s.Express(run, p, names, polys)
			return [][]groebner.Poly{{q}}, err
		},
		setup, []string{"module M = ideal(reduce(f, std(I)));"}, false,
	}, err
}
