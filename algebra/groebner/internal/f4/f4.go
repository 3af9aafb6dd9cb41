// Package f4 is Faugère's F4 algorithm (1999) modulo a prime below 2^31.
//
// Each round takes the pairs of the lowest degree, adds a reducer for every monomial that has one (symbolic preprocessing),
// and row-reduces the sparse matrix. A run can keep those parts of its matrices that gave something new, so that other
// primes need only put in their numbers (Traverso 1988). In an algebra that is not commutative a row is built by
// multiplying in one generator at a time. A [Route] chains runs in several orders.
package f4

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"alg/algebra/internal/modp"
	"alg/algebra/internal/parallel"
	"alg/algebra/steps"
)

// The errors after which the caller may try again in another way.
var (
	ErrOverflow      = errors.New("an exponent does not fit its lane")
	ErrLargeQuotient = errors.New("the quotient is too large for a change of order")
)

// element is an input or an element of the basis, without its coefficients.
type element struct {
	monos  []uint32
	family int  // an element whose tail ends with the tail of this one
	mixed  bool // it has terms in several components
}

// round is one matrix, with the monomials of the elements that it gave.
type round struct {
	*matrix         // of the rows that gave them
	whole   *matrix // of all rows
	fresh   [][]uint32
	idle    bool // the result does not depend on it
}

// Engine solves one stage modulo a prime, and then replays that run modulo others.
type Engine struct {
	Stage
	table
	inputs   []element
	places   [][]int  // of their terms, as they were given
	module   bool     // some input has a component
	one      uint32   // it is 0
	singles  []uint32 // the generators
	products products
	run      *steps.Run
	err      error
	spend    func(work int) error // may be nil
	work     int
	// whole is the work up to which the run sets Keep aside.
	whole int

	multiples
	elements   []element // the inputs, and then the basis as it grows
	heads      heads
	active     []int // the elements whose leading monomials are minimal
	pairs      []pair
	excess     []uint64 // room for [Engine.partners]
	candidates []int
	lastHalf   []int32  // by monomial: room for [Engine.selectRows]
	columnOf   []uint32 // by monomial: room for [Engine.pad]
	spare      matrix   // the room of the last one, if none is kept
	rounds     []round  // the last reduces the tails of the basis
	change     *change
	kept       []int // the places of the result in that of a change of order
}

// newEngine returns an engine for inputs with these monomials, in any order. A lane has 8, 16 or 32 bits.
func newEngine(stage Stage, bits int, inputs [][][]uint32) *Engine {
	if stage.Homogeneous {
		stage, inputs = homogenize(stage, inputs)
	}
	e := &Engine{Stage: stage, products: products{spans: make([][]span, 2*stage.Generators)}}
	used := stage.Generators
	for _, terms := range inputs {
		if slices.ContainsFunc(terms, func(t []uint32) bool { return t[stage.Generators] > 0 }) {
			e.module, used = true, stage.Generators+1
		}
	}
	e.init(stage.Generators+1, used, bits, stage.Order)
	exponents := make([]uint32, stage.Generators+1)
	e.one = e.fromExponents(exponents)
	for x := range stage.Generators {
		exponents[x] = 1
		e.singles, exponents[x] = append(e.singles, e.fromExponents(exponents)), 0
	}
	for i, terms := range inputs {
		given, places, sorted := make([]uint32, len(terms)), make([]int, len(terms)), make([]uint32, len(terms))
		for k, t := range terms {
			given[k], places[k] = e.fromExponents(t), k
		}
		slices.SortFunc(places, func(a, b int) int { return e.compare(given[b], given[a]) })
		for k, place := range places {
			sorted[k] = given[place]
		}
		e.inputs, e.places = append(e.inputs, element{monos: sorted, family: i}), append(e.places, places)
		e.addHead(sorted[0])
	}
	e.elements = slices.Clone(e.inputs)
	return e
}

// result returns the exponents of a monomial as the caller knows them.
func (e *Engine) result(id uint32) []uint32 {
	if e.Homogeneous {
		return dehomogenized(e.exponents(id))
	}
	return e.exponents(id)
}

// charge counts work, of which a unit is about the cost of one entry of a matrix.
func (e *Engine) charge(work int) {
	if e.work += work; e.spend != nil && e.err == nil {
		e.err = e.spend(work)
	}
}

func (e *Engine) failure() error {
	if e.overflow {
		return ErrOverflow
	}
	return cmp.Or(e.err, e.run.Err())
}

func (e *Engine) lead(i int) uint32 { return e.elements[i].monos[0] }

// solve returns the basis over a field, for the coefficients of the inputs. Given no source of chance, it learns what
// [Engine.replay] needs. It can be called once.
func (e *Engine) solve(run *steps.Run, f *modp.Field, coefs [][]uint32, reducer *modp.Reducer, random *rand.Rand) (Basis, error) {
	e.run = run
	if err := e.failure(); err != nil {
		return Basis{}, err
	}
	for i := range e.inputs {
		if e.Minimal {
			e.activate(i)
		} else {
			e.pairs = append(e.pairs, pair{first: source{int32(i), e.one, false}, single: true, degree: e.degree(e.head(i))})
		}
	}
	image, err := e.newImage(f, coefs, reducer, true)
	if err != nil {
		return Basis{}, err
	}
	for len(e.pairs) > 0 {
		if err := e.advance(image, random); err != nil {
			return Basis{}, err
		}
	}
	if e.work < e.whole {
		e.Keep = nil
	}
	last, tails, err := e.reduceTails(image, e.newMatrix(random == nil), e.wanted())
	if e.rounds = append(e.rounds, last); err != nil {
		return Basis{}, err
	}
	if e.Target == nil {
		if random == nil {
			e.markIdle()
		}
		return Basis{last.fresh, tails}, nil
	}
	basis, err := e.changeOrder(image, Basis{last.fresh, tails})
	for i, monos := range basis.Monos {
		if e.keeps(monos[0]) {
			e.kept = append(e.kept, i)
		}
	}
	return Basis{pick(basis.Monos, e.kept), pick(basis.Tails, e.kept)}, err
}

func (e *Engine) keeps(lead uint32) bool { return e.Keep == nil || e.Keep(e.result(lead)) }

func pick[T any](rows []T, places []int) []T {
	picked := make([]T, len(places))
	for k, i := range places {
		picked[k] = rows[i]
	}
	return picked
}

// wanted returns the elements whose tails are to be reduced, by increasing leading monomial.
func (e *Engine) wanted() (sources []source) {
	minimal := slices.SortedFunc(slices.Values(e.active), func(i, j int) int { return e.compare(e.lead(i), e.lead(j)) })
	if e.Homogeneous {
		minimal = e.affineMinimal(minimal)
	}
	for _, i := range minimal {
		if e.Target != nil || e.keeps(e.lead(i)) {
			sources = append(sources, source{int32(i), e.one, false})
		}
	}
	return sources
}

// advance treats the pairs of the lowest degree.
func (e *Engine) advance(image *image, random *rand.Rand) error {
	degree, pivots, sources := e.selectRows()
	progress := fmt.Sprintf("F4: degree %d, %d elements, %d pairs left", degree, len(e.active), len(e.pairs))
	e.run.Report(progress)
	m := e.newMatrix(random == nil)
	if err := e.preprocess(m, image.support, pivots, sources); err != nil {
		return err
	}
	e.run.Report(fmt.Sprintf("%s; %d rows by %d columns", progress, len(m.rows), len(m.pivots)+len(m.Free)))
	rows, err := image.load(m)
	if err != nil {
		return err
	}
	fresh, useful, err := image.reducer.Extend(e.run, rows, random)
	if err != nil {
		return err
	}
	if e.run.Tracing() {
		e.run.Record(steps.Step{Rule: "F4 matrix", Note: fmt.Sprintf("in degree %d, %d of %d rows give new elements modulo %d", degree, len(fresh), len(sources), image.P)})
	}
	r := round{whole: m}
	if r.fresh, err = e.addElements(image, m, fresh); err != nil {
		return err
	}
	if random == nil {
		m.putFirst(useful)
		if r.idle = len(useful) == 0; !r.idle {
			r.matrix = m.part(len(useful))
		}
		e.rounds = append(e.rounds, r)
	}
	return nil
}

// newMatrix returns an empty one. Unless it is to be kept, it has the room of the last.
func (e *Engine) newMatrix(kept bool) *matrix {
	if kept {
		return &matrix{}
	}
	m := &e.spare
	*m = matrix{Frame: modp.Frame{Free: m.Free[:0]}, pivots: m.pivots[:0], rows: m.rows[:0]}
	return m
}

// reduceTails reduces some multiples by the basis, except for their first terms.
func (e *Engine) reduceTails(image *image, m *matrix, sources []source) (r round, tails [][]uint32, err error) {
	r.matrix = m
	if err = e.preprocess(r.matrix, image.support, nil, sources); err != nil {
		return r, nil, err
	}
	rows, err := image.reduceTails(e.run, r.matrix)
	r.fresh, tails = make([][]uint32, len(rows)), make([][]uint32, len(rows))
	parallel.Pieces(parallel.Workers(), len(rows), 4*modp.Width, func(from, to int) {
		for k := from; k < to; k++ {
			r.fresh[k], tails[k] = rows[k].Support(), slices.Clone(rows[k].Coefs)
		}
	})
	return r, tails, err
}
