package explain

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ecoaconf/internal/selftest/faults"
	"ecoaconf/internal/text/origin"
	"ecoaconf/specs"
	"ecoaconf/specs/catalog"
	"ecoaconf/xsd"
)

func lineAt(t *testing.T, at origin.Place) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("../../..", at.File))
	if lines := strings.Split(string(text), "\n"); err == nil && at.Line >= 1 && at.Line <= len(lines) {
		return lines[at.Line-1]
	}
	t.Fatalf("the repository has no line %s", at)
	return ""
}

func TestEachPlaceHoldsWhatItIsSaidTo(t *testing.T) {
	allSpecs, mutants := specs.List(), faults.All()
	for _, r := range catalog.All() {
		at, err := whereabouts(r, allSpecs, mutants)
		if err != nil {
			t.Fatal(err)
		}
		holds := func(want string, place origin.Place) {
			if line := lineAt(t, place); !strings.Contains(line, want) {
				t.Errorf("%s: %s lacks %q: %s", r.ID, place, want, line)
			}
		}
		holds(r.ID, at.Text)
		for _, s := range at.Specs {
			holds("(", s.Place)
		}
		for _, f := range append(at.Faults, at.Rules...) {
			holds(r.ID, f.Place)
		}
		for _, e := range at.Examples {
			holds("rule: "+e.Name, e.Place)
		}
		switch {
		case r.Unobservable != "":
		case r.Subject != catalog.Project && (len(at.Specs) == 0 || len(at.Faults) == 0):
			t.Errorf("%s has %d specs and %d seeded faults", r.ID, len(at.Specs), len(at.Faults))
		case r.Subject == catalog.Project && (len(at.Rules) == 0 || len(at.Examples) == 0 && xsd.Available):
			t.Errorf("%s has %d rules and %d examples", r.ID, len(at.Rules), len(at.Examples))
		}
	}
}

func TestThePlacesAreShown(t *testing.T) {
	for id, wants := range map[string][]string{
		"P3-7.2-04": {"specs/catalog/part3_7.2_", "specs/part3/7.2_", "internal/selftest/faults/queues.go:"},
		"P4-9.1-01": {"specs/catalog/part4_9.1_", "internal/judge/check/rules_types.go:", "fixtures/rules/types.yaml:"},
	} {
		var out strings.Builder
		if err := Write(&out, catalog.Document(), id); err != nil {
			t.Fatal(err)
		}
		for _, want := range wants {
			if !strings.Contains(out.String(), " "+want) {
				t.Errorf("%q is not in:\n%s", want, &out)
			}
		}
	}
}
