package bracket

import (
	"fmt"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/steps"
)

// Method is a straightening algorithm. All give the same result; they differ in speed and in their steps.
type Method int

// The straightening algorithms.
const (
	Fastest Method = iota // straightens pairs of rows completely; without a trace, it multiplies in one bracket at a time
	ByYoung               // van der Waerden syzygies at the first violation
	ByWhite               // also syzygies that exchange several entries at once
	ByRota                // Capelli operators and a triangular system
	BySros                // successive straight roll-and-sort operations
)

// Options choose how to straighten. The zero value is the fastest method and the order of the names.
type Options struct {
	Method Method
	Order  []Point // these points come first, in this order, and the others after them by name
}

// Straighten returns the one straight polynomial that equals p. With another order of the points, its brackets are
// straight in that order, but like all brackets they are stored sorted by name.
func Straighten(run *steps.Run, p Poly, opts Options) (Poly, error) {
	a := newAlphabet(Brackets(p), opts.Order)
	if a.isStraight(p) {
		return p, nil
	}
	if !run.Tracing() && p.HasParameters() {
		return linear.OverRationals(run, p, func(p Poly) (Poly, error) { return Straighten(run, p, opts) })
	}
	if err := reserveRows(run, p); err != nil {
		return Poly{}, err
	}
	terms, err := a.terms(run, p)
	if err != nil {
		return Poly{}, err
	}
	if opts.Method == Fastest && !run.Tracing() {
		return straightenByRows(run, a, terms)
	}
	switch opts.Method {
	case Fastest, ByYoung, ByWhite:
		terms, err = (&reduction{run: run, alphabet: a, method: opts.Method, chain: linear.NewChain(p)}).reduce(terms)
	case ByRota:
		terms, err = straightenByRota(run, a, terms, newSolving(run, p))
	case BySros:
		terms, err = straightenBySros(run, a, terms, newSolving(run, p))
	default:
		err = fmt.Errorf("there is no straightening method %d", opts.Method)
	}
	if err != nil {
		return Poly{}, err
	}
	return a.poly(run, terms)
}

// IsStraight reports whether every term of p is straight, with the points in order coming first.
func IsStraight(p Poly, order ...Point) bool { return newAlphabet(Brackets(p), order).isStraight(p) }

func (a *alphabet) isStraight(p Poly) bool {
	sorted := map[Row][]letter{}
	var rows array
	for _, t := range p.Terms() {
		rows = rows[:0]
		for r := range t.Mono.Factors() {
			letters, found := sorted[r]
			if !found {
				letters = a.encode(r.Points())
				slices.Sort(letters)
				sorted[r] = letters
			}
			rows = append(rows, letters)
		}
		if slices.SortFunc(rows, lexicographic); !rows.isStraight() {
			return false
		}
	}
	return true
}
