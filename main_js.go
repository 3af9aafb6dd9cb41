package main

import (
	"alg/examples"
	"alg/repl"
)

func main() { repl.Serve(examples.Files) }
