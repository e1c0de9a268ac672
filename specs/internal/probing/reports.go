package probing

import (
	"slices"

	"ecoaconf/specs/internal/bench"
)

// OperationFaults watches the Fault Handler for the reports that operations cause.
type OperationFaults struct{ handler *Module }

// WatchOperationFaults begins to watch, once earlier reports have arrived.
func (t *Probes) WatchOperationFaults() OperationFaults {
	handler := t.FaultHandler()
	handler.Settled()
	handler.Forget()
	return OperationFaults{handler}
}

// reported gives the reports of these types. With none, it leaves out only what the suite's own
// traffic could cause, since its fences name operations that belong to no asset.
func (f OperationFaults) reported(types ...ErrorType) Journal {
	return f.handler.Journal().Of(Fault, "").Where(func(e Entry) bool {
		if len(types) > 0 {
			return slices.Contains(types, e.ErrorType())
		}
		if e.ErrorType() == FaultUnknownOperation {
			return e.Name != "" && (e.AssetType() == ServiceAsset || e.AssetType() == ComponentAsset)
		}
		return e.ErrorType() != FaultCommunicationError || e.AssetType() != PlatformAsset
	})
}

// Expect requires a report of one of the types, or with none given of any type.
func (f OperationFaults) Expect(types ...ErrorType) {
	t := f.handler.t
	if !t.Await(t.Patience(), func() bool { return len(f.reported(types...)) > 0 }) {
		allowed := "a report to the Fault Handler"
		if len(types) > 0 {
			allowed += bench.Textf(" of %v", types).String()
		}
		t.Lacking(allowed, f.handler.Journal().Of(Fault, ""))
	}
	t.Cite(f.reported(types...)[0])
}

// ExpectNone requires that nothing has been reported. A supervisor's raise_error shows that reports do arrive.
func (f OperationFaults) ExpectNone(supervisor *Module) {
	t := f.handler.t
	f.handler.Settled()
	if found := f.reported(); len(found) > 0 {
		t.Suspect("no report to the Fault Handler", found.at(0))
	}
	supervisor.Do(Log("ERROR", "a test of the Fault Handler"))
	t.Given("P3-8.3.2.1-03", func() { f.Expect() })
	t.Saw("the Fault Handler was told of a later raise_error, and of nothing before it")
}
