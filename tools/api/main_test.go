package main

import (
	"os"
	"slices"
	"testing"
	"testing/fstest"
)

func module(t *testing.T, public, internal string) string {
	t.Helper()
	folder := t.TempDir()
	err := os.CopyFS(folder, fstest.MapFS{
		"go.mod":          {Data: []byte("module m\ngo 1.26\n")},
		"p/p.go":          {Data: []byte("package p\n" + public + "\nconst Zero Kind = 0\nfunc F(*T, I) {}")},
		"q/q.go":          {Data: []byte("package q\nimport \"m/p\"\nfunc G(p.T) {}")},
		"internal/c/c.go": {Data: []byte("package c\n" + internal)},
	})
	if err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestAliasesOfInternalTypesAreComparedByTheirMembers(t *testing.T) {
	released := module(t, "type Kind int; type I interface{ K() T }; type T struct{ X Kind }; func (T) M(I) {}", "func Gone() {}")
	const aliases = `import "m/internal/c"; type Kind = c.Kind; type I = c.I; type T = c.Other`
	const declared = "type Kind int; type I interface{ K() Other }; type Other struct{ X Kind }"
	for internal, want := range map[string][]string{
		declared + "; func (Other) M(I) {}": nil,
		declared:                            {"./p.T.M: removed"},
	} {
		changes, err := incompatible(released, module(t, aliases, internal))
		if err != nil || !slices.Equal(changes, want) {
			t.Errorf("%s: got %q and %v, want %q", internal, changes, err, want)
		}
	}
}
