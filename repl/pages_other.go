//go:build !linux

package repl

func preferHugePages(int64) {}
