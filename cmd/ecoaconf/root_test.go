package main

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/specs/catalog"
)

func inProcess(t *testing.T, args ...string) (code int, stdout, stderr string) {
	var out, errs strings.Builder
	root := newRootCommand()
	root.SetArgs(append([]string{}, args...))
	root.SetOut(&out)
	root.SetErr(&errs)
	code = exitStatus(root.ExecuteContext(t.Context()), &errs)
	return code, out.String(), errs.String()
}

// savedResults has a pass, and a second row of the given level and verdict.
func savedResults(t *testing.T, level string, verdict results.Verdict) string {
	path := filepath.Join(t.TempDir(), "results.json")
	gomega.NewWithT(t).Expect(results.Write(path, &results.Document{Format: results.Format, Requirements: []results.Requirement{
		{ID: "P6-6.1.1-01", Part: 6, Clause: "6.1.1", Level: "shall", Subject: "platform", Verdict: results.Pass},
		{ID: "P6-6.1.1-02", Part: 6, Clause: "6.1.1", Level: level, Subject: "platform", Verdict: verdict,
			Failure: &results.Failure{Came: "a late status"}},
	}})).To(gomega.Succeed())
	return path
}

func TestUsageErrorsAreOneLine(t *testing.T) {
	for args, want := range map[string]string{
		"reprot":                        "did you mean report?",
		"list --colour":                 "unknown flag: --colour (see ecoaconf list --help)",
		"list --format junit":           "use table or json",
		"list --features P6":            "takes no selector",
		"run --lacks qeues":             `did you mean "queues"?`,
		"run --module-log x":            "needs --project or --target",
		"run --target t --module-log x": "needs both {component} and {module}",
		"serve --state=":                "--state is empty",
		"serve --warm --project ../../fixtures/survey --platform Alpha": "--warm needs --state",
		"list P99":            `no requirement matches "P99"`,
		"report --format pdf": `unknown format "pdf"`,
		"report no\x1bfile":   `no\x1bfile: `,
		"help rnu":            "did you mean run?",
		"run demo":            `run takes only flags, not "demo"`,
		"completion tcsh":     `unknown shell "tcsh"`,
		"completion":          "name one shell",
		"explain":             "name a requirement",
		"explain P6-6.1.1-1x": "the nearest: P6-6.1.1-",
	} {
		g := gomega.NewWithT(t)
		code, stdout, stderr := inProcess(t, strings.Fields(args)...)
		g.Expect(code).To(gomega.Equal(2), args)
		g.Expect(stdout).To(gomega.BeEmpty(), args)
		g.Expect(stderr).To(gomega.And(gomega.MatchRegexp(`^ecoaconf: .*\n$`), gomega.ContainSubstring(want)))
	}
}

func TestVersionAndNoCommand(t *testing.T) {
	g := gomega.NewWithT(t)
	code, stdout, _ := inProcess(t, "--version")
	g.Expect(code).To(gomega.BeZero())
	g.Expect(stdout).To(gomega.MatchRegexp(`^ecoaconf \d+\.\d+\.\d+`))
	code, _, stderr := inProcess(t)
	g.Expect(code).To(gomega.Equal(2))
	g.Expect(stderr).To(gomega.ContainSubstring("Usage:"))
}

func TestReportExitsAsTheRunDid(t *testing.T) {
	passed, failed := savedResults(t, "shall", results.Pass), savedResults(t, "shall", results.Fail)
	advisory := savedResults(t, "should", results.Fail)
	for _, c := range []struct {
		want int
		args []string
	}{
		{0, []string{passed}},
		{1, []string{failed, passed}},
		{2, []string{savedResults(t, "shall", results.Inconclusive)}},
		{0, []string{advisory}},
		{1, []string{advisory, "--strict"}},
	} {
		for _, format := range []string{"table", "markdown", "json", "junit", "conformance"} {
			g := gomega.NewWithT(t)
			code, stdout, stderr := inProcess(t, append([]string{"report", "--verbose", "--format", format}, c.args...)...)
			g.Expect(code).To(gomega.Equal(c.want), "%s %v", format, c.args)
			g.Expect(stdout).To(gomega.ContainSubstring("6.1.1"))
			g.Expect(stderr).To(gomega.BeEmpty())
		}
	}
}

func TestListAndExplainShowTheCatalogue(t *testing.T) {
	g := gomega.NewWithT(t)
	_, stdout, _ := inProcess(t, "list", "--format", "json")
	var listed results.Document
	g.Expect(json.Unmarshal([]byte(stdout), &listed)).To(gomega.Succeed())
	g.Expect(&listed).To(gomega.Equal(catalog.Document()))

	for _, command := range []string{"list", "explain"} {
		_, stdout, _ = inProcess(t, command, "p6-a")
		g.Expect(stdout).To(gomega.And(gomega.ContainSubstring("P6-A."), gomega.Not(gomega.ContainSubstring("P6-6.1.1-01"))))
	}
	code, stdout, _ := inProcess(t, "explain", "p6-6.1.1-02", savedResults(t, "shall", results.Fail))
	g.Expect(code).To(gomega.BeZero())
	g.Expect(stdout).To(gomega.MatchRegexp(`Verdict +fail\n +Came +a late status`))
}

func TestListShowsTheFeatures(t *testing.T) {
	g := gomega.NewWithT(t)
	_, table, _ := inProcess(t, "list", "--features")
	_, text, _ := inProcess(t, "list", "--features", "--format", "json")
	var listed []probes.Feature
	g.Expect(json.Unmarshal([]byte(text), &listed)).To(gomega.Succeed())
	g.Expect(listed).To(gomega.HaveLen(len(probes.Features())))
	for i, f := range probes.Features() {
		g.Expect(listed[i]).To(gomega.Equal(probes.Feature{Name: f.Name, About: f.About, Optional: f.Optional}))
		g.Expect(table).To(gomega.MatchRegexp(`(?m)^%s +%s `, f.Name, map[bool]string{true: "optional", false: "mandatory"}[f.Optional]))
	}
	g.Expect(table).To(gomega.MatchRegexp(`(?m)^queues +mandatory `))
}
