package probes

import (
	"cmp"
	"slices"
	"strings"

	"ecoaconf/probes/protocol"
)

const supervisor = "supervisor"

// control is the service through which the suite steers a module.
var control = service{name: "Control", operations: []operation{
	eventFromProvider(protocol.ScriptOperation, "words:probe:Words"),
	eventToProvider(protocol.JournalOperation, "words:probe:Words"),
	requestResponse(protocol.GateOperation, "entered:uint32", "released:uint32"),
}}

// operationAttributes are the attributes that a link's end passes on to the module's operation.
var operationAttributes = []string{"timeout", "isSynchronous", "maxConcurrentRequests", "maxVersions", "notifying"}

type port struct {
	name, module string
	provided     bool
	service      service
}

// allModules gives the modules with the supervisor first.
func (c component) allModules() []module {
	all := []module{{name: supervisor}}
	for _, m := range c.modules {
		if m.name == supervisor {
			all[0] = m
		} else {
			all = append(all, m)
		}
	}
	return all
}

func (c component) hasProbes() bool { return c.platform == "" }

// ports gives the declared ports, then a reference to the control service for each probe.
func (c component) ports(services map[string]service) []port {
	var ports []port
	for i, list := range []string{c.provides, c.requires} {
		for declared := range strings.FieldsSeq(list) {
			parts := append(strings.Split(declared, ":"), supervisor)
			ports = append(ports, port{name: parts[0], service: services[parts[1]], module: parts[2], provided: i == 0})
		}
	}
	if c.hasProbes() {
		for _, m := range c.allModules() {
			ports = append(ports, port{name: protocol.ReferencePrefix + c.instanceName(m.name), service: control, module: m.name})
		}
	}
	return ports
}

// implementation writes the XML of a component's implementation.
type implementation struct {
	component
	language   string
	clients    string // the attributes of a client that gives none
	ports      []port
	operations map[string]*element // the <operations> of each module's type, by module
	linked     map[string]bool     // by "port.operation"
	links      []*element
}

func (c component) implementation(language, clients string, services map[string]service) *element {
	impl := &implementation{
		component: c, language: language, clients: clients, ports: c.ports(services),
		operations: map[string]*element{}, linked: map[string]bool{},
	}
	root := newElement("componentImplementation", "xmlns", namespace+"implementation-1.0", "componentDefinition", c.name+"_type")
	modules := c.allModules()
	for _, m := range modules {
		if m.like != "" {
			impl.operations[m.name] = impl.operations[m.like]
			continue
		}
		root.children = append(root.children, impl.moduleType(m))
	}
	for _, m := range modules {
		if m.like == "" {
			root.add("moduleImplementation", "name", c.name+"_"+m.name, "language", language, "moduleType", c.name+"_"+m.name+"_t")
		}
	}
	for _, m := range modules {
		addInstance(root, c, m)
	}
	for _, dynamic := range []bool{false, true} {
		for _, t := range c.triggers {
			if t.dynamic == dynamic {
				name := map[bool]string{false: "triggerInstance", true: "dynamicTriggerInstance"}[dynamic]
				root.add(name, "name", c.instanceName(t.name), "relativePriority", "1").setAll(t.attributes).addParameters("parameter", t.parameters)
			}
		}
	}

	for _, p := range impl.ports {
		if p.service.name == control.name && !p.provided {
			impl.addLink(event(protocol.ScriptOperation, p.name, p.module+" fifoSize=16"))
			impl.addLink(event(protocol.JournalOperation, p.module, p.name))
			impl.addLink(request(protocol.GateOperation, p.module+" isSynchronous=true timeout=30", p.name))
		}
	}
	for _, l := range c.links {
		impl.addLink(l)
	}
	for _, p := range impl.ports {
		for _, op := range p.service.operations {
			if !impl.linked[p.name+"."+op.name] {
				impl.addLink(p.defaultLink(op))
			}
		}
	}
	root.children = append(root.children, impl.links...)
	return root
}

func (impl *implementation) moduleType(m module) *element {
	t := newElement("moduleType", "name", impl.name+"_"+m.name+"_t", "isSupervisionModule", "false")
	if m.name == supervisor {
		t.set("isSupervisionModule", "true")
	}
	t.setAll(m.attributes)
	if len(m.properties) > 0 {
		list := t.add("properties")
		for _, p := range m.properties {
			list.add("property", "name", p.name, "type", p.dataType)
		}
	}
	addPinfo(t, m.pinfo, func(e *element, p pinfo) {
		if e.name == "privatePinfo" {
			e.setAll("writeAccess=false " + p.attributes)
		}
	})
	impl.operations[m.name] = t.add("operations")
	return t
}

func addInstance(root *element, c component, m module) {
	instance := root.add("moduleInstance", "name", c.instanceName(m.name), "implementationName", c.name+"_"+cmp.Or(m.like, m.name), "relativePriority", "1")
	if len(m.properties) > 0 {
		list := instance.add("propertyValues")
		for _, p := range m.properties {
			list.add("propertyValue", "name", p.name).text = p.value
		}
	}
	addPinfo(instance, m.pinfo, func(e *element, p pinfo) { e.text = p.file })
}

func addPinfo(parent *element, list []pinfo, fill func(e *element, p pinfo)) {
	if len(list) == 0 {
		return
	}
	all := parent.add("pinfo")
	for _, kind := range []string{"publicPinfo", "privatePinfo"} {
		for _, p := range list {
			if strings.HasPrefix(p.file, "$") == (kind == "publicPinfo") {
				fill(all.add(kind, "name", p.name), p)
			}
		}
	}
}

func (p port) defaultLink(op operation) link {
	outer, inner := p.name+"."+op.name, p.module+"."+p.name+"_"+op.name
	inward := p.provided == (op.element == "requestresponse" || op.direction == "RECEIVED_BY_PROVIDER")
	switch {
	case op.element == "event" && inward:
		return event(op.name, outer, inner)
	case op.element == "event":
		return event(op.name, inner, outer)
	case op.element == "data" && inward:
		return data(op.name, outer, inner+" notifying=true")
	case op.element == "data":
		return data(op.name, inner, outer)
	case inward:
		return request(op.name, outer, inner+" requestBufferSize=8")
	default:
		return request(op.name, inner, outer)
	}
}

type end struct {
	name, operation string
	attributes      []string
}

func (l link) ends(list string) []end {
	var ends []end
	for text := range strings.SplitSeq(list, ",") {
		if words := strings.Fields(text); len(words) > 0 {
			name, operation, _ := strings.Cut(words[0], ".")
			ends = append(ends, end{name, cmp.Or(operation, l.name), words[1:]})
		}
	}
	return ends
}

func (impl *implementation) port(name string) *port {
	if i := slices.IndexFunc(impl.ports, func(p port) bool { return p.name == name }); i >= 0 {
		return &impl.ports[i]
	}
	return nil
}

// linkVocabulary gives, for each kind of link, the elements that hold its two sides and then the
// module operations on those sides.
var linkVocabulary = map[string][4]string{
	"eventLink":   {"senders", "receivers", "eventSent", "eventReceived"},
	"requestLink": {"clients", "server", "requestSent", "requestReceived"},
	"dataLink":    {"writers", "readers", "dataWritten", "dataRead"},
}

func (impl *implementation) addLink(l link) {
	sides := [2][]end{l.ends(l.from), l.ends(l.to)}
	for _, e := range slices.Concat(sides[:]...) {
		if p := impl.port(e.name); p != nil {
			impl.linked[p.name+"."+e.operation] = true
			if i := slices.IndexFunc(p.service.operations, func(op operation) bool { return op.name == e.operation }); i >= 0 {
				l.inputs, l.outputs = p.service.operations[i].inputs, p.service.operations[i].outputs
			}
		}
	}
	root, words := newElement(l.element), linkVocabulary[l.element]
	for side, ends := range sides {
		if len(ends) == 0 {
			continue
		}
		holder := root.add(words[side])
		for _, e := range ends {
			written, op := impl.addEnd(holder, e), impl.declareOperation(l, e, words[2+side])
			for _, attribute := range e.attributes {
				if name, _, _ := strings.Cut(attribute, "="); op != nil && slices.Contains(operationAttributes, name) {
					op.setAll(attribute)
				} else {
					written.setAll(attribute)
				}
			}
		}
	}
	impl.links = append(impl.links, root)
}

func (impl *implementation) addEnd(holder *element, e end) *element {
	kind, name := "moduleInstance", impl.instanceName(e.name)
	p, t := impl.port(e.name), slices.IndexFunc(impl.triggers, func(t trigger) bool { return t.name == e.name })
	switch {
	case e.name == "external":
		return holder.add("external", "operationName", e.operation, "language", impl.language)
	case t >= 0 && !impl.triggers[t].dynamic:
		return holder.add("trigger", "instanceName", name)
	case t >= 0:
		kind = "dynamicTrigger"
	case p != nil && p.provided:
		kind, name = "service", e.name
	case p != nil:
		kind, name = "reference", e.name
	}
	return holder.add(kind, "instanceName", name, "operationName", e.operation)
}

// declareOperation gives a module's operation, which it declares at its first use. It gives nil for any other end.
func (impl *implementation) declareOperation(l link, e end, role string) *element {
	operations := impl.operations[e.name]
	if operations == nil {
		return nil
	}
	if i := slices.IndexFunc(operations.children, func(op *element) bool { return op.attributes[1] == e.operation }); i >= 0 {
		return operations.children[i]
	}
	op := operations.add(role, "name", e.operation)
	if l.element == "dataLink" {
		_, dataType, _ := strings.Cut(string(l.inputs), ":")
		op.set("type", dataType)
		return op
	}
	op.addParameters("input", l.inputs)
	op.addParameters("output", l.outputs)
	if role == "requestSent" {
		op.setAll(impl.clients)
	}
	return op
}
