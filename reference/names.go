package reference

import "fmt"

// String gives the standard's name of the status.
func (s Status) String() string {
	return nameOf("return_status", uint32(s),
		"OK", "INVALID_HANDLE", "DATA_NOT_INITIALIZED", "NO_DATA", "INVALID_IDENTIFIER", "NO_RESPONSE",
		"OPERATION_ALREADY_PENDING", "INVALID_SERVICE_ID", "CLOCK_UNSYNCHRONIZED", "INVALID_TRANSITION",
		"RESOURCE_NOT_AVAILABLE", "OPERATION_NOT_AVAILABLE", "PENDING_STATE_TRANSITION", "INVALID_PARAMETER")
}

// String gives the standard's name of the state.
func (s State) String() string {
	return nameOf("module_states_type", uint32(s), "IDLE", "READY", "RUNNING")
}

// String gives the standard's name of the entry point.
func (l Lifecycle) String() string {
	return nameOf("lifecycle", uint32(l), "INITIALIZE", "START", "STOP", "SHUTDOWN", "REINITIALIZE")
}

// String gives the standard's name of the error type.
func (e ErrorType) String() string {
	return nameOf("error_type", uint32(e),
		"RESOURCE_NOT_AVAILABLE", "UNAVAILABLE", "MEMORY_VIOLATION", "NUMERICAL_ERROR", "ILLEGAL_INSTRUCTION",
		"STACK_OVERFLOW", "DEADLINE_VIOLATION", "OVERFLOW", "UNDERFLOW", "ILLEGAL_INPUT_ARGS", "ILLEGAL_OUTPUT_ARGS",
		"ERROR", "FATAL_ERROR", "HARDWARE_FAULT", "POWER_FAIL", "COMMUNICATION_ERROR", "INVALID_CONFIG",
		"INITIALISATION_PROBLEM", "CLOCK_UNSYNCHRONIZED", "UNKNOWN_OPERATION", "OPERATION_OVERRATED", "OPERATION_UNDERRATED")
}

// String gives the standard's name of the recovery action.
func (r Recovery) String() string {
	return nameOf("recovery_action_type", uint32(r), "SHUTDOWN", "COLD_RESTART", "WARM_RESTART", "CHANGE_DEPLOYMENT")
}

func nameOf(kind string, value uint32, names ...string) string {
	if value < uint32(len(names)) {
		return names[value]
	}
	return fmt.Sprintf("%s(%d)", kind, value)
}
