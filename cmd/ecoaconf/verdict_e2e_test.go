//go:build linux

package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/results"
)

// concludes checks a run's exit code and verdict, and that a report of its results agrees.
func (c *child) concludes(code int, verdict results.Overall) *results.Document {
	c.t.Helper()
	c.exits(code)
	c.start("report", "results.json").exits(code)
	c.Expect(os.ReadFile(filepath.Join(c.dir, "results.json"))).To(gomega.ContainSubstring(`"verdict": "%s"`, verdict))
	c.Expect(strings.Count(string(c.stdout.Contents()), "\n")).To(gomega.BeNumerically("<=", 24))
	doc, err := results.Read(filepath.Join(c.dir, "results.json"))
	c.Expect(err).NotTo(gomega.HaveOccurred())
	return doc
}

func TestARunWithoutTheKitIsPartial(t *testing.T) {
	isolated(t, func(b *box) {
		b.serve(b.survey, "Alpha")
		whole := b.run("--target", b.targetFile())
		whole.concludes(0, results.Partial)
		b.Expect(string(whole.stdout.Contents())).To(gomega.MatchRegexp(`to decide the rest takes the kit \(\d{3}\)`))

		doc := b.run("--target", b.targetFile(), "--only", "P3,P4").concludes(2, results.Partial)
		b.Expect(doc.Counts().Pass).To(gomega.BeNumerically(">", 0), "the project's requirements")
	})
}

func TestAnErrorThatOnlyTheSchemasFindIsNoSuccess(t *testing.T) {
	isolated(t, func(b *box) {
		project := filepath.Join(b.dir, "project")
		b.Expect(os.CopyFS(project, os.DirFS(b.survey))).To(gomega.Succeed())
		libraries, _ := filepath.Glob(filepath.Join(project, "0-Types", "*.xml"))
		for _, path := range libraries {
			text, err := os.ReadFile(path)
			b.Expect(err).NotTo(gomega.HaveOccurred())
			b.Expect(os.WriteFile(path, bytes.Replace(text, []byte("valnum"), []byte("valNum"), 1), 0o600)).To(gomega.Succeed())
		}
		b.serve(b.survey, "Alpha")
		for _, only := range []string{"P6-6.1.1-01", "P6-6.1.1-01,P3,P4"} {
			doc := b.run("--project", project, "--platform", "Alpha", "--interface", "lo", "--strict", "--only", only).concludes(2, results.Partial)
			b.Expect(doc.Run.ProjectErrors).To(gomega.BeNumerically(">", 0))
			b.Expect(doc.NothingPassed()).To(gomega.BeEmpty())
			for _, r := range doc.Requirements {
				b.Expect(r.Subject == "project" && r.Cause == results.NotApplicable).To(gomega.BeFalse(), r.ID)
			}
		}
	})
}
