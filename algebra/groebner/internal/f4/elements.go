package f4

import (
	"slices"

	"alg/algebra/internal/modp"
	"alg/algebra/internal/parallel"
)

// addElements adds the new pivots of a matrix to the basis, and returns their monomials. Outside a module the pairs follow from the
// leading monomials alone, so one thread updates those while the others finish the tails.
func (e *Engine) addElements(image *image, m *matrix, fresh []*modp.Row) (supports [][]uint32, err error) {
	first, leads := len(e.elements), make([]uint32, len(fresh))
	for k, row := range fresh {
		leads[k] = row.Lead
	}
	e.sort(leads)
	for k, lead := range leads {
		e.elements = append(e.elements, element{family: first + k})
		e.addHead(lead)
	}
	finishTails := func() error {
		if err := image.reducer.Interreduce(e.run, fresh); err != nil {
			return err
		}
		tails, coefs := make([][]uint32, len(fresh)), make([][]uint32, len(fresh))
		for k, row := range fresh {
			tails[k] = row.Cols
		}
		e.pad(leads, tails, m.Free, m.Size)
		supports = make([][]uint32, len(fresh))
		parallel.Pieces(parallel.Workers(), len(fresh), modp.Width, func(from, to int) {
			for k := from; k < to; k++ {
				supports[k] = slices.Concat(leads[k:k+1], tails[k])
				coefs[k], _ = fresh[k].On(tails[k]) // it fits
			}
		})
		image.tails = append(image.tails, coefs...)
		for k, monos := range supports {
			e.elements[first+k].monos = monos
			e.describe(first+k, first, first+k)
		}
		return nil
	}
	updatePairs := func() error {
		for k := range leads {
			e.charge(len(e.active) + len(e.pairs))
			if e.update(first + k); e.failure() != nil {
				break
			}
		}
		return e.failure()
	}
	threads := 2
	if e.module || e.spend != nil || len(fresh)*len(e.active) < sharedUpdate {
		threads = 1
	}
	err = parallel.For(min(threads, parallel.Workers()), 2, func(_, i int) error { return [...]func() error{finishTails, updatePairs}[i]() })
	return supports, err
}

// sharedUpdate is the number of new times old elements from which that pays.
const sharedUpdate = 500
