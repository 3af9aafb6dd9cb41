// Package repl starts the front ends of alg, which are the packages under internal/front: scripts, the prompt, handouts, the
// checking of answers, Jupyter and the browser.
package repl

import (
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
	Memory      int64 // in bytes; 0 is a share of what the machine and its limits allow
	Threads     int   // 0 is one for each processor
	Version     string
	Standalone  bool   // latex writes a whole document
	Live        bool   // html has a script, by which figures can be dragged
	Depth       int    // the levels of steps that are shown unfolded; 0 is all, or in HTML one
	Sandbox     bool   // scripts can neither read nor write files
	Tour        bool   // play Lesson, or if that is "" list the lessons
	Lesson      string // a name, a number or a file
	Answers     string // a folder of answers to Lesson, which are checked
	CSV         bool   // the marks of Answers are for a spreadsheet
	Kernel      string // the connection file with which to serve Jupyter
	Examples    fs.FS  // scripts, and lessons in the folder lessons

	Stdin          io.Reader
	Stdout, Stderr io.Writer
	Interrupts     <-chan os.Signal
}

// Formats returns the names of the output formats.
func Formats() []string { return []string{"text", "ascii", "latex", "json", "html"} }
