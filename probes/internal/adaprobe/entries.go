package adaprobe

import (
	"fmt"
	"strconv"
	"strings"

	"ecoaconf/internal/codegen/ada"
	"ecoaconf/probes/protocol"
)

// entryKinds gives the interpreter's names for the kinds of entry point that it calls otherwise.
var entryKinds = map[ada.Kind]string{
	ada.LifecycleChanged: "Lifecycle_Notification", ada.Availability: "Availability_Changed", ada.Provider: "Provider_Changed",
}

// entryPoint gives a procedure that flattens what it receives, and hands over to the interpreter.
func (m *module) entryPoint(p ada.Procedure) string {
	const call = "Probe_Call'Access"
	word := func(i int) string { return "Probe_Core.Word (" + p.Params[i].Name + ")" }
	put := func(i int) string { return "Probe_Core.Put (" + call + ", " + word(i) + ");" }
	setID, subject := "Probe_Call.ID := %s;", strconv.Itoa(p.Subject)

	var statements []string
	switch p.Kind {
	case ada.Request:
		statements = []string{fmt.Sprintf(setID, word(1))}
	case ada.Response:
		statements = []string{fmt.Sprintf(setID, word(1)), "Probe_Call.Status := Status;"}
	case ada.Updated:
		statements = []string{
			"Probe_Call.Kind := Probe_Core.Updated;", "Probe_Call.Status := Status;",
			m.show(call, p.Operation, "Data_Handle", m.put(call, p.Operation.Inputs[0].Type, "Data_Handle.Data_Access.all")),
		}
	case ada.LifecycleChanged:
		statements = []string{put(1), put(2)}
	case ada.ModuleError:
		statements = []string{put(1)}
	case ada.Availability, ada.Provider:
		subject = word(1)
		for i, reference := range m.Component.Type.References {
			if strings.HasPrefix(reference.Name, protocol.ReferencePrefix) {
				statements = append(statements, when(fmt.Sprintf("%s = %d", subject, i), "return;"))
			}
		}
		if p.Kind == ada.Availability {
			statements = append(statements, "Probe_Core.Put_Boolean ("+call+", Available);")
		}
	case ada.Fault:
		subject = fmt.Sprintf("Probe_Core.Position (Probe_Assets, (%s, %s))", word(4), word(3))
		statements = []string{fmt.Sprintf(setID, word(1)), setStamp(call, p.Params[2].Name), put(5), put(4), put(3)}
	default:
	}
	for _, param := range p.Params {
		if param.Field != nil {
			m.withs[param.Field.Type.Library] = true
			statements = append(statements, m.put(call, param.Field.Type, param.Name))
		}
	}
	kind, renamed := entryKinds[p.Kind]
	if !renamed {
		kind = string(p.Kind)
	}
	statements = append(statements, fmt.Sprintf("Probe_Enter (Context, %s, Probe_Core.%s, %s);", call, kind, subject))
	return p.Profile() + "\n" + indent("is", indent("Probe_Call : aliased Probe_Core.Call;"), "begin", indent(statements...), "end "+p.Name+";")
}

func setStamp(call, time string) string {
	return fmt.Sprintf("Probe_Core.Set_Stamp (%s, %s.Seconds, %[2]s.Nanoseconds);", call, time)
}
