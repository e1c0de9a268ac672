package ada

import (
	"slices"
	"strings"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

// Generate gives the public files and skeletons of all the project's units, whatever language they declare.
// Its error is a model.Diagnostics.
func Generate(project *model.Project) ([]source.File, error) {
	var c checker
	units := fixed(predefinedUnits...)
	files := append([]source.File{predefined(), c.assets(project)}, c.libraries(project.Libraries, units)...)
	for _, u := range source.Units(project) {
		for _, name := range []string{u.Module.Name, ContainerPackage(u), UserContextPackage(u)} {
			c.declare(units, name, u.Module.Pos)
		}
		container, _ := c.container(u)
		files = append(append(files, c.module(u)...), container, userContext(u))
	}
	for _, component := range project.Implementations {
		if list := Externals(component); len(list) > 0 {
			c.declare(units, ExternalPackage(component), component.Pos)
			t, names := newText(ExternalPackage(component)), scope{}
			c.declareAll(names, list)
			t.specifications(list, names)
			files = append(files, t.spec(source.Unit{Component: component}.ComponentFolder()+"/inc-gen",
				"The external interface of the component implementation "+component.Name+"."))
		}
	}
	if len(c.problems) > 0 {
		slices.SortFunc(c.problems, model.Diagnostic.Compare)
		return nil, c.problems
	}
	return files, nil
}

func (t *text) specifications(list []Procedure, names scope) {
	for _, p := range list {
		t.withTypesOf(p)
		t.linef("\n%s;", p.profile(names))
	}
}

// module gives the module interface and the skeleton of its body (Part 10 6.1).
func (c *checker) module(u source.Unit) []source.File {
	list, names := EntryPoints(u), scope{}
	c.declareAll(names, list)
	spec, body := newText(u.Module.Name), newText(u.Module.Name)
	spec.specifications(list, names)
	for _, p := range list {
		body.linef("\n%s\n   is\n   begin\n      null;\n   end %s;", p.profile(names), p.Name)
	}
	return []source.File{
		spec.spec(u.Folder()+"/inc-gen", "The entry points of the module "+u.Module.Name+"."),
		body.file(BodyPath(u), "package body", "The module "+u.Module.Name+".", editableNote),
	}
}

// userContext gives the skeleton of the module's own data (Part 10 6.3).
func userContext(u source.Unit) source.File {
	t := newText(UserContextPackage(u))
	t.linef("\n   --  The state of one instance.")
	t.linef("   type User_Context_Type is record\n      null;\n   end record;")
	t.linef("\n   --  The state that an instance may save, and that a warm restart restores.")
	t.linef("   type Warm_Start_Context_Type is record\n      null;\n   end record;")
	return t.file(UserContextPath(u), "package", "The data of the module "+u.Module.Name+".", editableNote)
}

// container gives the container interface (Part 10 6.2), and the names that it declares.
func (c *checker) container(u source.Unit) (source.File, scope) {
	t, calls := newText(ContainerPackage(u)), Calls(u)
	names := fixed(contextType)
	t.with("System")
	t.with(UserContextPackage(u))
	t.linef("\n   type %s is record", contextType)
	t.columns("      ", [][2]string{
		{"Operation_Timestamp", "ECOA.Timestamp_Type"},
		{"Platform_Hook", "System.Address"},
		{"User_Context", UserContextPackage(u) + ".User_Context_Type"},
		{"Warm_Start_Context", UserContextPackage(u) + ".Warm_Start_Context_Type"},
	})
	t.linef("   end record;")
	if hasServices(u) {
		t.enum(serviceIDs, uint32Type, c.ports(names, serviceIDs, u.Component.Type.Services))
	}
	if hasReferences(u) {
		t.enum(referenceIDs, uint32Type, c.ports(names, referenceIDs, u.Component.Type.References))
	}
	data := slices.DeleteFunc(slices.Clone(u.Module.Type.Operations), func(op *model.ModuleOperation) bool {
		return op.Role != model.DataRead && op.Role != model.DataWritten
	})
	for _, op := range data {
		for _, suffix := range strings.Fields("_Handle_Type _Data_Access_Type _Handle_Platform_Hook_Size _Handle_Platform_Hook_Type") {
			c.declare(names, op.Name+suffix, op.Pos)
		}
	}
	c.declareAll(names, calls)
	for _, op := range data {
		t.with(op.Inputs[0].Type.Library)
		t.handle(op, names)
	}
	t.specifications(calls, names)
	return t.spec(u.Folder()+"/inc-gen", "What the module "+u.Module.Name+" may ask of its container."), names
}

// ports gives the enum of a component's services or references (Part 10 11.4.3, 11.4.4).
func (c *checker) ports(names scope, typeName string, ports []*model.Port) *model.Type {
	c.declare(names, typeName, model.Pos{})
	enum := numbered()
	for i, port := range ports {
		c.declare(names, typeName+"_"+port.Name, port.Pos)
		enum.Labels = append(enum.Labels, model.Label{Name: port.Name, Value: model.Int(int64(i))})
	}
	return enum
}

// handle writes the types of a versioned data operation (Part 10 11.1.2.1).
func (t *text) handle(op *model.ModuleOperation, names scope) {
	hook := op.Name + "_Handle_Platform_Hook"
	t.linef("\n   %s_Size : constant := 32;", hook)
	t.linef("   type %s_Type is\n     array (0 .. %[1]s_Size - 1) of ECOA.Byte_Type;", hook)
	t.linef("   type %s_Data_Access_Type is access all %s;", op.Name, names.qualify(TypeName(op.Inputs[0].Type)))
	t.linef("   type %s is record", HandleName(op))
	t.columns("      ", [][2]string{
		{"Data_Access", op.Name + "_Data_Access_Type"},
		{"Timestamp", "ECOA.Timestamp_Type"},
		{"Platform_Hook", hook + "_Type"},
	})
	t.linef("   end record;")
}
