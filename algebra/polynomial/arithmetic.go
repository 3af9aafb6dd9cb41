package polynomial

import (
	"errors"
	"math/bits"
	"slices"

	"alg/algebra/internal/packed"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// ErrDegree is the error of a degree past [MaxDegree].
var ErrDegree = errors.New("the degree is over the limit of 1,000,000,000")

// Ring does arithmetic over the rationals, or if Modulus is a prime over that field. Coefficients there lie between -p/2 and p/2.
type Ring struct {
	Modulus number.Rat
	Run     *steps.Run // or nil
}

// stopped is what unwinds a computation that must end. It never leaves the package, except from the methods of [number.Rat].
type stopped struct{ error }

func (s stopped) Unwrap() error { return s.error }

func (r Ring) check() {
	if err := r.Run.Err(); err != nil {
		panic(stopped{err})
	}
}

func caught[T any](f func() T) (result T, err error) {
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case stopped:
			err = fault.error
		default:
			panic(fault)
		}
	}()
	return f(), nil
}

// Add returns p + q.
func (r Ring) Add(p, q Poly) Poly { return r.combine(number.Int(1), p, number.Int(1), q) }

// Mul returns p*q.
func (r Ring) Mul(p, q Poly) (Poly, error) { return caught(func() Poly { return r.mul(p, q) }) }

// Divide returns p/q, and reports whether that is a polynomial. q must not be 0.
func (r Ring) Divide(p, q Poly) (quotient Poly, exact bool, err error) {
	quotient, err = caught(func() (quotient Poly) {
		quotient, exact = r.divide(p, q, false)
		return quotient
	})
	return quotient, exact, err
}

// reduce takes a number whose denominator is no multiple of the modulus into the field.
func (r Ring) reduce(c number.Rat) number.Rat {
	if !r.Modulus.IsZero() {
		c, _ = c.Mod(r.Modulus)
	}
	return c
}

// Scale returns c*p for a rational c.
func (r Ring) Scale(c number.Rat, p Poly) Poly {
	if c = r.reduce(c); c.IsOne() {
		return p
	} else if c.IsZero() {
		return Poly{}
	}
	coefs := make([]number.Rat, p.Len())
	for i, x := range p.coefs {
		coefs[i] = r.reduce(c.Mul(x))
	}
	return Poly{p.names, p.rows, coefs}
}

// primitive parts p into a number and a polynomial that is monic, or over the rationals has coprime integer coefficients with a
// positive first.
func (r Ring) primitive(p Poly) (number.Rat, Poly) {
	if p.IsZero() {
		return number.Rat{}, p
	} else if !r.Modulus.IsZero() {
		return p.coefs[0], r.Scale(p.coefs[0].Pow(-1), p)
	}
	var c number.Rat
	for _, x := range p.coefs {
		if !c.IsOne() || !x.IsInt() {
			c = number.GCD(c, x)
		}
	}
	if p.coefs[0].Sign() < 0 {
		c = c.Neg()
	}
	if c.IsOne() {
		return c, p
	}
	coefs := make([]number.Rat, p.Len())
	for i, x := range p.coefs {
		coefs[i] = x.Quo(c)
	}
	return c, Poly{p.names, p.rows, coefs}
}

// combine returns a*p + b*q.
func (r Ring) combine(a number.Rat, p Poly, b number.Rat, q Poly) Poly {
	p, q = aligned(p, q)
	sum := Poly{p.names, make([]uint32, 0, len(p.rows)+len(q.rows)), make([]number.Rat, 0, p.Len()+q.Len())}
	for i, j := 0, 0; i < p.Len() || j < q.Len(); {
		order := 1
		if i == p.Len() {
			order = -1
		} else if j < q.Len() {
			order = slices.Compare(p.row(i), q.row(j))
		}
		var c number.Rat
		var row []uint32
		if order >= 0 {
			c, row, i = a.Mul(p.coefs[i]), p.row(i), i+1
		}
		if order <= 0 {
			c, row, j = c.Add(b.Mul(q.coefs[j])), q.row(j), j+1
		}
		sum.push(r.reduce(c), row)
	}
	return sum.trimmed()
}

// table collects terms by their monomials. Its hash is linear, so that of a product is a sum.
type table struct {
	Poly
	hashes []uint64
	slots  []int32 // a term's place plus 1
}

func newTable(names []string, size int) *table {
	return &table{Poly: Poly{names: names}, slots: make([]int32, 4<<bits.Len(uint(size)))}
}

func mix(x uint64) uint64 {
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

func hashOf(row []uint32) (h uint64) {
	for j, e := range row[1:] {
		h += uint64(e) * mix(uint64(j)+1)
	}
	return h
}

func (p Poly) hashes() []uint64 {
	all := make([]uint64, p.Len())
	for i := range all {
		all[i] = hashOf(p.row(i))
	}
	return all
}

// place returns that of the product of two monomials, whose hash is given. It adds a term 0 if there is none.
func (t *table) place(hash uint64, a, b []uint32) int {
	mask := len(t.slots) - 1
	slot := int(hash>>32) & mask
search:
	for ; t.slots[slot] != 0; slot = (slot + 1) & mask {
		if i := int(t.slots[slot] - 1); t.hashes[i] == hash {
			for j, e := range t.rows[i*len(a):][:len(a)] {
				if e != a[j]+b[j] {
					continue search
				}
			}
			return i
		}
	}
	for j := range a {
		t.rows = append(t.rows, a[j]+b[j])
	}
	t.coefs, t.hashes = append(t.coefs, number.Rat{}), append(t.hashes, hash)
	if t.slots[slot] = int32(t.Len()); 2*t.Len() > len(t.slots) {
		t.slots = make([]int32, 4*len(t.slots))
		for i, h := range t.hashes {
			for slot = int(h>>32) & (len(t.slots) - 1); t.slots[slot] != 0; {
				slot = (slot + 1) & (len(t.slots) - 1)
			}
			t.slots[slot] = int32(i + 1)
		}
	}
	return t.Len() - 1
}

// minPacked is the number of products of terms from which it pays to pack the monomials into words.
const minPacked = 64

func (r Ring) packed(p Poly) packed.Ring {
	signs := slices.Repeat([]int32{1}, len(p.names)+1)
	signs[0] = -1
	return packed.Ring{Width: len(signs), Signs: signs, Modulus: r.Modulus, Err: r.Run.Err}
}

func (p Poly) terms() packed.Terms { return packed.Terms{Rows: p.rows, Coefs: p.coefs} }

func (r Ring) mul(p, q Poly) Poly {
	if p.Len() > q.Len() {
		p, q = q, p
	}
	switch {
	case p.IsZero():
		return p
	case p.IsConstant():
		return r.Scale(p.coefs[0], q)
	case p.Degree()+q.Degree() > MaxDegree:
		panic(stopped{ErrDegree})
	}
	if p, q = aligned(p, q); p.Len() == 1 {
		product := r.Scale(p.coefs[0], Poly{q.names, slices.Clone(q.rows), q.coefs})
		for i := range product.coefs {
			for j, e := range p.rows {
				product.rows[i*len(p.rows)+j] += e
			}
		}
		return product
	}
	if p.Len()*q.Len() >= minPacked {
		if product, ok := r.packed(p).Product(p.terms(), q.terms()); ok {
			return Poly{p.names, product.Rows, product.Coefs}
		}
	}
	t, hashes := newTable(p.names, q.Len()), q.hashes()
	for i, c := range p.coefs {
		r.check()
		row, hash := p.row(i), hashOf(p.row(i))
		for j, d := range q.coefs {
			at := t.place(hash+hashes[j], row, q.row(j))
			t.coefs[at] = t.coefs[at].Add(c.Mul(d))
		}
	}
	for i := 0; i < t.Len() && !r.Modulus.IsZero(); i++ {
		t.coefs[i] = r.reduce(t.coefs[i])
	}
	return t.sorted()
}

// pow multiplies a sum in again and again, which is quicker than squaring where the powers grow.
func (r Ring) pow(p Poly, n int) Poly {
	if float64(p.Degree())*float64(n) > MaxDegree {
		panic(stopped{ErrDegree})
	} else if n == 0 {
		return one
	} else if p.Len() == 1 && p.coefs[0].IsOne() {
		p.rows = slices.Clone(p.rows)
		for j := range p.rows {
			p.rows[j] *= uint32(n)
		}
		return p
	}
	power := r.pow(p, n/2)
	done := n / 2
	if power.Len() <= 4*p.Len() {
		power, done = r.mul(power, power), 2*done
	}
	for ; done < n; done++ {
		r.check()
		power = r.mul(power, p)
	}
	return power
}

// divide cancels the highest term of what is left, again and again. If integral is set, a fraction ends that too.
func (r Ring) divide(p, q Poly, integral bool) (Poly, bool) {
	inverse := r.reduce(q.coefs[0].Pow(-1))
	if q.IsConstant() || p.IsZero() {
		return r.Scale(inverse, p), true
	}
	p, q = aligned(p, q)
	if p.Len()*q.Len() >= 4*minPacked {
		scaleP, a := r.primitive(p) // a quotient of primitive polynomials has no fractions (Gauss)
		scaleQ, b := r.primitive(q)
		if quotient, exact, ok := r.packed(p).Quotient(a.terms(), b.terms()); ok && exact {
			return r.Scale(scaleP.Quo(scaleQ), Poly{p.names, quotient.Rows, quotient.Coefs}.trimmed()), !integral || !r.Modulus.IsZero() || scaleP.Quo(scaleQ).IsInt()
		} else if ok {
			return p, false
		}
	}
	t, hashes, none := newTable(p.names, p.Len()), q.hashes(), make([]uint32, len(p.names)+1)
	for i, c := range p.coefs {
		at := t.place(hashOf(p.row(i)), p.row(i), none)
		t.coefs[at] = c
	}
	quotient, row, most := Poly{names: p.names}, make([]uint32, len(none)), p.degrees()
	fresh := &queue{table: t} // the terms that p does not have
	for next := 0; next < p.Len() || len(fresh.places) > 0; {
		i := next
		if len(fresh.places) > 0 && (next == p.Len() || fresh.higher(fresh.places[0], next)) {
			i = fresh.pop()
		} else {
			next++
		}
		c := r.reduce(t.coefs[i])
		if c.IsZero() {
			continue
		}
		r.check()
		for j, e := range t.row(i) {
			if row[j] = e - q.rows[j]; e < q.rows[j] || e > most[j] {
				return p, false
			}
		}
		if r.Modulus.IsZero() {
			c = c.Quo(q.coefs[0])
		} else {
			c = r.reduce(c.Mul(inverse))
		}
		if integral && !c.IsInt() {
			return p, false
		}
		quotient.push(c, row)
		for j, hash, c := 1, t.hashes[i]-hashes[0], c.Neg(); j < q.Len(); j++ {
			size := t.Len()
			at := t.place(hash+hashes[j], row, q.row(j))
			if t.coefs[at] = t.coefs[at].Add(c.Mul(q.coefs[j])); at == size {
				fresh.push(at)
			}
		}
	}
	return quotient.trimmed(), true
}

// quo returns a quotient that is known to be exact.
func (r Ring) quo(p, q Poly) Poly {
	quotient, _ := r.divide(p, q, false)
	return quotient
}

// queue is a heap of the terms of a table, with the highest on top.
type queue struct {
	*table
	places []int
}

func (q *queue) higher(i, j int) bool { return slices.Compare(q.row(i), q.row(j)) > 0 }

func (q *queue) push(place int) {
	q.places = append(q.places, place)
	for i := len(q.places) - 1; i > 0 && q.higher(q.places[i], q.places[(i-1)/2]); i = (i - 1) / 2 {
		q.places[i], q.places[(i-1)/2] = q.places[(i-1)/2], q.places[i]
	}
}

func (q *queue) pop() int {
	top, n := q.places[0], len(q.places)-1
	q.places[0], q.places = q.places[n], q.places[:n]
	for i, child := 0, 1; child < n; i, child = child, 2*child+1 {
		if child+1 < n && q.higher(q.places[child+1], q.places[child]) {
			child++
		}
		if !q.higher(q.places[child], q.places[i]) {
			break
		}
		q.places[i], q.places[child] = q.places[child], q.places[i]
	}
	return top
}
