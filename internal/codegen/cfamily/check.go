package cfamily

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

// checker finds the names from which no sound code can be generated.
type checker struct {
	Dialect
	problems model.Diagnostics
	declared map[declaration]model.Pos
	// component is the one being checked. Two need never meet in one file, so their names may repeat.
	component *model.Implementation
}

// declaration is a name in a scope: a C++ namespace or type, C's file scope "", or headerScope.
type declaration struct {
	component   *model.Implementation
	scope, name string
}

const headerScope = "#"

func check(project *model.Project, d Dialect) model.Diagnostics {
	c := &checker{Dialect: d, declared: map[declaration]model.Pos{}}
	c.predefined(project)
	c.libraries(project.Libraries)
	for _, c.component = range project.Implementations {
		c.implementation()
	}
	slices.SortFunc(c.problems, model.Diagnostic.Compare)
	// One bad name can spoil many generated ones, and is reported once.
	return slices.CompactFunc(c.problems, func(a, b model.Diagnostic) bool { return a.Pos == b.Pos && a.Rule == b.Rule })
}

func (c *checker) errorf(pos model.Pos, rule, format string, args ...any) {
	c.problems = append(c.problems, model.Diagnostic{Pos: pos, Severity: model.SeverityError, Rule: rule, Message: fmt.Sprintf(format, args...)})
}

// identifier checks a name as it stands in the code.
func (c *checker) identifier(pos model.Pos, name string) {
	if !isIdentifier(name) {
		c.errorf(pos, "binding-name", "%q cannot be a name in %s: use an ASCII letter, then letters, digits and underscores", name, c.Dialect)
	} else if objection := c.objection(name); objection != "" {
		c.errorf(pos, "binding-keyword", "the name %q %s", name, objection)
	}
}

func (c *checker) vacant(pos model.Pos, scope, name, what string) bool {
	first, taken := c.declared[declaration{nil, scope, name}]
	if !taken {
		first, taken = c.declared[declaration{c.component, scope, name}]
	}
	switch {
	case !taken:
	case first == model.Pos{} || first == pos:
		c.errorf(pos, "binding-collision", "%s collides with one that the %s binding itself declares", what, c.Dialect)
	default:
		c.errorf(pos, "binding-collision", "in %s, %s collides with one generated for %s", c.Dialect, what, first)
	}
	return !taken
}

func (c *checker) declare(pos model.Pos, scope, name string) {
	c.identifier(pos, name)
	if c.vacant(pos, scope, name, fmt.Sprintf("the name %q", name)) {
		c.declared[declaration{c.component, scope, name}] = pos
	}
}

// member declares a name of a namespace, which C flattens into its one scope.
func (c *checker) member(pos model.Pos, namespace, name string) {
	c.declare(pos, c.pick("", namespace), c.local(namespace, name))
}

// inner checks a field or a parameter, which in C could hide a type or be taken for a macro.
func (c *checker) inner(pos model.Pos, name string) {
	c.identifier(pos, name)
	if !c.cpp {
		c.vacant(pos, "", name, fmt.Sprintf("the name %q", name))
	}
}

// file declares a header. Guards and some file systems ignore case.
func (c *checker) file(pos model.Pos, stem string) {
	name := c.Header(stem)
	if key := strings.ToLower(name); reservedFiles[key] {
		c.errorf(pos, "binding-keyword", "the file name %q is reserved in the %s binding", name, c.Dialect)
	} else if c.vacant(pos, headerScope, key, fmt.Sprintf("the file %q", name)) {
		c.declared[declaration{c.component, headerScope, key}] = pos
	}
}

// namespace checks a dotted namespace, which many files may open but no type may share a name with.
func (c *checker) namespace(pos model.Pos, namespace string) {
	outer := ""
	for part := range strings.SplitSeq(namespace, ".") {
		switch {
		case !c.cpp:
			c.identifier(pos, part+"__")
		case outer == "" && reservedGlobals[part]:
			c.errorf(pos, "binding-keyword", "the name %q is reserved in C++", part)
		default:
			c.identifier(pos, part)
			c.vacant(pos, outer, part, fmt.Sprintf("the namespace %q", part))
		}
		outer = strings.TrimPrefix(outer+"."+part, ".")
	}
}

func (c *checker) predefined(project *model.Project) {
	for _, basic := range basicTypes {
		low, high := limitNames(model.Predefined(basic.name))
		for _, name := range []string{basic.name, low, high} {
			c.member(model.Pos{}, ecoa, name)
		}
	}
	for _, name := range predefinedTypes {
		c.typeNames(model.Predefined(name))
	}
	assets := AssetIDs(project)
	c.typeNames(assets)
	c.file(model.Pos{}, ecoa)
	c.file(model.Pos{}, assets.Library)
}

func (c *checker) libraries(libraries []*model.Library) {
	for _, library := range libraries {
		for _, t := range library.Types {
			c.typeNames(t)
		}
		for _, constant := range library.Constants {
			c.member(constant.Pos, library.Name, constant.Name)
		}
	}
	for _, library := range libraries {
		if library.Name != ecoa {
			c.file(library.Pos, library.Name)
			c.namespace(library.Pos, library.Name)
		}
		for _, t := range library.Types {
			c.fields(t)
		}
	}
	c.cycles(libraries)
}

func (c *checker) typeNames(t *model.Type) {
	c.member(t.Pos, t.Library, t.Name)
	if t.Item != nil {
		c.member(t.Pos, t.Library, maxSize(t))
	}
	if t.HasMin {
		c.member(t.Pos, t.Library, t.Name+"_minRange")
	}
	if t.HasMax {
		c.member(t.Pos, t.Library, t.Name+"_maxRange")
	}
	if t.Kind != model.Enum {
		return
	}
	scope := c.pick("", c.Type(t))
	if c.cpp {
		if enumTag(t) != t.Name {
			c.member(t.Pos, t.Library, enumTag(t))
		}
		c.declared[declaration{c.component, scope, enumTag(t)}] = t.Pos
		c.declared[declaration{c.component, scope, "EnumValues"}] = model.Pos{}
		c.declared[declaration{c.component, scope, "value"}] = model.Pos{}
	}
	for _, label := range t.Labels {
		c.declare(label.Pos, scope, c.pick(c.Label(t, label.Name), label.Name))
	}
}

func (c *checker) fields(t *model.Type) {
	for _, field := range fieldsOf(t) {
		c.inner(field.Pos, field.Name)
		if len(t.Members) > 0 && field.Name == "u_"+t.Selector.Name {
			c.errorf(field.Pos, "binding-collision", "the name %q collides with the union that the %s binding declares", field.Name, c.Dialect)
		}
	}
	for _, member := range t.Members {
		c.inner(member.Pos, member.Name)
	}
}

// cycles finds headers that would need each other. Every header needs ECOA's.
func (c *checker) cycles(libraries []*model.Library) {
	byName, open, done := map[string]*model.Library{}, names{}, names{}
	for _, library := range libraries {
		byName[library.Name] = library
	}
	var visit func(*model.Library)
	visit = func(library *model.Library) {
		open[library.Name] = true
		for _, name := range dependencies(library) {
			if open[name] || library.Name == ecoa {
				c.errorf(library.Pos, "binding-cycle", "the headers of the libraries %s and %s would each need the other first", library.Name, name)
			} else if !done[name] {
				visit(byName[name])
			}
		}
		open[library.Name], done[library.Name] = false, true
	}
	for _, library := range libraries {
		visit(library)
	}
}

func (c *checker) implementation() {
	component := c.component
	if strings.Trim(component.Name, ".") == "" {
		c.errorf(component.Pos, "binding-name", "%q cannot name a folder", component.Name)
	}
	if operations := c.externalInterface(component); len(operations) > 0 {
		c.identifier(component.Pos, component.Name+externalSuffix)
		c.file(component.Pos, component.Name+externalSuffix)
		c.functions(component.Name+c.pick("", externalSuffix), operations)
	}
	for _, module := range component.ModuleImplementations {
		c.unit(source.Unit{Component: component, Module: module})
	}
}

func (c *checker) unit(u source.Unit) {
	name, pos := u.Module.Name, u.Module.Pos
	if !isIdentifier(name) {
		c.identifier(pos, name)
		return
	}
	c.namespace(pos, name)
	for _, suffix := range []string{"", containerSuffix, typesSuffix, contextSuffix} {
		c.file(pos, name+suffix)
	}
	if !c.cpp {
		for _, own := range []string{Context(u), name + "_user_context", name + "_warm_start_context"} {
			c.declare(pos, "", own)
		}
	}
	for _, op := range handleOperations(u) {
		c.typeNames(c.Handle(u, op))
	}
	for _, t := range c.portEnums(u) {
		c.typeNames(t)
	}
	c.functions(name+c.pick("", "::Module"), c.EntryPoints(u))
	c.functions(name+c.pick(containerSuffix, "::Container"), c.ContainerCalls(u))
}

func (c *checker) functions(namespace string, list []Function) {
	for _, f := range list {
		c.member(f.Pos, namespace, f.Name)
		for _, p := range f.Parameters {
			if p.Pos != (model.Pos{}) {
				c.inner(p.Pos, p.Name)
			}
		}
	}
}
