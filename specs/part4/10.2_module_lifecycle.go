package part4

import (
	"slices"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-10.2",
	Requirement("P4-10.2.1-08", "serves a module's calls inside each lifecycle entry point", func(t *Probes) {
		c := t.Component("busy")
		worker := c.Module("worker")
		calls := func(n uint32) []Step {
			return append(Publication("draft", n), Send("said", n), GetRead("shown", 0), ReleaseRead("shown", 0),
				GetProperty("code"), SeekPinfo("motto", 6, SeekSet), ReadPinfo("motto", 2))
		}
		served := func(done Journal, n, shown uint32, mayBeGone bool) {
			t.Expect(done[0]).To(HaveStatus(OK, DataNotInitialized))
			t.Expect(done[2]).To(HaveStatus(OK))
			t.Expect(c.Supervisor).To(HaveVersion("draft", n))
			t.Expect(c.Supervisor.Entry(Event, "said")).To(HaveValues(n))
			if !mayBeGone || done[4].Returned() != NoData {
				t.Expect(done[4]).To(HaveStatus(OK))
				t.Expect(done[4]).To(HaveValues(shown))
				t.Expect(done[5]).To(HaveStatus(OK))
			}
			t.Expect(done[6]).To(HaveValues(4711))
			t.Expect(done[8]).To(HaveRead("on"))
		}
		shown := t.SeedVersion(c.Supervisor, worker, "shown")
		t.Given("the same calls in an ordinary entry point (P3-7.5 P3-7.8 P4-11.2.1 P4-11.7)", func() { served(worker.Do(calls(1)...), 1, shown, false) })
		for _, entry := range Transitions {
			c.Bring(Running, "worker")
			n, shown := t.Number(), t.SeedVersion(c.Supervisor, worker, "shown")
			c.Provoke(worker, entry, calls(n)...)
			worker.Entry(protocol.ReadPinfo, "motto")
			served(worker.Journal().Where(func(e Entry) bool { return e.Kind >= protocol.Mark }), n, shown, entry == Initialize)
		}
	}),

	Requirement("P4-10.2.1-09", "serves a supervisor's calls inside its own INITIALIZE and START", func(t *Probes) {
		handler, client, c := t.FaultHandler(), t.Dormant("recoveryClient").Supervisor, t.Dormant("recoveryA")
		command, n := Command(Initialize, "worker"), t.Number()
		offer := append(Publication("offered_level", n), SetAvailability("offered", true))
		for _, steps := range [][]Step{
			{command},
			{On(EntryPoint, "START", 1, append(offer, command)...)},
		} {
			c.Supervisor.Do(OnInitialization(steps...))
			t.Given("P4-11.8-04", func() { recoveryComponent.restart(t, handler, WarmRestart, c) })
			t.Expect(c.Supervisor.GivenEntry("P3-8.4-08", protocol.Command, "worker")).To(HaveStatus(OK))
			t.Expect(c).To(HaveInState("worker", Ready))
		}
		// That of the command in INITIALIZE may find the supervisor not yet RUNNING.
		t.Expect(c.Supervisor.Entry(LifecycleNotification, "worker")).To(HaveValues(uint32(Idle), uint32(Ready)))
		t.Expect(c.Supervisor.Entry(protocol.SetAvailability, "offered")).To(HaveStatus(OK))
		t.Expect(client).To(FindAvailable("recoveryA", true))
		t.Expect(client).To(HaveVersion("recoveryA_level", n))
	}).In(Disruptive),

	Requirement("P4-10.2.2-04", "gives no lifecycle notification to a supervisor that has them switched off", func(t *Probes) {
		told := func(c *Component) Journal {
			for _, state := range []State{Running, Ready, Idle} {
				c.Bring(state, "worker")
			}
			return c.Supervisor.Settled().Of(LifecycleNotification, "")
		}
		off, on := t.Dormant("unnotified"), t.Dormant("drowsy")
		t.Given("P4-10.2.2-02", func() { t.Expect(told(on)).NotTo(BeEmpty(), "lifecycle notifications where they are on") })
		t.Expect(told(off)).To(BeEmpty(), "no lifecycle notification")
	}),
)

var _ = Clause("P4-10.4",
	Requirement("P4-10.4-04", "wakes a supervisor for an error notification", func(t *Probes) {
		c := t.Component("unnotified")
		c.Module("worker").Start(Log("ERROR", "a test"))
		woken := c.Supervisor.Awaited(ModuleError, "worker", 1)
		t.Given("P3-8.3.2.1-01", func() { t.Expect(c.Supervisor).To(HaveJust(ModuleError, "worker", 0)) })
		t.Expect(woken).OnSomeAttempt().NotTo(BeEmpty(), "the error notification, with no other call to wake the supervisor")
	}),

	Requirement("P4-10.4-04", "keeps an error notification that does not activate until the supervisor is woken", func(t *Probes) {
		c := t.Component("drowsy")
		t.Rest()
		c.Module("worker").Start(Log("ERROR", "a test"))
		t.Rest()
		t.Rest()
		// Fault management may shut the module down, and that notification does activate.
		early := c.Supervisor.Journal()
		t.Expect(len(early) == 0 || slices.ContainsFunc(early, func(e Entry) bool { return e.Kind == LifecycleNotification })).
			In(early).OnSomeAttempt().To(BeTrue(), "no error notification before the supervisor is woken")
		t.LeansOn("P3-8.3.2.1-01", func() {
			plain := t.Component("unnotified")
			plain.Module("worker").Start(Log("ERROR", "a test"))
			t.Expect(plain.Supervisor.Settled().Of(ModuleError, "worker").Numbers()).To(HaveExactElements(BeZero()), "a notification of ERROR")
		})
		t.Expect(c.Supervisor.Settled().Of(ModuleError, "worker").Numbers()).OnSomeAttempt().
			To(HaveExactElements(BeZero()), "one notification of ERROR once the supervisor is woken")
	}),
)
