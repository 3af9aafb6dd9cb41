package groebner

import (
	"slices"
	"strconv"
	"strings"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
)

// This file passes commuting elements to package polynomial and back, for what needs no order: quotients, divisors and factors.

// variablePrefix starts no name of a parameter.
const variablePrefix = "\x00g"

// Variable returns the name that generator i has in a [Ring.Function].
func Variable(i int) string { return variablePrefix + strconv.Itoa(i) }

// HasGenerators reports whether one occurs in a part of a [Ring.Function].
func HasGenerators(p polynomial.Poly) bool {
	return !p.IsConstant() && strings.HasPrefix(p.Names()[0], variablePrefix)
}

// Function returns p as a rational function of the generators and the parameters, in which all of them commute.
func (r *Ring) Function(run *steps.Run, p Poly) (_ number.Rat, err error) {
	ring, names := polynomial.Ring{Modulus: r.modulus, Run: run}, make([]string, len(r.names))
	for i := range names {
		names[i] = Variable(i)
	}
	var parameters []string
	scale := number.Int(1)
	if p.HasParameters() {
		parameters = namesIn(coefficients([]Poly{p}))
		scale = p.Content().Den()
		p = r.residues(p.Scale(scale))
	}
	row, e := make([]uint32, len(names)+len(parameters)), r.zero()
	f := polynomial.FromTerms(append(names, parameters...), func(yield func(number.Rat, []uint32) bool) {
		for _, t := range p.Terms() {
			clear(row)
			if copy(row[:len(names)], t.Mono.decode(e)); !t.Coef.HasParameters() {
				yield(t.Coef, row)
				continue
			}
			num, _ := polynomial.Parts(t.Coef)
			for c, exponents := range num.Terms() {
				for j, name := range num.Names() {
					row[len(names)+slices.Index(parameters, name)] = exponents[j]
				}
				yield(c, row)
			}
		}
	})
	if scale, err = ring.Power(scale, -1); err != nil {
		return scale, err
	}
	return ring.Product(ring.Number(f), scale)
}

// Element returns a part of a [Ring.Function] as an element.
func (r *Ring) Element(run *steps.Run, p polynomial.Poly) (Poly, error) {
	var generators []int
	for _, name := range p.Names() {
		if digits, ok := strings.CutPrefix(name, variablePrefix); ok {
			i, _ := strconv.Atoi(digits)
			generators = append(generators, i)
		}
	}
	terms, e := make([]linear.Term[Monomial], 0, p.Len()), r.zero()
	add := func(c number.Rat, exponents []uint32) {
		for j, i := range generators {
			e[i] = exponents[j]
		}
		terms = append(terms, linear.Term[Monomial]{Coef: c, Mono: r.monomial(e)})
	}
	if len(generators) == len(p.Names()) {
		for c, exponents := range p.Terms() {
			add(c, exponents)
		}
	} else {
		for _, part := range p.Collect(p.Names()[:len(generators)]...) {
			add(polynomial.Ring{Modulus: r.modulus}.Number(part.Coefficient), part.Exponents)
		}
	}
	return linear.Collect(run, terms)
}

// Derivative returns the one of that order by generator i, term by term.
func (r *Ring) Derivative(run *steps.Run, p Poly, i, order int) (Poly, error) {
	var terms []linear.Term[Monomial]
	for _, t := range p.Terms() {
		e := t.Mono.exponents()
		if int(e[i]) < order {
			continue
		} else if err := run.Reserve(float64(order), 32); err != nil {
			return p, err
		}
		for k := 0; k < order && !t.Coef.IsZero(); k, e[i] = k+1, e[i]-1 {
			if t.Coef = t.Coef.Mul(number.Int(int64(e[i]))); !r.modulus.IsZero() {
				t.Coef, _ = t.Coef.Mod(r.modulus)
			}
			if err := run.Err(); err != nil {
				return p, err
			}
		}
		if !t.Coef.IsZero() {
			terms = append(terms, linear.Term[Monomial]{Coef: t.Coef, Mono: r.monomial(e)})
		}
	}
	return linear.FromSorted(terms), nil
}
