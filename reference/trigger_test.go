package reference_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"ecoaconf/internal/host/virtualtime"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// timedProject gives "user" a trigger "clock" and a dynamic trigger "later", with room for two
// delays of 1 to 5 s. External operations feed "later", and "work" hears both triggers.
func timedProject(periods ...time.Duration) *model.Project {
	p := testProject("AAA")
	user := p.Component("user")
	impl, work := user.Implementation, user.Implementation.Instances[1]
	n := []model.Field{{Name: "n", Type: model.Predefined("uint32")}}
	add := func(instance *model.Instance, ops ...*model.ModuleOperation) *model.Instance {
		instance.Type = &model.ModuleType{Operations: ops}
		m := &model.Module{Component: user, Instance: instance}
		impl.Instances, user.Modules = append(impl.Instances, instance), append(user.Modules, m)
		p.Deployment.Placements[m] = p.Deployment.Placements[user.Modules[0]]
		return instance
	}
	link := func(from *model.LinkEnd, to *model.Instance, op *model.ModuleOperation) {
		target := &model.LinkEnd{Instance: to, Operation: op, Activating: true, FifoSize: 100}
		impl.Links = append(impl.Links, &model.Link{Sources: []*model.LinkEnd{from}, Targets: []*model.LinkEnd{target}})
	}
	tick := &model.ModuleOperation{Name: "out", Role: model.EventSent}
	clock := add(&model.Instance{Name: "clock", Kind: model.TriggerInstance}, tick)
	for i, period := range periods {
		op := &model.ModuleOperation{Name: fmt.Sprint("tick", i), Role: model.EventReceived}
		work.Type.Operations = append(work.Type.Operations, op)
		link(&model.LinkEnd{Instance: clock, Operation: tick, Period: period}, work, op)
	}
	in := &model.ModuleOperation{Name: "in", Role: model.EventReceived, Inputs: []model.Field{{Type: model.Predefined("duration")}, n[0]}}
	reset := &model.ModuleOperation{Name: "reset", Role: model.EventReceived}
	out := &model.ModuleOperation{Name: "out", Role: model.EventSent, Inputs: n}
	later := add(&model.Instance{Name: "later", Kind: model.DynamicTriggerInstance, Size: 2, DelayMin: time.Second, DelayMax: 5 * time.Second}, in, reset, out)
	link(&model.LinkEnd{External: "in"}, later, in)
	link(&model.LinkEnd{External: "reset"}, later, reset)
	link(&model.LinkEnd{Instance: later, Operation: out}, work, work.Type.Operations[1])
	return p
}

// stamps has a module note each event with its timestamp, and gives a check of those since the last.
func (s *system) stamps(name string) func(want ...string) {
	var got []string
	s.hook(name, func(_ reference.Container, entry reference.Entry) {
		if e, ok := entry.(reference.Event); ok {
			got = append(got, fmt.Sprint(describe(e), "@", e.Timestamp.Sub(epoch)))
		}
	})
	return func(want ...string) {
		s.t.Helper()
		s.settle()
		if !slices.Equal(got, want) {
			s.t.Fatalf("%s got %q, want %q", name, got, want)
		}
		got = nil
	}
}

func TestTriggerHasAPeriodPerLinkWhileRunning(t *testing.T) {
	project := timedProject(2*time.Second, 3*time.Second)
	project.Component("user").Modules[0].Instance.Type.EnableModuleLifeCycleNotifs = true
	s := running(t, project)
	got := s.stamps("user/work")
	s.advance(2*time.Second - 1)
	got()
	s.advance(3*time.Second + 1)
	got("tick0@2s", "tick1@3s", "tick0@4s")
	equal(t, s.as("user/boss").Command("clock", reference.Stop), reference.OK)
	s.saw("user/boss", "{clock RUNNING READY}")
	s.advance(10 * time.Second)
	got()
	s.as("user/boss").Command("clock", reference.Start)
	s.advance(2 * time.Second)
	got("tick0@17s")
	s.as("user/boss").Command("clock", reference.Initialize)
	s.advance(time.Minute)
	got()
}

// lateClock fires its first timer late.
type lateClock struct {
	*virtualtime.Clock
	lateness time.Duration
}

func (c *lateClock) AfterFunc(d time.Duration, f func()) func() {
	d, c.lateness = d+c.lateness, 0
	return c.Clock.AfterFunc(d, f)
}

func TestLateTriggerCatchesUpWithinBoundsAndKeepsItsPhase(t *testing.T) {
	for lateness, ticks := range map[time.Duration]int{500 * time.Millisecond: 1, 2500 * time.Millisecond: 3, time.Hour + 500*time.Millisecond: 8} {
		s := newSystem(t, timedProject(time.Second))
		got := s.stamps("user/work")
		s.start(reference.Config{Platform: "A", Clock: &lateClock{s.clock, lateness}})
		s.advance(time.Second + lateness)
		got(slices.Repeat([]string{fmt.Sprint("tick0@", time.Second+lateness)}, ticks)...)
		s.advance(time.Second)
		got(fmt.Sprint("tick0@", lateness+1500*time.Millisecond))
	}
}

func TestDynamicTrigger(t *testing.T) {
	s := running(t, handled(timedProject(), "spare"))
	got, c := s.stamps("user/work"), s.as("user/work")
	in := func(d time.Duration, n uint64) {
		c.External("in", model.List(model.Uint(uint64(d/time.Second)), model.Uint(uint64(d%time.Second))), model.Uint(n))
	}
	in(time.Second-1, 1)
	in(5*time.Second+1, 2)
	in(5*time.Second, 3)
	in(time.Second, 4)
	in(time.Second, 5)
	s.told("spare/boss", "ILLEGAL_INPUT_ARGS CMP_user", "ILLEGAL_INPUT_ARGS CMP_user", "OVERFLOW CMP_user")
	s.advance(2 * time.Second)
	in(3*time.Second, 6)
	s.advance(3 * time.Second)
	got("out 4@1s", "out 3@5s", "out 6@5s")

	in(time.Second, 7)
	c.External("reset")
	in(2*time.Second, 8)
	s.advance(2 * time.Second)
	got("out 8@7s")

	in(time.Second, 9)
	s.as("user/boss").Command("later", reference.Stop)
	in(time.Second, 10)
	s.as("user/boss").Command("later", reference.Start)
	s.advance(time.Minute)
	got()
}

func TestExternalRefusesWhatItCannotPost(t *testing.T) {
	p := running(t, timedProject()).platforms["A"]
	equal(t, p.External("user", "reset"), nil)
	equal(t, fmt.Sprint(p.External("nobody", "reset")), `no component "nobody" runs on A`)
	equal(t, fmt.Sprint(p.External("user", "nothing")), `user has no external operation "nothing"`)
	equal(t, fmt.Sprint(p.External("user", "in")), "in: 0 values for 2 parameters")
	p.Stop()
	equal(t, fmt.Sprint(p.External("user", "reset")), "the platform is DOWN")
}
