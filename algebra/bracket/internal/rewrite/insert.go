package rewrite

import (
	"errors"
	"slices"

	"alg/algebra/bracket/internal/insertion"
	"alg/algebra/internal/parallel"
)

// inserter hands a stage to package insertion, and translates between its ranks and the ids of rows.
type inserter struct {
	*insertion.Table
	ranks []insertion.Row // by id
	ids   []id            // by rank: the id plus 1, or 0
	unfit bool            // a coefficient has overflowed
}

const (
	mostCopies = 3   // of a letter in a term, on average
	setUp      = 512 // the cost of an empty table, in rows
)

// multiply returns the straight form of the sum of the straight parts, each times its row, and takes over their coefficients.
func (e *engine) multiply(parts []poly, rows []id) (poly, error) {
	degree, terms := parts[0].degree+1, 0
	for _, p := range parts {
		terms += len(p.coefs)
	}
	if e.prepareInserter(degree, terms) {
		p, err := e.insert(parts, rows, terms)
		if e.inserter.unfit = errors.Is(err, insertion.ErrOverflow); !e.inserter.unfit {
			return p, err
		}
	}
	s := e.newStage(degree, terms)
	for i, part := range parts {
		s.put(part, rows[i:i+1])
	}
	err := s.drain()
	return s.out, err
}

// prepareInserter reports whether a stage is for the inserter: within its limits, and large enough to pay for its table.
// Many rows on few letters are not: their lists are short, while every term passes through every degree.
func (e *engine) prepareInserter(degree, terms int) bool {
	in, width := &e.inserter, e.rows.width
	rows := insertion.Rows(e.paddedLetters, width, degree)
	if rows == 0 || in.unfit || degree*width > mostCopies*e.paddedLetters || in.Table == nil && terms<<(2*width) < rows+setUp {
		return false
	} else if in.Table == nil {
		in.Table, in.ids = insertion.NewTable(e.paddedLetters, width), make([]id, rows)
	}
	for r := id(len(in.ranks)); int(r) < len(e.rows.facts); r++ {
		in.ranks = append(in.ranks, in.Rank(e.rows.padded(r)))
	}
	return true
}

func (e *engine) insert(parts []poly, rows []id, terms int) (poly, error) {
	in, degree := &e.inserter, parts[0].degree+1
	products, ranks := make([]insertion.Product, len(parts)), make([]insertion.Row, degree-1)
	for i, p := range parts {
		products[i] = insertion.Product{Row: in.ranks[rows[i]], Terms: make([]insertion.Term, len(p.coefs))}
		for k, c := range p.coefs {
			if !c.within(insertion.Bound) {
				return poly{}, insertion.ErrOverflow
			}
			for j, r := range p.term(k) {
				ranks[j] = in.ranks[r]
			}
			slices.Sort(ranks)
			t := &products[i].Terms[k]
			t.Coef = int64(c)
			for _, r := range slices.Backward(ranks) {
				t.Tableau = in.Push(t.Tableau, r)
			}
		}
	}
	threads := 1
	if terms<<e.rows.width >= 8*sharedStage {
		threads = parallel.Workers()
	}
	pieces, err := in.Multiply(products, degree, threads, func(terms int) error { return e.meet(degree, terms/2) })
	if err != nil {
		return poly{}, err
	}
	return e.unpack(pieces, degree, threads)
}

// unpack joins the pieces of a product.
func (e *engine) unpack(pieces [][]insertion.Term, degree, threads int) (poly, error) {
	in, starts := &e.inserter, make([]int, len(pieces)+1)
	for i, piece := range pieces {
		starts[i+1] = starts[i] + len(piece)
	}
	p := poly{degree, make([]id, degree*starts[len(pieces)]), make([]coef, starts[len(pieces)])}
	err := parallel.For(threads, len(pieces), func(_, i int) error {
		for k, t := range pieces[i] {
			p.coefs[starts[i]+k] = coef(t.Coef)
			for rows, j := p.term(starts[i]+k), 0; j < degree; j++ {
				rows[j], t.Tableau = in.Pop(t.Tableau)
			}
		}
		pieces[i] = nil
		return e.run.Err()
	})
	var letters []int32
	for i, r := range p.ids {
		if in.ids[r] == 0 && err == nil {
			letters = in.AppendLetters(letters[:0], r)
			in.ids[r] = e.rows.intern(letters) + 1
		}
		p.ids[i] = in.ids[r] - 1
	}
	return p, err
}
