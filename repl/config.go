// Package repl holds the front ends of alg: the script runner, the prompt, the lessons, handouts and the browser's console.
package repl

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"time"
)

// The exit statuses.
const (
	StatusOK          = 0
	StatusError       = 1
	StatusUsage       = 2
	StatusInterrupted = 130
)

// Config says what to run and how.
type Config struct {
	Files       []string // "-" is standard input
	Texts       []string // run after the files
	Interactive bool     // enter the prompt afterwards
	Trace       bool
	Format      string // one of Formats
	Color       string // auto, always or never
	Timeout     time.Duration
	Memory      int64 // in bytes; 0 is half the machine's
	Threads     int   // 0 is one for each processor
	Version     string
	Standalone  bool   // latex writes a whole document
	Depth       int    // the levels of steps that are shown unfolded; 0 is all, or in HTML one
	Sandbox     bool   // scripts can neither read nor write files
	Tour        bool   // play Lesson, or if that is "" list the lessons
	Lesson      string // a name, a number or a file
	Examples    fs.FS  // scripts, and lessons in the folder lessons

	Stdin          io.Reader
	Stdout, Stderr io.Writer
	Interrupts     <-chan os.Signal
}

var errInterrupted = errors.New("interrupted")

// shownTerms is about the most terms in a result at a prompt.
const shownTerms = 60
