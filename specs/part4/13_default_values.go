package part4

import (
	"slices"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// The least values of the probes' types, as words.
const (
	defaultAmount = 7          // from 7 to 900
	defaultTrim   = 0xFFFFFFFB // from -5 to 9
	defaultRatio  = 0x3FC00000 // from 1.5 to 4
	defaultGrade  = 3          // FAIR is 3, and GOOD 8
	defaultTally  = 7
)

var _ = Clause("P4-13",
	Requirement("P4-13-01", "gives the same legal value each time, whatever the memory last held", func(t *Probes) {
		const leastInt16 = 0xFFFF8001
		first := defaultOf(t, "unranged")
		legal := len(first.Values) >= 3 && first.Values[0] == 0 && (first.Values[1] == 0 || first.Values[1] == leastInt16) &&
			slices.Equal(first.Values[3:], slices.Repeat([]uint32{defaultAmount}, int(min(first.Values[2], 3))))
		t.Require(legal && first.Values[2] <= 3, "zero or the minimum in each basic type, and only default items in the array", first)
		t.Component("dataDefaults").Module("writer").Do(Poke("unranged", 0, 9, 9, 2, 500, 600), CancelWrite("unranged", 0))
		t.Holds(defaultOf(t, "unranged"), first.Values...)
	}),

	Requirement("P4-13-01", "gives a legal value where zero is none", func(t *Probes) {
		const good, greatestAmount = 8, 900
		grade, ranges := defaultOf(t, "graded"), defaultOf(t, "ranged")
		t.Require(grade.Holds(defaultGrade) || grade.Holds(good), "the label FAIR (3) or GOOD (8)", grade)
		t.Require(ranges.Value() >= defaultAmount && ranges.Value() <= greatestAmount, "a first field from 7 to 900", ranges)
	}),
	Requirement("P4-13-02", "gives default outputs with NO_RESPONSE, not those of an earlier response", func(t *Probes) {
		client, server := t.RequestParties("asyncCalls")
		server.Do(Defer("ranged"), On(Request, "ranged", 1, RespondToLast("ranged", 500, 8)))
		client.BeginRequest("ranged", 1).Outcome()
		unanswered := client.BeginRequest("ranged", 2)
		t.Given("P4-10.1.1.2-04", func() { t.Returns(unanswered.Outcome(), NoResponse) })
		t.Holds(unanswered.Outcome(), defaultAmount, defaultGrade)
		server.AnswerOpenRequests("ranged")
	}),
	Requirement("P4-13-03 P4-13-05", "starts each simple type at the bottom of its range", func(t *Probes) {
		t.Holds(defaultOf(t, "ranged"), defaultAmount, defaultTrim, defaultRatio, defaultAmount, defaultAmount)
	}),
	Requirement("P4-13-04", "gives a default handle with RESOURCE_NOT_AVAILABLE", func(t *Probes) {
		var callback Entry
		t.Given("P4-10.1.2-05", func() {
			callback = updatedWithNoCopyLeft(t)
			t.Returns(callback, ResourceNotAvailable)
		})
		t.HandleIsUnstamped(callback)
		if pointsToData := callback.ID != 0; pointsToData {
			t.Holds(callback, defaultTally)
		}
	}),
	Requirement("P4-13-03 P4-13-06", "starts an enumeration and a selector at the lowest value", func(t *Probes) {
		t.Holds(defaultOf(t, "graded"), defaultGrade)
		variant := defaultOf(t, "chosen")
		t.Require(variant.Value() == defaultGrade, "the selector FAIR (3)", variant)
	}),
	Requirement("P4-13-07", "starts a union as the member that the default selector picks", func(t *Probes) {
		variant := defaultOf(t, "chosen")
		t.Given("P4-13-06", func() { t.Require(variant.Value() == defaultGrade, "the selector FAIR (3)", variant) })
		t.Holds(variant, defaultGrade, defaultAmount)
	}),
)

// defaultOf opens a write access to data that was never written.
func defaultOf(t *Probes, operation string) Entry {
	got := t.Component("dataDefaults").Module("writer").Call(GetWrite(operation, 0))
	t.Given("P4-11.1.2.3-04", func() { t.Returns(got, DataNotInitialized) })
	return got
}
