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

	// Property gives the value of one of the module's properties.
	Property(name string) model.Value
	// Log logs a text. At LogError it is raise_error, and at LogFatal raise_fatal_error.
	Log(level LogLevel, text string)
	// Time reads one of the three clocks. The relative local time counts from the Unix epoch of time.Time.
	Time(source TimeSource) (time.Time, Status)
	// TimeResolution gives the smallest step of one of the three clocks.
	TimeResolution(source TimeSource) time.Duration

	// ReadPinfo reads into buffer from the index of a PINFO, and gives the number of bytes read.
	// A nil buffer is the standard's null pointer.
	ReadPinfo(name string, buffer []byte) (int, Status)
	// WritePinfo writes at the index of a PINFO.
	WritePinfo(name string, data []byte) Status
	// SeekPinfo moves the index of a PINFO, and gives where it then is.
	SeekPinfo(name string, offset int32, whence Whence) (uint32, Status)

	// WarmStartContext gives the module's live warm start context, which it may change or replace
	// in its entry points. It is empty, which stands for zeroed, after a cold start.
	WarmStartContext() *[]byte
	// SaveWarmStartContext keeps the context as it is now for the next warm restart.
	SaveWarmStartContext()

	// RecoveryAction is the Fault Handler's way to shut down or restart an asset.
	RecoveryAction(action Recovery, assetID uint32, assetType model.AssetType) Status
	// External posts an event through the external interface of a driver component (Part 4 12).
	// Unlike the other calls it is meant for any goroutine.
	External(operation string, inputs ...model.Value)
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

// LogLevel is a category of Part 4 Table 5.
type LogLevel uint32

// The log levels. The first four can be masked in the deployment.
const (
	LogTrace LogLevel = iota
	LogDebug
	LogInfo
	LogWarning
	LogError
	LogFatal
)

// TimeSource is one of the clocks of Part 4 11.6.
type TimeSource uint32

// The time sources.
const (
	RelativeLocalTime TimeSource = iota
	UTCTime
	AbsoluteSystemTime
)

// Whence is ECOA:seek_whence_type (Part 4 9.4.15).
type Whence uint32

// The origins of a seek, with the standard's values.
const (
	SeekSet Whence = iota
	SeekCur
	SeekEnd
)

// Recovery is ECOA:recovery_action_type (Part 4 9.4.13).
type Recovery uint32

// The recovery actions, with the standard's values.
const (
	RecoveryShutdown Recovery = iota
	ColdRestart
	WarmRestart
	ChangeDeployment
)
