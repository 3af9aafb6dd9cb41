package groebner

import (
	"cmp"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
)

// byChangeOfOrder returns a basis with parameters by way of one in a graded order, if the quotient is finite and small (Faugère,
// Gianni, Lazard and Mora, 1993). Otherwise it returns nil, and has assumed nothing.
func (r *Ring) byChangeOfOrder(run *steps.Run, polys []Poly) ([]Poly, error) {
	if r.isGraded() || !r.IsCommutative() || rankOf(polys) > 1 || len(polys) < len(r.names) {
		return nil, nil
	}
	graded, moved := r.reordered(DegRevLex, nil), make([]Poly, len(polys))
	for i, p := range polys {
		moved[i] = graded.Import(p)
	}
	earlier := run.TakeAssumed()
	basis, err := graded.byBlocks(run, moved, Left, part{})
	finite := err == nil && graded.boundsQuotient(basis)
	if !finite {
		run.TakeAssumed()
	}
	for _, nonzero := range earlier {
		run.Assume(nonzero)
	}
	if !finite {
		return nil, err
	}
	return r.changeOrder(run, graded, basis)
}

// boundsQuotient reports whether a power of each generator leads an element, and those leave room for few monomials.
func (r *Ring) boundsQuotient(basis []Poly) bool {
	room, heads := 1, leads(basis)
	for x := range r.names {
		at := slices.IndexFunc(heads, func(head exponents) bool { return int(head[x]) == degree(head) })
		if at < 0 {
			return false
		} else if room *= degree(heads[at]); room > 1000 {
			return false
		}
	}
	return true
}

// changeOrder goes up through the monomials of r, and finds each whose remainder depends on those of the lower ones. That holds
// wherever the remainders of the others stay independent, which is what the product of the pivots says.
func (r *Ring) changeOrder(run *steps.Run, graded *Ring, basis []Poly) (changed []Poly, err error) {
	type (
		candidate struct {
			monomial Monomial
			value    Poly // equal to it in the quotient
		}
		row struct{ remainder, source Poly } // monic, and what it is the remainder of
	)
	var rows []row
	minor, queue := number.Int(1), []candidate{{r.monomial(r.zero()), graded.Constant(number.Int(1))}}
	for len(queue) > 0 {
		next := slices.MinFunc(queue, func(a, b candidate) int { return a.monomial.Compare(b.monomial) })
		queue = slices.DeleteFunc(queue, func(c candidate) bool { return c.monomial == next.monomial })
		e := next.monomial.exponents()
		if slices.ContainsFunc(leads(changed), func(head exponents) bool { return divides(head, e) }) {
			continue
		}
		if _, next.value, err = graded.divide(run, next.value, basis, Left, nil); err != nil {
			return nil, err
		}
		rest, source := next.value, linear.Single(number.Int(1), next.monomial)
		for _, earlier := range rows {
			c := rest.Coefficient(earlier.remainder.Lead().Mono).Neg()
			if rest, source = r.residues(rest.AddScaled(c, earlier.remainder)), r.residues(source.AddScaled(c, earlier.source)); run.Err() != nil {
				return nil, run.Err()
			}
		}
		if rest.IsZero() {
			changed = append(changed, source)
			continue
		}
		minor, rows = minor.Mul(rest.Lead().Coef), append(rows, row{r.monic(rest), r.residues(source.Scale(rest.Lead().Coef.Pow(-1)))})
		for x := range r.names {
			product, err := graded.multiple(run, r.single(x), next.value, Left)
			if err = cmp.Or(err, run.Err()); err != nil {
				return nil, err
			}
			queue = append(queue, candidate{r.monomial(plus(e, r.single(x))), product})
		}
	}
	polynomial.Assume(run, minor)
	return changed, nil
}
