package probing

import (
	"fmt"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

// Part 4 11.6 sets no resolution, and a clock may be faulty. So the harness measures each clock against
// the suite's before it leans on it, and takes no notice of the resolution that the platform reports.
const (
	// finestStep stands for any step below it.
	finestStep = time.Millisecond
	// fineStep is the coarsest with which a clock times better than the suite can from outside.
	fineStep = 5 * time.Millisecond
	// longestStand is the time without a move after which a clock is of no use.
	longestStand = 2500 * time.Millisecond
)

// clock is what the harness has measured of one of a node's clocks.
type clock struct {
	// runs says that it keeps pace with the suite's.
	runs bool
	step time.Duration
}

// nodeClocks are the global clocks of a computing node.
type nodeClocks struct {
	system, utc *clock // nil until measured
	// ticked is a time on the suite's clock just before the coarser of them was last seen to move.
	ticked time.Time
}

// coarsest gives the running clock that has the largest step, and that step.
func (n *nodeClocks) coarsest() (source string, step time.Duration) {
	if n.system != nil && n.system.runs {
		source, step = SystemTime, n.system.step
	}
	if n.utc != nil && n.utc.runs && n.utc.step > step {
		source, step = UTCTime, n.utc.step
	}
	return source, step
}

func (m *Module) clocks() *nodeClocks {
	t := m.t
	var node *model.Node
	if domain := t.Project.Deployments[0].Placements[m.model].Domain; domain != nil {
		node = domain.Node
	}
	if t.nodes[node] == nil {
		t.nodes[node] = &nodeClocks{}
	}
	return t.nodes[node]
}

// systemClock and utcClock measure a clock once for each node. Until then, the module must be running and free.
func (m *Module) systemClock() *clock { return m.measured(&m.clocks().system, SystemTime) }

func (m *Module) utcClock() *clock { return m.measured(&m.clocks().utc, UTCTime) }

func (m *Module) measured(known **clock, source string) *clock {
	if *known == nil {
		m.t.SetUp(func() { *known = m.measure(source) })
	}
	return *known
}

func (m *Module) measure(source string) *clock {
	for range 2 { // a clock may be set once in a while
		first := m.read(source)
		if first.Returned() == OperationNotAvailable {
			break
		}
		step, _, _ := m.watch(source, first)
		if step == 0 {
			break
		}
		m.t.Pause(100 * time.Millisecond)
		last := m.read(source)
		least, most, moved := last.after.Sub(first.came), last.came.Sub(first.after), last.Stamp.Sub(first.Stamp)
		if moved >= least-least/20-step && moved <= most+most/20+step {
			return &clock{runs: true, step: step}
		}
	}
	return &clock{}
}

// read gives a clock's time as an entry's stamp. Every entry has the system time, so that takes no call.
func (m *Module) read(source string) Entry {
	if source != SystemTime {
		return m.quietly(GetTime(source))[0]
	}
	s := m.post(nil)
	m.finish(s, nil)
	e := s.beginning()
	e.Stamp = e.At
	return e
}

// watch reads a clock until it has shown its step, which is 0 if it stands still. It also gives the last two readings.
func (m *Module) watch(source string, first Entry) (step time.Duration, before, last Entry) {
	t, stood := m.t, false
	before, last = first, first
	for n := time.Duration(1); t.Now().Sub(first.came) < longestStand; n++ {
		t.Pause(max(finestStep, t.Now().Sub(first.came)/8) + min(n, 3)*finestStep/10)
		before, last = last, m.read(source)
		switch moved := last.Stamp.Sub(before.Stamp); {
		case moved < last.after.Sub(before.came)/2:
			stood = true
		case stood:
			return max(moved, finestStep), before, last
		default:
			// The step is shorter than a round trip, and shows only in what the moves have in common.
			if step = commonStep(step, moved); n == 3 {
				return max(step, finestStep), before, last
			}
		}
	}
	if stood {
		step = 0
	}
	return step, before, last
}

// commonStep is the greatest common divisor, less what rounding to nanoseconds leaves over.
func commonStep(a, b time.Duration) time.Duration {
	const rounding = 10 * time.Microsecond
	for b > rounding {
		a, b = b, min(a%b, b-a%b)
	}
	return a
}

// AwaitTick returns just after a coarse clock has moved. The platform may count a delay from that clock's
// reading, so only what begins then is sure to last its whole time. The module must be running and free.
func (m *Module) AwaitTick() {
	t, n := m.t, m.clocks()
	m.utcClock()
	source, step := n.coarsest()
	if step <= 2*finestStep {
		return
	}
	t.SetUp(func() {
		// Each tick is found more closely than the last, since the watch begins nearer to it.
		for range 4 {
			if !n.ticked.IsZero() {
				t.Pause(step - (t.Now().Sub(n.ticked)+finestStep)%step)
			}
			_, before, last := m.watch(source, m.read(source))
			if n.ticked = before.after; last.after.Sub(before.came) < 2*finestStep {
				return
			}
		}
	})
}

// ShareSystemTimeWith matches a module between two of whose readings of the absolute system time lies another's.
// The standard sets no precision, so the lateness allowance stands for it.
func ShareSystemTimeWith(other *Module) bench.Matcher {
	return matching(func(t *Probes, one *Module) {
		read := GetTime(SystemTime)
		readings := Journal{one.Call(read), other.Call(read), one.Call(read)}
		for _, e := range readings {
			t.NeedsThat(e.Returned() != ClockUnsynchronized, bench.NotApplicable("the platform reports its absolute system time as unsynchronized"))
			t.Given("P4-11.6.3-01", func() { t.Expect(e).To(HaveStatus(OK)) })
		}
		for _, m := range []*Module{one, other} {
			if !m.systemClock().runs {
				m.blameClock(SystemTime)
			}
		}
		precision := t.Offer.Allowances.Lateness + max(one.systemClock().step, other.systemClock().step)
		behind, ahead := readings[0].Stamp.Sub(readings[1].Stamp), readings[1].Stamp.Sub(readings[2].Stamp)
		t.Require(max(behind, ahead) <= precision,
			fmt.Sprintf("the second reading between the other two, to within %v", precision.Round(time.Millisecond)), readings)
	})
}

// blameClock ends a spec that cannot do without a clock which does not run.
func (m *Module) blameClock(source string) {
	judges := "P4-11.6.3-01 P4-11.6.3-02"
	if source == UTCTime {
		judges = "P4-11.6.2-01 P4-11.6.2-02"
	}
	panic(bench.Blocked(judges, fmt.Sprintf("the %s of %v stands still for %v, or does not keep pace with real time", source, m, longestStand)))
}

// Grain is the coarsest usual step of a clock that could have given these times.
func Grain(times ...protocol.Instant) time.Duration {
	grain := time.Second
	for _, at := range times {
		grain = commonStep(grain, time.Duration(at.Nanoseconds))
	}
	if grain < 10*time.Millisecond {
		return 0
	}
	return grain
}
