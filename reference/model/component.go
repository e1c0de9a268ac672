package model

import "time"

// ServiceDefinition is a named set of operations.
type ServiceDefinition struct {
	Pos        Pos
	Name       string
	Uses       []*Library
	Operations []*ServiceOperation
}

// Mechanism is the way in which a service operation interacts (Part 3 7.1).
type Mechanism uint8

// The mechanisms, with events split by direction.
const (
	EventReceivedByProvider Mechanism = iota + 1
	EventSentByProvider
	RequestResponse
	VersionedData
)

// ServiceOperation is one operation of a service definition.
type ServiceOperation struct {
	Pos       Pos
	Name      string
	Mechanism Mechanism
	Inputs    []Field // for versioned data, one field that is named after the operation
	Outputs   []Field
}

// ComponentType declares what a component provides and requires.
type ComponentType struct {
	Pos        Pos
	Name       string
	Services   []*Port
	References []*Port
	Properties []Field
}

// Port is a provided or required service of a component type.
type Port struct {
	Pos        Pos
	Name       string
	Definition *ServiceDefinition
	QoS        map[string]QoS // by operation name; nil when none is declared
}

// QoS is the declared quality of service of one operation. Zero means not declared.
type QoS struct {
	HighestRate, LowestRate Rate
	MaxHandlingTime         time.Duration // of an event, a data notification or a response callback
	MaxResponseTime         time.Duration
	MaxAgeing               time.Duration
}

// Rate is a number of occurrences within a time frame.
type Rate struct {
	Occurrences float64
	TimeFrame   time.Duration
}

// Implementation is a component implementation: modules and the links between them.
type Implementation struct {
	Pos                   Pos
	Name                  string
	Type                  *ComponentType
	Uses                  []*Library
	ModuleTypes           []*ModuleType
	ModuleImplementations []*ModuleImplementation
	Instances             []*Instance // modules, then triggers, then dynamic triggers
	Links                 []*Link
	// QoS replaces the QoS of some of the type's ports.
	QoS map[*Port]map[string]QoS
}

// ModuleType is the interface of a module.
type ModuleType struct {
	Pos        Pos
	Name       string
	Properties []Field
	Pinfo      []*Pinfo
	Operations []*ModuleOperation

	IsSupervisionModule         bool
	IsFaultHandler              bool
	ActivatingSvcAvailNotifs    bool
	EnableModuleLifeCycleNotifs bool
	ActivatingErrorNotifs       bool
}

// Pinfo declares a module type's use of persistent information.
type Pinfo struct {
	Pos         Pos
	Name        string
	Public      bool
	WriteAccess bool
	Capacity    uint32 // in kilobytes, as in the XML
}

// Role is the part that a module plays in an operation.
type Role uint8

// The roles are named as their XML elements are.
const (
	EventSent Role = iota + 1
	EventReceived
	RequestSent
	RequestReceived
	DataWritten
	DataRead
)

// ModuleOperation is one operation of a module type, with the schema's defaults applied.
type ModuleOperation struct {
	Pos     Pos
	Name    string
	Role    Role
	Inputs  []Field // for versioned data, one field that is named after the operation
	Outputs []Field

	IsSynchronous         bool
	Timeout               time.Duration // negative: wait without limit
	MaxConcurrentRequests int
	MaxVersions           int
	Notifying             bool
}

// ModuleImplementation names the code of a module type.
type ModuleImplementation struct {
	Pos      Pos
	Name     string
	Language string
	Type     *ModuleType
}

// InstanceKind tells modules from the two kinds of trigger.
type InstanceKind uint8

// The kinds of instance in a component implementation.
const (
	ModuleInstance InstanceKind = iota + 1
	TriggerInstance
	DynamicTriggerInstance
)

// Instance is a module, trigger or dynamic trigger of a component implementation.
type Instance struct {
	Pos              Pos
	Name             string
	Kind             InstanceKind
	RelativePriority int
	Implementation   *ModuleImplementation // nil for either kind of trigger
	// Type is the implementation's type. A trigger has the implicit one of Part 4 14 ("out"),
	// and a dynamic trigger that of Part 4 15 ("in", "reset", "out").
	Type *ModuleType

	Size               int           // of a dynamic trigger
	DelayMin, DelayMax time.Duration // of a dynamic trigger; DelayMax is negative when not declared
}

// LinkKind is the mechanism of an operation link.
type LinkKind uint8

// The kinds of operation link.
const (
	EventLink LinkKind = iota + 1
	RequestLink
	DataLink
)

// Link joins operations inside a component implementation (Part 3 12).
type Link struct {
	Pos     Pos
	Kind    LinkKind
	Sources []*LinkEnd // senders, clients or writers
	Targets []*LinkEnd // receivers, the server, or readers
}

// LinkEnd is one end of a link. Exactly one of Instance, Service, Reference and External is set.
type LinkEnd struct {
	Pos Pos

	Instance  *Instance
	Operation *ModuleOperation // of Instance

	Service, Reference *Port
	ServiceOperation   *ServiceOperation // of Service or Reference

	External         string // the name of a driver component's external operation
	ExternalLanguage string

	Period            time.Duration // of a trigger
	Activating        bool
	FifoSize          int
	RequestBufferSize int
}
