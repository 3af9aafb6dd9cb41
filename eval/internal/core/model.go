package core

import (
	"context"

	"alg/algebra/steps"
	"alg/lang"
)

// This file holds the types that name each other. What they do is in the files of their names.

// Value is what an expression gives. Values are immutable.
type Value interface {
	// Kind names the value's kind for messages, without an article.
	Kind() string
	// Tree returns an expression that reads back as the value.
	Tree(p *Printing) lang.Expr
}

// Space is what "use" starts: it gives names and notation their meaning. Spaces are compared by identity.
type Space interface {
	// Describe names the space in a message.
	Describe() string
	// Element returns what has that name in the space, or nil.
	Element(name string) Value
	// Names lists the elements, for completion and hints.
	Names() []string
	// HowToDeclare is the hint for an unknown name.
	HowToDeclare(name string) string
	// Read evaluates square brackets, a name after @, a meet or a join. It returns nil, nil to leave that to others.
	Read(t *Thread, e lang.Expr, env *Scope) (Value, error)
}

// Scope is a chain of local names: parameters, what a function binds, and the variables of loops and comprehensions.
type Scope struct {
	Name  string
	Value Value // nil until the function binds it
	Outer *Scope
	// A parameter also knows its function, and the word that was passed for it, if it was one.
	Of      *lang.Define
	Written string
}

// Session is the state of a sequence of statements. It is not safe for concurrent use.
type Session struct {
	Options *Options
	// KeptLinks is the number of links of a sum after which its terms are [lang.Deferred].
	KeptLinks int

	Out        Output
	table      *table
	globals    map[string]binding
	Space      Space
	parameters bool // some have been declared
	imported   map[string]importState
	log        []logged // what save writes
	doubted    map[doubt]bool
	written    map[string]int // how often the session has written each file, by its absolute path
}

// binding is the value of a global name. A later declaration of the name hides it for as long as that space is in use.
type binding struct {
	value     Value
	hiddenIn  Space
	parameter bool
}

// Thread is the execution of one statement.
type Thread struct {
	*Session
	// The evaluator, which all files below it call back.
	dispatch func(t *Thread, e lang.Expr, env *Scope) (Value, error)
	execute  func(t *Thread, s lang.Statement, env *Scope) error

	ctx      context.Context
	Pos      lang.Pos // of the statement
	Run      *steps.Run
	stack    []*lang.Call // the calls of functions that are running
	fault    *lang.Error  // the last error to which they were added
	Frames   int
	undo     []func()
	saved    map[string]bool // the globals whose old binding is in undo
	noted    map[string]bool
	doubts   int
	trial    trial
	numerals map[*lang.Word]Value // their values, once something runs repeatedly
	writes   []write
	bulky    lang.Statement // the statement itself, if it is long and its tree will not be used again
	unlogged bool           // the statement must not be saved
}

// trial says how an evaluation has gone whose notes are held back.
type trial int8

const (
	noTrial trial = iota
	silent
	remarked
)

// doubt is a kind of note, by its format, at a place.
type doubt struct {
	pos    lang.Pos
	format string
}

// Printing is the conversion of values to trees. If the statement must stop, the trees are cut short, and whoever
// asked for them learns it from the run.
type Printing struct {
	*Thread
	Limit     int // if positive, about the most terms or elements to show
	spent     int
	abridged  bool
	deferring bool        // the next sum may have [lang.Deferred] terms
	functions []Value     // that are being printed
	kept      map[any]any // see [Kept]
	Neutral   bool        // ignore how the user spelled a value
}

// Subject is one part of the language. All but its name and title may be left out.
type Subject struct {
	Name      string // the topic for help
	Title     string
	Functions []Builtin
	Spaces    []Builtin // what can follow "use"; each gives a spaceValue
	Topics    []Topic
	// Synonyms has a line for each thing that other systems have words for: those words, a colon, and how it is written here.
	Synonyms string

	// Start returns the space in which a session starts. The first subject that has one decides.
	Start func() Space
	// Formula returns the tree of a formula of the subject's algebra package, or nil for any other.
	Formula func(p *Printing, f steps.Formula) lang.Expr
	// Read evaluates notation that is the subject's in every space. It returns nil, nil for any other.
	Read func(t *Thread, e lang.Expr, env *Scope) (Value, error)
	// Factor returns what a word or a call stands for that no name explains, or nil.
	Factor func(t *Thread, e lang.Expr, env *Scope) (lang.Expr, error)
	// Gather rewrites the factors of a product that has a [lang.Tensor], or parentheses with one, since some act on their neighbours.
	Gather func(t *Thread, factors []lang.Expr, env *Scope) ([]lang.Expr, error)
	// Rename returns what a word of a function's body is passed on as, where the function was itself passed that word.
	Rename func(word string, env *Scope) string
	// Product returns the value of factors side by side, as they are written, where the subject has a short cut to it. Otherwise it returns nil.
	Product func(t *Thread, factors []lang.Expr, env *Scope) Value
	// Binary applies an operator that neither operand knows. It returns nil, nil for any but its own.
	Binary func(t *Thread, op lang.Op, x, y Value) (Value, error)
	// Execute runs a statement, and reports whether it is one of the subject's.
	Execute func(t *Thread, s lang.Statement, env *Scope) (bool, error)
}

// Topic is a page of help that is no function. A test runs its example.
type Topic struct {
	Names                string // separated by spaces
	Text, Example, Gives string
}

// table is the one table of built-ins. Dispatch, help, completion and the reference page all come from it.
type table struct {
	subjects  []Subject
	functions map[string]*overloads
	spaces    map[string]*overloads
}

// Builtin is an entry of the table of built-ins.
type Builtin struct {
	Name    string
	Params  string   // "a, b?" has an optional parameter, and "a, b..." any number of b
	Options []string // each "name = what it may be"
	Summary string
	Example string // a script, which the tests run
	Gives   string // what the example prints
	// Yields says that a word which can be cut into names is their product, and not this built-in. It is set for all that came
	// after the first release.
	Yields bool
	// Takes chooses among entries of one name, by the first argument. Without it, the entry takes what no other does.
	Takes func(first Value) bool
	Run   func(c *Call) (Value, error)
}

// overloads is the entries of one name, as a value.
type overloads []*Builtin

// Call is a call of a built-in. Its arguments are evaluated when they are asked for, since what a word means depends on
// what is expected: 12 may be a number, or name two elements.
type Call struct {
	*Thread
	Env    *Scope
	Node   *lang.Call
	Args   []lang.Arg // without the options
	Values []Value
	Caller Space // in which the call stands, which is no longer the current one under Within
}
