//go:build !js

package site_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/commandtest"
)

func TestAHandoutInABrowser(t *testing.T) {
	commandtest.Slow(t)
	commandtest.Root(t)
	b := startBrowser(t)
	open := func(args ...string) {
		page, _ := exec.CommandContext(t.Context(), "alg", append(args, "--format", "html")...).Output()
		path := filepath.Join(t.TempDir(), "handout.html")
		require.NoError(t, os.WriteFile(path, page, 0o666))
		b.do(chromedp.Navigate("file://" + filepath.ToSlash(path)))
	}
	open("tour", "proofs")
	assert.Equal(t, "Proving Pappus and Desargues", b.text("document.title"))
	assert.Equal(t, "2 0", b.text(`document.querySelectorAll("figure svg").length + " " + performance.getEntriesByType("resource").length`))
	assert.Equal(t, "true", b.text(`document.querySelector(".proof mo") instanceof MathMLElement`))
	assert.NotContains(t, b.text("document.body.innerText"), "answer =")
	b.fits("handout")

	open("tour", "long-brackets")
	b.fits("steps")
	assert.NotContains(t, b.text("document.body.innerText"), "lifting (4.10):")
	b.click(".steps .steps summary")
	assert.Contains(t, b.text("document.body.innerText"), "lifting (4.10):")

	open("--live", "-e", "import theorems; draw(simson); simson")
	b.dragsSimson()
	b.fits("live")
	assert.Equal(t, "0", b.text(`performance.getEntriesByType("resource").length`))

	open("--live", "-e", `use plane; points A B; draw(labels = {A -> "\"></script><img src=x>"})`, "-e", commandtest.Hostile)
	assert.Equal(t, "1 2", b.text(`document.querySelectorAll("script, img, a, b, i, u").length + " " + document.querySelectorAll("figure.live").length`))
	assert.Contains(t, b.text(`document.querySelector("figure").textContent`), `"></script><img src=x>`)

	open("-e", commandtest.Hostile)
	assert.True(t, strings.HasPrefix(b.text("document.title"), "</title><script>"))
	assert.Equal(t, "0", b.text(`document.querySelectorAll("script, img, a, b, i, u").length`))
}
