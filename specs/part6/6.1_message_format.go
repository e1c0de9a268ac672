package part6

import (
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1",
	Observed("P6-6.1-01", "opens each message with the generic header", noMessage),
	Observed("P6-6.1-02", "sends numbers big endian", noMessage),
)
