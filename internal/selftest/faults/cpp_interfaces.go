package faults

import (
	"maps"
	"regexp"
	"slices"
	"strings"
)

// cppRenaming gives a method, or all whose names end so, another name.
func cppRenaming(breaks, from, to string) Mutant {
	return miswritten(breaks, "writes "+to+" for "+from, replacing(cppAll, from+`\(`, to+"("))
}

// cppDroppingStatus takes the result from the calls whose names match.
func cppDroppingStatus(breaks, name string) Mutant {
	return miswritten(breaks, "returns no status from "+name, replacing(cppContainer, `ECOA::return_status (\w*`+name+`\w*\()`, "void ${1}"))
}

// cppAddingStatus gives a result to the calls whose names end so.
func cppAddingStatus(breaks, name string) Mutant {
	return miswritten(breaks, "returns a status from "+name, replacing(cppContainer, `void (\w*`+name+`\()`, "ECOA::return_status ${1}"))
}

// cppCopying passes by value the first reference of the methods whose names hold name.
func cppCopying(breaks, name string) Mutant {
	return miswritten(breaks, "passes a copy to "+name, replacing(cppAll, `(`+name+`\w*\([^&)]*)&`, "${1}"))
}

var _ = seedCPP(
	miswritten("P9-10.1.1.1-01 P4-10.1.1.1-01", "gives a server a signed request ID", replacing(cppAll, `(__request_received\(\s*const ECOA::)uint32`, "${1}int32")),
	miswritten("P9-10.1.1.2-01 P4-10.1.1.2-01", "gives a response no status", replacing(cppAll, `(__response_received\([^,]*),\s*const ECOA::return_status \w+`, "${1}")),
	cppCopying("P9-10.1.2-01 P4-10.1.2-01", "__updated"),
	miswritten("P9-10.1.3-01 P4-10.1.3-01", "writes one underscore in an event's entry point", replacing(cppAll, `([a-z])__received\(`, "${1}_received(")),
	cppRenaming("P9-10.2.1-01 P4-10.2.1-01", " INITIALIZE__received", " initialize__received"),
	cppRenaming("P9-10.2.1-02", "START__received", "start__received"),
	cppRenaming("P9-10.2.1-03", "STOP__received", "stop__received"),
	cppRenaming("P9-10.2.1-04", "SHUTDOWN__received", "shutdown__received"),
	cppRenaming("P9-10.2.1-05", "REINITIALIZE__received", "reinitialize__received"),
	miswritten("P9-10.2.2-01 P4-10.2.2-01", "notifies only the new state", replacing(cppAll, `(lifecycle_notification__\w+\()[^,]*,`, "${1}")),
	cppRenaming("P9-10.3.1-01 P4-10.3.1-01", "service_availability_changed", "availability_changed"),
	cppRenaming("P9-10.3.2-01 P4-10.3.2-01", "service_provider_changed", "provider_changed"),
	miswritten("P9-10.3.2-01 P4-10.3.2-01", "tells of providers where there is no reference", cppAdding("Module", "void service_provider_changed();")),
	miswritten("P9-10.4-01 P4-10.4-01", "has error notifications for triggers", replacing(cppAll, `void lifecycle_notification__(\w+)\(`, "void error_notification__${1}(); ${0}")),
	cppCopying("P9-10.5-01 P4-10.5-01", "error_notification"),

	cppDroppingStatus("P9-11.1.1.1-01 P4-11.1.1.1-01", "__response_send"),
	cppDroppingStatus("P9-11.1.1.2-01 P4-11.1.1.2-01", "__request_sync"),
	cppCopying("P9-11.1.1.3-01 P4-11.1.1.3-01", "__request_async"),
	cppCopying("P9-11.1.2.1-01 P4-11.1.2.1-01", "__get_read_access"),
	cppDroppingStatus("P9-11.1.2.2-01 P4-11.1.2.2-01", "__release_read_access"),
	cppCopying("P9-11.1.2.3-01 P4-11.1.2.3-01", "__get_write_access"),
	cppDroppingStatus("P9-11.1.2.4-01 P4-11.1.2.4-01", "__cancel_write_access"),
	cppDroppingStatus("P9-11.1.2.5-01 P4-11.1.2.5-01", "__publish_write_access"),
	cppAddingStatus("P9-11.1.3-01 P4-11.1.3-01 P3-8.3.3-01", "__send"),
	cppAddingStatus("P9-11.2.1-01 P4-11.2.1-01", "_value"),

	miswritten("P9-11.3.1-01 P4-11.3.1-01", "gives every module lifecycle commands", cppCommandsEverywhere),
	cppDroppingStatus("P9-11.3.2-01 P4-11.3.2-01 P3-8.1-06", "INITIALIZE__"),
	cppDroppingStatus("P9-11.3.2-02", "START__"),
	cppDroppingStatus("P9-11.3.2-03", "STOP__"),
	cppDroppingStatus("P9-11.3.2-04", "SHUTDOWN__"),
	cppCopying("P9-11.3.2-05", "get_lifecycle_state__"),
	cppDroppingStatus("P9-11.4.1-01 P4-11.4.1-01", "set_service_availability"),
	cppCopying("P9-11.4.2-01 P4-11.4.2-01", "get_service_availability"),

	cppRenaming("P9-11.5.1-01 P4-11.5.1-01", "log_trace", "Log_Trace"),
	cppCopying("P9-11.5.2-01 P4-11.5.2-01", "log_debug"),
	cppAddingStatus("P9-11.5.3-01 P4-11.5.3-01", "log_info"),
	cppRenaming("P9-11.5.4-01 P4-11.5.4-01", "log_warning", "log_warn"),
	cppAddingStatus("P9-11.5.5-01 P4-11.5.5-01", "raise_error"),
	cppCopying("P9-11.5.6-01 P4-11.5.6-01", "raise_fatal_error"),
	cppAddingStatus("P9-11.6.1-01 P4-11.6-01", "get_relative_local_time"),
	cppRenaming("P9-11.6.2-01", "get_UTC_time", "get_utc_time"),
	cppDroppingStatus("P9-11.6.3-01", "get_absolute_system_time"),
	cppCopying("P9-11.6.4-01 P4-11.6.4-01", "get_relative_local_time_resolution"),
	cppAddingStatus("P9-11.6.5-01 P4-11.6.5-01", "get_UTC_time_resolution"),
	cppCopying("P9-11.6.6-01 P4-11.6.6-01", "get_absolute_system_time_resolution"),

	miswritten("P9-11.7.1-01", "gives the size read by reference", replacing(cppContainer, `\*out_size`, "&out_size")),
	miswritten("P9-11.7.2-01 P4-11.7-03", "cannot write PINFO", replacing(cppContainer, `ECOA::return_status write_\w+\([^)]*\);`, "")),
	miswritten("P9-11.7.2-01 P4-11.7-02", "can write any PINFO", replacing(cppContainer, `ECOA::return_status read_(\w+)\(`, "void write_${1}(); ${0}")),
	miswritten("P9-11.7.3-01", "seeks by an unsigned offset", replacing(cppContainer, `ECOA::int32 offset`, "ECOA::uint32 offset")),
	cppDroppingStatus("P9-11.8-01 P4-11.8-01", "recovery_action"),
	cppRenaming("P9-11.9-01 P4-11.9-01", "save_warm_start_context", "save_non_volatile_context"),

	restyled("passes enums by reference to const", cppEnumsByReference).within("P9-6.1-03 P9-6.2-04"),
)

var cppCommand = regexp.MustCompile(`ECOA::return_status START__\w+\(\);`)

// cppCommandsEverywhere copies the supervisors' START commands into every Container.
func cppCommandsEverywhere(files generated) error {
	commands := map[string]bool{}
	for _, text := range files {
		for _, command := range cppCommand.FindAllString(text, -1) {
			commands[strings.Replace(command, "()", "(int)", 1)] = true
		}
	}
	return cppAdding("Container", strings.Join(slices.Sorted(maps.Keys(commands)), " "))(files)
}

var cppEnum = regexp.MustCompile(`struct (\w+) \{\s*\S+ value;`)

// cppEnumsByReference changes the operations' own parameters, and leaves those that the language binding adds.
func cppEnumsByReference(files generated) error {
	var enums []string
	for name, text := range files {
		for _, match := range cppEnum.FindAllStringSubmatch(text, -1) {
			if !strings.Contains(name, "_container") {
				enums = append(enums, strings.TrimSuffix(name, ".hpp")+"::"+match[1])
			}
		}
	}
	if err := replacing(cppAll, `(const (?:`+strings.Join(enums, "|")+`)) (\w+[,)])`, "${1} &${2}")(files); err != nil {
		return err
	}
	return replacing(cppAll, `((?:__response_received\([^,]*,|__updated\(|int32 offset,)\s*const [\w:]+ )&`, "${1}")(files)
}
