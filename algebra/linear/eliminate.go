package linear

import (
	"fmt"

	"alg/algebra/internal/gauss"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
)

// sparse is a row of an elimination, with the combination of the inputs that gives it.
type sparse[M Monomial[M]] struct {
	vector Sum[M]
	origin Sum[Axis]
}

func (r sparse[M]) Lead() (m M, nonzero bool) {
	if r.vector.IsZero() {
		return m, false
	}
	return r.vector.Lead().Mono, true
}

func (r sparse[M]) Cancel(pivot sparse[M]) sparse[M] {
	c := r.vector.Lead().Coef.Neg()
	return sparse[M]{r.vector.AddScaled(c, pivot.vector), r.origin.AddScaled(c, pivot.origin)}
}

// eliminate reduces each vector by the independent ones before it. For each that reduces to zero it returns the
// combination that vanishes, which is left zero unless track is set.
func eliminate[M Monomial[M]](run *steps.Run, vectors []Sum[M], track bool) ([]Sum[Axis], error) {
	if isModular(run, vectors) {
		return modularDependences(run, vectors)
	}
	pivots := map[M]sparse[M]{}
	pivotAt := func(m M) (sparse[M], bool) {
		pivot, found := pivots[m]
		return pivot, found
	}
	var dependent []Sum[Axis]
	minor := number.Int(1) // the product of the pivots: where it does not vanish, the independent vectors stay so
	for i, v := range vectors {
		run.Report(fmt.Sprintf("elimination: row %d of %d, rank %d", i+1, len(vectors), len(pivots)))
		var origin Sum[Axis]
		if track {
			origin = Single(number.Int(1), Axis(i))
		}
		r, err := gauss.Reduce(run, sparse[M]{v, origin}, pivotAt)
		if err != nil {
			return nil, err
		}
		v, origin = r.vector, r.origin
		if run.Tracing() {
			run.Record(eliminationStep(i, v))
		}
		if v.IsZero() {
			dependent = append(dependent, origin)
			continue
		}
		if v.Lead().Coef.HasParameters() {
			minor = minor.Mul(v.Lead().Coef)
		}
		c := v.Lead().Coef.Pow(-1)
		pivots[v.Lead().Mono] = sparse[M]{v.Scale(c), origin.Scale(c)}
	}
	polynomial.Assume(run, minor)
	return dependent, nil
}

func eliminationStep[M Monomial[M]](i int, remainder Sum[M]) steps.Step {
	verdict := "is independent of"
	if remainder.IsZero() {
		verdict = "depends on"
	}
	return steps.Step{
		Rule:  "elimination",
		Note:  fmt.Sprintf("element %d %s those before it", i+1, verdict),
		State: []steps.Named{{Name: "remainder", Formula: remainder}},
	}
}

// Rank returns the dimension of the span of the vectors.
func Rank[M Monomial[M]](run *steps.Run, vectors []Sum[M]) (int, error) {
	if isModular(run, vectors) {
		return modularRank(run, vectors)
	}
	dependent, err := eliminate(run, vectors, false)
	return len(vectors) - len(dependent), err
}

// Relations returns a basis of the linear relations among the vectors. There is one for each vector that depends on
// those before it; it involves only that vector and independent ones, in coprime integers with the first positive.
func Relations[M Monomial[M]](run *steps.Run, vectors []Sum[M]) ([][]number.Rat, error) {
	dependent, err := eliminate(run, vectors, true)
	if err != nil {
		return nil, err
	}
	if err := run.Reserve(float64(len(dependent))*float64(len(vectors)), 64); err != nil {
		return nil, err
	}
	relations := make([][]number.Rat, len(dependent))
	for k, origin := range dependent {
		origin = origin.Primitive()
		if origin.terms[origin.Len()-1].Coef.Sign() < 0 {
			origin = origin.Neg()
		}
		relations[k] = make([]number.Rat, len(vectors))
		for _, t := range origin.terms {
			relations[k][t.Mono] = t.Coef
		}
	}
	return relations, nil
}
