package cfamily

import (
	"strings"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

// Passing is how a parameter is passed (Part 9 7).
type Passing uint8

// The ways of passing.
const (
	In      Passing = iota // by value, or by const reference (in C, pointer) when compound
	Out                    // by reference; in C, by pointer
	Pointer                // by pointer in both dialects
	Copy                   // by value, though compound
)

// Parameter is one parameter of a Function.
type Parameter struct {
	Pos     model.Pos // zero unless the XML names it
	Name    string
	Type    *model.Type
	Passing Passing
}

// Function is an entry point, a container call or an external operation.
type Function struct {
	Pos model.Pos
	// Name is the name of the C++ method, such as "ping__received". C puts a prefix before it.
	Name string
	// Kind is the runtime's name for it without "ECOART_", such as "EVENT" or "GET_READ".
	Kind string
	// Subject is the position of its operation, instance, property or PINFO, or the runtime's number for it.
	Subject   int
	Operation *model.ModuleOperation // nil for the other functions
	Instance  *model.Instance        // the one supervised, or nil
	// Parameters leaves out C's context. A name that would repeat has underscores added.
	Parameters []Parameter
	HasStatus  bool // returns ECOA:return_status

	command int // of a lifecycle command
}

// Indirect reports whether the parameter is a reference or a pointer.
func (p Parameter) Indirect() bool {
	return p.Passing == Out || p.Passing == Pointer || p.Passing == In && p.Type.Basic == 0
}

// Parameter declares one parameter.
func (d Dialect) Parameter(p Parameter) string {
	text := d.Type(p.Type)
	if p.Passing == In || p.Passing == Copy {
		text = "const " + text
	}
	switch {
	case p.Passing == Pointer:
		return text + " *" + p.Name
	case p.Indirect():
		return text + d.pick(" *", " &") + p.Name
	default:
		return text + " " + p.Name
	}
}

// Argument passes a variable as a parameter. ISO C needs a cast to add const to a pointer to an array.
func (d Dialect) Argument(p Parameter, variable string) string {
	switch {
	case !p.Indirect() || d.cpp && p.Passing != Pointer:
		return variable
	case p.Passing == In && p.Type.Kind == model.FixedArray:
		return "(const " + d.Type(p.Type) + " *)&" + variable
	default:
		return "&" + variable
	}
}

// EntryPoint gives the full name of an entry point: "M__name" or "Module::name".
func (d Dialect) EntryPoint(u source.Unit, name string) string {
	return d.pick(u.Module.Name+"__", "Module::") + name
}

// Call gives the expression with which a module calls its container.
func (d Dialect) Call(u source.Unit, name string, arguments ...string) string {
	if d.cpp {
		return "container->" + name + "(" + strings.Join(arguments, ", ") + ")"
	}
	return d.containerCall(u, name) + "(" + strings.Join(append([]string{"context"}, arguments...), ", ") + ")"
}

func (d Dialect) containerCall(u source.Unit, name string) string {
	return d.pick(u.Module.Name+"_container__", "Container::") + name
}

// External gives the full name of an external operation.
func (d Dialect) External(component *model.Implementation, name string) string {
	return d.Qualified(component.Name+d.pick("", externalSuffix), name)
}

// Signature declares f under the given name, with the context first in C.
// For an entry point the name is f.Name inside the class, and EntryPoint's result elsewhere.
func (d Dialect) Signature(u source.Unit, f Function, name string) string {
	var list []string
	if !d.cpp && f.Kind != "EXTERNAL" {
		list = append(list, Context(u)+" *context")
	}
	for _, p := range f.Parameters {
		list = append(list, d.Parameter(p))
	}
	if len(list) == 0 {
		list = append(list, d.pick("void", ""))
	}
	head := "void " + name + "("
	if f.HasStatus {
		head = d.Predefined("return_status") + " " + name + "("
	}
	const width = 110
	if line := head + strings.Join(list, ", ") + ")"; len(line) <= width {
		return line
	}
	return head + "\n    " + strings.Join(list, ",\n    ") + ")"
}

func predefined(name, typeName string, passing Passing) Parameter {
	return Parameter{Name: name, Type: model.Predefined(typeName), Passing: passing}
}

// with adds parameters. The language binding's own names are not closed to the XML, so a repeat is renamed.
func (f Function) with(parameters ...Parameter) Function {
	taken := names{"context": true}
	all := make([]Parameter, 0, len(f.Parameters)+len(parameters))
	for _, list := range [][]Parameter{f.Parameters, parameters} {
		for _, p := range list {
			for taken[p.Name] {
				p.Name += "_"
			}
			taken[p.Name] = true
			all = append(all, p)
		}
	}
	f.Parameters = all
	return f
}

func (f Function) withFields(fields []model.Field, passing Passing) Function {
	parameters := make([]Parameter, len(fields))
	for i, field := range fields {
		parameters[i] = Parameter{field.Pos, field.Name, field.Type, passing}
	}
	return f.with(parameters...)
}

func (f Function) as(kind, name string) Function {
	f.Kind, f.Name = kind, name
	return f
}

func (f Function) withStatus() Function {
	f.HasStatus = true
	return f
}
