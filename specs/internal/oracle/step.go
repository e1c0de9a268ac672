package oracle

import (
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/probing"
)

// Verb says what a step does.
type Verb uint8

// The verbs. Who acts, and What is an operation of theirs, unless a verb says otherwise.
const (
	Hold    Verb = iota // stays busy; with Flag, raises a fatal error once released
	Release             // goes on
	Send                // N events; with Flag, the last value again
	Arm                 // N in events with a delay of Time
	Ask                 // N requests
	Defer               // leaves requests open, or with Flag answers at once again
	Answer              // the open request number N, or with Flag all
	Repeat              // answers a request for the second time
	Publish             // N versions; with Flag, the last value again
	Read                // opens an access and closes it
	Open                // opens N accesses
	Close               // closes every access; with Flag, publishes the written ones
	Command             // Who is given the Transition N by its supervisor
	Revive              // Who is given the next command on the way to RUNNING
	Query               // asks for all states and availabilities
	Offer               // sets the availability of the service What to Flag
	Turn                // Who's platform goes DOWN, or with Flag UP
	Wait                // for Time, and for each running trigger
	Drain               // waits until no delay or timeout is left
	Keep                // sets the contexts; with Flag, saves the warm one
	Raise               // an error; with Flag, a fatal one
	Recover             // Who's component, or with Flag its protection domain, by the Action N
	Restore             // restarts Who's component if it is down
)

// Step is one move of a scenario. One that makes no sense where it stands is left out, so any
// part of a scenario is a scenario.
type Step struct {
	Verb      Verb
	Who, What string
	N         int
	Flag      bool
	Time      time.Duration
}

// Order is what the suite must do for a step: one of these things.
type Order struct {
	// Module runs Script or, with none, is released.
	Module *model.Module
	Script []probing.Step
	// Messages are sent by the platforms that the suite plays.
	Messages []Message
	// Peer announces that it is Up, or that Service is.
	Peer    *model.Platform
	Service *model.Service
	Up      bool
	// Pause is time to let pass; with Draining, only while World.TimeLeft gives some.
	Pause    time.Duration
	Draining bool
}

// Message is an event, a request, a reply or a version.
type Message struct {
	From      *model.Platform
	Operation *model.WireOperation
	Reply     bool
	Sequence  uint32
	Value     uint32
}

var verbs = map[Verb]func(w *World, a *actor, s Step) *Order{
	Hold: (*World).hold, Release: (*World).release, Send: (*World).send, Arm: (*World).arm,
	Ask: (*World).ask, Defer: (*World).deferAnswers, Answer: (*World).answer, Repeat: (*World).answerAgain,
	Publish: (*World).publish, Read: (*World).read, Open: (*World).open, Close: (*World).close,
	Command: (*World).command, Revive: (*World).revive, Query: (*World).query, Offer: (*World).offer, Turn: (*World).turn,
	Wait: (*World).wait, Drain: (*World).drain, Keep: (*World).keep, Raise: (*World).raise, Recover: (*World).recover, Restore: (*World).restore,
}

// Begin gives the order for a step that is taken now, or nil if the step makes no sense.
func (w *World) Begin(s Step, now time.Time) *Order {
	w.began, w.now, w.unseen, w.atStep = now, now, false, w.count
	w.elapse()
	w.step++
	for _, a := range w.actors {
		clear(a.taken)
		a.heard = nil
	}
	// Only a query tells whether a module has been shut down for its error.
	if s.Verb != Query && w.find(func(a *actor) bool { return a.erred }) != nil {
		return nil
	}
	return verbs[s.Verb](w, w.named(s.Who), s)
}

// call is a container call that a module is about to make.
type call struct {
	probing.Step
	// begin is the effect of a call that may not return.
	begin func()
	// end judges the call's entry, and has the call's effect unless that is a breach.
	end func(s Sight) *Breach
	// overdue is broken if the call does not return.
	overdue *Rule
}

// script has a module make calls, if it is free.
func (w *World) script(a *actor, calls ...*call) *Order {
	if a.far() || !a.free() || len(calls) == 0 {
		return nil
	}
	o := &Order{Module: a.module}
	for _, c := range calls {
		o.Script = append(o.Script, c.Step)
	}
	w.put(a, &item{kind: protocol.Script, due: true, then: func(Sight) { w.make(a, calls...) }})
	return o
}

func (w *World) make(a *actor, calls ...*call) {
	if a.todo = calls; len(calls) > 0 && calls[0].begin != nil {
		calls[0].begin()
	}
}

var (
	oneAtATime   = Lifecycle.rule("P3-9-01")
	blockedWaits = Requests.rule("P3-7.4.1-02 P3-9-01")
)

// returned explains an entry of a module that is in an entry point.
func (w *World) returned(a *actor, s Sight) *Breach {
	c := a.todo[0]
	switch {
	case s.Kind == protocol.Rejected, s.Kind == protocol.Hold && a.held:
		return (*Rule)(nil).broken(s, "the probe runs its script")
	case s.Kind != c.Kind && a.blocked != nil:
		return blockedWaits.broken(s, "no entry point while it waits for a response")
	case s.Kind != c.Kind:
		return oneAtATime.broken(s, "no entry point while another runs")
	case c.end != nil:
		if b := c.end(s); b != nil {
			return b
		}
	}
	w.make(a, a.todo[1:]...)
	return nil
}

// gives makes a call that must return OK, and then has an effect.
func (w *World) gives(step probing.Step, r *Rule, effect func()) *call {
	return &call{Step: step, end: func(s Sight) *Breach {
		if w.rely(r); s.Status != probing.OK {
			return r.broken(s, "%v gives OK", step)
		}
		effect()
		return nil
	}}
}

// does makes a call that has no result.
func does(step probing.Step, effect func()) *call {
	return &call{Step: step, end: func(Sight) *Breach { effect(); return nil }}
}

func (w *World) hold(a *actor, s Step) *Order {
	calls := []*call{{Step: probing.Busy(), begin: func() { a.held = true }}}
	if s.Flag && a != w.head(a.component) {
		calls = append(calls, w.fatal(a))
	}
	return w.script(a, calls...)
}

func (w *World) release(a *actor, _ Step) *Order {
	if !a.held {
		return nil
	}
	a.held = false
	w.released(a)
	return &Order{Module: a.module}
}

func (w *World) wait(_ *actor, s Step) *Order {
	w.expectTicks()
	return &Order{Pause: s.Time}
}

func (w *World) drain(*actor, Step) *Order {
	if left := w.TimeLeft(); left > 0 {
		return &Order{Pause: left, Draining: true}
	}
	return nil
}

// TimeLeft gives the time for which a timeout or a delay may yet run, rightly or wrongly.
func (w *World) TimeLeft() time.Duration {
	left := w.watched.Sub(w.now)
	for _, r := range w.requests {
		if !r.client.far() {
			left = max(left, r.latest.Sub(w.now)+time.Millisecond)
		}
	}
	for _, a := range w.actors {
		for _, d := range a.delays {
			left = max(left, d.latest.Sub(w.now)+time.Millisecond)
		}
	}
	return left
}

// watch keeps a scenario going until a short timer would have run out, to see that it has been cancelled.
func (w *World) watch(length time.Duration) {
	const short = 250 * time.Millisecond
	if until := w.horizon().Add(length); length < short && until.After(w.watched) {
		w.watched = until
	}
}
