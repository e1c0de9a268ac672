package faults

import (
	"slices"
	"testing"

	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/specs"
)

// onTheWire gives the seeded faults that need no probes.
func onTheWire() []Mutant {
	return slices.DeleteFunc(All(), func(m Mutant) bool {
		return len(m.Breaks) == 0 || m.Language != "" || m.base().Platform == probes.Target
	})
}

func ran(t *testing.T, m Mutant, o specs.Options) *specs.Results {
	t.Helper()
	doc, err := m.Run(t.Context(), o)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func verdictOf(doc *specs.Results, id string) results.Verdict {
	return doc.Requirements[slices.IndexFunc(doc.Requirements, func(r results.Requirement) bool { return r.ID == id })].Verdict
}

func TestNoFaultSlipsBetweenShards(t *testing.T) {
	for i, m := range onTheWire() {
		if i%4 != 0 {
			continue // a sample, for speed
		}
		var shards []results.File
		for number := 1; number <= 3; number++ {
			doc := ran(t, m, specs.Options{Only: []string{"P6"}, Shard: specs.Shard{Number: number, Of: 3}})
			shards = append(shards, results.File{Name: "a shard", Document: doc})
		}
		merged, err := results.MergeFiles(shards...)
		if err != nil {
			t.Fatal(err)
		}
		for _, id := range m.Breaks {
			if verdict := verdictOf(merged, id); verdict != results.Fail {
				t.Errorf("%s is %s where the platform %s", id, verdict, m.Name)
			}
		}
	}
}
