package part9

import (
	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/cpp"
	. "ecoaconf/specs/internal/witness"
)

const (
	status   = "ECOA::return_status"
	uint32T  = "ECOA::uint32"
	boolean8 = "ECOA::boolean8"
)

func synchronous(op *model.ModuleOperation) bool { return op.IsSynchronous }

var (
	requestReceived = PerOperation(model.RequestReceived, func(_ Module, op *model.ModuleOperation) Method {
		return EntryPoint(op.Name+"__request_received", uint32T).Passing(op.Inputs, nil)
	})
	responseReceived = PerOperation(model.RequestSent, func(_ Module, op *model.ModuleOperation) Method {
		return EntryPoint(op.Name+"__response_received", uint32T, status).Passing(op.Outputs, nil)
	}, Not(synchronous))
	updated = PerOperation(model.DataRead, func(m Module, op *model.ModuleOperation) Method {
		return EntryPoint(op.Name+"__updated", status, m.Handle(op)+"&")
	}, func(op *model.ModuleOperation) bool { return op.Notifying })
	eventReceived = PerOperation(model.EventReceived, func(_ Module, op *model.ModuleOperation) Method {
		return EntryPoint(op.Name+"__received").Passing(op.Inputs, nil)
	})
	// A supervisor that wants no such notification is never called, so a language binding may leave them out.
	lifecycleNotification = In(func(m Module) bool { return m.Ordinary() || m.Type.EnableModuleLifeCycleNotifs }, PerInstance(func(i *model.Instance) Method {
		return EntryPoint("lifecycle_notification__"+i.Name, "ECOA::module_states_type", "ECOA::module_states_type")
	}))
	availabilityChanged = PerModule(func(m Module) Method {
		return EntryPoint("service_availability_changed", m.Scoped("reference_id"), boolean8).OnlyIf(m.Requires())
	})
	providerChanged = PerModule(func(m Module) Method {
		return EntryPoint("service_provider_changed", m.Scoped("reference_id")).OnlyIf(m.Requires())
	})
	errorNotification = PerInstance(func(i *model.Instance) Method {
		return EntryPoint("error_notification__"+i.Name, "ECOA::module_error_type").OnlyIf(i.Kind == model.ModuleInstance)
	})
	faultNotification = PerModule(func(m Module) Method {
		return EntryPoint("error_notification", "ECOA::error_id", "const ECOA::timestamp&", "ECOA::asset_id", "ECOA::asset_type", "ECOA::error_type").OnlyIf(m.HandlesFaults())
	})

	anInput          = Need{What: "an operation with a parameter", Met: func(e Example) bool { return len(e.Inputs) > 0 }}
	anOutput         = Need{What: "an operation with an output", Met: func(e Example) bool { return len(e.Outputs) > 0 }}
	aModule          = Need{What: "a managed module", Met: func(e Example) bool { return e.Variety == model.ModuleInstance.String() }}
	aTrigger         = Need{What: "a managed trigger", Met: Not(aModule.Met)}
	anOrdinaryModule = Need{What: "an ordinary module", Met: Example.Ordinary}
	aPortless        = Need{What: "a supervisor with no such port", Met: func(e Example) bool { return e.Supervises() && e.Absent }}
)

func everyModuleHas(methods ...Method) func(*CPP) {
	return func(t *CPP) { t.Expect(t.Offered(Always(methods...))).To(Compile()) }
}

var _ = Clause("P9-10",
	Requirement("P9-10.1.1.1-01 P4-10.1.1.1-01", "the classes have void <operation>__request_received(ID, inputs)", func(t *CPP) {
		t.Expect(t.Offered(requestReceived, anInput)).To(Compile())
	}),

	Requirement("P9-10.1.1.2-01 P4-10.1.1.2-01", "the classes have void <operation>__response_received(ID, status, outputs)", func(t *CPP) {
		t.Expect(t.Offered(responseReceived, anInput)).To(Compile())
	}),

	Requirement("P9-10.1.2-01 P4-10.1.2-01", "the classes have void <operation>__updated(status, handle)", func(t *CPP) {
		t.Expect(t.Offered(updated)).To(Compile())
	}),

	Requirement("P9-10.1.3-01 P4-10.1.3-01", "the classes have void <operation>__received(inputs)", func(t *CPP) {
		t.Expect(t.Offered(eventReceived, anInput)).To(Compile())
	}),

	Requirement("P9-10.2.1-01 P4-10.2.1-01", "the classes have void INITIALIZE__received()", everyModuleHas(EntryPoint("INITIALIZE__received"))),
	Requirement("P9-10.2.1-02 P4-10.2.1-01", "the classes have void START__received()", everyModuleHas(EntryPoint("START__received"))),
	Requirement("P9-10.2.1-03 P4-10.2.1-01", "the classes have void STOP__received()", everyModuleHas(EntryPoint("STOP__received"))),
	Requirement("P9-10.2.1-04 P4-10.2.1-01", "the classes have void SHUTDOWN__received()", everyModuleHas(EntryPoint("SHUTDOWN__received"))),
	Requirement("P9-10.2.1-05 P4-10.2.1-01", "the classes have void REINITIALIZE__received()", everyModuleHas(EntryPoint("REINITIALIZE__received"))),

	Requirement("P9-10.2.2-01 P4-10.2.2-01", "the classes have void lifecycle_notification__<instance>(state, state) in a supervisor", func(t *CPP) {
		t.Expect(t.Offered(In(Module.Supervises, lifecycleNotification), aModule, aTrigger)).To(Compile())
	}),

	Requirement("P9-10.3.1-01 P4-10.3.1-01", "the classes have service_availability_changed in just the supervisors with a reference", func(t *CPP) {
		t.Expect(t.Offered(availabilityChanged, anOrdinaryModule, aPortless)).To(Compile())
	}),

	Requirement("P9-10.3.2-01 P4-10.3.2-01", "the classes have service_provider_changed in just the supervisors with a reference", func(t *CPP) {
		t.Expect(t.Offered(providerChanged, anOrdinaryModule, aPortless)).To(Compile())
	}),

	Requirement("P9-10.4-01 P4-10.4-01", "the classes have a supervisor's error_notification__<instance> for modules and not triggers", func(t *CPP) {
		t.Expect(t.Offered(In(Module.Supervises, errorNotification), aModule, aTrigger)).To(Compile())
	}),

	Requirement("P9-10.5-01 P4-10.5-01", "the classes have error_notification in a Fault Handler", func(t *CPP) {
		t.Expect(t.Offered(In(Module.HandlesFaults, faultNotification))).To(Compile())
	}),
)
