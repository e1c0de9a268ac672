package part9

import (
	"strings"

	"ecoaconf/specs/internal/witness"
)

// predefinedTypes lists the clauses, which Part 4 numbers alike.
var predefinedTypes = []struct {
	clause, name string
	claim        func(c *claims, name string)
}{
	{"9.4.1", "return_status", labelled(`OK INVALID_HANDLE DATA_NOT_INITIALIZED NO_DATA INVALID_IDENTIFIER NO_RESPONSE
		OPERATION_ALREADY_PENDING INVALID_SERVICE_ID CLOCK_UNSYNCHRONIZED INVALID_TRANSITION RESOURCE_NOT_AVAILABLE
		OPERATION_NOT_AVAILABLE PENDING_STATE_TRANSITION INVALID_PARAMETER`)},
	{"9.4.2", "hr_time", timeRecord},
	{"9.4.3", "global_time", timeRecord},
	{"9.4.4", "duration", timeRecord},
	{"9.4.5", "timestamp", timeRecord},
	{"9.4.6", "log", text},
	{"9.4.7", "module_states_type", labelled("IDLE READY RUNNING")},
	{"9.4.8", "module_error_type", labelled("ERROR FATAL_ERROR")},
	{"9.4.9", "error_id", identifier},
	{"9.4.10", "asset_id", identifier},
	{"9.4.11", "asset_type", labelled("COMPONENT PROTECTION_DOMAIN NODE PLATFORM SERVICE DEPLOYMENT")},
	{"9.4.12", "error_type", labelled(`RESOURCE_NOT_AVAILABLE UNAVAILABLE MEMORY_VIOLATION NUMERICAL_ERROR ILLEGAL_INSTRUCTION
		STACK_OVERFLOW DEADLINE_VIOLATION OVERFLOW UNDERFLOW ILLEGAL_INPUT_ARGS ILLEGAL_OUTPUT_ARGS ERROR FATAL_ERROR
		HARDWARE_FAULT POWER_FAIL COMMUNICATION_ERROR INVALID_CONFIG INITIALISATION_PROBLEM CLOCK_UNSYNCHRONIZED
		UNKNOWN_OPERATION OPERATION_OVERRATED OPERATION_UNDERRATED`)},
	{"9.4.13", "recovery_action_type", labelled("SHUTDOWN COLD_RESTART WARM_RESTART CHANGE_DEPLOYMENT")},
	{"9.4.14", "pinfo_filename", text},
	{"9.4.15", "seek_whence_type", labelled("ECOA_SEEK_SET ECOA_SEEK_CUR ECOA_SEEK_END")},
}

func labelled(labels string) func(*claims, string) {
	return func(c *claims, name string) { c.enumeration(name, strings.Fields(labels)...) }
}

func timeRecord(c *claims, name string) {
	c.structure(name, field{name: "seconds", of: uint32T}, field{name: "nanoseconds", of: uint32T})
}

func text(c *claims, name string) {
	c.variableArray(name, "ECOA::char8", strings.ToUpper(name)+"_MAXSIZE", 256)
}

func identifier(c *claims, name string) { c.sameType(name, uint32T) }

func init() {
	for _, p := range predefinedTypes {
		name := "ECOA::" + p.name
		spec("P9-"+p.clause+"-01 P4-"+p.clause+"-01", name+" is as listed", func(t *witness.T) {
			c := including(ecoaHeader)
			p.claim(c, name)
			c.compile(t, name+" as the clause lists it")
		})
	}
}
