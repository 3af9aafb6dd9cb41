//go:build unix

package bench

import (
	"fmt"
	"math/rand/v2"
	"slices"
)

// differentiated writes a monomial whose first factors have a derivative, with its indices under random names.
func differentiated(random *rand.Rand, seats []int, derived int, derivative string) string {
	names := random.Perm(len(seats) / 2)
	index := func(seat int) string { return fmt.Sprint("i", 1+names[seats[seat]]) }
	order := random.Perm((len(seats) - derived) / 4)
	return joined(len(order), " ", func(i int) string {
		v, turn := order[i], random.IntN(4)
		first := 4*v + min(v, derived)
		curvature := "R_{" + joined(4, " ", func(k int) string { return index(first + (k ^ turn)) }) + "}"
		if v < derived {
			return fmt.Sprintf(derivative, index(first+4), curvature)
		}
		return curvature
	})
}

func derivativeInputs() []input {
	const subject = "Tensor calculus"
	bianchi := func(count, degree int) input {
		sum := func(derivative string) string {
			random := seeded(degree)
			return joined(count, " + ", func(int) string {
				s := random.Perm(4*degree + 2)
				for i := range s {
					s[i] /= 2
				}
				return joined(3, " + ", func(int) string {
					s[2], s[3], s[4] = s[3], s[4], s[2]
					return differentiated(random, s, 2, derivative)
				})
			})
		}
		return input{subject, fmt.Sprintf("%d second Bianchi identities of degree %d", count, degree), "use tensors(n)\nnormal(" + sum(`\nabla_{%s} %s`) + ")", []rival{{cadabra,
			"{i1, i2, i#}::Indices.\n\\nabla{#}::Derivative.\nR_{i1 i2 i3 i4}::RiemannTensor.\n\\nabla_{i5}{R_{i1 i2 i3 i4}}::SatisfiesBianchi.\nex := " +
				sum(`\nabla_{%s}{%s}`) + ":\nmeld(ex)\nprint(str(ex))"}}}
	}
	var scalars []input
	for _, size := range []struct {
		dimension string
		order     int
	}{{"n", 8}, {"n", 10}, {"4", 10}} {
		call := fmt.Sprintf("invariants(order = %d)", size.order)
		scalars = append(scalars, input{subject: subject, name: fmt.Sprintf("`%s` in `tensors(%s)`", call, size.dimension), script: fmt.Sprintf("use tensors(%s)\nlen(%s)", size.dimension, call)})
	}
	return slices.Concat([]input{bianchi(400, 2), bianchi(100, 3), bianchi(12, 4)}, scalars, []input{
		{subject: subject, name: "the conservation of the fourth Lovelock tensor", script: "import curvature\nuse tensors(n)\n∇^a lovelocktensor(4, a, b) == 0"},
		{subject: subject, name: "`□□□` of the Kretschmann scalar", script: "use tensors(n)\nterms(normal(□□□(R_{abcd} R^{abcd})))"},
	})
}
