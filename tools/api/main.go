// Command api lists the incompatible changes between the Go APIs of two copies of a module, and fails if there are any.
//
//	api OLD NEW
//
// It is apidiff, except that a type may become an alias of an internal one, whose fields and methods are then compared.
package main

import (
	"errors"
	"fmt"
	"go/types"
	"log"
	"os"
	"slices"
	"strings"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 {
		log.Fatal("usage: api OLD NEW")
	}
	changes, err := incompatible(os.Args[1], os.Args[2])
	if err != nil {
		log.Fatal(err)
	}
	if len(changes) > 0 {
		log.Fatalf("incompatible changes of the API:\n%s", strings.Join(changes, "\n"))
	}
}

func incompatible(oldFolder, newFolder string) ([]string, error) {
	released, err := load(oldFolder)
	if err != nil {
		return nil, err
	}
	current, err := load(newFolder)
	if err != nil {
		return nil, err
	}
	for _, old := range released.Packages {
		if i := slices.IndexFunc(current.Packages, func(p *types.Package) bool { return p.Path() == old.Path() }); i >= 0 {
			adoptAliases(old, current.Packages[i])
		}
	}
	var changes []string
	for _, change := range apidiff.ModuleChanges(released, current).Changes {
		if !change.Compatible {
			changes = append(changes, change.Message)
		}
	}
	slices.Sort(changes)
	return changes, nil
}

func isInternal(path string) bool { return slices.Contains(strings.Split(path, "/"), "internal") }

// load returns the packages of a module that others can import.
func load(folder string) (*apidiff.Module, error) {
	config := &packages.Config{Dir: folder, Mode: packages.NeedName | packages.NeedTypes | packages.NeedImports | packages.NeedModule}
	loaded, err := packages.Load(config, "./...")
	if err != nil {
		return nil, err
	}
	module := &apidiff.Module{}
	for _, p := range loaded {
		if len(p.Errors) > 0 {
			return nil, fmt.Errorf("%s: %w", folder, p.Errors[0])
		}
		if p.Name != "main" && !isInternal(p.PkgPath) {
			module.Path, module.Packages = p.Module.Path, append(module.Packages, p.Types)
		}
	}
	if len(module.Packages) == 0 {
		return nil, errors.New(folder + " has no package to import")
	}
	return module, nil
}

// adoptAliases makes each internal type that stands, by an alias, for a type of old look as if current declared it.
func adoptAliases(old, current *types.Package) {
	for _, name := range old.Scope().Names() {
		before, wasType := old.Scope().Lookup(name).(*types.TypeName)
		alias, isType := current.Scope().Lookup(name).(*types.TypeName)
		if !wasType || !isType || before.IsAlias() || !alias.IsAlias() {
			continue
		}
		if named, ok := types.Unalias(alias.Type()).(*types.Named); ok && named.Obj().Pkg() != nil && isInternal(named.Obj().Pkg().Path()) {
			*named.Obj() = *types.NewTypeName(alias.Pos(), current, name, named.Origin())
		}
	}
}
