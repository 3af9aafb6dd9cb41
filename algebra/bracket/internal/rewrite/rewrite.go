// Package rewrite is the fast straightener.
//
// Two rows that cannot stand together in a straight tableau are replaced at once by their complete straight form.
// In each of its terms the upper row lies below both in every column and the lower row above both, while the sum of
// all entries is kept. So the weight of a term, the sum over its rows of the squared sum of the entries, strictly
// grows. Terms wait in buckets by weight; the lightest bucket can receive no more, so its like terms are merged and
// each is rewritten exactly once.
//
// The rows of a monomial are multiplied in one at a time, with a straightening after each, and terms of a sum that
// share their last rows share those stages, as in Horner's scheme. A stage that is within the limits of package insertion
// goes there instead of into the buckets, which take any size of row, term and coefficient.
//
// A row shorter than the longest is padded, in column j, with the letter Letters + j, which makes the same rules
// hold for rows of any lengths.
package rewrite

import (
	"errors"
	"maps"
	"math"
	"slices"
	"sync/atomic"

	"alg/algebra/internal/parallel"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Straighten returns the straight form of a sum of terms. Where a system of equations can give it, that is solved as soon as
// rewriting has taken a small part of the time that it needs.
func Straighten(run *steps.Run, config Config, terms []Term) (*Result, error) {
	if systems, cost := pairSystems(terms); systems != nil {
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
	e := &engine{Config: config, run: run, paddedLetters: config.Letters, threads: parallel.Workers(), done: &atomic.Int64{}}
	width, shortest := 0, math.MaxInt
	for _, t := range terms {
		e.scale = number.GCD(e.scale, t.Coef)
		for _, row := range t.Rows {
			width, shortest = max(width, len(row)), min(shortest, len(row))
		}
	}
	if shortest < width {
		e.paddedLetters += width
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
