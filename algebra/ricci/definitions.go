package ricci

import (
	"fmt"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// has returns an error for a tensor that does not exist in the dimension.
func (d *dimension) has(x Symbol) error {
	if x == Weyl && (d.fixed == 1 || d.fixed == 2) {
		return fmt.Errorf("there is no Weyl tensor in dimension %d", d.fixed)
	}
	return nil
}

// definition returns the Weyl or the Einstein tensor in terms of the curvature, with its free indices in order.
func (d *dimension) definition(x Symbol) (p Poly) {
	const h, k = FirstDummy, FirstDummy + 1
	g := func(a, b int) Factor { return Factor{Metric, []int{min(a, b), max(a, b)}} }
	ricci := func(a, b int) Factor { return Factor{Curvature, []int{h, a, h, b}} }
	scalar := Factor{Curvature, []int{h, k, h, k}}
	add := func(c number.Rat, factors ...Factor) { p = p.Add(linear.Single(c, join(components(factors)))) }
	if x == Einstein {
		add(unit, ricci(0, 1))
		add(number.Int(-2).Pow(-1), scalar, g(0, 1))
		return p
	}
	add(unit, Factor{Curvature, []int{0, 1, 2, 3}})
	for turn, order := range [][4]int{{0, 1, 2, 3}, {0, 1, 3, 2}} {
		a, b, c, e, coef := order[0], order[1], order[2], order[3], number.Parity(turn).Quo(d.n.Sub(number.Int(2)))
		add(coef.Neg(), g(a, c), ricci(b, e))
		add(coef.Neg(), g(b, e), ricci(a, c))
		add(coef.Quo(d.n.Sub(unit)), scalar, g(a, c), g(b, e))
	}
	return p
}

func isDefined(f Factor) bool { return f.Symbol == Weyl || f.Symbol == Einstein }

func (d *dimension) definitionOf(f Factor) (image, bool) {
	if !isDefined(f) {
		return image{}, false
	}
	return image{d.definition(f.Symbol), f.Indices[:f.Rank], f.Indices[f.Rank:]}, true
}

// writeOut replaces the Weyl and Einstein tensors one factor at a time, and collects in between.
func (d *dimension) writeOut(dv *derivation, p Poly) (Poly, error) {
	for _, x := range [...]Symbol{Weyl, Einstein} {
		holds := func(m Monomial) bool {
			return slices.ContainsFunc(m.Factors(), func(f Factor) bool { return f.Symbol == x })
		}
		for terms := p.Filter(holds); !terms.IsZero(); terms = p.Filter(holds) {
			by, err := linear.Map(dv.run, terms, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
				first := true
				image, err := d.replace(dv.run, one(t.Mono), func(f Factor) (image, bool) {
					if f.Symbol != x || !first {
						return image{}, false
					}
					first = false
					return d.definitionOf(f)
				})
				if err == nil {
					image, err = prenormal(dv.run, image)
				}
				out.AddScaled(t.Coef, image)
				return err
			})
			if err != nil {
				return p, err
			}
			if p = p.Sub(terms).Add(by); dv.run.Tracing() {
				dv.definition(x, d.definition(x), terms, by)
			}
		}
	}
	return p, nil
}

// definition records its use, with indices of its own.
func (d *derivation) definition(x Symbol, value, old, by Poly) {
	free := []string{"a", "b", "c", "d"}[:x.Rank]
	left := one(monomial([]Factor{{x, identityOrder(int(x.Rank))}}))
	note := map[Symbol]string{Weyl: "of the Weyl tensor", Einstein: "of the Einstein tensor"}[x]
	if d.value.Poly.Equal(left) {
		d.step("definition", note, old, by)
		return
	}
	d.stepBy("definition", note, old, by, steps.Identity{Left: Tensor{free, left}, Right: Tensor{free, value}})
}

// WrittenOut returns t with the Weyl and Einstein tensors in terms of the curvature.
func (s *Space) WrittenOut(run *steps.Run, t Tensor) (Tensor, error) {
	p, err := s.writeOut(quietly(run), t.Poly)
	return t.with(p), err
}
