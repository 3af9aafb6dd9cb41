// Package dense has dense polynomials in one variable, over finite fields and over the integers, with their factorization.
//
// A polynomial is a slice from the lowest coefficient, without zeros at its end, so 0 is empty. No function changes its arguments
// unless it says so. A [Ring] works over any [Field]: [Word] and [Big] are the prime fields, and [Extend] gives the larger ones.
// [Integers] works over the integers.
package dense

import (
	"math/big"
	"math/rand/v2"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// Field is a finite field whose elements are immutable values of E. The zero value of E is 0.
type Field[E any] interface {
	Size() *big.Int
	Characteristic() *big.Int
	// Of reduces an integer.
	Of(c number.Rat) E
	// Number returns the integer between -p/2 and p/2 that a is, if it lies in the prime field.
	Number(a E) (number.Rat, bool)
	Random(random *rand.Rand) E
	IsZero(a E) bool
	Add(a, b E) E
	Sub(a, b E) E
	Mul(a, b E) E
	Inverse(a E) E
	// Dot returns the sum of the products of a with the first entries of b.
	Dot(a, b []E) E
	// AddScaled adds c times term to the first entries of sum.
	AddScaled(sum []E, c E, term []E)
	// Product returns that of two polynomials that are not empty, or nil if the field has nothing better than dot products for them.
	Product(a, b []E) []E
	// Progression returns a function that multiplies each value by its ratio, and adds it to the sum at its place. It takes over the values.
	Progression(values, ratios []E, places []int32) func(sums []E)
}

func dot[E any](f Field[E], a, b []E) (sum E) {
	for i, x := range a {
		sum = f.Add(sum, f.Mul(x, b[i]))
	}
	return sum
}

func addScaled[E any](f Field[E], sum []E, c E, term []E) {
	for i, x := range term {
		sum[i] = f.Add(sum[i], f.Mul(c, x))
	}
}

func progression[E any](f Field[E], values, ratios []E, places []int32) func([]E) {
	return func(sums []E) {
		for i, at := range places {
			values[i] = f.Mul(values[i], ratios[i])
			sums[at] = f.Add(sums[at], values[i])
		}
	}
}

// Poll is called in every long loop, and ends a computation by a panic that its owner recovers. It may be nil.
type Poll func()

func (p Poll) check() {
	if p != nil {
		p()
	}
}

type stopped struct{ error }

// Stoppable returns the result of f, or the error of the run if that is stopped first.
func Stoppable[T any](run *steps.Run, f func(Poll) T) (T, error) { return StoppableBy(run.Err, f) }

// StoppableBy is [Stoppable] for any source of the error.
func StoppableBy[T any](stop func() error, f func(Poll) T) (result T, err error) {
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case stopped:
			err = fault.error
		default:
			panic(fault)
		}
	}()
	return f(func() {
		if err := stop(); err != nil {
			panic(stopped{err})
		}
	}), nil
}

// Power is a factor with its multiplicity.
type Power[E any] struct {
	Base     []E
	Exponent int
}
