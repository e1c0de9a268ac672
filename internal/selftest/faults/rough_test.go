package faults

import (
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/results"
	"ecoaconf/specs"
)

func TestARoughPlatformHasAllOfItsParts(t *testing.T) {
	g := gomega.NewWithT(t)
	r := rough("is rough", "numbers its events", "reads one bit of the UDP binding version", "sends true as 255")
	r.base = survey("Alpha")
	platform, err := r.hiding("P6-6-01").make()
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(platform.Breaks).To(gomega.Equal([]string{"P6-6.1.1-17", "P6-A.3.1-02"}))
	doc := ran(t, platform.Mutant, specs.Options{Only: platform.Breaks})
	for _, id := range platform.Breaks {
		g.Expect(verdictOf(doc, id)).To(gomega.Equal(results.Fail), id)
	}

	g.Expect(r.breaking("P6-6-03").leaving(2).make()).To(gomega.And(
		gomega.HaveField("Breaks", gomega.ContainElement("P6-6-03")), gomega.HaveField("MostInconclusive", 2)))
	r.parts = []string{"is misspelt"}
	g.Expect(r.make()).Error().To(gomega.MatchError(gomega.ContainSubstring(`"is misspelt"`)))
}
