package part10

import (
	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/ada"
	. "ecoaconf/specs/internal/witness"
)

func responseSend(o Operation) Procedure {
	return o.Call(o.Name+"_Response_Send", In("", uint32Type), Passed(In, o.Outputs), status).Unlisted()
}

var _ = Clause("P10-11.1.1.1", Prototype("P10-11.1.1.1-01 P4-11.1.1.1-01", "lets a server respond", func(t *Ada) {
	t.Expect(Offered(t.Operations(model.RequestReceived), responseSend)).To(Compile())
}))

func requestSync(o Operation) Procedure {
	return o.Call(o.Name+"_Request_Sync", Passed(In, o.Inputs), Passed(Out, o.Outputs), status)
}

var _ = Clause("P10-11.1.1.2", Prototype("P10-11.1.1.2-01 P4-11.1.1.2-01", "lets a client make a synchronous request", func(t *Ada) {
	t.Expect(Offered(t.Operations(model.RequestSent, Operation.Synchronous), requestSync)).To(Compile())
}))

func requestAsync(o Operation) Procedure {
	return o.Call(o.Name+"_Request_Async", Out("ID", uint32Type), Passed(In, o.Inputs), status)
}

var _ = Clause("P10-11.1.1.3", Prototype("P10-11.1.1.3-01 P4-11.1.1.3-01", "lets a client make an asynchronous request", func(t *Ada) {
	t.Expect(Offered(t.Operations(model.RequestSent, Not(Operation.Synchronous)), requestAsync)).To(Compile())
}))

func handle(o Operation) Name { return o.ContainerType(o.Name + "_Handle_Type") }

func handleShape(o Operation) Claim {
	data, timestamp, octet := TypeName(o.Inputs[0].Type), ECOA("Timestamp_Type"), BasicName(model.Byte)
	access, hook := o.ContainerType(o.Name+"_Data_Access_Type"), o.ContainerType(o.Name+"_Handle_Platform_Hook_Type")
	return Claim{
		Says:  handle(o).String() + " as an access to " + data.String() + ", a timestamp and 32 bytes",
		Given: Declared(data, timestamp, octet),
		Shows: append(Composed(handle(o), "", Field("Data_Access", access), Field("Timestamp", timestamp), Field("Platform_Hook", hook)),
			Code("procedure Reach (A : %s; H : %s) is D : %s renames A.all; B : %s renames H (0); begin null; end;", access, hook, data, octet),
			Static("%s'Length = 32 and %s = 32", hook, o.ContainerType(o.Name+"_Handle_Platform_Hook_Size"))),
	}
}

func access(how string, mode func(string, Name) Items) func(Operation) Procedure {
	return func(o Operation) Procedure {
		return o.Call(o.Name+"_"+how+"_Access", mode("Data_Handle", handle(o)), status)
	}
}

var (
	getRead, releaseRead                = access("Get_Read", Out), access("Release_Read", In)
	getWrite, cancelWrite, publishWrite = access("Get_Write", Out), access("Cancel_Write", In), access("Publish_Write", In)
)

var _ = Clause("P10-11.1.2.1",
	Requirement("P10-11.1.2.1-01 P4-11.1.2-01", "gives a reader a handle type", func(t *Ada) {
		t.Expect(Each(t.Operations(model.DataRead), handleShape)).To(Compile())
	}),
	Prototype("P10-11.1.2.1-02 P4-11.1.2.1-01", "lets a reader get access", func(t *Ada) {
		t.Expect(Offered(t.Operations(model.DataRead), getRead)).To(Compile())
	}),
)

var _ = Clause("P10-11.1.2.2", Prototype("P10-11.1.2.2-01 P4-11.1.2.2-01", "lets a reader release its access", func(t *Ada) {
	t.Expect(Offered(t.Operations(model.DataRead), releaseRead)).To(Compile())
}))

var _ = Clause("P10-11.1.2.3",
	Requirement("P10-11.1.2.3-01 P4-11.1.2-01", "gives a writer a handle type", func(t *Ada) {
		t.Expect(Each(t.Operations(model.DataWritten), handleShape)).To(Compile())
	}),
	Prototype("P10-11.1.2.3-01 P4-11.1.2.3-01", "lets a writer get access", func(t *Ada) {
		t.Expect(Offered(t.Operations(model.DataWritten), getWrite)).To(Compile())
	}),
)

var _ = Clause("P10-11.1.2.4", Prototype("P10-11.1.2.4-01 P4-11.1.2.4-01", "lets a writer cancel its access", func(t *Ada) {
	t.Expect(Offered(t.Operations(model.DataWritten), cancelWrite)).To(Compile())
}))

var _ = Clause("P10-11.1.2.5", Prototype("P10-11.1.2.5-01 P4-11.1.2.5-01", "lets a writer publish", func(t *Ada) {
	t.Expect(Offered(t.Operations(model.DataWritten), publishWrite)).To(Compile())
}))

func send(o Operation) Procedure { return o.Call(o.Name+"_Send", Passed(In, o.Inputs)).Unlisted() }

var _ = Clause("P10-11.1.3.1", Prototype("P10-11.1.3.1-01 P4-11.1.3-01 P3-8.3.3-01", "lets a sender send, with no status", func(t *Ada) {
	t.Expect(Offered(t.Operations(model.EventSent), send)).To(Compile())
}))

func getValue(p Property) Procedure {
	return p.Call("Get_"+p.Name+"_Value", Out("Value", TypeName(p.Type)))
}

var _ = Clause("P10-11.2.1", Prototype("P10-11.2.1-01 P4-11.2.1-01", "lets a module get each property", func(t *Ada) {
	t.Expect(Offered(t.Properties(), getValue)).To(Compile())
}))

func getState(s Sibling) Procedure {
	return s.Call("Get_Lifecycle_State_"+s.Instance.Name, Out("Current_State", stateType))
}

func command(s Sibling, verb string) Procedure { return s.Call(verb+"_"+s.Instance.Name, status) }

func noLifecycleCalls(s Sibling) Claims {
	return Of(Absence, getState(s), command(s, "Initialize"), command(s, "Start"), command(s, "Stop"), command(s, "Shutdown"))
}

var _ = Clause("P10-11.3.1", Requirement("P10-11.3.1-01 P4-11.3.1-01", "offers an ordinary module no lifecycle call", func(t *Ada) {
	t.Expect(Gather(t.Siblings(Module.Ordinary), noLifecycleCalls)).To(Compile())
}))

func commands(verb string) func(*Ada) {
	return func(t *Ada) {
		t.Expect(Offered(t.Managed(Module.Supervises), func(s Sibling) Procedure { return command(s, verb) })).To(Compile())
	}
}

var _ = Clause("P10-11.3.2",
	Prototype("P10-11.3.2-01 P4-11.3.2-01", "lets a supervisor get each instance's state", func(t *Ada) {
		t.Expect(Offered(t.Managed(Module.Supervises), getState)).To(Compile())
	}),
	Prototype("P10-11.3.2-02 P4-11.3.2-01 P3-8.1-06", "offers a supervisor Initialize for each instance", commands("Initialize")),
	Prototype("P10-11.3.2-03 P4-11.3.2-01 P3-8.1-06", "offers a supervisor Start for each instance", commands("Start")),
	Prototype("P10-11.3.2-04 P4-11.3.2-01 P3-8.1-06", "offers a supervisor Stop for each instance", commands("Stop")),
	Prototype("P10-11.3.2-05 P4-11.3.2-01 P3-8.1-06", "offers a supervisor Shutdown for each instance", commands("Shutdown")),
)

func serviceID(m Module) Name   { return m.ContainerType("Service_ID_Type") }
func referenceID(m Module) Name { return m.ContainerType("Reference_ID_Type") }

func setAvailability(m Module) Procedure {
	return m.Call("Set_Service_Availability", In("", serviceID(m)), In("", booleanType), status).Unlisted()
}

var _ = Clause("P10-11.4.1", Prototype("P10-11.4.1-01 P4-11.4.1-01", "lets only a providing supervisor set availability", func(t *Ada) {
	t.Expect(t.OnlyWhere(Module.Provides, setAvailability)).To(Compile())
}))

func getAvailability(m Module) Procedure {
	return m.Call("Get_Service_Availability", In("Instance", referenceID(m)), Out("Available", booleanType), status)
}

var _ = Clause("P10-11.4.2", Prototype("P10-11.4.2-01 P4-11.4.2-01", "lets only a requiring supervisor get availability", func(t *Ada) {
	t.Expect(t.OnlyWhere(Module.Requires, getAvailability)).To(Compile())
}))

func numbersPorts(id func(Module) Name, ports func(Module) []string) func(*Ada) {
	return func(t *Ada) {
		some := t.Modules(Module.Supervises, func(m Module) bool { return len(ports(m)) > 0 })
		several := func(m Module) bool { return m.Supervises() && len(ports(m)) > 1 }
		some = Needed(t.T, "a component with several such ports", several, some, t.UsableModules())
		t.Expect(Gather(some, func(m Module) Claims { return numbered(id(m), ports(m)...) })).To(Compile())
	}
}

func lacksPorts(id func(Module) Name, ports func(Module) []string) func(*Ada) {
	return func(t *Ada) {
		var claims Claims
		for _, m := range t.Modules(Module.Supervises, func(m Module) bool { return len(ports(m)) == 0 }) {
			claims = append(claims, Lacks(m.InContainer(id(m).Entity)))
			if aside := m.InTypes(id(m).Entity); t.Has(AdaFile(aside.Package)) {
				claims = append(claims, Lacks(aside))
			}
		}
		t.Expect(claims).To(Compile())
	}
}

var _ = Clause("P10-11.4.3",
	Requirement("P10-11.4.3-01 P4-11.4.3-01", "numbers the services from 0", numbersPorts(serviceID, Module.Services)),
	Requirement("P10-11.4.3-01 P4-11.4.3-02", "has no such type where there are no services", lacksPorts(serviceID, Module.Services)),
)

var _ = Clause("P10-11.4.4",
	Requirement("P10-11.4.4-01 P4-11.4.4-01", "numbers the references from 0", numbersPorts(referenceID, Module.References)),
	Requirement("P10-11.4.4-01 P4-11.4.4-02", "has no such type where there are no references", lacksPorts(referenceID, Module.References)),
)

func logging(call string) func(Module) Procedure {
	return func(m Module) Procedure { return m.Call(call, In("Log", logType)) }
}

var _ = Clause("P10-11.5.1", Prototype("P10-11.5.1-01 P4-11.5.1-01", "offers Log_Trace", everyModuleHas(logging("Log_Trace"))))
var _ = Clause("P10-11.5.2", Prototype("P10-11.5.2-01 P4-11.5.2-01", "offers Log_Debug", everyModuleHas(logging("Log_Debug"))))
var _ = Clause("P10-11.5.3", Prototype("P10-11.5.3-01 P4-11.5.3-01", "offers Log_Info", everyModuleHas(logging("Log_Info"))))
var _ = Clause("P10-11.5.4", Prototype("P10-11.5.4-01 P4-11.5.4-01", "offers Log_Warning", everyModuleHas(logging("Log_Warning"))))
var _ = Clause("P10-11.5.5", Prototype("P10-11.5.5-01 P4-11.5.5-01", "offers Raise_Error", everyModuleHas(logging("Raise_Error"))))
var _ = Clause("P10-11.5.6", Prototype("P10-11.5.6-01 P4-11.5.6-01", "offers Raise_Fatal_Error", everyModuleHas(logging("Raise_Fatal_Error"))))

func localTime(m Module) Procedure {
	call, time := "Get_Relative_Local_Time", Out("Relative_Local_Time", ECOA("HR_Time_Type"))
	return m.Call(call, time, status).Or(NoTimeStatus, m.Call(call, time))
}

func globalTime(clock string) func(Module) Procedure {
	return func(m Module) Procedure { return m.Call("Get_"+clock, Out(clock, ECOA("Global_Time_Type")), status) }
}

func resolution(clock string) func(Module) Procedure {
	return func(m Module) Procedure {
		return m.Call("Get_"+clock+"_Resolution", Out(clock+"_Resolution", ECOA("Duration_Type")))
	}
}

var _ = Clause("P10-11.6.1", Prototype("P10-11.6.1-01 P4-11.6-01", "offers Get_Relative_Local_Time", everyModuleHas(localTime)))
var _ = Clause("P10-11.6.2", Prototype("P10-11.6.2-01 P4-11.6-01", "offers Get_UTC_Time", everyModuleHas(globalTime("UTC_Time"))))
var _ = Clause("P10-11.6.3", Prototype("P10-11.6.3-01 P4-11.6-01", "offers Get_Absolute_System_Time", everyModuleHas(globalTime("Absolute_System_Time"))))
var _ = Clause("P10-11.6.4", Prototype("P10-11.6.4-01 P4-11.6.4-01", "offers Get_Relative_Local_Time_Resolution", everyModuleHas(resolution("Relative_Local_Time"))))
var _ = Clause("P10-11.6.5", Prototype("P10-11.6.5-01 P4-11.6.5-01", "offers Get_UTC_Time_Resolution", everyModuleHas(resolution("UTC_Time"))))
var _ = Clause("P10-11.6.6", Prototype("P10-11.6.6-01 P4-11.6.6-01", "offers Get_Absolute_System_Time_Resolution", everyModuleHas(resolution("Absolute_System_Time"))))

func read(p Pinfo) Procedure {
	return p.Call("Read_"+p.Name, In("Memory_Address", addressType), In("In_Size", uint32Type), Out("Out_Size", uint32Type), status)
}

func write(p Pinfo) Procedure {
	return p.Call("Write_"+p.Name, In("Memory_Address", addressType), In("In_Size", uint32Type), status)
}

func seek(p Pinfo) Procedure {
	return p.Call("Seek_"+p.Name, In("Offset", BasicName(model.Int32)), In("Whence", ECOA("Seek_Whence_Type")), Out("New_Position", uint32Type), status)
}

var _ = Clause("P10-11.7.1",
	Requirement("P10-11.7.1-01", "lets a module read a PINFO", func(t *Ada) {
		t.Expect(Offered(t.Pinfos(), read)).To(Compile())
	}),
	Requirement("P4-11.7-02", "offers reading and seeking, but no writing, of a read-only PINFO", func(t *Ada) {
		t.Expect(Gather(Where(t.Pinfos(), Not(Pinfo.Writable)), func(p Pinfo) Claims {
			return append(Of(Presence, read(p), seek(p)), Absence(write(p)))
		})).To(Compile())
	}),
)

var _ = Clause("P10-11.7.2",
	Requirement("P10-11.7.2-01", "lets a module write a writable PINFO", func(t *Ada) {
		t.Expect(Offered(Where(t.Pinfos(), Pinfo.Writable), write)).To(Compile())
	}),
	Requirement("P4-11.7-03", "offers all three calls for a writable PINFO", func(t *Ada) {
		t.Expect(Gather(Where(t.Pinfos(), Pinfo.Writable), func(p Pinfo) Claims { return Of(Presence, read(p), seek(p), write(p)) })).To(Compile())
	}),
)

var _ = Clause("P10-11.7.3", Requirement("P10-11.7.3-01", "lets a module seek in a PINFO", func(t *Ada) {
	t.Expect(Offered(t.Pinfos(), seek)).To(Compile())
}))

func recoveryAction(m Module) Procedure {
	return m.Call("Recovery_Action",
		In("Recovery_Action", ECOA("Recovery_Action_Type")), In("Asset_Id", ECOA("Asset_Id_Type")), In("Asset_Type", ECOA("Asset_Type")), status)
}

var _ = Clause("P10-11.8", Prototype("P10-11.8-01 P4-11.8-01", "offers a Fault Handler Recovery_Action", func(t *Ada) {
	t.Expect(Offered(t.Modules(Module.HandlesFaults), recoveryAction)).To(Compile())
}))

func saveContext(m Module) Procedure {
	named := func(call string) Procedure {
		return Procedure{Name: m.InContainer(call), Parameters: In("Context", m.Context())}
	}
	return named("Save_Non_Volatile_Context").Or(WarmStartName, named("Save_Warm_Start_Context"))
}

var _ = Clause("P10-11.9", Prototype("P10-11.9-01 P4-11.9-01", "lets a module save its context", everyModuleHas(saveContext)))
