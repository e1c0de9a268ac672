package model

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

// endKey identifies the operation at one end of a link.
type endKey struct {
	instance  *Instance
	port      *Port
	operation string
}

// linker reads the links of one implementation.
type linker struct {
	*implementation
	served    map[endKey]Pos
	linked    map[endKey]bool
	externals map[string]external
	blamed    map[*ModuleOperation]bool // has had its error about parameters
	doubted   map[*Instance]bool        // a dynamic trigger whose own parameters may be the error
	buffers   map[endKey]int            // the sum of requestBufferSize
	// broken says that a link is in error, so an operation that seems unlinked may not be.
	broken bool
}

func (impl *implementation) loadLinks(root node) {
	k := linker{
		implementation: impl, served: map[endKey]Pos{}, linked: map[endKey]bool{},
		externals: map[string]external{}, blamed: map[*ModuleOperation]bool{}, doubted: map[*Instance]bool{}, buffers: map[endKey]int{},
	}
	for n := range root.children() {
		for kind := EventLink; kind <= DataLink; kind++ {
			if n.Name == kind.String() {
				impl.Links = append(impl.Links, k.link(n, kind))
			}
		}
	}
	impl.driver = len(k.externals) > 0
	k.checkUnlinked(root)
}

func (k *linker) link(n node, kind LinkKind) *Link {
	link := &Link{Pos: n.pos(), Kind: kind}
	if k.backwards(n, kind) {
		n.errorf("link-backwards", "the %s has its %s and %s the wrong way round", kind, linkSides[kind][0].element, linkSides[kind][1].element)
		k.broken = true
		return link
	}
	var ends []linkEnd
	for i, s := range linkSides[kind] {
		list, count := [2]*[]*LinkEnd{&link.Sources, &link.Targets}[i], 0
		seen := map[endKey]bool{}
		for group := range n.named(s.element) {
			for e := range group.children() {
				count++
				end, ok := k.linkEnd(e, s)
				if !ok {
					k.broken = true
					continue
				}
				// A trigger may be there twice with two periods, and a request has its own rules.
				if seen[end.key()] && kind != RequestLink && e.Name != "trigger" {
					e.warnf("link-repeated", "%s is already among the %s of this link", end.name(), s.element)
				}
				seen[end.key()], k.linked[end.key()] = true, true
				*list, ends = append(*list, end.LinkEnd), append(ends, end)
			}
		}
		if s.role == RequestReceived && count != 1 {
			n.errorf("link-server", "a requestLink has exactly one server, but this has %d", count)
			k.broken = true
		} else if count == 0 && s.role != EventSent {
			n.warnf("link-empty", "the %s has no %s", kind, s.element)
			k.broken = true
		}
	}
	sources, targets := ends[:len(link.Sources)], ends[len(link.Sources):]
	if kind == RequestLink {
		k.checkRequest(n, sources, targets)
	}
	if k.checkShortCircuit(sources, targets) {
		k.checkExternals(sources, k.checkParameters(ends))
	}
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
		period := n.attr("period").under("trigger-period").required()
		if end.Period = duration(period.real(1, 0)); end.Period == 0 {
			period.errorf("trigger-period", "period is %s, but a trigger needs at least a nanosecond", period.text)
		}
		ok = impl.instanceEnd(&end, s, TriggerInstance, attribute{owner: n, text: "out"})
	case "service", "reference":
		ok = impl.typ != nil && impl.portEnd(&end, s)
	case "external":
		end.External, end.ExternalLanguage = n.required("operationName").identifier(), n.required("language").label()
		if ok = s.role == EventSent; !ok {
			n.errorf("external-direction", "an external operation can only send events")
		}
		ok = ok && end.External != ""
	}
	return end, ok
}

func (impl *implementation) instanceEnd(end *linkEnd, s side, kind InstanceKind, operation attribute) bool {
	what := [...]string{ModuleInstance: "instance", TriggerInstance: "trigger", DynamicTriggerInstance: "dynamic trigger"}[kind]
	inst := impl.instances.find(end.at.required("instanceName"), what, impl.Name)
	if inst == nil || inst.typ == nil {
		return false
	}
	if inst.Kind != kind {
		end.at.attr("instanceName").errorf("link-instance-kind", "%s is a %s, which <%s> cannot name", inst.Name, inst.Kind, end.at.Name)
		return false
	}
	what, rule := "operation", "link-kind"
	switch kind {
	case TriggerInstance:
		rule = "trigger-direction"
	case DynamicTriggerInstance:
		what, rule = "trigger operation", "dynamic-trigger-direction"
	default:
	}
	op := inst.typ.operations.find(operation, what, inst.Name)
	if op == nil || op.Role == 0 {
		return false
	}
	end.instance, end.Instance, end.Operation = inst, inst.Instance, op
	if op.Role != s.role {
		operation.errorf(rule, "%s is declared as %s, but <%s> needs %s", end.name(), op.Role, s.element, s.role)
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
	name := n.required("instanceName")
	if _, ok := ports.get(name.text); !ok && !ports.partial {
		if _, ok := impl.typ.ports(opposite(n.Name)).get(name.text); ok {
			name.errorf("link-kind", "%s is a %s of %s, not a %s", name.text, opposite(n.Name), impl.typ.Name, n.Name)
			return false
		}
	}
	p := ports.find(name, n.Name, impl.typ.Name)
	if p == nil || p.definition == nil {
		return false
	}
	op := p.definition.operations.find(n.required("operationName"), "operation", p.definition.Name)
	if op == nil || op.Mechanism == 0 {
		return false
	}
	*field, end.ServiceOperation = p.Port, op
	if op.Mechanism != want {
		n.attr("operationName").errorf("link-kind", "%s is of kind %q, but a %s in <%s> needs %q", end.name(), op.Mechanism, n.Name, s.element, want)
	}
	return op.Mechanism == want
}

func (end linkEnd) isPort() bool { return end.ServiceOperation != nil }

func (end linkEnd) key() endKey {
	switch {
	case end.Operation != nil:
		return endKey{instance: end.Instance, operation: end.Operation.Name}
	case end.Service != nil:
		return endKey{port: end.Service, operation: end.ServiceOperation.Name}
	case end.Reference != nil:
		return endKey{port: end.Reference, operation: end.ServiceOperation.Name}
	}
	return endKey{operation: end.External}
}

func (end linkEnd) name() string {
	if end.External != "" {
		return end.External
	}
	return end.at.attr("instanceName").text + "." + end.key().operation
}
