package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-10.3",
	failOverRequests("outward", "from a local to a remote provider", "failLocal", "failThird"),
	failOverRequests("inward", "from a remote to a local provider", "failThird", "failLocal"),
	failOverRequests("remote", "between remote providers", "failThird", "failFar"),
	failOverData("outward", "from a local to a remote provider", "failLocal", "failThird"),
	failOverData("inward", "from a remote to a local provider", "failThird", "failLocal"),
	failOverData("remote", "between remote providers", "failThird", "failFar"),
	answersLate("outward", "from a local to a remote provider", "failLocal", "failThird"),
	answersLate("inward", "from a remote to a local provider", "failThird", "failLocal"),
	answersLate("remote", "between remote providers", "failThird", "failFar"),

	Requirement("P3-10.3-09", "tells a busy supervisor of a switch on each reference, and then of each loss", func(t *Probes) {
		user := t.SupervisorOf("failUser")
		best := []*provider{failOverOffered(t, "failLocal", "outward"), failOverOffered(t, "failThird", "inward"), failOverOffered(t, "failThird", "remote")}
		spare := []*provider{failOverOffered(t, "failThird", "outward"), failOverOffered(t, "failLocal", "inward"), failOverOffered(t, "failFar", "remote")}
		withdraw := func(providers []*provider, busy bool) {
			if user.Drain(); busy {
				user.Hold()
			}
			for _, p := range providers {
				p.offer(false)
			}
			user.Release()
		}
		check := func(busy bool) {
			withdraw(best, busy)
			for _, p := range best {
				user.Entry(ProviderChanged, p.service)
			}
			withdraw(spare, busy)
			for _, p := range spare {
				t.Expect(user).To(BeToldAvailable(p.service, false))
			}
		}
		t.LeansOn("P3-10.3-07 P3-10.3-08", func() {
			for i := range best {
				best[i].offer(true)
				spare[i].offer(true)
			}
			check(false)
		})
		check(true)
	}),
)

func failOverRequests(service, way, first, second string) Spec {
	return Requirement("P3-10.3-05", "moves requests "+way, func(t *Probes) {
		user, best, spare := t.SupervisorOf("failUser"), failOverOffered(t, first, service), failOverOffered(t, second, service)
		t.Given("ranks (P3-11.2-01)", func() { best.serves(user, 1) })
		best.offer(false)
		spare.serves(user, 2)
	})
}

func failOverData(service, way, first, second string) Spec {
	return Requirement("P3-10.3-06", "moves readers "+way, func(t *Probes) {
		user, best, spare := t.SupervisorOf("failUser"), failOverOffered(t, first, service), failOverOffered(t, second, service)
		old, next := t.Number(), t.Number()
		spare.publish(next)
		best.publish(old)
		t.Given("data (P3-11.3-08)", func() { t.Expect(user).To(HaveVersion(service+"_level", old)) })
		best.offer(false)
		t.Rest()
		spare.publish(next) // what it published before the switch is the subject of P3-11.3-09
		t.Expect(user).To(HaveVersion(service+"_level", next))
	})
}

func failOverOffered(t *Probes, component, service string) *provider {
	p := providerOf(t, component, service, t.SupervisorOf("failUser"))
	p.offer(true)
	return p
}

// serves requires that a request goes to this provider, and that its answer comes back.
func (p *provider) serves(user *Module, n uint32) {
	t, operation, mark := p.t, p.service+"_ask", p.t.Mark()
	request := user.BeginRequest(operation, n)
	if p.local != nil {
		t.Expect(p.local).To(HaveJust(Request, operation, n))
	} else {
		p.wires[user].Reply(t.Arrival(mark, p.wires[user].Holding("ask", n)), n)
	}
	t.Expect(request).To(BeAnswered(n))
}

// answersLate requires that a provider's response is delivered although, since it took the request, it has been
// withdrawn and another has taken over, or the other way round.
func answersLate(service, way, first, second string) Spec {
	return Requirement("P3-11.3-15", "delivers a response across a fail-over "+way+", and back", func(t *Probes) {
		user, best, spare := t.SupervisorOf("failUser"), failOverOffered(t, first, service), failOverOffered(t, second, service)
		for _, p := range []*provider{best, spare} {
			operation, mark, n := service+"_ask", t.Mark(), t.Number()
			var request *PendingRequest
			var sent *Seen
			if p.local != nil {
				request, _ = user.OpenRequest(p.local, operation)
			} else {
				request = user.BeginRequest(operation, 1)
				t.Given("P3-11.2-01 P3-10.3-05", func() { sent = t.Arrival(mark, p.wires[user].Carrying("ask")) })
			}
			if best.offer(!best.available); p.local != nil {
				p.local.Do(RespondToLast(operation, n))
			} else {
				p.wires[user].Reply(sent, n)
			}
			t.Expect(request).To(BeAnswered(n))
		}
	})
}
