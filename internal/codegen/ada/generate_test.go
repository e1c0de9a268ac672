package ada_test

import (
	"errors"
	"path"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"ecoaconf/fixtures"
	"ecoaconf/internal/codegen/ada"
	"ecoaconf/internal/codegen/source"
	"ecoaconf/internal/dev/sharedtest"
	"ecoaconf/probes"
	"ecoaconf/reference/model"
)

func TestProjectsCompile(t *testing.T) {
	t.Run("survey", func(t *testing.T) { compile(t, must(fixtures.Survey())) })
	t.Run("peer", func(t *testing.T) {
		compile(t, must(model.Load(sharedtest.Path(t, "peer", "project"), model.Options{})))
	})
	t.Run("probes", func(t *testing.T) {
		if testing.Short() {
			t.Skip("compiles several probe features")
		}
		var without []string
		for _, feature := range probes.Features() {
			if !slices.Contains([]string{"driver", "pinfo", "properties", "recovery"}, feature.Name) {
				without = append(without, feature.Name)
			}
		}
		compile(t, must(probes.Load(probes.Options{Language: "Ada", Without: without})))
	})
}

// awkward holds valid XML whose plainest translation is not valid Ada.
var awkward = map[string]string{
	"a.b.c": `
		<simple name="Mild" type="nav:Cold" minRange="-5"/>
		<record name="Hiding"><field name="mild" type="Mild"/><field name="a" type="nav:Cold"/><field name="ecoa" type="byte"/></record>
		<constant name="nav" type="nav:Cold" value="-1"/>`,
	"nav": `
		<simple name="Cold" type="int16" minRange="-300" maxRange="-1"/>
		<simple name="Wide" type="float32" minRange="-1.5"/>
		<simple name="Wider" type="double64" maxRange="1e-9"/>
		<simple name="Flag" type="boolean8"/>
		<simple name="Letter" type="char8" minRange="39"/>
		<constant name="LEAST" type="int64" value="-9223372036854775807"/>
		<constant name="MOST" type="uint64" value="18446744073709551615"/>
		<constant name="WHOLE" type="Wide" value="3"/>
		<constant name="BELL" type="char8" value="7"/>
		<enum name="Sign" type="int8"><value name="MINUS" valnum="-1"/><value name="null"/></enum>
		<variantRecord name="Maybe" selectName="flag" selectType="Flag">
			<union name="yes" type="Wide" when="1"/><union name="no" type="Wider" when="0"/></variantRecord>
		<variantRecord name="Signed" selectName="sign" selectType="Sign"><union name="maybe" type="Maybe" when="MINUS"/></variantRecord>
		<variantRecord name="Raw" selectName="tag" selectType="int8"><union name="text" type="ECOA:log" when="-2"/></variantRecord>
		<array name="One" itemType="Signed" maxNumber="1"/>
		<record name="All_Of"><field name="one" type="One"/><field name="raw" type="Raw"/><field name="letter" type="Letter"/>
			<field name="file" type="ECOA:pinfo_filename"/><field name="time" type="ECOA:duration"/></record>`,
}

func TestAwkwardNamesAndValuesCompile(t *testing.T) {
	project := baseWith(t, awkward)
	hiding := []model.Field{
		{Name: "nav", Type: typeOf(project, "nav:All_Of")}, {Name: "a", Type: typeOf(project, "a.b.c:Hiding")},
		{Name: "ecoa", Type: model.Predefined("uint8")}, {Name: "system", Type: typeOf(project, "nav:Flag")},
	}
	addUnit(project, "Hider",
		&model.ModuleOperation{Name: "start", Role: model.EventReceived, Inputs: hiding, Pos: model.Pos{Line: 2}},
		&model.ModuleOperation{Name: "ask", Role: model.RequestSent, IsSynchronous: true, Inputs: hiding[:1], Outputs: hiding[1:]},
		&model.ModuleOperation{Name: "answer", Role: model.RequestReceived, Inputs: hiding, Outputs: hiding},
		&model.ModuleOperation{Name: "raw", Role: model.DataWritten, Inputs: []model.Field{{Type: typeOf(project, "nav:Raw")}}})
	compile(t, project)
}

func wantOneError(t *testing.T, project *model.Project, rule, file string, line int) {
	t.Helper()
	files, err := ada.Generate(project)
	var problems model.Diagnostics
	if !errors.As(err, &problems) || len(problems) != 1 || files != nil {
		t.Fatalf("want one diagnostic and no files, got %d files and: %v", len(files), err)
	}
	if d := problems[0]; d.Rule != rule || path.Base(d.Pos.File) != file || d.Pos.Line != line {
		t.Errorf("want %s at %s:%d, got %s at %s", rule, file, line, d.Rule, d)
	}
}

func TestLibrariesThatAdaRefuses(t *testing.T) {
	simple := func(name string) string { return `<simple name="` + name + `" type="byte"/>` + "\n" }
	record := func(first, second string) string {
		return `<record name="R"><field name="` + first + `" type="byte"/>` + "\n" + `<field name="` + second + `" type="byte"/></record>`
	}
	for name, c := range map[string]struct {
		library, declarations, rule string
		line                        int
	}{
		"reserved type":       {"x", simple("Delay"), "ada-reserved", 2},
		"reserved field":      {"x", record("ok", "RANGE"), "ada-reserved", 3},
		"reserved library":    {"x.task", simple("T"), "ada-reserved", 1},
		"Standard":            {"x", record("ok", "standard"), "ada-reserved", 3},
		"trailing underscore": {"x", simple("T_"), "ada-identifier", 2},
		"types":               {"x", simple("Speed") + simple("SPEED"), "ada-collision", 3},
		"fields":              {"x", record("a", "A"), "ada-collision", 3},
		"index type":          {"x", `<fixedArray name="T" itemType="byte" maxNumber="2"/>` + "\n" + simple("t_index"), "ada-collision", 3},
		"label":               {"x", simple("E_On") + `<enum name="E" type="uint8"><value name="ON"/></enum>`, "ada-collision", 3},
		"predefined unit":     {"system", simple("T"), "ada-collision", 1},
		"child and type":      {"fuel.mode", simple("T"), "ada-collision", 1},
	} {
		t.Run(name, func(t *testing.T) {
			wantOneError(t, baseWith(t, map[string]string{c.library: c.declarations}), c.rule, c.library+".types.xml", c.line)
		})
	}
	t.Run("parent needs child", func(t *testing.T) {
		project := baseWith(t, map[string]string{"x": `<simple name="U" type="x.y:T"/>`, "x.y": simple("T")})
		wantOneError(t, project, "ada-cycle", "x.types.xml", 1)
	})
}

func TestModulesThatAdaRefuses(t *testing.T) {
	at := func(line int) model.Pos { return model.Pos{File: "added.impl.xml", Line: line} }
	op := func(line int, name string, role model.Role, inputs ...string) *model.ModuleOperation {
		o := &model.ModuleOperation{Pos: at(line), Name: name, Role: role}
		for _, input := range inputs {
			o.Inputs = append(o.Inputs, model.Field{Pos: at(line + 1), Name: input, Type: model.Predefined("byte")})
		}
		return o
	}
	type ops = []*model.ModuleOperation
	for name, c := range map[string]struct {
		module     string
		operations ops
		rule       string
		line       int
	}{
		"module and library": {"Fuel", nil, "ada-collision", 1},
		"double underscore":  {"M", ops{op(2, "a__b", model.EventSent)}, "ada-identifier", 2},
		"reserved parameter": {"M", ops{op(2, "e", model.EventSent, "type")}, "ada-reserved", 3},
		"status parameter":   {"M", ops{op(2, "r", model.RequestSent, "status")}, "ada-collision", 3},
		"lifecycle":          {"M", ops{op(2, "stop", model.EventReceived)}, "ada-collision", 2},
		"operations":         {"M", ops{op(2, "e", model.EventSent), op(4, "E", model.EventSent, "x")}, "ada-collision", 4},
	} {
		t.Run(name, func(t *testing.T) {
			project := baseWith(t, nil)
			addUnit(project, c.module, c.operations...)
			wantOneError(t, project, c.rule, "added.impl.xml", c.line)
		})
	}
}

func TestCommentsStayComments(t *testing.T) {
	comment := "one&#10;INJECTED&#13;INJECTED&#x85;INJECTED&#x2028;INJECTED&#x202E;é" + strings.Repeat("w", 40000)
	files := generate(t, baseWith(t, map[string]string{"x": `<simple name="T" type="byte" comment="` + comment + `"/>`}))
	i := slices.IndexFunc(files, func(f source.File) bool { return path.Base(f.Path) == "x.ads" })
	text := string(files[i].Content)
	if bad := regexp.MustCompile(`[^\n -~]|.{100}`).FindString(text); bad != "" {
		t.Errorf("the file has %q", bad)
	}
	if code := regexp.MustCompile(`--.*`).ReplaceAllString(text, ""); strings.Contains(code, "INJECTED") || !strings.Contains(text, "INJECTED") {
		t.Errorf("the comment is lost, or has become code:\n%s", code)
	}
}

func TestOutputIsDeterministicAndOnlySkeletonsAreEditable(t *testing.T) {
	project := baseWith(t, awkward)
	files := generate(t, project)
	if !reflect.DeepEqual(files, generate(t, baseWith(t, awkward))) {
		t.Error("two runs differ")
	}
	for _, f := range files {
		if f.Editable == strings.Contains(f.Path, "/inc-gen/") {
			t.Errorf("%s: Editable is %v", f.Path, f.Editable)
		}
	}
}

func TestNarrowingLeavesOutWhatOtherLanguagesUse(t *testing.T) {
	project := baseWith(t, map[string]string{"x": `<simple name="Delay" type="byte"/>`})
	units := source.Units(project)
	foreign := addUnit(project, "Task")
	compile(t, source.Narrow(project, units))
	wantOneError(t, source.Narrow(project, append(units, foreign)), "ada-reserved", "added.impl.xml", 1)
}
