package rewrite

import (
	"slices"

	"alg/algebra/internal/parallel"
)

// forkedTerms is the number of terms to be met from which it pays to give each thread an engine.
const forkedTerms = 1 << 12

// parts returns [engine.horner] of each group. If they are many, and the first have taken some work, the threads share the rest.
func (e *engine) parts(groups [][]product, d int) (parts []poly, err error) {
	parts = make([]poly, len(groups))
	for i, start := 0, e.done.Load(); i < len(groups) && err == nil; i++ {
		if left := len(groups) - i; e.threads > 1 && left >= 2*e.threads && int(e.done.Load()-start)*left > forkedTerms*i {
			return parts, e.inForks(groups[i:], d, parts[i:])
		}
		parts[i], err = e.horner(groups[i], d)
	}
	return parts, err
}

func (e *engine) inForks(groups [][]product, d int, parts []poly) error {
	forks, makers := []*engine{e}, make([]int, len(groups))
	for range e.threads - 1 {
		forks = append(forks, e.fork())
	}
	e.threads = 1
	err := parallel.For(len(forks), len(groups), func(worker, i int) (err error) {
		parts[i], err = forks[worker].horner(groups[i], d)
		makers[i] = worker
		return err
	})
	if e.threads = len(forks); err != nil {
		return err
	}
	ids := make([][]id, len(forks)) // by those of a fork
	for k := 1; k < len(forks); k++ {
		for r := range id(len(forks[k].rows.facts)) {
			ids[k] = append(ids[k], e.rows.intern(forks[k].rows.padded(r)))
		}
	}
	for i, p := range parts {
		if makers[i] == 0 {
			continue
		}
		for k, r := range p.ids {
			p.ids[k] = ids[makers[i]][r]
		}
		for k, c := range p.coefs {
			if c >= bound {
				p.coefs[k] = e.coefs.put(forks[makers[i]].coefs.get(c))
			}
		}
	}
	return nil
}

// fork returns an engine for one thread, which knows the rows and the coefficients so far.
func (e *engine) fork() *engine {
	f := &engine{Config: e.Config, run: e.run, rows: e.rows, paddedLetters: e.paddedLetters, threads: 1, done: e.done, budget: e.budget}
	f.rows.letters, f.rows.facts, f.rows.slots = slices.Clone(e.rows.letters), slices.Clone(e.rows.facts), slices.Clone(e.rows.slots)
	f.rows.crosses, f.coefs.large = slices.Clone(e.rows.crosses), slices.Clone(e.coefs.large)
	f.rules.init()
	return f
}
