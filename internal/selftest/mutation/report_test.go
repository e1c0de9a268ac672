package main

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"testing"

	. "github.com/onsi/gomega"

	"ecoaconf/internal/selftest/mutation/trial"
)

// tried gives mutants of function f, with the changes "0", "1" and so on.
func tried(fated ...trial.Fate) (mutants []mutant, known fates) {
	known = fates{}
	for i, fate := range fated {
		m := mutant{key{"f", fmt.Sprint(i)}, "a.go", i + 1}
		mutants, known[m.key] = append(mutants, m), trial.Verdict{Fate: fate}
	}
	return mutants, known
}

func TestOnlySurvivorsWithNoRecordCountAgainstTheSuite(t *testing.T) {
	g := NewWithT(t)
	mutants, known := tried(trial.Failed, trial.Died, trial.Inconclusive, trial.Survived, trial.Unreached)
	var out strings.Builder
	g.Expect(report(&out, count(mutants, known, records{{"f", "3"}: "free"}), nil)).To(BeFalse())
	g.Expect(out.String()).To(SatisfyAll(
		ContainSubstring("Survivors with no record:\n  a.go:5: f: 4  (unreached)\n\n"),
		ContainSubstring("of all mutants: 2 of 5, 40.0 %"),
		ContainSubstring("break the standard: 2 of 3, 66.6 %"),
		ContainSubstring("as survivors: 2 of 4, 50.0 %")))
}

func TestWhatFailsTheCommand(t *testing.T) {
	g := NewWithT(t)
	oneSurvivor := func(killed int) tally { return tally{failed: killed, survivors: []string{"one"}, tried: killed + 1} }
	g.Expect(report(io.Discard, oneSurvivor(19), nil)).To(BeTrue())
	g.Expect(report(io.Discard, oneSurvivor(18), nil)).To(BeFalse())
	g.Expect(report(io.Discard, oneSurvivor(19), []string{"stale"})).To(BeFalse())
	g.Expect(report(io.Discard, tally{failed: 1, tried: 1, untried: 1}, nil)).To(BeFalse())
}

func TestRecordsGoStale(t *testing.T) {
	g := NewWithT(t)
	recorded, err := parseRecords("r.yaml", []byte(`[{reason: own, why: logs, in: {f: ["0", "1", "9"], gone: }}]`))
	g.Expect(err).NotTo(HaveOccurred())
	g.Expect(recorded.covers(key{"gone", "any"})).To(BeTrue())
	g.Expect(recorded.covers(key{"f", "2"})).To(BeFalse())
	g.Expect(recorded.stale(tried(trial.Failed, trial.Survived))).To(Equal([]string{"f: 0", "f: 9", "gone"}))
}

func TestTheRecordsAreWellFormed(t *testing.T) {
	NewWithT(t).Expect(parseRecords("survivors.yaml", recordsFile)).NotTo(BeEmpty())
}

func TestBadRecordsAreRefused(t *testing.T) {
	for text, complaint := range map[string]string{
		`[{reason: dull, why: w, in: {f: }}]`:      "r.yaml: record 1 needs",
		`[{reason: own, in: {f: }}]`:               "r.yaml: record 1 needs",
		`[{reason: own, why: w, in: {f: [a, a]}}]`: "r.yaml: record 1 repeats f: a",
		"- reason: own\n  because: w":              "line 2: field because",
	} {
		NewWithT(t).Expect(parseRecords("r.yaml", []byte(text))).Error().To(MatchError(ContainSubstring(complaint)))
	}
}

func TestARunGoesOnWithSurvivorsAndTheUntried(t *testing.T) {
	g := NewWithT(t)
	mutants, known := tried(trial.Failed, trial.Survived, trial.Survived, trial.Unreached, trial.Failed)
	delete(known, mutants[4].key)
	path := filepath.Join(t.TempDir(), "fates.jsonl")
	g.Expect(known.save(path, mutants)).To(Succeed())
	g.Expect(loadFates(path)).To(Equal(known))

	_, due, err := options{survivors: true}.choose(mutants, known, records{{"f", "2"}: "own"})
	g.Expect(err).NotTo(HaveOccurred())
	g.Expect(due).To(Equal([]int{1, 3, 4}))
	g.Expect(options{files: []string{"b.go"}}.choose(mutants, known, nil)).Error().To(MatchError(ContainSubstring(`no file "b.go"`)))
}
