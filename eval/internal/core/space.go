package core

import (
	"alg/lang"
)

// What a space can also do.
type (
	// declarable takes declarations of elements. Square brackets there hold elements, and are no list.
	declarable interface {
		Declare(t *Thread, keyword, name string) error
	}

	// wary gives a note where a statement, or arithmetic on plain numbers, may have been meant in the space's own sense.
	wary interface {
		DoubtNumbers(t *Thread, e lang.Expr)
		DoubtStatement(t *Thread, s lang.Statement, env *Scope)
	}
	// subscripting has elements that are named by a word and a number in square brackets, as x[1].
	subscripting interface {
		// Subscripted returns the word with the number written into it.
		Subscripted(t *Thread, w *lang.Word, b *lang.Bracket, env *Scope) (*lang.Word, error)
	}
	// abbreviating reads more in a word than the names of its elements.
	abbreviating interface {
		// Abbreviation returns what a piece of a word stands for, or nil.
		Abbreviation(piece string, pos lang.Pos) lang.Expr
	}
	// assuming takes the statement "assume" itself.
	assuming interface {
		Assume(t *Thread, condition lang.Expr, env *Scope) error
	}
	// indexing has names that take indices.
	indexing interface {
		Rank(name string) (indices int, known bool)
	}
	// digitNaming has elements that are named by digits, and reads digits so where no number would make sense.
	digitNaming interface {
		// ElementsOf returns the pieces of a word if they are all known elements, and otherwise nil.
		ElementsOf(t *Thread, w *lang.Word, env *Scope) []lang.Expr
		// AmongElements evaluates e where only elements, and what is made of them, make sense.
		AmongElements(t *Thread, e lang.Expr, env *Scope) (Value, error)
		// NamesAfter reports whether digits after a factor name elements. Its value may not be known yet, and is then nil.
		NamesAfter(factor lang.Expr, v Value) bool
	}
)

// bareSpace is where a session starts if no subject has a space for that.
type bareSpace struct{}

func (bareSpace) Describe() string                               { return "a session without a space" }
func (bareSpace) Element(string) Value                           { return nil }
func (bareSpace) Names() []string                                { return nil }
func (bareSpace) HowToDeclare(name string) string                { return "bind it with " + name + " = ..." }
func (bareSpace) Read(*Thread, lang.Expr, *Scope) (Value, error) { return nil, nil }

// SpaceValue is what the built-ins after "use" give.
type SpaceValue struct{ Space }

func (SpaceValue) Kind() string { return "space" }

func (s SpaceValue) Tree(*Printing) lang.Expr { return &lang.String{Text: s.Describe()} }

// IsDeclarable reports whether the elements of a space are declared, and stand in its square brackets.
func IsDeclarable(s Space) bool {
	_, ok := s.(declarable)
	return ok
}
