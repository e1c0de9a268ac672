package reference

import "time"

// Time takes Config.Clock to be both UTC and the absolute system time (Part 4 11.6).
func (c *container) Time(source TimeSource) (time.Time, Status) {
	p := c.platform
	switch source {
	case RelativeLocalTime:
		return time.Unix(0, 0).Add(p.now().Sub(p.stored.started)).UTC(), OK
	case UTCTime, AbsoluteSystemTime:
		return p.now().UTC(), OK
	default:
		return time.Unix(0, 0).UTC(), InvalidParameter
	}
}

// TimeResolution is the step of a Clock, which counts in nanoseconds.
func (c *container) TimeResolution(source TimeSource) time.Duration {
	if source > AbsoluteSystemTime {
		return 0
	}
	return time.Nanosecond
}
