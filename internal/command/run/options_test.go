package run

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/onsi/gomega"

	"ecoaconf/internal/command/targetfile"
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

func TestALogMayAppearLaterButItsFolderMustExist(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	path := filepath.Join(dir, "security.log")
	g.Expect(readLog(path)).To(gomega.BeEmpty())
	g.Expect(os.WriteFile(path, []byte("discarded"), 0o600)).To(gomega.Succeed())
	g.Expect(readLog(path)).To(gomega.Equal("discarded"))
	_, err := readLog(filepath.Join(dir, "absent", "security.log"))
	g.Expect(err).To(gomega.MatchError(os.ErrNotExist))
}

func TestModuleLogsAreReadByName(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	logs := moduleLogs{pattern: filepath.Join(dir, "{module}-of-{component}.log")}
	g.Expect(os.WriteFile(filepath.Join(dir, "core-of-nav.log"), []byte("line"), 0o600)).To(gomega.Succeed())
	g.Expect(logs.neverFound()).To(gomega.BeEmpty())
	g.Expect(logs.read("nav", "idle")).To(gomega.BeEmpty())
	g.Expect(logs.neverFound()).To(gomega.Equal(filepath.Join(dir, "idle-of-nav.log")))
	g.Expect(logs.read("nav", "core")).To(gomega.Equal("line"))
	g.Expect(logs.neverFound()).To(gomega.BeEmpty())
}

func TestTheReferenceIsDescribedAsAsked(t *testing.T) {
	for _, c := range []struct{ given, want target.Allowances }{
		{target.Allowances{}, target.Allowances{Quiet: 15 * time.Millisecond, PeerTimeout: 3 * time.Second}},
		{target.Allowances{Quiet: time.Second, PeerTimeout: time.Minute}, target.Allowances{Quiet: time.Second, PeerTimeout: time.Minute}},
	} {
		g := gomega.NewWithT(t)
		f := targetfile.File{Lacks: []string{"queues"}, Allowances: c.given}
		var api, child subject
		g.Expect(api.useAPI(f)).To(gomega.Succeed())
		g.Expect(child.useChild(t.Context(), f, "", io.Discard)).To(gomega.Succeed())
		g.Expect(os.RemoveAll(child.scratch)).To(gomega.Succeed())
		for _, d := range []target.Description{api.Describe(), child.Describe()} {
			g.Expect(d.Lacks).To(gomega.Equal(f.Lacks))
			g.Expect(d.Allowances.PeerTimeout).To(gomega.Equal(c.want.PeerTimeout))
		}
		g.Expect(child.Describe().Allowances.Quiet).To(gomega.Equal(c.want.Quiet))
		g.Expect(child.Describe().ModuleLog).NotTo(gomega.BeNil())
		g.Expect(strings.Join(child.hooks.StartCommand.Args, " ")).To(gomega.ContainSubstring("--peer-timeout " + c.want.PeerTimeout.String()))
	}
}
