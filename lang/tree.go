package lang

// Expr is an expression. Its position is that of its first character.
type Expr interface {
	Position() Pos
	precedence() int
}

type (
	// Word is a run of letters, digits, underscores and primes.
	Word struct {
		Pos
		Text string
		// Points says that each character is a point. The parser knows that only of bold digits.
		Points bool
		Tilde  Tilde
	}

	// Number is a decimal such as 0.25 or 2.5e-1, or a fraction of two numerals such as 1/2.
	Number struct {
		Pos
		Numerator   string
		Denominator string // or ""
	}

	// Point is a name after @.
	Point struct {
		Pos
		Name string
	}

	// String is a quoted text.
	String struct {
		Pos
		Text string
	}

	// Bracket is [...]: a bracket, or with semicolons a tableau.
	Bracket struct {
		Pos
		Rows    [][]Expr
		Tableau bool
		Spaced  bool // spaces or commas separate the entries, so words are not split into characters
		Commas  bool // it is commas that separate them
		// Attached says that no space parts it from the factor before it, of which it may select an element.
		Attached bool
		// Marks says which entries of a tableau stand out when it is typeset, in a step. It is nil if none do.
		Marks [][]bool
	}

	// Tensor is a name with lower and upper indices, as in R^{ab}{}_{cd}. [Nabla] and [Box] are factors of this kind too.
	Tensor struct {
		Pos
		Name    string
		Indices []Index
		Called  bool   // in text it is written as R(ab,cd)
		Remark  string // names another reading of the scripts, if there is one
	}

	// Call is a word followed by parentheses: a call, or a product if the word is no function.
	Call struct {
		Pos
		Name  string
		Args  []Arg
		Tilde Tilde
	}

	// Group is an expression in parentheses. The printers add those that precedence needs by themselves.
	Group struct {
		Pos
		Inner Expr
		Tilde Tilde
	}

	// List is {a, b, c}.
	List struct {
		Pos
		Elements []Expr
	}

	// Comprehension is {Element for x in xs if c ...}.
	Comprehension struct {
		Pos
		Element Expr
		Clauses []Clause
	}

	// Juxtaposition is two or more factors side by side.
	Juxtaposition struct {
		Factors []Expr
	}

	// Power is Base^Exponent.
	Power struct {
		Base, Exponent Expr
	}

	// Prefix is a sign or "not" with its operand.
	Prefix struct {
		Pos
		Op      Op
		Operand Expr
	}

	// Chain is operands joined by operators of one precedence. It is flat, so a long sum is not a deep tree.
	Chain struct {
		First Expr
		Links []Link   // at least one
		Other *Reading // or nil
	}

	// If is a conditional. Written with "do", its branches are blocks, and the second may be empty.
	If struct {
		Pos
		Condition, Then, Else Expr
	}

	// Block is do ... end. Its value is that of its last statement, if that is an expression.
	Block struct {
		Pos
		Body []Statement
	}

	// Lambda is a function without a name: x => x^2, or (a, b) => a*b.
	Lambda struct {
		Pos
		Parameters []string
		Body       Expr
	}

	// Arguments are parentheses that hold no single expression, and follow a factor that is no word, as in f(1)(2, 3).
	Arguments struct {
		Pos
		Args []Arg
	}

	// Dagger is the exponent of x†.
	Dagger struct {
		Pos
	}

	// Ellipsis stands for what an abridged result leaves out. It is printed, and never read.
	Ellipsis struct {
		Pos
	}
)

// Tilde says how a ~ stands before an operand. It is a space in LaTeX, and the reversion in geometric algebra.
type Tilde int8

// The places of a tilde.
const (
	NoTilde      Tilde = iota
	TildeBefore        // ~x, or a ~x
	TildeBetween       // a~x, or a ~ x
)

// Reading is a second way to read a chain, which only the known names can tell from the first: 2e-1 as one number, or
// a/\beta as a quotient.
type Reading struct {
	Pos    // of the sign that is read otherwise
	Expr   Expr
	Unless string // a name without which the first reading fails
	If     string // a name without which this one fails, or ""
}

// Index is an index of a tensor.
type Index struct {
	Name  string
	Upper bool
	// Before and After are the signs that stand beside it: brackets that (anti)symmetrize, bars, and the semicolon of derivatives.
	Before, After string
}

// IsMarked reports whether a sign stands beside the index.
func (i Index) IsMarked() bool { return i.Before != "" || i.After != "" }

// Arg is an argument, with a name if it is an option.
type Arg struct {
	Pos
	Name  string
	Value Expr
}

// Clause is "for Variable in Value", or without a variable "if Value".
type Clause struct {
	Variable *Word
	Value    Expr
}

// Link is an operator, at its position, and the operand after it.
type Link struct {
	Pos
	Op      Op
	Operand Expr
	Sign    Op // Dot or Cross, if Times is written so
}

// Position returns the position of the first factor.
func (e *Juxtaposition) Position() Pos { return e.Factors[0].Position() }

// Position returns the position of the base.
func (e *Power) Position() Pos { return e.Base.Position() }

// Position returns the position of the first operand.
func (e *Chain) Position() Pos { return e.First.Position() }

// Op returns the first operator, which tells the precedence of all.
func (e *Chain) Op() Op { return e.Links[0].Op }

// Operands returns all operands, in a new slice.
func (e *Chain) Operands() []Expr {
	e.Complete()
	operands := append(make([]Expr, 0, len(e.Links)+1), e.First)
	for _, l := range e.Links {
		operands = append(operands, l.Operand)
	}
	return operands
}

// Joined returns one or more operands joined by op.
func Joined(op Op, operands ...Expr) Expr {
	if len(operands) == 1 {
		return operands[0]
	}
	chain := &Chain{First: operands[0], Links: make([]Link, len(operands)-1)}
	for i, e := range operands[1:] {
		chain.Links[i].Op, chain.Links[i].Operand = op, e
	}
	return chain
}

// Juxtaposed returns one or more factors side by side.
func Juxtaposed(factors ...Expr) Expr {
	if len(factors) == 1 {
		return factors[0]
	}
	return &Juxtaposition{factors}
}

func (*Word) precedence() int          { return precAtom }
func (*Point) precedence() int         { return precAtom }
func (*String) precedence() int        { return precAtom }
func (*Bracket) precedence() int       { return precAtom }
func (*Tensor) precedence() int        { return precAtom }
func (*Call) precedence() int          { return precAtom }
func (*Group) precedence() int         { return precAtom }
func (*List) precedence() int          { return precAtom }
func (*Comprehension) precedence() int { return precAtom }
func (*Dagger) precedence() int        { return precAtom }
func (*Ellipsis) precedence() int      { return precAtom }
func (*Number) precedence() int        { return precPower }
func (*Power) precedence() int         { return precPower }
func (*Juxtaposition) precedence() int { return precJuxtaposition }
func (e *Prefix) precedence() int      { return e.Op.precedence() }
func (e *Chain) precedence() int       { return e.Op().precedence() }
func (*If) precedence() int            { return precIf }
func (*Lambda) precedence() int        { return precIf }
func (*Block) precedence() int         { return precIf }
func (*Arguments) precedence() int     { return precAtom }
