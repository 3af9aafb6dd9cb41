package modp

import (
	"slices"

	"alg/algebra/internal/gauss"
	"alg/algebra/steps"
)

// Span is the span of dense vectors that come one at a time, too few at once for a [Reducer].
type Span struct {
	field  *Field
	pivots []denseRow // by column
	rank   int
}

// denseRow is a vector, followed by its coefficients as a combination of the independent ones. It is changed in place.
type denseRow struct {
	span    *Span
	entries Vector
	lead    int // the first column that is not zero, or the number of columns
}

// NewSpan returns the span of no vectors, with so many columns.
func NewSpan(f *Field, columns int) *Span { return &Span{field: f, pivots: make([]denseRow, columns)} }

// Add extends the span by v and returns nil, or returns the relation of v with the vectors that did, in which it comes last with a 1.
func (s *Span) Add(run *steps.Run, v Vector) (Vector, error) {
	row := &denseRow{span: s, entries: slices.Concat(v, NewVector(s.rank+1))}
	*row.entries[len(v):].At(s.rank) = 1
	row, err := gauss.Reduce(run, row.skipZeros(), s.pivotAt)
	lead, independent := row.Lead()
	if err != nil || !independent {
		return row.entries[len(v):], err
	}
	monic := make(Vector, len(row.entries))
	s.field.AddScaled(monic, s.field.Inverse(*row.entries.At(lead)), row.entries)
	s.pivots[lead], s.rank = denseRow{s, monic, lead}, s.rank+1
	return nil, nil
}

func (s *Span) pivotAt(column int) (*denseRow, bool) {
	return &s.pivots[column], s.pivots[column].entries != nil
}

func (r *denseRow) skipZeros() *denseRow {
	for r.lead < len(r.span.pivots) && *r.entries.At(r.lead) == 0 {
		r.lead++
	}
	return r
}

func (r *denseRow) Lead() (int, bool) { return r.lead, r.lead < len(r.span.pivots) }

func (r *denseRow) Cancel(pivot *denseRow) *denseRow {
	f, skip := r.span.field, r.lead/Width
	f.AddScaled(r.entries[skip:], f.Neg(*r.entries.At(r.lead)), pivot.entries[skip:])
	r.lead++
	return r.skipZeros()
}
