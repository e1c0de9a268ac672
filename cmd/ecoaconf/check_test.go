package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/onsi/gomega"
)

func TestCheckIDsAndServeAgree(t *testing.T) {
	g := gomega.NewWithT(t)
	folder := t.TempDir()
	g.Expect(os.CopyFS(folder, os.DirFS("../../fixtures/rules/base"))).To(gomega.Succeed())
	expect := func(want int, text string, args ...string) {
		t.Helper()
		code, stdout, stderr := inProcess(t, args...)
		g.Expect(stdout + stderr).To(gomega.ContainSubstring(text))
		g.Expect(code).To(gomega.Equal(want))
	}
	expect(0, "0 errors, 0 warnings", "check", folder)

	ids := filepath.Join(folder, "5-Integration", "tanker.ids.xml")
	data, err := os.ReadFile(ids)
	g.Expect(err).To(gomega.Succeed())
	g.Expect(os.WriteFile(ids, []byte(strings.Replace(string(data), `<ID key="tanker" value="11"/>`, "", 1)), 0o600)).To(gomega.Succeed())
	expect(1, `no key "tanker"`, "check", folder)
	expect(2, `no key "tanker"`, "serve", "--project", folder, "--platform", "Wing")
	expect(0, "1 added", "ids", folder)
	expect(0, `"errors": 0`, "check", folder, "--format", "json")

	expect(0, "xml-malformed", "check", "--rules")
	expect(2, "name a project", "check")
	expect(2, "holds no ECOA file", "check", t.TempDir())
	expect(2, "cannot be read", "check", filepath.Join(folder, "absent"))
	expect(2, "use text, json or sarif", "check", folder, "--format", "xml")
}
