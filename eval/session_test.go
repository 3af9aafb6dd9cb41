package eval_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/eval/internal/evaltest"
	"alg/stdlib"
)

func TestEveryModuleLoadsAndDescribesItself(t *testing.T) {
	for _, module := range stdlib.Modules() {
		assert.Empty(t, evaltest.New().Answer("import "+module), module)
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
		s := evaltest.New()
		printed := "q = " + s.Answer(text.String()+"; p")
		b.Run(fmt.Sprint(terms), func(b *testing.B) {
			b.SetBytes(int64(len(printed)))
			for b.Loop() {
				require.Empty(b, s.Answer(printed))
			}
		})
	}
}

func BenchmarkLoops(b *testing.B) {
	for name, script := range map[string]string{
		"while":  "i = 0; s = 0; while i < 1000000 do i = i + 1; s = s + 2i end",
		"local":  "f(n) = do i = 0; while i < n do i = i + 1 end; i end; x = f(1000000)",
		"append": "L = {0}; for i in 1..1000000 do L = append(L, L[i] + 1) end",
		"calls":  "fib(n) = if n < 2 then n else fib(n - 1) + fib(n - 2); x = fib(27)",
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				require.Empty(b, evaltest.New().Answer(script))
			}
		})
	}
}
