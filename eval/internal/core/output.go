package core

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"
	"time"

	"alg/lang"
	"alg/lang/figure"
)

// Output receives what a session shows. An error from it ends the statement, and ctx ends when the statement must.
type Output interface {
	// Show receives a result, or steps alone, or what print and help write.
	Show(ctx context.Context, r Result) error
	// Note receives a remark on how the input was read or on what a result means.
	Note(pos lang.Pos, message string)
	// Progress is called, from another goroutine, several times a second once a statement has run for half a second,
	// and with "" when that statement ends.
	Progress(message string)
}

// What an [Output] can also do.
type (
	// Document shows the script itself, and its figures.
	Document interface {
		// Passage receives each passage of a script, but not of its imports, before the code runs.
		Passage(p lang.Passage) error
		Figure(f *figure.Figure) error
	}

	// Depository takes the files that a script writes in a sandbox.
	Depository interface {
		Deposit(name, content string) error
	}
)

// Result is one thing to show.
type Result struct {
	Kind     string    // such as "number" or "bracket polynomial"; "text" for print and help; "steps" for steps alone
	Steps    []Step    // shown first
	Value    lang.Expr // or nil
	Lines    []Line    // shown in the place of Value
	Aside    Line      // shown below the value to someone at the prompt
	Terms    func() []Term
	EachTerm iter.Seq[Term] // set with Terms, which it yields without holding them all
	Abridged bool
	LaTeX    string // if set, the LaTeX form of Lines
	// Derivation is what Lines set out, if the value is a proof.
	Derivation *Derivation
}

// Line is prose and formulas, in turn.
type Line []Span

// Span is prose, or if Formula is set a formula.
type Span struct {
	Prose           string
	Emphasis, Faint bool
	Formula         lang.Expr
}

// Term is a term of a result.
type Term struct {
	Coefficient, Monomial lang.Expr
}

// Step is a step of a trace. Before and After are both nil or both set.
type Step struct {
	Rule, Note    string
	Using         []lang.Expr // equations
	Before, After lang.Expr
	State         []Named
	Steps         []Step
}

// Named is a formula with a few words that say what it is.
type Named struct {
	Name    string
	Formula lang.Expr
}

// Count is how often a rule is used.
type Count struct {
	Rule  string
	Steps int
}

// Counts returns the rules of the steps at all depths, in the order of their first use.
func (r Result) Counts() (counts []Count) {
	var walk func(steps []Step)
	walk = func(steps []Step) {
		for _, s := range steps {
			i := slices.IndexFunc(counts, func(c Count) bool { return c.Rule == s.Rule })
			if i < 0 {
				i, counts = len(counts), append(counts, Count{Rule: s.Rule})
			}
			counts[i].Steps++
			walk(s.Steps)
		}
	}
	walk(r.Steps)
	return counts
}

// Tally returns the closing line of the steps, which counts them by rule.
func (r Result) Tally() string {
	var parts []string
	total := 0
	for _, c := range r.Counts() {
		parts, total = append(parts, fmt.Sprintf("%s (%d)", c.Rule, c.Steps)), total+c.Steps
	}
	return Counted(total, "step") + ": " + strings.Join(parts, ", ")
}

// LaTeX returns the line for text mode.
func (line Line) LaTeX() string {
	var b strings.Builder
	for _, span := range line {
		if span.Formula != nil {
			b.WriteString("$" + lang.LaTeX(span.Formula) + "$")
		} else {
			b.WriteString(lang.LaTeXProse(span.Prose))
		}
	}
	return b.String()
}

// Derivation is a proof as a chain of equations, for an output that sets it out by itself.
type Derivation struct {
	Start   lang.Expr
	Rows    []DerivationRow
	Closing []string // sentences
}

// DerivationRow is one equation of a [Derivation].
type DerivationRow struct {
	Rules  []Line    // the identities used
	Label  string    // what stands over the equals sign
	Factor lang.Expr // what is removed here, or nil
	Rest   lang.Expr
	// Heading says in a few words what is done.
	Heading string
}

// Options configure a session.
type Options struct {
	Trace   bool          // print the steps of every statement
	Timeout time.Duration // for one statement, if positive
	Memory  int64         // in bytes, if positive
	ASCII   bool          // results will be spelt in ASCII, which matters where columns are aligned
	Abridge int           // if positive, results show at most about so many terms or elements; print shows all
	// AbridgeSteps is Abridge for the formulas of steps, if it is positive.
	AbridgeSteps int
	Sandbox      bool // scripts can neither read nor write files
}
