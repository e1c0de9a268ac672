package bench_test

import (
	"slices"
	"testing"

	. "github.com/onsi/gomega"

	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/specs/internal/bench"
)

func TestEachWireCheckHasASpec(t *testing.T) {
	// Their specs send stimuli of their own, and the checks can only fail them in hindsight.
	active := []*wirecheck.Check{wirecheck.ReplyNumber, wirecheck.AckPayload}
	var checked []string
	for _, check := range wirecheck.Checks {
		id := check.Requirement
		if slices.Contains(checked, id) {
			t.Errorf("%s has two checks", id)
		}
		checked = append(checked, id)
		if !slices.ContainsFunc(bench.Specs(), func(s bench.Spec) bool {
			return slices.Contains(s.Requirements, id) && s.Passive != slices.Contains(active, check)
		}) {
			t.Errorf("no spec names the check of %s", id)
		}
	}
	NewWithT(t).Expect(checked).NotTo(BeEmpty())
}

func TestASpecCannotNameTheCheckOfAnotherRequirement(t *testing.T) {
	NewWithT(t).Expect(func() { bench.Observed("P6-6.1.1-02", wirecheck.Mark, "sends version 1", bench.Outcome{}) }).
		To(PanicWith("the spec of P6-6.1.1-02 names the check of P6-6.1.1-01"))
}
