package groebner

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sync"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// WithRelations returns the G-algebra on the generators of a polynomial ring in which, for each key {j, i} with j > i, the
// product of generators j and i is the given polynomial. It checks the ordering and the nondegeneracy condition.
func (r *Ring) WithRelations(run *steps.Run, relations map[[2]int]Poly) (*Ring, error) {
	free := *r
	free.relations = relations
	g := free.reordered(r.order, nil)
	if err := g.checkOrdering(); err != nil {
		return nil, err
	}
	g.assumeLeads(run)
	for triple := range number.Subsets(len(g.names), 3) {
		i, j, k := triple[0], triple[1], triple[2]
		if g.commute(j, i) && g.commute(k, j) && g.commute(k, i) {
			continue
		}
		var sides [2]Poly
		var err error
		for n, inner := range [2][2]int{{k, j}, {j, i}} {
			if sides[n], err = g.Mul(run, g.Generator(inner[0]), g.Generator(inner[1])); err != nil {
				return nil, err
			}
		}
		left, errLeft := g.Mul(run, sides[0], g.Generator(i))
		right, errRight := g.Mul(run, g.Generator(k), sides[1])
		if err := cmp.Or(errLeft, errRight); err != nil {
			return nil, err
		}
		if !left.Equal(right) {
			return nil, fmt.Errorf("the nondegeneracy condition fails for the triple %s, %s, %s: (%[3]s*%[2]s)*%[1]s and %[3]s*(%[2]s*%[1]s) differ by %[4]v",
				g.names[i], g.names[j], g.names[k], g.residues(left.Sub(right)))
		}
	}
	return g, nil
}

func (r *Ring) commute(j, i int) bool {
	_, related := r.relations[[2]int{j, i}]
	return !related
}

func (r *Ring) checkOrdering() error {
	for pair := range number.Subsets(len(r.names), 2) {
		i, j := pair[0], pair[1]
		if p := r.relations[[2]int{j, i}]; !r.commute(j, i) && (p.IsZero() || p.Lead().Mono != r.monomial(plus(r.single(i), r.single(j)))) {
			return fmt.Errorf("the ordering condition fails for %s*%s: its value must lead with a multiple of %[2]s*%[1]s", r.names[j], r.names[i])
		}
	}
	return nil
}

// Weyl returns the Weyl algebra on the names and, with d before each, their derivations.
func Weyl(names []string, order Order, modulus number.Rat) (*Ring, error) {
	all := slices.Clone(names)
	for _, name := range names {
		all = append(all, "d"+name)
	}
	r, err := Polynomials(all, order, modulus)
	if err != nil {
		return nil, err
	}
	r.relations = map[[2]int]Poly{}
	for i := range names {
		r.relations[[2]int{len(names) + i, i}] = r.term(plus(r.single(i), r.single(len(names)+i))).Add(r.Constant(number.Int(1)))
	}
	return r, nil
}

// products holds those of pairs of monomials. The lock lets a ring be used while a stopped computation is still winding down.
type products struct {
	lock  sync.Mutex
	known map[[2]Monomial]Poly
}

func (ps *products) get(key [2]Monomial) (Poly, bool) {
	ps.lock.Lock()
	defer ps.lock.Unlock()
	p, known := ps.known[key]
	return p, known
}

func (ps *products) put(key [2]Monomial, p Poly) {
	ps.lock.Lock()
	defer ps.lock.Unlock()
	if ps.known == nil {
		ps.known = map[[2]Monomial]Poly{}
	}
	ps.known[key] = p
}

// maxReordered bounds the depth of the recursion in a product.
const maxReordered = 100_000

// addProduct adds c times the product of two monomials of a G-algebra.
func (r *Ring) addProduct(run *steps.Run, out *linear.Builder[Monomial], c number.Rat, a, b exponents) error {
	n, ordered := len(r.names), true
	for pair := range r.relations {
		ordered = ordered && (a[pair[0]] == 0 || b[pair[1]] == 0)
	}
	if ordered {
		out.Add(c, r.monomial(plus(a, b)))
		return nil
	}
	if degree(a)+degree(b) > maxReordered {
		return errors.New("the degree is over the limit of 100,000 for generators that do not commute")
	}
	component := int(a[n] + b[n])
	a, b = append(slices.Clone(a[:n]), 0), append(slices.Clone(b[:n]), 0)
	key := [2]Monomial{r.monomial(a), r.monomial(b)}
	product, known := r.products.get(key)
	if !known {
		var err error
		if product, err = r.reorder(run, a, b); err != nil {
			return err
		}
		r.products.put(key, product)
	}
	if component > 0 {
		product = r.inComponent(product, component)
	}
	out.AddScaled(c, product)
	return nil
}

// reorder takes the last generator off a, or if that is all of a, passes it over the first generator of b. It ends by the
// ordering condition.
func (r *Ring) reorder(run *steps.Run, a, b exponents) (Poly, error) {
	j := len(a) - 1
	for a[j] == 0 {
		j--
	}
	if degree(a) > 1 {
		inner, err := r.multiply(run, r.Generator(j), r.term(b))
		if err != nil {
			return inner, err
		}
		return r.multiply(run, r.term(minus(a, r.single(j))), inner)
	}
	i := slices.IndexFunc(b, func(x uint32) bool { return x > 0 })
	swapped, related := r.relations[[2]int{j, i}]
	if !related {
		swapped = r.term(plus(r.single(i), r.single(j)))
	}
	return r.multiply(run, swapped, r.term(minus(b, r.single(i))))
}
