package bracket_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/internal/property"
)

var methods = []bracket.Method{bracket.Fastest, bracket.ByYoung, bracket.ByWhite, bracket.ByRota, bracket.BySros}

func points(names string) []bracket.Point {
	var points []bracket.Point
	for name := range strings.FieldsSeq(names) {
		points = append(points, property.Must(bracket.NewPoint(name)))
	}
	return points
}

// product reads brackets with spaces, as in [1 4][2 3].
func product(text string) bracket.Poly {
	p := bracket.Constant(number.Int(1))
	for _, row := range regexp.MustCompile(`\[(.*?)\]`).FindAllStringSubmatch(text, -1) {
		p = property.Must(bracket.Mul(nil, p, bracket.Of(points(row[1])...)))
	}
	return p
}

var pool = points("1 2 10 239 240 1000 A a2 a10 1' b''")

// drawPoly draws a sum of products of up to so many brackets, of one length or of several.
func drawPoly(t *rapid.T, terms, degree, width int) bracket.Poly {
	n := rapid.IntRange(1, width).Draw(t, "width")
	names := pool[:rapid.IntRange(min(n+2, len(pool)), len(pool)).Draw(t, "points")]
	shortest := rapid.SampledFrom([]int{n, n, 1}).Draw(t, "shortest")
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	var p bracket.Poly
	for range rapid.IntRange(1, terms).Draw(t, "terms") {
		c := rapid.SampledFrom([]number.Rat{number.Int(1), number.Int(-2), number.Int(3).Pow(-1), number.Int(1<<61 - 1), number.Int(7).Pow(40)}).Draw(t, "c")
		m := bracket.Constant(c)
		for range degree - random.IntN(2) {
			var row []bracket.Point
			for _, i := range random.Perm(len(names))[:shortest+random.IntN(n-shortest+1)] {
				row = append(row, names[i])
			}
			m = property.Must(bracket.Mul(nil, m, bracket.Of(row...)))
		}
		p = p.Add(m)
	}
	return p
}

func valueOf(p bracket.Poly) string {
	coordinates := map[bracket.Point][]number.Rat{}
	for _, x := range bracket.PointsOf(bracket.Brackets(p)) {
		var seed [32]byte
		copy(seed[:], x.String())
		random := rand.New(rand.NewChaCha8(seed))
		for range 12 {
			coordinates[x] = append(coordinates[x], number.Int(random.Int64N(2001)-1000))
		}
	}
	return property.Must(bracket.At(nil, p, coordinates)).String()
}

// requireStraightForm checks straightness from the definition, the order of the terms, and the value.
func requireStraightForm(t require.TestingT, p, straight bracket.Poly) {
	for i, term := range straight.Terms() {
		rows := term.Mono.Rows()
		for k := 1; k < len(rows); k++ {
			above, below := rows[k-1].Points(), rows[k].Points()
			if len(above) < len(below) || slices.ContainsFunc(below, func(x bracket.Point) bool { return x.Compare(above[slices.Index(below, x)]) < 0 }) {
				require.Fail(t, "not straight", term.Mono.String())
			}
		}
		if i > 0 && straight.Terms()[i-1].Mono.Compare(term.Mono) <= 0 {
			require.Fail(t, "out of order", term.Mono.String())
		}
	}
	require.Equal(t, valueOf(p), valueOf(straight))
}

func TestAllMethodsGiveTheOneStraightForm(t *testing.T) {
	property.Check(t, 250, func(t *rapid.T) {
		p := drawPoly(t, 3, 3, 4)
		want := property.Must(bracket.Straighten(nil, p, bracket.Options{}))
		requireStraightForm(t, p, want)
		require.True(t, bracket.IsStraight(want))
		for _, method := range methods[1:] {
			require.Equal(t, want.String(), property.Must(bracket.Straighten(nil, p, bracket.Options{Method: method})).String(), "method %d", method)
		}
	})
}

func TestLargerInputsKeepTheirValue(t *testing.T) {
	property.Check(t, 60, func(t *rapid.T) {
		p := drawPoly(t, 4, 5, 6)
		straight := property.Must(bracket.Straighten(nil, p, bracket.Options{}))
		requireStraightForm(t, p, straight)
		require.True(t, property.Must(bracket.Vanishes(nil, p.Sub(straight))))
		require.Equal(t, straight.IsZero(), property.Must(bracket.Vanishes(nil, p)))
	})
}

// These are large enough to be multiplied in lists, until a coefficient that starts near the limit of those passes it.
func TestProductsOfManyPointsKeepTheirValue(t *testing.T) {
	property.Check(t, 60, func(t *rapid.T) {
		size := rapid.SampledFrom([][3]int{{8, 2, 14}, {5, 3, 14}, {6, 3, 10}, {4, 4, 13}, {3, 5, 13}, {3, 7, 13}}).Draw(t, "brackets, width, points")
		random, shorter := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), rapid.IntRange(1, 2).Draw(t, "lengths")
		var p bracket.Poly
		for i := range rapid.IntRange(1, 4).Draw(t, "terms") {
			m := bracket.Constant(number.Int(1 + int64(i)<<rapid.SampledFrom([]int{0, 0, 43, 45, 60}).Draw(t, "bits")))
			for range size[0] {
				var row []bracket.Point
				for _, x := range random.Perm(size[2])[:size[1]-random.IntN(shorter)] {
					row = append(row, bracket.Numbered(x))
				}
				m = property.Must(bracket.Mul(nil, m, bracket.Of(row...)))
			}
			p = p.Add(m)
		}
		requireStraightForm(t, p, property.Must(bracket.Straighten(nil, p, bracket.Options{})))
	})
}

func TestAnotherOrderOfThePoints(t *testing.T) {
	property.Check(t, 100, func(t *rapid.T) {
		p, order := drawPoly(t, 2, 3, 3), rapid.Permutation(pool).Draw(t, "order")[:8]
		want := property.Must(bracket.Straighten(nil, p, bracket.Options{Order: order}))
		require.True(t, bracket.IsStraight(want, order...))
		require.Equal(t, valueOf(p), valueOf(want))
		method := rapid.SampledFrom(methods).Draw(t, "method")
		require.True(t, want.Equal(property.Must(bracket.Straighten(nil, p, bracket.Options{Method: method, Order: order}))))
	})
}

func TestSizesBeyondThePackings(t *testing.T) {
	var far, wide, other []string
	for i := range property.Size(3000, 300) { // three points each, in a straight product
		far = append(far, fmt.Sprintf("[%d %d %d]", 10+3*i, 11+3*i, 12+3*i))
	}
	for i := range 8 {
		wide, other = append(wide, fmt.Sprint(20+i)), append(other, fmt.Sprint(20+i))
	}
	for name, p := range map[string]bracket.Poly{
		"many points":  product("[1 4 6][2 3 5]" + strings.Join(far, "")),
		"long rows":    product("[1 4 6 " + strings.Join(wide, " ") + " 40][2 3 5 " + strings.Join(other, " ") + " 39]"),
		"a power":      property.Must(bracket.Pow(nil, product("[1 6 9][2 5 8][3 4 7]"), property.Size(6, 3))).Scale(number.Int(7).Pow(30)),
		"mixed powers": property.Must(bracket.Mul(nil, property.Must(bracket.Pow(nil, product("[1 4 6][2 3 5]"), 3)), product("[1 4 6][2 7]"))),
		"many rows":    property.Must(bracket.Pow(nil, product("[1 4][2 3]"), 90)),
	} {
		t.Run(name, func(t *testing.T) {
			requireStraightForm(t, p, property.Must(bracket.Straighten(nil, p, bracket.Options{})))
		})
	}
}

func TestLargeProductsOnAnyNumberOfThreads(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	large := number.Int(7).Pow(40)
	var sum, heavy bracket.Poly // whose terms threads share
	random := rand.New(rand.NewPCG(5, 6))
	for k := range 24 {
		text := ""
		for row := range slices.Chunk(random.Perm(15), 3) {
			text += fmt.Sprint([]int{row[0] + 1, row[1] + 1, row[2] + 1})
		}
		sum, heavy = sum.Add(product(text)), heavy.AddScaled(large.Add(number.Int(int64(k))), product(text))
	}
	for _, p := range []bracket.Poly{
		sum,
		heavy,
		product("[1 10 15][2 9 14][3 8 13][4 7 12][5 6 11]").AddScaled(large, product("[1 10 15][2 9 13][3 8 14][4 7 12][5 6 11]")),
		product("[1 10 15][2 9 14][3 8 13][4 7 12][5 6 11]").Add(product("[1 7 15][2 10 14][3 9 13][4 8 12][5 6 11]")),
		product("[1 6 8 15][2 9 13 14][3 5 11 16][4 7 10 12]"),
		product("[1 18][2 17][3 16][4 15][5 14][6 13][7 12][8 11][9 10]"),
		product("[1 18][2 17][3 16][4 15][5 14][6 13][7 12][8 11][9 10]").AddScaled(large, product("[1 17][2 18][3 16][4 15][5 14][6 13][7 12][8 11][9 10]")),
	} {
		runtime.GOMAXPROCS(1)
		want := property.Must(bracket.Straighten(nil, p, bracket.Options{}))
		requireStraightForm(t, p, want)
		runtime.GOMAXPROCS(4)
		require.True(t, want.Equal(property.Must(bracket.Straighten(nil, p, bracket.Options{}))))
	}
}

func TestCoefficientsGrowPastAWord(t *testing.T) {
	p := property.Must(bracket.Pow(nil, product("[1 4][2 3]"), 80))
	middle := property.Must(bracket.Pow(nil, product("[1 2][3 4][1 3][2 4]"), 40)).Lead().Mono
	for _, method := range []bracket.Method{bracket.Fastest, bracket.ByYoung, bracket.ByWhite} {
		straight := property.Must(bracket.Straighten(nil, p, bracket.Options{Method: method}))
		assert.Equal(t, "107507208733336176461620", straight.Coefficient(middle).String(), "80 choose 40")
	}
}

func TestEveryStepKeepsTheValue(t *testing.T) {
	property.Check(t, 40, func(t *rapid.T) {
		p := drawPoly(t, 2, 3, 3)
		for _, method := range methods[:3] {
			run := steps.New(context.Background(), 0).Traced()
			straight := property.Must(bracket.Straighten(run, p, bracket.Options{Method: method}))
			require.Equal(t, bracket.IsStraight(p), len(run.Steps()) == 0)
			requireStraightForm(t, p, straight)
			for _, s := range slices.Backward(run.Steps()) {
				require.Equal(t, valueOf(p), valueOf(s.After.(steps.Deferred)().(bracket.Poly)))
			}
		}
	})
}

func TestEveryMethodStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, method := range methods {
		_, err := bracket.Straighten(steps.New(ctx, 0), product("[1 4][2 3]"), bracket.Options{Method: method})
		assert.ErrorIs(t, err, context.Canceled)
	}
}

func ExampleStraighten() {
	p := product("[1 4 6][2 3 5]")
	straight, _ := bracket.Straighten(nil, p, bracket.Options{Method: bracket.BySros})
	fmt.Println(straight)
	// Output: [135][246] - [125][346] - [123][456]
}

// BenchmarkStraighten runs the methods side by side on one input, and the default on larger ones.
func BenchmarkStraighten(b *testing.B) {
	run := func(name string, p bracket.Poly, method bracket.Method) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				property.Must(bracket.Straighten(nil, p, bracket.Options{Method: method}))
			}
		})
	}
	for i, name := range []string{"fastest", "young", "white", "rota", "sros"} {
		run("5x3/"+name, product("[1 10 15][2 9 14][3 8 13][4 7 12][5 6 11]"), methods[i])
	}
	run("6x3", product("[1 12 18][2 11 17][3 10 16][4 9 15][5 8 14][6 7 13]"), bracket.Fastest)
	run("12x2", product("[1 24][2 23][3 22][4 21][5 20][6 19][7 18][8 17][9 16][10 15][11 14][12 13]"), bracket.Fastest)
	run("sixth-power", property.Must(bracket.Pow(nil, product("[1 6 9][2 5 8][3 4 7]"), 6)), bracket.Fastest)
}
