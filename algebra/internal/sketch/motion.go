package sketch

import (
	"errors"
	"math"
	"slices"
)

// Motion is a figure as a function of the places of its movable points, in the form that the script of live figures reads.
type Motion struct {
	*Tape
	Dots        []Dot    `json:"dots"`
	Lines       []Locus  `json:"lines,omitempty"`
	Conics      []Locus  `json:"conics,omitempty"`
	Planes      []Locus  `json:"planes,omitempty"`
	RightAngles []Corner `json:"rightAngles,omitempty"`
	Halved      [][2]int `json:"halved,omitempty"` // pairs of dots
	View        []XY     `json:"view,omitempty"`   // what is in view at first, beside the dots
	Turn        XY       `json:"turn"`             // of a figure in space, as in [Project]
	Bare        bool     `json:"bare,omitempty"`   // no label is shown

	// Call is the call that drew the figure, without coordinates and its last parenthesis, and Place is where it stands.
	Call  string `json:"call"`
	Place string `json:"place"`
}

// Dot is a point of a motion.
type Dot struct {
	Names     []string `json:"names,omitempty"` // of the points that lie there
	Label     string   `json:"label,omitempty"`
	At        []int    `json:"at"`               // the steps that give its one, two or three coordinates
	Inputs    []int    `json:"inputs,omitempty"` // those by which it is moved
	Curved    bool     `json:"curved,omitempty"` // its one input runs around a conic, through infinity
	Free      bool     `json:"free,omitempty"`
	Concluded bool     `json:"concluded,omitempty"`
	Hidden    bool     `json:"hidden,omitempty"`
	Holds     string   `json:"holds,omitempty"` // the line for which it is only a handle
}

// Locus is a line, a conic or a plane of a motion.
type Locus struct {
	Label     string `json:"label,omitempty"`
	On        []int  `json:"on,omitempty"`       // its dots
	Equation  []int  `json:"equation,omitempty"` // the steps that give its coefficients; without them, the dots determine it
	Concluded bool   `json:"concluded,omitempty"`
}

// Corner is a right angle, by its dot and its lines.
type Corner struct {
	At        int    `json:"at"`
	Lines     [2]int `json:"lines"`
	Concluded bool   `json:"concluded,omitempty"`
}

// Wish asks to show an object, to hide it, or to give it another label.
type Wish[T any] struct {
	Object     T
	Written    string // as the user did
	Show, Hide bool
	Label      string // if it does neither
}

// Missing is the error of a wish for what is not there.
func (w Wish[T]) Missing() error { return errors.New(w.Written + " is not in the figure") }

// ErrPlaces is the error of given coordinates at which the figure does not exist.
var ErrPlaces = errors.New("at these coordinates, a part of the construction does not exist or lies at infinity")

// Immovable is the error of coordinates for a point that has no freedom.
func Immovable(name string, inFigure bool) error {
	if !inFigure {
		return errors.New(name + " is not in the figure")
	}
	return errors.New("the construction decides where " + name + " is; only a free point, or one on a line, plane or conic, takes coordinates")
}

// XYZ is a place in space: to the right, away from the eye, and upwards.
type XYZ = [3]float64

// The shift on the page of what is one unit away.
const slantX, slantY = 0.45, 0.3

// Project turns space about the vertical and then tips it towards the eye, by so many degrees, and shows it from above and from the right.
func Project(p XYZ, turn XY) Deep {
	x, away, up := p[0], p[1], p[2]
	if turn != (XY{}) {
		sin, cos := math.Sincos(turn[0] * math.Pi / 180)
		x, away = x*cos-away*sin, x*sin+away*cos
		sin, cos = math.Sincos(turn[1] * math.Pi / 180)
		away, up = away*cos-up*sin, away*sin+up*cos
	}
	return Deep{XY{x + slantX*away, up + slantY*away}, away}
}

// Mirrored returns the place that is projected to the same spot, at the opposite depth. The map is linear.
func Mirrored(p XYZ) XYZ { return XYZ{p[0] + 2*slantX*p[1], -p[1], p[2] + 2*slantY*p[1]} }

// Shares returns the s, t, ... for which a + s(b - a) + t(c - a) + ... is nearest to p, for independent points a, b, c, ...
func Shares(p []float64, span [][]float64) []float64 {
	edges := append(slices.Clone(span[1:]), p)
	dot := func(i, j int) (sum float64) {
		for k, origin := range span[0] {
			sum += (edges[i][k] - origin) * (edges[j][k] - origin)
		}
		return sum
	}
	if len(span) == 2 {
		return []float64{dot(0, 1) / dot(0, 0)}
	}
	gram := dot(0, 0)*dot(1, 1) - dot(0, 1)*dot(0, 1)
	return []float64{(dot(0, 2)*dot(1, 1) - dot(1, 2)*dot(0, 1)) / gram, (dot(1, 2)*dot(0, 0) - dot(0, 2)*dot(0, 1)) / gram}
}
