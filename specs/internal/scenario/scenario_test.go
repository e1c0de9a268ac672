package scenario

import (
	"slices"
	"testing"

	"ecoaconf/specs/catalog"
	"ecoaconf/specs/internal/oracle"
)

func TestShrinkingKeepsJustTheStepsThatABreachNeeds(t *testing.T) {
	needed := []oracle.Step{{Verb: oracle.Hold, Who: "receiver"}, {Verb: oracle.Send, Who: "sender", N: 3}, {Verb: oracle.Release, Who: "receiver"}}
	noise := slices.Repeat([]oracle.Step{{Verb: oracle.Query, Who: "supervisor"}}, 40)
	replays := 0
	got := shrink(slices.Concat(noise, needed[:1], noise, needed[1:2], noise, needed[2:]), func(steps []oracle.Step) []oracle.Step {
		if replays++; slices.ContainsFunc(needed, func(s oracle.Step) bool { return !slices.Contains(steps, s) }) {
			return nil
		}
		return steps
	})
	if !slices.Equal(got, needed) || replays > mostReplays {
		t.Errorf("after %d replays: %v", replays, got)
	}
}

func TestEachRuleCitesARequirementThatATestCanDecide(t *testing.T) {
	for _, id := range oracle.Cited(^oracle.Mechanism(0)) {
		if r, ok := catalog.Find(id); !ok || r.Subject != catalog.Platform || r.Unobservable != "" {
			t.Errorf("a rule cites %s", id)
		}
	}
}
