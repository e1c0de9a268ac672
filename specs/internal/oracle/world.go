// Package oracle says what the standard allows after each step of a generated scenario.
//
// It is written from the text, and knows a project only by its model. It sends nothing and reads no clock:
// it is told of each step and of all that is seen. The outcomes that it allows are kept as things that are
// due and things that may come; anything else is a breach. See docs/scenarios.md.
package oracle

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/probing"
)

// Stage is the part of a project on which a scenario plays.
type Stage struct {
	Project    *model.Project
	Components []*model.Component
	// Handler is the Fault Handler, or nil.
	Handler *model.Module
	// Defects holds the requirements that are known not to hold. Reports and notifications that they
	// may cost are not due, so that a scenario goes on to what else it may find.
	Defects []string
}

// Timing holds the tolerances that the text leaves open.
type Timing struct {
	// Early and Late are how far a timer may be off.
	Early, Late time.Duration
	// Margin is how long a stimulus may take to have its effect.
	Margin time.Duration
}

// Sight is an entry of a module's journal, or a message to a component that the suite plays.
// A message is named by its operation's key, and its ID is its sequence number.
type Sight struct {
	Who    string
	Kind   protocol.Kind
	Name   string
	Status probing.Return
	ID     uint32
	Values []uint32
	At     time.Time
	Shown  fmt.Stringer
}

func (s Sight) holds(values ...uint32) bool { return slices.Equal(s.Values, values) }

func (s Sight) value() uint32 {
	if len(s.Values) == 0 {
		return protocol.None
	}
	return s.Values[0]
}

// actor is a module, a trigger, or a component that the suite plays.
type actor struct {
	name      string
	component *model.Component
	module    *model.Module // nil if the suite plays it
	state     probing.State // of one that the suite plays, RUNNING while its platform is UP
	commanded *item         // the lifecycle command that waits

	queue   []*item
	taken   map[*model.LinkEnd]int // left the queue in this step
	barred  []*item                // must not come
	todo    []*call                // the rest of its entry point
	backlog []Sight                // not yet explained
	heard   []Sight                // came in this step, and needed no cause
	held    bool
	blocked *request
	stirred time.Time // when it was last seen not to be free

	serving
	accessing
	keeping
	delays []*delay
}

func (a *actor) far() bool { return a.module == nil }

func (a *actor) is(kind model.InstanceKind) bool { return !a.far() && a.module.Instance.Kind == kind }

// free reports whether it would run a script at once.
func (a *actor) free() bool { return a.state == probing.Running && len(a.todo) == 0 }

// listens reports whether what reaches it now will be handled.
func (a *actor) listens() bool { return a.state == probing.Running && a.commanded == nil }

func (a *actor) operation(name string) *model.ModuleOperation {
	ops := a.module.Instance.Type.Operations
	return ops[slices.IndexFunc(ops, func(op *model.ModuleOperation) bool { return op.Name == name })]
}

// World is all that the text fixes of a stage at one point of a scenario.
type World struct {
	Stage
	Timing
	actors []*actor
	wires  []*model.Wire
	number func() uint32
	issued map[uint32]bool

	step       int
	began, now time.Time
	watched    time.Time
	unseen     bool
	relied     []*Rule

	offered  map[*model.Service]bool
	requests []*request
	beats    []*beat
	lastSent map[string]uint32
	data
	reports
	recovers bool // a restart has been seen to be carried out
}

// Name gives the name by which steps and sights know a module or trigger.
func Name(m *model.Module) string {
	return m.Component.Name + "/" + probes.Role(m.Component, m.Instance.Name)
}

// New gives a stage in its known state: modules RUNNING, triggers IDLE, the target's services available and
// its peers' not. number gives values that have not been used before.
func New(stage Stage, timing Timing, number func() uint32) *World {
	w := &World{
		Stage: stage, Timing: timing, number: number, issued: map[uint32]bool{}, offered: map[*model.Service]bool{}, lastSent: map[string]uint32{},
		data: data{stores: map[store]versions{}, pushed: map[*model.WireOperation]versions{}, sendable: map[string]versions{}},
	}
	for _, c := range stage.Components {
		if w.platform(c).Name != probes.Target {
			w.add(c.Name, c, nil, probing.Running)
			continue
		}
		for _, m := range c.Modules {
			if m.Instance.Kind == model.ModuleInstance {
				w.add(Name(m), c, m, probing.Running)
			} else {
				w.add(Name(m), c, m, probing.Idle)
			}
		}
		for _, s := range c.Services {
			w.offered[s] = true
		}
	}
	if stage.Handler != nil {
		w.add(Name(stage.Handler), stage.Handler.Component, stage.Handler, probing.Running)
	}
	for _, wire := range stage.Project.Wires {
		if slices.Contains(stage.Components, wire.Service.Component) {
			w.wires = append(w.wires, wire)
		}
	}
	w.findBeats()
	return w
}

func (w *World) add(name string, c *model.Component, m *model.Module, state probing.State) {
	w.actors = append(w.actors, &actor{
		name: name, component: c, module: m, state: state, taken: map[*model.LinkEnd]int{},
		serving: serving{defers: map[string]bool{}}, accessing: accessing{strays: map[string]int{}},
	})
}

func (w *World) platform(c *model.Component) *model.Platform {
	return w.Project.Deployment.PlatformOf(c)
}

func (w *World) find(is func(a *actor) bool) *actor {
	if i := slices.IndexFunc(w.actors, is); i >= 0 {
		return w.actors[i]
	}
	return nil
}

func (w *World) named(name string) *actor {
	return w.find(func(a *actor) bool { return a.name == name })
}

// head gives a component's supervisor or, if the suite plays it, the component.
func (w *World) head(c *model.Component) *actor {
	return w.find(func(a *actor) bool {
		return a.component == c && (a.far() || a.module.Instance.Type.IsSupervisionModule)
	})
}

func (a *actor) role() string { return a.name[strings.IndexByte(a.name, '/')+1:] }

func (w *World) fresh() uint32 {
	n := w.number()
	w.issued[n] = true
	return n
}

// horizon is the time by which the present stimulus has had its effect.
func (w *World) horizon() time.Time { return w.now.Add(w.Margin) }

// See takes in what has been seen. An effect may be seen before its cause, so what cannot be explained yet waits.
func (w *World) See(s Sight) {
	if s.At.After(w.now) {
		w.now = s.At
	}
	a := w.named(s.Who)
	switch {
	case a == nil, s.Kind == protocol.Done:
		return
	case s.Kind == protocol.Fault:
		w.reported(s)
		return
	}
	a.backlog = append(a.backlog, s)
	w.catchUp()
}

// catchUp judges each sight at its own time, so that no breach is excused by the wait for its cause.
func (w *World) catchUp() {
	now := w.now
	explained := func(a *actor) bool {
		if w.now = a.backlog[0].At; w.now.Before(w.began) {
			w.now = w.began
		}
		return w.explain(a, a.backlog[0]) == nil
	}
	for progress := true; progress; {
		progress = false
		for _, a := range w.actors {
			for len(a.backlog) > 0 && explained(a) {
				a.backlog, progress = a.backlog[1:], true
			}
		}
	}
	w.now = now
	w.elapse()
}

// explain carries out what a sight shows, or gives the breach that it would be and changes nothing.
func (w *World) explain(a *actor, s Sight) *Breach {
	if len(a.todo) > 0 {
		return w.returned(a, s)
	}
	if s.Kind == protocol.Event {
		if b := w.beatAt(a, s.Name); b != nil {
			return w.ticked(b, s)
		}
		if d, i := w.delayAt(a, s); d != nil {
			return w.expired(d, i, s)
		}
	}
	switch {
	case a.far() && s.Kind == protocol.Updated:
		return w.sentData(a, s)
	case a.far() && (s.Kind == protocol.AvailabilityChanged || s.Kind == Refusal):
		return w.told(a, s)
	}
	return w.called(a, s)
}

// elapse follows the timers up to now, unless a sight waits to be explained.
func (w *World) elapse() {
	if w.puzzled() {
		return
	}
	for _, a := range w.actors {
		if !a.free() {
			a.stirred = w.now
		}
		w.followDelays(a)
	}
	w.followRequests()
	w.followBeats()
}

func (w *World) puzzled() bool {
	return slices.ContainsFunc(w.actors, func(a *actor) bool { return len(a.backlog) > 0 })
}

// Rested says that all that came before an instant has been seen, so that what only may come has had its time.
func (w *World) Rested(now time.Time) {
	w.now = now
	w.elapse()
	for _, a := range w.actors {
		if !w.puzzled() && !now.Before(a.stirred.Add(w.Margin)) {
			a.queue = slices.DeleteFunc(a.queue, func(it *item) bool { return it.lapses() && !now.Before(it.born.Add(w.Margin)) })
		}
	}
}

// Waits reports whether something is due that has not been seen.
func (w *World) Waits() bool {
	return w.owed != nil || slices.ContainsFunc(w.actors, func(a *actor) bool { return a.awaited() != nil })
}

// Unseen reports whether the step has had an effect that nothing shows, and that the next step must not overtake.
func (w *World) Unseen() bool { return w.unseen }

// Unsettled reports whether only a rest can tell how the step has ended.
func (w *World) Unsettled() bool {
	return w.puzzled() || slices.ContainsFunc(w.actors, func(a *actor) bool {
		return a.free() && slices.ContainsFunc(a.queue, func(it *item) bool { return it.end != nil && it.lapses() })
	})
}

// Judge gives the breach in the step that has just been played, or nil.
func (w *World) Judge() *Breach {
	var first *actor
	for _, a := range w.actors {
		switch {
		case len(a.backlog) == 0:
		case len(a.todo) > 0 && a.blocked == nil: // a wrong result, from which the rest follows
			return w.objection(a)
		case first == nil || a.backlog[0].At.Before(first.backlog[0].At):
			first = a
		}
	}
	if first != nil {
		return w.objection(first)
	}
	var missing *item
	for _, a := range w.actors {
		// Silence of the control service explains any other.
		if it := a.awaited(); it != nil && (missing == nil || it.rule == nil) {
			missing = it
		}
	}
	if missing != nil {
		return missing.missed()
	}
	return w.owed
}

func (w *World) objection(a *actor) *Breach {
	defer func(now time.Time) { w.now = now }(w.now)
	w.now = a.backlog[0].At
	return w.explain(a, a.backlog[0])
}

// Relied gives the rules that have had a part in the scenario so far.
func (w *World) Relied() []*Rule { return w.relied }

func (w *World) rely(r *Rule) *Rule {
	if r != nil && !slices.Contains(w.relied, r) {
		w.relied = append(w.relied, r)
	}
	return r
}
