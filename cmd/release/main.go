// Command release builds the archives of alg for Linux, macOS and Windows, and its extension for VS Code.
package main

import (
	"context"
	"flag"
	"log"
	"os"

	"alg/internal/release"
)

func main() {
	folder := flag.String("o", "dist", "the `folder` to write")
	name := flag.String("version", "", "the `name` of the release (default what git describe says)")
	flag.Parse()
	log.SetFlags(0)
	if err := release.Build(context.Background(), *folder, *name, release.Targets, os.Stdout); err != nil {
		log.Fatal(err)
	}
}
