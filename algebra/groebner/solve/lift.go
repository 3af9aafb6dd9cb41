package solve

import (
	"errors"
	"fmt"
	"hash/fnv"
	"math/big"
	"slices"

	"alg/algebra/internal/dense"
	"alg/algebra/internal/modp"
)

// lift returns a primitive polynomial from its monic images, which are nil at primes of no use. The primes are seeded by the input.
// The result must agree with the image at a further prime, and be accepted.
func (c calculator) lift(input []big.Int, image func(dense.Ring[uint64], *dense.Word) []uint64, accept func([]big.Int) bool) []big.Int {
	h := fnv.New64a()
	_, _ = fmt.Fprint(h, dense.LargePrime(0).Image(input)) // a hash takes all it is given
	row := func(poll dense.Poll, p *modp.Field) (row []uint32) {
		field := dense.NewWord(uint64(p.P))
		for _, x := range slices.Backward(image(dense.Ring[uint64]{Field: field, Poll: poll}, field)) {
			row = append(row, uint32(x))
		}
		return row
	}
	for primes := modp.NewPrimes(h.Sum64()); ; {
		first, checking := primes.Next(), primes.Next()
		model := row(c.Poll, first)
		if model == nil {
			continue
		}
		lifting, err := modp.Lift(c.run, first, [][]uint32{model}, primes.Next, func(p *modp.Field, _ *modp.Reducer) ([][]uint32, error) {
			next, err := dense.Stoppable(c.run, func(poll dense.Poll) []uint32 { return row(poll, p) })
			if err == nil && len(next) != len(model) {
				err = modp.ErrUnlucky
			}
			return [][]uint32{next}, err
		})
		if errors.Is(err, modp.ErrUnlucky) || !must(lifting, err).Agrees(checking, [][]uint32{row(c.Poll, checking)}) {
			continue
		}
		poly := dense.Integral(c.Poll, lifting.Row(0))[:len(model)]
		if slices.Reverse(poly); accept(poly) {
			return poly
		}
	}
}

// splitOff returns the greatest common divisor of a primitive f and g, and f over that. It needs only as many primes as the divisor
// is long, however long the leading coefficients are.
func (c calculator) splitOff(f, g []big.Int) (divisor, rest []big.Int) {
	divisor = c.lift(slices.Concat(f, g), func(ring dense.Ring[uint64], p *dense.Word) []uint64 {
		if image := p.Image(f); len(image) == len(f) {
			return ring.GCD(image, p.Image(g))
		}
		return nil
	}, func(divisor []big.Int) (divides bool) {
		if rest, divides = c.Divide(f, divisor); divides {
			_, divides = c.Divide(g, divisor)
		}
		return divides
	})
	return divisor, rest
}
