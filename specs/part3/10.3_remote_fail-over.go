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

// failOverProvider is a probe, or else the far end of a wire.
type failOverProvider struct {
	t       *Probes
	service string
	local   *Module
	far     Far
}

func failOverOffered(t *Probes, component, service string) failOverProvider {
	p := failOverProvider{t: t, service: service}
	if component == "failLocal" {
		p.local = t.SupervisorOf(component)
	} else {
		p.far = t.Far(component + "/" + service)
	}
	p.offer(true)
	return p
}

func (p failOverProvider) offer(available bool) {
	if p.local != nil {
		p.local.Offer(p.service, available)
	} else {
		p.far.SetAvailable(available)
	}
}

func (p failOverProvider) publish(n uint32) {
	if p.local != nil {
		p.local.Do(Publication(p.service+"_level", n)...)
	} else {
		p.far.Send("level", n)
	}
}

// serves requires that a request goes to this provider, and that its answer comes back.
func (p failOverProvider) serves(user *Module, n uint32) {
	t, operation, mark := p.t, p.service+"_ask", p.t.Mark()
	request := user.BeginRequest(operation, n)
	if p.local != nil {
		t.Expect(p.local).To(HaveJust(Request, operation, n))
	} else {
		p.far.Reply(t.Arrival(mark, p.far.Holding("ask", n)), n)
	}
	t.Expect(request).To(BeAnswered(n))
}
