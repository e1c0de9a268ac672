//go:build unix

package native

import (
	"os"
	"testing"

	"github.com/onsi/gomega"
	"golang.org/x/sync/errgroup"
)

func TestTheCacheCompilesOnlyWhatChanged(t *testing.T) {
	p, o := newTrio(t, "InC"), Options{Cache: t.TempDir()}
	before := tree{}
	p.Expect(before.read(os.DirFS(p.root), ".")).To(gomega.Succeed())
	var group errgroup.Group
	var twins [2]*Program
	for i := range twins {
		group.Go(func() (err error) {
			twins[i], err = p.tryBuild(o)
			return err
		})
	}
	p.Expect(group.Wait()).To(gomega.Succeed())
	all := max(twins[0].Compiled, twins[1].Compiled)
	p.Expect([]int{twins[0].Compiled, twins[1].Compiled}).To(gomega.ConsistOf(0, gomega.BeNumerically(">", 2)))
	after := tree{}
	p.Expect(after.read(os.DirFS(p.root), ".")).To(gomega.Succeed())
	p.Expect(after).To(gomega.Equal(before), "the project is left alone")

	moved := newTrio(t, "InC").build(o)
	p.Expect(moved.Path).To(gomega.Equal(twins[0].Path))
	p.Expect(moved.Compiled).To(gomega.BeZero())

	p.edit("InC/inc/InC_user_context.h", "unused;", "unused, more;")
	p.Expect(p.build(o).Compiled).To(gomega.Equal(2), "the module and its glue")
	o.CFlags = []string{"-DOTHER"}
	p.Expect(p.build(o).Compiled).To(gomega.Equal(all))
}

func TestErrorsNameTheirCause(t *testing.T) {
	p := newTrio(t, "InC")
	p.edit("InC/src/InC.c", "InC__STOP__received", "misspelt")
	p.Expect(p.tryBuild(Options{})).Error().To(gomega.MatchError(gomega.MatchRegexp(`(?s)cannot link.*InC__STOP__received`)))
	p.edit("InC/src/InC.c", "n + 1", "n + missing")
	p.Expect(p.tryBuild(Options{})).Error().To(gomega.MatchError(gomega.MatchRegexp(`Trio_impl/InC/src/InC.c:\d+:\d+: .*missing`)))
}

func TestOnlySourcesNeedACompiler(t *testing.T) {
	without, withAda := newTrio(t), newTrio(t, "InAda")
	t.Setenv("PATH", t.TempDir())
	without.Expect(without.tryBuild(Options{})).To(gomega.BeNil())
	withAda.Expect(withAda.tryBuild(Options{})).Error().To(gomega.MatchError(gomega.ContainSubstring("gnatmake is not installed (Debian package gnat)")))
}
