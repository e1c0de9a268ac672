// Package sharedtest finds the third-party material that some tests read. It lies in a folder
// named "shared" beside the repository, because its licences keep it out of the project.
package sharedtest

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// Path gives the path of a shared file or folder. Where it is absent the test is skipped,
// except in CI, where it fails.
func Path(t testing.TB, elem ...string) string {
	t.Helper()
	_, self, _, _ := runtime.Caller(0)
	path := filepath.Join(filepath.Dir(self), "..", "..", "..", "..", "shared", filepath.Join(elem...))
	if _, err := os.Stat(path); err != nil {
		if os.Getenv("CI") != "" {
			t.Fatalf("CI needs the shared material: %v", err)
		}
		t.Skipf("the shared material is absent: %v", err)
	}
	return path
}
