package lang

// Statement is one statement of a script.
type Statement interface {
	Position() Pos
	statement()
}

type (
	// Show prints a value, after its steps if Trace is set.
	Show struct {
		Pos
		Value Expr
		Trace bool
	}

	// Bind gives a name a value.
	Bind struct {
		Pos
		Name  string
		Value Expr
	}

	// Define gives a name a function.
	Define struct {
		Pos
		Name       string
		Parameters []string
		Body       Expr
	}

	// Assert demands that a condition hold.
	Assert struct {
		Pos
		Condition Expr
	}

	// Use starts a space.
	Use struct {
		Pos
		Space *Call
	}

	// Declare is a "points" or "vectors" statement.
	Declare struct {
		Pos
		Keyword string
		Names   []Names
	}

	// Construct is "point Name on Value", "point Name = Value", or without a value a free point.
	Construct struct {
		Pos
		Name  *Word
		On    bool
		Value Expr
		Line  bool // it is "line Name through Value", and so on
	}

	// DeclareLines introduces free lines.
	DeclareLines struct{ *Declare }

	// DeclareTensors introduces tensors.
	DeclareTensors struct {
		Pos
		Tensors []DeclaredTensor
	}

	// DefineTensor gives a value to a name with indices.
	DefineTensor struct {
		Pos
		Tensor *Tensor
		Value  Expr
		Name   string // that the tensor can also be read as, such as k_B, or ""
	}

	// Assume adds a hypothesis.
	Assume struct {
		Pos
		Condition Expr
	}

	// Import loads a module of the standard library, or a file.
	Import struct {
		Pos
		Name string
		File bool
	}

	// For runs its body for each element of a list.
	For struct {
		Pos
		Variable *Word
		List     Expr
		Body     []Statement
	}

	// While runs its body for as long as a condition holds.
	While struct {
		Pos
		Condition Expr
		Body      []Statement
	}
)

// DeclaredTensor is one of a declaration.
type DeclaredTensor struct {
	*Tensor
	Symmetry *Word // or nil
}

// Names is one name of a declaration, or the range from First to Last.
type Names struct {
	First *Word
	Last  Expr // or nil
}

func (*DeclareTensors) statement() {}
func (*DefineTensor) statement()   {}
func (*Show) statement()           {}
func (*Bind) statement()           {}
func (*Define) statement()         {}
func (*Assert) statement()         {}
func (*Use) statement()            {}
func (*Declare) statement()        {}
func (*Construct) statement()      {}
func (*Assume) statement()         {}
func (*Import) statement()         {}
func (*For) statement()            {}
func (*While) statement()          {}
