// Package rewrite is the fast straightener.
//
// Two rows that cannot stand together in a straight tableau are replaced at once by their complete straight form.
// In each of its terms the upper row lies below both in every column and the lower row above both, while the sum of
// all entries is kept. So the weight of a term, the sum over its rows of the squared sum of the entries, strictly
// grows. Terms wait in buckets by weight; the lightest bucket can receive no more, so its like terms are merged and
// each is rewritten exactly once.
//
// The rows of a monomial are multiplied in one at a time, with a straightening after each, and terms of a sum that
// share their last rows share those stages, as in Horner's scheme.
//
// A row shorter than the longest is padded, in column j, with the letter Letters + j, which makes the same rules
// hold for rows of any lengths.
package rewrite

import (
	"errors"
	"maps"
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// Term is a product of increasing rows of letters, with a coefficient.
type Term struct {
	Coef number.Rat
	Rows [][]int32
}

// Config describes a problem.
type Config struct {
	Letters  int                                // the letters are 0 to Letters - 1
	TwoRows  func(x, y []int32) ([]Term, error) // the straight form of two rows without a common letter
	Observer Observer                           // or nil
}

type engine struct {
	Config
	run   *steps.Run
	rows  rowTable
	rules ruleTable
	coefs coefTable
	scale number.Rat // the terms have integer coefficients, and are multiplied by this at the end

	workers      []*worker
	blockSize    int // of their worklists, in words
	done, budget int // the terms met, and if positive how many may be
}

// Straighten returns the straight form of a sum of terms. Where a system of equations can give it, that is solved as soon as
// rewriting has taken a small part of the time that it needs.
func Straighten(run *steps.Run, config Config, terms []Term) (*Result, error) {
	if systems, cost := pairSystems(terms); systems != nil && config.Observer == nil {
		result, err := newEngine(run, config, terms).rewrite(terms, 1+int(cost/256))
		if errors.Is(err, errBudget) {
			result, err = newEngine(run, config, terms).solve(systems)
		}
		if !errors.Is(err, errOverflow) {
			return result, err
		}
	}
	return newEngine(run, config, terms).rewrite(terms, 0)
}

func newEngine(run *steps.Run, config Config, terms []Term) *engine {
	e := &engine{Config: config, run: run}
	width := 0
	for _, t := range terms {
		e.scale = number.GCD(e.scale, t.Coef)
		for _, row := range t.Rows {
			width = max(width, len(row))
		}
	}
	e.rows.init(width, config.Letters)
	e.rules.init()
	return e
}

func (e *engine) rewrite(terms []Term, budget int) (*Result, error) {
	e.budget = budget
	byDegree := map[int][]product{}
	for _, t := range terms {
		if err := e.run.Err(); err != nil {
			return nil, err
		}
		byDegree[len(t.Rows)] = append(byDegree[len(t.Rows)], product{e.coefs.put(t.Coef.Quo(e.scale)), e.schedule(t.Rows)})
	}
	var parts []poly
	for _, d := range slices.Backward(slices.Sorted(maps.Keys(byDegree))) {
		p, err := e.horner(byDegree[d], d)
		if err != nil {
			return nil, err
		}
		parts = append(parts, p)
	}
	return e.result(parts)
}

// poly is a list of terms of one degree. Term i has the rows ids[i*degree:][:degree], sorted by id.
type poly struct {
	degree int
	ids    []id
	coefs  []coef
}

func (p *poly) term(i int) []id { return p.ids[i*p.degree:][:p.degree] }

func (p *poly) push(c coef, ids []id) { p.coefs, p.ids = append(p.coefs, c), append(p.ids, ids...) }
