package lang

// TildeOf returns how a ~ stands before e.
func TildeOf(e Expr) Tilde {
	switch e := e.(type) {
	case *Word:
		return e.Tilde
	case *Call:
		return e.Tilde
	case *Group:
		return e.Tilde
	}
	return NoTilde
}

// Parts returns the expressions directly inside e. The caller must not change them.
func Parts(e Expr) (parts []Expr) {
	switch e := e.(type) {
	case *Bracket:
		for _, row := range e.Rows {
			parts = append(parts, row...)
		}
	case *Call:
		for _, arg := range e.Args {
			parts = append(parts, arg.Value)
		}
	case *Comprehension:
		for _, clause := range e.Clauses {
			parts = append(parts, clause.Value)
		}
		return append(parts, e.Element)
	case *Group:
		return []Expr{e.Inner}
	case *List:
		return e.Elements
	case *Juxtaposition:
		return e.Factors
	case *Power:
		return []Expr{e.Base, e.Exponent}
	case *Prefix:
		return []Expr{e.Operand}
	case *Chain:
		return e.Operands()
	case *If:
		return []Expr{e.Condition, e.Then, e.Else}
	case *Lambda:
		return []Expr{e.Body}
	case *Arguments:
		return Parts(&Call{Args: e.Args})
	case *Block:
		for _, s := range e.Body {
			parts = append(parts, partsOfStatement(s)...)
		}
	}
	return parts
}

func partsOfStatement(s Statement) []Expr {
	switch s := s.(type) {
	case *Show:
		return []Expr{s.Value}
	case *Bind:
		return []Expr{s.Value}
	case *DefineTensor:
		return []Expr{s.Value}
	case *Define:
		return []Expr{s.Body}
	case *Assert:
		return []Expr{s.Condition}
	case *Assume:
		return []Expr{s.Condition}
	case *Use:
		return []Expr{s.Space}
	case *For:
		return []Expr{s.List, &Block{Body: s.Body}}
	case *While:
		return []Expr{s.Condition, &Block{Body: s.Body}}
	case *Construct:
		if s.Value != nil {
			return []Expr{s.Value}
		}
	}
	return nil
}

// Contains reports whether e, or an expression at any depth in it, passes the test.
func Contains(e Expr, test func(Expr) bool) bool {
	if test(e) {
		return true
	}
	for _, part := range Parts(e) {
		if Contains(part, test) {
			return true
		}
	}
	return false
}
