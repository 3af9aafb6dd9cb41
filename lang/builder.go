package lang

import (
	"cmp"
	"slices"

	"github.com/alecthomas/participle/v2/lexer"
)

// builder turns the grammar's syntax into the tree.
type builder struct {
	source  *Source
	stopped func() error
	nesting int // of signs; the scanner counts delimiters
	tensors []*Tensor
	indexed map[int]*Tensor // what the scanner has read, by offset

	sums     map[int][]Link // what fold.go has read, by the offset of the token that stands for it
	elements map[int][]Expr
	readings map[[2]int]*Reading // by the offsets of their first and last tokens
}

func (b *builder) pos(t lexer.Token) Pos { return Pos{b.source, t.Pos.Offset} }

func (b *builder) at(p lexer.Position) Pos { return Pos{b.source, p.Offset} }

func (b *builder) word(t lexer.Token) *Word { return &Word{Pos: b.pos(t), Text: t.Value} }

func (b *builder) statement(s *statementSyntax) (Statement, error) {
	pos := Pos{b.source, s.Pos.Offset}
	switch {
	case s.For != nil:
		return b.loop(pos, s.For)
	case s.While != nil:
		condition, err := b.expression(s.While.Condition)
		if err != nil {
			return nil, err
		}
		body, err := b.block(s.Pos, s.While.Body)
		return &While{pos, condition, body.Body}, err
	case s.Declare != nil:
		return b.declaration(pos, s.Declare)
	case s.Tensors != nil:
		return b.tensorDeclaration(pos, s.Tensors), nil
	case s.Construct != nil || s.Line != nil:
		written := cmp.Or(s.Construct, s.Line)
		c := &Construct{Pos: pos, Name: b.word(written.Name), On: written.How == "on" || written.How == "through", Line: s.Line != nil}
		var err error
		if written.Value != nil {
			c.Value, err = b.expression(written.Value)
		}
		return c, err
	}
	left, err := b.expression(s.Binding.Left)
	if err != nil {
		return nil, err
	}
	if s.Binding.Right == nil {
		return keyworded(pos, s.Keyword, left)
	}
	right, err := b.expression(s.Binding.Right)
	if err != nil {
		return nil, err
	}
	if s.Keyword != "" {
		return nil, Errorf(right.Position(), "%q takes an expression, not a binding", s.Keyword).WithHint(`"==" compares`)
	}
	if x, ok := left.(*Tensor); ok {
		d := &DefineTensor{Pos: pos, Tensor: x, Value: right}
		if word, n := readWord(b.source.Text[x.Offset:]); n > 0 && len(x.Indices) == 1 && word == x.Name+"_"+x.Indices[0].Name {
			d.Name = word
		}
		return d, nil
	}
	return binding(pos, left, right)
}

func (b *builder) tensorDeclaration(pos Pos, written []*tensorSyntax) Statement {
	d := &DeclareTensors{pos, make([]DeclaredTensor, len(written))}
	for i, s := range written {
		if d.Tensors[i].Tensor = (&Tensor{Pos: b.pos(s.Name), Name: s.Name.Value}); s.Name.Type == tokenTensor {
			d.Tensors[i].Tensor = b.tensor(s.Name)
		}
		if s.Symmetry.Value != "" {
			d.Tensors[i].Symmetry = b.word(s.Symmetry)
		}
	}
	return d
}

func (b *builder) tensor(t lexer.Token) *Tensor {
	e := b.indexed[t.Pos.Offset]
	if e == nil {
		e, _ = readTensor(t.Value)
	}
	e.Pos, b.tensors = b.pos(t), append(b.tensors, e)
	return e
}

func keyworded(pos Pos, keyword string, e Expr) (Statement, error) {
	switch keyword {
	case "", "trace":
		return &Show{pos, e, keyword == "trace"}, nil
	case "assert":
		return &Assert{pos, e}, nil
	case "assume":
		return &Assume{pos, e}, nil
	}
	switch e := e.(type) {
	case *Word:
		if keyword == "use" {
			return &Use{pos, &Call{Pos: e.Pos, Name: e.Text}}, nil
		}
		return &Import{Pos: e.Pos, Name: e.Text}, nil
	case *Call:
		if keyword == "use" {
			return &Use{pos, e}, nil
		}
	case *String:
		if keyword == "import" {
			return &Import{e.Pos, e.Text, true}, nil
		}
	}
	return nil, Errorf(e.Position(), "%q cannot take this", keyword).WithHint(statementForms[keyword])
}

// nameOf returns the text of e if it is a word that can be bound.
func nameOf(e Expr) (string, bool) {
	w, ok := e.(*Word)
	if !ok || isDigit(w.Text[0]) {
		return "", false
	}
	return w.Text, true
}

func binding(pos Pos, left, right Expr) (Statement, error) {
	if name, ok := nameOf(left); ok {
		return &Bind{pos, name, right}, nil
	}
	if side, ok := left.(*Juxtaposition); ok && len(side.Factors) == 2 {
		if index, ok := side.Factors[1].(*Bracket); ok && index.Attached {
			return nil, Errorf(pos, "an element cannot be bound, since lists do not change").WithHint("make a new list, as in L = concat(L[1..i - 1], {x}, L[i + 1..len(L)])")
		}
	}
	call, ok := left.(*Call)
	if !ok || isDigit(call.Name[0]) {
		return nil, Errorf(pos, `only a name or f(a, b) can stand before "="`).WithHint(`"==" compares`)
	}
	names, err := parameters(call.Args)
	return &Define{pos, call.Name, names, right}, err
}

func parameters(args []Arg) (names []string, err error) {
	for _, arg := range args {
		name, ok := nameOf(arg.Value)
		if !ok || arg.Name != "" {
			return nil, Errorf(arg.Pos, "a parameter must be a name").WithHint(`"==" compares`)
		}
		if slices.Contains(names, name) {
			return nil, Errorf(arg.Pos, "the parameter %s is repeated", name)
		}
		names = append(names, name)
	}
	return names, nil
}

func (b *builder) variable(t lexer.Token) (*Word, error) {
	if isDigit(t.Value[0]) {
		return nil, Errorf(b.pos(t), "a variable must start with a letter")
	}
	return b.word(t), nil
}

func (b *builder) loop(pos Pos, s *forSyntax) (Statement, error) {
	variable, err := b.variable(s.Variable)
	if err != nil {
		return nil, err
	}
	loop := &For{Pos: pos, Variable: variable}
	if loop.List, err = b.expression(s.List); err != nil {
		return nil, err
	}
	body, err := b.block(s.Variable.Pos, s.Body)
	loop.Body = body.Body
	return loop, err
}

func (b *builder) block(pos lexer.Position, body []*statementSyntax) (*Block, error) {
	block := &Block{Pos: b.at(pos)}
	for _, inner := range body {
		statement, err := b.statement(inner)
		if err != nil {
			return block, err
		}
		block.Body = append(block.Body, statement)
	}
	return block, nil
}

func (b *builder) conditional(s *ifSyntax) (_ Expr, err error) {
	e := &If{Pos: b.at(s.Pos)}
	var errThen, errElse error
	if e.Condition, err = b.expression(s.Condition); s.Then != nil {
		e.Then, errThen = b.expression(s.Then)
		e.Else, errElse = b.expression(s.Else)
	} else {
		e.Then, errThen = b.block(s.Pos, s.Do)
		e.Else, errElse = b.block(s.Pos, s.Otherwise)
	}
	return e, cmp.Or(err, errThen, errElse)
}

func (b *builder) lambda(s *termSyntax) (_ Expr, err error) {
	head, e := s.Factors[0].Base, &Lambda{}
	var args []Arg
	switch {
	case len(s.Factors) > 1 || len(s.Factors[0].Exponents) > 0 || head.Round == nil && (head.Word.Type == 0 || head.Arguments != nil):
		if e.Body, err = b.operand(head); err != nil {
			return nil, err
		}
		return nil, Errorf(e.Body.Position(), `only a name or (a, b) can stand before "=>"`).WithHint(`">=" compares`)
	case head.Round != nil:
		e.Pos = b.at(head.Round.Pos)
		args, err = b.arguments(head.Round)
	default:
		e.Pos, args = b.pos(head.Word), []Arg{{Pos: b.pos(head.Word), Value: b.word(head.Word)}}
	}
	if err == nil {
		e.Parameters, err = parameters(args)
	}
	if err == nil {
		e.Body, err = b.expression(s.Body)
	}
	return e, err
}

func (b *builder) declaration(pos Pos, s *declareSyntax) (_ Statement, err error) {
	d := &Declare{Pos: pos, Keyword: s.Keyword, Names: make([]Names, len(s.Names))}
	for i := 0; i < len(s.Names) && err == nil; i++ {
		if d.Names[i].First = b.word(s.Names[i].First); s.Names[i].Last != nil {
			d.Names[i].Last, err = b.operand(s.Names[i].Last)
		}
	}
	if s.Keyword == "lines" {
		return &DeclareLines{d}, err
	}
	return d, err
}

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
