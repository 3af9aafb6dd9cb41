package rewrite

import (
	"cmp"
	"slices"
)

// product is a term of the input, with its rows in the order in which they are multiplied in.
type product struct {
	coef coef
	rows []id
}

// schedule orders the rows of a term, in which equal rows are adjacent, for multiplication. Those that cross the others
// most come first, while the product is still small. A power is multiplied in round by round, one copy of each row at a
// time, since the straight form of a round is usually far shorter than that of a part of the rows with their exponents.
func (e *engine) schedule(rows [][]int32) []id {
	type factor struct {
		row      id
		exponent int
		crossing float64
	}
	var factors []factor
	for i, row := range rows {
		if i == 0 || !slices.Equal(row, rows[i-1]) {
			factors = append(factors, factor{row: e.rows.intern(slices.Clip(row))})
		}
		factors[len(factors)-1].exponent++
	}
	for i := 0; i < len(factors) && e.run.Err() == nil; i++ {
		for _, other := range factors {
			factors[i].crossing += e.rows.crossing(factors[i].row, other.row) * float64(other.exponent)
		}
	}
	slices.SortStableFunc(factors, func(f, g factor) int { return cmp.Compare(g.crossing, f.crossing) })
	ids := make([]id, 0, len(rows))
	for round := 1; len(factors) > 0; round++ {
		for _, f := range factors {
			ids = append(ids, f.row)
		}
		factors = slices.DeleteFunc(factors, func(f factor) bool { return f.exponent == round })
	}
	return ids
}

// horner returns the straight form of the sum of the products, of each of which the first d rows count.
func (e *engine) horner(products []product, d int) (poly, error) {
	// The last rows that all share are multiplied in by a loop, so the recursion goes only as deep as the sum branches.
	first, shared := products[0].rows[:d], d
	for shared > 0 && !slices.ContainsFunc(products, func(p product) bool { return p.rows[shared-1] != first[shared-1] }) {
		shared--
	}
	p, err := e.branch(products, shared)
	if err == nil && shared == 0 {
		p, err = e.power(p, first)
	}
	// While the terms get no more, ever more rows are tried at once, which makes high powers of harmless rows cheap.
	for batch := 1; err == nil && p.degree < d && len(p.coefs) > 0; {
		rows := slices.Sorted(slices.Values(first[p.degree:min(p.degree+batch, d)]))
		if batch > 1 && !e.staysStraight(p, rows) {
			batch /= 2
			continue
		}
		terms := len(p.coefs)
		if len(rows) == 1 {
			p, err = e.multiply([]poly{p}, rows)
		} else {
			s := e.newStage(p.degree+len(rows), terms)
			s.put(p, rows)
			err = s.drain()
			p = s.out
		}
		if len(p.coefs) == terms {
			batch *= 2
		}
	}
	p.degree = d
	return p, err
}

// branch is horner for products that differ in their last row.
func (e *engine) branch(products []product, d int) (poly, error) {
	if d == 0 {
		var sum coef
		for _, p := range products {
			sum = e.coefs.add(sum, p.coef)
		}
		return poly{coefs: []coef{sum}}, nil
	}
	slices.SortStableFunc(products, func(p, q product) int { return cmp.Compare(p.rows[d-1], q.rows[d-1]) })
	var groups [][]product
	var lasts []id
	for len(products) > 0 {
		last, n := products[0].rows[d-1], 1
		for n < len(products) && products[n].rows[d-1] == last {
			n++
		}
		groups, lasts, products = append(groups, products[:n]), append(lasts, last), products[n:]
	}
	parts, err := e.parts(groups, d-1)
	if err != nil {
		return poly{}, err
	}
	return e.multiply(parts, lasts)
}

// staysStraight reports whether the product of the straight p and the sorted rows is straight.
func (e *engine) staysStraight(p poly, rows []id) bool {
	term := make([]id, p.degree+len(rows))
	for k := range p.coefs {
		mergeSorted(term, p.term(k), rows)
		if _, _, crossed := e.rows.worstPair(term); crossed || e.run.Err() != nil {
			return false
		}
	}
	return true
}

// power multiplies the constant p by the repeated rounds with which rows starts, if a round has a straight form that is
// short or that can be multiplied by itself without rewriting. Otherwise it returns p.
func (e *engine) power(p poly, rows []id) (poly, error) {
	const short = 6
	if len(rows) == 0 {
		return p, nil
	}
	length := slices.Index(rows[1:], rows[0]) + 1
	rounds := 1
	for length > 0 && (rounds+1)*length <= len(rows) && slices.Equal(rows[rounds*length:][:length], rows[:length]) {
		rounds++
	}
	if rounds == 1 || e.staysStraight(p, slices.Sorted(slices.Values(rows[:length]))) {
		return p, nil
	}
	round, err := e.horner([]product{{1, rows}}, length)
	if err != nil || len(round.coefs) > short && !e.staysStraight(poly{coefs: []coef{1}}, slices.Compact(slices.Sorted(slices.Values(round.ids)))) {
		return p, err
	}
	for ; rounds > 0 && err == nil; rounds-- {
		s := e.newStage(p.degree+length, len(p.coefs))
		for k, factor := range round.coefs {
			scaled := poly{p.degree, p.ids, make([]coef, len(p.coefs))}
			for i, c := range p.coefs {
				scaled.coefs[i] = e.coefs.mul(c, factor)
			}
			s.put(scaled, round.term(k))
		}
		for _, c := range p.coefs {
			e.coefs.release(c)
		}
		err = s.drain()
		p = s.out
	}
	return p, err
}
