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

// nameSet holds the names of one library, record or enum. Most have few, which need no map.
type nameSet struct {
	few   [8]entry[string]
	count int
	many  map[string]entry[string] // by exact name, and by "~" and the name in lower case
}

// add reports a name that is taken under rule, and warns of one that is taken but for its case.
func (s *nameSet) add(at node, rule, name string) bool {
	if name == "" {
		return false
	}
	first := s.nearest(name)
	if first.value == name {
		at.attr("name").errorf(rule, "the name %q is already declared on line %d", name, first.at.pos().Line)
		return false
	}
	if first.value != "" {
		at.attr("name").warnf("name-case", "%s differs only in case from %s on line %d, and Ada ignores case", name, first.value, first.at.pos().Line)
	}
	e := entry[string]{name, at}
	if s.count < len(s.few) {
		s.few[s.count] = e
		s.count++
		return true
	}
	if s.many == nil {
		s.many = map[string]entry[string]{}
	}
	s.many[name], s.many["~"+strings.ToLower(name)] = e, e
	return true
}

// nearest finds the same name, or else one that differs in case.
func (s *nameSet) nearest(name string) entry[string] {
	var near entry[string]
	for _, e := range s.few[:s.count] {
		if e.value == name {
			return e
		} else if strings.EqualFold(e.value, name) {
			near = e
		}
	}
	if e, ok := s.many[name]; ok {
		return e
	}
	if near.value == "" && s.many != nil {
		return s.many["~"+strings.ToLower(name)]
	}
	return near
}
