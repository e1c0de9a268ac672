package faults

import (
	"slices"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

var _ = seed(probed,
	fault("P3-7.5-14 P4-11.1.2.5-02", "keeps a publication inside its component", misreadsLinks(func(l *model.Link) {
		if l.Kind == model.DataLink {
			l.Targets = slices.DeleteFunc(l.Targets, func(e *model.LinkEnd) bool { return e.Service != nil })
		}
	})),
	fault("P3-7.5-14 P3-7.5-21", "takes publications from the last writer of a link alone", tampering(func(h *host) tamper {
		return tamper{publishWrite: func(operation string, d *reference.DataHandle) reference.Status {
			if writers := dataLink(h, operation).Sources; len(writers) > 1 && writers[0].Instance == h.module.Instance && writers[1].Instance != nil {
				return h.CancelWriteAccess(operation, d)
			}
			return h.PublishWriteAccess(operation, d)
		}}
	})),
	fault("P3-7.5-14", "ignores data from other platforms", ignores(ofMechanism(model.VersionedData))),
	fault("P3-7.5-01 P3-7.5-10", "publishes only the first half of an array", tampering(func(h *host) tamper {
		return tamper{publishWrite: func(op string, d *reference.DataHandle) reference.Status {
			if t := h.operation(op).Inputs[0].Type; d != nil && d.Data != nil && t.Kind == model.FixedArray {
				half := d.Data.Len() / 2
				*d.Data = model.List(slices.Concat(d.Data.Items()[:half], t.Default().Items()[half:])...)
			}
			return h.PublishWriteAccess(op, d)
		}}
	})),
	fault("P3-7.5-02 P4-11.1.2.1-02", "gives a reader the version that it already holds", dataCopies(func(c *dataCopy) {
		if !c.writing && len(c.others) > 0 {
			*c.Data = c.others[0].Data.Clone()
		}
	})),
	fault("P3-7.5-03", "refreshes a module's open copies at its next get", dataCopies(func(c *dataCopy) {
		for _, other := range c.others {
			*other.Data = c.Data.Clone()
		}
	})),
	fault("P4-11.1.2.3-03", "gives all of a writer's accesses one buffer", dataCopies(func(c *dataCopy) {
		if c.writing && len(c.others) > 0 {
			c.Data = c.others[0].Data
		}
	})),
	fault("P4-11.1.2.3-02", "gives a writer a blank copy", dataCopies(func(c *dataCopy) {
		if c.writing {
			*c.Data = c.dataType.Default()
		}
	})),
	fault("P3-7.5-04 P4-11.1.2.1-03", "keeps one buffer for a reader until the version changes", tampering(func(h *host) tamper {
		kept := map[string]reference.DataHandle{}
		return tamper{getRead: func(op string, d *reference.DataHandle) reference.Status {
			status := h.GetReadAccess(op, d)
			if status == reference.OK {
				if old := kept[op]; old.Data != nil && old.Timestamp.Equal(d.Timestamp) {
					d.Data = old.Data
				}
				kept[op] = *d
			}
			return status
		}}
	})),
	fault("P3-7.5-08", "lets readers see a writer's open copy", dataShared(func(writers []*model.Value, d *reference.DataHandle, writing bool) reference.Status {
		if !writing && len(writers) > 0 {
			*d.Data = writers[0].Clone()
		}
		return reference.OK
	})),
	fault("P3-7.5-05", "locks the data while a writer has it", dataShared(func(writers []*model.Value, _ *reference.DataHandle, _ bool) reference.Status {
		if len(writers) > 0 {
			return reference.ResourceNotAvailable
		}
		return reference.OK
	})),
	fault("P3-7.5-09 P4-11.1.2.4-03", "publishes a cancelled copy", tampering(func(h *host) tamper {
		return tamper{cancelWrite: func(op string, d *reference.DataHandle) reference.Status { return h.PublishWriteAccess(op, d) }}
	})),
	fault("P3-7.5-07 P4-11.1.2-02", "stamps versions with no time", dataCopies(func(c *dataCopy) { c.Timestamp = time.Time{} })),
	fault("P4-11.1.2-02", "stamps a handle with the time of the get", dataCopies(func(c *dataCopy) { c.Timestamp = c.now })),

	fault("P3-7.5-06 P4-11.1.2.1-04", "gives a reader OK for data that was never published", dataStatus(dataGetRead, reference.NoData, reference.OK)),
	fault("P4-11.1.2.3-04", "gives a writer OK for data that was never published", dataStatus(dataGetWrite, reference.DataNotInitialized, reference.OK)),
	fault("P3-7.5-11 P4-11.1.2.1-06 P3-7.5.1-03 P4-10.1.2-05", "allows a reader one copy too many", misreadsOperations(model.DataRead, func(op *model.ModuleOperation) { op.MaxVersions++ })),
	fault("P3-7.5-11 P4-11.1.2.3-06", "allows a writer one copy whatever its maxVersions", misreadsOperations(model.DataWritten, func(op *model.ModuleOperation) { op.MaxVersions = 1 })),
	fault("P3-7.5-12", "leaves a pointer in the handle of a failed get", dataRefusals(func(d *reference.DataHandle, _ time.Time) { d.Data = &model.Value{} })),
	fault("P4-11.1.2.1-07 P4-11.1.2.3-07", "stamps the handle of a failed get", dataRefusals(func(d *reference.DataHandle, now time.Time) { d.Timestamp = now })),
	fault("P4-11.1.2.3-08", "counts a failed write access as open", tampering(func(h *host) tamper {
		leaked := map[string]int{}
		return tamper{getWrite: func(op string, d *reference.DataHandle) reference.Status {
			if leaked[op] >= h.operation(op).MaxVersions {
				return reference.ResourceNotAvailable
			}
			status := h.GetWriteAccess(op, d)
			if status == reference.ResourceNotAvailable {
				leaked[op]++
			}
			return status
		}}
	})),
	fault("P4-11.1.2.2-02", "does not free a released copy", tampering(func(*host) tamper {
		return tamper{releaseRead: func(string, *reference.DataHandle) reference.Status { return reference.OK }}
	})),
	fault("P4-11.1.2.4-02", "does not free a cancelled copy", tampering(func(*host) tamper {
		return tamper{cancelWrite: func(string, *reference.DataHandle) reference.Status { return reference.OK }}
	})),
	fault("P4-11.1.2.5-03", "keeps a write access open after it is published", tampering(func(h *host) tamper {
		return tamper{publishWrite: func(op string, d *reference.DataHandle) reference.Status {
			status := h.PublishWriteAccess(op, d)
			if status == reference.OK {
				h.GetWriteAccess(op, d)
			}
			return status
		}}
	})),
	fault("P3-8.3.3-11 P4-11.1.2.1-05", "calls a null read handle an invalid parameter", dataStatus(dataGetRead, reference.InvalidHandle, reference.InvalidParameter)),
	fault("P3-8.3.3-11 P4-11.1.2.3-05", "calls a null write handle an invalid parameter", dataStatus(dataGetWrite, reference.InvalidHandle, reference.InvalidParameter)),
	fault("P3-8.3.3-11 P4-11.1.2.2-03", "releases any handle", dataStatus(dataRelease, reference.InvalidHandle, reference.OK)),
	fault("P3-8.3.3-11 P4-11.1.2.4-04", "cancels any handle", dataStatus(dataCancel, reference.InvalidHandle, reference.OK)),
	fault("P3-8.3.3-11 P4-11.1.2.5-04", "returns OK for publishing any handle", dataStatus(dataPublish, reference.InvalidHandle, reference.OK)),
	fault("P4-11.1.2.5-05", "tells a writer that a reader's queue is full", dataBackPressure),

	fault("P3-7.5-13 P3-8.3.3-13 P4-11.1.2.1-08 P4-11.1.2.3-09", "does not report a lack of resources", entries(func(_ *host, e *reference.Fault) bool {
		return e.Type != reference.FaultResourceNotAvailable
	})),
	fault("P3-8.3.3-12", "reports NO_DATA as a fault", dataReports(dataGetRead, reference.NoData)),
	fault("P3-8.3.3-12", "reports DATA_NOT_INITIALIZED as a fault", dataReports(dataGetWrite, reference.DataNotInitialized)),
	fault("P3-8.3.3-14", "reports the cancelling of a bad handle as a fault", dataReports(dataCancel, reference.InvalidHandle)),

	fault("P3-7.5.1-05 P4-11.1.2-02", "does nothing for a publication that leaves the value as it was", tampering(func(h *host) tamper {
		return tamper{publishWrite: func(op string, d *reference.DataHandle) reference.Status {
			if d == nil || d.Data == nil || h.operation(op).Inputs[0].Type.Basic == 0 {
				return h.PublishWriteAccess(op, d)
			}
			value := *d.Data
			if status := h.CancelWriteAccess(op, d); status != reference.OK || h.GetWriteAccess(op, d) == reference.OK && d.Data.Uint() == value.Uint() {
				h.CancelWriteAccess(op, d)
				return status
			}
			*d.Data = value
			return h.PublishWriteAccess(op, d)
		}}
	})),
	fault("P3-7.5-17", "brings a notifying reader a version only with its notification", tampering(func(h *host) tamper {
		told := map[string]model.Value{}
		t := dataAfter(h, func(r *dataResult) {
			if v, ok := told[r.operation]; ok && r.granted() {
				*r.handle.Data = v.Clone()
			}
		})
		t.entry = func(e reference.Entry, call func(reference.Entry)) {
			if u, ok := e.(reference.Updated); ok && u.Status == reference.OK {
				told[u.Operation] = u.Data.Data.Clone()
			}
			call(e)
		}
		return t
	})),
	fault("P3-7.5.1-01", "ignores the attribute notifying", misreadsOperations(model.DataRead, func(op *model.ModuleOperation) { op.Notifying = false })),
	fault("P4-10.1.2-03", "notifies every reader", misreadsOperations(model.DataRead, func(op *model.ModuleOperation) { op.Notifying = true })),
	fault("P4-10.1.2-04", "leaves the status of a notification at NO_DATA", entries(func(_ *host, e *reference.Updated) bool {
		if e.Status == reference.OK {
			e.Status = reference.NoData
		}
		return true
	})),
	fault("P3-7.5.1-02", "keeps no data for a notifying reader", tampering(func(h *host) tamper {
		return tamper{getRead: func(op string, d *reference.DataHandle) reference.Status {
			if h.operation(op).Notifying {
				return reference.NoData
			}
			return h.GetReadAccess(op, d)
		}}
	})),
	fault("P4-10.1.2-02", "never releases a notification's copy", tampering(func(h *host) tamper {
		return tamper{entry: func(e reference.Entry, call func(reference.Entry)) {
			call(e)
			if u, ok := e.(reference.Updated); ok && h.ReleaseReadAccess(u.Operation, &u.Data) == reference.OK {
				h.GetReadAccess(u.Operation, &u.Data)
			}
		}}
	})),
	fault("P4-10.1.2-02 P3-7.5.1-03", "releases a notification's copy before the callback", entries(func(h *host, e *reference.Updated) bool {
		h.ReleaseReadAccess(e.Operation, &e.Data)
		return true
	})),

	fault("P4-13-01", "hands out a cancelled copy again as it was left", tampering(func(h *host) tamper {
		buffers := map[string]*model.Value{}
		return tamper{getWrite: func(op string, d *reference.DataHandle) reference.Status {
			status := h.GetWriteAccess(op, d)
			if status == reference.DataNotInitialized {
				if buffers[op] == nil {
					buffers[op] = d.Data
				}
				d.Data = buffers[op]
			}
			return status
		}}
	})),
	fault("P4-13-02", "zeroes the outputs of a request that fails", entries(func(_ *host, e *reference.Response) bool {
		if e.Status != reference.OK {
			e.Outputs = make([]model.Value, len(e.Outputs))
		}
		return true
	})),
	fault("P4-13-04", "zeroes the data of a notification that has no copy", dataFailedNotices(&model.Value{})),
	fault("P4-13-01 P4-13-03 P4-13-05", "starts simple types at zero", dataDefaults(func(t *model.Type, v model.Value) model.Value {
		if t.Kind == model.Simple {
			return model.Value{}
		}
		return v
	})),
	fault("P4-13-01 P4-13-06", "starts enumerations at zero", dataDefaults(func(t *model.Type, v model.Value) model.Value {
		if t.Kind == model.Enum {
			return model.Value{}
		}
		return v
	})),
	fault("P4-13-07", "starts a union as its first member", dataDefaults(func(t *model.Type, v model.Value) model.Value {
		if t.Kind == model.VariantRecord {
			return model.List(append(v.Items()[:1+len(t.Fields)], t.Members[0].Type.Default())...)
		}
		return v
	})),

	legal("gives a null pointer with a notification that has no copy", dataFailedNotices(nil)).within("P4-10.1.2 P4-13"),
	legal("starts basic integers at their minimum, and variable arrays full", dataDefaults(func(t *model.Type, v model.Value) model.Value {
		switch {
		case t.Kind == model.Array:
			return model.List(slices.Repeat([]model.Value{t.Item.Default()}, int(t.MaxNumber))...)
		case t.Kind.Signed():
			return t.Min
		default:
			return v
		}
	})).within("P4-13"),
	legal("takes 20 ms to bring a version to a reader", dataTravels(20*time.Millisecond)).within("P3-7.5 P4-11.1.2"),
)
