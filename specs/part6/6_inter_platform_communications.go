package part6

import (
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
	. "ecoaconf/specs/internal/bench"
)

// P6-6-01 is cited by the spec of each field that has reserved values.
var _ = Clause("P6-6",
	Requirement("P6-6-02", "logs a discard for a reserved value", func(t *Bench) {
		if t.Offer.SecurityLog == nil {
			t.Skip("the target names no security log")
		}
		read := func() string {
			log, err := t.Offer.SecurityLog()
			if err != nil {
				t.Inconclusive("cannot read the security log: " + err.Error())
			}
			return log
		}
		for _, spoil := range []Spoil{withDomain(5), withNanoseconds(1e9), withMessageID(10)} {
			// A log may be buffered, or limit its rate.
			grew := false
			for try := 0; try < 3 && !grew; try++ {
				before, q := read(), t.Question()
				spoil(&q.Stimulus)
				t.Peers[0].Put(q.Stimulus)
				t.Fence()
				for deadline := t.Now().Add(t.Patience() / 2); !grew && t.Now().Before(deadline); t.Pause(5 * time.Millisecond) {
					grew = read() != before
				}
			}
			if !grew {
				t.Missing("a new entry in the security log")
			}
		}
		t.Saw("the log grew after each of three reserved values")
	}).In(Rough),

	Requirement("P6-6-03", "keeps working after undefined input", func(t *Bench) {
		peer := t.Peers[0]
		pull := Management(eli.VersionedDataPull, t.UnknownEUID())
		set := func(offset int, value byte) func([]byte) []byte {
			return func(b []byte) []byte { b[offset] = value; return b }
		}
		part := func(p udp.Part) func(*udp.Header) { return func(h *udp.Header) { h.Part = p } }
		undefined := []Stimulus{
			{Message: pull, Note: "with the mark 0xED0A", Corrupt: set(0, 0xED)},
			{Message: pull, Note: "with ELI version 2", Corrupt: set(2, 0x20)},
			{Message: pull, Note: "cut to 10 bytes", Corrupt: func(b []byte) []byte { return b[:10] }},
			{Message: Management(0, 0), Note: "with ID 0"},
			{Message: eli.Message{Header: eli.Header{ID: uint32(eli.VersionedDataPull)}}, Note: "with no EUID"},
			{Message: eli.Message{Header: eli.Header{ID: uint32(eli.AvailabilityStatus)}, Payload: []byte{0x7F, 0xFF, 0xFF, 0xFF}}, Note: "with a count and no pairs"},
			{Message: pull, Note: "as a middle fragment with no begin", Reframe: part(udp.Middle)},
			{Message: pull, Note: "as an end fragment with no begin", Reframe: part(udp.End)},
			{Message: pull, Note: "as a begin fragment with no end", Reframe: part(udp.Begin)},
		}
		if id, free := t.UnusedPlatformID(); free {
			undefined = append(undefined, Stimulus{Message: pull, Note: "under an unknown platform ID", Reframe: func(h *udp.Header) { h.Platform = id }})
		}
		for _, op := range Operations(peer.Provides, model.RequestResponse) {
			reply := Service(op.EUID, nil)
			reply.Sequence = t.NewSequence()
			undefined = append(undefined, Stimulus{Message: reply, Note: "as a reply to no request"})
		}
		for _, s := range undefined {
			peer.Put(s)
			t.Fence()
		}
		t.Saw("it answered after each undefined message")
	}).In(Disruptive),
)
