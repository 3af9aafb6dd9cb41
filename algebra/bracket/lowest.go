package bracket

import (
	"iter"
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
		if seed == 1 {
			common, err = commonDegrees(quiet, f, newSample(seed, number.Reduce))
		} else { // it may be the prime that is unlucky
			common, err = commonDegrees(quiet, f, newSample(seed, exact))
		}
		if err != nil || common == nil {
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

// reduce cancels a common factor G of the given degrees, if there is one.
//
// Unless a whole homogeneous part cancels in the product, each content of the reduced denominator is one of the old
// denominator less that of the leading term of G. Those few are tried before all that the degrees allow.
func (f Fraction) reduce(run *steps.Run, common map[Point]int) (Fraction, bool, error) {
	a, spans := newAlphabet(Brackets(f.den), nil), degrees(f.den)
	above, below := f.num.Lead().Mono.Content(), f.den.Lead().Mono.Content()
	allowed, leading := make([]span, len(a.points)), make([]span, len(a.points))
	for i, x := range a.points {
		s, g := spans[x], common[x]
		allowed[i], leading[i] = span{max(s.low-g, 0), s.high - g}, span{max(g-s.high+s.low, 0), min(g, above[x], below[x])}
	}
	var contents [][]int
	for _, t := range f.den.Terms() {
		content, counts := t.Mono.Content(), make([]int, len(a.points))
		for i, x := range a.points {
			counts[i] = content[x]
		}
		contents = append(contents, counts)
	}
	slices.SortFunc(contents, slices.Compare)
	contents = slices.CompactFunc(contents, slices.Equal)
	for lead := range box(run, leading) {
		if likely := shifted(contents, lead, allowed); likely != nil {
			if g, found, err := f.reduceWithin(run, a, slices.Values(likely)); found || err != nil {
				return g, found, err
			}
		}
	}
	return f.reduceWithin(run, a, box(run, allowed))
}

// box yields the vectors within the spans, in one slice, until the run stops.
func box(run *steps.Run, spans []span) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		v := make([]int, len(spans))
		for i, s := range spans {
			if v[i] = s.low; s.low > s.high {
				return
			}
		}
		for run.Err() == nil && yield(v) {
			i := 0
			for ; i < len(v) && v[i] == spans[i].high; i++ {
				v[i] = spans[i].low
			}
			if i == len(v) {
				return
			}
			v[i]++
		}
	}
}

// shifted returns the contents less lead that are allowed, or nil if they do not reach the highest degree in each point.
func shifted(contents [][]int, lead []int, allowed []span) [][]int {
	var out [][]int
	for _, content := range contents {
		rest, fits := slices.Clone(content), true
		for i := range rest {
			rest[i] -= lead[i]
			fits = fits && allowed[i].low <= rest[i] && rest[i] <= allowed[i].high
		}
		if fits {
			out = append(out, rest)
		}
	}
	for i, s := range allowed {
		if !slices.ContainsFunc(out, func(c []int) bool { return c[i] == s.high }) {
			return nil
		}
	}
	return out
}

// reduceWithin looks for the reduced denominator among the straight monomials with these contents.
func (f Fraction) reduceWithin(run *steps.Run, a *alphabet, contents iter.Seq[[]int]) (Fraction, bool, error) {
	basis, err := divisorBasis(run, a, f.den, contents)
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

// divisorBasis lists the straight monomials with these contents whose shapes can occur in a divisor of d.
func divisorBasis(run *steps.Run, a *alphabet, d Poly, contents iter.Seq[[]int]) ([]Monomial, error) {
	most := map[int]int{} // the greatest number of brackets of each length in a term
	for _, t := range d.Terms() {
		count := map[int]int{}
		for r, k := range t.Mono.Factors() {
			count[r.Len()] += k
			most[r.Len()] = max(most[r.Len()], count[r.Len()])
		}
	}
	var basis []Monomial
	for counts := range contents {
		var content []letter
		for x, k := range counts {
			content = append(content, slices.Repeat([]letter{letter(x)}, k)...)
		}
		err := eachShape(len(content), slices.Sorted(maps.Keys(most)), most, nil, func(shape []int) error {
			return eachStraight(run, content, shape, func(t array) error {
				basis = append(basis, Product(a.rows(t)...))
				return nil
			})
		})
		if err != nil {
			return nil, err
		}
	}
	return basis, run.Err()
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

// commonDegrees returns the positive upper bounds on the degrees of the common factor, or nil for an unlucky sample.
func commonDegrees[F number.Field[F]](run *steps.Run, f Fraction, s *sample[F]) (map[Point]int, error) {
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
