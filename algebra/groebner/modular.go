package groebner

import (
	"errors"
	"fmt"
	"hash/fnv"
	"maps"
	"math/rand/v2"
	"slices"

	"alg/algebra/internal/modp"
	"alg/algebra/internal/parallel"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// byF4 returns at least that part of the reduced basis.
func (r *Ring) byF4(run *steps.Run, polys []Poly, side Side, wanted part) ([]Poly, error) {
	h := fnv.New64a()
	for _, p := range polys {
		for _, t := range p.Terms() {
			residue, _ := t.Coef.Residue()
			_, _ = fmt.Fprint(h, t.Mono.key, residue) // a hash takes all it is given
		}
	}
	m := &modular{ring: r, run: run, polys: polys, side: side, part: wanted, random: rand.New(rand.NewPCG(h.Sum64(), 7)), primes: modp.NewPrimes(h.Sum64())}
	p, _ := r.modulus.Int64()
	if p == 0 {
		return m.overRationals()
	}
	image, err := m.solve(modp.NewField(uint32(p)), m.random)
	if err != nil {
		return nil, err
	}
	return m.assemble(image.Monos, func(i, k int) number.Rat {
		c := int64(image.Tails[i][k])
		if c > p/2 {
			c -= p
		}
		return number.Int(c)
	})
}

// assemble returns the monic polynomials on the engine's monomials, with the coefficients of their tails.
func (m *modular) assemble(shape [][]uint32, tail func(i, k int) number.Rat) ([]Poly, error) {
	monomials := make([]Monomial, m.route.Monomials())
	for _, ids := range shape {
		for _, id := range ids {
			if monomials[id].ring == nil {
				e := m.route.Exponents(id)
				if monomials[id] = m.ring.monomial(e); degree(e) > MaxDegree {
					return nil, ErrDegree
				}
			}
		}
	}
	basis := make([]Poly, len(shape))
	err := parallel.For(parallel.Workers(), len(shape), func(_, i int) error {
		terms := make([]linear.Term[Monomial], len(shape[i]))
		terms[0] = linear.Term[Monomial]{Coef: number.Int(1), Mono: monomials[shape[i][0]]}
		for k, id := range shape[i][1:] {
			terms[k+1] = linear.Term[Monomial]{Coef: tail(i, k), Mono: monomials[id]}
		}
		basis[i] = linear.FromSorted(terms)
		return m.run.Err()
	})
	return basis, err
}

// prime draws a new prime that divides no numerator and no denominator of the problem.
func (m *modular) prime() *modp.Field {
	for {
		f := m.primes.Next()
		vanishes := func(c number.Rat) bool { return f.Of(c) == 0 && !c.IsZero() }
		good := !slices.ContainsFunc(slices.Concat(m.ring.form...), vanishes)
		for _, q := range slices.Concat(m.polys, slices.Collect(maps.Values(m.ring.relations))) {
			good = good && !slices.ContainsFunc(q.Terms(), func(t linear.Term[Monomial]) bool { return vanishes(t.Coef) })
		}
		if good {
			return f
		}
	}
}

// overRationals learns at one prime which rows are needed, and replays those at further primes until the fractions can be
// reconstructed. The result must agree with a complete, independent run at yet another prime, or all starts again.
func (m *modular) overRationals() ([]Poly, error) {
	quiet := m.run.Quiet()
	for {
		f := m.prime()
		first, err := m.solve(f, nil)
		if err != nil {
			return nil, err
		}
		checking := m.prime()
		lifting, err := modp.Lift(m.run, f, first.Tails, m.prime, func(f *modp.Field, reducer *modp.Reducer) ([][]uint32, error) {
			return m.route.Replay(quiet, f, reducer)
		})
		if errors.Is(err, modp.ErrUnlucky) {
			continue
		} else if err != nil {
			return nil, err
		}
		check, err := m.route.Confirm(quiet, checking, m.random)
		if errors.Is(err, modp.ErrUnlucky) || err == nil && !lifting.Agrees(checking, check) {
			continue
		} else if err != nil {
			return nil, err
		}
		basis, err := m.assemble(first.Monos, func(i, k int) number.Rat { return lifting.Row(i)[k] })
		if err != nil {
			return nil, err
		}
		exact := ""
		if m.route.Whole() {
			exact, err = m.ring.verify(quiet, m.polys, basis, m.side)
		}
		if errors.Is(err, errWrong) {
			continue
		}
		m.run.Record(steps.Step{Rule: "rational reconstruction", Note: fmt.Sprintf("from %d primes, confirmed at another%s", lifting.Primes(), exact)})
		return basis, err
	}
}
