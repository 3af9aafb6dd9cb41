package riemann

import (
	"fmt"
	"math"
	"slices"
	"sync/atomic"

	"alg/algebra/internal/canon"
	"alg/algebra/internal/parallel"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Selection says which scalars [Invariants] lists.
type Selection struct {
	Connected bool // leave out products of scalars
	Monoterm  bool // do not apply the cyclic identity
}

// Invariants returns a basis of the scalars of a degree, as monomials in pre-normal form.
func Invariants(run *steps.Run, degree int, which Selection) ([]Monomial, error) {
	// There are more scalars than 2^degree, from degree 4 on.
	if err := run.Reserve(math.Pow(2, float64(degree)), 100); err != nil {
		return nil, err
	}
	var graphs []*extension
	var connected []Monomial // by rising degree
	for n := 1; n <= degree; n++ {
		var err error
		if graphs, err = grow(run, graphs); err != nil {
			return nil, err
		}
		if which.Connected && n < degree {
			continue
		}
		var done atomic.Int64
		found, err := parallel.Map(graphs, 8, func(e *extension) ([]Monomial, error) {
			run.Report(fmt.Sprintf("invariants of degree %d: graph %d of %d", n, done.Add(1), len(graphs)))
			defer e.forget()
			if which.Monoterm {
				return e.monotermBasis(run)
			}
			return e.basis(run)
		})
		if err != nil {
			return nil, err
		}
		connected = append(connected, slices.Concat(found...)...)
	}
	var all []Monomial
	var choose func(parts, from []Monomial, left int)
	choose = func(parts, from []Monomial, left int) {
		if left == 0 {
			all = append(all, join(parts))
		}
		for i := 0; i < len(from) && from[i].Degree() <= left && run.Err() == nil; i++ {
			choose(append(parts, from[i]), from[i:], left-from[i].Degree())
		}
	}
	if degree > 0 || !which.Connected {
		choose(nil, connected, degree)
	}
	slices.SortFunc(all, func(m, n Monomial) int { return n.Compare(m) })
	return all, run.Err()
}

// grow returns the connected multigraphs with one vertex more, or for none the one with one vertex. Each arises from
// pinching two edges together, or one with itself: an Euler tour shows how to undo that at any vertex.
func grow(run *steps.Run, graphs []*extension) ([]*extension, error) {
	if len(graphs) == 0 {
		l, err := label(run, graph{1, 0, 3, 2}, false)
		if err != nil {
			return nil, err
		}
		return []*extension{newExtension(l)}, nil
	}
	var grown []*extension
	seen := map[Monomial]bool{}
	for batch := range slices.Chunk(graphs, 64) {
		all, err := parallel.Map(batch, 2, func(e *extension) ([]*labelling, error) { return e.pinched(run) })
		if err != nil {
			return nil, err
		}
		for _, l := range slices.Concat(all...) {
			if !seen[l.form()] {
				seen[l.form()], grown = true, append(grown, newExtension(l))
			}
		}
	}
	return grown, nil
}

// pinched labels the graphs that arise from pinching two edges, of which it takes one pair for each orbit.
func (e *extension) pinched(run *steps.Run) (all []*labelling, err error) {
	divide := func(g graph, s int) graph {
		g = append(slices.Clone(g), s, g[s])
		g[g[s]], g[s] = len(g)-1, len(g)-2
		return g
	}
	n := len(e.g)
	pair := func(s, t int) int {
		s, t = min(s, e.g[s]), min(t, e.g[t])
		return min(s, t)*n + max(s, t)
	}
	orbits := canon.NewPartition(n * n)
	for _, to := range e.automorphisms {
		for i := range orbits {
			orbits.Unite(pair(i/n, i%n), pair(to[i/n], to[i%n]))
		}
	}
	for i := range orbits {
		if s, t := i/n, i%n; pair(s, t) == i && orbits.Find(i) == i {
			l, err := label(run, divide(divide(e.g, s), t), false)
			if err != nil {
				return nil, err
			}
			all = append(all, l)
		}
	}
	return all, nil
}

// basis returns the basic monomials that lead no relation.
func (e *extension) basis(run *steps.Run) ([]Monomial, error) {
	all, err := e.product(run, 1, func(c *cluster) [2]number.Rat {
		if c.isPlane() {
			return [2]number.Rat{number.Int(1), number.Int(1)}
		}
		return [2]number.Rat{number.Int(1)}
	})
	if err == nil {
		err = e.explore(run, all)
	}
	if err != nil {
		return nil, err
	}
	forms, err := e.written(run, all.Filter(func(p pattern) bool { return e.relations[p].IsZero() }))
	var basis []Monomial
	for _, t := range forms.Terms() {
		basis = append(basis, t.Mono)
	}
	return basis, err
}

// monotermBasis returns a monomial for each orbit of pairings, unless it vanishes.
func (e *extension) monotermBasis(run *steps.Run) ([]Monomial, error) {
	paired := make([]int, len(e.g)/4)
	decode := func(code int) []int {
		for v := range paired {
			paired[v], code = code%3, code/3
		}
		return paired
	}
	orbits := canon.NewPartition(int(math.Pow(3, float64(len(paired)))))
	for code := range orbits {
		for _, to := range e.automorphisms {
			image, _ := moved(decode(code), to)
			other := 0
			for _, j := range slices.Backward(image) {
				other = 3*other + j
			}
			orbits.Unite(code, other)
		}
	}
	var basis []Monomial
	for code := range orbits {
		if orbits.Find(code) == code {
			form, err := prenormal(run.Quiet(), part{Monomial: e.monomial(decode(code))})
			if err != nil {
				return nil, err
			} else if !form.IsZero() {
				basis = append(basis, form.Lead().Mono)
			}
		}
	}
	return basis, nil
}
