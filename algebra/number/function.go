package number

import "errors"

// Function is a rational function of parameters that is no constant. Package polynomial makes them.
//
// A [Rat] that holds one has all the arithmetic of a field, so what works for every field works for generic values of the
// parameters. It is no integer; its sign is that of its leading coefficient, and its residue is its value at one fixed point.
// [Rat.Big] and [Rat.Cmp] panic with [ErrParameter].
type Function interface {
	Add(other Rat) Rat
	Mul(other Rat) Rat
	Pow(n int) Rat
	// GCD is that of the numerators over the least common multiple of the denominators.
	GCD(other Rat) Rat
	Equal(other Rat) bool
	// Mod gives the rational function over the prime field.
	Mod(p Rat) (Rat, bool)
	Residue() (Residue, bool)
	Sign() int
	// BitLen measures the cost of arithmetic.
	BitLen() int
	Parts() (num, den Rat)
	String() string
}

// ErrParameter is the error of a parameter where only a rational number can serve.
var ErrParameter = errors.New("this needs rational numbers, not parameters")

// FromFunction returns f as a Rat.
func FromFunction(f Function) Rat { return Rat{big: &wide{function: f}} }

// Function returns the rational function that a is, or nil if it is a rational number.
func (a Rat) Function() Function {
	if a.big == nil {
		return nil
	}
	return a.big.function
}

// HasParameters reports whether a is no rational number.
func (a Rat) HasParameters() bool { return a.Function() != nil }

// either returns a function among the two, or nil, and the other.
func either(a, b Rat) (Function, Rat) {
	if f := a.Function(); f != nil {
		return f, b
	}
	return b.Function(), a
}
