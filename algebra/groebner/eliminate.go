package groebner

import (
	"fmt"
	"slices"
	"strings"

	"alg/algebra/groebner/internal/f4"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Eliminate returns the reduced basis of the part of a left ideal that is free of the generators with these numbers.
func (r *Ring) Eliminate(run *steps.Run, polys []Poly, generators []int) ([]Poly, error) {
	return r.EliminateOn(run, polys, generators, Left)
}

// EliminateOn returns the reduced basis of the part of a left, right or two-sided ideal that is free of the generators with
// these numbers. The other generators must span a subalgebra.
//
// In a quotient, the part is that in the image of the subalgebra. It is written in the remaining generators, so
// [Ring.Canonical] may bring an eliminated one back.
func (r *Ring) EliminateOn(run *steps.Run, polys []Poly, generators []int, side Side) ([]Poly, error) {
	if generators = slices.Compact(slices.Sorted(slices.Values(generators))); len(generators) == 0 {
		return r.Basis(run, polys, textbook(run, side))
	}
	block, err := r.eliminating(run, generators)
	if err != nil {
		return nil, err
	}
	free := func(e exponents) bool { return degreeIn(e, generators) == 0 }
	chosen := part{wanted: free, needed: free}
	var moved []Poly
	for _, p := range slices.Concat(r.ideal, polys) {
		moved = append(moved, block.Import(p))
	}
	// In a quotient, the subalgebra is divided by its own part of the ideal, whose leading monomials lead no element here.
	divisors, err := block.partOfBasis(run.Quiet(), moved[:len(r.ideal)], nil, Options{Side: side}, chosen, nil)
	if err != nil {
		return nil, err
	}
	m, eliminated := Module{Ring: block}, make([]Poly, len(generators))
	for i, x := range generators {
		eliminated[i] = block.Generator(x)
	}
	record := m.account(run, moved[len(r.ideal):], func(list steps.Formula) steps.Formula {
		return m.Call("eliminate", side, list, m.List(eliminated))
	})
	if record != nil {
		run.Record(steps.Step{Rule: "elimination order", Note: "a monomial with " + r.listed(generators, " or ") + " is higher than all without"})
	}
	basis, err := block.partOfBasis(run, moved, nil, textbook(run, side), chosen, record)
	if err != nil {
		return nil, err
	}
	basis = withoutMultiples(basis, divisors)
	for i, p := range basis {
		basis[i] = r.Import(p)
	}
	if record != nil {
		note := "the list is a Gröbner basis, so its elements without " + r.listed(generators, " and ") + " are a basis of that part of the ideal"
		if len(divisors) > 0 {
			note += "; the relations of the quotient are left out"
		}
		record.finish("elimination theorem", note, basis)
	}
	return basis, nil
}

func degreeIn(e exponents, generators []int) (d int) {
	for _, x := range generators {
		d += int(e[x])
	}
	return d
}

// inequality is the leading monomial of a relation, with another that an order must keep below it.
type inequality struct{ lead, lower exponents }

// eliminating returns r without its ideal, in an admissible order that first compares these generators.
//
// It compares their total degree if the relations allow that. Until they do, it puts first a single generator that they allow.
// A comparison only settles inequalities, so no choice spoils a later one, and the order of r settles the rest.
func (r *Ring) eliminating(run *steps.Run, generators []int) (*Ring, error) {
	if i := slices.IndexFunc(generators, func(x int) bool { return x < 0 || x >= len(r.names) }); i >= 0 {
		return nil, fmt.Errorf("no generator has the number %d", generators[i])
	}
	open, err := r.inequalities(generators)
	if err != nil {
		return nil, err
	}
	allowed := func(block ...int) bool {
		return !slices.ContainsFunc(open, func(q inequality) bool { return degreeIn(q.lower, block) > degreeIn(q.lead, block) })
	}
	var first []f4.Criterion
	rest := slices.Clone(generators)
	for !allowed(rest...) {
		at := slices.IndexFunc(rest, func(x int) bool { return run.Err() == nil && allowed(x) })
		if err := run.Err(); err != nil {
			return nil, err
		} else if at < 0 {
			return nil, r.inadmissible(rest)
		}
		x := rest[at]
		open = slices.DeleteFunc(open, func(q inequality) bool { return q.lower[x] < q.lead[x] })
		first, rest = append(first, f4.Criterion{Entries: []int{x}}), slices.Delete(rest, at, at+1)
	}
	next := *r
	next.criteria = slices.Insert(r.order.criteria(len(r.names), rest), 1, first...)
	next.relations, next.ideal, next.products = map[[2]int]Poly{}, nil, &products{}
	for pair, p := range r.relations {
		next.relations[pair] = next.Import(p)
	}
	return &next, nil
}

// inequalities returns those of the relations, or says why the generators other than these span no subalgebra.
func (r *Ring) inequalities(generators []int) (all []inequality, err error) {
	for pair := range number.Subsets(len(r.names), 2) {
		i, j := pair[0], pair[1]
		if r.commute(j, i) {
			continue
		}
		terms := r.relations[[2]int{j, i}].Terms()
		for _, t := range terms[1:] {
			q := inequality{terms[0].Mono.exponents(), t.Mono.exponents()}
			at := slices.IndexFunc(generators, func(x int) bool { return q.lower[x] > 0 })
			if at >= 0 && degreeIn(q.lead, generators) == 0 {
				where := ""
				if r.IsQuotient() {
					where = " before the quotient is taken"
				}
				return nil, fmt.Errorf("the remaining generators span no subalgebra%s: the value of %s*%s holds %s", where, r.names[j], r.names[i], r.names[generators[at]])
			}
			all = append(all, q)
		}
	}
	return all, nil
}

func (r *Ring) listed(generators []int, gap string) string {
	names := make([]string, len(generators))
	for i, x := range generators {
		names[i] = r.names[x]
	}
	return strings.Join(names, gap)
}

func (r *Ring) inadmissible(generators []int) error {
	return fmt.Errorf("the relations admit no order that eliminates %s, by degree or one generator after another", r.listed(generators, ", "))
}
