package ada

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/reference/model"
)

// Kind says what a procedure does. Its value is the name of its frame in the native runtime.
type Kind string

// The kinds of entry point.
const (
	Lifecycle        Kind = "Lifecycle" // Subject: 0 INITIALIZE, 1 START, 2 STOP, 3 SHUTDOWN, 4 REINITIALIZE
	Event            Kind = "Event"
	Request          Kind = "Request"
	Response         Kind = "Response"
	Updated          Kind = "Updated"
	LifecycleChanged Kind = "Lifecycle_Changed"
	Availability     Kind = "Availability"
	Provider         Kind = "Provider"
	ModuleError      Kind = "Module_Error"
	Fault            Kind = "Fault"
)

// The kinds of container call.
const (
	Send            Kind = "Send"
	RequestSync     Kind = "Request_Sync"
	RequestAsync    Kind = "Request_Async"
	Respond         Kind = "Respond"
	GetRead         Kind = "Get_Read"
	ReleaseRead     Kind = "Release_Read"
	GetWrite        Kind = "Get_Write"
	CancelWrite     Kind = "Cancel_Write"
	PublishWrite    Kind = "Publish_Write"
	Command         Kind = "Command" // Action: as the Subject of Lifecycle
	State           Kind = "State"
	SetAvailability Kind = "Set_Availability"
	GetAvailability Kind = "Get_Availability"
	Property        Kind = "Property"
	Log             Kind = "Log"  // Subject: 0 trace ... 3 warning, 4 error, 5 fatal
	Time            Kind = "Time" // Subject: 0 local, 1 UTC, 2 system
	Resolution      Kind = "Resolution"
	ReadPinfo       Kind = "Read_Pinfo"
	WritePinfo      Kind = "Write_Pinfo"
	SeekPinfo       Kind = "Seek_Pinfo"
	SaveWarm        Kind = "Save_Warm"
	Recovery        Kind = "Recovery"
	External        Kind = "External"
)

// Procedure is an entry point, a container call or an external operation.
type Procedure struct {
	Kind   Kind
	Name   string
	Params []Param // the context too
	// Subject is the position in the XML of the operation, instance, property or PINFO, unless the kind says otherwise.
	Subject   int
	Action    int
	Operation *model.ModuleOperation // nil for the other kinds
	Instance  *model.Instance        // nil for the other kinds
	pos       model.Pos              // of the name that the XML gave it, if any
}

// Param is a formal parameter.
type Param struct {
	Name, Mode, Type string
	// Field is the operation's parameter, or nil for one that the language binding adds.
	Field *model.Field
}

func in(name, typeName string) Param  { return Param{Name: name, Mode: "in", Type: typeName} }
func out(name, typeName string) Param { return Param{Name: name, Mode: "out", Type: typeName} }

func fields(mode string, list []model.Field) []Param {
	params := make([]Param, len(list))
	for i := range list {
		params[i] = Param{Name: list[i].Name, Mode: mode, Type: TypeName(list[i].Type), Field: &list[i]}
	}
	return params
}

// Profile gives "procedure Name (parameters)" on several lines, indented for a package, with no ";" or "is".
func (p Procedure) Profile() string { return p.profile(nil) }

// profile starts a type's name from Standard where a parameter or a name in outer hides its package.
func (p Procedure) profile(outer scope) string {
	var b strings.Builder
	b.WriteString("   procedure " + p.Name)
	nameWidth, modeWidth := 0, 0
	for _, param := range p.Params {
		nameWidth, modeWidth = max(nameWidth, len(param.Name)), max(modeWidth, len(param.Mode))
	}
	lead := "\n     ("
	for _, param := range p.Params {
		typeName := outer.qualify(param.Type)
		if slices.ContainsFunc(p.Params, func(q Param) bool { return strings.EqualFold(q.Name, root(typeName)) }) {
			typeName = "Standard." + typeName
		}
		fmt.Fprintf(&b, "%s%-*s : %-*s %s", lead, nameWidth, param.Name, modeWidth, param.Mode, typeName)
		lead = ";\n      "
	}
	if len(p.Params) > 0 {
		b.WriteString(")")
	}
	return b.String()
}

// carried lists the operation's own parameters that have a mode.
func (p Procedure) carried(mode string) []Param {
	return slices.DeleteFunc(slices.Clone(p.Params), func(q Param) bool { return q.Field == nil || q.Mode != mode })
}
