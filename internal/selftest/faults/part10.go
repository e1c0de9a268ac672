package faults

import (
	"fmt"
	"maps"
	"regexp"
	"strings"

	"ecoaconf/internal/codegen/ada"
	"ecoaconf/specs/target"
)

const (
	adaSpecs      = "*.ads"
	adaContainers = "*_container.ads"
	adaECOA       = "ecoa.ads"
)

func seedAda(list ...Mutant) bool { return seedSources(target.Ada, ada.Generate, list...) }

// inProfile replaces a match in the parameters of each Ada procedure whose name matches.
func inProfile(procedure, pattern, replacement string) edit {
	return replacing(adaSpecs, `(procedure (?:`+procedure+`)\s+\([^)]*?)`+pattern, "${1}"+replacement)
}

// dropping leaves out each Ada procedure whose name matches.
func dropping(procedure string) edit {
	return replacing(adaSpecs, `procedure (?:`+procedure+`)\s+\([^)]*\);`, "")
}

// adding puts a declaration at the end of the Ada packages that match a glob.
func adding(glob, declaration string) edit {
	return replacing(glob, `(?m)^end `, "   "+declaration+"\nend ")
}

// renaming changes an identifier in all Ada specifications.
func renaming(old, replacement string) edit { return replacing(adaSpecs, old+`\b`, replacement) }

// noStatus takes the last parameter from the Ada procedures whose names match.
func noStatus(procedure string) edit { return inProfile(procedure, `;\s+Status +: out [^)]*`, "") }

// rewriting gives each file a new name and text.
func rewriting(change func(name, text string) (string, string)) edit {
	return func(files generated) error {
		changed := generated{}
		for name, text := range files {
			if newName, newText := change(name, text); newName != name || newText != text {
				delete(files, name)
				changed[newName] = newText
			}
		}
		if len(changed) == 0 {
			return fmt.Errorf("none of %d files changed", len(files))
		}
		maps.Copy(files, changed)
		return nil
	}
}

var _ = seedAda(
	miswritten("P10-6-01", "makes the context a tagged type", replacing(adaContainers, `Context_Type is record`, "Context_Type is tagged record")),
	miswritten("P10-6-01", "writes Ada 2005", adding(adaContainers, "procedure Idle is null;")),
	miswritten("P10-6-02", "writes no module bodies", removing("*.adb")),
	miswritten("P10-6-03", "names the container's file otherwise", rewriting(func(name, text string) (string, string) {
		return strings.Replace(name, "_container.ads", "_cont.ads", 1), text
	})),
	miswritten("P10-6-03", "gives the container's package another name than its file", replacing(adaContainers, `_Container( is|;)`, "_Cont${1}")),
	miswritten("P10-6-04", "writes no user context", removing("*_user_context.ads")),
	miswritten("P10-6.1-01 P10-10.1.3-01 P4-10.1.3-01", "leaves out the entry points of events", dropping(`[a-z][A-Za-z0-9]*_Received`)),
	miswritten("P10-6.1-02 P4-6-02", "tells every module of a change of provider",
		replacing(adaSpecs, `procedure STOP_Received`, "procedure Service_Provider_Changed;\n   procedure STOP_Received")),
	miswritten("P10-6.1-02 P4-6-03", "gives every module the fault notification",
		replacing(adaSpecs, `procedure STOP_Received`, "procedure Error_Notification;\n   procedure STOP_Received")),
	miswritten("P10-6.2-01 P10-11.6.1-01 P4-11.6-01", "leaves out the local time", dropping("Get_Relative_Local_Time")),
	miswritten("P10-6.2-02 P4-6-02 P10-11.4.1-01 P4-11.4.1-01", "lets every module set availability", adding(adaContainers, "procedure Set_Service_Availability;")),
	miswritten("P10-6.2-02 P4-6-03", "lets every module take recovery actions", adding(adaContainers, "procedure Recovery_Action;")),
	miswritten("P10-6.3-01", "misnames the warm start context's type", renaming("Warm_Start_Context_Type", "Warm_Context_Type")),
	miswritten("P10-7-01", "passes a request's outputs in out", replacing(adaContainers, `(\n +[a-z]\w* +: )out `, "${1}in out ")),
	miswritten("P10-8-01 P4-8-02", "makes the platform's hook an integer", replacing(adaContainers, `(Platform_Hook +: )System.Address`, "${1}Integer")),
	miswritten("P10-8.1-01", "passes the context after the log",
		replacing(adaContainers, `\((Context : in out Context_Type);\s+(Log +: in +ECOA.Log_Type)\)`, "(${2}; ${1})")),
	miswritten("P10-8.1-01", "passes no context to Send", inProfile(`\w+_Send`, `Context +: in out Context_Type;`, "")),
	miswritten("P10-8.1-02", "names the user context as in C", replacing(adaContainers, `(\n +)User_Context +:`, "${1}User :")),
)

var (
	adaContainerTypes = regexp.MustCompile(`(?s)type \w+_ID_Type is [^;]*;|\w+_ID_Type_\w+ +: constant[^;]*;|\w+_Hook_Size :.*?end record;`)
	adaContainerType  = regexp.MustCompile(`_Container\.(\w+_(?:ID|Handle)_Type)`)
	adaWith           = regexp.MustCompile(`(?m)^with .*\n`)
)

// typesAside moves handles and IDs to a package <module>_Container_Types.
func typesAside(files generated) error {
	aside := generated{}
	for name, text := range files {
		module, isContainer := strings.CutSuffix(name, "_container.ads")
		if !isContainer {
			continue
		}
		unit := module + "_Container_Types"
		aside[module+"_container_types.ads"] = fmt.Sprintf("%spackage %s is\n%s\nend %[2]s;\n",
			strings.Join(adaWith.FindAllString(text, -1), ""), unit, strings.Join(adaContainerTypes.FindAllString(text, -1), "\n"))
		aside[name] = fmt.Sprintf("with %s; use %[1]s;\n", unit) + adaContainerTypes.ReplaceAllString(text, "")
		aside[module+".ads"] = "with " + unit + ";\n" + adaContainerType.ReplaceAllString(files[module+".ads"], "_Container_Types.${1}")
	}
	maps.Copy(files, aside)
	return nil
}

var _ = seedAda(
	restyled("keeps the letter case of file names, and handles and IDs in a package of their own", typesAside,
		rewriting(func(name, text string) (string, string) { return strings.ToUpper(name[:1]) + name[1:], text })).within("P10-6-02 P10-6-03 P10-8.1 P10-10.1.2 P10-10.3 P10-11.1.2 P10-11.4"),
	restyled("has only the calls of Issue 5", dropping("Save_Non_Volatile_Context"),
		replacing(adaContainers, `procedure Get_Relative_Local_Time\s+\([^)]*Status[^)]*\);`, "")).within("P10-6.2 P10-8.1 P10-11.6.1 P10-11.9"),
	restyled("has only the calls of Issue 4", dropping("Save_Warm_Start_Context"),
		replacing(adaContainers, `procedure Get_Relative_Local_Time\s+\([^)]*HR_Time_Type\);`, "")).within("P10-6.2 P10-8.1 P10-11.6.1 P10-11.9"),
	restyled("names other parameters where the listings are lost", renaming("Previous_State", "Was"),
		inProfile(`\w+_Response_Send`, `Status( +:)`, "Outcome :")).within("P10-8.1 P10-10.2.2 P10-11.1.1.1"),
	restyled("ends Current_Size one below the capacity, as the listings do", replacing(adaSpecs, `'Base range 0 \.\. \d+`, "")).within("P10-9.3.7 P10-9.4.6 P10-13"),
	restyled("has no 64-bit integers", replacing(adaECOA, `(?m)^ +(type|for) (S|Uns)igned_64_Type.*\n`, "")).within("P10-9.2 P10-13"),
	restyled("hides the user context behind an array",
		replacing("*_user_context.ads", `User_Context_Type is record\s+null;\s+end record`, "User_Context_Type is array (1 .. 64) of Character")).within("P10-6.3 P10-8"),
)
