//go:build !js

// Command alg is an exact calculator for the algebra of geometric invariants. Run alg --help for its usage.
package main

import "alg/internal/command"

// release is set by the linker in an archive's binary.
var release string

func main() { command.Main(release) }
