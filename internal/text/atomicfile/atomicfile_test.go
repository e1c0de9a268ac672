package atomicfile

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/onsi/gomega"
)

func TestReadersSeeWholeFiles(t *testing.T) {
	g := gomega.NewWithT(t)
	dir := t.TempDir()
	path := filepath.Join(dir, "out")
	g.Expect(Write(path, []byte("old"))).To(gomega.Succeed())
	before := filepath.Join(t.TempDir(), "hard link")
	g.Expect(os.Link(path, before)).To(gomega.Succeed())

	data := bytes.Repeat([]byte("new"), 1000)
	g.Expect(Write(path, data)).To(gomega.Succeed())
	g.Expect(os.ReadFile(path)).To(gomega.Equal(data))
	g.Expect(os.ReadFile(before)).To(gomega.BeEquivalentTo("old"), "the old file was written in place")
	g.Expect(os.ReadDir(dir)).To(gomega.HaveLen(1))
}

func TestErrorsNameTheUsersPath(t *testing.T) {
	g := gomega.NewWithT(t)
	dir := t.TempDir()
	g.Expect(Write(dir, nil)).To(gomega.MatchError("cannot write " + dir + ": it is a folder"))
	missing := filepath.Join(dir, "no", "out")
	err := Write(missing, nil)
	g.Expect(err).To(gomega.MatchError(os.ErrNotExist))
	g.Expect(err.Error()).To(gomega.And(gomega.ContainSubstring(missing), gomega.Not(gomega.ContainSubstring(".tmp"))))
}

func TestCheckingTouchesNothing(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	g.Expect(Check(filepath.Join(dir, "results.json"))).To(gomega.Succeed())
	g.Expect(os.ReadDir(dir)).To(gomega.BeEmpty())
	g.Expect(Check(dir)).To(gomega.MatchError(gomega.ContainSubstring("it is a folder")))
}
