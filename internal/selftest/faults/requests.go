package faults

import (
	"slices"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

var _ = seed(probed,
	fault("P3-7.4-01 P4-10.1.1.2-03 P4-11.1.1.2-02", "loses the last output of a response that has several", tampering(func(h *host) tamper {
		return tamper{respond: func(op string, id uint32, outputs []model.Value) reference.Status {
			if last := len(outputs) - 1; last > 0 {
				outputs = append(slices.Clone(outputs[:last]), h.operation(op).Outputs[last].Type.Default())
			}
			return h.Respond(op, id, outputs...)
		}}
	})),
	fault("P3-7.4-04", "routes no request inside a component", misreadsLinks(func(l *model.Link) {
		if l.Kind == model.RequestLink && l.Sources[0].Instance != nil && l.Targets[0].Instance != nil {
			l.Targets = nil
		}
	})),
	fault("P3-7.4-05", "prefers the server of the highest rank", misreads(func(p *model.Project) {
		for _, w := range p.Wires {
			w.Rank = 1000 - w.Rank
		}
	})),
	fault("P3-7.4-06 P4-10.1.1.1-02", "gives each response to the oldest open request", requestsServed(func(s *requestServer, op string, id uint32) uint32 {
		if len(s.open[op]) > 0 {
			return s.open[op][0]
		}
		return id
	})),
	fault("P3-7.4-12", "gives each response to the newest open request", requestsServed(func(s *requestServer, op string, id uint32) uint32 {
		if n := len(s.open[op]); n > 0 {
			return s.open[op][n-1]
		}
		return id
	})),
	fault("P3-7.4-12", "matches another platform's response to its latest request", func() wrapping {
		latest := map[uint32]uint32{}
		return both(
			sends(func(p packet) {
				if p.carries(model.RequestResponse) {
					latest[p.word(atID)] = p.word(atSequence)
				}
			}),
			reads(func(p *packet) {
				if op := p.operation(); op != nil && latest[p.word(atID)] != 0 && op.Operation.Name != protocol.GateOperation {
					p.setWord(atSequence, latest[p.word(atID)])
				}
			}),
		)()
	}),
	fault("P3-7.4-02 P3-7.4.3-02 P4-11.1.1.1-02", "forgets a request when its entry point returns", requestsServed(func(s *requestServer, _ string, id uint32) uint32 {
		if !s.inRequest {
			return 0
		}
		return id
	})),
	fault("P3-7.4.3-01", "knows of a request only after its entry point has returned", requestsServed(func(s *requestServer, _ string, id uint32) uint32 {
		if s.inRequest {
			return 0
		}
		return id
	})),
	fault("P4-11.1.1.1-03 P3-8.3.3-06", "returns OK for a response to no request", tampering(func(h *host) tamper {
		return tamper{respond: func(op string, id uint32, outputs []model.Value) reference.Status {
			h.Respond(op, id, outputs...)
			return reference.OK
		}}
	})),

	fault("P3-7.4-09 P3-7.4-10 P3-7.4.1-01", "reads timeouts as hundredths of a second", requestTimeouts(func(d time.Duration) time.Duration { return d / 100 })),
	fault("P3-7.4-09 P3-7.4-10", "rounds timeouts up to whole seconds", requestTimeouts(func(d time.Duration) time.Duration {
		return (d + time.Second - 1).Truncate(time.Second)
	})),
	fault("P3-7.4-14 P3-7.4-22", "drops the sign of a timeout", misreadsOperations(model.RequestSent, func(op *model.ModuleOperation) { op.Timeout = op.Timeout.Abs() })),
	fault("P3-7.4-07 P4-11.1.1.2-04 P4-11.1.1.2-05 P4-11.1.1.2-06 P4-11.1.1.2-07", "returns OPERATION_NOT_AVAILABLE for a synchronous request that is refused",
		requestFailsWith(func(timedOut bool) bool { return !timedOut }, reference.OperationNotAvailable)),
	fault("P3-8.3.3-05 P4-11.1.1.2-03", "returns OK for a synchronous request that times out",
		requestFailsWith(func(timedOut bool) bool { return timedOut }, reference.OK)),
	fault("P4-10.1.1.2-04 P4-10.1.1.2-05 P4-10.1.1.2-06 P4-10.1.1.2-07 P4-10.1.1.2-08", "makes no callback for a request that fails",
		entries(func(_ *host, e *reference.Response) bool { return e.Status == reference.OK })),
	fault("P3-7.4-15 P3-7.4-19", "calls back again with a response that comes late", requestCallsBackLate),

	fault("P3-7.4.1-02", "delivers events to a module that is blocked in a request", requestsBlocked(func(h *host, blocked *requestBlocked) tamper {
		return tamper{send: func(op string, inputs []model.Value) {
			for _, receiver := range requestLinked(h, op) {
				if call := blocked.find(h.module.Component, receiver.Instance.Name); call != nil {
					call(reference.Event{Operation: receiver.Operation.Name, Inputs: inputs})
					return
				}
			}
			h.Send(op, inputs...)
		}}
	})),
	fault("P3-7.4.1-03", "counts a module that is blocked in a request as READY", requestsBlocked(func(h *host, blocked *requestBlocked) tamper {
		return tamper{container: func(c reference.Container) reference.Container {
			return requestBlockedReady{c, h.module.Component, blocked}
		}}
	})),
	fault("P3-7.4.2-01 P3-7.4.2-02 P4-11.1.1.3-03", "makes an asynchronous request by waiting for it and then calling back", both(
		misreadsOperations(model.RequestSent, func(op *model.ModuleOperation) { op.IsSynchronous = true }),
		tampering(func(h *host) tamper {
			var deliver func(reference.Entry)
			var id uint32
			return tamper{
				entry: func(e reference.Entry, call func(reference.Entry)) { deliver = call; call(e) },
				requestAsync: func(op string, inputs []model.Value) (uint32, reference.Status) {
					id++
					outputs, status := h.RequestSync(op, inputs...)
					deliver(reference.Response{Operation: op, ID: id, Status: status, Outputs: outputs})
					return id, reference.OK
				},
			}
		}),
	)),
	fault("P4-10.1.1.2-02", "gives a failed request's callback no ID", entries(func(_ *host, e *reference.Response) bool {
		if e.Status != reference.OK {
			e.ID = 0
		}
		return true
	})),
	fault("P4-10.1.1.2-02 P4-11.1.1.3-02", "returns the same ID for every request", tampering(func(h *host) tamper {
		return tamper{requestAsync: func(op string, inputs []model.Value) (uint32, reference.Status) {
			_, status := h.RequestAsync(op, inputs...)
			return 1, status
		}}
	})),
	fault("P4-11.1.1.3-02", "numbers requests in one byte", both(
		entries(func(_ *host, e *reference.Response) bool { e.ID &= 0xFF; return true }),
		tampering(func(h *host) tamper {
			return tamper{requestAsync: func(op string, inputs []model.Value) (uint32, reference.Status) {
				id, status := h.RequestAsync(op, inputs...)
				return id & 0xFF, status
			}}
		}),
	)),

	fault("P4-11.1.1.3-04", "allows a client one open request too many", misreadsOperations(model.RequestSent, func(op *model.ModuleOperation) { op.MaxConcurrentRequests++ })),
	fault("P4-11.1.1.3-06", "goes on counting a request that has timed out", tampering(func(h *host) tamper {
		leaked := map[string]int{}
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				if r, ok := e.(reference.Response); ok && r.Status != reference.OK {
					leaked[r.Operation]++
				}
				call(e)
			},
			requestAsync: func(op string, inputs []model.Value) (uint32, reference.Status) {
				if leaked[op] >= h.operation(op).MaxConcurrentRequests {
					return 0, reference.ResourceNotAvailable
				}
				return h.RequestAsync(op, inputs...)
			},
		}
	})),
	fault("P3-7.4.1-04", "gives a server one open request too many", both(
		misreadsOperations(model.RequestReceived, func(op *model.ModuleOperation) { op.MaxConcurrentRequests++ }),
		misreadsLinks(func(l *model.Link) {
			for _, end := range l.Targets {
				end.RequestBufferSize++
			}
		}))),
	fault("P3-7.4.3-03", "ignores requestBufferSize", misreadsLinks(func(l *model.Link) {
		for _, end := range l.Targets {
			end.RequestBufferSize = 1000
		}
	})),

	fault("P3-7.4-08 P3-7.4-21 P3-7.4-13 P3-8.3.3-08 P4-11.1.1.2-09", "reports only the errors that modules raise", entries(func(_ *host, e *reference.Fault) bool {
		return e.Type == reference.FaultError || e.Type == reference.FaultFatalError
	})),
	fault("P3-8.3.3-03 P3-8.3.3-09", "reports an overflow as an underflow", operationFaultMistyped(reference.FaultOverflow, reference.FaultUnderflow)),
	fault("P3-8.3.3-04", "reports an unknown operation as a communication error", operationFaultMistyped(reference.FaultUnknownOperation, reference.FaultCommunicationError)),

	legal("gives a refused request's callback only when its timeout is up", requestDroppedQuietly).within("P3-7.2 P4-11.1.1 P4-13 P3-7.4 P3-11.3 P4-10.1.1.2"),
	legal("numbers requests downwards, and differently for client and server", tampering(func(h *host) tamper {
		const serverMask = 0x5A5A0000
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				switch typed := e.(type) {
				case reference.Request:
					typed.ID ^= serverMask
					e = typed
				case reference.Response:
					typed.ID = -typed.ID
					e = typed
				}
				call(e)
			},
			requestAsync: func(op string, inputs []model.Value) (uint32, reference.Status) {
				id, status := h.RequestAsync(op, inputs...)
				return -id, status
			},
			respond: func(op string, id uint32, outputs []model.Value) reference.Status {
				return h.Respond(op, id^serverMask, outputs...)
			},
		}
	})).within("P3-7.4 P4-10.1.1 P4-11.1.1"),
	legal("lets timeouts run 30 ms over", requestTimeouts(func(d time.Duration) time.Duration { return d + 30*time.Millisecond })).within("P3-7.4 P4-10.1.1 P4-11.1.1"),
	legal("reports a failed request as a lack of resources", recoveryReports(func(_ *host, e *reference.Fault) {
		if e.Type == reference.FaultUnavailable && e.AssetType != model.PlatformAsset {
			e.Type = reference.FaultResourceNotAvailable
		}
	})).within("P3-7.4 P3-8.3.2.2 P4-11.1.1.2"),
)
