package reference

import (
	"time"

	"ecoaconf/reference/model"
)

// Container is what the platform offers a module (Part 4 11). Operations, instances and services
// are named as in the XML. Values are copied on the way in and out.
type Container interface {
	// Send sends an event.
	Send(operation string, inputs ...model.Value)
	// RequestSync makes a request and waits for its response or its timeout.
	RequestSync(operation string, inputs ...model.Value) ([]model.Value, Status)
	// RequestAsync makes a request that ends in a Response entry with the returned ID.
	RequestAsync(operation string, inputs ...model.Value) (uint32, Status)
	// Respond answers the Request that had this ID.
	Respond(operation string, id uint32, outputs ...model.Value) Status

	// GetReadAccess fills the handle with a copy of the latest version.
	GetReadAccess(operation string, h *DataHandle) Status
	// ReleaseReadAccess ends a read access.
	ReleaseReadAccess(operation string, h *DataHandle) Status
	// GetWriteAccess fills the handle with a copy of the latest version, to be changed.
	GetWriteAccess(operation string, h *DataHandle) Status
	// CancelWriteAccess ends a write access and drops the copy.
	CancelWriteAccess(operation string, h *DataHandle) Status
	// PublishWriteAccess ends a write access and makes the copy the latest version.
	PublishWriteAccess(operation string, h *DataHandle) Status

	// Command asks for a lifecycle transition of one of a supervisor's instances.
	Command(instance string, command Lifecycle) Status
	// LifecycleState gives the state of one of a supervisor's instances.
	LifecycleState(instance string) State
	// SetServiceAvailability sets the state of a service that a supervisor's component provides.
	SetServiceAvailability(service string, available bool) Status
	// GetServiceAvailability gives the state of a service that a supervisor's component requires.
	GetServiceAvailability(reference string) (bool, Status)
}

// DataHandle is an access to versioned data (Part 4 11.1.2).
type DataHandle struct {
	Data      *model.Value // the module's own copy; nil when the access failed
	Timestamp time.Time    // of the version's publication; the zero Time when there is none
	Hook      uint64       // the platform's own
}

// Status is ECOA:return_status (Part 4 9.4.1).
type Status uint32

// The return statuses, with the standard's values.
const (
	OK Status = iota
	InvalidHandle
	DataNotInitialized
	NoData
	InvalidIdentifier
	NoResponse
	OperationAlreadyPending
	InvalidServiceID
	ClockUnsynchronized
	InvalidTransition
	ResourceNotAvailable
	OperationNotAvailable
	PendingStateTransition
	InvalidParameter
)

// State is ECOA:module_states_type (Part 4 9.4.7).
type State uint32

// The module states, with the standard's values.
const (
	Idle State = iota
	Ready
	Running
)
