// Package polynomial has commutative polynomials in named variables over the rationals and prime fields, their greatest common
// divisors, factors and resultants, and rational functions in lowest terms.
//
// A rational function that is no constant is a [number.Rat] too: see [Parameter]. So it can be a coefficient in every other package.
package polynomial

import (
	"cmp"
	"iter"
	"slices"
	"strconv"
	"strings"

	"alg/algebra/number"
)

// Poly is an immutable sparse polynomial. Its terms fall by degree, and then lexicographically, with the variables in the order of
// their names. The zero value is 0.
type Poly struct {
	names []string // of the variables that occur
	rows  []uint32 // for each term its degree, and then each exponent
	coefs []number.Rat
}

// MaxDegree bounds the degree of a polynomial.
const MaxDegree = 1_000_000_000

// Constant returns c, which must be rational.
func Constant(c number.Rat) Poly {
	if c.IsZero() {
		return Poly{}
	}
	return Poly{rows: []uint32{0}, coefs: []number.Rat{c}}
}

var one = Constant(number.Int(1))

// Variable returns the one of that name.
func Variable(name string) Poly { return Poly{[]string{name}, []uint32{1, 1}, one.coefs} }

// compareNames puts a2 before a10.
func compareNames(a, b string) int {
	s, t := strings.TrimRight(a, "0123456789"), strings.TrimRight(b, "0123456789")
	return cmp.Or(strings.Compare(s, t), len(a)-len(b), strings.Compare(a, b))
}

// Names returns those of the variables that occur, in order. The caller must not change them.
func (p Poly) Names() []string { return p.names }

// Len returns the number of terms.
func (p Poly) Len() int { return len(p.coefs) }

// IsZero reports whether p is 0.
func (p Poly) IsZero() bool { return len(p.coefs) == 0 }

// IsConstant reports whether no variable occurs.
func (p Poly) IsConstant() bool { return len(p.names) == 0 }

// Degree returns the total degree, which for 0 is 0.
func (p Poly) Degree() int {
	if p.IsZero() {
		return 0
	}
	return int(p.rows[0])
}

// Equal reports whether p and q have the same terms.
func (p Poly) Equal(q Poly) bool {
	return slices.Equal(p.rows, q.rows) && slices.Equal(p.names, q.names) && slices.EqualFunc(p.coefs, q.coefs, number.Rat.Equal)
}

// Terms yields each coefficient with the exponents of [Poly.Names], from the highest. The caller must not change them.
func (p Poly) Terms() iter.Seq2[number.Rat, []uint32] {
	return func(yield func(number.Rat, []uint32) bool) {
		for i, c := range p.coefs {
			if !yield(c, p.row(i)[1:]) {
				return
			}
		}
	}
}

// Term returns one of [Poly.Terms], counted from 0.
func (p Poly) Term(i int) (number.Rat, []uint32) { return p.coefs[i], p.row(i)[1:] }

func (p Poly) row(i int) []uint32 {
	n := len(p.names) + 1
	return p.rows[i*n : (i+1)*n : (i+1)*n]
}

func (p *Poly) push(c number.Rat, row []uint32) {
	if n := len(p.coefs); n == cap(p.coefs) && n >= 256 { // append would grow them by a quarter
		p.coefs, p.rows = slices.Grow(p.coefs, 2*n), slices.Grow(p.rows, 2*len(p.rows))
	}
	if !c.IsZero() {
		p.coefs, p.rows = append(p.coefs, c), append(p.rows, row...)
	}
}

// degrees returns the greatest entry in each column of the rows.
func (p Poly) degrees() []uint32 {
	most := make([]uint32, len(p.names)+1)
	for i := range p.coefs {
		for j, e := range p.row(i) {
			most[j] = max(most[j], e)
		}
	}
	return most
}

// over returns p with columns for these names, which include those that occur.
func (p Poly) over(names []string) Poly {
	if len(names) == len(p.names) {
		return p
	}
	q := Poly{names, make([]uint32, p.Len()*(len(names)+1)), p.coefs}
	for j := -1; j < len(p.names); j++ {
		to := 0
		if j >= 0 {
			to = slices.Index(names, p.names[j]) + 1
		}
		for i := 0; i < p.Len() && (j < 0 || to > 0); i++ {
			q.rows[i*(len(names)+1)+to] = p.rows[i*(len(p.names)+1)+j+1]
		}
	}
	return q
}

// trimmed drops the columns of variables that have cancelled.
func (p Poly) trimmed() Poly {
	var names []string
	for j, name := range p.names {
		for at := j + 1; at < len(p.rows); at += len(p.names) + 1 {
			if p.rows[at] > 0 {
				names = append(names, name)
				break
			}
		}
	}
	return p.over(names)
}

// aligned gives both the same columns.
func aligned(p, q Poly) (Poly, Poly) {
	if slices.Equal(p.names, q.names) {
		return p, q
	}
	names := slices.Concat(p.names, q.names)
	slices.SortFunc(names, compareNames)
	names = slices.Compact(names)
	return p.over(names), q.over(names)
}

// sorted puts distinct terms in order, and drops those that are zero.
func (p Poly) sorted() Poly {
	var places []int32
	if p.isSorted() {
		return p.trimmed()
	} else if p.Len() >= minPacked {
		places = Ring{}.packed(p).Descending(p.terms())
	}
	if places == nil {
		places = make([]int32, p.Len())
		for i := range places {
			places[i] = int32(i)
		}
		slices.SortFunc(places, func(i, j int32) int { return slices.Compare(p.row(int(j)), p.row(int(i))) })
	}
	q := Poly{p.names, make([]uint32, 0, len(places)*(len(p.names)+1)), make([]number.Rat, 0, len(places))}
	for _, i := range places {
		q.push(p.coefs[i], p.row(int(i)))
	}
	return q.trimmed()
}

func (p Poly) isSorted() bool {
	for i, c := range p.coefs {
		if c.IsZero() || i > 0 && slices.Compare(p.row(i-1), p.row(i)) < 0 {
			return false
		}
	}
	return true
}

// FromTerms returns the sum of terms with different monomials, in variables with different names.
func FromTerms(names []string, terms iter.Seq2[number.Rat, []uint32]) Poly {
	p := Poly{names: slices.SortedFunc(slices.Values(names), compareNames)}
	columns, row := make([]int, len(names)), make([]uint32, len(names)+1)
	for j, name := range names {
		columns[j] = slices.Index(p.names, name) + 1
	}
	for c, exponents := range terms {
		row[0] = 0
		for j, e := range exponents {
			row[0], row[columns[j]] = row[0]+e, e
		}
		p.push(c, row)
	}
	return p.sorted()
}

// Monomial returns the product of powers of variables with different names.
func Monomial(names []string, exponents []uint32) Poly {
	return FromTerms(names, func(yield func(number.Rat, []uint32) bool) { yield(number.Int(1), exponents) })
}

// Part is the coefficient of one monomial in some variables.
type Part struct {
	Exponents   []uint32
	Coefficient Poly
}

// Collect returns p as a polynomial in the variables with these names, in lexicographic order from the highest monomial.
func (p Poly) Collect(names ...string) []Part {
	columns := make([]int, len(names))
	for k, name := range names {
		columns[k] = slices.Index(p.names, name) + 1
	}
	var parts []Part
	places, key := map[string]int{}, []byte{}
	row, exponents := make([]uint32, len(p.names)+1), make([]uint32, len(names))
	for i, c := range p.coefs {
		copy(row, p.row(i))
		key = key[:0]
		for k, j := range columns {
			if j > 0 {
				exponents[k], row[0], row[j] = row[j], row[0]-row[j], 0
				key = append(key, byte(exponents[k]), byte(exponents[k]>>8), byte(exponents[k]>>16), byte(exponents[k]>>24))
			}
		}
		at, seen := places[string(key)]
		if !seen {
			at, places[string(key)] = len(parts), len(parts)
			parts = append(parts, Part{slices.Clone(exponents), Poly{names: p.names}})
		}
		parts[at].Coefficient.push(c, row)
	}
	for i := range parts {
		parts[i].Coefficient = parts[i].Coefficient.trimmed()
	}
	slices.SortFunc(parts, func(a, b Part) int { return slices.Compare(b.Exponents, a.Exponents) })
	return parts
}

func (p Poly) String() string {
	var terms []string
	for c, exponents := range p.Terms() {
		var factors []string
		for j, e := range exponents {
			if e > 0 {
				factors = append(factors, strings.TrimSuffix(p.names[j]+"^"+strconv.Itoa(int(e))+" ", "^1 "))
			}
		}
		term := strings.ReplaceAll(strings.Join(factors, "*"), " ", "")
		if !c.Abs().IsOne() || term == "" {
			term = strings.TrimSuffix(c.Abs().String()+"*"+term, "*")
		}
		terms = append(terms, map[bool]string{true: "-"}[c.Sign() < 0]+term)
	}
	return cmp.Or(strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "- "), "0")
}
