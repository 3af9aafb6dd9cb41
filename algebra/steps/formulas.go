package steps

import (
	"fmt"
	"strings"
)

// Formula is a value of one of the algebra packages, as it appears in a step, or one of the types here that put such together.
type Formula = fmt.Stringer

type (
	// Apply is the formula Operator(Args...), not evaluated.
	Apply struct {
		Operator string
		Args     []Formula
	}

	// Option is an argument with a name, as in side = both.
	Option struct {
		Name  string
		Value Formula
	}

	// Word is a name, such as the value of an option.
	Word string

	// Pair is From -> To.
	Pair struct{ From, To Formula }

	// List is {a, b, ...}.
	List []Formula

	// Sum is a + b + ..., with like terms not collected. If it is empty, it is 0.
	Sum []Formula

	// Product is a*b*..., not multiplied out. If it is empty, it is 1.
	Product []Formula

	// Marked is a single tableau of which some entries stand out. Marks has a row for each of its rows.
	Marked struct {
		Tableau Formula
		Marks   [][]bool
	}

	// Deferred is a formula that is made when it is shown. So a long chain need not hold each of its values.
	Deferred func() Formula
)

func joined(formulas []Formula, gap string) string {
	texts := make([]string, len(formulas))
	for i, f := range formulas {
		texts[i] = f.String()
	}
	return strings.Join(texts, gap)
}

func (a Apply) String() string    { return a.Operator + "(" + joined(a.Args, ", ") + ")" }
func (o Option) String() string   { return o.Name + " = " + o.Value.String() }
func (p Pair) String() string     { return p.From.String() + " -> " + p.To.String() }
func (w Word) String() string     { return string(w) }
func (l List) String() string     { return "{" + joined(l, ", ") + "}" }
func (m Marked) String() string   { return m.Tableau.String() }
func (d Deferred) String() string { return d().String() }

func (s Sum) String() string {
	if len(s) == 0 {
		return "0"
	}
	return joined(s, " + ")
}

func (p Product) String() string {
	if len(p) == 0 {
		return "1"
	}
	return "(" + joined(p, ")*(") + ")"
}
