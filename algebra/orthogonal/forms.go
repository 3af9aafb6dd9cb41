package orthogonal

import (
	"errors"

	"alg/algebra/internal/parallel"
	"alg/algebra/linear"
	"alg/algebra/steps"
)

// Straighten returns the straight form of a polynomial in brackets: apart from squares, each bracket [zY] ascends, the
// vectors z do not descend, and neither do the words Y when they are put end to end.
func Straighten(run *steps.Run, p Poly) (Poly, error) {
	if p.HasParameters() && !run.Tracing() {
		return linear.OverRationals(run, p, func(p Poly) (Poly, error) { return Straighten(run, p) })
	}
	if !IsScalar(p) {
		return p, errors.New("only a polynomial in brackets can be straightened")
	}
	a, err := newAlphabet(VectorsOf(p))
	if err != nil {
		return p, err
	}
	if run.Tracing() {
		return straightenInSteps(run, a, p)
	}
	workers := make([]*straightener, parallel.Workers())
	return a.poly(run, byTerms(run, p, func(worker int, m Monomial) []term {
		if workers[worker] == nil {
			workers[worker] = &straightener{run: run, alphabet: a, patterns: map[string][]term{}}
		}
		if p.Len() > m.Degree() && canSolve(run, m.Degree()) { // a long sum is often nearly straight
			if terms, done := workers[worker].briefly(m); done {
				return terms
			}
		}
		return workers[worker].product(m, true)
	}))
}

// Reduce returns the normal form of p as a vector polynomial, with its brackets written out.
func Reduce(run *steps.Run, p Poly) (Poly, error) {
	if p.HasParameters() && !run.Tracing() {
		return linear.OverRationals(run, p, func(p Poly) (Poly, error) { return Reduce(run, p) })
	}
	a, err := newAlphabet(VectorsOf(p))
	if err != nil {
		return p, err
	}
	if run.Tracing() {
		return reduceInSteps(run, a, p)
	}
	return a.poly(run, (&reducer{run: run, alphabet: a}).words(p))
}

// Unibracket returns the lowest-representative normal form of the scalar part of p: each term is one bracket, times squares.
func Unibracket(run *steps.Run, p Poly) (Poly, error) {
	if p.HasParameters() && !run.Tracing() {
		return linear.OverRationals(run, p, func(p Poly) (Poly, error) { return Unibracket(run, p) })
	}
	a, err := newAlphabet(VectorsOf(p))
	if err != nil {
		return p, err
	}
	r := &reducer{run: run, alphabet: a, scalar: true}
	if run.Tracing() {
		if err := r.mergeInSteps(p); err != nil {
			return p, err
		}
	} else {
		for _, t := range r.words(p) {
			r.push(t)
		}
	}
	terms := r.list.drain(run, func(t term) bool { return r.rewrite(t) && r.rewriteBracket(t) })
	for i, t := range terms {
		terms[i] = inBracket(t)
	}
	return a.poly(run, terms)
}
