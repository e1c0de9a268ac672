package model

import (
	"maps"
	"math"
	"slices"
	"strings"
)

const ecoaLibrary = "ECOA"

// Predefined gives a basic type or a type of Part 4 9.4 by its name without prefix, or nil.
// Each call makes a new Type, so compare the results by name.
func Predefined(name string) *Type {
	if i := slices.Index(kindNames[:Simple], name); i > 0 {
		return basicType(Kind(i))
	}
	var t Type
	switch name {
	case "hr_time", "global_time", "duration", "timestamp":
		nanoseconds := basicType(Uint32)
		nanoseconds.Max = Uint(999_999_999)
		t.Kind = Record
		t.Fields = []Field{{Name: "seconds", Type: basicType(Uint32)}, {Name: "nanoseconds", Type: nanoseconds}}
	case "log", "pinfo_filename":
		t.Kind, t.Item, t.MaxNumber = Array, basicType(Char8), 256
	case "error_id", "asset_id":
		t.Kind = Simple
		t.refine(basicType(Uint32))
	default:
		labels, ok := predefinedEnums[name]
		if !ok {
			return nil
		}
		t.Kind = Enum
		t.refine(basicType(Uint32))
		for i, label := range strings.Fields(labels) {
			t.Labels = append(t.Labels, Label{Name: label, Value: Int(int64(i))})
		}
	}
	t.Library, t.Name = ecoaLibrary, name
	return new(t) // only now, since most names are a project's own
}

// predefinedNames lists the types of Part 4 9.4.
func predefinedNames() []string {
	return append(slices.Sorted(maps.Keys(predefinedEnums)),
		"hr_time", "global_time", "duration", "timestamp", "log", "pinfo_filename", "error_id", "asset_id")
}

func (t *Type) refine(base *Type) {
	t.Base, t.Basic, t.Min, t.Max = base, base.Basic, base.Min, base.Max
}

// predefinedEnums lists labels in the order of their values, from 0.
var predefinedEnums = map[string]string{
	"return_status": `OK INVALID_HANDLE DATA_NOT_INITIALIZED NO_DATA INVALID_IDENTIFIER NO_RESPONSE
		OPERATION_ALREADY_PENDING INVALID_SERVICE_ID CLOCK_UNSYNCHRONIZED INVALID_TRANSITION
		RESOURCE_NOT_AVAILABLE OPERATION_NOT_AVAILABLE PENDING_STATE_TRANSITION INVALID_PARAMETER`,
	"module_states_type": "IDLE READY RUNNING",
	"module_error_type":  "ERROR FATAL_ERROR",
	"asset_type":         "COMPONENT PROTECTION_DOMAIN NODE PLATFORM SERVICE DEPLOYMENT",
	"error_type": `RESOURCE_NOT_AVAILABLE UNAVAILABLE MEMORY_VIOLATION NUMERICAL_ERROR ILLEGAL_INSTRUCTION
		STACK_OVERFLOW DEADLINE_VIOLATION OVERFLOW UNDERFLOW ILLEGAL_INPUT_ARGS ILLEGAL_OUTPUT_ARGS ERROR
		FATAL_ERROR HARDWARE_FAULT POWER_FAIL COMMUNICATION_ERROR INVALID_CONFIG INITIALISATION_PROBLEM
		CLOCK_UNSYNCHRONIZED UNKNOWN_OPERATION OPERATION_OVERRATED OPERATION_UNDERRATED`,
	"recovery_action_type": "SHUTDOWN COLD_RESTART WARM_RESTART CHANGE_DEPLOYMENT",
	"seek_whence_type":     "SEEK_SET SEEK_CUR SEEK_END",
}

// basicType has the range of Part 4 Table 3, in which signed ranges are symmetric.
func basicType(k Kind) *Type {
	t := &Type{Library: ecoaLibrary, Name: k.String(), Kind: k, Basic: k}
	ones := uint64(math.MaxUint64) >> (64 - 8*k.Size())
	switch {
	case k == Boolean8:
		t.Max = Uint(1)
	case k == Char8:
		t.Max = Uint(127)
	case k == Float32:
		t.Min, t.Max = Float(-math.MaxFloat32), Float(math.MaxFloat32)
	case k == Double64:
		t.Min, t.Max = Float(-math.MaxFloat64), Float(math.MaxFloat64)
	case k.Signed():
		t.Min, t.Max = Int(-int64(ones>>1)), Uint(ones>>1)
	default:
		t.Max = Uint(ones)
	}
	return t
}

// predefinedConstant gives a constant of Part 4 Table 3.
func predefinedConstant(name string) (Value, bool) {
	if name == "TRUE" || name == "FALSE" {
		return Bool(name == "TRUE"), true
	}
	kind, end, _ := strings.Cut(name, "_")
	t := Predefined(strings.ToLower(kind))
	if t == nil || t.Kind >= Simple || kind != strings.ToUpper(kind) {
		return Value{}, false
	}
	if end == "MIN" {
		return t.Min, true
	}
	return t.Max, end == "MAX"
}
