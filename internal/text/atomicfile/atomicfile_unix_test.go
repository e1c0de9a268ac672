//go:build unix

package atomicfile

import (
	"io"
	"io/fs"
	"os"
	"syscall"
	"testing"

	"github.com/onsi/gomega"
)

func TestLinksAndPermissionsSurvive(t *testing.T) {
	g := gomega.NewWithT(t)
	t.Chdir(t.TempDir())
	g.Expect(os.Mkdir("sub", 0o700)).To(gomega.Succeed())
	g.Expect(os.Symlink("../real", "sub/link")).To(gomega.Succeed())
	g.Expect(Write("sub/link", []byte("first"))).To(gomega.Succeed())
	g.Expect(os.Chmod("real", 0o640)).To(gomega.Succeed())
	g.Expect(Write("sub/link", []byte("second"))).To(gomega.Succeed())

	g.Expect(os.Readlink("sub/link")).To(gomega.Equal("../real"))
	g.Expect(os.ReadFile("real")).To(gomega.BeEquivalentTo("second"))
	g.Expect(os.Stat("real")).To(gomega.HaveField("Mode()", fs.FileMode(0o640)))

	g.Expect(os.Symlink("loop", "loop")).To(gomega.Succeed())
	g.Expect(Write("loop", nil)).To(gomega.MatchError(syscall.ELOOP))
}

func TestPipeIsWrittenDirectly(t *testing.T) {
	g := gomega.NewWithT(t)
	t.Chdir(t.TempDir())
	g.Expect(syscall.Mkfifo("pipe", 0o600)).To(gomega.Succeed())
	reader, err := os.OpenFile("pipe", os.O_RDONLY|syscall.O_NONBLOCK, 0)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	defer reader.Close()
	g.Expect(Write("pipe", []byte("data"))).To(gomega.Succeed())
	g.Expect(io.ReadAll(reader)).To(gomega.BeEquivalentTo("data"))
}

func TestRedirectedOutputIsKept(t *testing.T) {
	g := gomega.NewWithT(t)
	t.Chdir(t.TempDir())
	log, err := os.Create("log")
	g.Expect(err).NotTo(gomega.HaveOccurred())
	defer log.Close()
	g.Expect(log.WriteString("earlier ")).To(gomega.Equal(8))
	stdout := os.Stdout
	os.Stdout = log
	err = Write("log", []byte("data"))
	os.Stdout = stdout
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(os.ReadFile("log")).To(gomega.BeEquivalentTo("earlier data"))
}
