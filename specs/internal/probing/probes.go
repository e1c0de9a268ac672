// Package probing steers probe components for the specs. It works through the bench alone, so a spec
// runs the same on any target that has the probes.
package probing

import (
	"fmt"
	"maps"
	"slices"

	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

// Probes is the bench with probes. Specs get it as t.
type Probes struct {
	*bench.Bench

	modules map[*model.Module]*Module
	byWire  map[*model.Wire]*Module
	control Far
	assets  []string // labels, in the order in which probes number them

	inUse   map[*model.Component]*Component
	untidy  map[*model.Component]*Component // those that the network kept from being put to rest, or woke
	silent  map[*model.Component]bool
	heard   bool   // some probe has answered
	spoilt  bool   // only a restart brings back the known state
	damage  string // what is wrong with the journals of this spec
	serial  uint32
	numbers uint32
	nodes   map[*model.Node]*nodeClocks

	needed  map[string]bool // the features that specs have asked for
	judging bool
	abusing bool   // the spec sends what must be dropped
	leftFor string // a feature that the spec asked for, and another slice has

	// Of this attempt:
	scripts    map[uint32]*Script // by serial
	stimuli    []*Script
	premises   []premise
	empty      map[uint32]bool // the serials of the last attempt's empty scripts
	lacking    bool            // it ended for want of an entry
	readStream bool            // a log was read from a stream
	ambiguous  bool            // an entry may have been a repeat

	// Of the control service in this run:
	repeats, drops bool // it has been seen to do so to entries
	repeatsLate    bool // with others between
	doubted        bool // an ambiguous entry has been given the benefit of the doubt
	rollCalled     bool
}

// Spec makes Probes a kind of spec.
func (*Probes) Spec(body func(t *Probes)) bench.Spec {
	return bench.Spec{Probed: true, Body: func(b *bench.Bench) { b.Companion.(*Probes).whole(body) }}
}

// Attach adds probes to a bench, if its project has probes.
func Attach(b *bench.Bench) {
	t := &Probes{
		Bench: b, modules: map[*model.Module]*Module{}, byWire: map[*model.Wire]*Module{},
		inUse: map[*model.Component]*Component{}, untidy: map[*model.Component]*Component{}, silent: map[*model.Component]bool{},
		nodes: map[*model.Node]*nodeClocks{}, scripts: map[uint32]*Script{}, needed: map[string]bool{},
		// A platform may hold the last serial, and the data, of an earlier run.
		serial:  uint32(b.Now().UnixMilli()) &^ (1 << 31),
		numbers: uint32(b.Now().Unix()%1000+1) * 10000,
	}
	for _, peer := range b.Peers {
		for _, wire := range peer.Provides {
			for _, m := range wire.Requirer.Modules {
				if probes.IsProbe(m) && wire.Reference.Name == protocol.ReferencePrefix+m.Instance.Name {
					t.control = Far{peer, wire, t}
					probe := &Module{t: t, model: m, control: t.control}
					t.modules[m], t.byWire[wire] = probe, probe
				}
			}
		}
	}
	if len(t.modules) == 0 {
		return
	}
	for _, asset := range b.Project.Assets() {
		t.assets = append(t.assets, asset.Label)
	}
	b.Companion = t
	// Probes are nobody's application, so there is no need to spare them.
	b.Offer.Invoke = append(b.Offer.Invoke[:len(b.Offer.Invoke):len(b.Offer.Invoke)], "all")
}

// Lacked gives the features that the target has declared away or its project is built without.
func Lacked(b *bench.Bench) []probes.Feature {
	return slices.DeleteFunc(slices.Clone(features), func(f probes.Feature) bool {
		built := len(f.Components) == 0 || probes.Find(b.Project, f.Components[0]) != nil
		return !f.Among(b.Offer.Lacks) && (built || b.Companion == nil || Elsewhere(b, f.Name))
	})
}

// Needs skips the spec unless the target has the features of these names, or those of these components.
func (t *Probes) Needs(names ...string) {
	for _, f := range Lacked(t.Bench) {
		if slices.ContainsFunc(names, func(name string) bool { return name == f.Name || slices.Contains(f.Components, name) }) {
			lack := fmt.Sprintf("the target lacks the feature %s (%s)", f.Name, f.About)
			if f.Optional {
				t.Skip(bench.NotApplicable(lack))
			}
			t.Skip(bench.NotRun(results.NeedsFeature, lack))
		}
	}
	t.needHere(names)
	for _, name := range names {
		if probes.Find(t.Project, name) == nil && !slices.ContainsFunc(features, func(f probes.Feature) bool { return f.Name == name }) {
			t.notInKit("the project has no component %s", name)
		}
	}
}

// has reports whether the target has a component.
func (t *Probes) has(component string) bool {
	return probes.Find(t.Project, component) != nil &&
		!slices.ContainsFunc(Lacked(t.Bench), func(f probes.Feature) bool { return slices.Contains(f.Components, component) })
}

// Keeps reports whether a wire is for probe specs alone.
func (t *Probes) Keeps(wire *model.Wire) bool {
	return wire.Requirer.Name != probes.Application && wire.Service.Component.Name != probes.Application
}

// Take files a message of the control service, and reports whether it was one.
func (t *Probes) Take(m *bench.Seen) bool {
	if m.Operation == nil || t.byWire[m.Operation.Wire] == nil {
		return false
	}
	t.byWire[m.Operation.Wire].take(m)
	return true
}

// Prepare undoes what the last spec did, and for one without probes sets the application going.
func (t *Probes) Prepare(s bench.Spec) {
	t.abusing = s.Phase == bench.Invalid
	if t.spoilt {
		t.Fresh()
	}
	if t.Unreliable() {
		t.giveAnotherHearing()
	}
	t.Tidy()
	if t.Unreliable() && len(t.untidy) > 0 {
		t.Again("the probes of the last spec could not be put to rest")
	}
	if !s.Probed && !t.insist(t.startApplication) && t.Unreliable() && t.heard {
		t.Again("the probes' application could not be set going")
	}
}

// insist is Try for set-up that may be repeated, as an unreliable path calls for.
func (t *Probes) insist(f func()) bool {
	const tries = 4
	for range tries {
		if done := t.Try(f); done || !t.Unreliable() {
			return done
		}
		t.resync()
	}
	return false
}

// Tidy lets busy modules go, and makes the components that were in use dormant.
func (t *Probes) Tidy() {
	t.offerControl()
	used := t.inUse
	maps.Copy(used, t.untidy)
	t.inUse, t.untidy = map[*model.Component]*Component{}, map[*model.Component]*Component{}
	for _, declared := range t.Project.Components {
		for _, m := range declared.Modules {
			if probe := t.modules[m]; probe != nil {
				probe.free()
			}
		}
	}
	for _, declared := range t.Project.Components {
		// Across a reliable path, what is left undone here shows when the component is next claimed.
		if c := used[declared]; c != nil && !t.insist(c.putToRest) && t.Unreliable() {
			t.untidy[declared] = c
		}
	}
	for _, m := range t.modules {
		m.journal, m.replayed, m.forgot, m.last, m.consulted = nil, nil, 0, 0, false
	}
	t.empty = map[uint32]bool{}
	for serial, s := range t.scripts {
		t.empty[serial] = len(s.steps) == 0
	}
	t.scripts, t.stimuli, t.damage, t.lacking, t.ambiguous, t.readStream = map[uint32]*Script{}, nil, "", false, false, false
}

// offerControl makes the control service available, and every other service of the suite's platforms not.
func (t *Probes) offerControl() {
	for _, peer := range t.Peers {
		for _, wire := range peer.Provides {
			if t.Keeps(wire) {
				peer.SetAvailable(wire.Service, wire.Service == t.control.Wire.Service)
			}
		}
		if len(peer.Provides) > 0 {
			peer.Aside(peer.Availability())
		}
	}
	t.Fence()
}

// startApplication gives the specs without probes what a user's application might: services that are
// available and one that is not, data that is published and some that is not, an event and a request.
func (t *Probes) startApplication() {
	const high = 500
	application := t.Dormant(probes.Application).Supervisor
	application.quietly(slices.Concat(
		[]Step{SetAvailability("camera", true), SetAvailability("status", true)},
		Publication("camera_reading", slices.Concat([]uint32{high, 0x3FC00000, 2}, chars("ok"))...),
		Publication("spare_level", 0x0102),
		[]Step{On(Event, "status_up", 0, Send("status_down", 1), application.Asking("far_ask", 2))},
	)...)
}

// Fresh restarts the platform as from power-up, and waits for it. Components got before must be got again.
func (t *Probes) Fresh() {
	t.spoilt = false
	mark := t.Restart()
	clear(t.inUse)
	clear(t.untidy)
	for _, m := range t.modules {
		m.gates, m.opened = nil, nil
	}
	t.AwaitStart(mark, bench.Status(true))
	t.giveAnotherHearing()
	t.reconnect()
}

func (t *Probes) giveAnotherHearing() {
	clear(t.silent)
	t.rollCalled = false
	for _, m := range t.modules {
		m.deaf = false
	}
}

// reconnect completes the handshake with a platform that has gone DOWN and UP, and offers it the control service again.
func (t *Probes) reconnect() {
	t.resync()
	t.SetUp(func() {
		t.Rejoin()
		t.offerControl()
	})
	t.resync()
}

// resync accepts a gap in each journal, as when the control service has been away.
func (t *Probes) resync() {
	t.damage = ""
	for _, m := range t.modules {
		m.errors = errorIDs{}
		if m.last = 0; !t.repeatsLate { // otherwise copies of the earlier entries may still come
			m.arrivals = arrivals{}
		}
	}
}

// Spoils says that the spec leaves the platform in a state from which only a restart brings it back.
// On a target that cannot be restarted, the spec is skipped.
func (t *Probes) Spoils() {
	t.NeedsRestart()
	t.spoilt = true
}

// Number gives a number that this run has not used, to tell a new publication from an old one.
func (t *Probes) Number() uint32 {
	t.numbers++
	return t.numbers
}

func (t *Probes) newSerial() uint32 {
	t.serial++
	return t.serial
}
