package cpp

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

// mostExamples bounds the headers that the witness of one clause includes.
const mostExamples = 12

// Method is a method that a class must have, or must lack.
type Method struct {
	class, result, name string
	// Its parameters are first, then Inputs, then Outputs.
	first           []string
	Inputs, Outputs []model.Field
	Absent          bool
	// Variety tells apart examples with one signature.
	Variety string
}

// Methods says what the language binding gives a module under one clause.
type Methods func(m Module) []Method

// EntryPoint is a method of Module.
func EntryPoint(name string, parameters ...string) Method {
	return Method{class: "Module", result: "void", name: name, first: parameters}
}

// Call is a method of Container.
func Call(result, name string, parameters ...string) Method {
	return Method{class: "Container", result: result, name: name, first: parameters}
}

// Passing adds an operation's own parameters.
func (m Method) Passing(inputs, outputs []model.Field) Method {
	m.Inputs, m.Outputs = inputs, outputs
	return m
}

// OnlyIf makes a method one that must be absent, unless it is offered.
func (m Method) OnlyIf(offered bool) Method {
	m.Absent = m.Absent || !offered
	return m
}

// Parameters follows clause 7, which does not say whether an enum is simple or complex.
func (m Method) Parameters(enumsByValue bool) string {
	list := slices.Clone(m.first)
	for _, f := range m.Inputs {
		if IsScalar(f.Type) || f.Type.Basic != 0 && enumsByValue {
			list = append(list, TypeName(f.Type))
		} else {
			list = append(list, "const "+TypeName(f.Type)+"&")
		}
	}
	for _, f := range m.Outputs {
		list = append(list, TypeName(f.Type)+"&")
	}
	return strings.Join(list, ", ")
}

// Always gives every module the same methods.
func Always(list ...Method) Methods { return func(Module) []Method { return list } }

// PerModule gives every module one method.
func PerModule(form func(Module) Method) Methods {
	return func(m Module) []Method { return []Method{form(m)} }
}

// PerOperation gives a method for each operation of a role that meets the conditions.
func PerOperation(role model.Role, form func(Module, *model.ModuleOperation) Method, conditions ...func(*model.ModuleOperation) bool) Methods {
	return func(m Module) (list []Method) {
		for _, op := range witness.Where(m.Type.Operations, conditions...) {
			if op.Role == role {
				list = append(list, form(m, op))
			}
		}
		return list
	}
}

// PerInstance gives a supervisor a method for each instance that it manages, and denies it to other modules.
func PerInstance(form func(*model.Instance) Method) Methods {
	return func(m Module) []Method {
		return witness.Map(m.Managed(), func(i *model.Instance) Method {
			method := form(i).OnlyIf(m.Supervises())
			method.Variety = i.Kind.String()
			return method
		})
	}
}

// In keeps the methods of the modules that meet a condition, and leaves the others to other requirements.
func In(condition func(Module) bool, lists ...Methods) Methods {
	return func(m Module) []Method {
		if !condition(m) {
			return nil
		}
		return witness.Gather(lists, func(list Methods) []Method { return list(m) })
	}
}

// Example is a method of one module.
type Example struct {
	Module
	Method
}

func (e Example) absent() bool { return e.Absent }

// Examples gives the methods of every module, and needs one if their kind is named.
func (t *CPP) Examples(list Methods, kind ...string) (all []Example) {
	for _, m := range t.Modules() {
		for _, method := range list(m) {
			if method.class != "Module" || t.Written(m.Header()) {
				all = append(all, Example{m, method})
			}
		}
	}
	for _, k := range kind {
		t.Needs(k, len(all) > 0)
	}
	return all
}

// Varied keeps the examples of the first few modules that show something new, of presence and of absence.
func Varied(all []Example) (kept []Example) {
	seen := map[string]bool{}
	chosen := map[bool]map[string]bool{false: {}, true: {}}
	for _, e := range all {
		key := fmt.Sprint(e.sort(), e.class, e.Absent, e.Variety, strings.ReplaceAll(e.Parameters(true), e.Scoped(""), ""))
		if names := chosen[e.Absent]; names[e.Name] || !seen[key] && len(names) < mostExamples {
			names[e.Name], seen[key] = true, true
			kept = append(kept, e)
		}
	}
	return kept
}

// Signatures claims the exact signature, or the absence, of each example.
func Signatures(lists ...[]Example) *Claims {
	under := func(enumsByValue bool) *Claims {
		c := Including()
		for _, e := range slices.Concat(lists...) {
			if e.class == "Module" {
				c.Include(e.Header())
			} else {
				c.Include(e.ContainerHeader())
			}
			if e.Absent {
				c.lacksMember(e.Scoped(e.class), e.name)
			} else {
				c.State("%s (%s::*witness)(%s) = &%[2]s::%[4]s;", e.result, e.Scoped(e.class), e.Parameters(enumsByValue), e.name)
			}
		}
		return c
	}
	return under(true).Or(under(false))
}

// Need is a kind of example that a requirement's text speaks of, and without which it does not pass.
type Need struct {
	What string
	Met  func(Example) bool
}

// Offered claims the methods of a few modules, among them one for each need.
func (t *CPP) Offered(list Methods, needs ...Need) *Claims {
	all := t.Examples(list)
	examples := Varied(all)
	for _, n := range needs {
		examples = witness.Needed(t.T, n.What, n.Met, examples, all)
	}
	t.Needs("a module that is offered it", slices.ContainsFunc(examples, witness.Not(Example.absent)))
	return Signatures(examples)
}

// Withheld claims only the absences among the methods.
func (t *CPP) Withheld(list Methods) *Claims {
	return Signatures(Varied(witness.Where(t.Examples(list), Example.absent)))
}
