package groebner

import (
	"math/bits"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
)

// Inverse returns the two-sided inverse of p, and reports whether the ring has one. With parameters it assumes only that the
// denominators of the result do not vanish, since elsewhere the product with p stays 1.
func (r *Ring) Inverse(run *steps.Run, p Poly) (inverse Poly, found bool, err error) {
	if p, err = r.Canonical(run, p); err != nil || p.IsZero() {
		return p, false, err
	}
	before := run.TakeAssumed()
	inverse, found, err = r.invert(run.Quiet(), p)
	run.TakeAssumed()
	for _, f := range before {
		run.Assume(f)
	}
	if found && err == nil && inverse.HasParameters() {
		polynomial.Assume(run, inverse.Content().Den())
	}
	return inverse, found, err
}

// invert keeps p*cofactor == rest while it simplifies the rest, which is invertible just if p is.
func (r *Ring) invert(run *steps.Run, p Poly) (Poly, bool, error) {
	if r.IsQuotient() || r.Blades() == 0 {
		return r.inverseByBasis(run, p)
	}
	cofactor := r.Constant(number.Int(1))
	if r.modulus.IsZero() {
		cofactor = r.Constant(p.Content().Pow(-1))
	}
	rest := p.Scale(cofactor.Lead().Coef)
	for !rest.IsZero() && rest.Lead().Mono.Degree() > 0 {
		factor, product, found, err := r.simplifier(run, rest)
		if err == nil && !found {
			factor, product, err = r.adjugate(run, rest)
		}
		if err == nil {
			cofactor, err = r.times(run, cofactor, factor)
		}
		if err != nil {
			return p, false, err
		}
		rest = product
	}
	if rest.IsZero() {
		return rest, false, nil
	}
	inverse, err := linear.Map(run, cofactor, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
		out.Add(t.Coef.Quo(rest.Lead().Coef), t.Mono)
		return run.Err()
	})
	return r.residues(inverse), err == nil, err
}

// simplifier looks for a factor whose product with p is simpler than p. It tries the images of p under maps that keep or reverse
// products, which are invertible if p is. One step inverts a versor, and a few any element in up to four dimensions (Hitzer and
// Sangwine 2017). Negating one generator of an orthogonal basis halves the span of blades that commute.
func (r *Ring) simplifier(run *steps.Run, p Poly) (factor, product Poly, found bool, err error) {
	reversed, err := r.Reverse(run, p)
	if err != nil {
		return p, p, false, err
	}
	images := []Poly{reversed, r.Involute(reversed), r.Involute(p)}
	span := r.bladeSpan(p)
	for i := 0; i < len(span) && r.diagonal; i++ {
		generator := span[i] & -span[i]
		with := p.Filter(func(m Monomial) bool { return r.bladeOf(m.exponents())&generator != 0 })
		images = append(images, r.residues(p.AddScaled(number.Int(-2), with)))
	}
	for i, image := range images {
		if slices.ContainsFunc(images[:i], image.Equal) {
			continue
		}
		if product, err = r.times(run, p, image); err != nil {
			return p, p, false, err
		}
		rank := len(r.bladeSpan(product))
		if product.IsZero() || rank < len(span) || rank == len(span) && 4*product.Len() <= 3*p.Len() {
			return image, product, true, nil
		}
	}
	// A scalar plus something whose square is a scalar.
	factor = r.residues(r.Grade(p, 0).Scale(number.Int(2)).Sub(p))
	product, err = r.times(run, p, factor)
	return factor, product, err == nil && (product.IsZero() || product.Lead().Mono.Degree() == 0), err
}

// bladeSpan returns a basis, with different lowest generators, of the group that the blades of p generate up to scalars.
func (r *Ring) bladeSpan(p Poly) (basis []uint64) {
	var pivots [MaxBlades + 1]uint64
	for _, t := range p.Terms() {
		blade := r.bladeOf(t.Mono.exponents())
		for pivots[bits.TrailingZeros64(blade)] != 0 {
			blade ^= pivots[bits.TrailingZeros64(blade)]
		}
		if blade != 0 {
			pivots[bits.TrailingZeros64(blade)], basis = blade, append(basis, blade)
		}
	}
	return basis
}

func (r *Ring) hasCommuting(p Poly) bool {
	return len(r.names) > r.Blades() && slices.ContainsFunc(p.Terms(), func(t linear.Term[Monomial]) bool {
		return t.Mono.Degree() > bits.OnesCount64(r.bladeOf(t.Mono.exponents()))
	})
}

// times is the product. Where the monomials are blades alone, it sums by their bits and makes each monomial once.
func (r *Ring) times(run *steps.Run, p, q Poly) (Poly, error) {
	if r.hasCommuting(p) || r.hasCommuting(q) {
		return r.multiply(run, p, q)
	}
	right := make([]uint64, q.Len())
	for j, t := range q.Terms() {
		right[j] = r.bladeOf(t.Mono.exponents())
	}
	sums := map[uint64]number.Rat{}
	add := func(c number.Rat, blade uint64) { sums[blade] = sums[blade].Add(c) }
	for _, s := range p.Terms() {
		left := r.bladeOf(s.Mono.exponents())
		for j, t := range q.Terms() {
			r.bladeProduct(run, s.Coef.Mul(t.Coef), left, right[j], add)
			if err := run.Err(); err != nil {
				return p, err
			}
		}
	}
	var out linear.Builder[Monomial]
	for blade, c := range sums {
		out.Add(c, r.withBlade(r.zero(), blade))
	}
	product, err := out.Sum(run)
	return r.residues(product), err
}

// adjugate returns a factor whose product with p is a constant, which is 0 just if p has no inverse.
func (r *Ring) adjugate(run *steps.Run, p Poly) (factor, product Poly, err error) {
	switch {
	case r.hasCommuting(p):
		inverse, found, err := r.inverseByBasis(run, p)
		if found {
			product = r.Constant(number.Int(1))
		}
		return inverse, product, err
	case r.modulus.IsZero():
		return r.adjugateByRelation(run, p)
	}
	return r.adjugateByElimination(run, p)
}

// inverseByBasis finds a left inverse, which in a Noetherian ring is a right inverse too.
func (r *Ring) inverseByBasis(run *steps.Run, p Poly) (Poly, bool, error) {
	cofactors, found, err := r.Lift(run, r.Constant(number.Int(1)), []Poly{p}, 1)
	if !found || err != nil {
		return Poly{}, false, err
	}
	return cofactors[0], true, nil
}

// adjugateByRelation finds the linear relations among the powers of p, which are the multiples of its minimal polynomial.
// That has a constant term just if p is invertible. The powers stay among the products of the blades of p.
func (r *Ring) adjugateByRelation(run *steps.Run, p Poly) (factor, product Poly, err error) {
	powers := []Poly{r.Constant(number.Int(1)), p}
	for k := 2; ; k++ {
		next, err := r.times(run, powers[k-1], p)
		if err != nil {
			return p, p, err
		}
		if powers = append(powers, next); k%max(1<<bits.Len(uint(k))/8, 1) != 0 { // four tries each time the degree doubles
			continue
		}
		relations, err := linear.Relations(run, powers)
		if err != nil {
			return p, p, err
		} else if len(relations) == 0 {
			continue
		}
		i := slices.IndexFunc(relations, func(c []number.Rat) bool { return !c[0].IsZero() })
		if i < 0 {
			return Poly{}, Poly{}, nil
		}
		var out linear.Builder[Monomial]
		for j, c := range relations[i][1:] {
			out.AddScaled(c, powers[j])
		}
		factor, err = out.Sum(run)
		return factor, r.Constant(relations[i][0].Neg()), err
	}
}

// adjugateByElimination keeps p, p^2, ... in echelon form, each row with its quotient by p, until a row is a constant or 0.
// It is for prime fields, where the entries do not grow.
func (r *Ring) adjugateByElimination(run *steps.Run, p Poly) (factor, product Poly, err error) {
	type row struct{ factor, product Poly }
	pivots := map[Monomial]row{}
	for factor = r.Constant(number.Int(1)); ; factor = product {
		if product, err = r.times(run, p, factor); err != nil {
			return p, p, err
		}
		for !product.IsZero() && run.Err() == nil {
			pivot, found := pivots[product.Lead().Mono]
			if !found {
				break
			}
			c, _ := product.Lead().Coef.Quo(pivot.product.Lead().Coef).Neg().Mod(r.modulus)
			factor, product = r.residues(factor.AddScaled(c, pivot.factor)), r.residues(product.AddScaled(c, pivot.product))
		}
		if run.Err() != nil || product.IsZero() || product.Lead().Mono.Degree() == 0 {
			return factor, product, run.Err()
		}
		pivots[product.Lead().Mono] = row{factor, product}
	}
}
