package ada

import (
	_ "embed" // for the fixed part of the glue
	"fmt"
	"strings"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

const glueFolder = "glue"

var (
	//go:embed runtime/ecoart.ads
	runtimeSpec string
	//go:embed runtime/ecoart.adb
	runtimeBody string
)

// Glue gives the units' containers, each of which exports an ecoart_serve function, and GlueMain.
// The project must be one that Generate accepts. All the files are in one folder.
func Glue(project *model.Project, units []source.Unit) []source.File {
	files := []source.File{
		{Path: glueFolder + "/ecoart.ads", Content: []byte(runtimeSpec)},
		{Path: glueFolder + "/ecoart.adb", Content: []byte(runtimeBody)},
	}
	m, main := newMarshaller(), newText(GlueMain)
	for _, u := range units {
		g := newGlue(ContainerPackage(u), m, main)
		_, names := new(checker).container(u)
		g.calls(u, names)
		g.serve(u)
		files = append(files, g.glueBody("The container of the module "+u.Module.Name+" on the reference platform."))
	}
	for _, component := range project.Implementations {
		if list := Externals(component); len(list) > 0 {
			g := newGlue(ExternalPackage(component), m, main)
			g.externals(component, list)
			files = append(files, g.glueBody("The external interface of "+component.Name+" on the reference platform."))
		}
	}
	main.linef("\n   --  The C runtime reports these.")
	for _, signal := range []string{"SIGSEGV", "SIGBUS", "SIGFPE", "SIGILL", "SIGABRT"} {
		main.linef("   pragma Interrupt_State (%s, System);", signal)
	}
	return append(append(files, m.files()...), main.spec(glueFolder, "All the Ada code of a protection domain."))
}

func (t *text) glueBody(about string) source.File {
	return t.file(glueFolder+"/"+FileName(t.unit)+".adb", "package body", about, generatedNote)
}

// glue is the body of a container or an external interface. Its own names start with ECOART, as none from XML does.
type glue struct {
	*text
	marshaller *marshaller
}

func newGlue(unit string, m *marshaller, main *text) glue {
	main.with(unit)
	g := glue{newText(unit), m}
	for _, name := range []string{"ECOART", marshalPackage, "System"} {
		g.with(name)
	}
	g.linef("\n   pragma Suppress (All_Checks);")
	return g
}

// move gives a Put or a Get of one value.
func (g glue) move(verb, channel, value string, t *model.Type) string {
	g.marshaller.need(t)
	return fmt.Sprintf("%s.%s (%s, %s);\n", marshalPackage, verb, channel, value)
}

func (g glue) moveAll(verb, channel string, params []Param) string {
	var b strings.Builder
	for _, param := range params {
		b.WriteString(g.move(verb, channel, param.Name, param.Field.Type))
	}
	return b.String()
}

func (g glue) procedure(p Procedure, names scope, locals, statements string) {
	g.linef("\n%s\n   is\n%s   begin\n%s   end %s;", p.profile(names), indent(locals, 2), indent(statements, 2), p.Name)
}

func (g glue) externals(component *model.Implementation, list []Procedure) {
	names := scope{}
	new(checker).declareAll(names, list)
	for _, p := range list {
		g.procedure(p, names, "ECOART_C : constant ECOART.Channel := ECOART.Lock_External;\n",
			fmt.Sprintf("ECOART.Put_Text (ECOART_C, \"%s\");\nECOART.Put_Text (ECOART_C, \"%s\");\n", component.Name, p.Name)+
				g.moveAll("Put", "ECOART_C", p.Params)+"ECOART.Call (ECOART_C, ECOART.External, 0);\nECOART.Unlock_External;\n")
	}
}

// atCopy gives a block that moves the versioned data at ECOART_Copy.
// It uses an overlay, because an access value would not let a selector change.
func (g glue) atCopy(verb, channel string, op *model.ModuleOperation) string {
	t := op.Inputs[0].Type
	return fmt.Sprintf(`declare
   ECOART_Data : %s;
   for ECOART_Data'Address use ECOART_Copy;
   pragma Import (Ada, ECOART_Data);
begin
   %send;
`, global(TypeName(t)), g.move(verb, channel, "ECOART_Data", t))
}

// pointAtCopy gives a block that makes a handle's Data_Access from ECOART_Copy, null or not.
func pointAtCopy(handle string, op *model.ModuleOperation) string {
	return fmt.Sprintf(`declare
   ECOART_Access : %s_Data_Access_Type;
   for ECOART_Access'Address use ECOART_Copy'Address;
   pragma Import (Ada, ECOART_Access);
begin
   %s.Data_Access := ECOART_Access;
end;
`, op.Name, handle)
}

func sizeOf(typeName string) string { return global(typeName) + "'Max_Size_In_Storage_Elements" }
