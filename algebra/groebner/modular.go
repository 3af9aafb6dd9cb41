package groebner

import (
	"cmp"
	"errors"
	"fmt"
	"hash/fnv"
	"maps"
	"math/big"
	"math/rand/v2"
	"slices"

	"alg/algebra/groebner/internal/f4"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// modular is one problem for the F4 engine, which may be solved modulo many primes.
type modular struct {
	ring    *Ring
	run     *steps.Run
	polys   []Poly
	side    Side
	engine  *f4.Engine
	changed bool       // the engine works in degrevlex, and its result is taken to the ring's order
	random  *rand.Rand // for the primes; it is seeded by the input, so that no input can be made to fit them
	used    map[uint32]bool
}

// byF4 starts with narrow exponents, and starts again with wider ones if they overflow. For a lexicographic order it first
// tries a change from degrevlex.
func (r *Ring) byF4(run *steps.Run, polys []Poly, side Side) ([]Poly, error) {
	h := fnv.New64a()
	for _, p := range polys {
		for _, t := range p.Terms() {
			residue, _ := t.Coef.Residue()
			_, _ = fmt.Fprint(h, t.Mono.key, residue) // a hash takes all it is given
		}
	}
	m := &modular{ring: r, run: run, polys: polys, side: side, random: rand.New(rand.NewPCG(h.Sum64(), 6)), used: map[uint32]bool{}}
	graded := r.order != Lex && r.order != InvLex && len(r.criteria) == len(r.names)+2
	m.changed = r.IsCommutative() && !graded && len(polys) >= len(r.names) &&
		!slices.ContainsFunc(polys, func(p Poly) bool { return p.Terms()[p.Len()-1].Mono.Component() > 0 })
	for bits := 8; bits <= 32; {
		basis, err := m.solve(bits)
		switch {
		case errors.Is(err, f4.ErrOverflow):
			bits *= 2
		case errors.Is(err, f4.ErrLargeQuotient):
			m.changed = false
		case slices.ContainsFunc(basis, func(p Poly) bool {
			return slices.ContainsFunc(p.Terms(), func(t linear.Term[Monomial]) bool { return t.Mono.Degree() > MaxDegree })
		}):
			return nil, ErrDegree
		default:
			return basis, err
		}
	}
	return nil, ErrDegree
}

func (m *modular) solve(bits int) ([]Poly, error) {
	r, ordering := m.ring, m.ring
	if m.changed {
		ordering = r.reordered(DegRevLex, nil)
	}
	config := f4.Config{
		Generators: len(r.names), Blades: r.Blades(), Bits: bits, Right: m.side == Right, Both: m.side == Both,
		Key: func(e exponents) string { return ordering.monomial(e).key },
	}
	if !r.IsCommutative() {
		config.Times = func(x int, e exponents, right bool) ([]f4.Term, error) {
			p, err := r.multiple(m.run, r.single(x), r.term(e), map[bool]Side{true: Right}[right])
			return toEngine(p), err
		}
	}
	inputs := make([][]f4.Term, len(m.polys))
	for i, p := range m.polys {
		if !r.modulus.IsZero() {
			inputs[i] = toEngine(ordering.Import(p))
		} else {
			inputs[i] = toEngine(ordering.Import(p.Primitive()))
		}
	}
	var err error
	if m.engine, err = f4.New(config, inputs); err != nil {
		return nil, err
	}
	p, _ := r.modulus.Int64()
	if p == 0 {
		return m.overRationals()
	}
	image, err := m.image(m.run, uint32(p), false)
	return m.assemble(image, func(i, k int) number.Rat {
		c, _ := number.Int(int64(image[i].Coefs[k])).Mod(r.modulus)
		return c
	}), err
}

func toEngine(p Poly) []f4.Term {
	terms := make([]f4.Term, p.Len())
	for i, t := range p.Terms() {
		terms[i] = f4.Term{Coef: t.Coef, Exponents: t.Mono.exponents()}
	}
	return terms
}

func (m *modular) image(run *steps.Run, p uint32, replay bool) ([]f4.Poly, error) {
	image, err := m.engine.Basis(run, p, replay)
	if err == nil && m.changed {
		return m.engine.ChangeOrder(func(e exponents) string { return m.ring.monomial(e).key })
	}
	return image, err
}

func (m *modular) assemble(shape []f4.Poly, coefficient func(i, k int) number.Rat) []Poly {
	monomials := map[uint32]Monomial{}
	basis := make([]Poly, len(shape))
	for i, p := range shape {
		terms := make([]linear.Term[Monomial], len(p.Monos))
		for k, id := range p.Monos {
			if _, known := monomials[id]; !known {
				monomials[id] = m.ring.monomial(m.engine.Exponents(id))
			}
			terms[k] = linear.Term[Monomial]{Coef: coefficient(i, k), Mono: monomials[id]}
		}
		basis[i] = linear.FromSorted(terms)
	}
	return basis
}

// prime draws a new prime of 31 bits that divides no leading coefficient and no denominator of the problem.
func (m *modular) prime() uint32 {
	for {
		p := m.random.Uint32()>>1 | 1<<30 | 1
		if m.used[p] || !big.NewInt(int64(p)).ProbablyPrime(0) {
			continue
		}
		m.used[p] = true
		unit := func(c number.Rat) bool {
			x, ok := c.Mod(number.Int(int64(p)))
			return ok && (!x.IsZero() || c.IsZero())
		}
		good := !slices.ContainsFunc(slices.Concat(m.ring.form...), func(c number.Rat) bool { return !unit(c) })
		for _, q := range slices.Concat(m.polys, slices.Collect(maps.Values(m.ring.relations))) {
			good = good && !slices.ContainsFunc(q.Terms(), func(t linear.Term[Monomial]) bool { return !unit(t.Coef) })
		}
		if good {
			return p
		}
	}
}

// overRationals learns at one prime which rows are needed, and replays those at further primes until the fractions can be
// reconstructed. The result must agree with a complete, independent run at yet another prime, or all starts again.
func (m *modular) overRationals() ([]Poly, error) {
	quiet := m.run.Quiet()
	for {
		p := m.prime()
		shape, err := m.image(m.run, p, false)
		if err != nil {
			return nil, err
		}
		lift := newLifting(shape, p)
		for misses := 0; misses <= lift.primes && !lift.reconstruct(m.run); {
			p = m.prime()
			image, err := m.image(quiet, p, true)
			if err != nil && !errors.Is(err, f4.ErrUnlucky) {
				return nil, err
			}
			if !lift.add(image, p) {
				misses++
			}
			m.run.Report(fmt.Sprintf("F4: %d primes", lift.primes))
		}
		p = m.prime()
		check, err := m.image(quiet, p, false)
		if err != nil {
			return nil, err
		}
		if !lift.agrees(check, p) {
			continue
		}
		basis := m.assemble(shape, func(i, k int) number.Rat { return lift.fractions[i][k] })
		exact, err := m.ring.verify(quiet, m.polys, basis, m.side)
		if errors.Is(err, errWrong) {
			continue
		}
		m.run.Record(steps.Step{Rule: "rational reconstruction", Note: fmt.Sprintf("from %d primes, confirmed at another%s", lift.primes, exact)})
		return basis, err
	}
}

var errWrong = errors.New("the reconstructed basis is wrong")

// exactBudget is the size of a basis, in terms times words of the longest coefficient, up to which it is verified exactly.
const exactBudget = 400

// verify checks over the rationals that the generators and the S-polynomials of a small basis reduce to zero.
func (r *Ring) verify(run *steps.Run, polys, basis []Poly, side Side) (string, error) {
	size := 0
	for _, p := range basis {
		size += p.Len() * (1 + p.BitLen()/64)
	}
	if size > exactBudget || len(basis) > 30 || slices.ContainsFunc(polys, func(p Poly) bool { return p.Lead().Mono.Degree() > 1000 }) {
		return "", nil
	}
	for _, p := range polys {
		if _, remainder, err := r.divide(run, p, basis, side); err != nil || !remainder.IsZero() {
			return "", cmp.Or(err, errWrong)
		}
	}
	again, err := r.byBuchberger(run, basis, side, false)
	if err == nil && !slices.EqualFunc(again, basis, Poly.Equal) {
		err = errWrong
	}
	return ", and verified over the rationals", err
}
