package part3

import (
	"fmt"
	"slices"

	. "github.com/onsi/gomega"

	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-8.3.3",
	Requirement("P3-8.3.3-03", "reports OVERFLOW for an event that finds the queue full", func(t *Probes) {
		_, server := t.Pair("syncCalls", "client", "server")
		t.Component("syncCalls").Bring(Ready, "client") // it receives the event too
		handler := t.FaultHandler().Drain()
		t.Overflow(t.Component("syncCalls").Module("second"), server, "nudge")
		t.Expect(handler).To(BeToldOf(FaultOverflow))
	}),
	Requirement("P3-8.3.3-03", "reports OVERFLOW for a request that finds the queue full", func(t *Probes) {
		t.Component("syncCalls")
		handler := t.FaultHandler().Drain()
		t.Given("P4-11.1.1.2-05", func() { t.Expect(t.OverfillRequestQueue("syncCalls")).To(GetNoResponse()) })
		t.Expect(handler).To(BeToldOf(FaultOverflow))
	}),
	Requirement("P3-8.3.3-04", "reports UNKNOWN_OPERATION for a request whose ID its server's platform does not know", func(t *Probes) {
		client, _ := t.Pair("syncCalls", "client", "server")
		far := t.Far("syncCalls/distant").SetAvailable(true)
		handler := t.FaultHandler().Drain()
		var sent *Seen
		t.Given("requests to other platforms (P3-7.4-01)", func() { _, sent = requestFar(t, client, far, "brief", 1) })
		refusal := Management(eli.UnknownOperation, sent.Operation.EUID)
		refusal.Sequence = sent.Sequence
		far.Peer.Send(refusal)
		// The server's platform may be the one that reports, so the target gets that part too.
		far.Peer.Ask(Service(t.UnknownEUID(), nil))
		t.Expect(handler).To(BeToldOf(FaultUnknownOperation))
	}),
	Requirement("P3-8.3.3-08", "reports a response that comes after its client has timed out", func(t *Probes) {
		client, server := t.Pair("syncCalls", "client", "server")
		handler := t.FaultHandler()
		id := requestExpires(t, client, server)
		handler.Drain() // of the timeout's own report
		late := server.Call(Respond("brief", id, 11))
		t.NeedsThat(late.Returned() != InvalidIdentifier, NotApplicable("the platform forgets a request that has timed out, and tells the server so"))
		t.Expect(handler).To(BeToldOf())
	}),
	Requirement("P3-8.3.3-09", "reports OVERFLOW for a request beyond the server's maxConcurrentRequests", func(t *Probes) {
		t.Component("cappedServer")
		handler := t.FaultHandler().Drain()
		const limit, fifoSize = 2, 8 // a platform may let requests wait on their link first
		server, _ := requestsUnanswered(t, "cappedServer", "capped", limit+fifoSize+1)
		t.Given("P3-7.4.1-04", func() { t.Expect(server).To(HaveJust(Request, "capped", 1, 2)) })
		t.Expect(handler).To(BeToldOf(FaultOverflow))
		server.AnswerOpenRequests("capped")
	}),

	Requirement("P3-8.3.3-11 P4-11.1.2.1-05", "refuses a null pointer in Get_Read_Access", func(t *Probes) {
		writer, reader := dataWithPointers(t)
		t.SeedVersion(writer, reader, "single")
		t.Expect(reader.Dare(GetRead("single", Null))).To(HaveStatus(InvalidHandle))
	}).In(Disruptive),
	Requirement("P3-8.3.3-11 P4-11.1.2.3-05", "refuses a null pointer in Get_Write_Access", func(t *Probes) {
		writer, _ := dataWithPointers(t)
		t.Expect(writer.Dare(GetWrite("single", Null))).To(HaveStatus(InvalidHandle))
	}).In(Disruptive),
	Requirement("P3-8.3.3-11", "refuses a null pointer in the calls that end an access", func(t *Probes) {
		writer, reader := dataWithPointers(t)
		t.Expect(reader.Dare(ReleaseRead("single", Null))).To(HaveStatus(InvalidHandle))
		t.Expect(writer.Dare(CancelWrite("single", Null))).To(HaveStatus(InvalidHandle))
		t.Expect(writer.Dare(PublishWrite("single", Null))).To(HaveStatus(InvalidHandle))
	}).In(Disruptive),

	Requirement("P3-8.3.3-12", "reports nothing for data that was never written", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		handler := t.FaultHandler().Drain()
		t.Given("P4-11.1.2.1-04", func() { t.Expect(reader.Call(GetRead("unwritten", 0))).To(HaveStatus(NoData)) })
		t.Given("P4-11.1.2.3-04", func() { t.Expect(writer.Call(GetWrite("blank", 0))).To(HaveStatus(DataNotInitialized)) })
		dataUnreported(t, handler)
	}),
	dataRefusalReported("P3-8.3.3-13", "RESOURCE_NOT_AVAILABLE", "reader", GetRead, FaultResourceNotAvailable),
	dataRefusalReported("P3-8.3.3-13", "RESOURCE_NOT_AVAILABLE", "writer", GetWrite, FaultResourceNotAvailable),
	dataRefusalReported("P3-7.5-13 P4-11.1.2.1-08", "an error", "reader", GetRead),
	dataRefusalReported("P3-7.5-13 P4-11.1.2.3-09", "an error", "writer", GetWrite),
	Requirement("P3-8.3.3-14", "reports nothing for a cancelled write", func(t *Probes) { dataCancelsQuietly(t, 1) }),
	Requirement("P3-8.3.3-14", "reports nothing for a write that is cancelled twice", func(t *Probes) { dataCancelsQuietly(t, 2) }).In(Disruptive),
)

func dataRefusalReported(ids, what, user string, get func(operation string, slot uint32) Step, types ...ErrorType) Spec {
	return Requirement(ids, "reports "+what+" when a "+user+" can have no copy", func(t *Probes) {
		writer, reader := t.Pair("dataStore", "writer", "reader")
		t.SeedVersion(writer, reader, "single")
		handler := t.FaultHandler().Drain()
		t.Component("dataStore").Module(user).AccessRefused(get)
		t.Expect(handler).To(BeToldOf(types...))
	})
}

func dataCancelsQuietly(t *Probes, times int) {
	writer, _ := t.Pair("dataStore", "writer", "reader")
	t.AccessGranted(writer.Call(GetWrite("single", 0)))
	handler := t.FaultHandler().Drain()
	writer.Do(slices.Repeat([]Step{CancelWrite("single", 0)}, times)...)
	dataUnreported(t, handler)
}

// dataUnreported requires that nothing has been reported. A supervisor's raise_error shows that reports do arrive.
func dataUnreported(t *Probes, handler *Module) {
	t.Expect(handler.Settled().Reports()).OnSomeAttempt().To(BeEmpty(), "no report to the Fault Handler")
	t.Component("dataStore").Supervisor.Do(Log("ERROR", "a test of the Fault Handler"))
	t.Given("P3-8.3.2.1-03", func() { t.Expect(handler).To(BeToldOf()) })
}

// dataWithPointers gives a writer and a reader whose language passes handles by pointer.
func dataWithPointers(t *Probes) (writer, reader *Module) {
	writer, reader = t.Pair("dataStore", "writer", "reader")
	t.NeedsThat(writer.Language() == "C", NotApplicable(fmt.Sprintf("a module in %s cannot pass a null pointer as a handle", writer.Language())))
	return writer, reader
}
