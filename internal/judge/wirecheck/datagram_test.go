package wirecheck_test

import (
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/fixtures"
	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/udp"
)

func TestAnEndOnAnotherChannelIsOnlyADoubtWhereDatagramsAreLost(t *testing.T) {
	g := gomega.NewWithT(t)
	project, err := fixtures.Survey()
	g.Expect(err).NotTo(gomega.HaveOccurred())
	from, to := project.Platforms[0], project.Platforms[1]
	message := eli.Message{Header: eli.Header{Domain: eli.Service}, Payload: make([]byte, udp.MaxFragment)}.Append(nil)
	for _, unreliable := range []bool{false, true} {
		c := wirecheck.New(project, from, nil)
		if unreliable {
			c.Unreliable = true
		}
		for part, fragment := range udp.Fragments(message) {
			h := udp.Header{Part: part, Platform: from.Binding.PlatformID, Channel: uint8(part)}
			c.Datagram(to, append(h.Append(nil), fragment...))
		}
		found := c.Finding("P6-A.3.3.3-02")
		g.Expect(found.Violation == nil).To(gomega.Equal(unreliable))
		g.Expect(found.Doubt != "").To(gomega.Equal(unreliable))
	}
}
