package model

type serviceDefinition struct {
	*ServiceDefinition
	qos        map[*document]map[string]QoS // as read for it, since many ports may share a file
	operations table[*ServiceOperation]
}

func (l *loader) loadServices() {
	l.services.partial = l.incomplete[serviceFile]
	for _, doc := range l.documents[serviceFile] {
		s := l.scopeOf(doc.root)
		def := &serviceDefinition{ServiceDefinition: &ServiceDefinition{Pos: doc.root.pos(), Name: doc.name(), Uses: s.libraries()}}
		for group := range doc.root.named("operations") {
			for n := range group.children() {
				if op := l.serviceOperation(s, n); def.operations.addOrDoubt(n, "operation", op.Name, op) {
					def.Operations = append(def.Operations, op)
				}
			}
		}
		if l.services.add(doc.root, "service definition", def.Name, def) {
			l.project.Services = append(l.project.Services, def.ServiceDefinition)
		}
	}
}

// serviceOperation leaves Mechanism at 0 after an error.
func (l *loader) serviceOperation(s scope, n node) *ServiceOperation {
	op := &ServiceOperation{Pos: n.pos(), Name: n.name()}
	op.Inputs, op.Outputs = l.parameters(s, n, n.Name == "data")
	switch n.Name {
	case "data":
		op.Mechanism = VersionedData
	case "requestresponse":
		op.Mechanism = RequestResponse
	case "event":
		switch direction := n.required("direction"); direction.text {
		case "RECEIVED_BY_PROVIDER":
			op.Mechanism = EventReceivedByProvider
		case "SENT_BY_PROVIDER":
			op.Mechanism = EventSentByProvider
		case "":
		default:
			direction.errorf("event-direction", "direction is %q, but must be RECEIVED_BY_PROVIDER or SENT_BY_PROVIDER", direction.text)
		}
	}
	return op
}

func (l *loader) parameters(s scope, op node, data bool) (inputs, outputs []Field) {
	if data {
		return []Field{{Pos: op.pos(), Name: op.attr("name").text, Type: l.typeOf(s, op.attr("type"))}}, nil
	}
	var names fieldNames // inputs and outputs share one prototype
	return l.fields(s, op, "input", &names), l.fields(s, op, "output", &names)
}
