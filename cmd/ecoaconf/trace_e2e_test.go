//go:build linux

package main

import (
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/dev/sharedtest"
	"ecoaconf/internal/results"
)

// tracesCleanly reads the capture of a run that has passed.
func (b *box) tracesCleanly(project string) {
	b.start("trace", "run.pcapng", "--project", project, "--out", "results.json").exits(0)
	_, counts := b.saved()
	b.Expect(counts[results.Pass]).To(gomega.BeNumerically(">", 30))
}

func TestTraceAgreesWithARunOfTheReference(t *testing.T) {
	for via, only := range map[string]string{"api": "P3,P4,P6", "eli": "P6-6.1.1.1,P6-6.1.2.2,P6-A,P6-6.3-01"} {
		t.Run(via, func(t *testing.T) {
			b := newBox(t)
			b.start("kit", "kit", "--lang", "c").exits(0)
			b.run("--via", via, "--only", only, "--capture", "run.pcapng").exits(0)
			b.tracesCleanly("kit")
		})
	}
}

func TestTraceAgreesWithARunOfAServedProject(t *testing.T) {
	project := sharedtest.Path(t, "peer", "project")
	isolated(t, func(b *box) {
		b.serve(project, "P1")
		b.run("--project", project, "--platform", "P1", "--interface", "lo", "--invoke", "all", "--capture", "run.pcapng").passes()
		b.tracesCleanly(project)
	})
}
