package faults

// cppRenumbering gives a label of ECOA.hpp, found by its name and its value, another value.
func cppRenumbering(breaks, label, from, to string) Mutant {
	return miswritten(breaks, "numbers "+label+" "+to, replacing(cppECOA, `\b`+label+` = `+from+`\b`, label+" = "+to))
}

func cppSwappingTime(breaks, name string) Mutant {
	return miswritten(breaks, "puts nanoseconds first in "+name,
		replacing(cppECOA, `(ECOA::uint32 seconds;)[^;}]*(ECOA::uint32 nanoseconds;)[^;}]*(\} `+name+`;)`, "${2} ${1} ${3}"))
}

var _ = seedCPP(
	miswritten("P9-9.1-01 P4-9.1-02", "writes no header for a library", removing("jointData.hpp")),
	miswritten("P9-9.1-01 P4-9.1-02", "leaves a type out of its library's header", replacing("eventsRange.hpp", `typedef [^;]*;`, "")),
	miswritten("P9-9.2-01 P4-9.2-01", "makes int16 as wide as int", replacing(cppECOA, `typedef short int int16`, "typedef int int16")),
	miswritten("P9-9.2-01", "makes byte signed", replacing(cppECOA, `typedef unsigned char byte`, "typedef signed char byte")),
	miswritten("P9-9.2-02 P4-9.2-04", "makes TRUE 255", replacing(cppECOA, `TRUE = 1`, "TRUE = 255")),
	miswritten("P9-9.2-02 P4-9.2-05", "gives int16 the minimum of two's complement", replacing(cppECOA, `-32767`, "-32768")),
	miswritten("P9-9.2-02 P4-9.2-07 P9-14-01", "gives float32 the minimum of float.h", replacing(cppECOA, `FLOAT32_MIN = [^;]*`, "FLOAT32_MIN = 1.175494351e-38F")),
	miswritten("P9-9.3.1-01", "widens simple types", replacing("eventsRange.hpp", `typedef ECOA::uint8`, "typedef ECOA::uint32")),
	miswritten("P9-9.3.1-02 P4-9.3.1-02", "negates upper bounds", replacing(cppAll, `_maxRange = `, "${0}-")),
	miswritten("P9-9.3.2-01", "truncates real constants", replacing(cppAll, `(ECOA::double64 \w+ = \d+)\.\d+;`, "${1};")),
	miswritten("P9-9.3.3-01", "bases every enum on uint32", replacing(cppAll, `ECOA::uint8 value;`, "ECOA::uint32 value;")),
	miswritten("P9-9.3.3-01", "ignores the values of labels", replacing("application.hpp", `(?m)^(\s+\w+) = \d+`, "${1}")),
	miswritten("P9-9.3.3-02", "assigns nothing to an enum", replacing(cppAll, `value = i;`, "")),
	miswritten("P9-9.3.3-03 P4-9.3.3-01", "starts labels at 1", replacing("[a-z]*.hpp", `(EnumValues \{\s*\w+) = 0`, "${1} = 1")),
	miswritten("P9-9.3.4-01", "reorders a record's fields", replacing("application.hpp", `(\S+ \w*band;)(\s*\S+ gain;)`, "${2} ${1}")),
	miswritten("P9-9.3.5-01", "puts a variant's members in a struct", replacing(cppAll, `\bunion \{`, "struct {")),
	miswritten("P9-9.3.6-01", "makes fixed arrays one too long", replacing(cppAll, `(typedef [^;{]*_MAXSIZE)\]`, "${1} + 1]")),
	miswritten("P9-9.3.7-01", "counts a variable array in 16 bits", replacing("[a-z]*.hpp", `uint32 current_size`, "uint16 current_size")),

	cppRenumbering("P9-9.4.1-01 P4-9.4.1-01", "INVALID_PARAMETER", "13", "14"),
	cppSwappingTime("P9-9.4.2-01 P4-9.4.2-01", "hr_time"),
	cppSwappingTime("P9-9.4.3-01 P4-9.4.3-01", "global_time"),
	cppSwappingTime("P9-9.4.4-01 P4-9.4.4-01", "duration"),
	cppSwappingTime("P9-9.4.5-01 P4-9.4.5-01", "timestamp"),
	cppRenumbering("P9-9.4.6-01 P4-9.4.6-01", "LOG_MAXSIZE", "256", "255"),
	cppRenumbering("P9-9.4.7-01 P4-9.4.7-01", "RUNNING", "2", "3"),
	cppRenumbering("P9-9.4.8-01 P4-9.4.8-01", "FATAL_ERROR", "1", "12"),
	miswritten("P9-9.4.9-01 P4-9.4.9-01", "makes error_id signed", replacing(cppECOA, `uint32 error_id;`, "int32 error_id;")),
	miswritten("P9-9.4.10-01 P4-9.4.10-01", "narrows asset_id", replacing(cppECOA, `uint32 asset_id;`, "uint16 asset_id;")),
	miswritten("P9-9.4.10-02 P4-9.4.10-02", "writes no asset IDs", removing(cppAssets)),
	miswritten("P9-9.4.10-02 P4-9.4.10-02", "gives all components one ID", replacing(cppAssets, `(CMP_\w+) = \d+`, "${1} = 0")),
	miswritten("P9-9.4.10-02 P4-9.4.10-03", "labels nodes with NODE_", replacing(cppAssets, `\bNOD_`, "NODE_")),
	miswritten("P9-9.4.10-03 P4-9.4.10-04", "numbers service operations in turn", replacing(cppAssets, `(SOP_\w+) = \w+`, "${1}")),
	miswritten("P9-9.4.10-03 P4-9.4.10-05", "doubles an underscore in a service operation's label", replacing(cppAssets, `(SOP_[^_]+)_`, "${1}__")),
	cppRenumbering("P9-9.4.11-01 P4-9.4.11-01", "NODE", "2", "1"),
	miswritten("P9-9.4.12-01 P4-9.4.12-01", "misspells an error type", replacing(cppECOA, `UNDERRATED`, "UNDERATED")),
	cppRenumbering("P9-9.4.13-01 P4-9.4.13-01", "WARM_RESTART", "2", "1"),
	cppRenumbering("P9-9.4.14-01 P4-9.4.14-01", "PINFO_FILENAME_MAXSIZE", "256", "128"),
	miswritten("P9-9.4.15-01 P4-9.4.15-01", "has no prefix on the seek labels", replacing(cppECOA, `ECOA_SEEK_`, "SEEK_")),

	miswritten("P9-14-02", "needs C++11 for ECOA.hpp", replacing(cppECOA, `typedef float float32;`, "using float32 = float;")),
	miswritten("P9-14-02", "uses an extension from C++11", replacing(cppECOA, `uint32 seconds;`, "uint32 seconds = 0;")),
	miswritten("P9-14-03", "always has the 64-bit integers", replacing(cppECOA, `defined\(ECOA_64BIT_SUPPORT\)`, "1")),
	miswritten("P9-14-03 P4-9.2-03", "gives int64 32 bits", replacing(cppECOA, `typedef long long int int64`, "typedef int int64")),

	restyled("puts the library's name before a bound's",
		replacing("[a-z]*.hpp", `(?s)namespace (\w+) \{`, "#undef BOUND\n#define BOUND(name) ${1}__##name\n${0}"),
		// A nested library's name begins with its parent's.
		replacing("[a-z]*__*.hpp", `\) (\w+__)##name\nnamespace \w+ \{\n#undef BOUND\n#define BOUND\(name\) `, "${0}${1}"),
		replacing("[a-z]*.hpp", `\w+_m(in|ax)Range`, "BOUND(${0})")).within("P9-9.3.1"),
)
