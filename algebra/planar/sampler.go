package planar

import (
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Sampler returns a function that gives the coordinates of terms in the scene's points, all at one sample modulo a prime,
// or nil for a term that does not exist there. What is not zero there is not zero in general; a zero proves nothing.
func (s *Scene) Sampler(run *steps.Run) func(*Term) []number.Residue {
	e := s.modular(run)
	_, err := e.claim()
	return func(t *Term) (v []number.Residue) {
		if err != nil || caught(func() { v = e.value(t) }) != nil {
			return nil
		}
		return v
	}
}
