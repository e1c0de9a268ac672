package part4

import (
	"slices"

	. "github.com/onsi/gomega"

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
		var legal [][]uint32
		for size := range uint32(4) {
			items := slices.Repeat([]uint32{defaultAmount}, int(size))
			legal = append(legal, append([]uint32{0, 0, size}, items...), append([]uint32{0, leastInt16, size}, items...))
		}
		t.Expect(first.Values).In(first).To(BeElementOf(legal), "zero or the minimum in each basic type, and only default items in the array")
		t.Component("dataDefaults").Module("writer").Do(Poke("unranged", 0, 9, 9, 2, 500, 600), CancelWrite("unranged", 0))
		t.Expect(defaultOf(t, "unranged")).To(HaveValues(first.Values...))
	}),

	Requirement("P4-13-01", "gives a legal value where zero is none", func(t *Probes) {
		const good, greatestAmount = 8, 900
		grade, ranges := defaultOf(t, "graded"), defaultOf(t, "ranged")
		t.Expect(grade.Values).In(grade).To(BeElementOf([][]uint32{{defaultGrade}, {good}}), "the label FAIR (3) or GOOD (8)")
		t.Expect(ranges.Value()).In(ranges).To(BeBetween(defaultAmount, greatestAmount), "a first field from 7 to 900")
	}),
	Requirement("P4-13-02", "gives default outputs with NO_RESPONSE, not those of an earlier response", func(t *Probes) {
		client, server := t.Pair("asyncCalls", "client", "server")
		server.Do(Defer("ranged"), On(Request, "ranged", 1, RespondToLast("ranged", 500, 8)))
		client.BeginRequest("ranged", 1).Outcome()
		unanswered := client.BeginRequest("ranged", 2)
		t.Given("P4-10.1.1.2-04", func() { t.Expect(unanswered.Outcome()).To(HaveStatus(NoResponse)) })
		t.Expect(unanswered.Outcome()).To(HaveValues(defaultAmount, defaultGrade))
		server.AnswerOpenRequests("ranged")
	}),
	Requirement("P4-13-02", "gives default outputs for a request that is refused", func(t *Probes) {
		client, _ := t.Pair("asyncCalls", "client", "server")
		t.Component("asyncCalls").Bring(Ready, "server")
		refused := client.BeginRequest("ranged", 1)
		t.Given("P4-10.1.1.2-07", func() { t.Expect(refused).To(GetNoResponse()) })
		t.Expect(refused.Outcome()).To(HaveValues(defaultAmount, defaultGrade))
	}),
	Requirement("P4-13-03 P4-13-05", "starts each simple type at the bottom of its range", func(t *Probes) {
		t.Expect(defaultOf(t, "ranged")).To(HaveValues(defaultAmount, defaultTrim, defaultRatio, defaultAmount, defaultAmount))
	}),
	Requirement("P4-13-04", "gives a default handle with RESOURCE_NOT_AVAILABLE", func(t *Probes) {
		var callback Entry
		t.Given("P4-10.1.2-05", func() {
			callback = updatedWithNoCopyLeft(t)
			t.Expect(callback).To(HaveStatus(ResourceNotAvailable))
		})
		t.Expect(callback).To(HaveNoTimestamp())
		if pointsToData := callback.ID != 0; pointsToData {
			t.Expect(callback).To(HaveValues(defaultTally))
		}
	}),
	Requirement("P4-13-03 P4-13-06", "starts an enumeration and a selector at the lowest value", func(t *Probes) {
		t.Expect(defaultOf(t, "graded")).To(HaveValues(defaultGrade))
		variant := defaultOf(t, "chosen")
		t.Expect(variant.Value()).In(variant).To(BeEquivalentTo(defaultGrade), "the selector FAIR (3)")
	}),
	Requirement("P4-13-07", "starts a union as the member that the default selector picks", func(t *Probes) {
		variant := defaultOf(t, "chosen")
		t.Given("P4-13-06", func() {
			t.Expect(variant.Value()).In(variant).To(BeEquivalentTo(defaultGrade), "the selector FAIR (3)")
		})
		t.Expect(variant).To(HaveValues(defaultGrade, defaultAmount))
	}),
)

// defaultOf opens a write access to data that was never written.
func defaultOf(t *Probes, operation string) Entry {
	got := t.Component("dataDefaults").Module("writer").Call(GetWrite(operation, 0))
	t.Given("P4-11.1.2.3-04", func() { t.Expect(got).To(HaveStatus(DataNotInitialized)) })
	return got
}
