package ricci

import (
	"fmt"

	"alg/algebra/linear"
	"alg/algebra/steps"
)

// identity is three monomials whose sum is 0.
type identity struct {
	terms  [3]Monomial
	second bool // it is the second Bianchi identity, and not the cyclic one
}

func (id identity) sum() (p Poly) {
	for _, m := range id.terms {
		p = p.Add(one(m))
	}
	return p
}

// identitiesOf returns those whose first term is a monomial, up to the order of its derivatives.
func identitiesOf(m Monomial) (all []identity) {
	factors := m.Factors()
	for v, f := range factors {
		turn := func(f Factor, i, j, k int) {
			id := identity{second: k > 3}
			for n := range id.terms {
				id.terms[n], f = monomial(replaced(factors, v, f)), f.with(i, f.Indices[j], j, f.Indices[k], k, f.Indices[i])
			}
			all = append(all, id)
		}
		if f.Symmetry == Riemann {
			turn(f, 1, 2, 3)
		}
		for k := 4; k < len(f.Indices) && f.Symbol == Curvature; k++ {
			innermost := f.with(4, f.Indices[k], k, f.Indices[4])
			turn(innermost, 0, 1, 4)
			turn(innermost, 2, 3, 4)
		}
	}
	return all
}

// class is the sorted monomials that Bianchi's identities link, with those solved. They all have one multigraph.
type class struct {
	columns
	*echelon
	identities []identity
}

// classOf returns that of a sorted monomial.
func (b *basics) classOf(run *steps.Run, m Monomial) (*class, error) {
	if c := b.classes[m]; c != nil {
		return c, nil
	}
	c, queue, met := &class{}, []Monomial{m}, map[Monomial]bool{m: true}
	relations := []Poly{one(m)} // the first only gives m its column
	var seen linear.Set[Monomial]
	for i := 0; i < len(queue); i++ {
		if i%1024 == 1023 {
			run.Report(fmt.Sprintf("Bianchi's identities: %d of %d monomials", i, len(queue)))
		}
		for _, id := range identitiesOf(queue[i]) {
			relation := one(queue[i])
			for _, term := range id.terms[1:] {
				s, err := sorted(run, term)
				if err != nil {
					return nil, err
				}
				if relation = relation.Add(linear.Single(s.sign, s.form)); !s.sign.IsZero() && !met[s.form] {
					met[s.form], queue = true, append(queue, s.form)
				}
			}
			if !relation.IsZero() && seen.Add(relation.Primitive()) {
				relations, c.identities = append(relations, relation), append(c.identities, id)
			}
		}
	}
	c.columns = newColumns(relations, nil)
	rows := make([]row, len(c.identities))
	for i := range rows {
		rows[i] = c.row(relations[i+1])
	}
	var err error
	if c.echelon, err = newEchelon(run, rows); err != nil {
		return nil, err
	}
	for _, member := range c.monomials {
		b.classes[member] = c
	}
	return c, nil
}
