//go:build !js

package site_test

import (
	"context"
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/commandtest"
	"alg/internal/site"
)

func TestMain(m *testing.M) { commandtest.Main(m) }

var screenshots = flag.String("screenshots", "", "a folder for pictures of the page and of a handout")

// tab is a page in Chromium.
type tab struct {
	t   *testing.T
	ctx context.Context
}

func startBrowser(t *testing.T) tab {
	path, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("chromium is not installed")
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU, chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	ctx, stopWaiting := context.WithTimeout(context.WithoutCancel(t.Context()), 5*time.Minute)
	ctx, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(func() { closeTab(); stopBrowser(); stopWaiting() })
	return tab{t, ctx}
}

func (b tab) do(actions ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	require.NoError(b.t, chromedp.Do(b.ctx, actions...))
}

func (b tab) text(expression string) string {
	b.t.Helper()
	text, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+expression+")"))
	require.NoError(b.t, err)
	return text
}

func (b tab) await(condition string) {
	b.t.Helper()
	for deadline := time.Now().Add(40 * time.Second); ; time.Sleep(20 * time.Millisecond) {
		if holds, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool]("!!("+condition+")")); err == nil && holds {
			return
		}
		require.True(b.t, time.Now().Before(deadline), "never %s in\n%s", condition, b.text("document.body.textContent.slice(-1500)"))
	}
}

const (
	idle     = `document.body.dataset.state == "idle"`
	lastCell = `document.querySelector("#log").lastChild`
)

func (b tab) typeIn(keys string) {
	b.do(chromedp.Focus(chromedp.CSS("#input")), chromedp.KeyEvent(keys))
}

func (b tab) click(selector string) { b.do(chromedp.Click(chromedp.CSS(selector))) }

func (b tab) choose(selector string, place int) {
	b.text(fmt.Sprintf(`Object.assign(document.querySelector(%q), { selectedIndex: %d }).dispatchEvent(new Event("change"))`, selector, place))
}

func (b tab) awaitValue(text string) {
	b.t.Helper()
	b.await(fmt.Sprintf(`%s && [...%s.querySelectorAll("[data-text]")].at(-1).dataset.text == %q`, idle, lastCell, text))
}

func (b tab) awaitText(text string) {
	b.t.Helper()
	b.await(fmt.Sprintf(`%s && %s.innerText.includes(%q)`, idle, lastCell, text))
}

// fits checks that nothing is wider than a phone or a projector.
func (b tab) fits(name string) {
	for _, size := range [][2]int64{{375, 700}, {1280, 720}} {
		b.do(chromedp.EmulateViewport(size[0], size[1]))
		assert.Equal(b.t, "0", b.text(`[document.documentElement, document.querySelector("main")].filter(e => e.scrollWidth > e.clientWidth).length`), size)
		if *screenshots != "" {
			picture, err := chromedp.Run(b.ctx, chromedp.FullScreenshot(100))
			require.NoError(b.t, err)
			require.NoError(b.t, os.WriteFile(filepath.Join(*screenshots, fmt.Sprintf("%s-%d.png", name, size[0])), picture, 0o666))
		}
	}
}

func TestThePageInABrowser(t *testing.T) {
	commandtest.Slow(t)
	commandtest.Root(t)
	b := startBrowser(t)
	folder := t.TempDir()
	require.NoError(t, site.Build(t.Context(), filepath.Join(folder, "course")))
	server := httptest.NewServer(http.FileServer(http.Dir(folder)))
	defer server.Close()
	b.do(chromedp.Navigate(server.URL + "/course/"))
	b.await(idle)
	b.fits("welcome")

	b.typeIn("p = [146][235] + # <b>" + kb.Enter)
	b.await(`document.querySelector("#input").value.endsWith("\n")`)
	b.typeIn("0; trace straighte" + kb.Tab)
	b.await(`document.querySelector("#input").value.endsWith("straighten")`)
	b.typeIn("(p, method = young)" + kb.Enter)
	b.awaitValue("[135][246] - [125][346] - [123][456]")
	assert.Equal(t, "3", b.text(`document.querySelectorAll(".steps li").length`))
	b.typeIn(`expand(12 \wedge` + kb.Tab)
	b.await(`document.querySelector("#input").value == "expand(12 ∧"`)
	b.typeIn(" 34)" + kb.Enter)
	b.awaitValue("[134]2 - [234]1")
	b.fits("page")
	b.typeIn(kb.ArrowUp + " * 2" + kb.Enter)
	b.awaitValue("2[134]2 - 2[234]1")
	b.typeIn("f(n) = if n == 0 then 0 else 1 + f(n - 1); f(9000)" + kb.Enter)
	b.awaitValue("9000")

	// Stop keeps the bindings, both where the evaluator yields and where it must be ended.
	b.typeIn("straighten(([18][27][36][45])^30)" + kb.Enter)
	b.await(`document.querySelector("#status").textContent.includes(" s")`)
	b.click("#stop")
	b.awaitText(":1: interrupted")
	b.typeIn("3^(10^7) / 7^(10^6)" + kb.Enter)
	b.click("#stop")
	b.awaitText("interrupted")
	b.typeIn("2p" + kb.Enter)
	b.awaitValue("2[146][235]")

	b.typeIn("3p")
	b.do(chromedp.Reload())
	b.awaitValue("2[146][235]")
	b.click("#share")
	link := b.text(`document.querySelector("#link").href`)
	b.typeIn(kb.Enter)
	b.awaitValue("3[146][235]")

	b.typeIn(`points 1..3; draw("a.svg")` + kb.Enter)
	b.await(`document.querySelector("figure svg") && document.querySelector("a[download='a.svg']")`)
	b.choose("#lessons", 2)
	b.awaitText("Exercise")
	b.fits("lesson")
	b.typeIn("[13][24]" + kb.Enter)
	b.awaitText("Your answer minus")
	b.typeIn("[23][14]" + kb.Enter)
	b.awaitText("Right.")
	assert.Equal(t, "0", b.text(`performance.getEntriesByType("resource").filter(r => !r.name.startsWith(location.origin)).length`))

	other := startBrowser(t)
	other.do(chromedp.Navigate(link))
	other.awaitValue("3[146][235]")
	assert.NotContains(t, other.text("document.body.innerText"), "interrupted")
	other.choose("#examples", 1)
	other.awaitText("parabola")
}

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

	open("-e", commandtest.Hostile)
	assert.True(t, strings.HasPrefix(b.text("document.title"), "</title><script>"))
	assert.Equal(t, "0", b.text(`document.querySelectorAll("script, img, a, b, i, u").length`))
}
