package model

import (
	"cmp"
	"errors"
	"fmt"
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

	assemblyProperties map[string]bool // of all composites; made on first use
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

// scope is what a name without prefix can mean in one file.
type scope struct {
	own     *library
	partial bool // a <use> leads nowhere
	uses    []*library
	named   map[*library]bool // in a <use>, or reported for lacking one; nil where a file has no <use>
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

// scopeOf reads a file's <use> elements.
func (l *loader) scopeOf(root node) scope {
	s := scope{named: map[*library]bool{}}
	seen := map[string]bool{"": true, ecoaLibrary: true}
	for use := range root.named("use") {
		ref := use.required("library")
		name := libraryName(ref.text)
		s.partial = s.partial || name == ""
		if seen[name] {
			continue
		}
		seen[name] = true
		if lib, ok := l.types.libraries.get(name); ok {
			s.uses, s.named[lib] = append(s.uses, lib), true
		} else {
			l.types.missing[name], s.partial = true, true
			l.undefined(libraryFile, ref.pos(), "library-undefined", "the project has no library %q (a file %s.types.xml)%s", ref.text, strings.ReplaceAll(name, ".", "__"), l.nearLibrary(name))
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
		return nil, fmt.Errorf("the %s %q is not defined: the project has no library %q%s", what, ref, prefix, l.nearLibrary(prefix))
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
	case !qualified && s.partial, s.own != nil && s.own.declarations.partial, slices.ContainsFunc(candidates, func(lib *library) bool { return lib.declarations.partial }):
		return nil, errReported
	default:
		return nil, fmt.Errorf("the %s %q is not defined%s", what, ref, l.nearName(s, ref))
	}
}

// nearName suggests what an undefined type or constant may have been meant to be.
func (l *loader) nearName(s scope, ref string) string {
	prefix, name, qualified := strings.Cut(ref, ":")
	if !qualified {
		name = ref
	}
	for _, lib := range l.types.all {
		if _, ok := lib.declarations.get(name); ok {
			return fmt.Sprintf("; did you mean %q?", lib.Name+":"+name)
		}
	}
	lib := s.own
	if qualified {
		lib, _ = l.types.libraries.get(libraryName(prefix))
	}
	hint := ""
	if lib != nil {
		hint = l.hint(name, lib.declarations.names())
	}
	if hint == "" && (!qualified || prefix == ecoaLibrary) {
		hint = l.hint(name, slices.Values(slices.Concat(kindNames[1:Simple], predefinedNames())))
	}
	return hint
}

func (l *loader) nearLibrary(name string) string {
	return cmp.Or(l.hint(libraryName(name), l.types.libraries.names()), l.hint(name, slices.Values([]string{ecoaLibrary})))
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
		ref.fail(typeRule(ref), err)
		return nil
	}
	if d.at.Name == "constant" {
		ref.errorf(typeRule(ref), "%q is a constant, not a type", ref.text)
		return nil
	}
	s.checkReference(ref, ref.text, d)
	l.resolve(d, ref)
	l.checkOrder(ref, d)
	return d.typ
}

func (a attribute) fail(rule string, err error) {
	if broken(err) == "constant-undefined" {
		rule = "constant-undefined"
	}
	if !errors.Is(err, errReported) {
		a.errorf(rule, "%s", strings.TrimPrefix(fmt.Sprintf("%s: %v", a.name, err), "type: "))
	}
}

// symbolsIn gives the names that a value can use, in the attribute or element from.
func (l *loader) symbolsIn(s scope, from attribute) symbols {
	return symbols{labels: l.types.labels, hint: l.hint, constant: func(name string) (Value, error) {
		d, err := l.lookUp(s, "constant", name)
		if err != nil {
			if v, ok := predefinedConstant(strings.TrimPrefix(name, ecoaLibrary+":")); ok {
				return v, nil
			}
			if errors.Is(err, errReported) {
				return Value{}, err
			}
			return Value{}, &misfit{rule: "constant-undefined", cause: err.Error()}
		}
		if d.at.Name != "constant" {
			return Value{}, misfitf("%q is a type, not a constant", name).under("constant-undefined")
		}
		s.checkReference(from, name, d)
		if l.resolve(d, from); d.constant == nil {
			return Value{}, errReported
		}
		l.checkOrder(from, d)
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
