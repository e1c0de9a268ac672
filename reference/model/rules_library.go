package model

import (
	"path"
	"regexp"
	"slices"
	"strings"
)

var namespacePath = regexp.MustCompile(`^[A-Za-z]\w*(\.[A-Za-z]\w*)*$`)

// dependency is the first place at which one library names another.
type dependency struct {
	on *library
	at attribute
}

// checkFileName applies Part 4 9.1, and says whether the library's name is new.
func (l *loader) checkFileName(doc *document, lib *library) bool {
	if !namespacePath.MatchString(lib.Name) || !strings.HasSuffix(strings.ToLower(doc.path), ".types.xml") {
		doc.root.breachf("library-name", "the file name %q must be namespaces joined by two underscores, then .types.xml; "+
			"a namespace is a letter followed by letters, digits and underscores", path.Base(doc.path))
	}
	if first, taken := l.types.libraries.get(lib.Name); taken {
		doc.root.errorf("library-duplicate", "the library %s is already declared in %s", lib.Name, first.Pos.File)
		return false
	}
	return true
}

// checkNamespaces finds the libraries whose generated names would collide.
func (l *loader) checkNamespaces(libraries []*library) {
	folded := map[string]*library{}
	for _, lib := range libraries {
		key := strings.ToLower(lib.Name)
		if first := folded[key]; first != nil {
			l.warnf(lib.Pos, "name-case", "the libraries %s and %s differ only in case, which Ada and some file systems ignore", first.Name, lib.Name)
		}
		folded[key] = lib
		if dot := strings.LastIndexByte(lib.Name, '.'); dot > 0 {
			if parent, ok := l.types.libraries.get(lib.Name[:dot]); ok {
				if d, taken := parent.declarations.get(lib.Name[dot+1:]); taken {
					d.at.attr("name").warnf("name-namespace", "%s:%s has the same full name as the library %s", parent.Name, d.name, lib.Name)
				}
			}
		}
	}
}

// checkLibraryCycles reports each dependency that closes a cycle: no order of such headers compiles.
func checkLibraryCycles(libraries []*library) {
	const finished = -1
	depth := map[*library]int{} // counted from 1
	var names []string
	var visit func(*library)
	visit = func(lib *library) {
		names = append(names, lib.Name)
		depth[lib] = len(names)
		for _, d := range lib.dependencies {
			switch at := depth[d.on]; {
			case at == 0:
				visit(d.on)
			case at != finished && (!lib.inTypeCycle || !d.on.inTypeCycle):
				d.at.breachf("library-cycle", "the library %s depends on itself: %s", d.on.Name, cycleText(names[at-1:]))
			}
		}
		depth[lib], names = finished, names[:len(names)-1]
	}
	for _, lib := range libraries {
		if depth[lib] == 0 {
			visit(lib)
		}
	}
}

func cycleText(names []string) string {
	const shown = 8
	steps := slices.Clone(names[:min(len(names), shown)])
	if len(names) > shown {
		steps = append(steps, "...", names[len(names)-1])
	}
	return strings.Join(append(steps, names[0]), " -> ")
}

// checkReference judges how a file names a declaration of another library.
func (s scope) checkReference(at attribute, ref string, d *declaration) {
	lib := d.library
	if lib == s.own || s.named == nil {
		return
	}
	if !strings.Contains(ref, ":") {
		at.breachf("library-prefix", "%s belongs to another library, so it must be written %s:%[1]s", ref, lib.Name)
	}
	// A value can name any constant, since nothing is generated from the reference.
	if s.named[lib] || s.partial || lib.Name == ecoaLibrary || at.owner.Name == "propertyValue" {
		return
	}
	s.named[lib] = true
	at.warnf("use-missing", "%s is used, but this file has no <use library=%q/>", ref, lib.Name)
	if s.own != nil {
		s.own.dependencies = append(s.own.dependencies, dependency{lib, at})
	}
}

// checkOrder judges a reference, from the declaration being resolved, to a sound one further down its file.
func (l *loader) checkOrder(at attribute, d *declaration) {
	stack := l.types.resolving
	if len(stack) == 0 || d.typ == nil && d.constant == nil {
		return
	}
	user := stack[len(stack)-1]
	if user.library != d.library || user.index > d.index {
		return
	}
	const message = "%s is used before its definition on line %d"
	switch line := d.at.pos().Line; {
	case user.at.Name == "record":
		at.breachf("field-type-order", message, d.name, line)
	case user.at.Name == "constant" && d.typ != nil:
		at.breachf("constant-type-order", message, d.name, line)
	default:
		at.warnf("declaration-order", message, d.name, line)
	}
}

// typeRule names the rule that a reference to an unknown type breaks.
func typeRule(ref attribute) string {
	switch ref.owner.Name {
	case "input", "output", "parameter", "data", "dataRead", "dataWritten":
		return "parameter-type-undefined"
	case "field", "union":
		return "field-type-undefined"
	case "simple":
		return "simple-base"
	case "enum":
		return "enum-base"
	case "constant":
		return "constant-type"
	case "variantRecord":
		return "variant-selector"
	default:
		return "type-undefined"
	}
}
