package main

import "alg/repl"

func main() { repl.Serve(examples()) }
