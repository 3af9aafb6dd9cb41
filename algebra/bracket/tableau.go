package bracket

import (
	"cmp"
	"slices"
	"strings"

	"alg/algebra/linear"
	"alg/algebra/steps"
)

// Tableau is an immutable array of points. It is formal: neither its rows nor their entries are ever reordered.
// The zero value has no row.
type Tableau struct {
	code string // the rows, from the top
}

// Tableaux is a linear combination of tableaux.
type Tableaux = linear.Sum[Tableau]

// NewTableau returns the tableau with these rows, from the top.
func NewTableau(rows ...Row) Tableau {
	var b strings.Builder
	for _, r := range rows {
		b.WriteString(r.code)
	}
	return Tableau{b.String()}
}

// Rows returns the rows of t, from the top.
func (t Tableau) Rows() []Row {
	var rows []Row
	for s := t.code; s != ""; {
		r, rest := cutRow(s)
		rows, s = append(rows, r), rest
	}
	return rows
}

// Degree returns the number of rows.
func (t Tableau) Degree() int { return strings.Count(t.code, "\xff") }

// Stack returns the rows of t followed by those of u.
func (t Tableau) Stack(u Tableau) Tableau { return Tableau{t.code + u.code} }

func (t Tableau) stripes(room []stripe) []stripe {
	for s := t.code; s != ""; {
		r, rest := cutRow(s)
		room, s = append(room, stripe{r.code, 1}), rest
	}
	return room
}

// Compare orders tableaux by their number of rows, then in negative column order. It is positive if t is the higher.
func (t Tableau) Compare(u Tableau) int {
	var x, y [10]stripe
	a, b := t.stripes(x[:0]), u.stripes(y[:0])
	if len(a) != len(b) {
		return cmp.Compare(len(a), len(b))
	}
	return compareColumns(a, b)
}

// IsStraight reports whether the rows of t increase and get no longer, and its columns do not decrease.
// The points in order come first.
func (t Tableau) IsStraight(order ...Point) bool {
	rows := t.Rows()
	return newAlphabet(rows, order).array(rows).isStraight()
}

// String returns t as [146; 235], and the tableau without rows as "".
func (t Tableau) String() string {
	var rows []string
	for _, r := range t.Rows() {
		rows = append(rows, r.String())
	}
	switch len(rows) {
	case 0:
		return ""
	case 1:
		return "[" + rows[0] + ";]"
	}
	return "[" + strings.Join(rows, "; ") + "]"
}

// FromTableaux reads each tableau as the product of the brackets of its rows.
func FromTableaux(run *steps.Run, f Tableaux) (Poly, error) {
	return linear.Map(run, f, func(out *linear.Builder[Monomial], t linear.Term[Tableau]) error {
		sign, m := product(t.Mono.Rows())
		out.Add(t.Coef.Mul(sign), m)
		return nil
	})
}

// ToTableaux writes each monomial as a tableau in pre-normal form: the longer rows first, and rows of one length in
// lexicographic order.
func ToTableaux(run *steps.Run, p Poly) (Tableaux, error) {
	if err := reserveRows(run, p); err != nil {
		return Tableaux{}, err
	}
	return linear.Map(run, p, func(out *linear.Builder[Tableau], t linear.Term[Monomial]) error {
		out.Add(t.Coef, NewTableau(t.Mono.prenormalRows()...))
		return nil
	})
}

// reserveRows checks that p fits the budget with its powers written out.
func reserveRows(run *steps.Run, p Poly) error { return run.Reserve(float64(Degree(p)), 256) }

func (m Monomial) prenormalRows() []Row {
	rows := m.Rows()
	slices.SortStableFunc(rows, func(r, s Row) int { return s.Len() - r.Len() })
	return rows
}

// RowsOf returns the rows of all the tableaux of f.
func RowsOf(f Tableaux) []Row {
	var rows []Row
	for _, t := range f.Terms() {
		rows = append(rows, t.Mono.Rows()...)
	}
	return rows
}
