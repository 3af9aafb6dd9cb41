package lang

import "github.com/alecthomas/participle/v2/lexer"

// climber groups the flat run of an expression by precedence.
type climber struct {
	*builder
	syntax  *expressionSyntax
	term    *termSyntax // the next, or nil if an operator is due
	taken   int         // of its prefixes
	link    int         // the next
	entries bool        // directly inside square brackets, where a space ends an entry
	last    lexer.Token // the last operator or prefix that was read
}

func (b *builder) expression(s *expressionSyntax) (Expr, error) { return b.climb(s, false) }

func (b *builder) climb(s *expressionSyntax, entries bool) (Expr, error) {
	if err := b.stopped(); err != nil {
		return nil, err
	}
	return (&climber{builder: b, syntax: s, term: s.First, entries: entries}).from(precIf)
}

// operator returns the next one. At the end it has no type.
func (c *climber) operator() (t lexer.Token, precedence int) {
	if c.link == len(c.syntax.Links) {
		return t, precIf - 1
	}
	if t = c.syntax.Links[c.link].Operator; t.Type == tokenSum {
		return t, precSum
	}
	return t, Op(t.Value).precedence()
}

// from reads an expression whose operators bind at least as tightly as level.
func (c *climber) from(level int) (Expr, error) {
	before := c.last
	left, err := c.prefixed(level)
	for t, prec := c.operator(); err == nil && prec >= level; {
		chain, own, ambiguous := &Chain{First: left}, prec, false
		for ; err == nil && prec == own; t, prec = c.operator() {
			if len(chain.Links) > 0 && (prec == precPair || prec == precRange) {
				return nil, Errorf(c.pos(t), "%q cannot be repeated", t.Value)
			}
			if len(chain.Links) > 0 && prec == precInner {
				return nil, Errorf(c.pos(t), "%q after %q needs parentheses: these products are not associative", t.Value, chain.Op()).
					WithHint("write a ⌋ (b ⌋ c); an absolute value is abs(x), and a floor is floor(x)")
			}
			c.term, c.taken, c.last = c.syntax.Links[c.link].Term, 0, t
			if c.link++; t.Type == tokenSum {
				chain.Links = append(chain.Links, c.sums[t.Pos.Offset]...)
				continue
			}
			link := Link{Pos: c.pos(t), Op: Op(t.Value)}
			if link.Op == Dot || link.Op == Cross {
				link.Op, link.Sign = Times, link.Op
			}
			ambiguous = ambiguous || c.hasOtherReading(t)
			link.Operand, err = c.from(prec + 1)
			chain.Links = append(chain.Links, link)
		}
		if left = chain; err == nil && ambiguous {
			chain.Other = c.otherReading(between(c.syntax.Tokens, before, t), own == precMeet)
		}
	}
	return left, err
}

func (c *climber) prefixed(level int) (Expr, error) {
	if c.taken == len(c.term.Prefixes) {
		return c.builder.term(c.term, c.entries)
	}
	t := c.term.Prefixes[c.taken]
	c.taken, c.last = c.taken+1, t
	if c.nesting++; c.nesting > MaxNesting {
		return nil, tooDeep(c.pos(t))
	}
	operand, err := c.from(max(level, operandLevel[Op(t.Value)]))
	c.nesting--
	return &Prefix{c.pos(t), Op(t.Value), operand}, err
}
