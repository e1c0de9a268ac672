package part10

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

const (
	typesSuffix = "_Container_Types"
	// mostExamples bounds the packages that one witness reads.
	mostExamples = 8
)

// module is a module implementation.
type module struct{ source.Unit }

// modules leaves out namesakes in different components, since their files cannot be told apart.
func modules(p *model.Project) (all []module) {
	count := map[string]int{}
	for _, u := range source.Units(p) {
		all = append(all, module{u})
		count[strings.ToLower(u.Module.Name)]++
	}
	return slices.DeleteFunc(all, func(m module) bool { return count[strings.ToLower(m.name())] > 1 })
}

// modules leaves out any whose packages are broken.
func (r reading) modules() []module {
	return where(modules(r.Project), func(m module) bool { return r.t.Usable(m.name()) })
}

func (r reading) libraries() []*model.Library {
	return where(r.Libraries, func(library *model.Library) bool { return r.t.Usable(library.Name) })
}

func (m module) name() string             { return m.Module.Name }
func (m module) entry(entity string) name { return name{m.name(), entity} }
func (m module) call(entity string) name  { return name{m.name() + "_Container", entity} }
func (m module) user(entity string) name  { return name{m.name() + "_User_Context", entity} }
func (m module) context() name            { return m.call("Context_Type") }
func (m module) supervises() bool         { return m.Module.Type.IsSupervisionModule }
func (m module) handlesFaults() bool      { return m.Module.Type.IsFaultHandler }
func (m module) provides() bool           { return m.supervises() && len(m.Component.Type.Services) > 0 }
func (m module) requires() bool           { return m.supervises() && len(m.Component.Type.References) > 0 }
func (m module) ordinary() bool           { return !m.supervises() }

// containerType names a handle or ID type, or one of its constants.
func (r reading) containerType(m module, entity string) name {
	if r.aside {
		return name{m.name() + typesSuffix, entity}
	}
	return m.call(entity)
}

// sample keeps the first example of each kind, and spreads its choice over the kinds if they are many.
func sample[E any](all []E, kind func(E) string) []E {
	var kinds []string
	var first []E
	for _, e := range all {
		if k := kind(e); !slices.Contains(kinds, k) {
			kinds, first = append(kinds, k), append(first, e)
		}
	}
	if len(first) <= mostExamples {
		return first
	}
	var spread []E
	for i := range mostExamples {
		spread = append(spread, first[i*(len(first)-1)/(mostExamples-1)])
	}
	return spread
}

// needing sees that the chosen examples have one that a requirement's text speaks of. Without any, it does not pass.
func needing[E any](r reading, chosen, all []E, what string, is func(E) bool) []E {
	i := slices.IndexFunc(all, is)
	if r.t.Needs(what, i >= 0); i >= 0 && !slices.ContainsFunc(chosen, is) {
		return append(chosen, all[i])
	}
	return chosen
}

func where[E any](all []E, keep func(E) bool) []E {
	return slices.DeleteFunc(slices.Clone(all), func(e E) bool { return !keep(e) })
}

func not[E any](f func(E) bool) func(E) bool { return func(e E) bool { return !f(e) } }

// modulesThat gives a module of each standing among those that meet the conditions.
func (r reading) modulesThat(conditions ...func(module) bool) []module {
	all := r.modules()
	for _, condition := range conditions {
		all = where(all, condition)
	}
	return sample(all, func(m module) string {
		ports := m.Component.Type
		if !m.supervises() {
			return fmt.Sprint(m.handlesFaults(), len(ports.Services) > 0, len(ports.References) > 0)
		}
		return fmt.Sprint(m.handlesFaults(), min(len(ports.Services), 2), min(len(ports.References), 2))
	})
}

// operation is an operation of a module.
type operation struct {
	module
	*model.ModuleOperation
}

func (r reading) allOperations() (all []operation) {
	for _, m := range r.modules() {
		for _, op := range m.Module.Type.Operations {
			all = append(all, operation{m, op})
		}
	}
	return all
}

// operations gives operations in a role, with different kinds of parameter.
func (r reading) operations(role model.Role, conditions ...func(operation) bool) []operation {
	all := where(r.allOperations(), func(o operation) bool { return o.Role == role })
	for _, condition := range conditions {
		all = where(all, condition)
	}
	chosen := sample(all, func(o operation) string { return kindsOf(o.Inputs) + "/" + kindsOf(o.Outputs) })
	chosen = needing(r, chosen, all, "an operation with a parameter", func(o operation) bool { return len(o.Inputs) > 0 })
	if role == model.RequestSent || role == model.RequestReceived {
		chosen = needing(r, chosen, all, "an operation with an output", func(o operation) bool { return len(o.Outputs) > 0 })
	}
	return chosen
}

func (o operation) synchronous() bool { return o.IsSynchronous }
func (o operation) notifying() bool   { return o.Notifying }

func kindsOf(fields []model.Field) string {
	var kinds []string
	for _, f := range fields {
		kinds = append(kinds, f.Type.Kind.String())
	}
	return strings.Join(kinds, " ")
}

// sibling is a module and an instance, other than a supervisor, of the same component.
type sibling struct {
	module
	instance *model.Instance
}

func (s sibling) isModule() bool { return s.instance.Kind == model.ModuleInstance }

func (r reading) siblings(keep func(module) bool) (all []sibling) {
	for _, m := range where(r.modules(), keep) {
		for _, instance := range m.Component.Instances {
			if !instance.Type.IsSupervisionModule {
				all = append(all, sibling{m, instance})
			}
		}
	}
	// The last instance of a component is the one that a careless loop leaves out.
	return sample(all, func(s sibling) string {
		return fmt.Sprint(s.instance.Kind, s.instance == s.Component.Instances[len(s.Component.Instances)-1])
	})
}

// managed is siblings for a requirement on each module and trigger.
func (r reading) managed(keep func(module) bool) []sibling {
	all := r.siblings(keep)
	r.t.Needs("a managed module", slices.ContainsFunc(all, sibling.isModule))
	r.t.Needs("a managed trigger", slices.ContainsFunc(all, not(sibling.isModule)))
	return all
}

// pinfo is a module's use of persistent information.
type pinfo struct {
	module
	*model.Pinfo
}

func (p pinfo) writable() bool { return p.WriteAccess }

func (r reading) pinfos() (all []pinfo) {
	for _, m := range r.modules() {
		for _, p := range m.Module.Type.Pinfo {
			all = append(all, pinfo{m, p})
		}
	}
	return sample(all, func(p pinfo) string { return fmt.Sprint(p.Public, p.WriteAccess) })
}

// types gives every type of some kinds, since libraries are few and small.
func (r reading) types(kinds ...model.Kind) (all []*model.Type) {
	for _, library := range r.libraries() {
		all = append(all, where(library.Types, func(t *model.Type) bool { return slices.Contains(kinds, t.Kind) })...)
	}
	return all
}
