package polynomial

import (
	"slices"

	"alg/algebra/internal/dense"
	"alg/algebra/number"
)

// commonDivisor is the search for the gcd of two polynomials that have the same variables, and no content in the main one.
type commonDivisor struct {
	ring    Ring
	inputs  [3]layered // the two, and a multiple of the gcd's leading coefficient
	columns []int
	degree  int // of the gcd in the main variable, as far as known
}

// seeksCofactor reports whether what the gcd leaves of the first input is so much lower that it is interpolated in its place.
func (z *commonDivisor) seeksCofactor() bool { return 3*z.degree > 2*int(z.inputs[0].trie[0].top) }

// interpolation finds the gcd over a finite field from its images in one variable, by Zippel's sparse method (1979). Each image is
// scaled to lead with the value of the third input, so that they fit together.
type interpolation[E any] struct {
	*commonDivisor
	images[E]
	cofactor bool
	degree   int // of the images
}

func interpolationIn[E any](z *commonDivisor, m images[E]) interpolation[E] {
	return interpolation[E]{z, m, z.seeksCofactor(), z.degree}
}

// stage takes images for one skeleton, whose variables run through the powers of a point.
type stage[E any] struct {
	interpolation[E]
	level   int
	systems []*vandermonde[E]
	count   int
	ratios  [3][]E
}

// stage returns nil if the points are unlucky.
func (z interpolation[E]) stage(t trie) *stage[E] {
	for range 3 {
		point := z.point(len(t))
		if systems := z.systems(t, z.nodes(t, point)); systems != nil {
			s := &stage[E]{interpolation: z, level: len(t) - 1, systems: systems, count: t.imagesNeeded()}
			for k, input := range z.inputs {
				s.ratios[k] = z.nodes(input.trie[:len(t)], point)
			}
			return s
		}
	}
	return nil
}

// image returns the scaled gcd or the cofactor, or nil if the point is unlucky.
func (z interpolation[E]) image(inputs [3][]E) []E {
	for _, a := range inputs {
		if z.Field.IsZero(a[len(a)-1]) {
			return nil
		}
	}
	g := z.GCD(inputs[0], inputs[1])
	if len(g) != z.degree+1 {
		z.commonDivisor.degree = min(z.commonDivisor.degree, len(g)-1)
		return nil
	} else if z.cofactor {
		return z.Quo(inputs[0], g)
	}
	return z.Scale(inputs[2][0], g)
}

// lines returns a function that gives the inputs at the next power of the point, from their coefficients at the level of the skeleton,
// which it overwrites.
func (s *stage[E]) lines(values [3][]E) func(k, power int, line []E) {
	var next [3]func([]E)
	for k, input := range s.inputs {
		next[k] = s.Field.Progression(values[k], s.ratios[k], input.trie[s.level].mains)
	}
	return func(k, _ int, line []E) {
		clear(line)
		next[k](line)
	}
}

// varying returns the lines for each value of the next variable, from the coefficients at its level. Where the inputs have many more
// terms than a plane, they are first taken to planes, once for all values.
func (s *stage[E]) varying(inputs [3][]E) func(x E) func(k, power int, line []E) {
	level, first := s.level+1, s.inputs[0].trie
	if area := int(first[0].top+1) * int(first[level].top+1); s.level == 0 || area > 2*len(first[s.level].parents) || area*s.count > 1<<23 {
		return func(x E) func(int, int, []E) {
			var values [3][]E
			for k, input := range s.inputs {
				values[k] = s.collapsed(input.trie, level, inputs[k], x)
			}
			return s.lines(values)
		}
	}
	var planes [3][][]E
	var top uint32
	for k, input := range s.inputs {
		next := s.planes(input.trie, level, inputs[k], s.ratios[k])
		for range s.count {
			planes[k] = append(planes[k], next())
		}
		top = max(top, input.trie[level].top)
	}
	return func(x E) func(int, int, []E) {
		powers := s.powers(x, top)
		return func(k, power int, line []E) {
			for e, width := 0, int(s.inputs[k].trie[level].top)+1; e < len(line); e++ {
				line[e] = s.Field.Dot(planes[k][power][e*width:][:width], powers)
			}
		}
	}
}

// coefficients returns those of the skeleton, or nil if the points are unlucky or the skeleton wrong.
func (s *stage[E]) coefficients(next func(k, power int, line []E)) (coefs []E) {
	var inputs [3][]E
	for k, input := range s.inputs {
		inputs[k] = make([]E, input.trie[0].top+1)
	}
	sums := make([]E, len(s.systems)*s.count)
	for power := range s.count {
		for k, line := range inputs {
			next(k, power, line)
		}
		image := s.image(inputs)
		if image == nil {
			return nil
		}
		for e, c := range image {
			sums[e*s.count+power] = c
		}
	}
	for e, system := range s.systems {
		solution, fits := system.solve(sums[e*s.count:][:s.count])
		if !fits {
			return nil
		}
		coefs = append(coefs, solution[0]...)
	}
	return coefs
}

// grow finds the skeleton, one variable after another. It has no coefficients if that fails.
func (z interpolation[E]) grow() (s skeleton[E]) {
	point := z.point(len(z.columns))
	var partials [3][][]E
	var first [3][]E
	for k, input := range z.inputs {
		partials[k] = z.partials(input, point)
		first[k] = z.univariate(input.trie, partials[k][0])
	}
	s = z.skeletonOf(z.image(first))
	for k := 1; k < len(point) && s.coefs != nil; k++ {
		s = z.extend(s, [3][]E{partials[0][k], partials[1][k], partials[2][k]}, point[k])
	}
	return s
}

// univariate returns the dense polynomial with the coefficients of the first level. It may end in zeros.
func (m images[E]) univariate(t trie, coefs []E) []E {
	a := make([]E, t[0].top+1)
	for i, c := range coefs {
		a[t[0].exponents[i]] = c
	}
	return a
}

// extend frees the next variable from its value, by Newton's interpolation until a further point changes nothing.
func (z interpolation[E]) extend(s skeleton[E], inputs [3][]E, value E) (failed skeleton[E]) {
	k, stage, unit := len(s.trie), z.stage(s.trie), z.Int(1)
	if stage == nil {
		return failed
	}
	bound := z.inputs[0].trie[k].top
	if !z.cofactor {
		bound = min(bound, z.inputs[1].trie[k].top+z.inputs[2].trie[k].top)
	}
	polys, basis, lines := make([][]E, len(s.coefs)), []E{z.Neg(value), unit}, stage.varying(inputs)
	for i, c := range s.coefs {
		polys[i] = []E{c}
	}
	for changed, misses := true, 0; changed && len(basis) <= int(bound)+1; {
		x := z.draw()
		scale, image := z.At(basis, x), stage.coefficients(lines(x))
		if image == nil || z.Field.IsZero(scale) {
			if misses++; misses > 2+len(basis) {
				return failed
			}
			continue
		}
		powers := z.powers(x, uint32(len(basis)))
		changed, scale = false, z.Field.Inverse(scale)
		for i, c := range image {
			if step := z.Field.Sub(c, z.Field.Dot(polys[i], powers)); !z.Field.IsZero(step) {
				polys[i], changed = append(polys[i], make([]E, len(basis)-len(polys[i]))...), true
				z.Field.AddScaled(polys[i], z.Field.Mul(step, scale), basis)
			}
		}
		basis = z.Mul(basis, []E{z.Neg(x), unit})
	}
	return z.extended(s, polys)
}

// candidate returns what is likely the scaled gcd or cofactor. Over the rationals, it takes further primes until the coefficients settle.
func (z interpolation[E]) candidate(attempt int) (g Poly, found bool) {
	s := z.grow()
	if s.coefs == nil {
		return g, false
	}
	g = s.monomials(z.inputs[0].names, z.columns)
	if g.coefs = z.numbers(s.coefs); g.coefs == nil {
		return g, false
	}
	short := z.Field.Size().BitLen() - 8
	settled := !z.ring.Modulus.IsZero() || !slices.ContainsFunc(g.coefs, func(c number.Rat) bool { return c.BitLen() > short })
	for product := number.FromBig(z.Field.Size()); !settled; {
		attempt++
		f := dense.LargePrime(attempt)
		next := interpolation[uint64]{z.commonDivisor, imagesIn[uint64](z.ring, f, z.random), z.cofactor, z.degree}
		var coefs []uint64
		if stage := next.stage(s.trie); stage != nil {
			coefs = stage.coefficients(stage.lines([3][]uint64{next.reduced(z.inputs[0].coefs), next.reduced(z.inputs[1].coefs), next.reduced(z.inputs[2].coefs)}))
		}
		if coefs == nil {
			return g, false
		}
		inverse := f.Inverse(f.Of(product))
		settled = true
		for i, c := range coefs {
			digit := number.Int(f.Symmetric(f.Mul(f.Sub(c, f.Of(g.coefs[i])), inverse)))
			g.coefs[i], settled = g.coefs[i].Add(digit.Mul(product)), settled && digit.BitLen() < 50
		}
		product = product.Mul(number.Int(int64(f.P)))
	}
	return g.sorted(), true
}
