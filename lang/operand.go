package lang

import (
	"cmp"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

func (c *climber) operand() (Expr, error) {
	if c.done() {
		return nil, Errorf(c.pos(c.last), "expected an expression after %q", c.last.Value)
	}
	t, item, before := c.peek(), c.items[0], c.last
	pos := c.pos(t)
	c.skip()
	switch {
	case item.Round != nil:
		return c.group(item.Round, c.tilde(before, t))
	case item.Square != nil:
		return c.bracket(item.Square)
	case item.Curly != nil:
		return c.list(item.Curly)
	case t.Type == tokenWord && !IsNumeral(t.Value) && c.beforeArguments():
		round := c.items[0].Round
		c.skip()
		args, err := c.arguments(round)
		return &Call{pos, c.spelling(before, t), args, c.tilde(before, t)}, err
	case t.Type == tokenWord:
		return &Word{Pos: pos, Text: c.spelling(before, t), Tilde: c.tilde(before, t)}, nil
	case t.Type == tokenBold:
		return &Word{pos, t.Value, true, c.tilde(before, t)}, nil
	case t.Type == tokenDecimal:
		return &Number{Pos: pos, Numerator: t.Value}, nil
	case t.Type == tokenPoint:
		return &Point{pos, t.Value}, nil
	case t.Type == tokenString:
		return &String{pos, t.Value}, nil
	case t.Type == tokenTensor:
		e, _ := readTensor(t.Value)
		e.Pos, c.tensors = pos, append(c.tensors, e)
		return e, nil
	case t.Type == tokenRows:
		return Juxtaposed(c.appendPlainBrackets(nil, t)...), nil
	}
	return nil, Errorf(pos, "expected an expression before %q", t.Value)
}

// spelling returns the text of a word, which after a stroke takes its backslash back from the sign of the meet.
func (c *climber) spelling(before, t lexer.Token) string {
	if c.stroke {
		return cmp.Or(c.greekAfter(before), t.Value)
	}
	return t.Value
}

func (c *climber) beforeArguments() bool {
	return !c.done() && c.items[0].Round != nil && (!c.entries || !c.afterSpace(c.peek().Pos.Offset))
}

func (b *builder) arguments(s *roundSyntax) ([]Arg, error) {
	args := make([]Arg, len(s.Args))
	for i, a := range s.Args {
		left, err := b.expression(a.Left)
		if err != nil {
			return nil, err
		}
		args[i] = Arg{Pos: left.Position(), Value: left}
		if a.Right == nil {
			continue
		}
		var named bool
		if args[i].Name, named = nameOf(left); !named {
			return nil, Errorf(left.Position(), `only the name of an option can stand before "=" here`).WithHint(`"==" compares`)
		}
		if args[i].Value, err = b.expression(a.Right); err != nil {
			return nil, err
		}
	}
	return args, nil
}

func (b *builder) group(s *roundSyntax, tilde Tilde) (Expr, error) {
	args, err := b.arguments(s)
	switch {
	case err != nil:
		return nil, err
	case len(args) == 0:
		return nil, Errorf(b.pos(s.Open), "these parentheses are empty")
	case len(args) > 1:
		return nil, Errorf(b.pos(s.Open), "these parentheses hold several expressions, but follow no function").WithHint("a list is written {a, b, c}")
	case args[0].Name != "":
		return nil, Errorf(args[0].Pos, "an option needs a function").WithHint(`"==" compares`)
	}
	return &Group{b.pos(s.Open), args[0].Value, tilde}, nil
}

func (b *builder) list(s *curlySyntax) (Expr, error) {
	list := &List{b.pos(s.Open), make([]Expr, len(s.Elements))}
	for i, run := range s.Elements {
		var err error
		if list.Elements[i], err = b.expression(run); err != nil {
			return nil, err
		}
	}
	if len(s.Clauses) == 0 {
		return list, nil
	}
	if len(list.Elements) != 1 || s.Clauses[0].Variable.Value == "" {
		return nil, Errorf(list.Pos, "a comprehension is written {f(x) for x in xs if c}")
	}
	if len(s.Clauses) > MaxNesting {
		return nil, tooDeep(list.Pos)
	}
	e := &Comprehension{list.Pos, list.Elements[0], make([]Clause, len(s.Clauses))}
	for i, clause := range s.Clauses {
		var err error
		if clause.Variable.Value != "" {
			if e.Clauses[i].Variable, err = b.variable(clause.Variable); err != nil {
				return nil, err
			}
		}
		if e.Clauses[i].Value, err = b.expression(clause.Value); err != nil {
			return nil, err
		}
	}
	return e, nil
}

func (b *builder) bracket(s *squareSyntax) (Expr, error) {
	e := &Bracket{Pos: b.pos(s.Open), Tableau: s.Tableau, Attached: b.attached(s.Open.Pos.Offset)}
	for _, row := range append([]*rowSyntax{s.First}, s.Rest...) {
		var entries []Expr
		e.Commas = e.Commas || len(row.Entries) > 1
		e.Spaced = e.Spaced || e.Commas
		for _, run := range row.Entries {
			entry, err := b.built(run, len(row.Entries) == 1)
			if err != nil {
				return nil, err
			}
			side, ok := entry.(*Juxtaposition)
			if !ok || len(row.Entries) > 1 {
				entries = append(entries, entry)
				continue
			}
			entries = side.Factors
			for _, f := range entries[1:] {
				e.Spaced = e.Spaced || b.afterSpace(f.Position().Offset)
			}
		}
		e.Rows = append(e.Rows, entries)
	}
	return e, nil
}

// appendPlainBrackets cuts a token of brackets into their words.
func (b *builder) appendPlainBrackets(factors []Expr, t lexer.Token) []Expr {
	text := t.Value
	count := strings.Count(text, "[")
	words := make([]Word, 0, count+strings.Count(text, " "))
	entries := make([]Expr, 0, cap(words))
	brackets, rows := make([]Bracket, count), make([][]Expr, count)
	at := 0
	for k := range brackets {
		brackets[k].Pos, brackets[k].Attached = Pos{b.source, t.Pos.Offset + at}, b.attached(t.Pos.Offset+at)
		first := len(entries)
		for at++; text[at] != ']'; {
			n := max(strings.IndexAny(text[at:], " ]"), 1)
			if text[at] != ' ' {
				words = append(words, Word{Pos: Pos{b.source, t.Pos.Offset + at}, Text: text[at : at+n]})
				entries = append(entries, &words[len(words)-1])
			}
			at += n
		}
		at++
		rows[k] = entries[first:len(entries):len(entries)]
		brackets[k].Rows, brackets[k].Spaced = rows[k:k+1:k+1], len(rows[k]) > 1
		factors = append(factors, &brackets[k])
	}
	return factors
}
