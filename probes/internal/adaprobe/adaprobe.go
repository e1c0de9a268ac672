// Package adaprobe writes the probe modules in Ada 95, against the binding of Part 10 alone.
// One package interprets scripts for all of them, and each module's body only makes its container calls.
package adaprobe

import (
	"embed"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"ecoaconf/internal/codegen/ada"
	"ecoaconf/internal/codegen/source"
	"ecoaconf/probes/internal/calls"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
)

//go:embed *.ads *.adb
var core embed.FS

// coreFolder holds the interpreter, beside the types, which every module's build also needs.
const coreFolder = "0-Types/inc"

// The sizes of the tables in probe_core.ads.
const (
	maxOperations = 256
	maxHandles    = 128
)

// Sources gives the interpreter, and the body and user context of every probe module.
func Sources(project *model.Project, callsOf calls.Of) ([]source.File, error) {
	var files []source.File
	names, err := fs.Glob(core, "*")
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		content, err := core.ReadFile(name)
		if err != nil {
			return nil, err
		}
		files = append(files, source.File{Path: coreFolder + "/" + name, Content: content, Editable: true})
	}
	for _, u := range source.Units(project) {
		ops := u.Module.Type.Operations
		if len(ops) < 3 || ops[0].Name != protocol.ScriptOperation || ops[1].Name != protocol.JournalOperation {
			continue
		}
		data := slices.DeleteFunc(slices.Clone(ops), func(op *model.ModuleOperation) bool { return op.Role < model.DataWritten })
		if len(ops) > maxOperations || len(data)*protocol.Slots > maxHandles {
			return nil, fmt.Errorf("%v: %s has more operations than the Ada probe has room for", u.Module.Pos, u.Module.Name)
		}
		made, kept := callsOf(project, u.Component), ""
		if made.Allows(protocol.Keep, 0) {
			kept = "\n      Kept  : Probe_Core.Opening;"
		}
		files = append(files,
			source.File{Path: ada.UserContextPath(u), Content: fmt.Appendf(nil, userContext, ada.UserContextPackage(u), protocol.WarmWords, kept), Editable: true},
			source.File{Path: ada.BodyPath(u), Content: body(project, u, made), Editable: true},
		)
	}
	return files, nil
}

const userContext = `--  The state of a probe module.

with Probe_Core;

package %[1]s is

   type User_Context_Type is record
      State : Probe_Core.State;
   end record;

   type Warm_Start_Context_Type is record
      Words : Probe_Core.Words (1 .. %[2]d);%[3]s
   end record;

end %[1]s;
`

// module gathers the parts of one module's body.
type module struct {
	source.Unit
	container string
	calls     calls.Set
	withs     map[string]bool
	// written names the procedures in helpers, each of which follows those that it calls.
	written map[string]bool
	helpers []string
	// arms holds the alternatives of Perform's inner case statements, by kind of instruction.
	arms map[string][]string
}

const enter = `procedure Probe_Enter
  (Context       : in out %s.Context_Type;
   C             : access Probe_Core.Call;
   Kind, Subject : in Probe_Core.Word) is
begin
   C.Kind := Kind;
   C.Subject := Subject;
   if Kind in Probe_Core.Event .. Probe_Core.Response then
      Probe_Core.Set_Stamp
        (C, Context.Operation_Timestamp.Seconds, Context.Operation_Timestamp.Nanoseconds);
   end if;
   Probe_Core.Enter (Context.User_Context.State, Context'Address, Probe_Perform'Access, C);
end Probe_Enter;`

func body(project *model.Project, u source.Unit, made calls.Set) []byte {
	m := &module{
		Unit: u, calls: made, container: ada.ContainerPackage(u),
		withs:   map[string]bool{"ECOA": true, "Probe_Core": true, "System": true},
		written: map[string]bool{}, arms: map[string][]string{},
	}
	if u.Module.Type.IsFaultHandler {
		m.listAssets(project)
	}
	parts := []string{indent(m.perform()), indent(fmt.Sprintf(enter, m.container))}
	for _, p := range ada.EntryPoints(u) {
		parts = append(parts, m.entryPoint(p))
	}

	var b strings.Builder
	b.WriteString("--  A probe module: it journals its entry points, and makes the calls that scripts ask for.\n\n")
	// Each toolset chooses what the module's specification withs, so the body relies on none of it.
	b.WriteString("pragma Warnings (Off, \"*redundant with clause*\");\n\n")
	for _, name := range slices.Sorted(maps.Keys(m.withs)) {
		fmt.Fprintf(&b, "with %s;\n", name)
	}
	fmt.Fprintf(&b, "\npackage body %s is\n\n   use type Probe_Core.Word;\n\n", u.Module.Name)
	for _, helper := range m.helpers {
		b.WriteString(indent(helper) + "\n\n")
	}
	fmt.Fprintf(&b, "%s\n\nend %s;\n", strings.Join(parts, "\n\n"), u.Module.Name)
	return []byte(b.String())
}

// listAssets declares the assets in the protocol's order, with the IDs that the toolset has chosen.
func (m *module) listAssets(project *model.Project) {
	m.withs[ada.AssetPackage] = true
	var items []string
	for i, a := range project.Assets() {
		items = append(items, fmt.Sprintf("%d => (%d, Probe_Core.Word (%s))", i, a.Type, ada.AssetName(a)))
	}
	m.helpers = append(m.helpers, "Probe_Assets : constant Probe_Core.Assets :=\n  ("+strings.Join(items, ",\n   ")+");")
}

// indent joins statements, one level further in.
func indent(statements ...string) string {
	return "   " + strings.ReplaceAll(strings.Join(statements, "\n"), "\n", "\n   ")
}

// block gives statements as one, with their declarations if they have any.
func block(declarations []string, statements ...string) string {
	if len(declarations) == 0 {
		return strings.Join(statements, "\n")
	}
	return "declare\n" + indent(declarations...) + "\nbegin\n" + indent(statements...) + "\nend;"
}

func when(condition string, statements ...string) string {
	return "if " + condition + " then\n" + indent(statements...) + "\nend if;"
}
