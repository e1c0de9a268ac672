package part3

import (
	"fmt"
	"time"

	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// triggersPeriod is that of the probe's trigger.
const triggersPeriod = 100 * time.Millisecond

var _ = Clause("P3-7.6",
	Requirement("P3-7.6-01 P4-14.1-02", "sends an event in each period", func(t *Probes) {
		const group, most = 3, 60
		triggers := t.Component("triggers")
		started := triggersStart(t, triggers)
		// A slow trigger is watched until its drift would outgrow the lateness allowance.
		for apart, drifts := 5, true; drifts && apart <= most; apart = 2*apart + group {
			left, due := triggers.Module("left"), time.Duration(apart)*triggersPeriod
			t.Pause(time.Duration(apart+group-1-len(left.Journal().Of(Event, "tick"))) * triggersPeriod)
			ticks := left.Entries(Event, "tick", apart+group)
			// The phase is for P3-7.6-02. Here it must only stay the same.
			first, last := triggersPhase(started, ticks[:group]), triggersPhase(started, ticks[apart:])
			took := Span{Least: last.Least - first.Most, Most: last.Most - first.Least}
			t.Expect(took).To(Last(fmt.Sprintf("a run of %d periods", apart), due, triggersPeriod/5))
			drifts = took.Least > due+due/100
		}
	}),

	Requirement("P3-7.6-02", "sends the first event one period after START", func(t *Probes) {
		triggers := t.Component("triggers")
		left := triggers.Module("left")
		for range 2 {
			started := triggersStart(t, triggers)
			t.Expect(left.Entry(Event, "tick")).To(Follow(started, triggersPeriod))
			t.Pause(triggersPeriod / 3) // so that a trigger which resumes its old period is early
		}
	}),

	Requirement("P3-7.6-03 P4-14.1-02", "sends events only between START and STOP", func(t *Probes) {
		triggers := t.Component("triggers")
		left := triggers.Module("left")
		silent := func() {
			left.Drain()
			t.Pause(triggersPeriod * 5 / 4)
			t.Expect(left).To(HaveReceived("tick"))
		}
		silent()
		triggersCommand(t, triggers, "metronome", Initialize, Ready)
		silent()
		triggersCommand(t, triggers, "metronome", Start, Running)
		t.Expect(left).To(HaveEntries(Event, "tick", 1))
		triggersCommand(t, triggers, "metronome", Stop, Ready)
		silent()
	}),

	Requirement("P3-7.6-04", "feeds modules, other components and other platforms", func(t *Probes) {
		triggers, listener, far := t.Component("triggers"), t.Component("triggersListener"), t.Far("triggers/beat")
		t.LeansOnEventsOut()
		mark := t.Mark()
		triggers.Bring(Running, "metronome")
		t.Expect(triggers.Module("left")).To(HaveEntries(Event, "tick", 1))
		t.Expect(triggers.Module("right")).To(HaveEntries(Event, "tick", 1))
		t.Expect(listener.Supervisor).To(HaveEntries(Event, "beat_tick", 1))
		t.Expect(far.Carrying("tick")).To(ComeAfter(mark))
	}),

	Requirement("P4-14.1-02", "sends nothing after INITIALIZE or SHUTDOWN, and makes up for nothing", func(t *Probes) {
		triggers := t.Component("triggers")
		left := triggers.Module("left")
		run := func() {
			started := triggersStart(t, triggers)
			for i, tick := range left.Entries(Event, "tick", 2) {
				t.Expect(tick).To(FollowRoughly(started, time.Duration(i+1)*triggersPeriod))
			}
		}
		t.Given("periods that count from START (P3-7.6-01 P3-7.6-02)", run)
		for _, step := range []struct {
			command Transition
			leadsTo State
		}{{Initialize, Ready}, {Shutdown, Idle}} {
			t.Given("P3-7.6-03", func() { triggersCommand(t, triggers, "metronome", step.command, step.leadsTo) })
			left.Drain()
			t.Pause(triggersPeriod * 5 / 4)
			t.Expect(left).To(HaveReceived("tick"))
			run()
		}
	}),

	Requirement("P3-7.6-05", "keeps each period of each trigger, while another starts and stops", func(t *Probes) {
		periods := t.Component("periods")
		right, started := periods.Module("right"), map[string]Entry{}
		periods.Bring(Ready, "quick", "steady", "twofold")
		periods.Supervisor.AwaitTick()
		for _, trigger := range []string{"steady", "quick", "twofold"} {
			started[trigger] = periods.Supervisor.Call(Command(Start, trigger))
			t.Given("P3-7.6-03", func() { t.Expect(periods).To(HaveInState(trigger, Running)) })
			t.Pause(30 * time.Millisecond)
		}
		for _, link := range []struct {
			trigger, event string
			period         time.Duration
			count          int
		}{
			{"quick", "beat", 40 * time.Millisecond, 3},
			{"twofold", "sooner", 150 * time.Millisecond, 3},
			{"twofold", "later", 350 * time.Millisecond, 1},
			{"steady", "stroke", 250 * time.Millisecond, 2},
		} {
			for i := range link.count {
				t.Expect(right.Entries(Event, link.event, i+1)[i]).To(FollowRoughly(started[link.trigger], time.Duration(i+1)*link.period))
			}
			periods.Bring(Ready, "quick")
		}
	}),

	Requirement("P3-7.6-06", "goes on past a receiver that is full and one that is stopped", func(t *Probes) {
		periods := t.Component("periods")
		left, middle, right := periods.Module("left").Hold(), periods.Module("middle"), periods.Module("right")
		periods.Bring(Ready, "middle")
		periods.Bring(Running, "quick")
		t.Expect(right).To(HaveEntries(Event, "beat", 5))
		middle.Resume()
		t.Expect(middle).To(HaveEntries(Event, "beat", 1))
		periods.Bring(Ready, "quick")
		left.Release()
		t.Expect(left).To(HaveEntries(Event, "beat", 2))
		t.Expect(left.Settled().Of(Event, "beat")).To(HaveLen(2), "just the two events that fifoSize allows")
	}),
)

// triggersPhase gives the time from START at which the first of a run of events was due, going by the least late.
func triggersPhase(started Entry, ticks Journal) Span {
	phase := Elapsed(started, ticks[0])
	for i, tick := range ticks {
		s, periods := Elapsed(started, tick), time.Duration(i)*triggersPeriod
		phase = Span{Least: min(phase.Least, s.Least-periods), Most: min(phase.Most, s.Most-periods)}
	}
	return phase
}

// triggersStart starts the trigger from READY, with nothing in the receiver's journal, and gives the entry of the command.
func triggersStart(t *Probes, c *Component) Entry {
	c.Bring(Ready, "metronome")
	c.Module("left").Drain()
	c.Supervisor.AwaitTick()
	command := c.Supervisor.Call(Command(Start, "metronome"))
	t.Given("the lifecycle of triggers (P3-7.6-03)", func() { t.Expect(command).To(HaveStatus(OK)) })
	return command
}

// triggersCommand requires that a trigger of either kind accepts a command and reaches a state.
func triggersCommand(t *Probes, c *Component, trigger string, command Transition, want State) {
	t.Expect(c.Supervisor.Call(Command(command, trigger))).To(HaveStatus(OK))
	t.Expect(c.AwaitState(trigger, want)).To(Equal(want), "%s is %v after %v", trigger, want, command)
}
