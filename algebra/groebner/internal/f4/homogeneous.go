package f4

import (
	"slices"

	"alg/algebra/number"
)

// homogenize adds a central generator after the others, which is compared last. The terms of a homogeneous polynomial are
// then in the order that they have without it, so a basis stays one when it is set to 1 (Lazard 1983).
func homogenize(stage Stage, inputs [][][]uint32) (Stage, [][][]uint32) {
	n, times := stage.Generators, stage.Times
	stage.Generators, stage.Order = n+1, append(slices.Clone(stage.Order), Criterion{Entries: []int{n}})
	for i, c := range stage.Order[:len(stage.Order)-1] {
		if slices.Equal(c.Entries, []int{n}) { // the component
			stage.Order[i].Entries = []int{n + 1}
		}
	}
	if times != nil {
		stage.Times = func(x int, exponents []uint32, right bool) ([]Term, error) {
			degree := totalDegree(exponents) + 1
			if x == n {
				return []Term{{number.Int(1), homogenized(dehomogenized(exponents), degree)}}, nil
			}
			terms, err := times(x, dehomogenized(exponents), right)
			for i, t := range terms {
				terms[i].Exponents = homogenized(t.Exponents, degree)
			}
			return terms, err
		}
	}
	raised := make([][][]uint32, len(inputs))
	for i, terms := range inputs {
		var degree uint32
		for _, t := range terms {
			degree = max(degree, totalDegree(t))
		}
		for _, t := range terms {
			raised[i] = append(raised[i], homogenized(t, degree))
		}
	}
	return stage, raised
}

func totalDegree(exponents []uint32) (degree uint32) {
	for _, x := range exponents[:len(exponents)-1] {
		degree += x
	}
	return degree
}

func homogenized(exponents []uint32, degree uint32) []uint32 {
	return slices.Insert(slices.Clip(exponents), len(exponents)-1, degree-totalDegree(exponents))
}

func dehomogenized(exponents []uint32) []uint32 {
	n := len(exponents) - 2
	return append(exponents[:n:n], exponents[n+1])
}

// affineMinimal returns those of some elements, given by increasing leading monomial, that are still minimal when the last
// generator is 1.
func (e *Engine) affineMinimal(sorted []int) (minimal []int) {
	var heads []uint32
	for k := 0; k < len(sorted) && e.failure() == nil; k++ {
		exponents := e.exponents(e.lead(sorted[k]))
		exponents[e.Generators-1] = 0
		head := e.fromExponents(exponents)
		if !slices.ContainsFunc(heads, func(other uint32) bool { return e.divides(e.of(other), e.of(head)) }) {
			minimal, heads = append(minimal, sorted[k]), append(heads, head)
		}
	}
	return minimal
}
