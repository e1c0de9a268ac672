package part4

import (
	"slices"
	"time"

	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

const (
	// pacedFrame is the time frame of the lowest rates that the component paced declares, and its handling time.
	pacedFrame = 600 * time.Millisecond
	// pacedPause between two uses of each operation keeps them below their highest rates.
	pacedPause = 70 * time.Millisecond
)

var _ = Clause("P4-9.4.12",
	unreported("logs", "diaryTwin", func(_ *Probes, c *Component) {
		for _, m := range c.Modules() {
			m.Do(Log("TRACE", "a test"), Log("DEBUG", "a test"), Log("INFO", "a test"), Log("WARNING", "a test"))
		}
	}),
	unreported("an external event", "driver", func(_ *Probes, c *Component) { c.Supervisor.Do(External("post", 1)) }),
	unreported("a saved context", "supervised", func(t *Probes, c *Component) { c.Module("worker").Do(SetWarm(t.Number()), SaveWarm()) }),
	unreported("an event that waits, with no handling time", "supervised", func(_ *Probes, c *Component) {
		worker := c.Module("worker").Hold()
		c.Module("sender").Do(Send("work", 1))
		worker.Release()
	}),
	unreported("a cold restart", "recoveryA", func(t *Probes, c *Component) {
		t.Given("P4-11.8-04", func() { recoveryComponent.restart(t, t.FaultHandler(), ColdRestart, c) })
	}).In(Disruptive),

	Requirement("P4-9.4.12-12", "reports no breach of a quality of service that is kept", func(t *Probes) {
		handler, client, provider := t.FaultHandler(), t.Dormant("pacedClient").Supervisor, t.SupervisorOf("paced")
		far, desk := t.Far("pacedFar/paced"), t.Far("pacedFar/desk")
		t.LeansOnEventsIn()
		var rounds []time.Time
		keepPace := func() {
			for begun := t.Now(); t.Now().Sub(begun) < pacedFrame+pacedPause; t.Pause(pacedPause) {
				rounds = append(rounds, t.Now())
				far.Send("up", 1)
				desk.Ask("ask", 1)
				client.Do(Send("paced_up", 1), client.Asking("desk_ask", 1))
				provider.Do(append(Publication("paced_level", t.Number()), Send("paced_down", 1))...)
			}
		}
		keepPace() // a monitor may still count the time in which nothing was called
		handler.Drain()
		keepPace()
		reports := handler.Settled().Reports(FaultOperationOverrated, FaultOperationUnderrated, FaultDeadlineViolation)
		rounds = append(rounds, t.Now())
		for i := 3; i < len(rounds) && len(reports) > 0; i++ {
			t.Assume(rounds[i].Sub(rounds[i-3]) < pacedFrame, "the suite could not keep up the lowest rates")
		}
		t.Expect(reports).OnSomeAttempt().To(BeEmpty(), "no report of a rate or a deadline")
		reportsArrive(t, provider)
	}),

	Requirement("P4-9.4.12-13", "reports an excess against the operation and the wire that had it", func(t *Probes) {
		handler, client := t.FaultHandler(), t.Dormant("pacedClient").Supervisor
		t.Component("paced")
		client.GivenAvailability("paced", true)
		handler.Drain()
		client.Do(SendEach("paced_rare", 1, 2, 3, 4)...)
		// A probe may be built without the IDs of operations.
		named := handler.Settled().Reports(FaultOperationOverrated).Where(func(e Entry) bool { return e.Name != "" })
		t.NeedsThat(len(named) > 0, NotApplicable("the platform names no operation as OPERATION_OVERRATED, and need not monitor rates"))
		const label = "SOP_pacedClient_paced_paced_paced_rare"
		t.Expect(slices.Contains(named.Names(), label)).In(named).To(BeTrue(), "OPERATION_OVERRATED of %s", label)
	}),
)

// unreported requires that something harmless draws no report against its component.
// One that is restarted may be called UNAVAILABLE.
func unreported(what, component string, act func(t *Probes, c *Component)) Spec {
	return Requirement("P4-9.4.12-11", "reports no error for "+what, func(t *Probes) {
		c := t.Component(component)
		handler := t.FaultHandler().Drain()
		act(t, c)
		reports := handler.Settled().Of(Fault, "CMP_"+component).Where(func(e Entry) bool { return e.ErrorType() != FaultUnavailable })
		t.Expect(reports).OnSomeAttempt().To(BeEmpty(), "no report against %s", component)
		reportsArrive(t, c.Supervisor)
	})
}

// reportsArrive shows, as a precondition, that the Fault Handler's silence meant something.
func reportsArrive(t *Probes, supervisor *Module) {
	t.FaultHandler().Forget()
	supervisor.Start(Log("ERROR", "a test of the Fault Handler"))
	t.Given("P3-8.3.2.1-03", func() { t.Expect(t.FaultHandler()).To(BeToldOf()) })
}
