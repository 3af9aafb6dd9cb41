package lang

import (
	"context"
	"iter"
	"slices"
)

// This file spares long sums their trees, which take some thirty times the memory of their text.

// Deferred stands for the further terms of a long sum, which are made one at a time whenever they are asked for. It is the operand
// of the last link of a [Chain], and occurs only in the trees of those who have asked for it, as by [Parser.Deferring].
//
// It does not show through [Parts], [Contains] and [Chain.Operands], which complete the chain, or through the printers.
type Deferred struct {
	Pos
	Len int
	// Links yields the terms with their signs, each time in the same link. A caller that has kept no part of the operand may set it to
	// nil, which lets the next take its memory.
	Links iter.Seq[*Link]

	// What is known of terms that were read:
	ctx    context.Context
	tokens *tokenList
	signs  []uint32 // their places among the tokens
}

func (*Deferred) precedence() int { return precSum }

// Deferred returns the terms that the chain does not hold yet, or nil.
func (e *Chain) Deferred() *Deferred {
	if len(e.Links) == 0 {
		return nil
	}
	d, _ := e.Links[len(e.Links)-1].Operand.(*Deferred)
	return d
}

// Complete gives the chain its deferred terms for good, and returns it. It changes nothing if the statement is stopped meanwhile.
func (e *Chain) Complete() *Chain {
	d := e.Deferred()
	if d == nil {
		return e
	}
	running := d.ctx != nil && d.ctx.Err() == nil
	links := append(make([]Link, 0, len(e.Links)-1+d.Len), e.Links[:len(e.Links)-1]...)
	for l := range d.Links {
		if links = append(links, *l); running && d.ctx.Err() != nil {
			return e
		}
	}
	e.Links = links
	return e
}

// Signs returns a chain with all the operators of one that was read, and their positions. It need not have the operands.
func (e *Chain) Signs() *Chain {
	d := e.Deferred()
	if d == nil {
		return e
	}
	links := append(make([]Link, 0, len(e.Links)-1+d.Len), e.Links[:len(e.Links)-1]...)
	for _, i := range d.signs {
		sign := d.tokens.at(int(i))
		links = append(links, Link{Pos: Pos{d.Source, sign.Offset}, Op: Op(sign.Value)})
	}
	return &Chain{First: e.First, Links: links}
}

// linkPrinter prints an operator, and its operand at a level.
type linkPrinter interface{ link(l *Link, level int) }

// printLinks hands a printer the links of a chain, and in the place of deferred terms theirs.
func (e *Chain) printLinks(p linkPrinter, level int) {
	for i := range e.Links {
		if d, deferred := e.Links[i].Operand.(*Deferred); deferred {
			d.Links(func(l *Link) bool { p.link(l, level); return true })
		} else {
			p.link(&e.Links[i], level)
		}
	}
}

// Deferring lets the parser keep only so many links of a sum, and leave the others [Deferred]. They are checked all the same before the
// statement is returned. It does that only for sums that are evaluated once: not in functions, blocks, loops or brackets.
func (p *Parser) Deferring(kept int) *Parser {
	p.kept = kept
	return p
}

// termsPerBlocks says how often the pools start afresh. Their blocks refer to each other, so that the newest would keep all alive.
const termsPerBlocks = 1 << 10

// deferTerms checks the rest of a sum without keeping it, and returns the link that stands for it.
func (r *reader) deferTerms() Link {
	source, indexed, tokens, start := r.source, r.indexed, *r.tokens, r.at
	d := &Deferred{Pos: r.pos(r.next), ctx: r.ctx, tokens: &tokens}
	outer, kept, tensors := r.nodes, r.kept, len(r.tensors)
	r.nodes, r.kept = nodes{}, 0
	for ; r.precedence() == precSum; d.Len++ {
		r.entangled = r.entangled || r.hasOtherReading(r.next)
		d.signs = append(d.signs, uint32(r.at))
		if r.skipPlainSummand() {
			continue
		}
		r.summand()
		r.entangled = r.entangled || hasRemarks(r.tensors[tensors:])
		r.tensors = r.tensors[:tensors]
		r.settle(true)
	}
	r.nodes, r.kept = outer, kept
	r.deferred++
	d.Links = func(yield func(*Link) bool) {
		again := newReader(&statementState{ctx: context.Background(), source: source, indexed: indexed}, &tokens)
		again.at, again.next = start, tokens.at(start)
		var l Link
		for i := range d.Len {
			if l = again.summand(); !yield(&l) {
				return
			}
			again.tensors = again.tensors[:0]
			if again.settle(l.Operand == nil); i%termsPerBlocks == 0 {
				again.nodes = nodes{}
			}
		}
	}
	return Link{Pos: d.Pos, Op: Plus, Operand: d}
}

// summand = Sign expression
func (r *reader) summand() Link {
	t := r.take()
	return Link{Pos: r.pos(t), Op: Op(t.Value), Operand: r.from(precSum+1, nil)}
}

// skipPlainSummand moves past a sign and a term in which the grammar can find no fault, if a further sign follows: words, fractions, plain
// brackets and tensors without a remark, side by side or with one * or ^ between them.
func (r *reader) skipPlainSummand() bool {
	for i, due := r.at+1, true; i-r.at+r.nesting < MaxNesting; i++ {
		switch t := r.tokens.at(i); {
		case t.Type == tokenWord, t.Type == tokenNumeral, t.Type == tokenRows,
			t.Type == tokenTensor && (isPlainTensor(t.Value) || r.indexed[t.Offset] != nil):
			due = false
		case due:
			return false
		case t.Type == tokenStroke, t.Type == tokenInfix && Op(t.Value) == Times, isConnective(t, "^"):
			due = true
		case t.Type == tokenSign && i/pageSize == r.at/pageSize: // at the end of a page, take looks for a stop
			r.at, r.next = i, t
			return true
		default:
			return false
		}
	}
	return false
}

// mayDefer reports whether the deferred terms can stay so. Second readings and remarks on tensors depend on what stands around them.
func (r *reader) mayDefer(s Statement) bool {
	if r.entangled || r.readings != nil || hasRemarks(r.tensors) {
		return false
	}
	switch s.(type) {
	case *Show, *Bind, *Assert, *DefineTensor:
		return deferredIn(partsOfStatement(s)[0]) == r.deferred
	}
	return false
}

// deferredIn counts the sums with deferred terms that are reached through arithmetic, comparisons, calls and lists.
func deferredIn(e Expr) (n int) {
	var parts []Expr
	switch e := e.(type) {
	case *Chain:
		if !slices.Contains([]int{precSum, precProduct, Equal.precedence()}, e.precedence()) {
			return 0
		}
		for _, l := range e.Links {
			n += deferredIn(l.Operand)
		}
		return n + deferredIn(e.First)
	case *Deferred:
		return 1
	case *Group, *Prefix, *Juxtaposition, *Power, *Call, *List:
		parts = Parts(e)
	}
	for _, part := range parts {
		n += deferredIn(part)
	}
	return n
}
