package curve

import (
	"math/big"

	"alg/algebra/internal/dense"
	"alg/algebra/internal/isolate"
	"alg/algebra/steps"
)

// realRoots returns, in order and to so many bits, those of a polynomial without repeated factors. Its coefficients start with the constant.
func realRoots(run *steps.Run, p []big.Int, bits int) ([]*big.Float, error) {
	for len(p) > 0 && p[len(p)-1].Sign() == 0 {
		p = p[:len(p)-1]
	}
	if len(p) < 2 {
		return nil, nil
	}
	return dense.Stoppable(run, func(poll dense.Poll) (roots []*big.Float) {
		for _, root := range isolate.Roots(poll, p, func(int) {}) {
			roots = append(roots, root.Float(poll, bits))
		}
		return roots
	})
}
