package reference

// errorType is ECOA:error_type (Part 4 9.4.12), as far as the platform detects it.
type errorType string

const (
	faultResource      errorType = "RESOURCE_NOT_AVAILABLE"
	faultUnavailable   errorType = "UNAVAILABLE"
	faultOverflow      errorType = "OVERFLOW"
	faultDeadline      errorType = "DEADLINE_VIOLATION"
	faultInputs        errorType = "ILLEGAL_INPUT_ARGS"
	faultOutputs       errorType = "ILLEGAL_OUTPUT_ARGS"
	faultError         errorType = "ERROR"
	faultFatal         errorType = "FATAL_ERROR"
	faultCommunication errorType = "COMMUNICATION_ERROR"
	faultUnknown       errorType = "UNKNOWN_OPERATION"
)

// asset is what a fault is about: a module, a service or a platform.
type asset interface{ name() string }

// fault reports an infrastructure error to fault management (Part 3 8.3), which logs it.
func (p *Platform) fault(about asset, kind errorType, format string, args ...any) {
	if p.faultLog.out != nil {
		p.faultLog.printf("%s in %s: "+format, append([]any{kind, about.name()}, args...)...)
	}
}

func (m *module) fault(kind errorType, format string, args ...any) {
	m.platform.fault(m, kind, format, args...)
}
