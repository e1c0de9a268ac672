package part10

import (
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/witness"
)

var _ = bench.Clause("P10-9.1",
	requirement("P10-9.1-01 P4-9.1-02", "declares a library's types in one package", func(r reading) []claim {
		for _, library := range r.Libraries {
			r.t.File(witness.AdaFile(library.Name))
		}
		return each(r.libraries(), func(library *model.Library) []claim {
			return append(each(library.Types, one(func(t *model.Type) claim { return has(typeName(t)) })), provides(library.Name))
		})
	}),
	requirement("P10-9.1-02", "makes a nested library a child package", func(r reading) []claim {
		nested := where(r.libraries(), func(library *model.Library) bool { return strings.Contains(library.Name, ".") })
		return each(nested, func(library *model.Library) []claim {
			return []claim{provides(library.Name[:strings.LastIndex(library.Name, ".")]), provides(library.Name)}
		})
	}),
)

// predefinedNames holds the names in Ada of the types of clause 9.4.
var predefinedNames = map[string]string{
	"return_status": "Return_Status_Type", "hr_time": "HR_Time_Type", "global_time": "Global_Time_Type",
	"duration": "Duration_Type", "timestamp": "Timestamp_Type", "log": "Log_Type",
	"module_states_type": "Module_States_Type", "module_error_type": "Module_Error_Type",
	"error_id": "Error_Id_Type", "asset_id": "Asset_Id_Type", "asset_type": "Asset_Type", "error_type": "Error_Type",
	"recovery_action_type": "Recovery_Action_Type", "seek_whence_type": "Seek_Whence_Type",
	// Part 10 predates this type, so the name only follows the pattern of the others.
	"pinfo_filename": "Pinfo_Filename_Type",
}

func typeName(t *model.Type) name {
	switch {
	case t.Kind.Size() > 0:
		return basicName(t.Kind)
	case t.Library == "ECOA":
		return ecoa(predefinedNames[t.Name])
	}
	return name{t.Library, t.Name}
}
