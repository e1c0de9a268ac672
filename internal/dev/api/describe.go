package main

import (
	"fmt"
	"go/constant"
	"go/token"
	"go/types"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// describe writes a module's exported API as the source of one Go package, which any later Go can read.
// specs/target.Slice becomes Specs_target_Slice. A type that users can reach but not name, as one under
// internal/ is, gets an unexported name. apidiff then guards its fields and methods, and lets it move;
// in a package of its own it would look at nothing but its path.
func describe(dir string) (string, error) {
	all, err := load(dir, "./...")
	if err != nil {
		return "", err
	}
	d := description{own: map[string]*types.Package{}, declared: map[string]string{}, imports: map[string]bool{}}
	for _, p := range all {
		d.module, d.own[p.PkgPath] = p.Module.Path, p.Types
	}
	for path, p := range d.own {
		if !public(p) {
			continue
		}
		name := capital(d.flat(path))
		d.declared[name] = fmt.Sprintf("const %s = %q\n", name, path) // a package that exports nothing may still be imported
		for _, name := range p.Scope().Names() {
			if token.IsExported(name) {
				d.declare(p.Scope().Lookup(name))
			}
		}
	}
	var text strings.Builder
	text.WriteString("package api\n\n")
	for _, path := range slices.Sorted(maps.Keys(d.imports)) {
		fmt.Fprintf(&text, "import %s %q\n", d.flat(path), path)
	}
	for _, name := range slices.Sorted(maps.Keys(d.declared)) {
		text.WriteString(d.declared[name])
	}
	return text.String(), nil
}

type description struct {
	module   string
	own      map[string]*types.Package
	declared map[string]string
	imports  map[string]bool
}

func public(p *types.Package) bool {
	return p.Name() != "main" && !slices.Contains(strings.Split(p.Path(), "/"), "internal")
}

func capital(name string) string { return strings.ToUpper(name[:1]) + name[1:] }

var (
	punctuation = regexp.MustCompile(`\W`)
	unnamed     = regexp.MustCompile(`#\w+`) // the compiler's name for a result that has none
	reference   = regexp.MustCompile(`«([^»]*)»\.([\pL\pN_]+)`)
)

func (d description) flat(path string) string {
	return punctuation.ReplaceAllString(strings.TrimPrefix(path, d.module+"/"), "_")
}

// spell writes a type, and declares those that it names.
func (d description) spell(t types.Type) string {
	marked := types.TypeString(t, func(p *types.Package) string { return "«" + p.Path() + "»" })
	return reference.ReplaceAllStringFunc(marked, func(found string) string {
		parts := reference.FindStringSubmatch(found)
		path, name := parts[1], parts[2]
		if p := d.own[path]; p != nil {
			return d.declare(p.Scope().Lookup(name))
		}
		d.imports[path] = true
		return d.flat(path) + "." + name
	})
}

// declare adds an object once, and gives its name.
func (d description) declare(o types.Object) string {
	name := d.flat(o.Pkg().Path()) + "_" + o.Name()
	if o.Exported() && public(o.Pkg()) {
		name = capital(name)
	}
	if _, known := d.declared[name]; !known {
		d.declared[name] = "" // a type may name itself
		d.declared[name] = d.declaration(name, o)
	}
	return name
}

func (d description) declaration(name string, o types.Object) string {
	switch o := o.(type) {
	case *types.Const:
		value := o.Val().ExactString()
		if o.Val().Kind() == constant.Float {
			number, _ := constant.Float64Val(o.Val())
			value = fmt.Sprintf("%#g", number) // the exact form is a fraction, which would be read as a division
		}
		if kind := d.spell(o.Type()); !strings.HasPrefix(kind, "untyped ") {
			name += " " + kind
		}
		return fmt.Sprintf("const %s = %s\n", name, value)
	case *types.Var:
		return fmt.Sprintf("var %s %s\n", name, d.spell(o.Type()))
	case *types.Func:
		return fmt.Sprintf("func %s%s\n", name, d.signature(o))
	}
	named, defined := o.Type().(*types.Named)
	if !defined {
		return fmt.Sprintf("type %s = %s\n", d.spell(o.Type()), d.spell(types.Unalias(o.Type())))
	}
	var methods []string
	for m := range named.Methods() {
		if m.Exported() {
			methods = append(methods, fmt.Sprintf("func (%s) %s%s\n", d.spell(m.Signature().Recv().Type()), m.Name(), d.signature(m)))
		}
	}
	slices.Sort(methods)
	return fmt.Sprintf("type %s %s\n%s", d.spell(named), d.body(named.Underlying()), strings.Join(methods, ""))
}

func (d description) signature(f *types.Func) string {
	text := unnamed.ReplaceAllString(strings.TrimPrefix(d.spell(f.Type()), "func"), "_")
	if f.Signature().TypeParams().Len() > 0 {
		text += " {}" // a generic function must have a body
	}
	return text
}

// body leaves out what a struct hides, but for whether it can be compared.
func (d description) body(t types.Type) string {
	structure, ok := t.(*types.Struct)
	if !ok {
		return d.spell(t)
	}
	text := "struct {\n"
	for f := range structure.Fields() {
		if f.Embedded() {
			text += "\t" + d.spell(f.Type()) + "\n"
		} else if f.Exported() {
			text += "\t" + f.Name() + " " + d.spell(f.Type()) + "\n"
		}
	}
	if !types.Comparable(t) {
		text += "\t_ func()\n"
	}
	return text + "}"
}
