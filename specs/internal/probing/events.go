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

// HaveEntries matches a module that gets n entries of a kind and subject, or more.
func HaveEntries(kind protocol.Kind, name string, n int) bench.Matcher {
	return matching(func(_ *Probes, m *Module) { m.Entries(kind, name, n) })
}

// HaveJust matches a running module that gets entries of a kind and subject with just these first values,
// in this order. With no numbers it requires that there are none.
func HaveJust(kind protocol.Kind, name string, numbers ...uint32) bench.Matcher {
	return haveJust(kind, name, numbers, "", slices.Clone)
}

// HaveReceived is HaveJust for an event.
func HaveReceived(operation string, numbers ...uint32) bench.Matcher {
	return HaveJust(Event, operation, numbers...)
}

// HaveReceivedInAnyOrder is HaveReceived where the order is free.
func HaveReceivedInAnyOrder(operation string, numbers ...uint32) bench.Matcher {
	return haveJust(Event, operation, numbers, ", in any order", func(n []uint32) []uint32 { return slices.Sorted(slices.Values(n)) })
}

func haveJust(kind protocol.Kind, name string, numbers []uint32, order string, arranged func([]uint32) []uint32) bench.Matcher {
	return matching(func(t *Probes, m *Module) {
		m.Awaited(kind, name, len(numbers))
		found, allowed := m.Settled().Of(kind, name), fmt.Sprintf("%v: %v %s for just %v%s", m, kind, name, numbers, order)
		if len(numbers) == 0 {
			allowed = fmt.Sprintf("%v: no %v %s", m, kind, name)
		}
		t.due(len(found) >= len(numbers), allowed, found)
		t.Require(slices.Equal(arranged(found.Numbers()), arranged(numbers)), allowed, against(found, found.Numbers(), numbers))
	})
}

// HaveHandled matches a module that handles just these events, requests, responses and updates, in this order.
// It sends the module nothing, and so does not activate it.
func HaveHandled(operations ...string) bench.Matcher {
	return matching(func(t *Probes, m *Module) {
		handled := func() Journal {
			return m.Journal().Where(func(e Entry) bool { return e.Kind >= Event && e.Kind <= Updated })
		}
		t.Wait(func() bool { return len(handled()) >= len(operations) })
		t.Rest()
		found, allowed := handled(), fmt.Sprintf("%v: entry points for just %v, in this order", m, operations)
		if len(operations) == 0 {
			allowed = fmt.Sprintf("%v: no entry point of an operation yet", m)
		}
		t.due(len(found) >= len(operations), allowed, found)
		t.Require(slices.Equal(found.Names(), operations), allowed, against(found, found.Names(), operations))
	})
}

// Overflow sends events to a busy module until some are lost, as a precondition. It needs a limit, not the right one.
func (t *Probes) Overflow(sender, receiver *Module, operation string) {
	var arrived Journal
	for _, count := range []int{3, 60} {
		receiver.Hold().Forget()
		sender.Do(slices.Repeat([]Step{Send(operation, 1)}, count)...)
		receiver.Release()
		t.Given("P3-7.8-01", func() { receiver.Entry(Event, operation) })
		if arrived = receiver.Settled().Of(Event, operation); len(arrived) < count {
			return
		}
	}
	panic(bench.Blocked("the limit of a queue (P3-7.2-04)", fmt.Sprintf("all of %d events reached %v, though it was busy", len(arrived), receiver)))
}
