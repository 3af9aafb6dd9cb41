package scalars

import (
	"fmt"
	"slices"

	"alg/algebra/linear"
	"alg/eval/internal/core"
	"alg/eval/internal/sums"
)

// DependenceOfRows takes numbers, or lists of them, as the rows of a matrix. It returns nil, nil for anything else.
func DependenceOfRows(t *core.Thread, elements []core.Value, rankOnly bool) (*core.Dependence, error) {
	if !slices.ContainsFunc(elements, core.IsList) {
		elements = slices.Clone(elements)
		for i, e := range elements {
			elements[i] = &core.List{Elements: []core.Value{e}}
		}
	}
	var field Residue
	for _, e := range elements {
		row, ok := e.(*core.List)
		if !ok {
			return nil, nil
		}
		if first := elements[0].(*core.List); len(row.Elements) != len(first.Elements) {
			return nil, fmt.Errorf("the lists have different lengths, %d and %d", len(first.Elements), len(row.Elements))
		}
		if field.Modulus.IsZero() {
			field.Modulus = ModulusOf(row.Elements...)
		}
	}
	if !field.Modulus.IsZero() {
		return field.dependenceOfRows(t, elements)
	}
	rows := make([]linear.Sum[linear.Axis], len(elements))
	for i, e := range elements {
		row := e.(*core.List)
		var terms []linear.Term[linear.Axis]
		for j, entry := range slices.Backward(row.Elements) {
			c, ok := entry.(core.Rational)
			if !ok {
				return nil, nil
			}
			if !c.IsZero() {
				terms = append(terms, linear.Term[linear.Axis]{Coef: c.Rat, Mono: linear.Axis(j)})
			}
		}
		rows[i] = linear.FromSorted(terms)
	}
	return sums.DependenceOf(t, t.Run.Quiet(), rows, rankOnly)
}
