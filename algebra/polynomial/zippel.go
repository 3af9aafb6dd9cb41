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

// image returns the coefficients of the monomials of a skeleton, which lists them by their main exponents. The variables that it has are
// free, and the others have their values from fixed, where the free ones have 1. It returns nil if the points are unlucky, or the skeleton wrong.
func (z *interpolation) image(skeleton Poly, fixed []uint64) []uint64 {
	point := make([]uint64, len(fixed))
	for j, e := range skeleton.degrees()[1:] {
		if point[j] = 1; e > 0 && j+1 != z.main {
			point[j] = z.draw()
		}
	}
	nodes, sums, count := make([][]uint64, z.degree+1), make([][]uint64, z.degree+1), 0
	for i, node := range z.values(skeleton, point, nil) {
		e := skeleton.row(i)[z.main]
		nodes[e] = append(nodes[e], node)
		count = max(count, len(nodes[e]))
	}
	var values, ratios [3][]uint64
	for k, p := range z.inputs {
		values[k], ratios[k] = z.values(p, fixed, z.coefs[k]), z.values(p, point, nil)
	}
	if count > 1 { // one more checks the skeleton
		count++
	}
	for range count {
		z.check()
		var dense [3][]uint64
		for k, p := range z.inputs {
			for i, ratio := range ratios[k] {
				values[k][i] = z.field.mul(values[k][i], ratio)
			}
			if dense[k] = z.along(p, values[k], z.main, z.tops[k]); dense[k] == nil {
				return nil
			}
		}
		g := z.scale(z.field.gcd(dense[0], dense[1]), dense[2][0])
		if len(g) != z.degree+1 {
			z.degree = min(z.degree, len(g)-1)
			return nil
		}
		for e, c := range g {
			sums[e] = append(sums[e], c)
		}
	}
	var coefs []uint64
	for e := range nodes {
		solved := z.vandermonde(nodes[e], sums[e])
		if coefs = append(coefs, solved...); solved == nil {
			return nil
		}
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
	coefs = z.image(skeleton, fixed)
	for j := 0; j < len(names) && coefs != nil; j++ {
		if j+1 != z.main {
			skeleton, coefs = z.extend(skeleton, coefs, fixed, j)
			fixed[j] = 1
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
	for changed := true; changed && len(basis) <= bound+1; basis = z.withRoot(basis, fixed[j]) {
		fixed[j] = z.draw()
		scale, image := z.at(basis, fixed[j]), z.image(skeleton, fixed)
		if image == nil || scale == 0 {
			return skeleton, nil
		}
		changed, scale = false, z.inverse(scale)
		for i, c := range image {
			step := z.field.mul(z.sub(c, z.at(polys[i], fixed[j])), scale)
			polys[i], changed = append(polys[i], 0), changed || step != 0
			for k := 0; k < len(basis) && step != 0; k++ {
				polys[i][k] = z.add(polys[i][k], z.field.mul(step, basis[k]))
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
		if coefs = z.image(g, slices.Repeat([]uint64{1}, len(g.names))); coefs == nil {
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
