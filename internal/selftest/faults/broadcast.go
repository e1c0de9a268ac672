package faults

import (
	"slices"
	"sync"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

var _ = seed(probed, fault("P3-7.3-09", "ends a broadcast at a receiver that is full", broadcastEndsWhenFull))

// broadcastEndsWhenFull counts what modules send to each receiver, and withholds an event from those listed after a full one.
func broadcastEndsWhenFull() wrapping {
	type receiver struct {
		module    *model.Module
		operation string
	}
	var mu sync.Mutex
	waiting, withheld := map[receiver]int{}, map[receiver][]model.Value{}
	return tampering(func(h *host) tamper {
		passes := func(e reference.Entry) bool {
			mu.Lock()
			defer mu.Unlock()
			switch e := e.(type) {
			case reference.Lifecycle:
				for _, op := range h.module.Instance.Type.Operations {
					delete(waiting, receiver{h.module, op.Name})
					delete(withheld, receiver{h.module, op.Name})
				}
			case reference.Event:
				r := receiver{h.module, e.Operation}
				waiting[r] = max(0, waiting[r]-1)
				if i := slices.IndexFunc(withheld[r], model.List(e.Inputs...).Equal); i >= 0 {
					withheld[r] = slices.Delete(withheld[r], i, i+1)
					return false
				}
			}
			return true
		}
		return tamper{
			send: func(operation string, inputs []model.Value) {
				mu.Lock()
				ended := false
				for _, end := range queuesTargets(h, operation) {
					if end.Instance == nil || end.Instance.Kind != model.ModuleInstance {
						continue
					}
					r := receiver{linksModule(h, end), end.Operation.Name}
					if waiting[r] >= end.FifoSize {
						ended = true
					} else if waiting[r]++; ended {
						withheld[r] = append(withheld[r], model.List(inputs...).Clone())
					}
				}
				mu.Unlock()
				h.Send(operation, inputs...)
			},
			entry: func(e reference.Entry, call func(reference.Entry)) {
				if passes(e) {
					call(e)
				}
			},
		}
	})()
}
