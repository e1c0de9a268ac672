package part10

import "ecoaconf/specs/internal/bench"

func (r reading) localTime(m module) procedure {
	parameters := []parameter{out("Relative_Local_Time", ecoa("HR_Time_Type"))}
	if !r.noTimeStatus {
		parameters = append(parameters, status)
	}
	return m.procedure(m.call("Get_Relative_Local_Time"), parameters...)
}

var _ = bench.Clause("P10-11.6.1",
	prototype("P10-11.6.1-01 P4-11.6-01", "offers Get_Relative_Local_Time", func(r reading) []claim {
		return offered(r.modulesThat(), r.localTime)
	}),
)

func globalTime(clock string) func(module) procedure {
	return func(m module) procedure {
		return m.procedure(m.call("Get_"+clock), out(clock, ecoa("Global_Time_Type")), status)
	}
}

var (
	_ = bench.Clause("P10-11.6.2", prototype("P10-11.6.2-01 P4-11.6-01", "offers Get_UTC_Time", ofEveryModule(globalTime("UTC_Time"))))
	_ = bench.Clause("P10-11.6.3",
		prototype("P10-11.6.3-01 P4-11.6-01", "offers Get_Absolute_System_Time", ofEveryModule(globalTime("Absolute_System_Time"))))
)

func resolution(clock string) func(module) procedure {
	return func(m module) procedure {
		return m.procedure(m.call("Get_"+clock+"_Resolution"), out(clock+"_Resolution", ecoa("Duration_Type")))
	}
}

func resolutionCall(clause, clock string) bool {
	return bench.Clause("P10-"+clause,
		prototype("P10-"+clause+"-01 P4-"+clause+"-01", "offers Get_"+clock+"_Resolution", ofEveryModule(resolution(clock))))
}

var (
	_ = resolutionCall("11.6.4", "Relative_Local_Time")
	_ = resolutionCall("11.6.5", "UTC_Time")
	_ = resolutionCall("11.6.6", "Absolute_System_Time")
)
