package faults

import (
	"slices"
	"strings"
	"testing"

	"ecoaconf/internal/results"
	"ecoaconf/specs"
	"ecoaconf/specs/target"
)

// adaVerdicts judges the Ada generator's output after some edits, and gives the selected IDs by verdict.
func adaVerdicts(t *testing.T, only string, edits ...edit) map[results.Verdict][]string {
	t.Helper()
	m := All()[slices.IndexFunc(All(), func(m Mutant) bool { return m.Language == target.Ada })]
	m.edits = edits
	ids := map[results.Verdict][]string{}
	for _, r := range judged(t, m, specs.Options{Only: strings.Fields(only)}).Requirements {
		if r.Reason != "filtered out" {
			ids[r.Verdict] = append(ids[r.Verdict], r.ID)
		}
	}
	return ids
}

func TestAMissingAdaProcedureFailsOnlyWhatDemandsIt(t *testing.T) {
	ids := adaVerdicts(t, "P10-6.2 P10-7 P10-8.1 P10-11.5", dropping("Log_Debug"))
	if want := []string{"P10-6.2-01", "P10-11.5.2-01"}; !slices.Equal(ids[results.Fail], want) {
		t.Errorf("the verdicts are %v, but only %v should fail", ids, want)
	}
}

func TestAMisnamedAdaTypeLeavesItsUsersInconclusive(t *testing.T) {
	ids := adaVerdicts(t, "P10-9.4.6 P10-11.5.1", renaming("Log_Type", "Text_Type"))
	if !slices.Equal(ids[results.Fail], []string{"P10-9.4.6-01"}) || !slices.Equal(ids[results.Inconclusive], []string{"P10-11.5.1-01"}) {
		t.Errorf("the verdicts are %v", ids)
	}
}

func TestABrokenAdaPackageLeavesItsDependantsInconclusive(t *testing.T) {
	for _, rubbish := range []string{"this is no Ada", "Stray : Unknown_Type;"} {
		ids := adaVerdicts(t, "P10-6-01 P10-9.4.1 P10-11.3.1 P10-11.5.1", adding(adaECOA, rubbish))
		if !slices.Equal(ids[results.Fail], []string{"P10-6-01"}) || len(ids[results.Inconclusive]) != 3 {
			t.Errorf("with %q the verdicts are %v", rubbish, ids)
		}
	}
}
