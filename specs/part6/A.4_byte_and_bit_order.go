package part6

import (
	"ecoaconf/internal/judge/wirecheck"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-A.4",
	Observed("P6-A.4-01", wirecheck.FirstByte, "lays out the first binding byte", noMessage),
	Observed("P6-A.4-02", wirecheck.CounterByteOrder, "sends the channel, then a big-endian counter", noSecondDatagram),
)
