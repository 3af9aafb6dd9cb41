package incidence

import (
	"cmp"
	"hash/maphash"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// goal is what remains to be shown to vanish.
type goal struct {
	expr cayley.Expr
	mute []bracket.Point // eliminated points that remain in brackets which are mere parameters
}

func (g goal) isMute(r bracket.Row) bool { return slices.ContainsFunc(g.mute, r.Contains) }

// points returns the points of the goal outside its mute brackets.
func (g goal) points() []bracket.Point {
	var rows []bracket.Row
	for _, t := range g.expr.Terms() {
		for r := range t.Mono.Brackets().Factors() {
			if !g.isMute(r) {
				rows = append(rows, r)
			}
		}
		for _, tree := range t.Mono.Scalars() {
			rows = append(rows, bracket.NewRow(tree.Leaves()...))
		}
	}
	return bracket.PointsOf(rows)
}

// eliminator applies the elimination rules, with at most so many terms in a rule and in a result.
type eliminator struct {
	*Construction
	run      *steps.Run
	width    int  // 0 for any
	mixed    bool // see [Construction.images]
	expander *cayley.Expander
	known    map[imageKey][]image
}

type imageKey struct {
	factor cayley.Monomial
	points bracket.Row
}

func (c *Construction) newEliminator(run *steps.Run, width int, mixed bool) *eliminator {
	return &eliminator{c, run, width, mixed, c.Space().NewExpander(run, width), map[imageKey][]image{}}
}

// factor is a bracket or a tree of the goal that an elimination replaces.
type factor struct {
	expr    cayley.Expr
	degree  int // in the eliminated points
	options []image
}

// pending is a term of the goal: what stays, and the numbers of the factors that are replaced.
type pending struct {
	coef    number.Rat
	kept    bracket.Monomial
	hash    uint64 // of kept
	factors []int
	degree  int
}

// prepare finds the factors that hold one of the points, and all trees, with their expansions.
func (e *eliminator) prepare(g goal, points []*constructed) (factors []factor, terms []pending, err error) {
	add := func(t *pending, f cayley.Expr, count int) {
		i := slices.IndexFunc(factors, func(other factor) bool { return other.expr.Equal(f) })
		if i < 0 {
			var next factor
			if next, err = e.factorOf(f, points); err != nil {
				return
			}
			i, factors = len(factors), append(factors, next)
		}
		t.factors, t.degree = append(t.factors, slices.Repeat([]int{i}, count)...), t.degree+count*factors[i].degree
	}
	for _, term := range g.expr.Terms() {
		t := pending{coef: term.Coef}
		for r, k := range term.Mono.Brackets().Factors() {
			if g.isMute(r) || !slices.ContainsFunc(points, func(x *constructed) bool { return r.Contains(x.Point) }) {
				t.kept = t.kept.Mul(bracket.Product(r).Pow(k))
			} else if err = cmp.Or(err, e.run.Reserve(float64(k), 64)); err == nil {
				add(&t, cayley.FromBrackets(bracket.Product(r).Poly()), k)
			}
		}
		for _, tree := range term.Mono.Scalars() {
			if err == nil {
				add(&t, tree.Expr(), 1)
			}
		}
		t.hash = hashOf(t.kept)
		terms = append(terms, t)
	}
	return factors, terms, err
}

func (e *eliminator) factorOf(f cayley.Expr, points []*constructed) (factor, error) {
	result, content := factor{expr: f}, f.Lead().Mono.Content()
	var present []*constructed
	var names []bracket.Point
	for _, x := range points {
		if content[x.Point] > 0 {
			present, names, result.degree = append(present, x), append(names, x.Point), result.degree+content[x.Point]
		}
	}
	if len(present) > 1 && e.weight(content, present) > 4*e.size {
		return result, nil // deeper than the paper's types, and so no rule that can be checked at a glance
	}
	key := imageKey{f.Lead().Mono, bracket.NewRow(names...)}
	var found bool
	var err error
	if result.options, found = e.known[key]; !found {
		result.options, err = e.images(e.run, e.expander, f, present, e.mixed)
		e.known[key] = result.options
	}
	return result, err
}

// weight counts the points of a factor once the forms are put in.
func (e *eliminator) weight(content map[bracket.Point]int, points []*constructed) int {
	total := 0
	for _, k := range content {
		total += k
	}
	for _, x := range points {
		total += content[x.Point] * (len(x.forms[0].Lead().Mono.Extensor().Leaves()) - 1)
	}
	return total
}

// eliminations returns the ways to eliminate the points from the goal, trying at most so many choices of expansions.
// Several points must all be at meets or conjugates. Without a point, it only expands the trees.
func (e *eliminator) eliminations(g goal, points []*constructed, choices int) ([]Step, error) {
	factors, terms, err := e.prepare(g, points)
	if err != nil || slices.ContainsFunc(factors, func(f factor) bool { return len(f.options) == 0 }) {
		return nil, err
	}
	scale, most := bracket.Constant(number.Int(1)), 0
	template, written := Step{Rule: "expansion"}, cayley.FromBrackets(scale)
	for _, x := range slices.Backward(points) {
		template.Rule, template.Eliminated, scale, written = "elimination", append(template.Eliminated, x.Point), x.scale, x.written
	}
	for _, t := range terms {
		most = max(most, t.degree)
	}
	if template.Multiplier, err = e.timesPower(unit(), written, most); err != nil {
		return nil, err
	}
	var results []Step
	choice := make([]int, len(factors))
	for more := true; more && choices > 0; more, choices = advance(choice, factors), choices-1 {
		if e.tooWide(terms, factors, choice, scale, most) {
			continue
		}
		step := template
		if step.Result, err = e.assemble(terms, factors, choice, scale, most); err != nil {
			return nil, err
		}
		if e.width > 0 && step.Result.Len() > e.width {
			continue
		}
		step.elimination = &elimination{terms: terms, scale: scale, most: most}
		step.collected = int(min(uncollected(terms, factors, choice), 1<<20)) - step.Result.Len()
		for i, f := range factors {
			step.elimination.images = append(step.elimination.images, f.options[choice[i]])
			scaled, err := e.timesPower(f.expr, written, f.degree)
			if err != nil {
				return nil, err
			}
			step.Using = append(step.Using, steps.Identity{Left: scaled, Right: f.options[choice[i]].Poly})
		}
		results = append(results, step)
	}
	return results, e.run.Err()
}

func unit() cayley.Expr { return cayley.FromBrackets(bracket.Constant(number.Int(1))) }

func (e *eliminator) timesPower(product, base cayley.Expr, exponent int) (_ cayley.Expr, err error) {
	for ; exponent > 0 && err == nil && !base.Equal(unit()); exponent-- {
		product, err = e.Space().Join(e.run, product, base)
	}
	return product, err
}

// advance steps to the next choice of options. Where a factor has a monomial, it takes no longer expansion.
func advance(choice []int, factors []factor) bool {
	for i, f := range factors {
		if choice[i]++; choice[i] < len(f.options) && (f.options[0].Poly.Len() > 1 || f.options[choice[i]].Poly.Len() == f.options[0].Poly.Len()) {
			return true
		}
		choice[i] = 0
	}
	return false
}

// tooWide reports whether it is not worth forming the terms: there are many before like ones are merged, or too many that are like no other.
func (e *eliminator) tooWide(terms []pending, factors []factor, choice []int, scale bracket.Poly, most int) bool {
	count := uncollected(terms, factors, choice)
	if e.width == 0 || count <= float64(e.width) {
		return false
	}
	if count > float64(max(2*e.width, 4*e.width-8)) {
		return true
	}
	if scale.Len() > 1 {
		return false
	}
	all := make([]uint64, 0, int(count))
	for _, t := range terms {
		from := len(all)
		if all = append(all, t.hash); t.degree < most {
			all[from] += uint64(most-t.degree) * hashOf(scale.Lead().Mono)
		}
		for _, i := range t.factors {
			products := len(all)
			for _, h := range factors[i].options[choice[i]].hashes {
				for _, before := range all[from:products] {
					all = append(all, before+h)
				}
			}
			all = slices.Delete(all, from, products)
		}
	}
	slices.Sort(all)
	lone := 0
	for i, h := range all {
		if (i == 0 || all[i-1] != h) && (i+1 == len(all) || all[i+1] != h) {
			lone++
		}
	}
	return lone > e.width
}

// hashSeed differs from run to run. That changes no proof, since a collision only means that the terms are formed after all.
var hashSeed = maphash.MakeSeed()

// hashOf takes products to sums.
func hashOf(m bracket.Monomial) (sum uint64) {
	for r, k := range m.Factors() {
		sum += uint64(k) * maphash.Comparable(hashSeed, r)
	}
	return sum
}

// uncollected counts the terms of the result before like ones are merged.
func uncollected(terms []pending, factors []factor, choice []int) float64 {
	total := 0.0
	for _, t := range terms {
		count := 1.0
		for _, i := range t.factors {
			count *= float64(factors[i].options[choice[i]].Poly.Len())
		}
		total += count
	}
	return total
}

// assemble multiplies out. A term of less than the highest degree in the eliminated point makes that up with its scale.
func (e *eliminator) assemble(terms []pending, factors []factor, choice []int, scale bracket.Poly, most int) (bracket.Poly, error) {
	var sum linear.Builder[bracket.Monomial]
	for _, t := range terms {
		product, err := bracket.Pow(e.run, scale, most-t.degree)
		product = bracket.Scale(product, t.coef, t.kept)
		for _, i := range t.factors {
			if err == nil {
				product, err = bracket.Mul(e.run, product, factors[i].options[choice[i]].Poly)
			}
		}
		if err != nil {
			return product, err
		}
		sum.AddScaled(number.Int(1), product)
	}
	p, err := sum.Sum(e.run)
	return e.Space().Prune(p), err
}

// free returns a free point as if it were constructed, by Cramer's rule on the points that share the most brackets of the
// goal with it, (6.4) and (6.5). It returns nil if there are too few independent points.
func (c *Construction) free(run *steps.Run, g goal, x bracket.Point) (*constructed, error) {
	mates := map[bracket.Point]int{}
	for _, t := range g.expr.Terms() {
		for r, k := range t.Mono.Brackets().Factors() {
			if r.Contains(x) && !g.isMute(r) {
				for _, p := range r.Points() {
					mates[p] += k
				}
			}
		}
	}
	candidates := slices.DeleteFunc(g.points(), func(p bracket.Point) bool { return p == x })
	slices.SortStableFunc(candidates, func(p, q bracket.Point) int { return mates[q] - mates[p] })
	var basis []bracket.Point
	for _, p := range candidates {
		if c.rank(append(basis, p)) > len(basis) {
			basis = append(basis, p)
		}
	}
	if len(basis) < c.size {
		return nil, nil
	}
	form, err := cramer(run, c.Space(), x, c.size, basis, nil)
	scale := bracket.Of(basis...)
	return &constructed{Definition: Definition{Point: x, Kind: On}, forms: []cayley.Expr{form}, scale: scale, written: cayley.FromBrackets(scale)}, err
}
