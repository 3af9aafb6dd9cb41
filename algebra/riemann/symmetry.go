package riemann

import (
	"fmt"
	"slices"

	"alg/algebra/internal/canon"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// mostMixed is the most vertices with mixed pairings for which the relations are eliminated: each doubles their number.
const mostMixed = 10

// onlyPermutes reports whether the automorphisms permute the basic monomials, up to sign. Their pre-normal forms then
// obey all relations, however large the group is.
func (e *extension) onlyPermutes() bool {
	return !slices.ContainsFunc(e.clusters, func(c cluster) bool { return c.shape != single || c.mixes() })
}

func (e *extension) mixed() (n int) {
	for i := range e.clusters {
		if e.clusters[i].mixes() {
			n++
		}
	}
	return n
}

// group returns an automorphism for each permutation of the vertices. The others differ by swaps within clusters.
func (e *extension) group(run *steps.Run) ([][]int, error) {
	key := func(to []int) string {
		var vertices []byte
		for s := 0; s < len(to); s += 4 {
			vertices = append(vertices, byte(to[s]>>10), byte(to[s]>>2))
		}
		return string(vertices)
	}
	all := [][]int{canon.NewPartition(len(e.g))}
	seen := map[string]bool{key(all[0]): true}
	for i := 0; i < len(all) && run.Err() == nil; i++ {
		for _, generator := range e.automorphisms {
			to := make([]int, len(generator))
			for s, image := range all[i] {
				to[s] = generator[image]
			}
			if k := key(to); !seen[k] {
				seen[k], all = true, append(all, to)
			}
		}
	}
	return all, run.Err()
}

// mean returns the mean of the images of a monomial. It equals the monomial, and is the same for all that do.
func (e *extension) mean(run *steps.Run, paired []int, sign int64) (vector, error) {
	group, err := e.group(run)
	if err != nil {
		return vector{}, err
	}
	var sum linear.Builder[pattern]
	for i, to := range group {
		run.Report(fmt.Sprintf("mean over the symmetries of a graph: %d of %d", i, len(group)))
		image, flip := moved(paired, to)
		v, err := e.expand(run, image, sign*flip)
		if err != nil {
			return v, err
		}
		sum.AddScaled(number.Int(1), v)
	}
	total, err := sum.Sum(run)
	return total.Scale(number.Int(int64(len(group))).Pow(-1)), err
}
