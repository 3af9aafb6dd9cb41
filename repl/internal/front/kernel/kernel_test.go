//go:build !js

package kernel_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/commandtest"
)

func TestMain(m *testing.M) { commandtest.Main(m) }

func TestWithJupytersOwnClient(t *testing.T) {
	const python = "/usr/bin/python3" // the one for which the system's packages are installed
	if exec.CommandContext(t.Context(), python, "-c", "import jupyter_client, nbformat").Run() != nil {
		t.Skip("python3-jupyter-client and python3-nbformat are not installed")
	}
	data := filepath.Join(t.TempDir(), "my data")
	t.Setenv("JUPYTER_DATA_DIR", data)
	t.Setenv("JUPYTER_RUNTIME_DIR", t.TempDir())
	assert.Contains(t, commandtest.Tool(t, "", "alg", "jupyter", "install", "--sandbox"), filepath.Join(data, "kernels", "alg"))
	assert.Contains(t, commandtest.Tool(t, "", python, "testdata/client.py", "../../../../examples/pappus.ipynb"), "\nOK")
}

func TestABadConnectionFile(t *testing.T) {
	t.Chdir(t.TempDir())
	const ports = `"ip": "127.0.0.1", "shell_port": 1, "control_port": 2, "iopub_port": 3, "stdin_port": 4, "hb_port": 5`
	for content, want := range map[string]string{"{}": "is no connection file", "[": "is no connection file", `{"signature_scheme": "rot13", ` + ports + "}": "not rot13"} {
		require.NoError(t, os.WriteFile("c.json", []byte(content), 0o600))
		status, output := commandtest.Run("", "--kernel", "c.json")
		assert.Equal(t, 1, status)
		assert.Contains(t, output, want)
	}
}
