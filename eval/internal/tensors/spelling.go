package tensors

import (
	"slices"

	"alg/lang"
)

// spelling is how a user writes tensors.
type spelling struct {
	called bool     // as R(ab,cd)
	sample string   // an index, which decides the alphabet of the dummies; "" if there was none
	upper  []string // the indices in the upper row
}

func spellingOf(e *lang.Tensor) spelling {
	s := spelling{called: e.Called}
	for _, index := range slices.Backward(e.Indices) {
		if s.sample = index.Name; index.Upper {
			s.upper = append(s.upper, index.Name)
		}
	}
	return s
}

// merged returns the spelling of a product with the given free indices.
func (s spelling) merged(other spelling, free []string) spelling {
	upper := slices.DeleteFunc(slices.Concat(s.upper, other.upper), func(name string) bool { return !slices.Contains(free, name) })
	if s.sample == "" {
		s = other
	}
	s.upper = upper
	return s
}
