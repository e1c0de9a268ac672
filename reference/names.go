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

func nameOf(kind string, value uint32, names ...string) string {
	if value < uint32(len(names)) {
		return names[value]
	}
	return fmt.Sprintf("%s(%d)", kind, value)
}
