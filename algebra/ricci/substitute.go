package ricci

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"

	"alg/algebra/internal/canon"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// image is what a factor is replaced by: a polynomial with labels for its free indices, under further derivatives.
type image struct {
	Poly
	labels, derivatives []int
}

// replace multiplies out the images of the factors of p. Those that have none stay.
func (d *dimension) replace(run *steps.Run, p Poly, imageOf func(Factor) (image, bool)) (Poly, error) {
	return linear.Map(run, p, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
		factors := t.Mono.Factors()
		images, own := make([]*image, len(factors)), unused(factors)
		for i, f := range factors {
			if x, ok := imageOf(f); ok {
				images[i] = &x
			}
		}
		var extend func(c number.Rat, done []Factor, i int) error
		extend = func(c number.Rat, done []Factor, i int) error {
			for ; i < len(factors) && images[i] == nil; i++ {
				done = append(slices.Clip(done), factors[i])
			}
			if i == len(factors) {
				return cmp.Or(run.Err(), d.add(out, c, done))
			}
			for _, term := range images[i].Terms() {
				inner := relabelled(term.Mono.Factors(), images[i].labels, max(own, unused(done)))
				if err := run.Reserve(math.Pow(float64(term.Mono.Degree()), float64(len(images[i].derivatives))), 500); err != nil {
					return err
				}
				for _, product := range derivatives(inner, images[i].derivatives) {
					if err := extend(c.Mul(term.Coef), slices.Concat(done, product), i+1); err != nil {
						return err
					}
				}
			}
			return nil
		}
		return extend(t.Coef, nil, 0)
	})
}

// Replacement puts a tensor in the place of a single factor, which may have traces and derivatives. Both have the same free indices.
type Replacement struct {
	pattern Factor
	value   Poly
	free    int
}

// NewReplacement fails unless the value has the symmetries of the factor, since the result would depend on how that is written.
func (s *Space) NewReplacement(run *steps.Run, factor, value Tensor) (Replacement, error) {
	if factor.Poly.Len() != 1 || len(factor.Poly.Lead().Mono.Factors()) != 1 || !factor.Poly.Lead().Coef.IsOne() {
		return Replacement{}, errors.New("only a single tensor can be replaced, with or without derivatives")
	}
	r := Replacement{factor.Poly.Lead().Mono.Factors()[0], value.Poly, len(factor.Free)}
	if r.pattern.Symbol == Metric {
		return r, errors.New("the metric cannot be replaced")
	} else if _, err := Add(factor, value); err != nil {
		return r, fmt.Errorf("the two sides have different free indices: %s and %s", factor.listed(), value.listed())
	}
	for _, order := range r.pattern.generators() {
		x, fits := r.placed(r.pattern, order)
		if !fits {
			continue
		}
		p, err := s.placed(run, x.Poly, x.labels, FirstDummy)
		if err == nil {
			p, err = s.normal(quietly(run), p.Sub(r.value))
		}
		if err != nil {
			return r, err
		} else if !p.IsZero() {
			return r, errors.New("this lacks a symmetry of the tensor that it replaces")
		}
	}
	return r, nil
}

// riemannOrders are the orders of four indices that Riemann's monoterm symmetries allow.
var riemannOrders = [][]int{{0, 1, 2, 3}, {1, 0, 2, 3}, {0, 1, 3, 2}, {1, 0, 3, 2}, {2, 3, 0, 1}, {3, 2, 0, 1}, {2, 3, 1, 0}, {3, 2, 1, 0}}

// generators returns orders of the own indices that generate the symmetries, also those that keep the traces.
func (f Factor) generators() (orders [][]int) {
	if f.Symmetry == Riemann {
		return riemannOrders[1:]
	}
	for two := range number.Subsets(int(f.Rank), 2) {
		if f.Symmetry != NoSymmetry {
			order := identityOrder(int(f.Rank))
			order[two[0]], order[two[1]] = two[1], two[0]
			orders = append(orders, order)
		}
	}
	return orders
}

func identityOrder(n int) []int { return canon.NewPartition(n) }

// orders yields those in which the own indices of f may match the pattern.
func (r Replacement) orders(run *steps.Run) iter.Seq[[]int] {
	switch f := r.pattern; {
	case f.Symmetry == Riemann:
		return slices.Values(riemannOrders)
	case f.Symmetry == NoSymmetry || len(f.Indices) == r.free:
		return slices.Values([][]int{identityOrder(int(f.Rank))})
	}
	return func(yield func([]int) bool) {
		for order := range number.Permutations(int(r.pattern.Rank)) {
			if run.Err() != nil || !yield(order) {
				return
			}
		}
	}
}

// placed returns the image of f if, with its own indices in the given order, it has the traces of the pattern.
func (r Replacement) placed(f Factor, order []int) (image, bool) {
	labels := slices.Clone(f.Indices)
	for i, seat := range order {
		labels[i] = f.Indices[seat]
	}
	x := image{r.value, make([]int, r.free), labels[len(r.pattern.Indices):]}
	for i, l := range r.pattern.Indices {
		if l < FirstDummy {
			x.labels[l] = labels[i]
		} else if labels[slices.Index(r.pattern.Indices, l)] != labels[i] {
			return x, false
		}
	}
	if f.Symmetry != Symmetric && signOf(order) < 0 {
		x.Poly = x.Neg()
	}
	return x, true
}

// Substitute makes all replacements at once in the terms of t as they are written. Of several that fit a factor, it takes the one with
// the most derivatives and traces. If the curvature is replaced, so it is within the Weyl and Einstein tensors.
func (s *Space) Substitute(run *steps.Run, t Tensor, replacements []Replacement) (_ Tensor, err error) {
	replacements = slices.Clone(replacements)
	slices.SortStableFunc(replacements, func(a, b Replacement) int {
		return cmp.Or(len(b.pattern.Indices)-len(a.pattern.Indices), a.free-b.free)
	})
	imageOf := func(f Factor) (image, bool) {
		for _, r := range replacements {
			if r.pattern.Symbol == f.Symbol && len(r.pattern.Indices) <= len(f.Indices) {
				for order := range r.orders(run) {
					if x, fits := r.placed(f, order); fits {
						return x, true
					}
				}
			}
		}
		return image{}, false
	}
	if slices.ContainsFunc(replacements, func(r Replacement) bool { return r.pattern.Symbol == Curvature }) {
		t.Poly, err = s.replace(run, t.Poly, func(f Factor) (image, bool) {
			if _, replaced := imageOf(f); replaced {
				return image{}, false
			}
			return s.definitionOf(f)
		})
	}
	if err == nil {
		t.Poly, err = s.replace(run, t.Poly, imageOf)
	}
	return t, err
}
