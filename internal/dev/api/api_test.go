package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	. "github.com/onsi/gomega"
)

// module writes a small module, with each old text replaced by the new one that follows it.
func module(t *testing.T, edits ...string) string {
	dir, edit := t.TempDir(), strings.NewReplacer(edits...)
	for name, text := range map[string]string{
		"go.mod":              "module m\ngo 1.26\n",
		"bare/bare.go":        "package bare",
		"internal/doc/doc.go": "package doc\ntype Doc struct{ Rows []Row; hidden int }\ntype Row struct{ ID string }\nfunc (Row) Part() int { return 0 }\nfunc Unreached() {}",
		"suite/suite.go": `package suite
import "m/internal/doc"
type Results = doc.Doc
const Share = 0.5
func Run() {}
func First[T any](all []T) T { return all[0] }`,
	} {
		path := filepath.Join(dir, edit.Replace(name))
		NewWithT(t).Expect(os.MkdirAll(filepath.Dir(path), 0o755)).To(Succeed())
		NewWithT(t).Expect(os.WriteFile(path, []byte(edit.Replace(text)), 0o644)).To(Succeed())
	}
	return dir
}

func TestOnlyWhatBreaksAUserFails(t *testing.T) {
	g, file := NewWithT(t), filepath.Join(t.TempDir(), "released.txt")
	g.Expect(run(module(t), file, "1.0")).To(Succeed())

	harmless := module(t, "internal/doc", "internal/text/doc", "Row)", "Line)", "[]Row", "[]Line", "type Row", "type Line",
		"Unreached", "Other", "hidden int", "Added bool", "func Run() {}", "func Run() {}\nfunc More() {}")
	g.Expect(run(harmless, file, "")).To(Succeed())

	err := run(module(t, "func Run() {}", "", "ID string", "ID int", "Part()", "part()", "bare/", "internal/bare/", "0.5", "0.25"), file, "")
	for _, change := range []string{"Suite_Run: removed", "Row.ID: changed from string to int", "Row.Part: removed", "Bare: removed", "Suite_Share: value changed"} {
		g.Expect(err).To(MatchError(ContainSubstring(change)))
	}
}
