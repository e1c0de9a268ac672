package part4

import (
	"fmt"
	"slices"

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
		for _, component := range []string{"supervised", "supervisedClient"} {
			t.FaultHandler().Drain()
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
		var reports Journal
		t.Given("P4-9.4.12-09", func() { reports = handlerUnknownOperation(t) })
		const label = "SOP_supervisedClient_remote_supervisedFar_remote_ask"
		against := func() Journal {
			return t.FaultHandler().Journal().Of(Fault, label).Where(func(e Entry) bool {
				return e.ErrorType() == FaultUnknownOperation && e.AssetType() == ServiceAsset
			})
		}
		t.Require(t.Await(t.Patience(), func() bool { return len(against()) > 0 }), "UNKNOWN_OPERATION of the SERVICE "+label, reports)
	}),

	Requirement("P4-10.5-07", "reports no UNKNOWN_OPERATION against an asset that is no service", func(t *Probes) {
		t.Try(func() { handlerUnknownOperation(t) }) // whether it is reported at all is another requirement
		misplaced := t.FaultHandler().Settled().Of(Fault, "").Where(func(e Entry) bool {
			return e.ErrorType() == FaultUnknownOperation && e.AssetType() != ServiceAsset
		})
		t.Require(len(misplaced) == 0, "UNKNOWN_OPERATION only of a SERVICE", misplaced)
	}),

	// The withdrawal of the peer's services has a spec of its own, since a platform may do one and not the other.
	Requirement("P3-8.3.2.2-04 P4-9.4.12-10", "reports a platform that falls silent as UNAVAILABLE", func(t *Probes) {
		if t.Offer.Allowances.PeerTimeout == 0 {
			t.Skip(NotApplicable("the target file gives no time after which the platform takes a silent platform to be DOWN"))
		}
		handler, client, far := t.FaultHandler(), t.Dormant("supervisedClient").Supervisor, t.Far("supervisedClient/remote")
		far.SetAvailable(true)
		client.GivenAvailability("remote", true)
		handler.Settled()
		handler.Forget()
		defer far.Peer.Announce(true)
		far.Peer.FallSilent()
		label := "PF_" + far.Peer.Name
		lost := func() Journal {
			return handler.Journal().Of(Fault, label).Where(func(e Entry) bool { return e.ErrorType() == FaultUnavailable })
		}
		if !t.Await(t.Offer.Allowances.PeerTimeout+t.Patience(), func() bool { return len(lost()) > 0 }) {
			t.Lacking("UNAVAILABLE of "+label+" at the Fault Handler", handler.Journal().Of(Fault, ""))
		}
		t.Cite(lost())
	}),

	handlerSpared("ERROR"),
	handlerSpared("FATAL").In(Disruptive),

	Requirement("P4-10.5-04", "gives each error its own ID", func(t *Probes) {
		handler := t.FaultHandler()
		handlerTwoErrors(t, handler)
		reports, ids := handler.Journal().Of(Fault, ""), map[uint32]bool{}
		for _, report := range reports {
			ids[report.ID] = true
		}
		t.Require(len(ids) == len(reports), "an ID for each error", Textf("%d IDs for %d errors", len(ids), len(reports)))
	}),

	Requirement("P3-8.3.2.2-10", "keeps the Fault Handler's context between notifications", func(t *Probes) {
		handler, word := t.FaultHandler(), t.Number()
		handler.Do(On(Fault, "", 1, SetContext(word)))
		handlerTwoErrors(t, handler)
		found := handler.Call(GetContexts())
		t.Require(found.Value() == word, fmt.Sprintf("a user context of %d, as set in the first notification", word), found)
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
		t.Given("P3-8.3.2.1-03 P4-9.4.12-08", func() { report = handlerReports(t, handler, FaultError, 1)[0] })
		account := Textf("a stamp %v after raise_error", clocks.Since(raised, report.Stamp))
		t.Require(clocks.Between(report.Stamp, raised, supervisor.Call(Note(2))), "a stamp between raise_error and now", account)
		if !clocks.Between(report.Stamp, raised, before) {
			t.Suspect("a stamp from before the Fault Handler was free", account)
		}
	}),
)

// handlerReports requires n reports of one error type.
func handlerReports(t *Probes, handler *Module, kind ErrorType, n int) Journal {
	reports := func() Journal {
		return handler.Journal().Of(Fault, "").Where(func(e Entry) bool { return e.ErrorType() == kind })
	}
	if !t.Await(t.Patience(), func() bool { return len(reports()) >= n }) {
		t.Lacking(fmt.Sprintf("%d of %v at the Fault Handler", n, kind), handler.Journal().Of(Fault, ""))
	}
	t.Cite(reports())
	return reports()
}

// handlerBlames requires that a report names a component. Another requirement says that it comes.
func handlerBlames(t *Probes, component string, kind ErrorType, comes string) {
	var report Entry
	t.Given(comes, func() { report = handlerReports(t, t.FaultHandler(), kind, 1)[0] })
	t.Require(report.Name == "CMP_"+component && report.AssetType() == ComponentAsset, "the COMPONENT CMP_"+component, report)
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
		faults := t.WatchOperationFaults()
		cause(t)
		faults.Expect()
	})
}

// handlerNames judges the type of a report. Another requirement says that one comes.
func handlerNames(id string, kind ErrorType, comes string, cause func(t *Probes)) Spec {
	return Requirement(id, fmt.Sprintf("gives the error type %v", kind), func(t *Probes) {
		faults := t.WatchOperationFaults()
		cause(t)
		t.Given(comes, func() { faults.Expect() })
		faults.Expect(kind)
	})
}

func handlerSpared(level string) Spec {
	return Requirement("P4-10.5-02", "keeps an ordinary module's "+level+" from the Fault Handler", func(t *Probes) {
		handler, c := t.FaultHandler(), t.Component("supervised")
		c.Module("worker").Start(Log(level, "a test"))
		t.Given("P3-8.3.2.1-01 P3-8.3.2.1-02", func() { c.Supervisor.Expect(ModuleError, "", 1) })
		raised := handler.Settled().Of(Fault, "").Where(func(e Entry) bool {
			return slices.Contains([]ErrorType{FaultError, FaultFatalError}, e.ErrorType())
		})
		t.Require(len(raised) == 0, "no report of ERROR or FATAL_ERROR", raised)
		c.Supervisor.Start(Log("ERROR", "a test"))
		t.Given("P3-8.3.2.1-03 P4-9.4.12-08", func() { handlerReports(t, handler, FaultError, 1) })
	})
}

// handlerUnknownOperation answers a request with UNKNOWN_OPERATION, and requires a report of that type.
func handlerUnknownOperation(t *Probes) Journal {
	client, far := t.Dormant("supervisedClient").Supervisor, t.Far("supervisedClient/remote")
	handler := t.FaultHandler()
	far.SetAvailable(true)
	mark := t.Mark()
	client.Start(client.Asking("remote_ask", 1))
	var request *Seen
	t.Given("P3-7.4-01", func() { request = far.Expect(mark, far.Carrying("ask")) })
	answer := eli.ManagementPayload{Type: eli.UnknownOperation, EUID: far.Operation("ask").EUID}.Message()
	answer.Sequence = request.Sequence
	handler.Drain() // a fence may have been reported
	far.Peer.Send(answer)
	return handlerReports(t, handler, FaultUnknownOperation, 1)
}

func handlerTwoErrors(t *Probes, handler *Module) {
	t.Dormant("supervised").Supervisor.Do(Log("ERROR", "one"), Log("ERROR", "two"))
	t.Given("P3-8.3.2.1-03", func() { handler.Expect(Fault, "", 2) })
}
