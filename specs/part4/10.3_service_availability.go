package part4

import (
	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-10.3",
	Requirement("P4-10.3.1-03", "holds as many notifications as the deployment declares", func(t *Probes) {
		provider, user := t.SupervisorOf("availSpare"), t.SupervisorOf("availSolo")
		provider.Offer("s", false)
		t.Given("P4-10.3.1-02", func() { t.Expect(user).To(BeToldAvailable("s", false)) })
		user.Drain().Hold()
		declared := t.Project.Deployment.NotificationMaxNumber[t.Platform]
		for i := range declared {
			provider.Offer("s", i%2 == 0)
		}
		user.Release()
		t.Expect(func() bool { return len(availabilityNews(user)) >= declared }).To(ComeTrue("%v: all %d notifications", user, declared))
		for i, e := range user.Journal().Of(AvailabilityChanged, "s") {
			t.Expect(e).To(HaveValues(protocol.Flag(i%2 == 0)))
		}
	}),

	Requirement("P4-10.3.1-04", "keeps notifications that do not activate for the next operation that does", func(t *Probes) {
		best, spare, user := t.SupervisorOf("drowsyBest"), t.SupervisorOf("drowsySpare"), t.SupervisorOf("drowsyUser")
		for _, change := range []struct {
			provider  *Module
			available bool
			told      protocol.Kind
		}{
			{best, false, ProviderChanged}, {spare, false, AvailabilityChanged},
			{spare, true, AvailabilityChanged}, {best, true, ProviderChanged},
		} {
			user.Drain()
			change.provider.Offer("s", change.available)
			t.Expect(availabilityNews(user)).To(BeEmpty(), "no notification before an activating operation")
			user.Do(Note(1))
			news := user.Journal().Of(change.told, "s")
			t.Expect(news).OnSomeAttempt().NotTo(BeEmpty(), "%v s, ahead of the activating operation", change.told)
		}
	}),
)

func availabilityNews(user *Module) Journal {
	return user.Journal().Where(func(e Entry) bool { return e.Kind == AvailabilityChanged || e.Kind == ProviderChanged })
}
