// Package part6 holds the specs of Part 6, the ECOA Logical Interface, with its Annex A.
package part6

import (
	"ecoaconf/internal/results"
	. "ecoaconf/specs/internal/bench"
)

// The skips of a requirement on the form of the traffic that finds nothing to judge.
var (
	noMessage        = NotApplicable("the platform sent no such message")
	noSecondDatagram = NotApplicable("the platform used no channel twice")
	noServiceMessage = NotRun(results.NeedsKit, "the platform sent no such service message; --invoke may draw one")
	noServicePayload = NotRun(results.NeedsKit, "the platform sent no service payload of that kind; --invoke may draw one")
	noLargeMessage   = NotRun(results.NeedsKit, "the platform sent no message of that size")
)
