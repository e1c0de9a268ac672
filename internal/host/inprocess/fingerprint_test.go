package inprocess

import (
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/fixtures"
)

func TestAFingerprintShowsAChangeDeepInTheModel(t *testing.T) {
	g := gomega.NewWithT(t)
	project, err := fixtures.Survey()
	g.Expect(err).NotTo(gomega.HaveOccurred())
	before := fingerprint(project)
	g.Expect(fingerprint(project)).To(gomega.Equal(before))
	project.Wires[0].Operations[0].EUID++
	g.Expect(fingerprint(project)).NotTo(gomega.Equal(before))
}
