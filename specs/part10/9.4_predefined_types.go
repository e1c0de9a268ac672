package part10

import (
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

// numbered claims a type derived from Unsigned_32_Type, with constants that count from 0.
func numbered(t name, labels ...string) []claim {
	claims := []claim{{Says: t.String() + " as a new " + uint32Type.entity, Given: declared(uint32Type), Shows: derived(t, uint32Type)}}
	for i, label := range labels {
		claims = append(claims, constant(t.plus("_"+label), t, model.Uint32, number(i)))
	}
	return claims
}

// predefined makes the spec of a clause that declares such a type. Labels are separated by spaces.
func predefined(clause, part4, entity, labels string) bool {
	return bench.Clause(clause, requirement(clause+"-01 "+part4, "declares "+entity, func(reading) []claim {
		return numbered(ecoa(entity), strings.Fields(labels)...)
	}))
}

var (
	_ = predefined("P10-9.4.1", "P4-9.4.1-01", "Return_Status_Type", `OK INVALID_HANDLE DATA_NOT_INITIALIZED NO_DATA
		INVALID_IDENTIFIER NO_RESPONSE OPERATION_ALREADY_PENDING INVALID_SERVICE_ID CLOCK_UNSYNCHRONIZED INVALID_TRANSITION
		RESOURCE_NOT_AVAILABLE OPERATION_NOT_AVAILABLE PENDING_STATE_TRANSITION INVALID_PARAMETER`)
	_ = predefined("P10-9.4.7", "P4-9.4.7-01", "Module_States_Type", "IDLE READY RUNNING")
	_ = predefined("P10-9.4.8", "P4-9.4.8-01", "Module_Error_Type", "ERROR FATAL_ERROR")
	_ = predefined("P10-9.4.9", "P4-9.4.9-01", "Error_Id_Type", "")
	_ = predefined("P10-9.4.10", "P4-9.4.10-01", "Asset_Id_Type", "")
	_ = predefined("P10-9.4.11", "P4-9.4.11-01", "Asset_Type", "COMPONENT PROTECTION_DOMAIN NODE PLATFORM SERVICE DEPLOYMENT")
	_ = predefined("P10-9.4.12", "P4-9.4.12-01", "Error_Type", `RESOURCE_NOT_AVAILABLE UNAVAILABLE MEMORY_VIOLATION NUMERICAL_ERROR
		ILLEGAL_INSTRUCTION STACK_OVERFLOW DEADLINE_VIOLATION OVERFLOW UNDERFLOW ILLEGAL_INPUT_ARGS ILLEGAL_OUTPUT_ARGS ERROR
		FATAL_ERROR HARDWARE_FAULT POWER_FAIL COMMUNICATION_ERROR INVALID_CONFIG INITIALISATION_PROBLEM CLOCK_UNSYNCHRONIZED
		UNKNOWN_OPERATION OPERATION_OVERRATED OPERATION_UNDERRATED`)
	_ = predefined("P10-9.4.13", "P4-9.4.13-01", "Recovery_Action_Type", "SHUTDOWN COLD_RESTART WARM_RESTART CHANGE_DEPLOYMENT")
	_ = predefined("P10-9.4.14", "P4-9.4.15-01", "Seek_Whence_Type", "SEEK_SET SEEK_CUR SEEK_END")
)

var secondsType, nanosecondsType = ecoa("Seconds_Type"), ecoa("Nanoseconds_Type")

// laidOut asserts a size in bits, and an alignment on four bytes.
func laidOut(t name, bits int) []string {
	return []string{assert("%s'Size = %s", t, number(bits)), assert("%s'Alignment = 4", t)}
}

func timeRecord(ids, entity string) bench.Spec {
	return requirement(ids, "declares "+entity, func(reading) []claim {
		t := ecoa(entity)
		return []claim{{
			Says:  t.String() + " as Seconds and Nanoseconds in 64 bits, aligned on 4",
			Given: declared(secondsType, nanosecondsType),
			Shows: append(composed(t, "", field{"Seconds", secondsType}, field{"Nanoseconds", nanosecondsType}), laidOut(t, 64)...),
		}}
	})
}

var (
	_ = bench.Clause("P10-9.4.2",
		requirement("P10-9.4.2-01", "declares the units of time", func(reading) []claim {
			return []claim{
				{Says: "a modular Seconds_Type of 32 bits, aligned on 4", Shows: append(laidOut(secondsType, 32), assert("%s'Modulus = 2 ** 32", secondsType))},
				{Says: "a Nanoseconds_Type from 0 to 999999999 in 32 bits, aligned on 4", Shows: append(laidOut(nanosecondsType, 32),
					assert("%[1]s'Pos (%[1]s'First) = 0 and %[1]s'Pos (%[1]s'Last) = 999999999", nanosecondsType))},
			}
		}),
		timeRecord("P10-9.4.2-02 P4-9.4.2-01", "HR_Time_Type"),
	)
	_ = bench.Clause("P10-9.4.3", timeRecord("P10-9.4.3-01 P4-9.4.3-01", "Global_Time_Type"))
	_ = bench.Clause("P10-9.4.4", timeRecord("P10-9.4.4-01 P4-9.4.4-01", "Duration_Type"))
	_ = bench.Clause("P10-9.4.5", timeRecord("P10-9.4.5-01 P4-9.4.5-01", "Timestamp_Type"))
)

var logType = ecoa("Log_Type")

var _ = bench.Clause("P10-9.4.6",
	requirement("P10-9.4.6-01 P4-9.4.6-01", "declares Log_Type", func(reading) []claim {
		character := basicName(model.Char8)
		return []claim{{Says: "ECOA.Log_Type as Current_Size and 256 characters of Data, in 2080 bits", Given: declared(character), Shows: []string{
			code("Log : %s; First : %s renames Log.Data (0);", logType, character),
			code("Ordered : %s := (255, Data => Log.Data); Named : %[1]s := (Current_Size => 0, Data => Log.Data);", logType),
			assert("Log.Data'Length = 256"),
			assert("%s'Size = 2080", logType),
		}}}
	}),
)
