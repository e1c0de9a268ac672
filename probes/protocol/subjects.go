package protocol

import (
	"slices"

	"ecoaconf/reference/model"
)

// Subjects gives the names of what instructions and entries of one kind can be about in a module.
// A subject travels as its position in this list, which is the order of the XML.
func Subjects(m *model.Module, kind Kind) []string {
	component, moduleType := m.Component, m.Instance.Type
	switch kind {
	case Lifecycle:
		return []string{"INITIALIZE", "START", "STOP", "SHUTDOWN", "REINITIALIZE"}
	case Event, Request, Response, Updated, Send, RequestSync, RequestAsync, Respond, Defer,
		GetRead, ReleaseRead, GetWrite, CancelWrite, PublishWrite, Peek, Poke:
		return names(moduleType.Operations, func(op *model.ModuleOperation) string { return op.Name })
	case LifecycleNotification, ModuleError, Command, State:
		return names(component.Implementation.Instances, func(i *model.Instance) string { return i.Name })
	case AvailabilityChanged, ProviderChanged, GetAvailability:
		return names(component.Type.References, func(p *model.Port) string { return p.Name })
	case SetAvailability:
		return names(component.Type.Services, func(p *model.Port) string { return p.Name })
	case Property:
		return names(moduleType.Properties, func(f model.Field) string { return f.Name })
	case ReadPinfo, WritePinfo, SeekPinfo:
		return names(moduleType.Pinfo, func(p *model.Pinfo) string { return p.Name })
	case External:
		return names(Externals(component.Implementation), func(e ExternalOperation) string { return e.Name })
	case Time, Resolution:
		return []string{"relative local time", "UTC time", "absolute system time"}
	case Log:
		return []string{"TRACE", "DEBUG", "INFO", "WARNING", "ERROR", "FATAL"}
	default:
		return nil
	}
}

func names[T any](list []T, name func(T) string) []string {
	all := make([]string, len(list))
	for i, item := range list {
		all[i] = name(item)
	}
	return all
}

// ExternalOperation is one call of a driver component's external interface.
type ExternalOperation struct {
	Name   string
	Inputs []model.Field
}

// Externals lists an implementation's external operations, in the order in which links first name them.
func Externals(impl *model.Implementation) []ExternalOperation {
	var found []ExternalOperation
	for _, link := range impl.Links {
		for _, source := range link.Sources {
			known := slices.ContainsFunc(found, func(e ExternalOperation) bool { return e.Name == source.External })
			if source.External != "" && !known && len(link.Targets) > 0 && link.Targets[0].Operation != nil {
				found = append(found, ExternalOperation{source.External, link.Targets[0].Operation.Inputs})
			}
		}
	}
	return found
}

var kindNames = map[Kind]string{
	Lifecycle: "entry point", Script: "script", Event: "event received", Request: "request received",
	Response: "response received", Updated: "updated", LifecycleNotification: "lifecycle notification",
	AvailabilityChanged: "availability changed", ProviderChanged: "provider changed", ModuleError: "error notification",
	Fault: "fault notification", Done: "end of script", Rejected: "rejected instruction",
	Mark: "mark", Reset: "reset", On: "on", Hold: "stay busy", Replay: "replay", Send: "send", RequestSync: "request sync",
	RequestAsync: "request async", Respond: "response send", Defer: "defer responses", GetRead: "get read access",
	ReleaseRead: "release read access", GetWrite: "get write access", CancelWrite: "cancel write access",
	PublishWrite: "publish write access", Peek: "read the copy", Poke: "change the copy", Command: "lifecycle command",
	State: "get lifecycle state", SetAvailability: "set service availability", GetAvailability: "get service availability",
	Property: "get property", Log: "log", Time: "get", Resolution: "get resolution of", ReadPinfo: "read PINFO",
	WritePinfo: "write PINFO", SeekPinfo: "seek PINFO", SetContext: "set user context", SetWarm: "set warm start context",
	SaveWarm: "save warm start context", Contexts: "read contexts", Recovery: "recovery action", External: "external call",
	Keep: "keep instructions",
}

// String names the kind in the standard's words.
func (k Kind) String() string {
	if name, ok := kindNames[k]; ok {
		return name
	}
	return "unknown entry"
}
