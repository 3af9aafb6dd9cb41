package bracket

import (
	"maps"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Normal returns f in lowest terms with both parts straight. The bracket ring has unique factorization, so equal
// fractions have the same normal form.
//
// The degree of the common factor in each point is bounded from above on a random line. That leaves finitely many
// straight tableaux for the reduced denominator D, which is found exactly, as the combination for which the old
// denominator divides D times the numerator. A bound that was too high finds none, and another line is drawn.
func (f Fraction) Normal(run *steps.Run) (Fraction, error) {
	f, err := f.Straighten(run, Options{})
	quiet := run.Quiet()
	for seed := uint64(1); err == nil; seed++ {
		var common map[Point]int
		if common, err = commonDegrees(quiet, f, newSample(seed)); err != nil || common == nil {
			continue
		}
		if len(common) == 0 {
			return f, nil
		}
		var reduced Fraction
		var found bool
		if reduced, found, err = f.reduce(quiet, common); found && err == nil {
			run.Record(steps.Step{Rule: "cancel the common factor", Before: f, After: reduced})
			return reduced, nil
		}
	}
	return f, err
}

// span is a range of degrees.
type span struct{ low, high int }

// degrees returns, for each point of p, the least and the greatest degree of a term in it.
func degrees(p Poly) map[Point]span {
	spans := map[Point]span{}
	for i, t := range p.Terms() {
		content := t.Mono.Content()
		for x := range content {
			if _, seen := spans[x]; !seen && i > 0 {
				spans[x] = span{}
			} else if !seen {
				spans[x] = span{content[x], content[x]}
			}
		}
		for x, s := range spans {
			spans[x] = span{min(s.low, content[x]), max(s.high, content[x])}
		}
	}
	return spans
}

// Content returns how often each point occurs in m.
func (m Monomial) Content() map[Point]int {
	content := map[Point]int{}
	for r, k := range m.Factors() {
		for _, x := range r.Points() {
			content[x] += k
		}
	}
	return content
}

// commonDegrees returns the positive upper bounds on the degrees of the common factor, or nil for an unlucky sample.
func commonDegrees(run *steps.Run, f Fraction, s *sample) (map[Point]int, error) {
	common := map[Point]int{}
	above, below := degrees(f.num), degrees(f.den)
	for _, x := range PointsOf(Brackets(f.den)) {
		if above[x].high == 0 {
			continue
		}
		num, err := onLine(run, f.num.Primitive(), s, x, above[x].high)
		if err != nil {
			return nil, err
		}
		den, err := onLine(run, f.den, s, x, below[x].high)
		if err != nil || len(num) <= above[x].high || len(den) <= below[x].high {
			return nil, err
		}
		for len(den) > 0 {
			if err := run.Err(); err != nil {
				return nil, err
			}
			num, den = den, remainder(num, den)
		}
		if len(num) > 1 {
			common[x] = len(num) - 1
		}
	}
	return common, nil
}

// onLine returns the coefficients, lowest first, of p as the point x moves along a line, by Newton's interpolation.
func onLine(run *steps.Run, p Poly, s *sample, x Point, degree int) ([]number.Residue, error) {
	if err := run.Reserve(float64(degree), 32); err != nil {
		return nil, err
	}
	values := make([]number.Residue, degree+1)
	for t := range values {
		var err error
		values[t], err = evaluate(run, p, residue, func(y Point, n int) ([]number.Residue, error) {
			v, _ := s.at(y, n)
			if y == x {
				direction, _ := s.at(Point{}, n)
				v = slices.Clone(v[:n])
				for j := range v {
					v[j] = v[j].Add(direction[j].Mul(number.Residue(t)))
				}
			}
			return v, nil
		})
		if err != nil {
			return nil, err
		}
	}
	for k := 1; k <= degree && run.Err() == nil; k++ {
		inverse := number.Residue(1).Quo(number.Residue(k))
		for t := degree; t >= k; t-- {
			values[t] = values[t].Sub(values[t-1]).Mul(inverse)
		}
	}
	for k := degree - 1; k >= 0 && run.Err() == nil; k-- {
		for t := k; t < degree; t++ {
			values[t] = values[t].Sub(values[t+1].Mul(number.Residue(k)))
		}
	}
	return trimmed(values), run.Err()
}

func trimmed(p []number.Residue) []number.Residue {
	for len(p) > 0 && p[len(p)-1] == 0 {
		p = p[:len(p)-1]
	}
	return p
}

// remainder overwrites p with p modulo d.
func remainder(p, d []number.Residue) []number.Residue {
	for len(p) >= len(d) {
		c, top := p[len(p)-1].Quo(d[len(d)-1]), p[len(p)-len(d):]
		for i := range d {
			top[i] = top[i].Sub(c.Mul(d[i]))
		}
		p = trimmed(p)
	}
	return p
}

// reduce cancels a common factor of the given degrees, if there is one.
func (f Fraction) reduce(run *steps.Run, common map[Point]int) (Fraction, bool, error) {
	basis, err := divisorBasis(run, f.den, common)
	if err != nil {
		return f, false, err
	}
	quotients, remainders := make([]Poly, len(basis)), make([]Poly, len(basis))
	for i, m := range basis {
		multiple, err := Mul(run, f.num, m.Poly())
		if err == nil {
			quotients[i], remainders[i], err = Divide(run, multiple, f.den)
		}
		if err != nil {
			return f, false, err
		}
	}
	relations, err := linear.Relations(run, remainders)
	if err != nil || len(relations) == 0 {
		return f, false, err
	}
	var num, den Poly
	for i, c := range relations[0] {
		num, den = num.AddScaled(c, quotients[i]), den.AddScaled(c, basis[i].Poly())
	}
	f, err = cancel(run, num, den)
	return f, true, err
}

// divisorBasis lists the straight monomials that can occur in d divided by a factor of the given degrees.
func divisorBasis(run *steps.Run, d Poly, common map[Point]int) ([]Monomial, error) {
	most := map[int]int{} // the greatest number of brackets of each length in a term
	for _, t := range d.Terms() {
		count := map[int]int{}
		for r, k := range t.Mono.Factors() {
			count[r.Len()] += k
			most[r.Len()] = max(most[r.Len()], count[r.Len()])
		}
	}
	a, spans := newAlphabet(Brackets(d), nil), degrees(d)
	var basis []Monomial
	var chooseContent func(x letter, content []letter) error
	chooseContent = func(x letter, content []letter) error {
		if int(x) == len(a.points) {
			return eachShape(len(content), slices.Sorted(maps.Keys(most)), most, nil, func(shape []int) error {
				return eachStraight(run, content, shape, func(t array) error {
					basis = append(basis, Product(a.rows(t)...))
					return nil
				})
			})
		}
		s, g := spans[a.points[x]], common[a.points[x]]
		for k := max(s.low-g, 0); k <= s.high-g && run.Err() == nil; k++ {
			if err := chooseContent(x+1, append(content, slices.Repeat([]letter{x}, k)...)); err != nil {
				return err
			}
		}
		return run.Err()
	}
	err := chooseContent(0, nil)
	return basis, err
}

// eachShape visits the ways to extend shape by so many cells, in at most most[n] rows of each of the increasing lengths.
func eachShape(cells int, lengths []int, most map[int]int, shape []int, visit func([]int) error) error {
	if cells == 0 {
		return visit(shape)
	}
	if len(lengths) == 0 {
		return nil
	}
	n := lengths[len(lengths)-1]
	for k := 0; k <= most[n] && k*n <= cells; k++ {
		if err := eachShape(cells-k*n, lengths[:len(lengths)-1], most, shape, visit); err != nil {
			return err
		}
		shape = append(shape, n)
	}
	return nil
}
