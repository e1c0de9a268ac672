package probing

import (
	"fmt"
	"slices"
	"strings"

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
func (f Far) SetAvailable(available bool) {
	f.Peer.SetAvailable(f.Wire.Service, available)
	f.Peer.Send(eli.ManagementPayload{
		Type: eli.AvailabilityStatus, Services: []eli.ServiceState{{EUID: f.Wire.Service.EUID, Available: available}},
	}.Message())
	f.t.Rest()
}

// Carrying matches what the target sends on an operation of the wire.
func (f Far) Carrying(operation string) bench.Pattern {
	return bench.Carrying(f.Operation(operation)).To(f.Peer)
}

// Expect requires that the target sends a matching message after a mark, and gives the first.
func (f Far) Expect(mark bench.Mark, p bench.Pattern) *bench.Seen {
	m := f.t.Bench.Await(mark, p)
	if m == nil {
		f.t.Absent(p.What)
	}
	f.t.Cite(m)
	return m
}

// Differing points to the first field of a service message that does not hold these words.
func Differing(m *bench.Seen, words ...uint32) bench.Exhibit {
	right, err := eli.AppendPayload(nil, m.Fields, protocol.Build(m.Fields, words))
	if err != nil {
		return m.AtPayload()
	}
	return m.AtDifference(right)
}
