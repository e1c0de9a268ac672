package part3

import (
	"slices"

	"ecoaconf/reference/eli"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-8.3.3",
	Requirement("P3-8.3.3-03", "reports OVERFLOW for an event that finds the queue full", func(t *Probes) {
		_, server := t.RequestParties("syncCalls")
		t.Component("syncCalls").Bring(Ready, "client") // it receives the event too
		faults := t.WatchOperationFaults()
		t.Overflow(t.Component("syncCalls").Module("second"), server, "nudge")
		faults.Expect(FaultOverflow)
	}),
	Requirement("P3-8.3.3-03", "reports OVERFLOW for a request that finds the queue full", func(t *Probes) {
		t.Component("syncCalls")
		faults := t.WatchOperationFaults()
		t.Given("P4-11.1.1.2-05", t.OverfillRequestQueue("syncCalls").ExpectNoResponse)
		faults.Expect(FaultOverflow)
	}),
	Requirement("P3-8.3.3-04", "reports UNKNOWN_OPERATION for a request whose ID its server's platform does not know", func(t *Probes) {
		client, _ := t.RequestParties("syncCalls")
		far := t.Far("syncCalls/distant")
		far.SetAvailable(true)
		faults := t.WatchOperationFaults()
		var sent *Seen
		t.Given("requests to other platforms (P3-7.4-01)", func() { _, sent = requestFar(t, client, far, "brief", 1) })
		refusal := Management(eli.UnknownOperation, sent.Operation.EUID)
		refusal.Sequence = sent.Sequence
		far.Peer.Send(refusal)
		// The server's platform may be the one that reports, so the target gets that part too.
		far.Peer.Ask(Service(t.UnknownEUID(), nil))
		faults.Expect(FaultUnknownOperation)
	}),
	Requirement("P3-8.3.3-09", "reports OVERFLOW for a request beyond the server's maxConcurrentRequests", func(t *Probes) {
		t.Component("cappedServer")
		faults := t.WatchOperationFaults()
		const limit, fifoSize = 2, 8 // a platform may let requests wait on their link first
		server, _ := requestsUnanswered(t, "cappedServer", "capped", limit+fifoSize+1)
		t.Given("P3-7.4.1-04", func() { server.ExpectExactly(Request, "capped", 1, 2) })
		faults.Expect(FaultOverflow)
		server.AnswerOpenRequests("capped")
	}),

	Requirement("P3-8.3.3-11 P4-11.1.2.1-05", "refuses a null pointer in Get_Read_Access", func(t *Probes) {
		writer, reader := dataWithPointers(t)
		t.SeedVersion(writer, reader, "single")
		t.Returns(reader.Dare(GetRead("single", Null)), InvalidHandle)
	}).In(Disruptive),
	Requirement("P3-8.3.3-11 P4-11.1.2.3-05", "refuses a null pointer in Get_Write_Access", func(t *Probes) {
		writer, _ := dataWithPointers(t)
		t.Returns(writer.Dare(GetWrite("single", Null)), InvalidHandle)
	}).In(Disruptive),
	Requirement("P3-8.3.3-11", "refuses a null pointer in the calls that end an access", func(t *Probes) {
		writer, reader := dataWithPointers(t)
		t.Returns(reader.Dare(ReleaseRead("single", Null)), InvalidHandle)
		t.Returns(writer.Dare(CancelWrite("single", Null)), InvalidHandle)
		t.Returns(writer.Dare(PublishWrite("single", Null)), InvalidHandle)
	}).In(Disruptive),

	Requirement("P3-8.3.3-12", "reports nothing for data that was never written", func(t *Probes) {
		writer, reader := t.DataParties("dataStore")
		faults := t.WatchOperationFaults()
		t.Given("P4-11.1.2.1-04", func() { t.Returns(reader.Call(GetRead("unwritten", 0)), NoData) })
		t.Given("P4-11.1.2.3-04", func() { t.Returns(writer.Call(GetWrite("blank", 0)), DataNotInitialized) })
		faults.ExpectNone(t.Component("dataStore").Supervisor)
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
		writer, reader := t.DataParties("dataStore")
		t.SeedVersion(writer, reader, "single")
		faults := t.WatchOperationFaults()
		t.Component("dataStore").Module(user).AccessRefused(get)
		faults.Expect(types...)
	})
}

func dataCancelsQuietly(t *Probes, times int) {
	writer, _ := t.DataParties("dataStore")
	t.AccessGranted(writer.Call(GetWrite("single", 0)))
	faults := t.WatchOperationFaults()
	writer.Do(slices.Repeat([]Step{CancelWrite("single", 0)}, times)...)
	faults.ExpectNone(t.Component("dataStore").Supervisor)
}

// dataWithPointers gives a writer and a reader whose language passes handles by pointer.
func dataWithPointers(t *Probes) (writer, reader *Module) {
	writer, reader = t.DataParties("dataStore")
	if language := writer.Model().Instance.Implementation.Language; language != "C" {
		t.Skip(NotApplicable("a module in " + language + " cannot pass a null pointer as a handle"))
	}
	return writer, reader
}
