package part9

import "ecoaconf/reference/model"

func synchronous(op *model.ModuleOperation) bool  { return op.IsSynchronous }
func asynchronous(op *model.ModuleOperation) bool { return !op.IsSynchronous }
func notifying(op *model.ModuleOperation) bool    { return op.Notifying }

var (
	requestReceived = perOperation(model.RequestReceived, nil, func(_ unit, op *model.ModuleOperation) method {
		return entry(op.Name+"__request_received", uint32T).taking(op.Inputs)
	})
	responseReceived = perOperation(model.RequestSent, asynchronous, func(_ unit, op *model.ModuleOperation) method {
		return entry(op.Name+"__response_received", uint32T, status).taking(op.Outputs)
	})
	updated = perOperation(model.DataRead, notifying, func(u unit, op *model.ModuleOperation) method {
		return entry(op.Name+"__updated", status, u.handle(op)+"&")
	})
	eventReceived = perOperation(model.EventReceived, nil, func(_ unit, op *model.ModuleOperation) method {
		return entry(op.Name + "__received").taking(op.Inputs)
	})
	errorNotification = perInstance(func(i *model.Instance) method {
		return entry("error_notification__"+i.Name, "ECOA::module_error_type").onlyIf(i.Kind == model.ModuleInstance)
	})
)

func lifecycleNotification(u unit) []method {
	if u.kind.IsSupervisionModule && !u.kind.EnableModuleLifeCycleNotifs {
		return nil // never called, so a binding may leave them out
	}
	return perInstance(func(i *model.Instance) method {
		return entry("lifecycle_notification__"+i.Name, "ECOA::module_states_type", "ECOA::module_states_type")
	})(u)
}

func availabilityChanged(u unit) []method {
	return []method{entry("service_availability_changed", u.scoped("reference_id"), boolean8).onlyIf(u.requires())}
}

func providerChanged(u unit) []method {
	return []method{entry("service_provider_changed", u.scoped("reference_id")).onlyIf(u.requires())}
}

func faultNotification(u unit) []method {
	return []method{
		entry("error_notification", "ECOA::error_id", "const ECOA::timestamp&", "ECOA::asset_id", "ECOA::asset_type", "ECOA::error_type").onlyIf(u.kind.IsFaultHandler),
	}
}

func ofFaultHandlers(list methods) methods {
	return func(u unit) []method {
		if !u.kind.IsFaultHandler {
			return nil
		}
		return list(u)
	}
}

var (
	_ = offers("P9-10.1.1.1-01 P4-10.1.1.1-01", "void <operation>__request_received(ID, inputs)", requestReceived, anInput)
	_ = offers("P9-10.1.1.2-01 P4-10.1.1.2-01", "void <operation>__response_received(ID, status, outputs)", responseReceived, anInput)
	_ = offers("P9-10.1.2-01 P4-10.1.2-01", "void <operation>__updated(status, handle)", updated)
	_ = offers("P9-10.1.3-01 P4-10.1.3-01", "void <operation>__received(inputs)", eventReceived, anInput)

	_ = offers("P9-10.2.1-01 P4-10.2.1-01", "void INITIALIZE__received()", always(entry("INITIALIZE__received")))
	_ = offers("P9-10.2.1-02 P4-10.2.1-01", "void START__received()", always(entry("START__received")))
	_ = offers("P9-10.2.1-03 P4-10.2.1-01", "void STOP__received()", always(entry("STOP__received")))
	_ = offers("P9-10.2.1-04 P4-10.2.1-01", "void SHUTDOWN__received()", always(entry("SHUTDOWN__received")))
	_ = offers("P9-10.2.1-05 P4-10.2.1-01", "void REINITIALIZE__received()", always(entry("REINITIALIZE__received")))
	_ = offers("P9-10.2.2-01 P4-10.2.2-01", "void lifecycle_notification__<instance>(state, state) in a supervisor", ofSupervisors(lifecycleNotification), aModule, aTrigger)

	_ = offers("P9-10.3.1-01 P4-10.3.1-01", "service_availability_changed in just the supervisors with a reference", availabilityChanged, anOrdinaryModule, aPortless)
	_ = offers("P9-10.3.2-01 P4-10.3.2-01", "service_provider_changed in just the supervisors with a reference", providerChanged, anOrdinaryModule, aPortless)
	_ = offers("P9-10.4-01 P4-10.4-01", "a supervisor's error_notification__<instance> for modules and not triggers", ofSupervisors(errorNotification), aModule, aTrigger)
	_ = offers("P9-10.5-01 P4-10.5-01", "error_notification in a Fault Handler", ofFaultHandlers(faultNotification))

	_ = withholds("P9-6.1-06 P4-6-02", "no management entry point in an ordinary module",
		ofOthers(lifecycleNotification, errorNotification, availabilityChanged, providerChanged))
	_ = withholds("P9-6.1-06 P4-6-03", "no error_notification outside a Fault Handler", faultNotification)
)
