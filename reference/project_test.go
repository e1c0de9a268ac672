package reference_test

import (
	"time"

	"ecoaconf/reference/model"
)

// testProject has three components, each with a supervisor "boss" and a module "work".
// "user" requires service s from "best" (rank 1) and "spare" (rank 2).
//
//	             service  in    out   ask   data
//	best         0x10     0x11  0x12  0x13  0x14
//	spare        0x20     0x21  0x22  0x23  0x24
//
// The platforms are A, B and C, with IDs 1, 2 and 7. Deployment 0xD1 places best, spare and user as
// the letters of places say; 0xD2 has them all on C.
func testProject(places string) *model.Project {
	n := []model.Field{{Name: "n", Type: model.Predefined("uint32")}}
	definition := &model.ServiceDefinition{Name: "S", Operations: []*model.ServiceOperation{
		{Name: "in", Mechanism: model.EventReceivedByProvider, Inputs: n},
		{Name: "out", Mechanism: model.EventSentByProvider, Inputs: n},
		{Name: "ask", Mechanism: model.RequestResponse, Inputs: n, Outputs: n},
		{Name: "data", Mechanism: model.VersionedData, Inputs: n},
	}}
	port := &model.Port{Name: "s", Definition: definition}
	op := func(name string, role model.Role) *model.ModuleOperation {
		return &model.ModuleOperation{
			Name: name, Role: role, Inputs: n, Outputs: n, IsSynchronous: name == "call",
			Timeout: time.Second, MaxConcurrentRequests: 3, MaxVersions: 1, Notifying: true,
		}
	}
	provider := implementation(&model.ComponentType{Services: []*model.Port{port}},
		op("in", model.EventReceived), op("out", model.EventSent), op("ask", model.RequestReceived), op("data", model.DataWritten))
	requirer := implementation(&model.ComponentType{References: []*model.Port{port}},
		op("in", model.EventSent), op("out", model.EventReceived), op("ask", model.RequestSent), op("data", model.DataRead),
		op("call", model.RequestSent))

	p := &model.Project{}
	for i, id := range []uint8{1, 2, 7} {
		p.Platforms = append(p.Platforms, &model.Platform{Name: "ABC"[i : i+1], Binding: &model.Binding{PlatformID: id}})
	}
	user := component("user", requirer)
	for i, name := range []string{"best", "spare"} {
		c, id := component(name, provider), model.EUID(0x10*(i+1))
		c.Services = []*model.Service{{Component: c, Port: port, EUID: id, HasEUID: true}}
		w := &model.Wire{Requirer: user, Reference: port, Service: c.Services[0], Rank: i + 1}
		for j, op := range definition.Operations {
			w.Operations = append(w.Operations, &model.WireOperation{Wire: w, Operation: op, Key: op.Name, EUID: id + 1 + model.EUID(j), HasEUID: true})
		}
		p.Components, p.Wires = append(p.Components, c), append(p.Wires, w)
	}
	p.Components = append(p.Components, user)
	p.Deployments = []*model.Deployment{deployment(p, 0xD1, places), deployment(p, 0xD2, "CCC")}
	p.Deployment = p.Deployments[0]
	return p
}

// implementation links each operation of "work" to the port's operation of the same name;
// "call" is the synchronous form of "ask".
func implementation(t *model.ComponentType, ops ...*model.ModuleOperation) *model.Implementation {
	instance := func(name string, t *model.ModuleType) *model.Instance {
		return &model.Instance{Name: name, Kind: model.ModuleInstance, Type: t, Implementation: &model.ModuleImplementation{Name: name, Type: t}}
	}
	boss := instance("boss", &model.ModuleType{IsSupervisionModule: true, ActivatingSvcAvailNotifs: true})
	work := instance("work", &model.ModuleType{Operations: ops})
	impl := &model.Implementation{Type: t, Instances: []*model.Instance{boss, work}}
	for i, op := range ops {
		if op.Name == "call" {
			i = 2
		}
		source := &model.LinkEnd{Instance: work, Operation: op, Activating: true, FifoSize: 2, RequestBufferSize: 1}
		target := &model.LinkEnd{}
		if len(t.Services) > 0 {
			target.Service, target.ServiceOperation = t.Services[0], t.Services[0].Definition.Operations[i]
		} else {
			target.Reference, target.ServiceOperation = t.References[0], t.References[0].Definition.Operations[i]
		}
		if op.Role == model.EventReceived || op.Role == model.RequestReceived || op.Role == model.DataRead {
			source, target = target, source
		}
		impl.Links = append(impl.Links, &model.Link{Sources: []*model.LinkEnd{source}, Targets: []*model.LinkEnd{target}})
	}
	return impl
}

func component(name string, impl *model.Implementation) *model.Component {
	c := &model.Component{Name: name, Type: impl.Type, Implementation: impl}
	for _, instance := range impl.Instances {
		c.Modules = append(c.Modules, &model.Module{Component: c, Instance: instance})
	}
	return c
}

func deployment(p *model.Project, id model.EUID, places string) *model.Deployment {
	d := &model.Deployment{EUIDs: []model.EUID{id}, Placements: map[*model.Module]*model.Placement{}}
	for i, c := range p.Components {
		domain := &model.ProtectionDomain{Node: &model.Node{Platform: p.Platform(places[i : i+1])}}
		for _, m := range c.Modules {
			d.Placements[m] = &model.Placement{Domain: domain}
		}
	}
	return d
}
