package linear

import (
	"cmp"
	"strconv"
)

// Axis is a position in a list, as a monomial. The last is the highest.
type Axis int

// Compare implements [Monomial].
func (i Axis) Compare(j Axis) int { return cmp.Compare(i, j) }
func (i Axis) String() string     { return "e" + strconv.Itoa(int(i)+1) }
