package eval

import (
	"fmt"
	"strings"

	"alg/algebra/number"
	"alg/lang"
)

// value is what an expression gives. Values are immutable.
type value interface {
	// kind names the value's kind for messages, without an article.
	kind() string
	// tree returns an expression that reads back as the value.
	tree(p *printing) lang.Expr
}

// What a value can also do.
type (
	// operand takes part in arithmetic. It is one of x and y, and returns nil, nil if it does not know the other or op.
	// Subtraction and juxtaposition never arrive here: they are a sum and a product.
	operand interface {
		binary(t *thread, op lang.Op, x, y value) (value, error)
	}

	// algebraic is a value with relations. Two are equal when their difference vanishes.
	algebraic interface {
		value
		vanishes(t *thread) (bool, error)
		normal(t *thread) (value, error)
	}

	// polynomial is a sum of terms, highest first.
	polynomial interface {
		value
		len() int
		term(i int) (coefficient number.Rat, monomial value)
		degree() int
		coefficient(monomial value) (number.Rat, error)
	}

	// vector finds the linear relations in a list to which it belongs, or with rankOnly just their number.
	// It returns nil, nil if it does not know one of the elements.
	vector interface {
		dependence(t *thread, elements []value, rankOnly bool) (*dependence, error)
	}

	// resident belongs to a space, or if its home is nil to all.
	resident interface {
		home() space
	}

	// callable can be applied to arguments.
	callable interface {
		value
		call(t *thread, e *lang.Call, env *scope) (value, error)
	}
)

type dependence struct {
	rank      int
	relations [][]number.Rat
	modulus   number.Rat // of the field of the relations
}

// article returns the kind of v with "a" or "an".
func article(v value) string {
	kind := v.kind()
	if strings.Contains("aeiouR", kind[:1]) {
		return "an " + kind
	}
	return "a " + kind
}

type truth bool

func (truth) kind() string { return "truth value" }

func (b truth) tree(*printing) lang.Expr { return &lang.Word{Text: fmt.Sprint(bool(b))} }

type text string

func (text) kind() string { return "string" }

func (s text) tree(*printing) lang.Expr { return &lang.String{Text: string(s)} }

func (text) binary(t *thread, op lang.Op, x, y value) (value, error) {
	a, okA := x.(text)
	b, okB := y.(text)
	if !okA || !okB || op != lang.Plus {
		return nil, nil
	}
	if err := t.run.Reserve(float64(len(a)+len(b)), 2); err != nil {
		return nil, err
	}
	return a + b, nil
}

// nothing is the result of a function that is called for its effect.
type nothing struct{}

func (nothing) kind() string { return "call without a value" }

func (nothing) tree(*printing) lang.Expr { return &lang.List{} }

// unknown is an argument that is no known name. It can still serve as the name of a point.
type unknown struct{ *lang.Word }

func (unknown) kind() string { return "unknown name" }

func (u unknown) tree(*printing) lang.Expr { return u.Word }
