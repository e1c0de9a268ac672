package faults

import (
	"slices"

	"ecoaconf/reference"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// These withdraw a service, and get just one of the consequences wrong.
var _ = seed(probed,
	fault("P3-10-01", "withdraws all of a component's services with one", withdrawalCalls(func(h *host, _ string) reference.Status {
		availabilitySetAll(h, false)
		return reference.OK
	})),
	fault("P4-11.4.1-02", "withdraws a service, but returns INVALID_SERVICE_ID", withdrawalCalls(func(h *host, service string) reference.Status {
		h.SetServiceAvailability(service, false)
		return reference.InvalidServiceID
	})),
	fault("P4-11.4.2-02", "remembers that a reference was once available", tampering(func(*host) tamper {
		was := map[string]bool{}
		get := func(c reference.Container, name string) (bool, reference.Status) {
			available, status := c.GetServiceAvailability(name)
			return available || was[name], status
		}
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				if changed, ok := e.(reference.AvailabilityChanged); ok && changed.Available && !availabilityControl(changed.Reference) {
					was[changed.Reference] = true
				}
				call(e)
			},
			container: func(c reference.Container) reference.Container { return availabilityTamper{Container: c, get: get} },
		}
	})),
	fault("P6-6.3-15", "tells other platforms of a withdrawal only when they ask", neverSends(func(p packet) bool {
		return p.is(eli.AvailabilityStatus) && p.message().Sequence == 0 &&
			!slices.ContainsFunc(p.content().Services, func(s eli.ServiceState) bool { return s.Available })
	})),
	fault("P3-10.3-03 P3-11.2-03 P3-11.3-20", "delivers no event from the provider to which it has switched", afterSwitch(model.EventReceived)),
	fault("P3-10.3-04 P3-11.2-04 P3-11.3-20", "sends no event to the provider to which it has switched", afterSwitch(model.EventSent)),
	fault("P3-11.3-13", "lets a request to a withdrawn service wait for its timeout", requestRefusedLate),
	fault("P3-11.3-18", "has no data for a reader whose service is unavailable", tampering(func(h *host) tamper {
		return tamper{getRead: func(operation string, handle *reference.DataHandle) reference.Status {
			if handle != nil && leadsToUnavailable(h, operation) {
				handle.Data = nil
				return reference.NoData
			}
			return h.GetReadAccess(operation, handle)
		}}
	})),
	fault("P3-11.3-16", "refuses to publish on a withdrawn service", whileWithdrawn(func(h *host, _, operation string, handle *reference.DataHandle) reference.Status {
		h.CancelWriteAccess(operation, handle)
		return reference.OperationNotAvailable
	})),
	fault("P3-11.3-16", "offers a withdrawn service for the moment of a publication", whileWithdrawn(func(h *host, service, operation string, handle *reference.DataHandle) reference.Status {
		h.SetServiceAvailability(service, true)
		defer h.SetServiceAvailability(service, false)
		return h.PublishWriteAccess(operation, handle)
	})),
	fault("P3-11.3-17", "forgets what is published on a withdrawn service", whileWithdrawn(func(h *host, _, operation string, handle *reference.DataHandle) reference.Status {
		return h.CancelWriteAccess(operation, handle)
	})),
)

// withdrawalCalls replaces the calls that make a service unavailable.
func withdrawalCalls(withdraw func(h *host, service string) reference.Status) wrapper {
	return tampering(func(h *host) tamper {
		return tamper{container: func(c reference.Container) reference.Container {
			return availabilityTamper{Container: c, set: func(c reference.Container, service string, available bool) reference.Status {
				if available {
					return c.SetServiceAvailability(service, true)
				}
				return withdraw(h, service)
			}}
		}}
	})
}

// linkedTo gives the ends of the links on which a module's operation lies.
func linkedTo(h *host, operation string) []*model.LinkEnd {
	var all []*model.LinkEnd
	for _, l := range h.module.Component.Implementation.Links {
		ends := slices.Concat(l.Sources, l.Targets)
		if slices.ContainsFunc(ends, func(e *model.LinkEnd) bool { return e.Instance == h.module.Instance && e.Operation.Name == operation }) {
			all = append(all, ends...)
		}
	}
	return all
}

// leadsToUnavailable reports whether a module's operation is linked to a reference that has no provider.
func leadsToUnavailable(h *host, operation string) bool {
	return slices.ContainsFunc(linkedTo(h, operation), func(end *model.LinkEnd) bool {
		if end.Reference == nil {
			return false
		}
		available, status := h.GetServiceAvailability(end.Reference.Name)
		return status == reference.OK && !available
	})
}

// whileWithdrawn replaces a supervisor's publications on a service that it has made unavailable.
func whileWithdrawn(publish func(h *host, service, operation string, handle *reference.DataHandle) reference.Status) wrapper {
	return tampering(func(h *host) tamper {
		withdrawn := map[string]bool{}
		return tamper{
			container: func(c reference.Container) reference.Container {
				return availabilityTamper{Container: c, set: func(c reference.Container, service string, available bool) reference.Status {
					withdrawn[service] = !available
					return c.SetServiceAvailability(service, available)
				}}
			},
			publishWrite: func(operation string, handle *reference.DataHandle) reference.Status {
				for _, end := range linkedTo(h, operation) {
					if end.Service != nil && withdrawn[end.Service.Name] {
						return publish(h, end.Service.Name, operation, handle)
					}
				}
				return h.PublishWriteAccess(operation, handle)
			},
		}
	})
}

// afterSwitch drops a supervisor's events in one direction, from a change of provider until the next
// change of availability.
func afterSwitch(role model.Role) wrapper {
	return tampering(func(h *host) tamper {
		switched := false
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				switch e.(type) {
				case reference.ProviderChanged:
					switched = true
				case reference.AvailabilityChanged:
					switched = false
				case reference.Event:
					if switched && role == model.EventReceived {
						return
					}
				}
				call(e)
			},
			send: func(operation string, inputs []model.Value) {
				if !switched || role != model.EventSent {
					h.Send(operation, inputs...)
				}
			},
		}
	})
}
