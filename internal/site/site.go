// Package site builds the static files of alg's page for the browser.
package site

import (
	"context"
	"embed"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

//go:embed page
var page embed.FS

// Build writes the page into a folder. It needs the go command, and must run inside a clone.
func Build(ctx context.Context, folder string) error {
	folder, err := filepath.Abs(folder)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	places, err := exec.CommandContext(ctx, "go", "env", "GOROOT", "GOMOD").Output()
	if err != nil {
		return fmt.Errorf("go env: %w", err)
	}
	goroot, module, _ := strings.Cut(strings.TrimSpace(string(places)), "\n")
	goroot, module = strings.TrimSpace(goroot), filepath.Dir(module)
	compile := exec.CommandContext(ctx, "go", "build", "-trimpath", "-ldflags=-s -w", "-o", filepath.Join(folder, "alg.wasm"), ".")
	compile.Dir, compile.Env = module, append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if output, err := compile.CombinedOutput(); err != nil {
		return fmt.Errorf("go build: %w\n%s", err, output)
	}
	type file struct {
		from       fs.FS
		path, name string
	}
	files := []file{{os.DirFS(goroot), "lib/wasm/wasm_exec.js", "wasm_exec.js"}, {os.DirFS(module), "repl/internal/handout/style.css", "handout.css"}}
	own, _ := fs.Glob(page, "page/*") // the pattern is valid
	for _, path := range own {
		files = append(files, file{page, path, filepath.Base(path)})
	}
	for _, f := range files {
		data, err := fs.ReadFile(f.from, f.path)
		if err == nil {
			err = os.WriteFile(filepath.Join(folder, f.name), data, 0o666)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
