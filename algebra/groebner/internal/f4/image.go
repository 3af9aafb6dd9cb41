package f4

import (
	"cmp"
	"slices"

	"alg/algebra/internal/modp"
	"alg/algebra/internal/parallel"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// image holds the numbers of a run at one prime. Unless it is learning, it changes nothing in the engine.
type image struct {
	*modp.Field
	engine   *Engine
	reducer  *modp.Reducer
	learning bool
	tails    [][]uint32 // of the elements, made monic

	// The rest serves an algebra that is not commutative.
	constants []uint32 // the coefficients of the engine's products
	built     map[source]poly
	builtSize int
	room      arena    // of those
	sums      []uint64 // by monomial, while a row is built
	scratch   []uint32
	strayed   bool // a product was needed that was not learnt
}

// poly is a polynomial with its terms in any order.
type poly struct{ monos, coefs []uint32 }

func (e *Engine) newImage(f *modp.Field, inputs [][]uint32, reducer *modp.Reducer, learning bool) (*image, error) {
	im := &image{Field: f, engine: e, reducer: reducer, learning: learning, built: map[source]poly{}}
	for i, given := range inputs {
		coefs := make([]uint32, len(given))
		for k, place := range e.places[i] {
			coefs[k] = given[place]
		}
		if coefs[0] == 0 {
			return nil, modp.ErrUnlucky
		}
		f.Divide(coefs[1:], coefs[0])
		im.tails = append(im.tails, coefs[1:])
	}
	return im, nil
}

func residues(f *modp.Field, out []uint32, exact []number.Rat) []uint32 {
	for _, c := range exact {
		out = append(out, f.Of(c))
	}
	return out
}

// maxBuilt is how many terms of built rows are kept from one matrix for the next.
const maxBuilt = 1 << 22

func (im *image) support(s source) []uint32 { return im.build(s).monos }

// load gives the pivots of a matrix to the reducer, and returns its other rows.
func (im *image) load(m *matrix) ([]modp.Row, error) {
	e, rows := im.engine, im.reducer.Load(im.Field, m.Frame, len(m.pivots), len(m.rows))
	at := func(i int) *pattern {
		if i < len(m.pivots) {
			return &m.pivots[i]
		}
		return &m.rows[i-len(m.pivots)]
	}
	parallel.Pieces(im.reducer.Threads(), len(rows), modp.Piece, func(from, to int) {
		for i := from; i < to; i++ {
			p := at(i)
			rows[i] = modp.Row{Lead: p.lead, Cols: p.cols, Coefs: im.tails[p.element]}
		}
	})
	for i := 0; i < len(rows) && e.Times != nil; i++ {
		if p := at(i); e.isBuilt(p.source) {
			if rows[i].Coefs = im.arrange(im.build(p.source), p); im.strayed || e.run.Err() != nil {
				return nil, cmp.Or(e.run.Err(), modp.ErrUnlucky)
			}
		}
	}
	if im.builtSize > maxBuilt {
		im.built, im.builtSize = map[source]poly{}, 0
	}
	return rows[len(m.pivots):], nil
}

// arrange returns the monic tail of q, which must have the monomials of the pattern.
func (im *image) arrange(q poly, p *pattern) []uint32 {
	at := slices.Index(q.monos, p.lead)
	if at < 0 || len(q.monos) != len(p.cols)+1 || !slices.Equal(q.monos[:at], p.cols[:at]) || !slices.Equal(q.monos[at+1:], p.cols[at:]) {
		im.strayed = true
		return nil
	}
	if at == 0 && q.coefs[0] == 1 {
		return q.coefs[1:]
	}
	tail := slices.Concat(q.coefs[:at], q.coefs[at+1:])
	im.Divide(tail, q.coefs[at])
	return tail
}

func (im *image) reduceTails(run *steps.Run, m *matrix) ([]*modp.Row, error) {
	loaded, err := im.load(m)
	if err != nil {
		return nil, err
	}
	rows := make([]*modp.Row, len(loaded))
	for i := range rows {
		rows[i] = &loaded[i]
	}
	return rows, im.reducer.ReduceTails(run, rows)
}
