package due_test

import (
	"testing"

	. "github.com/onsi/gomega"

	"ecoaconf/internal/judge/due"
	"ecoaconf/reference/eli"
)

func TestAnAnswerHoldsTheEUIDThatItsRuleCallsFor(t *testing.T) {
	const asked = 0x42
	for _, c := range []struct {
		rule due.Rule
		came eli.ManagementPayload
		met  bool
	}{
		{due.Status, eli.ManagementPayload{Type: eli.PlatformStatus, EUID: 7}, true},
		{due.Status, eli.ManagementPayload{Type: eli.AvailabilityStatus}, false},
		{due.UnknownPull, eli.ManagementPayload{Type: eli.UnknownOperation, EUID: asked}, true},
		{due.UnknownPull, eli.ManagementPayload{Type: eli.UnknownOperation, EUID: eli.All}, false},
		{due.Unavailable, eli.ManagementPayload{Type: eli.ServiceNotAvailable, EUID: asked}, true},
		{due.Unavailable, eli.ManagementPayload{Type: eli.ServiceNotAvailable, EUID: 7}, false},
		{due.Unavailable, eli.ManagementPayload{Type: eli.UnknownOperation, EUID: asked}, false},
		{due.StartUpPull, eli.ManagementPayload{Type: eli.VersionedDataPull, EUID: eli.All}, true},
		{due.StartUpAvailability, eli.ManagementPayload{Type: eli.AvailabilityStatusRequest, EUID: asked}, false},
	} {
		NewWithT(t).Expect(c.rule.MetBy(asked, c.came)).To(Equal(c.met), "%s, met by %v", c.rule.Describe(asked), c.came)
	}
}
