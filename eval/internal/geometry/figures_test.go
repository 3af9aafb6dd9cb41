package geometry_test

import (
	"encoding/xml"
	"fmt"
	"math"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"alg/eval/internal/evaltest"
)

// svg is a figure, read back. A place is a complex number.
type svg struct {
	Width  float64 `xml:"width,attr"`
	Height float64 `xml:"height,attr"`
	Dots   []struct {
		X float64 `xml:"cx,attr"`
		Y float64 `xml:"cy,attr"`
	} `xml:"circle"`
	Labels []struct {
		X    float64 `xml:"x,attr"`
		Y    float64 `xml:"y,attr"`
		Text string  `xml:",chardata"`
	} `xml:"text"`
	Strokes []polyline `xml:"polyline"`
	Patches []polyline `xml:"polygon"`
}

type polyline struct {
	Points string `xml:"points,attr"`
	Stroke string `xml:"stroke,attr"`
	Dashes string `xml:"stroke-dasharray,attr"`
}

const red, blue = "#c8102e", "#1f5fa8"

func (p polyline) places() (all []complex128) {
	for pair := range strings.FieldsSeq(p.Points) {
		var x, y float64
		_, _ = fmt.Sscanf(pair, "%f,%f", &x, &y) // a fault gives the origin, which fails the test
		all = append(all, complex(x, y))
	}
	return all
}

func length(z complex128) float64 { return math.Hypot(real(z), imag(z)) }

func (p polyline) distance(z complex128) float64 {
	least, all := math.Inf(1), p.places()
	for i, b := range all[1:] {
		if a := all[i]; a != b {
			least = min(least, length(a+(b-a)*complex(min(max(real((z-a)/(b-a)), 0), 1), 0)-z))
		}
	}
	return least
}

func drawn(t *testing.T, script, argument string) (f svg) {
	t.Chdir(t.TempDir())
	s := evaltest.New()
	require.NotContains(t, s.Answer(script), "error")
	var texts [2]string
	for i := range texts {
		require.Empty(t, s.Answer(`draw("f.svg", `+argument+`overwrite = true)`))
		data, err := os.ReadFile("f.svg")
		require.NoError(t, err)
		texts[i] = string(data)
	}
	require.Equal(t, texts[0], texts[1])
	require.NotRegexp(t, "NaN|Inf|%!", texts[0])
	require.NoError(t, xml.Unmarshal([]byte(texts[0]), &f))
	return f
}

func (f svg) names() (all []string) {
	for _, l := range f.Labels {
		all = append(all, l.Text)
	}
	return all
}

func (f svg) at(name string) complex128 {
	d := f.Dots[slices.Index(f.names(), name)]
	return complex(d.X, d.Y)
}

// through returns the strokes that pass through all the points.
func (f svg) through(names string) []polyline {
	return slices.DeleteFunc(slices.Clone(f.Strokes), func(p polyline) bool {
		return slices.ContainsFunc(strings.Fields(names), func(name string) bool { return p.distance(f.at(name)) > 0.4 })
	})
}

func (f svg) isWhole(p polyline) bool {
	return !slices.ContainsFunc(p.places(), func(z complex128) bool { return min(real(z), imag(z), f.Width-real(z), f.Height-imag(z)) > 0.6 })
}

func isRed(p polyline) bool { return p.Stroke == red }

const (
	simson = `use euclidean; points A B C; K = circle(A, B, C); point P on K
		point D = foot(P, BC); point E = foot(P, CA); point F = foot(P, AB); p = prove(collinear(D, E, F))`
	pascal = `use plane; points A B C D E; K = conic(A, B, C, D, E); point F on K
		point P = AB ∧ DE; point Q = BC ∧ EF; point R = CD ∧ FA; p = prove(collinear(P, Q, R))`
	pierced = "use projective(3); points A B P Q R; point X = AB ∧ PQR; point Y on AB; point Z on PQR"
)

func TestAEuclideanFigureIsTrueToScaleAndMarksItsRightAngles(t *testing.T) {
	f := drawn(t, simson, "p, ")
	circle := f.through("A B C P")
	require.Len(t, circle, 1)
	around := circle[0].places()
	centre := (around[0] + around[len(around)/2]) / 2
	for _, z := range around {
		require.InDelta(t, length(f.at("A")-centre), length(z-centre), 0.3)
	}
	require.True(t, slices.ContainsFunc(f.through("D E F"), isRed))
	for foot, side := range map[string][2]string{"D": {"B", "C"}, "E": {"C", "A"}, "F": {"A", "B"}} {
		turn := (f.at("P") - f.at(foot)) / (f.at(side[0]) - f.at(side[1]))
		require.InDelta(t, 0, real(turn)/length(turn), 0.01)
		require.True(t, slices.ContainsFunc(f.Strokes, func(p polyline) bool {
			z := p.places()
			return p.Stroke == blue && len(z) == 3 && length(z[0]+z[2]-z[1]-f.at(foot)) < 0.4
		}), foot)
	}
}

func TestFixedCoordinatesAreKeptAndHalvesAreTicked(t *testing.T) {
	for _, unit := range []string{"1", "10^6", "1/10^6"} {
		f := drawn(t, "use euclidean; u = "+unit+"; point A = {0, 0}; point B = {4u, 0}; point C = {u, 3u}; point M = midpoint(A, C); K = circle(A, B, C); point P on K", "")
		require.InDelta(t, 0, length((f.at("C")-f.at("A"))/(f.at("B")-f.at("A"))-complex(0.25, -0.75)), 0.002)
		require.Len(t, f.through("A B C P"), 1)
		for _, end := range []string{"A", "C"} {
			require.True(t, slices.ContainsFunc(f.Strokes, func(p polyline) bool { return p.Stroke == blue && p.distance((f.at("M")+f.at(end))/2) < 0.4 }))
		}
	}
}

func TestPointsAtInfinityComeIntoView(t *testing.T) {
	f := drawn(t, "use plane; point A = {1, 0, 0}; point B = {0, 1, 0}; point C = {0, 0, 1}; point D = {1, 1, 1}; point E = AB ∧ CD", "")
	require.NotEmpty(t, f.through("A B E"))
	require.NotEmpty(t, f.through("C D E"))
}

func TestPascalsTheoremShowsAnEllipseInView(t *testing.T) {
	byLines := `use plane; points A B C D E; point P = AB ∧ DE; point Q on BC; point R = PQ ∧ CD; point F = EQ ∧ AR; p = prove(collinear(P, Q, R))`
	for _, script := range []string{pascal, byLines} {
		f := drawn(t, script, "")
		conic := f.through("A B C D E F")
		require.Len(t, conic, 1)
		around := conic[0].places()
		require.Equal(t, around[0], around[len(around)-1])
		for _, z := range around {
			require.Positive(t, min(real(z), imag(z), f.Width-real(z), f.Height-imag(z)))
		}
		require.True(t, slices.ContainsFunc(f.through("P Q R"), f.isWhole))
		for i, l := range f.Labels {
			for _, p := range f.Strokes {
				require.False(t, p.Stroke != "#c4c4c4" && p.Stroke != "#e58f9d" && p.distance(complex(l.X, l.Y-5.6)) < 5, "%s is on a line", l.Text)
			}
			for _, d := range f.Dots[:min(i, len(f.Dots))] {
				require.False(t, i < len(f.Dots) && length(f.at(l.Text)-complex(d.X, d.Y)) < 40, "%s is crowded", l.Text)
			}
		}
	}
}

func TestLinesAreWholeAndNamedWithoutTheirAnchors(t *testing.T) {
	const script = "use plane; lines l m; point P = l ∧ m; point Q on l; points R; line n through R; p = prove(incident(Q, m)); PR"
	f := drawn(t, script, "")
	require.ElementsMatch(t, strings.Fields("P Q R l m n"), f.names())
	require.Len(t, f.Dots, 3)
	require.Len(t, f.Strokes, 3)
	for _, p := range f.Strokes {
		require.True(t, f.isWhole(p))
	}
	require.Len(t, f.through("P Q"), 1)
	require.ElementsMatch(t, strings.Fields("Q l m"), drawn(t, script, "p, ").names())
}

func TestAProofKeepsItsFigureWhenPointsMove(t *testing.T) {
	f := drawn(t, "use plane; lines l m; point A on l; point B on l; point C on l; point D = conjugate(C, AB); point E on m; p = prove(collinear(A, D, E)); point E on l", "p, ")
	require.NotEmpty(t, f.through("A B C D"))
	require.Empty(t, f.through("A B E"))
}

func TestALineThatPiercesAPatchIsDashedOnOneSide(t *testing.T) {
	f := drawn(t, pierced, "")
	require.Len(t, f.Patches, 1)
	for _, p := range f.Strokes {
		if ends := p.places(); p.Dashes != "" {
			require.Less(t, min(length(ends[0]-f.at("X")), length(ends[1]-f.at("X"))), 0.5)
		}
	}
	f = drawn(t, "import theorems", "moebius, ")
	require.Len(t, f.Patches, 8)
	require.True(t, slices.ContainsFunc(f.Strokes, func(p polyline) bool { return p.Dashes != "" }))
}

func TestFiguresThatCannotBeDrawnSayWhy(t *testing.T) {
	for script, reason := range map[string]string{
		"use euclidean; parameters t; points A B; point C = between(A, B, t)": "numbers in place of the parameters",
		"use euclidean": "no points to draw",
		"use projective(3); point A = {1, 0, 0, 0}": "only a figure of the plane can keep fixed coordinates",
	} {
		require.Contains(t, evaltest.New().Answer(script+"; draw()"), reason)
	}
}

func TestTikZFiguresCompile(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil || testing.Short() {
		t.Skip("this needs pdflatex, and is not short")
	}
	t.Chdir(t.TempDir())
	document := `\documentclass{article}\usepackage{amsmath,tikz}\begin{document}`
	for i, script := range []string{
		simson, pascal, "use projective(3); points A B C D; point E on BCD; point F on ACD; point G on ABD ∧ DEF",
		"use euclidean; points A B; point M_1 = midpoint(A, B); point M' = midpoint(B, A); line axis = bisector(A, B)",
		"use euclidean; point A = {1, 1}; point B = {2, 1/2}; point C = {1/2, 2}; point D = {-1, -1}; point E = {-2, -1/2}; K = conic(A, B, C, D, E)",
	} {
		require.NotContains(t, evaltest.New().Answer(fmt.Sprintf("%s; draw(\"f%d.tex\")", script, i)), "error")
		document += fmt.Sprintf("\\input{f%d}\n\n", i)
	}
	require.NoError(t, os.WriteFile("all.tex", []byte(document+`\end{document}`), 0o600))
	log, err := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "all.tex").CombinedOutput()
	require.NoError(t, err, string(log))
}
