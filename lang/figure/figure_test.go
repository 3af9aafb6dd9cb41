package figure_test

import (
	"encoding/xml"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/internal/property"
	"alg/lang/figure"
)

// picture is an SVG document, read back.
type picture struct {
	Width   float64 `xml:"width,attr"`
	Height  float64 `xml:"height,attr"`
	Circles []struct {
		X    float64 `xml:"cx,attr"`
		Y    float64 `xml:"cy,attr"`
		Fill string  `xml:"fill,attr"`
	} `xml:"circle"`
	Labels   []string `xml:"text"`
	Lines    []shape  `xml:"polyline"`
	Polygons []shape  `xml:"polygon"`
}

type shape struct {
	Points string `xml:"points,attr"`
}

func read(t require.TestingT, f figure.Figure) (p picture) {
	require.NoError(t, xml.Unmarshal([]byte(f.SVG()), &p))
	return p
}

func drawFigure(t *rapid.T) (f figure.Figure) {
	unit, coordinate := rapid.SampledFrom([]float64{1e-3, 1, 1e6}).Draw(t, "unit"), rapid.IntRange(-9, 9)
	var through []figure.XY
	for range rapid.IntRange(1, 8).Draw(t, "dots") {
		at := figure.XY{unit * float64(coordinate.Draw(t, "x")), unit * float64(coordinate.Draw(t, "y"))}
		label := rapid.SampledFrom([]string{"A", "α", "a<b&c", ""}).Draw(t, "label")
		f.Dots, through = append(f.Dots, figure.Dot{At: at, Label: label, Hollow: rapid.Bool().Draw(t, "hollow")}), append(through, at)
	}
	f.Paths = []figure.Path{{Through: through}, {Through: through, Filled: true}}
	return f
}

func TestThePictureIsSimilarToTheFigureAndFitsItsFrame(t *testing.T) {
	property.Check(t, 200, func(t *rapid.T) {
		f := drawFigure(t)
		p := read(t, f)
		require.Len(t, p.Circles, len(f.Dots))
		var extent, pixels float64
		var points string
		offset := func(i int) (given, drawn figure.XY) {
			return figure.XY{f.Dots[i].At[0] - f.Dots[0].At[0], f.Dots[i].At[1] - f.Dots[0].At[1]},
				figure.XY{p.Circles[i].X - p.Circles[0].X, p.Circles[0].Y - p.Circles[i].Y}
		}
		for i := range f.Dots {
			given, drawn := offset(i)
			extent, pixels = max(extent, math.Hypot(given[0], given[1])), max(pixels, math.Hypot(drawn[0], drawn[1]))
		}
		require.True(t, extent == 0 || pixels > 200)
		for i, c := range p.Circles {
			given, drawn := offset(i)
			for j := range given {
				require.InDelta(t, given[j]*pixels/max(extent, 1e-9), drawn[j], 0.5)
			}
			require.True(t, 4 < c.X && c.X < p.Width-4 && 4 < c.Y && c.Y < p.Height-4)
			require.Equal(t, f.Dots[i].Hollow, c.Fill == "white")
			require.Equal(t, f.Dots[i].Label, p.Labels[i])
			points += fmt.Sprintf(" %.1f,%.1f", c.X, c.Y)
		}
		require.Equal(t, []shape{{points[1:]}}, p.Lines)
		require.Equal(t, p.Lines, p.Polygons)
	})
}

func TestTikZPutsTheDotsWhereSVGDoes(t *testing.T) {
	circle := regexp.MustCompile(`\((.*),(.*)\) circle`)
	property.Check(t, 100, func(t *rapid.T) {
		f := drawFigure(t)
		p, found := read(t, f), circle.FindAllStringSubmatch(f.TikZ(), -1)
		require.Len(t, found, len(p.Circles))
		for i, c := range p.Circles {
			require.InDelta(t, c.X, property.Must(strconv.ParseFloat(found[i][1], 64)), 0.1)
			require.InDelta(t, p.Height-c.Y, property.Must(strconv.ParseFloat(found[i][2], 64)), 0.7)
		}
	})
}

func TestAnEmptyFigureHasAFrame(t *testing.T) {
	p := read(t, figure.Figure{})
	require.True(t, p.Width > 0 && p.Width < 1000 && p.Height == p.Width)
}

func TestFarPlacesStayWithinTheRangeOfTeX(t *testing.T) {
	f := figure.Figure{Dots: []figure.Dot{{}, {At: figure.XY{1, 1}}}, Paths: []figure.Path{{Through: []figure.XY{{-1e9, 1e9}, {}}}}}
	require.Contains(t, f.TikZ(), "(-9000.0,9000.0) -- ")
}
