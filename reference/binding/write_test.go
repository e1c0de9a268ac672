package binding_test

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/onsi/gomega"

	"ecoaconf/reference/binding"
)

func TestWriteReplacesOnlyWhatItWrote(t *testing.T) {
	for name, c := range map[string]struct {
		editable       bool
		onDisk, second string
		lostDigests    bool
		want           binding.Outcome
	}{
		"same":                  {second: "one\n", want: binding.Unchanged},
		"new content":           {second: "two\n", want: binding.Written},
		"edited":                {onDisk: "mine\n", second: "two\n", want: binding.KeptEdited},
		"edited, same model":    {onDisk: "mine\n", second: "one\n", want: binding.KeptEdited},
		"saved on Windows":      {onDisk: "\ufeffone\r\n", second: "one\n", want: binding.Unchanged},
		"saved, then outdated":  {onDisk: "\ufeffone\r\n", second: "two\n", want: binding.Written},
		"another tool's":        {lostDigests: true, second: "two\n", want: binding.KeptEdited},
		"skeleton":              {editable: true, onDisk: "mine\n", second: "two\n", want: binding.KeptSkeleton},
		"skeleton, never tried": {editable: true, second: "two\n", want: binding.KeptSkeleton},
	} {
		t.Run(name, func(t *testing.T) {
			g, dir := gomega.NewWithT(t), t.TempDir()
			path := filepath.Join(dir, "inc", "a.h")
			write := func(content string) ([]binding.Outcome, error) {
				return binding.Write(dir, []binding.File{{Path: "inc/a.h", Content: []byte(content), Editable: c.editable}})
			}
			g.Expect(write("one\n")).To(gomega.HaveExactElements(binding.Written))
			// Another language's files in the same folder must not cost these their digests.
			g.Expect(binding.Write(dir, []binding.File{{Path: "a.ads", Content: []byte("x")}})).To(gomega.HaveExactElements(binding.Written))
			before := "one\n"
			if c.onDisk != "" {
				before = c.onDisk
				g.Expect(os.WriteFile(path, []byte(before), 0o600)).To(gomega.Succeed())
			}
			if c.lostDigests {
				g.Expect(os.Remove(filepath.Join(dir, ".ecoaconf-generated"))).To(gomega.Succeed())
			}
			past := time.Unix(1e9, 0)
			g.Expect(os.Chtimes(path, past, past)).To(gomega.Succeed())

			g.Expect(write(c.second)).To(gomega.HaveExactElements(c.want))
			if c.want == binding.Written {
				g.Expect(os.ReadFile(path)).To(gomega.BeEquivalentTo(c.second))
				return
			}
			g.Expect(write(c.second)).To(gomega.HaveExactElements(c.want))
			g.Expect(os.ReadFile(path)).To(gomega.BeEquivalentTo(before))
			g.Expect(os.Stat(path)).To(gomega.HaveField("ModTime()", gomega.BeTemporally("==", past)))
		})
	}
}

func TestWriteRefusesAPathThatLeavesTheFolder(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	_, err := binding.Write(filepath.Join(dir, "out"), []binding.File{{Path: "a.h"}, {Path: "../b.h"}})
	g.Expect(err).To(gomega.MatchError(gomega.ContainSubstring("leaves the folder")))
	g.Expect(os.ReadDir(dir)).To(gomega.BeEmpty())
}
