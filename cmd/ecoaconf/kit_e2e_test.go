//go:build linux

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/onsi/gomega"
	"github.com/onsi/gomega/gbytes"

	"ecoaconf/internal/dev/soak"
	"ecoaconf/internal/results"
	"ecoaconf/probes"
)

var compilers = map[string]string{"cpp": "g++", "ada": "gnatmake", "c": "gcc"}

func needCompiler(t *testing.T, language string) {
	if _, err := exec.LookPath(compilers[language]); err != nil && os.Getenv("CI") != "" {
		t.Fatal(err)
	} else if err != nil {
		t.Skip(err)
	}
}

// allFeaturesBut makes a kit that is quick to build.
func allFeaturesBut(kept ...string) string {
	var names []string
	for _, f := range probes.Features() {
		if !slices.Contains(kept, f.Name) {
			names = append(names, f.Name)
		}
	}
	return strings.Join(names, ",")
}

func (b *box) verdicts(file string) map[string]results.Verdict {
	doc, err := results.Read(filepath.Join(b.dir, file))
	b.Expect(err).NotTo(gomega.HaveOccurred())
	verdicts := map[string]results.Verdict{}
	for _, r := range doc.Requirements {
		verdicts[r.ID] = r.Verdict
	}
	return verdicts
}

func passed(verdicts map[string]results.Verdict, prefix string) (count int) {
	for id, verdict := range verdicts {
		if strings.HasPrefix(id, prefix) && verdict == results.Pass {
			count++
		}
	}
	return count
}

func TestTheKitsGuideLeadsToAReport(t *testing.T) {
	needCompiler(t, "cpp")
	isolated(t, func(b *box) {
		b.start("kit", "kit", "--lang", "cpp", "--portable", "--without", allFeaturesBut("queues")).exits(0)
		b.dir = filepath.Join(b.dir, "kit")
		guide, err := os.ReadFile(filepath.Join(b.dir, "README.md"))
		b.Expect(err).NotTo(gomega.HaveOccurred())
		for _, line := range regexp.MustCompile(`(?m)^ecoaconf (.*)$`).FindAllStringSubmatch(string(guide), -1) {
			command, output, redirected := strings.Cut(line[1], " > ")
			c := b.start(strings.Fields(command)...)
			if strings.HasPrefix(command, "serve") {
				b.Eventually(c.stderr).Should(gbytes.Say("is listening"))
			} else if c.exits(0); redirected {
				b.Expect(os.WriteFile(filepath.Join(b.dir, output), c.stdout.Contents(), 0o600)).To(gomega.Succeed())
			}
		}
		b.Expect(b.verdicts("results.json")).To(gomega.HaveKeyWithValue("P3-7.2-07", results.Pass))
		b.Expect(passed(b.verdicts("sources.json"), "P9-")).To(gomega.BeNumerically(">", 20))
		b.Expect(os.ReadFile(filepath.Join(b.dir, "report.html"))).To(gomega.ContainSubstring(`id="P3-7.2-07"`))
	})
}

// inexpressible lists what takes a null handle; in C++, a user context that no constructor fills;
// and in Ada, a value outside its type's range.
var inexpressible = map[string][]string{
	"cpp": {"P3-8.3.3-11", "P3-8.4-02", "P3-8.4-10", "P3-8.4-12", "P4-11.1.2.1-05", "P4-11.1.2.3-05"},
	"ada": {"P3-8.3.3-11", "P4-11.1.2.1-05", "P4-11.1.2.3-05", "P4-11.1.3-03"},
}

// shareOfFeatures gives the features that the nth of three kits lacks. Each has those that others need, and a third of the rest.
func shareOfFeatures(n int) (lacks []string) {
	for i, f := range probes.Features() {
		needed := len(f.Components) == 0 || f.Name == probes.Application || f.Name == "faultHandler"
		parent := slices.ContainsFunc(probes.Features(), func(g probes.Feature) bool { return g.PartOf == f.Name })
		if !soak.Full() && !needed && !parent && i%3 != n {
			lacks = append(lacks, "--lacks", f.Name)
		}
	}
	return lacks
}

func TestNativeProbesDecideWhatTheGoProbesDo(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds large kits")
	}
	t.Parallel()
	for n, language := range []string{"cpp", "ada", "c"} {
		part := map[string]string{"cpp": "P9-", "ada": "P10-"}[language]
		t.Run(language, func(t *testing.T) {
			needCompiler(t, language)
			b := newBox(t)
			b.SetDefaultEventuallyTimeout(10 * patience)
			b.run(shareOfFeatures(n)...).passes()
			want := b.verdicts("results.json")
			findings := t.TempDir()
			if language != "ada" {
				log := "log_path=" + filepath.Join(findings, "sanitizer")
				b.env = []string{"ECOACONF_SANITIZE=1", "ASAN_OPTIONS=" + log, "UBSAN_OPTIONS=" + log}
			}
			b.run(append(shareOfFeatures(n), "--via", "eli", "--probes", language)...).passes()
			b.Expect(os.ReadDir(findings)).To(gomega.BeEmpty(), "the sanitizers reported errors")
			got := b.verdicts("results.json")
			for id, verdict := range want {
				if verdict == results.Pass && got[id] != results.Pass && !slices.Contains(inexpressible[language], id) {
					t.Errorf("%s is %s", id, got[id])
				}
			}
			if part != "" {
				b.Expect(passed(got, part)).To(gomega.BeNumerically(">", 20))
			}
		})
	}
}
