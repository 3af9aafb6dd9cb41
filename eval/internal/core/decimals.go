package core

// approximable is a number that someone at the prompt also wants to see in decimals.
type approximable interface {
	// Approximation returns a value that only serves to be shown.
	Approximation(t *Thread) (Value, error)
}

// decimals returns the line that shows a value with such numbers in decimals, or nil if it has none.
func (t *Thread) decimals(v Value) Line {
	if !Holding[approximable](v) {
		return nil
	}
	near, err := Elementwise(t, v, func(v Value) (Value, error) {
		if a, ok := v.(approximable); ok {
			return a.Approximation(t)
		}
		return v, nil
	})
	if err != nil {
		return nil
	}
	return Line{{Prose: "# about "}, {Formula: near.Tree(t.Printing(t.Options.Abridge))}}
}
