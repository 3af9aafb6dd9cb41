package lang

import "github.com/alecthomas/participle/v2/lexer"

// This file reads the bulk of a long statement, such as a result that is typed back in, and hands the grammar one token for it.
// It knows only plain terms: products of powers of words, numbers, brackets, tensors and lists. A test holds that the trees are
// those of the grammar.

// longStatement is the number of tokens from which folding pays.
const longStatement = 256

// folder reads plain terms. Each method returns nil if it meets anything else.
type folder struct {
	*builder
	tokens []lexer.Token
	at     int
}

// fold replaces runs of further terms and of further elements, in place. Their trees wait in the builder.
func (b *builder) fold(tokens []lexer.Token) []lexer.Token {
	b.sums, b.elements = map[int][]Link{}, map[int][]Expr{}
	f, kept := &folder{builder: b, tokens: tokens}, tokens[:0]
	var open []string
	for f.at < len(tokens) && b.stopped() == nil {
		t := tokens[f.at]
		switch start := f.at; {
		case t.Type == tokenSign && len(kept) > 0 && endsOperand(kept[len(kept)-1]):
			if links := f.links(); links != nil {
				b.sums[t.Pos.Offset], t.Type = links, tokenSum
			} else {
				f.at = start + 1
			}
		case f.is(",") && len(open) > 0 && open[len(open)-1] == "{":
			if elements := f.furtherElements(); elements != nil {
				b.elements[t.Pos.Offset], t.Type = elements, tokenElements
			} else {
				f.at = start + 1
			}
		case f.is("(") || f.is("[") || f.is("{") || t.Type == tokenBlock || f.is("do"):
			open, f.at = append(open, t.Value), f.at+1
		case f.is(")") || f.is("]") || f.is("}") || f.is("end"):
			open, f.at = open[:len(open)-1], f.at+1
		default:
			f.at++
		}
		kept = append(kept, t)
	}
	return kept
}

func (f *folder) peek(ahead int) lexer.Token {
	if f.at+ahead >= len(f.tokens) {
		return lexer.Token{Type: tokenBreak}
	}
	return f.tokens[f.at+ahead]
}

func (f *folder) is(mark string) bool { return isMark(f.peek(0), mark) }

// links stops before the first term that is not plain.
func (f *folder) links() (links []Link) {
	for sign := f.peek(0); sign.Type == tokenSign && !f.hasOtherReading(sign) && f.stopped() == nil; sign = f.peek(0) {
		start := f.at
		f.at++
		term := f.term()
		if term == nil {
			f.at = start
			break
		}
		links = append(links, Link{Pos: f.pos(sign), Op: Op(sign.Value), Operand: term})
	}
	return links
}

// furtherElements stops before the first that is not plain.
func (f *folder) furtherElements() (elements []Expr) {
	for f.is(",") && f.stopped() == nil {
		start := f.at
		f.at++
		e := f.element()
		if e == nil {
			f.at = start
			break
		}
		elements = append(elements, e)
	}
	return elements
}

func (f *folder) element() Expr {
	sign := f.peek(0)
	if sign.Type == tokenSign {
		f.at++
	}
	e := f.term()
	if e == nil {
		return nil
	} else if sign.Type == tokenSign {
		e = &Prefix{f.pos(sign), Op(sign.Value), e}
	}
	if links := f.links(); links != nil {
		e = &Chain{First: e, Links: links}
	}
	if !f.is(",") && !f.is("}") {
		return nil
	}
	return e
}

func (f *folder) term() Expr {
	first := f.factors()
	var links []Link
	for t := f.peek(0); first != nil && t.Type == tokenInfix && Op(t.Value) == Times; t = f.peek(0) {
		f.at++
		next := f.factors()
		if next == nil {
			return nil
		}
		links = append(links, Link{Pos: f.pos(t), Op: Times, Operand: next})
	}
	switch t := f.peek(0); {
	case t.Type != tokenBreak && (t.Type != tokenSign || f.hasOtherReading(t)) && !f.is(",") && !f.is("}") && !f.is(")"):
		return nil
	case links != nil:
		return &Chain{First: first, Links: links}
	}
	return first
}

func (f *folder) factors() Expr {
	var factors []Expr
	for {
		switch t := f.peek(0); {
		case t.Type == tokenNumeral && f.peek(1).Type == tokenStroke:
			factors, f.at = append(factors, &Number{f.pos(t), t.Value, f.peek(2).Value}), f.at+3
		case tokenWord <= t.Type && t.Type <= tokenRows:
			factors, f.at = f.appendLeaf(factors, t, len(factors) == 0), f.at+1
		case f.is("{"):
			list := f.list()
			if list == nil {
				return nil
			}
			factors = append(factors, list)
		case len(factors) == 0:
			return nil
		default:
			return Juxtaposed(factors...)
		}
		if t := f.peek(0); t.Type == tokenConnective && Op(t.Value) == Raise && f.peek(1).Type == tokenNumeral {
			factors[len(factors)-1] = &Power{factors[len(factors)-1], f.appendLeaf(nil, f.peek(1), true)[0]}
			f.at += 2
		}
	}
}

func (f *folder) list() Expr {
	list := &List{Pos: f.pos(f.peek(0))}
	if f.at++; !f.is("}") {
		first := f.element()
		if first == nil {
			return nil
		}
		list.Elements = append([]Expr{first}, f.furtherElements()...)
	}
	if !f.is("}") {
		return nil
	}
	f.at++
	return list
}
