package part6

import (
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1.2.2",
	Observed("P6-6.1.2.2-01", "packs the parameters of an operation", noServicePayload),
	Observed("P6-6.1.2.2-02", "sends nothing after the last parameter", noServicePayload),
	Observed("P6-6.1.2.2-03", "sends an enum as the value of a label", noServicePayload),
	Observed("P6-6.1.2.2-04", "sends only finite numbers", noServicePayload),
	Observed("P6-6.1.2.2-05", "sends a variable array within its bound", noServicePayload),
	Observed("P6-6.1.2.2-06", "sends characters as ASCII", noServicePayload),
)
