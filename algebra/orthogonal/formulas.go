package orthogonal

import "strings"

// formula is a rule of the paper, with the letters of its left side.
type formula struct{ name, left, letters string }

var (
	fundamentalReduction = formula{"fundamental reduction (4.5)", "uDv", "uDv"}
	interior             = formula{"interior reduction (4.6)", "[CuDvE]", "CuDvE"}
	absorption           = formula{"absorption (4.9)", "[Buv][W]", "BuvW"}
	lifting              = formula{"lifting (4.10)", "[Buv][Yw]", "BuvYw"}
	segmentation         = formula{"segmentation (4.11)", "[AB]", "AB"}
)

// matched says which subwords the letters stand for. It leaves out the empty ones.
func (f formula) matched(a alphabet, parts ...word) string {
	var given []string
	for i, w := range parts {
		if len(w) > 0 {
			given = append(given, f.letters[i:i+1]+" = "+a.spelled(w))
		}
	}
	return f.left + " with " + strings.Join(given, ", ")
}
