// Package release builds the archives in which alg is handed out.
package release

import (
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"alg/internal/gotool"
)

// Targets are the systems for which there are archives.
var Targets = []gotool.Target{
	{OS: "linux", Arch: "amd64"}, {OS: "linux", Arch: "arm64"}, {OS: "darwin", Arch: "amd64"},
	{OS: "darwin", Arch: "arm64"}, {OS: "windows", Arch: "amd64"}, {OS: "windows", Arch: "arm64"},
}

type builder struct {
	gotool.Toolchain
	name, scratch string
}

// Build writes an archive for each target into a folder, with their checksums, and tells log of each. It must run inside a clone.
func Build(ctx context.Context, folder, name string, targets []gotool.Target, log io.Writer) (err error) {
	b := builder{name: name}
	if b.Toolchain, err = gotool.Find(ctx); err != nil {
		return err
	}
	if name == "" {
		described, _ := exec.CommandContext(ctx, "git", "describe", "--tags", "--always", "--dirty").Output() // the check below asks for a name
		b.name = strings.TrimSpace(string(described))
	}
	if !regexp.MustCompile(`^[\w.+-]+$`).MatchString(b.name) {
		return fmt.Errorf("%q cannot name a release; give a name such as -version v1.0.0", b.name)
	}
	if b.scratch, err = os.MkdirTemp("", "alg-release"); err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	common, err := b.common(ctx)
	if err == nil {
		err = os.MkdirAll(folder, 0o777)
	}
	var sums []byte
	for i := 0; i < len(targets) && err == nil; i++ {
		var archive file
		if archive, err = b.archive(ctx, targets[i], common); err == nil {
			sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive.content), archive.name)
			err = os.WriteFile(filepath.Join(folder, archive.name), archive.content, 0o666)
			fmt.Fprintln(log, filepath.Join(folder, archive.name))
		}
	}
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, "SHA256SUMS"), sums, 0o666)
}

// binary builds alg, and returns its path.
func (b builder) binary(ctx context.Context, target gotool.Target) (string, error) {
	path := filepath.Join(b.scratch, target.OS+"-"+target.Arch, "alg")
	if target.OS == "windows" {
		path += ".exe"
	}
	return path, b.Build(ctx, target, path, b.name)
}

// common returns the files that all archives hold.
func (b builder) common(ctx context.Context) ([]file, error) {
	files, err := gather(b.Module, "README.md", "docs", "examples", "editors/vim")
	if err != nil {
		return nil, err
	}
	alg, err := b.binary(ctx, gotool.Host)
	if err != nil {
		return nil, err
	}
	for _, generated := range [][2]string{
		{"man/alg.1", "--man"}, {"completions/alg.bash", "--completion=bash"}, {"completions/_alg", "--completion=zsh"},
		{"completions/alg.fish", "--completion=fish"}, {"completions/alg.ps1", "--completion=powershell"},
	} {
		text, err := exec.CommandContext(ctx, alg, generated[1]).Output()
		if err != nil {
			return nil, fmt.Errorf("alg %s: %w", generated[1], err)
		}
		files = append(files, file{generated[0], text, 0o644})
	}
	vsix, err := extension(b.Module)
	return append(files, file{"editors/alg.vsix", vsix, 0o644}), err
}

func (b builder) archive(ctx context.Context, target gotool.Target, common []file) (archive file, err error) {
	path, err := b.binary(ctx, target)
	if err != nil {
		return archive, err
	}
	program, err := os.ReadFile(path)
	if err != nil {
		return archive, err
	}
	notices, err := b.Notices(ctx, target)
	if err != nil {
		return archive, err
	}
	files := slices.Concat([]file{{filepath.Base(path), program, 0o755}, {gotool.NoticesFile, notices, 0o644}}, common)
	folder := fmt.Sprintf("alg-%s-%s-%s", b.name, strings.Replace(target.OS, "darwin", "macos", 1), target.Arch)
	pack, ending := tarred, ".tar.gz"
	if target.OS == "windows" {
		pack, ending = zipped, ".zip"
	}
	content, err := pack(folder, files)
	return file{name: folder + ending, content: content}, err
}
