package lang

import (
	"github.com/alecthomas/participle/v2/lexer"
)

// climber applies precedence to a flat run.
type climber struct {
	*builder
	items              []*itemSyntax
	leaf               int         // the next token of items[0], if that is a run of leaves
	last               lexer.Token // the last that was read
	entries            bool        // directly inside square brackets, where a space ends an entry
	scientific, stroke bool        // the second readings that are being taken
}

func (b *builder) climber(run *runSyntax) *climber { return &climber{builder: b, items: run.Items} }

func (b *builder) expression(run *runSyntax) (Expr, error) { return b.built(run, false) }

// built returns the tree of a run, which is built once, however many readings the chains around it have.
func (b *builder) built(run *runSyntax, spaced bool) (_ Expr, err error) {
	if run.tree == nil {
		c := b.climber(run)
		c.entries = spaced
		run.tree, err = c.whole()
	}
	return run.tree, err
}

func (c *climber) whole() (Expr, error) {
	e, err := c.expression(precIf)
	if err == nil && !c.done() {
		return nil, Errorf(c.pos(c.peek()), "unexpected %q", c.peek().Value)
	}
	return e, err
}

func (c *climber) done() bool { return len(c.items) == 0 }

// peek returns the next token, which for a nested item is its opening delimiter.
func (c *climber) peek() lexer.Token {
	if c.done() {
		return lexer.Token{Type: lexer.EOF}
	}
	switch item := c.items[0]; {
	case item.Round != nil:
		return item.Round.Open
	case item.Square != nil:
		return item.Square.Open
	case item.Curly != nil:
		return item.Curly.Open
	default:
		return item.Leaves.tokens[c.leaf]
	}
}

func (c *climber) skip() {
	c.last = c.peek()
	if c.leaf++; c.leaf >= len(c.items[0].Leaves.tokens) {
		c.items, c.leaf = c.items[1:], 0
	}
}

// operator returns the next token if it is an operator, and otherwise "".
func (c *climber) operator() Op {
	switch t := c.peek(); {
	case t.Type != tokenOperator:
		return ""
	case c.stroke && c.greekAfter(t) != "":
		return Over
	default:
		return Op(t.Value)
	}
}

func (c *climber) accept(op Op) bool {
	if c.operator() != op {
		return false
	}
	c.skip()
	return true
}

// expression reads an expression whose operators bind at least as tightly as level.
func (c *climber) expression(level int) (Expr, error) {
	start := *c
	left, err := c.prefixed(level)
	for err == nil {
		prec := c.operator().precedence()
		if prec < level || prec >= precPower || prec == precNot {
			break
		}
		chain := &Chain{First: left}
		for err == nil && c.operator().precedence() == prec {
			link := Link{Pos: c.pos(c.peek()), Op: c.operator()}
			if len(chain.Links) > 0 && (prec == precPair || prec == precRange) {
				return nil, Errorf(link.Pos, "%q cannot be repeated", link.Op)
			}
			if link.Op == Dot || link.Op == Cross {
				link.Op, link.Sign = Times, link.Op
			}
			if chain.Other == nil && (prec == precSum || prec == precMeet) {
				chain.Other = c.otherReading()
			}
			c.skip()
			link.Operand, err = c.expression(prec + 1)
			chain.Links = append(chain.Links, link)
		}
		if left = chain; err == nil && chain.Other != nil {
			start.readOtherwise(chain)
		}
	}
	return left, err
}

// nested reads an operand of a sign, a power or a conditional, which counts as a level of nesting.
func (c *climber) nested(read func() (Expr, error)) (Expr, error) {
	if c.nesting++; c.nesting > MaxNesting {
		return nil, tooDeep(c.pos(c.last))
	}
	defer func() { c.nesting-- }()
	return read()
}

var operandLevel = map[Op]int{Not: precNot, Minus: precMeet, Plus: precMeet}

func (c *climber) prefixed(level int) (Expr, error) {
	pos, op := c.pos(c.peek()), c.operator()
	switch op {
	case "if":
		return c.nested(c.conditional)
	case Not, Minus, Plus:
		c.skip()
		operand, err := c.nested(func() (Expr, error) { return c.expression(max(level, operandLevel[op])) })
		return &Prefix{pos, op, operand}, err
	}
	return c.juxtaposition()
}

func (c *climber) conditional() (Expr, error) {
	e := &If{Pos: c.pos(c.peek())}
	for i, part := range []*Expr{&e.Condition, &e.Then, &e.Else} {
		if keyword := [...]Op{"if", "then", "else"}[i]; !c.accept(keyword) {
			return nil, Errorf(e.Pos, "this conditional has no %q in its place", keyword)
		}
		var err error
		if *part, err = c.expression(precIf); err != nil {
			return nil, err
		}
	}
	return e, nil
}

func (c *climber) juxtaposition() (Expr, error) {
	var factors []Expr
	for len(factors) == 0 || !c.done() && c.operator() == "" {
		if t := c.peek(); t.Type == tokenRows {
			c.skip()
			factors = c.appendPlainBrackets(factors, t)
		} else if number := c.scientificNumber(); number != nil {
			factors = append(factors, number)
		} else if fraction := c.fraction(); fraction != nil {
			factors = append(factors, fraction)
		} else if operand, err := c.operand(); err == nil {
			factors = append(factors, operand)
		} else {
			return nil, err
		}
		last := &factors[len(factors)-1]
		var err error
		*last, err = c.raised(*last)
		for daggers := 0; err == nil && c.peek().Type == tokenDagger; daggers++ {
			if c.skip(); daggers > MaxNesting {
				return nil, tooDeep(c.pos(c.last))
			}
			*last, err = c.raised(&Power{*last, &Dagger{c.pos(c.last)}})
		}
		if err != nil {
			return nil, err
		}
	}
	return Juxtaposed(factors...), nil
}

// fraction reads numeral/numeral as one number. It leaves x/4/2 and 3/2^2 to the usual rules, and never sees x^2/3.
func (c *climber) fraction() Expr {
	if c.done() || c.last.Type == tokenOperator && Op(c.last.Value) == Over {
		return nil
	}
	tokens := c.items[0].Leaves.tokens[c.leaf:]
	numeral := func(i int) bool { return tokens[i].Type == tokenWord && IsNumeral(tokens[i].Value) }
	is := func(i int, op Op) bool {
		return i < len(tokens) && tokens[i].Type == tokenOperator && Op(tokens[i].Value) == op
	}
	if len(tokens) < 3 || !numeral(0) || !is(1, Over) || !numeral(2) || is(3, Raise) {
		return nil
	}
	for range 3 {
		c.skip()
	}
	return &Number{c.pos(tokens[0]), tokens[0].Value, tokens[2].Value}
}

// raised reads the exponent of base, if it has one.
func (c *climber) raised(base Expr) (Expr, error) {
	if !c.accept(Raise) {
		return base, nil
	}
	exponent, err := c.nested(c.exponent)
	return &Power{base, exponent}, err
}

func (c *climber) exponent() (Expr, error) {
	if pos, op := c.pos(c.peek()), c.operator(); op == Minus || op == Plus {
		c.skip()
		operand, err := c.nested(c.exponent)
		return &Prefix{pos, op, operand}, err
	}
	e, err := c.operand()
	if err != nil {
		return nil, err
	}
	for list, ok := e.(*List); ok && len(list.Elements) == 1; list, ok = list.Elements[0].(*List) { // x^{10}, as in LaTeX
		e = &Group{Pos: list.Pos, Inner: list.Elements[0]}
	}
	return c.raised(e)
}
