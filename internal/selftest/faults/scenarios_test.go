package faults

import (
	"flag"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"ecoaconf/internal/judge/alone"
	"ecoaconf/internal/results"
	"ecoaconf/specs"
)

var explore = flag.Duration("explore", 20*time.Second, "the time for which TestSoakExploring tries each legal variant")

func probedMutant(t *testing.T, name string) Mutant {
	t.Helper()
	i := slices.IndexFunc(mutants, func(m Mutant) bool { return m.Name == name && m.Probed })
	if i < 0 {
		t.Fatalf("no mutant %s", name)
	}
	return mutants[i]
}

func withoutWrittenSpecs(t *testing.T, m Mutant, o specs.Options) *specs.Results {
	t.Helper()
	doc, err := m.Run(alone.Scenarios(t.Context()), o)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

// generatedFailures gives the requirements that a scenario has failed.
func generatedFailures(doc *specs.Results) []results.Requirement {
	return slices.DeleteFunc(slices.Clone(doc.Requirements), func(r results.Requirement) bool {
		return r.Verdict != results.Fail || !strings.Contains(r.Reason, "in generated scenario")
	})
}

const (
	unchangedValue = "does nothing for a publication that leaves the value as it was"
	thirdProvider  = "knows only the two best providers of a reference"
	fullReceiver   = "ends a broadcast at a receiver that is full"
)

func TestScenariosAloneCatchSubtleFaults(t *testing.T) {
	for _, name := range []string{
		"does not give back the places of the events that it clears from a queue",
		"lets a trigger tick on after a restart",
		"uses up the saved context in a warm restart",
		fullReceiver,
		"sends no reply once the service is unavailable",
		thirdProvider,
		"takes no reply from any peer to a request made before one went DOWN",
		unchangedValue,
	} {
		t.Run(name, func(t *testing.T) {
			const mostFailed, mostSteps = 4, 12
			m := probedMutant(t, name)
			failed := generatedFailures(withoutWrittenSpecs(t, m, specs.Options{Command: "run"}))
			if len(failed) == 0 || len(failed) > mostFailed {
				t.Fatalf("%d requirements fail", len(failed))
			}
			for _, r := range failed {
				t.Logf("%s: %s\n%s", r.ID, r.Reason, r.Failure.Sent)
				if offence(t, r); strings.Count(r.Failure.Sent, "\n") >= mostSteps || r.Failure.Allowed == "" || r.Failure.Came == "" {
					t.Errorf("%s is not told in a few steps: %+v", r.ID, r.Failure)
				}
			}
			r, again := failed[0], specs.Options{Only: []string{failed[0].ID}}
			seeds, ok := strings.CutPrefix(r.Repeat, "run --only "+r.ID+" --scenario ")
			for text := range strings.SplitSeq(seeds, ",") {
				seed, err := strconv.ParseUint(text, 10, 64)
				ok, again.Scenarios = ok && err == nil, append(again.Scenarios, seed)
			}
			if !ok || row(withoutWrittenSpecs(t, m, again), r.ID).Verdict != results.Fail {
				t.Errorf("%q does not repeat the failure", r.Repeat)
			}
		})
	}
}

func TestOneFaultDoesNotHideTheNextFromScenarios(t *testing.T) {
	m := probedMutant(t, unchangedValue)
	m.wrap = both(m.wrap, probedMutant(t, fullReceiver).wrap)
	var ids []string
	for _, r := range generatedFailures(withoutWrittenSpecs(t, m, specs.Options{})) {
		ids = append(ids, r.ID)
	}
	if !slices.Contains(ids, "P3-7.3-05") || !slices.ContainsFunc(ids, func(id string) bool { return id == "P3-7.5.1-01" || id == "P6-6.3-16" }) {
		t.Errorf("the failures are %v, and not of both events and data", ids)
	}
}

func TestScenariosDoNotBlameAKnownDefectOnOtherRequirements(t *testing.T) {
	for _, r := range generatedFailures(judged(t, probedMutant(t, thirdProvider), specs.Options{Only: []string{"P3", "P4"}})) {
		t.Errorf("%s: %s", r.ID, r.Reason)
	}
}

func TestExploringFindsABreachAndSaysWhatItTried(t *testing.T) {
	// Seed 2 plays with triggers alone, so the breach can come only from a new seed. The run ends once nothing is left to judge.
	doc := withoutWrittenSpecs(t, probedMutant(t, unchangedValue), specs.Options{Only: []string{"P3-7.5.1-01"}, Scenarios: []uint64{2}, Explore: time.Minute})
	if len(generatedFailures(doc)) != 1 || !strings.Contains(strings.Join(doc.Run.Notes, "\n"), "explored the generated scenarios from") {
		t.Errorf("%s; notes: %q", row(doc, "P3-7.5.1-01").Verdict, doc.Run.Notes)
	}
}

func TestSoakExploring(t *testing.T) {
	if os.Getenv("ECOACONF_SOAK") == "" {
		t.Skip("set ECOACONF_SOAK=1 to explore on the reference and each legal variant")
	}
	variants := slices.DeleteFunc(All(), func(m Mutant) bool { return len(m.Breaks) > 0 || !m.Probed })
	for _, m := range append(variants, variants[0].Unchanged()) {
		t.Run(m.Name, func(t *testing.T) {
			t.Parallel()
			doc := withoutWrittenSpecs(t, m, specs.Options{Explore: *explore, Command: "run"})
			t.Log(doc.Run.Notes)
			for _, r := range doc.Requirements {
				if r.Verdict == results.Fail {
					t.Errorf("%s: %s\n%s\n%s", r.ID, r.Reason, r.Failure.Sent, r.Repeat)
				}
			}
		})
	}
}
