package tensors

import (
	"slices"

	"alg/algebra/number"
	"alg/algebra/ricci"
	"alg/algebra/riemann"
	"alg/eval/internal/core"
	"alg/lang"
)

// maxPlain is the most factors of a plain product, whose indices are matched in quadratic time.
const maxPlain = 24

// plainProduct reads the terms of which long sums consist: a numeral and a few tensors with plain indices, none of which occurs a third
// time. It spares the value of each factor and partial product, and returns nil for all else.
func plainProduct(t *core.Thread, written []lang.Expr, env *core.Scope) core.Value {
	last := written[len(written)-1]
	if _, isCall := last.(*lang.Call); !isCall && !isScripted(last) || env != nil || len(written) < 2 || len(written) > maxPlain || t.Run.Tracing() {
		return nil
	}
	digits, first := "", written[0]
	if w, ok := first.(*lang.Word); ok && core.IsNumeral(w) && w.Tilde == lang.NoTilde {
		digits, written = w.Text, written[1:]
	} else if call, ok := first.(*lang.Call); ok && t.Known(call.Name, nil) == nil {
		digits = core.LeadingDigits(call.Name)
	}
	names, ends, style := make([]string, 0, 4*len(written)), make([]int, 0, len(written)), spelling{}
	for i, f := range written {
		start, skipped := len(names), 0
		if f == first {
			skipped = len(digits)
		}
		switch f := f.(type) {
		case *lang.Tensor:
			if f.Remark != "" || f.Called || len(f.Indices) == 0 || slices.ContainsFunc(f.Indices, lang.Index.IsMarked) {
				return nil
			}
			for _, index := range f.Indices {
				names = append(names, index.Name)
			}
		case *lang.Call:
			if names = appendPairs(names, f); f.Name[skipped:] != "R" || len(names) != start+4 || t.Known("R", nil) != nil {
				return nil
			}
			style.called = style.called || i == 0
		default:
			return nil
		}
		ends = append(ends, len(names))
	}
	if len(digits) > 18 {
		return nil
	}
	c, scaled := number.Parse(digits)
	if !scaled {
		c = number.Int(1)
	}
	style.sample = names[0]
	if s, inUse := t.Space.(*space); inUse {
		return s.plainProduct(t, c, scaled, written, names, ends, style)
	} else if !slices.ContainsFunc(written, func(e lang.Expr) bool { return nameOf(e) != "R" }) {
		if x, ok := riemann.Term(c, names, ends); ok && !c.IsZero() {
			return frame{x.Free, withUpper(style, written, x.Free)}.wrapped(x.Poly, repeated(names))
		}
	}
	return nil
}

func nameOf(e lang.Expr) string {
	if x, ok := e.(*lang.Tensor); ok {
		return x.Name
	}
	return "R"
}

// appendPairs appends the indices of R(ab,cd), if they are written so.
func appendPairs(names []string, e *lang.Call) []string {
	for _, arg := range e.Args {
		w, ok := arg.Value.(*lang.Word)
		if !ok || len(e.Args) != 2 || e.Tilde != lang.NoTilde || arg.Name != "" || len(w.Text) != 2 || !isPair(w.Text) {
			break
		}
		names = append(names, w.Text[:1], w.Text[1:])
	}
	return names
}

func isPair(w string) bool {
	isLetter := func(c byte) bool { return 'a' <= c|' ' && c|' ' <= 'z' }
	return lang.IsNumeral(w) || isLetter(w[0]) && isLetter(w[1]) && !lang.IsGreekName(w)
}

func withUpper(style spelling, written []lang.Expr, free []string) spelling {
	for _, f := range written {
		if x, ok := f.(*lang.Tensor); ok && len(free) > 0 {
			style = style.merged(spellingOf(x), free)
		}
	}
	return style
}

// plainProduct multiplies in the order of [core.Thread.Fold], on which that of the factors depends. It takes no metric, and nothing else
// that could leave a number.
func (s *space) plainProduct(t *core.Thread, c number.Rat, scaled bool, written []lang.Expr, names []string, ends []int, style spelling) core.Value {
	var room [maxPlain + 1]ricci.Tensor
	values, start := room[:0], 0
	if scaled {
		values = append(values, ricci.Tensor{})
	}
	for i, f := range written {
		entry, known := s.entries[nameOf(f)]
		if nameOf(f) == "R" {
			entry.symbol, known = ricci.Curvature, true
		}
		x, err := s.calculus.Factor(entry.symbol, names[start:ends[i]]...)
		if !known || entry.definition != nil || entry.symbol == ricci.Metric || err != nil || c.IsZero() {
			return nil
		}
		values, start = append(values, x), ends[i]
	}
	dummies := repeated(names)
	x, err := s.halves(t, values)
	if err != nil || repeated(dummies) != nil {
		return nil
	}
	return bundle{x.Free, withUpper(style, written, x.Free), s}.wrapped(x.Poly.Scale(c), dummies)
}

// halves multiplies tensors, of which the first may be left empty.
func (s *space) halves(t *core.Thread, values []ricci.Tensor) (ricci.Tensor, error) {
	if len(values) == 1 {
		return values[0], nil
	}
	middle := (len(values) + 1) / 2
	x, err := s.halves(t, values[:middle])
	if err != nil {
		return x, err
	}
	y, err := s.halves(t, values[middle:])
	if err != nil || middle == 1 && x.Poly.IsZero() {
		return y, err
	}
	return s.calculus.Mul(t.Run, x, y)
}
