// Package site builds the static files of alg's page for the browser.
package site

import (
	"context"
	"embed"
	"io/fs"
	"os"
	"path/filepath"

	"alg/internal/gotool"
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
	toolchain, err := gotool.Find(ctx)
	if err != nil {
		return err
	}
	target := gotool.Target{OS: "js", Arch: "wasm"}
	if err := toolchain.Build(ctx, target, filepath.Join(folder, "alg.wasm"), ""); err != nil {
		return err
	}
	notices, err := toolchain.Notices(ctx, target)
	if err == nil {
		err = os.WriteFile(filepath.Join(folder, gotool.NoticesFile), notices, 0o666)
	}
	if err != nil {
		return err
	}
	type file struct {
		from       fs.FS
		path, name string
	}
	files := []file{{os.DirFS(toolchain.Root), "lib/wasm/wasm_exec.js", "wasm_exec.js"}, {os.DirFS(toolchain.Module), "repl/internal/handout/style.css", "handout.css"}}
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
