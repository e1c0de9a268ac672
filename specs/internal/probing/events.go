package probing

import (
	"fmt"
	"slices"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
)

// DelayThen gives the words of a dynamic trigger's "in" event: an ECOA:duration, then the other values.
func DelayThen(d time.Duration, values ...uint32) []uint32 {
	return append([]uint32{uint32(d / time.Second), uint32(d % time.Second)}, values...)
}

// ExpectEventSet is ExpectEvents where the order is free.
func (m *Module) ExpectEventSet(operation string, numbers ...uint32) Journal {
	m.Awaited(Event, operation, len(numbers))
	found := m.Settled().Of(Event, operation)
	allowed := fmt.Sprintf("%v: %v %s for just %v, in any order", m, Event, operation, numbers)
	if len(found) < len(numbers) {
		m.t.Lacking(allowed, found)
	}
	m.t.Require(slices.Equal(slices.Sorted(slices.Values(found.Numbers())), slices.Sorted(slices.Values(numbers))), allowed, found)
	return found
}

// Overflow sends events to a busy module until some are lost, as a precondition. It needs a limit, not the harnessht one.
func (t *Probes) Overflow(sender, receiver *Module, operation string) {
	var arrived Journal
	for _, count := range []int{3, 60} {
		receiver.Hold().Forget()
		sender.Do(slices.Repeat([]Step{Send(operation, 1)}, count)...)
		receiver.Release()
		t.Given("P3-7.8-01", func() { receiver.Expect(Event, operation, 1) })
		if arrived = receiver.Settled().Of(Event, operation); len(arrived) < count {
			return
		}
	}
	t.Blocked("the limit of a queue (P3-7.2-04)", fmt.Sprintf("all of %d events reached %v, though it was busy", len(arrived), receiver))
}

// OperationsHandled gives the events, requests, responses and updates in the journal so far.
func (m *Module) OperationsHandled() Journal {
	return m.Journal().Where(func(e Entry) bool { return e.Kind >= Event && e.Kind <= Updated })
}

// ExpectHandled requires that the module handles just these operations, in this order. It sends the
// module nothing, and so does not activate it.
func (m *Module) ExpectHandled(operations ...string) {
	t := m.t
	t.Await(t.Patience(), func() bool { return len(m.OperationsHandled()) >= len(operations) })
	t.Rest()
	found, allowed := m.OperationsHandled(), fmt.Sprintf("%v: entry points for just %v, in this order", m, operations)
	if len(operations) == 0 {
		allowed = fmt.Sprintf("%v: no entry point of an operation yet", m)
	}
	if len(found) < len(operations) {
		t.Lacking(allowed, found)
	}
	t.Require(slices.Equal(found.Names(), operations), allowed, against(found, found.Names(), operations))
}

// ExpectEvent requires that the target sends an event with these values after a mark, and no other on that operation.
func (f Far) ExpectEvent(mark bench.Mark, operation string, values ...uint32) {
	f.Expect(mark, f.Carrying(operation))
	f.t.Rest()
	all := f.t.Since(mark, f.Carrying(operation))
	came := Differing(all[0], values...)
	if len(all) > 1 && slices.Equal(Words(all[0]), values) {
		came = all[1].Exhibit()
	}
	f.t.Require(len(all) == 1 && slices.Equal(Words(all[0]), values),
		fmt.Sprintf("one event %s%s to %s", operation, words(values, uint32(len(values))), f.Peer.Name),
		came.Saying(bench.Textf("%d of them, the first with %v", len(all), Words(all[0]))))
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
