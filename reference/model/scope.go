package model

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// scope is what a name without prefix can mean in one file.
type scope struct {
	own     *library
	partial bool // a <use> leads nowhere
	uses    []*library
	used    map[*library]bool // the same
	doubt   bool              // one of them has a declaration with no name
	named   map[*library]bool // in a <use>, or reported for lacking one; nil where a file has no <use>
}

func (s scope) libraries() []*Library {
	var used []*Library
	for _, lib := range s.uses {
		used = append(used, lib.Library)
	}
	return used
}

// scopeOf reads a file's <use> elements.
func (l *loader) scopeOf(root node) scope {
	s := scope{used: map[*library]bool{}, named: map[*library]bool{}}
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
			s.uses, s.used[lib], s.named[lib] = append(s.uses, lib), true, true
			s.doubt = s.doubt || lib.declarations.partial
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
	var candidates []*library
	doubt := s.own != nil && s.own.declarations.partial
	switch lib, ok := l.types.libraries.get(libraryName(prefix)); {
	case qualified && ok:
		candidates, doubt = []*library{lib}, doubt || lib.declarations.partial
	case qualified && prefix == ecoaLibrary:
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
		candidates, doubt = l.candidates(s, name), doubt || s.partial || s.doubt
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
	case doubt:
		return nil, errReported
	default:
		return nil, fmt.Errorf("the %s %q is not defined%s", what, ref, l.nearName(s, ref))
	}
}

// fewLibraries are quicker to ask in turn than to index.
const fewLibraries = 16

// candidates gives the used libraries that may declare a name, by the shorter of two lists.
func (l *loader) candidates(s scope, name string) []*library {
	if len(s.uses) <= fewLibraries || len(s.uses) <= len(l.types.declaring(name)) {
		return s.uses
	}
	var both []*library
	for _, lib := range l.types.declaring(name) {
		if s.used[lib] {
			if both = append(both, lib); len(both) > 1 {
				break // ambiguous
			}
		}
	}
	return both
}

// nearName suggests what an undefined type or constant may have been meant to be.
func (l *loader) nearName(s scope, ref string) string {
	prefix, name, qualified := strings.Cut(ref, ":")
	if !qualified {
		name = ref
	}
	owners := l.types.all
	if len(owners) > fewLibraries {
		owners = l.types.declaring(name)
	}
	for _, lib := range owners {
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
