package probing

import (
	"slices"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
)

func TestAnEndlessJournalLeavesASpecInconclusive(t *testing.T) {
	g := gomega.NewWithT(t)
	reference, err := inprocess.New(builtin.API())
	g.Expect(err).NotTo(gomega.HaveOccurred())
	b, err := bench.New(t.Context(), reference)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	Attach(b)
	b.Open()
	defer b.Close()
	notes := func(n int) bench.Outcome {
		return b.Run(bench.Requirement("P4-10.1.3-02", "makes notes", func(t *Probes) {
			for range n / 20 {
				t.Component("eventsUser").Supervisor.Start(slices.Repeat([]Step{Note(1)}, 20)...)
				t.Fence()
			}
			t.Saw("the notes")
		}))
	}
	g.Expect(notes(100).Verdict).To(gomega.Equal(results.Pass))
	o := notes(maxJournal)
	g.Expect(o.Verdict).To(gomega.Equal(results.Inconclusive))
	g.Expect(o.Reason).To(gomega.ContainSubstring("more than the 50000 entries"))
}
