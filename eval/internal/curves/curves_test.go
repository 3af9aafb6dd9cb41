package curves_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"alg/eval/internal/evaltest"
)

func TestTranscripts(t *testing.T) { evaltest.Transcripts(t) }

func TestFilesHaveTheirMarksAndScales(t *testing.T) {
	t.Chdir(t.TempDir())
	for arguments, marks := range map[string]int{
		"{x^2 + y^2 == 4, x*y == 1}":            4,
		"{x^2 + y^2 == 4, x*y == 1}, {}":        0,
		"{x^2 + y^2 == 2, x*y == 1, x == 1}":    1,
		"factor(y^2 - x^2), {{7, 1, 1}}":        1,
		"y == 1/x, [[1, 1], [-2, -1/2]]":        2,
		"x^2 + y^2 == 1, {0, 1}, window={-2,2}": 1,
	} {
		for file, ring := range map[string]string{"f.svg": `fill="white" stroke`, "f.tex": "fill=white"} {
			require.Empty(t, evaltest.New().Answer(`use polynomials(t, x, y); draw("`+file+`", `+arguments+", overwrite = true)"))
			data, err := os.ReadFile(file)
			require.NoError(t, err)
			require.Equal(t, marks, strings.Count(string(data), ring), arguments)
			require.NotRegexp(t, `NaN|Inf|_\{`, string(data))
		}
	}
}
