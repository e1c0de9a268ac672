package native

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"
	"sync"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// life is a reference.Module that stands for one thread of a protection domain, from one
// INITIALIZE or REINITIALIZE of a module instance to the next.
type life struct {
	host     *Host
	module   *model.Module
	position uint32 // in the program's table

	process  *process
	channel  *channel
	accesses map[uint32]reference.DataHandle
	overrun  *time.Timer

	mu            sync.Mutex
	inEntry, over bool
}

// Handle forwards an entry point, and serves container calls until it returns.
func (l *life) Handle(c reference.Container, entry reference.Entry) {
	if l.channel == nil && !l.begin(c) {
		return
	}
	l.update(func() { l.inEntry = true })
	if err := l.run(c, entry); err != nil {
		l.process.lost(err)
	}
	l.update(func() { l.inEntry, l.over = false, l.over || entry == reference.Shutdown })
}

// begin starts the thread. Where it cannot, the module has been forced IDLE.
func (l *life) begin(c reference.Container) bool {
	host, ok := c.(reference.Host)
	if !ok {
		panic("a native module needs the platform's own container")
	}
	domain := host.Domain()
	if domain == nil {
		return false
	}
	var err error
	if l.process, err = l.host.processOf(domain); err != nil {
		domain.Fail(reference.FaultUnavailable, "cannot start its process: "+err.Error())
		return false
	}
	if !l.process.attach(l, c, host) {
		return false
	}
	if limit := l.host.deadline; limit > 0 {
		l.overrun = time.AfterFunc(time.Hour, func() {
			host.Report(reference.FaultDeadlineViolation, fmt.Sprintf("an entry point has run for more than %v", limit))
		})
		l.overrun.Stop()
	}
	return true
}

// end lets the thread go. One that is in an entry point is served until that returns.
func (l *life) end() { l.update(func() { l.over = true }) }

func (l *life) update(change func()) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if change(); l.over && !l.inEntry {
		l.channel.close()
	}
}

func (l *life) run(c reference.Container, entry reference.Entry) error {
	out := l.entryFrame(c, entry)
	if out.kind == kindUpdated {
		defer delete(l.accesses, out.a)
	}
	for left := l.host.deadline; ; {
		in, err := l.exchange(out, &left)
		if err != nil {
			return err
		}
		if in.kind == kindReturned {
			if len(in.bytes) > 0 {
				*c.WarmStartContext() = bytes.Clone(in.bytes)
			}
			return nil
		}
		if out, err = l.call(c, in); err != nil {
			return err
		}
	}
}

// exchange gives the thread its turn, and takes the time from what is left until the deadline.
func (l *life) exchange(out frame, left *time.Duration) (frame, error) {
	if *left > 0 {
		start := time.Now()
		l.overrun.Reset(*left)
		defer func() {
			if *left = max(*left-time.Since(start), 1); !l.overrun.Stop() {
				*left = 0 // it has been reported
			}
		}()
	}
	if err := l.channel.write(out); err != nil {
		return frame{}, err
	}
	return l.channel.read()
}

func (l *life) entryFrame(c reference.Container, entry reference.Entry) frame {
	switch e := entry.(type) {
	case reference.Lifecycle:
		f := frame{kind: kindLifecycle, subject: uint32(e)}
		if e == reference.Initialize || e == reference.Reinitialize {
			f.bytes = *c.WarmStartContext()
			f.a = uint32(len(f.bytes))
		}
		return f
	case reference.Event:
		i, op := l.operationNamed(e.Operation)
		return frame{kind: kindEvent, subject: i, stamp: e.Timestamp, fields: op.Inputs, values: e.Inputs}
	case reference.Request:
		i, op := l.operationNamed(e.Operation)
		return frame{kind: kindRequest, subject: i, a: e.ID, stamp: e.Timestamp, fields: op.Inputs, values: e.Inputs}
	case reference.Response:
		i, op := l.operationNamed(e.Operation)
		return frame{kind: kindResponse, subject: i, a: e.ID, b: uint32(e.Status), stamp: e.Timestamp, fields: op.Outputs, values: e.Outputs}
	case reference.Updated:
		i, op := l.operationNamed(e.Operation)
		f := l.accessFrame(op, e.Data, e.Status)
		f.kind, f.subject = kindUpdated, i
		return f
	case reference.LifecycleNotification:
		return frame{kind: kindLifecycleChanged, subject: l.instanceNamed(e.Instance), a: uint32(e.Previous), b: uint32(e.New)}
	case reference.AvailabilityChanged:
		return frame{kind: kindAvailability, subject: l.referenceNamed(e.Reference), a: word(e.Available)}
	case reference.ProviderChanged:
		return frame{kind: kindProvider, subject: l.referenceNamed(e.Reference)}
	case reference.ModuleError:
		return frame{kind: kindModuleError, subject: l.instanceNamed(e.Instance), a: word(e.Fatal)}
	case reference.Fault:
		return frame{
			kind: kindFault, subject: e.ErrorID, a: e.AssetID, b: uint32(e.AssetType), stamp: e.Timestamp,
			bytes: binary.BigEndian.AppendUint32(nil, uint32(e.Type)),
		}
	default:
		panic(fmt.Sprintf("no frame for the entry point %T", entry))
	}
}

// accessFrame numbers an access to versioned data, if there is one.
func (l *life) accessFrame(op *model.ModuleOperation, h reference.DataHandle, status reference.Status) frame {
	f := frame{b: uint32(status), stamp: h.Timestamp}
	if h.Data != nil {
		f.fields, f.values = op.Inputs, []model.Value{*h.Data}
	}
	if h.Hook != 0 {
		// The count is the host's, so that a handle kept from an earlier life finds nothing.
		for f.a == 0 || l.accesses[f.a].Hook != 0 {
			f.a = l.host.lastAccess.Add(1)
		}
		l.accesses[f.a] = reference.DataHandle{Hook: h.Hook}
	}
	return f
}

func (l *life) operationNamed(name string) (uint32, *model.ModuleOperation) {
	all := l.module.Instance.Type.Operations
	i := slices.IndexFunc(all, func(op *model.ModuleOperation) bool { return op.Name == name })
	return uint32(i), all[i]
}

func (l *life) instanceNamed(name string) uint32 {
	return uint32(slices.IndexFunc(l.module.Component.Implementation.Instances, func(i *model.Instance) bool { return i.Name == name }))
}

func (l *life) referenceNamed(name string) uint32 {
	return uint32(slices.IndexFunc(l.module.Component.Type.References, func(p *model.Port) bool { return p.Name == name }))
}
