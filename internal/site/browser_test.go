//go:build !js

package site_test

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/commandtest"
)

func TestMain(m *testing.M) { commandtest.Main(m) }

var screenshots = flag.String("screenshots", "", "a folder for pictures of the page and of a handout")

// tab is a page in Chromium.
type tab struct {
	t   *testing.T
	ctx context.Context
}

func needBrowser(t *testing.T) string {
	path, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("chromium is not installed")
	}
	return path
}

func startBrowser(t *testing.T) tab {
	path := needBrowser(t)
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU, chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	ctx, stopWaiting := context.WithTimeout(context.WithoutCancel(t.Context()), 5*time.Minute)
	ctx, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(func() { closeTab(); stopBrowser(); stopWaiting() })
	b := tab{t, ctx}
	b.do(chromedp.EmulateViewport(1280, 720))
	return b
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
	for deadline := time.Now().Add(30 * time.Second); ; time.Sleep(20 * time.Millisecond) {
		if holds, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool]("!!("+condition+")")); err == nil && holds {
			return
		}
		require.True(b.t, time.Now().Before(deadline), "never %s in\n%s", condition, b.text("document.body.innerText.replaceAll('\\n', ' ').slice(-1500) + [...document.querySelectorAll('textarea')].map(a => a.value)"))
	}
}

const (
	idle = `document.body.dataset.state == "idle"`
	// cells has those that are shown and can run, but for the empty one at the end.
	cells = `[...document.querySelectorAll(".cell:not([hidden], .prose-cell)")].filter(c => c.dataset.state)`
)

func (b tab) keys(keys string, options ...chromedp.KeyOption) {
	b.do(chromedp.KeyEvent(keys, options...))
}

// enter types into the last editor in view, and runs it.
func (b tab) enter(text string) {
	b.text(`[...document.querySelectorAll(".cell:not([hidden]) textarea")].at(-1).select()`)
	b.text(`[...document.querySelectorAll(".cell:not([hidden]) textarea")].at(-1).focus()`)
	b.text(fmt.Sprintf(`document.execCommand("insertText", false, %q)`, text))
	b.keys(kb.Enter)
}

func (b tab) click(selector string) { b.do(chromedp.Click(chromedp.CSS(selector))) }

// choose clicks an item of the menu File.
func (b tab) choose(action string) {
	b.click(`[popovertarget="menu"]`)
	b.click(fmt.Sprintf(`[data-action=%q]`, action))
}

// awaitValues waits until the cells end in these values, which are parted by bars.
func (b tab) awaitValues(values string) {
	b.t.Helper()
	b.await(fmt.Sprintf(`%s && ("|" + %s.map(c => [...c.querySelectorAll("[data-text]")].at(-1)?.dataset.text).join("|")).endsWith(%q)`, idle, cells, "|"+values))
}

func (b tab) awaitText(text string) {
	b.t.Helper()
	b.await(fmt.Sprintf(`%s && document.body.innerText.includes(%q)`, idle, text))
}

// downloaded returns the file that the page has just offered.
func (b tab) downloaded(name string) string {
	b.await(fmt.Sprintf(`document.querySelector("#status a").download == %q`, name))
	return b.text(`(r => (r.open("GET", document.querySelector("#status a").href, false), r.send(), r.responseText))(new XMLHttpRequest())`)
}

// spot returns the middle of an element of the last figure, in pixels of the window.
func (b tab) spot(selector string) (at complex128) {
	b.t.Helper()
	_, err := fmt.Sscan(b.text(fmt.Sprintf(`(r => "(" + (r.x + r.width/2) + "+" + (r.y + r.height/2) + "i)")([...document.querySelectorAll("figure")].at(-1).querySelector(%q).getBoundingClientRect())`, selector)), &at)
	require.NoError(b.t, err)
	return at
}

func (b tab) dot(name string) complex128 { return b.spot(fmt.Sprintf(`.dots [data-name=%q]`, name)) }

func (b tab) showFigure() {
	b.text(`[...document.querySelectorAll("figure")].at(-1).scrollIntoView({ block: "center" })`)
}

func (b tab) drag(from, by complex128) {
	left := chromedp.ButtonType(input.MouseButtonLeft)
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMousePressed, real(from), imag(from), left, chromedp.ClickCount(1)))
	for _, to := range []complex128{from + by/2, from + by} {
		b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, real(to), imag(to), left))
	}
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseReleased, real(from+by), imag(from+by), left, chromedp.ClickCount(1)))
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
