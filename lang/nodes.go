package lang

import (
	"slices"
)

// This file makes the nodes of the tree from what the grammar has read, and checks what a rule cannot.

var statementForms = map[string]string{
	"assert":     "write assert a == b",
	"trace":      "write trace straighten([14][23])",
	"use":        "write use plane, or use projective(3)",
	"import":     `write import NAME, or import "file.alg"`,
	"points":     "write points A B C, or points 1..6",
	"parameters": "write parameters a b c, or parameters t1..t4",
	"assume":     "write assume collinear(A, B, C)",
	"tensor":     "write tensor v_a, or tensor S_{ab} symmetric",
	"lines":      "write lines l m n",
	"line":       "write line l through P, or line l = PQ",
	"vectors":    "write vectors a b c",
	"point":      "write point 5 on 12, or point 6 = 12 ∧ 34",
	"for":        "write for x in LIST do ... end",
	"while":      "write while CONDITION do ... end",
}

func (r *reader) keyworded(pos Pos, keyword string, e Expr) Statement {
	switch keyword {
	case "", "trace":
		return &Show{pos, e, keyword == "trace"}
	case "assert":
		return &Assert{pos, e}
	case "assume":
		return &Assume{pos, e}
	}
	switch e := e.(type) {
	case *Word:
		if keyword == "use" {
			return &Use{pos, &Call{Pos: e.Pos, Name: e.Text}}
		}
		return &Import{Pos: e.Pos, Name: e.Text}
	case *Call:
		if keyword == "use" {
			return &Use{pos, e}
		}
	case *String:
		if keyword == "import" {
			return &Import{e.Pos, e.Text, true}
		}
	}
	r.fail(Errorf(e.Position(), "%q cannot take this", keyword).WithHint(statementForms[keyword]))
	return nil
}

// nameOf returns the text of e if it is a word that can be bound.
func nameOf(e Expr) (string, bool) {
	w, ok := e.(*Word)
	if !ok || isDigit(w.Text[0]) {
		return "", false
	}
	return w.Text, true
}

func (r *reader) binding(pos Pos, keyword string, left, right Expr) Statement {
	if keyword != "" {
		r.fail(Errorf(right.Position(), "%q takes an expression, not a binding", keyword).WithHint(`"==" compares`))
	}
	if name, ok := nameOf(left); ok {
		return &Bind{pos, name, right}
	}
	switch left := left.(type) {
	case *Tensor:
		d := &DefineTensor{Pos: pos, Tensor: left, Value: right}
		if word, n := readWord(r.source.Text[left.Offset:]); n > 0 && len(left.Indices) == 1 && word == left.Name+"_"+left.Indices[0].Name {
			d.Name = word
		}
		return d
	case *Juxtaposition:
		if index, ok := left.Factors[1].(*Bracket); ok && index.Attached && len(left.Factors) == 2 {
			r.fail(Errorf(pos, "an element cannot be bound, since lists do not change").WithHint("make a new list, as in L = concat(L[1..i - 1], {x}, L[i + 1..len(L)])"))
		}
	case *Call:
		if !isDigit(left.Name[0]) {
			return &Define{pos, left.Name, r.parameters(left.Args), right}
		}
	}
	r.fail(Errorf(pos, `only a name or f(a, b) can stand before "="`).WithHint(`"==" compares`))
	return nil
}

func (r *reader) parameters(args []Arg) (names []string) {
	for i := 0; i < len(args) && r.fault == nil; i++ {
		name, ok := nameOf(args[i].Value)
		if !ok || args[i].Name != "" {
			r.fail(Errorf(args[i].Pos, "a parameter must be a name").WithHint(`"==" compares`))
		} else if slices.Contains(names, name) {
			r.fail(Errorf(args[i].Pos, "the parameter %s is repeated", name))
		}
		names = append(names, name)
	}
	return names
}

func (r *reader) option(e Expr) string {
	name, ok := nameOf(e)
	if !ok {
		r.fail(Errorf(e.Position(), `only the name of an option can stand before "=" here`).WithHint(`"==" compares`))
	}
	return name
}

// checkRepetition is given a further operator of a chain, and the first.
func (r *reader) checkRepetition(t token, precedence int, first Op) {
	switch precedence {
	case precPair, precRange:
		r.fail(Errorf(r.pos(t), "%q cannot be repeated", t.Value))
	case precInner:
		r.fail(Errorf(r.pos(t), "%q after %q needs parentheses: these products are not associative", t.Value, first).
			WithHint("write a ⌋ (b ⌋ c); an absolute value is abs(x), and a floor is floor(x)"))
	}
}

// signsAhead estimates how many links a long sum still has, with some to spare for the chains inside it.
func (r *reader) signsAhead() int {
	n := pageSize
	for i, depth := r.at, 0; i < r.tokens.len && depth >= 0; i++ {
		switch t := r.tokens.at(i); {
		case depth == 0 && (t.Type == tokenBreak || isMark(t, ",") || t.Type == tokenInfix && Op(t.Value).precedence() < precSum):
			return n
		case depth == 0 && t.Type == tokenSign:
			n++
		default:
			depth += depthOf(t)
		}
	}
	return n
}

// juxtaposed pops the factors above a height.
func (r *reader) juxtaposed(height int) Expr {
	if stack := r.factors.stack; len(stack) == height+1 {
		r.factors.stack = stack[:height]
		return stack[height]
	}
	return r.sides.new(Juxtaposition{r.factors.pop(height)})
}

// exponent is an operand after a caret, with the places of the signs between the two.
type exponent struct {
	operand  Expr
	from, to int
}

// applyExponents raises the last factor to the exponents above a height, and then to the dagger if there is one.
func (r *reader) applyExponents(height int, dagger *Dagger) {
	var tower Expr
	for _, e := range slices.Backward(r.exponents[height:]) {
		for list, ok := e.operand.(*List); ok && len(list.Elements) == 1; list, ok = list.Elements[0].(*List) { // x^{10}, as in LaTeX
			e.operand = &Group{Pos: list.Pos, Inner: list.Elements[0]}
		}
		if tower != nil {
			e.operand = r.powers.new(Power{e.operand, tower})
		}
		for tower = e.operand; e.to > e.from; e.to-- {
			sign := r.tokens.at(e.to - 1)
			tower = &Prefix{r.pos(sign), Op(sign.Value), tower}
		}
	}
	last := &r.factors.stack[len(r.factors.stack)-1]
	if tower != nil {
		*last, r.exponents = r.powers.new(Power{*last, tower}), r.exponents[:height]
	}
	if dagger != nil {
		*last = &Power{*last, dagger}
	}
}

func (r *reader) leaf(t token, first bool) Expr {
	switch pos := r.pos(t); t.Type {
	case tokenDecimal:
		return &Number{Pos: pos, Numerator: t.Value}
	case tokenPoint:
		return &Point{pos, t.Value}
	case tokenString:
		return &String{pos, t.Value}
	case tokenTensor:
		return r.tensor(t)
	default:
		return r.words.new(Word{pos, t.Value, t.Type == tokenBold, r.tilde(t.Offset, first)})
	}
}

func (r *reader) tensor(t token) *Tensor {
	var e *Tensor
	if read := r.indexed[t.Offset]; read != nil {
		e = &Tensor{Name: read.Name, Indices: slices.Clone(read.Indices)}
	} else {
		e, _ = readTensor(t.Value)
	}
	e.Pos, r.tensors = r.pos(t), append(r.tensors, e)
	return e
}

// group returns parentheses that follow no word.
func (r *reader) group(opener token, args []Arg, first bool) Expr {
	switch pos := r.pos(opener); {
	case len(args) == 1 && args[0].Name == "":
		return &Group{pos, args[0].Value, r.tilde(pos.Offset, first)}
	case !first:
	case len(args) == 0:
		r.fail(Errorf(pos, "these parentheses are empty"))
	case len(args) > 1:
		r.fail(Errorf(pos, "these parentheses hold several expressions, but follow no function").WithHint("a list is written {a, b, c}"))
	default:
		r.fail(Errorf(args[0].Pos, "an option needs a function").WithHint(`"==" compares`))
	}
	return &Arguments{r.pos(opener), args}
}

// comprehension is given the fault that was known before its clauses.
func (r *reader) comprehension(list *List, clauses []Clause, earlier error) Expr {
	if len(list.Elements) != 1 || clauses[0].Variable == nil {
		r.failAfter(earlier, Errorf(list.Pos, "a comprehension is written {f(x) for x in xs if c}"))
	} else if len(clauses) > MaxNesting {
		r.failAfter(earlier, tooDeep(list.Pos))
	}
	return &Comprehension{list.Pos, list.Elements[0], clauses}
}

// row is a row of a bracket whose first expression is being read.
type row struct{ searched, commas bool }

// hasCommas reports whether a comma ends that expression.
func (r *reader) hasCommas(in *row) bool {
	for i, depth := r.at, 0; !in.searched; i++ {
		t := r.tokens.at(i)
		depth += depthOf(t)
		in.commas = depth == 0 && isMark(t, ",")
		in.searched = in.commas || depth < 0 || depth == 0 && isMark(t, ";") || t.Type == 0
	}
	return in.commas
}

// pushPlainBrackets cuts a token of brackets into their words.
func (r *reader) pushPlainBrackets(t token) {
	for text, at := t.Value, 0; at < len(text); at++ {
		e := r.brackets.new(Bracket{Pos: Pos{r.source, t.Offset + at}, Attached: r.attached(t.Offset + at), Rows: r.rows.slice(1)})
		height := len(r.factors.stack)
		for at++; text[at] != ']'; {
			n := 1
			for text[at] != ' ' && text[at+n] != ' ' && text[at+n] != ']' {
				n++
			}
			if text[at] != ' ' {
				r.factors.push(r.words.new(Word{Pos: Pos{r.source, t.Offset + at}, Text: text[at : at+n]}))
			}
			at += n
		}
		e.Rows[0] = r.factors.pop(height)
		e.Spaced = len(e.Rows[0]) > 1
		r.factors.push(e)
	}
}
