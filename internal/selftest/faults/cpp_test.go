package faults

import (
	"slices"
	"strings"
	"testing"

	"ecoaconf/internal/results"
	"ecoaconf/specs"
)

// cppVerdicts judges edited C++ sources, and lists the requirements of a selection by verdict.
func cppVerdicts(t *testing.T, change edit, only ...string) map[results.Verdict][]string {
	t.Helper()
	all := All()
	m := all[slices.IndexFunc(all, func(m Mutant) bool { return slices.Contains(m.Breaks, "P9-6-01") })]
	m.edits = []edit{change}
	verdicts := map[results.Verdict][]string{}
	for _, r := range judged(t, m, specs.Options{Only: only}).Requirements {
		if strings.HasPrefix(r.ID, "P9-") {
			verdicts[r.Verdict] = append(verdicts[r.Verdict], r.ID)
		}
	}
	return verdicts
}

func TestAMissingDeclarationFailsOnlyItsOwnRequirement(t *testing.T) {
	got := cppVerdicts(t, replacing(cppContainer, `void log_info[^;]*;`, ""), "P9-11.5")
	if !slices.Equal(got[results.Fail], []string{"P9-11.5.3-01"}) || len(got[results.Pass]) != 5 {
		t.Errorf("failed %v, passed %v", got[results.Fail], got[results.Pass])
	}
}

func TestABrokenHeaderLeavesItsDependantsInconclusive(t *testing.T) {
	got := cppVerdicts(t, replacing(cppContainer, `class Container`, "klass Container"), "P9-6-03", "P9-11.3.1", "P9-11.9", "P9-9.4.1")
	for verdict, want := range map[results.Verdict][]string{
		results.Fail: {"P9-6-03"}, results.Inconclusive: {"P9-11.3.1-01", "P9-11.9-01"}, results.Pass: {"P9-9.4.1-01"},
	} {
		if !slices.Equal(got[verdict], want) {
			t.Errorf("%s: got %v, want %v", verdict, got[verdict], want)
		}
	}
}
