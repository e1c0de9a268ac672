package part9

import (
	"slices"

	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/cpp"
	. "ecoaconf/specs/internal/witness"
)

var (
	responseSend = PerOperation(model.RequestReceived, func(_ Module, op *model.ModuleOperation) Method {
		return Call(status, op.Name+"__response_send", uint32T).Passing(op.Outputs, nil)
	})
	requestSync = PerOperation(model.RequestSent, func(_ Module, op *model.ModuleOperation) Method {
		return Call(status, op.Name+"__request_sync").Passing(op.Inputs, op.Outputs)
	}, synchronous)
	requestAsync = PerOperation(model.RequestSent, func(_ Module, op *model.ModuleOperation) Method {
		return Call(status, op.Name+"__request_async", uint32T+"&").Passing(op.Inputs, nil)
	}, Not(synchronous))
	eventSend = PerOperation(model.EventSent, func(_ Module, op *model.ModuleOperation) Method {
		return Call("void", op.Name+"__send").Passing(op.Inputs, nil)
	})

	getReadAccess      = access(model.DataRead, "__get_read_access")
	releaseReadAccess  = access(model.DataRead, "__release_read_access")
	getWriteAccess     = access(model.DataWritten, "__get_write_access")
	cancelWriteAccess  = access(model.DataWritten, "__cancel_write_access")
	publishWriteAccess = access(model.DataWritten, "__publish_write_access")

	getLifecycleState = PerInstance(func(i *model.Instance) Method {
		return Call("void", "get_lifecycle_state__"+i.Name, "ECOA::module_states_type&")
	})
	lifecycleCalls  = []Methods{command("INITIALIZE"), command("START"), command("STOP"), command("SHUTDOWN"), getLifecycleState}
	setAvailability = PerModule(func(m Module) Method {
		return Call(status, "set_service_availability", m.Scoped("service_id"), boolean8).OnlyIf(m.Provides())
	})
	getAvailability = PerModule(func(m Module) Method {
		return Call(status, "get_service_availability", m.Scoped("reference_id"), boolean8+"&").OnlyIf(m.Requires())
	})
	recoveryAction = PerModule(func(m Module) Method {
		return Call(status, "recovery_action", "ECOA::recovery_action_type", "ECOA::asset_id", "ECOA::asset_type").OnlyIf(m.HandlesFaults())
	})

	relativeLocalTime    = Call("void", "get_relative_local_time", "ECOA::hr_time&")
	utcTime              = Call(status, "get_UTC_time", "ECOA::global_time&")
	absoluteSystemTime   = Call(status, "get_absolute_system_time", "ECOA::global_time&")
	saveWarmStartContext = Call("void", "save_warm_start_context")

	readPinfo  = perPinfo(func(p *model.Pinfo) Method { return Call(status, "read_"+p.Name, "ECOA::byte*", uint32T, uint32T+"*") })
	writePinfo = perPinfo(func(p *model.Pinfo) Method {
		return Call(status, "write_"+p.Name, "ECOA::byte*", uint32T).OnlyIf(p.WriteAccess)
	})
	seekPinfo = perPinfo(func(p *model.Pinfo) Method {
		return Call(status, "seek_"+p.Name, "ECOA::int32", "ECOA::seek_whence_type", uint32T+"*")
	})
	aReadOnlyPinfo = Need{What: "a read-only PINFO", Met: func(e Example) bool { return e.Variety == readOnly }}
)

func access(role model.Role, suffix string) Methods {
	return PerOperation(role, func(m Module, op *model.ModuleOperation) Method {
		return Call(status, op.Name+suffix, m.Handle(op)+"&")
	})
}

func getValue(m Module) []Method {
	return Map(m.Type.Properties, func(p model.Field) Method { return Call("void", "get_"+p.Name+"_value").Passing(nil, []model.Field{p}) })
}

func command(name string) Methods {
	return PerInstance(func(i *model.Instance) Method { return Call(status, name+"__"+i.Name) })
}

func commands(name string) func(*CPP) {
	return func(t *CPP) {
		t.Expect(t.Offered(In(Module.Supervises, command(name)), aModule, aTrigger)).To(Compile())
	}
}

func logCall(name string) Method { return Call("void", name, "const ECOA::log&") }

func resolution(clock string) Method {
	return Call("void", "get_"+clock+"_resolution", "ECOA::duration&")
}

const writable, readOnly = "writable", "read-only"

func perPinfo(form func(*model.Pinfo) Method) Methods {
	return func(m Module) []Method {
		return Map(m.Type.Pinfo, func(p *model.Pinfo) Method {
			m := form(p)
			if m.Variety = readOnly; p.WriteAccess {
				m.Variety = writable
			}
			return m
		})
	}
}

// pinfoCalls gives the three calls, present or absent, of the PINFO that is writable or read-only.
func pinfoCalls(variety string) Methods {
	return func(m Module) []Method {
		return Where(slices.Concat(readPinfo(m), writePinfo(m), seekPinfo(m)), func(m Method) bool { return m.Variety == variety })
	}
}

var _ = Clause("P9-11.1.1.1", Requirement("P9-11.1.1.1-01 P4-11.1.1.1-01", "the classes have return_status <operation>__response_send(ID, outputs)", func(t *CPP) {
	t.Expect(t.Offered(responseSend, anInput)).To(Compile())
}))

var _ = Clause("P9-11.1.1.2", Requirement("P9-11.1.1.2-01 P4-11.1.1.2-01", "the classes have return_status <operation>__request_sync(inputs, outputs)", func(t *CPP) {
	t.Expect(t.Offered(requestSync, anInput, anOutput)).To(Compile())
}))

var _ = Clause("P9-11.1.1.3", Requirement("P9-11.1.1.3-01 P4-11.1.1.3-01", "the classes have return_status <operation>__request_async(ID&, inputs)", func(t *CPP) {
	t.Expect(t.Offered(requestAsync, anInput)).To(Compile())
}))

var _ = Clause("P9-11.1.2.1", Requirement("P9-11.1.2.1-01 P4-11.1.2.1-01", "the classes have return_status <operation>__get_read_access(handle&)", func(t *CPP) {
	t.Expect(t.Offered(getReadAccess)).To(Compile())
}))

var _ = Clause("P9-11.1.2.2", Requirement("P9-11.1.2.2-01 P4-11.1.2.2-01", "the classes have return_status <operation>__release_read_access(handle&)", func(t *CPP) {
	t.Expect(t.Offered(releaseReadAccess)).To(Compile())
}))

var _ = Clause("P9-11.1.2.3", Requirement("P9-11.1.2.3-01 P4-11.1.2.3-01", "the classes have return_status <operation>__get_write_access(handle&)", func(t *CPP) {
	t.Expect(t.Offered(getWriteAccess)).To(Compile())
}))

var _ = Clause("P9-11.1.2.4", Requirement("P9-11.1.2.4-01 P4-11.1.2.4-01", "the classes have return_status <operation>__cancel_write_access(handle&)", func(t *CPP) {
	t.Expect(t.Offered(cancelWriteAccess)).To(Compile())
}))

var _ = Clause("P9-11.1.2.5", Requirement("P9-11.1.2.5-01 P4-11.1.2.5-01", "the classes have return_status <operation>__publish_write_access(handle&)", func(t *CPP) {
	t.Expect(t.Offered(publishWriteAccess)).To(Compile())
}))

var _ = Clause("P9-11.1.3", Requirement("P9-11.1.3-01 P4-11.1.3-01 P3-8.3.3-01", "the classes have void <operation>__send(inputs)", func(t *CPP) {
	t.Expect(t.Offered(eventSend, anInput)).To(Compile())
}))

var _ = Clause("P9-11.2.1", Requirement("P9-11.2.1-01 P4-11.2.1-01", "the classes have void get_<property>_value(type&)", func(t *CPP) {
	t.Expect(t.Offered(getValue)).To(Compile())
}))

var _ = Clause("P9-11.3.1", Requirement("P9-11.3.1-01 P4-11.3.1-01 P4-6-02", "the classes have no lifecycle call in an ordinary module", func(t *CPP) {
	t.Expect(t.Withheld(In(Module.Ordinary, lifecycleCalls...))).To(Compile())
}))

var _ = Clause("P9-11.3.2",
	Requirement("P9-11.3.2-01 P4-11.3.2-01 P3-8.1-06", "the classes have return_status INITIALIZE__<instance>() in a supervisor", commands("INITIALIZE")),
	Requirement("P9-11.3.2-02 P4-11.3.2-01 P3-8.1-06", "the classes have return_status START__<instance>() in a supervisor", commands("START")),
	Requirement("P9-11.3.2-03 P4-11.3.2-01 P3-8.1-06", "the classes have return_status STOP__<instance>() in a supervisor", commands("STOP")),
	Requirement("P9-11.3.2-04 P4-11.3.2-01 P3-8.1-06", "the classes have return_status SHUTDOWN__<instance>() in a supervisor", commands("SHUTDOWN")),
	Requirement("P9-11.3.2-05 P4-11.3.2-01", "the classes have void get_lifecycle_state__<instance>(state&) in a supervisor", func(t *CPP) {
		t.Expect(t.Offered(In(Module.Supervises, getLifecycleState), aModule, aTrigger)).To(Compile())
	}),
)

var _ = Clause("P9-11.4.1", Requirement("P9-11.4.1-01 P4-11.4.1-01", "the classes have set_service_availability in just the supervisors with a service", func(t *CPP) {
	t.Expect(t.Offered(setAvailability, anOrdinaryModule, aPortless)).To(Compile())
}))

var _ = Clause("P9-11.4.2", Requirement("P9-11.4.2-01 P4-11.4.2-01", "the classes have get_service_availability in just the supervisors with a reference", func(t *CPP) {
	t.Expect(t.Offered(getAvailability, anOrdinaryModule, aPortless)).To(Compile())
}))

var _ = Clause("P9-11.5.1", Requirement("P9-11.5.1-01 P4-11.5.1-01", "the classes have void log_trace(const log&)", everyModuleHas(logCall("log_trace"))))
var _ = Clause("P9-11.5.2", Requirement("P9-11.5.2-01 P4-11.5.2-01", "the classes have void log_debug(const log&)", everyModuleHas(logCall("log_debug"))))
var _ = Clause("P9-11.5.3", Requirement("P9-11.5.3-01 P4-11.5.3-01", "the classes have void log_info(const log&)", everyModuleHas(logCall("log_info"))))
var _ = Clause("P9-11.5.4", Requirement("P9-11.5.4-01 P4-11.5.4-01", "the classes have void log_warning(const log&)", everyModuleHas(logCall("log_warning"))))
var _ = Clause("P9-11.5.5", Requirement("P9-11.5.5-01 P4-11.5.5-01", "the classes have void raise_error(const log&)", everyModuleHas(logCall("raise_error"))))
var _ = Clause("P9-11.5.6", Requirement("P9-11.5.6-01 P4-11.5.6-01", "the classes have void raise_fatal_error(const log&)", everyModuleHas(logCall("raise_fatal_error"))))
var _ = Clause("P9-11.6.1", Requirement("P9-11.6.1-01 P4-11.6-01", "the classes have void get_relative_local_time(hr_time&)", everyModuleHas(relativeLocalTime)))
var _ = Clause("P9-11.6.2", Requirement("P9-11.6.2-01 P4-11.6-01", "the classes have return_status get_UTC_time(global_time&)", everyModuleHas(utcTime)))
var _ = Clause("P9-11.6.3", Requirement("P9-11.6.3-01 P4-11.6-01", "the classes have return_status get_absolute_system_time(global_time&)", everyModuleHas(absoluteSystemTime)))
var _ = Clause("P9-11.6.4", Requirement("P9-11.6.4-01 P4-11.6.4-01", "the classes have void get_relative_local_time_resolution(duration&)", everyModuleHas(resolution("relative_local_time"))))
var _ = Clause("P9-11.6.5", Requirement("P9-11.6.5-01 P4-11.6.5-01", "the classes have void get_UTC_time_resolution(duration&)", everyModuleHas(resolution("UTC_time"))))
var _ = Clause("P9-11.6.6", Requirement("P9-11.6.6-01 P4-11.6.6-01", "the classes have void get_absolute_system_time_resolution(duration&)", everyModuleHas(resolution("absolute_system_time"))))
var _ = Clause("P9-11.7.1", Requirement("P9-11.7.1-01", "the classes have return_status read_<PINFO>(byte*, uint32, uint32*)", func(t *CPP) {
	t.Expect(t.Offered(readPinfo)).To(Compile())
}))

var _ = Clause("P9-11.7.2", Requirement("P9-11.7.2-01", "the classes have return_status write_<PINFO>(byte*, uint32) for just the writable PINFO", func(t *CPP) {
	t.Expect(t.Offered(writePinfo, aReadOnlyPinfo)).To(Compile())
}))

var _ = Clause("P9-11.7.3", Requirement("P9-11.7.3-01", "the classes have return_status seek_<PINFO>(int32, seek_whence_type, uint32*)", func(t *CPP) {
	t.Expect(t.Offered(seekPinfo)).To(Compile())
}))

var _ = Clause("P4-11.7",
	Requirement("P4-11.7-02", "the classes have read_ and seek_, but no write_, for a read-only PINFO", func(t *CPP) {
		t.Expect(t.Offered(pinfoCalls(readOnly))).To(Compile())
	}),
	Requirement("P4-11.7-03", "the classes have read_, write_ and seek_ for a writable PINFO", func(t *CPP) {
		t.Expect(t.Offered(pinfoCalls(writable))).To(Compile())
	}),
)

var _ = Clause("P9-11.8", Requirement("P9-11.8-01 P4-11.8-01", "the classes have recovery_action in a Fault Handler", func(t *CPP) {
	t.Expect(t.Offered(In(Module.HandlesFaults, recoveryAction))).To(Compile())
}))

var _ = Clause("P9-11.9", Requirement("P9-11.9-01 P4-11.9-01", "the classes have void save_warm_start_context()", everyModuleHas(saveWarmStartContext)))
