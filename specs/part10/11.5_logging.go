package part10

import "ecoaconf/specs/internal/bench"

func logging(call string) func(module) procedure {
	return func(m module) procedure { return m.procedure(m.call(call), in("Log", logType)) }
}

func loggingCall(clause, call string) bool {
	return bench.Clause("P10-"+clause, prototype("P10-"+clause+"-01 P4-"+clause+"-01", "offers "+call, ofEveryModule(logging(call))))
}

var (
	_ = loggingCall("11.5.1", "Log_Trace")
	_ = loggingCall("11.5.2", "Log_Debug")
	_ = loggingCall("11.5.3", "Log_Info")
	_ = loggingCall("11.5.4", "Log_Warning")
	_ = loggingCall("11.5.5", "Raise_Error")
	_ = loggingCall("11.5.6", "Raise_Fatal_Error")
)
