package ada

import (
	"slices"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

const (
	statusType   = "ECOA.Return_Status_Type"
	uint32Type   = "ECOA.Unsigned_32_Type"
	booleanType  = "ECOA.Boolean_8_Type"
	stateType    = "ECOA.Module_States_Type"
	contextType  = "Context_Type"
	serviceIDs   = "Service_ID_Type"
	referenceIDs = "Reference_ID_Type"
)

// procedures collects procedures that have the same context and subject.
type procedures struct {
	list    []Procedure
	context Param
	about   Procedure
}

func (ps *procedures) add(kind Kind, name string, params ...Param) {
	p := ps.about
	p.Kind, p.Name, p.Params = kind, name, append([]Param{ps.context}, params...)
	ps.list = append(ps.list, p)
}

func hasServices(u source.Unit) bool {
	return u.Module.Type.IsSupervisionModule && len(u.Component.Type.Services) > 0
}

func hasReferences(u source.Unit) bool {
	return u.Module.Type.IsSupervisionModule && len(u.Component.Type.References) > 0
}

// EntryPoints lists the module interface (Part 10 10). A body must repeat each Profile.
func EntryPoints(u source.Unit) []Procedure {
	container := ContainerPackage(u) + "."
	ps := procedures{context: Param{Name: "Context", Mode: "in out", Type: container + contextType}}
	for i, name := range []string{"INITIALIZE", "START", "STOP", "SHUTDOWN", "REINITIALIZE"} {
		ps.about = Procedure{Subject: i}
		ps.add(Lifecycle, name+"_Received")
	}
	id, status := in("ID", uint32Type), in("Status", statusType)
	for i, op := range u.Module.Type.Operations {
		ps.about = Procedure{Subject: i, Operation: op, pos: op.Pos}
		switch {
		case op.Role == model.EventReceived:
			ps.add(Event, op.Name+"_Received", fields("in", op.Inputs)...)
		case op.Role == model.RequestReceived:
			ps.add(Request, op.Name+"_Request_Received", append([]Param{id}, fields("in", op.Inputs)...)...)
		case op.Role == model.RequestSent && !op.IsSynchronous:
			ps.add(Response, op.Name+"_Response_Received", append([]Param{id, status}, fields("in", op.Outputs)...)...)
		case op.Role == model.DataRead && op.Notifying:
			ps.add(Updated, op.Name+"_Updated", status, in("Data_Handle", container+HandleName(op)))
		}
	}
	for i, instance := range u.Component.Instances {
		if !u.Manages(instance) {
			continue
		}
		ps.about = Procedure{Subject: i, Instance: instance, pos: instance.Pos}
		ps.add(LifecycleChanged, "Lifecycle_Notification_"+instance.Name, in("Previous_State", stateType), in("New_State", stateType))
		if instance.Kind == model.ModuleInstance {
			ps.add(ModuleError, "Error_Notification_"+instance.Name, in("Module_Error_Type", "ECOA.Module_Error_Type"))
		}
	}
	ps.about = Procedure{}
	if hasReferences(u) {
		reference := in("Instance", container+referenceIDs)
		ps.add(Availability, "Service_Availability_Changed", reference, in("Available", booleanType))
		ps.add(Provider, "Service_Provider_Changed", reference)
	}
	if u.Module.Type.IsFaultHandler {
		ps.add(Fault, "Error_Notification", in("Error_Id", "ECOA.Error_Id_Type"), in("Timestamp", "ECOA.Timestamp_Type"),
			in("Asset_Id", "ECOA.Asset_Id_Type"), in("Asset_Type", "ECOA.Asset_Type"), in("Error_Type", "ECOA.Error_Type"))
	}
	return ps.list
}

// Calls lists the container interface (Part 10 11). Where Issue 5 has another form, that follows Part 10's.
func Calls(u source.Unit) []Procedure {
	ps := procedures{context: Param{Name: "Context", Mode: "in out", Type: contextType}}
	for i, op := range u.Module.Type.Operations {
		ps.about = Procedure{Subject: i, Operation: op, pos: op.Pos}
		ps.addOperation(op)
	}
	for i, property := range u.Module.Type.Properties {
		ps.about = Procedure{Subject: i, pos: property.Pos}
		ps.add(Property, "Get_"+property.Name+"_Value", fields("out", []model.Field{{Name: "Value", Type: property.Type}})...)
	}
	status, address, size := out("Status", statusType), in("Memory_Address", "System.Address"), in("In_Size", uint32Type)
	for i, pinfo := range u.Module.Type.Pinfo {
		ps.about = Procedure{Subject: i, pos: pinfo.Pos}
		ps.add(ReadPinfo, "Read_"+pinfo.Name, address, size, out("Out_Size", uint32Type), status)
		if pinfo.WriteAccess {
			ps.add(WritePinfo, "Write_"+pinfo.Name, address, size, status)
		}
		ps.add(SeekPinfo, "Seek_"+pinfo.Name, in("Offset", "ECOA.Signed_32_Type"), in("Whence", "ECOA.Seek_Whence_Type"),
			out("New_Position", uint32Type), status)
	}
	ps.addSupervision(u)
	ps.addServices()
	return ps.list
}

func (ps *procedures) addOperation(op *model.ModuleOperation) {
	inputs, status := fields("in", op.Inputs), []Param{out("Status", statusType)}
	given, taken := out("Data_Handle", HandleName(op)), in("Data_Handle", HandleName(op))
	switch {
	case op.Role == model.EventSent:
		ps.add(Send, op.Name+"_Send", inputs...)
	case op.Role == model.RequestSent && op.IsSynchronous:
		ps.add(RequestSync, op.Name+"_Request_Sync", slices.Concat(inputs, fields("out", op.Outputs), status)...)
	case op.Role == model.RequestSent:
		ps.add(RequestAsync, op.Name+"_Request_Async", slices.Concat([]Param{out("ID", uint32Type)}, inputs, status)...)
	case op.Role == model.RequestReceived:
		ps.add(Respond, op.Name+"_Response_Send", slices.Concat([]Param{in("ID", uint32Type)}, fields("in", op.Outputs), status)...)
	case op.Role == model.DataRead:
		ps.add(GetRead, op.Name+"_Get_Read_Access", given, status[0])
		ps.add(ReleaseRead, op.Name+"_Release_Read_Access", taken, status[0])
	case op.Role == model.DataWritten:
		ps.add(GetWrite, op.Name+"_Get_Write_Access", given, status[0])
		ps.add(CancelWrite, op.Name+"_Cancel_Write_Access", taken, status[0])
		ps.add(PublishWrite, op.Name+"_Publish_Write_Access", taken, status[0])
	}
}

func (ps *procedures) addSupervision(u source.Unit) {
	status := out("Status", statusType)
	for i, instance := range u.Component.Instances {
		if !u.Manages(instance) {
			continue
		}
		ps.about = Procedure{Subject: i, Instance: instance, pos: instance.Pos}
		ps.add(State, "Get_Lifecycle_State_"+instance.Name, out("Current_State", stateType))
		for action, verb := range []string{"Initialize_", "Start_", "Stop_", "Shutdown_"} {
			ps.about.Action = action
			ps.add(Command, verb+instance.Name, status)
		}
	}
	ps.about = Procedure{}
	if hasServices(u) {
		ps.add(SetAvailability, "Set_Service_Availability", in("Instance", serviceIDs), in("Available", booleanType), status)
	}
	if hasReferences(u) {
		ps.add(GetAvailability, "Get_Service_Availability", in("Instance", referenceIDs), out("Available", booleanType), status)
	}
	if u.Module.Type.IsFaultHandler {
		ps.add(Recovery, "Recovery_Action", in("Recovery_Action", "ECOA.Recovery_Action_Type"),
			in("Asset_Id", "ECOA.Asset_Id_Type"), in("Asset_Type", "ECOA.Asset_Type"), status)
	}
}

// addServices adds what every module has.
func (ps *procedures) addServices() {
	for i, name := range []string{"Log_Trace", "Log_Debug", "Log_Info", "Log_Warning", "Raise_Error", "Raise_Fatal_Error"} {
		ps.about = Procedure{Subject: i}
		ps.add(Log, name, in("Log", "ECOA.Log_Type"))
	}
	for i, clock := range []string{"Relative_Local_Time", "UTC_Time", "Absolute_System_Time"} {
		ps.about = Procedure{Subject: i}
		if i == 0 {
			ps.add(Time, "Get_"+clock, out(clock, "ECOA.HR_Time_Type"), out("Status", statusType))
			ps.add(Time, "Get_"+clock, out(clock, "ECOA.HR_Time_Type"))
		} else {
			ps.add(Time, "Get_"+clock, out(clock, "ECOA.Global_Time_Type"), out("Status", statusType))
		}
		ps.add(Resolution, "Get_"+clock+"_Resolution", out(clock+"_Resolution", "ECOA.Duration_Type"))
	}
	ps.about, ps.context.Mode = Procedure{}, "in"
	ps.add(SaveWarm, "Save_Non_Volatile_Context")
	ps.add(SaveWarm, "Save_Warm_Start_Context")
}

// Externals lists a component implementation's external interface (Part 10 12), whatever language it declares.
func Externals(component *model.Implementation) []Procedure {
	var list []Procedure
	for _, link := range component.Links {
		for _, end := range link.Sources {
			if end.External == "" {
				continue
			}
			p := Procedure{Kind: External, Name: end.External, Params: fields("in", linkInputs(link)), pos: end.Pos}
			if i := slices.IndexFunc(list, func(q Procedure) bool { return q.Name == p.Name }); i < 0 {
				list = append(list, p)
			} else if end.ExternalLanguage == "Ada" {
				list[i] = p
			}
		}
	}
	return list
}

// linkInputs gives the parameters of an event link, which an external operation does not declare itself.
func linkInputs(link *model.Link) []model.Field {
	for _, end := range slices.Concat(link.Targets, link.Sources) {
		switch {
		case end.Operation != nil:
			return end.Operation.Inputs
		case end.ServiceOperation != nil:
			return end.ServiceOperation.Inputs
		}
	}
	return nil
}
