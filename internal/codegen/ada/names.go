// Package ada generates the Ada 95 binding (Part 10), and the glue that joins it to the reference platform.
//
// The types keep the forms of Part 10, with two liberties: the selector of a variant record has a
// default, without which the record could be neither a field nor an item, and the Current_Size of a
// variable array is of the index's type but reaches maxNumber.
package ada

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

const (
	ecoa = "ECOA"
	// AssetPackage declares the type IDs, and a constant IDs_<label> for each asset.
	AssetPackage = "ECOA.FaultHandler"
)

var predefinedNames = map[string]string{
	"boolean8": "Boolean_8_Type", "char8": "Character_8_Type", "byte": "Byte_Type",
	"int8": "Signed_8_Type", "int16": "Signed_16_Type", "int32": "Signed_32_Type", "int64": "Signed_64_Type",
	"uint8": "Unsigned_8_Type", "uint16": "Unsigned_16_Type", "uint32": "Unsigned_32_Type", "uint64": "Unsigned_64_Type",
	"float32": "Float_32_Type", "double64": "Float_64_Type",
	"return_status": "Return_Status_Type", "hr_time": "HR_Time_Type", "global_time": "Global_Time_Type",
	"duration": "Duration_Type", "timestamp": "Timestamp_Type", "log": "Log_Type",
	"module_states_type": "Module_States_Type", "module_error_type": "Module_Error_Type",
	"error_id": "Error_Id_Type", "asset_id": "Asset_Id_Type", "asset_type": "Asset_Type", "error_type": "Error_Type",
	"recovery_action_type": "Recovery_Action_Type", "pinfo_filename": "Pinfo_Filename_Type",
	"seek_whence_type": "Seek_Whence_Type",
}

// TypeName gives a type's full name, such as "ECOA.Unsigned_32_Type" or "a.b.T". Its package is t.Library.
func TypeName(t *model.Type) string {
	if t.Library == ecoa {
		return ecoa + "." + predefinedNames[t.Name]
	}
	return t.Library + "." + t.Name
}

// IndexName gives the full name of an array's index type, which counts from 0 and is also that of Current_Size.
func IndexName(t *model.Type) string {
	if t.Library == ecoa {
		return strings.TrimSuffix(TypeName(t), "_Type") + "_Elements_Index_Type"
	}
	return TypeName(t) + "_Index"
}

// FieldTypeName is TypeName for a record's field. The times have types of their own (Part 10 9.4.2).
func FieldTypeName(record *model.Type, field model.Field) string {
	switch {
	case record.Library != ecoa:
		return TypeName(field.Type)
	case field.Name == "seconds":
		return "ECOA.Seconds_Type"
	default:
		return "ECOA.Nanoseconds_Type"
	}
}

// LabelName gives the full name of an enum's label.
func LabelName(t *model.Type, label string) string { return TypeName(t) + "_" + label }

// Literal gives a static expression for a value of a basic, simple or enum type.
// It needs no use clause.
func Literal(t *model.Type, v model.Value) string {
	text := bareLiteral(t, v)
	if strings.HasPrefix(text, "-") {
		return TypeName(t) + " (" + text + ")"
	}
	return text
}

// bareLiteral is Literal for a place where the type's own minus sign is visible.
func bareLiteral(t *model.Type, v model.Value) string {
	switch {
	case t.Basic == model.Char8 && v.Uint() >= ' ' && v.Uint() <= '~':
		return fmt.Sprintf("'%c'", v.Uint())
	case t.Basic == model.Char8:
		return fmt.Sprintf("%s'Val (%d)", TypeName(t), v.Uint())
	case t.Basic == model.Boolean8 && v.Bool():
		return t.Library + ".True"
	case t.Basic == model.Boolean8:
		return t.Library + ".False"
	case t.Basic.Real() && isLargest(t.Basic, v.Float()):
		// The shortest decimal for it is past the end of the range.
		return TypeName(t) + "'Base'Last"
	case t.Basic.Real() && isLargest(t.Basic, -v.Float()):
		return TypeName(t) + "'Base'First"
	case t.Basic.Real():
		return realLiteral(v.Float(), 8*t.Basic.Size())
	default:
		return integer(t.Basic, v)
	}
}

func integer(kind model.Kind, v model.Value) string {
	if kind.Signed() {
		return strconv.FormatInt(v.Int(), 10)
	}
	return strconv.FormatUint(v.Uint(), 10)
}

func isLargest(kind model.Kind, v float64) bool {
	return v >= math.MaxFloat64 || kind == model.Float32 && float32(v) >= math.MaxFloat32
}

func realLiteral(v float64, bits int) string {
	mantissa, exponent, scaled := strings.Cut(strconv.FormatFloat(v, 'G', -1, bits), "E")
	if !strings.Contains(mantissa, ".") {
		mantissa += ".0"
	}
	if scaled {
		return mantissa + "E" + exponent
	}
	return mantissa
}

// ContainerPackage names the unit's container interface. The module's own package is u.Module.Name.
func ContainerPackage(u source.Unit) string { return u.Module.Name + "_Container" }

// UserContextPackage names the package of User_Context_Type and Warm_Start_Context_Type.
func UserContextPackage(u source.Unit) string { return u.Module.Name + "_User_Context" }

// ExternalPackage names a component implementation's external interface.
func ExternalPackage(component *model.Implementation) string {
	return component.Name + "_External_Interface"
}

// HandleName gives the name, within the container's package, of a versioned data operation's handle type.
func HandleName(op *model.ModuleOperation) string { return op.Name + "_Handle_Type" }

// FileName gives GNAT's default name, without suffix, for the files of a library unit.
func FileName(unit string) string {
	name := strings.ToLower(strings.ReplaceAll(unit, ".", "-"))
	// GNAT keeps "a-", "g-", "i-" and "s-" for its own library.
	if len(name) > 1 && name[1] == '-' && strings.ContainsAny(name[:1], "agis") {
		return name[:1] + "~" + name[2:]
	}
	return name
}

// BodyPath is where the module's body goes.
func BodyPath(u source.Unit) string { return u.Folder() + "/src/" + FileName(u.Module.Name) + ".adb" }

// UserContextPath is where the module's user context goes.
func UserContextPath(u source.Unit) string {
	return u.Folder() + "/inc/" + FileName(UserContextPackage(u)) + ".ads"
}

// root gives the first identifier of a dotted name.
func root(name string) string {
	first, _, _ := strings.Cut(name, ".")
	return first
}

// parent gives a dotted name without its last identifier, or "".
func parent(name string) string { return name[:max(strings.LastIndexByte(name, '.'), 0)] }
