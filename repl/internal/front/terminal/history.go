package terminal

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"alg/repl/internal/display"
)

// historyLimit is the number of lines that the arrow keys reach.
const historyLimit = 2000

// history is the file of typed lines, one to a line. It is only ever appended to, a whole line at a time, so several
// prompts can share it. The zero value keeps nothing.
type history struct {
	path string
	out  *display.Streams
}

// openHistory uses the file that ALG_HISTORY names, or none if that is empty, and otherwise ~/.alg_history.
func openHistory(out *display.Streams) history {
	path, set := os.LookupEnv("ALG_HISTORY")
	if home, err := os.UserHomeDir(); !set && err == nil {
		path = filepath.Join(home, ".alg_history")
	}
	return history{path, out}
}

// fail tells of the first fault, and gives up the file.
func (h *history) fail(err error) {
	h.out.Say("note: the history is not kept: " + err.Error() + "\n")
	h.path = ""
}

// lines returns the last lines of the file.
func (h *history) lines() []string {
	if h.path == "" {
		return nil
	}
	const tail = 4 << 20
	file, err := os.Open(h.path)
	if err != nil {
		if !errors.Is(err, fs.ErrNotExist) {
			h.fail(err)
		}
		return nil
	}
	defer file.Close()
	_, short := file.Seek(-tail, io.SeekEnd) // fails, and stays at the start, in a shorter file
	data, err := io.ReadAll(io.LimitReader(file, tail))
	if err != nil {
		h.fail(err)
	}
	lines := strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' })
	if short == nil && len(lines) > 0 {
		lines = lines[1:]
	}
	return lines[max(len(lines)-historyLimit, 0):]
}

func (h *history) add(line string) {
	if h.path == "" {
		return
	}
	file, err := os.OpenFile(h.path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err == nil {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() && info.Mode().Perm()&0o077 != 0 {
			_ = file.Chmod(info.Mode().Perm() & 0o700) // some file systems have no modes
		}
		_, err = file.WriteString(line + "\n")
		err = errors.Join(err, file.Close())
	}
	if err != nil {
		h.fail(err)
	}
}
