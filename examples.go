package main

import (
	"embed"
	"io/fs"
)

//go:embed examples/*.alg examples/lessons/*.alg
var embedded embed.FS

// examples returns the scripts, with the lessons in the folder lessons.
func examples() fs.FS {
	files, _ := fs.Sub(embedded, "examples") // the name is valid
	return files
}
