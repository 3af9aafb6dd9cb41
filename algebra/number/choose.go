package number

import (
	"iter"
	"math"
	"slices"
)

// Subsets yields the increasing choices of k among the positions 0 to n-1, in lexicographic order, in one slice.
func Subsets(n, k int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		if k > n {
			return
		}
		chosen := make([]int, k)
		for i := range chosen {
			chosen[i] = i
		}
		for yield(chosen) {
			i := k - 1
			for i >= 0 && chosen[i] == n-k+i {
				i--
			}
			if i < 0 {
				return
			}
			for chosen[i]++; i+1 < k; i++ {
				chosen[i+1] = chosen[i] + 1
			}
		}
	}
}

// Permutations yields the orders of the positions 0 to n-1 with their signs, in lexicographic order, in one slice.
func Permutations(n int) iter.Seq2[[]int, int] {
	return func(yield func([]int, int) bool) {
		p := make([]int, n)
		for i := range p {
			p[i] = i
		}
		for sign := 1; yield(p, sign); {
			i := n - 2
			for i >= 0 && p[i] > p[i+1] {
				i--
			}
			if i < 0 {
				return
			}
			j := n - 1
			for p[j] < p[i] {
				j--
			}
			p[i], p[j] = p[j], p[i]
			slices.Reverse(p[i+1:])
			if (n-i-1)/2%2 == 0 {
				sign = -sign
			}
		}
	}
}

// EstimateBinomial returns about the number of choices of k among n, to compare sizes before any work is done.
func EstimateBinomial(n, k int) float64 {
	if k < 0 || k > n {
		return 0
	}
	size := 1.0
	for i := 0; i < min(k, n-k) && !math.IsInf(size, 0); i++ {
		size = size * float64(n-i) / float64(i+1)
	}
	return size
}
