package linear

import (
	"slices"

	"alg/algebra/internal/parallel"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Builder collects terms in any order. The zero value is ready to use.
type Builder[M Monomial[M]] struct {
	terms []Term[M]
	index map[M]int // nil while a scan of the terms is quicker
}

const scanLimit = 8

// Add adds the term c*m.
func (b *Builder[M]) Add(c number.Rat, m M) {
	if i, found := b.find(m); found {
		b.terms[i].Coef = b.terms[i].Coef.Add(c)
		return
	}
	b.terms = append(b.terms, Term[M]{c, m})
	if b.index == nil && len(b.terms) > scanLimit {
		b.index = map[M]int{}
	}
	for b.index != nil && len(b.index) < len(b.terms) {
		i := len(b.index)
		b.index[b.terms[i].Mono] = i
	}
}

func (b *Builder[M]) find(m M) (int, bool) {
	if b.index != nil {
		i, found := b.index[m]
		return i, found
	}
	i := slices.IndexFunc(b.terms, func(t Term[M]) bool { return t.Mono == m })
	return i, i >= 0
}

// AddScaled adds c*p.
func (b *Builder[M]) AddScaled(c number.Rat, p Sum[M]) {
	for _, t := range p.terms {
		b.Add(t.Coef.Mul(c), t.Mono)
	}
}

// Sum returns what has been added, and empties b. It fails only if the run is stopped.
func (b *Builder[M]) Sum(run *steps.Run) (Sum[M], error) {
	terms := b.terms
	*b = Builder[M]{}
	return sorted(run, terms)
}

// Collect takes over terms in any order, and returns their sum. It is quicker than a [Builder] where few are alike.
func Collect[M Monomial[M]](run *steps.Run, terms []Term[M]) (Sum[M], error) {
	sum, err := sorted(run, terms)
	kept := sum.terms[:0]
	for _, t := range sum.terms {
		if last := len(kept) - 1; last < 0 || kept[last].Mono != t.Mono {
			kept = append(kept, t)
		} else if kept[last].Coef = kept[last].Coef.Add(t.Coef); kept[last].Coef.IsZero() {
			kept = kept[:last]
		}
	}
	return Sum[M]{kept}, err
}

// sorted drops the zeros and puts the other terms in order.
func sorted[M Monomial[M]](run *steps.Run, terms []Term[M]) (Sum[M], error) {
	terms = slices.DeleteFunc(terms, func(t Term[M]) bool { return t.Coef.IsZero() })
	parallel.Sort(terms, func(s, t Term[M]) int {
		if run.Err() != nil {
			return 0 // a sort of equal elements ends in linear time
		}
		return t.Mono.Compare(s.Mono)
	})
	if err := run.Err(); err != nil {
		return Sum[M]{}, err
	}
	return Sum[M]{terms}, nil
}

// Map extends f linearly to p: f adds to out the image of one term.
func Map[M Monomial[M], N Monomial[N]](run *steps.Run, p Sum[M], f func(out *Builder[N], t Term[M]) error) (Sum[N], error) {
	var out Builder[N]
	for _, t := range p.terms {
		if err := run.Err(); err != nil {
			return Sum[N]{}, err
		}
		if err := f(&out, t); err != nil {
			return Sum[N]{}, err
		}
	}
	return out.Sum(run)
}

// Product extends a product of monomials bilinearly to p and q.
func Product[M Monomial[M]](run *steps.Run, p, q Sum[M], mul func(M, M) M) (Sum[M], error) {
	if p.Len() == 1 && q.Len() == 1 {
		s, t := p.Lead(), q.Lead()
		return Single(s.Coef.Mul(t.Coef), mul(s.Mono, t.Mono)), run.Err()
	}
	return Map(run, p, func(out *Builder[M], s Term[M]) error {
		for _, t := range q.terms {
			if err := run.Err(); err != nil {
				return err
			}
			out.Add(s.Coef.Mul(t.Coef), mul(s.Mono, t.Mono))
		}
		return nil
	})
}
