package faults

import (
	"slices"
	"sync/atomic"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

var _ = seed(probed,
	fault("P3-8.3.2.1-01 P4-10.4-02 P4-10.4-03", "swaps ERROR and FATAL_ERROR for the supervisor", entries(func(_ *host, e *reference.ModuleError) bool {
		e.Fatal = !e.Fatal
		return true
	})),
	fault("P3-8.1-05 P3-8.3.2.1-02 P3-8.3.2.1-04 P3-8.3.2.1-05", "treats a fatal error as an ordinary one", lifecycleWrapping(func(_ *host, c *lifecycleContainer) {
		c.log = func(level reference.LogLevel, text string) { c.Container.Log(min(level, reference.LogError), text) }
	})),
	fault("P4-10.5-02", "passes every module's errors on to the Fault Handler", entries(func(h *host, _ *reference.ModuleError) bool {
		h.Log(reference.LogError, "a module raised an error")
		return true
	})),
	fault("P3-8.3.2-01 P3-8.3.2.1-03 P3-8.3.2.2-03 P4-9.4.12-09", "tells the Fault Handler nothing", entries(func(*host, *reference.Fault) bool { return false })),
	fault("P3-8.3.2.2-04 P4-9.4.12-10", "keeps the errors of other platforms from the Fault Handler",
		entries(func(_ *host, e *reference.Fault) bool { return e.AssetType != model.PlatformAsset })),
	fault("P4-9.4.12-07 P4-9.4.12-08", "numbers error types from 1", recoveryReports(func(_ *host, e *reference.Fault) { e.Type++ })),
	fault("P4-9.4.12-04 P4-9.4.12-06 P4-10.5-07", "reports every error against a node", recoveryReports(func(_ *host, e *reference.Fault) { e.AssetType = model.NodeAsset })),
	fault("P4-9.4.10-06 P4-10.5-06", "leaves the asset ID at 0", recoveryReports(func(_ *host, e *reference.Fault) { e.AssetID = 0 })),
	fault("P4-10.5-04", "gives the error type as the error ID", recoveryReports(func(_ *host, e *reference.Fault) { e.ErrorID = uint32(e.Type) })),
	fault("P4-10.5-04", "has error IDs that alternate", recoveryReports(func(_ *host, e *reference.Fault) { e.ErrorID %= 2 })),
	fault("P4-10.5-04", "has error IDs that come round after 16", recoveryReports(func(_ *host, e *reference.Fault) { e.ErrorID %= 16 })),
	fault("P4-10.5-07", "reports a lack of resources against a service operation", recoveryReports(func(_ *host, e *reference.Fault) {
		if e.Type == reference.FaultResourceNotAvailable {
			e.AssetType = model.ServiceAsset
		}
	})),
	fault("P3-8.3.3-08", "does not report a response that comes too late", recoveryMuteResponses),
	fault("P4-10.5-05", "stamps an error on delivery", recoveryReports(func(h *host, e *reference.Fault) { e.Timestamp, _ = h.Time(reference.AbsoluteSystemTime) })),
	fault("P3-8.3.2.2-10", "gives the Fault Handler a new context after each notification", tampering(func(*host) tamper {
		return tamper{context: func(fresh func() reference.Module) reference.Module {
			code := fresh()
			return reference.ModuleFunc(func(c reference.Container, e reference.Entry) {
				code.Handle(c, e)
				if _, ok := e.(reference.Fault); ok {
					code = fresh()
				}
			})
		}}
	})),

	fault("P4-11.8-02 P4-11.8-03 P3-8.3.2.2-08 P4-11.8-07 P4-11.8-08 P4-11.8-13 P4-11.8-15", "accepts a shutdown and does nothing",
		recoveryIgnores(reference.RecoveryShutdown)),
	fault("P4-11.8-04 P3-8.3.2.2-09 P4-11.8-11 P4-11.8-20", "accepts a restart and does nothing", recoveryIgnores(reference.ColdRestart, reference.WarmRestart)),
	fault("P4-11.8-17 P4-11.8-21", "accepts any change of deployment and does nothing", recoveryIgnores(reference.ChangeDeployment)),
	fault("P4-11.8-05 P3-8.4-07 P4-11.8-14", "makes every restart warm", recoveryTakes(reference.ColdRestart, reference.WarmRestart)),
	fault("P4-11.8-06 P4-11.8-16", "makes every restart cold", recoveryTakes(reference.WarmRestart, reference.ColdRestart)),
	fault("P3-8.4-10", "keeps user contexts through the restart of a protection domain", recoveryKeepsContexts(model.ProtectionDomainAsset)),
	fault("P3-8.4-12", "keeps user contexts through the restart of a node", recoveryKeepsContexts(model.NodeAsset)),
	fault("P4-11.8-12", "does not notify the move from RUNNING to IDLE", entries(func(_ *host, e *reference.LifecycleNotification) bool {
		return e.Previous != reference.Running || e.New != reference.Idle
	})),
	fault("P4-11.8-19", "returns OPERATION_ALREADY_PENDING for an action that it accepts", recoveryReturns(reference.OK, reference.OperationAlreadyPending)),
	fault("P4-11.8-20", "returns OK for the restart of another platform", recoveryExcuses(model.PlatformAsset)),
	fault("P4-11.8-21", "returns OK for an action on a service operation", recoveryExcuses(model.ServiceAsset)),
	fault("P4-11.8-22", "returns INVALID_PARAMETER for an unknown asset", recoveryReturns(reference.InvalidIdentifier, reference.InvalidParameter)),
	fault("P4-11.8-23", "returns OK for an action that it drops as a repeat", recoveryReturns(reference.OperationAlreadyPending, reference.OK)),

	legal("offers no recovery action", recoveryOrders(func(reference.Recovery, recoveryOrder) reference.Status {
		return reference.OperationNotAvailable
	})).within("P4-11.8 P3-8.4"),
	legal("shuts a module down after raise_error", entries(func(h *host, e *reference.ModuleError) bool {
		if !e.Fatal {
			h.Command(e.Instance, reference.Shutdown)
		}
		return true
	})).within("P3-8.3.2.1 P4-10.4 P4-10.5 P4-11.5"),
	legal("does not know the assets of other platforms", lifecycleWrapping(func(_ *host, c *lifecycleContainer) {
		c.recovery = func(action reference.Recovery, id uint32, kind model.AssetType) reference.Status {
			status := c.Container.RecoveryAction(action, id, kind)
			if kind == model.PlatformAsset && status == reference.OperationNotAvailable {
				return reference.InvalidIdentifier
			}
			return status
		}
	})).within("P4-11.8"),
	legal("counts error IDs downwards", recoveryReports(func(_ *host, e *reference.Fault) { e.ErrorID = -e.ErrorID })).within("P4-10.5"),
)

func recoveryReports(change func(h *host, e *reference.Fault)) wrapper {
	return entries(func(h *host, e *reference.Fault) bool {
		change(h, e)
		return true
	})
}

// recoveryOrder has the platform act on the asset that the Fault Handler named.
type recoveryOrder func(reference.Recovery) reference.Status

func recoveryOrders(change func(action reference.Recovery, order recoveryOrder) reference.Status) wrapper {
	return lifecycleWrapping(func(_ *host, c *lifecycleContainer) {
		c.recovery = func(action reference.Recovery, id uint32, kind model.AssetType) reference.Status {
			return change(action, func(action reference.Recovery) reference.Status { return c.Container.RecoveryAction(action, id, kind) })
		}
	})
}

func recoveryIgnores(actions ...reference.Recovery) wrapper {
	return recoveryOrders(func(action reference.Recovery, order recoveryOrder) reference.Status {
		if slices.Contains(actions, action) {
			return reference.OK
		}
		return order(action)
	})
}

func recoveryTakes(asked, instead reference.Recovery) wrapper {
	return recoveryOrders(func(action reference.Recovery, order recoveryOrder) reference.Status {
		if action == asked {
			action = instead
		}
		return order(action)
	})
}

func recoveryReturns(due, instead reference.Status) wrapper {
	return recoveryOrders(func(action reference.Recovery, order recoveryOrder) reference.Status {
		if status := order(action); status != due {
			return status
		}
		return instead
	})
}

func recoveryKeepsContexts(keeping model.AssetType) wrapper {
	return func() wrapping { return recoveryKeepingContexts(keeping) }
}

func recoveryKeepingContexts(keeping model.AssetType) wrapping {
	var keeps atomic.Bool // the last recovery action does
	return tampering(func(*host) tamper {
		var code reference.Module
		return tamper{
			context: func(fresh func() reference.Module) reference.Module {
				if code == nil || !keeps.Load() {
					code = fresh()
				}
				return code
			},
			container: func(c reference.Container) reference.Container {
				return &lifecycleContainer{Container: c, recovery: func(action reference.Recovery, id uint32, kind model.AssetType) reference.Status {
					keeps.Store(kind == keeping)
					return c.RecoveryAction(action, id, kind)
				}}
			},
		}
	})()
}

// recoveryExcuses returns OK for the actions on one type of asset that it does not carry out.
func recoveryExcuses(excused model.AssetType) wrapper {
	return lifecycleWrapping(func(_ *host, c *lifecycleContainer) {
		c.recovery = func(action reference.Recovery, id uint32, kind model.AssetType) reference.Status {
			if status := c.Container.RecoveryAction(action, id, kind); kind != excused || status != reference.OperationNotAvailable {
				return status
			}
			return reference.OK
		}
	})
}

// recoveryMuteResponses drops the reports that are made at the instant of a response.
func recoveryMuteResponses() wrapping {
	var responded atomic.Int64
	return tampering(func(h *host) tamper {
		return tamper{
			respond: func(operation string, id uint32, outputs []model.Value) reference.Status {
				responded.Store(h.config.Clock.Now().UnixNano())
				return h.Respond(operation, id, outputs...)
			},
			entry: func(e reference.Entry, call func(reference.Entry)) {
				if report, is := e.(reference.Fault); !is || report.Type != reference.FaultResourceNotAvailable || report.Timestamp.UnixNano() != responded.Load() {
					call(e)
				}
			},
		}
	})()
}
