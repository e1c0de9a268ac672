package model

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// errReported stands for a failure whose cause has its own diagnostic.
var errReported = errors.New("already reported")

// typeTables holds the libraries. Declarations are resolved on first use, so their order is free.
type typeTables struct {
	libraries  table[*library]
	missing    map[string]bool // libraries that a <use> has been reported for
	predefined map[string]*Type
	labels     map[*Type]map[string]Value
	extents    map[*Type]extent
	resolving  []*declaration
}

type library struct {
	*Library
	scope        scope
	declarations table[*declaration]
	order        []*declaration
}

// declaration is a type or a constant. Both results are nil when it is in error.
type declaration struct {
	at            node
	name          string
	library       *library
	started, done bool
	typ           *Type
	constant      *Constant
}

// scope is what a name without prefix can mean in one file.
type scope struct {
	own  *library
	uses []*library
}

func (s scope) libraries() []*Library {
	var used []*Library
	for _, lib := range s.uses {
		used = append(used, lib.Library)
	}
	return used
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
		if l.types.libraries.add(doc.root, "library", lib.Name, lib) {
			lib.declare(doc.root)
			libraries, roots = append(libraries, lib), append(roots, doc.root)
		}
	}
	for i, lib := range libraries {
		lib.scope = l.scopeOf(roots[i])
		lib.scope.own, lib.Uses = lib, lib.scope.libraries()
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
}

func (lib *library) declare(root node) {
	for types := range root.named("types") {
		for n := range types.children() {
			d := &declaration{at: n, name: n.name(), library: lib}
			// Some toolsets put a copy of the predefined types in each project.
			if lib.Name == ecoaLibrary && Predefined(d.name) != nil {
				continue
			}
			if lib.declarations.add(n, "name", d.name, d) {
				lib.order = append(lib.order, d)
			}
		}
	}
}

// scopeOf reads a file's <use> elements.
func (l *loader) scopeOf(root node) scope {
	var s scope
	seen := map[string]bool{"": true, ecoaLibrary: true}
	for use := range root.named("use") {
		ref := use.required("library")
		name := libraryName(ref.text)
		if seen[name] {
			continue
		}
		seen[name] = true
		if lib, ok := l.types.libraries.get(name); ok {
			s.uses = append(s.uses, lib)
		} else {
			l.types.missing[name] = true
			l.undefined(libraryFile, ref.pos(), "library-undefined", "the project has no library %q (a file %s.types.xml)", ref.text, ref.text)
		}
	}
	return s
}

// lookUp finds the declaration of "name" or "library:name".
func (l *loader) lookUp(s scope, what, ref string) (*declaration, error) {
	prefix, name, qualified := strings.Cut(ref, ":")
	candidates := s.uses
	switch lib, ok := l.types.libraries.get(libraryName(prefix)); {
	case qualified && ok:
		candidates = []*library{lib}
	case qualified && prefix == ecoaLibrary:
		candidates = nil
	case qualified && (l.incomplete[libraryFile] || l.types.missing[libraryName(prefix)]):
		return nil, errReported
	case qualified:
		return nil, fmt.Errorf("the %s %q is not defined: the project has no library %q", what, ref, prefix)
	default:
		if name = ref; s.own != nil {
			if d, ok := s.own.declarations.get(name); ok {
				return d, nil
			}
		}
	}
	var found *declaration
	for _, lib := range candidates {
		if d, ok := lib.declarations.get(name); ok && found != nil {
			return nil, fmt.Errorf("the %s %q is in both %s and %s; write its library before it", what, ref, found.library.Name, lib.Name)
		} else if ok {
			found = d
		}
	}
	switch {
	case found != nil:
		return found, nil
	case s.own != nil && s.own.declarations.partial, slices.ContainsFunc(candidates, func(lib *library) bool { return lib.declarations.partial }):
		return nil, errReported
	default:
		return nil, fmt.Errorf("the %s %q is not defined", what, ref)
	}
}

// predefinedIn gives the predefined type that a reference means, or nil.
// A library's own type hides one of Part 4 9.4, but never a basic type.
func (l *loader) predefinedIn(s scope, ref string) *Type {
	name := strings.TrimPrefix(ref, ecoaLibrary+":")
	t, known := l.types.predefined[name]
	if !known {
		t = Predefined(name)
		l.types.predefined[name] = t
	}
	if t != nil && t.Kind >= Simple && s.own != nil {
		if _, hidden := s.own.declarations.get(ref); hidden {
			return nil
		}
	}
	return t
}

// typeOf follows a reference to a type. It gives nil after an error.
func (l *loader) typeOf(s scope, ref attribute) *Type {
	if ref.required().text == "" {
		return nil
	}
	if t := l.predefinedIn(s, ref.text); t != nil {
		return t
	}
	d, err := l.lookUp(s, "type", ref.text)
	if err != nil {
		ref.fail("type-undefined", err)
		return nil
	}
	if d.at.Name == "constant" {
		ref.errorf("type-undefined", "%q is a constant, not a type", ref.text)
		return nil
	}
	l.resolve(d, ref)
	return d.typ
}

func (a attribute) fail(rule string, err error) {
	if !errors.Is(err, errReported) {
		a.errorf(rule, "%s: %v", a.name, err)
	}
}

// symbolsIn gives the names that a value can use, in the attribute or element from.
func (l *loader) symbolsIn(s scope, from attribute) symbols {
	return symbols{labels: l.types.labels, constant: func(name string) (Value, error) {
		d, err := l.lookUp(s, "constant", name)
		if err != nil {
			if v, ok := predefinedConstant(strings.TrimPrefix(name, ecoaLibrary+":")); ok {
				return v, nil
			}
			return Value{}, err
		}
		if d.at.Name != "constant" {
			return Value{}, fmt.Errorf("%q is a type, not a constant", name)
		}
		if l.resolve(d, from); d.constant == nil {
			return Value{}, errReported
		}
		return d.constant.Value, nil
	}}
}

func (l *loader) resolve(d *declaration, from attribute) {
	switch stack := l.types.resolving; {
	case d.done:
	case d.started:
		var names []string
		for _, step := range stack[slices.Index(stack, d):] {
			names = append(names, step.name)
		}
		from.errorf("type-cycle", "%s is defined in terms of itself: %s -> %[1]s", d.name, strings.Join(names, " -> "))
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
