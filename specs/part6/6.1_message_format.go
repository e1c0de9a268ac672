package part6

import (
	"ecoaconf/internal/judge/wirecheck"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1",
	Observed("P6-6.1-01", wirecheck.HeaderFirst, "opens each message with the generic header", noMessage),
	Observed("P6-6.1-02", wirecheck.BigEndian, "sends numbers big endian", noMessage),
)
