package bracket

import (
	"errors"
	"maps"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
)

// FromCoordinates is the converse of [At], by the first fundamental theorem. The coordinates of each point are equally many
// parameters, given by their names. It returns the straight polynomial in full brackets whose value is f, and reports whether there is one.
//
// With all first coordinates before all second ones and so on, a straight tableau leads with the product of its entries, each in the
// coordinate of its column. So the leading monomial of an invariant spells a tableau, which is subtracted.
func FromCoordinates(run *steps.Run, f number.Rat, names map[Point][]string) (Poly, bool, error) {
	points := slices.SortedFunc(maps.Keys(names), Point.Compare)
	coordinates := map[Point][]number.Rat{}
	var order []string
	for j := 0; len(points) > 0 && j < len(names[points[0]]); j++ {
		for _, p := range points {
			order, coordinates[p] = append(order, names[p][j]), append(coordinates[p], polynomial.Parameter(names[p][j]))
		}
	}
	if len(slices.Compact(slices.Sorted(slices.Values(order)))) < len(order) {
		return Poly{}, false, errors.New("a coordinate is named twice")
	}
	ring, den := polynomial.Ring{Run: run}, f.Den()
	if slices.ContainsFunc(polynomial.Names(den), func(name string) bool { return slices.Contains(order, name) }) {
		return Poly{}, false, nil
	}
	var out linear.Builder[Monomial]
	for rest := f.Num(); !rest.IsZero(); {
		num, _ := polynomial.Parts(rest)
		lead := num.Collect(order...)[0]
		rows, ok := rowsOfLead(lead.Exponents, points)
		if !ok {
			return Poly{}, false, nil
		}
		term := Product(rows...).Poly().Scale(ring.Number(lead.Coefficient))
		value, err := At(run, term, coordinates)
		if err == nil {
			rest, err = ring.Sum(rest, value.Neg())
		}
		if err != nil {
			return Poly{}, false, err
		}
		out.AddScaled(den.Pow(-1), term)
	}
	p, err := out.Sum(run)
	return p, err == nil, err
}

// rowsOfLead reads the exponents, column by column, as a tableau. It reports whether that is rectangular and straight.
func rowsOfLead(exponents []uint32, points []Point) ([]Row, bool) {
	var rows [][]Point
	for j := 0; j*len(points) < len(exponents); j++ {
		i := 0
		for k, p := range points {
			for range exponents[j*len(points)+k] {
				if j == 0 {
					rows = append(rows, nil)
				} else if i == len(rows) || rows[i][j-1].Compare(p) >= 0 {
					return nil, false
				}
				rows[i], i = append(rows[i], p), i+1
			}
		}
		if i < len(rows) {
			return nil, false
		}
	}
	straight := make([]Row, len(rows))
	for i, row := range rows {
		straight[i] = NewRow(row...)
	}
	return straight, true
}
