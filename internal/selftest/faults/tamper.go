package faults

import (
	"slices"
	"strings"
	"time"

	"ecoaconf/internal/host/builtin"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// probed describes the platform that runs the probes.
var probed = builtin.API

// host is one module instance as a fault sees it. Its Container is the platform's own.
type host struct {
	reference.Container
	module *model.Module
	config *reference.Config
}

// operation finds one of the module's operations.
func (h *host) operation(name string) *model.ModuleOperation {
	ops := h.module.Instance.Type.Operations
	return ops[slices.IndexFunc(ops, func(op *model.ModuleOperation) bool { return op.Name == name })]
}

// provides reports whether one of the module's operations leads to a service of its component.
func (h *host) provides(name string) bool {
	return slices.ContainsFunc(h.module.Component.Implementation.Links, func(l *model.Link) bool {
		return slices.ContainsFunc(l.Sources, func(e *model.LinkEnd) bool {
			return e.Instance == h.module.Instance && e.Operation != nil && e.Operation.Name == name
		}) &&
			slices.ContainsFunc(l.Targets, func(e *model.LinkEnd) bool { return e.Service != nil })
	})
}

// tamper stands between a module and its container. A field that is nil changes nothing. The traffic of
// the control service passes by, since a fault in that would only leave every spec inconclusive.
type tamper struct {
	// context gives the module's code at each INITIALIZE and REINITIALIZE; fresh makes a new user context.
	context func(fresh func() reference.Module) reference.Module
	// entry stands before the module's entry points.
	entry func(e reference.Entry, call func(reference.Entry))

	send         func(operation string, inputs []model.Value)
	requestSync  func(operation string, inputs []model.Value) ([]model.Value, reference.Status)
	requestAsync func(operation string, inputs []model.Value) (uint32, reference.Status)
	respond      func(operation string, id uint32, outputs []model.Value) reference.Status

	getRead, releaseRead, getWrite, cancelWrite, publishWrite func(operation string, h *reference.DataHandle) reference.Status

	// container wraps any other calls: it gives a type that embeds the container that it is given.
	container func(c reference.Container) reference.Container
}

// tampering wraps every module that has code. change is called once for each instance at each start of the platform.
func tampering(change func(h *host) tamper) wrapper {
	return configured(func(c *reference.Config) {
		type instance struct {
			host
			tamper
		}
		instances := map[*model.Module]*instance{}
		for _, component := range c.Project.Components {
			for _, m := range component.Modules {
				if code := m.Instance.Implementation; code != nil && c.Modules[code.Name] != nil {
					i := &instance{host: host{module: m, config: c}}
					i.tamper, instances[m] = change(&i.host), i
				}
			}
		}
		for name, factory := range c.Modules {
			c.Modules[name] = func(m *model.Module) reference.Module {
				i := instances[m]
				return i.wrap(&i.host, func() reference.Module { return factory(m) })
			}
		}
	})
}

func (t *tamper) wrap(h *host, fresh func() reference.Module) reference.Module {
	var code reference.Module
	if t.context != nil {
		code = t.context(fresh)
	} else {
		code = fresh()
	}
	return reference.ModuleFunc(func(c reference.Container, e reference.Entry) {
		if step, ok := e.(reference.Lifecycle); ok && (step == reference.Initialize || step == reference.Reinitialize) {
			h.Container = c // it stays the same until the next
		}
		var seen reference.Container = tampered{c, t}
		if t.container != nil {
			seen = t.container(seen)
		}
		call := func(e reference.Entry) { code.Handle(seen, e) }
		if event, ok := e.(reference.Event); t.entry == nil || ok && event.Operation == protocol.ScriptOperation {
			call(e)
		} else {
			t.entry(e, call)
		}
	})
}

type tampered struct {
	reference.Container
	t *tamper
}

func (c tampered) Send(operation string, inputs ...model.Value) {
	if c.t.send == nil || operation == protocol.JournalOperation {
		c.Container.Send(operation, inputs...)
	} else {
		c.t.send(operation, inputs)
	}
}

func (c tampered) RequestSync(operation string, inputs ...model.Value) ([]model.Value, reference.Status) {
	if c.t.requestSync == nil || operation == protocol.GateOperation {
		return c.Container.RequestSync(operation, inputs...)
	}
	return c.t.requestSync(operation, inputs)
}

func (c tampered) RequestAsync(operation string, inputs ...model.Value) (uint32, reference.Status) {
	if c.t.requestAsync == nil {
		return c.Container.RequestAsync(operation, inputs...)
	}
	return c.t.requestAsync(operation, inputs)
}

func (c tampered) Respond(operation string, id uint32, outputs ...model.Value) reference.Status {
	if c.t.respond == nil {
		return c.Container.Respond(operation, id, outputs...)
	}
	return c.t.respond(operation, id, outputs)
}

type dataCall = func(operation string, h *reference.DataHandle) reference.Status

func either(changed, own dataCall) dataCall {
	if changed != nil {
		return changed
	}
	return own
}

func (c tampered) GetReadAccess(operation string, h *reference.DataHandle) reference.Status {
	return either(c.t.getRead, c.Container.GetReadAccess)(operation, h)
}

func (c tampered) ReleaseReadAccess(operation string, h *reference.DataHandle) reference.Status {
	return either(c.t.releaseRead, c.Container.ReleaseReadAccess)(operation, h)
}

func (c tampered) GetWriteAccess(operation string, h *reference.DataHandle) reference.Status {
	return either(c.t.getWrite, c.Container.GetWriteAccess)(operation, h)
}

func (c tampered) CancelWriteAccess(operation string, h *reference.DataHandle) reference.Status {
	return either(c.t.cancelWrite, c.Container.CancelWriteAccess)(operation, h)
}

func (c tampered) PublishWriteAccess(operation string, h *reference.DataHandle) reference.Status {
	return either(c.t.publishWrite, c.Container.PublishWriteAccess)(operation, h)
}

// entries changes the entry points of one type. change reports false to drop the call.
func entries[E reference.Entry](change func(h *host, e *E) bool) wrapper {
	return tampering(func(h *host) tamper {
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			if typed, ok := e.(E); !ok {
				call(e)
			} else if change(h, &typed) {
				call(typed)
			}
		}}
	})
}

// misreads changes the platform's own model of the project.
func misreads(change func(p *model.Project)) wrapper {
	return configured(func(c *reference.Config) { change(c.Project) })
}

// isControl reports whether a link belongs to the control service.
func isControl(l *model.Link) bool {
	return slices.ContainsFunc(slices.Concat(l.Sources, l.Targets), func(e *model.LinkEnd) bool {
		return e.Reference != nil && strings.HasPrefix(e.Reference.Name, protocol.ReferencePrefix)
	})
}

// misreadsLinks changes every operation link but those of the control service.
func misreadsLinks(change func(l *model.Link)) wrapper {
	return misreads(func(p *model.Project) {
		for _, impl := range p.Implementations {
			for _, l := range impl.Links {
				if !isControl(l) {
					change(l)
				}
			}
		}
	})
}

// misreadsOperations changes every module operation of one role but those of the control service.
func misreadsOperations(role model.Role, change func(op *model.ModuleOperation)) wrapper {
	control := []string{protocol.ScriptOperation, protocol.JournalOperation, protocol.GateOperation}
	return misreads(func(p *model.Project) {
		for _, impl := range p.Implementations {
			for _, t := range impl.ModuleTypes {
				for _, op := range t.Operations {
					if op.Role == role && !slices.Contains(control, op.Name) {
						change(op)
					}
				}
			}
		}
	})
}

// timers replaces the platform's clock with one whose timers run for another time than asked.
func timers(change func(d time.Duration) time.Duration) wrapper {
	return configured(func(c *reference.Config) { c.Clock = skewedClock{c.Clock, change} })
}

type skewedClock struct {
	reference.Clock
	change func(d time.Duration) time.Duration
}

func (c skewedClock) AfterFunc(d time.Duration, f func()) func() {
	return c.Clock.AfterFunc(c.change(d), f)
}
