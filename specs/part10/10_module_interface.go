package part10

import (
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

func (o operation) requestReceived() procedure {
	return o.procedure(o.entry(o.Name+"_Request_Received"), append([]parameter{in("", uint32Type)}, passed("in", o.Inputs)...)...).lost()
}

var _ = bench.Clause("P10-10.1.1.1",
	prototype("P10-10.1.1.1-01 P4-10.1.1.1-01", "hands a server its requests", func(r reading) []claim {
		return offered(r.operations(model.RequestReceived), operation.requestReceived)
	}),
)

func (o operation) responseReceived() procedure {
	return o.procedure(o.entry(o.Name+"_Response_Received"), append([]parameter{in("", uint32Type), in("", statusType)}, passed("in", o.Outputs)...)...).lost()
}

var _ = bench.Clause("P10-10.1.1.2",
	prototype("P10-10.1.1.2-01 P4-10.1.1.2-01", "hands an asynchronous client its responses", func(r reading) []claim {
		return offered(r.operations(model.RequestSent, not(operation.synchronous)), operation.responseReceived)
	}),
)

func (r reading) updated(o operation) procedure {
	return o.procedure(o.entry(o.Name+"_Updated"), in("Status", statusType), in("Data_Handle", r.handle(o)))
}

var _ = bench.Clause("P10-10.1.2",
	prototype("P10-10.1.2-01 P4-10.1.2-01", "notifies a reader of new data", func(r reading) []claim {
		return offered(r.operations(model.DataRead, operation.notifying), r.updated)
	}),
)

func (o operation) received() procedure {
	return o.procedure(o.entry(o.Name+"_Received"), passed("in", o.Inputs)...)
}

var _ = bench.Clause("P10-10.1.3",
	prototype("P10-10.1.3-01 P4-10.1.3-01", "hands a receiver its events", func(r reading) []claim {
		return offered(r.operations(model.EventReceived), operation.received)
	}),
)

func (m module) commanded(command string) procedure {
	return m.procedure(m.entry(command + "_Received"))
}

func (m module) lifecycleEntryPoints() []procedure {
	return []procedure{m.commanded("INITIALIZE"), m.commanded("START"), m.commanded("STOP"), m.commanded("SHUTDOWN"), m.commanded("REINITIALIZE")}
}

func lifecycleEntryPoint(clause, command string) bool {
	return bench.Clause(clause, prototype(clause+"-01 P4-10.2.1-01", "declares "+command+"_Received",
		ofEveryModule(func(m module) procedure { return m.commanded(command) })))
}

var (
	_ = lifecycleEntryPoint("P10-10.2.1.1", "INITIALIZE")
	_ = lifecycleEntryPoint("P10-10.2.1.2", "START")
	_ = lifecycleEntryPoint("P10-10.2.1.3", "STOP")
	_ = lifecycleEntryPoint("P10-10.2.1.4", "SHUTDOWN")
	_ = lifecycleEntryPoint("P10-10.2.1.5", "REINITIALIZE")
)

var stateType = ecoa("Module_States_Type")

func (s sibling) lifecycleNotification() procedure {
	return s.procedure(s.entry("Lifecycle_Notification_"+s.instance.Name), in("", stateType), in("", stateType)).lost()
}

var _ = bench.Clause("P10-10.2.2",
	prototype("P10-10.2.2-01 P4-10.2.2-01", "notifies a supervisor of each instance's state", func(r reading) []claim {
		notified := func(m module) bool { return m.supervises() && m.Module.Type.EnableModuleLifeCycleNotifs }
		return offered(r.managed(notified), sibling.lifecycleNotification)
	}),
)

// onlyWhere claims a procedure for the modules that meet a condition, and its absence for the others.
func (r reading) onlyWhere(condition func(module) bool, f func(module) procedure) []claim {
	present := offered(r.modulesThat(condition), f)
	r.t.Needs("a module that is offered it", len(present) > 0)
	others := r.modulesThat(not(condition))
	r.t.Needs("an ordinary module", slices.ContainsFunc(others, module.ordinary))
	r.t.Needs("a supervisor with no such port", slices.ContainsFunc(others, module.supervises))
	return slices.Concat(present, withheld(others, func(m module) name { return f(m).name }))
}

func (r reading) availabilityChanged(m module) procedure {
	return m.procedure(m.entry("Service_Availability_Changed"), in("", r.referenceID(m)), in("", booleanType)).lost()
}

var _ = bench.Clause("P10-10.3.1",
	prototype("P10-10.3.1-01 P4-10.3.1-01", "tells only a requiring supervisor of availability", func(r reading) []claim {
		return r.onlyWhere(module.requires, r.availabilityChanged)
	}),
)

func (r reading) providerChanged(m module) procedure {
	return m.procedure(m.entry("Service_Provider_Changed"), in("", r.referenceID(m))).lost()
}

var _ = bench.Clause("P10-10.3.2",
	prototype("P10-10.3.2-01 P4-10.3.2-01", "tells only a requiring supervisor of a new provider", func(r reading) []claim {
		return r.onlyWhere(module.requires, r.providerChanged)
	}),
)

func (s sibling) errorNotification() procedure {
	return s.procedure(s.entry("Error_Notification_"+s.instance.Name), in("", ecoa("Module_Error_Type"))).lost()
}

var _ = bench.Clause("P10-10.4",
	prototype("P10-10.4-01 P4-10.4-01", "notifies a supervisor of each module's errors", func(r reading) []claim {
		return offered(where(r.siblings(module.supervises), sibling.isModule), sibling.errorNotification)
	}),
	requirement("P4-10.4-01", "has no error notification for a trigger", func(r reading) []claim {
		return withheld(where(r.siblings(module.supervises), not(sibling.isModule)), func(s sibling) name { return s.errorNotification().name })
	}),
)

func (m module) faultNotification() procedure {
	return m.procedure(m.entry("Error_Notification"), in("", ecoa("Error_Id_Type")), in("", ecoa("Timestamp_Type")),
		in("", ecoa("Asset_Id_Type")), in("", ecoa("Asset_Type")), in("", ecoa("Error_Type"))).lost()
}

var _ = bench.Clause("P10-10.5",
	prototype("P10-10.5-01 P4-10.5-01", "notifies a Fault Handler of faults", func(r reading) []claim {
		return offered(r.modulesThat(module.handlesFaults), module.faultNotification)
	}),
)
