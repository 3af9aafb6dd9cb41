package riemann_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/number"
	"alg/algebra/riemann"
	"alg/algebra/steps"
	"alg/internal/property"
)

type algorithm func(*steps.Run, riemann.Tensor) (riemann.Tensor, error)

func (f algorithm) of(t riemann.Tensor) riemann.Tensor { return property.Must(f(nil, t)) }

// agree checks that each method takes the form of the other to its own, that the paper's is canonical, and that tracing changes neither.
func agree(t *rapid.T, r *rand.Rand, indices []int, fast, paper algorithm) {
	x := product(1, indices)
	quick, slow := fast.of(x), paper.of(x)
	require.Equal(t, quick.String(), fast.of(slow).String())
	require.Equal(t, slow.String(), paper.of(quick).String())
	require.Equal(t, slow.String(), paper.of(scrambled(r, indices)).String())
	twice := riemann.Tensor{Free: x.Free, Poly: x.Poly.Add(scrambled(r, indices).Poly)}
	traced := (*steps.Run)(nil).Traced()
	require.Equal(t, quick.Poly.Scale(number.Int(2)).String(), property.Must(fast(traced, twice)).String())
	require.Equal(t, slow.Poly.Scale(number.Int(2)).String(), property.Must(paper(traced, twice)).String())
}

func TestThePapersPrenormalFormAgreesWithTheFastOne(t *testing.T) {
	property.Check(t, 400, func(t *rapid.T) {
		r, indices := drawIndices(t)
		agree(t, r, indices, riemann.Prenormal, riemann.PaperPrenormal)
	})
}

func TestThePapersNormalFormAgreesWithTheFastOne(t *testing.T) {
	property.Check(t, 200, func(t *rapid.T) {
		r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		indices := randomIndices(r, 1+r.IntN(5), 2*r.IntN(3))
		if r.IntN(3) == 0 {
			indices = cover(r, 1+r.IntN(2), 2)
		}
		agree(t, r, indices, riemann.Normal, riemann.PaperNormal)
	})
}

// writings calls visit with every order of the factors, each in its eight orientations.
func writings(done, left []int, visit func([]int)) {
	if len(left) == 0 {
		visit(done)
	}
	for at := 0; at < len(left); at += 4 {
		f, rest := left[at:at+4], slices.Concat(left[:at], left[at+4:])
		for first := range 4 {
			for _, third := range []int{first ^ 2, first ^ 3} {
				writings(append(done, f[first], f[first^1], f[third], f[third^1]), rest, visit)
			}
		}
	}
}

func connected(m riemann.Monomial) bool {
	reached := []int{0}
	for i := 0; i < len(reached); i++ {
		for _, other := range m.Edges()[4*reached[i]:][:4] {
			if other >= 0 && !slices.Contains(reached, other/4) {
				reached = append(reached, other/4)
			}
		}
	}
	return len(reached) == m.Degree()
}

func TestThePapersSequenceIsTheLeastOfAll(t *testing.T) {
	property.Check(t, 60, func(t *rapid.T) {
		r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		indices := randomIndices(r, 1+r.IntN(3), 2*r.IntN(3))
		x := product(1, indices)
		form, least := property.Must(riemann.PaperPrenormal(nil, x)).Poly, x.Poly.Lead().Mono
		if form.IsZero() || !connected(least) {
			return
		}
		writings(nil, indices, func(written []int) {
			if m := product(1, written).Poly.Lead().Mono; m.Compare(least) > 0 {
				least = m
			}
		})
		require.Equal(t, least.String(), form.Lead().Mono.String())
	})
}

func TestThePapersExamples(t *testing.T) {
	// Example 2, as its branches show it: two Ricci factors, and a factor that is antisymmetric in the indices of each.
	vanishing := product(1, []int{1, 6, 2, 6, 3, 4, 1, 2, 3, 5, 4, 5})
	require.Equal(t, "0", property.Must(riemann.PaperPrenormal(nil, vanishing)).String())

	// Example 4 is pre-normal, and its extension has two unknowns.
	x, run := product(1, []int{1, 2, 3, 4, 1, 3, 2, 4}), (*steps.Run)(nil).Traced()
	require.Equal(t, x.String(), property.Must(riemann.PaperPrenormal(nil, x)).String())
	square := product(1, []int{1, 2, 3, 4, 1, 2, 3, 4})
	require.Equal(t, square.String(), property.Must(riemann.PaperNormal(run, x)).Poly.Scale(number.Int(2)).String())
	at := slices.IndexFunc(run.Steps(), func(s steps.Step) bool { return s.Rule == "extension" })
	require.Equal(t, steps.List{square, x}.String(), run.Steps()[at].State[0].Formula.String())
}

func TestThePapersMethodsStop(t *testing.T) {
	for degree, find := range map[int]algorithm{60: riemann.PaperPrenormal, 14: riemann.PaperNormal} {
		ring := circulant(degree, 1, 1)
		ctx, cancel := context.WithTimeout(t.Context(), 30*time.Millisecond)
		_, err := find(steps.New(ctx, 0), product(1, ring))
		cancel()
		require.ErrorIs(t, err, context.DeadlineExceeded)
	}
	_, err := riemann.PaperNormal(steps.New(t.Context(), 1<<20), product(1, circulant(10, 1, 1)))
	require.ErrorIs(t, err, steps.ErrMemory)
}
