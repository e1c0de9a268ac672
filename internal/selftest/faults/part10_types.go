package faults

import (
	"regexp"
	"strings"
)

var adaChild = regexp.MustCompile(`(?m)^((?:package|end) \w+)\.`)

// timeFieldsSwapped puts the nanoseconds first in one of the time records.
func timeFieldsSwapped(record string) edit {
	return replacing(adaECOA, `(type `+record+` is record\n)(.*\n)(.*\n)`, "${1}${3}${2}")
}

// misnumbered gives a predefined constant another value.
func misnumbered(constant, value string) edit {
	return replacing(adaECOA, `(`+constant+` +: constant \w+ :=) \d+`, "${1} "+value)
}

var _ = seedAda(
	miswritten("P10-9.1-01 P4-9.1-02", "puts a suffix on the names of variant records", replacing(adaSpecs, `\bChoice\b`, "Choice_Type")),
	miswritten("P10-9.1-02", "makes a nested library a package at the top", rewriting(func(name, text string) (string, string) {
		return strings.ReplaceAll(name, "-", "_"), adaChild.ReplaceAllString(text, "${1}_")
	})),
	restyled("joins nested names with two underscores in a file's name", rewriting(func(name, text string) (string, string) {
		return strings.ReplaceAll(name, "-", "__"), text
	})).within("P10-9.1"),
	miswritten("P10-9.3.3-02 P4-9.3.3-01", "numbers a label without a value by its position", replacing(adaSpecs, `(: constant Resumed :=) 11`, "${1} 2")),
	miswritten("P10-9.2-01 P4-9.2-01", "misnames the byte", renaming("Byte_Type", "Octet_Type")),
	miswritten("P10-9.2-02 P4-9.2-01", "gives the boolean no size", replacing(adaECOA, `for Boolean_8_Type'Size use 8;`, "")),
	miswritten("P10-9.2-03 P4-9.2-07", "narrows a signed type", replacing(adaECOA, `-127 \.\. 127`, "-100 .. 100")),
	miswritten("P10-9.2-03 P4-9.2-07", "narrows a real type", replacing(adaECOA, `digits 6;`, "digits 6 range -1.0e30 .. 1.0e30;")),
	miswritten("P4-9.2-04", "puts True before False", replacing(adaECOA, `is new Boolean;`, "is (True, False);")),
	miswritten("P10-9.3.1-01", "makes a simple type a subtype", replacing(adaSpecs, `type (\w+) is new (ECOA\.Unsigned_\w+ range [1-9])`, "subtype ${1} is ${2}")),
	miswritten("P10-9.3.1-01 P4-9.3.1-02", "drops the range of a real type", replacing(adaSpecs, `(is new ECOA\.Float_\w+) range [^;]*`, "${1}")),
	miswritten("P10-9.3.1-01 P4-9.3.1-02", "drops the range of a whole type", replacing(adaSpecs, `(is new ECOA\.Signed_\w+) range [^;]*`, "${1}")),
	miswritten("P10-9.3.2-01", "writes constants as named numbers", replacing(adaSpecs, `: constant ECOA\.\w+ :=`, ": constant :=")),
	miswritten("P10-9.3.2-01", "cuts a real constant to a whole number", replacing(adaSpecs, `(: constant ECOA\.Float_\w+ := \d+)\.\d+`, "${1}.0")),
	miswritten("P10-9.3.3-01", "loses the sign of a label", replacing(adaSpecs, `(: constant \w+ := )-\d+`, "${1}99")),
	miswritten("P10-9.3.4-01", "exchanges two fields of one type", replacing(adaSpecs, `(is record\n)( +[a-z]\w* +: ECOA\.Signed_32_Type;\n)( +[a-z]\w* +: ECOA\.Signed_32_Type;\n)`, "${1}${3}${2}")),
	miswritten("P10-9.3.5-01", "drops the fixed fields of a variant record", replacing(adaSpecs, `(\n +is record\n)(?: +\w+ +: .*\n)+( +case )`, "${1}${2}")),
	miswritten("P10-9.3.5-01", "exchanges two members of a variant record", replacing(adaSpecs, `( +when \w+ =>\n)(.* : .*\n)( +when \w+ =>\n)(.* : .*\n)`, "${1}${4}${3}${2}")),
	miswritten("P10-9.3.6-01 P10-9.3.7-01", "starts an index at 1", replacing(adaSpecs, `(_Index is new ECOA.Unsigned_32_Type range )0 \.\.`, "${1}1 ..")),
	miswritten("P10-9.3.6-01 P10-9.3.7-01", "gives every array one capacity", replacing(adaSpecs, `(_Index is new ECOA.Unsigned_32_Type range 0 \.\.) \d+`, "${1} 255")),
	miswritten("P10-9.3.7-01", "misnames the size of a variable array", renaming("Current_Size", "Length")),

	miswritten("P10-9.4.1-01 P4-9.4.1-01", "numbers INVALID_SERVICE_ID 0", misnumbered("Return_Status_Type_INVALID_SERVICE_ID", "0")),
	miswritten("P10-9.4.2-01", "lets nanoseconds reach a second", replacing(adaECOA, `999_999_999`, "1_000_000_000")),
	miswritten("P10-9.4.2-02 P4-9.4.2-01", "puts a local time's nanoseconds first", timeFieldsSwapped("HR_Time_Type")),
	miswritten("P10-9.4.3-01 P4-9.4.3-01", "puts a global time's nanoseconds first", timeFieldsSwapped("Global_Time_Type")),
	miswritten("P10-9.4.4-01 P4-9.4.4-01", "puts a duration's nanoseconds first", timeFieldsSwapped("Duration_Type")),
	miswritten("P10-9.4.5-01 P4-9.4.5-01", "puts a timestamp's nanoseconds first", timeFieldsSwapped("Timestamp_Type")),
	miswritten("P10-9.4.5-01", "aligns a timestamp on 8", replacing(adaECOA, `(Timestamp_Type'Alignment use) 4`, "${1} 8")),
	miswritten("P10-9.4.6-01 P4-9.4.6-01", "halves the log", replacing(adaECOA, `(Log_Elements_Index_Type is range 0 \.\.) 255`, "${1} 127"),
		replacing(adaECOA, `'Base range 0 \.\. 256`, ""),
		replacing(adaECOA, `for Log_(Elements_)?Type'Size use \d+;`, "")),
	miswritten("P10-9.4.7-01 P4-9.4.7-01", "numbers RUNNING 3", misnumbered("Module_States_Type_RUNNING", "3")),
	miswritten("P10-9.4.8-01 P4-9.4.8-01", "numbers FATAL_ERROR 2", misnumbered("Module_Error_Type_FATAL_ERROR", "2")),
	miswritten("P10-9.4.9-01 P4-9.4.9-01", "bases error IDs on 16 bits", replacing(adaECOA, `(Error_Id_Type is new Unsigned_)32`, "${1}16")),
	miswritten("P10-9.4.10-01 P4-9.4.10-01", "makes asset IDs signed", replacing(adaECOA, `(Asset_Id_Type is new )Unsigned`, "${1}Signed")),
	miswritten("P10-9.4.11-01 P4-9.4.11-01", "numbers NODE 1", misnumbered("Asset_Type_NODE", "1")),
	miswritten("P10-9.4.12-01 P4-9.4.12-01", "misspells OPERATION_UNDERRATED", renaming("UNDERRATED", "UNDERATED")),
	miswritten("P10-9.4.13-01 P4-9.4.13-01", "numbers WARM_RESTART 1", misnumbered("Recovery_Action_Type_WARM_RESTART", "1")),
	miswritten("P10-9.4.14-01 P4-9.4.15-01", "makes SEEK_END a variable", replacing(adaECOA, `(SEEK_END +:) constant`, "${1}")),

	miswritten("P10-13-01", "misnames the log's array", renaming("Log_Elements_Type", "Log_Data_Type")),
	miswritten("P10-13-02 P4-9.2-05", "admits the most negative value", replacing(adaECOA, `-32767 `, "-32768 ")),
	miswritten("P10-13-02", "keeps an unsigned type from wrapping", replacing(adaECOA, `is mod 2 \*\* 16`, "is range 0 .. 65535")),
	miswritten("P10-13-03", "gives a log's size no default", replacing(adaECOA, `(Current_Size : Log_[^;]*) := 0`, "${1}")),
	miswritten("P10-13-03", "gives seconds no default", replacing(adaECOA, `(: Seconds_Type) := 0`, "${1}")),
)
