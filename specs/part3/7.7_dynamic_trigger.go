package part3

import (
	"time"

	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// The probe's dynamic trigger "triple" holds three delays of 40 to 200 ms.
const (
	delaysShort   = 60 * time.Millisecond
	delaysLong    = 180 * time.Millisecond
	delaysTooLong = 300 * time.Millisecond
	// delaysMinusTwo is the second value of its events.
	delaysMinusTwo = 0xFFFFFFFE
)

var _ = Clause("P3-7.7",
	Requirement("P3-7.7-01", "sends one out event for each in event", func(t *Probes) {
		delays := delaysStarted(t)
		sender, receiver := delays.Module("sender"), delays.Module("receiver")
		sender.Do(delaysArm(delaysShort, 1))
		t.Expect(receiver).To(HaveReceived("expired", 1))
		sender.Do(delaysArm(delaysShort, 2))
		t.Pause(2 * delaysShort)
		t.Expect(receiver).To(HaveReceived("expired", 1, 2))
	}),

	Requirement("P3-7.7-03", "passes on the parameters that follow the delay", func(t *Probes) {
		delays := delaysStarted(t)
		delays.Module("sender").Do(delaysArm(delaysShort, 0x89ABCDEF))
		t.Expect(delaysExpiry(delays.Module("receiver"))).To(HaveValues(0x89ABCDEF, delaysMinusTwo))
	}),

	Requirement("P3-7.7-02", "counts a delay from the in event's timestamp", func(t *Probes) {
		delays := delaysStartedIn(t, "delaysServed")
		receiver, readings := delays.Module("receiver"), delaysClocks(t, delays)
		// The in event must arrive before the delay is over.
		age, rest := 1700*time.Millisecond+4*t.Delay(), 100*time.Millisecond+2*t.Delay()
		t.LeansOnEventsIn()
		// A whole second passes before the in event arrives, and then while its delay waits.
		for _, fraction := range []time.Duration{200 * time.Millisecond, 930 * time.Millisecond} {
			past := time.Duration(receiver.Call(readings[0]).Stamp.Nanoseconds)
			t.Pause((time.Second + fraction - past) % time.Second)
			receiver.Forget()
			receiver.AwaitTick()
			now := delaysLatest(t, receiver.Do(readings...))
			t.Far("delaysServed/alarm").SendStamped(now.Stamp, age, "armSingle", DelayThen(age+rest, 1)...)
			t.Expect(receiver.Entry(Event, "expiredSingle")).To(Follow(now, rest))
		}
	}),

	Requirement("P3-7.7-04", "stamps the out event when it is sent", func(t *Probes) {
		delays := delaysStarted(t)
		clocks, receiver := delays.Supervisor.StampClocks(), delays.Module("receiver").Hold()
		in := delays.Module("sender").Call(delaysArm(delaysShort, 1))
		delaysExpiry(delays.Module("other"))
		t.Rest()
		sentBy := delays.Supervisor.Call(Note(0))
		t.Pause(3 * clocks.Step())
		receiver.Release()
		t.Expect(delaysExpiry(receiver)).To(BeStamped(clocks, in.Later(delaysShort), sentBy, "between the end of the delay and the event's arrival"))
		// A coarse clock takes a longer delay to tell the out event's time from the in event's.
		if length := 3 * clocks.Step(); length > delaysShort {
			delays.Supervisor.AwaitTick()
			in = delays.Module("sender").Call(Send("armSingle", DelayThen(length, 2)...))
			t.Pause(length)
			out := receiver.GivenEntry("P3-7.7-01 P3-7.7.3-02", Event, "expiredSingle")
			t.Expect(out).To(BeStamped(clocks, in.Later(length), out, "between the end of the delay and the event's arrival"))
		}
	}),

	Requirement("P3-7.7-05", "lets each delay expire at its own time", func(t *Probes) {
		delays := delaysStarted(t)
		lengths := []time.Duration{delaysLong, delaysShort, 2 * delaysShort}
		delays.Supervisor.AwaitTick()
		ins := delays.Module("sender").Do(delaysArm(lengths[0], 0), delaysArm(lengths[1], 1), delaysArm(lengths[2], 2))
		receiver := delays.Module("receiver")
		t.Expect(receiver).To(HaveReceivedInAnyOrder("expired", 0, 1, 2))
		for _, out := range receiver.Entries(Event, "expired", 3) {
			t.Expect(out).To(Follow(ins[out.Value()], lengths[out.Value()]))
		}
	}),

	Requirement("P3-7.7-06", "takes in and reset events from several modules", func(t *Probes) {
		delays := delaysStarted(t)
		sender, other, receiver := delays.Module("sender"), delays.Module("other"), delays.Module("receiver")
		sender.Do(delaysArm(delaysShort, 1))
		other.Do(delaysArm(delaysShort, 2))
		t.Expect(receiver).To(HaveReceivedInAnyOrder("expired", 1, 2))
		receiver.Forget()
		in := sender.Call(delaysArm(delaysLong, 3))
		delaysInTime(t, in, other.Do(Send("cancel"), delaysArm(delaysLong, 4))[0])
		t.Expect(receiver).To(HaveReceived("expired", 4))
	}),

	Requirement("P3-7.7-07", "sends the out event to modules, other components and other platforms", func(t *Probes) {
		listener, delays := t.Component("delaysListener"), delaysStartedIn(t, "delaysServed")
		t.LeansOnEventsOut()
		mark := t.Mark()
		delays.Module("sender").Do(delaysArm(delaysShort, 1))
		t.Expect(delays.Module("receiver")).To(HaveReceived("expired", 1))
		t.Expect(delays.Module("other")).To(HaveReceived("expired", 1))
		t.Expect(listener.Supervisor).To(HaveReceived("alarm_expired", 1))
		t.Expect(t.Far("delaysServed/alarm")).To(GetOneEvent(mark, "expired", 1, delaysMinusTwo))
	}),

	Requirement("P3-7.7-08", "keeps the time of delays that are set out of order, and while others wait", func(t *Probes) {
		const gap = 130 * time.Millisecond // more than the usual allowance
		staggered := t.Component("staggered")
		staggered.Bring(Running, "many")
		sender, receiver := staggered.Module("sender"), staggered.Module("receiver")
		lengths := []time.Duration{2 * gap, 4 * gap, gap, 3 * gap, 3 * gap, 2 * gap}
		var ins Journal
		for n, length := range lengths {
			if n == len(lengths)-1 {
				t.Pause(gap * 5 / 4)
			}
			ins = append(ins, sender.Call(Send("arm", DelayThen(length, uint32(n))...)))
		}
		t.Expect(receiver).To(HaveReceivedInAnyOrder("expired", 0, 1, 2, 3, 4, 5))
		for _, out := range receiver.Entries(Event, "expired", len(lengths)) {
			t.Expect(out).To(FollowRoughly(ins[out.Value()], lengths[out.Value()]))
		}
	}),

	Requirement("P3-7.7-09", "sends the out event of a delay of zero, or reports it", func(t *Probes) {
		handler, delays := t.FaultHandler(), delaysStarted(t)
		receiver := delays.Module("receiver")
		handler.Drain()
		delays.Module("sender").Do(Send("armSingle", DelayThen(0, 1)...))
		t.Expect(func() bool {
			return len(receiver.Journal().Of(Event, "expiredSingle"))+len(handler.Journal().Reports()) > 0
		}).To(ComeTrue("the out event, or a report to the Fault Handler"))
	}),

	Requirement("P3-7.7.1-01", "leaves another dynamic trigger's delay alone, and later ones, at a reset", func(t *Probes) {
		delays := delaysStarted(t)
		receiver := delays.Module("receiver")
		delays.Module("sender").Do(Send("armSingle", DelayThen(delaysShort, 1)...), Send("cancel"), Send("cancel"), delaysArm(delaysShort, 2))
		t.Expect(receiver).To(HaveReceived("expiredSingle", 1))
		t.Expect(receiver).To(HaveReceived("expired", 2))
	}),

	Requirement("P3-7.7.1-01", "cancels every waiting delay at a reset", func(t *Probes) {
		delays := delaysStarted(t)
		calls := delays.Module("sender").Do(delaysArm(delaysLong, 1), delaysArm(delaysLong, 2), Send("cancel"), delaysArm(delaysLong, 3))
		delaysInTime(t, calls[0], calls[2])
		t.Expect(delays.Module("receiver")).To(HaveReceived("expired", 3))
	}),

	Requirement("P3-7.7.2-01 P3-7.7.2-02", "takes in events only between START and STOP", func(t *Probes) {
		delays := t.Component("delays")
		sender, receiver := delays.Module("sender"), delays.Module("receiver")
		arm := func(n uint32) {
			sender.Do(delaysArm(delaysShort, n))
			t.Rest()
		}
		arm(1)
		triggersCommand(t, delays, "triple", Initialize, Ready)
		arm(2)
		triggersCommand(t, delays, "triple", Start, Running)
		arm(3)
		t.Expect(receiver).To(HaveReceived("expired", 3))
		triggersCommand(t, delays, "triple", Stop, Ready)
		arm(4)
		triggersCommand(t, delays, "triple", Start, Running)
		arm(5)
		t.Expect(receiver).To(HaveReceived("expired", 3, 5))
		triggersCommand(t, delays, "triple", Shutdown, Idle)
	}),

	Requirement("P3-7.7.3-02 P4-15.1-01", "holds no more delays than its size", func(t *Probes) {
		delays := delaysStarted(t)
		receiver := delays.Module("receiver")
		calls := delays.Module("sender").Do(
			delaysArm(delaysLong, 1), delaysArm(delaysLong, 2), delaysArm(delaysLong, 3), delaysArm(delaysLong, 4),
			Send("armSingle", DelayThen(delaysLong, 1)...), Send("armSingle", DelayThen(delaysLong, 2)...))
		delaysInTime(t, calls[0], calls[5])
		t.Expect(receiver).To(HaveReceivedInAnyOrder("expired", 1, 2, 3))
		t.Expect(receiver).To(HaveReceived("expiredSingle", 1))
	}),

	Requirement("P3-7.7.3-02 P4-15.1-02", "reports a delay for which it has no room", func(t *Probes) {
		handler, sender := t.FaultHandler(), delaysStarted(t).Module("sender")
		length := time.Second + 4*t.ServiceQuiet() // it must outlast the watch for errors
		delaysNoFault(t, handler, sender.Call(Send("armSingle", DelayThen(length, 1)...)))
		sender.Do(Send("armSingle", DelayThen(length, 2)...))
		t.LeansOn("P4-15.1-01", func() {
			t.Pause(length)
			t.Expect(t.Component("delays").Module("receiver")).To(HaveReceived("expiredSingle", 1))
		})
		t.Expect(handler).To(HaveEntries(Fault, "", 1))
	}),

	Requirement("P4-15.1-02", "reports each delay beyond a size of three", func(t *Probes) {
		handler, delays := t.FaultHandler(), delaysStarted(t)
		for range 2 {
			handler.Drain()
			delays.Module("sender").Do(delaysArm(delaysLong, 1), delaysArm(delaysLong, 2), delaysArm(delaysLong, 3), delaysArm(delaysLong, 4))
			t.LeansOn("P4-15.1-01", func() { t.Expect(delays.Module("receiver")).To(HaveReceivedInAnyOrder("expired", 1, 2, 3)) })
			t.Expect(handler).To(BeToldOf())
			delays.Module("sender").Do(Send("cancel"))
			delays.Module("receiver").Drain()
		}
	}),

	Requirement("P3-7.7.3-03 P4-15.1-03", "discards a delay outside its limits", func(t *Probes) {
		delays := delaysStarted(t)
		delays.Module("sender").Do(delaysArm(10*time.Millisecond, 1), delaysArm(delaysTooLong, 2), delaysArm(time.Second+delaysShort, 4), delaysArm(2*delaysShort, 3))
		t.Pause(delaysTooLong + t.Offer.Allowances.Lateness)
		t.Expect(delays.Module("receiver")).To(HaveReceived("expired", 3))
	}),

	Requirement("P4-15.1-06", "accepts a delay at its upper limit", func(t *Probes) {
		delays := delaysStarted(t)
		sender, receiver := delays.Module("sender"), delays.Module("receiver")
		sender.Do(delaysArm(2*delaysShort, 1))
		delaysExpiry(receiver)
		sender.Do(delaysArm(200*time.Millisecond, 2))
		t.Expect(receiver).To(HaveReceivedInAnyOrder("expired", 1, 2))
		delaysDiscarded(t, delays, delaysTooLong)
	}),

	Requirement("P3-7.7.3-03 P4-15.1-04", "reports a delay outside its limits", func(t *Probes) {
		handler, sender := t.FaultHandler(), delaysStarted(t).Module("sender")
		for _, length := range []time.Duration{10 * time.Millisecond, time.Second} {
			delaysNoFault(t, handler, sender.Call(delaysArm(2*delaysShort, 1)))
			sender.Do(delaysArm(length, 2))
			t.Expect(handler).To(HaveEntries(Fault, "", 1))
			handler.Drain()
		}
	}),

	Requirement("P3-7.7.2-04", "forgets its delays at SHUTDOWN", func(t *Probes) {
		delays := delaysStarted(t)
		sender, receiver := delays.Module("sender"), delays.Module("receiver")
		for _, idle := range []time.Duration{delaysLong, 0} {
			in := sender.Do(delaysArm(delaysLong, 1), delaysArm(delaysLong, 2))[0]
			t.Rest()
			delays.Bring(Idle, "triple")
			delaysInTime(t, in, delays.Supervisor.Call(Note(0)))
			t.Pause(idle)
			delays.Bring(Running, "triple")
		}
		sender.Do(delaysArm(delaysLong, 3))
		t.Expect(receiver).To(HaveReceived("expired", 3))
	}),

	Requirement("P3-7.7.3-04", "has all its places after delays that expired, were reset or were refused", func(t *Probes) {
		delays := delaysStarted(t)
		sender := delays.Module("sender")
		for range 2 {
			sender.Do(delaysArm(delaysLong, 7), delaysArm(delaysLong, 8), delaysArm(delaysLong, 9), Send("cancel"))
			t.Rest()
			sender.Do(delaysArm(time.Second+delaysShort, 9), delaysArm(delaysTooLong, 9), delaysArm(time.Millisecond, 6))
			t.Given("the refusal of delays (P4-15.1-03)", func() {
				t.Expect(delays.Module("receiver").Settled().Of(Event, "expired").Numbers()).NotTo(ContainElement(uint32(6)), "no out event for a delay below delayMin")
			})
			delaysWhole(t, delays)
		}
	}),

	Requirement("P3-7.7.3-04", "has all its places after STOP, INITIALIZE and SHUTDOWN", func(t *Probes) {
		delays := delaysStarted(t)
		for _, step := range []struct {
			command Transition
			leadsTo State
		}{{Stop, Ready}, {Initialize, Ready}, {Shutdown, Idle}} {
			for range 2 {
				delays.Module("sender").Do(delaysArm(delaysShort, 9))
				t.Rest()
				t.Given("P3-7.7.2-02", func() { triggersCommand(t, delays, "triple", step.command, step.leadsTo) })
				delays.Bring(Running, "triple")
			}
			t.Pause(delaysShort + t.Offer.Allowances.Lateness)
			delaysWhole(t, delays)
		}
	}),
)

func delaysStarted(t *Probes) *Component { return delaysStartedIn(t, "delays") }

func delaysStartedIn(t *Probes, component string) *Component {
	delays := t.Component(component)
	delays.Bring(Running, "triple", "single")
	return delays
}

func delaysArm(length time.Duration, n uint32) Step {
	return Send("arm", DelayThen(length, n, delaysMinusTwo)...)
}

// delaysWhole requires that "triple" takes three delays, and not a fourth.
func delaysWhole(t *Probes, delays *Component) {
	const length = 2 * delaysShort
	receiver := delays.Module("receiver").Drain()
	calls := delays.Module("sender").Do(delaysArm(length, 1), delaysArm(length, 2), delaysArm(length, 3), delaysArm(length, 4))
	delaysInTime(t, calls[0], calls[3])
	t.Expect(receiver).To(HaveReceivedInAnyOrder("expired", 1, 2, 3))
}

// delaysExpiry waits for an out event, as a precondition.
func delaysExpiry(m *Module) Entry { return m.GivenEntry("out events (P3-7.7-01)", Event, "expired") }

// delaysDiscarded shows, as a precondition, that a delay outside the limits leads to no out event.
func delaysDiscarded(t *Probes, delays *Component, length time.Duration) {
	receiver := delays.Module("receiver")
	receiver.Flush()
	delays.Module("sender").Do(delaysArm(length, 9))
	t.Pause(length + t.Offer.Allowances.Lateness)
	t.Given("P4-15.1-03", func() { t.Expect(receiver).To(HaveReceived("expired")) })
}

// delaysInTime has the spec run again unless a call came well within the long delay that an earlier one set.
func delaysInTime(t *Probes, first, last Entry) {
	t.Assume(Elapsed(first, last).Most <= delaysLong/2, "a delay may have expired before the next event was sent")
}

// delaysNoFault makes sure that a later fault notification is not one that any in event would cause.
func delaysNoFault(t *Probes, handler *Module, accepted Entry) {
	faults := handler.Settled().Of(Fault, "")
	t.Assume(len(faults) == 0, "the Fault Handler is told of errors even after %v: %v", accepted, faults)
}

// delaysClocks gives a reading of each clock that the platform may stamp with, to judge by an out event.
func delaysClocks(t *Probes, delays *Component) (readings []Step) {
	clocks := delays.Supervisor.StampClocks()
	t.Given("P3-7.7-04", func() {
		in := delays.Module("sender").Call(delaysArm(delaysShort, 1))
		out := delaysExpiry(delays.Module("receiver"))
		for _, source := range clocks.Placing(out.Stamp, in, out) {
			readings = append(readings, GetTime(source))
		}
		t.Expect(readings).In(out).NotTo(BeEmpty(), "a timestamp from a global clock")
	})
	return readings
}

// delaysLatest picks the reading from which a delay cannot end early, whichever of the clocks it is counted on.
func delaysLatest(t *Probes, readings Journal) Entry {
	first, last := readings[0], readings[len(readings)-1]
	apart := last.Stamp.Sub(first.Stamp)
	t.Assume(apart.Abs() <= t.Offer.Allowances.Lateness/2,
		"the system time and UTC are %v apart, and the timestamps do not show which of them the platform uses", apart.Abs())
	if apart > 0 {
		return last
	}
	return first
}
