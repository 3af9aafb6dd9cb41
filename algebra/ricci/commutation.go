package ricci

import (
	"math"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// sorting is a connected monomial as a multiple of the canonical one, up to terms with one more factor. It is the same for all
// orders of the derivatives.
type sorting struct {
	g    *graph
	form Monomial
	sign number.Rat // 0 if the monomial is its own negative, up to such terms
	// seats is the order that gives the form, or else the negative.
	seats []int
}

func sorted(run *steps.Run, part Monomial) (sorting, error) {
	g := newGraph(part, true)
	l, err := g.label(run)
	if err != nil {
		return sorting{}, err
	} else if l.Odd != nil {
		return sorting{g: g, seats: l.Odd}, nil
	}
	return sorting{g, Monomial{l.Form}, number.Int(g.sign(l.Seats)), l.Seats}, nil
}

// remainder adds a multiple of the terms with one more factor, by sorting the derivatives of each factor through neighbours.
func (s sorting) remainder(run *steps.Run, out *linear.Builder[Monomial], c number.Rat) error {
	if s.sign.IsZero() { // m = -m + terms
		c = c.Quo(number.Int(2))
	}
	factors := slices.Clone(s.g.factors)
	for seats := s.seats; len(seats) > 0; {
		v := s.g.vertex[seats[0]]
		present, wanted := make([]int, len(factors[v].Indices)), seats[:len(factors[v].Indices)]
		for i := range present {
			present[i] = s.g.start[v] + i
		}
		for i := int(factors[v].Rank); i < len(wanted); i++ {
			for k := slices.Index(present, wanted[i]); k > i; k-- {
				if err := commutator(run, out, c, factors, v, k-1); err != nil {
					return err
				}
				f := factors[v]
				factors[v], present[k-1], present[k] = f.with(k-1, f.Indices[k], k, f.Indices[k-1]), present[k], present[k-1]
			}
		}
		seats = seats[len(wanted):]
	}
	return nil
}

// commutator adds a multiple of a product minus that with the derivatives in two neighbouring seats of a factor exchanged. By Ricci's
// identity, X_{..a..;ef} - X_{..a..;fe} is the sum of R_{ahfe} X_{..h..} over the indices a of X, those of its derivatives too.
func commutator(run *steps.Run, out *linear.Builder[Monomial], c number.Rat, factors []Factor, v, seat int) error {
	labels, h := factors[v].Indices, unused(factors)
	inner, outer := Factor{factors[v].Symbol, labels[:seat]}, labels[seat+2:]
	if err := run.Reserve(float64(seat)*math.Pow(2, float64(len(outer))), 500); err != nil {
		return err
	}
	for i, a := range inner.Indices {
		if slices.Contains(inner.Indices[:i], a) || slices.Contains(inner.Indices[i+1:], a) {
			continue // the terms of the two ends of a trace cancel
		}
		for _, pair := range derivatives([]Factor{{Curvature, []int{a, h, labels[seat+1], labels[seat]}}, inner.with(i, h)}, outer) {
			out.Add(c, monomial(replaced(factors, v, pair...)))
		}
	}
	return nil
}
