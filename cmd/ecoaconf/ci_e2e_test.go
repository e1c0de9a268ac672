//go:build linux

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/onsi/gomega"
	"go.yaml.in/yaml/v3"

	"ecoaconf/internal/results"
)

type workflowJob struct {
	Strategy struct{ Matrix struct{ Shard []string } }
	Steps    []struct{ Run string }
}

// documentedYAML gives the YAML examples of docs/ci.md.
func (b *box) documentedYAML() (examples []string) {
	page, err := os.ReadFile("../../docs/ci.md")
	b.Expect(err).NotTo(gomega.HaveOccurred())
	for _, rest := range strings.Split(string(page), "```yaml\n")[1:] {
		example, _, _ := strings.Cut(rest, "```")
		examples = append(examples, example)
	}
	return examples
}

// job runs the shell steps as a runner does, and gives the exit code and the summary.
func (b *box) job(job workflowJob, shard string) (code int, summary string) {
	path := filepath.Join(b.t.TempDir(), "summary.md")
	for _, step := range job.Steps {
		if step.Run == "" || code != 0 {
			continue
		}
		cmd := exec.Command("sh", "-e", "-c", step.Run)
		cmd.Dir = b.dir
		cmd.Env = append(os.Environ(), "PATH="+filepath.Dir(b.binary)+":"+os.Getenv("PATH"), "SHARD="+shard, "GITHUB_STEP_SUMMARY="+path)
		output, _ := cmd.CombinedOutput()
		b.t.Logf("%s\n%s", step.Run, output)
		code = cmd.ProcessState.ExitCode()
	}
	text, _ := os.ReadFile(path)
	return code, string(text)
}

func TestTheDocumentedWorkflowWorks(t *testing.T) {
	isolated(t, func(b *box) {
		examples := b.documentedYAML()
		var workflow struct{ Jobs map[string]workflowJob }
		b.Expect(yaml.Unmarshal([]byte(examples[0]), &workflow)).To(gomega.Succeed())
		in := func(name string) string { return filepath.Join(b.dir, name) }
		known := func(text string) { b.Expect(os.WriteFile(in("known.yaml"), []byte(text), 0o600)).To(gomega.Succeed()) }
		reports := func(want int, says string) {
			b.t.Helper()
			code, summary := b.job(workflow.Jobs["report"], "")
			b.Expect(summary).To(gomega.ContainSubstring(says))
			b.Expect(code).To(gomega.Equal(want))
		}

		b.serve(b.survey, "Alpha")
		b.start("run", "--target", b.targetFile("only: P6-6.1.1"), "--out", "baseline.json").exits(0)
		uploaded := b.t.TempDir()
		for _, shard := range workflow.Jobs["judge"].Strategy.Matrix.Shard {
			code, _ := b.job(workflow.Jobs["judge"], shard)
			b.Expect(code).To(gomega.BeZero())
			b.Expect(os.Link(in("shard-"+shard+".json"), filepath.Join(uploaded, "shard-"+shard+".json"))).To(gomega.Succeed())
		}
		b.targetFile("platfomr: Alpha")
		code, _ := b.job(workflow.Jobs["judge"], "2")
		b.Expect(code).NotTo(gomega.BeZero(), "a refused run passed on the results of the last job")
		b.Expect(filepath.Glob(in("shard-*.json"))).To(gomega.BeEmpty())
		b.Expect(os.CopyFS(b.dir, os.DirFS(uploaded))).To(gomega.Succeed())
		known("")
		reports(0, "regressions: 0; passes no longer judged: 0; fixes: 0; other changes: 0")
		b.Expect(results.Read(in("results.json"))).Error().NotTo(gomega.HaveOccurred())
		b.Expect(os.ReadFile(in("report.html"))).To(gomega.ContainSubstring("P6-6.1.1-03"))
		known(examples[1])
		reports(1, "P6-6.1.1-03: it passed (known.yaml:4: a long reason goes on in indented lines)")

		doc, err := results.Read(in("shard-1.json"))
		b.Expect(err).NotTo(gomega.HaveOccurred())
		doc.Requirements[slices.IndexFunc(doc.Requirements, func(r results.Requirement) bool { return r.ID == "P6-6.1.1-03" })].Verdict = results.Fail
		b.Expect(results.Write(in("shard-1.json"), doc)).To(gomega.Succeed())
		reports(0, "**Verdict: not conformant.** Exit code 0")
		known("")
		reports(1, "was pass, now fail: P6-6.1.1-03")

		b.Expect(os.Remove(in("shard-1.json"))).To(gomega.Succeed())
		reports(2, "shard 1 of 2 is missing")
	})
}
