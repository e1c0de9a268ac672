package part3

import (
	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.8",
	Requirement("P3-7.8-01", "carries every kind of operation between two modules", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver, version := queues.Module("sender"), queues.Module("receiver"), t.Number()
		sender.Do(Send("usual", 1))
		t.Expect(receiver).To(HaveReceived("usual", 1))

		response := sender.Call(RequestSync("ask", 2))
		t.Expect(response).To(HaveStatus(OK))
		t.Expect(response).To(HaveValues(2))
		t.Expect(receiver).To(HaveJust(Request, "ask", 2))

		sender.Do(Publication("level", version)...)
		t.Expect(receiver).To(HaveJust(Updated, "level", version))
		t.Expect(receiver.Do(GetRead("level", 0), ReleaseRead("level", 0))[0]).To(HaveValues(version))
	}),

	Requirement("P3-7.8-02", "links modules in different protection domains", func(t *Probes) { interactionsSplit(t, "splitDomains") }),
	Requirement("P3-7.8-03", "links modules on different computing nodes", func(t *Probes) { interactionsSplit(t, "splitNodes") }),

	Requirement("P3-7.8-04", "keeps three instances of a component apart", func(t *Probes) {
		triplets := []*Component{t.Component("tripletOne"), t.Component("tripletTwo"), t.Component("tripletThree")}
		var numbers []uint32
		for _, c := range triplets {
			n := t.Number()
			numbers = append(numbers, n)
			t.Expect(c.Supervisor.BeginRequest("ask", n)).To(BeAnswered(n))
			c.Module("worker").Hold()
			c.Supervisor.Do(append(Publication("level", n), SendEach("note", n, 0)...)...)
		}
		for i, c := range triplets {
			worker := c.Module("worker")
			worker.Release()
			t.Expect(worker).To(HaveHandled("ask", "note", "note"))
			t.Expect(worker.Entry(Event, "note")).To(HaveValues(numbers[i]))
			t.Expect(worker).To(HaveVersion("level", numbers[i]))
		}
		triplets[1].Bring(Running, "pulse")
		t.Expect(triplets[1].Module("worker")).To(HaveEntries(Event, "tick", 2))
		for _, c := range []*Component{triplets[0], triplets[2]} {
			t.Expect(c.Module("worker").Journal().Of(Event, "tick")).To(BeEmpty(), "no event from another instance's trigger")
		}
	}),
)

// interactionsSplit sends each kind of operation round a ring of modules, and then starts their trigger.
func interactionsSplit(t *Probes, component string) {
	c := t.Component(component)
	ring := []*Module{c.Supervisor, c.Module("apart"), c.Module("beyond")}
	for i, from := range ring {
		to, n := ring[(i+1)%len(ring)], t.Number()
		from.Do(append(Publication("levelOut", n), Send("noteOut", n))...)
		t.Expect(to).To(HaveReceived("noteIn", n))
		t.Expect(to.Entry(Updated, "levelIn")).To(HaveValues(n))
		t.Expect(to).To(HaveVersion("levelIn", n))
		t.Expect(from.BeginRequest("askOut", n)).To(BeAnswered(n))
		t.Expect(to.Entry(Request, "askIn")).To(HaveValues(n))
	}
	c.Bring(Running, "pulse")
	for _, m := range ring[1:] {
		t.Expect(m).To(HaveEntries(Event, "tick", 1))
	}
}
