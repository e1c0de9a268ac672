package oracle

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/probing"
)

// Part 3 7.2, 8.1.4 and 9.3.
var (
	onlyRunning = Lifecycle.rule("P3-7.2-02 P3-7.2-05 P3-7.2-10 P3-7.2-11 P3-8.1.4-01")
	inOrder     = Lifecycle.rule("P3-7.2-03 P3-8.1.4-05 P3-9.3-03 P3-9.3-09")
	linkFull    = Lifecycle.rule("P3-7.2-04 P3-7.2-07 P3-7.2-08 P3-7.6-06 P3-7.3-03 P3-9.3-05 P3-9.3-06 P3-9.3-07")
	discarded   = Lifecycle.rule("P3-7.2-05 P3-7.2-02 P3-7.2-10 P3-7.2-11 P3-7.2-06 P4-10.1.1.2-07 P4-11.1.1.2-06")
	cleared     = Lifecycle.rule("P3-8.1.5-02 P3-7.2-02")
	runsFirst   = Lifecycle.rule("P3-8.1.4-05 P3-7.2-03")
	staysQuiet  = Events.rule("P3-9.3-02 P3-9.3")
	unwired     = Lifecycle.rule("P3-10.2-01")
)

// item is something that waits in a queue: due, or else only allowed.
type item struct {
	kind   protocol.Kind
	name   string
	values []uint32
	due    bool
	// rule is broken if it is due and does not come, or is barred and comes. why says which case that is.
	rule *Rule
	why  string
	// fits, if it is set, takes the place of values. It gives nil if the sight is another item's, and
	// otherwise what is wrong with it, or accepted.
	fits func(s Sight) *Breach
	// garbled is broken if the operation comes with values that nobody sent, and twice if it comes again.
	garbled, twice *Rule
	then           func(s Sight)
	// lasts keeps one that is not due from lapsing.
	lasts func() bool

	to   *actor
	end  *model.LinkEnd // whose fifoSize it counts towards
	step int
	born time.Time
	// channel is what it came along. In one step, only items of one channel keep their order, and with none an item has no place.
	channel string
	// anyState says that it needs no RUNNING module.
	anyState bool
	// passive says that it waits for an activating operation, and roused that one may have come.
	passive, roused bool
}

var accepted = &Breach{}

func (it *item) lapses() bool {
	return !it.due && !it.passive && (it.lasts == nil || !it.lasts())
}

func (it *item) String() string {
	text := strings.TrimSpace(fmt.Sprintf("%v %s", it.kind, it.name[strings.LastIndexByte(it.name, ':')+1:]))
	if it.kind == Refusal {
		text = "SERVICE_NOT_AVAILABLE"
	}
	if len(it.values) > 0 {
		text += strings.NewReplacer("[", "(", "]", ")", " ", ", ").Replace(fmt.Sprint(it.values))
	}
	return text
}

func (it *item) missed() *Breach {
	allowed := fmt.Sprintf("%s: %v", it.to.name, it)
	if it.why != "" {
		allowed += ", " + it.why
	}
	return &Breach{Rule: it.rule, Allowed: allowed}
}

func (it *item) judge(s Sight) *Breach {
	switch {
	case it.kind != s.Kind || it.name != s.Name:
		return nil
	case it.fits != nil:
		return it.fits(s)
	case it.kind == protocol.Script || s.holds(it.values...):
		return accepted
	}
	return nil
}

func (it *item) precedes(later *item) bool {
	return it.due && it.channel != "" && later.channel != "" && !it.to.far() && (it.step < later.step || it.channel == later.channel)
}

// put queues an item.
func (w *World) put(a *actor, it *item) *item {
	it.to, it.step, it.born = a, w.step, w.now
	if it.kind == protocol.Script {
		it.channel = "control"
	}
	if it.passive = it.end != nil && !it.end.Activating; it.passive {
		w.rely(staysQuiet)
	} else if it.lasts == nil {
		a.rouse(it.due)
	}
	w.rely(it.rule)
	w.unseen = w.unseen || !it.due || it.passive || len(a.todo) > 0
	a.queue = append(a.queue, it)
	return it
}

func (a *actor) rouse(surely bool) {
	for _, it := range a.queue {
		it.roused, it.passive = true, it.passive && !surely
	}
}

// bar notes why an item must not come.
func (w *World) bar(a *actor, it *item, r *Rule, why string) {
	it.rule, it.why, w.unseen = w.rely(r), why, true
	a.barred = append(a.barred, it)
}

// fate is what becomes of something that is sent.
type fate uint8

const (
	arrives fate = iota
	mayArrive
	closed   // its route is barred
	stopped  // its receiver is not RUNNING
	overflow // its link is full
)

// deliver sends an item along a route.
func (w *World) deliver(r route, it *item) fate {
	a := r.to
	it.name, it.end = r.name, r.end
	least, most := w.waiting(a, r.end)
	switch {
	case r.why != "":
		w.bar(a, it, r.rule, r.why)
		return closed
	case a.far():
		it.due = it.due && a.listens()
	case a.state != probing.Running:
		w.bar(a, it, discarded, fmt.Sprintf("which came while it was %v", a.state))
		return stopped
	case least >= r.end.FifoSize:
		w.bar(a, it, linkFull, fmt.Sprintf("which found its link full (fifoSize %d)", r.end.FifoSize))
		if r.end.Activating {
			a.rouse(false)
		}
		return overflow
	case most >= r.end.FifoSize, !a.listens(): // what waits behind a command may survive in READY, or not
		it.due = false
	}
	if it.rule == nil {
		it.rule = r.rule
	}
	if w.put(a, it).due {
		return arrives
	}
	return mayArrive
}

// waiting gives the bounds on the calls that wait on a link. A module that is not surely busy may have taken any.
func (w *World) waiting(a *actor, end *model.LinkEnd) (least, most int) {
	most = a.taken[end]
	for _, it := range a.queue {
		if it.end != end {
			continue
		}
		if most++; it.due && (w.busy(a) || it.passive && !it.roused) {
			least++
		}
	}
	return least, most
}

func (w *World) busy(a *actor) bool { return a.held || a.blocked != nil && !w.mayEnd(a.blocked) }

// awaited gives what the actor should have shown by now.
func (a *actor) awaited() *item {
	switch {
	case a.held:
		return nil
	case a.blocked != nil && a.blocked.outcome.due:
		return a.blocked.outcome
	case a.blocked != nil:
		return nil
	case len(a.todo) > 0:
		return &item{kind: a.todo[0].Kind, to: a, rule: a.todo[0].overdue, why: "a call that returns"}
	}
	if i := slices.IndexFunc(a.queue, func(it *item) bool { return it.due && !it.passive }); i >= 0 {
		return a.queue[i]
	}
	return nil
}

// called explains an entry point, or a message to a peer, by an item of the queue.
func (w *World) called(a *actor, s Sight) *Breach {
	var found *item
	var wrong *Breach
	for i, it := range a.queue {
		b := it.judge(s)
		if b == accepted {
			b = a.hindrance(i, s)
		}
		if b == accepted && (found == nil || it.due && !found.due) {
			found = it
		} else if b != accepted && wrong == nil {
			wrong = b
		}
	}
	if found == nil {
		return a.unexpected(s, wrong)
	}
	a.remove(found)
	if a.taken[found.end]++; found.twice != nil {
		a.barred = append(a.barred, &item{kind: found.kind, name: found.name, values: found.values, rule: found.twice, why: "which it has had"})
	}
	if found.then != nil {
		found.then(s)
	}
	return nil
}

func (a *actor) remove(it *item) {
	a.queue = slices.DeleteFunc(a.queue, func(other *item) bool { return other == it })
}

// hindrance says why the i'th item cannot be handled yet.
func (a *actor) hindrance(i int, s Sight) *Breach {
	it := a.queue[i]
	switch {
	case a.state != probing.Running && !it.anyState && !a.far():
		return onlyRunning.broken(s, "no entry point but those of its lifecycle, since it is %v", a.state)
	case it.passive && !it.roused:
		return staysQuiet.broken(s, "no %v before an activating operation", it)
	}
	for _, earlier := range a.queue[:i] {
		if !earlier.precedes(it) {
			continue
		}
		overtaken := slices.ContainsFunc(a.backlog[1:], func(later Sight) bool { return earlier.judge(later) == accepted })
		switch {
		case it == a.commanded:
			return runsFirst.broken(s, "%v, which waited before the command", earlier)
		case overtaken:
			return inOrder.broken(s, "%v before %v", earlier, it)
		}
		return earlier.missed()
	}
	return accepted
}

// unexpected finds the rule that forbids a sight.
func (a *actor) unexpected(s Sight, wrong *Breach) *Breach {
	if wrong != nil {
		return wrong
	}
	for _, it := range slices.Backward(a.barred) {
		if it.judge(s) != nil {
			return it.rule.broken(s, "no %v, %s", it, it.why)
		}
	}
	for _, it := range a.queue {
		if it.kind == s.Kind && it.name == s.Name && it.due && it.garbled != nil {
			return it.garbled.broken(s, "%v", it)
		}
	}
	if r, known := uncaused[s.Kind]; known {
		return r.broken(s, "no %v, since nothing has caused one", &item{kind: s.Kind, name: s.Name})
	}
	return (*Rule)(nil).broken(s, "the probe runs only the scripts that it is given")
}

var uncaused = map[protocol.Kind]*Rule{
	protocol.Event: unwired, protocol.Request: unwired, protocol.Response: ownResponse, protocol.Updated: updates,
	protocol.Lifecycle: commandedOnly, protocol.LifecycleNotification: notified, protocol.ModuleError: errorRaised,
	protocol.AvailabilityChanged: namesChange, protocol.ProviderChanged: namesSwitch,
}

// told takes in what may also come unasked, and so may be seen before the call that makes it due.
func (w *World) told(a *actor, s Sight) *Breach {
	if i := slices.IndexFunc(a.queue, func(it *item) bool { return it.judge(s) == accepted }); i >= 0 {
		a.remove(a.queue[i])
	} else {
		a.heard = append(a.heard, s)
	}
	return nil
}

// tell is put for such a thing.
func (w *World) tell(a *actor, it *item) {
	if i := slices.IndexFunc(a.heard, func(s Sight) bool { return it.judge(s) == accepted }); i >= 0 {
		a.heard = slices.Delete(a.heard, i, i+1)
	} else {
		it.due = it.due && !w.defective(it.rule)
		w.put(a, it)
	}
}
