// Package groebner computes Gröbner bases in commutative polynomial rings, G-algebras, their quotients, and Grassmann and
// Clifford algebras, over the rationals and prime fields. It follows Abłamowicz, "Computation of non-commutative Gröbner
// bases in Grassmann and Clifford algebras".
//
// All these algebras have ordered monomials as a basis, and a product of two leads with the sum of their exponents, unless
// both hold the same anticommuting generator. So one [Ring] type serves, and two engines work in all of them: Buchberger's
// algorithm, which has a trace, and F4.
package groebner

import (
	"errors"
	"fmt"
	"slices"

	"alg/algebra/groebner/internal/f4"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Poly is an element of a ring, or of a free module over it. Its coefficients are taken modulo a prime only by the
// methods of [Ring]; after a method of Poly itself, call [Ring.Canonical].
type Poly = linear.Sum[Monomial]

// The limits of a ring.
const (
	MaxGenerators = 1000
	MaxBlades     = 64 // anticommuting generators
	MaxDegree     = 1_000_000_000
)

// ErrDegree is the error of a monomial past [MaxDegree].
var ErrDegree = errors.New("the degree is over the limit of 1,000,000,000")

// Ring is an algebra with a monomial order. It remembers products.
type Ring struct {
	names    []string
	order    Order
	criteria []f4.Criterion
	modulus  number.Rat // 0 for the rationals

	relations map[[2]int]Poly // for j > i, the product of generators j and i, if they do not commute
	form      [][]number.Rat  // of the anticommuting generators, which come first
	diagonal  bool
	ideal     []Poly // the two-sided basis by which the algebra is divided

	products *products
}

// Polynomials returns the commutative ring over the rationals, or for a positive modulus over that prime field.
func Polynomials(names []string, order Order, modulus number.Rat) (*Ring, error) {
	switch {
	case len(names) > MaxGenerators:
		return nil, errors.New("the number of generators is over the limit of 1000")
	case len(slices.Compact(slices.Sorted(slices.Values(names)))) < len(names):
		return nil, errors.New("a generator is named twice")
	case modulus.BitLen() > 2048:
		return nil, errors.New("the modulus is over the limit of 2048 bits")
	case !modulus.IsZero() && (!modulus.IsInt() || !modulus.Big().Num().ProbablyPrime(20)):
		return nil, fmt.Errorf("the modulus %v is not a prime", modulus)
	}
	return &Ring{names: names, order: order, criteria: order.criteria(len(names), nil), modulus: modulus, products: &products{}}, nil
}

// Names returns the names of the generators. The caller must not change them.
func (r *Ring) Names() []string { return r.names }

// Blades returns the number of anticommuting generators.
func (r *Ring) Blades() int { return len(r.form) }

// Modulus returns the characteristic.
func (r *Ring) Modulus() number.Rat { return r.modulus }

// IsQuotient reports whether the ring is divided by an ideal.
func (r *Ring) IsQuotient() bool { return r.ideal != nil }

// IsCommutative reports whether the ring is a polynomial ring or a quotient of one.
func (r *Ring) IsCommutative() bool { return len(r.relations) == 0 && len(r.form) == 0 }

func (r *Ring) zero() exponents { return make(exponents, len(r.names)+1) }

func (r *Ring) single(i int) exponents {
	e := r.zero()
	e[i] = 1
	return e
}

func (r *Ring) term(e exponents) Poly { return linear.Single(number.Int(1), r.monomial(e)) }

// Generator returns generator i, not yet reduced in a quotient.
func (r *Ring) Generator(i int) Poly { return r.term(r.single(i)) }

// Constant returns c, not yet reduced.
func (r *Ring) Constant(c number.Rat) Poly { return linear.Single(c, r.monomial(r.zero())) }

// residues takes the coefficients between -p/2 and p/2. No denominator may be a multiple of p.
func (r *Ring) residues(p Poly) Poly {
	if r.modulus.IsZero() || r.isReduced(p) {
		return p
	}
	terms := make([]linear.Term[Monomial], 0, p.Len())
	for _, t := range p.Terms() {
		if t.Coef, _ = t.Coef.Mod(r.modulus); !t.Coef.IsZero() {
			terms = append(terms, t)
		}
	}
	return linear.FromSorted(terms)
}

// isReduced reports whether the coefficients are words that the modulus, a word too, leaves as they are.
func (r *Ring) isReduced(p Poly) bool {
	modulus, ok := r.modulus.Int64()
	for i := 0; i < p.Len() && ok; i++ {
		c, small := p.Terms()[i].Coef.Int64()
		ok = small && -(modulus-1)/2 <= c && c <= modulus/2
	}
	return ok
}

// Canonical returns p with its coefficients reduced modulo the prime, and in a quotient reduced by the ideal.
func (r *Ring) Canonical(run *steps.Run, p Poly) (Poly, error) {
	for i, check := 0, !r.modulus.IsZero() && !r.isReduced(p); check && i < p.Len(); i++ {
		if _, ok := p.Terms()[i].Coef.Mod(r.modulus); !ok {
			return p, fmt.Errorf("division by zero: %v is 0 here", r.modulus)
		}
	}
	if p = r.residues(p); r.ideal == nil {
		return p, nil
	}
	_, p, err := r.divide(run, p, r.idealFor(p), Left, nil)
	return p, err
}

// idealFor returns the basis of the ideal in each component that the polynomials reach.
func (r *Ring) idealFor(polys ...Poly) []Poly {
	rank := 1
	for _, p := range polys {
		if !p.IsZero() {
			rank = max(rank, p.Terms()[p.Len()-1].Mono.Component()+1)
		}
	}
	var all []Poly
	for c := range rank {
		for _, p := range r.ideal {
			all = append(all, r.inComponent(p, c))
		}
	}
	return all
}

func (r *Ring) inComponent(p Poly, c int) Poly {
	return r.convert(p, func(e exponents) exponents { e[len(e)-1] = uint32(c); return e })
}

// convert moves the terms of p, from any ring, into r.
func (r *Ring) convert(p Poly, move func(exponents) exponents) Poly {
	var out linear.Builder[Monomial]
	for _, t := range p.Terms() {
		e := t.Mono.exponents()
		if move != nil {
			e = move(e)
		}
		out.Add(t.Coef, r.monomial(e))
	}
	sum, _ := out.Sum(nil) // a nil run never fails
	return sum
}

// Import returns an element of a ring with the same generators, with its monomials taken as they are written.
func (r *Ring) Import(p Poly) Poly { return r.convert(p, nil) }

// Vector returns the element of a free module with these entries.
func (r *Ring) Vector(entries ...Poly) (v Poly) {
	for c, p := range entries {
		v = v.Add(r.inComponent(p, c))
	}
	return v
}

// Entries returns the entries of v from one component up to another.
func (r *Ring) Entries(v Poly, from, to int) []Poly {
	entries := make([]Poly, to-from)
	for c := range entries {
		entries[c] = r.inComponent(v.Filter(func(m Monomial) bool { return m.Component() == from+c }), 0)
	}
	return entries
}

// reordered returns the same algebra in another order, which may first count the degree in some generators.
func (r *Ring) reordered(order Order, eliminated []int) *Ring {
	next := *r
	next.order, next.criteria, next.products = order, order.criteria(len(r.names), eliminated), &products{}
	next.relations, next.ideal = map[[2]int]Poly{}, nil
	for pair, p := range r.relations {
		next.relations[pair] = next.Import(p)
	}
	for _, p := range r.ideal {
		next.ideal = append(next.ideal, next.Import(p))
	}
	return &next
}

func (r *Ring) monic(p Poly) Poly {
	if p.IsZero() {
		return p
	}
	return r.residues(p.Scale(p.Lead().Coef.Pow(-1)))
}

// multiply is the product in the ring without its ideal. Only one factor may have components.
func (r *Ring) multiply(run *steps.Run, p, q Poly) (Poly, error) {
	if p.Len() == 1 && q.Len() == 1 && r.IsCommutative() && p.Lead().Mono.ring == r && q.Lead().Mono.ring == r {
		return r.termProduct(p.Lead(), q.Lead())
	} else if product, ok := r.packedProduct(run, p, q); ok {
		return product, nil
	}
	product, err := linear.Map(run, p, func(out *linear.Builder[Monomial], s linear.Term[Monomial]) error {
		a := s.Mono.exponents()
		for _, t := range q.Terms() {
			b := t.Mono.exponents()
			if degree(a)+degree(b) > MaxDegree {
				return ErrDegree
			}
			switch {
			case r.form != nil:
				r.addBladeProduct(run, out, s.Coef.Mul(t.Coef), a, b)
			case len(r.relations) > 0:
				if err := r.addProduct(run, out, s.Coef.Mul(t.Coef), a, b); err != nil {
					return err
				}
			default:
				out.Add(s.Coef.Mul(t.Coef), r.monomial(plus(a, b)))
			}
			if err := run.Err(); err != nil {
				return err
			}
		}
		return nil
	})
	return r.residues(product), err
}

// Mul returns p*q.
func (r *Ring) Mul(run *steps.Run, p, q Poly) (Poly, error) {
	product, err := r.multiply(run, p, q)
	if err != nil {
		return product, err
	}
	return r.Canonical(run, product)
}
