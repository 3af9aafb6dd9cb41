// Package gotool builds alg with the go command, and collects the licences of what goes into it.
package gotool

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

// Target is a system and a processor, as Go names them.
type Target struct{ OS, Arch string }

// Host is the target of this computer.
var Host = Target{runtime.GOOS, runtime.GOARCH}

// Toolchain is the go command, inside a clone.
type Toolchain struct {
	Root, Module string // the folders of Go and of the clone
}

// Find looks for the clone around the current folder.
func Find(ctx context.Context) (t Toolchain, err error) {
	places, err := t.run(ctx, Host, "env", "GOROOT", "GOMOD")
	root, module, _ := strings.Cut(places, "\n")
	if module = strings.TrimSpace(module); err == nil && filepath.Base(module) != "go.mod" {
		err = fmt.Errorf("this command must run in a clone of alg: %w", os.ErrNotExist)
	}
	return Toolchain{strings.TrimSpace(root), filepath.Dir(module)}, err
}

func (t Toolchain) run(ctx context.Context, target Target, args ...string) (string, error) {
	var complaints bytes.Buffer
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir, cmd.Stderr, cmd.Env = t.Module, &complaints, append(os.Environ(), "GOOS="+target.OS, "GOARCH="+target.Arch, "CGO_ENABLED=0")
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, &complaints)
	}
	return string(out), nil
}

// Build writes the binary to an absolute path, under the name of a release if that is not "". The flags go to the go command.
func (t Toolchain) Build(ctx context.Context, target Target, path, release string, flags ...string) error {
	// The commit is recorded wherever git can tell it, whatever GOFLAGS says.
	inGit := exec.CommandContext(ctx, "git", "-C", t.Module, "rev-parse", "HEAD").Run() == nil
	own := []string{"build", fmt.Sprint("-buildvcs=", inGit), "-trimpath", "-ldflags=-s -w -X main.release=" + release, "-o", path}
	_, err := t.run(ctx, target, slices.Concat(own, flags, []string{"."})...)
	return err
}

// NoticesFile is the name under which the notices go with a binary.
const NoticesFile = "THIRD-PARTY-NOTICES.txt"

var licenceFile = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)`)

// Notices returns the licences of Go and of each module in the binary. A module without one is an error.
func (t Toolchain) Notices(ctx context.Context, target Target) ([]byte, error) {
	list, err := t.run(ctx, target, "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}", ".")
	if err != nil {
		return nil, err
	}
	goLicence := t.Root
	if _, err := os.Stat(filepath.Join(t.Root, "LICENSE")); err != nil { // Homebrew keeps it one level up
		goLicence = filepath.Dir(t.Root)
	}
	modules := slices.Compact(slices.Sorted(strings.Lines(list)))
	notices := []byte("alg contains the following software, under the licences that follow each name.\n")
	for _, line := range append([]string{"The Go runtime and standard library\t" + goLicence}, modules...) {
		name, folder, found := strings.Cut(strings.TrimSpace(line), "\t")
		if !found {
			continue
		}
		files, err := os.ReadDir(folder)
		if files = slices.DeleteFunc(files, func(f os.DirEntry) bool { return f.IsDir() || !licenceFile.MatchString(f.Name()) }); err != nil || len(files) == 0 {
			return nil, fmt.Errorf("%s has no licence file in %s", name, folder)
		}
		notices = fmt.Appendf(notices, "\n%s\n%s\n%[1]s\n", strings.Repeat("=", 80), name)
		for _, f := range files {
			text, err := os.ReadFile(filepath.Join(folder, f.Name()))
			if err != nil {
				return nil, err
			}
			notices = append(append(notices, '\n'), text...)
		}
	}
	return notices, nil
}
