package main

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/judge/trace"
	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
)

// inFolderOfResults gives each named file the whole catalogue, passed but for the named requirement.
func inFolderOfResults(t *testing.T, failures map[string]string) {
	t.Chdir(t.TempDir())
	for name, failed := range failures {
		doc := catalog.Document()
		doc.Run = &results.Run{Product: "Core", Version: name, CatalogueDigest: catalog.Digest()}
		for i, r := range doc.Requirements {
			if doc.Requirements[i].Verdict = results.Pass; r.ID == failed {
				doc.Requirements[i].Verdict = results.Fail
			}
		}
		gomega.NewWithT(t).Expect(results.Write(name, doc)).To(gomega.Succeed())
	}
}

func TestReportForCI(t *testing.T) {
	g := gomega.NewWithT(t)
	inFolderOfResults(t, map[string]string{"good": "", "bad": "P6-6.1.1-03"})
	g.Expect(os.WriteFile("known", []byte("P6-6.1.1-03: ticket 12\n"), 0o600)).To(gomega.Succeed())
	g.Expect(os.WriteFile("unknown", []byte("\nP6-6.1.1-99: ticket 12\n"), 0o600)).To(gomega.Succeed())
	damaged, err := results.Read("bad")
	g.Expect(err).NotTo(gomega.HaveOccurred())
	damaged.Requirements = slices.DeleteFunc(damaged.Requirements, func(r results.Requirement) bool { return r.Verdict == results.Fail })
	g.Expect(results.Write("damaged", damaged)).To(gomega.Succeed())

	for args, c := range map[string]struct {
		code int
		says string
	}{
		"bad --baseline good":                       {1, "was pass, now fail: P6-6.1.1-03"},
		"good --baseline bad":                       {0, "was fail, now pass: P6-6.1.1-03"},
		"bad --known-failures known":                {0, "ticket 12"},
		"good --known-failures known":               {1, "it passed (known:1"},
		"bad --known-failures unknown":              {2, `unknown:2: there is no requirement "P6-6.1.1-99"`},
		"bad --known-failures=":                     {2, "--known-failures is empty"},
		"--baseline absent":                         {2, "absent: "},
		"good bad":                                  {2, "good and bad cannot be merged: the version"},
		"damaged":                                   {2, "damaged: the file is damaged: it has lost P6-6.1.1-03"},
		"--compare good bad":                        {1, "1 of "},
		"--compare good good --format json":         {0, `"columns"`},
		"--compare good bad --format html":          {1, "Core bad"},
		"--compare good bad --format markdown":      {1, "| P6-6.1.1-03 | shall | pass | fail |"},
		"--compare good bad --format junit":         {2, `no format "junit"`},
		"--compare good":                            {2, "two or more runs"},
		"--compare":                                 {2, "two or more runs"},
		"--compare good bad --known-failures known": {2, "does not go with --compare"},
	} {
		code, stdout, stderr := inProcess(t, strings.Fields("report "+args)...)
		g.Expect(code).To(gomega.Equal(c.code), "%s: %s", args, stderr)
		g.Expect(stdout+stderr).To(gomega.ContainSubstring(c.says), args)
	}
}

func TestARunMergesWithItsTraceButNotWithAVendors(t *testing.T) {
	g := gomega.NewWithT(t)
	t.Chdir(t.TempDir())
	code, _, stderr := inProcess(t, "run", "--only", "P6-6.1.1-03", "--capture", "run.pcapng", "--out", "run.json")
	g.Expect(code).To(gomega.BeZero(), stderr)
	live, err := results.Read("run.json")
	g.Expect(err).NotTo(gomega.HaveOccurred())
	capture, err := os.Open("run.pcapng")
	g.Expect(err).NotTo(gomega.HaveOccurred())
	defer capture.Close()
	traced, err := trace.Judge(t.Context(), capture, trace.Options{Name: "run.pcapng"})
	g.Expect(err).NotTo(gomega.HaveOccurred())
	// The names that --project and --platform would give it.
	traced.Run.Project, traced.Run.Platform = live.Run.Project, live.Run.Platform
	g.Expect(results.MergeFiles(results.File{Name: "live", Document: live}, results.File{Name: "traced", Document: traced})).Error().NotTo(gomega.HaveOccurred())

	traced.Run.Target = "platform Target, over ELI"
	g.Expect(results.MergeFiles(results.File{Name: "live", Document: live}, results.File{Name: "traced", Document: traced})).Error().To(gomega.MatchError(gomega.ContainSubstring(`the target is "the reference"`)))
}
