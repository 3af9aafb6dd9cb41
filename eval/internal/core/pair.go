package core

import (
	"cmp"
	"errors"

	"alg/lang"
)

// pairValue is a pair that has been computed. A side may be an unknown name.
type pairValue struct{ from, to Value }

func (t *Thread) pair(e *lang.Chain, env *Scope) (Value, error) {
	from, err := t.argument(e.First, env)
	if err != nil {
		return nil, err
	}
	to, err := t.argument(e.Links[0].Operand, env)
	if _, nested := to.(pairValue); nested || Holding[pairValue](from) || Holding[pairValue](to) {
		return nil, errors.New("a pair cannot hold pairs")
	}
	return pairValue{from, to}, err
}

func (pairValue) Kind() string { return "pair" }

func (v pairValue) Tree(p *Printing) lang.Expr {
	return lang.Joined(lang.To, v.from.Tree(p), v.to.Tree(p))
}

func (pairValue) Equal(t *Thread, x, y Value) (bool, error) {
	a, okA := x.(pairValue)
	b, okB := y.(pairValue)
	if !okA || !okB {
		return false, Incomparable(x, y, "")
	}
	return t.equal(&List{Elements: []Value{a.from, a.to}}, &List{Elements: []Value{b.from, b.to}})
}

func (Unknown) Equal(t *Thread, x, y Value) (bool, error) { return t.Spell(x) == t.Spell(y), nil }

// Pairs returns the arguments from i on as pairs. A list stands for its elements.
func (c *Call) Pairs(i int) ([]Pair, error) { return c.pairsOf(c.Positional()[i:]...) }

func (c *Call) pairsOf(written ...lang.Expr) (pairs []Pair, err error) {
	for _, e := range written {
		var more []Pair
		if chain, ok := Ungrouped(e).(*lang.Chain); ok && chain.Op() == lang.To {
			more = []Pair{{chain.First, chain.Links[0].Operand}}
		} else if l, ok := AsList(e).(*lang.List); ok {
			more, err = c.pairsOf(l.Elements...)
		} else {
			more, err = c.computedPairs(e)
		}
		if err != nil {
			return nil, err
		}
		pairs = append(pairs, more...)
	}
	return pairs, nil
}

func (c *Call) computedPairs(e lang.Expr) (pairs []Pair, err error) {
	v, err := c.argument(e, c.Env)
	if err != nil {
		return nil, err
	}
	_, err = Elementwise(c.Thread, v, func(v Value) (Value, error) {
		p, ok := v.(pairValue)
		if !ok {
			return nil, lang.Errorf(e.Position(), `expected a pair, written with "->"`)
		}
		pairs = append(pairs, Pair{Given(e.Position(), p.from), Given(e.Position(), p.to)})
		return v, nil
	})
	return pairs, err
}

// PairOf returns the one pair that e is.
func (c *Call) PairOf(e lang.Expr) (Pair, error) {
	pairs, err := c.pairsOf(e)
	if err != nil || len(pairs) != 1 {
		return Pair{}, cmp.Or[error](err, lang.Errorf(e.Position(), `expected one pair, written with "->"`))
	}
	return pairs[0], nil
}

// ByName reads pairs whose left sides name different things.
func ByName[K comparable, V any](c *Call, pairs []Pair, left func(lang.Expr) (K, error), right func(lang.Expr) (V, error)) (map[K]V, error) {
	images := map[K]V{}
	for _, p := range pairs {
		from, err := left(p.From)
		if err != nil {
			return nil, err
		}
		if _, twice := images[from]; twice {
			name := lang.Text(p.From)
			if computed, ok := p.From.(*Evaluated); ok {
				name = c.Spell(computed.Value)
			}
			return nil, lang.Errorf(p.From.Position(), "%s is given twice", name)
		}
		if images[from], err = right(p.To); err != nil {
			return nil, err
		}
	}
	return images, nil
}
