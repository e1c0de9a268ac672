package ada

import (
	"fmt"
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

const (
	typesSuffix = "_Container_Types"
	// mostExamples bounds the packages that one witness reads.
	mostExamples = 8
)

// Module is a module implementation.
type Module struct{ witness.Implementation }

func (m Module) InContainer(entity string) Name   { return Name{m.Name + "_Container", entity} }
func (m Module) InUserContext(entity string) Name { return Name{m.Name + "_User_Context", entity} }
func (m Module) InTypes(entity string) Name       { return Name{m.Name + typesSuffix, entity} }
func (m Module) Context() Name                    { return m.InContainer("Context_Type") }

// ContainerType names a handle or ID type, or one of its constants, in whichever package a reading puts it.
func (m Module) ContainerType(entity string) Name { return Name{m.Name + eitherSuffix, entity} }

// AllModules gives the modules to judge.
func (t *Ada) AllModules() []Module {
	return witness.Map(t.Implementations(), func(m witness.Implementation) Module { return Module{m} })
}

// UsableModules leaves out any whose packages are broken.
func (t *Ada) UsableModules() []Module {
	return witness.Where(t.AllModules(), func(m Module) bool { return t.Usable(m.Name) })
}

// Libraries leaves out any that is broken.
func (t *Ada) Libraries() []*model.Library {
	return witness.Where(t.Project.Libraries, func(library *model.Library) bool { return t.Usable(library.Name) })
}

// Types gives every type of some kinds, since libraries are few and small.
func (t *Ada) Types(kinds ...model.Kind) []*model.Type {
	return witness.TypesIn(t.Libraries(), kinds...)
}

// Sample keeps the first example of each kind, and spreads its choice over the kinds if they are many.
func Sample[E any](all []E, kind func(E) string) (spread []E) {
	first := witness.FirstOfEach(all, kind)
	if len(first) <= mostExamples {
		return first
	}
	for i := range mostExamples {
		spread = append(spread, first[i*(len(first)-1)/(mostExamples-1)])
	}
	return spread
}

// Modules gives a module of each standing among those that meet the conditions.
func (t *Ada) Modules(conditions ...func(Module) bool) []Module {
	return Sample(witness.Where(t.UsableModules(), conditions...), func(m Module) string {
		if m.Ordinary() {
			return fmt.Sprint(m.HandlesFaults(), len(m.Services()) > 0, len(m.References()) > 0)
		}
		return fmt.Sprint(m.HandlesFaults(), min(len(m.Services()), 2), min(len(m.References()), 2))
	})
}

// Operation is an operation of a module.
type Operation struct {
	Module
	*model.ModuleOperation
}

func (o Operation) Synchronous() bool { return o.IsSynchronous }
func (o Operation) Notifies() bool    { return o.Notifying }

// AllOperations gives those of every usable module.
func (t *Ada) AllOperations() []Operation {
	return witness.Gather(t.UsableModules(), func(m Module) []Operation {
		return witness.Map(m.Type.Operations, func(op *model.ModuleOperation) Operation { return Operation{m, op} })
	})
}

// Operations gives operations in a role, with different kinds of parameter.
func (t *Ada) Operations(role model.Role, conditions ...func(Operation) bool) []Operation {
	all := witness.Where(t.AllOperations(), append(conditions, func(o Operation) bool { return o.Role == role })...)
	kind := func(f model.Field) string { return f.Type.Kind.String() }
	chosen := Sample(all, func(o Operation) string { return fmt.Sprint(witness.Map(o.Inputs, kind), witness.Map(o.Outputs, kind)) })
	chosen = witness.Needed(t.T, "an operation with a parameter", func(o Operation) bool { return len(o.Inputs) > 0 }, chosen, all)
	if role == model.RequestSent || role == model.RequestReceived {
		chosen = witness.Needed(t.T, "an operation with an output", func(o Operation) bool { return len(o.Outputs) > 0 }, chosen, all)
	}
	return chosen
}

// EveryRole gives an operation of each form.
func (t *Ada) EveryRole() []Operation {
	// Those with the most parameters say the most.
	all := t.AllOperations()
	slices.SortStableFunc(all, func(a, b Operation) int {
		return min(len(b.Inputs), 1) + min(len(b.Outputs), 1) - min(len(a.Inputs), 1) - min(len(a.Outputs), 1)
	})
	return Sample(all, func(o Operation) string { return fmt.Sprint(o.Role, o.IsSynchronous, o.Notifying) })
}

// Sibling is a module and an instance, other than a supervisor, of the same component.
type Sibling struct {
	Module
	Instance *model.Instance
}

// IsModule tells a module instance from a trigger.
func (s Sibling) IsModule() bool { return s.Instance.Kind == model.ModuleInstance }

// Siblings gives one of each kind, of the modules that meet a condition.
func (t *Ada) Siblings(condition func(Module) bool) []Sibling {
	all := witness.Gather(witness.Where(t.UsableModules(), condition), func(m Module) []Sibling {
		return witness.Map(m.Managed(), func(i *model.Instance) Sibling { return Sibling{m, i} })
	})
	// The last instance of a component is the one that a careless loop leaves out.
	return Sample(all, func(s Sibling) string {
		return fmt.Sprint(s.Instance.Kind, s.Instance == s.Component.Instances[len(s.Component.Instances)-1])
	})
}

// Managed is Siblings for a requirement on each module and trigger.
func (t *Ada) Managed(condition func(Module) bool) []Sibling {
	all := t.Siblings(condition)
	t.Needs("a managed module", slices.ContainsFunc(all, Sibling.IsModule))
	t.Needs("a managed trigger", slices.ContainsFunc(all, witness.Not(Sibling.IsModule)))
	return all
}

// Pinfo is a module's use of persistent information.
type Pinfo struct {
	Module
	*model.Pinfo
}

func (p Pinfo) Writable() bool { return p.WriteAccess }

// Pinfos gives one of each kind.
func (t *Ada) Pinfos() []Pinfo {
	all := witness.Gather(t.UsableModules(), func(m Module) []Pinfo {
		return witness.Map(m.Type.Pinfo, func(p *model.Pinfo) Pinfo { return Pinfo{m, p} })
	})
	return Sample(all, func(p Pinfo) string { return fmt.Sprint(p.Public, p.WriteAccess) })
}

// Property is a property of a module.
type Property struct {
	Module
	model.Field
}

// Properties gives one of each kind of type. Part 10 has no name for the type of a PINFO's file name.
func (t *Ada) Properties() []Property {
	all := witness.Gather(t.UsableModules(), func(m Module) []Property {
		return witness.Map(m.Type.Properties, func(f model.Field) Property { return Property{m, f} })
	})
	named := witness.Where(all, func(p Property) bool { return p.Type.String() != "ECOA:pinfo_filename" })
	return Sample(named, func(p Property) string { return p.Type.Kind.String() })
}

// OnlyWhere claims a procedure for the modules that meet a condition, and its absence for the others.
func (t *Ada) OnlyWhere(condition func(Module) bool, f func(Module) Procedure) Claims {
	present, others := t.Modules(condition), t.Modules(witness.Not(condition))
	t.Needs("a module that is offered it", len(present) > 0)
	t.Needs("an ordinary module", slices.ContainsFunc(others, Module.Ordinary))
	t.Needs("a supervisor with no such port", slices.ContainsFunc(others, Module.Supervises))
	return append(Offered(present, f), Withheld(others, f)...)
}
