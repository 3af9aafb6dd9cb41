package core

import (
	"alg/lang"
)

// logged is a statement that has succeeded.
type logged struct {
	text   string
	file   string // for the import of a file, its absolute path
	writes []write
}

// write is a call that wrote a file without leave to replace one.
type write struct {
	file string // absolute
	call lang.Pos
}

type importState int

const (
	importing importState = iota + 1
	imported
	finished // it was run as a script, so the session has its statements
	failed
)

func (s importState) String() string {
	return [...]string{importing: "running", imported: "imported", failed: "not finished"}[s]
}
