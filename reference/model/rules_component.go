package model

import (
	"slices"
	"strings"
)

// checkSupervision sees that exactly one module instance is a supervision module (Part 4 10.2).
func (impl *implementation) checkSupervision(root node) {
	var supervisor *instance
	certain := !impl.instances.partial
	for _, inst := range impl.order {
		switch {
		case inst.Kind != ModuleInstance:
		case inst.typ == nil:
			certain = false
		case !inst.Type.IsSupervisionModule:
			// A value that is not a boolean has been reported, and may be meant as true.
			flag := inst.typ.at.attr("isSupervisionModule")
			certain = certain && (flag.text == "" || !flag.boolean(true))
		case supervisor == nil:
			supervisor = inst
		default:
			root.doc.breachf(inst.Pos, "supervisor-several", "%s is a second supervision module instance, after %s; a component has only one",
				inst.Name, supervisor.Name)
		}
	}
	if supervisor == nil && certain {
		root.breachf("supervisor-missing", `%s has no instance of a module type with isSupervisionModule="true"`, impl.Name)
	}
}

// backwards says that every end of a link belongs on its other side.
func (k *linker) backwards(n node, kind LinkKind) bool {
	for i, s := range linkSides[kind] {
		count := 0
		for e := range n.child(s.element).children() {
			if count++; !k.fits(e, linkSides[kind][1-i]) {
				return false
			}
		}
		if count == 0 {
			return false
		}
	}
	return true
}

// fits says, without reporting anything, whether an end could stand on a side.
func (k *linker) fits(n node, s side) bool {
	name, operation := n.attr("instanceName").text, n.attr("operationName").text
	switch n.Name {
	case "trigger", "external":
		return s.role == EventSent
	case "service", "reference":
		if k.typ == nil {
			return false
		}
		p, _ := k.typ.ports(n.Name).get(name)
		if p == nil || p.definition == nil {
			return false
		}
		op, _ := p.definition.operations.get(operation)
		return op != nil && op.Mechanism != 0 && (n.Name == "service" && op.Mechanism == s.service || n.Name == "reference" && op.Mechanism == s.reference)
	}
	inst, _ := k.instances.get(name)
	if inst == nil || inst.typ == nil {
		return false
	}
	op, _ := inst.typ.operations.get(operation)
	return op != nil && op.Role == s.role
}

// checkRequest sees that each client has one server, which can take its requests.
func (k *linker) checkRequest(n node, clients, servers []linkEnd) {
	for _, end := range clients {
		if first, twice := k.served[end.key()]; twice {
			end.at.errorf("request-servers", "%s already has a server, through the link at %s", end.name(), first)
			k.broken = true
			return
		}
		k.served[end.key()] = n.pos()
	}
	if len(servers) != 1 || servers[0].Operation == nil {
		return
	}
	server := servers[0]
	for _, end := range clients {
		if end.Instance == server.Instance && end.Operation.IsSynchronous {
			end.at.warnf("request-deadlock", "%s waits for its own module, which cannot answer meanwhile", end.name())
		}
	}
	before, limit := k.buffers[server.key()], server.Operation.MaxConcurrentRequests
	sum := before + server.RequestBufferSize
	if k.buffers[server.key()] = sum; before <= limit && sum > limit {
		server.at.attr("requestBufferSize").warnf("request-buffer",
			"the links to %s allow %d pending requests, but its maxConcurrentRequests is %d", server.name(), sum, limit)
	}
}

// checkShortCircuit reports whether a link avoids leading from one service operation to another (Part 3 12).
func (k *linker) checkShortCircuit(sources, targets []linkEnd) bool {
	from, to := slices.IndexFunc(sources, linkEnd.isPort), slices.IndexFunc(targets, linkEnd.isPort)
	if from < 0 || to < 0 {
		return true
	}
	// The link is unusable if the two also differ in their parameters.
	report := targets[to].at.breachf
	if ends := slices.Concat(sources, targets); !alike(ends) {
		report = targets[to].at.errorf
	}
	report("link-service-to-service", "the link leads from %s straight to %s, but a module must stand between two service operations",
		sources[from].name(), targets[to].name())
	k.broken = true
	return false
}

// external is the first use of a driver component's external operation.
type external struct {
	linkEnd
	signature string // empty when unknown
}

// checkExternals sees that an external operation has one prototype in each language (Part 4 12).
func (k *linker) checkExternals(senders []linkEnd, signature string) {
	for _, end := range senders {
		if end.External == "" {
			continue
		}
		key := end.External + " " + end.ExternalLanguage
		first, seen := k.externals[key]
		if !seen || first.signature == "" {
			k.externals[key] = external{end, signature}
		} else if signature != "" && signature != first.signature {
			end.at.errorf("external-parameters", "the external operation %s has the parameters %s here, but %s at %s",
				end.External, signature, first.signature, first.Pos)
		}
	}
}

// checkUnlinked warns of operations that nothing can reach.
func (k *linker) checkUnlinked(root node) {
	if k.broken || k.instances.partial {
		return
	}
	// Instances of one type may each use a part of its operations.
	used, seen := map[*ModuleOperation]bool{}, map[*ModuleType]bool{}
	for _, link := range k.Links {
		for _, end := range slices.Concat(link.Sources, link.Targets) {
			used[end.Operation] = true
		}
	}
	for _, inst := range k.order {
		if inst.typ == nil || seen[inst.Type] {
			continue
		}
		seen[inst.Type] = true
		for _, op := range inst.Type.Operations {
			if !used[op] && (inst.Kind != DynamicTriggerInstance || op.Name != "reset") {
				root.doc.warnf(op.Pos, "operation-unlinked", "no link names the operation %s of %s", op.Name, inst.Type.Name)
			}
		}
	}
	if k.typ == nil {
		return
	}
	// A requirer may use only a part of a service, but a provider offers all of it.
	for _, p := range k.typ.Services {
		if p.Definition == nil {
			continue
		}
		var names []string
		for _, op := range p.Definition.Operations {
			if !k.linked[endKey{port: p, operation: op.Name}] {
				names = append(names, op.Name)
			}
		}
		if len(names) > 0 {
			root.warnf("service-unlinked", "%s provides %s, but no link names its %s", k.Name, p.Name, strings.Join(names, ", "))
		}
	}
}
