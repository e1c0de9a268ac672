package part6

import (
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-A.4",
	Observed("P6-A.4-01", "lays out the first binding byte", noMessage),
	Observed("P6-A.4-02", "sends the channel, then a big-endian counter", noSecondDatagram),
)
