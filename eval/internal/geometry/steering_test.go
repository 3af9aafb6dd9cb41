package geometry_test

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"alg/algebra/planar"
	"alg/eval"
	"alg/eval/internal/evaltest"
	"alg/lang"
	"alg/lang/figure"
)

// album is a document that keeps the last figure.
type album struct{ last *figure.Figure }

func (*album) Show(context.Context, eval.Result) error { return nil }
func (*album) Note(lang.Pos, string)                   {}
func (*album) Progress(string)                         {}
func (*album) Passage(lang.Passage) error              { return nil }

func (a *album) Figure(f *figure.Figure) error {
	a.last = f
	return nil
}

// motions runs a script, and returns a function that gives the motion of a call of draw after it.
func motions(t *testing.T, script string) func(call string) (*figure.Figure, *planar.Animation) {
	out := &album{}
	s := eval.NewSession(out, eval.Options{})
	require.NoError(t, s.Run(t.Context(), &lang.Source{Text: script}))
	return func(call string) (f *figure.Figure, m *planar.Animation) {
		require.NoError(t, s.Run(t.Context(), &lang.Source{Text: call}), call)
		require.NoError(t, json.Unmarshal([]byte(out.last.Motion), &m), call)
		return out.last, m
	}
}

func played(m *planar.Animation, inputs []float64) (places [][]float64) {
	values := make([]float64, len(m.Steps))
	m.Play(inputs, values)
	for _, dot := range m.Dots {
		var at []float64
		for _, step := range dot.At {
			at = append(at, values[step])
		}
		places = append(places, at)
	}
	return places
}

// The tape is one route to a figure with moved points. The other is the layout's own arithmetic, at the coordinates that the tape gives.
func TestAMovedFigureIsTheOneDrawnAtItsCoordinates(t *testing.T) {
	for script, subject := range map[string]string{
		simson: "p, ", pascal: "p, ", pierced: "",
		"import theorems":    "pappus, ",
		"import theorems; 1": "moebius, ",
		"import theorems; 2": "desargues, ",
		"use projective(1); points A B C; point D = conjugate(C, AB)":                                                                  "",
		"use projective(3); points A B C D E F; point X on ABC ∧ DEF":                                                                  "",
		"use plane; lines l m; point P = l ∧ m; point Q on l; points R; line n through R; point S = n ∧ m":                             "",
		"use plane; point A = {1, 0, 0}; point B = {0, 1, 0}; points C D; point E = AB ∧ CD; point F on CE":                            "",
		"use euclidean; points A B C; point D on perpendicular(A, BC); point E = reflection(D, AB); point O = center(circle(A, B, C))": "",
	} {
		draw, random := motions(t, script), rand.New(rand.NewPCG(1, 2))
		still, m := draw("draw(" + strings.TrimSuffix(subject, ", ") + ")")
		for i, at := range played(m, m.Inputs)[:len(still.Dots)] {
			if len(at) == 2 && m.Dots[i].Label != "" {
				require.InDeltaSlice(t, still.Dots[i].At[:], at, 1e-7, script)
			}
		}
		for range 5 {
			inputs := slices.Clone(m.Inputs)
			for i := range inputs {
				inputs[i] += 0.3 * random.NormFloat64()
			}
			moved := played(m, inputs)
			var pairs []string
			for i, dot := range m.Dots {
				if dot.Inputs != nil {
					pairs = append(pairs, dot.Names[0]+" -> {"+strings.ReplaceAll(strings.Trim(fmt.Sprintf("%.12f", moved[i]), "[]"), " ", ", ")+"}")
				}
			}
			again, other := draw("draw(" + subject + "at = {" + strings.Join(pairs, ", ") + "})")
			for i, at := range played(other, other.Inputs) {
				require.InDeltaSlice(t, moved[i], at, 1e-5*(1+math.Abs(at[0])), script)
				if len(at) == 2 && m.Dots[i].Label != "" {
					require.InDeltaSlice(t, moved[i], again.Dots[i].At[:], 1e-5*(1+math.Abs(at[0])), script)
				}
			}
		}
	}
}

func TestGivenCoordinatesAreKeptEvenWherePointsCoincide(t *testing.T) {
	f := drawn(t, simson, "p, at = {A -> {0, 0}, B -> {4, 0}, C -> {0, 3}, P -> {6, 4.5}}, ")
	unit := (f.at("B") - f.at("A")) / 4
	for name, want := range map[string]complex128{"C": -3i, "P": 4 - 3i, "F": 4, "E": -3i} { // P has gone to the nearest place on the circle
		require.InDelta(t, 0, length((f.at(name)-f.at("A"))/unit-want), 0.01, name)
	}
	f = drawn(t, "use plane; points A B C; point D on AB", "at = {A -> {100, 100}, B -> {104, 100}, D -> {101, 107}}, ")
	require.InDelta(t, 0, length((f.at("D")-f.at("A"))/(f.at("B")-f.at("A"))-0.25), 0.002)
	require.Less(t, length(f.at("C")-f.at("A")), 4*length(f.at("B")-f.at("A")))
}

func TestSpaceIsTurned(t *testing.T) {
	const corners = "at = {O -> {0, 0, 0}, X -> {1, 0, 0}, Y -> {0, 1, 0}, Z -> {0, 0, 1}}, "
	for turn, right := range map[string]string{"": "X", "turn = {-90, 0}, ": "Y"} {
		f := drawn(t, "use projective(3); points O X Y Z", corners+turn)
		require.InDelta(t, 0, length((f.at("Z")-f.at("O"))/(f.at(right)-f.at("O"))+1i), 0.002)
	}
}

func TestObjectsAreShownHiddenAndLabelled(t *testing.T) {
	for _, space := range []string{"plane", "euclidean", "projective(3)"} {
		script := "use " + space + "; points A B C; point D on AB; point E on AC"
		f := drawn(t, script, `show = {BC}, hide = {AC, E}, labels = {A -> "apex", BC -> "a"}, `)
		require.ElementsMatch(t, strings.Fields("apex B C D a"), f.names(), space)
		require.NotEmpty(t, f.through("B C"), space)
		require.NotEmpty(t, f.through("apex B D"), space)
		require.Empty(t, f.through("apex C"), space)
		require.Empty(t, strings.Join(drawn(t, script, "labels = false, ").names(), ""))
	}
	f := drawn(t, "use plane; points A B C D E; point F on AB; p = prove(collinear(A, B, F))", "p, show = conic(A, B, C, D, E), ")
	require.NotEmpty(t, f.through("A B C D E"))
	require.Empty(t, drawn(t, simson, "p, hide = K, ").through("A B C P"))
	f = drawn(t, simson+"; point M = midpoint(A, B)", "p, show = {M}, ")
	require.InDelta(t, 0, length(2*f.at("M")-f.at("A")-f.at("B")), 0.3)
}

func TestALabelStaysText(t *testing.T) {
	f, _ := motions(t, "use plane; points A B")(`draw(labels = {A -> "$\\input{x}</text>", B -> "B_1'"})`)
	require.NotContains(t, f.TikZ(), `\input`)
	require.NotContains(t, f.SVG(), "x}</text>")
	require.Contains(t, f.TikZ(), "{$B")
}

func TestBadSteeringIsRefusedWithTheReason(t *testing.T) {
	const square = "use plane; points A B C D; point E = AB ∧ CD; "
	for script, reason := range map[string]string{
		square + "draw(at = {E -> {0, 0}})":                                           "the construction decides where E is",
		square + "draw(at = {A -> {0, 0, 1}})":                                        "expected 2 coordinates, not 3",
		square + "draw(at = {A -> {0, 0}, A -> {1, 1}})":                              "A is given twice",
		square + "draw(at = {A -> {10^400, 0}})":                                      "limited to 10^9",
		square + "parameters t; draw(at = {A -> {t, 0}})":                             "number",
		square + "draw(at = {A -> {0, 0}, B -> {1, 0}, C -> {0, 1}, D -> {1, 1}})":    "does not exist or lies at infinity",
		square + "draw(turn = {1, 2})":                                                "only a figure in space",
		square + "draw(hide = {AC})":                                                  "AC is not in the figure",
		square + "draw(show = {[ABC]})":                                               "expected a point, a line or a conic",
		square + "draw(labels = {A -> 1})":                                            "a label must be a string",
		simson + "; draw(at = {D -> {0, 0}})":                                         "the construction decides where D is",
		simson + "; points X; draw(p, at = {X -> {0, 0}})":                            "X is not in the figure",
		simson + "; draw(at = {A -> {0, 0}, B -> {1, 1}, C -> {2, 2}})":               "does not exist",
		pierced + "; p = prove(collinear(A, B, Y)); point W on AB; draw(p, show = W)": "W was constructed after the proof",
		"draw(R_{abcd} R^{abcd}, labels = false)":                                     "only for the figure of a construction",
	} {
		require.Contains(t, evaltest.New().Answer(script), reason, script)
	}
}
