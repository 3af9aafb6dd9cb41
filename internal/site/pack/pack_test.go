//go:build !js

package pack_test

import (
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"alg/internal/commandtest"
	"alg/internal/gotool"
	"alg/internal/site/pack"
)

// program grows its stack, collects garbage and recovers, for which the runtime needs the tables that packing keeps.
const program = `package main
import "runtime"
func deep(n int, p *[]int) int {
	if n == 0 { runtime.GC(); return (*p)[len(*p)] }
	own := append(*p, n)
	return deep(n-1, &own) + 1
}
func main() {
	defer func() { println(recover().(error).Error(), 1.5) }()
	deep(500, new([]int))
}`

func TestThePagesScriptUnpacksAModuleThatRuns(t *testing.T) {
	commandtest.Slow(t)
	unpacker, err := os.ReadFile("../page/unpack.js")
	require.NoError(t, err)
	toolchain, err := gotool.Find(t.Context())
	require.NoError(t, err)
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("main.go", []byte(program), 0o600))
	build := exec.CommandContext(t.Context(), "go", "build", "-o", "main.wasm", "main.go")
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	require.NoError(t, build.Run())
	wasm, err := os.ReadFile("main.wasm")
	require.NoError(t, err)

	packed, unpacked, err := pack.Module(wasm)
	require.NoError(t, err)
	require.Less(t, len(packed), len(wasm)/4)
	require.NoError(t, os.WriteFile("packed", packed, 0o600))
	require.Equal(t, fmt.Sprintf("%x\nruntime error: index out of range [500] with length 500 1.5\n", sha256.Sum256(unpacked)),
		commandtest.Tool(t, fmt.Sprintf(`%s
			require(%q);
			unpack(require("fs").readFileSync("packed"), () => {}, decode).then(async (bytes) => {
				console.log(require("crypto").createHash("sha256").update(bytes).digest("hex"));
				const go = new Go();
				go.run((await WebAssembly.instantiate(bytes, go.importObject)).instance);
			});`, unpacker, filepath.Join(toolchain.Root, "lib/wasm/wasm_exec.js")), "node", "-"))

	for _, broken := range [][]byte{nil, []byte("no module at all"), wasm[:len(wasm)/2]} {
		_, _, err := pack.Module(broken)
		require.Error(t, err)
	}
}
