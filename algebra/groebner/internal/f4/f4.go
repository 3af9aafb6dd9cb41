// Package f4 is Faugère's F4 algorithm (1999) modulo a prime below 2^31.
//
// Each round takes the pairs of the lowest degree, adds a reducer for every monomial that has one (symbolic preprocessing),
// and row-reduces the sparse matrix. A run can keep those parts of its matrices that gave something new, so that other
// primes need only put in their numbers (Traverso 1988). In an algebra that is not commutative a row is built by
// multiplying in one generator at a time.
package f4

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"alg/algebra/internal/modp"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// The errors after which the caller tries again in another way.
var (
	ErrOverflow      = errors.New("an exponent does not fit its lane")
	ErrLargeQuotient = errors.New("the quotient is too large for a change of order")
)

// Term is a coefficient with an exponent for each generator, and then a component.
type Term struct {
	Coef      number.Rat
	Exponents []uint32
}

// Criterion is one comparison of a monomial order: the sum of some entries of the exponents.
type Criterion struct {
	Entries []int
	Negated bool // the smaller is the higher
}

// Config describes the algebra and the ideal.
type Config struct {
	Generators int
	Blades     int // so many first generators occur at most once in a monomial
	Bits       int // of a lane: 8, 16 or 32
	Order      []Criterion
	// Target, if it is not nil, gives the keys of another order, to which the basis is taken.
	Target func(exponents []uint32) string
	// Times, which is nil in a commutative ring, multiplies a monomial by a generator, from the left or the right.
	Times       func(generator int, exponents []uint32, right bool) ([]Term, error)
	Right, Both bool // the ideal is not a left one
}

// Basis is a reduced basis modulo a prime, by increasing leading monomial.
type Basis struct {
	Monos [][]uint32 // of each element, from the highest
	Tails [][]uint32 // the coefficients after the first, which is 1
}

// element is an input or an element of the basis, without its coefficients.
type element struct {
	monos  []uint32
	family int // an element whose tail ends with the tail of this one
}

// round is one matrix, with the monomials of the elements that it gave.
type round struct {
	*matrix
	fresh [][]uint32
}

// Engine solves one problem, modulo one prime after another.
type Engine struct {
	Config
	table
	inputs   []element
	exact    [][]number.Rat // their coefficients
	one      uint32
	singles  []uint32 // the generators
	products products
	run      *steps.Run
	err      error

	// The rest belongs to the last complete run.
	elements []element // the inputs, and then the basis as it grows
	active   []int     // the elements whose leading monomials are minimal
	pairs    []pair
	rounds   []round // the last reduces the tails of the basis
	change   *change
}

// New returns an engine for the generators, each with its terms in order.
func New(config Config, inputs [][]Term) (*Engine, error) {
	e := &Engine{Config: config, products: products{spans: make([][]span, 2*config.Generators)}}
	e.init(config.Generators+1, config.Bits, config.Order)
	exponents := make([]uint32, config.Generators+1)
	e.one = e.fromExponents(exponents)
	for x := range config.Generators {
		exponents[x] = 1
		e.singles, exponents[x] = append(e.singles, e.fromExponents(exponents)), 0
	}
	for i, terms := range inputs {
		input, coefs := element{family: i}, make([]number.Rat, len(terms))
		for k, t := range terms {
			input.monos, coefs[k] = append(input.monos, e.fromExponents(t.Exponents)), t.Coef
		}
		e.inputs, e.exact = append(e.inputs, input), append(e.exact, coefs)
	}
	return e, e.failure()
}

// Exponents returns those of a monomial of a result.
func (e *Engine) Exponents(id uint32) []uint32 { return e.exponents(id) }

// Monomials returns a bound on the numbers of monomials.
func (e *Engine) Monomials() int { return len(e.facts) }

func (e *Engine) failure() error {
	if e.overflow {
		return ErrOverflow
	}
	return cmp.Or(e.err, e.run.Err())
}

func (e *Engine) lead(i int) uint32 { return e.elements[i].monos[0] }

// Solve returns the basis over a field in which no leading coefficient of the inputs vanishes. Given a source of chance, it
// skips rows as [modp.Reducer.Echelon] does; given none, it learns what [Engine.Replay] needs.
func (e *Engine) Solve(run *steps.Run, f *modp.Field, random *rand.Rand) (Basis, error) {
	e.run, e.elements, e.active, e.pairs, e.rounds = run, slices.Clone(e.inputs), nil, nil, nil
	for id := range e.facts {
		e.facts[id].tried = 0
	}
	for i := range e.inputs {
		e.pairs = append(e.pairs, pair{first: source{i, e.one, false}, single: true, degree: e.degree(e.of(e.lead(i)))})
	}
	image := e.newImage(f, &modp.Reducer{}, true)
	if random != nil {
		image.room = &arena{}
	}
	for len(e.pairs) > 0 {
		if err := e.advance(image, random); err != nil {
			return Basis{}, err
		}
	}
	var minimal []source
	for _, i := range e.active {
		minimal = append(minimal, source{i, e.one, false})
	}
	slices.SortFunc(minimal, func(a, b source) int { return e.compare(e.lead(a.element), e.lead(b.element)) })
	last, tails, err := e.reduceTails(image, minimal)
	if e.rounds = append(e.rounds, last); err != nil || e.Target == nil {
		return Basis{last.fresh, tails}, err
	}
	return e.changeOrder(image, Basis{last.fresh, tails})
}

// advance treats the pairs of the lowest degree.
func (e *Engine) advance(image *image, random *rand.Rand) error {
	degree, reducers, sources := e.selectRows()
	progress := fmt.Sprintf("F4: degree %d, %d elements, %d pairs left", degree, len(e.active), len(e.pairs))
	e.run.Report(progress)
	m, err := e.preprocess(image, reducers, sources)
	if err != nil {
		return err
	}
	e.run.Report(fmt.Sprintf("%s; %d rows by %d columns", progress, len(m.rows), len(m.monos)))
	rows, err := image.load(m)
	if err != nil {
		return err
	}
	fresh, useful, err := image.reducer.Echelon(e.run, rows, random)
	if err != nil {
		return err
	}
	if e.run.Tracing() {
		e.run.Record(steps.Step{Rule: "F4 matrix", Note: fmt.Sprintf("in degree %d, %d of %d rows give new elements modulo %d", degree, len(fresh), len(sources), image.P)})
	}
	r, first := round{matrix: m}, len(e.elements)
	for _, row := range fresh {
		r.fresh, image.tails = append(r.fresh, row.Support(m.monos)), append(image.tails, row.Coefs)
		e.addElement(r.fresh[len(r.fresh)-1], first)
		if err := e.failure(); err != nil {
			return err
		}
	}
	if len(useful) > 0 {
		m.keepRows(useful)
		e.rounds = append(e.rounds, r)
	}
	return nil
}

// addElement adds to the basis. It looks for a family among the last elements from first on.
func (e *Engine) addElement(monos []uint32, first int) {
	k, tail := len(e.elements), monos[1:]
	own := element{monos, k}
	for i := k - 1; i >= max(first, k-16); i-- {
		family := e.elements[i].family
		if other := e.elements[family].monos[1:]; len(other) >= len(tail) && slices.Equal(other[len(other)-len(tail):], tail) {
			own.family = family
			break
		}
	}
	e.elements = append(e.elements, own)
	e.update(k)
}

// reduceTails reduces some multiples by the basis, except for their first terms.
func (e *Engine) reduceTails(image *image, sources []source) (r round, tails [][]uint32, err error) {
	if r.matrix, err = e.preprocess(image, nil, sources); err != nil {
		return r, nil, err
	}
	rows, err := image.reduceTails(e.run, r.matrix)
	for _, row := range rows {
		r.fresh, tails = append(r.fresh, row.Support(r.monos)), append(tails, row.Coefs)
	}
	return r, tails, err
}

// Replay returns the tails of the basis over another field, along the run that was learnt. Replays may run at the same time,
// each with its own reducer.
func (e *Engine) Replay(run *steps.Run, f *modp.Field, reducer *modp.Reducer) (tails [][]uint32, err error) {
	image := e.newImage(f, reducer, false)
	for _, r := range e.rounds[:len(e.rounds)-1] {
		rows, err := image.load(r.matrix)
		if err != nil {
			return nil, err
		}
		fresh, _, err := reducer.Echelon(run, rows, nil)
		if err == nil {
			tails, err = modp.Spread(fresh, r.monos, r.fresh)
		}
		if image.tails = append(image.tails, tails...); err != nil {
			return nil, err
		}
	}
	if tails, err = e.rounds[len(e.rounds)-1].replayTails(run, image); err != nil || e.Target == nil {
		return tails, err
	}
	return e.change.replay(run, image, tails)
}

func (r round) replayTails(run *steps.Run, image *image) ([][]uint32, error) {
	rows, err := image.reduceTails(run, r.matrix)
	if err != nil {
		return nil, err
	}
	return modp.Spread(rows, r.monos, r.fresh)
}
