package cfamily_test

import (
	"errors"
	"io/fs"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"testing/fstest"

	"ecoaconf/fixtures"
	"ecoaconf/internal/codegen/cfamily"
	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

const (
	fuel = "0-Types/fuel.types.xml"
	pump = "4-ComponentImplementations/Pump_impl/Pump_impl.impl.xml"
)

// edit puts text before the first anchor in a file of the base project. With no anchor it adds a library.
type edit struct{ file, anchor, text string }

func library(name, declarations string) edit {
	return edit{"0-Types/" + name + ".types.xml", "",
		`<library xmlns="http://www.ecoa.technology/types-1.0"><types>` + declarations + `</types></library>`}
}

func inFuel(text string) edit { return edit{fuel, "</types>", text} }

func inMotor(text string) edit { return edit{pump, `<eventSent name="low"/>`, text} }

func edited(t *testing.T, edits ...edit) *model.Project {
	t.Helper()
	base, files := must(fs.Sub(must(fixtures.RuleFiles()), "base")), fstest.MapFS{}
	err := fs.WalkDir(base, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name] = &fstest.MapFile{Data: must(fs.ReadFile(base, name))}
		}
		return err
	})
	for _, e := range edits {
		text := e.text
		if e.anchor != "" {
			text = strings.Replace(string(files[e.file].Data), e.anchor, e.text+e.anchor, 1)
		}
		files[e.file] = &fstest.MapFile{Data: []byte(text)}
	}
	project, loadErr := model.LoadFS(files, "")
	if err := errors.Join(err, loadErr); err != nil {
		t.Fatal(err)
	}
	return project
}

func TestUnusableNamesAreLocated(t *testing.T) {
	field := func(name string) edit {
		return inFuel(`<record name="R"><field name="` + name + `" type="byte"/></record>`)
	}
	const keyword, collision = "binding-keyword", "binding-collision"
	for name, c := range map[string]struct {
		edit   edit
		line   int
		c, cpp string // the rule broken, or "" where the name is sound
	}{
		"keyword of both":      {field("int"), 23, keyword, keyword},
		"keyword of C":         {field("restrict"), 23, keyword, ""},
		"keyword of C++":       {field("class"), 23, "", keyword},
		"macro":                {field("NULL"), 23, keyword, keyword},
		"field as a C macro":   {field("fuel__TANKS"), 23, collision, ""},
		"not an identifier":    {field("a-b"), 23, "binding-name", "binding-name"},
		"type":                 {inFuel(`<simple name="float" type="byte"/>`), 23, "", keyword},
		"array bound":          {inFuel(`<constant name="Label_MAXSIZE" type="byte" value="1"/>`), 23, collision, collision},
		"label and type":       {inFuel(`<simple name="Mode_IDLE" type="byte"/>`), 23, collision, ""},
		"label value":          {inFuel(`<enum name="E" type="byte"><value name="value"/></enum>`), 23, "", collision},
		"field as the union":   {edit{fuel, `<field name="serial"`, `<field name="u_kind" type="byte"/>`}, 19, collision, collision},
		"parameter":            {inMotor(`<eventSent name="e"><input name="for" type="byte"/></eventSent>`), 23, keyword, keyword},
		"library":              {library("new", ""), 1, "", keyword},
		"library as asset IDs": {library("ECOA__FaultHandler", ""), 1, collision, collision},
	} {
		t.Run(name, func(t *testing.T) {
			project := edited(t, c.edit)
			for d, rule := range map[cfamily.Dialect]string{cfamily.C: c.c, cfamily.CPP: c.cpp} {
				_, err := cfamily.Generate(project, d)
				found, _ := errors.AsType[model.Diagnostics](err)
				if rule == "" && err == nil {
					continue
				}
				if len(found) != 1 || found[0].Rule != rule || filepath.ToSlash(found[0].Pos.File) != c.edit.file || found[0].Pos.Line != c.line {
					t.Errorf("%s: want %q on line %d, got %v", d, rule, c.line, err)
				}
			}
		})
	}
}

func TestAwkwardButSoundNamesCompile(t *testing.T) {
	project := edited(t,
		inFuel(`<record name="fuel"><field name="State" type="State"/><field name="ECOA" type="uint64"/></record>
			<record name="After"><field name="log" type="ECOA:log"/><field name="inner" type="fuel"/></record>
			<constant name="LEAST" type="int64" value="-9223372036854775807"/>
			<constant name="MOST" type="uint64" value="18446744073709551615"/>
			<constant name="USUAL" type="Mode" value="FEED"/>
			<simple name="Ratio" type="float32" minRange="-1" maxRange="1e30"/>
			<enum name="Wide" type="int64"><value name="LOW" valnum="-5000000000"/><value name="HIGH" valnum="5000000000"/></enum>
			<enum name="Same" type="byte"><value name="Same"/></enum>
			<array name="Early" itemType="Late" maxNumber="100000"/><fixedArray name="Late" itemType="Levels" maxNumber="2"/>
			<simple name="Said" type="byte" comment="*/ #error out /* *&#10;/ ??/&#10;*\&#10;/ &#x202E; %s \"/>`),
		library("a__units", `<simple name="T" type="units:Litres"/>`),
		library("log", `<simple name="T" type="byte"/>`),
		library("time", `<simple name="T" type="byte"/>`),
		library("ECOA", `<simple name="Extra" type="byte"/>`),
		inMotor(`<requestReceived name="delete"><input name="ID" type="fuel:Early"/><input name="context" type="fuel:Late"/>
			<output name="head" type="fuel:After"/></requestReceived>
			<requestSent name="ask" isSynchronous="false" timeout="1"><output name="status" type="fuel:Wide"/></requestSent>
			<requestSent name="wait" isSynchronous="true" timeout="1"><output name="hook" type="fuel:Late"/></requestSent>
			<dataRead name="seen" type="fuel:Late" notifying="true"/>`))
	inBoth(t, func(t *testing.T, d cfamily.Dialect) {
		t.Helper()
		compiles(t, project, d)
		if !reflect.DeepEqual(generate(t, project, d), generate(t, project, d)) {
			t.Error("two runs differ")
		}
	})
}

func TestPredefinedHeaderFollowsSystemHeaders(t *testing.T) {
	user := source.File{Path: "user.cpp", Content: []byte("#include <stdint.h>\n#include <math.h>\n#include \"ECOA.hpp\"\nint most = INT8_MAX;\n")}
	run(t, compiler(t, cfamily.CPP, append(generate(t, edited(t), cfamily.CPP), user)), "-fsyntax-only", user.Path)
}

// The runtime here prints what it is given. The bytes expected are those of Part 6 Table 7.
func TestGlueSerializesAndClampsACount(t *testing.T) {
	project := edited(t,
		inMotor(`<eventReceived name="told"><input name="order" type="fuel:Order"/><input name="label" type="fuel:Label"/></eventReceived>`),
		edit{pump, "<dataLink>", `<eventLink><senders><external operationName="tell" language="C"/></senders>
			<receivers><moduleInstance instanceName="motor" operationName="told"/></receivers></eventLink>`})
	inBoth(t, func(t *testing.T, d cfamily.Dialect) {
		t.Helper()
		call := "Pump_impl__tell(&order, &label)"
		if d == cfamily.CPP {
			call = "Pump_impl_External_Interface::tell(order, label)"
		}
		main := source.File{Path: d.Body("main"), Content: []byte(`#include "` + d.Header("Pump_impl_External_Interface") + `"
#include <stdio.h>
#include "ecoart.h"
#define IGNORED __attribute__((unused))
ecoart_channel *ecoart_external_lock(void) { return 0; }
void ecoart_external_unlock(void) {}
void ecoart_call(ecoart_channel *c IGNORED, ecoart_head *head) { printf("call %u", head->kind); }
void ecoart_put8(ecoart_channel *c IGNORED, uint8_t v) { printf("%02x ", v); }
void ecoart_put16(ecoart_channel *c IGNORED, uint16_t v) { printf("%04x ", v); }
void ecoart_put32(ecoart_channel *c IGNORED, uint32_t v) { printf("%08x ", v); }
void ecoart_put_float(ecoart_channel *c IGNORED, float v) { printf("%f ", v); }
void ecoart_put_double(ecoart_channel *c IGNORED, double v) { printf("%f ", v); }
void ecoart_put_bytes(ecoart_channel *c IGNORED, const void *p, size_t n) { printf("%u:%.*s ", (unsigned)n, (int)n, (const char *)p); }
int main(void) {
  static ` + d.Qualified("fuel", "Order") + ` order;
  const ` + d.Qualified("fuel", "Label") + ` label = {1000, "abc"};
  order.kind = 1;
  order.serial = 258;
  order.u_kind.rate = 99;
  ` + call + `;
  return 0;
}
`)}
		glue := cfamily.ExternalGlue(project, d, source.Units(project))
		build := compiler(t, d, append(append(generate(t, project, d), glue...), main))
		run(t, build, "-o", "main", main.Path, glue[0].Path)
		const want = "00000009 9:Pump_impl 00000004 4:tell 01 00000102 63 00000010 16:abc call 54"
		if got := run(t, exec.CommandContext(t.Context(), filepath.Join(build.Dir, "main"))); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}
