package reference_test

import (
	"testing"
	"time"

	"ecoaconf/reference"
)

func TestTimeServices(t *testing.T) {
	s := running(t, testProject("AAA"))
	const elapsed = 3*time.Second + 7
	s.clock.AfterFunc(elapsed, func() {})
	s.advance(elapsed)
	for source, want := range map[reference.TimeSource]time.Time{
		reference.RelativeLocalTime: time.Unix(3, 7), reference.UTCTime: epoch.Add(elapsed), reference.AbsoluteSystemTime: epoch.Add(elapsed),
	} {
		got, status := s.as("best/work").Time(source)
		equal(t, status, reference.OK)
		equal(t, got.UnixNano(), want.UnixNano())
		equal(t, s.as("best/work").TimeResolution(source), time.Nanosecond)
	}
}
