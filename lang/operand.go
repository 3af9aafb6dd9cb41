package lang

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

func (b *builder) term(s *termSyntax, entries bool) (_ Expr, err error) {
	if s.If != nil {
		return b.conditional(s.If)
	} else if s.Body != nil {
		return b.lambda(s)
	}
	var factors []Expr
	for _, f := range s.Factors {
		if factors, err = b.appendOperand(factors, f.Base, entries); err != nil {
			return nil, err
		}
		if factors[len(factors)-1], err = b.raised(factors[len(factors)-1], f.Exponents); err != nil {
			return nil, err
		}
	}
	return Juxtaposed(factors...), nil
}

// raised groups exponents to the right, up to each dagger, which takes all that stands before it.
func (b *builder) raised(base Expr, exponents []*exponentSyntax) (Expr, error) {
	depth := b.nesting
	for _, e := range exponents {
		if depth += 1 + len(e.Signs); depth > MaxNesting {
			return nil, tooDeep(b.pos(e.Caret))
		}
	}
	for len(exponents) > 0 {
		n := slices.IndexFunc(exponents, func(e *exponentSyntax) bool { return e.Operand == nil })
		if n == 0 {
			base, exponents = &Power{base, &Dagger{b.pos(exponents[0].Caret)}}, exponents[1:]
			continue
		} else if n < 0 {
			n = len(exponents)
		}
		exponent, err := b.operand(exponents[0].Operand)
		if err != nil {
			return nil, err
		}
		for list, ok := exponent.(*List); ok && len(list.Elements) == 1; list, ok = list.Elements[0].(*List) { // x^{10}, as in LaTeX
			exponent = &Group{Pos: list.Pos, Inner: list.Elements[0]}
		}
		if exponent, err = b.raised(exponent, exponents[1:n]); err != nil {
			return nil, err
		}
		for _, sign := range slices.Backward(exponents[0].Signs) {
			exponent = &Prefix{b.pos(sign), Op(sign.Value), exponent}
		}
		base, exponents = &Power{base, exponent}, exponents[n:]
	}
	return base, nil
}

func (b *builder) operand(s *operandSyntax) (Expr, error) {
	factors, err := b.appendOperand(nil, s, false)
	if err != nil {
		return nil, err
	}
	return Juxtaposed(factors...), nil
}

// appendOperand appends one factor, or for a run of brackets several. Among entries, a space parts a word from parentheses.
func (b *builder) appendOperand(factors []Expr, s *operandSyntax, entries bool) (_ []Expr, err error) {
	var e Expr
	switch first := len(factors) == 0; {
	case s.Arguments != nil && entries && b.afterSpace(s.Arguments.Pos.Offset):
		factors = b.appendLeaf(factors, s.Word, first)
		e, err = b.group(s.Arguments, false)
	case s.Arguments != nil:
		call := &Call{Pos: b.pos(s.Word), Name: s.Word.Value, Tilde: b.tilde(s.Word.Pos.Offset, first)}
		call.Args, err = b.arguments(s.Arguments)
		e = call
	case s.Denominator != "":
		e = &Number{b.pos(s.Numeral), s.Numeral.Value, s.Denominator}
	case s.Round != nil:
		e, err = b.group(s.Round, first)
	case s.Square != nil:
		e, err = b.bracket(s.Square)
	case s.Curly != nil:
		e, err = b.list(s.Curly)
	case s.Block != nil:
		e, err = b.block(s.Block.Pos, s.Block.Body)
	default:
		return b.appendLeaf(factors, cmp.Or(s.Word, s.Numeral, s.Leaf), first), nil
	}
	return append(factors, e), err
}

func (b *builder) appendLeaf(factors []Expr, t lexer.Token, first bool) []Expr {
	switch pos := b.pos(t); t.Type {
	case tokenRows:
		return b.appendPlainBrackets(factors, t)
	case tokenDecimal:
		return append(factors, &Number{Pos: pos, Numerator: t.Value})
	case tokenPoint:
		return append(factors, &Point{pos, t.Value})
	case tokenString:
		return append(factors, &String{pos, t.Value})
	case tokenTensor:
		return append(factors, b.tensor(t))
	default:
		return append(factors, &Word{pos, t.Value, t.Type == tokenBold, b.tilde(pos.Offset, first)})
	}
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

func (b *builder) group(s *roundSyntax, first bool) (Expr, error) {
	args, err := b.arguments(s)
	switch {
	case err != nil:
		return nil, err
	case !first && (len(args) != 1 || args[0].Name != ""):
		return &Arguments{b.at(s.Pos), args}, nil
	case len(args) == 0:
		return nil, Errorf(b.at(s.Pos), "these parentheses are empty")
	case len(args) > 1:
		return nil, Errorf(b.at(s.Pos), "these parentheses hold several expressions, but follow no function").WithHint("a list is written {a, b, c}")
	case args[0].Name != "":
		return nil, Errorf(args[0].Pos, "an option needs a function").WithHint(`"==" compares`)
	}
	return &Group{b.at(s.Pos), args[0].Value, b.tilde(s.Pos.Offset, first)}, nil
}

func (b *builder) list(s *curlySyntax) (Expr, error) {
	list := &List{Pos: b.at(s.Pos)}
	if s.First == nil {
		return list, nil
	}
	for _, element := range append([]*elementSyntax{{Element: s.First}}, s.Rest...) {
		if element.Element == nil {
			list.Elements = append(list.Elements, b.elements[element.Folded.Pos.Offset]...)
			continue
		}
		e, err := b.expression(element.Element)
		if err != nil {
			return nil, err
		}
		list.Elements = append(list.Elements, e)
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
	e := &Bracket{Pos: b.at(s.Pos), Tableau: s.Tableau, Attached: b.attached(s.Pos.Offset)}
	for _, row := range append([]*rowSyntax{s.First}, s.Rest...) {
		var entries []Expr
		e.Commas = e.Commas || len(row.Entries) > 1
		e.Spaced = e.Spaced || e.Commas
		for _, run := range row.Entries {
			entry, err := b.climb(run, len(row.Entries) == 1)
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
