package core

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"

	"alg/lang"
)

// readSource reads a script, and returns with it a name that is the same for all paths to the file.
func readSource(path string) (source *lang.Source, key string, err error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, "", fileError("read", path, err)
	}
	defer file.Close()
	var data bytes.Buffer
	if info, err := file.Stat(); err == nil {
		data.Grow(int(min(max(info.Size(), 0), lang.MaxSource)) + bytes.MinRead)
	}
	if _, err = data.ReadFrom(io.LimitReader(file, lang.MaxSource+1)); err != nil {
		return nil, "", fileError("read", path, err)
	}
	if key, err = filepath.Abs(path); err != nil {
		return nil, "", fileError("read", path, err)
	}
	if target, err := filepath.EvalSymlinks(key); err == nil {
		key = target
	}
	source, err = lang.Decode(path, data.Bytes())
	return source, key, err
}

// fileError names the path that the user gave, in the place of the system call and its argument.
func fileError(verb, path string, err error) error {
	if inner := errors.Unwrap(err); inner != nil {
		err = inner
	}
	return fmt.Errorf("cannot %s %s: %w", verb, path, err)
}

func sandboxed(verb, path string) error {
	return fmt.Errorf("cannot %s %s: this script runs in a sandbox, without files", verb, path)
}

// WriteFile writes the whole content or nothing, and replaces a file only if the call has overwrite = true. A file of an earlier
// session that has this very content is left as it is, so that a script can run again.
func (c *Call) WriteFile(path, content string) error {
	overwrite, err := c.Flag("overwrite", false)
	if err != nil {
		return err
	}
	key, _ := filepath.Abs(path) // on a fault, writing fails too
	if c.Options.Sandbox || overwrite || c.written[key] > 0 || !hasContent(path, content) {
		if err := c.replaceFile(path, content, overwrite); err != nil {
			return err
		}
	}
	if c.written[key]++; c.Option("overwrite") == nil {
		c.writes = append(c.writes, write{key, c.Node.Pos})
	}
	return nil
}

func hasContent(path, content string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() != int64(len(content)) {
		return false
	}
	old, err := os.ReadFile(path)
	return err == nil && string(old) == content
}

func (c *Call) replaceFile(path, content string, overwrite bool) error {
	if d, ok := c.Out.(Depository); ok && c.Options.Sandbox {
		return d.Deposit(filepath.Base(path), content)
	} else if c.Options.Sandbox {
		return sandboxed("write", path)
	}
	target, mode, replacing := path, fs.FileMode(0o666), false
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	if info, err := os.Lstat(target); err == nil {
		if !info.Mode().IsRegular() {
			return fmt.Errorf("cannot write %s: it is not a regular file", path)
		}
		if err := c.replaceable(path, info); err != nil {
			return err
		}
		if !overwrite {
			return &Hinted{path + " exists", "add overwrite = true to replace it"}
		}
		mode, replacing = info.Mode().Perm(), true
	}
	temporary := filepath.Join(filepath.Dir(target), fmt.Sprintf(".alg-%016x.tmp", rand.Uint64()))
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return fileError("write", path, err)
	}
	if replacing {
		_ = file.Chmod(mode) // the umask may have narrowed it; some file systems have no modes
	}
	_, err = file.WriteString(content)
	for _, finish := range []func() error{file.Sync, file.Close} {
		if failed := finish(); err == nil {
			err = failed
		}
	}
	if err == nil {
		err = os.Rename(temporary, target)
	}
	if err != nil {
		return errors.Join(fileError("write", path, err), os.Remove(temporary))
	}
	return nil
}

// replaceable returns an error if the file is write-protected, or is a script of which the session does not hold all: one that is
// running or has failed, or one that a saved script would import.
func (t *Thread) replaceable(path string, info fs.FileInfo) error {
	if info.Mode().Perm()&0o200 == 0 {
		return fmt.Errorf("cannot write %s: it is write-protected", path)
	}
	for script, state := range t.imported {
		if filepath.IsAbs(script) && state != finished {
			if other, err := os.Stat(script); err == nil && os.SameFile(info, other) {
				return &Hinted{"cannot write " + path + ": it is a script that is " + state.String() + ", and would be lost", "choose another name"}
			}
		}
	}
	return nil
}
