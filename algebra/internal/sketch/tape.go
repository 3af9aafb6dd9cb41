package sketch

import (
	"math"
	"math/rand/v2"

	"alg/algebra/number"
)

// Tape records arithmetic, so that a page can repeat it with other inputs. A step is an operation and the places of two earlier steps,
// or it is a constant or an input, and the place of that.
//
// What is recorded is a run at inputs in general position. So what is zero there is always zero, and each branch that the run took
// holds for all inputs outside a set of lower dimension.
type Tape struct {
	Steps     [][3]int  `json:"steps"`
	Constants []float64 `json:"constants"`
	Inputs    []float64 `json:"inputs"`

	places    map[[3]int]int
	constants map[Real]int
	random    *rand.Rand
}

// The operations of a tape.
const (
	constant = iota
	input
	sum
	difference
	product
	quotient
	hypotenuse
)

// Taped is a number with the step that computes it. One without a tape is a constant.
type Taped struct {
	tape  *Tape
	step  int
	value Real
}

// Constant returns a number that no input changes.
func Constant(x Real) Taped { return Taped{value: x} }

// Embed is Constant for a rational number.
func Embed(c number.Rat) Taped { return Constant(Approximately(c)) }

// NewTape returns an empty one.
func NewTape() *Tape {
	return &Tape{places: map[[3]int]int{}, constants: map[Real]int{}, random: rand.New(rand.NewPCG(1, 6))}
}

// Input adds inputs that start at the values and vary on that scale, and returns them with their places.
func (t *Tape) Input(scale float64, values ...float64) (inputs []Taped, places []int) {
	for _, x := range values {
		general := Real(x + scale*(0.05+0.1*t.random.Float64()))
		inputs, places = append(inputs, Taped{t, t.record([3]int{input, len(t.Inputs)}), general}), append(places, len(t.Inputs))
		t.Inputs = append(t.Inputs, x)
	}
	return inputs, places
}

func (t *Tape) record(step [3]int) int {
	if _, known := t.places[step]; !known {
		t.places[step], t.Steps = len(t.Steps), append(t.Steps, step)
	}
	return t.places[step]
}

// Places returns the steps that compute the numbers.
func (t *Tape) Places(numbers ...Taped) (places []int) {
	for _, x := range numbers {
		if x.tape == nil {
			if _, known := t.constants[x.value]; !known {
				t.constants[x.value], t.Constants = len(t.Constants), append(t.Constants, float64(x.value))
			}
			x.step = t.record([3]int{constant, t.constants[x.value]})
		}
		places = append(places, x.step)
	}
	return places
}

// Play computes the value of each step for the inputs.
func (t *Tape) Play(inputs, values []float64) {
	for i, step := range t.Steps {
		switch a, b := step[1], step[2]; step[0] {
		case constant:
			values[i] = t.Constants[a]
		case input:
			values[i] = inputs[a]
		case sum:
			values[i] = values[a] + values[b]
		case difference:
			values[i] = values[a] - values[b]
		case product:
			values[i] = values[a] * values[b]
		case quotient:
			values[i] = values[a] / values[b]
		default:
			values[i] = math.Hypot(values[a], values[b])
		}
	}
}

func (a Taped) with(operation int, b Taped, value Real) Taped {
	t := a.tape
	if t == nil {
		t = b.tape
	}
	switch {
	case t == nil || value == 0:
		return Constant(value)
	case b == Constant(0) && operation <= difference, b == Constant(1) && (operation == product || operation == quotient):
		return a
	case a == Constant(0) && operation == sum, a == Constant(1) && operation == product:
		return b
	case a == b && operation == quotient:
		return Constant(1)
	}
	places := t.Places(a, b)
	return Taped{t, t.record([3]int{operation, places[0], places[1]}), value}
}

// IsZero reports whether a is always 0.
func (a Taped) IsZero() bool { return a.value == 0 }

// Neg returns -a.
func (a Taped) Neg() Taped { return Taped{}.Sub(a) }

// Add returns a + b.
func (a Taped) Add(b Taped) Taped { return a.with(sum, b, a.value.Add(b.value)) }

// Sub returns a - b.
func (a Taped) Sub(b Taped) Taped { return a.with(difference, b, a.value.Sub(b.value)) }

// Mul returns ab.
func (a Taped) Mul(b Taped) Taped { return a.with(product, b, a.value*b.value) }

// Quo returns a/b.
func (a Taped) Quo(b Taped) Taped { return a.with(quotient, b, a.value/b.value) }

// Pow returns the nth power.
func (a Taped) Pow(n int) Taped {
	switch {
	case n < 0:
		return Constant(1).Quo(a.Pow(-n))
	case n == 0:
		return Constant(1)
	}
	half := a.Pow(n / 2)
	if n%2 == 1 {
		return half.Mul(half).Mul(a)
	}
	return half.Mul(half)
}

// Length returns that of a vector.
func Length(v []Taped) (length Taped) {
	for _, x := range v {
		if !x.IsZero() {
			length = length.with(hypotenuse, x, Real(math.Hypot(float64(length.value), float64(x.value))))
		}
	}
	return length
}
