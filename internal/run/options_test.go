package run

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/onsi/gomega"

	"ecoaconf/internal/targetfile"
	"ecoaconf/specs/target"
)

func TestFlagsOverrideTheTargetFile(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	path := filepath.Join(dir, "target.yaml")
	text := "project: p\nplatform: P1\ndisruptive: true\nstrict: true\ninvoke: all\nallowances: {answer: 5s, quiet: 1s}\n"
	g.Expect(os.WriteFile(path, []byte(text), 0o600)).To(gomega.Succeed())
	o := Options{
		Target: path,
		File:   targetfile.File{Platform: "P2", Invoke: []string{"ping"}},
		Given:  map[string]bool{"platform": true, "invoke": true, "disruptive": true},
		Allow:  []string{"answer=3s"},
	}
	g.Expect(o.resolve()).To(gomega.Equal(targetfile.File{
		Project: filepath.Join(dir, "p"), Platform: "P2", Invoke: []string{"ping"}, Strict: true,
		Allowances: target.Allowances{Answer: 3 * time.Second, Quiet: time.Second},
	}))
}

func TestCheckingTheOutputTouchesNothing(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	g.Expect(checkWritable(filepath.Join(dir, "results.json"))).To(gomega.Succeed())
	g.Expect(os.ReadDir(dir)).To(gomega.BeEmpty())
	g.Expect(checkWritable(dir)).To(gomega.MatchError(gomega.ContainSubstring("it is a folder")))
}

func TestALogMayAppearLaterButItsFolderMustExist(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	path := filepath.Join(dir, "security.log")
	g.Expect(readLog(path)).To(gomega.BeEmpty())
	g.Expect(os.WriteFile(path, []byte("discarded"), 0o600)).To(gomega.Succeed())
	g.Expect(readLog(path)).To(gomega.Equal("discarded"))
	_, err := readLog(filepath.Join(dir, "absent", "security.log"))
	g.Expect(err).To(gomega.MatchError(os.ErrNotExist))
}
