package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"strings"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
)

// source is what describe wrote.
type source struct{ name, text string }

// incompatible lists the changes that could break a user.
func incompatible(dir string, released, present source) (changes []string, err error) {
	before, errBefore := released.check(dir)
	after, errAfter := present.check(dir)
	if err := errors.Join(errBefore, errAfter); err != nil {
		return nil, err
	}
	for _, change := range apidiff.Changes(before, after).Changes {
		if !change.Compatible {
			changes = append(changes, change.Message)
		}
	}
	return changes, nil
}

func (s source) check(dir string) (*types.Package, error) {
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, s.name, s.text, 0)
	if err != nil {
		return nil, err
	}
	paths := []string{"errors"} // no pattern at all would mean the folder's own package
	for _, spec := range file.Imports {
		paths = append(paths, strings.Trim(spec.Path.Value, `"`))
	}
	imported, err := load(dir, paths...)
	if err != nil {
		return nil, err
	}
	config := types.Config{Importer: imported, IgnoreFuncBodies: true}
	return config.Check("api", positions, []*ast.File{file}, nil)
}

type loaded []*packages.Package

func load(dir string, patterns ...string) (loaded, error) {
	all, err := packages.Load(&packages.Config{Dir: dir, Mode: packages.NeedName | packages.NeedTypes | packages.NeedModule}, patterns...)
	for _, p := range all {
		if len(p.Errors) > 0 {
			return nil, p.Errors[0]
		}
	}
	return all, err
}

func (l loaded) Import(path string) (*types.Package, error) {
	for _, p := range l {
		if p.PkgPath == path {
			return p.Types, nil
		}
	}
	return nil, fmt.Errorf("%s is not loaded", path)
}
