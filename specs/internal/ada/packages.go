package ada

import (
	"regexp"
	"slices"
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

// packages lists all the specifications that a toolset generates for the project.
func packages(t *witness.T) (list []witness.Unit) {
	add := func(name, owner, kind, present string) {
		// One that no requirement demands is judged if it is there.
		if (present != "" || t.Has(witness.AdaFile(name))) && !slices.ContainsFunc(list, func(u witness.Unit) bool { return u.Name == name }) {
			list = append(list, witness.Unit{Name: name, Owner: owner, Kind: kind, Present: present, Legal: "P10-6-01"})
		}
	}
	add("ECOA", "", "predefined", "P10-9.2-01")
	add("ECOA.FaultHandler", "", "assets", "")
	for _, library := range witness.UsedFirst(t.Project.Libraries) {
		for i, c := range library.Name {
			if c == '.' {
				add(library.Name[:i], library.Name[:i], "library", "P10-9.1-02")
			}
		}
		add(library.Name, library.Name, "library", "P10-9.1-01")
	}
	for _, m := range (&Ada{T: t}).AllModules() {
		add(m.Name+typesSuffix, m.Name, "types", "")
		add(m.InUserContext("").Package, m.Name, "context", "P10-6-04")
		add(m.Context().Package, m.Name, "container", "P10-6-03")
		add(m.Name, m.Name, "module", "P10-6-02")
	}
	for _, e := range witness.Gather(t.Project.Implementations, witness.ExternalsOf) {
		add(e.Interface, e.Interface, "external", "P10-12-01")
	}
	return list
}

var declaredName = regexp.MustCompile(`Declared, Standard\.([\w.]+)\.(\w+)\)`)

// predefinedBy gives the subclause of 9.4 that declares each type.
var predefinedBy = map[string]string{
	"Return_Status_Type": "1", "Seconds_Type": "2", "Nanoseconds_Type": "2", "HR_Time_Type": "2", "Global_Time_Type": "3",
	"Duration_Type": "4", "Timestamp_Type": "5", "Log_Type": "6", "Module_States_Type": "7", "Module_Error_Type": "8",
	"Error_Id_Type": "9", "Asset_Id_Type": "10", "Asset_Type": "11", "Error_Type": "12", "Recovery_Action_Type": "13", "Seek_Whence_Type": "14",
}

// declaring names what judges the declarations that a line takes as given.
func (t *Ada) declaring(line string) []string {
	match := declaredName.FindStringSubmatch(line)
	if match == nil {
		return []string{"P10-10", "P10-11"} // the line is a call
	}
	switch unit, entity := match[1], match[2]; {
	case unit == "ECOA" && predefinedBy[entity] != "":
		return []string{"P10-9.4." + predefinedBy[entity]}
	case unit == "ECOA":
		return []string{"P10-9.2-01"}
	case slices.ContainsFunc(t.Project.Libraries, func(l *model.Library) bool { return l.Name == unit }):
		return []string{"P10-9.1-01"}
	case strings.HasSuffix(unit, "_User_Context"):
		return []string{"P10-6.3-01"}
	case strings.HasSuffix(entity, "_Handle_Type"):
		return []string{"P10-11.1.2.1-01", "P10-11.1.2.3-01"}
	case strings.HasSuffix(entity, "_ID_Type"):
		return []string{"P10-11.4.3-01", "P10-11.4.4-01"}
	case strings.HasSuffix(unit, "_Container"):
		return []string{"P10-6.2-01"}
	}
	return []string{"P10-6.1-01"}
}
