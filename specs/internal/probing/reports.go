package probing

import (
	"fmt"
	"slices"

	"ecoaconf/probes"
	"ecoaconf/specs/internal/bench"
)

// FaultHandler gives the probe that is the platform's Fault Handler, with an empty journal at its first use.
func (t *Probes) FaultHandler() *Module { return t.Dormant("handler").Supervisor }

// isAside tells a report that may come during any spec: the service with lowest rates lies idle while others are tested.
func (t *Probes) isAside(e Entry) bool {
	return e.Kind == Fault && e.ErrorType() == FaultOperationUnderrated && e.AssetType() == ServiceAsset &&
		t.inUse[probes.Find(t.Project, "paced")] == nil
}

// Reports gives the fault notifications of these types. With none, it leaves out only what the suite's own
// traffic could cause, since its fences name operations that belong to no asset.
func (j Journal) Reports(types ...ErrorType) Journal {
	return j.Of(Fault, "").Where(func(e Entry) bool {
		if len(types) > 0 {
			return slices.Contains(types, e.ErrorType())
		}
		if e.ErrorType() == FaultUnknownOperation {
			return e.Name != "" && (e.AssetType() == ServiceAsset || e.AssetType() == ComponentAsset)
		}
		return e.ErrorType() != FaultCommunicationError || e.AssetType() != PlatformAsset
	})
}

// BeToldOf matches a Fault Handler that gets a report of one of the types, or with none given of any type.
func BeToldOf(types ...ErrorType) bench.Matcher {
	return matching(func(t *Probes, handler *Module) {
		allowed := "a report to the Fault Handler"
		if len(types) > 0 {
			allowed += fmt.Sprintf(" of %v", types)
		}
		t.due(t.Wait(func() bool { return len(handler.Journal().Reports(types...)) > 0 }), allowed, handler.Journal().Of(Fault, ""))
		t.Cite(handler.Journal().Reports(types...)[0])
	})
}
