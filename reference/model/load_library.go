package model

import (
	"errors"
	"slices"
	"strings"
)

// errReported stands for a failure whose cause has its own diagnostic.
var errReported = errors.New("already reported")

// typeTables holds the libraries. Declarations are resolved on first use, so their order is free.
type typeTables struct {
	all        []*library
	libraries  table[*library]
	missing    map[string]bool // libraries that a <use> has been reported for
	predefined map[string]*Type
	labels     map[*Type]map[string]Value
	extents    map[*Type]extent
	resolving  []*declaration

	// These are made on first use.
	assemblyProperties map[string]bool // of all composites
	owners             map[string][]*library
}

// declaring lists the libraries that declare a name.
func (t *typeTables) declaring(name string) []*library {
	if t.owners == nil {
		t.owners = map[string][]*library{}
		for _, lib := range t.all {
			for _, d := range lib.order {
				t.owners[d.name] = append(t.owners[d.name], lib)
			}
		}
	}
	return t.owners[name]
}

type library struct {
	*Library
	scope        scope
	declarations table[*declaration]
	order        []*declaration
	dependencies []dependency
	inTypeCycle  bool
}

// declaration is a type or a constant. Both results are nil when it is in error.
type declaration struct {
	at            node
	name          string
	library       *library
	index         int // in its file
	started, done bool
	typ           *Type
	constant      *Constant
}

func libraryName(name string) string { return strings.ReplaceAll(name, "__", ".") }

func (l *loader) loadLibraries() {
	l.types = typeTables{
		missing: map[string]bool{}, predefined: map[string]*Type{},
		labels: map[*Type]map[string]Value{}, extents: map[*Type]extent{},
	}
	var libraries []*library
	var roots []node
	for _, doc := range l.documents[libraryFile] {
		lib := &library{Library: &Library{Pos: doc.root.pos(), Name: libraryName(doc.name())}}
		if l.checkFileName(doc, lib) && l.types.libraries.add(doc.root, "library", lib.Name, lib) {
			lib.declare(doc.root)
			libraries, roots = append(libraries, lib), append(roots, doc.root)
		}
	}
	l.types.all = libraries
	for i, lib := range libraries {
		lib.scope = l.scopeOf(roots[i])
		lib.scope.own = lib
		lib.scope.uses = slices.DeleteFunc(lib.scope.uses, func(used *library) bool { return used == lib })
		delete(lib.scope.used, lib)
		lib.Uses = lib.scope.libraries()
		for use := range roots[i].named("use") {
			ref := use.attr("library")
			if used, ok := l.types.libraries.get(libraryName(ref.text)); used == lib {
				ref.warnf("use-self", "the library %s need not use itself", lib.Name)
			} else if ok {
				lib.dependencies = append(lib.dependencies, dependency{used, ref})
			}
		}
	}
	for _, lib := range libraries {
		for _, d := range lib.order {
			if l.resolve(d, d.at.attr("name")); d.typ != nil {
				lib.Types = append(lib.Types, d.typ)
			} else if d.constant != nil {
				lib.Constants = append(lib.Constants, d.constant)
			}
		}
		if lib.Name != ecoaLibrary || len(lib.order) > 0 {
			l.project.Libraries = append(l.project.Libraries, lib.Library)
		}
	}
	l.checkNamespaces(libraries)
	checkLibraryCycles(libraries)
}

func (lib *library) declare(root node) {
	var names nameSet
	for types := range root.named("types") {
		names.room += types.count("")
	}
	lib.declarations.entries = make(map[string]entry[*declaration], names.room)
	for types := range root.named("types") {
		for n := range types.children() {
			d := &declaration{at: n, name: n.name(), library: lib, index: len(lib.order)}
			// Some toolsets put a copy of the predefined types in each project.
			predefined := Predefined(d.name) != nil
			if lib.Name == ecoaLibrary && predefined {
				continue
			}
			if d.name != "" && !names.add(n, "type-duplicate", d.name) {
				continue
			}
			if _, constant := predefinedConstant(d.name); predefined || constant && lib.Name != ecoaLibrary {
				n.attr("name").warnf("name-predefined", "%s is also the name of the predefined ECOA:%[1]s", d.name)
			}
			if lib.declarations.add(n, "name", d.name, d) {
				lib.order = append(lib.order, d)
			}
		}
	}
}

func (l *loader) resolve(d *declaration, from attribute) {
	switch stack := l.types.resolving; {
	case d.done:
	case d.started:
		var names []string
		for _, step := range stack[slices.Index(stack, d):] {
			names = append(names, step.name)
			if step.library != d.library {
				step.library.inTypeCycle, d.library.inTypeCycle = true, true
			}
		}
		from.errorf("type-cycle", "%s is defined in terms of itself: %s", d.name, cycleText(names))
	case len(stack) > maxTypeDepth:
		from.errorf("limit", "definitions are nested deeper than the limit of %d", maxTypeDepth)
	default:
		d.started = true
		l.types.resolving = append(l.types.resolving, d)
		if d.at.Name == "constant" {
			d.constant = l.buildConstant(d)
		} else {
			d.typ = l.buildType(d)
		}
		d.done, l.types.resolving = true, l.types.resolving[:len(stack)]
	}
}
