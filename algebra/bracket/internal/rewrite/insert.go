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
	ranks  []insertion.Row // by id
	ids    []id            // by rank
	listed [][]bool        // by thread and rank: it has an id
	unfit  bool            // a coefficient has overflowed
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
	if rows == 0 || in.unfit || degree*width > min(width, mostCopies)*e.paddedLetters || in.Table == nil && terms<<(2*width) < rows+setUp {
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
	in, degree, threads := &e.inserter, parts[0].degree+1, 1
	if terms<<e.rows.width >= 4*sharedStage {
		threads = e.threads
	}
	var products []insertion.Product
	var sources []poly
	all := make([]insertion.Term, terms)
	for i, p := range parts {
		for from := 0; from < len(p.coefs); from += piece {
			to := min(from+piece, len(p.coefs))
			products, all = append(products, insertion.Product{Row: in.ranks[rows[i]], Terms: all[:to-from]}), all[to-from:]
			sources = append(sources, poly{p.degree, p.ids[from*p.degree:], p.coefs[from:to]})
		}
	}
	if err := parallel.For(threads, len(products), func(_, i int) error { return in.pack(products[i].Terms, sources[i]) }); err != nil {
		return poly{}, err
	}
	pieces, err := in.Multiply(products, degree, threads, func(terms int) error { return e.meet(degree, terms/2) })
	if err != nil {
		return poly{}, err
	}
	return e.unpack(pieces, degree, threads)
}

func (in *inserter) pack(terms []insertion.Term, p poly) error {
	ranks := make([]insertion.Row, p.degree)
	for k, c := range p.coefs {
		if !c.within(insertion.Bound) {
			return insertion.ErrOverflow
		}
		for j, r := range p.term(k) {
			ranks[j] = in.ranks[r]
		}
		slices.Sort(ranks)
		terms[k].Coef = int64(c)
		for _, r := range slices.Backward(ranks) {
			terms[k].Tableau = in.Push(terms[k].Tableau, r)
		}
	}
	return nil
}

// unpack joins the pieces of a product. Each thread first lists the rows that have no id.
func (e *engine) unpack(pieces [][]insertion.Term, degree, threads int) (poly, error) {
	in, starts := &e.inserter, make([]int, len(pieces)+1)
	for i, piece := range pieces {
		starts[i+1] = starts[i] + len(piece)
	}
	for len(in.listed) < threads {
		in.listed = append(in.listed, make([]bool, len(in.ids)))
	}
	p, missing := poly{degree, make([]id, degree*starts[len(pieces)]), make([]coef, starts[len(pieces)])}, make([][]insertion.Row, threads)
	err := parallel.For(threads, len(pieces), func(worker, i int) error {
		listed, ranks := in.listed[worker], p.ids[degree*starts[i]:]
		for k, t := range pieces[i] {
			p.coefs[starts[i]+k] = coef(t.Coef)
			for j := range degree {
				r, rest := in.Pop(t.Tableau)
				if ranks[k*degree+j], t.Tableau = r, rest; !listed[r] {
					listed[r], missing[worker] = true, append(missing[worker], r)
				}
			}
		}
		pieces[i] = nil
		return e.run.Err()
	})
	var letters []int32
	for _, r := range slices.Concat(missing...) {
		letters = in.AppendLetters(letters[:0], r)
		in.ids[r] = e.rows.intern(letters)
	}
	parallel.Each(min(threads, len(p.coefs)/piece), len(pieces), func(_, i int) {
		ids := p.ids[degree*starts[i] : degree*starts[i+1]]
		for k, r := range ids {
			ids[k] = in.ids[r]
		}
	})
	return p, err
}
