package native

import (
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"

	"github.com/onsi/gomega"
)

func TestALargeSourceIsRefused(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	path := filepath.Join(dir, "big.c")
	g.Expect(os.WriteFile(path, nil, 0o600)).To(gomega.Succeed())
	g.Expect(os.Truncate(path, 64<<20+1)).To(gomega.Succeed())
	g.Expect(tree{}.read(os.DirFS(dir), ".")).To(gomega.MatchError(gomega.ContainSubstring("big.c is larger than 64 MiB")))
}

func TestAFlatModuleIsReadAsIfItsFilesWereInSrc(t *testing.T) {
	g, found := gomega.NewWithT(t), tree{}
	unit := source.Unit{Component: &model.Implementation{Name: "C_impl"}, Module: &model.ModuleImplementation{Name: "M"}}
	flat := fstest.MapFS{unit.Folder() + "/M.c": {}, unit.Folder() + "/own.h": {}, unit.Folder() + "/obj/M.o": {}}
	g.Expect(found.readCode(flat, unit)).To(gomega.Succeed())
	g.Expect(found.paths()).To(gomega.ConsistOf(unit.Folder()+"/src/M.c", unit.Folder()+"/src/own.h"))
}
