package lang

import "slices"

// This file is the syntax of alg: each method is a rule, stated in its comment. A quoted word is that token, and a capitalized one any
// token of that type. The rules look at one token only, which keeps them linear.
//
// They are written by hand because results are typed back in. A grammar that is interpreted by reflection takes some microseconds
// and a kilobyte for each token, which is seconds for a long sum, and has to be built at each start.
//
// The tokens come from scanner.go, and the precedence of operators from operators.go. What can only be checked once a node is
// complete, such as what may stand before "=", is in nodes.go.

// statement = "for" variable "in" expression "do" body "end"
//
//	| "while" expression "do" body "end"
//	| ("point" | "line") construction
//	| ("points" | "vectors" | "parameters" | "lines") declaration
//	| "tensor" tensors
//	| ["assert" | "assume" | "trace" | "use" | "import"] expression ["=" expression]
func (r *reader) statement() Statement {
	pos, keyword := r.pos(r.next), ""
	if r.next.Type == tokenMark && statementForms[r.next.Value] != "" {
		keyword = r.take().Value
	}
	switch keyword {
	case "for":
		variable := r.variable()
		r.expect(tokenInfix, "in")
		return &For{pos, variable, r.expression(), r.loop()}
	case "while":
		return &While{pos, r.expression(), r.loop()}
	case "point", "line":
		return r.construction(pos, keyword == "line")
	case "points", "vectors", "parameters":
		return r.declaration(pos, keyword)
	case "lines":
		return &DeclareLines{r.declaration(pos, keyword)}
	case "tensor":
		return r.tensorDeclaration(pos)
	}
	left := r.expression()
	if r.accept(tokenMark, "=") {
		return r.binding(pos, keyword, left, r.expression())
	}
	return r.keyworded(pos, keyword, left)
}

func (r *reader) loop() []Statement {
	r.expect(tokenMark, "do")
	defer r.expect(tokenMark, "end")
	return r.body()
}

// body = {statement [Break]}
func (r *reader) body() (body []Statement) {
	for r.next.Type != 0 && !isMark(r.next, "end") && !isMark(r.next, "else") {
		body = append(body, r.statement())
		r.accept(tokenBreak, ";")
	}
	return body
}

// variable = Word | Numeral
func (r *reader) variable() *Word {
	w := r.name(tokenWord, tokenNumeral)
	if isDigit(w.Text[0]) {
		r.fail(Errorf(w.Pos, "a variable must start with a letter"))
	}
	return w
}

// element = Word | Numeral | Point
var element = []tokenType{tokenWord, tokenNumeral, tokenPoint}

// construction = element [("on" | "through" | "=") expression]
func (r *reader) construction(pos Pos, line bool) *Construct {
	c := &Construct{Pos: pos, Name: r.name(element...), Line: line}
	if c.On = r.accept(tokenMark, "on") || r.accept(tokenMark, "through"); c.On || r.accept(tokenMark, "=") {
		c.Value = r.expression()
	}
	return c
}

// declaration = element [".." operand] {[","] element [".." operand]}
func (r *reader) declaration(pos Pos, keyword string) *Declare {
	d := &Declare{Pos: pos, Keyword: keyword}
	for more := true; more; more = r.accept(tokenMark, ",") || slices.Contains(element, r.next.Type) {
		names := Names{First: r.name(element...)}
		if r.accept(tokenInfix, "..") {
			names.Last = r.soleOperand()
		}
		d.Names = append(d.Names, names)
	}
	return d
}

// tensors = (Word | Tensor) [Word] {"," (Word | Tensor) [Word]}
func (r *reader) tensorDeclaration(pos Pos) *DeclareTensors {
	d := &DeclareTensors{Pos: pos}
	for more := true; more; more = r.accept(tokenMark, ",") {
		var t DeclaredTensor
		if r.next.Type == tokenTensor {
			t.Tensor = r.tensor(r.take())
		} else {
			w := r.name(tokenWord)
			t.Tensor = &Tensor{Pos: w.Pos, Name: w.Text}
		}
		if r.next.Type == tokenWord {
			t.Symmetry = r.name(tokenWord)
		}
		d.Tensors = append(d.Tensors, t)
	}
	return d
}

// expression = prefixed {(Infix | Sign) prefixed}
func (r *reader) expression() Expr { return r.from(precIf, nil) }

// from reads an expression whose operators bind at least as tightly as level. It may be the first of a row, directly in square brackets.
func (r *reader) from(level int, in *row) Expr {
	start := r.at
	left := r.prefixed(level, in)
	for prec := r.precedence(); prec >= level; {
		own, height, ambiguous := prec, len(r.links.stack), false
		for ; prec == own; prec = r.precedence() {
			t := r.take()
			if len(r.links.stack) > height {
				r.checkRepetition(t, prec, r.links.stack[height].Op)
			}
			link := Link{Pos: r.pos(t), Op: Op(t.Value)}
			if link.Op == Dot || link.Op == Cross {
				link.Op, link.Sign = Times, link.Op
			}
			ambiguous = ambiguous || r.hasOtherReading(t)
			link.Operand = r.from(prec+1, in)
			r.links.push(link)
			if n := len(r.links.stack) - height; n == r.kept && own == precSum && r.precedence() == precSum && in == nil {
				r.links.push(r.deferTerms())
			} else if n == pageSize && own == precSum {
				r.links.stack = slices.Grow(r.links.stack, r.signsAhead())
			}
		}
		chain := r.chains.new(Chain{First: left, Links: r.links.pop(height)})
		if left = chain; ambiguous && r.fault == nil && r.misfit < 0 {
			chain.Other = r.otherReading(start, own == precMeet)
		}
	}
	return left
}

// precedence returns that of the next token, and less than any if that is no operator.
func (r *reader) precedence() int {
	switch {
	case r.next.Type == tokenSign:
		return precSum
	case r.next.Type != tokenInfix:
		return precIf - 1
	}
	return Op(r.next.Value).precedence()
}

func isPrefix(t token) bool { return t.Type == tokenSign || isConnective(t, "not") }

// prefixed = {Sign | "not"} (conditional | term)
func (r *reader) prefixed(level int, in *row) Expr {
	for isPrefix(r.next) {
		t := r.take()
		if r.nesting == MaxNesting {
			r.fail(tooDeep(r.pos(t)))
			continue
		}
		r.nesting++
		operand := r.from(max(level, operandLevel[Op(t.Value)]), in)
		r.nesting--
		return &Prefix{r.pos(t), Op(t.Value), operand}
	}
	if isConnective(r.next, "if") {
		return r.conditional()
	}
	return r.term(in)
}

// conditional = "if" expression ("then" expression "else" expression | "do" body ["else" body] "end")
func (r *reader) conditional() Expr {
	e := &If{Pos: r.pos(r.take()), Condition: r.expression()}
	if r.accept(tokenConnective, "then") {
		e.Then = r.expression()
		r.expect(tokenConnective, "else")
		e.Else = r.expression()
		return e
	}
	r.expect(tokenMark, "do")
	e.Then, e.Else = &Block{e.Pos, r.body()}, &Block{Pos: e.Pos}
	if r.accept(tokenMark, "else") {
		e.Else = &Block{e.Pos, r.body()}
	}
	r.expect(tokenMark, "end")
	return e
}

// term = (Word | arguments) "=>" expression | operand exponents {operand exponents}
func (r *reader) term(in *row) Expr {
	head, height := r.next, len(r.factors.stack)
	if isMark(head, "(") {
		args := r.arguments()
		if r.accept(tokenConnective, "=>") {
			return &Lambda{r.pos(head), r.parameters(args), r.expression()}
		}
		r.factors.push(r.group(head, args, true))
	} else {
		r.operand(true, in)
		if head.Type == tokenWord && r.tokens.at(r.at-1) == head && r.accept(tokenConnective, "=>") {
			args := []Arg{{Pos: r.pos(head), Value: r.juxtaposed(height)}}
			return &Lambda{r.pos(head), r.parameters(args), r.expression()}
		} else if head.Type == tokenWord && r.tokens.at(r.at-1) == head && isMark(r.next, "(") { // a space has parted the two
			r.operand(false, in)
		}
	}
	earlier := r.fault
	for r.raise(); startsOperand(r.next); r.raise() {
		r.operand(false, in)
	}
	if r.accept(tokenConnective, "=>") {
		r.failAfter(earlier, Errorf(r.pos(head), `only a name or (a, b) can stand before "=>"`).WithHint(`">=" compares`))
		r.expression()
	}
	return r.juxtaposed(height)
}

// exponents = {Dagger | "^" {Sign} operand}
//
// They apply to the last factor. They group to the right, up to each dagger, which takes all that stands before it.
func (r *reader) raise() {
	earlier, depth, height := r.fault, r.nesting, len(r.exponents)
	var deep error
	for r.next.Type == tokenDagger || isConnective(r.next, "^") {
		caret := r.take()
		if depth++; caret.Type == tokenDagger {
			r.applyExponents(height, &Dagger{r.pos(caret)})
		} else {
			e := exponent{from: r.at}
			for ; r.next.Type == tokenSign; depth++ {
				r.take()
			}
			e.to = r.at
			e.operand = r.soleOperand()
			r.exponents = append(r.exponents, e)
		}
		if depth > MaxNesting && deep == nil {
			deep = tooDeep(r.pos(caret))
		}
	}
	if r.applyExponents(height, nil); deep != nil {
		r.failAfter(earlier, deep)
	}
}

func startsOperand(t token) bool {
	return tokenWord <= t.Type && t.Type <= tokenRows || t.Type == tokenBlock || depthOf(t) > 0 && t.Value != "do"
}

func (r *reader) soleOperand() Expr {
	height := len(r.factors.stack)
	r.operand(true, nil)
	return r.juxtaposed(height)
}

// operand = Word [arguments] | Numeral [Stroke Numeral] | Rows | Decimal | Point | Bold | String | Tensor
//
//	| arguments | bracket | list | Block body "end"
//
// It pushes one factor, which may be the first of its term, or for Rows several. A word with parentheses is a call or a product, as
// the names decide; but among entries that spaces separate, a space parts the two.
func (r *reader) operand(first bool, in *row) {
	t := r.next
	var e Expr
	switch {
	case !startsOperand(t):
		r.reject()
		e = &Ellipsis{}
	case isMark(t, "("):
		e = r.group(t, r.arguments(), first)
	case isMark(t, "["):
		e = r.bracket()
	case isMark(t, "{"):
		e = r.list()
	default:
		switch r.take(); {
		case t.Type == tokenRows:
			r.pushPlainBrackets(t)
			return
		case t.Type == tokenBlock:
			e = &Block{r.pos(t), r.body()}
			r.expect(tokenMark, "end")
		case t.Type == tokenWord && isMark(r.next, "(") && (in == nil || !r.afterSpace(r.next.Offset) || r.hasCommas(in)):
			e = r.calls.new(Call{r.pos(t), t.Value, r.arguments(), r.tilde(t.Offset, first)})
		case t.Type == tokenNumeral && r.accept(tokenStroke, "/"):
			e = r.numbers.new(Number{r.pos(t), t.Value, r.name(tokenNumeral).Text})
		default:
			e = r.leaf(t, first)
		}
	}
	r.factors.push(e)
}

// arguments = "(" [expression ["=" expression] {"," expression ["=" expression]}] ")"
func (r *reader) arguments() []Arg {
	r.take()
	var room [4]Arg
	args := room[:0]
	for more := !isMark(r.next, ")"); more; more = r.accept(tokenMark, ",") {
		left := r.expression()
		arg := Arg{Pos: left.Position(), Value: left}
		if r.accept(tokenMark, "=") {
			arg.Name = r.option(left)
			arg.Value = r.expression()
		}
		args = append(args, arg)
	}
	r.expect(tokenMark, ")")
	if len(args) == 0 {
		return []Arg{}
	}
	return append(r.args.slice(len(args))[:0], args...)
}

// bracket = "[" row [";" [row {";" row}]] "]"
func (r *reader) bracket() Expr {
	t, height := r.take(), len(r.rows.stack)
	e := r.brackets.new(Bracket{Pos: r.pos(t), Attached: r.attached(t.Offset)})
	r.rows.push(r.row(e))
	e.Tableau = r.accept(tokenMark, ";")
	for more := e.Tableau && !isMark(r.next, "]"); more; more = r.accept(tokenMark, ";") {
		r.rows.push(r.row(e))
	}
	r.expect(tokenMark, "]")
	e.Rows = r.rows.pop(height)
	return e
}

// row = expression {"," expression}
//
// Without commas, the entries are the factors of the expression.
func (r *reader) row(e *Bracket) []Expr {
	first, height := r.from(precIf, &row{}), len(r.factors.stack)
	if side, ok := first.(*Juxtaposition); ok && !isMark(r.next, ",") {
		e.Spaced = e.Spaced || slices.ContainsFunc(side.Factors[1:], func(f Expr) bool { return r.afterSpace(f.Position().Offset) })
		return side.Factors
	}
	for r.factors.push(first); r.accept(tokenMark, ","); e.Commas, e.Spaced = true, true {
		r.factors.push(r.expression())
	}
	return r.factors.pop(height)
}

// list = "{" [expression {"," expression} {("for" variable "in" | "if") expression}] "}"
func (r *reader) list() Expr {
	list, height := &List{Pos: r.pos(r.take())}, len(r.factors.stack)
	if r.accept(tokenMark, "}") {
		return list
	}
	for more := true; more; more = r.accept(tokenMark, ",") {
		r.factors.push(r.expression())
	}
	list.Elements = r.factors.pop(height)
	earlier := r.fault
	var clauses []Clause
	for isMark(r.next, "for") || isMark(r.next, "if") {
		var variable *Word
		if r.take().Value == "for" {
			variable = r.variable()
			r.expect(tokenInfix, "in")
		}
		clauses = append(clauses, Clause{variable, r.expression()})
	}
	if r.expect(tokenMark, "}"); clauses == nil {
		return list
	}
	return r.comprehension(list, clauses, earlier)
}
