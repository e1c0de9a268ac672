package faults

import (
	"slices"
	"sync"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// dataCallKind is one of the five calls on versioned data.
type dataCallKind uint8

const (
	dataGetRead dataCallKind = iota
	dataGetWrite
	dataRelease
	dataCancel
	dataPublish
)

// dataResult is a call on versioned data that the platform has carried out.
type dataResult struct {
	kind      dataCallKind
	operation string
	handle    *reference.DataHandle
	status    reference.Status
}

func (r *dataResult) granted() bool {
	return r.kind <= dataGetWrite && (r.status == reference.OK || r.status == reference.DataNotInitialized)
}

// dataAfter has after see, and perhaps change, the result of each call on versioned data.
func dataAfter(h *host, after func(r *dataResult)) tamper {
	wrap := func(kind dataCallKind, call func(reference.Container, string, *reference.DataHandle) reference.Status) dataCall {
		return func(op string, d *reference.DataHandle) reference.Status {
			r := dataResult{kind, op, d, call(h.Container, op, d)}
			after(&r)
			return r.status
		}
	}
	return tamper{
		getRead:      wrap(dataGetRead, reference.Container.GetReadAccess),
		getWrite:     wrap(dataGetWrite, reference.Container.GetWriteAccess),
		releaseRead:  wrap(dataRelease, reference.Container.ReleaseReadAccess),
		cancelWrite:  wrap(dataCancel, reference.Container.CancelWriteAccess),
		publishWrite: wrap(dataPublish, reference.Container.PublishWriteAccess),
	}
}

// dataResults is dataAfter for a change that keeps no state.
func dataResults(after func(h *host, r *dataResult)) wrapper {
	return tampering(func(h *host) tamper { return dataAfter(h, func(r *dataResult) { after(h, r) }) })
}

func dataStatus(kind dataCallKind, right, wrong reference.Status) wrapper {
	return dataResults(func(_ *host, r *dataResult) {
		if r.kind == kind && r.status == right {
			r.status = wrong
		}
	})
}

// dataReports makes one result of a call a fault. The reference reports any call that names no operation.
func dataReports(kind dataCallKind, status reference.Status) wrapper {
	return dataResults(func(h *host, r *dataResult) {
		if r.kind == kind && r.status == status {
			h.Send("")
		}
	})
}

// dataRefusals changes the handle of a get that could make no copy.
func dataRefusals(change func(d *reference.DataHandle, now time.Time)) wrapper {
	return dataResults(func(h *host, r *dataResult) {
		if r.status == reference.ResourceNotAvailable {
			change(r.handle, h.config.Clock.Now())
		}
	})
}

// dataCopy is an access that has just been granted.
type dataCopy struct {
	*reference.DataHandle
	writing  bool
	dataType *model.Type
	others   []*reference.DataHandle // the module's open accesses to the operation
	now      time.Time
}

func dataCopies(change func(c *dataCopy)) wrapper {
	return tampering(func(h *host) tamper {
		open := map[string][]*reference.DataHandle{}
		t := dataAfter(h, func(r *dataResult) {
			op := r.operation
			open[op] = slices.DeleteFunc(open[op], func(d *reference.DataHandle) bool { return d == r.handle })
			if r.granted() {
				change(&dataCopy{r.handle, r.kind == dataGetWrite, h.operation(op).Inputs[0].Type, open[op], h.config.Clock.Now()})
				open[op] = append(open[op], r.handle)
			}
		})
		t.context = func(fresh func() reference.Module) reference.Module { clear(open); return fresh() }
		return t
	})
}

// dataLink finds the link of one of a module's operations.
func dataLink(h *host, operation string) *model.Link {
	for _, l := range h.module.Component.Implementation.Links {
		if slices.ContainsFunc(slices.Concat(l.Sources, l.Targets), func(e *model.LinkEnd) bool { return e.Operation == h.operation(operation) }) {
			return l
		}
	}
	return nil
}

// dataShared shows each access that is granted the open copies of its link's writers. Any status but OK replaces its own.
func dataShared(change func(writers []*model.Value, d *reference.DataHandle, writing bool) reference.Status) wrapper {
	return func() wrapping {
		var mu sync.Mutex
		writers := map[*model.Link][]*model.Value{}
		return dataResults(func(h *host, r *dataResult) {
			mu.Lock()
			defer mu.Unlock()
			link := dataLink(h, r.operation)
			if r.granted() {
				if status := change(writers[link], r.handle, r.kind == dataGetWrite); status != reference.OK {
					r.status = status
				} else if r.kind == dataGetWrite {
					writers[link] = append(writers[link], r.handle.Data)
				}
			} else if r.status == reference.OK {
				writers[link] = slices.DeleteFunc(writers[link], func(v *model.Value) bool { return v == r.handle.Data })
			}
		})()
	}
}

// dataBackPressure fails a publication that finds a notifying reader's queue full.
func dataBackPressure() wrapping {
	var mu sync.Mutex
	queued := map[*model.ModuleOperation]int{}
	return tampering(func(h *host) tamper {
		t := dataAfter(h, func(r *dataResult) {
			if r.kind != dataPublish || r.status != reference.OK {
				return
			}
			mu.Lock()
			defer mu.Unlock()
			for _, reader := range requestLinked(h, r.operation) {
				if reader.Operation.Notifying && queued[reader.Operation] >= reader.FifoSize {
					r.status = reference.ResourceNotAvailable
				} else {
					queued[reader.Operation]++
				}
			}
		})
		t.entry = func(e reference.Entry, call func(reference.Entry)) {
			if u, ok := e.(reference.Updated); ok {
				mu.Lock()
				queued[h.operation(u.Operation)]--
				mu.Unlock()
			}
			call(e)
		}
		return t
	})()
}

// dataTravels shows a reader that polls the last version that it saw until a newer one is old enough.
func dataTravels(delay time.Duration) wrapper {
	return tampering(func(h *host) tamper {
		seen := map[string]reference.DataHandle{}
		return dataAfter(h, func(r *dataResult) {
			if r.kind != dataGetRead || !r.granted() || h.operation(r.operation).Notifying {
				return
			}
			d, old := r.handle, seen[r.operation]
			if old.Data != nil && h.config.Clock.Now().Sub(d.Timestamp) < delay {
				*d.Data, d.Timestamp = old.Data.Clone(), old.Timestamp
			}
			seen[r.operation] = reference.DataHandle{Data: new(d.Data.Clone()), Timestamp: d.Timestamp}
		})
	})
}

// dataFailedNotices sets what the handle points to in a notification that has no copy.
func dataFailedNotices(data *model.Value) wrapper {
	return entries(func(_ *host, e *reference.Updated) bool {
		if e.Status != reference.OK {
			e.Data.Data = data
		}
		return true
	})
}

// dataDefaults changes each part of the value that comes with DATA_NOT_INITIALIZED, innermost first.
func dataDefaults(change func(t *model.Type, v model.Value) model.Value) wrapper {
	var visit func(t *model.Type, v model.Value) model.Value
	visit = func(t *model.Type, v model.Value) model.Value {
		if t.Basic == 0 && !t.HoldsBytes() {
			parts := make([]model.Value, v.Len())
			for i := range parts {
				parts[i] = visit(t.Part(v, i), v.At(i))
			}
			v = model.List(parts...)
		}
		return change(t, v)
	}
	return dataResults(func(h *host, r *dataResult) {
		if r.status == reference.DataNotInitialized {
			*r.handle.Data = visit(h.operation(r.operation).Inputs[0].Type, *r.handle.Data)
		}
	})
}
