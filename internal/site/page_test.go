//go:build !js

package site_test

import (
	"encoding/json"
	"fmt"
	"math/cmplx"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/commandtest"
	"alg/internal/site"
)

// host serves the page below /course/ as a static host does that does not compress.
type host struct {
	*httptest.Server
	folder string
	down   atomic.Bool
}

func (h *host) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if h.down.Load() {
		panic(http.ErrAbortHandler)
	}
	w.Header().Set("Cache-Control", "no-store")
	http.StripPrefix("/course", http.FileServer(http.Dir(h.folder))).ServeHTTP(w, r)
}

// visit opens the page in a browser that has never seen it.
func (h *host) visit(t *testing.T, fragment string) tab {
	b := startBrowser(t)
	b.do(chromedp.Navigate(h.URL + "/course/" + fragment))
	b.await(idle + ` && document.querySelector("#loading").hidden`)
	return b
}

func TestThePageInABrowser(t *testing.T) {
	commandtest.Slow(t)
	commandtest.Root(t)
	needBrowser(t)
	h := &host{folder: t.TempDir()}
	require.NoError(t, site.Build(t.Context(), h.folder))
	h.Server = httptest.NewServer(h)
	defer h.Close()
	t.Run("size", h.isSmall)
	t.Run("cells", h.editsCells)
	t.Run("stopping", h.stops)
	t.Run("lesson", h.loadsALesson)
	t.Run("figures", h.dragsPoints)
	t.Run("released", h.opensReleasedWork)
	t.Run("offline", h.worksOffline)
}

func (h *host) isSmall(t *testing.T) {
	files, err := os.ReadDir(h.folder)
	require.NoError(t, err)
	var total int64
	for _, file := range files {
		info, err := file.Info()
		require.NoError(t, err)
		total += info.Size()
	}
	t.Logf("the page has %d bytes", total)
	require.LessOrEqual(t, total, int64(3_000_000))
}

func (h *host) editsCells(t *testing.T) {
	b := h.visit(t, "")
	b.fits("welcome")
	b.text(`document.querySelector("textarea").focus()`)
	b.keys("x = 2" + kb.Enter + "p = x [146][235] + # <b>" + kb.Enter + "0" + kb.Enter)
	b.await(idle)
	b.keys("trace straighte" + kb.Tab)
	b.await(`document.activeElement.value.endsWith("straighten")`)
	b.keys("(p/2, method = young)" + kb.Enter)
	b.awaitValues("||[135][246] - [125][346] - [123][456]")
	b.fits("trace")
	b.keys(`x * expand(12 \wedge` + kb.Tab)
	b.await(`document.activeElement.value.endsWith("12 ∧")`)
	b.keys(" 34) + nosuch(1)" + kb.Enter)
	b.await(idle + ` && document.querySelector(".chosen mark").textContent == "nosuch" && document.activeElement.ariaInvalid == "true"`)
	b.keys(kb.End + strings.Repeat(kb.Backspace, len(" + nosuch(1)")) + kb.Enter)
	b.awaitValues("2[134]2 - 2[234]1")
	assert.Equal(t, "2[134]2 - 2[234]1", b.text(`document.querySelector("#spoken").textContent`))

	// The first cell is reached by the keyboard, and those below follow its change.
	b.keys(strings.Repeat(kb.ArrowUp, 4) + kb.Backspace + "4" + kb.Enter)
	b.awaitValues("2[135][246] - 2[125][346] - 2[123][456]|4[134]2 - 4[234]1")
	b.keys(kb.Enter, chromedp.KeyModifiers(chromedp.ModifierAlt, chromedp.ModifierShift))
	b.keys("## Mine" + kb.Enter + "A **bold** $[12]$ <i>" + kb.Escape)
	b.await(`document.title == "Mine – alg" && document.querySelector(".view strong") && document.querySelector(".view math") && !document.querySelector(".view i")`)
	b.keys(kb.ArrowUp)
	b.click(`[data-action="remove"]`)
	b.await(idle + ` && document.querySelector(".fault")`)
	b.click("#status button")
	b.awaitValues("4[134]2 - 4[234]1")

	b.choose("save")
	status, output := commandtest.Run(b.downloaded("mine.alg"))
	assert.Zero(t, status)
	assert.True(t, strings.HasSuffix(output, "4[134]2 - 4[234]1\n"), output)
	b.click(`[data-action="share"]`)
	b.await(`document.querySelector("#link")`)
	b.text(`document.querySelector(".cell").classList.add("before")`) // the link gives the same values, and takes the focus when it has opened
	b.do(chromedp.Navigate(b.text(`document.querySelector("#link").href`)))
	b.await(`!document.querySelector(".cell.before") && document.activeElement.id == "sheet"`)
	b.awaitValues("4[134]2 - 4[234]1")

	b.keys(kb.F1 + "plucker relation")
	b.await(`document.querySelector(".hit span")?.textContent.includes("Plücker")`)
	b.click(".hit")
	b.await(`document.querySelector("#reading .found")`)
	b.fits("manual")
	assert.Equal(t, "0", b.text(`performance.getEntriesByType("resource").filter(r => !r.name.includes(location.origin)).length`))
}

// Stop keeps the bindings, both where the evaluator yields and where it must be ended.
func (h *host) stops(t *testing.T) {
	b := h.visit(t, "")
	b.enter("f(n) = if n == 0 then 0 else 1 + f(n - 1); f(9000)")
	b.awaitValues("9000")
	b.enter("k = 1")
	b.enter("2k")
	b.awaitValues("2")
	b.keys(kb.ArrowUp + kb.ArrowUp)
	b.text(`document.execCommand("insertText", false, "0\nstraighten(([18][27][36][45])^30)")`)
	b.keys(kb.Enter)
	b.await(`document.querySelector("#progress").textContent.includes(" s")`)
	b.click("#stop")
	b.awaitText("interrupted")
	b.click(`[data-state="stale"] .remark button`)
	b.awaitValues("20")
	b.enter("3^(10^7) / 7^(10^6)")
	b.keys(kb.Escape)
	b.await(idle)
	b.enter(strings.Repeat("f((", 50) + "k" + strings.Repeat("))", 50))
	b.awaitValues("10")
	b.enter(strings.Repeat("(", 300) + "k" + strings.Repeat(")", 300))
	b.awaitText("the nesting is over the page's limit")
	b.enter("3k")
	b.awaitValues("30")
	b.do(chromedp.Reload())
	b.awaitValues("30")
}

const ownLesson = `## Signs

p = [21]

# Exercise. Write p with its points in order.
# Hint: A swap changes the sign.
answer = -[12]

# The secret is out.

# Exercise. What is p + p?
answer = 2p
`

func (h *host) loadsALesson(t *testing.T) {
	b := h.visit(t, "")
	drop := func(name, content string) {
		b.text(fmt.Sprintf(`(d => (d.items.add(new File([%q], %q)), document.body.dispatchEvent(new DragEvent("drop", { dataTransfer: d, bubbles: true }))))(new DataTransfer())`, content, name))
	}
	drop("photo.png", "PNG\x00\x01")
	b.awaitText("photo.png is not text")
	drop("signs.alg", ownLesson+strings.Repeat("# A long lesson goes into its link deflated.\n", 50))
	b.awaitText("Write p with")
	assert.NotRegexp(t, "secret|answer =|swap", b.text("document.body.innerText"))
	b.enter("[12]")
	b.awaitText("Your answer minus")
	b.fits("lesson")
	b.enter("q = [12]; -q")
	b.awaitText("The secret is out")
	b.do(chromedp.Reload())
	b.awaitText("solved 1 of 2")
	b.choose("answers")
	assert.Equal(t, "# Exercise 1\nq = [12]; answer = -q\n\n", b.downloaded("signs-answers.alg"))
	b.choose("html")
	assert.Contains(t, b.downloaded("signs.html"), "<title>Signs</title>")

	b.click(`[data-action="share"]`)
	b.await(`document.querySelector("#link")`)
	fragment := b.text(`document.querySelector("#link").hash`)
	assert.Less(t, len(fragment), 500)
	student := h.visit(t, fragment)
	student.awaitText("solved 0 of 2")
	student.do(chromedp.Navigate(h.URL + "/course/" + fragment[:100]))
	student.awaitText("This link is damaged")
	student.click(`[popovertarget="library"]`)
	student.click(`#lessons a`)
	student.awaitText("Exercise")
}

// offLine returns how many pixels p is from the line ab.
func offLine(p, a, b complex128) float64 { return imag((p-a)/(b-a)) * cmplx.Abs(b-a) }

func (b tab) dragsSimson() {
	b.showFigure()
	p, d := b.dot("P"), b.dot("D")
	b.drag(b.dot("C"), 12-9i)
	c := b.dot("C")
	b.drag(b.dot("P"), 25+30i)
	assert.Greater(b.t, min(cmplx.Abs(b.dot("P")-p), cmplx.Abs(b.dot("D")-d)), 2.0)
	assert.InDelta(b.t, 0, cmplx.Abs(b.dot("C")-c), 0.1)
	crossRatio := (b.dot("A") - c) * (b.dot("B") - b.dot("P")) / ((b.dot("B") - c) * (b.dot("A") - b.dot("P")))
	assert.InDelta(b.t, 0, imag(crossRatio)/cmplx.Abs(crossRatio), 0.005, "P has left the circle")
	assert.InDelta(b.t, 0, offLine(b.dot("D"), b.dot("E"), b.dot("F")), 0.5)
	b.text(`document.querySelector(".step").focus()`)
	b.keys(kb.ArrowDown)
	assert.Equal(b.t, "B,D,F,P", b.text(`[...document.querySelectorAll("circle.lit")].map(c => c.dataset.name).sort()`))
}

func (h *host) dragsPoints(t *testing.T) {
	b := h.visit(t, "")
	b.enter("import theorems; draw(simson)")
	b.enter("simson")
	b.await(idle + ` && document.querySelector(".step")`)
	b.dragsSimson()
	b.fits("figure")
	b.keys(kb.Escape)

	b.enter(`draw(pappus, labels = {1 -> "one"}); 7`)
	b.awaitValues("7")
	b.showFigure()
	goal := b.dot("1") + 20 + 30i
	b.drag(b.dot("1"), 20+30i)
	b.drag(b.dot("6"), -25-40i)
	b.keys(kb.ArrowLeft)
	assert.InDelta(t, 0, cmplx.Abs(b.dot("1")-goal), 1)
	assert.InDelta(t, 0, offLine(b.dot("6"), b.dot("4"), b.dot("5")), 0.5)
	assert.InDelta(t, 0, offLine(b.dot("8"), b.dot("7"), b.dot("9")), 0.5)
	shape := func() complex128 {
		return (b.dot("8") - b.dot("1")) / (b.dot("6") - b.dot("1")) * (b.dot("3") - b.dot("4")) / (b.dot("2") - b.dot("4"))
	}
	dragged := shape()
	b.text(`[...document.querySelectorAll("figcaption button")].at(-1).click()`)
	b.await(idle + ` && /^draw\(pappus, labels = {1 -> "one"}, at = {1 -> .*}\); 7$/.test(` + cells + `.at(-1).querySelector("textarea").value)`)
	assert.InDelta(t, 0, cmplx.Abs(shape()-dragged), 0.01)

	b.enter("use projective(3); points A B P Q R; point X = AB ∧ PQR; draw(); 8")
	b.awaitValues("8")
	b.showFigure()
	before := b.dot("A")
	b.drag(b.spot("svg")-200-200i, 90+20i)
	assert.Greater(t, cmplx.Abs(b.dot("A")-before), 5.0)
	assert.InDelta(t, 0, offLine(b.dot("X"), b.dot("A"), b.dot("B")), 0.5)

	b.enter("draw(R_{abcd} R^{acbd}); 9")
	b.awaitValues("9")
	assert.Equal(t, "1", b.text(`document.querySelectorAll("figure:not(.live) svg").length`))
}

// The file has what the page of the first release stored, and a link that it gave.
func (h *host) opensReleasedWork(t *testing.T) {
	var released struct {
		Link    string
		Storage map[string]string
	}
	data, err := os.ReadFile("internal/site/testdata/released.json")
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(data, &released))
	b := h.visit(t, released.Link)
	b.awaitValues("2[146][235]")
	for key, value := range released.Storage {
		b.text(fmt.Sprintf("localStorage.setItem(%q, %q)", key, value))
	}
	const inputs = `[...document.querySelectorAll(".cell:not([hidden], .prose-cell) textarea")].map(a => a.value).join("|")`
	b.text(`location.hash = ""`)
	b.awaitValues("2[146][235]|||7[146][235]")
	b.await(inputs + `.endsWith("|tour straightening|r = 7\nstraighten(([18][27][36][45])^30)|r p|3p")`)
	b.click(".output a")
	b.awaitText("solved 1 of")
	assert.Contains(t, b.text(inputs), "q = [23]\nq [14]")
	b.text(`location.hash = "#script=tour%20proofs"`)
	b.awaitText("Desargues")
	b.await(inputs + `.endsWith("|BC ∧")`)
	b.awaitText("solved 1 of")
}

// worksOffline also logs the times that the manual gives.
func (h *host) worksOffline(t *testing.T) {
	b := startBrowser(t)
	timed := func(what string, work func()) {
		start := time.Now()
		work()
		t.Logf("%s: %v", what, time.Since(start).Round(time.Millisecond))
	}
	const script, result = "straighten([14][23])", "[13][24] - [12][34]"
	timed("the first result of the first visit", func() {
		b.do(chromedp.Navigate(h.URL + "/course/#script=" + script))
		b.awaitValues(result)
	})
	b.await(`navigator.serviceWorker.controller`)
	b.await(`(caches.keys().then(async (names) => (window.kept = (await (await caches.open(names.find((name) => name.includes("evaluator")))).keys()).length)), window.kept)`)
	h.down.Store(true)
	defer h.down.Store(false)
	b.text(`window.earlier = true`)
	timed("the first result of a later visit", func() {
		b.do(chromedp.Reload())
		b.await("!window.earlier")
		b.awaitValues(result)
	})
	for i, theorem := range []string{"pappus", "simson", "moebius"} {
		timed("proving and drawing "+theorem, func() {
			b.enter("import theorems; draw(" + theorem + ")")
			b.await(fmt.Sprintf(`document.querySelectorAll("figure.live").length == %d`, i+1))
		})
	}
	b.keys(kb.F1)
	b.await(`document.querySelector(".hit")`)
}
