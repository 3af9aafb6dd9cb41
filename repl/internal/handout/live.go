package handout

import (
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"html"
	"strings"

	"alg/lang/figure"
)

// The parts of the script of live figures, and its style. They also serve the page for the browser.
var (
	//go:embed live/1-motion.js
	motionScript string
	//go:embed live/2-picture.js
	pictureScript string
	//go:embed live/3-figure.js
	figureScript string
	//go:embed live/4-steps.js
	stepsScript string
	//go:embed live/style.css
	liveStyle string
)

func liveScript() string {
	return motionScript + pictureScript + figureScript + stepsScript + "enliven(document);\n"
}

// Live is [HTML] with one script, its own, by which figures can be dragged and the steps of proofs light them up.
type Live struct{ HTML }

// Begin implements Book.
func (l Live) Begin(title string) string {
	hash := sha256.Sum256([]byte(liveScript()))
	policy := "default-src 'none'; script-src 'sha256-" + base64.StdEncoding.EncodeToString(hash[:]) + "';"
	return strings.Replace(strings.Replace(l.HTML.Begin(title), "default-src 'none';", policy, 1), "</style>", liveStyle+"</style>", 1)
}

// Figure implements Book. Without the script, the still picture stays.
func (l Live) Figure(f *figure.Figure) string {
	if f.Motion == "" {
		return l.HTML.Figure(f)
	}
	return strings.Replace(l.HTML.Figure(f), "<figure", `<figure data-motion="`+html.EscapeString(f.Motion)+`"`, 1)
}

// End implements Book.
func (l Live) End() string {
	return strings.Replace(l.HTML.End(), "</body>", "<script>"+liveScript()+"</script>\n</body>", 1)
}
