package polynomial

import (
	"math/rand/v2"
	"slices"

	"alg/algebra/number"
)

// interpolation finds the gcd of two polynomials modulo a prime from its images in one variable, by Zippel's sparse method
// (1979). Each image is scaled to lead with the value of a multiple of the gcd's leading coefficient, so that they fit together.
type interpolation struct {
	Ring
	field
	random *rand.Rand
	inputs [3]Poly // the two, and that multiple, in the same columns
	main   int     // a column
	tops   [3]uint32
	coefs  [3][]uint64
	degree int // of the gcd in the main variable, as far as known
}

func (z *interpolation) setField(f field) {
	z.field = f
	for k, p := range z.inputs {
		z.coefs[k] = f.coefficients(p)
	}
}

func (z *interpolation) draw() uint64 { return 1 + z.random.Uint64N(uint64(z.field)-1) }

// stage takes images for one skeleton, which lists its monomials by their main exponents. The variables that it has run through
// the powers of a point. One more may vary from image to image, and the rest are fixed.
type stage struct {
	*interpolation
	systems []vandermonde // by the main exponent
	size    int           // of the skeleton
	count   int           // of the powers
	varying int           // a column, or 0
	inputs  [3]collected
}

// collected is an input whose terms are grouped by their monomials in the variables of a skeleton.
type collected struct {
	values    []uint64 // of the terms, in the fixed variables
	groups    []int    // of the terms
	ratios    []multiplier
	exponents []uint32 // of the groups, in the main variable
}

// stage takes 1 in fixed for the variables that are not. It returns nil if the point is unlucky.
func (z *interpolation) stage(skeleton Poly, fixed []uint64, varying int) *stage {
	s, point := &stage{interpolation: z, size: skeleton.Len(), varying: varying}, make([]uint64, len(fixed))
	var columns []int
	for j, e := range skeleton.degrees()[1:] {
		if point[j] = 1; e > 0 && j+1 != z.main {
			point[j], columns = z.draw(), append(columns, j+1)
		}
	}
	nodes := make([][]uint64, z.degree+1)
	for i, node := range z.values(skeleton, point, nil) {
		e := skeleton.row(i)[z.main]
		nodes[e] = append(nodes[e], node)
	}
	for _, some := range nodes {
		system, regular := z.vandermonde(some)
		if z.check(); !regular {
			return nil
		}
		s.systems, s.count = append(s.systems, system), max(s.count, len(some))
	}
	if s.count > 1 { // one more checks the skeleton
		s.count++
	}
	for k, p := range z.inputs {
		c, t := collected{values: z.values(p, fixed, z.coefs[k]), groups: make([]int, p.Len())}, newTable(p.names, p.Len())
		row, none := make([]uint32, len(fixed)+1), make([]uint32, len(fixed)+1)
		for i := range c.groups {
			for _, j := range columns {
				row[j] = p.row(i)[j]
			}
			row[z.main] = p.row(i)[z.main]
			c.groups[i] = t.place(hashOf(row), row, none)
		}
		for i, ratio := range z.values(t.Poly, point, nil) {
			c.ratios, c.exponents = append(c.ratios, z.multiplier(ratio)), append(c.exponents, t.row(i)[z.main])
		}
		s.inputs[k] = c
	}
	return s
}

// grouped returns the values of the groups of input k, with x for the variable that varies.
func (s *stage) grouped(k int, x uint64) []uint64 {
	c, p, f := s.inputs[k], s.interpolation.inputs[k], s.field
	sums, powers := make([]uint64, len(c.ratios)), []multiplier{f.multiplier(1)}
	for i, v := range c.values {
		if s.varying > 0 {
			e := int(p.rows[i*(len(p.names)+1)+s.varying])
			for len(powers) <= e {
				powers = append(powers, f.multiplier(f.times(powers[len(powers)-1], x)))
			}
			v = f.times(powers[e], v)
		}
		sums[c.groups[i]] = f.add(sums[c.groups[i]], v)
	}
	return sums
}

// image returns the coefficients of the skeleton's monomials. It returns nil if the points are unlucky, or the skeleton wrong.
func (s *stage) image(x uint64) []uint64 {
	if s == nil {
		return nil
	}
	f, sums := s.field, make([]uint64, len(s.systems)*s.count)
	var values, dense [3][]uint64
	for k := range values {
		values[k], dense[k] = s.grouped(k, x), make([]uint64, s.tops[k]+1)
	}
	for power := range s.count {
		s.check()
		for k, c := range s.inputs {
			own, sum, exponents := values[k][:len(c.ratios)], dense[k], c.exponents[:len(c.ratios)]
			clear(sum)
			for i, ratio := range c.ratios {
				own[i] = f.times(ratio, own[i])
				sum[exponents[i]] = f.add(sum[exponents[i]], own[i])
			}
			if sum[len(sum)-1] == 0 {
				return nil
			}
		}
		g := f.scale(f.gcd(dense[0], dense[1]), dense[2][0])
		if len(g) != len(s.systems) {
			s.degree = min(s.degree, len(g)-1)
			return nil
		}
		for e, c := range g {
			sums[e*s.count+power] = c
		}
	}
	coefs := make([]uint64, 0, s.size)
	for e := 0; e < len(s.systems) && coefs != nil; e++ {
		coefs = s.systems[e].solve(coefs, sums[e*s.count:][:s.count])
	}
	return coefs
}

// grow finds the skeleton and its coefficients, one variable after another.
func (z *interpolation) grow() (skeleton Poly, coefs []uint64) {
	names := z.inputs[0].names
	skeleton, fixed := Poly{names: names}, make([]uint64, len(names))
	for j := range fixed {
		fixed[j] = z.draw()
	}
	fixed[z.main-1] = 1
	for e := range z.degree + 1 {
		row := make([]uint32, len(names)+1)
		row[0], row[z.main] = uint32(e), uint32(e)
		skeleton.push(number.Int(1), row)
	}
	coefs = z.stage(skeleton, fixed, 0).image(1)
	for j := 0; j < len(names) && coefs != nil; j++ {
		if j+1 != z.main {
			skeleton, coefs = z.extend(skeleton, coefs, fixed, j)
		}
	}
	return skeleton, coefs
}

// extend frees variable j, by Newton's interpolation until a further point changes nothing.
func (z *interpolation) extend(skeleton Poly, coefs, fixed []uint64, j int) (Poly, []uint64) {
	polys, basis := make([][]uint64, len(coefs)), z.withRoot([]uint64{1}, fixed[j])
	for i, c := range coefs {
		polys[i] = []uint64{c}
	}
	bound := int(min(z.inputs[0].degrees()[j+1], z.inputs[1].degrees()[j+1]) + z.inputs[2].degrees()[j+1])
	fixed[j] = 1
	stage := z.stage(skeleton, fixed, j+1)
	for changed, x := true, uint64(0); changed && len(basis) <= bound+1; basis = z.withRoot(basis, x) {
		x = z.draw()
		scale, image := z.at(basis, x), stage.image(x)
		if image == nil || scale == 0 {
			return skeleton, nil
		}
		changed, scale = false, z.inverse(scale)
		for i, c := range image {
			step := z.multiplier(z.field.mul(z.sub(c, z.at(polys[i], x)), scale))
			polys[i], changed = append(polys[i], 0), changed || step.value != 0
			for k := 0; k < len(basis) && step.value != 0; k++ {
				polys[i][k] = z.add(polys[i][k], z.times(step, basis[k]))
			}
		}
	}
	next, coefs := Poly{names: skeleton.names}, nil
	for i, poly := range polys {
		for e, c := range poly {
			if c != 0 {
				row := slices.Clone(skeleton.row(i))
				row[0], row[j+1] = row[0]+uint32(e), uint32(e)
				next.push(number.Int(1), row)
				coefs = append(coefs, c)
			}
		}
	}
	return next, coefs
}

// candidate returns what is likely the scaled gcd. Over the rationals, it takes further primes until the coefficients settle.
func (z *interpolation) candidate(attempt int) (Poly, bool) {
	f := largePrime(attempt)
	if p, _ := z.Modulus.Int64(); p > 0 {
		f = field(p)
	}
	z.setField(f)
	g, coefs := z.grow()
	if coefs == nil {
		return g, false
	}
	g.coefs = make([]number.Rat, len(coefs))
	settled := true
	for i, c := range coefs {
		g.coefs[i] = f.symmetric(c)
		settled = settled && g.coefs[i].BitLen() < 54
	}
	for product := number.Int(int64(f)); !settled && z.Modulus.IsZero(); product = product.Mul(number.Int(int64(f))) {
		attempt++
		f = largePrime(attempt)
		z.setField(f)
		if coefs = z.stage(g, slices.Repeat([]uint64{1}, len(g.names)), 0).image(1); coefs == nil {
			return g, false
		}
		inverse := f.inverse(f.of(product))
		settled = true
		for i, c := range coefs {
			digit := f.symmetric(f.mul(f.sub(c, f.of(g.coefs[i])), inverse))
			g.coefs[i], settled = g.coefs[i].Add(digit.Mul(product)), settled && digit.BitLen() < 50
		}
	}
	return g.sorted(), true
}
