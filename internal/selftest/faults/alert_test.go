package faults

import (
	"slices"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/results"
	"ecoaconf/specs"
)

func TestFailuresAreToldOnceAsTheyHappen(t *testing.T) {
	m := All()[slices.IndexFunc(All(), func(m Mutant) bool { return m.Name == "sends service messages in domain 2" })]
	for _, skip := range [][]string{nil, {"P6-6.1.1-03"}} {
		g := gomega.NewWithT(t)
		var told, failed []string
		over := false
		doc := judged(t, m, specs.Options{
			Only: []string{"P6-6.1.1"}, Skip: skip, Shard: specs.Shard{Number: 2, Of: 2},
			Progress: func(done, total int, _ string) { over = done == total },
			Failed: func(r specs.Requirement) {
				g.Expect(over).To(gomega.BeFalse())
				told = append(told, r.ID)
			},
		})
		for _, r := range doc.Requirements {
			if r.Verdict == results.Fail {
				failed = append(failed, r.ID)
			}
			g.Expect(r.Cause != "").To(gomega.Equal(r.Verdict == results.Skipped), r.ID)
		}
		g.Expect(told).To(gomega.ConsistOf(failed))
		g.Expect(slices.Contains(told, "P6-6.1.1-03")).To(gomega.Equal(skip == nil))
	}
}
