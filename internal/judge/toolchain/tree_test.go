package toolchain

import (
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/specs/target"
)

func TestTooManyFilesAreRefused(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	for i := range 3 {
		g.Expect(os.WriteFile(filepath.Join(dir, strconv.Itoa(i)+".hpp"), nil, 0o600)).To(gomega.Succeed())
	}
	tree := &Tree{Language: target.CPP, paths: map[string][]string{}}
	g.Expect(tree.list(dir, 4)).To(gomega.Succeed()) // the folder counts too
	g.Expect(tree.list(dir, 3)).To(gomega.MatchError(dir + " holds more than 3 files"))
}
