package polynomial

import (
	"cmp"
	"math/big"
	"math/rand/v2"
	"slices"

	"alg/algebra/internal/dense"
	"alg/algebra/number"
)

// Factor is a power of an irreducible polynomial.
type Factor struct {
	Base     Poly
	Exponent int
}

// Factor returns the irreducible factors of p, which is not 0, by rising degree. They are monic, or over the rationals have coprime
// integer coefficients with a positive first, and the constant is left out. Chance only decides how long it takes.
func (r Ring) Factor(p Poly) ([]Factor, error) {
	return caught(func() []Factor {
		factors := r.factor(p)
		slices.SortFunc(factors, func(a, b Factor) int {
			p, q := aligned(a.Base, b.Base)
			return cmp.Or(p.Degree()-q.Degree(), slices.Compare(q.rows, p.rows), slices.CompareFunc(p.coefs, q.coefs, number.Rat.Cmp))
		})
		return factors
	})
}

// factor takes off what is easy to see, until a squarefree polynomial without content is left.
func (r Ring) factor(p Poly) (factors []Factor) {
	r.check()
	_, p = r.primitive(p)
	if low := p.lowest(); low[0] > 0 {
		for j, e := range low[1:] {
			if e > 0 {
				factors = append(factors, Factor{Variable(p.names[j]), int(e)})
			}
		}
		p = p.without(low)
	}
	if root, n := r.frobeniusRoot(p); n > 1 {
		for _, f := range r.factor(root) {
			factors = append(factors, Factor{f.Base, f.Exponent * n})
		}
		return factors
	}
	switch {
	case p.IsConstant():
		return factors
	case p.Degree() == 1:
		return append(factors, Factor{p, 1})
	case len(p.names) == 1:
		return append(factors, r.factorInOne(p)...)
	case p.Degree() == int(p.row(p.Len() - 1)[0]):
		return append(factors, r.factorHomogeneous(p)...)
	}
	main := r.mainColumn(p)
	name := p.names[main-1]
	if content, rest := r.primitiveIn(p, name); !content.IsConstant() {
		return slices.Concat(factors, r.factor(content), r.factor(rest))
	} else if p.degrees()[main] == 1 {
		return append(factors, Factor{p, 1})
	}
	r.reserve(float64(p.degrees()[main]) * float64(slices.Max(p.degrees()[1:])) / 8)
	if random := randomFor(p); r.isWide() || !imagesIn(r, r.field(0), random).isSeparable(p, main) {
		_, d := r.primitive(r.derivative(p, name))
		if repeated, simple, _ := r.gcd(p, d); !repeated.IsConstant() {
			return append(factors, r.withMultiplicities(r.factor(simple), repeated)...)
		}
	}
	for _, f := range r.split(p, main) {
		factors = append(factors, Factor{f, 1})
	}
	return factors
}

// withMultiplicities returns the factors of a product, given those of a squarefree part and the rest.
func (r Ring) withMultiplicities(factors []Factor, rest Poly) []Factor {
	for i := range factors {
		for quotient, exact := r.divide(rest, factors[i].Base, true); exact; quotient, exact = r.divide(rest, factors[i].Base, true) {
			rest = quotient
			factors[i].Exponent++
		}
	}
	return append(factors, r.factor(rest)...) // in characteristic p, those that the derivative did not see
}

// varies reports whether the derivative in a column is not 0.
func (r Ring) varies(p Poly, column int) bool {
	for at := column; at < len(p.rows); at += len(p.names) + 1 {
		if !r.reduce(number.Int(int64(p.rows[at]))).IsZero() {
			return true
		}
	}
	return false
}

// frobeniusRoot returns p as a power whose exponent is the characteristic, or else 1.
func (r Ring) frobeniusRoot(p Poly) (Poly, int) {
	if p.IsConstant() || slices.ContainsFunc(p.mainFirst(1), func(j int) bool { return r.varies(p, j) }) {
		return p, 1
	}
	n, _ := r.Modulus.Int64()
	p.rows = slices.Clone(p.rows)
	for at := range p.rows {
		p.rows[at] /= uint32(n)
	}
	return p, int(n)
}

// factorHomogeneous puts 1 for the variable of the highest degree. No variable divides p.
func (r Ring) factorHomogeneous(p Poly) []Factor {
	tops := p.degrees()[1:]
	column := slices.Index(tops, slices.Max(tops)) + 1
	affine := Poly{p.names, slices.Clone(p.rows), p.coefs}
	for i := range affine.coefs {
		row := affine.row(i)
		row[0], row[column] = row[0]-row[column], 0
	}
	factors := r.factor(affine.sorted())
	for k, f := range factors {
		q, degree := f.Base.over(p.names), uint32(f.Base.Degree())
		for i := range q.coefs {
			row := q.row(i)
			row[0], row[column] = degree, degree-row[0]
		}
		_, factors[k].Base = r.primitive(q.sorted())
	}
	return factors
}

// mainColumn chooses the variable of the images: one of degree 1, or else one with a short leading coefficient and a low degree.
func (r Ring) mainColumn(p Poly) (main int) {
	least, tops := 0.0, p.degrees()
	for j := 1; j < len(tops); j++ {
		if tops[j] == 1 {
			return j
		} else if cost := float64(tops[j]) * float64(1+p.count(j, tops[j])); r.varies(p, j) && (main == 0 || cost < least) {
			main, least = j, cost
		}
	}
	return main
}

// isSeparable reports whether an image shows that p has no factor in common with its derivative.
func (m images[E]) isSeparable(p Poly, column int) bool {
	degree := p.degrees()[column]
	a := m.along(p, m.values(p, m.point(len(p.names))), column, degree)
	return len(a) > int(degree) && m.IsSquareFree(a)
}

// split returns the factors of a polynomial that is separable and without content in the main variable.
func (r Ring) split(p Poly, main int) []Poly {
	s := &splitting{ring: r, whole: p, columns: p.mainFirst(main), lead: p.coefficient(main, p.degrees()[main])}
	s.input = p.layered(s.columns)
	attempt := 0
	if bits := r.Modulus.BitLen(); len(p.names) == 2 && 3 < bits && bits <= dense.FewPoints {
		attempt = -3 // two variables need only one good point, which the prime field likely has
	}
	for random := randomFor(p); ; attempt++ {
		var factors []Poly
		switch {
		case attempt < 0:
			factors = overField(s, imagesIn(r, r.primeField().Field, random))
		case r.Modulus.IsZero():
			factors = s.overIntegers(attempt, random)
		case r.isWide():
			factors = overField(s, imagesIn(r, r.wideField(), random))
		default:
			factors = overField(s, imagesIn(r, r.field(attempt), random))
		}
		if factors != nil {
			return factors
		}
	}
}

// splitting is the search for the factors of a polynomial, from those of an image in the main variable.
//
// The image bounds their number, since each true factor is a product of its own. So once that many divisors are found, by lifting and
// exact division, they are irreducible.
type splitting struct {
	ring        Ring
	whole, lead Poly
	input       layered
	columns     []int
	leadFactors []Factor // once they are needed
}

// divisors returns the candidates and what they leave, or nil unless they divide. With their conjugates they stand for so many factors
// of the image, and the rest is for at most one.
func (s *splitting) divisors(candidates []Poly, conjugates, total int) (factors []Poly) {
	rest, name := s.whole, s.whole.names[s.columns[0]-1]
	for _, candidate := range candidates {
		if candidate.degreeIn(name) == 0 {
			return nil
		}
		_, factor := s.ring.primitiveIn(candidate, name)
		quotient, exact := s.ring.divide(rest, factor, true)
		if !exact {
			return nil
		}
		rest, factors = quotient, append(factors, factor)
	}
	if !rest.IsConstant() {
		factors, conjugates = append(factors, rest), conjugates+1
	}
	if conjugates != total {
		return nil
	}
	return factors
}

// overField factors over a field that may extend that of the coefficients. A factor there is multiplied by its conjugates.
func overField[E any](s *splitting, m images[E]) []Poly {
	point := m.point(len(s.columns))
	image := m.univariate(s.input.trie, m.partials(s.input, point)[0])
	if m.Field.IsZero(image[len(image)-1]) || !m.IsSquareFree(image) {
		return nil
	}
	plan, parts := planFor(s, m, point, m.Split(image))
	if plan == nil {
		return nil
	} else if len(parts) == 1 {
		return []Poly{s.whole}
	}
	var norms []Poly
	count := 0
	for _, factor := range (lifting[E]{plan, m}).factors(point, parts) {
		norm, conjugates := m.norm(factor.monomials(s.whole.names, s.columns), factor.coefs)
		if !slices.ContainsFunc(norms, norm.Equal) {
			norms, count = append(norms, norm), count+conjugates
		}
	}
	return s.divisors(norms, count, len(parts))
}

// norm returns the product of the distinct conjugates of a polynomial over the prime field, and their number.
func (m images[E]) norm(monomials Poly, coefs []E) (Poly, int) {
	product, values, conjugate, count := monomials, coefs, slices.Clone(coefs), 1
	for monomials.coefs = make([]number.Rat, len(coefs)); m.numbers(coefs) == nil; count++ {
		moved := false
		for i, c := range conjugate {
			conjugate[i] = m.Pow(c, int(m.Field.Characteristic().Int64()))
			moved = moved || !m.Field.IsZero(m.Field.Sub(conjugate[i], coefs[i]))
		}
		if !moved {
			break
		}
		t, hashes := newTable(monomials.names, len(values)), monomials.hashes()
		var sums []E
		for i, c := range values {
			m.Poll()
			row, hash := product.row(i), hashOf(product.row(i))
			for j, d := range conjugate {
				at := t.place(hash+hashes[j], row, monomials.row(j))
				sums = append(sums, make([]E, t.Len()-len(sums))...)
				sums[at] = m.Field.Add(sums[at], m.Field.Mul(c, d))
			}
		}
		product, values = t.Poly, sums
	}
	product.coefs = m.numbers(values)
	return product.sorted(), count
}

// overIntegers factors the image at a point of small integers, and lifts that modulo one prime after another.
func (s *splitting) overIntegers(attempt int, random *rand.Rand) []Poly {
	r, point := s.ring, make([]number.Rat, len(s.columns))
	for k := range point {
		size := int64(1) << min(1+2*min(len(point), 4)+2*attempt, 60)
		point[k] = number.Int(size + random.Int64N(3*size)).Mul(number.Parity(random.IntN(2)))
	}
	image, m := s.input.at(r, point), imagesIn(r, r.field(attempt), random)
	reduced := func(m images[uint64], a []big.Int) []uint64 {
		b := make([]uint64, len(a))
		for i := range a {
			b[i] = m.Field.Of(number.FromBig(&a[i]))
		}
		return b
	}
	if a := reduced(m, image); a[len(a)-1] == 0 || !m.IsSquareFree(a) {
		return nil
	}
	exact := r.integers().Split(r.integers().Primitive(image))
	parts := make([][]uint64, len(exact))
	for i, a := range exact {
		parts[i] = m.Monic(reduced(m, a))
	}
	plan, parts := planFor(s, m, m.reduced(point), parts)
	if plan == nil {
		return nil
	} else if len(parts) == 1 {
		return []Poly{s.whole}
	}
	candidates, product := make([]Poly, len(parts)-1), number.Int(1)
	for k := 1; product.BitLen() < s.heightBound(); k++ {
		lifted, prime, settled := lifting[uint64]{plan, m}.factors(m.reduced(point), parts), number.FromBig(m.Field.Size()), true
		if lifted == nil {
			return nil
		}
		for i, factor := range lifted {
			g, small := factor.monomials(s.whole.names, s.columns), false
			g.coefs = m.numbers(factor.coefs)
			candidates[i], small = joined(candidates[i], product, g.sorted(), prime)
			settled = settled && small
		}
		if product = product.Mul(prime); settled {
			return s.divisors(candidates, len(candidates), len(parts))
		}
		m = imagesIn(r, r.field(attempt+k), random)
		if m.Field.Of(number.FromBig(&image[len(image)-1])) == 0 {
			return nil
		}
		for i, group := range plan.groups {
			parts[i] = []uint64{1}
			for _, j := range group {
				parts[i] = m.Monic(m.Mul(parts[i], reduced(m, exact[j])))
			}
		}
	}
	return nil
}

// heightBound is more bits than a divisor of the polynomial times its leading coefficient can have, with room to see that they settle.
func (s *splitting) heightBound() int {
	height := 0
	for _, c := range s.whole.coefs {
		height = max(height, c.BitLen())
	}
	for _, l := range s.input.trie {
		height += 2 * int(l.top)
	}
	return 2*height + 128
}

// at returns a polynomial over the integers in its main variable, with the others at a point. It may end in zeros.
func (l layered) at(r Ring, point []number.Rat) []big.Int {
	values := make([]big.Int, l.Len())
	for i, c := range l.coefs {
		if n, small := c.Int64(); small {
			values[i].SetInt64(n)
		} else {
			values[i] = integerOf(c)
		}
	}
	var term big.Int
	for k := len(point) - 1; k > 0; k-- {
		r.check()
		sums, powers, x := make([]big.Int, len(l.trie[k-1].parents)), map[uint32]*big.Int{}, integerOf(point[k])
		for i, e := range l.trie[k].exponents {
			if powers[e] == nil {
				powers[e] = new(big.Int).Exp(&x, big.NewInt(int64(e)), nil)
			}
			sum := &sums[l.trie[k].parents[i]]
			sum.Add(sum, term.Mul(&values[i], powers[e]))
		}
		values = sums
	}
	return images[big.Int]{}.univariate(l.trie, values)
}
