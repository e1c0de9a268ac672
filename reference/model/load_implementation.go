package model

import "math"

// implementation is a component implementation with the tables that resolve its names.
type implementation struct {
	*Implementation
	typ         *componentType // nil after an error
	scope       scope
	moduleTypes table[*moduleType]
	code        table[*moduleImplementation]
	instances   table[*instance]
	order       []*instance
	driver      bool // it has an external sender (Part 3 7.11)
}

type moduleType struct {
	*ModuleType
	operations table[*ModuleOperation]
	properties table[Field]
	pinfo      table[*Pinfo]
	at         node
}

type moduleImplementation struct {
	*ModuleImplementation
	typ *moduleType // nil after an error
}

func (l *loader) loadImplementations() {
	l.implementations.partial = l.incomplete[implementationFile]
	for _, doc := range l.documents[implementationFile] {
		impl := l.loadImplementation(doc)
		if l.implementations.add(doc.root, "component implementation", impl.Name, impl) {
			l.project.Implementations = append(l.project.Implementations, impl.Implementation)
			if impl.typ != nil {
				impl.typ.implementations = append(impl.typ.implementations, impl)
			}
		}
	}
}

func (l *loader) loadImplementation(doc *document) *implementation {
	root := doc.root
	impl := &implementation{
		Implementation: &Implementation{Pos: root.pos(), Name: doc.name()},
		typ:            l.componentTypes.find(fileReference(root.required("componentDefinition"), componentTypeFile), "component type", ""),
		scope:          l.scopeOf(root),
	}
	impl.Uses = impl.scope.libraries()
	if impl.typ != nil {
		impl.Type, impl.QoS = impl.typ.ComponentType, map[*Port]map[string]QoS{}
		l.replaceQoS(impl, root, "service", &impl.typ.services)
		l.replaceQoS(impl, root, "reference", &impl.typ.references)
	}
	for n := range root.named("moduleType") {
		if t := l.moduleType(impl.scope, n); impl.moduleTypes.addOrDoubt(n, "module type", t.Name, t) {
			impl.ModuleTypes = append(impl.ModuleTypes, t.ModuleType)
		}
	}
	for n := range root.named("moduleImplementation") {
		m := &moduleImplementation{
			&ModuleImplementation{Pos: n.pos(), Name: n.name(), Language: n.required("language").label()},
			impl.moduleTypes.find(n.required("moduleType"), "module type", impl.Name),
		}
		if m.typ != nil {
			m.Type = m.typ.ModuleType
		}
		if impl.code.addOrDoubt(n, "module implementation", m.Name, m) {
			impl.ModuleImplementations = append(impl.ModuleImplementations, m.ModuleImplementation)
		}
	}
	l.loadInstances(impl, root)
	l.checkPinfo(impl)
	impl.checkSupervision(root)
	impl.loadLinks(root)
	return impl
}

func (l *loader) replaceQoS(impl *implementation, root node, element string, ports *table[*port]) {
	var seen table[bool]
	for n := range root.named(element) {
		if p := ports.find(n.required("name"), element, impl.typ.Name); p != nil && seen.add(n, "new QoS of", p.Name, true) {
			if qos := l.qos(n.required("newQoS"), p.definition); qos != nil {
				impl.QoS[p.Port] = qos
			}
		}
	}
}

func (l *loader) moduleType(s scope, n node) *moduleType {
	t := &moduleType{at: n, ModuleType: &ModuleType{
		Pos: n.pos(), Name: n.name(),
		IsSupervisionModule:         n.attr("isSupervisionModule").boolean(false),
		IsFaultHandler:              n.attr("isFaultHandler").boolean(false),
		ActivatingSvcAvailNotifs:    n.attr("activatingSvcAvailNotifs").boolean(true),
		EnableModuleLifeCycleNotifs: n.attr("enableModuleLifeCycleNotifs").boolean(true),
		ActivatingErrorNotifs:       n.attr("activatingErrorNotifs").boolean(true),
	}}
	for e := range n.child("properties").named("property") {
		if f := l.field(s, e, &fieldNames{}); t.properties.add(e, "property", f.Name, f) {
			t.Properties = append(t.Properties, f)
		}
	}
	for e := range n.child("pinfo").children() {
		if p := declarePinfo(e); t.pinfo.add(e, "PINFO", p.Name, p) {
			t.Pinfo = append(t.Pinfo, p)
		}
	}
	for group := range n.named("operations") {
		for e := range group.children() {
			t.addOperation(e, l.moduleOperation(s, e))
		}
	}
	return t
}

func (t *moduleType) addOperation(at node, op *ModuleOperation) {
	if t.operations.addOrDoubt(at, "operation", op.Name, op) {
		t.Operations = append(t.Operations, op)
	}
}

// moduleOperation leaves Role at 0 for an unknown element.
func (l *loader) moduleOperation(s scope, n node) *ModuleOperation {
	op := &ModuleOperation{Pos: n.pos(), Name: n.name()}
	for role := EventSent; role <= DataRead; role++ {
		if role.String() == n.Name {
			op.Role = role
		}
	}
	op.Inputs, op.Outputs = l.parameters(s, n, op.Role == DataWritten || op.Role == DataRead)
	switch op.Role {
	case RequestSent:
		op.IsSynchronous = n.attr("isSynchronous").under("request-attribute").required().boolean(false)
		op.Timeout = duration(n.attr("timeout").under("request-attribute").required().real(-1, math.Inf(-1)))
		fallthrough
	case RequestReceived:
		op.MaxConcurrentRequests = n.attr("maxConcurrentRequests").positive(10)
	case DataRead:
		op.Notifying = n.attr("notifying").boolean(false)
		fallthrough
	case DataWritten:
		op.MaxVersions = n.attr("maxVersions").positive(1)
	default:
	}
	return op
}
