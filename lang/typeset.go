package lang

import "strings"

// This file holds the decisions that LaTeX and MathML share.

func ungrouped(e Expr) Expr {
	if g, ok := e.(*Group); ok {
		return g.Inner
	}
	return e
}

// fraction returns the two parts of a chain that ends in a division, and otherwise nil.
func (e *Chain) fraction() (numerator, denominator Expr) {
	last := len(e.Links) - 1
	if e.Links[last].Op != Over {
		return nil, nil
	}
	if numerator = e.First; last > 0 {
		numerator = &Chain{First: e.First, Links: e.Links[:last]}
	}
	return ungrouped(numerator), ungrouped(e.Links[last].Operand)
}

func startsWithDigit(e Expr) bool {
	switch e := e.(type) {
	case *Word:
		return isDigit(e.Text[0])
	case *Power:
		return startsWithDigit(e.Base)
	case *Juxtaposition:
		return startsWithDigit(e.Factors[0])
	case *Number:
		return true
	}
	return false
}

// typesetRows returns the rows with one entry for each point, also where a word was typed for several.
func (e *Bracket) typesetRows() [][]Expr {
	if e.Spaced {
		return e.Rows
	}
	rows := make([][]Expr, len(e.Rows))
	for i, row := range e.Rows {
		for _, entry := range row {
			w, ok := entry.(*Word)
			if !ok {
				rows[i] = append(rows[i], entry)
				continue
			}
			for rest := w.Text; rest != ""; rest = rest[len(FirstCharacter(rest)):] {
				rows[i] = append(rows[i], &Word{Text: FirstCharacter(rest), Points: true})
			}
		}
	}
	return rows
}

// entryLevel returns how tightly the entries of a row must bind.
func entryLevel(row []Expr) int {
	if len(row) == 1 {
		return precIf
	}
	return precAtom
}

// cutWord parts a name such as a_12' into a, _12 and the prime.
func cutWord(word string) (stem, suffix, primes string) {
	bare := strings.TrimRight(word, "'")
	if stem = strings.TrimRight(bare, "0123456789"); stem != bare && len(stem) > 1 {
		stem = strings.TrimSuffix(stem, "_")
	}
	return stem, bare[len(stem):], word[len(bare):]
}

// matrix returns the rows of a list that is typeset as one: two or more lists of the same two or more formulas. Otherwise it returns nil.
func (e *List) matrix() (rows [][]Expr) {
	for _, element := range e.Elements {
		row, ok := element.(*List)
		if !ok || len(e.Elements) < 2 || len(row.Elements) < 2 || rows != nil && len(row.Elements) != len(rows[0]) {
			return nil
		}
		for _, entry := range row.Elements {
			switch entry := entry.(type) {
			case *List, *String, *Ellipsis:
				return nil
			case *Bracket:
				if entry.Tableau {
					return nil
				}
			}
		}
		rows = append(rows, row.Elements)
	}
	return rows
}
