package cayley

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// dummies returns count points that no one else can name, in increasing order.
func dummies(stem string, count int) []bracket.Point {
	points := make([]bracket.Point, count)
	for i := range points {
		points[i], _ = bracket.NewPoint(stem + strconv.Itoa(i)) // the name is valid
	}
	return points
}

// Close returns a bracket polynomial that vanishes exactly when e does: an expansion of e joined with new points up to
// full grade. If names is nil it makes them up.
func (s Space) Close(run *steps.Run, e Expr, names []bracket.Point) (bracket.Poly, error) {
	e, err := s.Expand(run, e)
	if err != nil || Grade(e) == 0 {
		p, _ := AsBrackets(e)
		return p, err
	}
	if names == nil {
		names = dummies("∘", s.Size)
	}
	names = names[:s.Size-Grade(e)]
	return linear.Map(run, e, func(out *linear.Builder[bracket.Monomial], t linear.Term[Monomial]) error {
		out.AddScaled(t.Coef, bracket.Scale(bracket.Of(append(t.Mono.Extensor().Leaves(), names...)...), number.Int(1), t.Mono.brackets))
		return nil
	})
}

// Straighten returns the straight form of e: each term is a straight tableau whose last row is the extensor.
// An extensor of less than full grade must not stand beside a Mourrain bracket, for then there is no such form.
func (s Space) Straighten(run *steps.Run, e Expr) (Expr, error) {
	grade, generic := Grade(e), dummies("∘", s.Size)
	closed, err := s.Close(run, e, generic)
	if err != nil {
		return Expr{}, err
	}
	if grade%s.Size != 0 {
		run = run.Quiet() // its steps would show the made-up points
	}
	// As the greatest points, the generic ones stay together in the last row.
	order := slices.DeleteFunc(bracket.PointsOf(bracket.Brackets(closed)), func(p bracket.Point) bool { return slices.Contains(generic, p) })
	straight, err := bracket.Straighten(run, closed, bracket.Options{Order: order})
	if err != nil || grade%s.Size == 0 {
		return FromBrackets(straight), err
	}
	generic = generic[:s.Size-grade]
	return linear.Map(run, straight, func(out *linear.Builder[Monomial], t linear.Term[bracket.Monomial]) error {
		for r := range t.Mono.Factors() {
			if r.Contains(generic[0]) {
				points := slices.DeleteFunc(r.Points(), func(p bracket.Point) bool { return slices.Contains(generic, p) })
				_, sign := bracket.SortedRow(append(slices.Clip(points), generic...)...)
				out.Add(t.Coef.Mul(number.Int(int64(sign))), Term(t.Mono.Without(bracket.Product(r)), points...))
			}
		}
		return nil
	})
}

// Coordinates returns the Plücker coordinates of an expanded expression, in the lexicographic order of the axes; a scalar
// has one. The functions embed and at are those of [bracket.Evaluate].
func Coordinates[F number.Field[F]](run *steps.Run, size int, components map[bracket.Row]bracket.Poly, embed func(number.Rat) F, at func(bracket.Point, int) ([]F, error)) ([]F, error) {
	var sum []F
	for _, row := range slices.SortedFunc(maps.Keys(components), bracket.Row.Compare) {
		c, err := bracket.Evaluate(run, components[row], embed, at)
		if err != nil || row.Len() == 0 {
			return []F{c}, err
		}
		i := 0
		for axes := range number.Subsets(size, row.Len()) {
			matrix := make([][]F, len(axes))
			for k, p := range row.Points() {
				v, err := at(p, size)
				if err != nil {
					return nil, err
				}
				for _, j := range axes {
					matrix[k] = append(matrix[k], v[j])
				}
			}
			minor, err := linear.Determinant(run, matrix)
			if err = cmp.Or(err, run.Err()); err != nil {
				return nil, err
			}
			if i == len(sum) {
				sum = append(sum, c.Mul(minor))
			} else {
				sum[i] = sum[i].Add(c.Mul(minor))
			}
			i++
		}
	}
	return sum, nil
}
