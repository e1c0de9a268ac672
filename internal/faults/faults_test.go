package faults

import (
	"os"
	"slices"
	"strings"
	"testing"

	"ecoaconf/internal/results"
	"ecoaconf/specs"
	"ecoaconf/specs/catalog"
)

func judged(t *testing.T, m Mutant, o specs.Options) *specs.Results {
	t.Helper()
	if m.Language != "" && testing.Short() {
		t.Skip("it compiles generated sources")
	}
	doc, err := m.Run(t.Context(), o)
	if err != nil {
		t.Fatal(err)
	}
	if m.Language != "" && strings.Contains(doc.Run.Error, "not on the PATH") {
		if os.Getenv("CI") != "" {
			t.Fatal(doc.Run.Error)
		}
		t.Skip(doc.Run.Error)
	}
	return doc
}

// "ecoaconf selftest" tries each mutant, and demands a fault for each shall. These demand one at every level.
func TestEachRequirementOnAPlatformHasAFault(t *testing.T) { requireFaults(t, catalog.Platform) }

func TestEachRequirementOnABindingHasAFault(t *testing.T) { requireFaults(t, catalog.Binding) }

func requireFaults(t *testing.T, subject catalog.Subject) {
	t.Helper()
	broken := map[string]bool{}
	for _, m := range All() {
		for _, id := range m.Breaks {
			broken[id] = true
		}
	}
	for _, r := range catalog.All() {
		if r.Subject == subject && r.Unobservable == "" && !broken[r.ID] {
			t.Errorf("no seeded fault breaks %s", r.ID)
		}
	}
}

func TestAFaultOnTheWireFailsFewOtherRequirements(t *testing.T) {
	const most = 7
	for _, m := range All() {
		if len(m.Breaks) == 0 || m.Language != "" || m.Probed {
			continue
		}
		t.Run(m.Breaks[0]+" "+m.Name, func(t *testing.T) {
			var others []string
			for _, r := range judged(t, m, specs.Options{Only: []string{"P6"}, Seed: 1}).Requirements {
				broken := slices.Contains(m.Breaks, r.ID)
				if broken && r.Verdict != results.Fail {
					t.Errorf("in a whole run %s is %s: %s", r.ID, r.Verdict, r.Reason)
				}
				if !broken && r.Verdict == results.Fail {
					others = append(others, r.ID)
				}
			}
			if t.Log("also fails", others); len(others) > most {
				t.Errorf("it fails %d other requirements", len(others))
			}
		})
	}
}
