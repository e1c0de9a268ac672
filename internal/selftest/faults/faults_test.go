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

func TestEachRequirementOnALanguageBindingHasAFault(t *testing.T) { requireFaults(t, catalog.Binding) }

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

// A search for an ID is to find its faults, so none may put an ID together from pieces.
func TestEachFaultIsWrittenWithWholeIDs(t *testing.T) {
	for _, m := range All() {
		text, err := os.ReadFile(strings.TrimPrefix(m.At.File, "internal/selftest/faults/"))
		if err != nil {
			t.Fatalf("%q is said to be at %s: %v", m.Name, m.At, err)
		}
		line := strings.Split(string(text), "\n")[m.At.Line-1]
		for _, id := range m.Breaks {
			if !strings.Contains(line, id) {
				t.Errorf("%s: %q breaks %s, which the line does not name", m.At, m.Name, id)
			}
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

func TestASharpFaultFailsNoNeighbour(t *testing.T) {
	const links, shutdowns = "P3-10.3 P3-11.2 P3-11.3 P3-7.4-07 P4-10.1.1.2-05 P4-11.1.1.2-04", "P4-11.8 P3-8.3.2.2-08"
	for name, neighbours := range map[string]string{
		"delivers no event from the provider to which it has switched":              links,
		"sends no event to the provider to which it has switched":                   links,
		"lets a request to a withdrawn service wait for its timeout":                links,
		"has no data for a reader whose service is unavailable":                     links,
		"offers a withdrawn service for the moment of a publication":                links,
		"calls the SHUTDOWN entry points of a component that it shuts down":         shutdowns,
		"calls the SHUTDOWN entry points of a protection domain that it shuts down": shutdowns,
		"shows the services of what it has shut down as available":                  shutdowns,
	} {
		t.Run(name, func(t *testing.T) {
			i := slices.IndexFunc(mutants, func(m Mutant) bool { return m.Name == name })
			if i < 0 {
				t.Fatal("no fault has this name")
			}
			for _, r := range judged(t, mutants[i], specs.Options{Only: strings.Fields(neighbours), Seed: 1}).Requirements {
				if broken := slices.Contains(mutants[i].Breaks, r.ID); broken != (r.Verdict == results.Fail) {
					t.Errorf("%s is %s: %s", r.ID, r.Verdict, r.Reason)
				}
			}
		})
	}
}
