//go:build !js

package command

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"github.com/spf13/pflag"
)

// kernelFlags are those that alg jupyter install passes on to the kernel.
var kernelFlags = []string{"sandbox", "timeout", "memory", "threads", "depth", "trace"}

// installKernel writes the kernel spec, and returns its folder.
func (c *commandLine) installKernel() (string, error) {
	program, err := os.Executable()
	if err != nil {
		return "", err
	}
	data, err := jupyterData()
	if err != nil {
		return "", err
	}
	argv := []string{program, "--kernel", "{connection_file}"}
	c.Visit(func(f *pflag.Flag) {
		if slices.Contains(kernelFlags, f.Name) {
			argv = append(argv, "--"+f.Name+"="+f.Value.String())
		}
	})
	spec, _ := json.MarshalIndent(struct { // it holds only strings
		Argv      []string `json:"argv"`
		Name      string   `json:"display_name"`
		Language  string   `json:"language"`
		Interrupt string   `json:"interrupt_mode"`
	}{argv, "alg", "alg", "message"}, "", "  ")
	folder := filepath.Join(data, "kernels", "alg")
	if err = os.MkdirAll(folder, 0o777); err == nil {
		err = os.WriteFile(filepath.Join(folder, "kernel.json"), append(spec, '\n'), 0o666)
	}
	if err != nil {
		return "", fmt.Errorf("cannot write to %s: %w", folder, errors.Unwrap(err))
	}
	return folder, nil
}

// jupyterData returns the folder in which Jupyter looks for the user's own kernels.
func jupyterData() (string, error) {
	if folder := os.Getenv("JUPYTER_DATA_DIR"); folder != "" {
		return folder, nil
	}
	home, err := os.UserHomeDir()
	switch {
	case err != nil:
		return "", fmt.Errorf("%w; set JUPYTER_DATA_DIR", err)
	case runtime.GOOS == "darwin":
		return filepath.Join(home, "Library", "Jupyter"), nil
	case runtime.GOOS == "windows" && os.Getenv("APPDATA") != "":
		return filepath.Join(os.Getenv("APPDATA"), "jupyter"), nil
	case runtime.GOOS == "windows":
		return filepath.Join(home, ".jupyter", "data"), nil
	}
	return filepath.Join(cmp.Or(os.Getenv("XDG_DATA_HOME"), filepath.Join(home, ".local", "share")), "jupyter"), nil
}
