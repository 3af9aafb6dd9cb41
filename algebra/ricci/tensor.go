// Package ricci is the calculus of tensors on a manifold with a metric: covariant derivatives, and a normal form modulo the
// symmetries, both Bianchi identities, the commutation of derivatives, the identities of a dimension, and field equations.
// Signs are those of Misner, Thorne and Wheeler.
//
// To exchange two derivatives costs terms with one more factor. So the terms with the fewest factors are reduced first, as if
// derivatives commuted, and what is left over is passed on to the next degree. Nothing is looked up: each relation is made when
// a monomial needs it. Parts without derivatives or other tensors go to package riemann.
package ricci

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Poly is a sum of monomials.
type Poly = linear.Sum[Monomial]

// Tensor is a polynomial with the names of the free indices that all its terms have. Rows of indices do not matter.
type Tensor struct {
	Free []string // sorted
	Poly Poly
}

func (t Tensor) String() string { return t.Poly.String() }

func (t Tensor) with(p Poly) Tensor { return Tensor{t.Free, p} }

func one(m Monomial) Poly { return linear.Single(number.Int(1), m) }

// Constant returns a number as a tensor.
func Constant(c number.Rat) Tensor { return Tensor{Poly: linear.Single(c, Monomial{})} }

// Add returns the sum of tensors that have the same free indices.
func Add(t, u Tensor) (Tensor, error) {
	switch {
	case t.Poly.IsZero():
		return u, nil
	case !u.Poly.IsZero() && !slices.Equal(t.Free, u.Free):
		return t, fmt.Errorf("the terms have different free indices: %s and %s", t.listed(), u.listed())
	}
	return t.with(t.Poly.Add(u.Poly)), nil
}

func (t Tensor) listed() string { return cmp.Or(strings.Join(t.Free, " "), "none") }

// contraction gives labels to the names of indices, of which those that occur twice are dummies.
type contraction struct {
	free   []string
	labels []int
	unused int
}

func contract(names ...[]string) (c contraction, err error) {
	all := make([]string, 0, 16)
	for _, more := range names {
		all = append(all, more...)
	}
	places := make([]int, 0, 16)
	for i := range all {
		places = append(places, i)
	}
	slices.SortFunc(places, func(i, j int) int { return strings.Compare(all[i], all[j]) })
	c.unused, c.labels = FirstDummy, make([]int, len(all))
	for i := 0; i < len(places); i++ {
		switch name := all[places[i]]; {
		case i+2 < len(places) && all[places[i+2]] == name:
			return c, fmt.Errorf("the index %s occurs more than twice", name)
		case i+1 < len(places) && all[places[i+1]] == name:
			c.labels[places[i]], c.labels[places[i+1]] = c.unused, c.unused
			c.unused, i = c.unused+1, i+1
		case c.free == nil:
			c.free = append(make([]string, 0, len(places)-i), name)
		default:
			c.labels[places[i]], c.free = len(c.free), append(c.free, name)
		}
	}
	if c.free = slices.Clip(c.free); len(c.free) > FirstDummy {
		return c, fmt.Errorf("a tensor is over the limit of %d free indices", FirstDummy)
	}
	return c, nil
}

// add adds a multiple of a product, after contracting its metrics.
func (d *dimension) add(out *linear.Builder[Monomial], c number.Rat, factors []Factor) error {
	seats := 0
	for i := 0; i < len(factors); i++ {
		f := factors[i]
		if f.derivatives() > maxDerivatives {
			return fmt.Errorf("a factor is over the limit of %d derivatives", maxDerivatives)
		}
		if f.Symbol != Metric || slices.Max(f.Indices) < FirstDummy {
			seats += len(f.Indices)
			continue
		}
		from, to := slices.Max(f.Indices), slices.Min(f.Indices)
		if factors, i = replaced(factors, i), i-1; from == to {
			c = c.Mul(d.n)
		}
		for k, g := range factors {
			if at := slices.Index(g.Indices, from); at >= 0 {
				factors[k] = g.with(at, to)
			}
		}
	}
	if seats > maxSeats || len(factors) > maxFactors {
		return fmt.Errorf("a product of tensors is over the limit of %d factors, or %d indices", maxFactors, maxSeats)
	}
	if !slices.IsSortedFunc(factors, compareKinds) {
		factors = slices.SortedStableFunc(slices.Values(factors), compareKinds)
	}
	out.Add(c, join(components(factors)))
	return nil
}

// Factor returns a tensor with its own indices. The curvature also takes two, or none.
func (s *Space) Factor(x Symbol, indices ...string) (Tensor, error) {
	c, err := contract(indices)
	switch a, b := c.unused, c.unused+1; {
	case err != nil:
		return Tensor{}, err
	case x == Curvature && len(indices) == 0:
		c.labels = []int{a, b, a, b}
	case x == Curvature && len(indices) == 2:
		c.labels = []int{a, c.labels[0], a, c.labels[1]}
	case len(indices) != int(x.Rank):
		return Tensor{}, fmt.Errorf("this tensor has %d indices, not %d", x.Rank, len(indices))
	}
	if err := s.has(x); err != nil {
		return Tensor{}, err
	}
	if x != Metric {
		return Tensor{c.free, one(monomial([]Factor{{x, c.labels}}))}, nil
	}
	p, err := s.placed(nil, one(monomial([]Factor{{x, c.labels}})), nil, FirstDummy)
	return Tensor{c.free, p}, err
}

// placed gives the free indices of p their images, and its own dummies the labels from the given one on.
func (d *dimension) placed(run *steps.Run, p Poly, images []int, unused int) (Poly, error) {
	return linear.Map(run, p, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
		return d.add(out, t.Coef, relabelled(t.Mono.Factors(), images, unused))
	})
}

// Renamed gives each free index of t a new name. Two that get the same are contracted.
func (s *Space) Renamed(run *steps.Run, t Tensor, names []string) (Tensor, error) {
	c, err := contract(names)
	if err != nil {
		return t, err
	}
	p, err := s.placed(run, t.Poly, c.labels, c.unused)
	return Tensor{c.free, p}, err
}

// Mul contracts the free indices that t and u share, and keeps their dummy indices apart.
func (s *Space) Mul(run *steps.Run, t, u Tensor) (Tensor, error) {
	c, err := contract(t.Free, u.Free)
	if err != nil {
		return t, err
	}
	p, err := linear.Map(run, t.Poly, func(out *linear.Builder[Monomial], a linear.Term[Monomial]) error {
		left := relabelled(a.Mono.Factors(), c.labels, c.unused)
		for _, b := range u.Poly.Terms() {
			right := relabelled(b.Mono.Factors(), c.labels[len(t.Free):], max(c.unused, unused(left)))
			if err := cmp.Or(run.Err(), s.add(out, a.Coef.Mul(b.Coef), slices.Concat(left, right))); err != nil {
				return err
			}
		}
		return nil
	})
	return Tensor{c.free, p}, err
}

// Derivative returns the covariant derivative of t, by Leibniz's rule. The index may be one of t.
func (s *Space) Derivative(run *steps.Run, t Tensor, index string) (Tensor, error) {
	c, err := contract(t.Free, []string{index})
	if err != nil {
		return t, err
	}
	p, err := linear.Map(run, t.Poly, func(out *linear.Builder[Monomial], term linear.Term[Monomial]) error {
		for _, product := range derivatives(relabelled(term.Mono.Factors(), c.labels, c.unused), c.labels[len(t.Free):]) {
			if err := cmp.Or(run.Err(), s.add(out, term.Coef, product)); err != nil {
				return err
			}
		}
		return nil
	})
	return Tensor{c.free, p}, err
}

// exchanged swaps two free indices, given by their places.
func (s *Space) exchanged(run *steps.Run, t Tensor, i, j int) (Poly, error) {
	names := slices.Clone(t.Free)
	names[i], names[j] = names[j], names[i]
	u, err := s.Renamed(run, t, names)
	return u.Poly, err
}

// Symmetrized returns the mean of t over the permutations of some of its free indices, with their signs if alternating is set.
// It takes in one index at a time, and collects the terms that monoterm symmetries make alike.
func (s *Space) Symmetrized(run *steps.Run, t Tensor, indices []string, alternating bool) (Tensor, error) {
	sign := number.Int(1)
	if alternating {
		sign = sign.Neg()
	}
	for k := 1; k < len(indices) && !t.Poly.IsZero(); k++ {
		if err := run.Reserve(float64(t.Poly.Len())*float64(k+1), 200); err != nil {
			return t, err
		}
		sum := t.Poly
		for _, earlier := range indices[:k] {
			swapped, err := s.exchanged(run, t, slices.Index(t.Free, earlier), slices.Index(t.Free, indices[k]))
			if err != nil {
				return t, err
			}
			sum = sum.AddScaled(sign, swapped)
		}
		sum, err := prenormal(run, sum)
		if err != nil {
			return t, err
		}
		t.Poly = sum.Scale(number.Int(int64(k + 1)).Pow(-1))
	}
	return t, nil
}
