package ada

import (
	"slices"

	"ecoaconf/reference/model"
)

// Basic is a row of Table 3, with the width and greatest value that Part 4 gives.
type Basic struct {
	Kind   model.Kind
	Entity string
	Bits   int
	Last   string
}

// Basics is Table 3.
var Basics = []Basic{
	{model.Boolean8, "Boolean_8_Type", 8, "1"},
	{model.Int8, "Signed_8_Type", 8, "127"},
	{model.Char8, "Character_8_Type", 8, "127"},
	{model.Byte, "Byte_Type", 8, "255"},
	{model.Int16, "Signed_16_Type", 16, "32767"},
	{model.Int32, "Signed_32_Type", 32, "2147483647"},
	{model.Int64, "Signed_64_Type", 64, "9223372036854775807"},
	{model.Uint8, "Unsigned_8_Type", 8, "255"},
	{model.Uint16, "Unsigned_16_Type", 16, "65535"},
	{model.Uint32, "Unsigned_32_Type", 32, "4294967295"},
	{model.Uint64, "Unsigned_64_Type", 64, "18446744073709551615"},
	{model.Float32, "Float_32_Type", 32, "3.402823466e+38"},
	{model.Double64, "Float_64_Type", 64, "1.7976931348623157e+308"},
}

func BasicName(kind model.Kind) Name {
	return ECOA(Basics[slices.IndexFunc(Basics, func(b Basic) bool { return b.Kind == kind })].Entity)
}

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

func TypeName(t *model.Type) Name {
	switch {
	case t.Kind.Size() > 0:
		return BasicName(t.Kind)
	case t.Library == "ECOA":
		return ECOA(predefinedNames[t.Name])
	}
	return Name{t.Library, t.Name}
}
