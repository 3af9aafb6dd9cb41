package incidence

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/internal/sketch"
)

// motion returns how the picture follows its movable points, from the coordinates that they have now. A point on a line or a plane
// keeps its ratios as that moves.
func (d *drawing) motion(coordinates [][]float64, concluded []bracket.Point) *sketch.Motion {
	m := &sketch.Motion{Tape: sketch.NewTape(), Dots: make([]sketch.Dot, len(d.points)), Turn: d.Turn}
	_, extent := sketch.Bounds(pageOf(d.project(coordinates)))
	var s *sample[sketch.Taped]
	s = newSample(d.Construction, sketch.Embed, func(p bracket.Point) (v []sketch.Taped, _ error) {
		i := d.place(p)
		span := d.spanOf(p)
		if span == nil {
			v, m.Dots[i].Inputs = m.Input(extent, swapped(coordinates[i])...)
			return append([]sketch.Taped{sketch.Constant(1)}, swapped(v)...), nil
		}
		var corners [][]float64
		for _, q := range span {
			corners = append(corners, coordinates[d.place(q)])
		}
		var shares []sketch.Taped
		shares, m.Dots[i].Inputs = m.Input(1, sketch.Shares(coordinates[i], corners)...)
		return combination(s, span, shares), nil
	})
	s.tidy = dehomogenize
	for _, x := range d.among(d.points) {
		if d.spanOf(x.Point) != nil { // it is on its flat already
			s.coordinates[x.Point], _ = s.draw(x.Point)
		}
		_, _ = s.at(x.Point, 0) // drawing cannot fail
	}
	for i, p := range d.points {
		v, _ := s.at(p, 0)
		dot := &m.Dots[i]
		dot.Names, dot.Label, dot.At = []string{p.String()}, d.labels[i], swapped(m.Places(v[1:]...))
		dot.Free, dot.Concluded, dot.Hidden = !d.Constrains(p), slices.Contains(concluded, p), d.hidden[i]
	}
	loci := func(flats ...drawn) (all []sketch.Locus) {
		for _, f := range flats {
			all = append(all, sketch.Locus{Label: f.label, On: f.places, Concluded: f.concluded})
		}
		return all
	}
	if m.Lines, m.Planes = loci(d.lines...), loci(d.planes...); d.conic != nil {
		m.Conics = loci(*d.conic)
	}
	return m
}

// recorded returns realize for a figure without given places, from a tape, which spares a search the algebra of each construction.
// Its result holds until the next call.
func (d *drawing) recorded() func(parameters [][]float64) [][]float64 {
	tape, owners := sketch.NewTape(), []int(nil)
	s := newSample(d.Construction, sketch.Embed, func(p bracket.Point) ([]sketch.Taped, error) {
		v, _ := tape.Input(10, make([]float64, d.size-1)...)
		owners = append(owners, d.place(p))
		return append([]sketch.Taped{sketch.Constant(1)}, v...), nil
	})
	s.tidy = dehomogenize
	var places [][]int
	var coordinates [][]float64
	for _, p := range d.points {
		v, _ := s.at(p, 0) // drawing cannot fail
		places, coordinates = append(places, tape.Places(v[1:]...)), append(coordinates, make([]float64, d.size-1))
	}
	inputs, values := tape.Inputs, make([]float64, len(tape.Steps))
	return func(parameters [][]float64) [][]float64 {
		inputs = inputs[:0]
		for _, i := range owners {
			inputs = append(inputs, parameters[i]...)
		}
		tape.Play(inputs, values)
		for i, steps := range places {
			for j, step := range steps {
				coordinates[i][j] = values[step]
			}
		}
		return coordinates
	}
}
