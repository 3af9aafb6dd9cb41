package geometry_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/eval/internal/evaltest"
	"alg/lang"
	"alg/stdlib"
)

type theorem struct{ name, script string }

func theorems(t testing.TB) []theorem {
	text, err := stdlib.Files.ReadFile("theorems.alg")
	require.NoError(t, err)
	all := theoremsIn(text)
	require.GreaterOrEqual(t, len(all), 35)
	if testing.Short() {
		return all[:3]
	}
	return all
}

func theoremsIn(text []byte) (all []theorem) {
	comments := regexp.MustCompile(`(?m)^(#.*)?\n`)
	for _, part := range stdlib.Parts(string(text)) {
		for _, name := range part.Proofs {
			all = append(all, theorem{name, comments.ReplaceAllString(part.Text, "")})
		}
	}
	return all
}

// renamed permutes the names of the points, which are the digits and capitals after the first line.
func (th theorem) renamed(seed uint64) theorem {
	const names = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	order := rand.New(rand.NewPCG(seed, 0)).Perm(len(names))
	first, rest, _ := strings.Cut(th.script, "\n")
	th.script = first + "\n" + strings.Map(func(r rune) rune {
		if i := strings.IndexRune(names, r); i >= 0 {
			return rune(names[order[i]])
		}
		return r
	}, rest)
	return th
}

func (th theorem) prove(t testing.TB) (evaltest.Tester, figures) {
	s := evaltest.New()
	require.Empty(t, s.Answer(th.script), th.name)
	var p figures
	_, err := fmt.Sscanf(s.Answer(fmt.Sprintf("assert holds(%s); print(width(%[1]s), len(steps(%[1]s)))", th.name)), "%d %d", &p.width, &p.steps)
	require.NoError(t, err, th.name)
	return s, p
}

var beyondLines = regexp.MustCompile(`euclidean|K = |second\(|\nline `)

type figures struct{ width, steps int }

func TestAnImportedTheoremIsProvedAtItsFirstUse(t *testing.T) {
	s := evaltest.New()
	work := func(text string) float64 { return testing.AllocsPerRun(1, func() { evaltest.New().Answer(text) }) }
	assert.Less(t, 2*work("import theorems"), work("import theorems; p = pappus"))
	require.Empty(t, s.Answer("import theorems; parameters P; collinear = 3; A = 1; use plane; points 1 2; point 3 on 12"))
	assert.Contains(t, s.Answer("if holds(desargues) then 1/0 else 0"), "error")
	assert.Equal(t, "2 2 0\n", s.Answer("print(width(desargues), width(desargues_converse), [123])"))
	assert.Equal(t, "5\n", s.Answer("ceva = 5; ceva"))
}

func TestAnInterruptedTheoremIsProvedLater(t *testing.T) {
	s := evaltest.New()
	require.Empty(t, s.Answer("import theorems"))
	for patience := time.Microsecond; ; patience *= 2 {
		ctx, cancel := context.WithTimeout(t.Context(), patience)
		err := s.Run(ctx, &lang.Source{Name: "t", Text: "assert holds(three_triangles)"})
		if cancel(); err == nil {
			return
		}
		require.ErrorIs(t, err, context.DeadlineExceeded)
		require.NotContains(t, err.Error(), "stdlib")
	}
}

func TestNineInTenTheoremsHaveWidthTwoUnderAnyNames(t *testing.T) {
	for seed := range uint64(2) {
		var wide []string
		all := slices.DeleteFunc(theorems(t), func(th theorem) bool { return beyondLines.MatchString(th.script) })
		for _, th := range all {
			if _, p := th.renamed(seed).prove(t); p.width > 2 {
				wide = append(wide, th.name)
			}
		}
		assert.LessOrEqual(t, 10*len(wide), len(all), wide)
	}
}

func TestTheoremsThatNeedAnotherOrderHaveWidthTwo(t *testing.T) {
	text, err := os.ReadFile("testdata/unordered.alg")
	require.NoError(t, err)
	t.Chdir(t.TempDir())
	for _, th := range theoremsIn(text) {
		s, p := th.prove(t)
		assert.Equal(t, 2, p.width, th.name)
		assert.LessOrEqual(t, p.steps, 10, th.name)
		assert.Equal(t, "{}\n", s.Answer(fmt.Sprintf(`save("%s.alg", %[1]s); conditions(%[1]s)`, th.name)))
		assert.Empty(t, evaltest.New().Answer(`import "`+th.name+`.alg"`), th.name)
	}
}

func TestASavedProofRunsUntilASignIsChanged(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, th := range theorems(t) {
		s, _ := th.prove(t)
		require.Empty(t, s.Answer(fmt.Sprintf(`save("%s.alg", %[1]s)`, th.name)))
		saved, err := os.ReadFile(th.name + ".alg")
		require.NoError(t, err)
		script := string(saved)
		assert.NotContains(t, script, "prove(")
		assert.Empty(t, evaltest.New().Answer(script), script)
		// The sign of a term that vanishes does not matter. Those of the goals all do, and so does one among the first reasons.
		fails := func(at int) bool {
			flipped := script[:at] + map[byte]string{'+': "-", '-': "+"}[script[at]] + script[at+1:]
			return strings.Contains(evaltest.New().Answer(flipped), "the assertion fails")
		}
		for _, match := range regexp.MustCompile(`(?m) == \([^∧\n]*\)\([^∧ \n]* ([+-]) `).FindAllStringSubmatchIndex(script, 2) {
			assert.True(t, fails(match[2]), script)
		}
		if signs := regexp.MustCompile(`(?m)^assert [^∧\n]*? ([+-]) [^∧\n]*$`).FindAllStringSubmatchIndex(script, 8); signs != nil {
			assert.True(t, slices.ContainsFunc(signs, func(match []int) bool { return fails(match[2]) }), script)
		}
	}
}

func TestNoProofEndsByRestatingItsGoal(t *testing.T) {
	for _, th := range theorems(t) {
		s, _ := th.prove(t)
		text := s.Answer(th.name)
		for _, goal := range regexp.MustCompile(`(?m)^  [= ] (?:\{.*\} \()?(\S.*?)\)?$`).FindAllStringSubmatch(text, -1) {
			assert.NotRegexp(t, `(?m)^ +`+regexp.QuoteMeta(goal[1])+` = 0(  \(Grassmann.*)?$`, text)
		}
	}
}

// TestTableOfTheorems keeps the widths and steps in the manual true. With -update it also measures the times anew.
func TestTableOfTheorems(t *testing.T) {
	const path, head = "../../../docs/proofs.md", "| Theorem | Width | Steps | Milliseconds |\n| --- | --- | --- | --- |\n"
	page, err := os.ReadFile(path)
	require.NoError(t, err)
	table, total := head, time.Duration(0)
	for _, th := range theorems(t) {
		start := time.Now()
		_, p := th.prove(t)
		total += time.Since(start)
		row := fmt.Sprintf("| `%s` | %d | %d |", th.name, p.width, p.steps)
		if table += fmt.Sprintf("%s %.1f |\n", row, time.Since(start).Seconds()*1000); !*evaltest.Update {
			assert.Contains(t, string(page), row)
		}
	}
	if before, _, _ := strings.Cut(string(page), head); *evaltest.Update {
		evaltest.RequireFile(t, path, before+table+fmt.Sprintf("| all | | | %d |\n", total.Milliseconds()))
	}
}

func TestFiguresAreWellFormed(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, th := range slices.DeleteFunc(theorems(t), func(th theorem) bool { return !strings.Contains("pappus pascal_converse torus", th.name) }) {
		s, _ := th.prove(t)
		require.Empty(t, s.Answer(`draw("f.svg", overwrite = true); draw("f.tex", `+th.name+", overwrite = true)"))
		named := len(slices.Compact(slices.Sorted(slices.Values(regexp.MustCompile(`[0-9A-Z]'*`).FindAllString(strings.SplitN(th.script, "\n", 2)[1], -1)))))
		for file, mark := range map[string]string{"f.svg": "<text ", "f.tex": `\node`} {
			data, err := os.ReadFile(file)
			require.NoError(t, err)
			assert.Equal(t, named, strings.Count(string(data), mark))
			assert.NotRegexp(t, "NaN|Inf|%!", string(data))
		}
	}
}
