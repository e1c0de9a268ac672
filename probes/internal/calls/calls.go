// Package calls groups the calls that a container has whatever its operations are, but that few probes need. A probe refers only to
// those that its feature is about, so that a platform which lacks one still links the other probes.
package calls

import (
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
)

// Set holds groups of calls.
type Set uint8

// The groups.
const (
	Logging    Set = 1 << iota // the four levels, but not the raising of errors
	LocalTime                  // the relative local time
	Resolution                 // of any clock
	SaveWarm
	Recovery // a Fault Handler's

	All = Logging | LocalTime | Resolution | SaveWarm | Recovery
)

// Of gives the calls that the probes of an implementation make.
type Of func(*model.Project, *model.Implementation) Set

// Allows reports whether a probe with these calls can run an instruction on a subject.
func (s Set) Allows(kind protocol.Kind, subject uint32) bool {
	const logLevels = 4
	switch {
	case kind == protocol.Log && subject < logLevels:
		return s&Logging != 0
	case kind == protocol.Time && subject == 0:
		return s&LocalTime != 0
	case kind == protocol.Resolution:
		return s&Resolution != 0
	case kind == protocol.SaveWarm, kind == protocol.Keep:
		return s&SaveWarm != 0
	case kind == protocol.Recovery:
		return s&Recovery != 0
	default:
		return true
	}
}
