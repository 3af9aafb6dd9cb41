// Package examples holds the example scripts, and in the folder lessons the lessons.
package examples

import "embed"

// Files are the scripts.
//
//go:embed *.alg lessons/*.alg
var Files embed.FS
