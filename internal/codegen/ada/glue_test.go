package ada_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"ecoaconf/internal/codegen/ada"
	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

func TestGlueRuns(t *testing.T) {
	project := baseWith(t, awkward)
	inputs := []model.Field{{Name: "cold", Type: typeOf(project, "nav:Cold")}, {Name: "rest", Type: typeOf(project, "nav:All_Of")}}
	unit := addUnit(project, "Echo",
		&model.ModuleOperation{Name: "ping", Role: model.EventReceived, Inputs: inputs},
		&model.ModuleOperation{Name: "pong", Role: model.EventSent, Inputs: inputs},
		&model.ModuleOperation{Name: "data", Role: model.DataWritten, Inputs: []model.Field{{Type: typeOf(project, "nav:Raw")}}})
	dir := flatten(t, slices.Concat(generate(t, project), ada.Glue(project, []source.Unit{unit}), []source.File{
		{Path: "echo.adb", Content: must(os.ReadFile("testdata/echo.adb"))},
		{Path: "platform.c", Content: must(os.ReadFile("testdata/platform.c"))},
		{Path: "ecoart.h", Content: must(os.ReadFile("../../host/native/runtime/ecoart.h"))},
		{Path: "echo_user_context.ads", Content: []byte(`package Echo_User_Context is
			type User_Context_Type is null record;
			type Warm_Start_Context_Type is record Text : String (1 .. 2); end record;
			end Echo_User_Context;`)},
	}))
	run(t, dir, "gcc -c platform.c")
	run(t, dir, "gnatmake -q -c "+ada.CompileFlags+" "+ada.GlueMain)
	run(t, dir, "gnatbind -n "+ada.GlueMain+".ali")
	run(t, dir, "gnatlink "+ada.GlueMain+".ali platform.o -pthread -o echo")

	hex := func(parts ...string) string { return strings.Join(parts, "") }
	full := hex("fffe", "00000001", "ff", "01", "0000c03f", "fe", "00000100", strings.Repeat("61", 256), "27", "00000001", "62", "00000005", "3b9ac9ff")
	outOfRange := hex("8000", "00000001", "80", "80", "ff", "00000000", "ffffffff", "ffffffff")
	for name, c := range map[string]struct{ frames, want string }{
		"full arrays and nested variants": {"2,0,0," + full, "32,1,0," + full},
		"values out of range":             {"2,0,0," + outOfRange, "32,1,0," + outOfRange},
		"cold start":                      {"1,0,0,", "52,0,0,0000"},
		"warm start":                      {"1,0,2,6869", "52,0,0,6869"},
		"a handle is good once":           {"1,3,0,fe0000000161", "38,2,0,\n40,2,7,fe000000017a\n40,2,7,"},
		"Constraint_Error":                {"1,1,0,", "crash 3"},
		"another exception":               {"1,2,0,", "crash 12"},
	} {
		t.Run(name, func(t *testing.T) {
			if got := strings.TrimSpace(run(t, dir, "./echo "+c.frames)); got != c.want {
				t.Errorf("got\n%s\nwant\n%s", got, c.want)
			}
		})
	}
}
