package adaprobe

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"ecoaconf/internal/codegen/ada"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
)

const (
	unsuitable = "C.Suits := False;"
	// dataKinds are the instructions on a handle. Reset comes for each handle that has been used.
	dataKinds = "Reset | Get_Read .. Poke"
	// anySubject is the subject of an arm that is the only one of its kind.
	anySubject = -1
)

const perform = `procedure Probe_Perform (Context_Address : in System.Address; C : access Probe_Core.Call) is
   use Probe_Core;
   Context : %s.Context_Type;
   for Context'Address use Context_Address;
   pragma Import (Ada, Context);
begin
%s
end Probe_Perform;`

// perform gives the procedure through which the interpreter calls the container.
func (m *module) perform() string {
	m.arm("Set_Warm", anySubject, "Context.Warm_Start_Context.Words := (others => C.A);")
	m.arm("Contexts", anySubject, "for I in Context.Warm_Start_Context.Words'Range loop",
		indent("Put (C, Context.Warm_Start_Context.Words (I));"), "end loop;")
	if m.calls.Allows(protocol.SaveWarm, 0) {
		m.arm("Save_Warm", anySubject, m.call("Save_Non_Volatile_Context"))
		m.arm("Keep", anySubject, "Exchange (C, Context.Warm_Start_Context.Kept);",
			when("C.Suits and (C.Count > 0 or C.Given_Count > 0)", m.call("Save_Non_Volatile_Context")))
	}
	calls := ada.Calls(m.Unit)
	for _, p := range calls {
		m.operate(p)
		m.supervise(p, calls)
		m.useServices(p)
	}
	for i, external := range protocol.Externals(m.Component) {
		name := ada.ExternalPackage(m.Component)
		m.withs[name] = true
		declarations, statements, arguments := m.inputs(external.Inputs)
		call := name + "." + external.Name
		if len(arguments) > 0 {
			call += " (" + strings.Join(arguments, ", ") + ")"
		}
		m.arm("External", i, block(declarations, append(statements, call+";")...))
	}

	var kinds []string
	for _, kind := range slices.Sorted(maps.Keys(m.arms)) {
		statement := m.arms[kind][0]
		if strings.HasPrefix(statement, "when ") {
			statement = choose("C.Subject", m.arms[kind]...)
		}
		kinds = append(kinds, alternative(kind, statement))
	}
	return fmt.Sprintf(perform, m.container, indent(choose("C.Kind", kinds...)))
}

func alternative(choice string, statements ...string) string {
	return "when " + choice + " =>\n" + indent(statements...)
}

// choose gives a case statement, in which any other value makes the instruction unsuitable.
func choose(selector string, alternatives ...string) string {
	return "case " + selector + " is\n" + indent(alternatives...) + "\n" + indent(alternative("others", unsuitable)) + "\nend case;"
}

func (m *module) arm(kind string, subject int, statements ...string) {
	text := strings.Join(statements, "\n")
	if subject != anySubject {
		text = alternative(fmt.Sprint(subject), text)
	}
	m.arms[kind] = append(m.arms[kind], text)
}

func (m *module) call(name string, arguments ...string) string {
	return fmt.Sprintf("%s.%s (%s);", m.container, name, strings.Join(append([]string{"Context"}, arguments...), ", "))
}

// variables declares one for each field.
func (m *module) variables(prefix string, fields []model.Field) (declarations, names []string) {
	for i, f := range fields {
		names = append(names, fmt.Sprintf("%s_%d", prefix, i+1))
		declarations = append(declarations, names[i]+" : "+m.typeName(f.Type)+";")
	}
	return declarations, names
}

func (m *module) inputs(fields []model.Field) (declarations, statements, names []string) {
	declarations, names = m.variables("In", fields)
	for i, f := range fields {
		if i == 0 && f.Type.Kind == model.VariantRecord { // only the first is taken before the statements
			declarations[0] = fmt.Sprintf("%s : constant %s := %s;", names[0], m.typeName(f.Type), m.takenVariant(f.Type))
			continue
		}
		statements = append(statements, m.take(f.Type, names[i]))
	}
	return declarations, statements, names
}

func (m *module) operate(p ada.Procedure) {
	op, status := p.Operation, []string{"C.Status"}
	switch p.Kind {
	case ada.Send:
		declarations, statements, inputs := m.inputs(op.Inputs)
		m.arm("Send", p.Subject, block(declarations, append(statements, m.call(p.Name, inputs...))...))
	case ada.RequestSync:
		declarations, statements, inputs := m.inputs(op.Inputs)
		results, outputs := m.variables("Out", op.Outputs)
		statements = append(statements, m.call(p.Name, slices.Concat(inputs, outputs, status)...))
		var puts []string
		for i, f := range op.Outputs {
			puts = append(puts, m.put("C", f.Type, outputs[i]))
		}
		if len(puts) > 0 {
			statements = append(statements, when("Word (C.Status) = Word (ECOA.Return_Status_Type_OK)", puts...))
		}
		m.arm("Request_Sync", p.Subject, block(append(declarations, results...), statements...))
	case ada.RequestAsync, ada.Respond:
		fields := op.Inputs
		if p.Kind == ada.Respond {
			fields = op.Outputs
			m.arm("Defer", p.Subject, "null;")
		}
		declarations, statements, values := m.inputs(fields)
		call := m.call(p.Name, slices.Concat([]string{"ECOA.Unsigned_32_Type (C.ID)"}, values, status)...)
		m.arm(string(p.Kind), p.Subject, block(declarations, append(statements, call)...))
	case ada.GetRead:
		m.access(p, alternative("Release_Read | Reset", m.call(op.Name+"_Release_Read_Access", "Handle", "C.Status")))
	case ada.GetWrite:
		m.access(p, alternative("Cancel_Write | Reset", m.call(op.Name+"_Cancel_Write_Access", "Handle", "C.Status")),
			alternative("Publish_Write", m.call(op.Name+"_Publish_Write_Access", "Handle", "C.Status")))
	default:
	}
}

// access adds the instructions on a data operation, given the call that gets a handle and those that end its use.
func (m *module) access(get ada.Procedure, ends ...string) {
	op, data := get.Operation, "Handle.Data_Access.all"
	declarations := []string{
		"Room : constant System.Address := C.Memory;",
		"Handle : " + m.container + "." + ada.HandleName(op) + ";",
		"for Handle'Address use Room;", "pragma Import (Ada, Handle);",
	}
	m.arm(dataKinds, get.Subject, block(declarations, choose("C.Kind", append(ends,
		alternative(string(get.Kind)+" | Peek",
			when("C.Kind /= Peek", "Handle.Timestamp := (1, 1);", m.call(get.Name, "Handle", "C.Status")),
			m.show("C", op, "Handle", m.put("C", op.Inputs[0].Type, data))),
		alternative("Poke", m.show("C", op, "Handle", m.take(op.Inputs[0].Type, data))),
	)...)))
}

// show notes a handle, and runs a statement if its data is there to be used.
func (m *module) show(call string, op *model.ModuleOperation, handle, statement string) string {
	hasData := fmt.Sprintf(`%s."/=" (%s.Data_Access, %[1]s.%[3]s_Data_Access_Type'(null))`, m.container, handle, op.Name)
	return when(fmt.Sprintf("Probe_Core.Shows (%s, %s, %s.Timestamp)", call, hasData, handle), statement)
}

func (m *module) supervise(p ada.Procedure, calls []ada.Procedure) {
	switch p.Kind {
	case ada.State:
		m.arm("Get_State", p.Subject, block([]string{"Current : ECOA.Module_States_Type;"}, m.call(p.Name, "Current"), "Put (C, Word (Current));"))
		var commands []string
		for _, q := range calls {
			if q.Kind == ada.Command && q.Subject == p.Subject {
				commands = append(commands, alternative(fmt.Sprint(q.Action), m.call(q.Name, "C.Status")))
			}
		}
		m.arm("Command", p.Subject, "C.ID := C.A;", choose("C.A", commands...))
	case ada.SetAvailability:
		m.arm("Set_Availability", anySubject,
			m.call(p.Name, m.container+".Service_ID_Type (C.Subject)", "ECOA.Boolean_8_Type (C.A /= 0)", "C.Status"))
	case ada.GetAvailability:
		m.arm("Get_Availability", anySubject, block([]string{"Available : ECOA.Boolean_8_Type := ECOA.False;"},
			m.call(p.Name, m.container+".Reference_ID_Type (C.Subject)", "Available", "C.Status"), "Put_Boolean (C, Available);"))
	case ada.Recovery:
		if !m.calls.Allows(protocol.Recovery, 0) {
			return
		}
		m.arm("Recovery", anySubject, "C.ID := ID_At (Probe_Assets, C.Subject);",
			m.call(p.Name, "ECOA.Recovery_Action_Type (C.A)", "ECOA.Asset_Id_Type (C.ID)", "ECOA.Asset_Type (C.B)", "C.Status"))
	default:
	}
}

func (m *module) useServices(p ada.Procedure) {
	const size, result = "ECOA.Unsigned_32_Type (C.A)", "ECOA.Unsigned_32_Type (C.ID)"
	kind := string(p.Kind)
	instruction := map[ada.Kind]protocol.Kind{ada.Log: protocol.Log, ada.Time: protocol.Time, ada.Resolution: protocol.Resolution}[p.Kind]
	if !m.calls.Allows(instruction, uint32(p.Subject)) {
		return
	}
	switch p.Kind {
	case ada.Property:
		t := p.Params[1].Field.Type
		m.arm(kind, p.Subject, block([]string{"Value : " + m.typeName(t) + ";"}, m.call(p.Name, "Value"), m.put("C", t, "Value")))
	case ada.Log:
		m.arm(kind, p.Subject, m.call(p.Name, "Take_Log (C)"))
	case ada.Time, ada.Resolution:
		arguments := []string{"Value"}
		if p.Kind == ada.Time {
			arguments = append(arguments, "C.Status")
		}
		if len(p.Params) == 1+len(arguments) { // Part 10 gives every clock a status
			m.arm(kind, p.Subject, block([]string{"Value : " + p.Params[1].Type + ";"}, m.call(p.Name, arguments...), setStamp("C", "Value")))
		}
	case ada.ReadPinfo:
		m.arm(kind, p.Subject, m.call(p.Name, "C.Memory", size, result, "C.Status"))
	case ada.WritePinfo:
		m.arm(kind, p.Subject, m.call(p.Name, "C.Memory", size, "C.Status"))
	case ada.SeekPinfo:
		m.arm(kind, p.Subject, m.call(p.Name, "ECOA.Signed_32_Type (Signed (C.A))", "ECOA.Seek_Whence_Type (C.B)", result, "C.Status"))
	default:
	}
}
