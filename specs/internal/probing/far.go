package probing

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

// Far is the end of a wire that lies on a platform played by the suite. A service provided there starts
// each spec unavailable, and nothing there answers a request or a pull unless the spec does.
type Far struct {
	Peer *bench.Peer
	Wire *model.Wire

	t *Probes
}

// Far finds the wire between the target and another platform that has the given ends, each as
// "component/port". One end is enough when it has only one such wire.
func (t *Probes) Far(ends ...string) Far {
	ends = slices.Clone(ends)
	for i, end := range ends {
		component, port, _ := strings.Cut(end, "/")
		t.Needs(component)
		ends[i] = probes.Find(t.Project, component).Name + "/" + port
	}
	for _, peer := range t.Peers {
		for _, wire := range slices.Concat(peer.Requires, peer.Provides) {
			has := []string{wire.Requirer.Name + "/" + wire.Reference.Name, wire.Service.Key()}
			if !slices.ContainsFunc(ends, func(end string) bool { return !slices.Contains(has, end) }) {
				return Far{peer, wire, t}
			}
		}
	}
	t.notInKit("the project has no wire at %v", ends)
	return Far{}
}

// Operation finds an operation of the wire.
func (f Far) Operation(name string) *model.WireOperation {
	i := slices.IndexFunc(f.Wire.Operations, func(op *model.WireOperation) bool { return op.Operation.Name == name })
	if i < 0 {
		f.t.notInKit("service %s has no operation %s", f.Wire.Service.Key(), name)
	}
	return f.Wire.Operations[i]
}

// Message gives an event, a request or a version of data, with parameters made from words.
func (f Far) Message(operation string, words ...uint32) eli.Message {
	op := f.Operation(operation)
	return f.build(op, op.Operation.Inputs, words)
}

func (f Far) build(op *model.WireOperation, fields []model.Field, words []uint32) eli.Message {
	payload, err := eli.AppendPayload(nil, fields, protocol.Build(fields, words))
	if err != nil {
		f.t.Inconclusive(fmt.Sprintf("cannot build %s: %v", op.Key, err))
	}
	return bench.Service(op.EUID, payload)
}

// Send sends an event, or pushes a version of data.
func (f Far) Send(operation string, words ...uint32) { f.Peer.Send(f.Message(operation, words...)) }

// Ask makes a request, and gives a pattern for its reply.
func (f Far) Ask(operation string, words ...uint32) bench.Pattern {
	sequence := f.Peer.Ask(f.Message(operation, words...))
	reply := f.Carrying(operation).Where(fmt.Sprintf("with sequence %#x", sequence), bench.Numbered(sequence).Match)
	reply.Exact = true
	return reply
}

// Reply answers a request that the target made.
func (f Far) Reply(request *bench.Seen, words ...uint32) {
	m := f.build(request.Operation, request.Operation.Operation.Outputs, words)
	m.Sequence = request.Sequence
	f.Peer.Send(m)
}

// SetAvailable tells the target the state of a service provided at this end, and gives it time to take that in.
func (f Far) SetAvailable(available bool) Far {
	f.Peer.SetAvailable(f.Wire.Service, available)
	f.Peer.Send(eli.ManagementPayload{
		Type: eli.AvailabilityStatus, Services: []eli.ServiceState{{EUID: f.Wire.Service.EUID, Available: available}},
	}.Message())
	f.t.Rest()
	return f
}

// Carrying matches what the target sends on an operation of the wire.
func (f Far) Carrying(operation string) bench.Pattern {
	return bench.Carrying(f.Operation(operation)).To(f.Peer)
}

// Holding matches what the target sends on an operation of the wire with these values.
func (f Far) Holding(operation string, values ...uint32) bench.Pattern {
	return f.Carrying(operation).Where(fmt.Sprintf("holding %v", values), func(m *bench.Seen) bool { return slices.Equal(wordsOf(m), values) })
}

// SendStamped sends an event that was stamped some time before an instant of the target's clock, and gives the stamp.
func (f Far) SendStamped(before protocol.Instant, age time.Duration, operation string, values ...uint32) protocol.Instant {
	at := time.Unix(int64(before.Seconds), int64(before.Nanoseconds)).Add(-age)
	if at.UnixNano() <= 0 {
		f.t.Pause(age)
		f.t.Again("the target's clock has only just started, so no earlier timestamp can be made")
	}
	m := f.Message(operation, values...)
	m.SetTime(at)
	f.Peer.Send(m)
	return protocol.InstantOf(at)
}

// Arrival waits for the target to send a matching message after a mark, and gives the first. The spec fails if none comes.
func (t *Probes) Arrival(mark bench.Mark, p bench.Pattern) *bench.Seen {
	m := t.Await(mark, p)
	t.due(m != nil, p.What, bench.Text("nothing of the kind"))
	t.Cite(m)
	return m
}

// ComeAfter matches a pattern of messages, one of which the target sends after a mark.
func ComeAfter(mark bench.Mark) bench.Matcher {
	return matching(func(t *Probes, p bench.Pattern) { t.Arrival(mark, p) })
}

// NotComeAfter matches a pattern of messages, none of which the target has sent since a mark. Rest first.
func NotComeAfter(mark bench.Mark) bench.Matcher {
	return matching(func(t *Probes, p bench.Pattern) {
		allowed := "no " + strings.TrimPrefix(p.What, "a ")
		if m := t.First(mark, p); m != nil {
			t.Fail(allowed, m.AtPayload())
		}
		t.Saw(allowed)
	})
}

// GetOneEvent matches a far end to which the target sends an event with these values after a mark, and no other on that operation.
func GetOneEvent(mark bench.Mark, operation string, values ...uint32) bench.Matcher {
	return matching(func(t *Probes, f Far) {
		first := t.Arrival(mark, f.Carrying(operation))
		t.Rest()
		t.Expect(first).To(Carry(values...))
		all := t.Since(mark, f.Carrying(operation))
		t.Require(len(all) == 1, fmt.Sprintf("one event %s to %s", operation, f.Peer.Name), all[min(len(all)-1, 1)].Exhibit().Saying(bench.Textf("%d of them", len(all))))
	})
}

// Carry matches a service message whose parameters are these values.
func Carry(values ...uint32) bench.Matcher {
	return matching(func(t *Probes, m *bench.Seen) {
		came := m.AtPayload()
		if right, err := eli.AppendPayload(nil, m.Fields, protocol.Build(m.Fields, values)); err == nil {
			came = m.AtDifference(right)
		}
		t.Require(slices.Equal(wordsOf(m), values), m.Operation.Operation.Name+words(values, uint32(len(values))), came)
	})
}

// wordsOf gives the parameters of a service message as words, or none if they cannot be decoded.
func wordsOf(m *bench.Seen) []uint32 {
	values, _ := eli.DecodePayload(nil, m.Fields, m.Payload) // the checks on all traffic report a bad payload
	return protocol.Flatten(m.Fields, values)
}

// RenewControl says again that the control service is available. A platform that has wrongly withdrawn
// it along with others can then still show what became of those.
func (m *Module) RenewControl() { m.control.SetAvailable(true) }
