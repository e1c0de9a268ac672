package probing

import (
	"fmt"
	"slices"

	"ecoaconf/probes/protocol"
)

// The rules in this file are about every time and every report, so each entry of the run is put to them.

func (m *Module) check(e Entry) {
	// Specs without probes, and those on invalid input, send timestamps that are wrong on purpose.
	if m.t.judging && !m.t.abusing {
		m.checkTimes(e)
	}
	if m.model.Instance.Type.IsFaultHandler {
		m.checkErrorID(e)
	}
	if e.Kind == Fault {
		m.checkAsset(e)
	}
}

func (m *Module) checkTimes(e Entry) {
	normal := func(requirement, what string, at protocol.Instant) {
		if at.Nanoseconds > 999_999_999 {
			m.t.Violated(requirement, "at most 999999999 nanoseconds", e.Withf("with %s of %d s and %d ns", what, at.Seconds, at.Nanoseconds))
		}
	}
	normal("P4-9.4.3-02", "a system time", e.At)
	normal("P4-9.4.3-02", "a system time", e.End)
	switch {
	case e.Returned() != OK && e.Returned() != ClockUnsynchronized:
	case e.Kind == protocol.Resolution:
		normal("P4-9.4.4-02", "a resolution", e.Stamp)
	case e.Kind == protocol.Time && e.Name == LocalTime:
		normal("P4-9.4.2-02", "a time", e.Stamp)
	case e.Kind == protocol.Time:
		normal("P4-9.4.3-02", "a time", e.Stamp)
	default:
		normal("P4-9.4.5-02", "a timestamp", e.Stamp)
	}
}

// errorIDs holds the errors of which a Fault Handler has been told in an unbroken run of its entries.
// Across a gap it may have been restarted.
type errorIDs struct {
	last uint32
	told map[uint32]toldError
}

type toldError struct {
	checksum uint32 // of its type and asset
	stamp    protocol.Instant
}

// checkErrorID lets one error be told twice.
func (m *Module) checkErrorID(e Entry) {
	ids := &m.errors
	if e.Number != ids.last+1 || ids.told == nil || len(ids.told) >= maxJournal {
		ids.told = map[uint32]toldError{}
	}
	if ids.last = e.Number; e.Kind != Fault {
		return
	}
	this := toldError{e.Checksum, e.Stamp}
	if earlier, used := ids.told[e.ID]; used && earlier != this {
		m.t.Violated("P4-10.5-04", "an error ID that no other error has had", e.Withf("with the ID %d of an earlier error", e.ID))
	}
	ids.told[e.ID] = this
}

// assetTypes is Part 4 Table 4. It gives none for an error type that is not there.
func (e ErrorType) assetTypes() []AssetType {
	switch {
	case e <= FaultUnavailable:
		return []AssetType{ComponentAsset, DomainAsset, NodeAsset, PlatformAsset}
	case e <= FaultStackOverflow:
		return []AssetType{ComponentAsset, DomainAsset}
	case e <= FaultFatalError:
		return []AssetType{ComponentAsset}
	case e <= FaultClockUnsynchronized:
		return []AssetType{NodeAsset, PlatformAsset}
	case e <= FaultOperationUnderrated:
		return []AssetType{ServiceAsset}
	default:
		return nil
	}
}

// NamesFittingAsset reports whether the error type of a fault notification applies to its type of asset.
func (e Entry) NamesFittingAsset() bool {
	fitting := e.ErrorType().assetTypes()
	return fitting == nil || slices.Contains(fitting, e.AssetType())
}

// checkAsset leaves the ID of a service operation alone, since a probe may be built without those.
func (m *Module) checkAsset(e Entry) {
	const requirement = "P4-10.5-07"
	if !e.NamesFittingAsset() {
		m.t.Violated(requirement, fmt.Sprintf("%v only of an asset of the types %v", e.ErrorType(), e.ErrorType().assetTypes()), e)
	} else if e.AssetType() < ServiceAsset && e.Name == "" {
		m.t.Violated(requirement, fmt.Sprintf("the ID of a %v", e.AssetType()), e.Withf("with an ID that no such asset has"))
	}
}
