package lang

import "strings"

// This file prints conditionals, functions and blocks, each on one line.

func (p *printer) conditional(e *If) {
	p.write(ClassOperator, "if ")
	p.expr(e.Condition, precIf)
	then, statements := e.Then.(*Block)
	if otherwise, ok := e.Else.(*Block); ok && statements {
		if p.write(ClassOperator, " do"); len(otherwise.Body) > 0 {
			p.body(then.Body, "else")
			then = otherwise
		}
		p.body(then.Body, "end")
		return
	}
	p.keyword("then", e.Then)
	p.keyword("else", e.Else)
}

func (e *Lambda) parameters() (words []Expr) {
	for _, name := range e.Parameters {
		words = append(words, &Word{Text: name})
	}
	return words
}

func (p *printer) lambda(e *Lambda) {
	if words := e.parameters(); len(words) == 1 {
		p.expr(words[0], precIf)
	} else {
		p.enclosed("(", ")", words...)
	}
	p.keyword("=>", e.Body)
}

func (p *printer) body(statements []Statement, closer string) {
	for i, s := range statements {
		if i > 0 {
			p.write(ClassDelimiter, ";")
		}
		p.write(ClassPlain, " ")
		p.statement(s)
	}
	p.write(ClassOperator, " "+closer)
}

func (p *printer) statement(s Statement) {
	after := func(start string, e Expr) {
		p.write(ClassPlain, p.spell(start))
		p.expr(e, precIf)
	}
	switch s := s.(type) {
	case *Show:
		after(map[bool]string{true: "trace "}[s.Trace], s.Value)
	case *Bind:
		after(s.Name+" = ", s.Value)
	case *Define:
		after(s.Name+"("+strings.Join(s.Parameters, ", ")+") = ", s.Body)
	case *Assert:
		after("assert ", s.Condition)
	case *Use:
		after("use ", s.Space)
	case *Import:
		after("import ", map[bool]Expr{true: &String{Text: s.Name}, false: &Word{Text: s.Name}}[s.File])
	case *Construct:
		keyword, on := "point ", " on "
		if s.Line {
			keyword, on = "line ", " through "
		}
		if after(keyword, s.Name); s.Value != nil {
			after(map[bool]string{true: on, false: " = "}[s.On], s.Value)
		}
	case *DefineTensor:
		p.expr(s.Tensor, precIf)
		after(" = ", s.Value)
	case *DeclareTensors:
		for i, d := range s.Tensors {
			if after(map[bool]string{true: "tensor ", false: ", "}[i == 0], d.Tensor); d.Symmetry != nil {
				after(" ", d.Symmetry)
			}
		}
	case *Assume:
		after("assume ", s.Condition)
	case *DeclareLines:
		p.statement(s.Declare)
	case *Declare:
		p.write(ClassPlain, s.Keyword)
		for _, names := range s.Names {
			if after(" ", names.First); names.Last != nil {
				after("..", names.Last)
			}
		}
	case *For:
		after("for "+s.Variable.Text+" in ", s.List)
		p.write(ClassOperator, " do")
		p.body(s.Body, "end")
	case *While:
		after("while ", s.Condition)
		p.write(ClassOperator, " do")
		p.body(s.Body, "end")
	}
}
