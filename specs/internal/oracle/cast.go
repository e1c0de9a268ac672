package oracle

import (
	"slices"
	"strings"

	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
)

// Part is an actor, as a generator sees it.
type Part struct {
	Name string
	// Head is its supervisor or, if the suite plays it, itself.
	Head string
	Kind model.InstanceKind // 0 if the suite plays it
	// Falls says that its platform can go DOWN without the control service.
	Falls bool
	// Apart says that its protection domain is not the Fault Handler's.
	Apart    bool
	Services []string // of a head
}

// End is an operation of an actor.
type End struct {
	Part
	Operation string
	// Room is its fifoSize, or a dynamic trigger's size, and Limit its maxVersions, maxConcurrentRequests or requestBufferSize.
	Room, Limit int
}

// Flow is an operation, with all who may get it.
type Flow struct {
	// Verb sets it going. For a trigger that is Wait.
	Verb Verb
	From End
	To   []End
	// Providers are those of the services that it may cross, the best first.
	Providers []Part
}

func (w *World) part(a *actor) Part {
	p := Part{Name: a.name, Head: w.head(a.component).name, Falls: w.platform(a.component).Name == probes.Third}
	if !a.far() {
		placements := w.Project.Deployment.Placements
		p.Kind, p.Apart = a.module.Instance.Kind, w.Handler != nil && placements[a.module].Domain != placements[w.Handler].Domain
	}
	if p.Name == p.Head {
		for _, s := range a.component.Services {
			p.Services = append(p.Services, s.Port.Name)
		}
	}
	return p
}

// Cast gives the actors and the operations of a stage.
func Cast(stage Stage) (parts []Part, flows []Flow) {
	w := New(stage, Timing{}, nil)
	for _, a := range w.actors {
		if a.module != nil && a.module == w.Handler {
			continue
		}
		parts = append(parts, w.part(a))
		for _, from := range w.sources(a) {
			flows = append(flows, w.flow(a, from))
		}
	}
	return parts, flows
}

func (w *World) sources(a *actor) (flows []Flow) {
	add := func(verb Verb, name string, limit int) {
		if !slices.ContainsFunc(flows, func(f Flow) bool { return f.From.Operation == name }) {
			flows = append(flows, Flow{Verb: verb, From: End{Part: w.part(a), Operation: name, Limit: limit}})
		}
	}
	if a.far() {
		verbs := map[model.Mechanism]Verb{model.RequestResponse: Ask, model.VersionedData: Publish, model.EventSentByProvider: Send, model.EventReceivedByProvider: Send}
		for _, wire := range w.wires {
			for _, op := range wire.Operations {
				if origin(op) == a.component {
					add(verbs[op.Operation.Mechanism], op.Operation.Name, 0)
				}
			}
		}
		return flows
	}
	for _, op := range a.module.Instance.Type.Operations {
		switch {
		case op.Name == protocol.JournalOperation, op.Name == protocol.GateOperation, a.is(model.DynamicTriggerInstance):
		case a.is(model.TriggerInstance):
			add(Wait, op.Name, 0)
		case op.Role == model.EventSent:
			add(pick(len(op.Inputs) > 1, Arm, Send), op.Name, 0)
		case op.Role == model.RequestSent:
			add(Ask, op.Name, op.MaxConcurrentRequests)
		case op.Role == model.DataWritten:
			add(Publish, op.Name, op.MaxVersions)
		}
	}
	return flows
}

func (w *World) flow(a *actor, f Flow) Flow {
	routes := w.routes(a, f.From.Operation, nil, func(*model.WireOperation) (*Rule, string) { return nil, "" })
	if f.Verb == Arm {
		routes = append(routes, w.eventRoutes(routes[0].to, "out")...)
	}
	var wires []*model.Wire
	for _, r := range routes {
		to := End{Part: w.part(r.to), Operation: r.name[strings.LastIndexByte(r.name, ':')+1:]}
		if r.end != nil {
			to.Room, to.Limit = pick(r.to.is(model.DynamicTriggerInstance), r.to.module.Instance.Size, r.end.FifoSize), pick(f.Verb == Ask, r.end.RequestBufferSize, r.end.Operation.MaxVersions)
		}
		f.To = append(f.To, to)
		for _, wire := range w.wires {
			if r.wire != nil && wire.Requirer == r.wire.Wire.Requirer && wire.Reference == r.wire.Wire.Reference {
				wires = append(wires, wire)
			}
		}
	}
	slices.SortStableFunc(wires, func(x, y *model.Wire) int { return x.Rank - y.Rank })
	for _, wire := range wires {
		if p := w.part(w.head(wire.Service.Component)); !slices.ContainsFunc(f.Providers, func(o Part) bool { return o.Name == p.Name }) {
			f.Providers = append(f.Providers, p)
		}
	}
	return f
}
