package part9

import (
	"slices"

	"ecoaconf/reference/model"
)

var (
	responseSend = perOperation(model.RequestReceived, nil, func(_ unit, op *model.ModuleOperation) method {
		return call(status, op.Name+"__response_send", uint32T).taking(op.Outputs)
	})
	requestSync = perOperation(model.RequestSent, synchronous, func(_ unit, op *model.ModuleOperation) method {
		return call(status, op.Name+"__request_sync").taking(op.Inputs).giving(op.Outputs)
	})
	requestAsync = perOperation(model.RequestSent, asynchronous, func(_ unit, op *model.ModuleOperation) method {
		return call(status, op.Name+"__request_async", uint32T+"&").taking(op.Inputs)
	})
	eventSend = perOperation(model.EventSent, nil, func(_ unit, op *model.ModuleOperation) method {
		return call(void, op.Name+"__send").taking(op.Inputs)
	})

	getReadAccess      = access(model.DataRead, "__get_read_access")
	releaseReadAccess  = access(model.DataRead, "__release_read_access")
	getWriteAccess     = access(model.DataWritten, "__get_write_access")
	cancelWriteAccess  = access(model.DataWritten, "__cancel_write_access")
	publishWriteAccess = access(model.DataWritten, "__publish_write_access")

	getLifecycleState = perInstance(func(i *model.Instance) method {
		return call(void, "get_lifecycle_state__"+i.Name, "ECOA::module_states_type&")
	})
	lifecycleCalls = []methods{command("INITIALIZE"), command("START"), command("STOP"), command("SHUTDOWN"), getLifecycleState}

	relativeLocalTime    = call(void, "get_relative_local_time", "ECOA::hr_time&")
	utcTime              = call(status, "get_UTC_time", "ECOA::global_time&")
	absoluteSystemTime   = call(status, "get_absolute_system_time", "ECOA::global_time&")
	saveWarmStartContext = call(void, "save_warm_start_context")

	readPinfo = perPinfo(func(p *model.Pinfo) method {
		return call(status, "read_"+p.Name, "ECOA::byte*", uint32T, uint32T+"*")
	})
	writePinfo = perPinfo(func(p *model.Pinfo) method {
		return call(status, "write_"+p.Name, "ECOA::byte*", uint32T).onlyIf(p.WriteAccess)
	})
	seekPinfo = perPinfo(func(p *model.Pinfo) method {
		return call(status, "seek_"+p.Name, "ECOA::int32", "ECOA::seek_whence_type", uint32T+"*")
	})
)

func access(role model.Role, suffix string) methods {
	return perOperation(role, nil, func(u unit, op *model.ModuleOperation) method { return call(status, op.Name+suffix, u.handle(op)+"&") })
}

func getValue(u unit) (list []method) {
	for _, property := range u.kind.Properties {
		list = append(list, call(void, "get_"+property.Name+"_value").giving([]model.Field{property}))
	}
	return list
}

func command(name string) methods {
	return perInstance(func(i *model.Instance) method { return call(status, name+"__"+i.Name) })
}

func setAvailability(u unit) []method {
	return []method{call(status, "set_service_availability", u.scoped("service_id"), boolean8).onlyIf(u.provides())}
}

func getAvailability(u unit) []method {
	return []method{call(status, "get_service_availability", u.scoped("reference_id"), boolean8+"&").onlyIf(u.requires())}
}

func logCall(name string) method { return call(void, name, "const ECOA::log&") }

func resolution(clock method) method { return call(void, clock.name+"_resolution", "ECOA::duration&") }

const writable, readOnly = "writable", "read-only"

func perPinfo(form func(*model.Pinfo) method) methods {
	return func(u unit) (list []method) {
		for _, p := range u.kind.Pinfo {
			m := form(p)
			if m.variety = readOnly; p.WriteAccess {
				m.variety = writable
			}
			list = append(list, m)
		}
		return list
	}
}

// pinfoCalls gives the three calls, present or absent, of the PINFO that is writable or read-only.
func pinfoCalls(variety string) methods {
	return func(u unit) []method {
		return slices.DeleteFunc(slices.Concat(readPinfo(u), writePinfo(u), seekPinfo(u)), func(m method) bool { return m.variety != variety })
	}
}

func recoveryAction(u unit) []method {
	return []method{call(status, "recovery_action", "ECOA::recovery_action_type", "ECOA::asset_id", "ECOA::asset_type").onlyIf(u.kind.IsFaultHandler)}
}

var (
	_ = offers("P9-11.1.1.1-01 P4-11.1.1.1-01", "return_status <operation>__response_send(ID, outputs)", responseSend, anInput)
	_ = offers("P9-11.1.1.2-01 P4-11.1.1.2-01", "return_status <operation>__request_sync(inputs, outputs)", requestSync, anInput, anOutput)
	_ = offers("P9-11.1.1.3-01 P4-11.1.1.3-01", "return_status <operation>__request_async(ID&, inputs)", requestAsync, anInput)
	_ = offers("P9-11.1.2.1-01 P4-11.1.2.1-01", "return_status <operation>__get_read_access(handle&)", getReadAccess)
	_ = offers("P9-11.1.2.2-01 P4-11.1.2.2-01", "return_status <operation>__release_read_access(handle&)", releaseReadAccess)
	_ = offers("P9-11.1.2.3-01 P4-11.1.2.3-01", "return_status <operation>__get_write_access(handle&)", getWriteAccess)
	_ = offers("P9-11.1.2.4-01 P4-11.1.2.4-01", "return_status <operation>__cancel_write_access(handle&)", cancelWriteAccess)
	_ = offers("P9-11.1.2.5-01 P4-11.1.2.5-01", "return_status <operation>__publish_write_access(handle&)", publishWriteAccess)
	_ = offers("P9-11.1.3-01 P4-11.1.3-01 P3-8.3.3-01", "void <operation>__send(inputs)", eventSend, anInput)
	_ = offers("P9-11.2.1-01 P4-11.2.1-01", "void get_<property>_value(type&)", getValue)

	_ = withholds("P9-11.3.1-01 P4-11.3.1-01 P4-6-02", "no lifecycle call in an ordinary module", ofOthers(lifecycleCalls...))
	_ = offers("P9-11.3.2-01 P4-11.3.2-01 P3-8.1-06", "return_status INITIALIZE__<instance>() in a supervisor", ofSupervisors(command("INITIALIZE")), aModule, aTrigger)
	_ = offers("P9-11.3.2-02 P4-11.3.2-01 P3-8.1-06", "return_status START__<instance>() in a supervisor", ofSupervisors(command("START")), aModule, aTrigger)
	_ = offers("P9-11.3.2-03 P4-11.3.2-01 P3-8.1-06", "return_status STOP__<instance>() in a supervisor", ofSupervisors(command("STOP")), aModule, aTrigger)
	_ = offers("P9-11.3.2-04 P4-11.3.2-01 P3-8.1-06", "return_status SHUTDOWN__<instance>() in a supervisor", ofSupervisors(command("SHUTDOWN")), aModule, aTrigger)
	_ = offers("P9-11.3.2-05 P4-11.3.2-01", "void get_lifecycle_state__<instance>(state&) in a supervisor", ofSupervisors(getLifecycleState), aModule, aTrigger)

	_ = offers("P9-11.4.1-01 P4-11.4.1-01", "set_service_availability in just the supervisors with a service", setAvailability, anOrdinaryModule, aPortless)
	_ = offers("P9-11.4.2-01 P4-11.4.2-01", "get_service_availability in just the supervisors with a reference", getAvailability, anOrdinaryModule, aPortless)

	_ = offers("P9-11.5.1-01 P4-11.5.1-01", "void log_trace(const log&)", always(logCall("log_trace")))
	_ = offers("P9-11.5.2-01 P4-11.5.2-01", "void log_debug(const log&)", always(logCall("log_debug")))
	_ = offers("P9-11.5.3-01 P4-11.5.3-01", "void log_info(const log&)", always(logCall("log_info")))
	_ = offers("P9-11.5.4-01 P4-11.5.4-01", "void log_warning(const log&)", always(logCall("log_warning")))
	_ = offers("P9-11.5.5-01 P4-11.5.5-01", "void raise_error(const log&)", always(logCall("raise_error")))
	_ = offers("P9-11.5.6-01 P4-11.5.6-01", "void raise_fatal_error(const log&)", always(logCall("raise_fatal_error")))

	_ = offers("P9-11.6.1-01 P4-11.6-01", "void get_relative_local_time(hr_time&)", always(relativeLocalTime))
	_ = offers("P9-11.6.2-01 P4-11.6-01", "return_status get_UTC_time(global_time&)", always(utcTime))
	_ = offers("P9-11.6.3-01 P4-11.6-01", "return_status get_absolute_system_time(global_time&)", always(absoluteSystemTime))
	_ = offers("P9-11.6.4-01 P4-11.6.4-01", "void get_relative_local_time_resolution(duration&)", always(resolution(relativeLocalTime)))
	_ = offers("P9-11.6.5-01 P4-11.6.5-01", "void get_UTC_time_resolution(duration&)", always(resolution(utcTime)))
	_ = offers("P9-11.6.6-01 P4-11.6.6-01", "void get_absolute_system_time_resolution(duration&)", always(resolution(absoluteSystemTime)))

	_ = offers("P9-11.7.1-01", "return_status read_<PINFO>(byte*, uint32, uint32*)", readPinfo)
	_ = offers("P9-11.7.2-01", "return_status write_<PINFO>(byte*, uint32) for just the writable PINFO", writePinfo, aReadOnlyPinfo)
	_ = offers("P9-11.7.3-01", "return_status seek_<PINFO>(int32, seek_whence_type, uint32*)", seekPinfo)
	_ = offers("P4-11.7-02", "read_ and seek_, but no write_, for a read-only PINFO", pinfoCalls(readOnly))
	_ = offers("P4-11.7-03", "read_, write_ and seek_ for a writable PINFO", pinfoCalls(writable))

	_ = offers("P9-11.8-01 P4-11.8-01", "recovery_action in a Fault Handler", ofFaultHandlers(recoveryAction))
	_ = offers("P9-11.9-01 P4-11.9-01", "void save_warm_start_context()", always(saveWarmStartContext))

	_ = withholds("P9-6.2-07 P4-6-02", "no availability call in an ordinary module", ofOthers(setAvailability, getAvailability))
	_ = withholds("P9-6.2-07 P4-6-03", "no recovery_action outside a Fault Handler", recoveryAction)
)
