package native

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/onsi/gomega"
)

func TestALargeSourceIsRefused(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	path := filepath.Join(dir, "big.c")
	g.Expect(os.WriteFile(path, nil, 0o600)).To(gomega.Succeed())
	g.Expect(os.Truncate(path, 64<<20+1)).To(gomega.Succeed())
	g.Expect(tree{}.read(os.DirFS(dir), ".")).To(gomega.MatchError(gomega.ContainSubstring("big.c is larger than 64 MiB")))
}
