package riemann

import (
	"slices"

	"alg/algebra/internal/canon"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// reduction records the steps of [extension.normal], with the indices named as the part has them.
type reduction struct {
	*derivation
	e     *extension
	seats []int // the part's, for those of the graph
}

// turned is a multiple of a monomial of the extension.
type turned struct {
	coef   number.Rat
	paired []int
}

// shapeRules name and justify what [cluster.coordinates] does.
var shapeRules = [...]struct{ rule, note string }{
	single: {"cyclic identity", "a factor is written in its two basic pairings"},
	chain:  {"double edges", "by the cyclic identity and swaps of parallel edges, two products span those of such a chain"},
	looped: {"loop", "a swap of the ends of a loop, or of parallel edges, leaves one product of these factors"},
	triple: {"triple edge", "a swap of parallel edges makes two terms of the cyclic identity equal, so each is -1/2 of the third"},
}

// factors returns those at the vertices, or all if that is nil.
func (r *reduction) factors(t turned, vertices []int) Arrangement {
	if vertices == nil {
		vertices = canon.NewPartition(len(t.paired))
	}
	seats := make([]int, 0, 4*len(vertices))
	for _, v := range vertices {
		for _, k := range pairings[t.paired[v]] {
			seats = append(seats, r.seats[4*v+k])
		}
	}
	return r.arranged(t.coef, seats)
}

func (r *reduction) terms(terms []turned, vertices []int) steps.Sum {
	sum := make(steps.Sum, len(terms))
	for i, t := range terms {
		sum[i] = r.factors(t, vertices)
	}
	return sum
}

func (r *reduction) sum(v vector) steps.Sum {
	var terms []turned
	for _, t := range v.Terms() {
		terms = append(terms, turned{t.Coef, r.e.pairingsOf(t.Mono)})
	}
	return r.terms(terms, nil)
}

// inBasis puts the basic elements of a cluster, with their coordinates, into each term.
func inBasis(c *cluster, x [2]number.Rat, terms []turned) (out []turned) {
	for _, t := range terms {
		for element, coef := range x {
			if !coef.IsZero() {
				paired := slices.Clone(t.paired)
				c.set(paired, byte(element))
				out = append(out, turned{t.coef.Mul(coef), paired})
			}
		}
	}
	return out
}

// expanded shows the product of [extension.expand], a cluster at a time. Like that, it stops at once if one is 0.
func (r *reduction) expanded(paired []int, sign int64) {
	r.run.Record(steps.Step{Rule: "graph", Note: r.graph().describe(r.free), State: []steps.Named{{Name: "of", Formula: r.value}}})
	terms, given, clusters := []turned{{number.Int(sign), paired}}, turned{number.Int(1), paired}, r.e.clusters
	r.rearrange(r.factors(given, nil).Seats, "to the canonical order of the graph")
	if i := slices.IndexFunc(clusters, func(c cluster) bool { return inBasis(&c, c.coordinates(paired), terms) == nil }); i >= 0 {
		clusters = clusters[i : i+1]
	}
	for i := 0; i < len(clusters) && r.run.Err() == nil; i++ {
		c := &clusters[i]
		x := c.coordinates(paired)
		if basic := inBasis(c, x, []turned{given}); len(basic) != 1 || !slices.Equal(basic[0].paired, paired) {
			terms = inBasis(c, x, terms)
			using := steps.Identity{Left: r.factors(given, c.vertices), Right: r.terms(basic, c.vertices)}
			r.step(shapeRules[c.shape].rule, shapeRules[c.shape].note, r.terms(terms, nil), using)
		}
	}
}

// eliminated shows the relations that [extension.reduce] used, each solved for its leading monomial.
func (r *reduction) eliminated(relations []vector, result vector) {
	var using []steps.Identity
	for _, relation := range relations {
		rest := relation.Filter(func(p pattern) bool { return p != relation.Lead().Mono })
		using = append(using, steps.Identity{Left: r.sum(relation.Sub(rest)), Right: r.sum(rest.Neg())})
	}
	r.step("elimination", "the symmetries of the graph relate the basic monomials", r.sum(result), using...)
}

// written shows the pre-normal forms that [extension.written] took for the terms of v.
func (r *reduction) written(v vector, form Poly) {
	var using []steps.Identity
	for _, t := range v.Terms() {
		term := r.factors(turned{number.Int(1), r.e.pairingsOf(t.Mono)}, nil)
		using = append(using, steps.Identity{Left: term, Right: r.tensor(r.e.forms[t.Mono])})
	}
	r.step("pre-normal form", "of each term", r.tensor(form), using...)
}
