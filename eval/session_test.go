package eval

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/stdlib"
)

func TestEveryModuleLoadsAndDescribesItself(t *testing.T) {
	for _, module := range stdlib.Modules() {
		assert.Empty(t, newTester().answer("import "+module), module)
		assert.Greater(t, strings.Count(stdlib.Describe(module), "\n"), 3, module)
	}
}

// BenchmarkReadBack shows that reading a printed result takes time in proportion to its length.
func BenchmarkReadBack(b *testing.B) {
	for _, terms := range []int{10_000, 100_000} {
		random := rand.New(rand.NewPCG(1, 2))
		var text strings.Builder
		text.WriteString("p = 0")
		for range terms {
			text.WriteString(" - 2")
			for p := random.Perm(18); len(p) > 0; p = p[3:] {
				fmt.Fprint(&text, p[:3])
			}
		}
		s := newTester()
		printed := "q = " + s.answer(text.String()+"; p")
		b.Run(fmt.Sprint(terms), func(b *testing.B) {
			b.SetBytes(int64(len(printed)))
			for b.Loop() {
				require.Empty(b, s.answer(printed))
			}
		})
	}
}
