package probes

import (
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference"
)

// timeFiller is a container that fills the fields of ECOA's time types itself, as that of a native
// module does. A time.Time cannot show a platform getting those wrong.
type timeFiller interface {
	TimeFields(ecoaType string, t time.Time) (seconds, nanoseconds uint32)
}

// fields gives a time as a value of one of the types of Part 4 9.4.2 to 9.4.5.
func (p *probe) fields(ecoaType string, t time.Time) (at protocol.Instant) {
	if c, fills := p.c.(timeFiller); fills {
		at.Seconds, at.Nanoseconds = c.TimeFields(ecoaType, t)
		return at
	}
	return protocol.InstantOf(t)
}

func (p *probe) stamp(t time.Time) protocol.Instant { return p.fields("timestamp", t) }

func (p *probe) read(source reference.TimeSource) (protocol.Instant, reference.Status) {
	t, status := p.c.Time(source)
	if source == reference.RelativeLocalTime {
		return p.fields("hr_time", t), status
	}
	return p.fields("global_time", t), status
}

func (p *probe) now() protocol.Instant {
	at, _ := p.read(reference.AbsoluteSystemTime) // an unsynchronised clock still gives a time
	return at
}
