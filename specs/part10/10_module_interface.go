package part10

import (
	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/ada"
	. "ecoaconf/specs/internal/witness"
)

var (
	uint32Type  = ECOA("Unsigned_32_Type")
	booleanType = ECOA("Boolean_8_Type")
	statusType  = ECOA("Return_Status_Type")
	stateType   = ECOA("Module_States_Type")
	addressType = Name{Package: "System", Entity: "Address"}
	status      = Out("Status", statusType)
)

func everyModuleHas(procedure func(Module) Procedure) func(*Ada) {
	return func(t *Ada) { t.Expect(Offered(t.Modules(), procedure)).To(Compile()) }
}

func requestReceived(o Operation) Procedure {
	return o.EntryPoint(o.Name+"_Request_Received", In("", uint32Type), Passed(In, o.Inputs)).Unlisted()
}

var _ = Clause("P10-10.1.1.1", Prototype("P10-10.1.1.1-01 P4-10.1.1.1-01", "hands a server its requests", func(t *Ada) {
	t.Expect(Offered(t.Operations(model.RequestReceived), requestReceived)).To(Compile())
}))

func responseReceived(o Operation) Procedure {
	return o.EntryPoint(o.Name+"_Response_Received", In("", uint32Type), In("", statusType), Passed(In, o.Outputs)).Unlisted()
}

var _ = Clause("P10-10.1.1.2", Prototype("P10-10.1.1.2-01 P4-10.1.1.2-01", "hands an asynchronous client its responses", func(t *Ada) {
	t.Expect(Offered(t.Operations(model.RequestSent, Not(Operation.Synchronous)), responseReceived)).To(Compile())
}))

func updated(o Operation) Procedure {
	return o.EntryPoint(o.Name+"_Updated", In("Status", statusType), In("Data_Handle", handle(o)))
}

var _ = Clause("P10-10.1.2", Prototype("P10-10.1.2-01 P4-10.1.2-01", "notifies a reader of new data", func(t *Ada) {
	t.Expect(Offered(t.Operations(model.DataRead, Operation.Notifies), updated)).To(Compile())
}))

func received(o Operation) Procedure { return o.EntryPoint(o.Name+"_Received", Passed(In, o.Inputs)) }

var _ = Clause("P10-10.1.3", Prototype("P10-10.1.3-01 P4-10.1.3-01", "hands a receiver its events", func(t *Ada) {
	t.Expect(Offered(t.Operations(model.EventReceived), received)).To(Compile())
}))

func commanded(command string) func(Module) Procedure {
	return func(m Module) Procedure { return m.EntryPoint(command + "_Received") }
}

var _ = Clause("P10-10.2.1.1", Prototype("P10-10.2.1.1-01 P4-10.2.1-01", "declares INITIALIZE_Received", everyModuleHas(commanded("INITIALIZE"))))
var _ = Clause("P10-10.2.1.2", Prototype("P10-10.2.1.2-01 P4-10.2.1-01", "declares START_Received", everyModuleHas(commanded("START"))))
var _ = Clause("P10-10.2.1.3", Prototype("P10-10.2.1.3-01 P4-10.2.1-01", "declares STOP_Received", everyModuleHas(commanded("STOP"))))
var _ = Clause("P10-10.2.1.4", Prototype("P10-10.2.1.4-01 P4-10.2.1-01", "declares SHUTDOWN_Received", everyModuleHas(commanded("SHUTDOWN"))))
var _ = Clause("P10-10.2.1.5", Prototype("P10-10.2.1.5-01 P4-10.2.1-01", "declares REINITIALIZE_Received", everyModuleHas(commanded("REINITIALIZE"))))

func lifecycleNotification(s Sibling) Procedure {
	return s.EntryPoint("Lifecycle_Notification_"+s.Instance.Name, In("", stateType), In("", stateType)).Unlisted()
}

var _ = Clause("P10-10.2.2", Prototype("P10-10.2.2-01 P4-10.2.2-01", "notifies a supervisor of each instance's state", func(t *Ada) {
	notified := func(m Module) bool { return m.Supervises() && m.Type.EnableModuleLifeCycleNotifs }
	t.Expect(Offered(t.Managed(notified), lifecycleNotification)).To(Compile())
}))

func availabilityChanged(m Module) Procedure {
	return m.EntryPoint("Service_Availability_Changed", In("", referenceID(m)), In("", booleanType)).Unlisted()
}

var _ = Clause("P10-10.3.1", Prototype("P10-10.3.1-01 P4-10.3.1-01", "tells only a requiring supervisor of availability", func(t *Ada) {
	t.Expect(t.OnlyWhere(Module.Requires, availabilityChanged)).To(Compile())
}))

func providerChanged(m Module) Procedure {
	return m.EntryPoint("Service_Provider_Changed", In("", referenceID(m))).Unlisted()
}

var _ = Clause("P10-10.3.2", Prototype("P10-10.3.2-01 P4-10.3.2-01", "tells only a requiring supervisor of a new provider", func(t *Ada) {
	t.Expect(t.OnlyWhere(Module.Requires, providerChanged)).To(Compile())
}))

func errorNotification(s Sibling) Procedure {
	return s.EntryPoint("Error_Notification_"+s.Instance.Name, In("", ECOA("Module_Error_Type"))).Unlisted()
}

var _ = Clause("P10-10.4",
	Prototype("P10-10.4-01 P4-10.4-01", "notifies a supervisor of each module's errors", func(t *Ada) {
		t.Expect(Offered(Where(t.Siblings(Module.Supervises), Sibling.IsModule), errorNotification)).To(Compile())
	}),
	Requirement("P4-10.4-01", "has no error notification for a trigger", func(t *Ada) {
		t.Expect(Withheld(Where(t.Siblings(Module.Supervises), Not(Sibling.IsModule)), errorNotification)).To(Compile())
	}),
)

func faultNotification(m Module) Procedure {
	return m.EntryPoint("Error_Notification", In("", ECOA("Error_Id_Type")), In("", ECOA("Timestamp_Type")),
		In("", ECOA("Asset_Id_Type")), In("", ECOA("Asset_Type")), In("", ECOA("Error_Type"))).Unlisted()
}

var _ = Clause("P10-10.5", Prototype("P10-10.5-01 P4-10.5-01", "notifies a Fault Handler of faults", func(t *Ada) {
	t.Expect(Offered(t.Modules(Module.HandlesFaults), faultNotification)).To(Compile())
}))
