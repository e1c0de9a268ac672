package main

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/selftest"
)

func TestSelftestWorksInAnyFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	g := gomega.NewWithT(t)
	code, stdout, stderr := inProcess(t, "selftest", "--only", "P3-7.2-07", "--format", "json")
	g.Expect(code).To(gomega.BeZero(), stdout)
	g.Expect(stderr).To(gomega.HavePrefix("[0/"))
	var r selftest.Report
	g.Expect(json.Unmarshal([]byte(stdout), &r)).To(gomega.Succeed())
	g.Expect(r.Partial).To(gomega.ConsistOf("only P3-7.2-07", gomega.ContainSubstring("--cascades")))
	g.Expect(r.Faults).To(gomega.HaveEach(gomega.HaveField("Outcome", selftest.Caught)))
}

func TestSelftestThatCannotBeDone(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	for args, want := range map[string]string{
		"--only P99":               "matches no requirement",
		"--only P6 --skip P6":      "leave no requirement",
		"--only P10 --without ada": "no seeded fault or legal variant",
		"--without c":              "takes cpp or ada",
		"--format junit":           "use table or json",
		"--only P10":               "gnatmake, which is not on the PATH",
	} {
		g := gomega.NewWithT(t)
		code, stdout, stderr := inProcess(t, strings.Fields("selftest "+args)...)
		g.Expect(code).To(gomega.Equal(2), args)
		g.Expect(stdout+stderr).To(gomega.ContainSubstring(want), args)
	}
}
