package repl

import (
	"io/fs"

	"alg/repl/internal/front/browser"
)

// Serve answers the requests that the page's worker passes to algRequest. It never returns.
func Serve(examples fs.FS) { browser.Serve(examples) }
