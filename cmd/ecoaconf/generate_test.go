package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/onsi/gomega"
)

func TestGenerateKeepsEditedFiles(t *testing.T) {
	for _, language := range []string{"cpp", "ada", "c"} {
		g, out := gomega.NewWithT(t), t.TempDir()
		generate := func(wantCode int) string {
			code, stdout, stderr := inProcess(t, "generate", "--project", "../../fixtures/survey", "--lang", language, "--out", out)
			g.Expect(code).To(gomega.Equal(wantCode), stderr)
			return stdout
		}
		edit := func(pattern string) string {
			paths, _ := filepath.Glob(filepath.Join(out, pattern))
			g.Expect(paths).NotTo(gomega.BeEmpty())
			g.Expect(os.WriteFile(paths[0], []byte("mine"), 0o600)).To(gomega.Succeed())
			return paths[0]
		}
		g.Expect(generate(0)).To(gomega.MatchRegexp(`: [1-9]\d+ written, 0 unchanged, 0 kept`))
		skeleton := edit("4-*/*/*/src/*")
		g.Expect(generate(0)).To(gomega.MatchRegexp(`: 0 written, \d+ unchanged, 1 kept`))
		header := edit("0-Types/inc-gen/*")
		g.Expect(generate(2)).To(gomega.ContainSubstring("kept " + header))
		g.Expect(os.ReadFile(skeleton)).To(gomega.BeEquivalentTo("mine"))
		g.Expect(os.ReadFile(header)).To(gomega.BeEquivalentTo("mine"))
	}
}
