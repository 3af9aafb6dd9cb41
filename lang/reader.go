package lang

import (
	"context"
	"slices"
)

// reader is the state of the grammar on one statement. Its rules return no errors. A token that fits no rule ends the input, so
// that all of them return; any other fault is remembered, and reading goes on, since such a token is reported first wherever it is.
type reader struct {
	*statementState
	tokens *tokenList
	at     int
	next   token // the one at that place
	misfit int   // the place of the token that fits no rule, or -1
	fault  error // the first

	kept      int  // if positive, the links of a sum after which its terms are deferred
	deferred  int  // the sums in which they are
	entangled bool // one of them bears on the rest of the statement
}

// statementState is what the readings of a statement share.
type statementState struct {
	ctx      context.Context
	source   *Source
	nesting  int                 // of signs; the scanner counts delimiters
	indexed  map[int]*Tensor     // what the scanner has read, by offset
	tensors  []*Tensor           // all that are in the tree
	readings map[[2]int]*Reading // by the offsets of their first and last tokens
	nodes
}

// nodes are cut from blocks, and their parts wait on stacks until their number is known.
type nodes struct {
	calls     pool[Call]
	args      pool[Arg]
	numbers   pool[Number]
	words     pool[Word]
	powers    pool[Power]
	chains    pool[Chain]
	brackets  pool[Bracket]
	sides     pool[Juxtaposition]
	rows      pool[[]Expr]
	factors   pool[Expr]
	links     pool[Link]
	exponents []exponent
}

// settle leaves the nodes that were made since its last call to their holders, or takes them back.
func (n *nodes) settle(reuse bool) {
	for _, p := range [...]interface{ settle(bool) }{&n.calls, &n.args, &n.numbers, &n.words, &n.powers, &n.chains, &n.brackets, &n.sides, &n.rows, &n.factors, &n.links} {
		p.settle(reuse)
	}
}

func newReader(state *statementState, tokens *tokenList) *reader {
	return &reader{statementState: state, tokens: tokens, next: tokens.at(0), misfit: -1}
}

func (r *reader) pos(t token) Pos { return Pos{r.source, t.Offset} }

// take returns the next token and moves past it.
func (r *reader) take() token {
	t := r.next
	if r.at++; r.at%pageSize == 0 && r.ctx.Err() != nil {
		r.reject()
	}
	r.next = r.tokens.at(r.at)
	return t
}

// reject says that the next token fits no rule.
func (r *reader) reject() {
	if r.misfit < 0 {
		r.misfit = r.at
	}
	r.at, r.next = r.tokens.len, token{}
}

// accept takes the next token if it is this one.
func (r *reader) accept(kind tokenType, value string) bool {
	found := r.next.Type == kind && r.next.Value == value
	if found {
		r.take()
	}
	return found
}

func (r *reader) expect(kind tokenType, value string) {
	if !r.accept(kind, value) {
		r.reject()
	}
}

// name takes a token of one of these types.
func (r *reader) name(kinds ...tokenType) *Word {
	if !slices.Contains(kinds, r.next.Type) {
		r.reject()
		return &Word{Text: "?"}
	}
	t := r.take()
	return r.words.new(Word{Pos: r.pos(t), Text: t.Value})
}

func (r *reader) fail(err error) { r.failAfter(r.fault, err) }

// failAfter reports err in the place of the faults that were found since the first was earlier.
func (r *reader) failAfter(earlier, err error) {
	if r.fault = earlier; earlier == nil {
		r.fault = err
	}
}

// finish rejects any token that is left, and reports whether all was read without a fault.
func (r *reader) finish() bool {
	if r.at < r.tokens.len {
		r.reject()
	}
	return r.misfit < 0 && r.fault == nil
}

// pool allocates values in blocks, which grow with the statement.
type pool[T any] struct {
	free  []T
	loose []T // free, and what was cut from its block since the pool was settled
	given int
	stack []T
}

func (p *pool[T]) slice(n int) []T {
	if n > len(p.free) {
		p.free = slices.Grow([]T(nil), max(n, min(p.given/2, 512)))
		p.free = p.free[:cap(p.free)]
		p.loose = p.free
	}
	s := p.free[:n:n]
	p.free, p.given = p.free[n:], p.given+n
	return s
}

func (p *pool[T]) settle(reuse bool) {
	if reuse {
		p.free = p.loose
	} else {
		p.loose = p.free
	}
}

func (p *pool[T]) new(v T) *T {
	s := p.slice(1)
	s[0] = v
	return &s[0]
}

func (p *pool[T]) push(v T) {
	if len(p.stack) == cap(p.stack) { // append would grow a long list by too little
		p.stack = slices.Grow(p.stack, max(len(p.stack), 4))
	}
	p.stack = append(p.stack, v)
}

// pop returns what was pushed since the stack had this height.
func (p *pool[T]) pop(height int) []T {
	top := p.stack[height:]
	if len(top) > pageSize && len(top) > height {
		p.stack = slices.Clone(p.stack[:height])
		return slices.Clip(top)
	}
	p.stack = p.stack[:height]
	return append(p.slice(len(top))[:0], top...)
}
