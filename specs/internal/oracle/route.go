package oracle

import (
	"slices"

	"ecoaconf/reference/model"
)

// eli holds what any operation to or from another platform leans on.
const eli = " P6-6-01 P6-6.3-17 P6-6.3-18 P6-6.3-19 P6-6.1.1 P6-6.1.2.2 P6-A"

// route is one way that an operation takes (Part 3 11, 12).
type route struct {
	to   *actor
	name string
	end  *model.LinkEnd // nil on another platform
	// wire is nil within a component.
	wire *model.WireOperation
	// rule says that the operation takes this way or, if why is set, that it does not.
	rule *Rule
	why  string
	from *model.LinkEnd
}

// crossing gives the rule for an operation on a wire, and why it is barred if it is.
type crossing func(op *model.WireOperation) (r *Rule, why string)

// routes gives the ways of an actor's operation. local is the rule within a component.
func (w *World) routes(a *actor, operation string, local *Rule, cross crossing) (all []route) {
	if a.far() {
		for _, op := range w.farOperations(a, operation) {
			all = append(all, w.across(a.component, op, cross)...)
		}
		return all
	}
	for _, l := range a.component.Implementation.Links {
		i := slices.IndexFunc(l.Sources, func(e *model.LinkEnd) bool { return e.Instance == a.module.Instance && e.Operation.Name == operation })
		if i < 0 {
			continue
		}
		first := len(all)
		all = append(all, w.targets(a.component, l, route{rule: local})...)
		for _, op := range w.exits(a.component, l) {
			all = append(all, w.across(a.component, op, cross)...)
		}
		for j := range all[first:] {
			all[first+j].from = l.Sources[i]
		}
	}
	return all
}

// farOperations gives an operation on each wire of a component that the suite plays.
func (w *World) farOperations(a *actor, name string) (ops []*model.WireOperation) {
	for _, wire := range w.wires {
		for _, op := range wire.Operations {
			if op.Operation.Name == name && origin(op) == a.component {
				ops = append(ops, op)
			}
		}
	}
	return ops
}

// origin gives the component from which an operation sets out.
func origin(op *model.WireOperation) *model.Component {
	if m := op.Operation.Mechanism; m == model.EventSentByProvider || m == model.VersionedData {
		return op.Wire.Service.Component
	}
	return op.Wire.Requirer
}

func touches(c *model.Component, ends []*model.LinkEnd, op *model.WireOperation) bool {
	return slices.ContainsFunc(ends, func(e *model.LinkEnd) bool {
		return e.ServiceOperation == op.Operation &&
			(c == op.Wire.Requirer && e.Reference == op.Wire.Reference || c == op.Wire.Service.Component && e.Service == op.Wire.Service.Port)
	})
}

// exits gives the wires by which a link leaves its component.
func (w *World) exits(c *model.Component, l *model.Link) (ops []*model.WireOperation) {
	for _, wire := range w.wires {
		for _, op := range wire.Operations {
			if touches(c, l.Targets, op) {
				ops = append(ops, op)
			}
		}
	}
	return ops
}

// entrances gives the links that a wire's operation feeds.
func entrances(c *model.Component, op *model.WireOperation) []*model.Link {
	return slices.DeleteFunc(slices.Clone(c.Implementation.Links), func(l *model.Link) bool { return !touches(c, l.Sources, op) })
}

func (w *World) across(from *model.Component, op *model.WireOperation, cross crossing) (all []route) {
	r, c := route{wire: op}, op.Wire.Requirer
	if c == from {
		c = op.Wire.Service.Component
	}
	r.rule, r.why = cross(op)
	if r.to, r.name = w.head(c), op.Key; r.to.far() {
		return []route{r}
	}
	for _, l := range entrances(c, op) {
		all = append(all, w.targets(c, l, r)...)
	}
	return all
}

func (w *World) targets(c *model.Component, l *model.Link, r route) (all []route) {
	for _, e := range l.Targets {
		if e.Instance != nil {
			r.to = w.find(func(a *actor) bool { return a.component == c && a.module.Instance == e.Instance })
			r.name, r.end = e.Operation.Name, e
			all = append(all, r)
		}
	}
	return all
}

// channel names what keeps the order of a sender's operations: its component within one, and otherwise the wire's operation.
func (r route) channel(sender *actor) string {
	if r.wire != nil {
		return sender.name + r.wire.Key
	}
	return sender.name
}

func (w *World) remote(wire *model.Wire) bool {
	return w.platform(wire.Requirer) != w.platform(wire.Service.Component)
}
