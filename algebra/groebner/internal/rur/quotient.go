package rur

import (
	"cmp"
	"encoding/binary"
	"slices"

	"alg/algebra/internal/matvec"
	"alg/algebra/internal/modp"
	"alg/algebra/steps"
)

// monomial is an exponent for each generator.
type monomial []uint32

func (m monomial) appendKey(key []byte) []byte {
	for _, x := range m {
		key = binary.AppendUvarint(key, uint64(x))
	}
	return key
}

func (m monomial) degree() (d int) {
	for _, x := range m {
		d += int(x)
	}
	return d
}

func (m monomial) divides(n monomial) bool {
	for i, x := range m {
		if x > n[i] {
			return false
		}
	}
	return true
}

func (m monomial) times(generator int) monomial {
	product := slices.Clone(m)
	product[generator]++
	return product
}

// compare is the order degrevlex.
func (m monomial) compare(n monomial) int {
	sign := cmp.Compare(m.degree(), n.degree())
	for i := len(m) - 1; i >= 0 && sign == 0; i-- {
		sign = cmp.Compare(n[i], m[i])
	}
	return sign
}

// numbering numbers monomials as they are met.
type numbering struct {
	monos   []monomial
	numbers map[string]uint32
	key     []byte
}

func (t *numbering) number(m monomial) uint32 {
	t.key = m.appendKey(t.key[:0])
	id, known := t.numbers[string(t.key)]
	if !known {
		id = uint32(len(t.monos))
		t.numbers[string(t.key)], t.monos = id, append(t.monos, slices.Clone(m))
	}
	return id
}

// quotient is the shape of a reduced basis with finitely many standard monomials, which is the same at all lucky primes.
type quotient struct {
	basis  [][]monomial // of each element, from the highest
	stairs []monomial   // the standard monomials, with 1 first
}

// divisor returns the first element whose leading monomial divides m, or -1.
func (q *quotient) divisor(m monomial) int {
	return slices.IndexFunc(q.basis, func(element []monomial) bool { return element[0].divides(m) })
}

// isFinite reports whether a power of each generator leads an element.
func (q *quotient) isFinite(generators int) bool {
	for x := range generators {
		if !slices.ContainsFunc(q.basis, func(element []monomial) bool { return int(element[0][x]) == element[0].degree() }) {
			return false
		}
	}
	return true
}

// climb lists the standard monomials. It reaches each by its last generator.
func (q *quotient) climb(run *steps.Run, generators int) error {
	if unit := make(monomial, generators); q.divisor(unit) < 0 {
		q.stairs = []monomial{unit}
	}
	for k := 0; k < len(q.stairs); k++ {
		for x := generators - 1; x >= 0; x-- {
			if m := q.stairs[k].times(x); q.divisor(m) < 0 {
				q.stairs = append(q.stairs, m)
			}
			if q.stairs[k][x] > 0 {
				break
			}
		}
		if err := run.Reserve(float64(len(q.stairs)), 200+16*generators); err != nil {
			return err
		}
	}
	return nil
}

// products returns those of a generator with the standard monomials.
func (q *quotient) products(generator int) []monomial {
	products := make([]monomial, len(q.stairs))
	for k, m := range q.stairs {
		products[k] = m.times(generator)
	}
	return products
}

// multiple is an element of the basis times a monomial, by its columns.
type multiple struct {
	element int
	lead    uint32
	cols    []uint32
}

// reduction is the matrix that gives the normal forms of some monomials. Its last columns are the standard monomials.
type reduction struct {
	size, columns int
	places        []int // of each monomial on the stairs, or from size on among the wanted
	multiples     []multiple
	wanted        []int // the multiples that lead with the other monomials
}

// reduction finds a multiple for every monomial that is met and is not standard.
func (q *quotient) reduction(run *steps.Run, monos []monomial) (*reduction, error) {
	t, size := numbering{numbers: map[string]uint32{}}, len(q.stairs)
	r := &reduction{size: size}
	for _, m := range q.stairs {
		t.number(m)
	}
	for _, m := range monos {
		r.places = append(r.places, int(t.number(m)))
	}
	for i := range len(t.monos) - size {
		r.wanted = append(r.wanted, i)
	}
	if err := run.Reserve(float64(len(r.wanted))*float64(size), 8); err != nil {
		return nil, err
	}
	product := make(monomial, len(q.stairs[0]))
	for id := size; id < len(t.monos); id++ {
		m, i := t.monos[id], len(q.basis)-1
		for !q.basis[i][0].divides(m) { // the highest divisor leaves the least to multiply by
			i--
		}
		row := multiple{i, uint32(id), make([]uint32, len(q.basis[i])-1)}
		for k, term := range q.basis[i][1:] {
			for x := range product {
				product[x] = term[x] + m[x] - q.basis[i][0][x]
			}
			row.cols[k] = t.number(product)
		}
		if r.multiples = append(r.multiples, row); run.Err() != nil {
			return nil, run.Err()
		}
	}
	r.numberColumns(t.monos)
	return r, nil
}

func (r *reduction) numberColumns(monos []monomial) {
	order, columns := make([]int, len(monos)), make([]uint32, len(monos))
	for c := range order {
		order[c] = (c + r.size) % len(monos)
	}
	slices.SortFunc(order[:len(r.multiples)], func(a, b int) int { return monos[b].compare(monos[a]) })
	for c, id := range order {
		columns[id] = uint32(c)
	}
	for i := range r.multiples {
		row := &r.multiples[i]
		row.lead = columns[row.lead]
		for k, id := range row.cols {
			row.cols[k] = columns[id]
		}
	}
	slices.SortFunc(r.wanted, func(a, b int) int { return cmp.Compare(r.multiples[a].lead, r.multiples[b].lead) })
	r.columns = len(monos)
}

// forms is the normal forms of the monomials of a reduction, at one prime.
type forms struct {
	*reduction
	field *modp.Field
	rows  []modp.Row // the negated forms of the wanted monomials, with places on the stairs as columns
}

// at reduces the wanted multiples, given the tails of the basis.
func (r *reduction) at(run *steps.Run, f *modp.Field, tails [][]uint32, reducer *modp.Reducer) (forms, error) {
	reducer.Reset(f, r.columns)
	rows, first := make([]modp.Row, len(r.multiples)), uint32(len(r.multiples))
	for i, m := range r.multiples {
		rows[i] = modp.Row{Lead: m.lead, Cols: m.cols, Coefs: tails[m.element]}
		reducer.Pivots[m.lead] = &rows[i]
	}
	var open []*modp.Row
	for _, i := range r.wanted {
		if slices.ContainsFunc(rows[i].Cols, func(c uint32) bool { return c < first }) {
			open = append(open, &rows[i])
		}
	}
	if err := reducer.ReduceTails(run, open); err != nil {
		return forms{}, err
	}
	reduced := make([]modp.Row, len(r.wanted))
	for i := range reduced {
		reduced[i] = modp.Row{Cols: slices.Clone(rows[i].Cols), Coefs: rows[i].Coefs}
		for k := range reduced[i].Cols {
			reduced[i].Cols[k] -= first
		}
	}
	return forms{r, f, reduced}, nil
}

// pullBack returns the map from the values of a linear form on the stairs to those on the monomials.
func (m forms) pullBack() func(out, values []uint32) {
	matrix, sum := matvec.New(len(m.rows), m.size), make([]uint32, len(m.rows))
	for i, row := range m.rows {
		for k, c := range row.Cols {
			matrix.Set(i, int(c), m.field.Neg(row.Coefs[k]))
		}
	}
	return func(out, values []uint32) {
		matrix.Apply(sum, values[:m.size], m.field.Reduce)
		for j, place := range m.places {
			if place < m.size {
				out[j] = values[place]
			} else {
				out[j] = sum[place-m.size]
			}
		}
	}
}
