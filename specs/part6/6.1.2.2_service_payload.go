package part6

import (
	"ecoaconf/internal/judge/wirecheck"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1.2.2",
	Observed("P6-6.1.2.2-01", wirecheck.Packing, "packs the parameters of an operation", noServicePayload),
	Observed("P6-6.1.2.2-02", wirecheck.NoTrailer, "sends nothing after the last parameter", noServicePayload),
	Observed("P6-6.1.2.2-03", wirecheck.EnumValues, "sends an enum as the value of a label", noServicePayload),
	Observed("P6-6.1.2.2-04", wirecheck.FiniteNumbers, "sends only finite numbers", noServicePayload),
	Observed("P6-6.1.2.2-05", wirecheck.ArrayBounds, "sends a variable array within its bound", noServicePayload),
	Observed("P6-6.1.2.2-06", wirecheck.ASCII, "sends characters as ASCII", noServicePayload),
)
