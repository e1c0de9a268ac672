package oracle

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/probing"
)

// Part 3 7.5 and 11.3, Part 4 10.1.2 and 11.1.2.
const dataKin = " P3-7.5 P3-7.2-08 P3-7.2-09 P3-7.8 P3-11.3-21 P3-11.3-22 P6-6.1.2.1-34 P4-11.1.2 P4-10.1.2"

var (
	latestVersion = Data.rule("P3-7.5-02" + dataKin)
	activeVersion = Data.rule("P3-11.3-08 P3-11.3-09 P3-11.3-16 P3-11.3-17 P3-11.3-18 P3-10.3-06 P3-11.2 P3-11.4-03" + dataKin)
	ownVersion    = Data.rule("P4-11.1.2.3-02 P3-11.3-10 P3-11.4-03" + dataKin)
	copyKept      = Data.rule("P3-7.5-03" + dataKin)
	maxVersions   = Data.rule("P3-7.5-11 P3-8.1.5-03" + dataKin)
	updates       = Data.rule("P3-7.5.1-01 P3-9.3-08 P3-11.3-08 P3-11.3-16" + dataKin)
	updateStatus  = Data.rule("P4-10.1.2-04" + dataKin)
	updateRefused = Data.rule("P4-10.1.2-05" + dataKin)
	releases      = Data.rule("P4-11.1.2.2-02")
	cancels       = Data.rule("P4-11.1.2.4-02")
	publishes     = Data.rule("P4-11.1.2.5-02 P4-11.1.2.5-05 P3-11.3-16")
	noCopyTold    = Data.rule("P3-7.5-13 P3-8.3.3-13 P4-11.1.2.1-08 P4-11.1.2.3-09" + reportKin)
	pushedFar     = Data.rule("P6-6.3-16" + dataKin + eli)
	notPushed     = Data.rule("P3-11.3-16 P3-11.3-22" + dataKin)
	pushedAgain   = Data.rule("P3-11.3-17 P6-6.3-16" + dataKin + eli)
)

// versions holds the values that an access may find. With none, it may find any from before the scenario, or no data.
type versions []uint32

// older stands for those.
const older = 0

func (v versions) all() versions { return pick(len(v) == 0, versions{older}, v) }

func (v versions) or(other versions) versions {
	both := slices.Concat(v.all(), other.all())
	slices.Sort(both)
	return slices.Compact(both)
}

func (v versions) known() bool { return !slices.Contains(v.all(), older) }

func (v versions) String() string {
	var texts []string
	for _, n := range v.all() {
		texts = append(texts, pick(n == older, "what there was before the scenario", fmt.Sprint(n)))
	}
	return strings.Join(texts, " or ")
}

func (w *World) among(v versions, n uint32) bool {
	return slices.Contains(v, n) || !v.known() && !w.issued[n]
}

// store is a component's copy of a datum.
type store struct {
	component *model.Component
	link      *model.Link
}

type data struct {
	stores map[store]versions
	// pushed holds what the requirer has of each provider.
	pushed map[*model.WireOperation]versions
	// sendable holds, by the operation's key, all that has been pushed.
	sendable map[string]versions
}

type accessing struct {
	accesses []access
	// strays counts, by operation, the accesses that were open when the module was initialized again.
	strays map[string]int
}

type access struct {
	operation string
	slot      uint32
	value     uint32
	written   bool
}

func (a *actor) store(operation string) store {
	links := a.component.Implementation.Links
	return store{a.component, links[slices.IndexFunc(links, func(l *model.Link) bool {
		return slices.ContainsFunc(slices.Concat(l.Sources, l.Targets), func(e *model.LinkEnd) bool {
			return e.Instance == a.module.Instance && e.Operation.Name == operation
		})
	})]}
}

// copies gives the bounds on the accesses that count towards an operation's maxVersions.
func (a *actor) copies(operation string) (least, most int) {
	for _, open := range a.accesses {
		if open.operation == operation {
			least++
		}
	}
	return least, least + a.strays[operation]
}

// announced counts the notifications that wait, each of which may hold a copy (Part 3 8.1.5).
func (a *actor) announced(operation string) (n int) {
	for _, it := range a.queue {
		if it.kind == protocol.Updated && it.name == operation {
			n++
		}
	}
	return n
}

// get makes a call that opens an access.
func (w *World) get(a *actor, operation string, slot uint32) *call {
	op, at := a.operation(operation), a.store(operation)
	writes := op.Role == model.DataWritten
	return &call{Step: pick(writes, probing.GetWrite, probing.GetRead)(operation, slot), end: func(s Sight) *Breach {
		least, most := a.copies(operation)
		found, rule := w.stores[at], pick(writes, ownVersion, pick(at.link.Sources[0].Reference != nil, activeVersion, latestVersion))
		empty := pick(writes, probing.DataNotInitialized, probing.NoData)
		switch w.rely(rule); {
		case s.Status == probing.ResourceNotAvailable && most+a.announced(operation) >= op.MaxVersions:
			if least >= op.MaxVersions {
				w.owe(noCopyTold, w.atStep, false, "an access beyond maxVersions")
			}
			return nil
		case s.Status == probing.ResourceNotAvailable:
			return maxVersions.broken(s, "an access, since at most %d of %d are open", most, op.MaxVersions)
		case s.Status == probing.NoData && !found.known() && !writes:
			return nil
		case least >= op.MaxVersions && s.Status != probing.NoData:
			return maxVersions.broken(s, "RESOURCE_NOT_AVAILABLE, since %d accesses are open", least)
		case s.Status == empty && !found.known(), s.Status == probing.OK && w.among(found, s.value()):
			a.accesses = append(a.accesses, access{operation, slot, s.value(), writes})
			return nil
		}
		return rule.broken(s, "OK and %v", found)
	}}
}

// shut makes a call that ends an access.
func (w *World) shut(a *actor, open access, publish bool) *call {
	step, rule := probing.ReleaseRead(open.operation, open.slot), releases
	if open.written {
		step, rule = pick(publish, probing.PublishWrite, probing.CancelWrite)(open.operation, open.slot), pick(publish, publishes, cancels)
	}
	return w.gives(step, rule, func() {
		a.accesses = slices.DeleteFunc(a.accesses, func(o access) bool { return o.operation == open.operation && o.slot == open.slot })
		if open.written && publish {
			w.published(a.store(open.operation), open.value)
		}
	})
}

const lastSlot = protocol.Slots - 1

// hasRoom reports whether a get must succeed, so that the calls after it have a valid handle.
func (a *actor) hasRoom(operation string) bool {
	_, most := a.copies(operation)
	return most+a.announced(operation) < a.operation(operation).MaxVersions
}

func (w *World) publish(a *actor, s Step) *Order {
	if a.far() {
		if !w.available(a.component.Services[0]) {
			return nil
		}
		n := w.nextValue(s)
		return w.fromAfar(a, s.What, n, func() {
			for _, op := range w.farOperations(a, s.What) {
				w.push(op, versions{n}, pushedFar)
			}
		})
	}
	if !a.hasRoom(s.What) || !a.free() {
		return nil
	}
	var calls []*call
	for range s.N {
		open := access{s.What, lastSlot, w.nextValue(s), true}
		calls = append(calls, w.get(a, s.What, lastSlot), &call{Step: probing.Poke(s.What, lastSlot, open.value)}, w.shut(a, open, true))
	}
	return w.script(a, calls...)
}

func (w *World) read(a *actor, s Step) *Order {
	if !a.hasRoom(s.What) || !w.stores[a.store(s.What)].known() {
		return w.open(a, Step{What: s.What, N: 1})
	}
	open := access{operation: s.What, slot: lastSlot, written: a.operation(s.What).Role == model.DataWritten}
	// What is written in a copy and not published must show nowhere.
	return w.script(a, w.get(a, s.What, lastSlot), &call{Step: probing.Poke(s.What, lastSlot, w.fresh())}, w.shut(a, open, false))
}

func (w *World) open(a *actor, s Step) *Order {
	var calls []*call
	for slot := uint32(0); slot <= lastSlot && len(calls) < s.N; slot++ {
		if !slices.ContainsFunc(a.accesses, func(o access) bool { return o.operation == s.What && o.slot == slot }) {
			calls = append(calls, w.get(a, s.What, slot))
		}
	}
	return w.script(a, calls...)
}

func (w *World) close(a *actor, s Step) *Order {
	var calls []*call
	for _, open := range a.accesses {
		had := open.value
		calls = append(calls, &call{Step: probing.Peek(open.operation, open.slot), end: func(s Sight) *Breach {
			return pick(s.holds(had), nil, w.rely(copyKept).broken(s, "the copy still holds %d", had))
		}})
		open.value = w.fresh()
		calls = append(calls, &call{Step: probing.Poke(open.operation, open.slot, open.value)}, w.shut(a, open, s.Flag))
	}
	return w.script(a, calls...)
}

func (w *World) published(at store, n uint32) {
	w.update(at, versions{n}, true)
	for _, op := range w.exits(at.component, at.link) {
		if w.available(op.Wire.Service) {
			w.push(op, versions{n}, pushedFar)
		}
	}
}

// push brings a provider's data to a requirer.
func (w *World) push(op *model.WireOperation, v versions, rule *Rule) {
	wire := op.Wire
	w.pushed[op], w.unseen = pick(v.known(), v, v.or(w.pushed[op])), true
	w.sendable[op.Key] = w.sendable[op.Key].or(v)
	switch a := w.head(wire.Requirer); {
	case a.far() && v.known() && len(v) == 1:
		w.tell(a, &item{kind: protocol.Updated, name: op.Key, values: v, due: a.listens(), rule: rule})
	case !a.far() && w.active(wire.Requirer, wire.Reference) == wire:
		w.show(op, rule != pushedAgain)
	}
}

// show gives readers the data of a provider. One that has never published may leave them what they had.
func (w *World) show(op *model.WireOperation, due bool) {
	for _, l := range entrances(op.Wire.Requirer, op) {
		at, v := store{op.Wire.Requirer, l}, w.pushed[op]
		w.update(at, pick(v.known(), v, v.or(w.stores[at])), due)
	}
}

// update changes a store, and queues the notifications of its readers. One that waits may show a newer version.
func (w *World) update(at store, v versions, due bool) {
	w.stores[at], w.unseen = v, true
	for _, r := range w.targets(at.component, at.link, route{rule: updates}) {
		a, op := r.to, r.end.Operation
		if !op.Notifying {
			continue
		}
		for _, it := range a.queue {
			if it.kind == protocol.Updated && it.name == r.name {
				it.values = versions(it.values).or(v)
			}
		}
		_, most := a.copies(r.name)
		crowded := most+a.announced(r.name)+a.taken[r.end] >= op.MaxVersions
		it := &item{kind: protocol.Updated, values: v.all(), due: due, channel: pick(due, "data "+r.name, ""), garbled: updateStatus}
		it.fits = func(s Sight) *Breach {
			least, most := a.copies(r.name)
			switch {
			case s.Status == probing.ResourceNotAvailable && (crowded || most+a.announced(r.name) > op.MaxVersions):
			case s.Status != probing.OK:
				return updateStatus.broken(s, "OK, since it has room for a copy")
			case least >= op.MaxVersions:
				return updateRefused.broken(s, "RESOURCE_NOT_AVAILABLE, since it has %d accesses open", least)
			case !w.among(it.values, s.value()):
				return nil
			}
			return accepted
		}
		w.deliver(r, it)
	}
}

// dataOn gives the data operations of a wire.
func dataOn(wire *model.Wire) []*model.WireOperation {
	return slices.DeleteFunc(slices.Clone(wire.Operations), func(op *model.WireOperation) bool { return op.Operation.Mechanism != model.VersionedData })
}

// republish pushes the data of a service that has become available.
func (w *World) republish(wire *model.Wire) {
	c := wire.Service.Component
	for _, op := range dataOn(wire) {
		for _, l := range c.Implementation.Links {
			if !w.head(c).far() && touches(c, l.Targets, op) {
				w.push(op, w.stores[store{c, l}], pushedAgain)
			}
		}
	}
}

// Pulled says that the target has pulled a peer's data, and been told that there is none. The text does not say whether it keeps what it had.
func (w *World) Pulled(peer *model.Platform) {
	for _, wire := range w.wires {
		if w.platform(wire.Service.Component) == peer {
			w.doubt(wire)
		}
	}
	w.catchUp()
}

// doubt lets a requirer have lost a provider's data, or its later versions.
func (w *World) doubt(wire *model.Wire) {
	for _, op := range dataOn(wire) {
		if w.pushed[op] = w.pushed[op].or(w.sendable[op.Key]); w.head(wire.Requirer).far() {
			continue
		}
		if active := w.active(wire.Requirer, wire.Reference); active == nil || active == wire {
			w.show(op, false)
		}
	}
}

// sentData explains a datum that a peer is sent. A platform may send again, unasked, what it has been free to push.
func (w *World) sentData(a *actor, s Sight) *Breach {
	if !w.among(w.sendable[s.Name], s.value()) {
		return notPushed.broken(s, "no datum but one that its provider has published, and has been available since")
	}
	return w.told(a, s)
}
