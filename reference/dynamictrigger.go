package reference

import (
	"slices"
	"sort"
	"time"

	"ecoaconf/reference/model"
)

// delay is an "in" event that waits to go out (Part 3 7.7).
type delay struct {
	due        time.Time
	parameters []model.Value
}

// receive applies Part 4 15.1.
func (t *trigger) receive(event Event) {
	if event.Operation == "reset" {
		t.reset()
		return
	}
	m, declared, duration := t.module, t.module.declared.Instance, event.Inputs[0]
	length := time.Duration(duration.At(0).Int())*time.Second + time.Duration(duration.At(1).Int())
	switch {
	case length < declared.DelayMin || declared.DelayMax >= 0 && length > declared.DelayMax:
		m.fault(FaultIllegalInputArgs, "a delay of %v is outside delayMin and delayMax", length)
	case len(t.delays) >= declared.Size:
		m.fault(FaultOverflow, "%d delays already wait", len(t.delays))
	default:
		due := event.Timestamp.Add(length)
		i := sort.Search(len(t.delays), func(i int) bool { return t.delays[i].due.After(due) })
		t.delays = slices.Insert(t.delays, i, delay{due, event.Inputs[1:]})
		if i == 0 {
			t.schedule()
		}
	}
}

func (t *trigger) reset() {
	t.expiry.cancel()
	t.delays = nil
}

// schedule uses one timer for all delays, so that those which tie keep their order on any clock.
func (t *trigger) schedule() {
	t.expiry.cancel()
	if p := t.module.platform; len(t.delays) > 0 {
		t.expiry = p.after(t.delays[0].due.Sub(p.now()), t.expire)
	}
}

func (t *trigger) expire() {
	p, first := t.module.platform, t.delays[0]
	t.delays[0] = delay{}
	t.delays = t.delays[1:]
	t.schedule()
	p.passEvent(t.module.operations["out"].links, first.parameters, p.now())
}
