package model

import (
	"slices"
	"strings"
)

// side says what may stand on one side of a link. A zero Mechanism allows no such port.
type side struct {
	element            string
	role               Role
	service, reference Mechanism
}

var linkSides = map[LinkKind][2]side{
	EventLink: {
		{"senders", EventSent, EventReceivedByProvider, EventSentByProvider},
		{"receivers", EventReceived, EventSentByProvider, EventReceivedByProvider},
	},
	RequestLink: {{"clients", RequestSent, RequestResponse, 0}, {"server", RequestReceived, 0, RequestResponse}},
	DataLink:    {{"writers", DataWritten, 0, VersionedData}, {"readers", DataRead, VersionedData, 0}},
}

// linkEnd is a LinkEnd that resolved.
type linkEnd struct {
	*LinkEnd
	at       node
	instance *instance
}

// client identifies an operation that sends requests, which only one link may serve.
type client struct {
	instance  *Instance
	port      *Port
	operation string
}

func (impl *implementation) loadLinks(root node) {
	served := map[client]Pos{}
	for n := range root.children() {
		for kind := EventLink; kind <= DataLink; kind++ {
			if n.Name == kind.String() {
				impl.Links = append(impl.Links, impl.link(n, kind, served))
			}
		}
	}
}

func (impl *implementation) link(n node, kind LinkKind, served map[client]Pos) *Link {
	link := &Link{Pos: n.pos(), Kind: kind}
	var ends []linkEnd
	for i, s := range linkSides[kind] {
		list, count := [2]*[]*LinkEnd{&link.Sources, &link.Targets}[i], 0
		for group := range n.named(s.element) {
			for e := range group.children() {
				count++
				if end, ok := impl.linkEnd(e, s); ok {
					*list, ends = append(*list, end.LinkEnd), append(ends, end)
				}
			}
		}
		if s.role == RequestReceived && count != 1 {
			n.errorf("link-server", "a requestLink has exactly one server, but this has %d", count)
		} else if count == 0 && s.role != EventSent {
			n.warnf("link-empty", "the %s has no %s", kind, s.element)
		}
	}
	if kind == RequestLink {
		for _, end := range ends[:len(link.Sources)] {
			key := client{end.Instance, end.Service, end.at.attr("operationName").text}
			if first, twice := served[key]; twice {
				end.at.errorf("link-server", "%s already has a server, through the link at %s", end.name(), first)
			}
			served[key] = link.Pos
		}
	}
	checkParameters(slices.DeleteFunc(ends, func(end linkEnd) bool { return end.External != "" }))
	return link
}

func (impl *implementation) linkEnd(n node, s side) (linkEnd, bool) {
	end := linkEnd{at: n, LinkEnd: &LinkEnd{
		Pos:               n.pos(),
		Activating:        n.attr("activating").boolean(true),
		FifoSize:          n.attr("fifoSize").positive(8),
		RequestBufferSize: n.attr("requestBufferSize").positive(1),
	}}
	var ok bool
	switch n.Name {
	case "moduleInstance":
		ok = impl.instanceEnd(&end, s, ModuleInstance, n.required("operationName"))
	case "dynamicTrigger":
		ok = impl.instanceEnd(&end, s, DynamicTriggerInstance, n.required("operationName"))
	case "trigger":
		period := n.required("period")
		if end.Period = duration(period.real(1, 0)); end.Period == 0 {
			period.errorf("number-invalid", "period is %s, but a trigger needs at least a nanosecond", period.text)
		}
		ok = impl.instanceEnd(&end, s, TriggerInstance, attribute{owner: n, text: "out"})
	case "service", "reference":
		ok = impl.typ != nil && impl.portEnd(&end, s)
	case "external":
		end.External, end.ExternalLanguage = n.required("operationName").identifier(), n.required("language").label()
		if ok = s.role == EventSent; !ok {
			n.errorf("link-kind", "an external operation can only send events")
		}
		ok = ok && end.External != ""
	}
	return end, ok
}

func (impl *implementation) instanceEnd(end *linkEnd, s side, kind InstanceKind, operation attribute) bool {
	inst := impl.instances.find(end.at.required("instanceName"), "instance", impl.Name)
	if inst == nil || inst.typ == nil {
		return false
	}
	if inst.Kind != kind {
		end.at.errorf("link-kind", "%s is a %s, which <%s> cannot name", inst.Name, inst.Kind, end.at.Name)
		return false
	}
	op := inst.typ.operations.find(operation, "operation", inst.Name)
	if op == nil || op.Role == 0 {
		return false
	}
	end.instance, end.Instance, end.Operation = inst, inst.Instance, op
	if op.Role != s.role {
		end.at.errorf("link-kind", "%s is declared as %s, but <%s> needs %s", end.name(), op.Role, s.element, s.role)
	}
	return op.Role == s.role
}

func (impl *implementation) portEnd(end *linkEnd, s side) bool {
	n := end.at
	ports, field, want := &impl.typ.services, &end.Service, s.service
	if n.Name == "reference" {
		ports, field, want = &impl.typ.references, &end.Reference, s.reference
	}
	if want == 0 {
		n.errorf("link-kind", "a %s cannot be in <%s>", n.Name, s.element)
		return false
	}
	p := ports.find(n.required("instanceName"), n.Name, impl.typ.Name)
	if p == nil || p.definition == nil {
		return false
	}
	op := p.definition.operations.find(n.required("operationName"), "operation", p.definition.Name)
	if op == nil || op.Mechanism == 0 {
		return false
	}
	*field, end.ServiceOperation = p.Port, op
	if op.Mechanism != want {
		n.errorf("link-kind", "%s is of kind %q, but a %s in <%s> needs %q", end.name(), op.Mechanism, n.Name, s.element, want)
	}
	return op.Mechanism == want
}

func (end linkEnd) name() string {
	if end.Operation != nil {
		return end.Instance.Name + "." + end.Operation.Name
	}
	return end.at.attr("instanceName").text + "." + end.ServiceOperation.Name
}

func (end linkEnd) parameters() (inputs, outputs []Field) {
	if end.Operation != nil {
		return end.Operation.Inputs, end.Operation.Outputs
	}
	return end.ServiceOperation.Inputs, end.ServiceOperation.Outputs
}

func (end linkEnd) implied() bool {
	return end.instance != nil && end.instance.implied && end.Operation.Name != "reset"
}

// checkParameters compares each end of a link with the first that declares its parameters.
func checkParameters(ends []linkEnd) {
	ends = slices.DeleteFunc(ends, func(end linkEnd) bool {
		inputs, outputs := end.parameters()
		return !resolved(inputs) || !resolved(outputs)
	})
	i := slices.IndexFunc(ends, func(end linkEnd) bool { return !end.implied() })
	if i < 0 {
		return
	}
	wantIn, wantOut := ends[i].parameters()
	for _, end := range ends {
		if end.implied() && end.Operation.Name == "in" {
			end.instance.carry(wantIn[min(1, len(wantIn)):])
		} else if end.implied() {
			end.instance.carry(wantIn)
		}
		if in, out := end.parameters(); !sameTypes(in, wantIn) || !sameTypes(out, wantOut) {
			end.at.errorf("link-parameters", "%s has the parameters %s, but %s has %s",
				end.name(), signature(in, out), ends[i].name(), signature(wantIn, wantOut))
		}
	}
}

func sameTypes(a, b []Field) bool {
	return slices.EqualFunc(a, b, func(x, y Field) bool { return x.Type == y.Type })
}

func signature(inputs, outputs []Field) string {
	list := func(fields []Field) string {
		names := make([]string, len(fields))
		for i, f := range fields {
			names[i] = f.Type.String()
		}
		return "(" + strings.Join(names, ", ") + ")"
	}
	if len(outputs) == 0 {
		return list(inputs)
	}
	return list(inputs) + " -> " + list(outputs)
}
