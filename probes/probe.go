package probes

import (
	"slices"
	"strings"
	"sync"

	"ecoaconf/probes/internal/calls"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// Modules gives the Go code of every probe module of a project, by module implementation name.
func Modules(project *model.Project) map[string]reference.Factory {
	assets := sync.OnceValue(project.Assets)
	modules := map[string]reference.Factory{}
	for _, component := range project.Components {
		for _, m := range component.Modules {
			if IsProbe(m) {
				made := callsOf(project, component.Implementation)
				modules[m.Instance.Implementation.Name] = func(m *model.Module) reference.Module {
					return &probe{module: m, assets: assets(), calls: made, handles: map[handleKey]*reference.DataHandle{}, deferred: map[uint32]bool{}}
				}
			}
		}
	}
	return modules
}

// IsProbe reports whether a module has the control operations and a reference to the control service.
func IsProbe(m *model.Module) bool {
	ops := m.Instance.Type.Operations
	return len(ops) >= 3 && ops[0].Name == protocol.ScriptOperation && ops[1].Name == protocol.JournalOperation &&
		slices.ContainsFunc(m.Component.Type.References, func(p *model.Port) bool { return p.Name == protocol.ReferencePrefix+m.Instance.Name })
}

// probe is the one interpreter behind every probe module. It expects nothing, and records everything.
type probe struct {
	module *model.Module
	assets []model.Asset
	calls  calls.Set

	c         reference.Container
	number    uint32
	first     []protocol.Entry
	serial    uint32 // of the last script
	requestID uint32 // of the last request received
	context   uint32
	hooks     []hook
	handles   map[handleKey]*reference.DataHandle
	deferred  map[uint32]bool
}

type handleKey struct{ operation, slot uint32 }

// hook is a script that waits for an entry point.
type hook struct {
	kind           protocol.Kind
	subject, times uint32
	body           []uint32
}

func (p *probe) Handle(c reference.Container, entry reference.Entry) {
	p.c = c
	e := protocol.Entry{At: p.now()}
	e.End = e.At
	var inputs, kept []uint32
	switch in := entry.(type) {
	case reference.Lifecycle:
		e.Kind, e.Subject = protocol.Lifecycle, uint32(in)
		if in == reference.Initialize || in == reference.Reinitialize {
			p.initialize(&e)
			kept = p.keep(nil)
		}
	case reference.Event:
		if in.Operation == protocol.ScriptOperation {
			p.script(e, in)
			return
		}
		e.Stamp = p.stamp(in.Timestamp)
		e.SetValues(protocol.Flatten(p.about(&e, protocol.Event, in.Operation).Inputs, in.Inputs)...)
	case reference.Request:
		e.ID, e.Stamp, p.requestID = in.ID, p.stamp(in.Timestamp), in.ID
		inputs = protocol.Flatten(p.about(&e, protocol.Request, in.Operation).Inputs, in.Inputs)
		e.SetValues(inputs...)
	case reference.Response:
		e.ID, e.Status, e.Stamp = in.ID, uint32(in.Status), p.stamp(in.Timestamp)
		e.SetValues(protocol.Flatten(p.about(&e, protocol.Response, in.Operation).Outputs, in.Outputs)...)
	case reference.Updated:
		e.Status = uint32(in.Status)
		p.showHandle(&e, p.about(&e, protocol.Updated, in.Operation), &in.Data)
	case reference.LifecycleNotification:
		p.name(&e, protocol.LifecycleNotification, in.Instance)
		e.SetValues(uint32(in.Previous), uint32(in.New))
	case reference.AvailabilityChanged:
		if strings.HasPrefix(in.Reference, protocol.ReferencePrefix) {
			return
		}
		p.name(&e, protocol.AvailabilityChanged, in.Reference)
		e.SetValues(protocol.Flag(in.Available))
	case reference.ProviderChanged:
		if strings.HasPrefix(in.Reference, protocol.ReferencePrefix) {
			return
		}
		p.name(&e, protocol.ProviderChanged, in.Reference)
	case reference.ModuleError:
		p.name(&e, protocol.ModuleError, in.Instance)
		e.SetValues(protocol.Flag(in.Fatal))
	case reference.Fault:
		e.Kind, e.ID, e.Stamp = protocol.Fault, in.ErrorID, p.stamp(in.Timestamp)
		e.Subject = uint32(slices.IndexFunc(p.assets, func(a model.Asset) bool { return a.Type == in.AssetType && a.ID == in.AssetID }))
		e.SetValues(uint32(in.Type), uint32(in.AssetType), in.AssetID)
	}
	p.record(e)
	p.runHooks(e)
	p.run(kept)
	if e.Kind == protocol.Request && !p.deferred[e.Subject] {
		p.step(protocol.Instruction{Kind: protocol.Respond, Subject: e.Subject, A: e.ID, Values: inputs[:min(len(inputs), protocol.MaxValues)]})
	}
}

func (p *probe) name(e *protocol.Entry, kind protocol.Kind, name string) {
	e.Kind, e.Subject = kind, uint32(slices.Index(protocol.Subjects(p.module, kind), name))
}

// about names an operation in an entry, and gives it. One that the module lacks has no parameters.
func (p *probe) about(e *protocol.Entry, kind protocol.Kind, name string) *model.ModuleOperation {
	if p.name(e, kind, name); e.Subject == protocol.None {
		return &model.ModuleOperation{}
	}
	return p.module.Instance.Type.Operations[e.Subject]
}

// initialize notes what the module finds on starting, and then starts clean whatever that was.
func (p *probe) initialize(e *protocol.Entry) {
	found := p.contexts()
	for _, pinfo := range p.module.Instance.Type.Pinfo {
		index, status := p.c.SeekPinfo(pinfo.Name, 0, reference.SeekCur)
		found = append(found, uint32(status), index)
	}
	e.SetValues(found...)
	p.number, p.first, p.serial, p.context, p.hooks = 0, nil, 0, 0, nil
	clear(p.handles)
	clear(p.deferred)
}

func (p *probe) script(e protocol.Entry, in reference.Event) {
	words := protocol.Flatten(p.module.Instance.Type.Operations[0].Inputs, in.Inputs)
	if len(words) < 2 || words[1] == p.serial {
		return // empty, or a repeat
	}
	p.serial = words[1]
	e.Kind, e.ID, e.Stamp = protocol.Script, p.serial, p.stamp(in.Timestamp)
	e.SetValues(protocol.Version)
	p.record(e)
	p.run(words[2:])
	now := p.now()
	p.record(protocol.Entry{Kind: protocol.Done, ID: e.ID, At: now, End: now})
}

// runHooks runs the first hook that waits for this entry point.
func (p *probe) runHooks(e protocol.Entry) {
	i := slices.IndexFunc(p.hooks, func(h hook) bool { return h.kind == e.Kind && (h.subject == e.Subject || h.subject == protocol.None) })
	if i < 0 {
		return
	}
	h := p.hooks[i]
	if h.times == 1 {
		p.hooks = slices.Delete(p.hooks, i, i+1)
	} else if h.times > 1 {
		p.hooks[i].times--
	}
	p.run(h.body)
}

func (p *probe) run(words []uint32) {
	for len(words) > 0 {
		instruction, rest, ok := protocol.Next(words)
		if !ok || !p.step(instruction) {
			p.record(protocol.Entry{Kind: protocol.Rejected, Subject: uint32(instruction.Kind)})
			return
		}
		words = rest
	}
}

func (p *probe) record(e protocol.Entry) {
	p.number++
	e.Number = p.number
	p.send(e)
	if len(p.first) < protocol.FirstEntries {
		e.Replayed, e.Values = true, e.Values[:min(len(e.Values), protocol.FirstValues)]
		p.first = append(p.first, e)
	}
}

func (p *probe) send(e protocol.Entry) {
	words := e.Words()
	values := make([]model.Value, len(words))
	for i, w := range words {
		values[i] = model.Uint(uint64(w))
	}
	p.c.Send(protocol.JournalOperation, model.List(values...))
}
