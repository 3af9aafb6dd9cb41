package linear

import "alg/algebra/steps"

// Chain is a sum that changes step by step, for a trace. It keeps only the changes, and makes each value when it is shown,
// which is quick if they are shown in order.
type Chain[M Monomial[M]] struct {
	start   Sum[M]
	changes []Sum[M]
	shown   int // so many changes are in value
	value   Sum[M]
}

// NewChain returns a chain without changes.
func NewChain[M Monomial[M]](start Sum[M]) *Chain[M] { return &Chain[M]{start: start, value: start} }

// Add adds to the sum, and returns that before and after.
func (c *Chain[M]) Add(change Sum[M]) (before, after steps.Formula) {
	c.changes = append(c.changes, change)
	return c.after(len(c.changes) - 1), c.after(len(c.changes))
}

// Replace is Add for the difference of two sums.
func (c *Chain[M]) Replace(part, by Sum[M]) (before, after steps.Formula) { return c.Add(by.Sub(part)) }

func (c *Chain[M]) after(n int) steps.Deferred {
	return func() steps.Formula {
		if n < c.shown-n {
			c.shown, c.value = 0, c.start
		}
		for ; c.shown > n; c.shown-- {
			c.value = c.value.Sub(c.changes[c.shown-1])
		}
		for ; c.shown < n; c.shown++ {
			c.value = c.value.Add(c.changes[c.shown])
		}
		return c.value
	}
}
