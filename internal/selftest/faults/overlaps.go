package faults

import (
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// These go wrong only where one thing happens while another is open, waiting or unsaved.
var _ = seed(probed,
	fault("P3-7.5-20", "cancels a write that another publication has overtaken", func() wrapping {
		published := map[*model.Component]int{}
		return tampering(func(h *host) tamper {
			opened := map[*reference.DataHandle]int{}
			return tamper{
				getWrite: func(op string, d *reference.DataHandle) reference.Status {
					opened[d] = published[h.module.Component]
					return h.GetWriteAccess(op, d)
				},
				publishWrite: func(op string, d *reference.DataHandle) reference.Status {
					if at, known := opened[d]; known && at != published[h.module.Component] {
						return h.CancelWriteAccess(op, d)
					}
					published[h.module.Component]++
					return h.PublishWriteAccess(op, d)
				},
			}
		})()
	}),
	fault("P3-8.3.2.1-07", "merges the error notifications that wait for a supervisor", mergesWaiting[reference.ModuleError]()),
	fault("P3-10.3-09", "merges the changes of provider that wait for a supervisor", mergesWaiting[reference.ProviderChanged]()),
	fault("P3-10.3-09", "merges the changes of availability that wait for a supervisor", mergesWaiting[reference.AvailabilityChanged]()),
	fault("P3-8.3.2.1-06", "lets a component in two protection domains survive its supervisor's fatal error", logCalls(func(h *host, level reference.LogLevel, text string) {
		for _, m := range h.module.Component.Modules {
			if h.module.Instance.Type.IsSupervisionModule && m.Instance.Kind == model.ModuleInstance && h.isApartFrom(m.Instance.Name) {
				level = min(level, reference.LogError)
			}
		}
		h.Log(level, text)
	})),
	fault("P3-8.4-08", "saves the warm start context unasked at SHUTDOWN", entries(func(h *host, e *reference.Lifecycle) bool {
		if *e == reference.Shutdown {
			h.SaveWarmStartContext()
		}
		return true
	})),
	fault("P4-11.6.1-02", "counts the relative local time from a module's initialization", tampering(func(h *host) tamper {
		var origin time.Time
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				if e == reference.Entry(reference.Initialize) {
					origin, _ = h.Time(timeLocal)
				}
				call(e)
			},
			container: func(c reference.Container) reference.Container {
				return &timeReader{c, timeLocal, func(t time.Time) (time.Time, reference.Status) { return timeZero.Add(t.Sub(origin)), reference.OK }}
			},
		}
	})),
)

// mergesWaiting gives a module only the first of the notifications of a type that waited while it was busy.
func mergesWaiting[E reference.Entry]() wrapper {
	return tampering(func(h *host) tamper {
		var released time.Time
		var told bool
		return tamper{
			container: func(c reference.Container) reference.Container {
				return gateWatcher{c, func() { released, told = h.config.Clock.Now(), false }}
			},
			entry: func(e reference.Entry, call func(reference.Entry)) {
				waited := isA[E](e) && h.config.Clock.Now().Sub(released) < time.Millisecond
				if !waited || !told {
					call(e)
				}
				told = told || waited
			},
		}
	})
}

// gateWatcher says when a module ceases to be busy.
type gateWatcher struct {
	reference.Container
	released func()
}

func (c gateWatcher) RequestSync(operation string, inputs ...model.Value) ([]model.Value, reference.Status) {
	if operation == protocol.GateOperation {
		defer c.released()
	}
	return c.Container.RequestSync(operation, inputs...)
}
