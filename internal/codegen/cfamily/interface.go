package cfamily

import (
	"slices"
	"strings"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

const externalSuffix = "_External_Interface"

// lifecycle is in the order of the runtime's numbers. The last has no command.
var lifecycle = []string{"INITIALIZE", "START", "STOP", "SHUTDOWN", "REINITIALIZE"}

// EntryPoints lists a module's interface (Part 9 10).
func (d Dialect) EntryPoints(u source.Unit) []Function {
	var list []Function
	for i, name := range lifecycle {
		list = append(list, Function{Pos: u.Module.Pos, Subject: i}.as("LIFECYCLE", name+"__received"))
	}
	id, status := predefined("ID", "uint32", In), predefined("status", "return_status", In)
	for i, op := range u.Module.Type.Operations {
		switch f := (Function{Pos: op.Pos, Subject: i, Operation: op}); {
		case op.Role == model.EventReceived:
			list = append(list, f.as("EVENT", op.Name+"__received").withFields(op.Inputs, In))
		case op.Role == model.RequestReceived:
			list = append(list, f.as("REQUEST", op.Name+"__request_received").with(id).withFields(op.Inputs, In))
		case op.Role == model.RequestSent && !op.IsSynchronous:
			list = append(list, f.as("RESPONSE", op.Name+"__response_received").with(id, status).withFields(op.Outputs, In))
		case op.Role == model.DataRead && op.Notifying:
			list = append(list, f.as("UPDATED", op.Name+"__updated").with(status, d.handleParameter(u, op)))
		}
	}
	list = append(list, d.notifications(u)...)
	if u.Module.Type.IsFaultHandler {
		list = append(list, Function{Pos: u.Module.Pos}.as("FAULT", "error_notification").with(
			predefined("error_id", "error_id", In), predefined("timestamp", "timestamp", In), predefined("asset_id", "asset_id", In),
			predefined("asset_type", "asset_type", In), predefined("error_type", "error_type", In)))
	}
	return list
}

func (d Dialect) handleParameter(u source.Unit, op *model.ModuleOperation) Parameter {
	return Parameter{Name: "data_handle", Type: d.Handle(u, op), Passing: Out}
}

func provides(u source.Unit) bool {
	return u.Module.Type.IsSupervisionModule && len(u.Component.Type.Services) > 0
}

func requires(u source.Unit) bool {
	return u.Module.Type.IsSupervisionModule && len(u.Component.Type.References) > 0
}

func (d Dialect) notifications(u source.Unit) []Function {
	var list []Function
	if requires(u) {
		f := Function{Pos: u.Module.Pos}.with(Parameter{Name: "instance", Type: d.ReferenceID(u)})
		list = append(list,
			f.as("AVAILABILITY", "service_availability_changed").with(predefined("available", "boolean8", In)),
			f.as("PROVIDER", "service_provider_changed"))
	}
	for i, instance := range u.Component.Instances {
		if !u.Manages(instance) {
			continue
		}
		f := Function{Pos: instance.Pos, Subject: i, Instance: instance}
		list = append(list, f.as("LIFECYCLE_CHANGED", "lifecycle_notification__"+instance.Name).with(
			predefined("previous_state", "module_states_type", In), predefined("new_state", "module_states_type", In)))
		if instance.Kind == model.ModuleInstance {
			list = append(list, f.as("MODULE_ERROR", "error_notification__"+instance.Name).with(
				predefined("module_error_type", "module_error_type", In)))
		}
	}
	return list
}

// ContainerCalls lists a container's interface (Part 9 11).
func (d Dialect) ContainerCalls(u source.Unit) []Function {
	list := slices.Concat(d.services(u), d.operationCalls(u))
	for i, property := range u.Module.Type.Properties {
		list = append(list, Function{Pos: property.Pos, Subject: i}.as("PROPERTY", "get_"+property.Name+"_value").with(
			Parameter{Name: "value", Type: property.Type, Passing: Out}))
	}
	for i, pinfo := range u.Module.Type.Pinfo {
		f := Function{Pos: pinfo.Pos, Subject: i, HasStatus: true}
		buffer := f.with(predefined("memory_address", "byte", Pointer), predefined("in_size", "uint32", In))
		list = append(list, buffer.as("READ_PINFO", "read_"+pinfo.Name).with(predefined("out_size", "uint32", Pointer)))
		if pinfo.WriteAccess {
			list = append(list, buffer.as("WRITE_PINFO", "write_"+pinfo.Name))
		}
		list = append(list, f.as("SEEK_PINFO", "seek_"+pinfo.Name).with(predefined("offset", "int32", In),
			predefined("whence", "seek_whence_type", In), predefined("new_position", "uint32", Pointer)))
	}
	list = append(list, d.supervisionCalls(u)...)
	if u.Module.Type.IsFaultHandler {
		list = append(list, Function{Pos: u.Module.Pos, HasStatus: true}.as("RECOVERY", "recovery_action").with(
			predefined("recovery_action", "recovery_action_type", In), predefined("asset_id", "asset_id", In),
			predefined("asset_type", "asset_type", In)))
	}
	return list
}

// services lists the calls that every container has.
func (d Dialect) services(u source.Unit) []Function {
	var list []Function
	f, log := Function{Pos: u.Module.Pos}, predefined("log", "log", In)
	if d.cpp {
		list = append(list, f.as("TIMESTAMP", "get_last_operation_timestamp").with(predefined("timestamp", "timestamp", Out)))
	} else {
		log.Passing = Copy // as the C platforms take it
	}
	for i, name := range []string{"log_trace", "log_debug", "log_info", "log_warning", "raise_error", "raise_fatal_error"} {
		f.Subject = i
		list = append(list, f.as("LOG", name).with(log))
	}
	clocks := []string{"relative_local_time", "UTC_time", "absolute_system_time"}
	for i, clock := range clocks {
		f.Subject = i
		if get := f.as("TIME", "get_"+clock); i == 0 {
			list = append(list, get.with(predefined(clock, "hr_time", Out)))
		} else {
			list = append(list, get.with(predefined(strings.ToLower(clock), "global_time", Out)).withStatus())
		}
	}
	for i, clock := range clocks {
		f.Subject = i
		list = append(list, f.as("RESOLUTION", "get_"+clock+"_resolution").with(
			predefined(strings.ToLower(clock)+"_resolution", "duration", Out)))
	}
	f.Subject = 0
	list = append(list, f.as("SAVE_WARM", "save_warm_start_context"))
	if !d.cpp {
		list = append(list, f.as("SAVE_WARM", "save_non_volatile_context")) // the C platforms' name
	}
	return list
}

func (d Dialect) operationCalls(u source.Unit) []Function {
	var list []Function
	for i, op := range u.Module.Type.Operations {
		f := Function{Pos: op.Pos, Subject: i, Operation: op}
		call := func(kind, suffix string) Function { return f.as(kind, op.Name+"__"+suffix).withStatus() }
		access := func(kind string) Function {
			return call(kind, strings.ToLower(kind)+"_access").with(d.handleParameter(u, op))
		}
		switch op.Role {
		case model.EventSent:
			list = append(list, f.as("SEND", op.Name+"__send").withFields(op.Inputs, In))
		case model.RequestSent:
			if op.IsSynchronous {
				list = append(list, call("REQUEST_SYNC", "request_sync").withFields(op.Inputs, In).withFields(op.Outputs, Out))
			} else {
				list = append(list, call("REQUEST_ASYNC", "request_async").with(predefined("ID", "uint32", Out)).withFields(op.Inputs, In))
			}
		case model.RequestReceived:
			list = append(list, call("RESPOND", "response_send").with(predefined("ID", "uint32", In)).withFields(op.Outputs, In))
		case model.DataRead:
			list = append(list, access("GET_READ"), access("RELEASE_READ"))
		case model.DataWritten:
			list = append(list, access("GET_WRITE"), access("CANCEL_WRITE"), access("PUBLISH_WRITE"))
		case model.EventReceived:
		}
	}
	return list
}

func (d Dialect) supervisionCalls(u source.Unit) []Function {
	var list []Function
	f := Function{Pos: u.Module.Pos, HasStatus: true}
	if requires(u) {
		list = append(list, f.as("GET_AVAILABILITY", "get_service_availability").with(
			Parameter{Name: "instance", Type: d.ReferenceID(u)}, predefined("available", "boolean8", Out)))
	}
	if provides(u) {
		list = append(list, f.as("SET_AVAILABILITY", "set_service_availability").with(
			Parameter{Name: "instance", Type: d.ServiceID(u)}, predefined("available", "boolean8", In)))
	}
	for i, instance := range u.Component.Instances {
		if !u.Manages(instance) {
			continue
		}
		f := Function{Pos: instance.Pos, Subject: i, Instance: instance}
		list = append(list, f.as("STATE", "get_lifecycle_state__"+instance.Name).with(predefined("current_state", "module_states_type", Out)))
		for command, name := range lifecycle[:4] {
			f.command = command
			list = append(list, f.as("COMMAND", name+"__"+instance.Name).withStatus())
		}
	}
	return list
}

// Externals lists a driver component's external operations (Part 9 13), whatever language their links declare.
func Externals(component *model.Implementation) []Function {
	return externals(component, func(*model.LinkEnd) bool { return true })
}

func externals(component *model.Implementation, wanted func(*model.LinkEnd) bool) []Function {
	var list []Function
	listed := names{}
	for _, link := range component.Links {
		for _, end := range link.Sources {
			if end.External == "" || listed[end.External] || !wanted(end) {
				continue
			}
			listed[end.External] = true
			list = append(list, Function{Pos: end.Pos}.as("EXTERNAL", end.External).withFields(linkInputs(link), In))
		}
	}
	return list
}

// linkInputs gives an event's parameters, which only its receivers declare.
func linkInputs(link *model.Link) []model.Field {
	for _, end := range link.Targets {
		if end.Operation != nil {
			return end.Operation.Inputs
		}
		if end.ServiceOperation != nil {
			return end.ServiceOperation.Inputs
		}
	}
	return nil
}
