//go:build cgo

package xsd

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"ecoaconf/internal/dev/sharedtest"
)

// defects are edits of the samples. Each gives one problem, at the text that follows "^".
var defects = []struct{ kind, old, new, message string }{
	{"types.xml", `name="N"`, `^name="9"`, `name="9" of <constant> must be a letter followed by letters, digits and underscores`},
	{"types.xml", `name="N"`, `^name="a&#10;&#x9b;"`, `name="a\n\u009b" of <constant> must be a letter followed by letters, digits and underscores`},
	{"types.xml", `<array name="V"`, `^<array name="S"`, `<array> repeats 'S', which must be unique`},
	{"types.xml", `itemType="S" maxNumber="2"`, `^itemtype="S" maxNumber="2"`, `itemtype="S" of <fixedArray> is not an attribute that it can have; did you mean "itemType"?`},
	{"types.xml", `<field name="b" type="S"/>`, `^<feild/>`, `<feild> is not allowed here; expected field; did you mean "field"?`},
	{"types.xml", `<field name="b" type="S"/>`, "^<field\n\nname='b'\n/>", `<field> lacks the attribute type`},
	{"types.xml", `<types>`, "<types>^<record name='X'>\n\n</record>", `<record> lacks the element field`},
	{"types.xml", `<types>`, "^<types><simple name='X' type='X'/>\ntext", `<types> may hold only elements, not text`},
	{"types.xml", `<use `, `^<use xmlns="" `, `<use> must be in the namespace http://www.ecoa.technology/types-1.0`},
	{"impl.xml", `<moduleInstance instanceName="m" operationName="es"/>`, "^<moduleInstance\ninstanceName='q' operationName='es'/>", `<moduleInstance> refers to 'q', which is not defined`},
	{"impl.xml", `<triggerInstance name="t"`, `^<triggerInstnce name="t"`, `<triggerInstnce> is not allowed here`},
	{"impl.xml", `<triggerInstance name="t"`, `<triggerInstance ^name="t-"`, `name="t-" of <triggerInstance> must be a letter`},
	{"impl.xml", `<triggerInstance `, `^<moduleInstance name="m" implementationName="I" relativePriority="1"/><triggerInstance `, `<moduleInstance> repeats 'm'`},
	{"impl.xml", `writeAccess="true"`, `^writeAccess="yes"`, `writeAccess="yes" of <privatePinfo> must be true, false, 1 or 0`},
	{"logical-system.xml", `type="BIG"`, `^type="big"`, `type="big" of <endianess> must be one of 'BIG', 'LITTLE'`},
	{"udp.xml", `platformId="1"`, `^platformId=" 16 "`, `platformId=" 16 " of <platform> must be at most 15`},
	{"composite", `ecoa:rank="1"`, `^ecoa:rank="0"`, `rank="0" of <wire> must be a whole number from 1 up`},
	{"ids.xml", `<ID_map xmlns="http://www.ecoa.technology/uid-1.0"`, `^<ID_map`, `<ID_map> in the namespace "" is not the root of any file`},
}

func TestEachDefectHasOneProblemInItsPlace(t *testing.T) {
	for _, set := range []string{"embedded", "published"} {
		t.Run(set, func(t *testing.T) {
			dir := ""
			if set == "published" {
				dir = sharedtest.Path(t, "schemas")
			}
			v := open(t, dir)
			for _, f := range defects {
				// libxml2's own trees count lines in 16 bits.
				for _, blank := range []int{0, 70_000} {
					text := strings.Replace(full(t, f.kind), f.old, f.new, 1)
					text = strings.Replace(text, "\n", strings.Repeat("\n", blank+1), 1)
					before, after, _ := strings.Cut(text, "^")
					line, column := strings.Count(before, "\n")+1, len(before)-strings.LastIndex(before, "\n")
					got := validate(t, v, before+after)
					if len(got) != 1 || got[0].Line != line || got[0].Column != column || !strings.HasPrefix(got[0].Message, f.message) {
						t.Errorf("got %v, want %d:%d %s", got, line, column, f.message)
					}
				}
			}
		})
	}
}

func idMap(count int, last string) string {
	var b strings.Builder
	b.WriteString(`<ID_map xmlns="http://www.ecoa.technology/uid-1.0">` + "\n")
	for i := range count {
		fmt.Fprintf(&b, "<ID key=\"component%d/service\" value=\"%d\"/>\n", i, i)
	}
	return b.String() + last + "</ID_map>\n"
}

func TestReferenceAfterManyElements(t *testing.T) {
	text := strings.Replace(full(t, "impl.xml"), "<use ", strings.Repeat("<use library='a'/>\n", 70_000)+"<use ", 1)
	before, after, _ := strings.Cut(text, `<trigger instanceName="t"`)
	got := validate(t, open(t, ""), before+`<trigger instanceName="u"`+after)
	if line := strings.Count(before, "\n") + 1; len(got) != 1 || got[0].Line != line {
		t.Errorf("got %v, want one problem on line %d", got, line)
	}
}

func TestModuleLogs(t *testing.T) {
	v := open(t, "")
	for name, want := range map[string]int{"m2": 0, "nobody": 1} {
		text := strings.NewReplacer(
			"</protectionDomain>", `<deployedModuleInstance componentName="c" moduleInstanceName="m2" modulePriority="1"/></protectionDomain>`,
			"</componentLog>", `<moduleLog instanceName="`+name+`" enabledLevels=""/></componentLog>`).Replace(full(t, "deployment.xml"))
		if got := validate(t, v, text); len(got) != want {
			t.Errorf("a second moduleLog for %s: got %v, want %d problems", name, got, want)
		}
	}
}

func TestEncodingsGiveTheSameProblem(t *testing.T) {
	v := open(t, "")
	body := "\r\n<!-- é -->" + idMap(1, "<ID key='é&amp;' value='é'/>")
	want := []Problem{{4, 18, `value="é" of <ID> must be a whole number in range`}}
	for name, e := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "utf-8": unicode.UTF8BOM, "ISO-8859-1": charmap.ISO8859_1, "windows-1252": charmap.Windows1252,
		"UTF-16": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "utf-16": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	} {
		text, err := e.NewEncoder().String(`<?xml version="1.0" encoding="` + name + `"?>` + body)
		must(t, err)
		if got := validate(t, v, text); !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
	}
}

func TestLongProlog(t *testing.T) {
	v := open(t, "")
	for size := 1980; size < 2060; size++ {
		if got := validate(t, v, "<!--"+strings.Repeat(" ", size)+"é-->"+idMap(1, "")); got != nil {
			t.Errorf("after a comment of %d bytes: %v", size, got)
		}
	}
}

func malformed() []string {
	whole := idMap(2, "")
	return []string{"", "\x00", "text", whole[:len(whole)-4], whole + "<a/>", idMap(1, "<ID key='&x;' value='5'/>"), idMap(1, "<p:ID/>"),
		idMap(1, "&x;"), idMap(1, "<!-- a -- b -->"), idMap(1, "<ID key='a' key='b' value='5'/>"), idMap(1, strings.Repeat("<a>", 5000))}
}

func TestMalformedDocumentsHaveOneProblem(t *testing.T) {
	v := open(t, "")
	for _, text := range malformed() {
		if got := validate(t, v, text); len(got) != 1 {
			t.Errorf("%.200q: got %v", text, got)
		}
	}
}

// Each document would be valid if the file that it names were read.
func TestNothingOutsideTheDocumentIsRead(t *testing.T) {
	v, dir := open(t, ""), filepath.ToSlash(t.TempDir())
	must(t, os.WriteFile(dir+"/id.xml", []byte(`<ID xmlns="http://www.ecoa.technology/uid-1.0" key="k" value="7"/>`), 0o600))
	must(t, os.WriteFile(dir+"/ids.dtd", []byte(`<!ATTLIST ID value CDATA "7">`), 0o600))
	for _, text := range []string{
		`<!DOCTYPE ID_map [<!ENTITY id SYSTEM "` + dir + `/id.xml">]>` + idMap(1, "&id;"),
		`<!DOCTYPE ID_map SYSTEM "` + dir + `/ids.dtd">` + idMap(1, `<ID key="k"/>`),
		idMap(1, `<include xmlns="http://www.w3.org/2001/XInclude" href="`+dir+`/id.xml"/>`),
	} {
		if got := validate(t, v, text); len(got) != 1 {
			t.Errorf("%s: got %v", text, got)
		}
	}
}

// labFolder holds a schema for ID maps that includes another.
func labFolder(t testing.TB, location string) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "schémas 100% #1")
	must(t, os.CopyFS(dir, embedded))
	text, err := embedded.ReadFile("schemas/ids.xsd")
	must(t, err)
	must(t, os.WriteFile(filepath.Join(dir, "ecoa-uid-1.0.xsd"), []byte(strings.Replace(string(text), "common.xsd", location, 1)), 0o600))
	return dir
}

func TestLabFolder(t *testing.T) {
	v := open(t, labFolder(t, "schemas/../schemas/common.xsd"))
	if good, bad := validate(t, v, idMap(1, "")), validate(t, v, idMap(1, "<ID/>")); len(good) != 0 || len(bad) != 2 {
		t.Errorf("got %v and %v", good, bad)
	}
	wantError := func(err error, want string) {
		t.Helper()
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	_, err := v.Validate([]byte(full(t, "types.xml")))
	wantError(err, "ecoa-types-1.0.xsd is missing")
	for location, want := range map[string]string{"gone.xsd": "gone.xsd", "file:///elsewhere/common.xsd": "outside its folder", "schemas/types.xsd": "ecoa-uid-1.0.xsd:"} {
		_, err = open(t, labFolder(t, location)).Validate([]byte(idMap(1, "")))
		wantError(err, want)
	}
	_, err = New(t.TempDir())
	wantError(err, "holds no ECOA schemas")
	_, err = New(filepath.Join(t.TempDir(), "gone"))
	wantError(err, "reading the schemas")
	v.Close()
	_, err = v.Validate([]byte(idMap(1, "")))
	wantError(err, "closed")
}

func BenchmarkValidate(b *testing.B) {
	v, document := open(b, ""), []byte(idMap(100_000, ""))
	b.SetBytes(int64(len(document)))
	for b.Loop() {
		if problems, err := v.Validate(document); err != nil || problems != nil {
			b.Fatal(problems, err)
		}
	}
}
