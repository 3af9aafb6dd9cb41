//go:build !linux && !js

package repl

func preferHugePages(int64) {}
