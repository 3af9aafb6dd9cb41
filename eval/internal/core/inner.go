package core

import (
	"cmp"
	"fmt"

	"alg/lang"
)

// contracting is a space that may have the products ⌋, ⌊ and |.
type contracting interface {
	// InnerProduct returns nil, nil if the space has none, or for operands that are not its own.
	InnerProduct(t *Thread, op lang.Op, x, y Value) (Value, error)
}

func hasInnerProducts(v Value) bool {
	r, ok := v.(Resident)
	if ok {
		_, ok = r.Home().(contracting)
	}
	return ok
}

// InnerProduct returns x ⌋ y, x ⌊ y or x | y, in the space of the operands or for numbers in the current one. It returns nil, nil
// if there is no such product.
func (t *Thread) InnerProduct(op lang.Op, x, y Value) (Value, error) {
	if err := SameSpace(x, y); err != nil {
		return nil, err
	}
	home := t.Space
	for _, side := range [2]Value{x, y} {
		if r, ok := side.(Resident); ok && r.Home() != nil {
			home = r.Home()
		}
	}
	if s, ok := home.(contracting); ok {
		return s.InnerProduct(t, op, x, y)
	}
	return nil, nil
}

// contraction evaluates a chain of ⌋, ⌊ or |, which has one link.
func (t *Thread) contraction(e *lang.Chain, env *Scope) (Value, error) {
	l := e.Links[0]
	x, err := t.Eval(e.First, env)
	if err != nil {
		return nil, err
	}
	y, err := t.Eval(l.Operand, env)
	if err != nil {
		return nil, err
	}
	v, err := t.InnerProduct(l.Op, x, y)
	if v == nil && err == nil {
		hint := "it is a product of multivectors, as after use clifford(3)"
		if l.Op == lang.InnerProduct {
			hint += `; between conditions write "or", and between vectors dot(a, b)`
		}
		err = &Hinted{fmt.Sprintf("there is no %s of %s and %s", l.Op, Article(x), Article(y)), hint}
	}
	return v, t.At(l.Pos, err)
}

// doubtDot warns of x · y between multivectors that are not both vectors. It is their product, as scripts rely on, so it has a
// note unless the inner product is the same.
func (t *Thread) doubtDot(pos lang.Pos, x, y Value) error {
	product, err := t.Binary(lang.Times, x, y)
	if err != nil {
		return err
	}
	inner, _ := t.InnerProduct(lang.InnerProduct, x, y) // a quotient may have none
	same := false
	if inner != nil {
		same, err = t.equal(inner, product)
	}
	if !same && err == nil {
		t.Doubt(pos, `"·" is the product "*" here; the inner product, which differs, is written "|" or dot(a, b)`)
	}
	return cmp.Or(err, t.Run.Err())
}
