package model

import "slices"

type instance struct {
	*Instance
	typ               *moduleType // nil after an error
	index             int
	properties, pinfo map[string]*literal
	// implied marks a dynamic trigger that takes its parameters from its first link (Part 4 15).
	implied bool
}

func (l *loader) loadInstances(impl *implementation, root node) {
	for kind := ModuleInstance; kind <= DynamicTriggerInstance; kind++ {
		for n := range root.named(kind.String()) {
			inst := &instance{index: len(impl.order), Instance: &Instance{
				Pos: n.pos(), Name: n.name(), Kind: kind, RelativePriority: n.attr("relativePriority").between(0, 0, 255),
			}}
			switch kind {
			case ModuleInstance:
				l.moduleInstance(impl, inst, n)
			case TriggerInstance:
				inst.imply(n, &ModuleOperation{Name: "out", Role: EventSent})
			case DynamicTriggerInstance:
				l.dynamicTrigger(impl, inst, n)
			}
			if impl.instances.addOrDoubt(n, "instance", inst.Name, inst) {
				impl.order, impl.Instances = append(impl.order, inst), append(impl.Instances, inst.Instance)
			}
		}
	}
}

// imply gives a trigger its implicit module type.
func (inst *instance) imply(n node, operations ...*ModuleOperation) {
	inst.Type = &ModuleType{Pos: inst.Pos, Name: inst.Name}
	inst.typ = &moduleType{ModuleType: inst.Type}
	for _, op := range operations {
		op.Pos = inst.Pos
		inst.typ.addOperation(n, op)
	}
}

func (l *loader) dynamicTrigger(impl *implementation, inst *instance, n node) {
	inst.Size = n.attr("size").positive(1)
	inst.DelayMin, inst.DelayMax = n.attr("delayMin").under("delay-range").seconds(), duration(n.attr("delayMax").under("delay-range").real(-1, 0))
	if inst.DelayMax >= 0 && inst.DelayMax < inst.DelayMin {
		n.attr("delayMin").errorf("delay-range", "delayMin of %s is above its delayMax, so it would accept no delay", inst.Name)
	}
	delay := Field{Pos: inst.Pos, Name: "delayDuration", Type: l.predefinedIn(scope{}, "duration")}
	inst.imply(n,
		&ModuleOperation{Name: "in", Role: EventReceived, Inputs: []Field{delay}},
		&ModuleOperation{Name: "reset", Role: EventReceived},
		&ModuleOperation{Name: "out", Role: EventSent})
	parameters := l.fields(impl.scope, n, "parameter", &fieldNames{})
	inst.carry(parameters)
	inst.implied = len(parameters) == 0
}

// carry sets the parameters that a dynamic trigger passes from "in" to "out".
func (inst *instance) carry(parameters []Field) {
	in, _ := inst.typ.operations.get("in")
	out, _ := inst.typ.operations.get("out")
	in.Inputs, out.Inputs, inst.implied = slices.Concat(in.Inputs[:1], parameters), slices.Clone(parameters), false
}

func (l *loader) moduleInstance(impl *implementation, inst *instance, n node) {
	code := impl.code.find(n.required("implementationName"), "module implementation", impl.Name)
	if code == nil || code.typ == nil {
		return
	}
	inst.Implementation, inst.Type, inst.typ = code.ModuleImplementation, code.Type, code.typ
	l.bindValues(impl, inst, n)
}
