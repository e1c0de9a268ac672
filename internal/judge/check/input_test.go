package check

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/onsi/gomega"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"ecoaconf/internal/text/xmltree"
)

func savedAs(name string, e encoding.Encoding) func(string) string {
	return func(text string) string {
		text, _ = e.NewEncoder().String(strings.Replace(text, "UTF-8", name, 1) + "<!-- été -->")
		return text
	}
}

func rewriting(pattern, with string) func(string) string {
	return func(text string) string { return regexp.MustCompile(pattern).ReplaceAllString(text, with) }
}

func withPrefixes(text string) string {
	text = rewriting(`\becoa([:=])`, "e$1")(text)
	if !strings.Contains(text, `xmlns="`) {
		return text
	}
	return rewriting(`<(/?)(\w+[\s/>])`, "<${1}p:$2")(strings.Replace(text, `xmlns="`, `xmlns:p="`, 1))
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	findings := func(t *testing.T, d draft) (found []string) {
		for _, d := range checked(t, d.save()).Diagnostics {
			found = append(found, fmt.Sprint(filepath.Base(d.Pos.File), ":", d.Pos.Line, " ", d.Rule))
		}
		return found
	}
	for name, save := range map[string]func(string) string{
		"BOM":          savedAs("UTF-8", unicode.UTF8BOM),
		"UTF-16LE":     savedAs("UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":     savedAs("UTF-16", unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"Latin-1":      savedAs("ISO-8859-1", charmap.ISO8859_1),
		"Windows-1252": savedAs("windows-1252", charmap.Windows1252),
		"CRLF":         rewriting("\n", "\r\n"),
		"prefixes":     withPrefixes,
		"comments":     rewriting(`</`, "<!-- <note> & --></"),
		"1 for true":   rewriting(`"true"`, `"1"`),
		"spaces":       rewriting(`\b(\w*(?:Priority|Port|Id|rank|size|timeout|period|Seconds|Range|maxNumber|valnum|value))="([\d.]+)"`, `$1=" $2 "`),
	} {
		t.Run(name, func(t *testing.T) {
			g := gomega.NewWithT(t)
			valid, defective := base(t), base(t).replace(fuel, `type="Levels"`, `type="Level"`)
			for _, d := range []draft{valid, defective} {
				for file := range d.files {
					if strings.HasPrefix(d.text(file), "<?xml") {
						d.write(file, save(d.text(file)))
					}
				}
			}
			g.Expect(findings(t, valid)).To(gomega.BeEmpty())
			g.Expect(findings(t, defective)).To(gomega.ConsistOf(gomega.HavePrefix("fuel.types.xml:16 ")))
		})
	}
}

func TestNestedLibraries(t *testing.T) {
	for _, name := range []string{"si__units", "si.units"} {
		d := base(t)
		d.write("0-Types/si__units.types.xml", d.text(units))
		delete(d.files, units)
		d.write(fuel, strings.ReplaceAll(d.text(fuel), `"units`, `"`+name))
		gomega.NewWithT(t).Expect(checked(t, d.save()).Diagnostics).To(gomega.BeEmpty(), name)
	}
}

func TestPathsThatTheUserTypes(t *testing.T) {
	g := gomega.NewWithT(t)
	folder := base(t).save()
	g.Expect(checked(t, folder+`\0-Types\fuel.types.xml`).Files).To(gomega.HaveLen(1))
	wrong := filepath.Join(folder, "0-types", "Fuel.types.xml")
	if _, err := os.Stat(wrong); err == nil {
		t.Skip("this file system ignores letter case")
	}
	_, err := Paths([]string{wrong}, Options{})
	g.Expect(err).To(gomega.MatchError(gomega.HaveSuffix("wrong letter case; on disk it is " + filepath.Join(folder, fuel))))
}

func TestOneMessageNamesTheCause(t *testing.T) {
	version := func(n string) draft {
		d := base(t)
		for file := range d.files {
			d.write(file, strings.ReplaceAll(d.text(file), `-1.0"`, "-"+n+`"`))
		}
		return d
	}
	for _, c := range []struct {
		project     draft
		rule, cause string
	}{
		{base(t).replace(units, `"l"`, "\"\xb5l\""), "xml-malformed", "0xB5 is not UTF-8"},
		{base(t).replace(units, "UTF-8", "ISO-8859-1").replace(units, `"l"`, `"µl"`), "encoding-mismatch", "its bytes are UTF-8"},
		{base(t).write(units, savedAs("UTF-8", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))(base(t).text(units))), "encoding-mismatch", "its bytes are UTF-16"},
		{version("2.0"), "metamodel-version", "metamodel 2.0"},
		{version("3.0"), "metamodel-version", "metamodel 3.0"},
		{base(t).replace(units, "<library", `<!DOCTYPE library [<!ENTITY a "b">]><library`), "xml-malformed", "entities"},
		{base(t).replace(units, "<types>", strings.Repeat("<types>", 200)), "xml-malformed", "limit of 100"},
		{base(t).write("0-Types/empty.types.xml", ""), "xml-malformed", "no XML element"},
		{base(t).write("notes/old.interface.xml", "<html/>"), "root-element", "<html>"},
	} {
		gomega.NewWithT(t).Expect(only(t, checked(t, c.project.save()), c.rule).Message).To(gomega.ContainSubstring(c.cause))
	}
}

func TestAHugeFileIsNotRead(t *testing.T) {
	g := gomega.NewWithT(t)
	folder := base(t).save()
	g.Expect(os.Truncate(filepath.Join(folder, units), xmltree.MaxSize+1)).To(gomega.Succeed())
	g.Expect(only(t, checked(t, folder), "file-unreadable").Message).To(gomega.ContainSubstring("limit of 64 MiB"))
}
