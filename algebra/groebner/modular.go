package groebner

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"

	"alg/algebra/internal/modp"
	"alg/algebra/internal/parallel"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// newModular seeds all chance by a cryptographic hash of the problem. So a result is always the same, and yet no input can be made to
// fit its primes, other than by trying.
func (r *Ring) newModular(run *steps.Run, polys []Poly, side Side, wanted part) *modular {
	var text []byte
	write := func(name string, c number.Rat) {
		if n, small := c.Int64(); small {
			text = append(strconv.AppendInt(append(text, name...), n, 16), ' ')
		} else {
			x := c.Big()
			text = append(x.Denom().Append(append(x.Num().Append(append(text, name...), 16), '/'), 16), ' ')
		}
	}
	all := slices.Clone(polys)
	for _, pair := range slices.SortedFunc(maps.Keys(r.relations), func(a, b [2]int) int { return slices.Compare(a[:], b[:]) }) {
		all = append(all, r.relations[pair])
	}
	for _, p := range all {
		for _, t := range p.Terms() {
			write(t.Mono.key, t.Coef)
		}
		text = append(text, ';')
	}
	for _, c := range append(slices.Concat(r.form...), r.modulus, number.Int(int64(side))) {
		write("", c)
	}
	m := &modular{ring: r, run: run, polys: polys, side: side, part: wanted, random: rand.New(rand.NewChaCha8(sha256.Sum256(text)))}
	m.primes = modp.DrawPrimes(m.random)
	if p, _ := r.modulus.Int64(); p > 0 {
		m.field = modp.NewField(uint32(p))
	}
	return m
}

// byF4 returns at least that part of the reduced basis.
func (r *Ring) byF4(run *steps.Run, polys []Poly, side Side, wanted part) ([]Poly, error) {
	m := r.newModular(run, polys, side, wanted)
	if m.field == nil {
		return m.overRationals()
	}
	p := int64(m.field.P)
	image, err := m.solve(m.field, m.random)
	if err != nil {
		return nil, err
	}
	return m.assemble(image.Monos, func(i int, tail []linear.Term[Monomial]) {
		for k, residue := range image.Tails[i] {
			c := int64(residue)
			tail[k].Coef = number.Int(c - p&((p/2-c)>>63))
		}
	})
}

// assemble returns the monic polynomials on the engine's monomials. It asks for the coefficients of their tails.
func (m *modular) assemble(shape [][]uint32, fill func(i int, tail []linear.Term[Monomial])) ([]Poly, error) {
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
		for k, id := range shape[i] {
			terms[k].Mono = monomials[id]
		}
		terms[0].Coef = number.Int(1)
		fill(i, terms[1:])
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
// reconstructed. The result must agree with complete runs at two primes that are drawn only then. Otherwise all starts again, and asks
// for one more, so that the chances of all attempts to pass a wrong result add up to little more than that of the first.
func (m *modular) overRationals() ([]Poly, error) {
	for checks := 2; ; checks++ {
		if basis, err := m.attempt(checks); !errors.Is(err, modp.ErrUnlucky) {
			return basis, err
		}
	}
}

func (m *modular) attempt(checks int) ([]Poly, error) {
	quiet, f := m.run.Quiet(), m.prime()
	first, err := m.solve(f, nil)
	if err != nil {
		return nil, err
	}
	lifting, err := modp.Lift(m.run, f, first.Tails, m.prime, func(f *modp.Field, reducer *modp.Reducer) ([][]uint32, error) {
		return m.route.Replay(quiet, f, reducer)
	})
	if err != nil {
		return nil, err
	}
	for range checks {
		f := m.prime()
		if image, err := m.route.Confirm(quiet, f, m.random); err != nil {
			return nil, err
		} else if !lifting.Agrees(f, image) {
			return nil, modp.ErrUnlucky
		}
	}
	m.run.Record(steps.Step{Rule: "rational reconstruction", Note: fmt.Sprintf("from %d primes, confirmed at %d others", lifting.Primes(), checks)})
	return m.assemble(first.Monos, func(i int, tail []linear.Term[Monomial]) {
		for k, c := range lifting.Row(i) {
			tail[k].Coef = c
		}
	})
}
