package part4

import (
	"fmt"
	"slices"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-10.5",
	handlerHears("P3-8.3.2-01 P3-8.3.2.1-03", "a supervisor's raise_error", handlerRaises("ERROR")),
	handlerHears("P3-8.3.2.1-03", "a supervisor's raise_fatal_error", handlerRaises("FATAL")).In(Disruptive),
	handlerHears("P3-8.3.2.2-03", "a full queue", handlerOverflow),
	handlerNames("P4-9.4.12-08", FaultError, "P3-8.3.2.1-03", handlerRaises("ERROR")),
	handlerNames("P4-9.4.12-08", FaultFatalError, "P3-8.3.2.1-03", handlerRaises("FATAL")).In(Disruptive),
	handlerNames("P4-9.4.12-07", FaultOverflow, "P3-8.3.2.2-03", handlerOverflow),

	Requirement("P4-9.4.10-06 P4-9.4.12-04 P4-10.5-06 P4-10.5-07", "names the component that raises an error", func(t *Probes) {
		for _, component := range []string{"supervised", "supervisedClient", "supervised"} {
			t.FaultHandler().Flush()
			t.Dormant(component).Supervisor.Start(Log("ERROR", "a test"))
			handlerBlames(t, component, FaultError, "P4-9.4.12-08")
		}
	}),

	Requirement("P4-9.4.12-04", "names the component of an overflow", func(t *Probes) {
		t.FaultHandler()
		handlerOverflow(t)
		handlerBlames(t, "supervised", FaultOverflow, "P4-9.4.12-07")
	}),

	Requirement("P4-9.4.12-09", "reports an UNKNOWN_OPERATION answer", func(t *Probes) { handlerUnknownOperation(t) }),

	Requirement("P4-9.4.12-06", "reports an UNKNOWN_OPERATION answer against the operation", func(t *Probes) {
		t.Given("P4-9.4.12-09", func() { handlerUnknownOperation(t) })
		reports := func() Journal { return t.FaultHandler().Journal().Reports(FaultUnknownOperation) }
		const label = "SOP_supervisedClient_remote_supervisedFar_remote_ask"
		against := func(e Entry) bool { return e.Name == label && e.AssetType() == ServiceAsset }
		t.Wait(func() bool { return slices.ContainsFunc(reports(), against) })
		t.Expect(reports()).To(ContainElement(Satisfy(against)), "UNKNOWN_OPERATION of the SERVICE %s", label)
	}),

	Requirement("P4-10.5-07", "reports no UNKNOWN_OPERATION against an asset that is no service", func(t *Probes) {
		t.Try(func() { handlerUnknownOperation(t) }) // whether it is reported at all is another requirement
		t.Expect(t.FaultHandler().Settled().Reports(FaultUnknownOperation)).
			NotTo(ContainElement(HaveField("AssetType()", Not(Equal(ServiceAsset)))), "UNKNOWN_OPERATION only of a SERVICE")
	}),

	Requirement("P4-10.5-07", "names a fitting asset for a call that its container refuses", func(t *Probes) {
		handler, c := t.FaultHandler(), t.Component("supervised")
		c.Module("sender").Do(GetWrite("shown", 0), GetWrite("shown", 1))
		c.Supervisor.Do(Command(Start, "worker"), Log("ERROR", "a test"))
		t.Given("P3-8.3.2.1-03", func() { t.Expect(handler).To(BeToldOf()) })
		t.Expect(handler.Settled().Of(Fault, "")).To(HaveEach(Satisfy(Entry.NamesFittingAsset)), "only assets of the types in Table 4")
	}),

	// The withdrawal of the peer's services has a spec of its own, since a platform may do one and not the other.
	Requirement("P3-8.3.2.2-04 P4-9.4.12-10", "reports a platform that falls silent as UNAVAILABLE", func(t *Probes) {
		t.NeedsThat(t.Offer.Allowances.PeerTimeout != 0, NotApplicable("the target file gives no time after which the platform takes a silent platform to be DOWN"))
		handler, client, far := t.FaultHandler(), t.Dormant("supervisedClient").Supervisor, t.Far("supervisedClient/remote").SetAvailable(true)
		defer far.Peer.Announce(true)
		label := "PF_" + far.Peer.Name
		lost := func() bool { return len(handler.Journal().Reports(FaultUnavailable).Of(Fault, label)) > 0 }
		for range 2 {
			client.GivenAvailability("remote", true)
			handler.Drain()
			far.Peer.FallSilent()
			t.Pause(t.Offer.Allowances.PeerTimeout)
			t.Expect(lost).To(ComeTrue("UNAVAILABLE of %s at the Fault Handler", label))
			far.Peer.Announce(true)
			far.SetAvailable(true)
		}
	}),

	handlerHearsNext("straight after a notification", false),
	handlerHearsNext("while it waits inside a notification", true),

	handlerSpared("ERROR"),
	handlerSpared("FATAL").In(Disruptive),

	Requirement("P4-10.5-04", "gives each error its own ID", func(t *Probes) {
		handler := t.FaultHandler()
		for n := range 20 {
			t.Dormant([]string{"supervised", "supervisedClient"}[n%3%2]).Supervisor.Do(Log("ERROR", "a test"))
			t.Given("P3-8.3.2.1-03", func() { t.Expect(handler).To(HaveEntries(Fault, "", n+1)) })
		}
		reports, ids := handler.Journal().Of(Fault, ""), map[uint32]bool{}
		for _, report := range reports {
			ids[report.ID] = true
		}
		t.Expect(ids).In(Textf("%d IDs for %d errors", len(ids), len(reports))).To(HaveLen(len(reports)), "an ID for each error")
	}),

	handlerReacts("ERROR"),
	handlerReacts("FATAL"),

	Requirement("P3-8.3.2.2-10", "keeps the Fault Handler's context between notifications", func(t *Probes) {
		handler, word := t.FaultHandler(), t.Number()
		handler.Do(On(Fault, "", 1, SetContext(word)))
		handlerTwoErrors(t, handler)
		found := handler.Call(GetContexts())
		t.Expect(found.Value()).In(found).To(Equal(word), "a user context of %d, as set in the first notification", word)
	}),

	Requirement("P4-10.5-05", "stamps an error when it is detected, though the Fault Handler is busy", func(t *Probes) {
		handler, supervisor := t.FaultHandler(), t.Dormant("supervised").Supervisor
		clocks := supervisor.StampClocks()
		handler.Hold()
		raised := supervisor.Call(Log("ERROR", "a test"))
		t.Rest()
		before := supervisor.Call(Note(1))
		t.Pause(4 * clocks.Step())
		handler.Release()
		var report Entry
		t.Given("P3-8.3.2.1-03 P4-9.4.12-08", func() { report = handlerReport(t, FaultError) })
		t.Expect(report).To(BeStamped(clocks, raised, supervisor.Call(Note(2)), "between raise_error and now"))
		t.Expect(report).OnSomeAttempt().To(BeStamped(clocks, raised, before, "before the Fault Handler was free"))
	}),
)

// handlerReport requires a report of one error type, and gives the first.
func handlerReport(t *Probes, kind ErrorType) Entry {
	t.Expect(t.FaultHandler()).To(BeToldOf(kind))
	return t.FaultHandler().Journal().Reports(kind)[0]
}

// handlerBlames requires that a report names a component. Another requirement says that it comes.
func handlerBlames(t *Probes, component string, kind ErrorType, comes string) {
	var report Entry
	t.Given(comes, func() { report = handlerReport(t, kind) })
	t.Expect(report).To(And(HaveField("Name", "CMP_"+component), HaveField("AssetType()", ComponentAsset)), "the COMPONENT CMP_%s", component)
}

func handlerOverflow(t *Probes) {
	c := t.Component("supervised")
	t.Overflow(c.Module("sender"), c.Module("worker"), "single")
}

func handlerRaises(level string) func(t *Probes) {
	return func(t *Probes) {
		if level == "FATAL" {
			t.Spoils()
		}
		t.Dormant("supervised").Supervisor.Start(Log(level, "a test"))
	}
}

func handlerHears(ids, what string, cause func(t *Probes)) Spec {
	return Requirement(ids, "reports "+what, func(t *Probes) {
		handler := t.FaultHandler().Drain()
		cause(t)
		t.Expect(handler).To(BeToldOf())
	})
}

// handlerHearsNext causes an error in which no module makes a call: another platform overfills a queue.
func handlerHearsNext(when string, busy bool) Spec {
	return Requirement("P3-8.3.2.2-03", "tells the Fault Handler of an error "+when, func(t *Probes) {
		handler, raiser, client := t.FaultHandler(), t.Dormant("supervised").Supervisor, t.Dormant("supervisedClient").Supervisor
		far := t.Far("supervisedClient/remote").SetAvailable(true)
		client.GivenAvailability("remote", true)
		client.Hold()
		if handler.Drain(); busy {
			handler.Do(On(Fault, "", 1, Busy()))
		}
		raiser.Start(Log("ERROR", "a test"))
		handler.GivenEntry("P3-8.3.2.1-03", Fault, "")
		if busy {
			handler.AwaitBusy()
		}
		t.Rest()
		handler.Forget()
		const sent = 40 // the link should hold 8, but any limit will do
		for n := range uint32(sent) {
			far.Send("down", n)
		}
		client.Release()
		if busy {
			handler.Release()
		}
		t.Given("P3-7.2-04 P3-7.3", func() {
			got := client.Settled().Of(Event, "remote_down")
			t.Expect(len(got) > 0 && len(got) < sent).In(got).To(BeTrue(), "some of the %d events, and not all", sent)
		})
		t.Expect(len(handler.Settled().Reports()) > 0).In(handler.Journal()).OnSomeAttempt().To(BeTrue(), "a report of the full queue")
	})
}

// handlerNames judges the type of a report. Another requirement says that one comes.
func handlerNames(id string, kind ErrorType, comes string, cause func(t *Probes)) Spec {
	return Requirement(id, fmt.Sprintf("gives the error type %v", kind), func(t *Probes) {
		handler := t.FaultHandler().Drain()
		cause(t)
		t.Given(comes, func() { t.Expect(handler).To(BeToldOf()) })
		t.Expect(handler).To(BeToldOf(kind))
	})
}

func handlerSpared(level string) Spec {
	return Requirement("P4-10.5-02", "keeps an ordinary module's "+level+" from the Fault Handler", func(t *Probes) {
		handler, c := t.FaultHandler(), t.Component("supervised")
		c.Module("worker").Start(Log(level, "a test"))
		c.Supervisor.GivenEntry("P3-8.3.2.1-01 P3-8.3.2.1-02", ModuleError, "")
		t.Expect(handler.Settled().Reports(FaultError, FaultFatalError)).To(BeEmpty(), "no report of ERROR or FATAL_ERROR")
		c.Supervisor.Start(Log("ERROR", "a test"))
		t.Given("P3-8.3.2.1-03 P4-9.4.12-08", func() { t.Expect(handler).To(BeToldOf(FaultError)) })
	})
}

// handlerReacts has the Fault Handler restart a component from inside the notification of its error, twice.
func handlerReacts(level string) Spec {
	return Requirement("P4-10.5-08", "carries out a restart that is ordered inside the notification of "+level, func(t *Probes) {
		handler, c := t.FaultHandler(), t.Dormant("recoveryA")
		if level == "FATAL" {
			t.NeedsRestart() // in case the supervisor stays IDLE
		}
		t.Given("P4-11.8-04", func() { recoveryComponent.restart(t, handler, WarmRestart, c) })
		t.MayLeak(func() {
			for range 2 {
				before := c.Supervisor.Life()
				handler.Drain().Do(On(Fault, recoveryComponent.label, 1, Recover(WarmRestart, recoveryComponent.label, ComponentAsset)))
				c.Supervisor.Forget()
				c.Supervisor.Start(Log(level, "a test"))
				t.Expect(handler.GivenEntry("P3-8.3.2.1-03 P4-9.4.12-04", protocol.Recovery, "")).To(HaveStatus(OK))
				c.Supervisor.Awaited(EntryPoint, "START", 1)
				t.Expect(c.Supervisor).To(HaveRestartedSince(before))
			}
		})
	}).In(Disruptive)
}

// handlerUnknownOperation answers a request with UNKNOWN_OPERATION, and requires a report of that type.
func handlerUnknownOperation(t *Probes) {
	client, far := t.Dormant("supervisedClient").Supervisor, t.Far("supervisedClient/remote")
	handler := t.FaultHandler()
	far.SetAvailable(true)
	mark := t.Mark()
	client.Start(client.Asking("remote_ask", 1))
	var request *Seen
	t.Given("P3-7.4-01", func() { request = t.Arrival(mark, far.Carrying("ask")) })
	answer := eli.ManagementPayload{Type: eli.UnknownOperation, EUID: far.Operation("ask").EUID}.Message()
	answer.Sequence = request.Sequence
	handler.Flush() // a fence may have been reported
	far.Peer.Send(answer)
	t.Expect(handler).To(BeToldOf(FaultUnknownOperation))
}

func handlerTwoErrors(t *Probes, handler *Module) {
	t.Dormant("supervised").Supervisor.Do(Log("ERROR", "one"), Log("ERROR", "two"))
	t.Given("P3-8.3.2.1-03", func() { t.Expect(handler).To(HaveEntries(Fault, "", 2)) })
}
