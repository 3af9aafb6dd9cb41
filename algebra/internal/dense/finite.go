package dense

import (
	"math"
	"math/big"
	"math/rand/v2"
)

// IsSquareFree reports whether no factor of a is repeated.
func (r Ring[E]) IsSquareFree(a []E) bool { return len(r.GCD(a, r.Derivative(a))) == 1 }

// SquareFree writes a polynomial over a prime field, which is not 0, as a constant times powers of monic, squarefree and coprime ones.
func (r Ring[E]) SquareFree(a []E) (powers []Power[E]) {
	for a, scale := r.Monic(a), 1; len(a) > 1; {
		rest := r.GCD(a, r.Derivative(a))
		for part, k := r.Quo(a, rest), 1; len(part) > 1; k++ {
			repeated := r.GCD(part, rest)
			if len(repeated) < len(part) {
				powers = append(powers, Power[E]{r.Quo(part, repeated), k * scale})
			}
			part, rest = repeated, r.Quo(rest, repeated)
		}
		if a = nil; len(rest) > 1 { // it is a p-th power
			p := int(r.Field.Characteristic().Int64())
			for i := 0; i < len(rest); i += p {
				a = append(a, rest[i])
			}
			scale *= p
		}
	}
	return powers
}

// Factor returns the monic irreducible factors of a polynomial over a prime field, which is not 0.
func (r Ring[E]) Factor(a []E) (powers []Power[E]) {
	for _, part := range r.SquareFree(a) {
		for _, factor := range r.Split(part.Base) {
			powers = append(powers, Power[E]{factor, part.Exponent})
		}
	}
	return powers
}

// Split returns the monic irreducible factors of a squarefree polynomial that is no constant.
func (r Ring[E]) Split(a []E) [][]E {
	if f, ok := any(r.Field).(*Word); ok && f.P == 2 && len(a) <= maxBerlekamp {
		return any(packBits(any(a).([]uint64)).split(r.Poll)).([][]E)
	}
	return r.splitParts(r.distinctDegrees(r.Monic(a)))
}

func (r Ring[E]) splitParts(parts []Power[E]) (factors [][]E) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, part := range parts {
		factors = r.equalDegrees(factors, part.Base, nil, part.Exponent, random)
	}
	return factors
}

// Roots returns the distinct roots of a polynomial that is not 0, in no order.
func (r Ring[E]) Roots(a []E) (roots []E) {
	if len(a) == 1 {
		return nil
	}
	if a = r.GCD(a, r.Sub(r.Modulo(a).Pow(r.variable(), r.Field.Size()), r.variable())); len(a) > 1 {
		for _, factor := range r.splitParts([]Power[E]{{a, 1}}) {
			roots = append(roots, r.Neg(factor[0]))
		}
	}
	return roots
}

func (r Ring[E]) variable() []E { return []E{r.Int(0), r.Int(1)} }

// frobenius returns the map that raises a residue to the size of the field, given the image of the variable.
func (m Residues[E]) frobenius(image []E, uses int) func([]E) []E {
	if q := m.ring.Field.Size(); q.BitLen() <= 4 {
		return func(a []E) []E { return m.Pow(a, q) }
	}
	return m.substitution(image, uses)
}

// distinctDegrees parts a monic squarefree polynomial into the products of its factors of each degree, which stands as the exponent.
// It takes baby steps and giant steps through the powers of Frobenius's map (Kaltofen and Shoup 1998).
func (r Ring[E]) distinctDegrees(a []E) (parts []Power[E]) {
	if len(a) == 2 {
		return []Power[E]{{a, 1}}
	}
	m, stride := r.Modulo(a), int(math.Sqrt(float64(len(a)/2)))
	babies, giant := [][]E{r.variable()}, m.Pow(r.variable(), r.Field.Size())
	for next := m.frobenius(giant, stride); len(babies) < stride; giant = next(giant) {
		babies = append(babies, giant)
	}
	var leap func([]E) []E
	first := giant
	for done := 0; 2*(done+1) < len(a); done += stride {
		if 4*len(a) < 3*len(m.modulus) { // enough has been split off to pay for new tables
			m, leap = r.Modulo(a), nil
			first, giant = m.Reduce(first), m.Reduce(giant)
			for i := range babies {
				babies[i] = m.Reduce(babies[i])
			}
		}
		if done > 0 {
			if leap == nil {
				leap = m.substitution(first, max(1, (len(a)/2-done)/stride))
			}
			giant = leap(giant)
		}
		product := []E{r.Int(1)}
		for _, baby := range babies {
			product = m.Mul(product, r.Sub(giant, baby))
		}
		found := r.GCD(a, product)
		a = r.Quo(a, found)
		for degree := done + 1; len(found) > 1; degree++ {
			if len(found) <= 2*degree {
				parts = append(parts, Power[E]{found, len(found) - 1})
				break
			}
			if part := r.GCD(found, r.Sub(giant, babies[done+stride-degree])); len(part) > 1 {
				parts, found = append(parts, Power[E]{part, degree}), r.Quo(found, part)
			}
		}
	}
	if len(a) > 1 {
		parts = append(parts, Power[E]{a, len(a) - 1})
	}
	return parts
}

// equalDegrees appends the factors of a, which all have one degree (Cantor and Zassenhaus 1981). The trace of a random residue is a
// constant modulo each, and half of the constants are squares, or in characteristic 2 have the trace 0. The image of the variable under
// Frobenius's map is that modulo a multiple of a, or nil.
func (r Ring[E]) equalDegrees(factors [][]E, a, image []E, degree int, random *rand.Rand) [][]E {
	if len(a) == degree+1 {
		return append(factors, a)
	}
	m, q := r.Modulo(a), r.Field.Size()
	var next func([]E) []E
	if degree > 1 {
		if image == nil {
			image = m.Pow(r.variable(), q)
		}
		image = m.Reduce(image)
		next = m.frobenius(image, degree)
	}
	for {
		term := make([]E, len(a)-1)
		for i := range term {
			term[i] = r.Field.Random(random)
		}
		term = r.Trim(term)
		trace := term
		for range degree - 1 {
			term = next(term)
			trace = r.Add(trace, term)
		}
		if term = trace; q.Bit(0) == 1 {
			trace = r.Sub(m.Pow(trace, new(big.Int).Rsh(q, 1)), []E{r.Int(1)})
		}
		for i := 2; q.Bit(0) == 0 && i < q.BitLen(); i++ {
			term = m.Mul(term, term)
			trace = r.Add(trace, term)
		}
		if part := r.GCD(a, trace); 1 < len(part) && len(part) < len(a) {
			return r.equalDegrees(r.equalDegrees(factors, part, image, degree, random), r.Quo(a, part), image, degree, random)
		}
	}
}
