package lang

// The levels of precedence, from loosest to tightest.
const (
	precIf = iota
	precOr
	precAnd
	precNot
	precCompare
	precPair
	precRange
	precSum
	precInner
	precMeet
	precJoin
	precProduct
	precJuxtaposition
	precPower
	precAtom
)

// Op is an infix or prefix operator, as it is printed.
type Op string

// The operators.
const (
	Or       Op = "or"
	And      Op = "and"
	Not      Op = "not"
	Equal    Op = "=="
	NotEqual Op = "!="
	Less     Op = "<"
	AtMost   Op = "<="
	Greater  Op = ">"
	AtLeast  Op = ">="
	In       Op = "in"
	NotIn    Op = "not in"
	To       Op = "->"
	Through  Op = ".."
	Plus     Op = "+"
	Minus    Op = "-"
	Meet     Op = "∧"
	Join     Op = "∨"
	Times    Op = "*"
	Over     Op = "/"
	Raise    Op = "^"
)

// The other signs of Times, which differ from it between vectors.
const (
	Dot   Op = "·"
	Cross Op = "×"
)

// The inner products of multivectors. They are not associative, so a chain of one has a single link.
const (
	LeftContraction  Op = "⌋"
	RightContraction Op = "⌊"
	InnerProduct     Op = "|"
)

func (op Op) precedence() int {
	switch op {
	case Or:
		return precOr
	case And:
		return precAnd
	case Not:
		return precNot
	case Equal, NotEqual, Less, AtMost, Greater, AtLeast, In, NotIn:
		return precCompare
	case To:
		return precPair
	case Through:
		return precRange
	case Plus, Minus:
		return precSum
	case LeftContraction, RightContraction, InnerProduct:
		return precInner
	case Meet:
		return precMeet
	case Join:
		return precJoin
	case Times, Over, Dot, Cross:
		return precProduct
	case Raise:
		return precPower
	}
	return precAtom
}

// operandLevel says how tightly the operand of a prefix binds.
var operandLevel = map[Op]int{Not: precNot, Minus: precMeet, Plus: precMeet}
