// Package core is the evaluator: values, scopes, statements, calls, budgets and the table of built-ins. It knows no subject.
//
// A [Value] is anything with a kind and a tree; what else it can do, it shows by optional interfaces. What a word, a
// juxtaposition or square brackets mean is asked of the current [Space] and of the values. A [Subject] contributes built-ins,
// spaces and notation.
package core

import (
	"fmt"
	"strings"

	"alg/algebra/number"
	"alg/lang"
)

// What a value can also do.
type (
	// operand takes part in arithmetic. It is one of x and y, and returns nil, nil if it does not know the other or op.
	// Subtraction and juxtaposition never arrive here: they are a sum and a product.
	operand interface {
		Binary(t *Thread, op lang.Op, x, y Value) (Value, error)
	}

	// Algebraic is a value with relations. Two are equal when their difference vanishes.
	Algebraic interface {
		Value
		Vanishes(t *Thread) (bool, error)
		Normal(t *Thread) (Value, error)
	}

	// Polynomial is a sum of terms, highest first.
	Polynomial interface {
		Value
		Len() int
		Term(i int) (coefficient number.Rat, monomial Value)
		Degree() int
		Coefficient(monomial Value) (number.Rat, error)
	}

	// Vector finds the linear relations in a list to which it belongs, or with rankOnly just their number.
	// It returns nil, nil if it does not know one of the elements.
	Vector interface {
		Dependence(t *Thread, elements []Value, rankOnly bool) (*Dependence, error)
	}

	// Resident belongs to a space, or if its home is nil to all.
	Resident interface {
		Home() Space
	}

	// scalar is a number that is not rational.
	scalar interface {
		// Describe names it in a message.
		Describe() string
		IsZero() bool
	}

	// ordered can be compared by <. It is one of x and y, and reports false if it does not know the other.
	ordered interface {
		Order(t *Thread, x, y Value) (sign int, ok bool, err error)
	}

	// wrapper only shows in a special way. Whatever is done with it is done with the value behind it.
	wrapper interface {
		Unwrapped() Value
	}

	// open remembers how it was written for as long as it is a factor of the product that is being read.
	open interface {
		Closed() Value
	}

	// Substitutable is a value in the elements of a space.
	Substitutable interface {
		Substitute(c *Call, pairs []Pair) (Value, error)
		At(c *Call, pairs []Pair) (Value, error)
	}

	// Callable can be applied to arguments.
	Callable interface {
		Value
		call(t *Thread, e *lang.Call, env *Scope) (Value, error)
	}
)

// Dependence is the rank of some vectors, with a basis of their relations.
type Dependence struct {
	Rank      int
	Relations [][]number.Rat
	Modulus   number.Rat // of the field of the relations
}

// Article returns the kind of v with "a" or "an".
func Article(v Value) string {
	kind := v.Kind()
	if strings.Contains("aeiouR", kind[:1]) {
		return "an " + kind
	}
	return "a " + kind
}

// Truth is true or false.
type Truth bool

func (Truth) Kind() string { return "truth value" }

func (b Truth) Tree(*Printing) lang.Expr { return &lang.Word{Text: fmt.Sprint(bool(b))} }

// Text is a string.
type Text string

func (Text) Kind() string { return "string" }

func (s Text) Tree(*Printing) lang.Expr { return &lang.String{Text: string(s)} }

func (Text) Binary(t *Thread, op lang.Op, x, y Value) (Value, error) {
	a, okA := x.(Text)
	b, okB := y.(Text)
	if !okA || !okB || op != lang.Plus {
		return nil, nil
	}
	if err := t.Run.Reserve(float64(len(a)+len(b)), 2); err != nil {
		return nil, err
	}
	return a + b, nil
}

// Nothing is the result of a function that is called for its effect.
type Nothing struct{}

func (Nothing) Kind() string { return "call without a value" }

func (Nothing) Tree(*Printing) lang.Expr { return &lang.List{} }

// Unknown is an argument that is no known name. It can still serve as the name of an element.
type Unknown struct{ *lang.Word }

func (Unknown) Kind() string { return "unknown name" }

func (u Unknown) Tree(*Printing) lang.Expr { return u.Word }

// Unwrapped returns the value behind one that only shows in a special way.
func Unwrapped(v Value) Value {
	if w, ok := v.(wrapper); ok {
		return w.Unwrapped()
	}
	return v
}

// Multiplied returns a polynomial that shows its factors as the sum of its terms, and any other value as it is.
func Multiplied(v Value) Value {
	if m, ok := v.(interface{ Multiplied() Value }); ok {
		return m.Multiplied()
	}
	return v
}

// closed returns a value as one whole, which is no longer a product that is being read.
func closed(v Value) Value {
	if o, ok := v.(open); ok {
		return o.Closed()
	}
	return v
}

// Evaluated is an expression whose value is known already.
type Evaluated struct {
	lang.Expr
	Value Value
}

// Given returns an expression for a value.
func Given(pos lang.Pos, v Value) lang.Expr {
	if u, ok := v.(Unknown); ok {
		return u.Word
	}
	return &Evaluated{&lang.Ellipsis{Pos: pos}, v}
}

// Pair is "from -> to". Its sides are evaluated by who takes it, since 1 -> 2 may speak of numbers or of what they name.
type Pair struct{ From, To lang.Expr }
