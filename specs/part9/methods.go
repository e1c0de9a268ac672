package part9

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

const (
	module    = "Module"
	container = "Container"

	void     = "void"
	status   = "ECOA::return_status"
	uint32T  = "ECOA::uint32"
	boolean8 = "ECOA::boolean8"

	// mostExamples bounds the headers that the witness of one clause includes.
	mostExamples = 12
)

// method is a method that a class must have, or must lack.
type method struct {
	class, result, name string
	// Its parameters are first, then inputs, then outputs.
	first           []string
	inputs, outputs []model.Field
	absent          bool
	// variety tells apart examples with one signature.
	variety string
}

// methods says what the binding gives a unit under one clause.
type methods func(u unit) []method

func entry(name string, parameters ...string) method {
	return method{class: module, result: void, name: name, first: parameters}
}

func call(result, name string, parameters ...string) method {
	return method{class: container, result: result, name: name, first: parameters}
}

func (m method) taking(inputs []model.Field) method {
	m.inputs = inputs
	return m
}

func (m method) giving(outputs []model.Field) method {
	m.outputs = outputs
	return m
}

// onlyIf makes a method one that must be absent, unless it is offered.
func (m method) onlyIf(offered bool) method {
	m.absent = !offered
	return m
}

// parameters follows clause 7, which does not say whether an enum is simple or complex.
func (m method) parameters(enumsByValue bool) string {
	list := slices.Clone(m.first)
	for _, f := range m.inputs {
		if isScalar(f.Type) || f.Type.Basic != 0 && enumsByValue {
			list = append(list, typeName(f.Type))
		} else {
			list = append(list, "const "+typeName(f.Type)+"&")
		}
	}
	for _, f := range m.outputs {
		list = append(list, typeName(f.Type)+"&")
	}
	return strings.Join(list, ", ")
}

// example is a method of one unit.
type example struct {
	unit
	method method
}

func (e example) claim(c *claims, enumsByValue bool) {
	m, class := e.method, e.scoped(e.method.class)
	if m.class == module {
		c.include(e.moduleHeader())
	} else {
		c.include(e.containerHeader())
	}
	if m.absent {
		c.lacksMember(class, m.name)
	} else {
		c.state("%s (%s::*witness)(%s) = &%[2]s::%[4]s;", m.result, class, m.parameters(enumsByValue), m.name)
	}
}

func everyExample(t *witness.T, lists ...methods) (all []example) {
	for _, u := range units(t) {
		for _, list := range lists {
			for _, m := range list(u) {
				if m.class != module || t.Written(u.moduleHeader()) {
					all = append(all, example{u, m})
				}
			}
		}
	}
	return all
}

// varied keeps the examples of the first few units that show something new, of presence and of absence.
func varied(all []example) (kept []example) {
	seen := map[string]bool{}
	chosen := map[bool]map[string]bool{false: {}, true: {}}
	for _, e := range all {
		m := e.method
		key := fmt.Sprint(e.sort(), m.class, m.absent, m.variety, strings.ReplaceAll(m.parameters(true), e.scoped(""), ""))
		if names := chosen[m.absent]; names[e.name] || !seen[key] && len(names) < mostExamples {
			names[e.name], seen[key] = true, true
			kept = append(kept, e)
		}
	}
	return kept
}

func requireExamples(t *witness.T, what string, examples []example) {
	byValue, byReference := including(), including()
	for _, e := range examples {
		e.claim(byValue, true)
		e.claim(byReference, false)
	}
	byValue.compile(t, what, byReference)
}

// offers registers a spec that requires methods with their exact signatures.
func offers(ids, what string, list methods, needs ...need) bool {
	return spec(ids, "the classes have "+what, func(t *witness.T) {
		all := everyExample(t, list)
		examples := varied(all)
		for _, n := range needs {
			i := slices.IndexFunc(all, n.met)
			if t.Needs(n.what, i >= 0); i >= 0 && !slices.ContainsFunc(examples, n.met) {
				examples = append(examples, all[i])
			}
		}
		t.Needs("a module that is offered it", slices.ContainsFunc(examples, func(e example) bool { return !e.method.absent }))
		requireExamples(t, what, examples)
	})
}

// withholds registers a spec that requires only the absences among methods.
func withholds(ids, what string, lists ...methods) bool {
	return spec(ids, "the classes have "+what, func(t *witness.T) {
		requireExamples(t, what, varied(slices.DeleteFunc(everyExample(t, lists...), func(e example) bool { return !e.method.absent })))
	})
}

func always(list ...method) methods { return func(unit) []method { return list } }

// perOperation gives a method for each operation of a role, or for those that pass a filter.
func perOperation(role model.Role, filter func(*model.ModuleOperation) bool, form func(unit, *model.ModuleOperation) method) methods {
	return func(u unit) (list []method) {
		for _, op := range u.operations(role) {
			if filter == nil || filter(op) {
				list = append(list, form(u, op))
			}
		}
		return list
	}
}

// perInstance gives a supervisor a method for each instance that it manages, and denies it to other modules.
func perInstance(form func(*model.Instance) method) methods {
	return func(u unit) (list []method) {
		for _, instance := range u.ordinaryInstances() {
			m := form(instance)
			m.absent, m.variety = m.absent || !u.kind.IsSupervisionModule, instance.Kind.String()
			list = append(list, m)
		}
		return list
	}
}

// ofSupervisors leaves the other modules to the requirements that deny them management.
func ofSupervisors(list methods) methods {
	return func(u unit) []method {
		if !u.kind.IsSupervisionModule {
			return nil
		}
		return list(u)
	}
}

func ofOthers(lists ...methods) methods {
	return func(u unit) (all []method) {
		for _, list := range lists {
			if !u.kind.IsSupervisionModule {
				all = append(all, list(u)...)
			}
		}
		return all
	}
}
