package model

import (
	"maps"
	"path"
	"slices"
	"strings"
)

// Limits on the flattened assembly, which nested composites can make exponentially large.
const (
	maxCompositeDepth = 32
	maxAssemblyParts  = 1 << 20 // components, modules, ports, wires and their operations
)

type component struct {
	*Component
	at     node
	typ    *componentType
	impl   *implementation // nil after an error
	values map[string]*literal
	// multiplicity holds what the component or its type says of each reference.
	multiplicity map[*Port]string
	qualified    string // the name with those of the enclosing composites
}

// assembler flattens the final assembly.
type assembler struct {
	*loader
	composites map[string][]*document
	open       []*document
	flat       []*component
	wired      map[wireEnds]Pos
	parts      int
	wires      []*Wire
	ranks      map[rankOf]rankedWire
	wireCounts map[portOf]int
	promoted   map[portOf]bool
	expanded   map[*document]bool
	// draft marks a composite other than the final assembly, which need not give implementations.
	draft bool
	// miswired says that a wire is in error, so a reference that seems unwired may not be.
	miswired bool
}

func (a *assembler) restart() {
	a.flat, a.wires, a.miswired = nil, nil, false
	a.wired, a.ranks = map[wireEnds]Pos{}, map[rankOf]rankedWire{}
	a.wireCounts, a.promoted = map[portOf]int{}, map[portOf]bool{}
}

// loadAssembly loads the final assembly that a deployment names, if there is one, and checks the other composites.
func (l *loader) loadAssembly(deployment node) {
	a := assembler{loader: l, composites: map[string][]*document{}, expanded: map[*document]bool{}}
	a.restart()
	defer a.checkDrafts()
	for _, doc := range l.documents[compositeFile] {
		name := doc.root.required("name").text
		a.composites[name] = append(a.composites[name], doc)
		l.incomplete[compositeFile] = l.incomplete[compositeFile] || name == ""
	}
	var doc *document
	if deployment.exists() {
		doc = a.composite(deployment.required("finalAssembly"))
	}
	if doc == nil {
		l.components.partial = true
		return
	}
	l.integrationFolder = path.Dir(doc.path)
	if folder, ok := l.source.anyCase("5-Integration"); ok {
		l.integrationFolder = folder
	}
	a.expand(doc, "", a.compositeProperties(doc))
	a.nameComponents()
	a.checkUnwired()
	l.project.Wires = a.wires
	for _, w := range l.project.Wires {
		for _, op := range w.Operations {
			op.Key = w.Requirer.Name + "/" + w.Reference.Name + ":" + w.Service.Key() + ":" + op.Operation.Name
		}
	}
}

// composite finds a composite by name. An initial and a final assembly often share
// their name; the final one is that which gives implementations.
func (a *assembler) composite(ref attribute) *document {
	name := ref.text[strings.LastIndexByte(ref.text, ':')+1:]
	candidates := a.composites[name]
	for _, better := range []func(*document) bool{givesImplementations, namedAsFinal} {
		if some := slices.DeleteFunc(slices.Clone(candidates), func(d *document) bool { return !better(d) }); len(some) > 0 {
			candidates = some
		}
	}
	switch {
	case ref.text == "":
	case len(candidates) == 0:
		a.undefined(compositeFile, ref.pos(), "composite-undefined", "the project has no composite named %q%s",
			ref.text, ref.hint(maps.Keys(a.composites)))
	case len(candidates) > 1:
		candidates[1].root.errorf("name-duplicate", "the composite %q is already declared at %s", name, candidates[0].root.pos())
	case givesImplementations(candidates[0]) || !a.incomplete[compositeFile]:
		return candidates[0]
	}
	return nil
}

func namedAsFinal(doc *document) bool {
	return strings.HasSuffix(strings.ToLower(doc.path), "impl.composite")
}

func givesImplementations(doc *document) bool {
	for n := range doc.root.named("component") {
		if n.child("instance").child("implementation").exists() {
			return true
		}
	}
	return false
}

func (a *assembler) compositeProperties(doc *document) *table[*property] {
	var properties table[*property]
	for n := range doc.root.named("property") {
		p := a.declareProperty(n)
		properties.add(n, "property", p.Name, p)
	}
	return &properties
}

// grow counts parts of the assembly, and reports whether they are within the limit.
func (a *assembler) grow(n node, parts int) bool {
	if a.parts <= maxAssemblyParts && a.parts+parts > maxAssemblyParts {
		n.errorf("limit", "the assembly has more than the limit of %d components, modules, values, ports and wired operations", maxAssemblyParts)
		a.components.partial = true
	}
	a.parts += parts
	return a.parts <= maxAssemblyParts
}

// expand adds a composite's components and wires, and gives what it promotes.
func (a *assembler) expand(doc *document, prefix string, properties *table[*property]) *face {
	a.open, a.expanded[doc] = append(a.open, doc), true
	defer func() { a.open = a.open[:len(a.open)-1] }()
	var parts table[*face]
	for n := range doc.root.named("component") {
		name := n.name()
		if !a.grow(n, 1) {
			return nil
		}
		if !parts.add(n, "component", name, nil) {
			a.components.partial, parts.partial, a.miswired = true, true, true
			continue
		}
		var f *face
		if inner := n.child("implementation.composite"); inner.exists() {
			f = a.nested(n, inner, prefix+name, properties)
		} else {
			f = a.leaf(n, prefix+name, properties)
		}
		a.components.partial = a.components.partial || f == nil
		parts.entries[name] = entry[*face]{f, n}
	}
	for n := range doc.root.named("wire") {
		a.wire(n, &parts)
	}
	return a.promotions(doc.root, &parts)
}

func (a *assembler) nested(n, inner node, qualified string, outer *table[*property]) *face {
	doc := a.composite(inner.required("name"))
	switch {
	case doc == nil:
		return nil
	case slices.Contains(a.open, doc):
		inner.errorf("composite-cycle", "the composite %s contains itself", doc.root.attr("name").text)
		return nil
	case len(a.open) > maxCompositeDepth:
		inner.errorf("limit", "composites are nested deeper than the limit of %d", maxCompositeDepth)
		return nil
	}
	properties := a.compositeProperties(doc)
	for name, value := range a.assignProperties(n, doc.root.attr("name").text, properties, outer) {
		p, _ := properties.get(name)
		p.value = value
	}
	f := a.expand(doc, qualified+"_", properties)
	if f != nil {
		a.checkPorts(n, f, doc.root.attr("name").text)
	}
	return f
}

func (a *assembler) leaf(n node, qualified string, outer *table[*property]) *face {
	declared := n.child("instance")
	if !declared.exists() {
		n.errorf("element-missing", "the component %s needs an <instance> that names its component type", qualified)
		return nil
	}
	t := a.componentTypes.find(fileReference(declared.required("componentType"), componentTypeFile), "component type", "")
	if t == nil {
		return nil
	}
	c := &component{
		Component: &Component{Pos: n.pos(), Name: n.attr("name").text, Type: t.ComponentType},
		at:        n, typ: t, qualified: qualified,
		impl:   a.implementationOf(declared, t),
		values: a.assignProperties(n, t.Name, &t.properties, outer),
	}
	for _, p := range t.Services {
		c.Services = append(c.Services, &Service{Component: c.Component, Port: p})
	}
	if c.impl != nil && !a.draft {
		c.Implementation = c.impl.Implementation
		for _, inst := range c.impl.order {
			m := &Module{Component: c.Component, Instance: inst.Instance}
			if a.grow(n, len(inst.properties)+len(inst.pinfo)) {
				a.configure(m, c, inst)
			}
			c.Modules = append(c.Modules, m)
		}
		c.checkSupplied()
	}
	a.grow(n, len(c.Modules)+len(t.Services)+len(t.References))
	a.flat = append(a.flat, c)
	f := c.face()
	a.checkPorts(n, f, t.Name)
	c.readMultiplicity()
	return f
}

func (a *assembler) implementationOf(declared node, t *componentType) *implementation {
	named := declared.child("implementation")
	switch {
	case named.exists():
	case a.draft:
		return nil
	case len(t.implementations) == 1:
		declared.warnf("implementation-implied", "no <implementation> is named, so %s is used, the only one of %s", t.implementations[0].Name, t.Name)
		return t.implementations[0]
	default:
		a.undefined(implementationFile, declared.pos(), "implementation-missing", "a component of the final assembly needs an <implementation>")
		return nil
	}
	impl := a.implementations.find(fileReference(named.required("name"), implementationFile), "component implementation", "")
	if impl == nil || impl.typ == nil {
		return nil
	}
	if impl.typ != t {
		named.attr("name").errorf("implementation-type", "%s implements %s, not %s", impl.Name, impl.typ.Name, t.Name)
		return nil
	}
	return impl
}

// nameComponents lets a nested component keep its own name unless another has it too.
func (a *assembler) nameComponents() {
	uses := map[string]int{}
	for _, c := range a.flat {
		uses[c.Name]++
	}
	for _, c := range a.flat {
		if uses[c.Name] > 1 {
			c.Name = c.qualified
		}
		if a.components.add(c.at, "component", c.Name, c) {
			a.project.Components = append(a.project.Components, c.Component)
		}
	}
}
