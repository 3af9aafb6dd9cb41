// Package f4 is Faugère's F4 algorithm (1999) modulo a prime below 2^31.
//
// Each round takes the pairs of the lowest degree, adds a reducer for every monomial that has one (symbolic preprocessing),
// and row-reduces the sparse matrix. A run remembers which rows gave something new, so that another prime can replay those
// alone. In an algebra that is not commutative a row is built by multiplying in one generator at a time.
package f4

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// The errors after which the caller tries again in another way.
var (
	ErrOverflow      = errors.New("an exponent does not fit its lane")
	ErrUnlucky       = errors.New("this prime does not follow the learnt run")
	ErrLargeQuotient = errors.New("the quotient is too large for a change of order")
)

// Term is a coefficient with an exponent for each generator, and then a component.
type Term struct {
	Coef      number.Rat
	Exponents []uint32
}

// Poly is a polynomial modulo a prime, highest term first.
type Poly struct {
	Monos []uint32
	Coefs []uint32
}

// Config describes the algebra and the ideal.
type Config struct {
	Generators int
	Blades     int // so many first generators occur at most once in a monomial
	Bits       int // of a lane: 8, 16 or 32
	// Key orders monomials.
	Key func(exponents []uint32) string
	// Times, which is nil in a commutative ring, multiplies a monomial by a generator, from the left or the right.
	Times       func(generator int, exponents []uint32, right bool) ([]Term, error)
	Right, Both bool // the ideal is not a left one
}

// source names a row: a polynomial times a monomial.
type source struct {
	poly       int
	multiplier uint32
	opposite   bool // from the other side than usual
}

// round is what a replay needs to know of one matrix.
type round struct {
	reducers map[uint32]source
	rows     []source
	leads    []uint32
	active   []int
}

// Engine solves one problem, modulo one prime after another.
type Engine struct {
	Config
	table
	inputs   []exact
	one      uint32
	singles  []uint32 // the generators
	products map[step]exact
	learnt   []round
	matrices uint32

	run *steps.Run
	p   uint32
	err error
	state
}

// state belongs to the run at one prime.
type state struct {
	polys    []Poly // the inputs, and then the basis as it grows
	active   []int  // the elements whose leading monomials are minimal
	pairs    []pair
	residues map[step]Poly
	built    map[source]Poly
	sums     []uint32 // by monomial, while a row is built
	reduced  []Poly
}

type exact struct {
	monos []uint32
	coefs []number.Rat
}

// New returns an engine for the generators, each with its terms in order.
func New(config Config, inputs [][]Term) (*Engine, error) {
	e := &Engine{Config: config, products: map[step]exact{}}
	e.init(config.Generators+1, config.Bits)
	exponents := make([]uint32, config.Generators+1)
	e.one = e.fromExponents(exponents)
	for x := range config.Generators {
		exponents[x] = 1
		e.singles, exponents[x] = append(e.singles, e.fromExponents(exponents)), 0
	}
	for _, terms := range inputs {
		e.inputs = append(e.inputs, e.exactOf(terms))
	}
	return e, e.failure()
}

// Exponents returns those of a monomial of a result.
func (e *Engine) Exponents(id uint32) []uint32 { return e.exponents(id) }

func (e *Engine) exactOf(terms []Term) (out exact) {
	for _, t := range terms {
		out.monos, out.coefs = append(out.monos, e.fromExponents(t.Exponents)), append(out.coefs, t.Coef)
	}
	return out
}

func (e *Engine) reduceExact(q exact) Poly {
	out := Poly{Monos: q.monos, Coefs: make([]uint32, len(q.coefs))}
	for k, c := range q.coefs {
		c, _ = c.Mod(number.Int(int64(e.p)))
		n, _ := c.Int64()
		out.Coefs[k] = uint32((n + int64(e.p)) % int64(e.p))
	}
	return out
}

func (e *Engine) failure() error {
	if e.overflow {
		return ErrOverflow
	}
	return cmp.Or(e.err, e.run.Err())
}

func (e *Engine) key(id uint32) string {
	if e.facts[id].key == "" {
		e.facts[id].key = e.Key(e.exponents(id))
	}
	return e.facts[id].key
}

func (e *Engine) lead(poly int) uint32 { return e.polys[poly].Monos[0] }

// Basis returns the reduced basis modulo p, by increasing leading monomial. With replay it follows the last complete run.
func (e *Engine) Basis(run *steps.Run, p uint32, replay bool) ([]Poly, error) {
	e.run, e.p, e.state = run, p, state{residues: map[step]Poly{}}
	for i, input := range e.inputs {
		e.polys = append(e.polys, e.reduceExact(input))
		e.pairs = append(e.pairs, pair{first: source{i, e.one, false}, single: true, degree: e.degree(e.of(input.monos[0]))})
	}
	if replay {
		for _, r := range e.learnt {
			_, fresh := e.step(r.reducers, r.rows)
			if !slices.EqualFunc(fresh, r.leads, func(q Poly, lead uint32) bool { return q.Monos[0] == lead }) {
				return nil, cmp.Or(e.failure(), ErrUnlucky)
			}
			e.polys, e.active = append(e.polys, fresh...), r.active
		}
	} else {
		e.learn()
	}
	if err := e.failure(); err != nil {
		return nil, err
	}
	var minimal []Poly
	for _, i := range e.active {
		minimal = append(minimal, e.polys[i])
	}
	slices.SortFunc(minimal, func(a, b Poly) int { return strings.Compare(e.key(a.Monos[0]), e.key(b.Monos[0])) })
	e.reduced = e.normalForms(minimal, 1)
	return e.reduced, e.failure()
}

func (e *Engine) learn() {
	for e.learnt = nil; len(e.pairs) > 0 && e.failure() == nil; {
		degree, reducers, rows := e.selectRows()
		e.run.Report(fmt.Sprintf("F4: degree %d, %d elements, %d pairs left", degree, len(e.active), len(e.pairs)))
		useful, fresh := e.step(reducers, rows)
		if e.run.Tracing() {
			e.run.Record(steps.Step{Rule: "F4 matrix", Note: fmt.Sprintf("in degree %d, %d of %d rows give new elements modulo %d", degree, len(fresh), len(rows), e.p)})
		}
		r := round{reducers: reducers, rows: useful}
		for _, q := range fresh {
			e.polys, r.leads = append(e.polys, q), append(r.leads, q.Monos[0])
			e.update(len(e.polys) - 1)
		}
		if r.active = slices.Clone(e.active); len(fresh) > 0 {
			e.learnt = append(e.learnt, r)
		}
	}
}

// Inverse returns 1/a modulo the prime p.
func Inverse(a, p uint32) uint32 {
	r, next, t, tNext := int64(p), int64(a), int64(0), int64(1)
	for next != 0 {
		q := r / next
		r, next, t, tNext = next, r-q*next, tNext, t-q*tNext
	}
	return uint32((t + int64(p)) % int64(p))
}
