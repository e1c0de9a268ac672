package run

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/onsi/gomega"
)

func TestALogPastTheLimitIsRefused(t *testing.T) {
	g, path := gomega.NewWithT(t), filepath.Join(t.TempDir(), "security.log")
	g.Expect(os.WriteFile(path, nil, 0o600)).To(gomega.Succeed())
	g.Expect(os.Truncate(path, 64<<20+1)).To(gomega.Succeed())
	g.Expect(readLog(path)).Error().To(gomega.MatchError(path + " is larger than 64 MiB"))
}
