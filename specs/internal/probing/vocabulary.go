package probing

import "fmt"

// The values in this file are taken from Part 4 9.4, not from the reference, so that an error there shows.

// Return is ECOA:return_status.
type Return uint32

// The return statuses.
const (
	OK Return = iota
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

func (r Return) String() string {
	return label(r, "OK", "INVALID_HANDLE", "DATA_NOT_INITIALIZED", "NO_DATA", "INVALID_IDENTIFIER", "NO_RESPONSE",
		"OPERATION_ALREADY_PENDING", "INVALID_SERVICE_ID", "CLOCK_UNSYNCHRONIZED", "INVALID_TRANSITION",
		"RESOURCE_NOT_AVAILABLE", "OPERATION_NOT_AVAILABLE", "PENDING_STATE_TRANSITION", "INVALID_PARAMETER")
}

// State is ECOA:module_states_type.
type State uint32

// The module states.
const (
	Idle State = iota
	Ready
	Running
)

func (s State) String() string { return label(s, "IDLE", "READY", "RUNNING") }

// Transition is a lifecycle command, and the entry point of the same name.
type Transition uint32

// The transitions. Reinitialize is an entry point only.
const (
	Initialize Transition = iota
	Start
	Stop
	Shutdown
	Reinitialize
)

func (t Transition) String() string {
	return label(t, "INITIALIZE", "START", "STOP", "SHUTDOWN", "REINITIALIZE")
}

// ErrorType is ECOA:error_type.
type ErrorType uint32

// The error types.
const (
	FaultResourceNotAvailable ErrorType = iota
	FaultUnavailable
	FaultMemoryViolation
	FaultNumericalError
	FaultIllegalInstruction
	FaultStackOverflow
	FaultDeadlineViolation
	FaultOverflow
	FaultUnderflow
	FaultIllegalInputArgs
	FaultIllegalOutputArgs
	FaultError
	FaultFatalError
	FaultHardwareFault
	FaultPowerFail
	FaultCommunicationError
	FaultInvalidConfig
	FaultInitialisationProblem
	FaultClockUnsynchronized
	FaultUnknownOperation
	FaultOperationOverrated
	FaultOperationUnderrated
)

func (e ErrorType) String() string {
	return label(e, "RESOURCE_NOT_AVAILABLE", "UNAVAILABLE", "MEMORY_VIOLATION", "NUMERICAL_ERROR", "ILLEGAL_INSTRUCTION",
		"STACK_OVERFLOW", "DEADLINE_VIOLATION", "OVERFLOW", "UNDERFLOW", "ILLEGAL_INPUT_ARGS", "ILLEGAL_OUTPUT_ARGS", "ERROR",
		"FATAL_ERROR", "HARDWARE_FAULT", "POWER_FAIL", "COMMUNICATION_ERROR", "INVALID_CONFIG", "INITIALISATION_PROBLEM",
		"CLOCK_UNSYNCHRONIZED", "UNKNOWN_OPERATION", "OPERATION_OVERRATED", "OPERATION_UNDERRATED")
}

// AssetType is ECOA:asset_type.
type AssetType uint32

// The asset types.
const (
	ComponentAsset AssetType = iota
	DomainAsset
	NodeAsset
	PlatformAsset
	ServiceAsset
	DeploymentAsset
)

func (a AssetType) String() string {
	return label(a, "COMPONENT", "PROTECTION_DOMAIN", "NODE", "PLATFORM", "SERVICE", "DEPLOYMENT")
}

// Action is ECOA:recovery_action_type.
type Action uint32

// The recovery actions.
const (
	ShutdownAction Action = iota
	ColdRestart
	WarmRestart
	ChangeDeployment
)

func (a Action) String() string {
	return label(a, "SHUTDOWN", "COLD_RESTART", "WARM_RESTART", "CHANGE_DEPLOYMENT")
}

// Whence is ECOA:seek_whence_type.
type Whence uint32

// The origins of a seek.
const (
	SeekSet Whence = iota
	SeekCur
	SeekEnd
)

func (w Whence) String() string { return label(w, "SEEK_SET", "SEEK_CUR", "SEEK_END") }

// The time sources, as subjects of GetTime and GetResolution.
const (
	LocalTime  = "relative local time"
	UTCTime    = "UTC time"
	SystemTime = "absolute system time"
)

func label[T ~uint32](value T, names ...string) string {
	if uint64(value) < uint64(len(names)) {
		return names[value]
	}
	return fmt.Sprintf("the undefined value %d", uint32(value))
}
