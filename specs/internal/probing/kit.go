package probing

import (
	"fmt"

	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/specs/internal/bench"
)

// notInKit ends a spec that needs something which the project's probes lack. A kit of the first release
// may well lack it; in any other the project has been changed.
func (t *Probes) notInKit(format string, args ...any) {
	lack := fmt.Sprintf(format, args...)
	if probes.FirstRelease(t.Project) {
		t.Skip(bench.NotRun(results.NeedsKit, "it needs a newer probe than this kit has: "+lack))
	}
	t.Inconclusive(lack + ": build it from this release's kit")
}
