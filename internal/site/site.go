// Package site builds the static files of alg's page for the browser.
package site

import (
	"bytes"
	"context"
	"crypto/sha256"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"

	"alg/internal/gotool"
	"alg/internal/site/pack"
)

//go:embed page
var page embed.FS

var target = gotool.Target{OS: "js", Arch: "wasm"}

// Inlining costs download, so it is turned off widely, but not where the inner loops are.
var (
	unhurried = []string{"alg/...", "github.com/...", "golang.org/...", "encoding/json", "regexp/...", "reflect", "time", "net/..."}
	hurried   = []string{"alg/algebra/number", "alg/algebra/steps", "alg/algebra/internal/...", "alg/algebra/bracket/internal/...", "alg/algebra/groebner/internal/..."}
)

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
	files, err := shell(toolchain)
	if err != nil {
		return err
	}
	if files[gotool.NoticesFile], err = toolchain.Notices(ctx, target); err != nil {
		return err
	}
	evaluator, size, err := buildEvaluator(ctx, toolchain, folder)
	if err != nil {
		return err
	}
	settings, _ := json.Marshal(struct { // it holds only strings and a number
		Evaluator string   `json:"evaluator"`
		Size      int64    `json:"size"`
		Files     []string `json:"files"` // those that are kept for use offline
	}{evaluator, size, slices.DeleteFunc(slices.Sorted(maps.Keys(files)), func(name string) bool { return name == gotool.NoticesFile })})
	for name, data := range files {
		if name == "worker.js" || name == "offline.js" {
			data = fmt.Appendf(nil, "const build = %s;\n%s", settings, data)
		}
		if err := os.WriteFile(filepath.Join(folder, name), data, 0o666); err != nil {
			return err
		}
	}
	return nil
}

// shell returns the files that are not built by the go command.
func shell(toolchain gotool.Toolchain) (files map[string][]byte, err error) {
	files = map[string][]byte{}
	join := func(name string, from fs.FS, pattern string) {
		paths, _ := fs.Glob(from, pattern) // the pattern is valid
		if len(paths) == 0 {
			err = errors.Join(err, fmt.Errorf("%s: %w", pattern, fs.ErrNotExist))
		}
		for _, path := range paths {
			data, fault := fs.ReadFile(from, path)
			files[name], err = append(files[name], data...), errors.Join(err, fault)
		}
	}
	module := os.DirFS(toolchain.Module)
	join("wasm_exec.js", os.DirFS(toolchain.Root), "lib/wasm/wasm_exec.js")
	join("handout.css", module, "repl/internal/handout/style.css")
	join("handout.css", module, "repl/internal/handout/live/style.css")
	join("figures.js", module, "repl/internal/handout/live/*.js")
	own, _ := fs.Glob(page, "page/*")
	for _, file := range own {
		join(path.Base(file), page, file)
	}
	if err == nil {
		files["manual.bin"], err = manual(module)
	}
	return files, err
}

// buildEvaluator writes it packed, under a name that tells its content, so that a browser can keep it for good.
func buildEvaluator(ctx context.Context, toolchain gotool.Toolchain, folder string) (name string, size int64, err error) {
	var flags []string
	for _, pattern := range unhurried {
		flags = append(flags, "-gcflags="+pattern+"=-l")
	}
	for _, pattern := range hurried { // the last pattern that matches counts
		flags = append(flags, "-gcflags="+pattern+"=")
	}
	plain := filepath.Join(folder, "alg.wasm")
	if err := toolchain.Build(ctx, target, plain, "", flags...); err != nil {
		return "", 0, err
	}
	wasm, err := os.ReadFile(plain)
	if err = errors.Join(err, os.Remove(plain)); err != nil {
		return "", 0, err
	}
	unpacker, _ := page.ReadFile("page/unpack.js") // it is embedded
	name = fmt.Sprintf("alg-%.8x.bin", sha256.Sum256(bytes.Join([][]byte{wasm, unpacker}, nil)))
	if info, err := os.Stat(filepath.Join(folder, name)); err == nil {
		return name, info.Size(), nil
	}
	packed, _, err := pack.Module(wasm)
	earlier, _ := fs.Glob(os.DirFS(folder), "alg-????????????????.bin")
	for _, old := range earlier {
		err = errors.Join(err, os.Remove(filepath.Join(folder, old)))
	}
	if err == nil { // the name is taken only by a whole file
		err = os.WriteFile(plain, packed, 0o666)
	}
	if err == nil {
		err = os.Rename(plain, filepath.Join(folder, name))
	}
	return name, int64(len(packed)), err
}
