package cfamily

import (
	"strings"

	"ecoaconf/reference/model"
)

const (
	hookSize   = "ECOA_VERSIONED_DATA_HANDLE_PRIVATE_SIZE"
	support64  = "ECOA_64BIT_SUPPORT"
	gnuOrClang = "#if defined(__GNUC__)"
)

var basicTypes = []struct{ name, native string }{
	{"boolean8", "unsigned char"}, {"char8", "char"}, {"byte", "unsigned char"},
	{"int8", "char"}, {"int16", "short int"}, {"int32", "int"},
	{"uint8", "unsigned char"}, {"uint16", "unsigned short int"}, {"uint32", "unsigned int"},
	{"float32", "float"}, {"double64", "double"},
	{"int64", "long long int"}, {"uint64", "unsigned long long int"},
}

// predefinedTypes is in the order of Part 9 9.4.
var predefinedTypes = strings.Fields(`return_status hr_time global_time duration timestamp log module_states_type
	module_error_type error_id asset_id asset_type error_type recovery_action_type pinfo_filename seek_whence_type`)

// systemMacros are names of Part 9 that common system headers define as macros.
var systemMacros = strings.Fields(`TRUE FALSE ERROR OVERFLOW UNDERFLOW NO_DATA INT8_MIN INT8_MAX INT16_MIN INT16_MAX
	INT32_MIN INT32_MAX INT64_MIN INT64_MAX UINT8_MAX UINT16_MAX UINT32_MAX UINT64_MAX`)

// declarePredefined writes the types of Part 9 9.2 and 9.4.
func (w *text) declarePredefined() {
	w.flush("#define %s 32\n", hookSize)
	if w.cpp {
		w.comment("System headers may have made macros of these names. They are put back at the end.")
		w.flush(gnuOrClang)
		for _, name := range systemMacros {
			w.flush("#pragma push_macro(%q)\n#undef %[1]s", name)
		}
		w.flush("#endif\n")
	}
	for _, basic := range basicTypes {
		w.declareBasic(model.Predefined(basic.name), basic.native)
	}
	for _, name := range predefinedTypes {
		w.declareType(model.Predefined(name))
	}
	if w.cpp {
		w.flush(gnuOrClang)
		for _, name := range systemMacros {
			w.flush("#pragma pop_macro(%q)", name)
		}
		w.flush("#endif")
	}
}

func (w *text) declareBasic(t *model.Type, native string) {
	name, wide := w.local(ecoa, t.Name), t.Kind == model.Int64 || t.Kind == model.Uint64
	if wide {
		w.flush("#if defined(%s)", support64)
	}
	switch {
	case t.Kind == model.Int8:
		w.flush("#if defined(__CHAR_UNSIGNED__)\ntypedef signed char %s;\n#else\ntypedef char %[1]s;\n#endif", name)
	case wide && w.cpp:
		w.flush("%s\n#pragma GCC diagnostic push\n#pragma GCC diagnostic ignored \"-Wlong-long\"\n__extension__\n#endif", gnuOrClang)
		w.flush("typedef %s %s;\n%s\n#pragma GCC diagnostic pop\n#endif", native, name, gnuOrClang)
	default:
		w.line("typedef %s %s;", native, name)
	}
	low, high := limitNames(t)
	w.constant(ecoa, low, t, t.Min)
	w.constant(ecoa, high, t, t.Max)
	if wide {
		w.flush("#endif")
	}
	w.gap()
}

func limitNames(t *model.Type) (low, high string) {
	if t.Kind == model.Boolean8 {
		return "FALSE", "TRUE"
	}
	return strings.ToUpper(t.Name) + "_MIN", strings.ToUpper(t.Name) + "_MAX"
}
