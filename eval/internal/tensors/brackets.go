package tensors

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"alg/algebra/ricci"
	"alg/eval/internal/core"
	"alg/lang"
)

// This file reads the brackets that symmetrize and antisymmetrize indices. The indices within one get names of their own, under which
// the product is evaluated and permuted, and then get their names back, which contracts those that occur twice.

// bracket is one among the indices of a row.
type bracket struct {
	pos         lang.Pos
	alternating bool
	indices     []lang.Index
}

// cursor is the state of a row of indices.
type cursor struct {
	open    bool
	bracket int  // the one that is open, or else the last
	taken   int  // of its indices
	barred  bool // between bars, where indices take no part
}

// bracketing renames the indices within the brackets of a product.
type bracketing struct {
	*core.Thread
	env      *core.Scope
	brackets []bracket
	rows     [2]cursor
	next     int // the number of the next bracket. Each term of a sum goes through the same ones.
}

func isBracketed(i lang.Index) bool { return strings.ContainsAny(i.Before+i.After, "()[]|") }

// hasBrackets reports whether a factor is a tensor with a bracket, or parentheses that one enters or leaves.
func hasBrackets(e lang.Expr) bool {
	if x, ok := e.(*lang.Tensor); ok {
		return slices.ContainsFunc(x.Indices, isBracketed)
	}
	var depth [2]int
	crossed := false
	firstTerm(e, func(index lang.Index) {
		row := &depth[rowOf(index)]
		*row += strings.Count(index.Before, "[") + strings.Count(index.Before, "(")
		*row -= strings.Count(index.After, "]") + strings.Count(index.After, ")")
		crossed = crossed || *row < 0
	})
	return crossed || depth != [2]int{}
}

// firstTerm visits the indices that are written in the first term of parentheses.
func firstTerm(e lang.Expr, visit func(lang.Index)) {
	switch e := e.(type) {
	case *lang.Tensor:
		for _, index := range e.Indices {
			visit(index)
		}
	case *lang.Chain:
		if firstTerm(e.First, visit); !isSum(e) {
			for _, l := range e.Links {
				firstTerm(l.Operand, visit)
			}
		}
	case *lang.Group, *lang.Prefix, *lang.Juxtaposition:
		for _, part := range lang.Parts(e) {
			firstTerm(part, visit)
		}
	}
}

func isSum(e *lang.Chain) bool { return e.Op() == lang.Plus || e.Op() == lang.Minus }

func rowOf(index lang.Index) int {
	if index.Upper {
		return 1
	}
	return 0
}

func placeholderOf(bracket, place int) string {
	return fmt.Sprintf("%s%d.%d", placeholder, bracket, place)
}

// renamed returns a copy of e without brackets.
func (b *bracketing) renamed(e lang.Expr) (lang.Expr, error) {
	switch e := e.(type) {
	case *lang.Tensor:
		return b.tensor(resolved(b.Thread, e, b.env))
	case *lang.Group:
		if !hasBrackets(e) {
			return e, b.passOver(e)
		}
		inner, err := b.renamed(e.Inner)
		return &lang.Group{Pos: e.Pos, Inner: inner}, err
	case *lang.Prefix:
		operand, err := b.renamed(e.Operand)
		return &lang.Prefix{Pos: e.Pos, Op: e.Op, Operand: operand}, err
	case *lang.Juxtaposition:
		factors, err := b.all(e.Factors)
		return &lang.Juxtaposition{Factors: factors}, err
	case *lang.Chain:
		return b.chain(e)
	}
	return e, b.passOver(e)
}

func (b *bracketing) all(written []lang.Expr) (factors []lang.Expr, err error) {
	factors = make([]lang.Expr, len(written))
	for i := 0; i < len(written) && err == nil; i++ {
		factors[i], err = b.renamed(written[i])
	}
	return factors, err
}

// passOver refuses a factor within a bracket of which it is not clear whether its indices take part.
func (b *bracketing) passOver(e lang.Expr) (err error) {
	lang.Contains(e, func(inner lang.Expr) bool {
		x, ok := inner.(*lang.Tensor)
		for i := 0; ok && i < len(x.Indices); i++ {
			if row := b.rows[rowOf(x.Indices[i])]; row.open && !row.barred {
				err = lang.Errorf(x.Pos, "it is not clear whether the index %s takes part in the bracket around it", x.Indices[i].Name).
					WithHint("move this factor out of the bracket, or write it without parentheses or a power")
			}
		}
		return err != nil
	})
	return err
}

func (b *bracketing) chain(e *lang.Chain) (lang.Expr, error) {
	rows, next := b.rows, b.next
	first, err := b.renamed(e.First)
	copied, after := &lang.Chain{First: first, Links: slices.Clone(e.Complete().Links)}, b.rows
	for i := 0; i < len(e.Links) && err == nil; i++ {
		if isSum(e) {
			b.rows, b.next = rows, next
		}
		if copied.Links[i].Operand, err = b.renamed(e.Links[i].Operand); err == nil && isSum(e) && b.rows != after {
			err = lang.Errorf(e.Links[i].Operand.Position(), "this term has other brackets of indices than the first")
		}
	}
	return copied, err
}

func (b *bracketing) tensor(e *lang.Tensor) (lang.Expr, error) {
	plain := *e
	plain.Indices, plain.Remark = slices.Clone(e.Indices), isResolved
	for i, index := range e.Indices {
		row := &b.rows[rowOf(index)]
		if err := b.marks(e.Pos, index, index.Before); err != nil {
			return nil, err
		}
		if plain.Indices[i] = (lang.Index{Name: index.Name, Upper: index.Upper}); strings.Contains(index.Before, ";") {
			plain.Indices[i].Before = ";"
		}
		if row.open && !row.barred {
			if within := &b.brackets[row.bracket].indices; row.taken == len(*within) {
				*within = append(*within, index)
			} else if (*within)[row.taken].Name != index.Name {
				return nil, lang.Errorf(e.Pos, "the index %s stands where the first term has %s", index.Name, (*within)[row.taken].Name)
			}
			plain.Indices[i].Name = placeholderOf(row.bracket, row.taken)
			row.taken++
		}
		if err := b.marks(e.Pos, index, index.After); err != nil {
			return nil, err
		}
	}
	return &plain, nil
}

// marks acts on the signs on one side of an index.
func (b *bracketing) marks(pos lang.Pos, index lang.Index, signs string) error {
	row := &b.rows[rowOf(index)]
	for _, sign := range strings.ReplaceAll(signs, ";", "") {
		switch opens := sign == '[' || sign == '('; {
		case opens && row.open:
			return lang.Errorf(pos, "a bracket opens at the index %s within another", index.Name).WithHint("define the inner one first, as in E_{abc} = T_{[ab]c}")
		case opens:
			if b.next == len(b.brackets) {
				b.brackets = append(b.brackets, bracket{pos: pos, alternating: sign == '['})
			}
			*row, b.next = cursor{open: true, bracket: b.next}, b.next+1
		case !row.open:
			return lang.Errorf(pos, "the %q beside the index %s is in no bracket of its row", string(sign), index.Name)
		case sign == '|':
			row.barred = !row.barred
		case row.barred:
			return lang.Errorf(pos, `the bracket closes at the index %s before a second "|"`, index.Name)
		case b.brackets[row.bracket].alternating != (sign == ']'):
			return lang.Errorf(pos, "the %q after the index %s closes another kind of bracket", string(sign), index.Name)
		default:
			row.open = false
		}
	}
	return nil
}

// symmetrized evaluates a product with brackets.
func (s *space) symmetrized(t *core.Thread, factors []lang.Expr, env *core.Scope) (core.Value, error) {
	b := &bracketing{Thread: t, env: env}
	factors, err := b.all(factors)
	if err != nil {
		return nil, err
	}
	for _, row := range b.rows {
		if open := b.brackets[min(row.bracket, len(b.brackets)-1)]; row.open {
			return nil, lang.Errorf(open.pos, "the bracket is still open after the index %s", lastName(open.indices)).WithHint("it must close within the product, in the same row")
		}
	}
	v, err := t.Eval(lang.Juxtaposed(factors...), env)
	if err != nil {
		return nil, shown(err, b.brackets)
	}
	x, err := s.lift(t, v)
	style, written := notes(v)
	names := slices.Clone(x.Free)
	for k := 0; k < len(b.brackets) && err == nil && !x.Poly.IsZero(); k++ {
		var places []string
		for i, index := range b.brackets[k].indices {
			places = append(places, placeholderOf(k, i))
			if names[slices.Index(x.Free, places[i])] = index.Name; index.Upper {
				style.upper = append(slices.Clip(style.upper), index.Name)
			}
			if strings.HasPrefix(style.sample, placeholder) {
				style.sample = index.Name
			}
		}
		x, err = s.calculus.Symmetrized(t.Run, x, places, b.brackets[k].alternating)
	}
	if err == nil {
		x, err = s.calculus.Renamed(t.Run, x, names)
	}
	if err == nil {
		x, err = ricci.Prenormal(t.Run.Quiet(), x)
	}
	return s.value(x, style, slices.Concat(written, repeated(names))), err
}

func lastName(indices []lang.Index) string {
	if len(indices) == 0 {
		return "between the bars"
	}
	return indices[len(indices)-1].Name
}

// shown gives the indices in a message their own names back.
func shown(err error, brackets []bracket) error {
	if e, ok := errors.AsType[*lang.Error](err); ok {
		for k, b := range slices.Backward(brackets) {
			for i, index := range slices.Backward(b.indices) {
				e.Message = strings.ReplaceAll(e.Message, placeholderOf(k, i), index.Name)
			}
		}
	}
	return err
}
