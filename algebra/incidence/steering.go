package incidence

import (
	"cmp"
	"maps"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/internal/sketch"
	"alg/algebra/number"
)

// Wish asks a picture to show the flat that some points span, to hide it, or to give it another label.
type Wish = sketch.Wish[[]bracket.Point]

// Steering is what the user decides about a picture.
type Steering struct {
	// Places has affine coordinates of free points, and of points on flats, which go to the nearest place there. In space the third points up.
	Places map[bracket.Point][]float64
	Turn   [2]float64 // of space, in degrees: about the vertical, and towards the eye
	Wishes []Wish
}

// swapped goes between the user's order of coordinates and that of a sample, whose first two are those of the page.
func swapped[T any](v []T) []T {
	if len(v) == 3 {
		return []T{v[0], v[2], v[1]}
	}
	return v
}

func (d *drawing) place(p bracket.Point) int {
	i, _ := slices.BinarySearchFunc(d.points, p, bracket.Point.Compare)
	return i
}

func (d *drawing) isMovable(p bracket.Point) bool { return d.find(p) == nil || d.find(p).Kind == On }

func (d *drawing) checkPlaces() error {
	for _, p := range slices.SortedFunc(maps.Keys(d.Places), bracket.Point.Compare) {
		if inFigure := slices.Contains(d.points, p); !inFigure || !d.isMovable(p) {
			return sketch.Immovable(p.String(), inFigure)
		}
	}
	return nil
}

// centreOnPlaces lets the search look around the given points, and on their scale.
func (d *drawing) centreOnPlaces() {
	extent := 0.0
	for j := 0; j < d.size-1 && len(d.Places) > 0; j++ {
		var values []float64
		for _, v := range d.Places {
			values = append(values, swapped(v)[j])
		}
		d.origin[j], extent = (slices.Min(values)+slices.Max(values))/2, max(extent, slices.Max(values)-slices.Min(values))
	}
	d.unit = cmp.Or(extent, 1)
}

// spanOf returns the points on whose join p is put, or nil.
func (d *drawing) spanOf(p bracket.Point) []bracket.Point {
	if x := d.find(p); x != nil && x.Kind == On && len(x.spans) == 1 && len(x.spans[0]) == cayley.Grade(x.Locus) {
		return x.spans[0]
	}
	return nil
}

// combination returns a + s(b - a) + t(c - a) + ... for the points of a span.
func combination[F number.Field[F]](s *sample[F], span []bracket.Point, shares []F) []F {
	origin, _ := s.at(span[0], 0) // drawing cannot fail
	v := slices.Clone(origin)
	for k, share := range shares {
		corner, _ := s.at(span[k+1], 0)
		for j := 1; j < len(v); j++ {
			v[j] = v[j].Add(corner[j].Sub(origin[j]).Mul(share))
		}
	}
	return v
}

func dehomogenize[F number.Field[F]](v []F) {
	for j := len(v) - 1; j >= 0; j-- {
		v[j] = v[j].Quo(v[0])
	}
}

func floats(v []sketch.Real) []float64 {
	all := make([]float64, len(v))
	for j, x := range v {
		all[j] = float64(x)
	}
	return all
}

// pin puts the points that are given on a line or a plane at the nearest places there.
func (d *drawing) pin(s *sample[sketch.Real]) {
	for _, x := range d.among(d.points) {
		if span := d.spanOf(x.Point); span != nil && d.Places[x.Point] != nil {
			var corners [][]float64
			for _, q := range span {
				v, _ := s.at(q, 0) // drawing cannot fail
				corners = append(corners, floats(v[1:]))
			}
			var shares []sketch.Real
			for _, share := range sketch.Shares(swapped(d.Places[x.Point]), corners) {
				shares = append(shares, sketch.Real(share))
			}
			s.coordinates[x.Point] = combination(s, span, shares)
		}
	}
}

// grant adds, hides and labels points, lines and planes. A hidden point stays, since lines end at it.
func (d *drawing) grant() error {
	d.hidden = make([]bool, len(d.points))
	for _, p := range d.points {
		d.labels = append(d.labels, p.String())
	}
	for _, w := range d.Wishes {
		rank := len(w.Object)
		if rank > 3 || slices.ContainsFunc(w.Object, func(p bracket.Point) bool { return !slices.Contains(d.points, p) }) || d.rank(w.Object) < rank {
			return w.Missing()
		}
		if i := d.place(w.Object[0]); rank == 1 {
			if d.hidden[i] = d.hidden[i] || w.Hide; !w.Hide && !w.Show {
				d.labels[i] = w.Label
			}
			continue
		}
		list, own := []*[]drawn{&d.lines, &d.planes}[rank-2], drawn{}
		for i, p := range d.points {
			if slices.Contains(w.Object, p) || d.rank(append(slices.Clone(w.Object), p)) == rank {
				own.places = append(own.places, i)
			}
		}
		k := slices.IndexFunc(*list, func(f drawn) bool {
			return !slices.ContainsFunc(f.places, func(i int) bool { return !slices.Contains(own.places, i) }) ||
				!slices.ContainsFunc(w.Object, func(p bracket.Point) bool { return !slices.Contains(f.places, d.place(p)) })
		})
		switch {
		case k < 0 && w.Show:
			*list = append(*list, own)
		case k < 0:
			return w.Missing()
		case w.Hide:
			*list = slices.Delete(*list, k, k+1)
		case !w.Show:
			(*list)[k].label = w.Label
		}
	}
	return nil
}
