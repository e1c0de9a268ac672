package part9

import (
	"strings"

	. "ecoaconf/specs/internal/cpp"
	. "ecoaconf/specs/internal/witness"
)

// predefined registers the spec of a clause that declares a type, and gives its claims for clause 14.
func predefined(clause, ids, name string, claim func(c *Claims, name string)) func(*Claims) {
	Clause(clause, Requirement(ids, name+" is as listed", func(t *CPP) {
		c := Including(ECOAHeader)
		claim(c, name)
		t.Expect(c).To(Compile(name + " as the clause lists it"))
	}))
	return func(c *Claims) { claim(c, name) }
}

var predefinedTypes = []func(*Claims){
	predefined("P9-9.4.1", "P9-9.4.1-01 P4-9.4.1-01", "ECOA::return_status", labelled(ReturnStatuses)),
	predefined("P9-9.4.2", "P9-9.4.2-01 P4-9.4.2-01", "ECOA::hr_time", timeRecord),
	predefined("P9-9.4.3", "P9-9.4.3-01 P4-9.4.3-01", "ECOA::global_time", timeRecord),
	predefined("P9-9.4.4", "P9-9.4.4-01 P4-9.4.4-01", "ECOA::duration", timeRecord),
	predefined("P9-9.4.5", "P9-9.4.5-01 P4-9.4.5-01", "ECOA::timestamp", timeRecord),
	predefined("P9-9.4.6", "P9-9.4.6-01 P4-9.4.6-01", "ECOA::log", text),
	predefined("P9-9.4.7", "P9-9.4.7-01 P4-9.4.7-01", "ECOA::module_states_type", labelled(ModuleStates)),
	predefined("P9-9.4.8", "P9-9.4.8-01 P4-9.4.8-01", "ECOA::module_error_type", labelled(ModuleErrors)),
	predefined("P9-9.4.9", "P9-9.4.9-01 P4-9.4.9-01", "ECOA::error_id", identifier),
	predefined("P9-9.4.10", "P9-9.4.10-01 P4-9.4.10-01", "ECOA::asset_id", identifier),
	predefined("P9-9.4.11", "P9-9.4.11-01 P4-9.4.11-01", "ECOA::asset_type", labelled(AssetTypes)),
	predefined("P9-9.4.12", "P9-9.4.12-01 P4-9.4.12-01", "ECOA::error_type", labelled(ErrorTypes)),
	predefined("P9-9.4.13", "P9-9.4.13-01 P4-9.4.13-01", "ECOA::recovery_action_type", labelled(RecoveryActions)),
	predefined("P9-9.4.14", "P9-9.4.14-01 P4-9.4.14-01", "ECOA::pinfo_filename", text),
	predefined("P9-9.4.15", "P9-9.4.15-01 P4-9.4.15-01", "ECOA::seek_whence_type", labelled("ECOA_SEEK_SET ECOA_SEEK_CUR ECOA_SEEK_END")),
}

func labelled(labels string) func(*Claims, string) {
	return func(c *Claims, name string) { c.Enumeration(name, strings.Fields(labels)...) }
}

func timeRecord(c *Claims, name string) {
	c.Structure(name, Field("seconds", uint32T), Field("nanoseconds", uint32T))
}

func text(c *Claims, name string) {
	c.VariableArray(name, "ECOA::char8", strings.ToUpper(name)+"_MAXSIZE", 256)
}

func identifier(c *Claims, name string) { c.SameType(name, uint32T) }
