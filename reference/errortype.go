package reference

// ErrorType is ECOA:error_type (Part 4 9.4.12).
type ErrorType uint32

// The error types, with the standard's values.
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
